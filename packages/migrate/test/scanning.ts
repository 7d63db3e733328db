import { convertUnitsAdapter } from '@openunits/convert-units';
import { standardAdapter } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import { scan } from '@openunits/migrate';
import convert from 'convert-units';
import configure from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';

const ADAPTERS = {
  mathjs: mathjsAdapter(math),
  'js-quantities': jsQuantitiesAdapter(Qty),
  'convert-units': convertUnitsAdapter(convert),
  'convert-units-3': convertUnitsAdapter(configure(allMeasures)),
  openunits: standardAdapter(),
};

export const between = (from: string, to: string) => ({ from: ADAPTERS[from], to: ADAPTERS[to] });

export type Files = Record<string, string>;

export async function scanFiles(files: Files, from = 'convert-units', to = 'mathjs') {
  const sources = Object.entries(files).map(([path, text]) => ({ path, read: () => text }));
  const report = await scan(sources, between(from, to));
  return {
    ...report,
    texts: report.literals.map(({ text }) => text),
    suspected: report.suspects.map(({ file, line, text }) => `${file}:${line} ${text}`),
    reasons: report.unjudged.map(({ reason }) => reason),
  };
}

export const scanCode = (code: string, from = 'mathjs', to = 'js-quantities', name = 'a.ts') =>
  scanFiles({ [name]: code }, from, to);

export const MATH = "import * as math from 'mathjs';";
export const QTY = "import Qty from 'js-quantities';";
export const CONVERT = "import convert from 'convert-units';";
