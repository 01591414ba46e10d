// The few facts about how an event is written that its form does not give.
import { contains, stringValue, unwrap } from '../model/ast.js';
import { lowered } from './effects.js';
import { nodeInAccessor, type Frame, type Site } from './frames.js';
import type { Call } from './trace.js';

/** Whether a site stands in the accessor's own text, and in none of its helpers. */
export function showsInAccessor(site: Site): boolean {
  return nodeInAccessor(site) === site.node;
}

/** The `this.load` of `this.load(key)`. */
export function calledAt({ node, frame }: Site): Site {
  return { node: node.type === 'CallExpression' ? node.callee : node, frame };
}

/** The text of a string, or of a template with a letter for each substitution. */
export function writtenTextOf(site: Site): string | undefined {
  const node = unwrap(site.node);
  return node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.raw).join('x') : stringValue(node);
}

/** Whether a call gives something to a function without statements, which is there for a subclass to fill in. */
export function feedsEmptyFunction({ callee, node }: Call): boolean {
  const isEmpty = callee?.body.type === 'BlockStatement' && callee.body.body.length === 0;
  return isEmpty && node.type === 'CallExpression' && node.arguments.length > 0;
}

/** Whether a function assigns a property of this name, on any object. */
export function assignsKey({ source, fn }: Frame, key: string): boolean {
  return lowered(source, fn).assignedKeys.has(key);
}

/** Whether two sites stand in one function, or the first in a closure of the second's. */
export function sharesFunction(inner: Site, { frame: { fn } }: Site): boolean {
  return contains(fn, inner.node);
}
