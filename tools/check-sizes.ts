// Compares the size and dimension of every unit and prefix with GNU units.
import { canonical, definitionsOf, format, siValue } from '@openunits/core';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { EXTENDED_GNU_NAMES, GNU_NAMES, MEASURED, TOLERANCES } from './gnu-units.js';

interface ExtendedUnit {
  readonly unit: string;
  readonly name: string;
  readonly definition: string;
  /** Where the size comes from, if GNU units has no counterpart. */
  readonly 'x-source'?: string;
}

/** How many `want` make one `have`, by GNU units; NaN if their dimensions differ. */
function gnuRatio(have: string, want: string): number {
  const env = { ...process.env, UNITS_ENGLISH: 'US', LC_ALL: 'C' };
  const { stdout } = spawnSync('units', ['--terse', '--strict', '--digits', '15', have, want], {
    encoding: 'utf8',
    env,
  });
  return /^[\d.e+-]+\n$/.test(stdout) ? Number(stdout) : NaN;
}

/** How many of `ours`, which is standard text, make one of GNU units' `theirs`. */
function sizeRatio(theirs: string, ours: string): number {
  // Dividing by a second makes a temperature an interval, as GNU units takes degC.
  const size = format(canonical(`s^-1 ${ours}`))
    .replace(/\brad\^2\b/, 'sr')
    .replace(/\brad\b/, 'radian')
    .replace('{photon}', '1');
  return gnuRatio(`(${theirs})/s`, size);
}

function main(): number {
  if (spawnSync('units', ['--version']).error) {
    console.log('GNU units (Debian package "units") is not installed, so no size was checked.');
    return 0;
  }
  const { units, prefixes } = definitionsOf();
  const linear = units.filter(({ logarithmic }) => !logarithmic);
  const faults: string[] = [];
  const compare = (label: string, ratio: number): void => {
    if (!(Math.abs(ratio - 1) <= (TOLERANCES[label] ?? (MEASURED.test(label) ? 5e-7 : 1e-13))))
      faults.push(`${label}: GNU units has ${ratio} times our size`);
  };
  for (const { symbol } of linear) compare(symbol, sizeRatio(GNU_NAMES[symbol] ?? symbol, symbol));
  const { additional } = JSON.parse(readFileSync('definitions/extended.json', 'utf8')) as {
    additional: ExtendedUnit[];
  };
  const extended = additional.filter((unit) => unit['x-source'] === undefined);
  for (const { unit, name, definition } of extended)
    compare(
      unit,
      sizeRatio(EXTENDED_GNU_NAMES[unit] ?? name.replace(/\W/g, '').toLowerCase(), definition),
    );
  for (const { symbol, offset } of linear.filter((unit) => unit.offset !== 0)) {
    compare(
      `${symbol} offset ${offset}`,
      gnuRatio(`temp${symbol.slice(-1)}(10)`, `${siValue(`10 ${symbol}`)} K`),
    );
  }
  for (const { symbol, name, binary } of prefixes) {
    compare(
      name,
      gnuRatio(`${GNU_NAMES[name] ?? name}bit`, `${siValue(symbol + (binary ? 'bit' : 'm'))} bit`),
    );
  }
  console.log(
    [
      ...faults,
      `${linear.length} units, ${extended.length} of ${additional.length} extended units and ${prefixes.length} prefixes checked, ${faults.length} differ.`,
    ].join('\n'),
  );
  return faults.length === 0 ? 0 : 1;
}

process.exitCode = main();
