// Pairs whose getter reads nothing that their setter writes, whatever the fields are called.
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { frameAround, siteOf } from '../../flow/frames.js';
import { isExact, ownerOf, samePlace, variableAt, type Place } from '../../flow/places.js';
import { inputStoresOf, readsBack, resultsOf, sourcesOf } from '../../flow/storage.js';
import { traceFrom, traceOf } from '../../flow/trace.js';
import { isNullish, isPlace, type PlaceValue } from '../../flow/values.js';
import { append, memo } from '../../memo.js';
import { contains, type Node } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import type { Member, Owner } from '../../model/members.js';
import { usesOfSlot } from '../../flow/slots.js';
import { pointAt, type BackingFault, type Routine } from './fault.js';
import { bareName, labelOf } from './names.js';
import { isNeverWritten, isPlainSlot, mayStoreUnseen } from './unwritten.js';

export interface PairFault extends BackingFault {
  readonly half: 'get' | 'set';
}

/** Names that promise a later commit, perhaps by code of another file. */
const PENDING = /pending|next|target|request|desired|wanted|queued|staged|draft|override|forced/i;

export function breaksRoundTrip(getter: Routine, setter: Routine): PairFault | undefined {
  if (readsBack(getter, setter)) return undefined;
  const { places, isEvident } = sourcesOf(getter);
  const [read] = places;
  // What a getter works out from several places, or by unknown calls, may follow the setter in ways that do not show.
  if (!read || !isEvident || !traceOf(setter).seesEveryHelper) return undefined;
  if (!places.every((each) => samePlace(each, read)) || !isExact(read)) return undefined;

  const stores = inputStoresOf(setter).filter(({ how, place }) => how === 'assign' && areAlike(place, read));
  const faults = stores.map(({ place, value }) => {
    // A value that is converted with the help of other state is meant for another field.
    const isConverted = value !== undefined && dependenciesOf(value).places.some(ownerOf);
    return isConverted ? undefined : mismatch(setter, read, place);
  });
  if (stores.length > 0) return faults.find(Boolean);
  return forgetsToStore(setter, read);
}

/** Two fields, two variables, or paths that differ in one key, such as `size.x` and `size.y`. */
function areAlike(a: Place, b: Place): boolean {
  if (a.path.length !== b.path.length || !isExact(a)) return false;
  const differences = a.path.filter((key, index) => key !== b.path[index]).length;
  return a.root === b.root ? differences === 1 : differences === 0 && !!variableAt(a) && !!variableAt(b);
}

function mismatch(setter: Routine, read: PlaceValue, stored: PlaceValue): PairFault | undefined {
  const { member } = setter;
  const [storedKeepers, readKeepers] = [keepersOf(member, stored), keepersOf(member, read)];
  const blame = (half: PairFault['half'], kind: PairFault['kind']): PairFault => {
    const [wrong, right] = half === 'get' ? [read, stored] : [stored, read];
    const node = siteOf(wrong);
    const differsAtEnd = wrong.root === right.root && wrong.path.at(-1) !== right.path.at(-1);
    const mend = differsAtEnd && node === wrong.node ? pointAt(node, right.path.at(-1)) : undefined;
    return { half, kind, node, actual: labelOf(wrong), expected: labelOf(right), mend };
  };
  const isNamedAfter = ({ name }: Member, place: Place): boolean =>
    [variableAt(place)?.name ?? '', ...place.path].some((key) => bareName(key) === bareName(name));
  const owns = (place: Place) => (keeper: Member) =>
    !isNamedAfter(member, place) && (keeper.setter !== undefined || isNamedAfter(keeper, place));
  const isSlot = isPlainSlot(member.owner, read) && isPlainSlot(member.owner, stored);
  const isNested = read.path.length > (ownerOf(read) ? 1 : 0);
  if (!isSlot && !isNested) return undefined;

  const [isStoredAnothers, isReadAnothers] = [storedKeepers.some(owns(stored)), readKeepers.some(owns(read))];
  // Inside another object, two keys may be two views of one value. Only a sibling that keeps to one of them says no.
  if (isNested && (isStoredAnothers === isReadAnothers || mayStoreUnseen(setter, read))) return undefined;
  if (isSlot && (mayStoreUnseen(setter, read) || isCommitted(setter, stored, read))) return undefined;
  if (isStoredAnothers) return blame('set', 'writesWrongField');
  if (PENDING.test(labelOf(stored)) && !PENDING.test(member.name)) return undefined;
  if (isReadAnothers && storedKeepers.length === 0) return blame('get', 'readsWrongField');
  if (!isSlot) return undefined;

  const isDeadEnd = usesOfSlot(member.owner, stored).reads.every((node) => contains(setter.fn, node));
  if (isNeverWritten(setter, read, stored))
    return blame(isDeadEnd && !isNamedAfter(member, stored) ? 'set' : 'get', 'differentFields');
  return isDeadEnd && usesOfSlot(member.owner, stored).isClosed ? blame('set', 'differentFields') : undefined;
}

/** The properties that return each place as it is, unless their setter keeps its value elsewhere. */
const keepersIn = memo((owner: Owner): Map<string, Member[]> => {
  const keepers = new Map<string, Member[]>();
  for (const member of owner.members.values()) {
    const { getter, setter } = member;
    if (!isImplemented(getter)) continue;
    const stores = isImplemented(setter) ? inputStoresOf(setter) : undefined;
    for (const result of resultsOf(getter).filter(isPlace))
      if (!stores || stores.some(({ place }) => samePlace(place, result))) append(keepers, labelOf(result), member);
  }
  return keepers;
});

function keepersOf(member: Member, place: Place): Member[] {
  return (keepersIn(member.owner).get(labelOf(place)) ?? []).filter((keeper) => keeper !== member);
}

/** Whether other code reads what was stored, and goes on to write what the getter reads. */
function isCommitted(setter: Routine, stored: Place, read: Place): boolean {
  const { owner } = setter.member;
  const { reads, sourceOf } = usesOfSlot(owner, stored);
  const { writes } = usesOfSlot(owner, read);
  const seen = new Set<Node>([setter.fn]);
  return (
    writes.length > 0 &&
    reads.some((node) => {
      const frame = frameAround(sourceOf(node), node);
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
function forgetsToStore(setter: Routine, read: PlaceValue): PairFault | undefined {
  const { writes, calls, throws, notifications } = traceOf(setter);
  const handsOn =
    [...calls, ...notifications].some((call) => usesInput(call)) ||
    writes.some(({ value }) => value && usesInput(value));
  // A stub does nothing with the value, or refuses it.
  if (
    !handsOn ||
    throws.some(({ guard }) => !guard) ||
    calls.some(({ name, frame }) => frame.depth === 0 && /warn|error|deprecat/i.test(name))
  )
    return undefined;
  if (!isPlainSlot(setter.member.owner, read) || mayStoreUnseen(setter, read) || !isNeverWritten(setter, read))
    return undefined;
  return { half: 'set', kind: 'neverWritten', node: setter.key, expected: labelOf(read) };
}
