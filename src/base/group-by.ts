/** The items of each key, with the keys in the order of their first items. */
export function groupByKey<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Items with the same key together, in the order of each group's first. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  return [...groupByKey(items, keyOf).values()];
}
