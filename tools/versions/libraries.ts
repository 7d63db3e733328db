import type { Subject } from '@openunits/conformance';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** One installed version, ready to be judged. */
export interface Trial {
  readonly subjects: readonly [Subject<unknown>, ...Subject<unknown>[]];
  readonly names: () => readonly string[];
  /** The library's own object for `value` of a name. */
  readonly make: (value: number, name: string) => unknown;
}

/** A library and the versions of it to try. */
export interface Library {
  readonly name: string;
  /** These must be right. */
  readonly supported: readonly string[];
  /** These must be right, or else refused when the adapter is made. */
  readonly unsupported: readonly string[];
  /** The relative error of its coarsest constant. */
  readonly rounding: number;
  /** Names whose constant is wrong in the library, such as `sqft`. Their size is not compared. */
  readonly wrongConstants?: readonly string[];
  /** The names that the adapter must refuse in a version. */
  readonly unreadable?: (version: string) => readonly string[];
  readonly load: (require: NodeJS.Require, alias: string) => Trial;
  /** The test files that run the library's methods on our objects. */
  readonly sweeps: readonly string[];
  /** The version's file for each name that the sweep imports, unless that is just the library's. */
  readonly modules?: (require: NodeJS.Require, alias: string) => Record<string, string>;
}

interface Mathjs {
  readonly all: unknown;
  readonly Unit: { readonly UNITS: object };
  create(factories: unknown): Mathjs;
  unit(value: number, name: string): unknown;
}

interface Qty {
  (value: number, name: string): unknown;
  getUnits(): string[];
}

type Convert = (value?: number) => { from(name: string): unknown; possibilities(): string[] };

// Loaded with `require`, since test files are not type-checked and an import would check it.
const { mathjsSubject, jsQuantitiesSubject, convertUnitsSubject } = createRequire(__filename)(
  '../../conformance/test/subjects.ts',
) as {
  mathjsSubject: (math: Mathjs, marks: 'refuse' | 'define') => Subject<unknown>;
  jsQuantitiesSubject: (Qty: Qty) => Subject<unknown>;
  convertUnitsSubject: (convert: Convert, bit: string) => Subject<unknown>;
};

const mathjs: Library = {
  name: 'mathjs',
  supported: ['11.12.0', '12.4.3', '13.2.3', '14.9.1', '15.0.0', '15'],
  unsupported: ['9.5.2', '10.6.4', '11.0.0'],
  rounding: 1e-5,
  sweeps: ['packages/mathjs/test/methods.sweep.ts', 'packages/mathjs/test/checked.test.ts'],
  load(require, alias) {
    const module = require(alias) as Mathjs;
    const math = module.create(module.all);
    return {
      subjects: [mathjsSubject(math, 'refuse'), mathjsSubject(module.create(module.all), 'define')],
      names: () => Object.keys(math.Unit.UNITS),
      make: (value, name) => math.unit(value, name),
    };
  },
};

const jsQuantities: Library = {
  name: 'js-quantities',
  supported: ['1.7.6', '1.8'],
  unsupported: ['1.6.6', '1.7.2', '1.7.3', '1.7.5'],
  rounding: 2e-4,
  sweeps: ['packages/js-quantities/test/methods.test.ts'],
  wrongConstants: ['sqft', 'ppi', 'dpi', 'unit', 'roentgen'],
  unreadable: (version) => (version.startsWith('1.7') ? ['ppt'] : []),
  load(require, alias) {
    // Reload the library each time: it caches sizes by printed name, and pint and point are both
    // `pt`.
    const fresh = (): Qty => {
      Reflect.deleteProperty(require.cache, require.resolve(alias));
      return require(alias) as Qty;
    };
    return {
      subjects: [jsQuantitiesSubject(fresh())],
      names: () => fresh().getUnits(),
      make: (value, name) => fresh()(value, name),
    };
  },
};

/** The file with all the measures of version 3, which the sixth beta renamed. */
function measuresFile(require: NodeJS.Require, alias: string): string {
  const name = /beta\.[0-5]$/.test(alias) ? 'index.js' : 'all.js';
  return join(require.resolve(alias), '../definitions', name);
}

/** Version 3 with all its measures. */
function configured(require: NodeJS.Require, alias: string): Convert {
  const configure = require(alias) as { default: (measures: unknown) => Convert };
  return configure.default((require(measuresFile(require, alias)) as { default: unknown }).default);
}

const convertUnits: Library = {
  name: 'convert-units',
  // The betas differ in what KB and MB mean, so each is tried.
  supported: ['2.3.1', '2.3', ...[0, 2, 3, 4, 5, 6, 7, 8].map((beta) => `3.0.0-beta.${beta}`)],
  unsupported: ['1.3.1', '2.0.1', '2.2.0'],
  rounding: 2e-4,
  sweeps: ['packages/convert-units/test/behaviour.test.ts'],
  modules: (require, alias) => ({
    ...(alias.includes('beta')
      ? {
          'convert-units-3': require.resolve(alias),
          'convert-units-3/definitions/all': measuresFile(require, alias),
        }
      : { 'convert-units': require.resolve(alias) }),
    // Jest loads this one file much faster than mathjs's thousand modules.
    mathjs: createRequire(__filename).resolve('mathjs/lib/browser/math.js'),
  }),
  load(require, alias) {
    const convert = alias.includes('beta')
      ? configured(require, alias)
      : (require(alias) as Convert);
    const names = convert().possibilities();
    return {
      subjects: [convertUnitsSubject(convert, names.includes('bit') ? 'bit' : 'b')],
      names: () => names,
      make: (value, name) => convert(value).from(name),
    };
  },
};

export const LIBRARIES: readonly Library[] = [mathjs, jsQuantities, convertUnits];
