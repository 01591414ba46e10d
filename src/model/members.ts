import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, unwrap, type ClassNode, type FunctionNode, type Node } from './ast.js';
import type { Source } from './source.js';

/** Something with members: one side of a class, an object literal, an interface, or the target of descriptors. */
export interface Owner {
  readonly kind: 'class' | 'object' | 'interface' | 'descriptors';
  readonly source: Source;
  readonly node: Node;
  readonly name: string | undefined;
  readonly isStatic: boolean;
  readonly members: Map<string, Member>;
  /** The function that sets an instance up. */
  init?: FunctionNode;
  /** The class that this is a side of. */
  class?: ClassModel;
}

export interface ClassModel {
  readonly node: ClassNode;
  readonly instance: Owner;
  readonly statics: Owner;
  /** Its body holds syntax that is not understood, which may declare, read or write anything. */
  readonly hasUnknownMembers: boolean;
}

/** All that one owner declares under one name. */
export interface Member {
  readonly name: string;
  readonly owner: Owner;
  getter?: Accessor;
  setter?: Accessor;
  field?: Field;
  method?: Method;
}

export interface Declaration {
  readonly member: Member;
  /** The whole declaration, which carries modifiers, decorators and JSDoc. */
  readonly node: Node;
  /** The name, where a report about the member goes. */
  readonly key: Node;
}

/** A getter, setter or method. `fn` is absent from a signature. */
export interface Routine extends Declaration {
  readonly fn: FunctionNode | undefined;
  readonly signature: { params: TSESTree.Parameter[]; returnType?: TSESTree.TSTypeAnnotation | undefined };
}

export interface Accessor extends Routine {
  readonly kind: 'get' | 'set';
}

export interface Method extends Routine {
  readonly kind: 'method';
}

export interface Field extends Declaration {
  /** `assigned` is a field that is only declared by the constructor's `this.x = …`. */
  readonly kind: 'field' | 'parameter' | 'auto-accessor' | 'assigned';
  readonly annotation: TSESTree.TypeNode | undefined;
  readonly value: Node | undefined;
}

export function createOwner(source: Source, kind: Owner['kind'], node: Node, name?: string, isStatic = false): Owner {
  return { kind, source, node, name, isStatic, members: new Map() };
}

export function declareMember(owner: Owner, name: string): Member {
  let member = owner.members.get(name);
  if (!member) owner.members.set(name, (member = { name, owner }));
  return member;
}

export function declareRoutine(member: Member, kind: 'get' | 'set' | 'method', parts: Omit<Routine, 'member'>): void {
  const { node, key, fn, signature } = parts;
  if (kind === 'method') member.method = { kind, member, node, key, fn, signature };
  else member[kind === 'get' ? 'getter' : 'setter'] = { kind, member, node, key, fn, signature };
}

export function declarationsOf({ getter, setter, field, method }: Member): (Accessor | Field | Method)[] {
  return [getter, setter, field, method].filter((each) => each !== undefined);
}

/** Whether a declaration has a TypeScript modifier. */
export function hasModifier(
  { node }: Declaration,
  modifier: 'declare' | 'optional' | 'override' | 'readonly',
): boolean {
  return (node as Partial<Record<typeof modifier, boolean>>)[modifier] === true;
}

export function decoratorsOf(node: Node): readonly TSESTree.Decorator[] {
  return ('decorators' in node ? node.decorators : undefined) ?? [];
}

export function isDecorated({ getter, setter, field, method }: Member): boolean {
  const hasDecorators = (each: Declaration | undefined): boolean =>
    each !== undefined && decoratorsOf(each.node).length > 0;
  return hasDecorators(field) || hasDecorators(getter) || hasDecorators(setter) || hasDecorators(method);
}

export function holdsFunction({ value, kind }: Field): boolean {
  return kind !== 'parameter' && value !== undefined && isFunction(unwrap(value));
}

export function isDeclaredAbstract({ node }: Declaration): boolean {
  return node.type.startsWith('TSAbstract');
}

/** The name without the `#` of a private one. A string key keeps its own. */
export function publicNameOf({ key, member }: Accessor): string {
  return key.type === 'PrivateIdentifier' ? key.name : member.name;
}
