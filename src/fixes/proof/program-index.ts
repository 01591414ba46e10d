import type ts from 'typescript';
import { append, memo } from '../../memo.js';

import type { Compiler } from '../../types/compiler.js';
import { indexOf, type FileIndex, type Named, type Unnamed } from './file-index.js';

/** After this many look-ups in one program, merging the files' indexes costs less than asking each in turn. */
const MERGE_AFTER = 64;

/** The indexes of a program's files, as one. An editor's next program reuses those of the files that did not change. */
export class ProgramIndex {
  readonly #compiler: Compiler;
  readonly #merged = new Map<keyof Named, Map<string, ts.Node[]>>();
  readonly #answers = new Map<string, unknown>();
  #lookUps = 0;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  named<Kind extends keyof Named>(kind: Kind, name: string): readonly Named[Kind][] {
    // Declaration files hold no code, and the standard library is large: they are indexed only for their types.
    const files = this.#files(kind === 'declarations');
    const listsOf = (file: FileIndex): Map<string, ts.Node[]> => file[kind];
    let merged = this.#merged.get(kind);
    if (!merged && ++this.#lookUps <= MERGE_AFTER)
      return files.flatMap((file) => listsOf(file).get(name) ?? []) as Named[Kind][];
    if (!merged) {
      this.#merged.set(kind, (merged = new Map<string, ts.Node[]>()));
      for (const file of files)
        for (const [key, nodes] of listsOf(file)) for (const node of nodes) append(merged, key, node);
    }
    return (merged.get(name) ?? []) as Named[Kind][];
  }

  unnamed<Kind extends keyof Unnamed>(kind: Kind): readonly Unnamed[Kind][] {
    return this.#files(false).flatMap((file): ts.Node[] => file[kind]) as Unnamed[Kind][];
  }

  /** Keeps what the checker said, for this program only. */
  remember<Answer>(question: string, answer: () => Answer): Answer {
    if (!this.#answers.has(question)) this.#answers.set(question, answer());
    return this.#answers.get(question) as Answer;
  }

  #files(withDeclarationFiles: boolean): readonly FileIndex[] {
    const { ts, program } = this.#compiler;
    return this.remember(`files ${withDeclarationFiles}`, () =>
      program
        .getSourceFiles()
        .flatMap((file) => (withDeclarationFiles || !file.isDeclarationFile ? indexOf(ts, file) : [])),
    );
  }
}

export const programIndexOf = memo((compiler: Compiler) => new ProgramIndex(compiler));
