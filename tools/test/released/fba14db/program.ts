// A user's program, written against the release. It must compile and run unchanged.
import { fromAstro, toAstro, translateAstro, validateAstro } from '@openunits/astro';
import { convert, type Conversion } from '@openunits/calculator';
import * as catalog from '@openunits/catalog';
import { toLinkedData } from '@openunits/catalog/linked-data';
import { readUnitsDb, type UnitsDb } from '@openunits/catalog/unitsdb';
import { main } from '@openunits/cli';
import { runAdapter, type Case, type Quantity, type Subject } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import * as core from '@openunits/core';
import * as toolkit from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { installOpenunit, mathjsAdapter } from '@openunits/mathjs';
import { fromUcum, normalizeUcum, toUcum, ucumIri, ucumTerms } from '@openunits/ucum';
import convertUnits from 'convert-units';
import Qty from 'js-quantities';
import { all, create } from 'mathjs';

const { format } = core;
const defaults = core.definitionsOf();
const local: core.Options = {
  definitions: core.loadDefinitions({ additional: [{ unit: 'smoot', definition: '67 in' }] }),
};

const metre: core.UnitDefinition = {
  symbol: 'm',
  name: 'metre',
  definition: undefined,
  dimension: 'L',
  joins: true,
  kind: undefined,
  logarithmic: false,
  offset: 0,
  prefixes: 'si',
};
const kilo: core.PrefixDefinition = { symbol: 'k', name: 'kilo', value: 1000, binary: false };

// The type can be implemented, though options and adapters take only what core made.
const definitions: core.Definitions = {
  ambiguous: defaults.ambiguous,
  currencies: defaults.currencies,
  spellings: defaults.spellings,
  prefixes: defaults.prefixes,
  units: defaults.units,
  prefix: (symbol) => (symbol === 'k' ? kilo : defaults.prefix(symbol)),
  unit: (symbol) => (symbol === 'm' ? metre : defaults.unit(symbol)),
};

const byHand: core.Adapter<{ text: string }> = {
  name: 'by hand',
  definitions: defaults,
  toNative: (source) => ({ text: format(source) }),
  fromNative: ({ text }) => core.parse(text),
};

interface Metres {
  metres: number;
}

const library: core.Library<Metres> = {
  name: 'metres',
  units: { metre: 'm' },
  prepare: ([term, ...others]) =>
    term?.name === 'metre' && term.exponent === 1 && others.length === 0
      ? (value) => ({ metres: value ?? 1 })
      : undefined,
  inspect: ({ metres }) => ({ value: metres, terms: [{ name: 'metre', prefix: '', exponent: 1 }] }),
};

const subject: Subject<Metres> = {
  createAdapter: (options) => core.defineAdapter(library, options),
  measure: ({ metres }) => ({ si: metres, dimension: { L: 1 } }),
  refuses: (quantity) => (quantity.dimension.L === 1 ? undefined : 'unsupported-unit'),
  tolerance: 1e-12,
};
const mass: Quantity = {
  value: 5,
  dimension: { M: 1 },
  baseUnits: { kg: 1 },
  marks: [],
  symbols: ['kg'],
};
const cases: Case[] = [
  { in: '3 ft', canonical: '0.9144 m' },
  { in: '5 kg', canonical: '5 kg' },
];
const warning: core.Warning = {
  code: 'stacked-prefixes',
  message: 'Two prefixes',
  span: undefined,
  suggestions: [],
};

function blame(code: core.ErrorCode): string {
  switch (code) {
    case 'syntax':
    case 'unknown-unit':
    case 'ambiguous':
      return 'text';
    case 'unsupported-mark':
    case 'unsupported-unit':
      return 'library';
    case 'out-of-range':
    case 'limit':
      return 'size';
    case 'definitions':
      return 'file';
    default:
      return code satisfies never;
  }
}

function countFactors(tree: core.Expression): number {
  switch (tree.type) {
    case 'number':
    case 'unit':
    case 'chemical':
    case 'currency':
    case 'user':
      return 1;
    case 'product':
      return tree.factors.length;
    case 'quotient':
      return countFactors(tree.numerator) + countFactors(tree.denominator);
    default:
      return tree satisfies never;
  }
}

function blameFor(work: () => unknown): string {
  try {
    work();
    return 'nothing';
  } catch (error) {
    if (error instanceof core.OpenUnitsError) return blame(error.code);
    throw error;
  }
}

const error = new core.OpenUnitsError('syntax', 'No good', {
  span: { start: 0, end: 1 },
  suggestions: ['m'],
  cause: 'why',
});
const math = create(all ?? {});
installOpenunit(math);
const mathjs = mathjsAdapter(math, { marks: 'refuse', number: 'number', literal: false });
const metres = core.defineAdapter(library);
const sum: Conversion = convert('1 km + 500 m', 'm', { precision: 6 });
const half: core.Ratio = { numerator: 1n, denominator: 2n, exponent: 0 };
const speed: toolkit.Sides = toolkit.toSides('m/s');
const written = (sides: toolkit.Sides): string => format(toolkit.sidesToTree(sides));

export const needFiles: [() => void, (folder: string) => UnitsDb] = [main, readUnitsDb];

/** What is used, what it gives, and what it should give. */
export const results: [string, unknown, unknown][] = [
  [
    'migrate from an adapter written by hand',
    core.migrate({ text: '3 ft' }, byHand, metres),
    { metres: 0.9144 },
  ],
  [
    'migrate to an adapter written by hand',
    core.migrate({ metres: 2 }, metres, byHand),
    { text: '2 m' },
  ],
  ['definitions written by hand', [definitions.unit('m'), definitions.prefix('k')], [metre, kilo]],
  ['loaded definitions', core.siValue('2 smoot', local), 3.4036],
  ['a refusal by the parser', blameFor(() => core.parse('lbs')), 'text'],
  ['a refusal by a library', blameFor(() => metres.toNative('5 kg')), 'library'],
  [
    'a subject',
    [runAdapter(subject, cases).failures, subject.refuses(mass)],
    [[], 'unsupported-unit'],
  ],
  [
    'an error',
    [error.name, error.code, error.problem, error.span, error.suggestions, error.cause],
    ['OpenUnitsError', 'syntax', 'No good', { start: 0, end: 1 }, ['m'], 'why'],
  ],
  ['an error without details', new core.OpenUnitsError('limit', 'Too long').suggestions, []],
  ['the tree', countFactors(core.parse('5 kg/(m s)')), 4],
  ['safeParse', core.safeParse('W/m/K').error?.suggestions, ['W/(m K)']],
  ['check', core.check('kkm').map(({ code }) => code), [warning.code]],
  ['canonical', [format(core.canonical('5 mg')), core.equivalent('N m', 'J')], ['5e-6 kg', true]],
  [
    'dimensions',
    [core.formatDimension(core.dimension('m/s')), core.parseDimension('LT-2')],
    ['LT-1', { L: 1, T: -2 }],
  ],
  ['Polish notation', core.toPolish(core.fromPolish('/ m s')), '/ m s'],
  ['Latin-1', core.decodeLatin1(core.encodeLatin1('µm')), 'µm'],
  ['limits', core.LIMITS.length, 4096],
  [
    'exact numbers',
    toolkit.exactDigits(
      toolkit.add(half, toolkit.multiply(toolkit.raise(half, 2), toolkit.ratioOf('3'))),
    ),
    '1.25',
  ],
  [
    'sizes',
    [
      toolkit.toNumber(toolkit.exactSize('ft')),
      toolkit.toNumber(toolkit.reduce('2 km').value),
      toolkit.writeNumber(1.5),
    ],
    [0.3048, 2000, '1.5'],
  ],
  [
    'sides',
    [
      toolkit.invertSides(speed),
      toolkit.raiseSides(speed, 2),
      toolkit.raiseAcross(speed, -1),
      toolkit.joinSides([toolkit.prefixSides(toolkit.toSides('g'), 'm'), speed]),
    ].map(written),
    ['s/m', 'm^2/s^2', 's/m', 'mg m/s'],
  ],
  [
    'questions',
    [toolkit.convertible('ft', 'm'), toolkit.isTemperaturePoint('20 degC'), toolkit.isRecord([])],
    [true, true, false],
  ],
  [
    'messages',
    [
      toolkit.quote('m'),
      toolkit.escapeControls('m'),
      toolkit.faultAt('5 x', 2, 3, ['m']).suggestions,
    ],
    ['"m"', 'm', ['5 m']],
  ],
  [
    'caches',
    [
      new toolkit.BoundedCache<number>(2).set('a', 1),
      toolkit.perDefinitions((each) => each.prefixes)(local).length,
    ],
    [1, defaults.prefixes.length],
  ],
  [
    'guards',
    [
      toolkit.unlessRefused(() => toolkit.toTree('m/')),
      blameFor(() => toolkit.assertText('long', 2)),
      toolkit.pointingAt({ start: 0, end: 1 }, () => toolkit.readWithinLimits('m', () => 1)),
    ],
    [undefined, 'size', 1],
  ],
  [
    'mathjs',
    [mathjs.toNative('3 km').toNumber('m'), math.evaluate('openunit("3 km")').toNumber('m')],
    [3000, 3000],
  ],
  [
    'js-quantities',
    core.migrate({ text: '3 km' }, byHand, jsQuantitiesAdapter(Qty)).to('m').scalar,
    3000,
  ],
  ['convert-units', convertUnitsAdapter(convertUnits).toNative('3 km').to('m'), 3000],
  [
    'everyday',
    format(fromEveryday('2,5 feet', { decimal: ',', dimension: 'L', unknown: 'refuse' })),
    '2.5 ft',
  ],
  [
    'calculator',
    [sum.value, sum.digits, sum.text, format(sum.unit)],
    [1500, '1500', '1500 m', 'm'],
  ],
  [
    'astro',
    [
      format(fromAstro('km/s', 'cds', { lenient: false })),
      toAstro('km', 'fits'),
      translateAstro('m2', 'cds', 'ogip'),
      validateAstro('m', 'vounits').recognised,
    ],
    ['km/s', 'km', 'm**2', true],
  ],
  [
    'UCUM',
    [
      format(fromUcum('[ft_i]')),
      toUcum('degC'),
      normalizeUcum('m/s'),
      ucumIri('m', { baseIri: 'https://example.org/' }),
      ucumTerms('km')[0]?.prefix,
    ],
    ['ft', 'Cel', 'm.s-1', 'https://example.org/m', 'k'],
  ],
  [
    'catalog',
    [
      catalog.catalogOf().unit('m')?.names.fr,
      catalog.toUnicode('m^2'),
      catalog.toWords('m', { lang: 'fr' }),
    ],
    ['mètre', 'm²', 'mètre'],
  ],
  [
    'typesetting',
    [catalog.toHtml, catalog.toLatex, catalog.toMathml, catalog.toSiunitx].map((write) =>
      write('m^7', local).includes('7'),
    ),
    [true, true, true, true],
  ],
  ['linked data', toLinkedData(['m'], { format: 'ttl', lang: 'fr' }).includes('mètre'), true],
];
