/** Computes a function once for each object. An answer lives no longer than its key, so none can go stale. */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new WeakMap<Key, Value>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) answers.set(key, (answer = compute(key)));
    return answer as Value;
  };
}

/** Computes a function once for each pair. An answer lives as long as the first of the two. */
export function memoOfPair<Key extends object, Part, Value>(
  compute: (key: Key, part: Part) => Value,
): (key: Key, part: Part) => Value {
  const answersOf = memo<Key, Map<Part, Value>>(() => new Map());
  return (key, part) => {
    const answers = answersOf(key);
    let answer = answers.get(part);
    if (answer === undefined && !answers.has(part)) answers.set(part, (answer = compute(key, part)));
    return answer as Value;
  };
}

/** Adds to the list that a map keeps under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Keeps the first item for each key. */
export function uniqueBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  if (items.length < 2) return [...items];
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** `flatMap` for hot paths, where the built-in one is several times slower. */
export function gather<Item, Result>(items: readonly Item[], expand: (item: Item) => Result[]): Result[] {
  if (items.length === 1) return expand(items[0] as Item);
  const results: Result[] = [];
  for (const item of items) for (const result of expand(item)) results.push(result);
  return results;
}

/** Adds an item to a set, and tells whether it is new there. */
export function addNew<Item>(set: Set<Item>, item: Item): boolean {
  return set.size < set.add(item).size;
}
