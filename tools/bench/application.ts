// A made-up application for the benchmark of `scan`. Like a real one, it has many different strings,
// calls that look like a unit library's, and a few files that do use one.

const NOUNS =
  'account battery chart depth engine filter gauge heading invoice journey layer marker note order panel route sensor tank user vessel'.split(
    ' ',
  );
const VERBS = 'load save update remove select refresh check reset'.split(' ');

const UNITS = `import Qty from 'js-quantities';
export const toKnots = Qty.swiftConverter('m/s', 'kn');
export const mass = (value: number, unit: string) => Qty(value, unit).to('kg').scalar;
`;

/** Once a quantity is handed on, any `x.add(y)` in any file may be a call of the library. */
const HANDED_ON = "export const store = (value: number) => keep(Qty(value, 'kg'));";

function nounOf(index: number): string {
  return NOUNS[index % NOUNS.length] ?? '';
}

/** Method `at` of service `index`. Some of its strings stand nowhere else. */
function method(index: number, at: number): string {
  const noun = nounOf(index + at);
  const verb = VERBS[at % VERBS.length] ?? '';
  const key = `${noun}${index}`;
  return `
  /** Will ${verb} each ${noun} that has changed, and tells the listeners. */
  async ${verb}${at}(items: readonly Item[], options: Options = {}): Promise<Item[]> {
    const { limit = ${20 + at}, order = 'ascending' } = options;
    const changed = items.filter((item) => item.updated > this.since && item.state !== 'hidden');
    if (changed.length > limit) {
      this.log.warn(\`Too many: \${changed.length}\`, { source: '${key}', level: ${at} });
      return [];
    }
    try {
      for (const item of changed) {
        const response = await this.client.post('/api/${key}/${verb}', { id: item.id, order });
        this.cache.set(item.id, { ...item, ...response.body, updated: Date.now() });
      }
    } catch (error) {
      throw new Error('Could not ${verb} the ${noun}', { cause: error });
    }
    return changed.sort((a, b) => (order === 'ascending' ? a.rank - b.rank : b.rank - a.rank));
  }
`;
}

function service(index: number): string {
  const usesUnits = index % 40 === 0;
  const methods = Array.from({ length: 2 + (index % 11) }, (_, at) => method(index, at));
  const extras = [
    usesUnits
      ? "weigh(value: number) { return [Qty(value, 'lb').to('kg').scalar, mass(value, 'ton')]; }"
      : '',
    index % 7 === 0 ? 'watch(id: string) { this.watched.add(id); }' : '',
    index % 20 === 0 ? 'list() { return Array.from(this.watched, (id) => id.toString(16)); }' : '',
  ];
  return `import { Injectable } from '@angular/core';
import type { Item, Options } from '../model.js';
import { Service${index >> 1} as Parent } from './service${index >> 1}.js';
${usesUnits ? "import Qty from 'js-quantities'; import { mass } from '../units.js';" : ''}

@Injectable({ providedIn: 'root' })
export class Service${index} {
  private readonly cache = new Map<string, Item>();
  private readonly watched = new Set<string>();
  constructor(private readonly parent: Parent) {}
${methods.join('')}
  ${extras.join('\n  ')}
}
`;
}

/** The text of each file, by its path. */
export function application(size: number, handsOn: boolean): Map<string, string> {
  return new Map([
    ['units.ts', handsOn ? UNITS + HANDED_ON : UNITS],
    ...Array.from({ length: size - 1 }, (_, index): [string, string] => [
      `services/service${index}.ts`,
      service(index),
    ]),
  ]);
}
