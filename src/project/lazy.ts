import { createRequire } from 'node:module';
import { store } from './store.js';

/** Loads a package at first need, which keeps it out of the plugin's own import. */
export function requireOnce(name: string): unknown {
  if (!store.modules.has(name)) store.modules.set(name, createRequire(import.meta.url)(name));
  return store.modules.get(name);
}
