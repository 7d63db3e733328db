import { equivalent, format, siValue } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import Ajv from 'ajv';
import fc from 'fast-check';
import rules from '../../../definitions/everyday-rules.json';
import schema from '../../../definitions/everyday-rules.schema.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

test('the rules match their schema', () => {
  const validate = new Ajv().compile(schema);
  expect(validate(rules) || validate.errors).toBe(true);
});

test.each(
  rows(`7 ft-9 in | 93 in;; 6ft4 | 76 in;; 5 foot 2 | 62 in;; 5'-6" | 66 in;; 5’7” | 67 in;; 5' 3/4" | 60.75 in
    1h5m | 65 min;; 2h 33m 30s | 9210 s;; 1:30:15 | 5415 s;; PT1H30M | 90 min;; 2 days, 3 hours and 4 minutes | 3064 min
    12 st 4 | 172 lb;; -5 lb 3 oz | -83 oz;; 45°30' | 45.5 deg
    MPa m^1/2 | MPa m^0.5;; 1 MPa√m | 1 MPa m^0.5;; nV/sqrt(Hz) | nV/Hz^0.5;; J m-2 s-1/2 | J/(m^2 s^0.5)
    reciprocal pascal second | 1/(Pa s);; inverse second | 1/s;; metre to the fourth | m^4;; quartic foot | ft^4
    pound-force per square inch degree Fahrenheit | lbf/(in^2 degF);; #/mL | 1/mL;; cycles per hour | 1/h
    2 kgf/cm2g | 2 kgf {g}/cm^2;; 4 bar-g | 4 bar {g};; 100 psi gauge | 100 psi {g};; 5 bar(a) | 5 bar {a}
    1200 m.a.s.l | 1200 m {asl};; m.p.h. | mi/h;; 5 sq. ft. | 5 ft^2
    hPa·m³/s | 100 W;; /a | 1/yr;; ppm-1 | 1/ppm;; h/d/wk | h/(d wk);; m3 m-3 | m^3/m^3`),
)('%s is %s', (text, meaning) => {
  expect(equivalent(fromEveryday(text), meaning)).toBe(true);
});

test.each([
  '6V3',
  "in_i'H2O",
  '2A5',
  'ft-9',
  'm°C/s',
  '3 m-4 s',
  '5kg7kg',
  'd/h/m/s',
  'W/L/s',
  'gal{Roman}',
])('%s needs a step that nothing speaks for', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
});

test.each(
  rows(`2°C-8°C | 2 degC | 8 degC;; 2mg-5mg | 2 mg | 5 mg;; 10-20 °C | 10 degC | 20 degC;; 12.8–13.0 TeV | 12.8 TeV | 13 TeV
    5 to 7 kg | 5 kg | 7 kg;; between 5 and 7 kg | 5 kg | 7 kg;; -5--3 °C | -5 degC | -3 degC;; 2m2-3m2 | 2 m^2 | 3 m^2
    500 g - 1 kg | 500 g | 1 kg;; €5-€10 | 5 {currency: EUR} | 10 {currency: EUR};; $5-$10 | 5 {currency: USD} | 10 {currency: USD}`),
)('%s is a range from %s to %s', (text, ...ends) => {
  const { reason, suggestions } = refusal(() => fromEveryday(text));
  expect(reason).toBe('range');
  expect(suggestions.map((each, at) => equivalent(fromEveryday(each), ends[at]))).toEqual([
    true,
    true,
  ]);
});

test.each(['(500) EUR', '(€500)', 'EUR (500)'])('the ledger entry %s may be negative', (text) => {
  const [first] = refusal(() => fromEveryday(text)).suggestions;
  expect(equivalent(fromEveryday(first), '-500 {currency: EUR}')).toBe(true);
});

test('two quantities side by side are a sum or are refused, and are never a product', () => {
  const units = `m cm mm km ft in yd mi kg g mg lb oz s min h d °C °F K % V A W kW J Pa bar psi L mL
    mol Hz N m2 m3 km/h mg/L kWh tsp cups feet hours`.split(/\s+/);
  const quantity = fc
    .tuple(
      fc.oneof(
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: 1, max: 999 }),
        fc.constantFrom(0.5, 2.5, 12.75),
      ),
      fc.constantFrom('', ' '),
      fc.constantFrom(...units),
    )
    .map((parts) => parts.join(''));
  const joint = fc.constantFrom('-', '–', '—', '−', ' - ', ' ', '');
  fc.assert(
    fc.property(quantity, joint, quantity, (first, sign, second) => {
      // The digits of 1 m2 and 5 cm would run together.
      fc.pre(sign !== '' || !/\d$/.test(first));
      let tree;
      try {
        tree = fromEveryday(first + sign + second);
      } catch (error) {
        expect(error.name).toBe('OpenUnitsError');
        return;
      }
      // The parts of a duration may write minutes as m.
      const isDuration = / (?:s|min|h)$/.test(format(tree));
      const size = (text) =>
        siValue(fromEveryday(isDuration ? text.replace(/(?<=[\d ])m$/, 'min') : text));
      expect(tree.factors).toHaveLength(2);
      expect(siValue(tree) / (size(first) + size(second))).toBeCloseTo(1, 12);
    }),
    { seed: 13, numRuns: Number(process.env.PROPERTY_RUNS ?? 3000) },
  );
});

test("a rare unit's size is not folded into a level", () => {
  expect(refusal(() => fromEveryday('30 dB*ligne')).reason).toBe('logarithmic');
});
