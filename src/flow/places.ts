import type { Owner } from '../model/members.js';
import type { Variable } from '../model/source.js';

/** The value that a setter was given. */
export const INPUT = Symbol('input');

/** An element or a key that is not known. */
export const ANY = '*';

/** Where storing notifiers such as `setPropertyValue(key, v)` keep their values. */
export const KEYED_STORE = '(keyed)';

/** Where a signal keeps the value that calling it returns. */
export const SIGNAL_VALUE = '(signal)';

/** Something that outlives a call: a path from `this`, a class, an outer variable, a global or the setter's input. */
export interface Place {
  readonly root: Owner | Variable | string | typeof INPUT;
  readonly path: readonly string[];
}

/** The owner whose own state a place is. */
export function ownerOf({ root }: Place): Owner | undefined {
  return typeof root === 'object' && 'members' in root ? root : undefined;
}

export function variableAt({ root }: Place): Variable | undefined {
  return typeof root === 'object' && 'defs' in root ? root : undefined;
}

export function isInput({ root }: Place): boolean {
  return root === INPUT;
}

/** Whether `inner` is `outer` or a part of it. */
export function covers(outer: Place, inner: Place): boolean {
  return (
    outer.root === inner.root &&
    outer.path.length <= inner.path.length &&
    outer.path.every((key, index) => key === inner.path[index] || key === ANY || inner.path[index] === ANY)
  );
}

export function overlaps(a: Place, b: Place): boolean {
  return covers(a, b) || covers(b, a);
}

export function samePlace(a: Place, b: Place): boolean {
  return a.path.length === b.path.length && covers(a, b);
}

/** Whether every key of the path is known. */
export function isExact({ path }: Place): boolean {
  return !path.includes(ANY);
}

/** Whether two places are the same state, even if one was found through a subclass. */
export function sharesState(a: Place, b: Place): boolean {
  return overlaps({ ...a, root: b.root }, b);
}

/** The field of an object that a place lies in, or the key of its keyed store. */
export function fieldAt({ root, path }: Place, self: Owner | undefined): string | undefined {
  return root !== self ? undefined : path[0] === KEYED_STORE ? path.slice(0, 2).join('.') : path[0];
}
