import { format } from '@openunits/core';
import { fromUcum, toUcum } from '@openunits/ucum';
import { refusal } from '../../core/test/refusal.js';

test.each([
  ['30 dB mW', '30.dB.mW'],
  ['1000 Wh dB', '10*3.W.h.dB'],
  ['3 dB/(km {fibre})', '3.dB/km{fibre}'],
])('%s keeps its reference, as %s', (text, code) => {
  expect(toUcum(text)).toBe(code);
});

test('a reference is never rescaled', () => {
  expect(refusal(() => toUcum('30 dB hp_metric')).reason).toBe('logarithmic');
  expect(refusal(() => toUcum('30 dB/(4 kHz)')).reason).toBe('logarithmic');
  expect(refusal(() => fromUcum('dB.[ligne]')).reason).toBe('logarithmic');
  expect(format(fromUcum('B.mW'))).toBe('10 dB mW');
});
