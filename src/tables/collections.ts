/** The items of a list by a key, in the order in which the keys first come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The upper of the two middle values, or NaN for no values. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The share of the items that pass a test. It is 1 for no items. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 1 : items.filter(test).length / items.length;
}

/** A copy of a list, with the items of the highest score first. Ties keep their order. */
export function ranked<Item>(items: Iterable<Item>, score: (item: Item) => number): Item[] {
  const scored = [...items].map((item) => ({ item, score: score(item) }));
  return scored.sort((a, b) => b.score - a.score || 0).map(({ item }) => item);
}

/** Caches a function's result by its first argument. An object is held weakly, so that a finished reading can be freed. */
export function cached<Key, Rest extends unknown[], Result>(
  make: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const [byObject, byValue] = [new WeakMap<object, Result>(), new Map<unknown, Result>()];
  return (key, ...rest) => {
    const cache = (typeof key === "object" && key !== null ? byObject : byValue) as Map<Key, Result>;
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Result;
    const result = make(key, ...rest);
    cache.set(key, result);
    return result;
  };
}
