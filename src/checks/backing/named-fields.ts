// Accessors that use the field which is named after another property.
import { comparedBy } from '../../flow/sites/comparisons.js';
import { dependenciesOf, isGivenValue, usesInput } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { areOpposite, conditionsOf, guardsOf, isUnder, testedBy, type Condition } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { isOwnCode } from '../../flow/sites/own-code.js';
import { isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { factsOf } from '../../flow/class-facts.js';
import { isResultUnused } from '../../flow/sites/consumers.js';
import { callAt } from '../../flow/forms.js';
import { writesTo } from '../../flow/helpers.js';
import { ownReadsIn } from '../../flow/reads.js';
import { summaryOf } from '../../flow/summaries.js';
import {
  backingFieldOf,
  homesOf,
  inputStoresOf,
  readsDerived,
  readsOf,
  readsState,
  resultsOf,
  storageOf,
  storesOf,
} from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { EQUALITY_HELPER, propertyNamesFor } from '../../knowledge/conventions.js';
import { memo } from '../../memo.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Member, Owner } from '../../model/members.js';
import { mixUp, type BackingFault, type Half } from './fault.js';
import { differByOneKey, isKeptByAnother, isNamedAfter, keepersOf } from './keepers.js';
import { bareName } from './names.js';
import { isPartOf } from '../../flow/sites/routes.js';

/** Whether a place is the field that is named after another property. */
export function isAnothersField({ owner, name }: Member, { root, path }: Place): boolean {
  const [field = ''] = path;
  const properties = root === owner && path.length === 1 ? propertyNamesFor(field) : [];
  return (
    !properties.includes(name) &&
    properties.some((each) => {
      const other = findMember(owner, each);
      return other?.getter ?? other?.setter;
    })
  );
}

export function readsWrongField(getter: Half): BackingFault | undefined {
  const { member } = getter;
  const { setter } = member;
  const reads = readsOf(getter);
  const [wrong] = reads;
  if (!wrong || !reads.every(({ path }) => path[0] === wrong.path[0])) return undefined;
  const own = isAnothersField(member, { root: wrong.root, path: wrong.path.slice(0, 1) })
    ? backingFieldOf(member)
    : undefined;
  if (!own || readsState(member, [own]) || traceOf(getter).calls.some(escapesSight)) return undefined;
  if (setter && readsDerived(member)) return undefined;
  // Both halves may go through a handle, as in `pool.get(this.#handle)` and `pool.set(this.#handle, value)`.
  if (isImplemented(setter) && passesWithValue(setter, wrong)) return undefined;
  if (isImplemented(setter) && isAliasOfKeeper(setter, wrong)) return undefined;
  const isSetElsewhere = isImplemented(setter) && mayChange(setter, own) && !mayChange(setter, wrong);
  const returnsItPlainly = !setter && resultsOf(getter).every((value) => isPlace(value) && value.path.length === 1);
  if (!isSetElsewhere && !returnsItPlainly) return undefined;
  const fault = mixUp('readsWrongField', { ...wrong, path: wrong.path.slice(0, 1) }, own);
  return { ...fault, isDoubtful: !isSetElsewhere && isLeftOver(getter, own) };
}

/** A field that is only declared holds nothing, so its getter may be an alias on purpose. */
function isLeftOver(getter: Half, field: Place): boolean {
  const { writes, initial, isWrittenByKey } = factsOf(getter.member.owner).usesOf(field, getter);
  return writes.length === 0 && !initial && !isWrittenByKey;
}

/** As in `set position(v) { this.pos = v }`, where the getters of both return the same field. */
function isAliasOfKeeper(setter: Half, read: Place): boolean {
  return summaryOf(setter).trace.assignments.some(
    ({ member, frame, value }) =>
      isOwnCode({ frame }) && isGivenValue(value) && storageOf(member).some((place) => samePlace(place, read)),
  );
}

export function writesWrongField(setter: Half): BackingFault | undefined {
  const { member } = setter;
  const wrong = storesOf(setter).find(({ place, how, value }) => {
    // A value that is converted with the help of other state is meant for another field.
    return how === 'assign' && isAnothersField(member, place) && value && !dependenciesOf(value).places.some(ownerOf);
  });
  const own = wrong && backingFieldOf(member);
  if (!own || mayChange(setter, own) || isByProduct(wrong, setter)) return undefined;
  // If the getter reads what the setter writes, the pair is an alias.
  if (member.getter && !storageOf(member).some((place) => overlaps(place, own))) return undefined;
  const stored = storesOf(setter).map(({ place }) => place);
  if (readsDerived(member) || readsState(member, stored) || !traceOf(setter).isComplete) return undefined;
  return mixUp('writesWrongField', wrong.place, own);
}

/** As in `buffer.set(matrix.cells); this._isPlain = matrix.isIdentity()`: the value itself has gone elsewhere. */
function isByProduct(store: Write, setter: Half): boolean {
  if (!isGivenValue(callAt(store.value)?.receiver)) return false;
  const { calls, writes } = summaryOf(setter).trace;
  const handsOn = (event: Site): boolean => isResultUnused(event) && !!callAt(event)?.args.some(usesInput);
  return inputStoresOf(setter).some((other) => other !== store) || [...calls, ...writes].some(handsOn);
}

export function comparesWrongField(setter: Half): BackingFault | undefined {
  const { member } = setter;
  const guarded = storesOf(setter).filter(({ guard }) => guard);
  const homes = guarded.length > 0 ? homesOf(member) : [];
  const store = guarded.find(({ place }) => homes.some((home) => samePlace(place, home)));
  if (!store) return undefined;
  const own = store.place;
  const guards = guardsOf(store);
  const conditions = guards.flatMap(conditionsOf);
  if (conditions.some((condition) => testedBy(condition).places.some((place) => overlaps(place, own))))
    return undefined;
  const wrong = conditions.flatMap(skipsWhenInputIs).find((place) => {
    const isAnothers = isAnothersField(member, place) || (differByOneKey(place, own) && isKeptByAnother(member, place));
    // What the property's own getter returns is the getter's business.
    return isAnothers && accessorBetween(place.frame)?.member !== member && !mayChange(setter, place);
  });
  if (!wrong) return undefined;
  // A setter may also refuse a value that another property has, or have a branch of its own for it.
  const { throws, writes } = traceOf(setter);
  const isInOtherArm = (write: Write): boolean =>
    guardsOf(write).some((each) => guards.some((guard) => areOpposite(each, guard)));
  const refuses = throws.some((each) => !isUnder(each, store.guard));
  return refuses || writes.some(isInOtherArm) ? undefined : mixUp('comparesWrongField', wrong, own);
}

/** The place that a condition requires the setter's value to differ from. */
function skipsWhenInputIs(condition: Condition): PlaceValue[] {
  if (condition.kind === 'equal' && condition.holds) return [];
  const operands = comparedBy(condition)?.flatMap(valuesOf) ?? [];
  const places = operands.filter(isPlace);
  return operands.length === 2 && places.some(isInput) ? places.filter((place) => !isInput(place)) : [];
}

function passesWithValue(setter: Half, { path: [field] }: Place): boolean {
  const { trace } = summaryOf(setter);
  const reads = ownReadsIn(trace).filter(({ path }) => path[0] === field);
  return [...trace.calls, ...trace.writes].some((event) => {
    const call = isOwnCode(event) ? callAt(event) : undefined;
    if (!call || call.isNew || EQUALITY_HELPER.test(call.name)) return false;
    return reads.some((read) => isPartOf(read, call)) && call.args.some(usesInput);
  });
}

function mayChange(setter: Half, place: Place): boolean {
  return writesTo(summaryOf(setter), place).length > 0;
}

const fieldsByBareName = memo((owner: Owner): Map<string, Member> => {
  const fields = [...owner.members.values()].filter(({ field }) => field);
  return new Map(fields.map((member) => [bareName(member.name), member]));
});

/** As in `get top() { return this[Keys.left]; }`, where `left` returns that too and nothing returns `[Keys.top]`. */
export function returnsAnothersField(getter: Half): BackingFault | undefined {
  const { member } = getter;
  const [read, another] = member.setter ? [] : storageOf(member);
  if (!read || another || read.path.length > 1 || !isOwnCode(read) || isNamedAfter(member, read)) return undefined;
  const field = fieldsByBareName(member.owner).get(bareName(member.name));
  // A public field of the same name needs no getter.
  if (!field || !/^[_#$[]/.test(field.name) || !keepersOf(member, read).some((keeper) => isNamedAfter(keeper, read)))
    return undefined;
  const own = { root: member.owner, path: [field.name] };
  const isOrphan = keepersOf(member, own).length === 0 && !readsState(member, [own]);
  return isOrphan && resultsOf(getter).length === 1 ? mixUp('readsWrongField', read, own) : undefined;
}
