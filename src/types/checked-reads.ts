// Whether a collection is only looked at, by the checker, which also knows the parameters of dependencies.
import type ts from 'typescript';
import { MAX_ALIAS_DEPTH } from '../knowledge/limits.js';
import { ITERATING_METHODS, READING_MEMBERS, READING_TYPES } from '../knowledge/builtins.js';
import { isBuiltin } from './checked.js';
import type { Compiler } from './compiler.js';

/** Whether one read would compile, and mean the same, with a readonly view. It need not know a change from a doubt. */
export function isOnlyRead(compiler: Compiler, node: ts.Node, depth = 0): boolean {
  const { ts } = compiler;
  const { SyntaxKind } = ts;
  const { parent } = node;
  if (depth > MAX_ALIAS_DEPTH) return false;
  if (ts.isBindingElement(node)) return isVariableOnlyRead(compiler, node, depth + 1);
  const passOn = (): boolean => isOnlyRead(compiler, parent, depth + 1);

  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return passOn();
  if (ts.isPropertyAccessExpression(parent)) return isReadingCall(compiler, parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node || passOn();
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (kind === SyntaxKind.AmpersandAmpersandToken) return parent.left === node || passOn();
    return (kind === SyntaxKind.BarBarToken || kind === SyntaxKind.QuestionQuestionToken) && passOn();
  }
  if (ts.isVariableDeclaration(parent))
    return parent.type
      ? acceptsReadonlyView(compiler, compiler.checker.getTypeFromTypeNode(parent.type))
      : isVariableOnlyRead(compiler, parent, depth + 1);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return isReadingArgument(compiler, node, parent);
  return ts.isForOfStatement(parent) || ts.isSpreadElement(parent) || ts.isIfStatement(parent);
}

function isReadingCall(compiler: Compiler, access: ts.PropertyAccessExpression): boolean {
  const { ts, checker } = compiler;
  const { text: name } = access.name;
  const call = access.parent;
  if (!READING_MEMBERS.has(name)) return false;
  // `length` may be assigned.
  if (!ts.isCallExpression(call) || call.expression !== access) return name === 'size';
  const [callback] = call.arguments;
  if (!callback || !ITERATING_METHODS.has(name)) return true;
  // A callback's last parameter is the collection itself, under the new type.
  const position = name.startsWith('reduce') ? 3 : 2;
  return checker
    .getTypeAtLocation(callback)
    .getCallSignatures()
    .every(({ declaration }) => {
      const parameter = parameterAt(
        declaration && !ts.isJSDocSignature(declaration) ? declaration.parameters : [],
        position,
      );
      return !parameter || (!!parameter.type && acceptsArgument(compiler, parameter));
    });
}

function parameterAt(all: readonly ts.ParameterDeclaration[], position: number): ts.ParameterDeclaration | undefined {
  const parameters = all.filter(({ name }) => name.getText() !== 'this');
  return parameters[position] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
}

/** Goes by the declared type, because a type parameter would carry the new type into the call's result. */
function acceptsArgument(compiler: Compiler, parameter: ts.ParameterDeclaration): boolean {
  const { ts, checker } = compiler;
  const declared = checker.getTypeAtLocation(parameter);
  const type = parameter.dotDotDotToken ? declared.getNumberIndexType() : declared;
  // A fix may change the type of a parameter property, and no verdict may rest on another fix.
  if (
    !type ||
    declared.flags & ts.TypeFlags.Instantiable ||
    ts.isParameterPropertyDeclaration(parameter, parameter.parent)
  )
    return false;
  return acceptsReadonlyView(compiler, type);
}

/** Follows a variable that takes its type from the collection. */
function isVariableOnlyRead(
  compiler: Compiler,
  declaration: ts.BindingElement | ts.VariableDeclaration,
  depth: number,
): boolean {
  const { ts, checker } = compiler;
  const { name } = declaration;
  const scope = ts.findAncestor(declaration, ts.isFunctionLike);
  if (!ts.isIdentifier(name) || !scope) return false;
  const pending: ts.Node[] = [scope];
  for (let node = pending.pop(); node; node = pending.pop()) {
    ts.forEachChild(node, (child) => void pending.push(child));
    if (!ts.isIdentifier(node) || node.text !== name.text || node === name) continue;
    if (ts.isShorthandPropertyAssignment(node.parent)) return false;
    if (checker.getSymbolAtLocation(node)?.valueDeclaration === declaration && !isOnlyRead(compiler, node, depth))
      return false;
  }
  return true;
}

function isReadingArgument(compiler: Compiler, argument: ts.Node, call: ts.CallExpression | ts.NewExpression): boolean {
  const { ts, checker } = compiler;
  const signature = checker.getResolvedSignature(call)?.declaration;
  const position = call.arguments?.findIndex((each) => each === argument) ?? -1;
  if (!signature || ts.isJSDocSignature(signature) || position < 0 || call.arguments?.some(ts.isSpreadElement))
    return false;
  // A type guard such as `Array.isArray` narrows a readonly array differently.
  if (signature.type && ts.isTypePredicateNode(signature.type)) return false;
  const parameter = parameterAt(signature.parameters, position);
  return !!parameter && acceptsArgument(compiler, parameter);
}

function acceptsReadonlyView(compiler: Compiler, type: ts.Type): boolean {
  const { TypeFlags } = compiler.ts;
  const members = type.isUnion() ? type.types : [type];
  const reads = ({ flags, symbol }: ts.Type): boolean =>
    !!(flags & (TypeFlags.Any | TypeFlags.Unknown)) ||
    (!!symbol && READING_TYPES.has(symbol.name) && isBuiltin(compiler, symbol));
  // In `string[] | readonly number[]` the readonly member is not the one that takes the value.
  const isScalar = ({ flags }: ts.Type): boolean =>
    !(flags & (TypeFlags.Object | TypeFlags.Instantiable | TypeFlags.Intersection));
  return members.some(reads) && members.every((member) => reads(member) || isScalar(member));
}
