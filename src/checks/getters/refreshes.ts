// Writes that no caller can tell from a plain read: repeating them changes nothing, and they serve the result.
import { SCRATCH_NAME } from '../../knowledge/caching.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { memo } from '../../memo.js';
import { cachesOf } from '../caches/index.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { consumersOf, isResultUnused } from '../../flow/sites/consumers.js';
import { callAt, formOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { isFollowed } from '../../flow/outside.js';
import { initialFormOf } from '../../flow/sites/products.js';
import { guardsOf, mayPrecede, testsOf } from '../../flow/guards.js';
import { namesOf } from '../../flow/fields/initial.js';
import { precedes } from '../../flow/sites/order.js';
import { ANY, covers, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { ownReturnsOf, traceOf, type Trace } from '../../flow/trace.js';
import { isPlace, valuesOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, containerOf, empties, isInside, type Write } from '../../flow/writes.js';
import { variationAt } from './costs.js';

type Getter = Implemented<Accessor>;

/** The object or slot that a write changes. */
export function changedBy(write: Write): Place {
  return containerOf(write) ?? write.place;
}

/** The writes that refill what the getter returns, or scratch storage. */
export const refreshesOf = memo((getter: Getter): ReadonlySet<Write> => {
  const trace = traceOf(getter);
  const { writes } = trace;
  // Too many to compare: whatever can be repeated gets the benefit of the doubt.
  if (writes.length > MAX_WRITES) return new Set(writes.filter(isRepeatable));
  const used = placesUsedBy(getter, trace);
  const refreshes = new Set<Write>();
  const resets: Write[] = [];
  for (const write of writes) {
    // What this read has set up itself is its own to change, in any way.
    const isReset = resets.some((reset) => hasSetUp(reset, write));
    if (isReset) refreshes.add(write);
    else if (isNamedScratch(write)) {
      refreshes.add(write);
      if (startsAfresh(write)) resets.push(write);
    } else if (
      isRepeatable(write) &&
      !usesOldValue(write, used, writes) &&
      (isUsed(write, used) || isRebuilt(write, getter))
    ) {
      refreshes.add(write);
      if (startsAfresh(write)) resets.push(write);
    }
  }
  return refreshes;
});

/** After `x = other.list`, a change to the contents of `x` is one to the other's list. */
function hasSetUp(reset: Write, write: Write): boolean {
  if (!covers(changedBy(reset), changedBy(write)) || !mayPrecede(reset, write)) return false;
  const isAlias = reset.how === 'assign' && !!reset.value && valuesOf(reset.value).some(isPlace);
  return !isAlias || (!write.container && samePlace(reset.place, write.place));
}

/** The state that the result is made of or chosen by, and that calls and other writes are given. */
function placesUsedBy(getter: Getter, trace: Trace): PlaceValue[] {
  const returns = ownReturnsOf(trace);
  const given = trace.calls
    .flatMap((call) => (isFollowed(call) ? [] : (callAt(call)?.args ?? [])))
    .filter((argument) => formOf(argument).kind !== 'function');
  const values = [...returns, ...trace.writes].flatMap(({ value }) => value ?? []);
  const tests = testsOf([...new Set([...returns, ...trace.writes].flatMap(guardsOf))]);
  return [...resultsOf(getter).filter(isPlace), ...dependenciesOf(...values, ...tests, ...given).places];
}

function isNamedScratch({ place, how }: Write): boolean {
  return how !== 'append' && namesOf(place).some((name) => SCRATCH_NAME.test(name));
}

function isRepeatable(write: Write): boolean {
  const { how, value, operation } = write;
  if (how === 'update' || how === 'append' || how === 'flip' || operation === 'sort') return false;
  if (takesOut(write) || isTakenForCopy(write)) return false;
  // `setHours(0)` keeps the rest of the date, and so destroys a part of it.
  if (/^set(?!Time$|Int|Uint|Float|Big)[A-Z]/.test(operation)) return false;
  if (value && how === 'put' && dependenciesOf(value).places.some((each) => samePlace(each, write.place))) return false;
  return !buildsOnItself(write) && !(value && dependenciesOf(value).calls.some(variationAt));
}

/** As in `return list.splice(1)` or lodash's `remove(list, isDone)`: elements leave the collection, for the caller. */
export function takesOut(write: Write): boolean {
  const { how, operation } = write;
  const removes = operation === 'splice' ? how !== 'append' : how === 'remove' && operation.startsWith('lodash');
  return how === 'take' || (removes && !isResultUnused(write));
}

/** As in `return Object.assign(this.defaults, this.given)`, which leaves the one in the other for good. */
function isTakenForCopy(write: Write): boolean {
  const { how, operation, value } = write;
  const merges = how === 'put' && /^Object\.assign$|^lodash/.test(operation);
  return merges && !isResultUnused(write) && !(value && formOf(value).kind === 'object');
}

/** After `x = …`, `clear()` or `setTime(t)`, a place has no past. */
function startsAfresh(write: Write): boolean {
  if (empties(write) || write.operation === 'setTime' || write.operation === 'fill') return true;
  return write.how === 'assign';
}

/** As in `const was = this.x; this.x = now; return now - was`: the next read sees what this one left. */
function usesOldValue(write: Write, used: readonly PlaceValue[], writes: readonly Write[]): boolean {
  const isNew = (read: PlaceValue): boolean => writes.some((each) => covers(each.place, read) && precedes(each, read));
  return used.some(
    (read) => isReplacedBy(write, read) && precedes(read, write) && !isNew(read) && !isReturnedEarly(read, write),
  );
}

/** As in `if (paused) return this.time`: the read ends there, and writes nothing further. */
function isReturnedEarly(read: Site, write: Write): boolean {
  return !read.frame.call && consumersOf(read).every((use) => use.how === 'returned' && precedes(use, write));
}

/** Whether a read shows something that a write replaces. An alias of a collection shows its new contents. */
function isReplacedBy(write: Write, read: PlaceValue): boolean {
  const container = containerOf(write);
  if (!container) return covers(write.place, read);
  if (samePlace(read, container)) return empties(write) && isCopiedBefore(read, write);
  return empties(write) ? isInside(read, container) : samePlace(read, write.place);
}

/** As in `[...list]` or `list.slice()`, and unlike `const alias = list`. */
function isCopiedBefore(read: Site, write: Write): boolean {
  return consumersOf(read).some((use) => /^(iterated|read|called|argument)$/.test(use.how) && precedes(use, write));
}

/** Whether the read goes on to use what a write has changed. */
function isUsed(write: Write, all: readonly PlaceValue[]): boolean {
  const changed = changedBy(write);
  // `this[key]` is no evidence of reading a field that is written by its name.
  const used = all.filter((read) => !ownerOf(read) || read.path[0] !== ANY || changed.path[0] === ANY);
  // The length of a list says nothing of what its elements hold.
  if (used.some((read) => covers(changed, read) || (covers(read, changed) && read.path.at(-1) !== 'length')))
    return true;
  // As in `probe.value = text; return probe.valueAsDate`, on an element that the class has made for the purpose.
  const holder: Place = { root: changed.root, path: changed.path.slice(0, -1) };
  return used.some((read) => isInside(read, holder)) && callAt(initialFormOf(holder, write))?.name === 'createElement';
}

/** Whether a collection is emptied in order to be filled again. What only a cache's fill puts in is lost for good. */
function isRebuilt(write: Write, getter: Getter): boolean {
  const refills = (later: Write): boolean =>
    later.order > write.order && covers(changedBy(write), changedBy(later)) && !empties(later);
  const { all } = cachesOf(getter);
  const isOnce = (later: Write): boolean =>
    all.some(({ stores, tested }) => stores.includes(later) && !tested.some((each) => covers(changedBy(write), each)));
  return empties(write) && traceOf(getter).writes.some((later) => refills(later) && !isOnce(later));
}
