import type { Vocabulary } from '../definitions/vocabulary.js';
import { unitsOf, type Units } from '../meaning/level.js';
import { measureFlat, measureUnit, signature, type Measure } from '../meaning/measure.js';
import { tradeBetween } from '../meaning/obstacle.js';
import { roleOf } from '../meaning/temperature.js';
import { mergeTerms, scaleOf } from '../meaning/terms.js';
import { decadesBetween, divide, ONE } from '../ratio.js';
import type { NativeTerm } from './contract.js';
import { unsupported, type Placement } from './placement.js';
import { asDifference, type Table } from './table.js';
import { hasUsualPrefix } from './usual-prefix.js';

interface Profile {
  readonly measure: Units;
  /** A key that is equal for the same units in any order: `N m` and `m N`. */
  readonly spelling: string;
  /** A key of each factor's dimension: equal for `kN m` and `lbf ft`, but not for `J`. */
  readonly shape: string;
}

interface Listed extends Profile {
  readonly name: string;
  readonly group: number;
  /** Whether the library takes it for a point on a temperature scale. */
  readonly isPoint: boolean;
  readonly isUsual: boolean;
}

function alone(name: string): NativeTerm[] {
  return [{ prefix: '', name, exponent: 1 }];
}

function profile(measure: Units, vocabulary: Vocabulary): Profile {
  const merged = mergeTerms(measure.terms);
  const shapes = merged.map((term) => ({
    key: `(${signature(measureFlat({ terms: [{ ...term, exponent: 1 }] }, vocabulary).base)})`,
    exponent: term.exponent,
  }));
  return {
    measure,
    spelling: signature(merged),
    shape: signature(shapes),
  };
}

/** Chooses the unit for a quantity in a library that has only a fixed list of units. */
export class UnitList {
  private readonly byBase = new Map<string, Listed[]>();

  constructor(private readonly table: Table) {
    const { library, meanings, vocabulary } = table;
    library.measures?.forEach((names, group) => {
      for (const name of names) {
        const isWritable = Object.hasOwn(library.units, name) || table.isPointName(name);
        const meaning = isWritable ? meanings.get(name) : undefined;
        // A unit that includes a number, such as a dozen, is never chosen: `24` stays 24.
        if (!meaning || (meaning.value ?? ONE) !== ONE) continue;
        const role = table.roleOf(alone(name));
        const difference =
          role === 'difference' ? asDifference(meaning.terms, vocabulary) : undefined;
        const isPoint = role === 'point' || table.isPointName(name);
        const listed = {
          ...profile(unitsOf(difference ?? meaning.terms, vocabulary), vocabulary),
          name,
          group,
          isPoint,
          isUsual: meaning.terms.every((term) => hasUsualPrefix(term, vocabulary)),
        };
        const base = signature(listed.measure.base);
        this.byBase.set(base, [...(this.byBase.get(base) ?? []), listed]);
      }
    });
  }

  /** The listed unit that is the same as `units`, or else the nearest one of the right measure. */
  place(units: Units): Placement | undefined {
    const { terms } = units;
    const { vocabulary } = this.table;
    const wanted = profile(units, vocabulary);
    const mark = wanted.measure.base.find(({ factor }) => factor.type !== 'unit');
    const candidates = this.candidates(wanted);
    if (mark && candidates.length === 0) throw unsupported(mark, this.table);

    const role = roleOf(terms, vocabulary);
    const same = candidates.find(
      ({ spelling, isPoint }) => spelling === wanted.spelling && isPoint === (role === 'point'),
    );
    // A temperature on a scale that the library lacks is converted to kelvins, if it has them.
    const chosen =
      same ??
      nearest(
        role ? profile(unitsOf(units.base, vocabulary), vocabulary) : wanted,
        candidates.filter(
          ({ isPoint, name }) => !isPoint && this.table.keepsRole(alone(name), role),
        ),
      );
    if (!chosen) return undefined;
    return {
      terms: alone(chosen.name),
      scale: same ? ONE : divide(wanted.measure.size, chosen.measure.size),
      offset: same ? 0 : (scaleOf({ terms }, vocabulary)?.offset ?? 0),
    };
  }

  /** The units of the right dimension that conversion would not refuse. */
  private candidates({ measure }: Profile): Listed[] {
    const { vocabulary } = this.table;
    const base = signature(measure.base);
    const all = (this.byBase.get(base) ?? []).filter(
      (listed) => !tradeBetween(measure, listed.measure, vocabulary),
    );
    const ofKind = (kinds: Measure['kinds']): Listed[] =>
      all.filter((listed) => signature(listed.measure.kinds) === signature(kinds));
    const alike = ofKind(measure.kinds);
    if (alike.length > 0) return alike;
    // `Hz m` may become `m/s`, but `Bq` must not become a plain rate, even if the library lacks `Bq`.
    const isKind = vocabulary.units.some(
      (unit) =>
        unit.kind !== undefined &&
        signature(measure.kinds) === `${unit.kind}^1` &&
        signature(measureUnit(unit, vocabulary).base) === base,
    );
    if (isKind) return [];
    const plain = ofKind([]);
    return plain.length > 0 ? plain : all;
  }
}

/**
 * Takes the group that has a unit of the same shape, or else the first, and from it the usual
 * unit nearest in size. Units that differ by a power of ten come first.
 */
function nearest(wanted: Profile, candidates: readonly Listed[]): Listed | undefined {
  const { group } = candidates.find(({ shape }) => shape === wanted.shape) ?? candidates[0] ?? {};
  const all = candidates.filter((listed) => listed.group === group);
  const inGroup = all.some(({ isUsual }) => isUsual) ? all.filter(({ isUsual }) => isUsual) : all;
  const decades = ({ measure }: Listed): number =>
    Math.abs(decadesBetween(wanted.measure.size, measure.size));
  const decimal = inGroup.filter(
    (each) => Math.abs(decades(each) - Math.round(decades(each))) < 1e-9,
  );
  if (decimal.length > 0)
    return decimal.sort((a, b) => Math.round(decades(a)) - Math.round(decades(b)))[0];
  return inGroup.sort((a, b) => decades(a) - decades(b))[0];
}
