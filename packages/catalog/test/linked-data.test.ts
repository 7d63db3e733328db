import { toLinkedData } from '@openunits/catalog/linked-data';
import { normalizeUcum } from '@openunits/ucum';
import Ajv from 'ajv';
import { Parser } from 'n3';
import matches from '../../../definitions/catalog-matches.json';
import schema from '../../../definitions/catalog-matches.schema.json';
import { refusal } from '../../core/test/refusal.js';

const OM = 'http://www.ontology-of-units-of-measure.org/resource/om-2/';

/** What the Turtle says about one unit, by the last word of each predicate. */
function about(name: string, codes: string[], options = {}) {
  const facts: Record<string, string[]> = {};
  for (const { subject, predicate, object } of new Parser().parse(toLinkedData(codes, options))) {
    if (subject.value.endsWith(`/${name}`))
      (facts[predicate.value.replace(/.*[/#]/, '')] ??= []).push(object.id);
  }
  return facts;
}

test('the catalog gives labels, codes, a definition and QUDT terms', () => {
  expect(about('km.s-2', ['km/s2'])).toEqual({
    type: ['http://www.w3.org/2002/07/owl#NamedIndividual'],
    label: ['"kilometre per square second"@en'],
    altLabel: ['"kilometer per square second"@en'],
    definition: ['"The unit that is 1000 m/s² in base units."@en'],
    exactMatch: [`${OM}kilometrePerSecond-TimeSquared`],
    SI_code: ['"km s-2"'],
    UCUM_code: ['"km.s-2"', '"km/s2"'],
  });
  expect(about('%5Bft_i%5D', ['[ft_i]']).exactMatch).toContain('http://qudt.org/vocab/unit/FT');
  expect(about('A.V', ['V.A']).exactMatch).toBeUndefined();
  expect(about('s-2', ['/s2'], { lang: 'fr' }).label).toEqual(['"inverse de seconde au carré"@fr']);
});

describe('with tables', () => {
  const tables = {
    units: new Map([
      [
        'kat',
        { label: 'Katal', definition: 'Ein Mol je Sekunde.', equivalents: ['mol.s-1', 'cm.s-2'] },
      ],
    ]),
    prefixes: new Map([['M', 'Mega']]),
    mappings: [
      { iri: 'http://example.org/a', code: '1.Mkat' },
      { iri: 'http://example.org/b', code: 'not a code' },
    ],
  };

  test('labels and matches come from them, less an equivalent that is wrong', () => {
    expect(about('Mkat', ['Mkat'], { tables, lang: 'de' })).toMatchObject({
      label: ['"MegaKatal"@de'],
      exactMatch: ['http://example.org/a', 'https://w3id.org/uom/Mmol.s-1'],
    });
    expect(about('kat', ['kat'], { tables, lang: 'de' }).definition).toEqual([
      '"Ein Mol je Sekunde."@de',
    ]);
  });

  test('mappings can be left out, and the namespace changed', () => {
    expect(
      about('Mkat', ['Mkat'], { tables, excludeMappings: true, baseIri: 'http://example.org/u/' })
        .exactMatch,
    ).toEqual(['http://example.org/u/Mmol.s-1']);
  });

  test('a label that they lack is refused', () => {
    expect(refusal(() => toLinkedData(['m'], { tables, lang: 'de' })).code).toBe('unknown-unit');
  });
});

describe("a user's text stays text", () => {
  const label = '"> <script>a</script> & \\ \u001b';
  const tables = {
    units: new Map([['m', { label }]]),
    mappings: [{ iri: 'javascript:alert(1)', code: 'm' }],
  };

  test('in Turtle and JSON-LD', () => {
    expect(about('m', ['m'], { tables }).label).toEqual([`"${label}"@en`]);
    expect(
      JSON.parse(toLinkedData(['m'], { tables, format: 'json-ld' }))['@graph'][2]['rdfs:label'],
    ).toEqual([{ '@value': label, '@language': 'en' }]);
  });

  test.each(['xml', 'html'] as const)('in %s', (format) => {
    const text = toLinkedData(['m'], { tables, format });
    expect(text).toContain('&quot;&gt; &lt;script&gt;a&lt;/script&gt; &amp; \\ \\u001b');
    expect(text).not.toMatch(/<script|href="javascript/);
  });

  test.each([
    [{ baseIri: 'http://a/> <b' }],
    [{ lang: 'en"' }],
    [{ tables: { mappings: [{ iri: 'a b', code: 'm' }] } }],
  ])('or is refused: %j', (options) => {
    expect(refusal(() => toLinkedData(['m'], options)).code).toBe('syntax');
  });
});

test.each([
  ['mm[Hg]', 'millimetre of mercury'],
  ['meq/L', 'milliequivalent per litre'],
  ['mg/(24.h)', 'milligram per 24 hour'],
  ['mU/L', 'enzyme milliunit per litre'],
  ['mCel', 'millidegree Celsius'],
  ['[diop]', 'dioptre'],
  ['dB[SPL]', 'dB[SPL]'],
])('the laboratory code %s is labelled %s', (code, label) => {
  expect(toLinkedData([code])).toContain(`rdfs:label "${label}"@en`);
});

describe('the default matches', () => {
  const terms = (name: string, code: string, options = {}) =>
    about(name, [code], options).exactMatch?.map((iri) => iri.replace(/.*[/#]/, ''));

  // From uom's mappings.csv.
  test.each([
    ['m/s', 'm.s-1', 'M-PER-SEC metrePerSecond-Time UO_0000094 MeterPerSecond UVAA'],
    ['m', 'm', 'M metre UO_0000008 Meter ULAA'],
    ['km/h', 'km.h-1', 'KiloM-PER-HR kilometrePerHour UO_0010008'],
    ['l', 'l', 'L litre UO_0000099 Liter ULIT'],
  ])('%s has its terms', (code, name, expected) => {
    expect(terms(name, code)).toEqual(expected.split(' '));
  });

  test('a unit of another size is no match', () => {
    expect(terms('h', 'h')).not.toContain('HR_Sidereal');
    expect(terms('rad', 'rad')).not.toContain('UO_0000135');
  });

  test('can be left out', () => {
    expect(terms('m', 'm', { excludeMappings: true })).toBeUndefined();
  });

  test('stand under normal codes', () => {
    expect(new Ajv().compile(schema)(matches)).toBe(true);
    const atoms = new Map([["''", true]]);
    expect(
      Object.keys(matches.units).filter((code) => normalizeUcum(code, { atoms }) !== code),
    ).toEqual([]);
  });
});

test('a repeated code is described once, and refused each time', () => {
  const refused: number[] = [];
  const text = toLinkedData(['m/s', '?', 'm.s-1', 'm/s', '?'], {
    onRefused: (_, index) => refused.push(index),
  });
  expect([text, refused]).toEqual([toLinkedData(['m/s']), [1, 4]]);
});

test('French elides before a vowel', () => {
  expect(about('h-1', ['/h'], { lang: 'fr' }).label).toEqual(['"inverse d’heure"@fr']);
});
