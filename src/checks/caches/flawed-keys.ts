// Caches that compare a remembered key, version or time with the present one.
import { contains, enclosingFunction, lastName, withWrappers, type Node } from '../../model/ast.js';
import { comparedBy, sameText } from '../../flow/comparisons.js';
import type { Site } from '../../flow/frames.js';
import { testedBy, type Condition } from '../../flow/guards.js';
import { namesOf } from '../../flow/initial.js';
import { overlaps, samePlace } from '../../flow/places.js';
import { constantOf, type PlaceValue } from '../../flow/values.js';
import { usageOf, type Usage } from './assignments.js';
import type { Attempt, Flaw } from './attempts.js';
import { isResetValue, solePlaceOf, testAround } from './shapes.js';

const REMEMBERED = /last|prev|cache|seen|memo|(^|[#_])old/i;
const TIMESTAMP = /At$|stamp|last|expir|fetched|updated/i;

export function flawedKey(condition: Condition, attempt: Attempt): Flaw | undefined {
  if (attempt.refilled.length === 0) return undefined;
  if (condition.kind === 'ordered') return unstoredTime(condition, attempt);
  const [a, b] = comparedBy(condition) ?? [];
  if (!a || !b || constantOf(a) || constantOf(b)) return undefined;
  const sides = [[a, b] as const, [b, a] as const].flatMap(([key, present]) => {
    const state = solePlaceOf(key);
    return state ? { state, present } : [];
  });
  const at = testAround(condition);
  if (asksIfSame(condition)) {
    // In `if (owner && owner !== next) throw …`, an empty key gets through too.
    const mustBeSame = condition.kind === 'equal' && condition.isRequired;
    const side = mustBeSame ? sides.find((each) => isStoredOnlyIfSame(each, attempt)) : undefined;
    return side && { kind: 'inverted', at, state: side.state };
  }
  const states = sides.map(({ state }) => state);
  if (states.some((state) => isWritten(state, attempt) || isCaughtUpElsewhere(state, states))) return undefined;
  const keys = sides.filter(({ state }) => isKey(state, attempt));
  const side = keys.find(({ state }) => isRemembered(state)) ?? keys[0];
  return side && { kind: 'keyNotStored', at, state: side.state, other: side.present };
}

/** One side of a comparison taken as the remembered key, and the other as its present value. */
interface Side {
  readonly state: PlaceValue;
  readonly present: Site;
}

/** As in `if (key === this.key) { this.key = key; refresh() }`. */
function isStoredOnlyIfSame({ state, present }: Side, { trace, writes }: Attempt): boolean {
  const stores = trace.writes.filter(({ place }) => samePlace(place, state));
  return (
    stores.length > 0 && stores.every((each) => writes.includes(each) && each.value && sameText(each.value, present))
  );
}

function asksIfSame({ kind, holds, left }: Condition): boolean {
  if (kind === 'equal' || left.node.type !== 'CallExpression') return holds;
  return holds !== /differ|changed|compare/i.test(lastName(left.node.callee) ?? '');
}

function isWritten(state: PlaceValue, { trace }: Attempt): boolean {
  return trace.writes.some(({ place }) => overlaps(place, state));
}

/** State that is there to be compared, and that belongs to the cached value rather than to some other moment. */
function isKey(state: PlaceValue, { refilled }: Attempt): boolean {
  const usage = usageOf(state);
  if (!usage || (usage.initial && !isResetValue(usage.initial))) return false;
  if (!isRemembered(state) && !usage.reads.every(isCompared)) return false;
  const stores = usage.assignments.filter(({ value }) => !isResetValue(value));
  if (stores.length === 0) return usage.reach !== 'open';
  // Other code that stores the value stores the key with it, as the getter should.
  const fills = refilled
    .flatMap((each) => usageOf(each)?.assignments ?? [])
    .filter(({ value }) => !isResetValue(value));
  const fillers = new Set(fills.map(({ target }) => enclosingFunction(target)));
  return stores.some(({ target, value }) => value && fillers.has(enclosingFunction(target)));
}

function isRemembered(state: PlaceValue): boolean {
  return namesOf(state).some((name) => REMEMBERED.test(name));
}

function isCompared(read: Node): boolean {
  const { parent } = withWrappers(read);
  if (parent?.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  return parent?.type === 'CallExpression' && /equal|^is$|same/i.test(lastName(parent.callee) ?? '');
}

/** As in `endFrame() { this.seen = this.version }`: other code brings the two together. */
function isCaughtUpElsewhere(state: PlaceValue, both: readonly PlaceValue[]): boolean {
  const names = both.filter((each) => each !== state).map(({ path }) => path.at(-1));
  return usageOf(state)?.assignments.some(({ value }) => value && names.includes(lastName(value) ?? '')) ?? false;
}

/** As in `if (Date.now() - this.#fetchedAt > TTL) refresh()`, where `#fetchedAt` stays 0. */
function unstoredTime(condition: Condition, attempt: Attempt): Flaw | undefined {
  const at = testAround(condition);
  const isUnused = ({ name, reach, initial, assignments, reads }: Usage): boolean =>
    reach !== 'open' &&
    TIMESTAMP.test(name) &&
    [initial, ...assignments.map(({ value }) => value)].every(isResetValue) &&
    reads.every((read) => contains(at.node, read));
  const state = testedBy(condition).places.find((place) => {
    const usage = isWritten(place, attempt) ? undefined : usageOf(place);
    return usage && isUnused(usage);
  });
  return state && { kind: 'keyNotStored', at, state };
}
