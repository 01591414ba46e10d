// A small view of the corpus's syntax. It shares no code with the plugin, so that it can judge the plugin.
import { verify } from '../corpus/lint.js';

/** A corpus file with its tree, its classes and its setters. */
export function parseFile(source) {
  const { code } = verify(source, []);
  const nodes = descendants(code, code.ast);
  return { ...source, code, classes: nodes.filter(isClass), setters: nodes.filter(isSetter) };
}

/** A node and everything in it, short of the nodes that `skips` accepts. */
export function descendants(code, root, skips = () => false) {
  const found = [];
  (function visit(node) {
    found.push(node);
    for (const key of code.visitorKeys[node.type] ?? []) {
      const children = Array.isArray(node[key]) ? node[key] : [node[key]];
      for (const child of children) if (child && !skips(child)) visit(child);
    }
  })(root);
  return found;
}

export const isClass = (node) => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
export const isFunction = (node) => /^(Arrow)?Function(Expression|Declaration)$/.test(node?.type);
export const isThis = (node) => node?.type === 'ThisExpression';

function isSetter(node) {
  if (!isFunction(node.value)) return false;
  if (node.kind === 'set') return true;
  return nameOf(node) === 'set' && calleeName(node.parent.parent) === 'defineProperty';
}

/** The name of a member, of a property or of a member access, unless it is computed. */
export function nameOf(node) {
  const key = node?.key ?? node?.property;
  if (!key || node.computed) return undefined;
  return key.type === 'PrivateIdentifier' ? `#${key.name}` : (key.name ?? String(key.value));
}

export function calleeName(node) {
  return node?.callee && (node.callee.name ?? nameOf(node.callee));
}

/** The `x` of `this.x`. */
export function ownName(node) {
  return node?.type === 'MemberExpression' && isThis(node.object) ? nameOf(node) : undefined;
}

export function enclosing(node, test) {
  let current = node;
  while (current && !test(current)) current = current.parent;
  return current ?? undefined;
}

/** A class and those of its bases that the file declares, nearest first. */
export function chainOf(file, node) {
  const chain = new Set();
  for (let current = node; current && !chain.has(current);) {
    chain.add(current);
    const base = current.superClass?.name;
    current = base && file.classes.find((each) => (each.id ?? each.parent.id)?.name === base);
  }
  return [...chain];
}
