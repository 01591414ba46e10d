// The index as one lint sees it: the workspace on the disk, with the text that is not saved laid over it.
import path from 'node:path';
import { memo, memoOfPair } from '../memo.js';
import { exportTest } from '../model/modules.js';
import { recordOfFile, recordOfSource } from '../model/records/index.js';
import type { FileRecord } from '../model/records/record.js';
import { either, UNKNOWN, type Term } from '../model/records/terms.js';
import { lacksTypeScopes, type Source } from '../model/source.js';
import { positionsOf } from '../project/tree.js';
import { resolve } from '../project/resolve.js';
import { surroundingsOf, type Surroundings, type Workspace, type WorkspaceFile } from '../project/workspace/index.js';
import { kindOf } from '../project/workspace/kinds.js';
import { sourceOfPackage } from '../project/workspace/packages.js';
import { Resolver, type Files, type Exporter } from '../types/receivers.js';
import { unsavedFilesOf } from './program.js';

export class WorkspaceIndex implements Files {
  readonly resolver = new Resolver(this);
  readonly workspace: Workspace | undefined;
  readonly #overlay: ReadonlyMap<string, WorkspaceFile>;
  readonly #modules = new Map<string, Exporter | undefined>();
  readonly #globals = new Map<string, Term | undefined>();

  constructor(workspace: Workspace | undefined, overlay: readonly WorkspaceFile[]) {
    this.workspace = workspace;
    this.#overlay = new Map(overlay.map((file) => [file.path, file]));
  }

  file(path: string): WorkspaceFile | undefined {
    return this.#overlay.get(path) ?? this.workspace?.file(path);
  }

  /** `undefined` if the file does not parse. */
  recordOf(file: WorkspaceFile): FileRecord | undefined {
    return lintedRecords.get(file) ?? recordOfFile(file);
  }

  /** The scripts and templates that may hold a word, in no particular order. */
  filesWith(word: string): readonly WorkspaceFile[] {
    const saved = this.workspace?.filesWith(word) ?? [];
    if (this.#overlay.size === 0) return saved;
    const unsaved = [...this.#overlay.values()].filter(({ text }) => text.includes(word));
    return [...unsaved, ...saved.filter((file) => !this.#overlay.has(file.path))];
  }

  moduleAt(from: string, specifier: string): Exporter | undefined {
    const { workspace } = this;
    if (!workspace) return undefined;
    const key = `${path.dirname(from)}\0${specifier}`;
    if (!this.#modules.has(key)) {
      const file =
        this.file(resolve(from, specifier) ?? '') ?? this.file(sourceOfPackage(workspace, specifier)?.path ?? '');
      this.#modules.set(key, file && file.kind !== 'config' ? this.moduleOf(file) : undefined);
    }
    return this.#modules.get(key);
  }

  readonly moduleOf = memo((file: WorkspaceFile): Exporter => ({
    exports: () => this.recordOf(file)?.exports,
    mayExport: (name) => this.#candidatesFor(name).has(file) || hasStar(file),
  }));

  readonly #candidates = new Map<string, Set<WorkspaceFile>>();

  #candidatesFor(name: string): Set<WorkspaceFile> {
    let files = this.#candidates.get(name);
    if (!files) {
      const mayExport = exportTest(name);
      this.#candidates.set(name, (files = new Set(this.filesWith(name).filter(({ text }) => mayExport(text)))));
    }
    return files;
  }

  globalNamed(name: string): Term | undefined {
    if (!this.#globals.has(name)) {
      const declares = (file: WorkspaceFile): boolean =>
        mayHaveGlobals(file) &&
        positionsOf(name, file.text).some((at) => DECLARING_WORD.test(file.text.slice(Math.max(0, at - 12), at)));
      const terms = this.filesWith(name)
        .filter(declares)
        .flatMap((file) => this.recordOf(file)?.globals.get(name) ?? []);
      // Declarations that merge are not told apart.
      this.#globals.set(name, terms.length > 1 ? { is: 'unknown', parts: terms } : terms[0]);
    }
    return this.#globals.get(name);
  }

  hostOf(template: string): Term {
    const script = this.file(template.replace(/\.\w+$/, '.ts'));
    const hosts =
      (script &&
        this.recordOf(script)?.shapes.filter(
          (each) => each.template && path.resolve(each.file, '..', each.template) === template,
        )) ??
      [];
    return hosts.length > 0 ? either(hosts.map((shape) => ({ is: 'object', shape, isExact: true }))) : UNKNOWN;
  }
}

const DECLARING_WORD = /\b(class|interface|type|const|let|var|function|namespace)\s+$/;
const mayHaveGlobals = memo(
  ({ text }: WorkspaceFile) => !/^(import|export)\b/m.test(text) || text.includes('declare global'),
);
const hasStar = memo(({ text }: WorkspaceFile) => /export\s*(type\s*)?\*|__exportStar/.test(text));

const lintedRecords = new WeakMap<WorkspaceFile, FileRecord>();

/** Where a linted file stands in the index. */
export interface Standpoint {
  readonly index: WorkspaceIndex;
  readonly file: WorkspaceFile;
  readonly record: FileRecord;
  /** The folder of its package. */
  readonly home: string | undefined;
  /** What keeps the index from seeing all other files: a file that cannot be read, or `''` for any other cause. */
  readonly gap: string | undefined;
}

export const surroundingsFor = memo(({ file, filename }: Source): Surroundings | 'none' | 'unknown' =>
  file && path.isAbsolute(filename) ? surroundingsOf(filename) : 'none',
);

export const standpointOf = memo((source: Source): Standpoint => {
  const place = surroundingsFor(source);
  const {
    workspace,
    home,
    path: own = source.filename,
  } = typeof place === 'string' ? ({} as Partial<Surroundings>) : place;
  const { text } = source.code;
  const saved = workspace?.file(own);
  const savedRecord = saved?.text === text ? recordOfFile(saved) : undefined;
  const file = saved && savedRecord ? saved : { path: own, kind: kindOf(own) ?? 'script', text };
  // Babel's tree spells types in other ways, and a use that went unseen there would let a wrong fix through.
  const parsedAnew = !savedRecord && workspace && lacksTypeScopes(source) ? recordOfFile(file) : undefined;
  const record = savedRecord ?? parsedAnew ?? recordOfSource(source, own, text);
  const unsaved = workspace ? unsavedFilesOf(source, workspace) : NO_FILES;
  if (!savedRecord) lintedRecords.set(file, record);
  const index =
    workspace && savedRecord ? sharedIndex(workspace, unsaved) : new WorkspaceIndex(workspace, [...unsaved, file]);
  const gap = !workspace || !workspace.reaches(own) || workspace.gap === workspace.root ? '' : workspace.gap;
  return { index, file, record, home, gap };
});

const NO_FILES: readonly WorkspaceFile[] = [];

const indexesOf = memoOfPair((_version: object, workspace: Workspace) =>
  memo((overlay: readonly WorkspaceFile[]) => new WorkspaceIndex(workspace, overlay)),
);

/** The files of one run share what is worked out. */
function sharedIndex(workspace: Workspace, overlay: readonly WorkspaceFile[]): WorkspaceIndex {
  return indexesOf(workspace.version, workspace)(overlay.length > 0 ? overlay : NO_FILES);
}
