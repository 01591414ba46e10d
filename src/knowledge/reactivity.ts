import { words } from './words.js';

/** Statics that list a class's reactive properties as the keys of an object. */
export const REACTIVE_DECLARATIONS = words('properties');

/** Lit's packages, each with the first major version that wraps a hand-written setter. */
export const WRAPS_SETTERS_SINCE: ReadonlyMap<string, number> = new Map([
  ['lit', 3],
  ['lit-element', 4],
  ['@lit/reactive-element', 2],
]);

/** Decorators that declare one. */
export const REACTIVE_DECORATORS = words('property state');
