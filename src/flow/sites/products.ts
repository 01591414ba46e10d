// What kind of object an expression makes, and what a place starts out with.
import { ITERATOR_METHODS } from '../../knowledge/builtins.js';
import { isFunction, lastName, receiverOf, unwrap, withWrappers } from '../../model/ast.js';
import { ownerAt } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { originOf } from '../../model/origins.js';
import { globalName, keyName } from '../../model/source.js';
import { isCollection, makesPromise, typeOf, type TypeInfo } from '../../types/index.js';
import { callAt, formOf, type Form } from '../forms.js';
import type { Site } from '../frames.js';
import { initialValueOf } from '../fields/initial.js';
import type { Place } from '../places.js';
import type { Call } from '../trace.js';
import { constantOf, type PlaceValue } from '../values.js';
import { typeOfTarget } from '../writes.js';

/** The expression that first gives a place an object. `near` is any site that speaks of the place. */
export function initialFormOf(place: Place, near: Site): Form | undefined {
  const node = initialValueOf(place);
  return node && formOf({ node, frame: near.frame });
}

/** The type of an expression, with the casts around it. */
export function typeAsCast({ node, frame }: Site): TypeInfo {
  return typeOf(frame.source, withWrappers(node));
}

/** The type of a stored object, as the site that uses it or the place that holds it gives it. */
export function typeOfStored(use: Site, target: PlaceValue): TypeInfo {
  return typeOfTarget(use.node, target);
}

/** Whether an expression is a mutable collection, a record or an object literal, which no code watches. */
export function isPlainData({ node, frame }: Site): boolean {
  const { isMutable, names, shape } = typeOf(frame.source, node);
  return isMutable === true || names[0] === 'Record' || /^(ObjectExpression|TSTypeLiteral)$/.test(shape?.type ?? '');
}

/** Whether a call is an `import()`, or runs a function that is declared to make a promise. */
export function isAsyncCall({ node, frame, callee, global }: Call): boolean {
  if (callee || node.type !== 'CallExpression') return callee?.async ?? node.type === 'ImportExpression';
  // One that is settled already is no work.
  return !global.startsWith('Promise.') && makesPromise(frame.source, node);
}

/** The flags of the regular expression that a site makes. */
export function regexpFlagsAt(site: Site): string | undefined {
  if (site.node.type === 'Literal') return 'regex' in site.node ? site.node.regex.flags : undefined;
  const call = callAt(site);
  const flags = call?.name === 'RegExp' && call.args[1] ? constantOf(call.args[1])?.value : undefined;
  return typeof flags === 'string' ? flags : undefined;
}

export function makesIterator({ node, frame: { source } }: Site): boolean {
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
