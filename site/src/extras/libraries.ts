import { convertUnitsAdapter } from '@openunits/convert-units';
import {
  format,
  OpenUnitsError,
  type Adapter,
  type Expression,
  type NativeText,
} from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import convert from 'convert-units';
import Qty from 'js-quantities';
import { create, unitDependencies, type FactoryFunctionMap, type MathJsInstance } from 'mathjs';
import { attempt, isRefusal } from '../attempt.js';
import { sizeRatio } from './difference.js';

/** Filled in by the build, from the copies that it bundles. */
declare const LIBRARY_VERSIONS: Readonly<Record<string, string>>;

export interface Held {
  /** In the library's own text. */
  readonly text: string;
  readonly meaning: Expression;
  readonly note?: string;
}

/** One of the real libraries, with its own type of object hidden. */
export interface Library {
  readonly name: string;
  readonly version: string;
  /** The code that hands it `text` directly. */
  readonly call: (text: string) => string;
  /** What its users mean by `text`. */
  readonly read: (text: string) => Expression;
  /** What its own parser makes of `text`. Returns an error if OpenUnits cannot express that. */
  readonly alone: (text: string) => Expression | OpenUnitsError;
  /** What it holds when the adapter builds `tree`. */
  readonly through: (tree: Expression, literal: boolean) => Held;
}

type TextAdapter<Native> = Adapter<Native> & Required<NativeText<Native>>;

interface Habits<Native> {
  readonly call: (text: string) => string;
  /** Throws for a text that the library must not be given. */
  readonly guard?: (text: string) => void;
  /** The object after the library's own conversion to base units. */
  readonly inBaseUnits?: (native: Native) => Native;
  /** An adapter that takes marks, if the library can learn them. */
  readonly forMarks?: () => TextAdapter<Native>;
}

/** A constant that is further off than this is wrong, and not just rounded. */
const ROUNDING = 1e-3;

function library<Native>(
  name: string,
  adapter: TextAdapter<Native>,
  { call, guard, inBaseUnits, forMarks }: Habits<Native>,
): Library {
  const parse = (text: string): Native => {
    guard?.(text);
    return adapter.readText(text);
  };
  /**
   * The value that the library really calculates with. It differs from the adapter's reading where
   * the library's constant is wrong, as for js-quantities' `sqft`.
   */
  const held = (native: Native): Expression => {
    const meant = adapter.fromNative(native);
    try {
      const computed = inBaseUnits && adapter.fromNative(inBaseUnits(native));
      return computed && Math.abs((sizeRatio(computed, meant) ?? 0) - 1) > ROUNDING
        ? computed
        : meant;
    } catch {
      // The library cannot convert this unit, so go by its name.
      return meant;
    }
  };
  return {
    name,
    version: LIBRARY_VERSIONS[name] ?? '',
    call,
    read: (text) => adapter.fromNative(parse(text)),
    alone(text) {
      const native = parse(text);
      return attempt(() => held(native));
    },
    through(tree, literal) {
      const marked = format(tree).includes('{') ? forMarks?.() : undefined;
      const { toNative, fromNative, writeText } = marked ?? adapter;
      const native = toNative(tree, { literal });
      const text = attempt(() => writeText(native));
      return {
        text: isRefusal(text) ? String(native) : text,
        meaning: fromNative(native),
        ...(marked && { note: "With the option marks: 'define'" }),
      };
    },
  };
}

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** convert-units has no text of its own, so `2 t` stands for `convert(2).from('t')`. */
function split(text: string): { value: string; unit: string } {
  const [, value = '1', unit = ''] = /^(-?[\d.]+(?:e[-+]?\d+)?)?\s*(.*)/is.exec(text.trim()) ?? [];
  return { value, unit };
}

/** Lets the library refuse in its own words, before the adapter does in ours. */
function guardConvert(text: string): void {
  try {
    convert(1).from(split(text).unit as convert.Unit);
  } catch (cause) {
    const problem = `convert-units has no unit ${quote(split(text).unit)}`;
    throw new OpenUnitsError('unknown-unit', problem, {
      cause,
      span: { start: 0, end: text.length },
    });
  }
}

const newMathjs = (): MathJsInstance => create({ unitDependencies } as FactoryFunctionMap);

export const LIBRARIES = {
  mathjs: library('mathjs', mathjsAdapter(newMathjs()), {
    call: (text) => `math.unit(${quoted(text)})`,
    // A fresh instance, since each mark that is typed would stay in it as a unit.
    forMarks: () => mathjsAdapter(newMathjs(), { marks: 'define' }),
  }),
  'js-quantities': library('js-quantities', jsQuantitiesAdapter<Qty>(Qty), {
    call: (text) => `Qty(${quoted(text)})`,
    // Twice, since a few of its units are defined by others that are not base units.
    inBaseUnits: (quantity) => quantity.to(quantity.toBase().toBase().units()),
  }),
  'convert-units': library('convert-units', convertUnitsAdapter(convert), {
    call: (text) => `convert(${split(text).value}).from(${quoted(split(text).unit)})`,
    guard: guardConvert,
  }),
} as const;
