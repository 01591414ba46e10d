import type ts from 'typescript';
import { MAX_BASES } from '../knowledge/limits.js';
import type { Compiler } from './compiler.js';
import { BOOLEAN, eitherType, named, NUMBER, plain, UNKNOWN_TYPE, type TypeInfo } from './info.js';

/** Says of a compiler type what annotations say of a written one. */
export function describeType(compiler: Compiler, type: ts.Type): TypeInfo {
  const { ts, checker } = compiler;
  const { TypeFlags } = ts;
  const resolved = type.flags & TypeFlags.Instantiable ? (checker.getBaseConstraintOfType(type) ?? type) : type;
  const { flags } = resolved;
  if (flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable))
    return flags & TypeFlags.StringLike ? plain('string') : UNKNOWN_TYPE;
  if (flags & (TypeFlags.Null | TypeFlags.VoidLike | TypeFlags.Never)) return plain('nullish');
  if (flags & TypeFlags.StringLike) return plain('string');
  if (resolved.isUnion()) return eitherType(resolved.types.map((each) => describeType(compiler, each)));
  if (resolved.isIntersection()) {
    const parts = resolved.types.map((each) => describeType(compiler, each));
    const part = { ...(parts.find(({ kind }) => kind !== 'other') ?? plain('other')), isSubtype: true };
    return resolved.aliasSymbol ? { ...part, names: [resolved.aliasSymbol.name, ...part.names] } : part;
  }
  if (flags & TypeFlags.BooleanLike) return BOOLEAN;
  if (flags & TypeFlags.NumberLike && !(flags & TypeFlags.EnumLike)) return NUMBER;
  if (!(flags & TypeFlags.Object)) return plain('primitive');
  if (checker.isTupleType(resolved))
    return { ...plain('tuple'), isMutable: resolved.getProperty('push') !== undefined };

  // `Readonly<Map>` keeps every method of the map.
  const [wrapped] = resolved.aliasSymbol?.name === 'Readonly' ? (resolved.aliasTypeArguments ?? []) : [];
  const names = resolved.aliasSymbol ? [resolved.aliasSymbol.name] : [];
  for (const { symbol } of ancestry(compiler, wrapped && !checker.isArrayType(resolved) ? wrapped : resolved)) {
    names.push(symbol.name);
    const builtin = isBuiltin(compiler, symbol) ? named(symbol.name) : UNKNOWN_TYPE;
    const isDerived = resolved !== type || names.length > (resolved.aliasSymbol ? 2 : 1);
    if (builtin.kind !== 'unknown') return { ...builtin, names, isSubtype: isDerived || builtin.isSubtype };
  }
  return { ...plain(resolved.getCallSignatures().length > 0 ? 'function' : 'other'), names };
}

/** A type, then the classes and interfaces that it extends. */
export function ancestry({ ts, checker }: Compiler, type: ts.Type): ts.Type[] {
  const found = new Set([type]);
  for (const each of found) {
    const isReference = (each as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const target = isReference ? (each as ts.TypeReference).target : each;
    const bases = each.isIntersection() ? each.types : target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
    if (found.size < MAX_BASES) for (const base of bases) found.add(base);
  }
  return [...found].filter((each) => each.getSymbol());
}

export function isBuiltin({ program }: Compiler, symbol: ts.Symbol): boolean {
  return symbol.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile())) ?? false;
}
