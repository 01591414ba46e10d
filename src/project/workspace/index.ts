// The workspace: all the code around a file, whether or not the file imports it.
import path from 'node:path';
import { Recent } from '../../recent.js';
import { realPathOf, Roots } from './root.js';
import { roundFor } from './rounds.js';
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

/** An editor may have several folders open. */
const workspaces = new Recent<string, Workspace>(8);
let current = { round: 0, roots: new Roots() };

/** Call it once for each lint. `none` is for text that has no place on the disk. */
export function surroundingsOf(filename: string, text: string): Surroundings | 'none' | 'unknown' {
  if (!path.isAbsolute(filename)) return 'none';
  const round = roundFor(filename, text);
  if (current.round !== round) current = { round, roots: new Roots() };
  const real = realPathOf(filename);
  const root = current.roots.of(path.dirname(real));
  if (typeof root === 'string') return root;

  const workspace = workspaces.get(root.folder, () => new Workspace(root.folder));
  return { workspace: workspace.enter(round), path: real, home: root.home };
}
