import { OpenUnitsError } from '@openunits/core';
import { exactDigits, quote, toNumber, writeNumber } from '@openunits/core/toolkit';
import { entryFor, isFraction, type RawUnit, type UnitClass } from './internals.js';
import { survivesAsFraction, valueOf } from './values.js';

/** Refuses a Fraction that mathjs has scaled by a badly rounded constant: nano becomes zero. */
function assertScaledSoundly({ value, units }: RawUnit, Unit: UnitClass): void {
  if (!isFraction(value)) return;
  const spoilt = units.find(
    ({ unit, prefix }) =>
      !unit.taught &&
      ![unit.value, prefix.value].every((constant) => survivesAsFraction(Unit, constant, 1e-9)),
  );
  if (spoilt)
    throw new OpenUnitsError(
      'out-of-range',
      `mathjs cannot hold the size of ${quote(spoilt.prefix.name + spoilt.unit.name)} as a Fraction: use BigNumbers, or toNative`,
    );
}

/** Reads `text` as `math.unit` does, but leaves alone the units in which the instance prints. */
export function parseUnit(text: string, Unit: UnitClass): RawUnit {
  const { auto } = Unit.UNIT_SYSTEMS;
  const before = { ...auto };
  try {
    const unit = Unit.parse(text, { allowNoUnits: /\d/.test(text) });
    assertScaledSoundly(unit, Unit);
    if (unit.value !== 0 || !/^[^a-z]*[1-9][\d.]*e/i.test(text)) return unit;
    throw new OpenUnitsError('out-of-range', 'The value is too small to be held');
  } finally {
    for (const key of Object.keys(auto)) if (!(key in before)) Reflect.deleteProperty(auto, key);
    Object.assign(auto, before);
  }
}

/** `toString` would pick another prefix, and show the drift of mathjs's scaling to SI. */
export function writeUnit(unit: RawUnit, Unit: UnitClass): string {
  const hidden = unit.units.find(
    ({ prefix, unit: { name } }) => entryFor(Unit, prefix.name + name)?.name !== name,
  );
  if (hidden)
    throw new OpenUnitsError(
      'ambiguous',
      `mathjs would read ${quote(hidden.prefix.name + hidden.unit.name)} as another unit`,
    );
  const value = valueOf(unit);
  const digits =
    typeof value === 'object'
      ? (exactDigits(value) ?? writeNumber(toNumber(value)))
      : value === undefined
        ? ''
        : writeNumber(value);
  return `${digits} ${unit.formatUnits()}`.trim() || '1';
}
