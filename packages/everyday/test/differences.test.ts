import { format, valueIn } from '@openunits/core';
import { explainEveryday, fromEveryday } from '@openunits/everyday';

const SPELLINGS = {
  delta_degC:
    'Δ°C|∆°C|Δ °C|ΔC|Δ℃|ΔdegC|delta degC|delta_degC|deltaDegC|delta degrees Celsius|Δdelta_degC|C°|°C difference|degrees C difference',
  delta_degF: 'Δ°F|ΔF|delta °F|delta_degF|delta_degree_Fahrenheit|F°|degrees Fahrenheit difference',
  K: 'ΔK|delta kelvin',
  degR: 'Δ°R',
};

test.each(
  Object.entries(SPELLINGS).flatMap(([unit, all]) => all.split('|').map((text) => [text, unit])),
)('10 %s is in %s', (text, unit) => {
  expect(format(fromEveryday(`10 ${text}`))).toBe(`10 ${unit}`);
});

test('a difference converts to a difference, and never to a point', () => {
  expect(valueIn(fromEveryday('10 Δ°C'), 'delta_degF')).toBe(18);
  expect(valueIn(fromEveryday('9 Δ°F'), 'K')).toBe(5);
  expect(valueIn(fromEveryday('4186 J/(kg C°)'), 'J/(kg K)')).toBe(4186);
  for (const text of ['10 Δ°C', '10 C°', '5 Δ mdegC'])
    expect(() => valueIn(fromEveryday(text), 'degC')).toThrow(/difference/);
});

test('a lone C° may be a slip for °C, and says so', () => {
  expect(explainEveryday('25 C°').assumptions).toMatchObject([
    { taken: 'delta_degC', alternatives: ['degC'] },
  ]);
  expect(format(fromEveryday('77 F°', { like: 'degC' }))).toBe('77 degF');
  expect(() => fromEveryday('25 C°', { strict: true })).toThrow(/another meaning/);
  expect(explainEveryday('2 C°/min').assumptions).toEqual([]);
});

test.each(['37 °C {oral}', '37 °C_oral', '37 degC {chem: H2O}'])(
  '%s is not converted as an interval',
  (text) => {
    const unit = text.includes('chem') ? 'degF {chem: H2O}' : 'degF {oral}';
    expect(() => valueIn(fromEveryday(text), unit)).toThrow(
      expect.objectContaining({ reason: 'point-or-interval' }),
    );
  },
);
