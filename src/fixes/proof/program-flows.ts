import type ts from 'typescript';
import { append } from '../../memo.js';
import { ancestry, describeType } from '../../types/checked.js';
import type { Compiler } from '../../types/compiler.js';
import { acceptsReadonlyView, judgeUse, judgeVariable } from './collection-uses.js';
import type { Named } from './file-index.js';
import type { Findings } from './findings.js';
import { allOf, programIndexOf } from './program-index.js';
import {
  allDeclarationsOf,
  isInheritedTwice,
  isReflected,
  propertiesNamed,
  reachedByString,
  reachedDynamically,
  reachedWhole,
} from './reach.js';
import { doubtIf, firstObjection, type Verdict } from './verdict.js';

/** Whether everything in the program would accept a member's collection as a readonly one. */
export function programAllowsReadonlyType(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): Verdict {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const objections = objectionsToReads(compiler, name);
  const id = index.idOf(declaration);
  return firstObjection(
    () => (objections.has(`wrong ${id}`) ? 'wrong' : doubtIf(objections.has(`doubtful ${id}`))),
    () => (ts.isParameter(declaration) ? judgeVariable(compiler, declaration) : 'safe'),
    () => doubtIf(objections.has('wrong any')),
    () => doubtIf(index.named('typeMentions', name).size > 0),
    () => doubtIf(reachedByString(compiler, name).has(declaration)),
    () => doubtIf(reachedWhole(compiler, 'copied').has(declaration)),
    () => doubtIf(reachedDynamically(compiler, 'dynamicReads').has(declaration)),
    () => doubtIf(isInheritedTwice(compiler, declaration)),
    () => doubtIf(isReflected(compiler, declaration, true)),
    () => doubtIf(mayFlowIntoMutableShape(compiler, declaration, name)),
  );
}

/** For each read of a name that is not safe, its verdict with the number of each declaration behind it, or `any`. */
function objectionsToReads(compiler: Compiler, name: string): Findings {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const objectionsTo = (read: Named['reads']): string[] => {
    const isPattern = ts.isBindingElement(read);
    const declarations = [...propertiesNamed(compiler, [isPattern ? read.parent : read.expression], name)];
    const verdict = isPattern ? judgeVariable(compiler, read) : judgeUse(compiler, read);
    if (verdict === 'safe') return [];
    return declarations.length > 0 ? declarations.map((each) => `${verdict} ${index.idOf(each)}`) : [`${verdict} any`];
  };
  return index.ask(
    `reads ${name}`,
    () => index.named('reads', name),
    (reads) => reads.flatMap(objectionsTo),
  );
}

/**
 * TypeScript is structural, so an owner can flow into any type that it fits, at any depth and in either direction.
 * Instead of tracing every such flow, this looks for a type that could be its end: one with a mutable property of the
 * same name, and no required property that the owner and its subtypes lack.
 */
function mayFlowIntoMutableShape(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): boolean {
  const { ts, checker } = compiler;
  const index = programIndexOf(compiler);
  const rivals = index.remember(`rivals ${name}`, () => {
    const namesakes = index.named('declarations', name);
    const mutable = index.ask(
      `mutable ${name}`,
      () => namesakes,
      (declarations) => declarations.filter((each) => needsMutable(compiler, each)),
    );
    return allOf(namesakes).filter((each) => mutable.has(each));
  });
  const home = holderOf(compiler, declaration);
  const foreign = rivals.filter((rival) => holderOf(compiler, rival) !== home);
  if (foreign.length === 0) return false;
  // `Partial` and `Omit` take away what a type requires.
  if (foreign.some((rival) => isReflected(compiler, rival, true))) return true;
  const others = foreign.map((rival) => holderOf(compiler, rival));
  // A class object, or an intersection, has more properties than any one declaration shows.
  const intersected = index.ask(
    'intersected',
    () => index.unnamed('intersections'),
    (nodes) => allDeclarationsOf(nodes.map((node) => checker.getTypeAtLocation(node))),
  );
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static || intersected.has(declaration)) return true;

  const family = [home, ...(index.remember('heirs by base', () => heirsByBase(compiler)).get(index.idOf(home)) ?? [])];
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

/** The classes and interfaces that extend each one, by its number. */
function heirsByBase(compiler: Compiler): Map<number, ts.Node[]> {
  const index = programIndexOf(compiler);
  const linksOf = (heir: ts.Node): string[] =>
    ancestry(compiler, instanceTypeOf(compiler, heir))
      .flatMap(({ symbol }) => symbol.declarations ?? [])
      .flatMap((base) => (base === heir ? [] : `${index.idOf(base)} ${index.idOf(heir)}`));
  const all = index.unnamed('heirs');
  const links = index.ask(
    'bases',
    () => all,
    (heirs) => heirs.flatMap(linksOf),
  );
  const byId = new Map(allOf(all).map((heir) => [index.idOf(heir), heir]));
  const heirs = new Map<number, ts.Node[]>();
  for (const [base = 0, id = 0] of links.texts().map((link) => link.split(' ').map(Number))) {
    const heir = byId.get(id);
    if (heir) append(heirs, base, heir);
  }
  return heirs;
}
