import { createRequire } from 'node:module';
import path from 'node:path';
import type { Ignore, Options } from 'ignore';
import { readText } from '../disk.js';

/** The `.gitignore` files that apply in a folder, the nearest first. */
export type Ignores = readonly { readonly folder: string; readonly patterns: Ignore }[];

/** Folders of installed packages, version control and tools' caches, whether or not a `.gitignore` lists them. */
const NEVER_SOURCE =
  /^(node_modules|bower_components|\.(git|hg|svn|jj|yarn|pnpm-store|cache|angular|next|nuxt|svelte-kit|turbo|nx|venv))$/;

export function withIgnoreFile(outer: Ignores, folder: string): Ignores {
  const text = readText(path.join(folder, '.gitignore'));
  if (!text) return outer;
  const create = createRequire(import.meta.url)('ignore') as (options: Options) => Ignore;
  return [{ folder, patterns: create({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...outer];
}

function test({ folder, patterns }: Ignores[number], entry: string): ReturnType<Ignore['test']> {
  return patterns.test(entry.slice(folder.length + 1).replaceAll(path.sep, '/'));
}

/** The path of a folder must end in a separator. */
export function isIgnored(ignores: Ignores, entry: string): boolean {
  for (const each of ignores) {
    const { ignored, unignored } = test(each, entry);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** What applies inside a folder, or `undefined` if it is ignored. */
export function enter(ignores: Ignores, folder: string): Ignores | undefined {
  if (NEVER_SOURCE.test(path.basename(folder)) || isIgnored(ignores, folder + path.sep)) return undefined;
  // As in `!lib` below `lib`: the outer file would go on to ignore everything in the folder.
  const kept = ignores.filter((each) => !test(each, folder + path.sep).ignored);
  return kept.length < ignores.length ? kept : ignores;
}

/** Whether a walk from one folder would come to another. */
export function leadsTo(root: string, folder: string): boolean {
  let ignores: Ignores | undefined = [];
  let current = root;
  for (const name of path.relative(root, folder).split(path.sep).filter(Boolean)) {
    ignores = enter(withIgnoreFile(ignores, current), (current = path.join(current, name)));
    if (!ignores) return false;
  }
  return true;
}
