import {
  canonical,
  check,
  decodeLatin1,
  dimension,
  encodeLatin1,
  equivalent,
  format,
  formatDimension,
  fromPolish,
  loadDefinitions,
  OpenUnitsError,
  parse,
  parseDimension,
  toPolish,
  valueIn,
  type Expression,
  type Options,
  type Warning,
} from '@openunits/core';
import type { Case } from './cases.js';
import type { Verdict } from './verdict.js';

export function optionsFor({ definitions }: Case): Options {
  return { definitions: definitions && loadDefinitions(definitions) };
}

export function treeFor(entry: Case, options: Options): Expression {
  return entry.in === undefined ? fromPolish(entry.ast ?? '', options) : parse(entry.in, options);
}

function checkLatin1(text: string, hex: string, verdict: Verdict): void {
  verdict.expect('latin1', hex, () =>
    Array.from(encodeLatin1(text), (byte) => byte.toString(16).padStart(2, '0')).join(''),
  );
  verdict.expect('latin1', text, () =>
    decodeLatin1(Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16))),
  );
}

/** Checks core against each field that the case has. */
export function judgeCore(entry: Case, exact: boolean, verdict: Verdict): void {
  if (entry.error !== undefined) {
    verdict.expectRefusal('error', entry.error, () => treeFor(entry, optionsFor(entry)));
    return;
  }
  const options = optionsFor(entry);
  const tree = treeFor(entry, options);
  const { ast, warnings, differsFrom, latin1, to } = entry;
  const expectText = (field: 'out' | 'canonical', written: () => Expression): void => {
    const expected = entry[field];
    if (expected === undefined) return;
    verdict.expect(
      field,
      expected,
      () => format(written(), options),
      (actual) => actual === expected || (!exact && equivalent(actual, expected, options)),
    );
  };

  if (ast !== undefined) {
    verdict.expect(
      'ast',
      ast,
      () => toPolish(tree, options),
      (actual) =>
        actual === ast &&
        JSON.stringify(fromPolish(ast, options)) === JSON.stringify({ ...tree, doubts: undefined }),
    );
  }
  expectText('out', () => tree);
  expectText('canonical', () => canonical(tree, options));
  if (entry.dimension !== undefined) {
    const expected = entry.dimension;
    verdict.expect(
      'dimension',
      expected,
      () => formatDimension(dimension(tree, options)),
      (actual) => actual === formatDimension(parseDimension(expected)),
    );
  }
  if (warnings ?? exact) {
    // A case stored before there were warnings about spelling holds without them.
    const found = check(tree, options);
    const codes = (each: readonly Warning[]): string => String(each.map(({ code }) => code));
    const expected = String(warnings ?? []);
    verdict.expect(
      'warnings',
      expected,
      () => codes(found),
      (actual) => [actual, codes(found.filter(({ reason }) => !reason))].includes(expected),
    );
  }
  if (differsFrom !== undefined)
    verdict.expect('differsFrom', 'false', () => String(equivalent(tree, differsFrom, options)));
  if (to !== undefined) {
    verdict.expect(`in ${to}`, String(entry.value ?? entry.reason), () => {
      try {
        return String(valueIn(tree, to, options));
      } catch (error) {
        if (error instanceof OpenUnitsError) return error.reason;
        throw error;
      }
    });
  }
  if (latin1 !== undefined) checkLatin1(entry.in ?? '', latin1, verdict);
}
