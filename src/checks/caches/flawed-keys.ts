// Caches that compare a remembered key, version or time with the present one.
import { comparedBy } from '../../flow/sites/comparisons.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { callAt, formOf, isSameValue } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { testedBy, type Condition } from '../../flow/guards.js';
import { namesOf } from '../../flow/fields/initial.js';
import { overlaps, samePlace } from '../../flow/places.js';
import { placeRead } from '../../flow/stores.js';
import { constantOf, type PlaceValue } from '../../flow/values.js';
import { usageOf, type Usage } from '../../flow/fields/usage.js';
import type { Flaw, GetterMemo } from './getter-memos.js';
import { testAround, truthOf } from '../../flow/memos/tests.js';
import { isInSameFunction, isPartOf } from '../../flow/sites/routes.js';

const REMEMBERED = /last|prev|cache|seen|memo|(^|[#_])old/i;
const TIMESTAMP = /At$|stamp|last|expir|fetched|updated/i;

export function flawedKey(condition: Condition, cache: GetterMemo): Flaw | undefined {
  if (cache.refilled.length === 0) return undefined;
  if (condition.kind === 'ordered') return unstoredTime(condition, cache);
  const [a, b] = comparedBy(condition) ?? [];
  if (!a || !b || constantOf(a) || constantOf(b)) return undefined;
  const sides = [[a, b] as const, [b, a] as const].flatMap(([key, present]) => {
    const state = placeRead(key);
    return state ? { state, present } : [];
  });
  const at = testAround(condition);
  if (asksIfSame(condition)) {
    // In `if (owner && owner !== next) throw …`, an empty key gets through too.
    const mustBeSame = condition.kind === 'equal' && condition.isRequired;
    const side = mustBeSame ? sides.find((each) => isStoredOnlyIfSame(each, cache)) : undefined;
    return side && { kind: 'inverted', at, state: side.state };
  }
  const states = sides.map(({ state }) => state);
  if (states.some((state) => isWritten(state, cache) || isCaughtUpElsewhere(state, states))) return undefined;
  const keys = sides.filter(({ state }) => isKey(state, cache));
  const side = keys.find(({ state }) => isRemembered(state)) ?? keys[0];
  return side && { kind: 'keyNotStored', at, state: side.state, other: side.present };
}

/** One side of a comparison taken as the remembered key, and the other as its present value. */
interface Side {
  readonly state: PlaceValue;
  readonly present: Site;
}

/** As in `if (key === this.key) { this.key = key; refresh() }`. */
function isStoredOnlyIfSame({ state, present }: Side, { trace, writes }: GetterMemo): boolean {
  const stores = trace.writes.filter(({ place }) => samePlace(place, state));
  return (
    stores.length > 0 && stores.every((each) => writes.includes(each) && each.value && isSameValue(each.value, present))
  );
}

function asksIfSame({ kind, holds, left }: Condition): boolean {
  const name = kind === 'equal' ? '' : (callAt(left)?.name ?? '');
  return holds !== /differ|changed|compare/i.test(name);
}

function isWritten(state: PlaceValue, { trace }: GetterMemo): boolean {
  return trace.writes.some(({ place }) => overlaps(place, state));
}

/** State that is there to be compared, and that belongs to the cached value rather than to some other moment. */
function isKey(state: PlaceValue, { refilled }: GetterMemo): boolean {
  const usage = usageOf(state);
  if (!usage || (usage.initial && !isResetValue(usage.initial))) return false;
  if (!isRemembered(state) && !usage.reads.every(isCompared)) return false;
  const stores = usage.assignments.filter(({ value }) => !isResetValue(value));
  if (stores.length === 0) return usage.reach !== 'open';
  // Other code that stores the value stores the key with it, as the getter should.
  const fills = refilled
    .flatMap((each) => usageOf(each)?.assignments ?? [])
    .filter(({ value }) => !isResetValue(value));
  return stores.some((store) => store.value && fills.some((fill) => isInSameFunction(fill, store)));
}

function isRemembered(state: PlaceValue): boolean {
  return namesOf(state).some((name) => REMEMBERED.test(name));
}

function isCompared(read: Site): boolean {
  return consumersOf(read).every((consumer) => {
    const form = formOf(consumer);
    if (form.kind === 'call') return consumer.how === 'argument' && /equal|^is$|same/i.test(form.name);
    return form.kind === 'operation' && /^[!=]==?$/.test(form.operator);
  });
}

/** Whether an expression is a value that state is reset to: a constant, `NaN` or `-Infinity`. */
function isResetValue(value: Site | undefined): boolean {
  const form = value && formOf(value);
  if (form?.kind === 'operation' && form.operator === '-') return form.operands.every(isResetValue);
  return truthOf(value) !== undefined || /^(NaN|Infinity)$/.test(lastNameAt(value));
}

function lastNameAt(site: Site | undefined): string {
  const form = site && formOf(site);
  return form?.kind === 'name' ? form.name : form?.kind === 'member' ? form.key : '';
}

/** As in `endFrame() { this.seen = this.version }`: other code brings the two together. */
function isCaughtUpElsewhere(state: PlaceValue, both: readonly PlaceValue[]): boolean {
  const names = both.filter((each) => each !== state).map(({ path }) => path.at(-1));
  return usageOf(state)?.assignments.some(({ value }) => names.includes(lastNameAt(value))) ?? false;
}

/** As in `if (Date.now() - this.#fetchedAt > TTL) refresh()`, where `#fetchedAt` stays 0. */
function unstoredTime(condition: Condition, cache: GetterMemo): Flaw | undefined {
  const at = testAround(condition);
  const isUnused = ({ name, reach, initial, assignments, reads }: Usage): boolean =>
    reach !== 'open' &&
    TIMESTAMP.test(name) &&
    [initial, ...assignments.map(({ value }) => value)].every(isResetValue) &&
    reads.every((read) => isPartOf(read, at));
  const state = testedBy(condition).places.find((place) => {
    const usage = isWritten(place, cache) ? undefined : usageOf(place);
    return usage && isUnused(usage);
  });
  return state && { kind: 'keyNotStored', at, state };
}
