import { words } from './words.js';

/** Statics that list a class's reactive properties as the keys of an object. */
export const REACTIVE_DECLARATIONS = words('properties');

/** Decorators that declare one. */
export const REACTIVE_DECORATORS = words('property state');
