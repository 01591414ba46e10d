// Which declarations the uses in a program may reach. The proofs of both kinds of edit ask this.
import type ts from 'typescript';
import { append, memo } from '../../memo.js';
import { ancestry, isBuiltin } from '../../types/checked.js';
import type { Compiler } from '../../types/compiler.js';
import { withoutCasts } from './file-index.js';
import { programIndexOf } from './program-index.js';

/** The object types that a pattern takes apart, or that an expression may have with its casts and without. */
export function typesOf({ ts, checker }: Compiler, object: ts.BindingPattern | ts.Expression): ts.Type[] {
  const isPattern = ts.isObjectBindingPattern(object) || ts.isArrayBindingPattern(object);
  const written = isPattern ? [object] : [...new Set([object, withoutCasts(ts, object)])];
  return written.flatMap((node) => constituentsOf(checker, checker.getTypeAtLocation(node)));
}

export function constituentsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const apparent = checker.getApparentType(type.getNonNullableType()).getNonNullableType();
  return apparent.isUnion() ? apparent.types : [apparent];
}

/** Every declaration that a property of these types goes back to, also those that it overrides. */
export function declarationsBehind(compiler: Compiler, types: readonly ts.Type[], name: string): Set<ts.Node> {
  const lineage = types.flatMap((type) => [type, ...ancestry(compiler, type)]);
  return new Set(lineage.flatMap((type) => type.getProperty(name)?.declarations ?? []));
}

/** Every declaration behind every property of these types. */
export function allDeclarationsOf(types: Iterable<ts.Type>): Set<ts.Node> {
  return new Set(
    [...new Set(types)].flatMap((type) => type.getProperties().flatMap(({ declarations }) => declarations ?? [])),
  );
}

/** What classes construct. */
export function instancesOf(types: readonly ts.Type[]): ts.Type[] {
  return types.flatMap((type) => type.getConstructSignatures().map((each) => each.getReturnType()));
}

/** The declarations that `object[key]` may reach. A key that is not narrowed down may be any of them. */
export function reachedDynamically(compiler: Compiler, accesses: readonly ts.ElementAccessExpression[]): Set<ts.Node> {
  const { ts, checker } = compiler;
  const whole = new Set<ts.Type>();
  const reached = new Set<ts.Node>();
  for (const { expression, argumentExpression } of accesses) {
    const key = checker.getTypeAtLocation(argumentExpression);
    const bound = checker.getBaseConstraintOfType(key) ?? key;
    const keys = (bound.isUnion() ? bound.types : [bound]).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)),
    );
    const types = keys.length > 0 ? typesOf(compiler, expression) : [];
    for (const each of keys) {
      if (each.isStringLiteral()) for (const node of declarationsBehind(compiler, types, each.value)) reached.add(node);
      else for (const type of types) whole.add(type);
    }
  }
  return new Set([...reached, ...allDeclarationsOf(whole)]);
}

/** The declarations that a function may reach because it is given their name, as in `update(camera, 'zoom')`. */
export function reachedByString(compiler: Compiler, name: string): Set<ts.Node> {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  return index.remember(`strings ${name}`, () => {
    const objects = index.named('strings', name).flatMap((string) => {
      const call = string.parent;
      if (!ts.isCallExpression(call)) return [];
      const receiver = ts.isPropertyAccessExpression(call.expression) ? [call.expression.expression] : [];
      return [...receiver, ...call.arguments.filter((argument) => argument !== string)];
    });
    return declarationsBehind(
      compiler,
      objects.flatMap((object) => typesOf(compiler, object)),
      name,
    );
  });
}

/**
 * The declarations that type-level code may pick up without naming them: through `keyof`, a mapped or conditional type,
 * or a generic function over an object's keys. The standard library's utility types keep `readonly` as it is.
 */
export function reflectedDeclarations(compiler: Compiler, withUtilityTypes: boolean): Set<ts.Node> {
  const { ts, checker } = compiler;
  const index = programIndexOf(compiler);
  const computes = ({ typeName }: ts.TypeReferenceNode): boolean => {
    const found = checker.getSymbolAtLocation(typeName);
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    if (!symbol || !alias || (isBuiltin(compiler, symbol) && (!withUtilityTypes || symbol.name === 'Record')))
      return false;
    return !ts.isFunctionTypeNode(alias.type) && !ts.isTypeLiteralNode(alias.type) && !ts.isArrayTypeNode(alias.type);
  };
  return index.remember(`reflected ${withUtilityTypes}`, () => {
    const written = [
      ...index.unnamed('keyOperands'),
      ...index
        .unnamed('genericTypes')
        .filter(computes)
        .flatMap(({ typeArguments }) => typeArguments ?? []),
    ];
    const calls = [...new Set(index.unnamed('keyedFunctions').map(({ text }) => text))].flatMap((name) =>
      index.named('calls', name),
    );
    // A call that spells its key out is found by that string.
    const passed = calls.flatMap(({ arguments: args }) => (!args || args.some(ts.isStringLiteralLike) ? [] : args));
    const types = [...written, ...passed].flatMap((node) => constituentsOf(checker, checker.getTypeAtLocation(node)));
    return allDeclarationsOf(withUtilityTypes ? [...types, ...instancesOf(types)] : types);
  });
}

/** Properties that an interface inherits from two bases, which must agree on `readonly`. */
export const inheritedTwice = memo((compiler: Compiler): Set<ts.Node> => {
  const { ts, checker } = compiler;
  const twins = new Set<ts.Node>();
  for (const heir of programIndexOf(compiler).unnamed('heirs')) {
    const type = ts.isInterfaceDeclaration(heir) ? checker.getTypeAtLocation(heir) : undefined;
    const bases = type?.isClassOrInterface() ? checker.getBaseTypes(type) : [];
    const byName = new Map<string, ts.Symbol[]>();
    for (const symbol of bases.length > 1 ? bases.flatMap((base) => base.getProperties()) : [])
      append(byName, symbol.name, symbol);
    for (const symbols of byName.values()) {
      if (new Set(symbols).size > 1)
        for (const node of symbols.flatMap(({ declarations }) => declarations ?? [])) twins.add(node);
    }
  }
  return twins;
});
