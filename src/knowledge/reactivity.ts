import { words } from './words.js';

/** The static that lists a class's reactive properties as the keys of an object. */
export const REACTIVE_TABLE = 'properties';

/** The static method that declares one more. */
export const REACTIVE_FACTORY = 'createProperty';

/** Lit's packages, each with the first major version that wraps a hand-written setter. */
export const WRAPS_SETTERS_SINCE: ReadonlyMap<string, number> = new Map([
  ['lit', 3],
  ['lit-element', 4],
  ['@lit/reactive-element', 2],
]);

/** Decorators that declare one. */
export const REACTIVE_DECORATORS = words('property state');

export type Rune = 'state' | 'derived';

/** Svelte's runes that declare a field. A derived one is worked out again whenever what it read has changed. */
export const RUNES: ReadonlyMap<string, Rune> = new Map([
  ['$state', 'state'],
  ['$state.raw', 'state'],
  ['$derived', 'derived'],
  ['$derived.by', 'derived'],
]);
