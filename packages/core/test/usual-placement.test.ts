import { defineAdapter } from '@openunits/core';

const PREFIXES = ['', ...'G M k h da d c m u'.split(' ')];
const prefixed = (symbol: string) => PREFIXES.map((prefix) => prefix + symbol);

function placed(text: string, names: string[], isListed: boolean) {
  return defineAdapter<[number | undefined, string]>({
    name: 'test',
    units: Object.fromEntries(names.map((name) => [name, name])),
    ...(isListed && { measures: [names] }),
    prepare: (terms) => (value) => [
      value,
      terms.map(({ name, exponent }) => (exponent === 1 ? name : `${name}^${exponent}`)).join(' '),
    ],
    inspect: () => undefined,
  }).toNative(text);
}

// NIST SP 811 gives 6894.757 Pa for the psi, and the Julian year has 365.25 days.
test.each([
  ['30 psi', [...prefixed('bar'), ...prefixed('Pa')], true, 206.8427, 'kPa'],
  ['1 yr', [...prefixed('s'), 'h', 'd'], true, 365.25, 'd'],
  ['1 yr', prefixed('s'), true, 31_557_600, 's'],
  ['1 in', prefixed('m'), true, 2.54, 'cm'],
  ['1 bar', ['dbar'], true, 10, 'dbar'],
  ['2 dbar', prefixed('bar'), true, 2, 'dbar'],
  ['1 psi', ['lb', 'in', 'm', 's', 'Pa'], false, 6894.757, 'Pa'],
  ['1 ksi', ['lbf', 'in', 'Pa'], false, 1000, 'lbf in^-2'],
  ['1 yr', ['Ms', 'min'], false, 525_960, 'min'],
])('%s lands in a usual unit of %j', (text, names, isListed, value, unit) => {
  expect(placed(text, names, isListed)).toEqual([expect.closeTo(value, 3), unit]);
});
