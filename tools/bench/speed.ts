import { convertUnitsAdapter } from '@openunits/convert-units';
import { converter, migrate, parse, valueIn } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { formatQuantity } from '@openunits/intl';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { checkedUnits, mathjsAdapter } from '@openunits/mathjs';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { Bench } from 'tinybench';
import { median } from './median.js';
import {
  BATCH,
  CALCULATIONS,
  coldUnits,
  CONVERSIONS,
  NUMBERS,
  SIMPLE_CONVERSIONS,
  SPEEDS,
  WARM,
  WARM_ABBREVIATED,
  WARM_FOR_QTY,
  WARM_LISTED,
  type Conversion,
} from './workloads.js';

const ROUNDS = 11;

/** Keeps the last result reachable, so that the compiler cannot drop the work. */
const sink: unknown[] = [];

function over<Input>(inputs: readonly Input[], work: (input: Input) => unknown): () => void {
  let next = 0;
  return () => {
    for (let call = 0; call < BATCH; call++) {
      sink[0] = work(inputs[next] as Input);
      next = (next + 1) % inputs.length;
    }
  };
}

interface Row {
  readonly name: string;
  readonly ours: () => void;
  readonly peerName: string;
  readonly peer: () => void;
}

/** Each calculation on an instance with `checkedUnits`, and on an ordinary one. */
function checkedRows(): Row[] {
  const factories = math.all as math.FactoryFunctionMap;
  const [checked, ordinary] = [math.create(checkedUnits(factories)), math.create(factories)];
  return Object.entries(CALCULATIONS).map(([name, { formulas, given }]) => {
    const on = (instance: math.MathJsInstance): (() => void) => {
      const scope = new Map(
        Object.entries(given).map(([symbol, text]) => [symbol, instance.evaluate(text) as unknown]),
      );
      // Compiled, so that parsing does not hide the cost.
      const compiled = formulas.map((formula) => instance.compile(formula));
      return over(compiled, (formula) => formula.evaluate(scope));
    };
    const peerName = 'an ordinary instance';
    return { name: `checkedUnits, ${name}`, ours: on(checked), peerName, peer: on(ordinary) };
  });
}

async function rows(): Promise<Row[]> {
  const { convertMany } = await import('convert');
  const inMathjs = mathjsAdapter(math);
  const inQty = jsQuantitiesAdapter(Qty);
  // The everyday reader refuses a few, such as those with us/m.
  const cold = coldUnits().filter(
    (text, at) => at % 5 === 0 && unlessRefused(() => fromEveryday(text)),
  );
  const units = WARM.map((text) => math.unit(text));
  const quantities = WARM_FOR_QTY.map((text) => Qty(text));
  const mathUnit = { peerName: 'math.unit(text)', peer: over(WARM, (text) => math.unit(text)) };
  const qty = { peerName: 'Qty(text)', peer: over(WARM_FOR_QTY, (text) => Qty(text)) };
  const converters = [convert2, configureMeasurements(allMeasures)].map(
    (convert: (value: number) => { from(name: never): unknown }, index) => ({
      name: `convert-units ${index + 2} toNative, warm`,
      ours: over(WARM_LISTED, convertUnitsAdapter(convert).toNative),
      peerName: 'split, then convert(n).from(unit)',
      peer: over(WARM_ABBREVIATED, (text) =>
        convert(parseFloat(text)).from(text.slice(text.indexOf(' ') + 1) as never),
      ),
    }),
  );
  const ourValueIn = ({ text, unit }: Conversion): number => valueIn(text, unit);
  const [ourConverter, swift] = [converter('km/h', 'm/s'), Qty.swiftConverter('km/h', 'm/s')];
  // One call site for each, since a shared one would cost more than the work.
  const ourSum = (): void => {
    let sum = 0;
    for (const value of NUMBERS) sum += ourConverter(value);
    sink[0] = sum;
  };
  const swiftSum = (): void => {
    let sum = 0;
    for (const value of NUMBERS) sum += swift(value);
    sink[0] = sum;
  };
  const mathUnitCold = { peerName: mathUnit.peerName, peer: over(cold, (text) => math.unit(text)) };
  const kept = new Intl.NumberFormat('de', { style: 'unit', unit: 'kilometer-per-hour' });
  const keptFormat = {
    peerName: 'a kept Intl.NumberFormat',
    peer: over(SPEEDS.map(parseFloat), (value) => kept.format(value)),
  };
  return [
    ...Object.entries(CONVERSIONS).map(([shape, conversions]) => ({
      name: `valueIn, ${shape}`,
      ours: over(conversions, ourValueIn),
      peerName: 'math.unit(text).toNumber(unit)',
      peer: over(conversions, ({ text, unit }) => math.unit(text).toNumber(unit)),
    })),
    {
      name: 'valueIn, simple units',
      ours: over(SIMPLE_CONVERSIONS, ourValueIn),
      peerName: 'convertMany(text).to(unit)',
      peer: over(SIMPLE_CONVERSIONS, ({ glued, unit }) => convertMany(glued).to(unit as 'm')),
    },
    { name: 'converter', ours: ourSum, peerName: 'Qty.swiftConverter', peer: swiftSum },
    // The options are a new object in each call, as most callers write them.
    {
      name: 'formatQuantity',
      ours: over(SPEEDS, (text) => formatQuantity(text, { locale: 'de' })),
      ...keptFormat,
    },
    {
      name: 'formatQuantity, choosing the unit',
      ours: over(SPEEDS, (text) => formatQuantity(text, { locale: 'en-US', usage: 'default' })),
      ...keptFormat,
    },
    { name: 'fromEveryday, warm', ours: over(WARM, (text) => fromEveryday(text)), ...mathUnit },
    { name: 'fromEveryday, cold', ours: over(cold, (text) => fromEveryday(text)), ...mathUnitCold },
    { name: 'mathjs toNative, warm', ours: over(WARM, inMathjs.toNative), ...mathUnit },
    { name: 'mathjs toNative, cold', ours: over(cold, inMathjs.toNative), ...mathUnitCold },
    { name: 'core parse', ours: over(WARM, parse), ...qty },
    { name: 'js-quantities toNative, warm', ours: over(WARM, inQty.toNative), ...qty },
    ...converters,
    ...checkedRows(),
    {
      name: 'mathjs fromNative',
      ours: over(units, inMathjs.fromNative),
      peerName: 'unit.toString()',
      peer: over(units, String),
    },
    {
      name: 'js-quantities fromNative',
      ours: over(quantities, inQty.fromNative),
      peerName: 'quantity.toString()',
      peer: over(quantities, String),
    },
    {
      name: 'migrate, mathjs to js-quantities',
      ours: over(units, (unit) => migrate(unit, inMathjs, inQty)),
      peerName: 'Qty(unit.toString())',
      peer: over(units, (unit) => Qty(unit.toString().replace(/[()]/g, ''))),
    },
  ];
}

/** The median time of one call, in nanoseconds. */
function time(batch: () => void): number {
  const [task] = new Bench({ time: 100, warmupTime: 50, throws: true }).add('', batch).runSync();
  return task && 'latency' in task.result ? (task.result.latency.p50 * 1e6) / BATCH : NaN;
}

export async function measureSpeed(filter: string): Promise<object[]> {
  return (await rows())
    .filter(({ name }) => name.includes(filter))
    .map(({ name, ours, peerName, peer }) => {
      // Taking turns spreads any drift in the machine's speed over both.
      const rounds = Array.from({ length: ROUNDS }, () => [time(ours), time(peer)] as const);
      return {
        name,
        ns: Math.round(median(rounds.map(([own]) => own))),
        peer: peerName,
        'peer ns': Math.round(median(rounds.map(([, other]) => other))),
        'times as fast': Number(median(rounds.map(([own, other]) => other / own)).toFixed(2)),
      };
    });
}
