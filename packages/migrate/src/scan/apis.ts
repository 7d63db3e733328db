// Tables of where each library's API takes a unit. The scan labels each value in a program with a
// role. In mathjs, the import is `module`, `math.unit` is `unit`, and its result is `value`.
import { factsOf } from '@openunits/core/internal';
import { badOption } from '@openunits/core/toolkit';
import type { TextAdapter, Use } from '../judgement.js';

export type Role = string;

/** The role of a member that these tables do not list. Every use of one is reported. */
export const UNKNOWN: Role = 'unknown';

/** The role of what holds no unit, such as the number that a conversion gives. */
export const PLAIN: Role = 'plain';

export interface Signature {
  /** The use of each argument, for a call with `count` of them. */
  readonly uses?: (count: number) => readonly (Use | undefined)[];
  readonly returns?: Role;
  /** Whether it gives a plain number for plain numbers, as `math.round` does. */
  readonly keepsPlain?: boolean;
  /** Why no call of this function can be judged. */
  readonly opaque?: string;
  /** With `opaque`: the other major version, which has this function. */
  readonly writtenFor?: number;
  /** For a function that lists or picks units, such as `toBest`: advice on what to use instead. */
  readonly instead?: string;
  /** For a field or a method that differs in any target: its row in `MEMBER_ADVICE`. */
  readonly differs?: string;
  /** Set if a call with this many arguments lets a number such as NaN through. */
  readonly passesNaNWith?: number;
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
  /** The same for the rows of `MEMBER_ADVICE`. */
  readonly telltaleFields: readonly string[];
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

function unknownOn(owners: string): Record<string, Role> {
  return Object.fromEntries(owners.split(' ').map((owner) => [`${owner}.*`, UNKNOWN]));
}

/** Members that differ in any target. Each is its own role. */
function differing(names: string): Pick<Api, 'members' | 'calls'> {
  const list = names.split(' ');
  return {
    members: Object.fromEntries(list.map((name) => [`value.${name}`, name])),
    calls: Object.fromEntries(list.map((name) => [name, { differs: name }])),
  };
}

/** What any module has, as a promise or as compiled code. */
const ANY_MODULE = each('module', 'then catch __esModule version', PLAIN);

/** The functions of mathjs that give a quantity for quantities, and read no unit from a string. */
const ARITHMETIC =
  'abs add ceil clone cube cbrt divide dotDivide dotMultiply fix floor hypot max mean median min mod multiply norm nthRoot pow prod round sqrt square std subtract sum unaryMinus unaryPlus variance';

/** Its functions and constants that never give a quantity. */
const NUMERIC =
  'acos acosh asin asinh atan atan2 atanh cos cosh cot csc sec sin sinh tan tanh exp log log10 log1p log2 sign factorial gamma gcd lcm combinations permutations random randomInt bignumber fraction complex compare deepEqual equal unequal larger largerEq smaller smallerEq isInteger isNaN isNegative isNumeric isPositive isUnit isZero e pi tau phi E PI';

const MATHJS_FIELDS = differing('value units formatUnits toJSON');
const QTY_FIELDS = differing('scalar baseScalar units kind');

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
    ...ANY_MODULE,
    'module.all': PLAIN,
    'module.chain': 'arithmetic',
    'module.to': 'convert',
    'module.number': 'convertToNumber',
    'module.splitUnit': 'convertToParts',
    'module.toBest': 'convertToBest',
    ...each('module', 'format string', 'print'),
    ...each('module', 'evaluate eval parse compile', 'evaluate'),
    ...each('module', 'parser Parser', 'makeParser'),
    'module.createUnit': 'createUnit',
    ...each('module', ARITHMETIC, 'function'),
    ...each('module', NUMERIC, PLAIN),
    'parser.evaluate': 'evaluate',
    'Unit.parse': 'unit',
    'Unit.fromJSON': 'revive',
    'module.reviver': 'revive',
    ...each('Unit', 'createUnit createUnitSingle', 'createUnit'),
    ...each('Unit', 'UNITS PREFIXES UNIT_SYSTEMS isValuelessUnit', 'listUnits'),
    'Unit.BASE_UNITS': 'listKinds',
    'value.to': 'to',
    ...each('value', 'toNumber toNumeric', 'toNumber'),
    'value.splitUnit': 'toParts',
    ...MATHJS_FIELDS.members,
    // Arithmetic may as well give a number.
    ...each('value', 'equals equalBase toFixed toPrecision toExponential', PLAIN),
    'value.toBest': 'toBest',
    ...each('value', 'format toString valueOf', 'print'),
    ...each('value', 'clone abs multiply divide pow simplify toSI add subtract done', 'arithmetic'),
    ...unknownOn('module Unit parser value'),
  },
  calls: {
    create: { returns: 'module' },
    makeParser: { returns: 'parser' },
    unit: { ...CONSTRUCTOR, passesNaNWith: 2 },
    Unit: { ...CONSTRUCTOR, passesNaNWith: 2 },
    convert: { uses: () => [undefined, 'result'], returns: 'value' },
    to: { uses: () => ['result'], returns: 'value' },
    convertToNumber: { uses: () => [undefined, 'result'], returns: PLAIN },
    toNumber: { uses: () => ['result'], returns: PLAIN },
    convertToParts: { uses: () => [undefined, 'result'], returns: 'parts' },
    toParts: { uses: () => ['result'], returns: 'parts' },
    print: { returns: PLAIN },
    plain: { returns: PLAIN },
    ...MATHJS_FIELDS.calls,
    convertToBest: { ...PICK_UNIT, uses: () => [undefined, 'result'], returns: 'value' },
    toBest: { ...PICK_UNIT, uses: () => ['result'], returns: 'value' },
    listUnits: LIST_UNITS,
    listKinds: LIST_KINDS,
    arithmetic: { returns: 'value' },
    function: { returns: 'value', keepsPlain: true },
    evaluate: { opaque: 'the expression language has rules of its own', returns: 'value' },
    revive: { opaque: 'it reads a stored unit', returns: 'value' },
    createUnit: { returns: 'value' },
  },
  types: { Unit: 'value', module: 'module' },
  telltales: ['unit', 'to', 'toNumber', 'toNumeric', 'splitUnit', 'toBest'],
  telltaleFields: ['formatUnits'],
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
    ...each('value', 'add sub mul div', 'combine'),
    'value.toPrec': 'toPrec',
    ...each('value', 'eq same lt lte gt gte compareTo isCompatible isInverse', 'compare'),
    ...each('value', 'toBase inverse', 'derive'),
    ...QTY_FIELDS.members,
    ...ANY_MODULE,
    ...each('module', 'mulSafe divSafe', PLAIN),
    ...unknownOn('module value'),
  },
  calls: {
    module: CONSTRUCTOR,
    swiftConverter: { uses: () => ['unit', 'result'], passesNaNWith: 2 },
    aliases: { ...LIST_UNITS, uses: () => ['unit'] },
    listUnits: LIST_UNITS,
    listKinds: LIST_KINDS,
    to: { uses: () => ['result'], returns: 'value' },
    print: { uses: () => ['result'], returns: PLAIN },
    toPrec: { uses: () => ['quantity'], returns: 'value', differs: 'toPrec' },
    ...QTY_FIELDS.calls,
    combine: { uses: () => ['quantity'], returns: 'value' },
    compare: { uses: () => ['quantity'], returns: PLAIN },
    derive: { returns: 'value' },
  },
  types: { module: 'value' },
  telltales: ['Qty', 'to', 'swiftConverter', 'isCompatible', 'toPrec', 'getUnits', 'getKinds'],
  telltaleFields: ['scalar', 'baseScalar'],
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
      'value.describe': 'describe',
      'value.getUnit': 'getUnit',
      ...each('value', 'possibilities list', 'listUnits'),
      'value.measures': 'listKinds',
      'value.toBest': 'toBest',
      ...each('convert', 'from to', 'otherVersion'),
      ...each('otherChain', 'from to', 'otherVersion'),
      ...ANY_MODULE,
      // The other exports of version 3 are its measures.
      ...unknownOn(version === 2 ? 'module value' : 'value'),
    },
    calls: {
      module: version === 2 ? { returns: 'value', passesNaNWith: 1 } : { returns: 'convert' },
      convert: { returns: 'value', passesNaNWith: 1 },
      value: { returns: 'otherChain' },
      otherVersion: { opaque, writtenFor, returns: 'otherChain' },
      from: { uses: () => ['unit'], returns: 'value' },
      to: { uses: () => ['result'] },
      describe: { uses: () => ['unit'], differs: 'describe' },
      getUnit: { uses: () => ['unit'], differs: 'getUnit' },
      listUnits: LIST_UNITS,
      listKinds: LIST_KINDS,
      toBest: PICK_UNIT,
    },
    types: {},
    telltales: ['from', 'to', 'possibilities', 'measures', 'toBest'],
    telltaleFields: [],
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
  telltaleFields: [],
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
