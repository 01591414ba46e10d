/** A cache of the last few answers. Older ones go, because trees and checkers that pile up slow the collector. */
export function recent(size) {
  const known = new Map();
  return (question, answer) => {
    const key = JSON.stringify(question);
    const value = known.has(key) ? known.get(key) : answer();
    known.delete(key);
    known.set(key, value);
    if (known.size > size) known.delete(known.keys().next().value);
    return value;
  };
}
