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
  parse,
  parseDimension,
  toPolish,
  type Expression,
  type Options,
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
  const { ast, warnings, differsFrom, latin1 } = entry;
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
        actual === ast && JSON.stringify(fromPolish(ast, options)) === JSON.stringify(tree),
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
  if (warnings ?? exact)
    verdict.expect('warnings', String(warnings ?? []), () =>
      String(check(tree, options).map(({ code }) => code)),
    );
  if (differsFrom !== undefined)
    verdict.expect('differsFrom', 'false', () => String(equivalent(tree, differsFrom, options)));
  if (latin1 !== undefined) checkLatin1(entry.in ?? '', latin1, verdict);
}
