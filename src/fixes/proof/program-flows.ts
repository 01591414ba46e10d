import type ts from 'typescript';
import { append } from '../../memo.js';
import { ancestry, describeType } from '../../types/checked.js';
import type { Compiler } from '../../types/compiler.js';
import { acceptsReadonlyView, judgeUse, judgeVariable } from './collection-uses.js';
import type { Named } from './file-index.js';
import { programIndexOf } from './program-index.js';
import {
  allDeclarationsOf,
  declarationsBehind,
  inheritedTwice,
  reachedByString,
  reachedDynamically,
  reflectedDeclarations,
  typesOf,
} from './reach.js';
import { doubtIf, firstObjection, worstOf, type Verdict } from './verdict.js';

/** Whether everything in the program would accept a member's collection as a readonly one. */
export function programAllowsReadonlyType(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): Verdict {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const reads = index.remember(`reads ${name}`, () => resolveReads(compiler, name));
  const judge = (read: Named['reads']): Verdict =>
    ts.isBindingElement(read) ? judgeVariable(compiler, read) : judgeUse(compiler, read);
  const copied = (): Set<ts.Node> =>
    allDeclarationsOf(index.unnamed('copied').flatMap((object) => typesOf(compiler, object)));

  return firstObjection(
    () => worstOf(reads.certain.get(declaration) ?? [], judge),
    () => (ts.isParameter(declaration) ? judgeVariable(compiler, declaration) : 'safe'),
    () => doubtIf(reads.throughAny.some((read) => judge(read) === 'wrong')),
    () => doubtIf(index.named('typeMentions', name).length > 0),
    () => doubtIf(reachedByString(compiler, name).has(declaration)),
    () => doubtIf(index.remember('copied', copied).has(declaration)),
    () =>
      doubtIf(
        index
          .remember('dynamic reads', () => reachedDynamically(compiler, index.unnamed('dynamicReads')))
          .has(declaration),
      ),
    () => doubtIf(inheritedTwice(compiler).has(declaration)),
    () => doubtIf(reflectedDeclarations(compiler, true).has(declaration)),
    () => doubtIf(mayFlowIntoMutableShape(compiler, declaration, name)),
  );
}

function resolveReads(
  compiler: Compiler,
  name: string,
): { certain: Map<ts.Node, Named['reads'][]>; throughAny: Named['reads'][] } {
  const { ts } = compiler;
  const certain = new Map<ts.Node, Named['reads'][]>();
  const throughAny: Named['reads'][] = [];
  for (const read of programIndexOf(compiler).named('reads', name)) {
    const types = typesOf(compiler, ts.isBindingElement(read) ? read.parent : read.expression);
    const declarations = declarationsBehind(compiler, types, name);
    for (const declaration of declarations) append(certain, declaration, read);
    if (declarations.size === 0) throughAny.push(read);
  }
  return { certain, throughAny };
}

/**
 * TypeScript is structural, so an owner can flow into any type that it fits, at any depth and in either direction.
 * Instead of tracing every such flow, this looks for a type that could be its end: one with a mutable property of the
 * same name, and no required property that the owner and its subtypes lack.
 */
function mayFlowIntoMutableShape(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): boolean {
  const { ts, checker } = compiler;
  const index = programIndexOf(compiler);
  const rivals = index.remember(`rivals ${name}`, () =>
    index.named('declarations', name).filter((each) => needsMutable(compiler, each)),
  );
  const home = holderOf(compiler, declaration);
  const foreign = rivals.filter((rival) => holderOf(compiler, rival) !== home);
  if (foreign.length === 0) return false;
  // `Partial` and `Omit` take away what a type requires.
  if (foreign.some((rival) => reflectedDeclarations(compiler, true).has(rival))) return true;
  const others = foreign.map((rival) => holderOf(compiler, rival));
  // A class object, or an intersection, has more properties than any one declaration shows.
  const intersected = (): Set<ts.Node> =>
    allDeclarationsOf(index.unnamed('intersections').map((node) => checker.getTypeAtLocation(node)));
  if (
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static ||
    index.remember('intersected', intersected).has(declaration)
  )
    return true;

  const family = [home, ...(index.remember('heirs', () => heirsByBase(compiler)).get(home) ?? [])];
  const propertiesOf = (node: ts.Node): ts.Symbol[] => instanceTypeOf(compiler, node).getProperties();
  return family.some((member) => {
    const names = new Set(propertiesOf(member).map(({ escapedName }) => escapedName));
    const isPresent = ({ flags, escapedName, name: text }: ts.Symbol): boolean =>
      (flags & ts.SymbolFlags.Optional) !== 0 || names.has(escapedName) || text in Object.prototype;
    return others.some((holder) => holder !== member && propertiesOf(holder).every(isPresent));
  });
}

function instanceTypeOf({ ts, checker }: Compiler, node: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(node);
  return (ts.isClassExpression(node) && type.getConstructSignatures()[0]?.getReturnType()) || type;
}

function holderOf({ ts }: Compiler, declaration: ts.Node): ts.Node {
  return ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
}

/** Whether a property would refuse a readonly collection. */
function needsMutable(compiler: Compiler, declaration: ts.NamedDeclaration): boolean {
  const { ts, checker } = compiler;
  const holder = declaration.parent;
  // Nothing flows into the type of an object literal that has a type already, or that is one constant's value.
  if (ts.isObjectLiteralExpression(holder)) {
    const isConstant =
      ts.isVariableDeclaration(holder.parent) && ts.getCombinedNodeFlags(holder.parent) & ts.NodeFlags.Const;
    if (isConstant ? !isQueried(compiler, holder.parent) : isTypedAlready(compiler, holder)) return false;
  }
  const type = checker.getTypeAtLocation(declaration.name ?? declaration);
  if (type.flags & ts.TypeFlags.Instantiable) return true;
  const { kind } = describeType(compiler, type);
  return kind !== 'string' && kind !== 'primitive' && kind !== 'function' && !acceptsReadonlyView(compiler, type);
}

/** A literal that is passed to a generic function gives its own type to the type parameter. */
function isTypedAlready({ ts, checker }: Compiler, literal: ts.ObjectLiteralExpression): boolean {
  const expected = checker.getContextualType(literal);
  return expected !== undefined && !(expected.getSymbol()?.declarations ?? []).some(ts.isObjectLiteralExpression);
}

/** Whether `typeof name` may turn a constant's value into a type. */
function isQueried({ ts }: Compiler, { name }: ts.Node & { name?: ts.Node }): boolean {
  if (!name || !ts.isIdentifier(name)) return false;
  const isExported = ts.getCombinedModifierFlags(name.parent as ts.Declaration) & ts.ModifierFlags.Export;
  return isExported !== 0 || name.getSourceFile().text.includes(`typeof ${name.text}`);
}

function heirsByBase(compiler: Compiler): Map<ts.Node, ts.Node[]> {
  const heirs = new Map<ts.Node, ts.Node[]>();
  for (const heir of programIndexOf(compiler).unnamed('heirs')) {
    for (const { symbol } of ancestry(compiler, instanceTypeOf(compiler, heir)))
      for (const base of symbol.declarations ?? []) if (base !== heir) append(heirs, base, heir);
  }
  return heirs;
}
