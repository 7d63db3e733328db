// What each release offered and stored keeps working. The files in its folder stand for its
// users' programs and data, so a failure here is fixed in the product, not in them.
import { join } from 'node:path';
import { runCore } from '@openunits/conformance';
import {
  canonical,
  format,
  fromPolish,
  loadDefinitions,
  parse,
  safeParse,
  toPolish,
  type Expression,
  type Options,
} from '@openunits/core';
import Ajv from 'ajv';
import { readCases } from '../../../conformance/src/cases.js';
import { openunits } from '../../../packages/cli/test/command.js';
import { ROOT } from '../../workspace.js';
import { entriesOf, readJson, RELEASES } from './releases.js';

/** `parse` may note doubts about the text at the root, which a stored tree does without. */
const withoutDoubts = (tree: Expression) => ({ ...tree, doubts: undefined });

describe.each(RELEASES)('the API of release %s', (release) => {
  const folder = join(__dirname, release);
  const entries = entriesOf(release);
  const { results } = jest.requireActual<{ results: [string, unknown, unknown][] }>(
    join(folder, 'program.ts'),
  );

  test.each(entries)('$entry keeps its functions, classes and constants', ({ entry, values }) => {
    const exported = jest.requireActual(entry);
    expect(values.filter((name) => exported[name] === undefined)).toEqual([]);
  });

  test.each(results)('the program runs: %s', (_use, actual, expected) => {
    expect(actual).toEqual(expected);
  });
});

// The flags of the newest release include those of the releases before it.
test.each<{ command: string[]; flags: string[] }>(readJson(__dirname, '867a9d9', 'flags.json'))(
  'openunits $command keeps its flags',
  async ({ command, flags }) => {
    const { stdout } = await openunits([...command, '--help']);
    expect(stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
  },
);

describe.each(RELEASES)('data stored with release %s', (release) => {
  const folder = join(__dirname, release);

  function expectRowsToHold(file: string, options?: Options) {
    const rows = readJson(folder, file);
    expect(rows.length).toBeGreaterThan(10);
    for (const [text, written, polish, canonicalText, tree] of rows) {
      expect({
        text,
        trees: [parse(text, options), parse(written, options), fromPolish(polish, options)].map(
          withoutDoubts,
        ),
        written: format(tree, options),
        polish: toPolish(tree, options),
        canonicalText: format(canonical(tree, options), options),
      }).toEqual({
        text,
        trees: [tree, tree, tree].map(withoutDoubts),
        written,
        polish,
        canonicalText,
      });
    }
  }

  function schemaFaults(schema: string, file: string) {
    const validate = new Ajv({ strict: false }).compile(readJson(ROOT, schema));
    return validate(readJson(folder, file)) ? [] : validate.errors;
  }

  test('strings and trees keep their meaning', () => expectRowsToHold('strings.json'));

  test('a definitions file keeps its meaning', () => {
    const definitions = loadDefinitions(readJson(folder, 'definitions.json'));
    expectRowsToHold('local-strings.json', { definitions });
    expect(safeParse('cartons', { definitions }).error?.suggestions).toEqual(['carton']);
    expect(safeParse('crate_x', { definitions }).error?.code).toBe('ambiguous');
    expect(schemaFaults('definitions/definitions.schema.json', 'definitions.json')).toEqual([]);
  });

  test('a case file still passes', () => {
    const cases = readCases(readJson(folder, 'cases.json'));
    expect(runCore(cases)).toMatchObject({ failures: [], passed: cases.length });
    expect(schemaFaults('conformance/cases.schema.json', 'cases.json')).toEqual([]);
  });
});
