// What the checker said about each file of a project, kept from one program to the next. An editor makes a new program
// and a new checker for each keystroke, and most keystrokes change nothing that another file can see.
// Nothing here refers to a node or a program, so old programs are collected.
import type ts from 'typescript';
import { memo } from '../../memo.js';
import type { Compiler } from '../../types/compiler.js';
import { dependentsOf, importsOf, isAmbient, isProjectFile } from './dependents.js';
import { outlineOf, type Part } from './outline.js';
import { Whereabouts } from './whereabouts.js';

/** A declaration's number, or any text. */
export type Fact = number | string;

type KeptPart = Omit<Part, 'declarations'> & { readonly ids: readonly number[] };

/** What holds for one file while neither it nor anything that it can see changes. */
interface Knowledge {
  readonly answers: Map<string, ReadonlySet<Fact>>;
  /** The files whose declarations are in those answers. */
  readonly reaches: Set<string>;
  /** Kept for files that were linted, since those are the ones that are edited. */
  outline?: readonly KeptPart[] | undefined;
}

/** An edit to more parts than this is no keystroke, and is not looked into. */
const MAX_EDITED_PARTS = 8;

let count = 0;
const versionOf = memo<ts.SourceFile, number>(() => ++count);

export class History {
  readonly whereabouts = new Whereabouts();
  readonly #ids = new WeakMap<ts.Node, number>();
  #knowledge = new Map<string, Knowledge>();
  readonly #imports = new Map<string, readonly string[] | undefined>();
  /** The options and the names of the files. Under another layout, an import may mean another file. */
  #layout = '';
  #versions: readonly number[] = [];

  /** A declaration keeps its number through edits that leave its part of the outline as it was. */
  idOf(node: ts.Node): number {
    let id = this.#ids.get(node);
    if (id === undefined) this.#ids.set(node, (id = ++count));
    return id;
  }

  recall(file: ts.SourceFile, question: string): ReadonlySet<Fact> | undefined {
    return this.#knowledge.get(file.fileName)?.answers.get(question);
  }

  record(file: ts.SourceFile, question: string, found: Iterable<ts.Node | string>): ReadonlySet<Fact> {
    const { answers, reaches } = this.#about(file);
    const facts = new Set<Fact>();
    for (const each of found) {
      facts.add(typeof each === 'string' ? each : this.idOf(each));
      if (typeof each !== 'string') reaches.add(each.getSourceFile().fileName);
    }
    answers.set(question, facts);
    return facts;
  }

  /** Prepares for edits to a file. */
  watch(compiler: Compiler, file: ts.SourceFile): void {
    const known = this.#about(file);
    if (!('outline' in known)) known.outline = this.#keep(outlineOf(compiler, file));
  }

  /** Forgets what may not hold in this program. */
  moveTo(compiler: Compiler): void {
    const { program } = compiler;
    const files = program.getSourceFiles();
    const layout = [JSON.stringify(program.getCompilerOptions()), ...files.map(({ fileName }) => fileName)].join('\n');
    const isSameLayout = layout === this.#layout;
    const versions = files.map(versionOf);
    const changed = files.filter((_, position) => versions[position] !== this.#versions[position]);
    if (isSameLayout) for (const file of changed) this.whereabouts.noteEdit(files.indexOf(file));
    else this.whereabouts.clear();
    const known = this.#knowledge;
    // If the checker throws below, everything is forgotten.
    [this.#knowledge, this.#layout, this.#versions] = [new Map<string, Knowledge>(), layout, versions];
    if (!isSameLayout) return this.#imports.clear();
    for (const { fileName } of changed) this.#imports.delete(fileName);

    const spreading = changed.filter((file) => !this.#absorb(compiler, file, known));
    const affected =
      spreading.length > 0 ? dependentsOf(compiler, spreading, (file) => this.#importsOf(compiler, file)) : [];
    if (!affected) return;
    for (const { fileName } of affected) known.delete(fileName);
    this.#knowledge = known;
  }

  /** Takes in a file's new text, and tells whether the files that import it keep their types. */
  #absorb(compiler: Compiler, file: ts.SourceFile, known: Map<string, Knowledge>): boolean {
    const before = known.get(file.fileName)?.outline;
    const after = before && outlineOf(compiler, file);
    if (!before || !after) return false;
    const edited = this.#match(before, after);
    if (edited.length > 0) {
      if (
        edited.length > MAX_EDITED_PARTS ||
        isAmbient(compiler, file) ||
        !isUnmentioned(compiler, file, edited, after)
      )
        return false;
      // `keyof Box` and `Object.assign(box, …)` reach a new member without naming it. They reached its siblings before.
      if (!edited.every((part) => !part.side || hasSibling(part, after, edited))) return false;
      const holders = [...new Set(edited.flatMap(({ holder }) => holder ?? []))];
      for (const [name, { reaches }] of known) {
        const text = compiler.program.getSourceFile(name)?.text ?? '';
        if (reaches.has(file.fileName) || holders.some((holder) => text.includes(holder))) known.delete(name);
      }
    }
    known.set(file.fileName, { answers: new Map(), reaches: new Set(), outline: this.#keep(after) });
    return true;
  }

  /** Passes the numbers on to the parts above and below the edit, and gives the old and new parts in between. */
  #match(before: readonly KeptPart[], after: readonly Part[]): (KeptPart | Part)[] {
    const passOn = (old: KeptPart | undefined, part: Part | undefined): boolean => {
      if (!old || old.text !== part?.text) return false;
      for (const [index, node] of part.declarations.entries()) this.#ids.set(node, old.ids[index] ?? ++count);
      return true;
    };
    const common = Math.min(before.length, after.length);
    let [above, below] = [0, 0];
    while (above < common && passOn(before[above], after[above])) above++;
    while (above + below < common && passOn(before.at(-1 - below), after.at(-1 - below))) below++;
    return [before, after].flatMap((parts): (KeptPart | Part)[] => parts.slice(above, parts.length - below));
  }

  #keep(outline: readonly Part[] | undefined): KeptPart[] | undefined {
    return outline?.map(({ declarations, ...part }) => ({ ...part, ids: declarations.map((node) => this.idOf(node)) }));
  }

  #about({ fileName }: ts.SourceFile): Knowledge {
    let known = this.#knowledge.get(fileName);
    if (!known) this.#knowledge.set(fileName, (known = { answers: new Map(), reaches: new Set() }));
    return known;
  }

  #importsOf(compiler: Compiler, file: ts.SourceFile): readonly string[] | undefined {
    if (!this.#imports.has(file.fileName)) this.#imports.set(file.fileName, importsOf(compiler, file));
    return this.#imports.get(file.fileName);
  }
}

function hasSibling(member: KeptPart | Part, outline: readonly Part[], edited: readonly (KeptPart | Part)[]): boolean {
  return outline.some((part) => part.holder === member.holder && part.side === member.side && !edited.includes(part));
}

/** Whether the edited parts all have names that no other part and no other file spells, as a new member has. */
function isUnmentioned(
  compiler: Compiler,
  file: ts.SourceFile,
  edited: readonly (KeptPart | Part)[],
  outline: readonly Part[],
): boolean {
  const names = new Set(edited.map(({ name }) => name?.replaceAll('$', '\\$')));
  if (names.has(undefined)) return false;
  const mention = new RegExp(`(?<![\\w$])(?:${[...names].join('|')})(?![\\w$])`);
  const isEdited = new Set(edited);
  const others = compiler.program.getSourceFiles().filter((other) => other !== file && isProjectFile(compiler, other));
  return ![...outline.filter((part) => !isEdited.has(part)), ...others].some(({ text }) => mention.test(text));
}
