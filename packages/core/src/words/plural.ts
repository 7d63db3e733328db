/**
 * Splits a unit's English name after its noun: `inch of water` into `inch` and ` of water`.
 *
 * @internal
 */
export function splitAfterNoun(name: string): readonly [head: string, tail: string] {
  const [, head = name, tail = ''] =
    /^(.*?)((?:-force| of | per | at | percent$| \(|(?<=degrees?) ).*)$/.exec(name) ?? [];
  return [head, tail];
}

/**
 * The plural of a unit's English name: `US survey feet`, `degrees Celsius`, `inches of water`.
 *
 * @internal
 */
export function pluralizeEnglish(name: string): string {
  const [head, tail] = splitAfterNoun(name);
  const plural = /(?:[sxz]|foot|horsepower|candlepower|percent|mille|gravity)$/.test(head)
    ? head
        .replace(/foot$/, 'feet')
        .replace(/mass$/, 'masses')
        .replace(/radius$/, 'radii')
    : `${head.replace(/(?<=ch)$/, 'e').replace(/(?<=[rt])y$/, 'ie')}s`;
  return plural + tail;
}
