import { format, valueIn } from '@openunits/core';
import { fromUcum, normalizeUcum, toUcum } from '@openunits/ucum';
import data from '../../../definitions/ucum.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

// Sizes by the definitions in UCUM 2.2.
test.each(
  rows(`[ft_br] | 0.30479976 | m;; [twp] | 93239944.9315 | m^2;; [mil_us] | 2.54000508e-5 | m;; [didot] | 0.000375925926 | m
    [smoot] | 1.7018 | m;; [rch_us] | 30.48006096 | m;; [pnt_pr] | 0.0003514598 | m;; [kn_br] | 0.514772928 | m/s`),
)('%s is %s %s, with the default definitions alone', (code, size, unit) => {
  expect(valueIn(fromUcum(code), unit) / Number(size)).toBeCloseTo(1, 8);
});

test.each(['[NTU]', '[FNU]'])('%s is a mark that comes back', (code) => {
  expect(format(fromUcum(code))).toBe(`{${code}}`);
  expect(toUcum(fromUcum(code))).toBe(code);
});

test('every atom normalises, and only a metric one takes a prefix', () => {
  for (const atom of Object.keys(data.metric)) expect(normalizeUcum(`u${atom}`)).toBe(`u${atom}`);
  for (const atom of Object.keys(data.nonMetric)) {
    expect(normalizeUcum(atom)).toBe(atom);
    expect(refusal(() => normalizeUcum(`u${atom}`)).code).toBe('unknown-unit');
  }
  expect(normalizeUcum('[m/s2/Hz^(1/2)]')).toBe('[m/s2/Hz^(1/2)]');
});

test.each(rows('mbarn | 10*-3.b;; kbarn | 10*3.b;; fbarn^-1 | 10*15/b'))(
  'the prefix of %s is written as a number',
  (text, code) => {
    expect(toUcum(text)).toBe(code);
  },
);
