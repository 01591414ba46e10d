import type ts from 'typescript';
import type { Compiler } from '../../types/compiler.js';
import { withoutCasts, type Access } from './file-index.js';
import type { Findings } from './findings.js';
import { programIndexOf } from './program-index.js';
import {
  allDeclarationsOf,
  constituentsOf,
  declarationsBehind,
  instancesOf,
  isInheritedTwice,
  isReflected,
  propertiesNamed,
  reachedByString,
  reachedDynamically,
  reachedWhole,
  typesOf,
} from './reach.js';
import { doubtIf, type Verdict } from './verdict.js';

/** Whether anything in the program writes a field where `readonly` would not allow it. */
export function programAllowsReadonly(compiler: Compiler, declaration: ts.NamedDeclaration, name: string): Verdict {
  const index = programIndexOf(compiler);
  const writes = index.named('writes', name);
  const ask = (question: string, resolve: (write: Access) => Iterable<ts.Node | string>): Findings =>
    index.ask(
      `${question} ${name}`,
      () => writes,
      (sites) => sites.flatMap((write) => [...resolve(write)]),
    );
  const written = ask('written', (write) =>
    [...propertiesNamed(compiler, [write.expression], name)].filter((each) => !initialises(compiler, write, each)),
  );
  if (written.has(declaration)) return 'wrong';

  const targets = ask('targets', ({ expression }) => propertiesNamed(compiler, [expression], name));
  // Objects that are seen to arrive at a write under another type, through a variable or a parameter.
  const origins = ask('origins', ({ expression }) => originsOf(compiler, expression, name));
  const mayBeWritten = (): boolean =>
    ask('untyped', ({ expression }) => (isUntyped(compiler, expression, name) ? ['any'] : [])).has('any') ||
    origins.has(declaration) ||
    origins.texts().some((parameter) => passedAs(compiler, parameter, name).has(declaration)) ||
    implementedBy(compiler, declaration, name).some((signature) => targets.has(signature));
  const isReachedUnnamed = (): boolean =>
    reachedByString(compiler, name).has(declaration) ||
    reachedWhole(compiler, 'blindTargets').has(declaration) ||
    reachedDynamically(compiler, 'dynamicWrites').has(declaration);
  const mayChangeTypes = (): boolean =>
    isReflected(compiler, declaration, false) ||
    savedReads(compiler, name).has(declaration) ||
    narrowedIntoUnions(compiler).has(declaration) ||
    isInheritedTwice(compiler, declaration);
  return doubtIf((writes.size > 0 && mayBeWritten()) || isReachedUnnamed() || mayChangeTypes());
}

/** The declarations that a constant's value reads. The constant may be a condition, which narrows a readonly field. */
function savedReads(compiler: Compiler, name: string): Findings {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const isSaved = (read: ts.Node): read is Access => {
    const holder = ts.findAncestor(read.parent, (node) => !ts.isExpression(node) || ts.isFunctionLike(node));
    if (!holder || !ts.isVariableDeclaration(holder) || holder.type || ts.isBindingElement(read)) return false;
    return !(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export);
  };
  return index.ask(
    `saved ${name}`,
    () => index.named('reads', name),
    (reads) => reads.filter(isSaved).flatMap((read) => [...propertiesNamed(compiler, [read.expression], name)]),
  );
}

/** Whether a write is one that `readonly` allows. */
function initialises(compiler: Compiler, write: Access, declaration: ts.Node): boolean {
  const { ts } = compiler;
  const { expression } = write;
  const holder = ts.findAncestor(write, (node) => ts.isFunctionLike(node) || ts.isClassElement(node));
  const isOwn =
    holder && ts.isConstructorDeclaration(holder) && holder.parent === ts.findAncestor(declaration, ts.isClassLike);
  if (!isOwn || ts.isDeleteExpression(write.parent)) return false;
  // TypeScript allows the write only on `this` itself, or on a cast that hides the field's type.
  const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;
  return isThis(expression) || (isThis(withoutCasts(ts, expression)) && isAny(compiler, expression));
}

/** Whether a write goes to an object that may be anything. */
function isUntyped(compiler: Compiler, object: ts.Expression, name: string): boolean {
  return (
    typesOf(compiler, object).every((type) => !type.getProperty(name) && !type.getStringIndexType()) &&
    isAny(compiler, withoutCasts(compiler.ts, object))
  );
}

function isAny({ ts, checker }: Compiler, node: ts.Expression): boolean {
  return (
    (checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) !==
    0
  );
}

/** The property of what a variable was initialised with, or the text `function position` for a parameter. */
function originsOf(compiler: Compiler, object: ts.Expression, name: string): Iterable<ts.Node | string> {
  const { ts, checker } = compiler;
  const id = withoutCasts(ts, object);
  const declaration = ts.isIdentifier(id) ? checker.getSymbolAtLocation(id)?.valueDeclaration : undefined;
  if (declaration && ts.isVariableDeclaration(declaration))
    return declaration.initializer ? propertiesNamed(compiler, [declaration.initializer], name) : [];
  if (!declaration || !ts.isParameter(declaration)) return [];
  const fn = declaration.parent;
  const callee = ts.getNameOfDeclaration(ts.isConstructorDeclaration(fn) ? fn.parent : fn);
  return callee && ts.isIdentifier(callee) ? [`${callee.text} ${fn.parameters.indexOf(declaration)}`] : [];
}

/** The property of what callers pass for a parameter. */
function passedAs(compiler: Compiler, parameter: string, name: string): Findings {
  const index = programIndexOf(compiler);
  const [callee = '', position] = parameter.split(' ');
  const argumentOf = (call: ts.CallExpression | ts.NewExpression) => call.arguments?.[Number(position)] ?? [];
  return index.ask(
    `passed ${parameter} ${name}`,
    () => index.named('calls', callee),
    (calls) => propertiesNamed(compiler, calls.flatMap(argumentOf), name),
  );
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
function narrowedIntoUnions(compiler: Compiler): Findings {
  const index = programIndexOf(compiler);
  return index.ask(
    'narrowed',
    () => index.unnamed('narrowedClasses'),
    (classes) => allDeclarationsOf(instancesOf(classes.map((node) => compiler.checker.getTypeAtLocation(node)))),
  );
}
