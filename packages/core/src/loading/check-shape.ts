import {
  LONGEST_PREFIX,
  LONGEST_SYMBOL,
  UNIT_LISTS,
  type DefinitionsFile,
} from '../definitions/file.js';
import { OpenUnitsError, quote } from '../errors.js';
import { isRecord } from '../input.js';
import { LIMITS } from '../limits.js';
import { isLetter, scanWord } from '../syntax/characters.js';

type Test = (value: unknown) => boolean;
type Fields = Readonly<Record<string, Test>>;

const isString: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';

function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function symbolOf(longest: number): Test {
  return (value) =>
    typeof value === 'string' &&
    value.length <= longest &&
    isLetter(value.charCodeAt(0)) &&
    scanWord(value, 0) === value.length;
}

function oneOrMore(test: Test): Test {
  return (value) => [value].flat().every(test);
}

function unitFields(): Fields {
  return {
    unit: symbolOf(LONGEST_SYMBOL),
    name: isString,
    plural: (value) => isString(value) && value !== '',
    dimension: isString,
    definition: isString,
    offset: Number.isFinite,
    alt: oneOrMore(symbolOf(LONGEST_SYMBOL)),
    prefixes: (value) =>
      listOf(isString)(value) || ['si', 'multiples', 'binary', 'none'].includes(value as string),
    joins: isBoolean,
    kind: isString,
    logarithmic: (value) => value === true,
    difference: isBoolean,
    yields: isBoolean,
  };
}

function prefixFields(): Fields {
  return {
    notation: symbolOf(LONGEST_PREFIX),
    name: isString,
    value: (value) => Number.isFinite(value) && (value as number) > 0,
    alt: oneOrMore(symbolOf(LONGEST_PREFIX)),
    binary: isBoolean,
  };
}

/** Unknown fields are refused, since a misspelt `offset` would otherwise give wrong values. */
function checkFields(
  place: string,
  value: unknown,
  fields: Fields,
  required: readonly string[],
): void {
  const refuse = (problem: string): OpenUnitsError =>
    new OpenUnitsError('definitions', `${place} ${problem}`);
  if (!isRecord(value)) throw refuse('must be an object');
  for (const [field, content] of Object.entries(value)) {
    if (/^(?:comment|description|x-)/.test(field)) continue;
    if (!Object.hasOwn(fields, field)) throw refuse(`has the unknown field ${quote(field)}`);
    if (!fields[field]?.(content)) throw refuse(`has an invalid ${quote(field)}`);
  }
  const missing = required.find((field) => !Object.hasOwn(value, field));
  if (missing) throw refuse(`lacks ${quote(missing)}`);
}

/** Refuses a value that does not have the shape of a definitions file, naming the entry. */
export function checkShape(file: unknown): asserts file is DefinitionsFile {
  const listOfEntries =
    (list: string, fields: Fields, required: [string, ...string[]]): Test =>
    (entries) => {
      if (!Array.isArray(entries)) return false;
      if (entries.length > LIMITS.definitionsEntries) {
        throw new OpenUnitsError(
          'limit',
          `${quote(list)} has more than ${LIMITS.definitionsEntries} entries`,
        );
      }
      entries.forEach((entry: unknown, index) => {
        const label = isRecord(entry) && entry[required[0]];
        const place = `${list}[${index}]${typeof label === 'string' ? ` (${quote(label)})` : ''}`;
        checkFields(place, entry, fields, required);
      });
      return true;
    };
  const recordOf =
    (test: Test): Test =>
    (value) =>
      isRecord(value) && Object.values(value).every(test);
  const isCode: Test = (value) => typeof value === 'string' && /^[A-Z]{3}$/.test(value);
  const fields: Fields = {
    $schema: isString,
    version: (value) => {
      if (value === 1) return true;
      throw new OpenUnitsError(
        'definitions',
        `The definitions file has the version ${quote(JSON.stringify(value))}, but version 1 is needed`,
      );
    },
    ...Object.fromEntries(
      UNIT_LISTS.map((list) => [list, listOfEntries(list, unitFields(), ['unit'])]),
    ),
    prefixes: listOfEntries('prefixes', prefixFields(), ['notation', 'value']),
    spellings: recordOf(isString),
    ambiguous: recordOf(listOf(isString)),
    extensions: listOf((value) => value === 'chem' || value === 'currency'),
    'iso-currency-codes': listOfEntries('iso-currency-codes', { name: isCode, code: isString }, [
      'name',
    ]),
  };
  checkFields('The definitions file', file, fields, []);
}
