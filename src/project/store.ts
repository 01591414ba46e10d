// All that the plugin keeps from one lint to the next, apart from answers that live no longer than their keys.
import { MAX_KEPT_TYPINGS, MAX_WORKSPACES } from '../knowledge/limits.js';
import { Recent } from '../recent.js';
import type { Settings } from '../settings.js';
import { Budget } from './budget.js';
import type { Connection, Reply } from './child.js';
import type { Snapshot } from './disk.js';
import type { ProjectFile } from './files.js';
import type { ReadAhead } from './read-ahead.js';
import { Rounds, type Round } from './rounds.js';
import type { Config } from './tsconfig.js';
import type { Workspace } from './workspace/workspace.js';

/** Where imports lead, as the disk was when each was first asked about. */
interface Resolutions {
  readonly relatives: Map<string, string | undefined>;
  readonly nearby: Map<string, string | undefined>;
  /** The answers of the native resolvers. */
  readonly native: Map<string, string | undefined>;
  readonly configs: Map<string, Config | undefined>;
  /** When this changes, the native resolvers forget what they have seen. */
  readonly generation: number;
}

export function noResolutions(generation: number): Resolutions {
  return { relatives: new Map(), nearby: new Map(), native: new Map(), configs: new Map(), generation };
}

/** The files that questions have reached through imports. */
interface Imported {
  readonly files: Map<string, ProjectFile>;
  readonly budget: Budget;
  /** Those that this lint has compared with the disk. */
  readonly checked: Set<ProjectFile>;
  /** The last round in which all were. */
  round?: Round;
  /** Whether this lint has yet to ask for one. */
  isPending?: boolean;
}

interface Store {
  /** The settings that were read last, with their JSON. */
  settings?: { readonly text: string; readonly parsed: Settings };
  /** The packages that were loaded at first need. */
  readonly modules: Map<string, unknown>;
  /** Questions about types that are open, in all files together. */
  openInferences: number;
  readonly rounds: Rounds;
  /** The latest reading of each file, while a workspace or an importer holds it. */
  readonly snapshots: Map<string, WeakRef<Snapshot>>;
  readonly imported: Imported;
  readonly workspaces: Recent<string, Workspace>;
  /** The words in the typings of dependencies. */
  readonly typings: Recent<string, { readonly words: ReadonlySet<string> | undefined }>;
  resolutions: Resolutions;
  /** The tsconfigs that ended the resolver's process, each with the time at which it may be tried again. */
  readonly fatalConfigs: Map<string | undefined, number>;
  readonly inspectedConfigs: Set<string>;
  readonly warnings: Set<string>;
  /** The real paths of the home and temporary folders, and the names that they were worked out from. */
  sharedFolders?: { readonly key: string; readonly folders: readonly string[] };
  /** The positions that parsed files have taken. */
  usedPositions: number;
  readonly child: {
    connection?: Connection;
    /** Replies come in the order of their requests. */
    readonly awaited: { reply?: Reply }[];
    readAhead?: ReadAhead;
    hasFailed: boolean;
  };
}

export const store: Store = {
  modules: new Map(),
  openInferences: 0,
  rounds: new Rounds(),
  snapshots: new Map(),
  imported: { files: new Map(), budget: new Budget(), checked: new Set() },
  workspaces: new Recent(MAX_WORKSPACES),
  typings: new Recent(MAX_KEPT_TYPINGS),
  resolutions: noResolutions(0),
  fatalConfigs: new Map(),
  inspectedConfigs: new Set(),
  warnings: new Set(),
  usedPositions: 0,
  child: { awaited: [], hasFailed: false },
};
