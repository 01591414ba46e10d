import type ts from 'typescript';
import { append } from '../../memo.js';
import type { Compiler } from '../../types/compiler.js';
import { withoutCasts, type Access } from './file-index.js';
import { programIndexOf } from './program-index.js';
import {
  allDeclarationsOf,
  constituentsOf,
  declarationsBehind,
  inheritedTwice,
  instancesOf,
  reachedByString,
  reachedDynamically,
  reflectedDeclarations,
  typesOf,
} from './reach.js';
import { doubtIf, firstObjection, type Verdict } from './verdict.js';

/** Whether anything in the program writes a field where `readonly` would not allow it. */
export function programAllowsReadonly(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): Verdict {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const writes = index.remember(`writes ${name}`, () => resolveWrites(compiler, name));
  const isInitialisation = (write: Access): boolean => {
    const holder = ts.findAncestor(write, (node) => ts.isFunctionLike(node) || ts.isClassElement(node));
    const isOwn =
      holder && ts.isConstructorDeclaration(holder) && holder.parent === ts.findAncestor(declaration, ts.isClassLike);
    return (
      !!isOwn &&
      withoutCasts(ts, write.expression).kind === ts.SyntaxKind.ThisKeyword &&
      !ts.isDeleteExpression(write.parent) &&
      isPlainThis(write)
    );
  };
  // TypeScript allows the write only on `this` itself, or on a cast that hides the field's type.
  const isPlainThis = ({ expression }: Access): boolean =>
    expression.kind === ts.SyntaxKind.ThisKeyword || isAny(compiler, expression);
  const blind = (): Set<ts.Node> =>
    allDeclarationsOf(index.unnamed('blindTargets').flatMap((target) => typesOf(compiler, target)));

  return firstObjection(
    () => (writes.certain.get(declaration)?.every(isInitialisation) === false ? 'wrong' : 'safe'),
    () => doubtIf(writes.throughAny || writes.possible.has(declaration)),
    () => doubtIf(implementedBy(compiler, declaration, name).some((signature) => writes.certain.has(signature))),
    () => doubtIf(reachedByString(compiler, name).has(declaration)),
    () => doubtIf(index.remember('blind', blind).has(declaration)),
    () =>
      doubtIf(
        index
          .remember('dynamic writes', () => reachedDynamically(compiler, index.unnamed('dynamicWrites')))
          .has(declaration),
      ),
    () => doubtIf(reflectedDeclarations(compiler, false).has(declaration)),
    () => doubtIf(index.remember('narrowed', () => narrowedIntoUnions(compiler)).has(declaration)),
    () => doubtIf(inheritedTwice(compiler).has(declaration)),
  );
}

interface Writes {
  readonly certain: Map<ts.Node, Access[]>;
  /** Fields of objects that are seen to arrive at a write under another type. */
  readonly possible: Set<ts.Node>;
  readonly throughAny: boolean;
}

function resolveWrites(compiler: Compiler, name: string): Writes {
  const certain = new Map<ts.Node, Access[]>();
  const origins = new Set<ts.Expression>();
  let throughAny = false;
  for (const write of programIndexOf(compiler).named('writes', name)) {
    const types = typesOf(compiler, write.expression);
    for (const declaration of declarationsBehind(compiler, types, name)) append(certain, declaration, write);
    throughAny ||=
      types.every((type) => !type.getProperty(name) && !type.getStringIndexType()) &&
      isAny(compiler, withoutCasts(compiler.ts, write.expression));
    for (const origin of originsOf(compiler, write.expression)) origins.add(origin);
  }
  const possible = declarationsBehind(
    compiler,
    [...origins].flatMap((origin) => typesOf(compiler, origin)),
    name,
  );
  return { certain, possible, throughAny };
}

function isAny({ ts, checker }: Compiler, node: ts.Expression): boolean {
  return (
    (checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) !==
    0
  );
}

/** What a variable was initialised with, or what callers pass for a parameter. */
function originsOf(compiler: Compiler, object: ts.Expression): readonly ts.Expression[] {
  const { ts, checker } = compiler;
  const id = withoutCasts(ts, object);
  const declaration = ts.isIdentifier(id) ? checker.getSymbolAtLocation(id)?.valueDeclaration : undefined;
  if (declaration && ts.isVariableDeclaration(declaration))
    return declaration.initializer ? [declaration.initializer] : [];
  if (!declaration || !ts.isParameter(declaration)) return [];
  const fn = declaration.parent;
  const name = ts.getNameOfDeclaration(ts.isConstructorDeclaration(fn) ? fn.parent : fn);
  const calls = name && ts.isIdentifier(name) ? programIndexOf(compiler).named('calls', name.text) : [];
  return calls.flatMap((call) => call.arguments?.[fn.parameters.indexOf(declaration)] ?? []);
}

/** The same property in the interfaces that a field's class implements. */
function implementedBy(compiler: Compiler, declaration: ts.Node, name: string): ts.Node[] {
  const { ts, checker } = compiler;
  const clause = ts
    .findAncestor(declaration, ts.isClassLike)
    ?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
  const types = clause?.types.flatMap((each) => constituentsOf(checker, checker.getTypeAtLocation(each))) ?? [];
  return [...declarationsBehind(compiler, types, name)];
}

/**
 * The members of classes that narrowing joins with a guard's type. The compiler merges such a union only while the
 * class's properties are as mutable as the other side's.
 */
function narrowedIntoUnions(compiler: Compiler): Set<ts.Node> {
  const classes = programIndexOf(compiler)
    .unnamed('narrowedClasses')
    .map((node) => compiler.checker.getTypeAtLocation(node));
  return allDeclarationsOf(instancesOf(classes));
}
