import { fromAstro, toAstro, translateAstro, validateAstro } from '@openunits/astro';
import { definitionsOf, equivalent, siValue } from '@openunits/core';
import { convertible, unlessRefused } from '@openunits/core/toolkit';
import data from '../../../definitions/astro.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const SYNTAXES = ['fits', 'ogip', 'cds', 'vounits'] as const;
const PAIRS = SYNTAXES.flatMap((from) => SYNTAXES.map((to) => [from, to] as const));
const PREFIXES = ['', 'da', 'Ki', 'Mi', ...'YZEPTGMkhdcmunpfazy'];
const UNITS = [data.known, ...Object.values(data.customary)].flatMap(Object.keys);
const WORDS = [...new Set(UNITS.flatMap((unit) => PREFIXES.map((prefix) => prefix + unit)))];
const portable = { portable: true };

/** A scale that holds π is rounded to a double, so the sizes may differ in the last digits. */
function same(a, b): boolean {
  return equivalent(a, b) || (convertible(a, b) && Math.abs(siValue(a) / siValue(b) - 1) < 1e-14);
}

function isPortable(text: string, syntax): boolean {
  const { recognised, constraints } = validateAstro(text, syntax);
  return recognised && constraints && (syntax !== 'cds' || text.split('/').length <= 2);
}

describe.each(PAIRS)('every symbol with every prefix, from %s to %s', (from, to) => {
  test('by default, it is refused or keeps its meaning', () => {
    const changed = WORDS.filter((word) => {
      const before = unlessRefused(() => fromAstro(word, from));
      const text = before && unlessRefused(() => translateAstro(word, from, to));
      if (!before || text === undefined) return false;
      const after = unlessRefused(() => fromAstro(text, to));
      return after ? !same(before, after) : validateAstro(text, to).recognised;
    });
    expect(changed).toEqual([]);
  });

  test('when portable, it is refused, or valid with the same meaning', () => {
    let written = 0;
    const faults = WORDS.flatMap((word) => [
      word,
      `${word}/(s${from === 'ogip' ? ' ' : '.'}K)`,
    ]).filter((source) => {
      const before = unlessRefused(() => fromAstro(source, from));
      const texts = [
        unlessRefused(() => translateAstro(source, from, to, portable)),
        before && unlessRefused(() => toAstro(before, to, portable)),
      ].filter((text) => text !== undefined);
      written += texts.length;
      return !texts.every((text) => isPortable(text, to) && same(fromAstro(text, to), before));
    });
    expect(faults).toEqual([]);
    expect(written).toBeGreaterThan(3000);
  });
});

describe('portable', () => {
  test.each(
    rows(`mas | fits | ogip | 10**(-3) arcsec;; cy | fits | vounits | 10**2yr;; G | fits | cds | 10-4T;; Myr | fits | ogip | 10**6 yr;; kcount | vounits | fits | 10**3 count
    mW m-2 nm-1 | fits | cds | mW.m-2.nm-1;; 10+3uarcsec/yr | cds | fits | 10**-3 arcsec a-1;; Kibyte | vounits | cds | 1024byte;; log(cy) | fits | vounits | log(10**2yr)
    m/[K]/[s] | cds | cds | m/([K].[s]);; sqrt(m2) | fits | cds | m;; %/s | cds | fits | 10**-2 s-1`),
  )('%s from %s to %s is %s', (text, from, to, expected) => {
    expect(translateAstro(text, from, to, portable)).toBe(expected);
  });

  test.each(
    rows(
      `photon/s | fits | cds;; wibble | fits | fits;; sin(deg) | ogip | fits;; log(Myr) | fits | ogip;; 'm' | vounits | vounits;; [m/[K]]/[s] | cds | cds`,
    ),
  )('%s from %s to %s is refused', (text, from, to) => {
    expect(refusal(() => translateAstro(text, from, to, portable)).code).toMatch(/^un/);
  });
});

describe('words that mean something else', () => {
  test.each(
    rows(
      `yd | fits;; mph | fits;; pct | cds;; amin | ogip;; asec | cds;; ka0 | cds;; a03 | cds;; mu0 | cds;; eps0 | cds;; 1e-3/s | cds`,
    ),
  )('%s in %s is ambiguous', (text, syntax) => {
    expect(refusal(() => fromAstro(text, syntax)).code).toBe('ambiguous');
    expect(refusal(() => translateAstro(text, syntax, 'vounits')).code).toBe('ambiguous');
  });

  test.each(
    rows(
      `kR | fits | cds;; kG | cds | fits;; mph | cds | vounits;; yd | vounits | fits;; dau | vounits | cds;; mu**0 | vounits | cds;; k'R' | vounits | cds`,
    ),
  )('%s from %s cannot pass into %s', (text, from, to) => {
    expect(refusal(() => translateAstro(text, from, to)).code).toBe('unsupported-unit');
  });

  test.each(
    rows(
      `uarcsec | fits | 1e-6 arcsec;; merg | fits | 1e-10 J;; Myr | ogip | 1e6 yr;; yd | vounits | 1e-24 d`,
    ),
  )('%s in %s stays %s', (text, syntax, meaning) => {
    expect(equivalent(fromAstro(text, syntax), meaning)).toBe(true);
  });

  test.each(SYNTAXES)('no forbidden prefix in %s hides a unit of OpenUnits', (syntax) => {
    const hidden = WORDS.filter((word) => {
      const tree = definitionsOf().unit(word) && unlessRefused(() => fromAstro(word, syntax));
      return (
        tree && !validateAstro(word, syntax).constraints && !equivalent(tree, word) && word !== 'ph'
      );
    });
    expect(hidden).toEqual([]);
  });
});
