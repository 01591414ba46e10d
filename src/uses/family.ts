// A class with its subclasses, and the files that know of them.
import path from 'node:path';
import { MAX_RELATED_BYTES, MAX_RELATED_FILES } from '../knowledge/limits.js';
import { addNew, memoOfPair } from '../memo.js';
import { WHOLE_MODULE } from '../model/commonjs.js';
import { expectRecordsOf } from '../model/records/index.js';
import type { FileRecord, UnnamedUse } from '../model/records/record.js';
import type { Scope, Shape, Term, Resolved } from '../model/records/terms.js';
import type { WorkspaceFile } from '../project/workspace/index.js';
import { isOfDocument } from '../types/receivers.js';
import { mentionedIn } from './mentions.js';
import { fits } from './structure.js';
import type { WorkspaceIndex } from './workspace-index.js';

/** Whether a value is one of a family's objects. */
export type Relation = 'certain' | 'possible' | 'none';

export class Family {
  readonly #shapes = new Set<Shape>();
  readonly #files = new Map<WorkspaceFile, FileRecord>();
  readonly #index: WorkspaceIndex;
  readonly #head: Shape;
  /** The names under which the family, an instance or a function that makes one is exported. */
  readonly #words = new Set<string>();
  #gap: string | undefined;
  #isNarrowedTo: boolean | undefined;
  #isBound: boolean | undefined;
  #tested: Set<Term> | undefined;

  constructor(index: WorkspaceIndex, head: Shape) {
    this.#index = index;
    this.#head = head;
    this.#shapes.add(head);
    this.#gather();
    for (const base of index.resolver.lineageOf(head).shapes) this.#admit(index.file(base.file));
  }

  /** The class or interface, and all that may inherit from it. A class goes by its instance side. */
  get shapes(): ReadonlySet<Shape> {
    return this.#shapes;
  }

  /** The files that spell a name of the family, and those of its bases. */
  get files(): ReadonlyMap<WorkspaceFile, FileRecord> {
    return this.#files;
  }

  /** A file that may hold a subclass and does not parse, or `''` if there are too many to read. */
  get gap(): string | undefined {
    return this.#gap;
  }

  /** Each new name brings in more files, and may change what the files before them mean. */
  #gather(): void {
    this.#admit(this.#index.file(this.#head.file));
    const searched = new Set<string>();
    let size = 0;
    let known = 0;
    while (known < this.#words.size + this.#files.size) {
      known = this.#words.size + this.#files.size;
      for (const record of this.#files.values()) this.#learnFrom(record);
      const words = [...this.#words].filter((word) => addNew(searched, word));
      const files = new Set(
        words.flatMap((word) => this.#index.filesWith(word).filter(({ text }) => text.includes(word))),
      );
      const sorted = [...files].filter((file) => !this.#files.has(file)).sort(byPath);
      for (const file of sorted) size += file.text.length;
      if (size > MAX_RELATED_BYTES || this.#files.size + sorted.length > MAX_RELATED_FILES) {
        this.#gap = '';
        return;
      }
      expectRecordsOf(sorted);
      for (const file of sorted) this.#admit(file);
    }
  }

  #admit(file: WorkspaceFile | undefined): void {
    const record = file && this.#index.recordOf(file);
    if (record) this.#files.set(file, record);
    else if (file) this.#gap ??= file.path;
  }

  #learnFrom(record: FileRecord): void {
    for (const shape of record.shapes)
      if (shape.bases.length > 0 && shape.kind !== 'statics' && this.#kinship(shape, true) !== 'none')
        this.#shapes.add(shape);
    for (const [name, mentioned] of offersOf(this.#index, record))
      if (this.#isAmong(mentioned))
        this.#words.add(name === 'default' || name === WHOLE_MODULE ? stemOf(record.file) : name);
    for (const [name, held] of classesHeldIn(this.#index, record)) if (this.#shapes.has(held)) this.#words.add(name);
  }

  #isAmong(mentioned: readonly (Shape | string)[]): boolean {
    return mentioned.some((each) =>
      typeof each === 'string' ? this.#words.has(stemOf(each)) : this.#shapes.has(instanceSideOf(each)),
    );
  }

  /** Whether a type or a value is, holds or gives one of the family. */
  isMentionedIn(term: Term): boolean {
    return this.#isAmong(mentionsOf(this.#index, term));
  }

  /** A base that cannot be worked out, as in a mixin, may be the family if the file knows of that. */
  #kinship(shape: Shape, knowsFamily: boolean): Relation {
    const { shapes, rest } = this.#index.resolver.lineageOf(shape);
    if (shapes.includes(this.#head)) return 'certain';
    const mayBeHead = (base: Resolved): boolean =>
      base.is === 'foreign' ? this.#words.has(stemOf(base.name)) : base.is === 'unknown' && knowsFamily;
    return rest.some(mayBeHead) && !this.#index.resolver.lineageOf(this.#head).shapes.includes(shape)
      ? 'possible'
      : 'none';
  }

  *unnamedUses(): Generator<readonly [UnnamedUse, WorkspaceFile]> {
    for (const [file, { unnamed }] of this.#files) for (const use of unnamed) yield [use, file];
  }

  /** Whether `instanceof` or a guard can turn a value of another type into one of the family. */
  #narrows(): boolean {
    const narrows = ({ kind, target }: UnnamedUse): boolean => kind === 'narrow' && this.isMentionedIn(target);
    return (this.#isNarrowedTo ??= [...this.#files.values()].some(({ unnamed }) => unnamed.some(narrows)));
  }

  /** Whether `instanceof` asks if a variable is one of the family, which makes it one whatever its declared type. */
  #isTested(variable: Term): boolean {
    this.#tested ??= new Set(
      [...this.#files.values()].flatMap(({ unnamed }) =>
        unnamed.flatMap(({ kind, target, by }) => (kind === 'test' && this.isMentionedIn(by) ? target : [])),
      ),
    );
    return variable.is === 'named' && this.#tested.has(variable);
  }

  /** Whether a type makes one of the family the `this` of a callback, in any file. */
  bindsThis(): boolean {
    const binds = ({ kind, target, by }: UnnamedUse): boolean =>
      (kind === 'bind' || (by.is === 'global' && by.name === 'ThisType')) && this.isMentionedIn(target);
    return (this.#isBound ??= [...this.#files.values()].some(({ unnamed }) => unnamed.some(binds)));
  }

  /** Whether `receiver.name` reaches the family's instances, or else its classes. */
  relationOf(receiver: Term, isStatic: boolean, name?: string): Relation {
    const relations = this.#index.resolver.valuesOf(receiver).map((value) => this.#relationOf(value, isStatic, name));
    if (relations.every((each) => each === 'none')) return !isStatic && this.#isTested(receiver) ? 'possible' : 'none';
    return relations.every((each) => each === 'certain') ? 'certain' : 'possible';
  }

  #relationOf(value: Resolved, isStatic: boolean, name: string | undefined): Relation {
    const { resolver } = this.#index;
    if (value.is === 'unknown') return 'possible';
    if (value.is === 'primitive' || value.is === 'function') return 'none';
    if (value.is === 'foreign' && this.#words.has(stemOf(value.name))) return 'possible';
    // As with an `HTMLElement` that is a custom element.
    const mayBeBase = value.is === 'foreign' && resolver.lineageOf(this.#head).rest.length > 0;
    if (value.is === 'foreign' && isOfDocument(value) && !mayBeBase) return 'none';
    // A variable that nothing declares comes from a page, or from a component's props and data.
    if (value.is === 'foreign' && value.isGlobal && name !== undefined && !/^[A-Z]/.test(value.name)) return 'possible';
    if (value.is === 'object') return this.#relationOfObject(value, isStatic, name);
    return name !== undefined && (mayBeBase || this.#narrows()) ? 'possible' : 'none';
  }

  #relationOfObject(
    { shape, isExact }: Resolved & { is: 'object' },
    isStatic: boolean,
    name: string | undefined,
  ): Relation {
    const { resolver } = this.#index;
    const isSameSide = (shape.kind === 'statics') === isStatic;
    const side = instanceSideOf(shape);
    const kinship = this.#kinship(side, this.#shapes.has(side));
    if (kinship !== 'none') return isSameSide ? kinship : 'none';
    // What is declared as a base may be one of the family.
    if (resolver.lineageOf(this.#head).shapes.includes(side)) return isSameSide ? 'possible' : 'none';
    if (isExact && !(isSameSide && this.#narrows())) return 'none';
    // The compiler only allows a name that the type lacks after narrowing.
    if (name !== undefined && !resolver.entryOf(shape, name)) return 'possible';
    return this.fitsInto(shape, isStatic) ? 'possible' : 'none';
  }

  /** Whether one of the family can stand where a shape is expected. */
  fitsInto(shape: Shape, isStatic: boolean): boolean {
    for (const each of this.#shapes) {
      const side = isStatic ? each.otherSide : each;
      if (side && side !== shape && fits(this.#index.resolver, side, shape)) return true;
    }
    return false;
  }

  /** Whether `this` in a class's code may be one of the family because the family inherits that code. */
  inheritsFrom(receiver: Term, isStatic: boolean): boolean {
    const isSelf = receiver.is === 'object' && (receiver.shape.kind === 'statics') === isStatic;
    return isSelf && this.#index.resolver.lineageOf(this.#head).shapes.includes(instanceSideOf(receiver.shape));
  }
}

export const familyOf = memoOfPair((index: WorkspaceIndex, head: Shape) => new Family(index, head));

const mentionsOf = memoOfPair((index: WorkspaceIndex, term: Term) => mentionedIn(index.resolver, term));

/** Each name that a file gives to others, with the shapes behind it. */
const offersOf = memoOfPair((index: WorkspaceIndex, { exports, globals }: FileRecord) => {
  const offers = new Map([...globals, ...exports.names]);
  const seen = new Set<Scope>();
  for (const [, term] of offers) {
    const scope = term.is === 'named' ? term.scope : undefined;
    if (scope && addNew(seen, scope))
      for (const [name, inner] of scope.names) if (!offers.has(name)) offers.set(name, inner);
  }
  // A whole module that is passed on keeps its names.
  return [...offers].flatMap(([name, term]) =>
    term.is === 'module' ? [] : [[name, mentionsOf(index, term)] as const],
  );
});

/** The members that hold or return a class, as `static Kind = Box` does, with that class. Others may extend it. */
const classesHeldIn = memoOfPair(({ resolver }: WorkspaceIndex, { shapes }: FileRecord) => {
  const held: (readonly [string, Shape])[] = [];
  for (const [name, { type, access }] of shapes.flatMap(({ entries }) => [...entries])) {
    const term = type.is === 'function' ? type.results[0] : type;
    const isName = term?.is === 'named' || (term?.is === 'member' && term.of.is === 'module');
    for (const value of isName && access !== 'private' ? resolver.valuesOf(term) : [])
      if (value.is === 'object' && value.shape.kind === 'statics') held.push([name, instanceSideOf(value.shape)]);
  }
  return held;
});

export function instanceSideOf(shape: Shape): Shape {
  return (shape.kind === 'statics' && shape.otherSide) || shape;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** What an import of a file's default export has to spell. */
function stemOf(file: string): string {
  if (!/[/\\]/.test(file)) return file;
  const stem = path.basename(file).replace(/(\.d)?\.([cm]?[jt]sx?|vue|svelte|g[jt]s)$/, '');
  return stem === 'index' ? path.basename(path.dirname(file)) : stem;
}
