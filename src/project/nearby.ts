// Most imports name a file by its path. No configuration bears on those, so they need no trip to the resolver.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { attempt, isFile } from './disk.js';
import { EXTENSION_ALIASES, EXTENSIONS } from './resolvers.js';
import { store } from './store.js';

/** A relative path that ends in a name, and has nothing that the resolver would read as part of a URL. */
const PLAIN_PATH = /^\.\.?\/[^?#\\]*[^?#\\/.]$/;

/** What the resolver would find, or `undefined` if it has to be asked. */
export function resolveNearby(folder: string, specifier: string): string | undefined {
  if (!PLAIN_PATH.test(specifier)) return undefined;
  const target = path.join(folder, specifier);
  const targets = store.resolutions.nearby;
  if (!targets.has(target)) targets.set(target, fileFor(target));
  return targets.get(target);
}

function fileFor(target: string): string | undefined {
  const extension = path.extname(target);
  const aliases = EXTENSION_ALIASES[extension];
  const found = aliases
    ? withEnding(target.slice(0, -extension.length), aliases)
    : (withEnding(target, ['', ...EXTENSIONS]) ?? indexOf(target));
  return found && attempt(() => realpathSync(found));
}

function withEnding(start: string, endings: readonly string[]): string | undefined {
  return endings.map((ending) => start + ending).find(isFile);
}

function indexOf(folder: string): string | undefined {
  return existsSync(path.join(folder, 'package.json')) ? undefined : withEnding(path.join(folder, 'index'), EXTENSIONS);
}
