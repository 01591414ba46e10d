// Whether anything may write the field that a getter returns.
import { usesInput } from '../../flow/dependencies.js';
import { frameAround, type Site } from '../../flow/frames.js';
import { escapesSight, isHiddenOwnCall } from '../../flow/outside.js';
import { ownerOf, variableAt, type Place } from '../../flow/places.js';
import { usesOfSlot, type SlotUses } from '../../flow/slots.js';
import { readsOf } from '../../flow/backing.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { memberAt, targetsOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { EQUALITY_HELPER } from '../../knowledge/conventions.js';
import {
  contains,
  isFunction,
  lastName,
  receiverOf,
  stringValue,
  unwrap,
  withWrappers,
  type Node,
} from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import { hasModifier, type Field, type Owner } from '../../model/members.js';
import { isDeclarationFile, sourceOf } from '../../model/source.js';
import { isPublic } from '../../model/visibility.js';
import { typeOfDeclaration } from '../../types/index.js';
import type { Routine } from './fault.js';

/** Whether a place is a variable or a field of the object itself, and no accessor that is out of sight. */
export function isPlainSlot(owner: Owner, place: Place): boolean {
  const [name, deeper] = place.path;
  if (variableAt(place)) return name === undefined;
  if (ownerOf(place) !== owner || name === undefined || deeper !== undefined) return false;
  const member = findMember(owner, name);
  if (member && member.field?.kind !== 'assigned') return member.field !== undefined;
  return lineageOf(owner).isComplete || /^[_$[]|_$/.test(name);
}

/** Whether a setter runs code that is out of sight, and can reach the place that its getter reads. */
export function mayStoreUnseen(setter: Routine, read: Place): boolean {
  const { owner } = setter.member;
  const { calls, writes } = traceOf(setter);
  if (handsOver(setter, read)) return true;
  if (variableAt(read)) return false;
  if (passesOwnName(setter, read)) return true;
  // Assigning to a name that is not known may run an inherited setter.
  const mayRunSetter = ({ place }: Write): boolean =>
    place.root === owner &&
    place.path.length === 1 &&
    !findMember(owner, place.path[0] ?? '') &&
    !isPlainSlot(owner, place);
  const runsUnknown =
    calls.some((call) => isHook(call) || (escapesSight(call) && !bindsHandler(call))) || writes.some(mayRunSetter);
  return runsUnknown && !(isPlainSlot(owner, read) && usesOfSlot(owner, read).isClosed);
}

/** As in `this.setProperty('size', value)`, which may find `_size` by its name, however private TypeScript takes it to be. */
function passesOwnName(setter: Routine, read: Place): boolean {
  const { owner, name } = setter.member;
  if (read.path[0]?.startsWith('#') || seesAllBodies(owner)) return false;
  const { calls, writes } = traceOf(setter);
  const takesName = ({ node }: Site): boolean =>
    node.type === 'CallExpression' && node.arguments.some((each) => stringValue(each) === name);
  const isUnseenStore = ({ operation, node }: Write): boolean =>
    operation === 'store' &&
    node.type === 'CallExpression' &&
    !findMember(owner, lastName(node.callee) ?? '')?.method?.fn;
  return [...calls.filter((call) => isHiddenOwnCall(call) && usesInput(call)), ...writes.filter(isUnseenStore)].some(
    takesName,
  );
}

/** As in `this.#size.assign(value)`, `value.copyTo(this.#size)` or `pool.set(this.#handle, value)`. */
function handsOver(setter: Routine, { root, path: [head] }: Place): boolean {
  return traceOf(setter).calls.some((call) => {
    const { node, frame, callee, name } = call;
    if (callee || node.type !== 'CallExpression' || EQUALITY_HELPER.test(name)) return false;
    const objects = [receiverOf(node), ...node.arguments].flatMap((part) =>
      part ? targetsOf({ node: part, frame }) : [],
    );
    return objects.some((object) => object.root === root && object.path[0] === head) && usesInput(call);
  });
}

/** An empty method that is given something is there for a subclass to fill in. */
export function isHook({ callee, node }: Call): boolean {
  const isEmpty = callee?.body.type === 'BlockStatement' && callee.body.body.length === 0;
  return isEmpty && node.type === 'CallExpression' && node.arguments.length > 0;
}

/** As in `signal.connect(this.redraw, this)`, where `this` goes along only for the handler. */
function bindsHandler(call: Call): boolean {
  const { node, frame } = call;
  if (node.type !== 'CallExpression' || isHiddenOwnCall(call)) return false;
  const isMethod = (inner: Node): boolean =>
    inner.type === 'MemberExpression' && memberAt(inner, frame)?.member.method !== undefined;
  return node.arguments.map(unwrap).some((argument) => isFunction(argument) || isMethod(argument));
}

/** Whether a slot keeps the value that it starts with. `stored` is where the setter puts its value instead. */
export function isNeverWritten(setter: Routine, slot: Place, stored?: Place): boolean {
  const { owner, name } = setter.member;
  const uses = usesOfSlot(owner, slot);
  const field = variableAt(slot) ? undefined : findMember(owner, slot.path[0] ?? '')?.field;
  // An object that the slot starts with may be shared with whatever the setter changes.
  const startsUnshared = (value: Node | undefined): boolean =>
    (value !== undefined && isPrimitive(value)) ||
    isWholeValue(setter, slot, field) ||
    (stored !== undefined && isDeadEnd(setter, stored));
  const isStart = (write: Node): boolean => {
    const { parent } = withWrappers(write);
    if (parent?.type !== 'AssignmentExpression' || parent.operator !== '=') return false;
    const frame = frameAround(sourceOf(write, owner.source), write);
    const isInConstructor = frame !== undefined && frame.fn === frame.self?.init;
    return isEmptyValue(parent.right) || (isInConstructor && startsUnshared(parent.right));
  };
  // The setter that this one overrides no longer runs.
  const overridden = findInherited(owner, name)?.setter?.fn;
  if (!uses.writes.every((write) => (overridden && contains(overridden, write)) || isStart(write))) return false;
  if (field?.kind === 'parameter' ? !startsUnshared(undefined) : uses.initial && !startsUnshared(uses.initial))
    return false;
  if (variableAt(slot)) return uses.isClosed;
  // A framework fills a decorated field, which compiled code may declare only in its metadata.
  if (isOrWasDecorated(field?.member ?? { owner, name: slot.path[0] ?? '' })) return false;
  return !isOpenToOthers(owner, field, uses, stored !== undefined);
}

/** Whether nothing reads what a setter has stored. */
export function isDeadEnd({ member, fn }: Routine, stored: Place): boolean {
  return usesOfSlot(member.owner, stored).reads.every((node) => contains(fn, node));
}

/** Whether a slot can only be replaced: its type is primitive, or the setter compares it by identity. */
function isWholeValue(setter: Routine, slot: Place, field: Field | undefined): boolean {
  if (field && /^(primitive|string)$/.test(typeOfDeclaration(field).kind)) return true;
  return readsOf(setter).some(({ node: { parent }, path }) => {
    const isSlot = path.length === 1 && path[0] === slot.path[0];
    return isSlot && parent?.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator);
  });
}

/** Whether code that is out of sight is likely to write a field. */
function isOpenToOthers(owner: Owner, field: Field | undefined, uses: SlotUses, hasRival: boolean): boolean {
  if (field?.member.name.startsWith('#')) return false;
  // A name that only the getter knows, while the setter uses another, is no key of anyone's.
  const isOrphan = hasRival && uses.writes.length === 0 && uses.reads.length === 1 && !uses.initial;
  if (uses.isWrittenByKey && !isOrphan) return true;
  if (uses.isClosed) return false;
  const isDeclaredHere = field?.member.owner.source === owner.source && !hasModifier(field, 'declare');
  if (!isDeclaredHere && !seesAllBodies(owner)) return true;
  // A public field is there for other code to write, and an abstract class leaves work to its subclasses.
  const isOffered =
    field !== undefined &&
    (isPublic(field) || ('accessibility' in field.node && field.node.accessibility === 'public'));
  return (isOffered && !isOrphan) || owner.class?.node.abstract === true;
}

/** Whether the code of every base is in sight. */
export function seesAllBodies(owner: Owner): boolean {
  const { owners, isComplete } = lineageOf(owner);
  return (
    isComplete &&
    !owners.some(
      ({ source, class: model }) => isDeclarationFile(source) || model?.node.declare || model?.hasUnknownMembers,
    )
  );
}

function isEmptyValue(expression: Node): boolean {
  const node = unwrap(expression);
  return (node.type === 'Literal' && node.raw === 'null') || (node.type === 'Identifier' && node.name === 'undefined');
}

/** A literal, or what is spelt like a constant or a member of an enum. */
function isPrimitive(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression') return node.argument.type === 'Literal';
  if (node.type === 'MemberExpression') return node.object.type === 'Identifier' && /^\p{Lu}/u.test(node.object.name);
  return node.type === 'Literal' || isEmptyValue(node) || (node.type === 'Identifier' && /^[A-Z_\d]+$/.test(node.name));
}
