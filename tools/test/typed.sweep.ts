// The compiler's verdicts on calls to @openunits/core/typed, against those of the run time.
import * as plain from '@openunits/core';
import * as typed from '@openunits/core/typed';
import { unlessRefused } from '@openunits/core/toolkit';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { noisyText, prefixedUnits, trees } from '../../packages/core/test/arbitraries.js';
import { unitTypes } from '../unit-types.js';
import { ROOT } from '../workspace.js';

const FILE = join(ROOT, 'calls.ts');
const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
let [code, version] = ['', 0];
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, types: [], noErrorTruncation: true }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? String(version) : ''),
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(path === FILE ? code : readFileSync(path, 'utf8')),
});

const HEAD = `import * as plain from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import { bestUnit, compare, converter, equivalent, parse, quantityOf, quantitySchema, safeParse, splitUnits, toUnit, valueIn } from '@openunits/core/typed';
declare const n: number, text: string, anything: any, source: plain.Source, length: 'm' | 'ft', mixed: ('m' | 'kg')[];
declare const definitions: plain.Definitions, options: plain.ConversionOptions, branded: string & { brand: 1 };
`;

/** The compiler's message for each line, or '' where it has none. */
function messagesFor(lines: string[]) {
  [code, version] = [HEAD + lines.join(';\n'), version + 1];
  const messages = lines.map(() => '');
  for (const { start, messageText } of editor.getSemanticDiagnostics(FILE)) {
    const line = code.slice(HEAD.length, start).split('\n').length - 1;
    messages[line] += ts.flattenDiagnosticMessageText(messageText, ' ');
  }
  return messages;
}

const call = (name: string, ...texts: string[]) =>
  `${name}(${texts.map((text) => JSON.stringify(text)).join(', ')})`;

function rejected(lines: string[]) {
  return messagesFor(lines).flatMap((message, at) => (message ? [`${lines[at]}: ${message}`] : []));
}

test.each(Object.entries(unitTypes()))('%s is up to date: npm run unit-types', (path, text) => {
  expect(readFileSync(join(ROOT, path), 'utf8')).toBe(text);
});

test('the entry exports the very functions of the plain one', () => {
  expect({ ...typed }).toEqual({ ...plain });
});

test('a wrong literal is rejected in words', () => {
  const cases = Object.entries({
    "valueIn('3 m', 'metrs')": 'Unknown unit metrs',
    "converter('km/h', 'kg')": 'km/h (a velocity) does not convert to kg (a mass)',
    "toUnit('3 mph', 'm/s')": 'Write mi/h instead of mph',
    "parse('W/m/K')": 'as in W/(m K)',
    "compare('2 Nm', '2 N')": 'Nm (an energy) does not convert to N (a force)',
    "valueIn('60 rpm', 'Hz')": 'does not convert',
    "valueIn('3 kg {chem: CO2}', length)": 'does not convert',
    "valueIn('3 m', 'kg', { literal: true })": 'does not convert',
    "quantityOf(n, 'kft')": 'Unknown unit kft',
    "splitUnits('3 m', ['ft', 'lb'])": 'does not convert to lb',
    "bestUnit('3 kg', { among: ['g', 'lbs'] })": 'Write lb instead of lbs',
    "quantitySchema({ unit: 'metres' })": 'Unknown unit metres',
    "quantitySchema({ unit: 'm', max: '3 kg', read: fromEveryday })": 'does not convert to kg',
    "quantitySchema({ unit: 'm', read: fromEveryday, region: 'EU' })": '"EU"',
  });
  expect(messagesFor(cases.map(([line]) => line))).toEqual(
    cases.map(([, words]) => expect.stringContaining(words)),
  );
});

test('what cannot be judged passes', () => {
  const lines = [
    "valueIn('90 km/h', 'm/s')",
    "valueIn(text, 'kg'), valueIn('3 m', text), valueIn(source, source), valueIn(anything, branded)",
    "valueIn(parse('3 m'), 'kg'), valueIn('3 m', n ? parse('ft') : text)",
    "valueIn('3 smoot', 'm', { definitions }), valueIn('3 smoot', 'm', options)",
    "valueIn('3 smoot', 'm', { definitions: anything }), parse('smoot', { ...options })",
    'valueIn(`${n} km`, length), valueIn(`${n}km`, "m"), valueIn(`${text} km`, "s"), parse(`3 ${text}`)',
    "valueIn('4 m^0.5', 'cm^0.5'), valueIn('1 m^12', 'L^4'), valueIn('1 kkm', 'm', { literal: true })",
    "quantitySchema({ unit: 'm', min: 0, max: '100' }), quantitySchema({ unit: 'smoot', definitions })",
    "quantitySchema({ unit: 'L', max: '2 gal', read: fromEveryday, region: 'UK', strict: true })",
    "quantitySchema({ unit: 'm', read: (typed, given) => plain.parse(typed, given) })",
    '(given: plain.QuantitySchemaOptions) => quantitySchema(given)',
    "safeParse('metrs'), equivalent('m', 'kg'), bestUnit('3 m'), splitUnits('3 m', mixed)",
    '<T extends string>(unit: T) => [valueIn(`${n} ${unit}`, unit), valueIn("3 m", n ? unit : "m")]',
    "<T extends plain.Source[]>(units: T) => splitUnits('3 m', units)",
    "<T extends plain.Options>(given: T) => valueIn('3 smoot', 'm', given)",
    "const same: typeof plain.valueIn = valueIn; plain.valueIn('3 m', 'metrs')",
    `${call('converter', 'F^9 '.repeat(40), 'F^9 '.repeat(40))}, ${call('parse', `m${'/(m'.repeat(30)}${')'.repeat(30)}`)}`,
  ];
  expect(rejected(lines)).toEqual([]);
});

/** The text's base units, as the run time works them out. */
const baseOf = (text: string) =>
  unlessRefused(() => plain.format(plain.canonical(text)).replace(/^[-\d.e]+ /, ''));

test('nothing that the run time accepts is rejected', () => {
  const words = prefixedUnits.map(({ prefixes, symbol }) => prefixes.join('') + symbol);
  const letters = fc.constantFrom(...'m k d a N W A V s h K g Pa mol ^2 ^-1'.split(' '));
  const texts = [
    ...words,
    ...fc.sample(trees).flatMap((tree) => unlessRefused(() => plain.format(tree)) ?? []),
    ...fc.sample(noisyText(['N', 'W', 'eV', 'Ω', 'E', '\u00a0']), 20_000),
    ...fc.sample(fc.array(letters, { minLength: 2, maxLength: 4 }), 5000).map((at) => at.join('')),
  ];
  const lines = [...new Set(texts)].flatMap((text) => {
    const base = baseOf(text);
    return base === undefined ? [] : [call('converter', text, base)];
  });
  expect(lines.length).toBeGreaterThan(words.length + 1000);
  expect(rejected(lines)).toEqual([]);
});

test('at least nine in ten wrong dimensions are caught', () => {
  const factor = fc
    .tuple(fc.constantFrom(...prefixedUnits), fc.constantFrom('', '', '^2', '^3', '^-1', '^-2'))
    .map(([{ prefixes, symbol }, power]) => prefixes.join('') + symbol + power);
  const product = fc.array(factor, { minLength: 1, maxLength: 3 }).map((each) => each.join(' '));
  const expression = fc.oneof(
    product,
    fc.tuple(product, factor).map(([above, below]) => `2.5e3 ${above}/${below}`),
    fc.tuple(product, product).map(([above, below]) => `${above} / (${below})`),
  );
  const dimensionOf = (text: string) => plain.formatDimension(plain.dimension(text));
  const lines = fc
    .sample(fc.tuple(expression, expression), 200)
    .filter(([from, to]) => dimensionOf(from) !== dimensionOf(to))
    .map((pair) => call('converter', ...pair));
  const caught = messagesFor(lines).filter((message) => message.includes('does not convert'));
  expect(caught.length / lines.length).toBeGreaterThanOrEqual(0.9);
});

test.each([
  "valueIn('3 m', '|')",
  "plain.valueIn('3 m', '|')",
  "plain.parse('|')",
  "plain.quantitySchema({ unit: '|' })",
  "splitUnits('3 m', ['|'])",
  "import { toUnicode } from '@openunits/catalog'; toUnicode('|')",
  "import { convert } from '@openunits/calculator'; convert('3 m', '|')",
  "import { formatQuantity } from '@openunits/intl'; formatQuantity('3 m', { unit: '|' })",
  "quantitySchema({ unit: '|' })",
  "fromEveryday('3 m', { like: '|' })",
])('an editor offers units in %s', (line) => {
  [code, version] = [HEAD + line.replace('|', ''), version + 1];
  const offered = editor.getCompletionsAtPosition(FILE, HEAD.length + line.indexOf('|'), {});
  expect(offered?.entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['km', 'ft', 'km/h', 'degC']),
  );
});
