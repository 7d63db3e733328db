import {
  canonical,
  defineAdapter,
  definitionsOf,
  OpenUnitsError,
  partsOf,
  type Adapter,
  type AdapterOptions,
  type Expression,
  type NativeText,
} from '@openunits/core';
import {
  assertText,
  isRecord,
  joinSides,
  perDefinitions,
  scanNumber,
  sidesToTree,
  toSides,
  writeNumber,
} from '@openunits/core/toolkit';
import { readIdentifier } from './cldr-identifier.js';
import { INTL_UNITS } from './intl-units.js';

/** A number with a CLDR unit identifier, such as `{ value: 50, unit: 'kilometer-per-hour' }`. */
export interface IntlQuantity {
  readonly value: number;
  readonly unit: string;
}

type Entry = readonly [name: string, text: string];

/** Intl's units, grouped by what they measure: the simple ones, then each of those per another. */
function intlMeasures(): Entry[][] {
  const byBase = new Map<string, Entry[]>();
  for (const [name, text] of Object.entries(INTL_UNITS)) {
    if (name === 'mile-scandinavian') continue;
    const base = partsOf(canonical(text)).unit;
    byBase.set(base, [...(byBase.get(base) ?? []), [name, text]]);
  }
  const simple = [...byBase.values()];
  const quotients = (above: Entry[], below: Entry[]): Entry[] =>
    above.flatMap(([name, text]) =>
      below
        // Leave out pairs that nobody means, such as meter-per-meter and celsius-per-percent.
        .filter(([per]) => per !== name && per !== 'percent')
        .map(([per, perText]): Entry => [`${name}-per-${per}`, `${text}/${perText}`]),
    );
  return [...simple, ...simple.flatMap((above) => simple.map((below) => quotients(above, below)))];
}

/** The adapter behind `toNative`. Its table has some 1,900 rows, so it is built on first use. */
const writerOf = /* @__PURE__ */ perDefinitions((definitions) => {
  const measures = intlMeasures();
  return defineAdapter<IntlQuantity>(
    {
      name: 'Intl',
      units: Object.fromEntries(measures.flat()),
      measures: measures.map((entries) => entries.map(([name]) => name)),
      prepare: ([term]) => term && ((value = 1) => ({ value, unit: term.name })),
      // Unused: CLDR's identifiers are too many for a table, so `fromNative` parses them.
      inspect: () => undefined,
    },
    { definitions },
  );
});

/**
 * Makes the adapter for `Intl.NumberFormat`, whose native object is a plain `{ value, unit }`.
 *
 * `toNative` gives a unit that Intl takes: the same one if Intl has it, and otherwise the nearest. It
 * refuses what Intl has no unit for, such as energy, and also `K` and `delta_degC`, since Intl's
 * degrees are points on a scale.
 *
 * `fromNative` reads any CLDR identifier that has a size, with prefixes, powers, constants, `per` and
 * currencies (`curr-eur-per-kilowatt-hour`). Names mean what they do in CLDR: `ton` is the short ton,
 * `dram` the fluid dram, and `british-thermal-unit` the thermochemical one. The value of a mixed
 * unit, such as `foot-and-inch`, is in its first unit. Counted things become marks: `{pixel}`.
 *
 * @example
 * ```ts
 * const units = intlAdapter();
 * units.toNative('50 km/h'); // { value: 50, unit: 'kilometer-per-hour' }
 * format(units.fromNative({ value: 8, unit: 'liter-per-100-kilometer' })); // '8 L/(100 km)'
 * ```
 */
export function intlAdapter(
  options?: AdapterOptions,
): Adapter<IntlQuantity> & Required<NativeText<IntlQuantity>> {
  const { literal, like } = options ?? {};
  const local = { definitions: definitionsOf(options) };

  function fromNative(native: unknown): Expression {
    const { value, unit } = isRecord(native) ? native : {};
    if (typeof value !== 'number' || typeof unit !== 'string')
      throw new OpenUnitsError(
        'unsupported-unit',
        'Expected a quantity of Intl, such as { value: 5, unit: "meter" }',
        { reason: 'not-a-quantity' },
      );
    assertText(unit);
    return sidesToTree(
      joinSides([toSides(writeNumber(value)), readIdentifier(unit, local)]),
      local,
    );
  }

  return {
    name: 'Intl',
    ...local,
    toNative: (source, reading) =>
      writerOf(local).toNative(source, {
        literal: reading?.literal ?? literal,
        like: reading?.like ?? like,
      }),
    fromNative,
    readText(given): IntlQuantity {
      assertText(given);
      const text = given.trim();
      const end = scanNumber(text, 0);
      const native = {
        value: partsOf(text.slice(0, end) || '1').value,
        unit: text.slice(end).trim(),
      };
      fromNative(native);
      return native;
    },
    writeText(native): string {
      fromNative(native);
      return `${writeNumber(native.value)} ${native.unit}`;
    },
  };
}
