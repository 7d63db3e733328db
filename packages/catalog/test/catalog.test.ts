import {
  catalogOf,
  toHtml,
  toLatex,
  toMathml,
  toSiunitx,
  toUnicode,
  toWords,
} from '@openunits/catalog';
import { definitionsOf, loadDefinitions } from '@openunits/core';
import Ajv from 'ajv';
import fc from 'fast-check';
import data from '../../../definitions/catalog.json';
import schema from '../../../definitions/catalog.schema.json';
import words from '../../../definitions/catalog-typeset.json';
import wordsSchema from '../../../definitions/catalog-typeset.schema.json';
import { trees } from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const catalog = catalogOf();

describe('the catalog', () => {
  test('has every unit and prefix, and each unit measures quantities of its own dimension', () => {
    expect(new Ajv().compile(schema)(data)).toBe(true);
    expect(new Ajv().compile(wordsSchema)(words)).toBe(true);
    expect(Object.keys(words.unitWords)).toEqual(Object.keys(data.units));
    expect(Object.keys(words.prefixWords)).toEqual(Object.keys(data.prefixes));
    const { units, prefixes } = definitionsOf();
    expect(Object.keys(data.units).sort()).toEqual(units.map(({ symbol }) => symbol).sort());
    expect(Object.keys(data.prefixes)).toEqual(prefixes.map(({ symbol }) => symbol));
    expect(
      catalog.units.filter((unit) =>
        unit.quantities.some((name) => catalog.quantity(name)?.dimension !== unit.dimension),
      ),
    ).toEqual([]);
  });

  test.each(['m', 'metre', 'Meter', 'mètre', 'NISTu1', 'https://qudt.org/vocab/unit/M'])(
    'finds the metre by %s',
    (key) => {
      expect(catalog.unit(key)).toMatchObject({
        symbol: 'm',
        names: { en: 'metre', fr: 'mètre' },
        quantities: ['length'],
        system: 'si-base',
        scale: 'ratio',
        identifiers: { nist: 'NISTu1', ucum: 'm' },
      });
    },
  );

  test('finds the rest by symbol, name, identifier or dimension', () => {
    expect(['[lb_av]', 'Cel', 'dB', 'constructor'].map((key) => catalog.unit(key)?.scale)).toEqual([
      'ratio',
      'interval',
      'logarithmic',
      undefined,
    ]);
    expect(['µ', 'micro', 'NISTp10_-6'].map((key) => catalog.prefix(key).value)).toEqual([
      1e-6, 1e-6, 1e-6,
    ]);
    expect(catalog.quantity('pression').dimension).toBe('ML-1T-2');
    expect(catalog.dimension('T-1L')).toBe(catalog.dimension({ L: 1, T: -1 }));
    expect(catalog.dimension('velocity').identifiers.qudt).toMatch(/A0E0L1I0M0H0T-1D0$/);
    expect(
      catalog.findUnits({ text: 'IMPERIAL', dimension: 'L3' }).map(({ symbol }) => symbol),
    ).toEqual(['gal_UK', 'qt_UK', 'pt_UK', 'gill_UK', 'floz_UK']);
  });

  test('has the differences of degrees, which take no identifier from another unit', () => {
    expect(catalog.unit('delta_degF')).toMatchObject({
      quantities: ['temperature difference'],
      scale: 'ratio',
    });
    expect(['K', '[degR]', 'Cel', 'NISTu23'].map((key) => catalog.unit(key).symbol)).toEqual([
      'K',
      'degR',
      'degC',
      'degC',
    ]);
  });

  test('cannot be changed by one caller for the next', () => {
    const changes = [
      [catalog, 'unit'],
      [catalog.units, 0],
      [catalog.unit('m').names, 'en'],
      [catalog.unit('m/s').quantities, 0],
      [catalog.otherQuantities[0], 'dimension'],
      [catalog.prefix('k'), 'value'],
      [catalog.quantity('length').identifiers, 'nist'],
      [catalog.dimension('L').quantities, 0],
    ] as const;
    expect(changes.filter(([part, key]) => Reflect.set(part, key, 'x'))).toEqual([]);
    catalog.findUnits().length = 0;
    expect(catalogOf().findUnits()).toHaveLength(definitionsOf().units.length);
  });

  test('includes local units', () => {
    const definitions = loadDefinitions({
      additional: [{ unit: 'ctn', name: 'carton', definition: '48 {apple}' }],
    });
    expect(catalogOf({ definitions }).unit('carton').symbol).toBe('ctn');
    expect([toWords('2 ctn', { definitions }), toSiunitx('ctn', { definitions })]).toEqual([
      '2 cartons',
      '\\unit{\\mathrm{ctn}}',
    ]);
  });
});

describe('typesetting', () => {
  test.each(
    rows(`15e5 kW/(K m) | 15 × 10⁵ kW/(K·m);; -2 kohm um^-2 | −2 kΩ·µm⁻²;; 90 deg | 90°;; 2 deg^2 | 2 deg²;; 20 degC | 20 °C;; Hz^0.5 | Hz^0.5
    kg {chem: Ca(OH)2} | kg Ca(OH)₂;; kg {chem: HFC134a} | kg HFC134a;; {currency: USD}/{m} | USD/{m};; m/2e3 | m/(2 × 10³);; 1 500 m | 1 × 500 m`),
  )('%s in Unicode is %s', (text, expected) => {
    expect(toUnicode(text)).toBe(expected);
  });

  test('HTML, MathML, LaTeX and siunitx', () => {
    const text = '5 g {chem: CO2}/m^2';
    expect(toHtml(text)).toBe('5&#160;g&#160;CO<sub>2</sub>/m<sup>2</sup>');
    expect(toMathml('m^2/s')).toContain(
      '<mfrac><mrow><msup><mi mathvariant="normal">m</mi><mn>2</mn></msup></mrow><mrow><mi mathvariant="normal">s</mi></mrow></mfrac>',
    );
    expect(toLatex(text)).toBe(String.raw`5\,\mathrm{g}\,\textrm{CO}_{\mathrm{2}}/\mathrm{m}^{2}`);
    expect(toSiunitx('15e5 kW/(K m^2)')).toBe(
      String.raw`\qty{15e5}{\kilo\watt\per\kelvin\per\metre\squared}`,
    );
    expect(toSiunitx('ft/s')).toBe(String.raw`\unit{\mathrm{ft}.\mathrm{s}^{-1}}`);
    expect(toSiunitx('8 L/(100 km)')).toBe(String.raw`\qty{8}{\litre}/(\qty{100}{\kilo\metre})`);
  });

  test.each(
    rows(`kW/(K m) | kilowatt per kelvin metre | kilowatt par kelvin mètre;; m s^-2 | metre per second squared | mètre par seconde carrée
    2.5 km^3 | 2.5 cubic kilometres | 2,5 kilomètres cubes;; 3 ft | 3 feet | 3 pieds;; 20 degC | 20 degrees Celsius | 20 degrés Celsius;; s^-1 | per second | par seconde
    2 Mt {chem: CO2} | 2 megatonnes of CO₂ | 2 mégatonnes de CO₂;; 2 hp_metric | 2 metric horsepower | 2 chevaux-vapeur;; K^4 | kelvin to the power 4 | kelvin à la puissance 4`),
  )('%s in words', (text, english, french) => {
    expect([toWords(text), toWords(text, { lang: 'fr' })]).toEqual([english, french]);
  });

  test('a difference of degrees never looks like a temperature', () => {
    const latex = String.raw`\Delta{}\textrm{\textdegree{}}\mathrm{C}`;
    expect(
      [toUnicode, toHtml, toLatex, toSiunitx, toWords].map((write) => write('10 delta_degC')),
    ).toEqual([
      '10 Δ°C',
      '10&#160;Δ°C',
      String.raw`10\,${latex}`,
      String.raw`\qty{10}{${latex}}`,
      '10 degrees Celsius difference',
    ]);
    expect(toMathml('delta_degF')).toContain('>Δ°F</mi>');
    expect(toWords('2 delta_degF', { lang: 'fr' })).toBe('2 degrés Fahrenheit d’écart');
  });

  test.each(['m/2e3', '1/2e3', 'm/2.5e-3'])('siunitx groups the divisor of %s', (text) => {
    expect(toSiunitx(text)).toMatch(/\/\(\\num\{[^}]+\}\)$/);
  });

  test.each(
    rows(
      `2 kBtu | 2 thousand British thermal units;; 2 kcal_IT | 2 International Table kilocalories;; mU_enzyme/L | enzyme milliunit per litre`,
    ),
  )('the prefix of %s goes on the noun', (text, english) => {
    expect(toWords(text)).toBe(english);
  });

  test.each([
    'd’ozone',
    'd’eau',
    'd’éthanol',
    'd’hydrogène',
    'd’yttrium',
    'd’œstradiol',
    'de houille',
    'de yaourt',
    'de HCl',
    'de fer',
  ])('French says %s', (phrase) => {
    expect(toWords(`3 kg {chem: ${phrase.replace(/^d’|^de /, '')}}`, { lang: 'fr' })).toBe(
      `3 kilogrammes ${phrase}`,
    );
  });

  test.each(['{<img src=x onerror="a">&}', '{chem: <b>2&}'])('%s stays text in markup', (text) => {
    for (const markup of [toHtml(text), toMathml(text)]) {
      expect(markup).toMatch(/&lt;.*&amp;/);
      expect(markup).not.toMatch(/<(img|b)\b/);
    }
  });

  test('a mark stays text in LaTeX', () => {
    const escaped = String.raw`\textrm{\{\textbackslash{}input\{x \$\&\#\%\_\textasciicircum{}\textasciitilde{}\}}`;
    expect(toLatex('{\\input{x $&#%_^~}')).toBe(escaped);
    expect(toSiunitx('{\\input{x $&#%_^~}')).toBe(`\\unit{${escaped}}`);
  });

  test('any tree is typeset with no control character, and with balanced braces and tags', () => {
    fc.assert(
      fc.property(trees, (tree) => {
        for (const write of [toUnicode, toHtml, toMathml, toLatex, toSiunitx, toWords])
          expect(write(tree)).not.toMatch(/\p{Cc}/u);
        for (const latex of [toLatex(tree), toSiunitx(tree)].map((each) =>
          each.replace(/\\[{}]/g, ''),
        ))
          expect(latex.split('{').length).toBe(latex.split('}').length);
        expect(toMathml(tree).match(/<\w/g).length).toBe(toMathml(tree).match(/<\//g).length);
      }),
    );
  });

  test('a malformed tree or an unknown language is refused', () => {
    expect(refusal(() => toHtml({ type: 'number', digits: '<b>' })).code).toBe('syntax');
    expect(refusal(() => toWords('m', { lang: 'de' as any })).code).toBe('syntax');
  });
});
