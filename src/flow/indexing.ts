import { lastName } from '../model/ast.js';
import { typeOf } from '../types/index.js';
import type { Site } from './frames.js';

/** Whether the key of `object[key]` is a position in a list. */
export function isIndexed({ node, frame }: Site): boolean {
  if (node.type !== 'MemberExpression') return false;
  const { source, iterates, fn } = frame;
  const { object, property } = node;
  if (/array|tuple/.test(typeOf(source, object).kind) || typeOf(source, property).primitive === 'number') return true;
  // The second parameter of a callback of `forEach`.
  const index = iterates && fn.params[1];
  return index?.type === 'Identifier' && index.name === lastName(property);
}
