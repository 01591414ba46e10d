// Fields and assignments that defeat an accessor of the same name.
import { ACCESSOR_MAKING_BASE } from '../../knowledge/platform-accessors.js';
import { memo } from '../../memo.js';
import { contains, enclosingFunction, lastName, type Node } from '../../model/ast.js';
import { isEmberSetting } from '../../model/ember.js';
import { findInherited, findMember, descendantsOf, lineageOf } from '../../model/hierarchy.js';
import { hasModifier, isDecorated, type Accessor, type Field, type Member, type Owner } from '../../model/members.js';
import { occurrencesIn, ownAccessesOf } from '../../model/occurrences.js';
import { reactiveDecoratorOf, reactiveProperties } from '../../model/reactive.js';
import { runeOf } from '../../model/runes.js';
import { importedName, isDeclarationFile, isTypeScript, textOf } from '../../model/source.js';
import { definesFields } from '../../types/index.js';
import { isAssigned } from './halves.js';

/** The accessor that a field hides, or `reactive` if a framework was to make that accessor. */
export function hiddenBy(field: Field): Accessor | 'reactive' | undefined {
  const { member } = field;
  const { owner, name } = member;
  if (!mayBeDefined(field) || onlyAssignsFields(owner)) return undefined;
  const other = (member.getter ?? member.setter) ? member : findInherited(owner, name);
  const accessor = other && (other.setter ?? other.getter);
  // Ember Data gives its settings accessors that only hold a default, and documents a field in their place.
  if (accessor && isEmberSetting(member)) return undefined;
  if (accessor && isConcrete(accessor)) return isDefined(field) && !answersGetter(field, other) ? accessor : undefined;
  const isReactive = (other && reactiveDecoratorOf(other)) ?? reactiveProperties(owner).has(name);
  return isReactive && makesAccessors(owner) && isDefined(field) ? 'reactive' : undefined;
}

/** The tsconfig of the linted file is cheaper to read than the bases of a class. */
const onlyAssignsFields = memo(
  ({ class: model, source }: Owner): boolean => !!model?.node.superClass && definesFields(source) !== true,
);

/** The field of a base class that hides an accessor. */
export function fieldHiding(accessor: Accessor): Field | undefined {
  const { owner, name } = accessor.member;
  if (owner.isStatic || name.startsWith('#') || !isConcrete(accessor)) return undefined;
  // `Object.defineProperty(this, …)` replaces the field.
  if (owner.kind === 'descriptors' && owner.node.type === 'ThisExpression') return undefined;
  const field = lineageOf(owner)
    .owners.map((base) => (base === owner ? undefined : base.members.get(name)?.field))
    .find((each) => each && mayBeDefined(each) && isDefined(each));
  return field && !isRedefined(accessor.member) ? field : undefined;
}

/** What the syntax says: whether a field could be defined on each instance. */
function mayBeDefined(field: Field): boolean {
  const { kind, member, node, annotation, value } = field;
  const { owner, name } = member;
  if (owner.isStatic || name.startsWith('#') || (kind !== 'field' && kind !== 'parameter')) return false;
  if (node.type.startsWith('TSAbstract') || hasModifier(field, 'declare') || isDeclarationFile(owner.source))
    return false;
  // A rune turns the field into an accessor, and a decorator may. Flow strips a field that only has a type.
  if (runeOf(owner, name)) return false;
  return !isDecorated(member) && (isTypeScript(owner.source) || !annotation || !!value);
}

function isDefined({ member }: Field): boolean {
  const { node, source } = member.owner;
  const isAmbient = 'declare' in node && node.declare;
  return !isAmbient && definesFields(source) === true && !isRedefined(member);
}

function isConcrete({ node }: Accessor): boolean {
  return !node.type.startsWith('TSAbstract');
}

/** A field with a value is a fair override of a lone getter that reads nothing, such as `get kind() { return 'base' }`. */
function answersGetter({ value, kind }: Field, { getter, setter, owner }: Member): boolean {
  const readsState = !getter?.fn || /\bthis\b/.test(textOf(owner.source, getter.fn));
  return !setter && (value !== undefined || kind === 'parameter') && !readsState;
}

const makesAccessors = memo((owner: Owner): boolean =>
  lineageOf(owner).owners.some(({ class: model, source, name }) => {
    const written = model?.node.superClass ? textOf(source, model.node.superClass).match(/[\w$]+/g) : undefined;
    const names = [name, model?.node.superClass && importedName(source, model.node.superClass), ...(written ?? [])];
    return names.some((each) => each && ACCESSOR_MAKING_BASE.test(each));
  }),
);

/** Whether the file deletes the property, or names it to a function that may define it anew, as compiled decorators do. */
function isRedefined({ owner, name }: Member): boolean {
  const isDefining = ({ parent }: Node): boolean =>
    parent?.type === 'CallExpression' &&
    /define|decorate/i.test(lastName(parent.callee) ?? '') &&
    !isDescriptorOf(owner, name, parent);
  return (
    ownAccessesOf(owner, name).some(
      ({ parent }) => parent.type === 'UnaryExpression' && parent.operator === 'delete',
    ) || (occurrencesIn(owner.source).strings.get(name) ?? []).some(isDefining)
  );
}

function isDescriptorOf(owner: Owner, name: string, call: Node): boolean {
  const getter = owner.kind === 'descriptors' ? owner.members.get(name)?.getter : undefined;
  return getter !== undefined && contains(call, getter.node);
}

export interface FailingAssignment {
  readonly access: Node;
  readonly getter: Accessor;
}

/** Finding assignments in the text spares most files a walk of their tree. */
const ASSIGNMENT =
  /\bthis\s*\.\s*([#\p{ID_Continue}$]+)\s*(?:(?:[-+*/%|&^?<>]{1,3})?=(?![=>])|\+\+|--)|(?:\+\+|--)\s*this\.([#\p{ID_Continue}$]+)/gu;

/** The assignments in an owner's code to a property of `this` that has a getter and no setter. */
export function failingAssignmentsOf(owner: Owner): FailingAssignment[] {
  const { source } = owner;
  if (!mayHaveLoneGetter(owner)) return [];
  const text = owner.kind === 'descriptors' ? source.code.text : textOf(source, owner.node);
  const names = new Set(Array.from(text.matchAll(ASSIGNMENT), ([, name, updated]) => name ?? updated ?? ''));
  return [...names].flatMap((name) => {
    const member = findMember(owner, name);
    const getter = member?.getter;
    if (!getter || member.setter || member.field || !isConcrete(getter) || isDecorated(member)) return [];
    // The code may be meant for subclasses that can be assigned, or for instances that a base gives a field.
    const isAssignable = ({ members }: Owner): boolean => !!(members.get(name)?.setter ?? members.get(name)?.field);
    if (descendantsOf(owner).some(isAssignable) || hasBaseField(member) || isRedefined(member)) return [];
    if (member.owner !== owner && isRedefined({ owner, name })) return [];
    return ownAccessesOf(owner, name).flatMap((access) =>
      isAssigned(access) && !isTried(access) ? { access, getter } : [],
    );
  });
}

/** A subclass's bases are opened only for a name that it assigns and does not declare. */
function mayHaveLoneGetter(owner: Owner): boolean {
  const isSubclass = !!owner.class?.node.superClass;
  return isSubclass ? !owner.isStatic || hasStaticCode(owner) : lineageOf(owner).owners.some(hasLoneGetter);
}

function hasStaticCode({ class: model, members }: Owner): boolean {
  return members.size > 0 || !!model?.node.body.body.some(({ type }) => type === 'StaticBlock');
}

const hasLoneGetter = memo(({ members }: Owner) =>
  [...members.values()].some(({ getter, setter }) => getter && !setter),
);

function hasBaseField({ owner, name }: Member): boolean {
  const field = findInherited(owner, name)?.field;
  return field !== undefined && mayBeDefined(field) && definesFields(field.member.owner.source) !== false;
}

function isTried(node: Node): boolean {
  const fn = enclosingFunction(node);
  for (let at = node; at.parent && at !== fn; at = at.parent)
    if (at.parent.type === 'TryStatement' && at.parent.block === at && at.parent.handler) return true;
  return false;
}
