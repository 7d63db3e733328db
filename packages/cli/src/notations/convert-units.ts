import { convertUnitsAdapter } from '@openunits/convert-units';
import { OpenUnitsError } from '@openunits/core';
import { assertText, faultAt } from '@openunits/core/toolkit';
import type { Notation, Settings } from './notation.js';

type Convert = (value: number) => unknown;

async function loadConvertUnits(version: 2 | 3): Promise<Convert> {
  if (version === 2) return (await import('convert-units')).default;
  const [{ default: configure }, { default: measures }] = await Promise.all([
    import('convert-units-3'),
    import('convert-units-3/definitions/all'),
  ]);
  return configure(measures);
}

/** The library has no text of its own, so this is the two arguments of `convert(5).from('t')`: `5 t`. */
export async function convertUnitsNotation(version: 2 | 3, settings: Settings): Promise<Notation> {
  const { toNative, fromNative } = convertUnitsAdapter(await loadConvertUnits(version), settings);
  return {
    read(text) {
      assertText(text);
      const [, digits, unit] =
        /^(-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)?\s*(\p{L}\S*)$/iu.exec(text.trim()) ?? [];
      if (unit === undefined)
        throw new OpenUnitsError(
          'syntax',
          'Expected a number and one abbreviation',
          faultAt(text, 0, text.length),
        );
      const value = Number(digits ?? 1);
      if (value === 0 && /^[^e]*[1-9]/i.test(digits ?? ''))
        throw new OpenUnitsError('out-of-range', 'The value is too small to be held');
      return fromNative({ value, unit });
    },
    write(tree, text) {
      const { val, origin } = toNative(text ?? tree) as { val: number; origin: { abbr: string } };
      return `${val} ${origin.abbr}`;
    },
  };
}
