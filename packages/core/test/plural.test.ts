import { toWords } from '@openunits/catalog/typeset';
import { format, loadDefinitions, parse } from '@openunits/core';
import { writePlainly } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

const local = (entry) => ({
  definitions: loadDefinitions({ additional: [{ unit: 'my_unit', definition: '3 kg', ...entry }] }),
});

function expectPlural(entry, plural: string): void {
  const options = local(entry);
  expect(toWords('2 my_unit', options)).toBe(`2 ${plural}`);
  expect(writePlainly(parse('2 my_unit', options), options)).toBe(`2 ${plural}`);
  expect(format(fromEveryday(`2 ${plural}`, options), options)).toBe('2 my_unit');
}

test.each(
  rows(`box | boxes;; dash | dashes;; pinch | pinches;; glass | glasses;; bus | buses;; caddy | caddies;; tray | trays
    box of nails | boxes of nails;; Roman foot | Roman feet;; mule horsepower | mule horsepower;; apples | apples`),
)('the plural of a local %s is %s, and is read back', (name, plural) => {
  expectPlural({ name }, plural);
});

test.each(rows('gauss | gauss;; Hz | hertz;; lx | lux;; S | siemens;; Jy | janskys;; H | henries'))(
  '2 %s are 2 %s',
  (symbol, plural) => {
    expect(toWords(`2 ${symbol}`)).toBe(`2 ${plural}`);
  },
);

test('a definition may give its plural', () => {
  const loaf = { name: 'loaf', plural: 'loaves' };
  expectPlural(loaf, 'loaves');
  expect(toWords('1 my_unit', local(loaf))).toBe('1 loaf');
  expect(toWords('2 kmy_unit', local(loaf))).toBe('2 kiloloaves');
  expect(refusal(() => parse('2 loaves', local(loaf))).suggestions).toEqual(['2 my_unit']);
});

test.each(['', 2, ['loaves']])('the plural %j is refused', (plural) => {
  expect(refusal(() => local({ plural })).message).toContain('invalid "plural"');
});
