import type ts from 'typescript';
import { MUTATING_FUNCTIONS } from '../../knowledge/builtins.js';
import { append } from '../../memo.js';

type TypeScript = typeof ts;

export type Access = ts.ElementAccessExpression | ts.PropertyAccessExpression;

/** Lists by name. */
export interface Named {
  readonly writes: Access;
  /** Also `{ name }` in a pattern. */
  readonly reads: Access | ts.BindingElement;
  /** Properties of classes, interfaces, type literals and object literals. */
  readonly declarations: ts.NamedDeclaration;
  /** Strings that are passed to a function. */
  readonly strings: ts.StringLiteralLike;
  /** `Type['name']`, `typeof object.name`, and constants that a type may use as a key. */
  readonly typeMentions: ts.Node;
  /** Strings in an array literal. */
  readonly listedStrings: ts.StringLiteralLike;
  readonly calls: ts.CallExpression | ts.NewExpression;
}

/** Lists of uses that spell out no name. */
export interface Unnamed {
  readonly dynamicWrites: ts.ElementAccessExpression;
  readonly dynamicReads: ts.ElementAccessExpression;
  /** The first arguments of `Object.assign` and its kin. */
  readonly blindTargets: ts.Expression;
  /** Objects that are spread, or taken apart by an assignment or by a computed key. */
  readonly copied: ts.Expression | ts.ObjectBindingPattern;
  /** The `T` of `keyof T`. */
  readonly keyOperands: ts.TypeNode;
  /** References with type arguments. */
  readonly genericTypes: ts.TypeReferenceNode;
  readonly intersections: ts.IntersectionTypeNode;
  /** The `C` of `x instanceof C || isOther(x)`. */
  readonly narrowedClasses: ts.Expression;
  /** The names of generic functions whose signatures use `keyof`. */
  readonly keyedFunctions: ts.Identifier;
  /** Classes and interfaces that extend something. */
  readonly heirs: ts.ClassLikeDeclaration | ts.InterfaceDeclaration;
}

export type FileIndex = { readonly [Key in keyof Named]: Map<string, Named[Key][]> } & {
  readonly [Key in keyof Unnamed]: Unnamed[Key][];
};

// An index holds syntax only. It stays true for as long as its source file lives, in whichever program.
const indexes = new WeakMap<ts.SourceFile, FileIndex>();

export function indexOf(ts: TypeScript, file: ts.SourceFile): FileIndex {
  let index = indexes.get(file);
  if (!index) indexes.set(file, (index = buildIndex(ts, file)));
  return index;
}

function buildIndex(ts: TypeScript, file: ts.SourceFile): FileIndex {
  const index: FileIndex = {
    writes: new Map(),
    reads: new Map(),
    declarations: new Map(),
    strings: new Map(),
    typeMentions: new Map(),
    listedStrings: new Map(),
    calls: new Map(),
    dynamicWrites: [],
    dynamicReads: [],
    blindTargets: [],
    copied: [],
    heirs: [],
    keyOperands: [],
    genericTypes: [],
    intersections: [],
    narrowedClasses: [],
    keyedFunctions: [],
  };
  const nameOf = (name: ts.Node | undefined): string | undefined => {
    const inner = name && ts.isComputedPropertyName(name) ? name.expression : name;
    return inner &&
      (ts.isStringLiteralLike(inner) || ts.isNumericLiteral(inner) || (inner === name && ts.isIdentifier(inner)))
      ? inner.text
      : undefined;
  };
  const add = <T>(lists: Map<string, T[]>, name: string | undefined, node: T): void =>
    void (name !== undefined && append(lists, name, node));

  const visitType = (node: ts.TypeNode): void => {
    if (ts.isIntersectionTypeNode(node)) index.intersections.push(node);
    else if (ts.isTypeReferenceNode(node) && node.typeArguments) index.genericTypes.push(node);
    else if (ts.isTypeQueryNode(node)) {
      for (let name = node.exprName; ts.isQualifiedName(name); name = name.left)
        add(index.typeMentions, name.right.text, node);
    } else if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
      index.keyOperands.push(node.type);
      const fn = ts.findAncestor(node, ts.isFunctionLike);
      const name = fn?.typeParameters && ts.getNameOfDeclaration(fn);
      if (name && ts.isIdentifier(name)) index.keyedFunctions.push(name);
    }
  };

  const visit = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node))
      add(isWritten(ts, node) ? index.writes : index.reads, node.name.text, node);
    else if (ts.isElementAccessExpression(node)) {
      const key = node.argumentExpression;
      if (ts.isStringLiteralLike(key)) add(isWritten(ts, node) ? index.writes : index.reads, key.text, node);
      else if (!isNumeric(ts, key)) (isWritten(ts, node) ? index.dynamicWrites : index.dynamicReads).push(node);
    } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const callee = node.expression;
      const isMethod = ts.isPropertyAccessExpression(callee);
      add(index.calls, nameOf(isMethod ? callee.name : callee), node);
      const isBlind = isMethod && MUTATING_FUNCTIONS.has(`${nameOf(callee.expression)}.${callee.name.text}`);
      if (isBlind && node.arguments?.[0]) index.blindTargets.push(node.arguments[0]);
    } else if (ts.isStringLiteralLike(node)) {
      const { parent } = node;
      const namesType = ts.isLiteralTypeNode(parent) || ts.isEnumMember(parent) || ts.isVariableDeclaration(parent);
      if (namesType) add(index.typeMentions, node.text, node);
      else if (ts.isCallExpression(parent)) add(index.strings, node.text, node);
      else if (ts.isArrayLiteralExpression(parent)) add(index.listedStrings, node.text, node);
    } else if (ts.isTypeNode(node)) visitType(node);
    else if (ts.isBindingElement(node)) {
      const name = node.dotDotDotToken ? undefined : nameOf(node.propertyName ?? node.name);
      if (!ts.isObjectBindingPattern(node.parent)) return;
      if (name === undefined) index.copied.push(node.parent);
      else append(index.reads, name, node);
    } else if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node)) index.copied.push(node.expression);
    else if (ts.isBinaryExpression(node)) {
      if (ts.isObjectLiteralExpression(node.left)) index.copied.push(node.right);
      else if (node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword && isBesideCall(ts, node))
        index.narrowedClasses.push(node.right);
    } else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      if (node.heritageClauses) index.heirs.push(node);
    } else if (isProperty(ts, node)) add(index.declarations, nameOf(node.name), node);
  };

  // Half of all nodes are names and keywords, which say nothing by themselves.
  const { LastKeyword, FirstPunctuation } = ts.SyntaxKind;
  const pending: ts.Node[] = [file];
  const push = (child: ts.Node): void => {
    if (child.kind < FirstPunctuation || child.kind > LastKeyword) pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    ts.forEachChild(node, push);
  }
  return index;
}

export function isProperty(ts: TypeScript, node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isGetAccessorDeclaration(node) ||
    ts.isSetAccessorDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent))
  );
}

/** Whether a test is one of a chain of `||` or `&&` that also makes a call. */
function isBesideCall(ts: TypeScript, test: ts.Node): boolean {
  const joins = (node: ts.Node): boolean =>
    ts.isParenthesizedExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isBinaryExpression(node);
  let top = test;
  while (joins(top.parent)) top = top.parent;
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isCallExpression(node)) return true;
    if (joins(node)) ts.forEachChild(node, (child) => void pending.push(child));
  }
  return false;
}

function isNumeric(ts: TypeScript, key: ts.Expression): boolean {
  if (ts.isNumericLiteral(key) || ts.isPrefixUnaryExpression(key) || ts.isPostfixUnaryExpression(key)) return true;
  if (!ts.isBinaryExpression(key)) return false;
  return (
    key.operatorToken.kind === ts.SyntaxKind.MinusToken ||
    (key.operatorToken.kind === ts.SyntaxKind.PlusToken && ts.isNumericLiteral(key.right))
  );
}

export type Transparent =
  ts.AsExpression | ts.NonNullExpression | ts.ParenthesizedExpression | ts.SatisfiesExpression | ts.TypeAssertion;

function isTransparent(ts: TypeScript, node: ts.Node): node is Transparent {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    node.kind === ts.SyntaxKind.SatisfiesExpression
  );
}

export function withoutCasts(ts: TypeScript, node: ts.Expression): ts.Expression {
  while (isTransparent(ts, node)) node = node.expression;
  return node;
}

/** Whether an expression is assigned, updated or deleted, also as part of a pattern or as a loop's variable. */
export function isWritten(ts: TypeScript, expression: ts.Node): boolean {
  const { SyntaxKind } = ts;
  for (let node = expression, parent = node.parent; ; node = parent, parent = node.parent) {
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return parent.left === node && kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
    }
    if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
      return parent.operator === SyntaxKind.PlusPlusToken || parent.operator === SyntaxKind.MinusMinusToken;
    }
    if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
    if (ts.isDeleteExpression(parent)) return true;
    const mayBePattern =
      isTransparent(ts, parent) ||
      ts.isArrayLiteralExpression(parent) ||
      ts.isObjectLiteralExpression(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isSpreadAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && parent.initializer === node);
    if (!mayBePattern) return false;
  }
}
