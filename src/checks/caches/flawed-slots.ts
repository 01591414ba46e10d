// Caches that are filled when their own slot is empty.
import { backingFieldNames } from '../../knowledge/conventions.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { formOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { conditionsOf, type Condition } from '../../flow/guards.js';
import { ANY, overlaps, samePlace } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { constantOf, isNullish, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { isWrittenBlindly, usageOf, type Assigned, type Usage } from '../../flow/fields/usage.js';
import type { Flaw, GetterMemo } from './getter-memos.js';
import { isStrictTest, stateTestOf, testAround, truthOf, type StateTest } from '../../flow/memos/tests.js';
import { isInSameFunction, isPartOf } from '../../flow/sites/routes.js';

export function flawedSlot(condition: Condition, cache: GetterMemo): Flaw | undefined {
  const test = stateTestOf(condition);
  if (!test) return undefined;
  const [at, state] = [testAround(condition), test.place];
  if (test.isSet) return isInverted(test, cache) ? { kind: 'inverted', at, state } : undefined;
  if (cache.trace.writes.some(({ place }) => overlaps(place, state))) {
    const other = otherSentinelOf(condition, state, cache);
    return other && { kind: 'wrongSentinel', at, state, other };
  }
  // With another test beside it, or a setter, an empty field may be an option that was not given.
  if (conditionsOf(cache.guard).length > 1 || cache.getter.member.setter) return undefined;
  const stray = cache.writes.find((write) => isFill(write) && isMeantFor(state, write, cache));
  if (stray) return { kind: 'wrongSlot', at, state, other: stray.place };
  return isNeverFilled(state, cache) ? { kind: 'neverFilled', at, state } : undefined;
}

export function isFill(write: Write): boolean {
  const { how, value, operation } = write;
  return (how === 'assign' || operation === 'set') && !!value && !constantOf(value) && !buildsOnItself(write);
}

export function isReturned(place: PlaceValue, { returned }: GetterMemo): boolean {
  return returned.some((each) => samePlace(each, place));
}

/** A usage without the assignments that the guarded code makes. */
function apartFrom(writes: readonly Write[], usage: Usage): Usage {
  const isElsewhere = (use: Site): boolean => !writes.some((write) => isPartOf(use, write));
  const assignments = usage.assignments.filter(isElsewhere);
  return { ...usage, assignments, reads: usage.reads.filter(isElsewhere) };
}

/** As in `if (this.x) this.x = compute()`, where nothing else fills `x`, so that this never does. */
function isInverted({ place, isEntry }: StateTest, cache: GetterMemo): boolean {
  const fills = cache.trace.writes.filter((write) => samePlace(write.place, place));
  if (fills.length === 0 || !fills.every((write) => cache.writes.includes(write) && isFill(write))) return false;
  const usage = isReturned(place, cache) && usageOf(isEntry ? { ...place, path: place.path.slice(0, -1) } : place);
  return !!usage && (isEntry ? hasNoEntries : staysEmpty)(apartFrom(fills, usage));
}

function hasNoEntries({ initial, assignments, reads }: Usage): boolean {
  return isNewAndEmpty(initial) && assignments.every(({ value }) => isNewAndEmpty(value)) && !reads.some(mayFill);
}

function isNewAndEmpty(value: Site | undefined): boolean {
  const form = value && formOf(value);
  return form?.kind === 'call' ? form.isNew && form.args.length === 0 : form?.kind === 'object' && !form.entries[0];
}

/** Whether a use of a collection may put something into it. */
function mayFill(read: Site): boolean {
  return consumersOf(read).some((consumer) => {
    if (consumer.how === 'called') return /^(set|add|push|unshift|splice)$/.test(consumer.key ?? '');
    return consumer.how !== 'read' && consumer.how !== 'operand';
  });
}

/** Whether nothing but a reset is ever assigned. */
function staysEmpty({ initial, assignments }: Usage): boolean {
  return (!initial || truthOf(initial) === false) && assignments.every(({ value }) => truthOf(value) === false);
}

/** The `null` that a slot is emptied with, where its test waits for `undefined`, or the other way round. */
function otherSentinelOf(condition: Condition, slot: PlaceValue, cache: GetterMemo): 'null' | 'undefined' | undefined {
  const { left, right } = condition;
  if (!right || !isStrictTest(condition)) return undefined;
  const awaited = (constantOf(right) ?? constantOf(left))?.value;
  if (typeof awaited === 'boolean' || typeof awaited === 'number') return undefined;
  const fills = cache.writes.filter((write) => samePlace(write.place, slot));
  if (!fills.some(isFill) || !isReturned(slot, cache) || conditionsOf(cache.guard).length > 1) return undefined;
  const usage = usageOf(slot);
  if (!usage || usage.reach === 'open') return undefined;
  const { initial, assignments } = apartFrom(fills, usage);
  const awaitsNull = awaited === null;
  const isOther = (value: Site | undefined): boolean =>
    !!value && isNullish(value) && (constantOf(value)?.value === null) !== awaitsNull;
  // Without an initialiser it starts as `undefined`.
  const startsAsOther = initial ? isOther(initial) : awaitsNull;
  const isNeverAwaited = startsAsOther && assignments.every(({ value }) => isOther(value));
  if (!isNeverAwaited && !assignments.some((each) => isOther(each.value) && invalidates(each))) return undefined;
  return awaitsNull ? 'undefined' : 'null';
}

/** Anywhere else, `null` may mean "worked out, and there is none". */
function invalidates({ within }: Assigned): boolean {
  return /invalidate|(clear|reset)\w*Cache|Dirty$/i.test(within?.name ?? '');
}

/** As in `if (!this.a) this.b = compute()`, where the getter returns one of them, and `a` is not just an option. */
function isMeantFor(tested: PlaceValue, { guard, place }: Write, cache: GetterMemo): boolean {
  if (guard !== cache.guard || place.root !== tested.root || place.path.length !== tested.path.length) return false;
  const usage = usageOf(tested);
  if (!usage || usage.reach === 'open') return false;
  if (usage.initial && typeof constantOf(usage.initial)?.value === 'boolean') return false;
  // The slot that is tested and returned stays empty, or is another getter's, so that the work is lost.
  if (isReturned(tested, cache))
    return !isReturned(place, cache) && (staysEmpty(usage) || isFilledByGettersOnly(usage));
  return isReturned(place, cache) && isFilledByGettersOnly(usage) && !isFilledBeside(usage, place);
}

function fillsOf({ assignments }: Usage): Assigned[] {
  return assignments.filter(({ value }) => truthOf(value) !== false);
}

/** Whether a field is the lazily filled slot of other getters. */
function isFilledByGettersOnly(usage: Usage): boolean {
  const fills = fillsOf(usage);
  return fills.length > 0 && fills.every(({ within }) => within?.kind === 'get');
}

/** Whether the code that fills one slot fills the other too, so that either stands for both. */
function isFilledBeside(usage: Usage, other: PlaceValue): boolean {
  const beside = usageOf(other);
  return !beside || fillsOf(beside).some((a) => fillsOf(usage).some((b) => isInSameFunction(a, b)));
}

/** As in `return this.#area ?? compute()`, where nothing fills `#area`. */
function isNeverFilled(slot: PlaceValue, cache: GetterMemo): boolean {
  if (!isReturned(slot, cache)) return false;
  if (!resultsOf(cache.getter).some(({ kind }) => kind === 'fresh' || kind === 'computed')) return false;
  const isEntry = slot.path.at(-1) === ANY;
  const usage = usageOf(isEntry ? { ...slot, path: slot.path.slice(0, -1) } : slot);
  if (!usage || !(isEntry ? hasNoEntries : staysEmpty)(usage)) return false;
  if (isWrittenBlindly(isEntry ? { ...slot, path: slot.path.slice(0, -1) } : slot)) return false;
  if (/cache|memo/i.test(usage.name)) return usage.reach !== 'open';
  // Other files do assign fields that are private only by their name. Any other field may be an unused override.
  const isReset = usage.assignments.some(({ isInitial }) => !isInitial);
  const { name } = cache.getter.member;
  return usage.reach === 'sealed' && (isReset || [name, ...backingFieldNames(name)].includes(usage.name));
}
