import type ts from 'typescript';
import { append, gather } from '../../memo.js';
import { Recent } from '../../recent.js';
import type { Compiler } from '../../types/compiler.js';
import { indexOf, type FileIndex, type Named, type Unnamed } from './file-index.js';
import { Findings, MERGE_AFTER } from './findings.js';
import { History, type Fact } from './history.js';

/** What a search finds, in each file that has any. */
export type Sites<Site> = ReadonlyMap<ts.SourceFile, readonly Site[]>;

/** The indexes of a program's files, as one. An editor's next program reuses those of the files that did not change. */
export class ProgramIndex {
  readonly #compiler: Compiler;
  readonly #history: History;
  readonly #lookUps = new Map<keyof Named, number>();
  readonly #answers = new Map<string, unknown>();

  constructor(compiler: Compiler, history: History) {
    this.#compiler = compiler;
    this.#history = history;
  }

  named<Kind extends keyof Named>(kind: Kind, name: string): Sites<Named[Kind]> {
    const listsOf = (file: FileIndex): Map<string, ts.Node[]> => file[kind];
    const findAll = (): readonly number[] => {
      const lookUps = (this.#lookUps.get(kind) ?? 0) + 1;
      this.#lookUps.set(kind, lookUps);
      if (lookUps <= MERGE_AFTER) return this.#positions(kind, (file) => listsOf(file).has(name));
      return this.remember(`merged ${kind}`, () => this.#merge(kind)).get(name) ?? [];
    };
    return this.#sites(kind, name, findAll, (file) => listsOf(file).get(name)) as Sites<Named[Kind]>;
  }

  unnamed<Kind extends keyof Unnamed>(kind: Kind): Sites<Unnamed[Kind]> {
    const findAll = (): number[] => this.#positions(kind, (file) => file[kind].length > 0);
    return this.#sites(kind, '', findAll, (file): ts.Node[] => file[kind]) as Sites<Unnamed[Kind]>;
  }

  /**
   * Puts a question to the checker, file by file, and keeps each answer for as long as it holds. So a file's sites must
   * follow from the question and that file alone.
   */
  ask<Site extends ts.Node>(
    question: string,
    sitesOf: () => Sites<Site>,
    resolve: (sites: readonly Site[]) => Iterable<ts.Node | string>,
  ): Findings {
    return this.remember(question, () => {
      const history = this.#history;
      const known: ReadonlySet<Fact>[] = [];
      const pending: (() => ReadonlySet<Fact>)[] = [];
      for (const [file, sites] of sitesOf()) {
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

  #sites(
    kind: keyof FileIndex,
    name: string,
    findAll: () => readonly number[],
    sitesIn: (file: FileIndex) => readonly ts.Node[] | undefined,
  ): Sites<ts.Node> {
    const search = `sites ${kind} ${name}`;
    return this.remember(search, () => {
      const { ts, program } = this.#compiler;
      const files = program.getSourceFiles();
      const found = new Map<ts.SourceFile, readonly ts.Node[]>();
      for (const position of this.#history.whereabouts.of(search, findAll)) {
        const file = files[position] as ts.SourceFile;
        const sites = isSearched(file, kind) ? sitesIn(indexOf(ts, file)) : undefined;
        if (sites?.length) found.set(file, sites);
      }
      return found;
    });
  }

  #positions(kind: keyof FileIndex, test: (file: FileIndex) => boolean): number[] {
    const positions: number[] = [];
    this.#indexes(kind).forEach((file, position) => file && test(file) && positions.push(position));
    return positions;
  }

  #merge(kind: keyof Named): Map<string, number[]> {
    const merged = new Map<string, number[]>();
    for (const [position, file] of this.#indexes(kind).entries())
      for (const name of file?.[kind].keys() ?? []) append(merged, name, position);
    return merged;
  }

  #indexes(kind: keyof FileIndex): readonly (FileIndex | undefined)[] {
    const { ts, program } = this.#compiler;
    return this.remember(`indexes ${kind}`, () =>
      program.getSourceFiles().map((file) => (isSearched(file, kind) ? indexOf(ts, file) : undefined)),
    );
  }
}

/** Declaration files hold no code, and the standard library is large: they are indexed only for their types. */
function isSearched(file: ts.SourceFile, kind: keyof FileIndex): boolean {
  return kind === 'declarations' || !file.isDeclarationFile;
}

export function allOf<Site>(sites: Sites<Site>): Site[] {
  return gather([...sites.values()], (each) => [...each]);
}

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
