import type ts from 'typescript';
import { append } from '../../memo.js';
import { Recent } from '../../recent.js';
import type { Compiler } from '../../types/compiler.js';
import { indexOf, type FileIndex, type Named, type Unnamed } from './file-index.js';
import { Findings, MERGE_AFTER } from './findings.js';
import { History, type Fact } from './history.js';

/** The indexes of a program's files, as one. An editor's next program reuses those of the files that did not change. */
export class ProgramIndex {
  readonly #compiler: Compiler;
  readonly #history: History;
  readonly #merged = new Map<keyof Named, Map<string, ts.Node[]>>();
  readonly #lookUps = new Map<keyof Named, number>();
  readonly #answers = new Map<string, unknown>();

  constructor(compiler: Compiler, history: History) {
    this.#compiler = compiler;
    this.#history = history;
  }

  named<Kind extends keyof Named>(kind: Kind, name: string): readonly Named[Kind][] {
    // Declaration files hold no code, and the standard library is large: they are indexed only for their types.
    const files = this.#files(kind === 'declarations');
    const listsOf = (file: FileIndex): Map<string, ts.Node[]> => file[kind];
    let merged = this.#merged.get(kind);
    const lookUps = (this.#lookUps.get(kind) ?? 0) + 1;
    this.#lookUps.set(kind, lookUps);
    if (lookUps <= MERGE_AFTER) {
      const found: ts.Node[] = [];
      for (const file of files) for (const node of listsOf(file).get(name) ?? NONE) found.push(node);
      return found as Named[Kind][];
    }
    if (!merged) {
      this.#merged.set(kind, (merged = new Map<string, ts.Node[]>()));
      for (const file of files)
        for (const [key, nodes] of listsOf(file)) for (const node of nodes) append(merged, key, node);
    }
    return (merged.get(name) ?? []) as Named[Kind][];
  }

  unnamed<Kind extends keyof Unnamed>(kind: Kind): readonly Unnamed[Kind][] {
    return this.remember(kind, () => this.#files(false).flatMap((file): ts.Node[] => file[kind]) as Unnamed[Kind][]);
  }

  /**
   * Puts a question to the checker, file by file, and keeps each answer for as long as it holds. So a file's sites must
   * follow from the question and that file alone.
   */
  ask<Site extends ts.Node>(
    question: string,
    sitesOf: () => readonly Site[],
    resolve: (sites: readonly Site[]) => Iterable<ts.Node | string>,
  ): Findings {
    return this.remember(question, () => {
      const history = this.#history;
      const byFile = new Map<ts.SourceFile, Site[]>();
      for (const site of sitesOf()) append(byFile, site.getSourceFile(), site);
      const known: ReadonlySet<Fact>[] = [];
      const pending: (() => ReadonlySet<Fact>)[] = [];
      for (const [file, sites] of byFile) {
        const facts = history.recall(file, question);
        if (!facts) pending.push(() => history.record(file, question, resolve(sites)));
        else if (facts.size > 0) known.push(facts);
      }
      return new Findings(history, known, pending);
    });
  }

  /** A number for a declaration, to put into a text that `ask` keeps. */
  idOf(declaration: ts.Node): number {
    return this.#history.idOf(declaration);
  }

  /** Prepares for edits to a file, so that those which other files cannot see keep the answers about them. */
  watch(file: ts.SourceFile): void {
    this.#history.watch(this.#compiler, file);
  }

  /** Keeps an answer for this program only. */
  remember<Answer>(question: string, answer: () => Answer): Answer {
    if (!this.#answers.has(question)) this.#answers.set(question, answer());
    return this.#answers.get(question) as Answer;
  }

  #files(withDeclarationFiles: boolean): readonly FileIndex[] {
    const { ts, program } = this.#compiler;
    return this.remember(`files ${withDeclarationFiles}`, () =>
      program
        .getSourceFiles()
        .filter((file) => withDeclarationFiles || !file.isDeclarationFile)
        .map((file) => indexOf(ts, file)),
    );
  }
}

const NONE: readonly ts.Node[] = [];

/** A project's history, and the index of the one program that it describes now. */
interface Project {
  readonly history: History;
  current: WeakMap<Compiler, ProgramIndex>;
}

const projects = new Recent<string, Project>(16);

export function programIndexOf(compiler: Compiler): ProgramIndex {
  const { program } = compiler;
  const { configFilePath } = program.getCompilerOptions();
  const key = typeof configFilePath === 'string' ? configFilePath : (program.getRootFileNames()[0] ?? '');
  const project = projects.get(key, () => ({ history: new History(), current: new WeakMap() }));
  let index = project.current.get(compiler);
  if (!index) {
    index = new ProgramIndex(compiler, project.history);
    project.current = new WeakMap([[compiler, index]]);
    project.history.moveTo(compiler);
  }
  return index;
}
