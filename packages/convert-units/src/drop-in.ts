/**
 * The API, names and labels of convert-units 2.3, on core's exact sizes.
 *
 * @packageDocumentation
 */

import { conversionBetween } from './exact.js';
import { ANCHORS, formsOf, LABELS } from './labels.js';

const UNITS = Object.entries(LABELS).flatMap(([measure, systems]) =>
  Object.entries<Record<string, string>>(systems).flatMap(([system, labels]) =>
    Object.entries(labels).map(
      ([abbr, label]) => ({ abbr, measure, system, ...formsOf(label) }) as convert.Description,
    ),
  ),
);

const BY_NAME = new Map<unknown, convert.Description>(UNITS.map((unit) => [unit.abbr, unit]));

function unsupported(name: unknown): never {
  throw new Error(
    `Unsupported unit ${String(name)}, use one of: ${[...BY_NAME.keys()].join(', ')}`,
  );
}

function unitsOf(measure: string | undefined): convert.Description[] {
  return UNITS.filter((unit) => !measure || unit.measure === measure);
}

function detailsOf({ abbr, measure, system, ...name }: convert.Description): convert.Details {
  const anchor = unitsOf(measure).find(
    (unit) => unit.system === system && ANCHORS.includes(unit.abbr),
  );
  const { factor, offset } = conversionBetween(abbr, anchor?.abbr ?? abbr);
  // The library gives a shift for every temperature but `F`.
  const hasShift = measure === 'temperature' && abbr !== 'F';
  return { name, to_anchor: factor, ...(hasShift && { anchor_shift: Math.abs(offset) }) };
}

const details = new Map<convert.Description, convert.Details>();

function find<Name extends convert.Unit>(abbr: Name): convert.Entry<Name> | undefined {
  const found = BY_NAME.get(abbr);
  if (!found) return undefined;
  let unit = details.get(found);
  if (!unit) details.set(found, (unit = detailsOf(found)));
  return { abbr, measure: found.measure, system: found.system, unit };
}

class Converter implements convert.Convert {
  origin?: convert.Entry | undefined;
  destination?: convert.Entry | undefined;

  constructor(public val: number | undefined) {}

  from(name: convert.Unit): this {
    if (this.destination) throw new Error('.from must be called before .to');
    this.origin = find(name);
    return this.origin ? this : unsupported(name);
  }

  to(name: convert.Unit): number {
    const { origin, val } = this;
    if (!origin) throw new Error('.to must be called after .from');
    this.destination = find(name);
    const { measure } = this.destination ?? unsupported(name);
    if (measure !== origin.measure)
      throw new Error(`Cannot convert incompatible measures of ${measure} and ${origin.measure}`);
    // Programs pass the text of a form's field too, which comes back as it is for the same unit.
    if (name === origin.abbr) return val as number;
    return conversionBetween(origin.abbr, name).apply(Number(val));
  }

  toBest(options?: convert.BestOptions): convert.Best {
    const { origin } = this;
    if (!origin) throw new Error('.toBest must be called after .from');
    const { exclude = [], cutOffNumber = 1 } = options ?? {};
    let best: convert.Best | undefined;
    for (const { abbr, system, singular, plural } of unitsOf(origin.measure)) {
      if (system !== origin.system || exclude.includes(abbr)) continue;
      const val = this.to(abbr);
      if (!best || (val >= cutOffNumber && val < best.val))
        best = { val, unit: abbr, singular, plural };
    }
    return best as convert.Best;
  }

  getUnit<Name extends convert.Unit>(abbr: Name): convert.Entry<Name> {
    return find(abbr) as convert.Entry<Name>;
  }

  describe<Name extends convert.Unit>(abbr: Name): convert.Description<Name> {
    return { ...(BY_NAME.get(abbr) ?? unsupported(abbr)), abbr };
  }

  list(measure?: convert.Measure): convert.Description[] {
    return unitsOf(measure).map((unit) => ({ ...unit }));
  }

  // Like the other lists, this works when it is taken off its converter.
  possibilities(this: Converter | undefined, measure?: convert.Measure | ''): convert.Unit[] {
    return unitsOf(measure || this?.origin?.measure).map(({ abbr }) => abbr);
  }

  measures(): convert.Measure[] {
    return Object.keys(LABELS) as convert.Measure[];
  }

  throwUnsupportedUnitError(name: string): never {
    return unsupported(name);
  }
}

/**
 * Starts a conversion, as the function of convert-units 2.3 does. Its names keep their meanings
 * there: `t` is a short ton.
 *
 * @example
 * ```ts
 * convert(1).from('lb').to('kg'); // 0.45359237
 * ```
 */
function convert(value?: number): convert.Convert {
  return new Converter(value);
}

// For `import convert from`, where a compiler without `esModuleInterop` reads this property.
Object.assign(convert, { default: convert });

type Labels = typeof LABELS;
type NamesIn<Systems> = Systems extends unknown
  ? { [System in keyof Systems]: keyof Systems[System] }[keyof Systems]
  : never;

/** The types, under the names that `@types/convert-units` gives them. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- Only this can hold types beside `export =`.
declare namespace convert {
  export { convert as default };

  /** A kind of quantity, such as `length`. */
  export type Measure = keyof Labels;
  /** A group of units that `toBest` stays within. */
  export type System = 'metric' | 'imperial' | 'bits' | 'bytes';
  /** The name of a unit. */
  export type Unit = NamesIn<Labels[Measure]>;

  export type Distance = NamesIn<Labels['length']>;
  export type Area = NamesIn<Labels['area']>;
  export type Mass = NamesIn<Labels['mass']>;
  export type Volume = NamesIn<Labels['volume']>;
  export type VolumeFlowRate = NamesIn<Labels['volumeFlowRate']>;
  export type Temperature = NamesIn<Labels['temperature']>;
  export type Time = NamesIn<Labels['time']>;
  export type Frequency = NamesIn<Labels['frequency']>;
  export type Speed = NamesIn<Labels['speed']>;
  export type Pace = NamesIn<Labels['pace']>;
  export type Pressure = NamesIn<Labels['pressure']>;
  export type Digital = NamesIn<Labels['digital']>;
  export type Illuminance = NamesIn<Labels['illuminance']>;
  export type PartsPer = NamesIn<Labels['partsPer']>;
  export type Voltage = NamesIn<Labels['voltage']>;
  export type Current = NamesIn<Labels['current']>;
  export type Power = NamesIn<Labels['power']>;
  export type ApparentPower = NamesIn<Labels['apparentPower']>;
  export type ReactivePower = NamesIn<Labels['reactivePower']>;
  export type Energy = NamesIn<Labels['energy']>;
  export type ReactiveEnergy = NamesIn<Labels['reactiveEnergy']>;
  export type Angle = NamesIn<Labels['angle']>;

  /** A unit with its labels. */
  export interface Description<Name extends Unit = Unit> {
    abbr: Name;
    measure: Measure;
    system: System;
    singular: string;
    plural: string;
  }

  /** A unit's labels, and its size in the main unit of its system. */
  export interface Details {
    name: { singular: string; plural: string };
    to_anchor: number;
    anchor_shift?: number;
  }

  /** The result of `getUnit`. */
  export interface Entry<Name extends Unit = Unit> {
    abbr: Name;
    measure: Measure;
    system: System;
    unit: Details;
  }

  /** The options of `toBest`. */
  export interface BestOptions {
    exclude?: readonly Unit[] | undefined;
    /** The smallest number wanted. The default is 1. */
    cutOffNumber?: number | undefined;
  }

  /** The result of `toBest`. */
  export interface Best {
    val: number;
    unit: string;
    singular: string;
    plural: string;
  }

  /** A number on its way from one unit to another. */
  export interface Convert {
    /** Sets the unit that the number is in. */
    from(name: Unit): this;
    /** The number in another unit of the same measure. */
    to(name: Unit): number;
    /** The unit of the same system with the smallest number that reaches `cutOffNumber`. */
    toBest(options?: BestOptions): Best;
    /** A unit with its size. In JavaScript, an unknown name gives undefined. */
    getUnit<Name extends Unit>(abbr: Name): Entry<Name>;
    /** A unit with its labels. */
    describe<Name extends Unit>(abbr: Name): Description<Name>;
    /** The units of one measure, or of all. */
    list(measure?: Measure): Description[];
    /** The names in `measure`, or else in the measure given to `from`, or else all. */
    possibilities(measure?: Measure): Unit[];
    /** The names of the measures. */
    measures(): Measure[];
  }
}

// The module is the function itself, as the library's is, so that `require` gives it.
export = convert;
