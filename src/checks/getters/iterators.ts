// Stored iterators, which a read uses up.
import type { Site } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { initialValueOf } from '../../flow/initial.js';
import { ownerOf, samePlace, variableAt } from '../../flow/places.js';
import type { Call, Trace } from '../../flow/trace.js';
import { targetsOf, type PlaceValue } from '../../flow/values.js';
import { typeOfTarget } from '../../flow/writes.js';
import {
  CONSUMING_FUNCTIONS,
  CONSUMING_METHODS,
  ITERATOR_HELPERS,
  ITERATOR_METHODS,
  ITERATOR_TYPE,
} from '../../knowledge/builtins.js';
import { isFunction, lastName, receiverOf, unwrap, type Node } from '../../model/ast.js';
import { ownerAt } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { originOf } from '../../model/origins.js';
import { globalName, keyName, type Source } from '../../model/source.js';
import { isCollection, typeOf } from '../../types/index.js';

/** Where a read takes values from a stored iterator: by a spread, a loop, a pattern or a built-in. */
export function drainsIn({ iterables, calls, writes }: Trace): { event: Event; target: PlaceValue }[] {
  const uses = [
    ...iterables.map((event) => ({ event, node: event.node })),
    ...calls.map((event) => ({ event, node: consumedBy(event) })),
  ];
  return uses.flatMap(({ event, node }) => {
    if (!node) return [];
    const source = { node: withoutHelpers(node), frame: event.frame };
    // A read that replaces the iterator may start it afresh, or keep its values.
    const target = targetsOf(source).find(
      (each) => holdsIterator(each, source) && !writes.some(({ place }) => samePlace(place, each)),
    );
    return target ? { event, target } : [];
  });
}

function consumedBy({ node, name, global, callee }: Call): Node | undefined {
  if (callee || node.type === 'ImportExpression') return undefined;
  if (CONSUMING_FUNCTIONS.test(global)) return node.arguments[0];
  const receiver = node.type === 'CallExpression' ? receiverOf(node) : undefined;
  const stepsHelper = name === 'next' && receiver && withoutHelpers(receiver) !== unwrap(receiver);
  return stepsHelper || CONSUMING_METHODS.has(name) ? receiver : undefined;
}

/** The `x` of `x.filter(…).map(…)`. On an iterator these are lazy, and take from `x` when they are asked. */
function withoutHelpers(expression: Node): Node {
  let node = unwrap(expression);
  while (node.type === 'CallExpression' && ITERATOR_HELPERS.has(lastName(node.callee) ?? ''))
    node = unwrap(receiverOf(node) ?? node.callee);
  return node;
}

function holdsIterator(target: PlaceValue, { node, frame }: Site): boolean {
  const owner = ownerOf(target);
  const [name = ''] = target.path;
  // Any other property may be a getter that makes a new iterator.
  const member = owner && findMember(owner, name);
  const isStored = owner ? target.path.length === 1 && !member?.getter : !!variableAt(target) && name === '';
  if (!isStored) return false;
  const { kind, names } = typeOfTarget(node, target);
  if (kind !== 'unknown' && kind !== 'other' && kind !== 'nullish') return false;
  if (names.some((each) => ITERATOR_TYPE.test(each))) return !owner || !!member?.field;
  const initial = initialValueOf(target);
  return !!initial && makesIterator(frame.source, withoutHelpers(initial));
}

function makesIterator(source: Source, node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const callee = unwrap(node.callee);
  const receiver = receiverOf(node);
  const name = (callee.type === 'MemberExpression' && keyName(source, callee.property, callee.computed)) || '';
  if (/^(matchAll|\[Symbol\.iterator\])$/.test(name) || globalName(source, callee) === 'Iterator.from') return true;
  // `Object.values` makes an array, and so may the `values` of a library.
  if (receiver && ITERATOR_METHODS.has(name) && isCollection(typeOf(source, receiver))) return true;
  const self = receiver?.type === 'ThisExpression' ? ownerAt(source, receiver) : undefined;
  const fn = self ? findMember(self, name)?.method?.fn : originOf(source, callee).node;
  return isFunction(fn) && fn.generator;
}
