import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Names of properties that only core's own objects have. A user's minifier may not shorten them. */
const INTERNAL =
  `vocabulary spans dividing spellingMatters unitsBySpelling prefixesBySpelling whole expression peek
  atFactor mark capacity parent table library meanings names pointNames prefixNames readsAsPoint place
  placePrefixed placeStandIn placers kinds doubts doubtful key byBase candidates isPoint spelling shape
  measure runner fold expand scale group exactly clashes`.split(/\s+/);

/** A pattern for those names. Fails if one of them has become part of a public type. */
export function internalNames(folder: string): RegExp {
  const reports = readdirSync(join(folder, 'etc')).map((name) =>
    readFileSync(join(folder, 'etc', name), 'utf8'),
  );
  const names = INTERNAL.join('|');
  const member = new RegExp(`^ +(?:readonly )?(${names})\\??[:(]`, 'm').exec(reports.join('\n'));
  if (member)
    throw new Error(`"${member[1] ?? ''}" is public, and must keep its name in the bundle.`);
  return new RegExp(`^(?:${names})$`);
}
