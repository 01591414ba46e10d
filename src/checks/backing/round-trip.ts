// Pairs whose getter reads nothing that their setter writes, whatever the fields are called.
import { inputStoresOf, ownWritesOf, storageOf } from '../../flow/backing.js';
import { factsOf } from '../../flow/class-facts.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import type { FieldUse } from '../../flow/fields/field-uses.js';
import { frameOf } from '../../flow/frames.js';
import { isFollowed } from '../../flow/outside.js';
import { heldAt } from '../../flow/parts.js';
import { isExact, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { readsBack, sourcesOf } from '../../flow/sources.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceFrom, traceOf } from '../../flow/trace.js';
import { constantOf, isNullish, valuesOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { assignsKey } from '../../flow/sites/expressions.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { mixUp, type BackingFault, type Half } from './fault.js';
import { differByOneKey, isKeptByAnother, isNamedAfter, keepersOf } from './keepers.js';
import { labelOf } from './names.js';
import { isStub, wantedValueOf } from './stubs.js';
import { isDeadEnd, isNeverWritten, isPlainField, mayStoreUnseen } from './unwritten.js';
import { isPartOf, sharesFunction } from '../../flow/sites/routes.js';

/** The fault of each half. */
export type PairFaults = Partial<Record<Half['kind'], BackingFault | undefined>>;

/** Names that promise a later commit, perhaps by code of another file. */
const PENDING = /pending|next|target|request|desired|wanted|queued|staged|draft|override|forced/i;

export function breaksRoundTrip(getter: Half, setter: Half): PairFaults | undefined {
  const read = readsBack(getter, setter) ? undefined : mainSourceOf(getter, setter);
  const faults = read && missesPlace(setter, read);
  return faults && traceOf(setter).seesEveryHelper ? faults : undefined;
}

/** Why a setter leaves alone the place that its getter reads, if no other code makes up for that. */
function missesPlace(setter: Half, read: PlaceValue): PairFaults | undefined {
  const stores = inputStoresOf(setter).filter(({ how, place }) => how === 'assign' && differByOneKey(place, read));
  if (stores.length === 0) return forgetsToStore(setter, read);
  if (mayStoreUnseen(setter, read)) return undefined;
  const isNested = read.path.length > (ownerOf(read) ? 1 : 0);
  if (!isNested && stores.some(({ place }) => isCommitted(setter, place, read))) return undefined;
  // As in `host.checked = v`, beside `return this.input.checked`: the other object may hand the value down.
  if (isNested && assignsKey(frameOf(setter), read.path.at(-1) ?? '')) return undefined;
  if (isNested && stores.some((store) => runsSetterOf(read, store))) return undefined;
  // A value that is converted with the help of other state is meant for another field.
  const plain = stores.filter(({ value }) => value && !dependenciesOf(value).places.some(ownerOf));
  if (!isNested) return plain.map(({ place }) => mixesFields(setter, read, place)).find(Boolean);
  // As in `input.tabIndex = checked ? 0 : -1`, which is a consequence of the value and no copy of it.
  const copies = plain.filter(({ value }) => value && !valuesOf(value).every(constantOf));
  return copies.map(({ place }) => mixesKeys(setter, read, place)).find(Boolean);
}

/** As in `this.shape.radius = v`, where the class of `shape` has a setter that writes its `corners`. */
function runsSetterOf(read: Place, { place: { root, path }, frame }: Write): boolean {
  const held = heldAt({ root, path: path.slice(0, -1) }, frame);
  const setter = held && findMember(held.instance, path.at(-1) ?? '')?.setter;
  return isImplemented(setter) && ownWritesOf(setter).some(({ place }) => place.path[0] === read.path.at(-1));
}

/** The one place that a getter's result comes from, but for a fallback that the setter leaves alone. */
function mainSourceOf(getter: Half, setter: Half): PlaceValue | undefined {
  const { places, isEvident } = sourcesOf(getter);
  const [first] = places;
  // What a getter works out by unknown calls may follow the setter in ways that do not show.
  if (!first || !isEvident || !places.every(isExact)) return undefined;
  if (places.every((place) => samePlace(place, first))) return first;
  const own = storageOf(getter.member).find((place) => place.path.length === 1 && isNamedAfter(getter.member, place));
  const isTouched = (fallback: Place): boolean =>
    mayStoreUnseen(setter, fallback) ||
    inputStoresOf(setter).some(
      ({ place }) => place.path[0] === fallback.path[0] || isCommitted(setter, place, fallback),
    );
  return own && !places.some((place) => !samePlace(place, own) && isTouched(place)) ? own : undefined;
}

/** Inside another object, two keys may be two views of one value, unless a sibling keeps to one of them. */
function mixesKeys({ member }: Half, read: PlaceValue, stored: PlaceValue): PairFaults | undefined {
  const isWrong = (place: Place, right: Place): boolean =>
    isKeptByAnother(member, place) &&
    !isKeptByAnother(member, right) &&
    (isNamedAfter(member, right) || keepersOf(member, place).some(({ setter }) => setter));
  if (isWrong(stored, read)) return { set: mixUp('writesWrongField', stored, read) };
  return isWrong(read, stored) ? { get: mixUp('readsWrongField', read, stored) } : undefined;
}

function mixesFields(setter: Half, read: PlaceValue, stored: PlaceValue): PairFaults | undefined {
  const { member } = setter;
  const { owner } = member;
  if (!isPlainField(owner, read) || !isPlainField(owner, stored)) return undefined;
  if (PENDING.test(labelOf(stored)) && !PENDING.test(member.name)) return undefined;
  if (isKeptByAnother(member, stored)) return { set: mixUp('writesWrongField', stored, read) };
  if (isKeptByAnother(member, read) && keepersOf(member, stored).length === 0)
    return { get: mixUp('readsWrongField', read, stored) };

  if (mayBeReportedBack(setter, read)) return undefined;

  const isUnread = isDeadEnd(setter, stored);
  if (!(isUnread && factsOf(owner).usesOf(stored, setter).isClosed) && !isNeverWritten(setter, read, stored))
    return undefined;
  const isGetterWrong = !isNamedAfter(member, read) && (isNamedAfter(member, stored) || !isUnread);
  return isGetterWrong
    ? { get: mixUp('differentFields', read, stored) }
    : { set: mixUp('differentFields', stored, read) };
}

/** As in `for (const part of this._parts) part.visible = v`, beside `return this.visibleParts > 0`, which the parts keep. */
function mayBeReportedBack(setter: Half, read: Place): boolean {
  if (!ownerOf(read) || /^[#_]/.test(labelOf(read)) || factsOf(setter.member.owner).usesOf(read, setter).isClosed)
    return false;
  const { writes, calls } = summaryOf(setter).trace;
  return (
    writes.some(({ place, value }) => place.path.length > 1 && value && usesInput(value)) ||
    calls.some((call) => !isFollowed(call) && usesInput(call))
  );
}

/** Whether other code reads what was stored, and goes on to write what the getter reads. */
function isCommitted(setter: Half, stored: Place, read: Place): boolean {
  const facts = factsOf(setter.member.owner);
  const { writes } = facts.usesOf(read, setter);
  if (writes.length === 0) return false;
  const commits = (use: FieldUse): boolean => {
    if (writes.some((write) => sharesFunction(write, use))) return true;
    const trace = traceFrom(use.frame);
    return (
      !trace.seesEveryHelper ||
      trace.writes.some(({ place, value }) => labelOf(place) === labelOf(read) && !isNullish(value))
    );
  };
  return facts
    .usesOf(stored, setter)
    .reads.some((use) => use.isInFunction && !use.isInConstructor && !isPartOf(use, setter) && commits(use));
}

/** As in `set volume(v) { for (const track of this.#tracks) track.volume = v; }`, beside `return this.#volume`. */
function forgetsToStore(setter: Half, read: PlaceValue): PairFaults | undefined {
  if (!wantedValueOf(setter) || !isPlainField(setter.member.owner, read)) return undefined;
  if (!isNeverWritten(setter, read) || mayStoreUnseen(setter, read) || isStub(setter)) return undefined;
  return { set: { kind: 'neverWritten', at: setter, expected: labelOf(read) } };
}
