import { readSeparated } from '@openunits/core/toolkit';

const POINT = { decimal: '.' };
const COMMA = { decimal: ',' };
const INDIAN = { decimal: '.', groups: [','], groupSize: 2 } as const;

test.each([
  ['1234.50', POINT, '1234.50', undefined],
  ['.5', POINT, '0.5', undefined],
  ['1,234,567.8', POINT, '1234567.8', ','],
  ['1.234,5', COMMA, '1234.5', '.'],
  ['1\u202f234', COMMA, '1234', '\u202f'],
  ['1٬234٫5', { decimal: '٫', groups: ['٬'] }, '1234.5', '٬'],
  ['12,34,567.8', INDIAN, '1234567.8', ','],
  ['1,234', INDIAN, '1234', ','],
])('reads %s', (written, separators, digits, group) => {
  expect(readSeparated(written, separators)).toEqual({ digits, group });
});

test.each([
  ...[
    '',
    '.',
    '5.',
    '1.2.3',
    '1,23.5',
    '1,2345',
    '1234,567',
    '0,123',
    ',123',
    '1,,234',
    '1,234,',
    '1,234 567',
    '1.234,567',
    '12,34,567',
    '-1',
  ].map((written) => [written, POINT] as const),
  ['123,456', INDIAN],
  ['1,234,567', INDIAN],
  ['1 234', INDIAN],
])('skips no separator in "%s"', (written, separators) => {
  expect(readSeparated(written, separators)).toBeUndefined();
});
