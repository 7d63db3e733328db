import { OpenUnitsError, type Mark } from '@openunits/core';
import { entryFor, lookUp, type UnitClass, type UnitEntry } from './internals.js';

/**
 * Each mark adds a dimension to the instance, so untrusted input must not add them without limit.
 */
const MOST_MARKS = 256;

// A namespace keeps the magnesium of {chem: Mg} from hiding the megagram.
const NAMESPACES = { currency: 'cur', chemical: 'chem', user: 'mark' } as const;

/**
 * The mathjs name of a mark: `curUSD`. Names are alphanumeric, so a space is escaped as `Z0020`.
 */
function encode({ type, text }: Mark): string {
  return (
    NAMESPACES[type] +
    text.replace(
      /[^A-Ya-z0-9]/g,
      (character) => `Z${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  );
}

/** The mark that `name` encodes, if any. */
export function decodeMark(name: string): Mark | undefined {
  const type = (['currency', 'chemical', 'user'] as const).find((each) =>
    name.startsWith(NAMESPACES[each]),
  );
  if (!type) return undefined;
  const escaped = name.slice(NAMESPACES[type].length);
  const mark = {
    type,
    text: escaped.replace(/Z([\da-f]{4})/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  };
  return encode(mark) === name ? mark : undefined;
}

/** The name of the dimension that sets a mark apart from a caller's unit called, say, `marker`. */
function baseName(name: string): string {
  return `OPENUNITS_${name}`;
}

export function isMarkUnit({ name, base }: UnitEntry): boolean {
  return base?.key === baseName(name);
}

/** Makes `mark` a base unit of the instance, unless it is one already, and returns its name. */
export function defineMark(mark: Mark, Unit: UnitClass): string {
  const name = encode(mark);
  const existing = lookUp(Unit.UNITS, name);
  if (existing && isMarkUnit(existing)) return name;
  if (existing)
    throw new OpenUnitsError('unsupported-mark', `mathjs already has another unit called ${name}`);
  if (Unit.BASE_DIMENSIONS.filter((key) => key.startsWith(baseName(''))).length >= MOST_MARKS) {
    throw new OpenUnitsError('limit', `A mathjs instance holds at most ${MOST_MARKS} marks`);
  }
  Unit.createUnitSingle(name, { baseName: baseName(name) });
  return name;
}

/** Defines the marks whose names stand in mathjs's `text` and are not known to the instance yet. */
export function defineMarksIn(text: string, Unit: UnitClass): void {
  for (const [word] of text.matchAll(/[a-z][a-z\d]*/gi)) {
    const mark = decodeMark(word);
    const isSound =
      mark && (mark.type !== 'currency' || /^[A-Z]{3}$/.test(mark.text)) && mark.text !== '';
    if (isSound && !entryFor(Unit, word)) defineMark(mark, Unit);
  }
}

/** Lets the instance's `reviver` read the JSON of a unit with marks that it has not met. */
export function reviveMarks(Unit: UnitClass): void {
  const { fromJSON } = Unit;
  Unit.fromJSON = (json) => {
    if (typeof json.unit === 'string') defineMarksIn(json.unit, Unit);
    return fromJSON(json);
  };
}
