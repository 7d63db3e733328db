import type { Subject } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import type { TextAdapter } from '../packages/cli/src/notations/bridge.js';
import type { Parser } from './comparison.js';

// Loaded with `require`, since test files are not type-checked and an import would check it.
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
  readonly adapter: TextAdapter;
}

interface Converter {
  from(name: never): unknown;
}

function surveyConvertUnits(title: string, convert: (value: number) => Converter): Surveyed {
  const adapter = convertUnitsAdapter(convert);
  return {
    title,
    subject: subjectOf(title),
    parse: (text) => convert(parseFloat(text)).from(text.replace(/^\S+ /, '') as never),
    adapter: adapter as TextAdapter,
  };
}

export function surveyLibraries(): Surveyed[] {
  return [
    {
      title: 'mathjs',
      subject: subjectOf('mathjs'),
      parse: (text) => math.unit(text),
      adapter: mathjsAdapter(math) as TextAdapter,
    },
    {
      title: 'js-quantities',
      subject: subjectOf('js-quantities'),
      parse: (text) => Qty(text),
      adapter: jsQuantitiesAdapter(Qty) as TextAdapter,
    },
    surveyConvertUnits('convert-units 2', convert2),
    surveyConvertUnits('convert-units 3', configureMeasurements(allMeasures)),
  ];
}
