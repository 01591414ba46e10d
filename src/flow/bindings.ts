import type { TSESTree } from '@typescript-eslint/utils';
import { contains, enclosingFunction, isFunction, parametersOf, type Node } from '../model/ast.js';
import { memo, memoOfPair } from '../memo.js';
import { keyName, variableOf, type Source, type Variable } from '../model/source.js';
import type { Frame, Site } from './frames.js';
import { ANY } from './places.js';

/** One way in which a local variable gets its value. */
export interface Binding {
  readonly identifier: Node;
  /** The declarator, assignment, update or parameter. */
  readonly node: Node;
  /** The expression that is assigned, or the position of the parameter. Absent when the value is worked out in place. */
  readonly from: Node | number | undefined;
  /** The keys that a pattern or a `for…of` takes out of that value. */
  readonly path: readonly string[];
  readonly fallback: Node | undefined;
  readonly isRest: boolean;
}

/** The frame in which a variable lives; `undefined` if it outlives the accessor, `unknown` if its function is not running. */
export function homeOf(variable: Variable, frame: Frame): Frame | 'unknown' | undefined {
  const { block } = variable.scope.variableScope;
  for (let at: Frame | undefined = frame; at; at = at.outer) {
    if (at.fn === block) return at;
    if (contains(at.fn, block)) return 'unknown';
  }
  return undefined;
}

const bindingsIn = memoOfPair((source: Source, variable: Variable): Binding[] => {
  const parameters = variable.defs.filter(({ type }) => type === 'Parameter').map(({ name }) => name as Node);
  const writes = variable.references.filter((each) => each.isWrite()).map(({ identifier }) => identifier as Node);
  return [...new Set([...parameters, ...writes])].map((identifier) => readBinding(source, identifier));
});

function readBinding(source: Source, identifier: Node): Binding {
  const path: string[] = [];
  let fallback: Node | undefined;
  let isRest = false;
  for (let child = identifier, node = child.parent; node; child = node, node = node.parent) {
    const binding = { identifier, node, path, fallback, isRest };
    if (isFunction(node))
      return { ...binding, node: child, from: parametersOf(node).indexOf(child as TSESTree.Parameter) };
    switch (node.type) {
      case 'VariableDeclarator':
        if (node.init) return { ...binding, from: node.init };
        break;
      case 'AssignmentExpression':
        return { ...binding, from: /^(\?\?|\|\||&&|)=$/.test(node.operator) ? node.right : undefined };
      case 'ForOfStatement':
        return { ...binding, node: node.right, from: node.right, path: [ANY, ...path] };
      case 'ForInStatement':
        return { ...binding, node: node.right, from: undefined };
      case 'UpdateExpression':
        return { ...binding, from: undefined };
      case 'Property':
        if (!isRest) path.unshift(keyName(source, node.key, node.computed) ?? ANY);
        break;
      case 'ArrayPattern':
        if (!isRest) path.unshift(String(node.elements.indexOf(child as TSESTree.Identifier)));
        break;
      case 'AssignmentPattern':
        fallback ??= node.right;
        break;
      case 'RestElement':
        isRest = true;
        break;
    }
  }
  return { identifier, node: identifier, from: undefined, path, fallback, isRest };
}

/** The bindings that may give a variable its value at one use, the latest first. */
export function bindingsAt(source: Source, variable: Variable, use: Node): Binding[] {
  const all = bindingsIn(source, variable);
  if (all.length < 2) return all;
  const known = reachingOf(variable);
  let reaching = known.get(use);
  if (!reaching) known.set(use, (reaching = findReaching(all, variable, use)));
  return reaching;
}

const reachingOf = memo<Variable, Map<Node, Binding[]>>(() => new Map());

function findReaching(all: Binding[], variable: Variable, use: Node): Binding[] {
  const reaching: Binding[] = [];
  for (const binding of all.toReversed()) {
    if (binding.node.range[1] > use.range[0]) continue;
    reaching.push(binding);
    if (alwaysPrecedes(binding.node, use)) break;
  }
  // A binding further down in a loop reaches the next round, with a value that is not followed.
  const loop = reaching.length > 0 ? loopAround(use, reaching.at(-1)?.node) : undefined;
  const carried = loop && all.find(({ node }) => node.range[1] > use.range[0] && contains(loop, node));
  if (carried) reaching.push({ ...carried, from: undefined });
  // A closure may run after bindings that stand below it.
  return reaching.length > 0 || enclosingFunction(use) === variable.scope.variableScope.block ? reaching : all;
}

/** The outermost loop around a use that does not bind the variable anew. */
function loopAround(use: Node, binding: Node | undefined): Node | undefined {
  let loop: Node | undefined;
  for (let at = use.parent; at && !isFunction(at); at = at.parent) {
    const isLoop = /^(While|DoWhile|For|ForIn|ForOf)Statement$/.test(at.type);
    if (isLoop && 'body' in at && !(binding && contains(at.body as Node, binding))) loop = at;
  }
  return loop;
}

function alwaysPrecedes(node: Node, use: Node): boolean {
  const statement = node.parent;
  if (node.type === 'AssignmentExpression' && /^(\?\?|\|\||&&)=$/.test(node.operator)) return false;
  const isStatement = statement?.type === 'ExpressionStatement' || statement?.type === 'VariableDeclaration';
  return isStatement && contains(statement.parent, use) && statement.parent.type !== 'IfStatement';
}

/** The frame in which a binding was made: that of the use if both are in one closure, or else the variable's own. */
export function frameFor(binding: Binding, use: Frame, home: Frame): Frame {
  return contains(use.fn, binding.node) ? use : home;
}

/** The one expression that gives a local variable or a parameter its value, and how. */
function soleSourceOf(name: TSESTree.Identifier, frame: Frame): { from: Site; binding: Binding } | undefined {
  const variable = variableOf(frame.source, name);
  const home = variable && homeOf(variable, frame);
  if (!variable || !home || home === 'unknown') return undefined;
  const [binding, another] = bindingsAt(frame.source, variable, name);
  if (!binding || another || binding.isRest || binding.from === undefined) return undefined;
  if (typeof binding.from !== 'number')
    return { from: { node: binding.from, frame: frameFor(binding, frame, home) }, binding };
  const from = typeof home.arguments === 'string' ? undefined : home.arguments[binding.from];
  return from && { from, binding };
}

/** The one expression that a local variable or a parameter stands for. */
export function aliasedBy(name: TSESTree.Identifier, frame: Frame): Site | undefined {
  const found = soleSourceOf(name, frame);
  return found?.binding.path.length === 0 ? found.from : undefined;
}

/** The `object` and the `key` of `const { key: name } = object`. */
export function unpackedBy(name: TSESTree.Identifier, frame: Frame): { object: Site; key: string } | undefined {
  const found = soleSourceOf(name, frame);
  if (found?.binding.identifier.parent?.type !== 'Property') return undefined;
  const [key = ANY, deeper] = found.binding.path;
  return key === ANY || deeper !== undefined ? undefined : { object: found.from, key };
}
