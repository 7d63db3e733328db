// Where each library takes a unit, as tables. A role is what a value is to the library: its
// module, one of its functions, or a quantity.
import type { LibraryName } from '../notations/libraries.js';

export type Role = string;

/** A literal may be a whole quantity, the unit of a number given, or the unit of a result. */
export type Use = 'quantity' | 'unit' | 'result';

export interface Signature {
  /** The use of each argument, for a call with `count` of them. */
  readonly uses?: (count: number) => readonly (Use | undefined)[];
  readonly returns?: Role;
  /** Why no call of this function can be judged. */
  readonly opaque?: string;
}

export interface Api {
  /** Matches what the library is imported as. The module has the role `module`. */
  readonly specifier: RegExp;
  /** By `role.property`, or else by `role.*`. */
  readonly members: Readonly<Record<string, Role>>;
  readonly calls: Readonly<Record<Role, Signature>>;
  /** The role of a value, by the role of the name that its type annotation refers to. */
  readonly types: Readonly<Record<Role, Role>>;
  /** Names of functions that are probably the library's, even where they cannot be traced. */
  readonly telltales: readonly string[];
}

function packageNamed(name: string): RegExp {
  return new RegExp(`^(?:npm:|https?://.*/)?${name}(?:@[^/]*)?(?:[/?].*)?$`);
}

function each(owner: Role, names: string, role: Role): Record<string, Role> {
  return Object.fromEntries(names.split(' ').map((name) => [`${owner}.${name}`, role]));
}

const CONSTRUCTOR: Signature = {
  uses: (count) => (count === 1 ? ['quantity'] : [undefined, 'unit']),
  returns: 'value',
};

const MATHJS: Api = {
  specifier: packageNamed('mathjs'),
  members: {
    'module.default': 'module',
    'module.create': 'create',
    'module.unit': 'unit',
    'module.Unit': 'Unit',
    ...each('module', 'MathJsInstance MathJsStatic', 'module'),
    ...each('module', 'to number splitUnit toBest', 'convert'),
    ...each('module', 'evaluate eval parse compile', 'evaluate'),
    'module.parser': 'makeParser',
    'module.createUnit': 'createUnit',
    'module.*': 'arithmetic',
    'parser.evaluate': 'evaluate',
    'Unit.parse': 'unit',
    ...each('Unit', 'createUnit createUnitSingle', 'createUnit'),
    ...each('value', 'to toNumber toNumeric splitUnit toBest', 'to'),
    ...each('value', 'clone abs multiply divide pow simplify toSI add subtract done', 'arithmetic'),
  },
  calls: {
    create: { returns: 'module' },
    makeParser: { returns: 'parser' },
    unit: CONSTRUCTOR,
    Unit: CONSTRUCTOR,
    convert: { uses: () => [undefined, 'result'], returns: 'value' },
    to: { uses: () => ['result'], returns: 'value' },
    arithmetic: { returns: 'value' },
    evaluate: { opaque: 'the expression language has rules of its own', returns: 'value' },
    createUnit: { opaque: 'it defines a unit', returns: 'value' },
  },
  types: { Unit: 'value', module: 'module' },
  telltales: ['unit', 'to', 'toNumber', 'toNumeric', 'splitUnit'],
};

const JS_QUANTITIES: Api = {
  specifier: packageNamed('js-quantities'),
  members: {
    ...each('module', 'default Qty', 'module'),
    'module.parse': 'module',
    'module.swiftConverter': 'swiftConverter',
    'module.getAliases': 'describe',
    ...each('value', 'to', 'to'),
    ...each('value', 'toString format', 'print'),
    ...each('value', 'add sub mul div toPrec', 'combine'),
    ...each('value', 'eq same lt lte gt gte compareTo isCompatible isInverse', 'compare'),
    ...each('value', 'toBase inverse', 'derive'),
  },
  calls: {
    module: CONSTRUCTOR,
    swiftConverter: { uses: () => ['unit', 'result'] },
    describe: { uses: () => ['unit'] },
    to: { uses: () => ['result'], returns: 'value' },
    print: { uses: () => ['result'] },
    combine: { uses: () => ['quantity'], returns: 'value' },
    compare: { uses: () => ['quantity'] },
    derive: { returns: 'value' },
  },
  types: { module: 'value' },
  telltales: ['Qty', 'to', 'swiftConverter', 'isCompatible', 'toPrec'],
};

function convertUnits(version: 2 | 3): Api {
  // Names such as MB differ between the versions, so code for the other one is not judged.
  const other = `it is written for version ${5 - version}: scan with --from convert-units-${5 - version}`;
  return {
    specifier: packageNamed('convert-units(?:-?[23])?'),
    members: {
      'module.default': 'module',
      'value.from': 'from',
      'value.to': 'to',
      ...each('value', 'describe getUnit', 'describe'),
      ...each('convert', 'from to', 'other'),
      ...each('stranger', 'from to', 'other'),
    },
    calls: {
      module: { returns: version === 2 ? 'value' : 'convert' },
      convert: { returns: 'value' },
      value: { returns: 'stranger' },
      other: { opaque: other, returns: 'stranger' },
      from: { uses: () => ['unit'], returns: 'value' },
      to: { uses: () => ['result'] },
      describe: { uses: () => ['unit'] },
    },
    types: {},
    telltales: ['from', 'to'],
  };
}

export const APIS: Readonly<Record<LibraryName, Api>> = {
  mathjs: MATHJS,
  'js-quantities': JS_QUANTITIES,
  'convert-units': convertUnits(2),
  'convert-units-2': convertUnits(2),
  'convert-units-3': convertUnits(3),
};
