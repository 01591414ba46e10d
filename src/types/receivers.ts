// The one resolver of receivers: which class, if any, an expression is an instance of. It works terms out across files.
import { ELEMENT_METHODS, RETURNS_RECEIVER, SHALLOW_COPY_METHODS } from '../knowledge/builtins.js';
import { MAX_BASES, MAX_STAR_FILES, MAX_TERM_DEPTH, MAX_TERM_PARTS } from '../knowledge/limits.js';
import { gather, memo } from '../memo.js';
import { WHOLE_MODULE } from '../model/commonjs.js';
import { callable, container, entriesOf, OTHER_OBJECT, PRIMITIVE, tuple, UNKNOWN } from '../model/records/terms.js';
import type { Container, Element, Entry, Named, Scope, Shape, Term, Resolved } from '../model/records/terms.js';

/** A file that an import leads to. */
export interface Exporter {
  /** `undefined` if it cannot be parsed. */
  readonly exports: () => Scope | undefined;
  /** A test of its text, which saves parsing each of the hundreds of files that an index may list. */
  readonly mayExport: (name: string) => boolean;
}

/** Where a resolver finds other files. */
export interface Files {
  /** `undefined` for a dependency, and for what cannot be found. */
  moduleAt(file: string, specifier: string): Exporter | undefined;
  globalNamed(name: string): Term | undefined;
  /** The component that a file is the template of. */
  hostOf(file: string): Term;
}

export interface ShapeLineage {
  /** The shape, then all that it extends. */
  readonly shapes: readonly Shape[];
  /** The bases that are no shapes. */
  readonly rest: readonly Resolved[];
}

const ANYTHING: readonly Resolved[] = [UNKNOWN];

/** Its answers hold for as long as the files do. */
export class Resolver {
  readonly #files: Files;
  readonly #values = new Map<Term, readonly Resolved[]>();
  readonly #meanings = new Map<Term, Term>();
  readonly #lineages = new Map<Shape, ShapeLineage>();
  readonly #starred = memo<Scope, Map<string, Term | undefined>>(() => new Map());
  #depth = 0;

  constructor(files: Files) {
    this.#files = files;
  }

  /** What a term may be. An unknown value stands alone. */
  valuesOf(term: Term): readonly Resolved[] {
    if (isValue(term)) return [term];
    let values = this.#values.get(term);
    if (values) return values;
    if (this.#depth >= MAX_TERM_DEPTH) return ANYTHING;
    // A term that leads back to itself is unknown.
    this.#values.set(term, ANYTHING);
    this.#depth++;
    values = this.#workOut(term);
    this.#depth--;
    if (values.length > MAX_TERM_PARTS || values.some(({ is }) => is === 'unknown')) values = ANYTHING;
    this.#values.set(term, values);
    return values;
  }

  lineageOf(shape: Shape): ShapeLineage {
    let lineage = this.#lineages.get(shape);
    if (lineage) return lineage;
    const shapes = new Set([shape]);
    const rest: Resolved[] = [];
    for (const { bases } of shapes) {
      for (const base of gather(bases, (each) => [...this.#some(each)])) {
        if (base.is === 'object' && shapes.size < MAX_BASES) shapes.add(base.shape);
        else rest.push(base.is === 'object' ? UNKNOWN : base);
      }
    }
    this.#lineages.set(shape, (lineage = { shapes: [...shapes], rest }));
    return lineage;
  }

  entryOf(shape: Shape, name: string): Entry | undefined {
    return (
      shape.entries.get(name) ??
      this.lineageOf(shape)
        .shapes.find(({ entries }) => entries.has(name))
        ?.entries.get(name)
    );
  }

  /** Follows imports, globals and the members of namespaces to what is declared. Any other term stays as it is. */
  meaningOf(term: Term): Term {
    const mayBeName = term.is === 'global' || term.is === 'module' || term.is === 'member' || term.is === 'named';
    let meaning = mayBeName ? this.#meanings.get(term) : term;
    if (meaning) return meaning;
    if (this.#depth >= MAX_TERM_DEPTH) return UNKNOWN;
    this.#meanings.set(term, UNKNOWN);
    this.#depth++;
    const next = this.#step(term);
    this.#meanings.set(term, (meaning = next ? this.meaningOf(next) : term));
    this.#depth--;
    return meaning;
  }

  /** The modules that `export *` brings into a scope, at any distance. With a name, those that may export it. */
  *starsOf(start: Scope, name?: string): Generator<Scope | undefined> {
    const seen = new Set<Exporter>();
    const pending = [start];
    for (const { stars } of pending) {
      for (const star of stars) {
        const module = star.is === 'module' ? this.#files.moduleAt(star.file, star.specifier) : undefined;
        if (!module || seen.has(module) || (name !== undefined && !module.mayExport(name))) continue;
        const scope = seen.add(module).size > MAX_STAR_FILES ? undefined : module.exports();
        if (scope) pending.push(scope);
        yield scope;
      }
    }
  }

  #step(term: Term): Term | undefined {
    if (term.is === 'global')
      return this.#files.globalNamed(term.name) ?? { is: 'foreign', name: term.name, isGlobal: true };
    if (term.is === 'module') {
      const module = this.#files.moduleAt(term.file, term.specifier);
      if (!module) return { is: 'foreign', name: term.specifier, isGlobal: false, from: term };
      const scope = module.exports();
      return scope ? (term.isRequired && scope.names.get(WHOLE_MODULE)) || { is: 'named', scope } : UNKNOWN;
    }
    if (term.is === 'named') {
      // As in `const { Box } = require('./box')` and `const Alias = Box`.
      const meaning = term.value && !term.type && !term.scope ? this.meaningOf(term.value) : undefined;
      return meaning?.is === 'named' && (meaning.type ?? meaning.scope) ? meaning : undefined;
    }
    if (term.is !== 'member') return undefined;
    const holder = this.meaningOf(term.of);
    if (holder.is === 'named') return holder.scope && this.#exported(holder, holder.scope, term.name);
    if (holder.is !== 'foreign' || holder.isGlobal) return undefined;
    // A default export goes by its module's name.
    return term.name === 'default' ? holder : { ...holder, name: term.name };
  }

  #exported(holder: Named, scope: Scope, name: string): Term | undefined {
    const own = scope.names.get(name);
    const whole = scope.names.get(WHOLE_MODULE);
    if (own ?? whole) return own ?? (name === 'default' ? whole : whole && { is: 'member', of: whole, name });
    const known = this.#starred(scope);
    if (!known.has(name)) known.set(name, this.#search(scope, name));
    return known.get(name) ?? (holder.value ? undefined : UNKNOWN);
  }

  #search(start: Scope, name: string): Term | undefined {
    for (const scope of this.starsOf(start, name)) if (scope?.names.has(name)) return scope.names.get(name);
    return undefined;
  }

  /** The values of a term that must have one. Without strict null checks, `null` alone gives the type `any`. */
  #some(term: Term | undefined): readonly Resolved[] {
    const values = term ? this.valuesOf(term) : ANYTHING;
    return values.length > 0 ? values : ANYTHING;
  }

  #each(term: Term, step: (value: Resolved) => readonly Resolved[]): readonly Resolved[] {
    const values = this.#some(term);
    return values.length === 1 ? step(values[0] as Resolved) : [...new Set(values.flatMap(step))];
  }

  #workOut(term: Exclude<Term, Resolved>): readonly Resolved[] {
    const meaning = this.meaningOf(term);
    if (meaning !== term) return this.valuesOf(meaning);
    switch (term.is) {
      case 'named':
        return this.#some(term.value);
      case 'either':
        return [...new Set(term.parts.flatMap((part) => this.valuesOf(part)))];
      case 'member':
        return this.#each(term.of, (value) => this.#member(value, term.name));
      case 'element':
        return this.#each(term.of, (value) => this.#element(value, term));
      case 'parameter':
        return this.#each(term.of, (fn) =>
          fn.is === 'function' ? this.#some(fn.parameters[term.position]) : ANYTHING,
        );
      case 'type': {
        const name = this.meaningOf(term.of);
        if (name.is === 'named') return name.computes && term.parts.length > 0 ? ANYTHING : this.#some(name.type);
        // As in `Partial<Box>`.
        return name.is === 'foreign' && term.parts.length === 0 ? [name] : ANYTHING;
      }
      case 'call':
        return this.#each(term.of, (value) => {
          if (value.is !== 'function') return value.is === 'foreign' && isOfDocument(value) ? [value] : ANYTHING;
          const [given] = term.parts;
          return value.instantiates && given ? this.#instancesOf(given) : this.#some(value.results[0]);
        });
      case 'new':
        return this.#instancesOf(term.of);
      case 'host':
        return this.valuesOf(this.#files.hostOf(term.file));
      default:
        return ANYTHING;
    }
  }

  #instancesOf(term: Term): readonly Resolved[] {
    return this.#each(term, (value) => {
      const made = value.is === 'object' && value.shape.kind === 'statics' ? value.shape.otherSide : undefined;
      if (made) return [{ is: 'object', shape: made, isExact: value.is === 'object' && value.isExact }];
      return value.is === 'foreign' && value.name !== 'Proxy' ? [value] : ANYTHING;
    });
  }

  #member(value: Resolved, name: string): readonly Resolved[] {
    if (value.is === 'foreign' && isOfDocument(value)) return [value];
    if (value.is === 'function' && name === 'prototype') return [OTHER_OBJECT];
    if (value.is === 'container') return this.#memberOfContainer(value, name);
    if (value.is !== 'object') return ANYTHING;
    const { shape } = value;
    const other = name === (shape.kind === 'statics' ? 'prototype' : 'constructor') ? shape.otherSide : undefined;
    return other ? [{ ...value, shape: other }] : this.#some(this.entryOf(shape, name)?.type);
  }

  #memberOfContainer(value: Container, name: string): readonly Resolved[] {
    const { kind, element } = value;
    if (kind === 'table') return this.#some(element);
    if (name === 'length' || name === 'size') return [PRIMITIVE];
    if (kind === 'promise') return name === 'then' ? [callable([callable([element], UNKNOWN)], UNKNOWN)] : ANYTHING;
    return [callable([], resultOfMethod(value, name))];
  }

  #element(value: Resolved, { how, position }: Element): readonly Resolved[] {
    const isPromise = value.is === 'container' && value.kind === 'promise';
    if (how === 'awaited' && !isPromise) return value.is === 'foreign' ? ANYTHING : [value];
    if (value.is !== 'container') return ANYTHING;
    const { kind, element, positions } = value;
    if (kind === 'list') return this.#some(positions?.[position ?? -1] ?? element);
    if (kind === 'map' && how === 'iterated') return [tuple([UNKNOWN, element])];
    return how === WAY_IN[kind] ? this.#some(element) : ANYTHING;
  }
}

/** How a container other than a list gives what it holds. */
const WAY_IN = { promise: 'awaited', table: 'indexed', map: 'visited' };

function resultOfMethod({ kind, element }: Container, name: string): Term {
  if (name === 'entries') return entriesOf(element);
  const copies = kind === 'list' && name !== 'concat' && (SHALLOW_COPY_METHODS.has(name) || RETURNS_RECEIVER.has(name));
  if (copies || name === 'values') return container('list', element);
  return ELEMENT_METHODS.has(name) ? element : UNKNOWN;
}

/** What the document and its elements give are more of the platform's objects. */
export function isOfDocument({ name, isGlobal }: Extract<Resolved, { is: 'foreign' }>): boolean {
  return isGlobal && /^(document|(HTML|SVG)\w*Element)$/.test(name);
}

const VALUES = new Set<Term['is']>(['function', 'container', 'object', 'primitive', 'foreign', 'unknown']);

export function isValue(term: Term): term is Resolved {
  return VALUES.has(term.is);
}
