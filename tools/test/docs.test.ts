// Runs the examples in every Markdown page.
//   ```ts            runs; each `console.log(x); // text` must print that text
//   ```console       each `$ openunits ...` runs, and must print the lines below it
//   ```json a.json   is saved under that name for the page's other examples
//   ```ts a.mts      is a module that the page's other examples can import as ./a.mjs
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { format } from 'node:util';
import ts from 'typescript';
import { run } from '../../packages/cli/src/run.js';
import { markdownPages, ROOT } from '../workspace.js';
import { blocksOf } from './blocks.js';

function transpile(code: string) {
  return ts.transpileModule(code, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    },
  }).outputText;
}

function load(specifier: string) {
  if (!/^\.\/.*\.mjs$/.test(specifier)) return jest.requireActual(specifier);
  const exports = {};
  const code = readFileSync(specifier.replace(/js$/, 'ts'), 'utf8');
  new Function('require', 'exports', transpile(code))(load, exports);
  return exports;
}

/** Runs an example, and gives the lines that it prints. */
async function outputOf(code: string) {
  const printed: string[] = [];
  const outputText = transpile(code);
  const log = (...values) => printed.push(format(...values).replace(/\s*\n\s*/g, ' '));
  await new Function('require', 'exports', 'console', `return (async () => {${outputText}})()`)(
    load,
    {},
    { log },
  );
  // An example may start work that it does not await.
  await new Promise(setImmediate);
  return printed;
}

async function runScript(code: string) {
  expect(await outputOf(code)).toEqual(
    [...code.matchAll(/console\.log\(.*\);\s*\/\/ (.*)/g)].map(([, text]) => text),
  );
}

async function runSession(session: string) {
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = step.trimEnd().split('\n');
    const [program, ...args] = [...command.replace(/^npx /, '').matchAll(/'([^']*)'|(\S+)/g)].map(
      ([, quoted, bare]) => quoted ?? bare,
    );
    expect(program).toBe('openunits');
    const output = new PassThrough();
    let printed = '';
    output.on('data', (chunk) => (printed += chunk));
    await run(args, { stdin: Readable.from([]), stdout: output, stderr: output });
    expect(`${command}\n${printed.trimEnd()}`).toBe([command, ...expected].join('\n'));
  }
}

function proseOf(page: string) {
  return readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');
}

/** A page's links within the repository: each file as a path from the root, and any `#anchor`. */
function linksOf(page: string) {
  const links = proseOf(page)
    .replace(/`.*?`/g, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].map(([, path, anchor]) => ({
    file: path ? join(page, '..', path) : page,
    anchor,
  }));
}

/** The anchors that GitHub gives a page's headings: "Show: `format`" becomes `show-format`. */
function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test("the README's first command prints what the README shows", async () => {
  const blocks = blocksOf('README.md');
  const first = blocks.findIndex(({ language }) => language === 'sh');
  expect(blocks[first].code).toBe('npm ci && node examples/bridge.mjs\n');
  const printed = await outputOf(readFileSync(join(ROOT, 'examples/bridge.mjs'), 'utf8'));
  expect(printed).toEqual(blocks[first + 1].code.trimEnd().split('\n'));
});

test('the heat pump example prints right, readable strings', async () => {
  // By hand: 95 degF is 308.15 K, 0.45 × 308.15 / 40 = 3.4667, and 2 kW for 2160 h is 4320 kW h.
  expect(await outputOf(readFileSync(join(ROOT, 'examples/heat-pump.mjs'), 'utf8'))).toEqual([
    'lift = supply - outside: 40 delta_degC',
    'cop = quality * (supply to K) / lift: 3.467',
    'heat = cop * power: 6.933 kW',
    'energy = power * time: 4320 kW h',
    'cost = energy * price * (1 + tax): 1542 {currency: EUR}',
    'emissions = energy * carbon: 1.642 t {chem: CO2}',
    expect.stringContaining('convert it to K'),
  ]);
});

test('the README links every page of the manual', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  const manual = markdownPages().filter((page) => page.startsWith('docs'));
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});

describe.each(markdownPages())('%s', (page) => {
  const blocks = blocksOf(page);
  let folder: string;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'openunits-docs-'));
    for (const { name, code } of blocks) if (name) writeFileSync(join(folder, name), code);
    process.chdir(folder);
  });

  afterAll(() => {
    process.chdir(ROOT);
    rmSync(folder, { recursive: true });
  });

  test('links lead to files and headings that exist', () => {
    const broken = linksOf(page).filter(
      ({ file, anchor }) =>
        !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });

  blocks.forEach(({ language, name, code }, index) => {
    if (language === 'ts' && !name)
      test(`example ${index + 1} prints what it says`, () => runScript(code));
    if (language === 'console')
      test(`commands ${index + 1} print what they say`, () => runSession(code));
  });
});
