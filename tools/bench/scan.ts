import { parse } from '@babel/parser';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import { scan } from '@openunits/migrate';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { application } from './application.js';
import { median } from './median.js';

const FILES = 400;
const ROUNDS = 3;

async function cpuMilliseconds(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function measure(size: number, handsOn: boolean): Promise<object> {
  const texts = application(size, handsOn);
  const files = [...texts].map(([path, text]) => ({ path, read: () => text }));
  const rounds: (readonly [number, number])[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const options = { from: jsQuantitiesAdapter(Qty), to: mathjsAdapter(math) };
    const own = await cpuMilliseconds(() => scan(files, options));
    const peer = await cpuMilliseconds(() => {
      for (const text of texts.values())
        parse(text, { sourceType: 'module', plugins: ['typescript', 'decorators-legacy'] });
    });
    rounds.push([own, peer]);
  }
  return {
    name: `scan, ${size} files${handsOn ? ', a quantity handed on' : ''}`,
    'CPU ms': Math.round(median(rounds.map(([own]) => own))),
    'Babel, CPU ms': Math.round(median(rounds.map(([, peer]) => peer))),
    'times as long': Number(median(rounds.map(([own, peer]) => own / peer)).toFixed(2)),
  };
}

/** Scans of a made-up application, beside only parsing its files with Babel. */
export async function measureScan(size = FILES): Promise<object[]> {
  return [await measure(size, false), await measure(size, true)];
}
