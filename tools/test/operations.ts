// The calls that history.properties.sweep.ts makes, as functions of plain JSON and numbers.
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { freshModules } from './fresh-modules.js';

const convert3 = configureMeasurements(allMeasures);
const converterFor = (convert) => ({
  adapt: (load) => load('convert-units').convertUnitsAdapter(convert),
  make: (value, unit) => convert(value).from(unit.replace(/^(deg|temp)/, '')),
  show: ({ val, origin }) => [val, origin.abbr],
  spoil: (native) => (native.val = 77),
});

/** For each library: its adapter, and how to make, compare and change one of its objects. */
const LIBRARIES = {
  mathjs: {
    adapt: (load) => load('mathjs').mathjsAdapter(math),
    make: (value, unit) => math.unit(value, unit.replace('temp', 'deg')),
    show: ({ value, units }) => [
      value,
      units.map(({ prefix, unit, power }) => [prefix.name, unit.name, power]),
    ],
    spoil: (native) => native.units.forEach((term) => (term.power = 7)),
  },
  'js-quantities': {
    adapt: (load) => load('js-quantities').jsQuantitiesAdapter(Qty),
    make: (value, unit) => Qty(value, unit),
    show: ({ scalar, numerator, denominator }) => [scalar, [...numerator], [...denominator]],
    spoil: (native) => (native.scalar = 77),
  },
  'convert-units 2': converterFor(convert2),
  'convert-units 3': converterFor(convert3),
};

/** A program that has just started: its own copy of the modules, and one adapter for each library. */
export function newProgram() {
  const load = freshModules();
  const adapters = {};
  return { load, adapter: (name) => (adapters[name] ??= LIBRARIES[name].adapt(load)) };
}

function shown(library, native) {
  const { show, spoil } = LIBRARIES[library];
  const content = show(native);
  spoil(native);
  return content;
}

const exported = (module, name, pick) => [
  name,
  ({ load }, call) => load(module)[name](...pick(call)),
];
const ofText = ({ text, options }) => [text, options];
const ofSource = ({ source, options }) => [source, options];
const withTarget = ({ source, target, options }) => [source, target, options];

const names = Object.keys(LIBRARIES);

/** Each takes a program and `{ text, source, value, unit, target, options }`. */
export const OPERATIONS = Object.fromEntries([
  exported('core', 'parse', ofText),
  ...['check', 'format', 'canonical', 'bestUnit'].map((name) => exported('core', name, ofSource)),
  ...['valueIn', 'toUnit', 'compare'].map((name) => exported('core', name, withTarget)),
  exported('core/toolkit', 'convertible', withTarget),
  [
    'converter',
    ({ load }, { value, unit, target, options }) =>
      load('core').converter(unit, target, options)(value),
  ],
  exported('everyday', 'fromEveryday', ofText),
  exported('everyday', 'explainEveryday', ofText),
  exported('astro', 'fromAstro', ({ value, unit, options }) => [`${value}${unit}`, 'cds', options]),
  exported('astro', 'toAstro', ({ source, options }) => [source, 'vounits', options]),
  exported('ucum', 'fromUcum', ({ value, unit }) => [`${value}.${unit}`]),
  exported('ucum', 'toUcum', ofSource),
  exported('calculator', 'convert', ({ text, target, options }) => [text, target, options]),
  ...['formatQuantity', 'preferredUnit'].map((name) => exported('intl', name, ofSource)),
  exported('intl', 'commonUnits', ({ unit, options }) => [unit, options]),
  exported('intl', 'fromLocale', ofText),
  [
    'formatQuantity in a unit',
    ({ load }, { source, target, options }) =>
      load('intl').formatQuantity(source, { ...options, unit: target }),
  ],
  [
    'intl toNative',
    ({ load }, { source, options }) => load('intl').intlAdapter().toNative(source, options),
  ],
  [
    'intl fromNative',
    ({ load }, { value, source }) => {
      const { toNative, fromNative } = load('intl').intlAdapter();
      return fromNative({ ...toNative(source), value });
    },
  ],
  // Like units cancel only in what mathjs has computed.
  [
    'mathjs fromNative of a quotient',
    ({ adapter }, { value, unit, target }) =>
      adapter('mathjs').fromNative(
        math.divide(math.unit(value, `${unit} s`), math.unit(1, target)),
      ),
  ],
  ...names.flatMap((name, at) => {
    const { make } = LIBRARIES[name];
    const other = names[at === 0 ? 1 : at - 1];
    return [
      [
        `${name} toNative`,
        ({ adapter }, { source, options }) => shown(name, adapter(name).toNative(source, options)),
      ],
      [
        `${name} fromNative`,
        ({ adapter }, { value, unit }) => adapter(name).fromNative(make(value, unit)),
      ],
      [
        `${name} migrate`,
        ({ load, adapter }, { value, unit }) =>
          shown(other, load('core').migrate(make(value, unit), adapter(name), adapter(other))),
      ],
    ];
  }),
]);
