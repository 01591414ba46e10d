import { createHash } from 'node:crypto';

/** Seeded choices. Each label has its own stream, so that adding a form or narrowing a run moves no other choice. */
export function createRandom(...labels) {
  let draws = 0;
  function below(limit) {
    const digest = createHash('sha256').update(JSON.stringify([...labels, draws++]));
    return digest.digest().readUInt32BE() % limit;
  }
  return {
    below,
    pick: (items) => (items.length > 0 ? items[below(items.length)] : undefined),
    shuffle(items) {
      const keyed = items.map((item) => ({ item, key: below(2 ** 32) }));
      return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
    },
  };
}
