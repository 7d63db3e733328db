// Tables of where each library's API takes a unit. The scan labels each value in a program with a
// role. In mathjs, the import is `module`, `math.unit` is `unit`, and its result is `value`.
import { factsOf } from '@openunits/core/internal';
import { badOption } from '@openunits/core/toolkit';
import type { TextAdapter, Use } from '../judgement.js';

export type Role = string;

export interface Signature {
  /** The use of each argument, for a call with `count` of them. */
  readonly uses?: (count: number) => readonly (Use | undefined)[];
  readonly returns?: Role;
  /** Why no call of this function can be judged. */
  readonly opaque?: string;
  /** With `opaque`: the other major version, which has this function. */
  readonly writtenFor?: number;
  /** For a function that lists or picks units, such as `toBest`: advice on what to use instead. */
  readonly instead?: string;
}

export interface Api {
  readonly name: string;
  /** Matches what the library is imported as. The module has the role `module`. */
  readonly specifier: RegExp;
  /** The role of each property, keyed by `role.property`, or by `role.*` for any other. */
  readonly members: Readonly<Record<string, Role>>;
  readonly calls: Readonly<Record<Role, Signature>>;
  /**
   * What a type annotation tells. With `{ Unit: 'value' }`, `x: Unit` gives `x` the role `value`.
   */
  readonly types: Readonly<Record<Role, Role>>;
  /** Names of functions that are probably the library's, even where they cannot be traced. */
  readonly telltales: readonly string[];
  /** Whether a `value` is a quantity, as in mathjs, or a step in a chain, as `convert(1)` is. */
  readonly hasQuantities: boolean;
  /** Whether a quantity is printed with a prefix of the library's choice. */
  readonly picksPrefixes?: boolean;
  /** Whether a program adds units as objects with a `to_anchor`. */
  readonly hasMeasures?: boolean;
}

function packageNamed(name: string): RegExp {
  return new RegExp(`^(?:npm:|https?://.*/)?${name}(?:@[^/]*)?(?:[/?].*)?$`);
}

function each(owner: Role, names: string, role: Role): Record<string, Role> {
  return Object.fromEntries(names.split(' ').map((name) => [`${owner}.${name}`, role]));
}

const LIST_UNITS: Signature = {
  instead:
    "it lists the library's own names. Keep a list of your own, or use commonUnits of @openunits/intl",
};

const LIST_KINDS: Signature = {
  instead:
    "it lists the library's kinds of quantity. Keep a list of your own, and use dimension of @openunits/core to tell kinds apart",
};

const PICK_UNIT: Signature = {
  instead: 'it picks a unit by itself. Use bestUnit(quantity, { among }) of @openunits/core',
};

const CONSTRUCTOR: Signature = {
  uses: (count) => (count === 1 ? ['quantity'] : [undefined, 'unit']),
  returns: 'value',
};

const MATHJS: Api = {
  name: 'mathjs',
  specifier: packageNamed('mathjs'),
  members: {
    'module.default': 'module',
    'module.create': 'create',
    'module.unit': 'unit',
    'module.Unit': 'Unit',
    ...each('module', 'MathJsInstance MathJsStatic', 'module'),
    ...each('module', 'to number splitUnit', 'convert'),
    'module.toBest': 'convertToBest',
    ...each('module', 'format string', 'print'),
    ...each('module', 'evaluate eval parse compile', 'evaluate'),
    'module.parser': 'makeParser',
    'module.createUnit': 'createUnit',
    'module.*': 'arithmetic',
    'parser.evaluate': 'evaluate',
    'Unit.parse': 'unit',
    'Unit.fromJSON': 'revive',
    'module.reviver': 'revive',
    ...each('Unit', 'createUnit createUnitSingle', 'createUnit'),
    ...each('Unit', 'UNITS PREFIXES UNIT_SYSTEMS isValuelessUnit', 'listUnits'),
    'Unit.BASE_UNITS': 'listKinds',
    ...each('value', 'to toNumber toNumeric splitUnit', 'to'),
    'value.toBest': 'toBest',
    ...each('value', 'format toString', 'print'),
    ...each('value', 'clone abs multiply divide pow simplify toSI add subtract done', 'arithmetic'),
  },
  calls: {
    create: { returns: 'module' },
    makeParser: { returns: 'parser' },
    unit: CONSTRUCTOR,
    Unit: CONSTRUCTOR,
    convert: { uses: () => [undefined, 'result'], returns: 'value' },
    to: { uses: () => ['result'], returns: 'value' },
    convertToBest: { ...PICK_UNIT, uses: () => [undefined, 'result'], returns: 'value' },
    toBest: { ...PICK_UNIT, uses: () => ['result'], returns: 'value' },
    listUnits: LIST_UNITS,
    listKinds: LIST_KINDS,
    arithmetic: { returns: 'value' },
    evaluate: { opaque: 'the expression language has rules of its own', returns: 'value' },
    revive: { opaque: 'it reads a stored unit', returns: 'value' },
    createUnit: { returns: 'value' },
  },
  types: { Unit: 'value', module: 'module' },
  telltales: ['unit', 'to', 'toNumber', 'toNumeric', 'splitUnit', 'toBest'],
  hasQuantities: true,
  picksPrefixes: true,
};

const JS_QUANTITIES: Api = {
  name: 'js-quantities',
  specifier: packageNamed('js-quantities'),
  members: {
    ...each('module', 'default Qty', 'module'),
    'module.parse': 'module',
    'module.swiftConverter': 'swiftConverter',
    'module.getAliases': 'aliases',
    'module.getUnits': 'listUnits',
    'module.getKinds': 'listKinds',
    ...each('value', 'to', 'to'),
    ...each('value', 'toString format', 'print'),
    ...each('value', 'add sub mul div toPrec', 'combine'),
    ...each('value', 'eq same lt lte gt gte compareTo isCompatible isInverse', 'compare'),
    ...each('value', 'toBase inverse', 'derive'),
  },
  calls: {
    module: CONSTRUCTOR,
    swiftConverter: { uses: () => ['unit', 'result'] },
    aliases: { ...LIST_UNITS, uses: () => ['unit'] },
    listUnits: LIST_UNITS,
    listKinds: LIST_KINDS,
    to: { uses: () => ['result'], returns: 'value' },
    print: { uses: () => ['result'] },
    combine: { uses: () => ['quantity'], returns: 'value' },
    compare: { uses: () => ['quantity'] },
    derive: { returns: 'value' },
  },
  types: { module: 'value' },
  telltales: ['Qty', 'to', 'swiftConverter', 'isCompatible', 'toPrec', 'getUnits', 'getKinds'],
  hasQuantities: true,
};

function convertUnits(version: 2 | 3): Api {
  // Names such as MB differ between the versions, so code for the other one is not judged.
  const writtenFor = version === 2 ? 3 : 2;
  const opaque = `it is written for version ${writtenFor}`;
  return {
    name: 'convert-units',
    // Our drop-in keeps the names and meanings of version 2.
    specifier: packageNamed('(?:convert-units(?:-?[23])?|@?openunits/convert-units/drop-in)'),
    members: {
      'module.default': 'module',
      'value.from': 'from',
      'value.to': 'to',
      ...each('value', 'describe getUnit', 'describe'),
      ...each('value', 'possibilities list', 'listUnits'),
      'value.measures': 'listKinds',
      'value.toBest': 'toBest',
      ...each('convert', 'from to', 'otherVersion'),
      ...each('otherChain', 'from to', 'otherVersion'),
    },
    calls: {
      module: { returns: version === 2 ? 'value' : 'convert' },
      convert: { returns: 'value' },
      value: { returns: 'otherChain' },
      otherVersion: { opaque, writtenFor, returns: 'otherChain' },
      from: { uses: () => ['unit'], returns: 'value' },
      to: { uses: () => ['result'] },
      describe: { uses: () => ['unit'] },
      listUnits: LIST_UNITS,
      listKinds: LIST_KINDS,
      toBest: PICK_UNIT,
    },
    types: {},
    telltales: ['from', 'to', 'possibilities', 'measures', 'toBest'],
    hasQuantities: false,
    hasMeasures: true,
  };
}

/** Where core's own functions take a unit, for a program that leaves OpenUnits for a library. */
const CORE_USES: Readonly<Record<string, readonly (Use | undefined)[]>> = {
  parse: ['quantity'],
  safeParse: ['quantity'],
  partsOf: ['quantity'],
  siValue: ['quantity'],
  quantityOf: [undefined, 'unit'],
  valueIn: ['quantity', 'result'],
  toUnit: ['quantity', 'result'],
  converter: ['unit', 'result'],
  compare: ['quantity', 'quantity'],
  equivalent: ['quantity', 'quantity'],
};

const GIVE_TREES = ['parse', 'quantityOf', 'toUnit'];

const STANDARD: Api = {
  name: 'openunits',
  specifier: /^(?:npm:)?(?:@openunits\/core|openunits)(?:@[^/]*)?(?:\/typed)?$/,
  members: {
    ...Object.fromEntries(Object.keys(CORE_USES).map((name) => [`module.${name}`, name])),
    'module.*': 'other',
  },
  calls: {
    ...Object.fromEntries(
      Object.entries(CORE_USES).map(([name, uses]) => [
        name,
        { uses: () => uses, ...(GIVE_TREES.includes(name) && { returns: 'value' }) },
      ]),
    ),
    other: { opaque: 'the scan does not know this function of core' },
  },
  types: {},
  telltales: ['quantityOf', 'valueIn', 'toUnit'],
  hasQuantities: true,
};

/** The libraries that a scan knows. */
export const APIS: readonly Api[] = [MATHJS, JS_QUANTITIES, convertUnits(2)];

export function apiOf(adapter: TextAdapter): Api {
  const { name } = adapter;
  if (name === 'convert-units' && factsOf(adapter).version === 3) return convertUnits(3);
  if (name === STANDARD.name) return STANDARD;
  const api = APIS.find((each) => each.name === name);
  if (api) return api;
  throw badOption(`A scan starts from ${APIS.map((each) => each.name).join(', ')}, not ${name}`);
}
