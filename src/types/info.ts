import { BUILTIN_TYPES, type TypeKind } from '../knowledge/builtins.js';
import { SIGNAL_TYPES, WRITABLE_SIGNAL_TYPES } from '../knowledge/signals.js';
import type { Node } from '../model/ast.js';

/** What is known about a type, leaving `null` and `undefined` aside. */
export interface TypeInfo {
  readonly kind: TypeKind | 'unknown' | 'nullish';
  /** For a collection: whether its type has mutators. Absent when that is not known. */
  readonly isMutable?: boolean | undefined;
  /** It is more than the built-in of its kind, as a subclass is, so a plain copy cannot stand in for it. */
  readonly isSubtype?: boolean | undefined;
  /** For a primitive: which, if it is a number or a boolean. */
  readonly primitive?: 'number' | 'boolean' | undefined;
  /** The names that the type, its aliases and its bases go by. */
  readonly names: readonly string[];
  /** The class, interface, type literal or object literal that gives its properties. */
  readonly shape?: Node;
  /** The type of its elements or values. */
  readonly element?: Node | undefined;
  /** For a signal: the type of what calling it returns. */
  readonly content?: TypeInfo | undefined;
}

export const UNKNOWN_TYPE: TypeInfo = { kind: 'unknown', names: [] };

export function plain(kind: TypeInfo['kind']): TypeInfo {
  return { kind, names: [], isMutable: isCollectionKind(kind) || undefined };
}

export const NUMBER: TypeInfo = { ...plain('primitive'), primitive: 'number' };
export const BOOLEAN: TypeInfo = { ...plain('primitive'), primitive: 'boolean' };

/** The type of a literal's value. */
export function typeOfLiteral(value: unknown): TypeInfo {
  if (typeof value === 'number') return NUMBER;
  return typeof value === 'boolean' ? BOOLEAN : plain(typeof value === 'string' ? 'string' : 'primitive');
}

/** The type behind a global name. */
export function named(name: string): TypeInfo {
  const kind = BUILTIN_TYPES.get(name) ?? 'unknown';
  const isMutable = isCollectionKind(kind) ? !name.startsWith('Readonly') : undefined;
  return { kind, names: [name], isMutable, isSubtype: kind === 'array' && !/^(Readonly)?Array$/.test(name) };
}

/** `Readonly<T>` and `Object.freeze` protect an array, but leave the methods of a map or a set. */
export function frozen(type: TypeInfo): TypeInfo {
  return type.kind === 'array' || type.kind === 'tuple' ? { ...type, isMutable: false } : type;
}

/** The type of a value that is one of several. */
export function eitherType(types: readonly TypeInfo[]): TypeInfo {
  const present = types.filter(({ kind }) => kind !== 'nullish');
  const [first] = present;
  if (!first) return types[0] ?? UNKNOWN_TYPE;
  if (present.length === 1) return first;
  if (present.some(({ kind }) => kind !== first.kind))
    return present.some(({ kind }) => kind === 'unknown') ? UNKNOWN_TYPE : plain('other');
  const isMutable = present.some((type) => type.isMutable === false)
    ? false
    : present.every((type) => type.isMutable) || undefined;
  return {
    kind: first.kind,
    isMutable,
    isSubtype: present.some(({ isSubtype }) => isSubtype) || undefined,
    primitive: present.every(({ primitive }) => primitive === first.primitive) ? first.primitive : undefined,
    names: first.names.filter((name) => present.every(({ names }) => names.includes(name))),
  };
}

function isCollectionKind(kind: TypeInfo['kind']): boolean {
  return kind === 'array' || kind === 'tuple' || kind === 'map' || kind === 'set' || kind === 'weak-collection';
}

export function isCollection({ kind }: TypeInfo): boolean {
  return isCollectionKind(kind);
}

/** Whether nothing at all is known, not even the name of an imported type. */
export function isBare({ kind, names }: TypeInfo): boolean {
  return kind === 'unknown' && names.length === 0;
}

/** Whether the members of a type are declared in sight, so that it is no built-in. */
export function hasShape({ shape }: TypeInfo): boolean {
  return shape !== undefined;
}

export function isSignal({ names }: TypeInfo): boolean {
  return names.some((name) => SIGNAL_TYPES.has(name));
}

export function isWritableSignal({ names }: TypeInfo): boolean {
  return names.some((name) => WRITABLE_SIGNAL_TYPES.has(name));
}

export function isMutableArray({ kind, isMutable }: TypeInfo): boolean {
  return kind === 'array' && isMutable === true;
}

/** `more` names further types to count as mutable collections. */
export function isMutableCollection(type: TypeInfo, more: readonly string[] = []): boolean {
  if (type.kind !== 'tuple' && isCollectionKind(type.kind)) return type.isMutable === true;
  return type.names.some((name) => more.includes(name));
}

/** Whether a literal or an interface, and no class, gives an object's properties. `undefined` if nothing does. */
export function isPlainObject({ kind, shape }: TypeInfo): boolean | undefined {
  return shape && kind === 'other' && /^(ObjectExpression|TSTypeLiteral|TSInterfaceDeclaration)$/.test(shape.type);
}
