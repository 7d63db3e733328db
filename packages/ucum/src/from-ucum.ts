import { OpenUnitsError, type Expression } from '@openunits/core';
import { joinUnits, raiseAcross } from '@openunits/core/internal';
import {
  isTemperaturePoint,
  joinSides,
  pointingAt,
  prefixSides,
  quote,
  readWithinLimits,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { METRIC, NON_METRIC, PREFIXED, TENS } from './atoms.js';
import { parseUcum, type UcumTerm } from './parser.js';

function baseSides({ type, prefix, atom }: UcumTerm): Sides {
  if (type === 'annotation') return { above: [], below: [] };
  if (type === 'factor' || TENS.includes(atom)) return toSides(type === 'factor' ? atom : '10');
  const whole = PREFIXED.get(prefix + atom);
  const text = whole ?? METRIC.get(atom) ?? NON_METRIC.get(atom);
  if (!text)
    throw new OpenUnitsError(
      'unsupported-unit',
      `The UCUM unit ${quote(atom)} has no place in the OpenUnits tree`,
    );
  return prefix === '' || whole ? toSides(text) : prefixSides(toSides(text), prefix);
}

function termSides(term: UcumTerm): Sides {
  const { annotation: text, exponent } = term;
  // An annotation ignores its unit's power, but for the sign: `m2{a}` has one `{a}`, not two.
  const mark: Sides = { above: text === undefined ? [] : [{ type: 'user', text }], below: [] };
  return joinSides([
    raiseAcross(baseSides(term), exponent),
    raiseAcross(mark, exponent < 0 ? -1 : 1),
  ]);
}

/**
 * Reads a case-sensitive UCUM code into the tree. Annotations become user marks, and so do
 * arbitrary units, with their brackets: `[IU]` is `{[IU]}`.
 *
 * @example
 * ```ts
 * format(fromUcum('mm[Hg]')); // 'mmHg'
 * format(fromUcum('mg/dL')); // 'mg/dL'
 * ```
 * @throws `OpenUnitsError` with the position of the fault, for an invalid code.
 */
export function fromUcum(code: string): Expression {
  return readWithinLimits(code, () => {
    const terms = parseUcum(code);
    const decimal = terms.find(
      (term, index) =>
        term.type === 'factor' &&
        terms[index - 1]?.type === 'factor' &&
        /\d\.$/.test(code.slice(0, term.span.start)),
    );
    if (decimal)
      throw new OpenUnitsError(
        'ambiguous',
        'In UCUM a point multiplies: 2.5 is 10, and two and a half is 25.10*-1',
        { span: decimal.span, reason: 'doubtful' },
      );
    const read = (parts: readonly UcumTerm[]): Expression =>
      sidesToTree(
        joinUnits(
          parts.map((term) => pointingAt(term.span, () => termSides(term))),
          code,
        ),
      );
    const annotated = terms.find(({ annotation }) => annotation !== undefined);
    if (
      annotated &&
      isTemperaturePoint(read(terms.map((term) => ({ ...term, annotation: undefined }))))
    ) {
      throw new OpenUnitsError(
        'unsupported-mark',
        'With a mark beside it, a degree may be a temperature or a difference: leave the annotation out',
        { span: annotated.span, reason: 'point-or-interval' },
      );
    }
    return read(terms);
  });
}
