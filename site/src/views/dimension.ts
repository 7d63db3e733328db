import type { Dimension, DimensionSymbol } from '@openunits/core';
import { element, type Child } from '../dom.js';

const BASES: Readonly<Record<DimensionSymbol, string>> = {
  M: 'mass',
  L: 'length',
  T: 'time',
  I: 'current',
  Θ: 'temperature',
  N: 'amount of substance',
  J: 'luminous intensity',
  Ch: 'chemical',
  C: 'currency',
};

const POWERS: Readonly<Record<number, string>> = { 1: '', 2: ' squared', 3: ' cubed' };

const MOST_NAMES = 3;

type Power = readonly [DimensionSymbol, number];

function inWords(powers: readonly Power[]): string {
  const side = (sign: number): string[] =>
    powers
      .filter(([, power]) => power * sign > 0)
      .map(([base, power]) => BASES[base] + (POWERS[power * sign] ?? ` to the ${power * sign}`));
  return [side(1).join(' times '), ...side(-1)].join(' per ').trim();
}

/** The letters, the same in words, and the first few `quantities` unless the words name one. */
export function dimensionView(dimension: Dimension, quantities: readonly string[]): Child[] {
  const powers = Object.entries(dimension) as Power[];
  const letters = powers.flatMap(([base, power]) => [
    base,
    power !== 1 && element('sup', '', String(power).replace('-', '−')),
    ' ',
  ]);
  const words = inWords(powers) || 'none';
  const names = quantities.slice(0, MOST_NAMES);
  return [
    powers.length > 0 && element('span', 'letters', ...letters),
    names.length > 0 && !quantities.includes(words) ? `${words} (${names.join(', ')})` : words,
  ];
}
