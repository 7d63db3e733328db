type Table<Row> = Readonly<Record<string, Row>>;

/** A table as a map, so that a user's word such as `constructor` finds nothing inherited. */
export function mapOf<Row>(table: Table<Row>): ReadonlyMap<string, Row> {
  return new Map(Object.entries(table));
}

/** The same for one look-up. */
export function rowOf<Row>(table: Table<Row>, key: string): Row | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The values that stand under each key, in their order. */
export function groupBy<Key, Value>(pairs: Iterable<readonly [Key, Value]>): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const [key, value] of pairs) groups.set(key, [...(groups.get(key) ?? []), value]);
  return groups;
}

/** One item for each key. */
export function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
