// The parts of the parser that are plain JavaScript. They load at first need, because importing them may fail.
import type { TSESTree } from '@typescript-eslint/utils';
import { requireOnce } from './lazy.js';
import { store } from './store.js';
import type { VisitorKeys } from './tree.js';
import { warnOnce } from './warn.js';

interface Modules {
  'oxc-parser/src-js/generated/visit/keys': { default: VisitorKeys };
  'oxc-parser/src-js/wrap': { jsonParseAst: (json: string) => TSESTree.Program };
}

/** A module, or `undefined` once any of them has failed to load. */
export function load<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  if (store.child.hasFailed) return undefined;
  try {
    return requireOnce(name) as Modules[Name];
  } catch (error) {
    giveUp(name.replace(/\/.*/, ''), error);
    return undefined;
  }
}

export function hasGivenUp(): boolean {
  return store.child.hasFailed;
}

/** Stops reading other files, and says why, once. */
export function giveUp(name: string, cause: unknown): void {
  if (store.child.hasFailed) return;
  store.child.hasFailed = true;
  const [reason] = String(cause instanceof Error ? cause.message : cause).split('\n');
  warnOnce(
    `cannot load ${name}, so its rules see each file by itself. ` +
      `Install it again, or set settings['property-design'].followImports to false. The cause: ${reason}`,
  );
}
