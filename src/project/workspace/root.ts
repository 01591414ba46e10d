// Where the workspace of a file begins.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt, folderEntriesOf, readText } from '../disk.js';
import { store } from '../store.js';
import { leadsTo } from './ignores.js';

export interface Root {
  readonly folder: string;
  /** The folder of the package that the file belongs to. */
  readonly home: string | undefined;
}

/** What a folder says about itself. */
interface Marks {
  readonly folder: string;
  readonly manifest: Record<string, unknown> | undefined;
  readonly isMonorepo: boolean;
  readonly kinds: readonly RegExp[];
}

const MONOREPO_FILE = /^(pnpm-workspace\.yaml|(lerna|nx|rush)\.json)$/;

/** The nearest folder with each of these is part of the workspace. */
const PROJECT_FILES = [
  /^package\.json$/,
  /^\.(git|hg|jj)$/,
  /^eslint\.config\.[cm]?[jt]s$/,
  /^[tj]sconfig\.json$/,
  /^(angular\.json|deno\.jsonc?)$/,
];

/** Finds roots, and reads each folder once. */
export class Roots {
  readonly #marks = new Map<string, Marks>();
  readonly #roots = new Map<string, Root | 'none' | 'unknown'>();

  /** `none` for a folder that is not on the disk, and `unknown` for a project that lies loose in a shared folder. */
  of(folder: string): Root | 'none' | 'unknown' {
    let root = this.#roots.get(folder);
    if (!root) this.#roots.set(folder, (root = this.#find(folder)));
    return root;
  }

  #find(start: string): Root | 'none' | 'unknown' {
    const chain: Marks[] = [];
    let folder = start;
    for (; !isShared(folder); folder = path.dirname(folder)) chain.push(this.#marksOf(folder));

    const nearest = PROJECT_FILES.map((kind) => chain.find(({ kinds }) => kinds.includes(kind)));
    // A `package.json` that only sets `type` marks a folder of some larger package.
    const home = chain.find(({ manifest }) => manifest && Object.keys(manifest).join() !== 'type');
    const [inner, ...outer] = chain.filter((each) => each.isMonorepo || each === home || nearest.includes(each));
    if (!inner) {
      if (!fs.existsSync(start)) return 'none';
      const isLoose = chain.length === 0 || fs.existsSync(path.join(folder, 'package.json'));
      return isLoose ? 'unknown' : { folder: start, home: undefined };
    }
    // A project in a folder that its surroundings ignore, such as a scratch copy, is a workspace of its own.
    const root = outer.findLast((each) => leadsTo(each.folder, inner.folder)) ?? inner;
    return { folder: root.folder, home: home?.folder };
  }

  #marksOf(folder: string): Marks {
    let marks = this.#marks.get(folder);
    if (!marks) {
      const names = folderEntriesOf(folder)?.map(({ name }) => name) ?? [];
      const manifest = names.includes('package.json') ? readManifest(folder) : undefined;
      const isMonorepo = manifest?.workspaces !== undefined || names.some((name) => MONOREPO_FILE.test(name));
      const kinds = PROJECT_FILES.filter((kind) => names.some((name) => kind.test(name)));
      this.#marks.set(folder, (marks = { folder, manifest, isMonorepo, kinds }));
    }
    return marks;
  }
}

function readManifest(folder: string): Record<string, unknown> {
  return { ...attempt(() => JSON.parse(readText(path.join(folder, 'package.json')) ?? '') as object) };
}

/** A path without symbolic links, as far as it exists. */
export function realPathOf(file: string): string {
  for (let known = file; known !== path.dirname(known); known = path.dirname(known)) {
    const real = attempt(() => fs.realpathSync(known));
    if (real) return path.join(real, path.relative(known, file));
  }
  return file;
}

/** Whether a folder holds unrelated things: the root of a disk, a home or temporary folder, or one above those. */
function isShared(folder: string): boolean {
  const named = [attempt(os.homedir) ?? '', os.tmpdir(), '/tmp', '/var/tmp'].filter((each) => path.isAbsolute(each));
  const key = named.join();
  if (store.sharedFolders?.key !== key) store.sharedFolders = { key, folders: named.map(realPathOf) };
  const { folders } = store.sharedFolders;
  return folder === path.dirname(folder) || folders.some((each) => (each + path.sep).startsWith(folder + path.sep));
}
