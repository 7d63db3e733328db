import { decodeLatin1 } from '@openunits/core';
import { escapeControls, isRecord } from '@openunits/core/toolkit';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { readCases, type Case } from './cases.js';
import { formatReport, labelOf, type Report } from './report.js';
import { runAdapter, runCore } from './run.js';
import type { Subject } from './subject.js';

const USAGE = `Usage: openunits-conformance [FILE] [--exact] [--subject MODULE] [--strict] [--json]

Runs the cases in FILE, or the standard ones, against core.
  --exact           compare "out" and "canonical" in FILE to the letter, not by meaning
  --subject MODULE  run the adapter that MODULE exports as "subject" instead
  --strict          also fail on an undeclared refusal, or a deviation with no bound
  --json            print the report as JSON`;

export function readCaseFile(path: string): readonly Case[] {
  const bytes = readFileSync(path);
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = (wide ?? isUtf8(bytes)) ? new TextDecoder(wide).decode(bytes) : decodeLatin1(bytes);
  return readCases(JSON.parse(text));
}

async function loadSubject(path: string): Promise<Subject<unknown>> {
  const module = (await import(pathToFileURL(path).href)) as Record<string, unknown>;
  // Node cannot always tell the names that a CommonJS module exports.
  const inner = isRecord(module['default']) ? module['default'] : {};
  const subject = module['subject'] ?? inner['subject'];
  if (!isRecord(subject)) throw new Error('The module does not export "subject".');
  const missing = ['createAdapter', 'measure', 'refuses'].find(
    (field) => typeof subject[field] !== 'function',
  );
  if (missing) throw new Error(`The subject has no function "${missing}".`);
  return subject as unknown as Subject<unknown>;
}

/** The report, after the lists that are too long for `formatReport`. */
function describe(report: Report): string {
  const list = (title: string, names?: readonly string[]): string[] =>
    names ? [`${title}: ${names.map(escapeControls).join(', ')}`] : [];
  return [
    ...list('Also refused', report.undeclared?.map(labelOf)),
    ...list('Not exercised', report.unexercised),
    formatReport(report),
  ].join('\n');
}

async function execute(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      exact: { type: 'boolean' },
      subject: { type: 'string' },
      strict: { type: 'boolean' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help ?? positionals.length > 1) {
    (values.help ? console.log : console.error)(USAGE);
    return values.help ? 0 : 2;
  }
  const cases = positionals[0] === undefined ? undefined : readCaseFile(positionals[0]);
  const report =
    values.subject === undefined
      ? runCore(cases, values.exact ? { exact: true } : {})
      : runAdapter(await loadSubject(values.subject), cases, { strict: values.strict });
  console.log(values.json ? JSON.stringify(report, undefined, 2) : describe(report));
  return report.failed === 0 ? 0 : 1;
}

/** Runs `openunits-conformance` as the current process. */
export function main(): void {
  execute(process.argv.slice(2)).then(
    (exitCode) => {
      process.exitCode = exitCode;
    },
    (error: unknown) => {
      console.error(
        `error: ${escapeControls(error instanceof Error ? error.message : String(error))}`,
      );
      process.exitCode = 2;
    },
  );
}
