// Which classes a value or a type is made of.
import { addNew } from '../memo.js';
import type { Shape, Term } from '../model/records/terms.js';
import { isValue, type Resolver } from '../types/receivers.js';

/** Finds the shapes that terms may be, hold or give. It looks into literals, but not into classes or interfaces. */
export class Mentions {
  readonly #resolver: Resolver;
  readonly #withParameters: boolean;
  readonly #seen = new Set<Term>();

  constructor(resolver: Resolver, { withParameters = false } = {}) {
    this.#resolver = resolver;
    this.#withParameters = withParameters;
  }

  /** The shapes that no earlier call has given, or the names of foreign types in their place. */
  *in(terms: Iterable<Term>): Generator<Shape | string> {
    const pending = [...terms];
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (!addNew(this.#seen, term)) continue;
      if (term.is === 'object') yield term.shape;
      else if (term.is === 'foreign') yield term.name;
      for (const part of this.#partsOf(term)) if (part) pending.push(part);
    }
  }

  #partsOf(term: Term): Iterable<Term | undefined> {
    const resolver = this.#resolver;
    const meaning = resolver.meaningOf(term);
    if (meaning !== term) return [meaning];
    switch (term.is) {
      case 'object':
        return term.shape.name === undefined && !term.shape.otherSide
          ? [...term.shape.entries.values()].map(({ type }) => type)
          : [];
      case 'container':
        return [term.element];
      case 'function':
        return this.#withParameters ? [...term.results, ...term.parameters] : term.results;
      case 'named': {
        const scopes = term.scope ? [term.scope, ...resolver.starsOf(term.scope)] : [];
        return [term.value, term.type, ...scopes.flatMap((scope) => [...(scope?.names.values() ?? [])])];
      }
      case 'unknown':
      case 'either':
        return term.parts;
      case 'type':
      case 'new':
        return [...(this.#known(term) ?? [term.of]), ...term.parts];
      case 'call':
        return this.#known(term) ?? [term.of, ...term.parts];
      case 'element':
        return this.#known(term) ?? [term.of];
      case 'parameter':
        return this.#known(term) ?? [];
      case 'member': {
        const holders = this.#known(term.of) ?? [];
        const types = holders.map((each) => each.is === 'object' && resolver.entryOf(each.shape, term.name)?.type);
        return this.#known(term) ?? (types.length > 0 && types.every((each) => !!each) ? types : [term.of]);
      }
      default:
        return [];
    }
  }

  #known(term: Term): readonly Term[] | undefined {
    const values = this.#resolver.valuesOf(term);
    return values[0]?.is === 'unknown' && !isValue(term) ? undefined : values;
  }
}

export function mentionedIn(resolver: Resolver, term: Term): (Shape | string)[] {
  return [...new Mentions(resolver).in([term])];
}
