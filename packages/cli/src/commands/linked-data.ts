import {
  toLinkedData,
  type LinkedDataFormat,
  type LinkedDataTables,
} from '@openunits/catalog/linked-data';
import { OpenUnitsError } from '@openunits/core';
import { linesOf, restated } from '@openunits/core/internal';
import { quote } from '@openunits/core/toolkit';
import { readColumns, type ColumnValues } from '@openunits/tables';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure, FileFailure, tableFailure } from '../failure.js';
import { GUESSED_ENCODING, readText, type EncodingFacts } from '../io/decode.js';
import { MOST_LINES_LISTED, Report } from '../io/report.js';

export interface LinkedDataFlags {
  readonly si?: string;
  readonly prefixes?: string;
  readonly exponents?: string;
  readonly mappings?: string;
  readonly baseIri?: string;
  readonly excludeMappings?: boolean;
  readonly format?: LinkedDataFormat;
  readonly lang: string;
  readonly strict: boolean;
}

/** The limit on distinct codes, since the whole document is built in memory. */
const MOST_CODES = 50_000;

/** The first lines on which a code occurs, and how often it occurs in all. */
interface Places {
  readonly lines: number[];
  count: number;
}

/** The tables, with the line of each mapping. */
interface Tables extends LinkedDataTables {
  readonly mappings: readonly { code: string; iri: string; line: number }[] | undefined;
}

async function readTables(
  { si, prefixes, exponents, mappings, lang }: LinkedDataFlags,
  { streams, inputEncoding }: Context,
  report: Report,
): Promise<Tables> {
  const label = `label_${lang}`;
  const read = async (
    path: string | undefined,
    required: readonly [string, ...string[]],
    optional: readonly string[] = [],
  ): Promise<ColumnValues[] | undefined> => {
    if (path === undefined) return undefined;
    try {
      const facts: EncodingFacts = {};
      const chunks = readText(path, streams.stdin, inputEncoding, { facts, prefersUnicode: true });
      const rows = await readColumns(chunks, required, optional);
      if (facts.guessed) report.note(`${path}: ${GUESSED_ENCODING}`);
      return rows;
    } catch (cause) {
      const error = tableFailure(cause);
      throw error instanceof Failure && !(error instanceof FileFailure)
        ? new Failure(`${path}: ${error.message}`, error.exitCode)
        : error;
    }
  };
  const list = (cell = ''): string[] =>
    cell
      .split('|')
      .map((item) => item.trim())
      .filter((item) => item !== '');
  const unitRows = await read(
    si,
    ['UCUM_symbol', label],
    ['SI_symbol', `exact_synonym_${lang}`, `definition_${lang}`, 'equivalent_UCUM_code'],
  );
  const [prefixRows, exponentRows, mappingRows] = [
    await read(prefixes, ['symbol', label]),
    await read(exponents, ['power', label]),
    await read(mappings, ['UCUM', 'IRI']),
  ];
  const badPower = exponentRows?.find(({ cells: [power = ''] }) => !/^\d+$/.test(power));
  if (badPower !== undefined)
    throw new Failure(
      `${exponents ?? ''}: Line ${badPower.line}: The power ${quote(badPower.cells[0] ?? '')} is not a whole number.`,
      EXIT_REFUSED,
    );
  return {
    units:
      unitRows &&
      new Map(
        unitRows.map(
          ({ cells: [code = '', name = '', siSymbol, synonyms, definition, equivalents] }) => [
            code,
            {
              label: name,
              siSymbol,
              definition,
              synonyms: list(synonyms),
              equivalents: list(equivalents),
            },
          ],
        ),
      ),
    prefixes:
      prefixRows &&
      new Map(prefixRows.map(({ cells: [symbol = '', name = ''] }) => [symbol, name])),
    exponents:
      exponentRows &&
      new Map(exponentRows.map(({ cells: [power, name = ''] }) => [Number(power), name])),
    mappings: mappingRows?.map(({ cells: [code = '', iri = ''], line }) => ({ code, iri, line })),
  };
}

async function readCodes(chunks: AsyncIterable<string>): Promise<Map<string, Places>> {
  const codes = new Map<string, Places>();
  let line = 0;
  for await (const batch of linesOf(chunks))
    for (const text of batch) {
      const code = text.trim();
      line++;
      if (code === '') continue;
      const places = codes.get(code) ?? { lines: [], count: 0 };
      if (places.count++ < MOST_LINES_LISTED) places.lines.push(line);
      codes.set(code, places);
      if (codes.size > MOST_CODES)
        throw new Failure(
          `Line ${line}: One document holds at most ${MOST_CODES} different codes. Split the list.`,
          EXIT_REFUSED,
          'limit',
        );
    }
  return codes;
}

/** Joins indented JSON into one line. A regex needs far less memory than parsing it again. */
function oneLine(json: string): string {
  return `${json.replace(/\n *(?:("(?:[^"\\]|\\.)*":) )?/g, '$1')}\n`;
}

export async function linkedDataCommand(
  path: string | undefined,
  flags: LinkedDataFlags,
  context: Context,
): Promise<number> {
  const { stdin, stdout, stderr } = context.streams;
  const report = new Report(stderr, false);
  const tables = await readTables(flags, context, report);
  const places = await readCodes(readText(path, stdin, context.inputEncoding));
  const codes = [...places.keys()];
  const onRefused = (error: OpenUnitsError, index: number): void => {
    const code = codes[index] ?? '';
    const mapping =
      error.reason === 'bad-option' && tables.mappings?.find((each) => each === error.cause);
    const blamed = mapping
      ? restated(error, {
          problem: `In ${flags.mappings ?? ''}, line ${mapping.line}: ${error.problem}`,
          reason: error.code,
        })
      : error;
    const { lines = [], count = 0 } = places.get(code) ?? {};
    for (let repeat = 0; repeat < count; repeat++) report.refuse(lines[repeat] ?? 0, code, blamed);
  };
  try {
    const format = flags.format ?? (context.json ? 'json-ld' : 'ttl');
    const output = toLinkedData(codes, { ...flags, format, tables, onRefused });
    const total = [...places.values()].reduce((sum, { count }) => sum + count, 0);
    for (let count = report.refused; count < total; count++) report.accept();
    report.finish();
    if (flags.strict && report.refused > 0) return EXIT_REFUSED;
    stdout.write(context.json && format === 'json-ld' ? oneLine(output) : output);
    return 0;
  } catch (error) {
    // Errors in the codes went to `onRefused`, so this one comes from a flag.
    throw error instanceof OpenUnitsError ? new Failure(error.message, EXIT_USAGE) : error;
  }
}
