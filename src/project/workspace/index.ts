// The workspace: all the code around a file, whether or not the file imports it.
import path from 'node:path';
import { memo } from '../../memo.js';
import type { Round } from '../rounds.js';
import { store } from '../store.js';
import { realPathOf, Roots } from './root.js';
import { Workspace } from './workspace.js';

export type { Workspace, WorkspaceFile } from './workspace.js';

/** A linted file's place on the disk. */
export interface Surroundings {
  readonly workspace: Workspace;
  /** The file's path as the workspace spells it, without symbolic links. */
  readonly path: string;
  /** The folder of its package. */
  readonly home: string | undefined;
}

const rootsIn = memo<Round, Roots>(() => new Roots());

/** Call it once for each lint, after `beginLint`. `none` is for text that has no place on the disk. */
export function surroundingsOf(filename: string): Surroundings | 'none' | 'unknown' {
  if (!path.isAbsolute(filename)) return 'none';
  const real = realPathOf(filename);
  const root = rootsIn(store.rounds.current).of(path.dirname(real));
  if (typeof root === 'string') return root;

  const workspace = store.workspaces.get(root.folder, () => new Workspace(root.folder));
  return { workspace: workspace.enter(), path: real, home: root.home };
}
