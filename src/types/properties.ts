// What the type of a value allows to be done with one of its properties.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isClass, literalKey, parametersOf, type Node } from '../model/ast.js';
import { classModel } from '../model/file.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import { declarationsOf } from '../model/members.js';
import { typeOriginOf } from '../model/origins.js';
import type { Source } from '../model/source.js';
import { compilerNode, compilerOf } from './compiler.js';
import { inferenceFor } from './inference.js';

/** Whether `object.name(…)` can be called from outside with so many arguments; `undefined` if that is not known. */
export function acceptsCall(source: Source, object: Node, name: string, count: number): boolean | undefined {
  const compiler = compilerOf(source);
  const type = checkedType(source, object);
  if (compiler && type) {
    const { ts, checker } = compiler;
    const property = type.getProperty(name);
    if (!property || flagsOf(source, property) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
    const signatures = checker.getTypeOfSymbol(property).getCallSignatures();
    return signatures.some(
      ({ parameters, declaration }) => parameters.length >= count || (declaration && ts.hasRestParameter(declaration)),
    );
  }
  const { shape } = inferenceFor(source).expression(object);
  const owner = isClass(shape) ? classModel(source, shape)?.instance : undefined;
  if (owner) {
    const member = findMember(owner, name);
    if (!member) return lineageOf(owner).isComplete ? false : undefined;
    const isHidden = declarationsOf(member).some(
      ({ node }) => 'accessibility' in node && (node.accessibility ?? 'public') !== 'public',
    );
    return !isHidden && (!member.method || takes(member.method.signature, count));
  }
  const { signatures, isComplete } = signaturesIn(source, shape, name);
  if (signatures.length === 0) return isComplete ? false : undefined;
  return signatures.some((each) => {
    const fn = each.type === 'TSMethodSignature' ? each : each.typeAnnotation?.typeAnnotation;
    return !each.optional && (!fn || !('params' in fn) || takes(fn, count));
  });
}

/** Whether an interface, a type literal or the checker says that a property cannot be assigned. */
export function isReadonlyProperty(source: Source, object: Node, name: string): boolean {
  const { shape } = inferenceFor(source).expression(object);
  if (signaturesIn(source, shape, name).signatures.some(({ readonly }) => readonly)) return true;
  const property = checkedType(source, object)?.getProperty(name);
  return !!property && (flagsOf(source, property) & (compilerOf(source)?.ts.ModifierFlags.Readonly ?? 0)) !== 0;
}

function takes(signature: { params: TSESTree.Parameter[] }, count: number): boolean {
  const parameters = parametersOf(signature);
  return parameters.length >= count || parameters.at(-1)?.type === 'RestElement';
}

function checkedType(source: Source, expression: Node): ts.Type | undefined {
  const compiler = compilerOf(source);
  const target = compilerNode(source, expression);
  const type = target && compiler?.checker.getTypeAtLocation(target).getNonNullableType();
  return compiler && type && !(type.flags & compiler.ts.TypeFlags.Any)
    ? compiler.checker.getApparentType(type)
    : undefined;
}

function flagsOf(source: Source, { valueDeclaration }: ts.Symbol): ts.ModifierFlags {
  return (valueDeclaration && compilerOf(source)?.ts.getCombinedModifierFlags(valueDeclaration)) ?? 0;
}

type Signature = TSESTree.TSMethodSignature | TSESTree.TSPropertySignature;

/** What an interface, its bases or a type literal declare under a name. */
function signaturesIn(
  source: Source,
  shape: Node | undefined,
  name: string,
): { signatures: Signature[]; isComplete: boolean } {
  const shapes = new Set([shape]);
  const members: TSESTree.TypeElement[] = [];
  let isComplete = true;
  for (const each of shapes) {
    if (each?.type === 'TSTypeLiteral') members.push(...each.members);
    else if (each?.type === 'TSInterfaceDeclaration') {
      members.push(...each.body.body);
      for (const { expression } of each.extends ?? []) shapes.add(typeOriginOf(source, expression).node);
    } else isComplete = false;
  }
  const signatures = members.filter(
    (each): each is Signature => 'key' in each && literalKey(each.key, each.computed) === name,
  );
  return { signatures, isComplete };
}
