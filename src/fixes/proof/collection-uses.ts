import type ts from 'typescript';
import { ITERATING_METHODS, MUTATORS, READING_MEMBERS, READING_TYPES } from '../../knowledge/builtins.js';
import { isBuiltin } from '../../types/checked.js';
import type { Compiler } from '../../types/compiler.js';
import { isWritten } from './file-index.js';
import { doubtIf, firstObjection, worstOf, type Verdict } from './verdict.js';

const MAX_ALIASES = 10;

/** Whether one use of a collection would compile, and mean the same, with its readonly view. */
export function judgeUse(compiler: Compiler, node: ts.Expression, depth = 0): Verdict {
  const { ts } = compiler;
  const { SyntaxKind } = ts;
  const { parent } = node;
  if (depth > MAX_ALIASES) return 'doubtful';
  const passOn = (outer: ts.Expression): Verdict => judgeUse(compiler, outer, depth + 1);

  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return passOn(parent);
  if (ts.isAssertionExpression(parent))
    return firstObjection(
      () => passOn(parent),
      () => judgeDestination(compiler, node),
    );
  if (ts.isPropertyAccessExpression(parent) || (ts.isElementAccessExpression(parent) && parent.expression === node))
    return judgeMember(compiler, parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? 'safe' : passOn(parent);
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (kind === SyntaxKind.AmpersandAmpersandToken && parent.left === node) return 'safe';
    if (
      kind === SyntaxKind.AmpersandAmpersandToken ||
      kind === SyntaxKind.BarBarToken ||
      kind === SyntaxKind.QuestionQuestionToken
    )
      return passOn(parent);
    const isComparison = kind >= SyntaxKind.EqualsEqualsToken && kind <= SyntaxKind.ExclamationEqualsEqualsToken;
    return isComparison
      ? 'safe'
      : doubtIf(!ts.isExpressionStatement(parent.parent) || judgeDestination(compiler, node) !== 'safe');
  }
  if (ts.isVariableDeclaration(parent))
    return parent.type ? judgeDestination(compiler, node) : judgeVariable(compiler, parent, depth + 1);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return judgeArgument(compiler, node, parent);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const fn = ts.isArrowFunction(parent) ? parent : ts.findAncestor(parent, ts.isFunctionLike);
    return fn?.type ? judgeDestination(compiler, node) : 'doubtful';
  }
  const onlyReads = [
    SyntaxKind.ForOfStatement,
    SyntaxKind.ForInStatement,
    SyntaxKind.SpreadElement,
    SyntaxKind.TemplateSpan,
    SyntaxKind.IfStatement,
    SyntaxKind.WhileStatement,
    SyntaxKind.ExpressionStatement,
    SyntaxKind.PrefixUnaryExpression,
    SyntaxKind.VoidExpression,
  ];
  return doubtIf(
    !onlyReads.includes(parent.kind) ||
      (ts.isTemplateSpan(parent) && ts.isTaggedTemplateExpression(parent.parent.parent)),
  );
}

function judgeMember(compiler: Compiler, access: ts.ElementAccessExpression | ts.PropertyAccessExpression): Verdict {
  const { ts, checker } = compiler;
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  const name =
    ts.isPropertyAccessExpression(access) || ts.isStringLiteralLike(key) ? (key as ts.Identifier).text : undefined;
  if (isWritten(ts, access) || MUTATORS.has(name ?? '') || name?.startsWith('getOrInsert')) return 'wrong';
  if (name === undefined) return doubtIf(!(checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike));
  // A project may have added the method to `Array` alone.
  if (!READING_MEMBERS.has(name)) return 'wrong';
  if (name === 'length' || name === 'size') return 'safe';
  // A callback's last parameter is the collection itself, under the new type.
  const call = access.parent;
  if (!ts.isCallExpression(call) || call.expression !== access) return 'doubtful';
  const [callback] = call.arguments;
  if (!callback || !ITERATING_METHODS.has(name)) return 'safe';
  const position = name.startsWith('reduce') ? 3 : 2;
  return worstOf(checker.getTypeAtLocation(callback).getCallSignatures(), ({ declaration }) => {
    const parameters = declaration && !ts.isJSDocSignature(declaration) ? declaration.parameters : [];
    const parameter = parameterAt(parameters, position);
    return doubtIf(parameter && !(parameter.type && acceptsArgument(compiler, parameter)));
  });
}

function parameterAt(all: readonly ts.ParameterDeclaration[], position: number): ts.ParameterDeclaration | undefined {
  const parameters = all.filter(({ name }) => name.getText() !== 'this');
  return parameters[position] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
}

/** Goes by the declared type, because a type parameter would carry the new type into the call's result. */
function acceptsArgument(compiler: Compiler, parameter: ts.ParameterDeclaration): boolean {
  const declared = compiler.checker.getTypeAtLocation(parameter);
  const type = parameter.dotDotDotToken ? declared.getNumberIndexType() : declared;
  return (
    !(declared.flags & compiler.ts.TypeFlags.Instantiable) && type !== undefined && acceptsReadonlyView(compiler, type)
  );
}

/** Follows a variable or parameter that takes its type from the collection. */
export function judgeVariable(
  compiler: Compiler,
  declaration: ts.BindingElement | ts.ParameterDeclaration | ts.VariableDeclaration,
  depth = 0,
): Verdict {
  const { ts, checker } = compiler;
  const { name } = declaration;
  if (!ts.isIdentifier(name))
    return doubtIf(
      ts.isObjectBindingPattern(name) &&
        name.elements.some((each) => (each.propertyName ?? each.name).getText() !== 'length'),
    );
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return 'doubtful';
  const scope = ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile();
  if (ts.isSourceFile(scope) && !ts.isExternalModule(scope)) return 'doubtful';

  const uses: ts.Identifier[] = [];
  const pending: ts.Node[] = [scope];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isIdentifier(node) && node.text === name.text && node !== name) uses.push(node);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return worstOf(uses, (use) => {
    const { parent } = use;
    if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return 'doubtful';
    const isOther =
      (ts.isPropertyAccessExpression(parent) && parent.name === use) ||
      checker.getSymbolAtLocation(use)?.valueDeclaration !== declaration;
    return isOther || isWritten(ts, use) ? 'safe' : judgeUse(compiler, use, depth);
  });
}

function judgeArgument(
  compiler: Compiler,
  argument: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
): Verdict {
  const { ts, checker } = compiler;
  const signature = checker.getResolvedSignature(call)?.declaration;
  const position = call.arguments?.indexOf(argument) ?? -1;
  if (!signature || ts.isJSDocSignature(signature) || position < 0 || call.arguments?.some(ts.isSpreadElement))
    return 'doubtful';
  // A type guard such as `Array.isArray` narrows a readonly array differently.
  if (signature.type && ts.isTypePredicateNode(signature.type)) return 'doubtful';
  const parameter = parameterAt(signature.parameters, position);
  return doubtIf(!parameter || !acceptsArgument(compiler, parameter));
}

/** Judges a use by the type that its position expects. */
function judgeDestination(compiler: Compiler, node: ts.Expression): Verdict {
  const type = compiler.checker.getContextualType(node);
  const isEvolving = type && type.flags & compiler.ts.TypeFlags.Any;
  return doubtIf(!type || isEvolving || !acceptsReadonlyView(compiler, type));
}

export function acceptsReadonlyView(compiler: Compiler, type: ts.Type): boolean {
  const { TypeFlags } = compiler.ts;
  const members = type.isUnion() ? type.types : [type];
  const reads = ({ flags, symbol }: ts.Type): boolean =>
    !!(flags & (TypeFlags.Any | TypeFlags.Unknown)) ||
    (!!symbol && READING_TYPES.has(symbol.name) && isBuiltin(compiler, symbol));
  // In `string[] | readonly number[]` the readonly member is not the one that takes the value.
  return (
    members.some(reads) &&
    members.every(
      (member) =>
        reads(member) || !(member.flags & (TypeFlags.Object | TypeFlags.Instantiable | TypeFlags.Intersection)),
    )
  );
}
