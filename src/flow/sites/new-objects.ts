// What an expression that makes an object makes, and what it puts into it.
import { SHALLOW_COPY_METHODS } from '../../knowledge/builtins.js';
import { findProperty } from '../../model/ast.js';
import type { Owner } from '../../model/members.js';
import { classOfValue } from '../../types/index.js';
import { allocatesTypedArray } from '../../types/typed-arrays.js';
import { consumersOf } from './consumers.js';
import { lowered, returnedValue } from '../effects.js';
import { callAt, formOf, type CallForm } from '../forms.js';
import { enterFunction, type Site } from '../frames.js';
import { valuesOf } from '../values.js';

export function classMadeBy({ node, frame }: Site): Owner | undefined {
  return classOfValue(frame.source, node);
}

export function makesTypedArray({ node, frame }: Site): boolean {
  return allocatesTypedArray(frame.source, node);
}

/** Whether an object literal has an accessor for a key, or any, if the key is not known. */
export function definesAccessor({ node }: Site, key: string | undefined): boolean {
  if (node.type !== 'ObjectExpression') return false;
  if (key !== undefined) return (findProperty(node, key)?.kind ?? 'init') !== 'init';
  return node.properties.some((each) => each.type === 'Property' && each.kind !== 'init');
}

/** Whether `new` may give something else than the instance, such as a proxy. */
export function replacesInstance({ init, source }: Owner): boolean {
  return !!init && lowered(source, init).returns.some((step) => returnedValue(step));
}

/** The methods that are called on a value, in a chain or through the variable that holds it. */
export function methodCallsOn(value: Site): CallForm[] {
  return consumersOf(value).flatMap((consumer) => (consumer.how === 'called' && callAt(consumer)) || []);
}

/** What a new array holds: single elements, and other lists whose elements it takes. */
export function contentsOfArray(array: Site): { elements: Site[]; lists: Site[] } {
  const form = formOf(array);
  const pushed = methodCallsOn(array).flatMap(({ name, args }) => (name === 'push' || name === 'unshift' ? args : []));
  const listed = [...(form.kind === 'array' ? form.elements : []), ...pushed];
  const elements = listed.filter((each) => formOf(each).kind !== 'spread');
  const lists = listed.map(formOf).flatMap((each) => (each.kind === 'spread' ? each.of : []));
  if (form.kind !== 'call' || form.isNew) return { elements, lists };

  const { name, args } = form;
  const isFrom = form.global === 'Array.from';
  const [receiver, mapper] = isFrom ? args : [form.receiver, args[0]];
  if (mapper && (isFrom || name === 'map' || name === 'flatMap'))
    (name === 'flatMap' ? lists : elements).push(...returnsOfCallback(mapper, form));
  else if (receiver && (isFrom || keepsElements(name))) lists.push(receiver);
  if (name === 'concat') lists.push(...args);
  return { elements, lists };
}

function keepsElements(method: string): boolean {
  return method === 'sort' || method === 'reverse' || (SHALLOW_COPY_METHODS.has(method) && method !== 'values');
}

function returnsOfCallback(callback: Site, call: Site): Site[] {
  const [closure] = valuesOf(callback);
  const frame = closure?.kind === 'function' ? enterFunction(closure, call, 'unknown', call.frame.self) : undefined;
  if (!frame) return [];
  return lowered(frame.source, frame.fn).returns.flatMap((step) => {
    const node = returnedValue(step);
    return node ? { node, frame } : [];
  });
}
