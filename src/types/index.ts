// The one door to types: the syntax answers first, and the checker answers more under `typeAware`.
import type { TSESTree } from '@typescript-eslint/utils';
import { isClass, type Node } from '../model/ast.js';
import { classModel } from '../model/file.js';
import type { Field, Member, Owner, Routine } from '../model/members.js';
import { sourceOf, type Source } from '../model/source.js';
import { describeType, isBuiltin } from './checked.js';
import { compilerNode, compilerOf } from './compiler.js';
import { inferenceFor } from './inference.js';
import { UNKNOWN_TYPE, type TypeInfo } from './info.js';

export { annotationOf } from './inference.js';
export {
  hasShape,
  isBare,
  isCollection,
  isMutableArray,
  isMutableCollection,
  isPlainObject,
  isSignal,
  isWritableSignal,
  type TypeInfo,
} from './info.js';
export { inheritedMember, overridesSomething, type Inherited } from './inheritance.js';
export { foreignRequirementsOf, isRequiredByInterface } from './interfaces.js';
export { definesFields } from './class-fields.js';
export { isMergedWithInterface, memberNamesOf, namesOfValue, type MemberNames } from './member-names.js';
export { acceptsCall, isReadonlyProperty } from './properties.js';
export { classOfValue, holderOf } from './holders.js';
export { isExhaustive } from './exhaustive.js';
export { wideningOf } from './widening.js';

export function typeOf(near: Source, expression: Node): TypeInfo {
  const source = sourceOf(expression, near);
  return orChecked(inferenceFor(source).expression(expression), source, expression);
}

/** The type of a field, of a getter's or method's result, or of a setter's parameter. */
export function typeOfDeclaration(declaration: Field | Routine): TypeInfo {
  const { member } = declaration;
  const { source } = member.owner;
  const inference = inferenceFor(source);
  const isMethod = member.method === declaration;
  return orChecked(
    inference.declared(declaration) ?? (isMethod ? UNKNOWN_TYPE : inference.member(member)),
    source,
    isMethod ? undefined : typedNodeOf(declaration),
  );
}

/** The node that has a member's type. A computed key has a type of its own, and so has the name of a descriptor. */
function typedNodeOf({ member, node, key }: Field | Routine): Node | undefined {
  if (member.owner.kind === 'descriptors') return undefined;
  return 'computed' in node && node.computed ? node : key;
}

/** Whether an annotation or JSDoc gives the type. */
export function hasDeclaredType(declaration: Field | Routine): boolean {
  return inferenceFor(declaration.member.owner.source).declared(declaration) !== undefined;
}

function orChecked(type: TypeInfo, source: Source, node: Node | undefined): TypeInfo {
  const compiler = type.kind === 'unknown' ? compilerOf(source) : undefined;
  const target = compiler && node && compilerNode(source, node);
  if (!compiler || !target) return type;
  const checked = describeType(compiler, compiler.checker.getTypeAtLocation(target));
  return { ...checked, names: [...type.names, ...checked.names] };
}

/** The class of the object that a member holds. */
export function classOfMember(member: Member): Owner | undefined {
  const { source } = member.owner;
  const { shape } = inferenceFor(source).member(member);
  return isClass(shape) ? classModel(source, shape)?.instance : undefined;
}

/** The value of a dependency's string constant or enum member. */
export function literalTypeOf(source: Source, expression: Node): string | undefined {
  const target = compilerNode(source, expression);
  const type = target && compilerOf(source)?.checker.getTypeAtLocation(target);
  return type?.isStringLiteral() ? type.value : undefined;
}

/** Whether a call to code outside this file is declared to make a promise, rather than to look one up. */
export function makesPromise(source: Source, call: TSESTree.CallExpression): boolean {
  const compiler = compilerOf(source);
  const target = compilerNode(source, call);
  if (!compiler || !target || !compiler.ts.isCallExpression(target)) return false;
  const { ts, checker } = compiler;
  const declaration = checker.getResolvedSignature(target)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Async) return true;
  // A body without `async` may return a stored promise, and so may a generic lookup such as `Map.get`.
  const written = 'body' in declaration && declaration.body ? undefined : declaration.type;
  const symbol = written && checker.getTypeFromTypeNode(written).getSymbol();
  return symbol?.name === 'Promise' && isBuiltin(compiler, symbol);
}

/** The strings that the checker allows in an expression's position, if it lists them. */
export function expectedLiterals(source: Source, expression: Node): string[] {
  const compiler = compilerOf(source);
  const target = compilerNode(source, expression);
  const type = target && compiler?.ts.isExpression(target) ? compiler.checker.getContextualType(target) : undefined;
  return (type?.isUnion() ? type.types : [type]).flatMap((each) => (each?.isStringLiteral() ? each.value : []));
}
