import { OpenUnitsError, type Expression } from '@openunits/core';
import {
  invertSides,
  isTemperaturePoint,
  joinSides,
  pointingAt,
  prefixSides,
  quote,
  raiseSides,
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
  const { annotation, exponent } = term;
  const raised = raiseSides(baseSides(term), Math.abs(exponent));
  const sides: Sides =
    annotation === undefined
      ? raised
      : { ...raised, above: [...raised.above, { type: 'user', text: annotation }] };
  return exponent < 0 ? invertSides(sides) : sides;
}

/**
 * Reads a case-sensitive UCUM code into the tree. Annotations become user marks, and so do
 * arbitrary units, with their brackets: `[IU]` is `{[IU]}`.
 *
 * @throws `OpenUnitsError` with the position of the fault, for an invalid code.
 */
export function fromUcum(code: string): Expression {
  return readWithinLimits(code, () => {
    const terms = parseUcum(code);
    const read = (parts: readonly UcumTerm[]): Expression =>
      sidesToTree(joinSides(parts.map((term) => pointingAt(term.span, () => termSides(term)))));
    const annotated = terms.find(({ annotation }) => annotation !== undefined);
    if (
      annotated &&
      isTemperaturePoint(read(terms.map((term) => ({ ...term, annotation: undefined }))))
    ) {
      throw new OpenUnitsError(
        'unsupported-mark',
        'As a mark, the annotation would turn the temperature into an interval',
        { span: annotated.span },
      );
    }
    return read(terms);
  });
}
