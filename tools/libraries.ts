import type { Subject } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import type { Expression } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import type { Parser } from './comparison.js';

// Tests are not typed, so this one is loaded out of the compiler's sight.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { subjects } = require('../conformance/test/subjects.js') as {
  subjects: Record<string, Subject<unknown>>;
};

function subjectOf(title: string): Subject<unknown> {
  const subject = subjects[title];
  if (!subject) throw new Error(`There is no conformance subject for ${title}.`);
  return subject;
}

/** A library, as the generated tables see it. */
export interface Surveyed extends Parser {
  readonly title: string;
  /** Every name that it has for a unit. */
  readonly names: readonly string[];
  /** What its own parser makes of one of `name`. */
  readonly read: (name: string) => Expression;
  /** What comes back after it has held `text`. */
  readonly roundTrip: (text: string) => Expression;
}

interface Converter {
  from(name: never): unknown;
  possibilities(): readonly string[];
}

function surveyConvertUnits(title: string, convert: (value: number) => Converter): Surveyed {
  const { toNative, fromNative } = convertUnitsAdapter(convert);
  return {
    title,
    subject: subjectOf(title),
    parse: (text) => convert(parseFloat(text)).from(text.replace(/^\S+ /, '') as never),
    names: convert(1).possibilities(),
    read: (unit) => fromNative({ value: 1, unit }),
    roundTrip: (text) => fromNative(toNative(text)),
  };
}

export function surveyLibraries(): Surveyed[] {
  const inMathjs = mathjsAdapter(math);
  const inQty = jsQuantitiesAdapter(Qty);
  return [
    {
      title: 'mathjs',
      subject: subjectOf('mathjs'),
      parse: (text) => math.unit(text),
      names: Object.keys(math.Unit.UNITS),
      read: (name) => inMathjs.fromNative(math.unit(1, name)),
      roundTrip: (text) => inMathjs.fromNative(inMathjs.toNative(text)),
    },
    {
      title: 'js-quantities',
      subject: subjectOf('js-quantities'),
      parse: (text) => Qty(text),
      names: Qty.getUnits().flatMap((name) => Qty.getAliases(name)),
      read: (name) => inQty.fromNative(Qty(1, name)),
      roundTrip: (text) => inQty.fromNative(inQty.toNative(text)),
    },
    surveyConvertUnits('convert-units 2', convert2),
    surveyConvertUnits('convert-units 3', configureMeasurements(allMeasures)),
  ];
}
