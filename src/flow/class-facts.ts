// For each field of a class, the functions that read it and those that write it, in the class and in its bases.
import { append, memo, memoOfPair } from '../memo.js';
import { isDiscarded, isFunction, parametersOf, unwrap, type FunctionNode } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Accessor, Field, Method, Owner } from '../model/members.js';
import { definitionOf, keyName, type Source } from '../model/source.js';
import { lowered } from './effects.js';
import { findUses, type FieldUses } from './fields/field-uses.js';
import { frameOf } from './frames.js';
import { isHook } from './notifications/keyed-store.js';
import { ANY, type Place } from './places.js';
import { summaryOn, type Summary } from './summaries.js';
import type { Read } from './trace.js';

/** A function that runs with an instance as `this`. */
export interface Body {
  readonly kind: 'get' | 'set' | 'method' | 'init';
  readonly name: string;
  readonly fn: FunctionNode;
  readonly owner: Owner;
  /** Absent from a constructor. */
  readonly declaration: Accessor | Method | Field | undefined;
}

/** The functions that one owner declares. */
export const bodiesOf = memo((owner: Owner): Body[] => {
  const bodies: Body[] = [];
  if (owner.init) bodies.push({ kind: 'init', name: 'constructor', fn: owner.init, owner, declaration: undefined });
  for (const { name, getter, setter, method, field } of owner.members.values()) {
    for (const declaration of [getter, setter, method])
      if (declaration?.fn) bodies.push({ kind: declaration.kind, name, fn: declaration.fn, owner, declaration });
    const fn = field?.value && unwrap(field.value);
    if (isFunction(fn)) bodies.push({ kind: 'method', name, fn, owner, declaration: field });
  }
  return bodies;
});

const readableBodies = memo((owner: Owner) => {
  const readable = bodiesOf(owner).filter(({ kind }) => kind === 'get' || kind === 'method');
  return new Map(readable.map((body) => [body.name, body]));
});

/** Whether a function takes nothing, and does something. */
export function isPlainAction({ kind, fn }: Body): boolean {
  return kind === 'method' && parametersOf(fn).length === 0 && !isHook(fn);
}

/** Whether a function writes a property or makes a call for its effect. */
export function writesOrActs({ fn, owner }: Body): boolean {
  return lowered(owner.source, fn).steps.some(({ action }) =>
    action.kind === 'write' ? action.target.type !== 'Identifier' : action.kind === 'call' && isDiscarded(action.node),
  );
}

export class ClassFacts {
  readonly self: Owner;

  constructor(self: Owner) {
    this.self = self;
  }

  summaryOf({ fn }: Body): Summary {
    return summaryOn(this.self, fn);
  }

  /** The getter or method that `this.name` runs. */
  bodyNamed(name: string): Body | undefined {
    const member = findMember(this.self, name);
    return member && readableBodies(member.owner).get(name);
  }

  /** The functions that read a member or call it, in their own code or in a closure. */
  readersOf(name: string): readonly Body[] {
    return readers(this, name);
  }

  /** The functions that assign a field or change a part of it, in their own code or in a closure. */
  writersOf(field: string): readonly Body[] {
    return writers(this, field);
  }

  /** The methods that name any of some fields, and those that call them, at any distance. This takes no summary. */
  methodsNaming(fields: readonly string[]): ReadonlySet<Body> {
    const isMethod = ({ kind }: Body): boolean => kind === 'method';
    const found = new Set(fields.flatMap((field) => candidatesFor(this.self, field)).filter(isMethod));
    for (const { name } of found) for (const caller of this.readersOf(name).filter(isMethod)) found.add(caller);
    return found;
  }

  /** Every use of the field or variable that a place starts with, also outside the class, as one function sees them. */
  usesOf(place: Place, from: Implemented<Accessor | Method>): FieldUses {
    return findUses(this.self, place, frameOf(from));
  }

  /** Some functions, and the getters and methods that run them, at any distance. */
  withCallers(bodies: readonly Body[]): Body[] {
    const found = new Set(bodies);
    for (const { kind, name } of found)
      for (const caller of kind === 'set' ? this.writersOf(name) : kind === 'init' ? [] : this.readersOf(name))
        found.add(caller);
    return [...found];
  }
}

export const factsOf = memo((self: Owner) => new ClassFacts(self));

/** A summary and those of its closures, at any depth. */
export function withClosures(summary: Summary): Summary[] {
  const all = [summary];
  for (const { closures } of all) all.push(...closures);
  return all;
}

const readers = memoOfPair((facts: ClassFacts, name: string) =>
  candidatesFor(facts.self, name).filter((body) => ownNamesReadBy(body).has(name)),
);

/** A body's function and its closures. */
export const functionsIn = memo(({ fn, owner }: Body): FunctionNode[] => {
  const functions = [fn];
  for (const each of functions)
    for (const { action } of lowered(owner.source, each).effects)
      if (action.kind === 'closure') functions.push(action.node);
  return functions;
});

/** On `this`, or on an alias of it. This takes no summary, as most readers are methods that no check asks about. */
export const ownNamesReadBy = memo((body: Body): ReadonlySet<string> => {
  const { source } = body.owner;
  const names = new Set<string>();
  for (const fn of functionsIn(body))
    for (const { action } of lowered(source, fn).effects)
      if (action.kind === 'read' && /^(ThisExpression|Super)$/.test(definitionOf(source, action.object).type))
        names.add(nameOf(source, action.node));
  return names;
});

function nameOf(source: Source, node: Read['node']): string {
  return keyName(source, node.type === 'Property' ? node.key : node.property, node.computed) ?? ANY;
}

const writers = memoOfPair((facts: ClassFacts, field: string) =>
  candidatesFor(facts.self, field).filter((body) =>
    withClosures(facts.summaryOf(body)).some(({ writes }) => writes.has(field)),
  ),
);

/** Only a function that has a name among its effects is summarised for it. */
function candidatesFor(self: Owner, name: string): Body[] {
  return lineageOf(self).owners.flatMap((owner) => bodiesByName(owner).get(name) ?? []);
}

const bodiesByName = memo((owner: Owner): Map<string, Body[]> => {
  const { source } = owner;
  const index = new Map<string, Body[]>();
  for (const body of bodiesOf(owner)) {
    const names = new Set<string>();
    for (const fn of functionsIn(body)) {
      for (const { action } of lowered(source, fn).effects) {
        const node = action.kind === 'read' ? action.node : action.kind === 'write' ? unwrap(action.target) : undefined;
        if (node?.type === 'Property' || node?.type === 'MemberExpression') names.add(nameOf(source, node));
      }
    }
    for (const name of names) append(index, name, body);
  }
  return index;
});
