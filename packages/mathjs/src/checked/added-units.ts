import { definitionsOf } from '@openunits/core';
import type { UnitClass, UnitEntry } from '../internals.js';
import { defineMissing } from '../missing.js';

/** Lets `createUnit` take the name of an added unit, as it may on an ordinary instance. */
function yieldToCreateUnit(Unit: UnitClass, added: Set<UnitEntry>): void {
  const { createUnitSingle } = Unit;
  Unit.createUnitSingle = (name, options) => {
    // The aliases may be a Matrix, whose `valueOf` gives its array.
    const { aliases } = Object(options) as { aliases?: object };
    const names = [name, aliases?.valueOf()].flat();
    for (const entry of added)
      if (names.includes(entry.name) && Unit.UNITS[entry.name] === entry) {
        Reflect.deleteProperty(Unit.UNITS, entry.name);
        added.delete(entry);
      }
    return createUnitSingle(name, options);
  };
}

/** mathjs's names have no underscore, but messages say `delta_degC`, so that is read as `deltadegC`. */
function readStandardSpelling(Unit: UnitClass): void {
  const { parse, isValuelessUnit } = Unit;
  const respell = (text: string): string =>
    typeof text === 'string' ? text.replaceAll('delta_deg', 'deltadeg') : text;
  Unit.parse = (text, options) => parse(respell(text), options);
  Unit.isValuelessUnit = (name) => isValuelessUnit(respell(name));
}

/** Adds the units without which a difference of degrees would become `K`, and `Gy` and `Sv` both `J/kg`. */
export function addUnits(Unit: UnitClass): void {
  const definitions = definitionsOf();
  const wanted = definitions.units.filter(({ difference, kind }) => difference || kind);
  const added = new Set(defineMissing(Unit, definitions, wanted));
  Unit.checkedUnits = added;
  yieldToCreateUnit(Unit, added);
  readStandardSpelling(Unit);
}
