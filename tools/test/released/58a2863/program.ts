// A user's program, written against what this release added. It must compile and run unchanged.
import { astroToLatex, parseAstro, toAstro, translateAstro } from '@openunits/astro';
import { columnConverter, convert } from '@openunits/calculator';
import { catalogOf } from '@openunits/catalog/names';
import { toUnicode } from '@openunits/catalog/typeset';
import { runCore } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import * as core from '@openunits/core';
import * as toolkit from '@openunits/core/toolkit';
import { explainEveryday, fromEveryday, type Explanation } from '@openunits/everyday';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter, type MathjsAdapter } from '@openunits/mathjs';
import convertUnits from 'convert-units';
import Qty from 'js-quantities';
import { all, create } from 'mathjs';

const { format, parse, valueIn } = core;
const { ratioOf, toNumber } = toolkit;

export const reasons: core.ErrorReason[] = [
  'syntax',
  'unknown-unit',
  'ambiguous',
  'unsupported-mark',
  'unsupported-unit',
  'out-of-range',
  'limit',
  'definitions',
  'above-maximum',
  'assumption',
  'bad-library',
  'bad-option',
  'below-absolute-zero',
  'below-minimum',
  'division-by-zero',
  'doubtful',
  'empty',
  'encoding',
  'incompatible',
  'logarithmic',
  'malformed-tree',
  'missing-number',
  'missing-unit',
  'not-a-quantity',
  'not-text',
  'point-or-interval',
  'range',
  'unknown-currency',
  'unmapped-unit',
];
export const warningReasons: core.WarningReason[] = ['run-together', 'fractional-exponent'];

function refusal(work: () => unknown): string {
  try {
    work();
    return 'none';
  } catch (error) {
    if (error instanceof core.OpenUnitsError) return `${error.code}: ${error.reason}`;
    throw error;
  }
}

const math = create(all ?? {});
const mathjs: MathjsAdapter = mathjsAdapter(math, { missing: 're-express' });
const taught = mathjsAdapter(create(all ?? {}), { missing: 'define' });
const quantities = jsQuantitiesAdapter(Qty);
const converters = convertUnitsAdapter(convertUnits);

const schema: core.QuantitySchema = core.quantitySchema({
  unit: 'm',
  min: 1,
  max: '1 km',
  read: fromEveryday,
});
function validate(text: string): number | core.ErrorReason | undefined {
  const result = schema['~standard'].validate(text);
  return result.issues ? result.issues[0]?.reason : result.value;
}

const migration: core.UnitMigration = core.migrateUnit('degC', mathjs, quantities);
const gallon: Explanation = explainEveryday('2 gallons');

function useUnitMemo(): unknown[] {
  const memo = new toolkit.UnitMemo<string>();
  const kept = memo.set('3 ft', 'm', 'feet');
  const misses = [memo.get('3 ft', 'km'), memo.get('3 in', 'm'), memo.get('ft', 'm')];
  return [kept, misses, memo.get('-12.25 ft', 'm'), memo.end, memo.numerator, memo.denominator];
}

function usePathMemo(): unknown[] {
  const memo = new toolkit.PathMemo<number>();
  const at = (...keys: unknown[]): toolkit.PathStep<number> =>
    keys.reduce<toolkit.PathStep<number>>((step, key) => memo.follow(step, key), memo.start());
  at('m', 2).value = 7;
  return [at('m', 2).value, at('m', 3).value, at('m').keys, at('m').steps.length];
}

function useBoundedCache(): unknown[] {
  const cache = new toolkit.BoundedCache<string, number>(2);
  for (const key of [1, 2, 3]) cache.set(key, `#${key}`);
  return [cache.get(1), cache.get(3), new toolkit.BoundedCache<number>().get('a')];
}

const template = toolkit.templateOf(parse('3 km/h'), '3') ?? parse('0');

/** What is used, what it gives, and what it should give. */
export const results: [string, unknown, unknown][] = [
  ['valueIn', [valueIn('3 ft', 'm'), valueIn(parse('20 degC'), parse('degF'))], [0.9144, 68]],
  ['the option literal', valueIn('5 mLs', 'L s', { literal: true }), 0.005],
  ['toUnit', format(core.toUnit('90 km/h', 'm/s')), '25 m/s'],
  ['converter', [core.converter('km', 'm')(2), core.converter('degC', 'degF')(100)], [2000, 212]],
  [
    'bestUnit',
    [core.bestUnit('1500000 W'), core.bestUnit('7200 s', { among: ['min', 'h', 'd'] })].map(
      (tree) => format(tree),
    ),
    ['1.5 MW', '2 h'],
  ],
  [
    'splitUnits',
    core.splitUnits('1.8 m', ['ft', 'in'], { decimals: 1 }).map((tree) => format(tree)),
    ['5 ft', '10.9 in'],
  ],
  ['compare', [core.compare('1 ft', '12 in'), core.compare('1 mi', '1 km')], [0, 1]],
  [
    'quantitySchema',
    ['10 feet', '2 cm', '1 mile', '5 kg'].map(validate),
    [3.048, 'below-minimum', 'above-maximum', 'incompatible'],
  ],
  ['migrateText', Qty(core.migrateText('3 km', mathjs, quantities)).to('m').scalar, 3000],
  ['migrateUnit', migration, { unit: 'tempC', factor: 1, offset: 0 }],
  [
    'reasons',
    [
      () => valueIn('1 Gy', 'Sv'),
      () => valueIn('1 W', 'var'),
      () => valueIn('5', 'm'),
      () => valueIn('5 mLs', 'L s'),
      () => valueIn('-300 degC', 'K'),
      () => parse(''),
      () => parse('{currency: ZZZ}'),
      () => core.encodeLatin1('Ω'),
      () => fromEveryday('2 gallons', { strict: true }),
      () => mathjs.toNative('5 kg', { like: 'km' }),
    ].map(refusal),
    [
      'unsupported-unit: incompatible',
      'unsupported-unit: incompatible',
      'unsupported-unit: missing-unit',
      'ambiguous: doubtful',
      'out-of-range: below-absolute-zero',
      'syntax: empty',
      'unknown-unit: unknown-currency',
      'out-of-range: encoding',
      'ambiguous: assumption',
      'unsupported-unit: incompatible',
    ],
  ],
  [
    'an error with a reason',
    [
      new core.OpenUnitsError('syntax', 'No', { reason: 'empty' }).reason,
      new core.OpenUnitsError('limit', 'No').reason,
    ],
    ['empty', 'limit'],
  ],
  ['warnings', ['5 mLs', 'm^1/2'].map((text) => core.check(text)[0]?.reason), warningReasons],
  ['UnitMemo', useUnitMemo(), ['feet', [undefined, undefined, undefined], 'feet', 6, -1225, 100]],
  ['PathMemo', usePathMemo(), [7, undefined, [2, 3], 2]],
  ['BoundedCache', useBoundedCache(), [undefined, '#3', undefined]],
  [
    'templates',
    [
      toolkit.withNumber(template),
      toolkit.withNumber(template, '4.50'),
      toolkit.withValue(template, 0.25),
      toolkit.withValue(template, -1e-30),
    ].map(toolkit.formatUnchecked),
    ['3 km/h', '4.50 km/h', '0.25 km/h', '-1e-30 km/h'],
  ],
  ['no template', toolkit.templateOf(parse('3 km'), '4'), undefined],
  [
    'exact numbers',
    [
      toolkit.divide(ratioOf(1), ratioOf('8')),
      toolkit.subtract(ratioOf('0.3'), ratioOf('0.1')),
      toolkit.exactValueIn('1 mi', 'km'),
    ].map(toNumber),
    [0.125, 0.2, 1.609344],
  ],
  ['writeDecimal', toolkit.writeDecimal('125', 0), '125'],
  [
    'assertLike',
    [toolkit.assertLike('3 ft', 'm'), refusal(() => toolkit.assertLike('3 ft', 's', {}, '3 feet'))],
    [true, 'unsupported-unit: incompatible'],
  ],
  [
    'badOption',
    [toolkit.badOption('No').reason, toolkit.badOption('No', 'limit').code],
    ['bad-option', 'limit'],
  ],
  [
    'suggestions',
    [
      toolkit.soundSuggestions(['m', 'm/'], parse),
      format(toolkit.withSoundSuggestions('km', parse)),
    ],
    [['m'], 'km'],
  ],
  [
    'mathjs',
    [
      format(mathjs.fromNative(5)),
      format(mathjs.fromNative(mathjs.readText('3 km'))),
      mathjs.writeText(math.unit(3, 'km')),
      format(taught.fromNative(taught.toNative('3 Gy'))),
    ],
    ['5', '3 km', '3 km', '3 Gy'],
  ],
  ['js-quantities', format(quantities.fromNative(quantities.readText('20 tempC'))), '20 degC'],
  [
    'convert-units',
    [
      converters.fromNative({ val: 3, unit: 'km' }),
      converters.fromNative({ value: 3, unit: 'km' }),
    ].map((tree) => format(tree)),
    ['3 km', '3 km'],
  ],
  [
    'assumptions',
    [format(gallon.tree), gallon.assumptions.map(({ option, span }) => [option, span])],
    ['2 gal', [['region', { start: 2, end: 9 }]]],
  ],
  [
    'everyday options',
    [
      fromEveryday('2 gallons', { region: 'UK' }),
      fromEveryday('2 tons', { ton: 'metric' }),
      fromEveryday('$5', { dollar: 'CAD' }),
      fromEveryday('3 klicks', { spellings: { klicks: 'km' }, like: 'm' }),
    ].map((tree) => format(tree)),
    ['2 gal_UK', '2 t', '5 {currency: CAD}', '3 km'],
  ],
  [
    'calculator options',
    [
      convert('60 rpm', 'Hz', { angle: 'turn' }),
      convert('5 L/(100 km)', 'km/L', { reciprocal: true }),
      convert('10 psig', 'psia', { atmosphere: '15 psi' }),
    ].map(({ value }) => value),
    [1, 20, 25],
  ],
  ['columnConverter', columnConverter('feet', 'm').apply('3'), '0.9144'],
  [
    'astro',
    [
      parseAstro('km/s', 'cds').terms.map(({ power }) => power),
      astroToLatex('km', 'fits').includes('km'),
      toAstro('km', 'fits', { portable: true }),
      translateAstro('m2', 'cds', 'ogip', { portable: true }),
    ],
    [[1, -1], true, 'km', 'm**2'],
  ],
  [
    'the entries of the catalog',
    [catalogOf().unit('m')?.names.en, toUnicode('m^2')],
    ['metre', 'm²'],
  ],
  [
    'a case with a conversion',
    runCore([{ in: '3 ft', to: 'm', value: 0.9144 }], { exact: true }).passed,
    1,
  ],
];
