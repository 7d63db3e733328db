import {
  toLinkedData,
  type LinkedDataFormat,
  type LinkedDataTables,
} from '@openunits/catalog/linked-data';
import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readText } from '../io/decode.js';
import { linesOf } from '../io/lines.js';
import { jsonLine } from '../io/messages.js';
import { Report } from '../io/report.js';
import { readRecords } from '../io/table.js';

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

async function readTables(
  { si, prefixes, exponents, mappings, lang }: LinkedDataFlags,
  { streams }: Context,
): Promise<LinkedDataTables> {
  const label = `label_${lang}`;
  const read = async (
    path: string | undefined,
    required: readonly [string, ...string[]],
    optional: readonly string[] = [],
  ): Promise<string[][] | undefined> => {
    if (path === undefined) return undefined;
    try {
      return await readRecords(readText(path, streams.stdin), required, optional);
    } catch (error) {
      throw error instanceof Failure && !error.message.includes(path)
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
  const badPower = exponentRows?.find(([power = '']) => !/^\d+$/.test(power))?.[0];
  if (badPower !== undefined)
    throw new Failure(
      `${exponents ?? ''}: the power ${quote(badPower)} is not a whole number.`,
      EXIT_REFUSED,
    );
  return {
    units:
      unitRows &&
      new Map(
        unitRows.map(([code = '', name = '', siSymbol, synonyms, definition, equivalents]) => [
          code,
          {
            label: name,
            siSymbol,
            definition,
            synonyms: list(synonyms),
            equivalents: list(equivalents),
          },
        ]),
      ),
    prefixes: prefixRows && new Map(prefixRows.map(([symbol = '', name = '']) => [symbol, name])),
    exponents:
      exponentRows && new Map(exponentRows.map(([power, name = '']) => [Number(power), name])),
    mappings: mappingRows?.map(([code = '', iri = '']) => ({ code, iri })),
  };
}

export async function linkedDataCommand(
  path: string | undefined,
  flags: LinkedDataFlags,
  context: Context,
): Promise<number> {
  const { stdin, stdout, stderr } = context.streams;
  const tables = await readTables(flags, context);
  const rows: { line: number; code: string }[] = [];
  let line = 0;
  for await (const batch of linesOf(readText(path, stdin))) {
    rows.push(
      ...batch
        .map((text) => ({ line: ++line, code: text.trim() }))
        .filter(({ code }) => code !== ''),
    );
  }

  const report = new Report(stderr, false);
  const onRefused = (error: OpenUnitsError, index: number): void => {
    report.refuse(rows[index]?.line ?? 0, rows[index]?.code ?? '', error);
  };
  try {
    const format = flags.format ?? (context.json ? 'json-ld' : 'ttl');
    const output = toLinkedData(
      rows.map(({ code }) => code),
      { ...flags, format, tables, onRefused },
    );
    for (let count = report.refused; count < rows.length; count++) report.accept();
    report.finish();
    if (flags.strict && report.refused > 0) return EXIT_REFUSED;
    stdout.write(
      context.json && format === 'json-ld' ? jsonLine(JSON.parse(output) as object) : output,
    );
    return 0;
  } catch (error) {
    // Faults in the codes went to the report, so this one is in a flag.
    throw error instanceof OpenUnitsError ? new Failure(error.message, EXIT_USAGE) : error;
  }
}
