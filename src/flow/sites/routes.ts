// Where a site lies: in which calls, in which expression, and past which `?.`.
import { uniqueBy } from '../../memo.js';
import { contains, isFunction, withWrappers, type Node } from '../../model/ast.js';
import { lowered } from '../effects.js';
import { nodeInAccessor, type Frame, type Site } from '../frames.js';

/** A site and the calls that led to it, from the innermost outwards. */
export function wayTo(site: Site): Site[] {
  const way: Site[] = [];
  for (let at: Site | undefined = site; at; at = at.frame.call) way.push(at);
  return way;
}

/** Whether one site or declaration lies within another. */
export function isPartOf(inner: Pick<Site, 'node'>, outer: Pick<Site, 'node'>): boolean {
  return contains(outer.node, inner.node);
}

/** Whether a site stands in the text of a frame's function. */
export function isWrittenIn({ fn }: Frame, { node }: Site): boolean {
  return contains(fn, node);
}

/** Keeps the first item for each expression of the accessor that leads to one. */
export function onePerExpression<Item>(items: readonly Item[], siteFor: (item: Item) => Site): Item[] {
  return uniqueBy(items, (item) => nodeInAccessor(siteFor(item)));
}

/** Keeps the first item for each site, in however many calls that is reached. */
export function onePerSite<Item>(items: readonly Item[], siteFor: (item: Item) => Site): Item[] {
  return uniqueBy(items, (item) => siteFor(item).node);
}

/** Whether a site runs only to make what is thrown. */
export function isPartOfThrow(site: Site): boolean {
  return wayTo(site).some(({ node, frame }) => {
    for (let at: Node | undefined = node; at && at !== frame.fn; at = at.parent)
      if (at.type === 'ThrowStatement') return true;
    return false;
  });
}

/** Whether a `?.` may keep a site from running. */
export function mayBeSkipped(site: Site): boolean {
  return wayTo(site).some(({ node }) => chainsThatSkip(node).length > 0);
}

/** Whether `undefined` may arrive in a value's place, from a `?.` or from a function that returns nothing. */
export function mayBeMissing(value: Site): boolean {
  let isMissing = false;
  for (const { node, frame } of wayTo(value)) {
    const chain = chainsThatSkip(node).at(-1);
    isMissing = ((isMissing || !!chain) && !hasFallback(chain ?? node)) || mayReturnNothing(frame);
  }
  return isMissing;
}

export function mayReturnNothing({ source, fn }: Frame): boolean {
  return lowered(source, fn).mayReturnNothing;
}

function hasFallback(node: Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === outer;
}

/** The calls and member accesses that a `?.` may cut short before a node has run, from the innermost outwards. */
function chainsThatSkip(node: Node): Node[] {
  const chains: Node[] = isCutShort(node) ? [node] : [];
  for (let at = node; at.parent && !isFunction(at.parent); at = at.parent)
    if (headOf(at.parent) !== at && isCutShort(at.parent)) chains.push(at.parent);
  return chains;
}

function isCutShort(node: Node): boolean {
  for (let at: Node | undefined = node; at; at = headOf(at))
    if ((at.type === 'CallExpression' || at.type === 'MemberExpression') && at.optional) return true;
  return false;
}

/** The part of a link in a chain that runs first. */
function headOf(node: Node): Node | undefined {
  if (node.type === 'TSNonNullExpression') return node.expression;
  return node.type === 'CallExpression' ? node.callee : node.type === 'MemberExpression' ? node.object : undefined;
}

/** Whether a site stands in the accessor's own text, and in none of its helpers. */
export function showsInAccessor(site: Site): boolean {
  return nodeInAccessor(site) === site.node;
}

/** Whether two sites stand in one function, or the first in a closure of the second's. */
export function sharesFunction(inner: Site, { frame: { fn } }: Site): boolean {
  return contains(fn, inner.node);
}

export function isInSameFunction(a: Site, b: Site): boolean {
  return a.frame.fn === b.frame.fn;
}
