// Objects that fields hold. What their methods do to `this` happens to a part of the field.
import { MAX_HELD_DEPTH } from '../knowledge/limits.js';
import { LISTENER_METHODS } from '../knowledge/protocols.js';
import { isFunction, unwrap, type FunctionNode, type Node } from '../model/ast.js';
import { ownerAt } from '../model/file.js';
import { findMember, findSuper } from '../model/hierarchy.js';
import { classOfMember } from '../types/index.js';
import type { Frame, Held } from './frames.js';
import { ownerOf, samePlace, type Place } from './places.js';

/** The object at a place, if each field on the way to it has an evident class. */
export function heldAt(place: Place, { held }: Frame): Held | undefined {
  if (held && samePlace(held.place, place)) return held;
  const { root, path } = place;
  let instance = path.length > 0 && path.length <= MAX_HELD_DEPTH ? ownerOf(place) : undefined;
  for (const name of path) {
    const member = instance && findMember(instance, name);
    instance = member?.field && classOfMember(member);
  }
  return instance && { place: { root, path }, instance };
}

/** The function that `object.name()` runs on such an object. */
export function heldMethod(
  { instance }: Held,
  name: string,
  object: Node,
  { source }: Frame,
): FunctionNode | undefined {
  if (LISTENER_METHODS.has(name)) return undefined;
  const lexical = object.type === 'Super' ? ownerAt(source, object) : undefined;
  const member = lexical ? findSuper(instance, lexical, name) : findMember(instance, name);
  const value = member?.field?.kind === 'field' ? member.field.value : undefined;
  const fn = member?.method?.fn ?? (value && unwrap(value));
  return isFunction(fn) ? fn : undefined;
}
