import { headOf, homesOf, primaryWritesOf, storageOf, storesOf } from '../../flow/backing.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { operationAt, operationsOf } from '../../flow/sites/expressions.js';
import { isInsideFork } from '../../flow/sites/forks.js';
import { callAt, formOf, isSameSite, typeAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import {
  conditionsOf,
  firmGuardOf,
  guardsOf,
  requirementsOf,
  testedBy,
  type Condition,
  type Event,
} from '../../flow/guards.js';
import { distanceOf, isOwnCode } from '../../flow/sites/own-code.js';
import { covers, isExact, isInput, samePlace, sharesState, type Place } from '../../flow/places.js';
import { placeRead } from '../../flow/stores.js';
import { summaryOf, type Question } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf, isNullish, isPlace, valuesOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { CLAMPING_HELPER } from '../../knowledge/conventions.js';
import { append, gather, memo, uniqueBy } from '../../memo.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../../model/members.js';
import { writesTo } from '../../flow/helpers.js';
import { isPublic, isReadonly } from '../../model/visibility.js';
import { inheritedMember } from '../../types/index.js';

/** A way in which the outcome of setting one property depends on when another is set. */
export interface Coupling {
  readonly kind: 'clamps' | 'drops' | 'overwrites' | 'validates';
  readonly at: Site;
  readonly other: string;
}

/** Past a helper's helper, code refreshes the whole object and decides nothing about the value. */
const isNear = (site: Site): boolean => distanceOf(site) <= 2;

/** The public properties that an owner declares and callers can set, by the field or key in which each keeps its value. */
const settableByHome = memo((owner: Owner): Map<string, { member: Member; home: Place }[]> => {
  const result = new Map<string, { member: Member; home: Place }[]>();
  for (const member of owner.members.values()) {
    const { setter, field, name } = member;
    // A field under a symbol is internal state, whatever its modifiers say.
    if (name.startsWith('[') && !setter) continue;
    const isOpenField = field && field.kind !== 'assigned' && isPublic(field) && !isReadonly(field);
    const stored = isImplemented(setter) && isPublic(setter) ? homesWrittenBy(setter) : [];
    for (const home of isOpenField ? [{ root: owner, path: [name] }] : stored.filter(isExact))
      append(result, headOf(home), { member, home });
  }
  return result;
});

function homesWrittenBy(setter: Implemented<Accessor>): Place[] {
  const { member } = setter;
  return (member.getter ? storageOf(member) : homesOf(member)).filter((home) => writesHome(setter, home, covers));
}

function writesHome(setter: Implemented<Accessor>, home: Place, matches: typeof covers): boolean {
  return writesTo(summaryOf(setter), home, matches).some(({ frame }) => !accessorBetween(frame));
}

/** The writes by which a setter sets its own property. If it stores the value itself, helpers only clear up after it. */
function settingWritesOf(setter: Implemented<Accessor>): Write[] {
  const stores = storesOf(setter);
  if (stores.length === 0) return primaryWritesOf(setter);
  const homes = homesOf(setter.member).filter((home) => writesHome(setter, home, sharesState));
  const atHome = summaryOf(setter).trace.writes.filter(
    ({ place, frame }) =>
      !accessorBetween(frame) && homes.some((home) => place.root === home.root && sharesState(home, place)),
  );
  return atHome.length > 0 || homes.length === 0 ? atHome : stores;
}

interface Settable {
  readonly name: string;
  readonly isField: boolean;
  readonly isWhole: boolean;
  readonly member?: Member;
}

/** The settable property whose value a place is, or is part of. */
function settableAt(owner: Owner | undefined, place: Place): Settable | undefined {
  if (!owner || place.root !== owner || !isExact(place)) return undefined;
  const head = headOf(place);
  const candidates = gather(lineageOf(owner).owners, (each) => settableByHome(each).get(head) ?? []);
  const found = candidates.find(
    ({ member, home }) => sharesState(home, place) && findMember(owner, member.name) === member,
  );
  if (found)
    return {
      name: found.member.name,
      isField: !found.member.setter,
      isWhole: found.home.path.length >= place.path.length,
      member: found.member,
    };
  const [name = '_'] = place.path;
  const inherited = name.startsWith('_') || findMember(owner, name) ? undefined : inheritedMember(owner, name);
  return typeof inherited === 'object' && inherited.hasSetter && inherited.isPublic
    ? { name, isField: false, isWhole: place.path.length === 1 }
    : undefined;
}

export function couplingsOf(setter: Implemented<Accessor>): Coupling[] {
  const { owner, name } = setter.member;
  const own = settingWritesOf(setter);
  // A composite only passes its value on to other properties.
  if (own.length === 0 || !isPublic(setter)) return [];
  const otherAt = (place: Place): Settable | undefined => {
    const other = own.some((write) => sharesState(write.place, place)) ? undefined : settableAt(owner, place);
    return other?.name === name ? undefined : other;
  };
  const found: Coupling[] = [];
  const add = (kind: Coupling['kind'], places: readonly PlaceValue[]): void => {
    for (const at of places.filter(isNear)) {
      const other = otherAt(at);
      // What a getter reads in order to work out its own value is no bound that the setter chose.
      const between = accessorBetween(at.frame);
      if (other && (!between || between.member.name === other.name)) found.push({ kind, at, other: other.name });
    }
  };
  const { throws, writes } = summaryOf(setter).expand((helper) => helper.may(involvesProperty));

  for (const event of throws) if (isNear(event) && !accessorBetween(event.frame)) add('validates', reasonsFor(event));
  for (const write of own.filter(({ how }) => how === 'assign')) {
    add(
      'validates',
      guardsOf(write)
        .flatMap(conditionsOf)
        .filter(isBoundsTest)
        .flatMap((condition) => testedBy(condition).places),
    );
    if (write.value) add('clamps', boundsOf(write.value));
  }
  add('drops', switchesFor(own, writes));
  for (const write of writes) {
    const other = otherAt(write.place);
    const between = accessorBetween(write.frame);
    const isOwnDoing = between
      ? between.member === other?.member && distanceOf(write) <= 2 && write.frame.call?.frame.accessors.length === 0
      : distanceOf(write) <= 1;
    if (other && isOwnDoing && overwrites(write, other))
      found.push({ kind: 'overwrites', at: write, other: other.name });
  }
  return uniqueBy(found, ({ other }) => other);
}

/** Whether a helper overwrites a property, or throws for a reason that may be one. */
const involvesProperty: Question = ({ trace: { root, writes, throws } }) =>
  writes.some((write) => overwrites(write, settableAt(root.self, write.place))) ||
  throws.some((event) => !firmGuardOf(event) || reasonsFor(event).some((place) => settableAt(root.self, place)));

/** A plain field is as likely a flag as a setting. */
function overwrites(write: Write, other: Settable | undefined): boolean {
  return write.how === 'assign' && !!other?.isWhole && !other.isField && !isUpkeep(write, other.member);
}

/** The state that the tests leading to a throw look at, leaving out earlier tests that merely did not exit. */
function reasonsFor(event: Event): PlaceValue[] {
  return guardsOf(event)
    .filter(({ branch }) => !branch.isWeak)
    .filter((guard, index) => index === 0 || isInsideFork(event, guard))
    .flatMap(conditionsOf)
    .flatMap((condition) => testedBy(condition).places);
}

/** The state without which none of a setter's stores runs. A test for an object only asks whether there is a place to store. */
function switchesFor(own: readonly Write[], writes: readonly Write[]): PlaceValue[] {
  // Guards can be compared only within one trace.
  const stores = writes.filter((write) => own.some((each) => isSameSite(each, write)));
  const [first] = stores;
  if (!first || !isOwnCode(first)) return [];
  return requirementsOf(first).flatMap((condition) => {
    const { kind, left, right } = condition;
    const tested = placeRead(left);
    const isKeptAnyway = (write: Write): boolean =>
      !requirementsOf(write).includes(condition) &&
      (stores.includes(write) || (!!write.value && usesInput(write.value)));
    if (!tested || writes.some(isKeptAnyway)) return [];
    const isMode = kind === 'equal' && right && constantOf(right) && !isNullish(right);
    const isFlag = kind === 'truthy' && typeAt(left).primitive === 'boolean';
    return isMode || isFlag ? tested : [];
  });
}

function isBoundsTest(condition: Condition): boolean {
  return condition.kind === 'ordered' && isNear(condition.left) && testedBy(condition).places.some(isInput);
}

/** The state that limits a value: through `Math.min` and its kin, or by standing in for the value. */
function boundsOf(value: Site): PlaceValue[] {
  const { calls, places } = dependenciesOf(value);
  if (!places.some(isInput)) return [];
  const clamps = calls.filter((call) => CLAMPING_HELPER.test(callAt(call)?.name ?? ''));
  const alternatives = valuesOf(value);
  const isFallback = (site: Site): boolean =>
    operationsOf(site.frame).some(
      ({ operator, operands }) => /^(\|\||\?\?|&&)$/.test(operator) && operands.some((each) => isSameSite(each, site)),
    );
  const standIns = alternatives.length > 1 ? alternatives.filter(isPlace).filter((each) => !isFallback(each)) : [];
  return [...dependenciesOf(...clamps).places, ...standIns];
}

/** Whether a write gives an unset property its default, puts back its own value, or empties what its getter refills. */
function isUpkeep(write: Write, other: Member | undefined): boolean {
  const isDefault = guardsOf(write)
    .flatMap(conditionsOf)
    .some((condition) => {
      const { kind, holds, right } = condition;
      const testsUnset = kind === 'equal' && holds && isNullish(right);
      return testsUnset && testedBy(condition).places.some((place) => samePlace(place, write.place));
    });
  // As in `this.mode = this._mode`, which has the other setter check its value again.
  const [, given] = (accessorBetween(write.frame) && operationAt(write.frame.call)?.operands) || [];
  const isRestored = [write.value, given].some(
    (site) => site && valuesOf(site).every((value) => isPlace(value) && samePlace(value, write.place)),
  );
  const getter = other?.getter;
  if (isDefault || isRestored || !isImplemented(getter)) return isDefault || isRestored;
  const { writes, calls } = traceOf(getter);
  const isGivenFactory = calls.some((call) => callAt(call)?.args.some((each) => formOf(each).kind === 'function'));
  return writes.length > 0 || isGivenFactory;
}
