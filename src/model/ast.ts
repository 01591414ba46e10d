import type { TSESTree } from '@typescript-eslint/utils';
import type { VisitorKeys } from '../project/tree.js';

export type Node = TSESTree.Node;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type CallNode = TSESTree.CallExpression | TSESTree.NewExpression;

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

function isWrapper(node: Node): node is Wrapper {
  switch (node.type as string) {
    // Flow's casts, and the parentheses that some parsers keep.
    case 'AsExpression':
    case 'AsConstExpression':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return true;
    default:
      return false;
  }
}

/** The expression inside casts and other syntax that does nothing at run time. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The outermost cast around an expression, or the expression itself. */
export function withWrappers(node: Node): Node {
  while (node.parent && isWrapper(node.parent) && node.parent.expression === node) node = node.parent;
  return node;
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return type === 'FunctionExpression' || type === 'ArrowFunctionExpression' || type === 'FunctionDeclaration';
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let at = node.parent; at; at = at.parent) if (isFunction(at)) return at;
  return undefined;
}

/** The function, field or static block that gives `this` its meaning at a node. */
export function thisBinder(node: Node): Node | undefined {
  for (let child = node, at = node.parent; at; child = at, at = at.parent) {
    if (at.type === 'FunctionExpression' || at.type === 'FunctionDeclaration' || at.type === 'StaticBlock') return at;
    if ((at.type === 'PropertyDefinition' || at.type === 'AccessorProperty') && at.value === child) return at;
  }
  return undefined;
}

/** The text of a string literal, or of a template without substitutions. */
export function stringValue(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

/** A key that is spelt out: `x`, `#x`, `'x'`, `['x']` or `[0]`. */
export function literalKey(key: Node, computed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (!computed && key.type === 'Identifier') return key.name;
  const inner = unwrap(key);
  return inner.type === 'Literal' && typeof inner.value === 'number' ? String(inner.value) : stringValue(inner);
}

/** The last name of `a`, `a.b` or `a['b']`. */
export function lastName(node: Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === 'Identifier') return inner.name;
  return inner.type === 'MemberExpression' ? literalKey(inner.property, inner.computed) : undefined;
}

/** What a method is called on. */
export function receiverOf(call: CallNode): Node | undefined {
  const callee = unwrap(call.callee);
  return callee.type === 'MemberExpression' ? callee.object : undefined;
}

/** The property of an object literal that has this key. */
export function findProperty(object: TSESTree.ObjectExpression, name: string): TSESTree.Property | undefined {
  const found = object.properties.findLast(
    (each) => each.type === 'Property' && literalKey(each.key, each.computed) === name,
  );
  return found?.type === 'Property' ? found : undefined;
}

/** A function's parameters, without TypeScript's `this`. */
export function parametersOf(fn: { params: TSESTree.Parameter[] }): TSESTree.Parameter[] {
  const [first] = fn.params;
  return first?.type === 'Identifier' && first.name === 'this' ? fn.params.slice(1) : fn.params;
}

/** Whether nothing uses the value of an expression. */
export function isDiscarded(expression: Node): boolean {
  for (let node = withWrappers(expression), parent = node.parent; parent;) {
    if (parent.type === 'ExpressionStatement') return true;
    if (parent.type === 'UnaryExpression') return parent.operator === 'void';
    if (parent.type === 'SequenceExpression' && parent.expressions.at(-1) !== node) return true;
    const passesOn =
      parent.type === 'SequenceExpression' ||
      (parent.type === 'LogicalExpression' && parent.right === node) ||
      (parent.type === 'ConditionalExpression' && parent.test !== node);
    if (!passesOn) return false;
    node = withWrappers(parent);
    parent = node.parent;
  }
  return false;
}

/** Whether an expression is assigned to, updated or deleted. */
export function isWriteTarget(expression: Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern';
    default:
      return false;
  }
}

export type { VisitorKeys };

type Children = Record<string, Node | (Node | null)[] | null | undefined>;

// Indexed loops, because these run once for each node of a file and iterators would allocate.
export function forEachChild(node: Node, keys: VisitorKeys, visit: (child: Node) => void): void {
  const names = keys[node.type];
  for (let key = 0; names && key < names.length; key++) {
    const child = (node as unknown as Children)[names[key] as string];
    if (!Array.isArray(child)) {
      if (child) visit(child);
      continue;
    }
    for (let index = 0; index < child.length; index++) {
      const each = child[index];
      if (each) visit(each);
    }
  }
}

/** Visits a tree, but for bare names, in no particular order and without recursion. `false` skips a node's children. */
export function walk(root: Node, keys: VisitorKeys, visit: (node: Node) => unknown): void {
  const pending = [root];
  let size = 1;
  const push = (child: Node): void => {
    if (child.type !== 'Identifier' || child.typeAnnotation) pending[size++] = child;
  };
  while (size > 0) {
    const node = pending[--size] as Node;
    if (visit(node) !== false) forEachChild(node, keys, push);
  }
}

/** The expressions that a function returns, in source order. `a ? b : c` counts as two. */
export function returnedBy(fn: FunctionNode, keys: VisitorKeys): Node[] {
  const pending: Node[] = fn.body.type === 'BlockStatement' ? [] : [fn.body];
  walk(fn.body, keys, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) pending.push(node.argument);
    return /(Statement|Case|Clause)$/.test(node.type);
  });
  const values: Node[] = [];
  for (let value = pending.pop(); value; value = pending.pop()) {
    const inner = unwrap(value);
    if (inner.type === 'ConditionalExpression') pending.push(inner.consequent, inner.alternate);
    else values.push(value);
  }
  return values.sort((a, b) => a.range[0] - b.range[0]);
}

/** The expression that a function's one statement returns or runs. */
export function soleExpressionOf({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return unwrap(body);
  const [only, another] = body.body;
  const expression =
    only?.type === 'ReturnStatement' ? only.argument : only?.type === 'ExpressionStatement' && only.expression;
  return expression && !another ? unwrap(expression) : undefined;
}

/** Older parsers, and Babel's, list the members on the declaration itself. */
export function enumMembers(node: TSESTree.TSEnumDeclaration): readonly TSESTree.TSEnumMember[] {
  return ((node.body as TSESTree.TSEnumBody | undefined) ?? node).members;
}

export interface Signature {
  readonly params: TSESTree.Parameter[];
  readonly returnType?: TSESTree.TSTypeAnnotation | undefined;
}

/** Babel 7 has other names for the parts of a signature that has no body. */
export function signatureOf(node: Signature): Signature {
  const babel = node as { parameters?: TSESTree.Parameter[]; typeAnnotation?: TSESTree.TSTypeAnnotation };
  return babel.parameters ? { params: babel.parameters, returnType: babel.typeAnnotation } : node;
}

/** Babel's parser, and older ones, call the arguments of a type `typeParameters`. */
export function typeArgumentsOf(node: { typeArguments?: TSESTree.TSTypeParameterInstantiation | null }): Node[] {
  return (node.typeArguments ?? (node as { typeParameters?: typeof node.typeArguments }).typeParameters)?.params ?? [];
}
