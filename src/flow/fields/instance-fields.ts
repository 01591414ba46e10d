// What exists on an instance at run time: which fields are defined on it, and which accessors stand behind them.
import { ACCESSOR_MAKING_BASE, PLATFORM_PAIRS } from '../../knowledge/platform-accessors.js';
import { memo } from '../../memo.js';
import { contains, lastName, type Node } from '../../model/ast.js';
import { findInherited, lineageOf } from '../../model/hierarchy.js';
import { hasModifier, isDecorated, type Accessor, type Field, type Member, type Owner } from '../../model/members.js';
import { occurrencesIn } from '../../model/occurrences.js';
import { runeOf } from '../../model/runes.js';
import { globalName, importedName, isDeclarationFile, isTypeScript, textOf } from '../../model/source.js';
import { definesFields, inheritedMember, type Inherited } from '../../types/index.js';
import { accessesBy } from './own-accesses.js';

/** Whether a field is defined on each instance, unless a compiler turns it into an assignment. */
export function mayBeDefined(field: Field): boolean {
  const { kind, member, node, annotation, value } = field;
  const { owner, name } = member;
  if (owner.isStatic || name.startsWith('#') || (kind !== 'field' && kind !== 'parameter')) return false;
  if (node.type.startsWith('TSAbstract') || hasModifier(field, 'declare') || isDeclarationFile(owner.source))
    return false;
  // A rune turns the field into an accessor, and a decorator may. Flow strips a field that only has a type.
  if (runeOf(owner, name)) return false;
  return !isDecorated(member) && (isTypeScript(owner.source) || !annotation || !!value);
}

/** Whether it certainly is, and stays so. */
export function isDefinedOnInstance(field: Field): boolean {
  const { node, source } = field.member.owner;
  const isAmbient = 'declare' in node && node.declare;
  return mayBeDefined(field) && !isAmbient && definesFields(source) === true && !isRedefined(field.member);
}

export function hasInitialValue({ value, kind }: Field): boolean {
  return value !== undefined || kind === 'parameter';
}

export function existsAtRunTime({ node }: Accessor): boolean {
  return !node.type.startsWith('TSAbstract');
}

/** As by `Object.defineProperty(this, …)`, which replaces a field. */
export function isInstanceDescriptor({ kind, node }: Owner): boolean {
  return kind === 'descriptors' && node.type === 'ThisExpression';
}

/** Whether a base class makes accessors for the properties that a class lists. */
export const makesAccessors = memo((owner: Owner): boolean =>
  lineageOf(owner).owners.some(({ class: model, source, name }) => {
    const written = model?.node.superClass ? textOf(source, model.node.superClass).match(/[\w$]+/g) : undefined;
    const names = [name, model?.node.superClass && importedName(source, model.node.superClass), ...(written ?? [])];
    return names.some((each) => each && ACCESSOR_MAKING_BASE.test(each));
  }),
);

/** Whether the file deletes the property, or names it to a function that may define it anew, as compiled decorators do. */
export function isRedefined({ owner, name }: Member): boolean {
  const descriptor = owner.kind === 'descriptors' ? owner.members.get(name)?.getter : undefined;
  const isDefining = ({ parent }: Node): boolean =>
    parent?.type === 'CallExpression' &&
    /define|decorate/i.test(lastName(parent.callee) ?? '') &&
    !(descriptor && contains(parent, descriptor.node));
  return (
    accessesBy(owner, name).some(({ how }) => how === 'deleted') ||
    (occurrencesIn(owner.source).strings.get(name) ?? []).some(isDefining)
  );
}

/** What a member overrides: in a base that is in sight, in the platform, or as the types say. */
export function overriddenBy(member: Member): Inherited | undefined {
  const { owner, name } = member;
  const inherited = (findInherited(owner, name) ? undefined : platformPair(member)) ?? inheritedMember(owner, name);
  return typeof inherited === 'object' ? inherited : undefined;
}

function platformPair({ owner, name }: Member): Inherited | undefined {
  const last = lineageOf(owner).owners.at(-1) ?? owner;
  const base = owner.isStatic ? undefined : last.class?.node.superClass;
  const baseName = (base && globalName(last.source, base)?.replace(/^url\./, '')) ?? '';
  const pairs = PLATFORM_PAIRS.get(baseName.replace(/^HTML\w+Element$/, 'HTMLElement'));
  return pairs?.has(name) ? { baseName, hasGetter: true, hasSetter: true, isField: false, isPublic: true } : undefined;
}
