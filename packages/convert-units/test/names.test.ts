// Every row of the tables, against the library's own conversions.
import { siValue } from '@openunits/core';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import { knownUnits, READ_ONLY_UNITS, ROUGH_UNITS } from '../src/names.js';

const convert3 = (configureMeasurements as any)(allMeasures);

describe.each<[number, any]>([
  [2, convert2],
  [3, convert3],
])('in version %i', (version, convert) => {
  const table = { ...knownUnits(version === 2), ...READ_ONLY_UNITS };
  const size = (value: number, name: string) =>
    siValue(`${value} ${table[name]}`, { literal: true });
  // The library takes a hertz for a turn a second, which core does not.
  const turnsOf = (name: string) => (name.endsWith('Hz') ? 2 * Math.PI : 1);

  test.each<string>(convert().possibilities())(
    '%s has the size that the library gives it',
    (name) => {
      const other = convert(1)
        .from(name)
        .possibilities()
        .find((each) => each !== name && !(each in ROUGH_UNITS));
      for (const value of [1, 700]) {
        const theirs = size(convert(value).from(name).to(other), other) * turnsOf(other);
        const deviation = Math.abs((size(value, name) * turnsOf(name)) / theirs - 1);
        expect(deviation).toBeLessThan(name in ROUGH_UNITS ? 2e-4 : 5e-5);
      }
    },
  );
});
