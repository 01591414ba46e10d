// Pairs whose getter reads nothing that their setter writes, whatever the fields are called.
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { frameAround } from '../../flow/frames.js';
import { heldAt } from '../../flow/parts.js';
import { isExact, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { usesOfSlot } from '../../flow/slots.js';
import { readsBack, sourcesOf } from '../../flow/sources.js';
import { inputStoresOf, ownWritesOf, storageOf } from '../../flow/backing.js';
import { lowered } from '../../flow/effects.js';
import { traceFrom, traceOf } from '../../flow/trace.js';
import { constantOf, isNullish, valuesOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { contains, type Node } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { sourceOf } from '../../model/source.js';
import { isStub, valueParameterOf } from './dropped-values.js';
import { mixUp, type BackingFault, type Routine } from './fault.js';
import { areAlike, isKeptByAnother, isNamedAfter, keepersOf } from './keepers.js';
import { labelOf } from './names.js';
import { isDeadEnd, isNeverWritten, isPlainSlot, mayStoreUnseen } from './unwritten.js';

/** The fault of each half. */
export type PairFaults = Partial<Record<Routine['kind'], BackingFault | undefined>>;

/** Names that promise a later commit, perhaps by code of another file. */
const PENDING = /pending|next|target|request|desired|wanted|queued|staged|draft|override|forced/i;

export function breaksRoundTrip(getter: Routine, setter: Routine): PairFaults | undefined {
  if (readsBack(getter, setter) || !traceOf(setter).seesEveryHelper) return undefined;
  const read = mainSourceOf(getter, setter);
  if (!read) return undefined;
  const stores = inputStoresOf(setter).filter(({ how, place }) => how === 'assign' && areAlike(place, read));
  if (stores.length === 0) return forgetsToStore(setter, read);
  if (mayStoreUnseen(setter, read)) return undefined;
  const isNested = read.path.length > (ownerOf(read) ? 1 : 0);
  if (!isNested && stores.some(({ place }) => isCommitted(setter, place, read))) return undefined;
  if (isNested && (assignsKeyElsewhere(setter, read) || stores.some((store) => runsSetterOf(read, store))))
    return undefined;
  // A value that is converted with the help of other state is meant for another field.
  const plain = stores.filter(({ value }) => value && !dependenciesOf(value).places.some(ownerOf));
  if (!isNested) return plain.map(({ place }) => mixesSlots(setter, read, place)).find(Boolean);
  // As in `input.tabIndex = checked ? 0 : -1`, which is a consequence of the value and no copy of it.
  const copies = plain.filter(({ value }) => value && !valuesOf(value).every(constantOf));
  return copies.map(({ place }) => mixesKeys(setter, read, place)).find(Boolean);
}

/** As in `host.checked = v`, beside `return this.input.checked`: the other object may hand the value down. */
function assignsKeyElsewhere({ fn, member }: Routine, read: Place): boolean {
  const key = read.path.at(-1);
  return key !== undefined && lowered(member.owner.source, fn).assignedKeys.has(key);
}

/** As in `this.shape.radius = v`, where the class of `shape` has a setter that writes its `corners`. */
function runsSetterOf(read: Place, { place: { root, path }, frame }: Write): boolean {
  const held = heldAt({ root, path: path.slice(0, -1) }, frame);
  const setter = held && findMember(held.instance, path.at(-1) ?? '')?.setter;
  return isImplemented(setter) && ownWritesOf(setter).some(({ place }) => place.path[0] === read.path.at(-1));
}

/** The one place that a getter's result comes from, but for a fallback that the setter leaves alone. */
function mainSourceOf(getter: Routine, setter: Routine): PlaceValue | undefined {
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
function mixesKeys({ member }: Routine, read: PlaceValue, stored: PlaceValue): PairFaults | undefined {
  const isWrong = (place: Place, right: Place): boolean =>
    isKeptByAnother(member, place) &&
    !isKeptByAnother(member, right) &&
    (isNamedAfter(member, right) || keepersOf(member, place).some(({ setter }) => setter));
  if (isWrong(stored, read)) return { set: mixUp('writesWrongField', stored, read) };
  return isWrong(read, stored) ? { get: mixUp('readsWrongField', read, stored) } : undefined;
}

function mixesSlots(setter: Routine, read: PlaceValue, stored: PlaceValue): PairFaults | undefined {
  const { member } = setter;
  const { owner } = member;
  if (!isPlainSlot(owner, read) || !isPlainSlot(owner, stored)) return undefined;
  if (PENDING.test(labelOf(stored)) && !PENDING.test(member.name)) return undefined;
  if (isKeptByAnother(member, stored)) return { set: mixUp('writesWrongField', stored, read) };
  if (isKeptByAnother(member, read) && keepersOf(member, stored).length === 0)
    return { get: mixUp('readsWrongField', read, stored) };

  if (mayBeReportedBack(setter, read)) return undefined;

  const isUnread = isDeadEnd(setter, stored);
  if (!(isUnread && usesOfSlot(owner, stored).isClosed) && !isNeverWritten(setter, read, stored)) return undefined;
  const isGetterWrong = !isNamedAfter(member, read) && (isNamedAfter(member, stored) || !isUnread);
  return isGetterWrong
    ? { get: mixUp('differentFields', read, stored) }
    : { set: mixUp('differentFields', stored, read) };
}

/** As in `for (const part of this._parts) part.visible = v`, beside `return this.visibleParts > 0`, which the parts keep. */
function mayBeReportedBack(setter: Routine, read: Place): boolean {
  if (!ownerOf(read) || usesOfSlot(setter.member.owner, read).isClosed || /^[#_]/.test(labelOf(read))) return false;
  const { writes, calls } = traceOf(setter);
  return (
    writes.some(({ place, value }) => place.path.length > 1 && value && usesInput(value)) ||
    calls.some((call) => !call.callee && usesInput(call))
  );
}

/** Whether other code reads what was stored, and goes on to write what the getter reads. */
function isCommitted(setter: Routine, stored: Place, read: Place): boolean {
  const { owner } = setter.member;
  const { reads } = usesOfSlot(owner, stored);
  const { writes } = usesOfSlot(owner, read);
  const seen = new Set<Node>([setter.fn]);
  return (
    writes.length > 0 &&
    reads.some((node) => {
      const frame = frameAround(sourceOf(node, owner.source), node);
      if (!frame || seen.size === seen.add(frame.fn).size || frame.fn === owner.init) return false;
      if (writes.some((write) => contains(frame.fn, write))) return true;
      const trace = traceFrom(frame);
      return (
        !trace.seesEveryHelper ||
        trace.writes.some(({ place, value }) => labelOf(place) === labelOf(read) && !isNullish(value))
      );
    })
  );
}

/** As in `set volume(v) { for (const track of this.#tracks) track.volume = v; }`, beside `return this.#volume`. */
function forgetsToStore(setter: Routine, read: PlaceValue): PairFaults | undefined {
  if (!valueParameterOf(setter) || isStub(setter) || !isPlainSlot(setter.member.owner, read)) return undefined;
  if (mayStoreUnseen(setter, read) || !isNeverWritten(setter, read)) return undefined;
  return { set: { kind: 'neverWritten', node: setter.key, expected: labelOf(read) } };
}
