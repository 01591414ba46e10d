// Whether anything may write the field that a getter returns.
import { readsOf } from '../../flow/backing.js';
import { factsOf } from '../../flow/class-facts.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { usesInput } from '../../flow/dependencies.js';
import type { FieldUse, FieldUses } from '../../flow/fields/field-uses.js';
import { callAt, formOf, partsOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { escapesSight, isFollowed, isHiddenOwnCall } from '../../flow/outside.js';
import { ownerOf, variableAt, type Place } from '../../flow/places.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { constantOf, isNullish, targetsOf, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { EQUALITY_HELPER } from '../../knowledge/conventions.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented } from '../../model/file.js';
import { findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import { hasModifier, type Field, type Owner } from '../../model/members.js';
import { leavesWorkToSubclasses, seesAllBodies, writtenAccessOf } from '../../model/openness.js';
import { isPublic } from '../../model/visibility.js';
import { typeOfDeclaration } from '../../types/index.js';
import type { Half } from './fault.js';
import { isPartOf } from '../../flow/sites/routes.js';
import { feedsEmptyFunction } from '../../flow/sites/callees.js';

/** Whether a place is a variable or a field of the object itself, and no accessor that is out of sight. */
export function isPlainField(owner: Owner, place: Place): boolean {
  const [name, deeper] = place.path;
  if (variableAt(place)) return name === undefined;
  if (ownerOf(place) !== owner || name === undefined || deeper !== undefined) return false;
  const member = findMember(owner, name);
  if (member && member.field?.kind !== 'assigned') return member.field !== undefined;
  return lineageOf(owner).isComplete || /^[_$[]|_$/.test(name);
}

/** Whether a setter runs code that is out of sight, and can reach the place that its getter reads. */
export function mayStoreUnseen(setter: Half, read: Place): boolean {
  const { owner } = setter.member;
  if (handsOver(setter, read)) return true;
  if (variableAt(read)) return false;
  if (passesOwnName(setter, read)) return true;
  if (isPlainField(owner, read) && factsOf(owner).usesOf(read, setter).isClosed) return false;
  // Assigning to a name that is not known may run an inherited setter.
  const mayRunSetter = ({ place }: Write): boolean =>
    place.root === owner &&
    place.path.length === 1 &&
    !findMember(owner, place.path[0] ?? '') &&
    !isPlainField(owner, place);
  const { calls, writes } = traceOf(setter);
  return (
    calls.some((call) => feedsEmptyFunction(call) || (escapesSight(call) && !bindsHandler(call))) ||
    writes.some(mayRunSetter)
  );
}

/** As in `this.setProperty('size', value)`, which may find `_size` by its name, however private TypeScript takes it to be. */
function passesOwnName(setter: Half, read: Place): boolean {
  const { owner, name } = setter.member;
  if (read.path[0]?.startsWith('#') || seesAllBodies(owner)) return false;
  const { calls, writes } = summaryOf(setter).trace;
  const unseen = [
    ...calls.filter((call) => isHiddenOwnCall(call) && usesInput(call)),
    ...writes.filter(
      (write) => write.operation === 'store' && !isImplemented(findMember(owner, callAt(write)?.name ?? '')?.method),
    ),
  ];
  return unseen.some((call) => callAt(call)?.args.some((argument) => constantOf(argument)?.value === name));
}

/** As in `this.#size.assign(value)`, `value.copyTo(this.#size)` or `pool.set(this.#handle, value)`. */
function handsOver(setter: Half, { root, path: [head] }: Place): boolean {
  return summaryOf(setter).trace.calls.some((call) => {
    const form = isFollowed(call) || EQUALITY_HELPER.test(call.name) ? undefined : callAt(call);
    const objects = form && !form.isNew ? partsOf(form).flatMap(targetsOf) : [];
    return objects.some((object) => object.root === root && object.path[0] === head) && usesInput(call);
  });
}

/** As in `signal.connect(this.redraw, this)`, where `this` goes along only for the handler. */
function bindsHandler(call: Call): boolean {
  const isHandler = (argument: Site): boolean => valuesOf(argument).some(({ kind }) => kind === 'function');
  const form = isHiddenOwnCall(call) ? undefined : callAt(call);
  return !!form && !form.isNew && form.args.some(isHandler);
}

/** Whether a field keeps the value that it starts with. `stored` is where the setter puts its value instead. */
export function isNeverWritten(setter: Half, place: Place, stored?: Place): boolean {
  const { owner, name } = setter.member;
  const uses = factsOf(owner).usesOf(place, setter);
  const field = variableAt(place) ? undefined : findMember(owner, place.path[0] ?? '')?.field;
  // An object that the field starts with may be shared with whatever the setter changes.
  const startsUnshared = (value?: Site): boolean =>
    (value !== undefined && seemsPrimitive(value)) ||
    isOnlyReplaced(setter, place, field) ||
    (stored !== undefined && isDeadEnd(setter, stored));
  const isStart = ({ value, isInConstructor }: FieldUse): boolean =>
    !!value && (isNullish(value) || (isInConstructor && startsUnshared(value)));
  // The setter that this one overrides no longer runs.
  const overridden = findInherited(owner, name)?.setter;
  if (!uses.writes.every((write) => (overridden && isPartOf(write, overridden)) || isStart(write))) return false;
  if (field?.kind === 'parameter' ? !startsUnshared() : uses.initial && !startsUnshared(uses.initial)) return false;
  if (variableAt(place)) return uses.isClosed;
  // A framework fills a decorated field, which compiled code may declare only in its metadata.
  if (isOrWasDecorated(field?.member ?? { owner, name: place.path[0] ?? '' })) return false;
  return !isOpenToOthers(owner, field, uses, stored !== undefined);
}

/** Whether nothing reads what a setter has stored. */
export function isDeadEnd(setter: Half, stored: Place): boolean {
  const { reads } = factsOf(setter.member.owner).usesOf(stored, setter);
  return reads.every((read) => isPartOf(read, setter));
}

/** Whether a field's type is primitive, or the setter compares it by identity. */
function isOnlyReplaced(setter: Half, { path: [name] }: Place, field: Field | undefined): boolean {
  if (field && /^(primitive|string)$/.test(typeOfDeclaration(field).kind)) return true;
  return readsOf(setter)
    .filter(({ path }) => path.length === 1 && path[0] === name)
    .flatMap(consumersOf)
    .map(formOf)
    .some((form) => form.kind === 'operation' && /^[!=]==?$/.test(form.operator));
}

/** Whether code that is out of sight is likely to write a field. */
function isOpenToOthers(owner: Owner, field: Field | undefined, uses: FieldUses, hasRival: boolean): boolean {
  if (field?.member.name.startsWith('#')) return false;
  // A name that only the getter knows, while the setter uses another, is no key of anyone's.
  const isOrphan = hasRival && uses.writes.length === 0 && uses.reads.length === 1 && !uses.initial;
  if (uses.isWrittenByKey && !isOrphan) return true;
  if (uses.isClosed) return false;
  const isDeclaredHere = field?.member.owner.source === owner.source && !hasModifier(field, 'declare');
  if (!isDeclaredHere && !seesAllBodies(owner)) return true;
  const isOffered = field !== undefined && (isPublic(field) || writtenAccessOf(field) === 'public');
  return (isOffered && !isOrphan) || leavesWorkToSubclasses(owner);
}

/** A constant, or what is named like one or like a member of an enum. */
function seemsPrimitive(value: Site): boolean {
  const form = formOf(value);
  const holder = form.kind === 'member' ? formOf(form.object) : undefined;
  return (
    form.kind === 'constant' ||
    (form.kind === 'name' && /^[A-Z_\d]+$/.test(form.name)) ||
    (holder?.kind === 'name' && /^\p{Lu}/u.test(holder.name))
  );
}
