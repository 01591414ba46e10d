// The functions of a class and its bases, indexed by the fields that they use.
import { frameAround } from '../../../flow/frames.js';
import { ANY } from '../../../flow/places.js';
import { lowered } from '../../../flow/effects.js';
import { traceFrom, traceOf, type Trace } from '../../../flow/trace.js';
import { append, memo, memoOfPair } from '../../../memo.js';
import { isFunction, unwrap, type FunctionNode, type Node } from '../../../model/ast.js';
import { isImplemented } from '../../../model/file.js';
import { findMember, lineageOf } from '../../../model/hierarchy.js';
import type { Accessor, Field, Method, Owner } from '../../../model/members.js';
import { keyName } from '../../../model/source.js';

/** A function that runs with an instance as `this`. */
export interface Body {
  readonly kind: 'get' | 'set' | 'method' | 'init';
  readonly name: string;
  readonly fn: FunctionNode;
  readonly owner: Owner;
  /** Absent from a constructor. */
  readonly declaration: Accessor | Method | Field | undefined;
}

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

/** The own members that a function's own text mentions, and those that it assigns. */
export const usesOf = memo(({ fn, owner: { source } }: Body) => {
  const { reads, steps } = lowered(source, fn);
  const nameIn = (node: Node, object: Node): string | undefined => {
    if (unwrap(object).type !== 'ThisExpression') return undefined;
    if (node.type === 'Property') return keyName(source, node.key, node.computed);
    return node.type === 'MemberExpression' ? keyName(source, node.property, node.computed) : undefined;
  };
  const mentions = new Set<string>();
  const assigns = new Set<string>();
  for (const { node, object } of reads) {
    const name = nameIn(node, object);
    if (name !== undefined) mentions.add(name);
  }
  for (const { action } of steps) {
    const target = action.kind === 'write' ? unwrap(action.target) : undefined;
    const name = target?.type === 'MemberExpression' ? nameIn(target, target.object) : undefined;
    if (name !== undefined) assigns.add(name);
  }
  return { mentions, assigns };
});

const GAP = String.raw`(?:\s|//.*\n|/\*[^*]*\*/)*`;
const NAME = String.raw`[\p{ID_Continue}$]+`;
const SELF = String.raw`\b(?:_?this|super|self|that)(?:!|\s+as\s+any\s*\))?`;
const OWN_MEMBER = new RegExp(
  String.raw`${SELF}${GAP}(?:\??\.${GAP}(#?${NAME})|(\[[\w$.]+\]))|\{([^{}]{1,500})\}\s*=${GAP}this\b`,
  'gu',
);

/** The members that a function's text names, in callbacks too. It takes no look at the tree. */
export const namesIn = memo(({ kind, fn, owner }: Body): ReadonlySet<string> => {
  const names = new Set<string>();
  const text = owner.source.code.getText(fn);
  for (const [, name, symbol, pattern] of text.matchAll(OWN_MEMBER)) {
    if (pattern) for (const each of pattern.match(/[\p{ID_Continue}$]+/gu) ?? []) names.add(each);
    else names.add(name ?? symbol ?? '');
  }
  // As in `toCss(this)`, which may read any field.
  if (kind === 'get' && /[(,]\s*this\s*[,)]/.test(text)) names.add(ANY);
  return names;
});

const bodiesByName = memo((owner: Owner): Map<string, Body[]> => {
  const index = new Map<string, Body[]>();
  for (const body of bodiesOf(owner)) for (const name of namesIn(body)) append(index, name, body);
  return index;
});

const indexesOf = memo((self: Owner) => lineageOf(self).owners.map(bodiesByName));

/** The functions of a class and its bases whose text names a member. */
export function bodiesNaming(self: Owner, name: string): readonly Body[] {
  let found: readonly Body[] = [];
  for (const index of indexesOf(self)) {
    const bodies = index.get(name);
    if (bodies) found = found.length > 0 ? found.concat(bodies) : bodies;
  }
  return found;
}

/** The functions that read a field, change it in place, or call a method. */
export const bodiesMentioning = memoOfPair((self: Owner, name: string): readonly Body[] =>
  bodiesNaming(self, name).filter((body) => usesOf(body).mentions.has(name)),
);

export const bodiesAssigning = memoOfPair((self: Owner, name: string): readonly Body[] =>
  bodiesNaming(self, name).filter((body) => usesOf(body).assigns.has(name)),
);

/** Functions that are followed from one field to their callers, the nearest first. */
const MAX_REACHING = 150;

/** The getters and methods that may use a field, also through others. Only these are worth a trace. */
export const bodiesReaching = memoOfPair((self: Owner, field: string): readonly Body[] => {
  const found = new Set<Body>();
  const names = new Set([field, ANY]);
  for (const name of names) {
    for (const body of bodiesNaming(self, name)) {
      if (body.kind === 'set' || body.kind === 'init') continue;
      if (found.add(body).size >= MAX_REACHING) return [...found];
      names.add(body.name);
    }
  }
  return [...found];
});

/** The members that a function may use, also through getters and methods: `bodiesReaching` the other way round. */
export function namesReachedBy(self: Owner, start: Body): ReadonlySet<string> {
  const indexes = lineageOf(self).owners.map(readableBodies);
  const names = new Set(namesIn(start));
  for (const name of names) {
    for (const index of indexes) {
      const body = index.get(name);
      if (body) for (const each of namesIn(body)) names.add(each);
    }
  }
  return names;
}

/** A field that more functions use than this is not traced through them all. */
const MAX_USERS = 60;

/** The functions that assign a field, and if asked those that mention it. */
export function usersOf(self: Owner, field: string, withMentions: boolean): Body[] {
  const lists = [bodiesAssigning(self, field), withMentions ? bodiesMentioning(self, field) : []];
  return lists.some(({ length }) => length > MAX_USERS) ? [] : [...new Set(lists.flat())];
}

/** The getter or method that `this.name` runs. */
export function bodyNamed(self: Owner, name: string): Body | undefined {
  const member = findMember(self, name);
  return member && readableBodies(member.owner).get(name);
}

const readableBodies = memo(
  (owner: Owner) =>
    new Map(
      bodiesOf(owner).flatMap((body) => (body.kind === 'get' || body.kind === 'method' ? [[body.name, body]] : [])),
    ),
);

/** What a function does on an instance of `self`, whose overrides it then runs. */
export const traceOn = memoOfPair((self: Owner, { kind, fn, owner, declaration }: Body): Trace | undefined => {
  const routine = declaration && 'fn' in declaration ? declaration : undefined;
  if (owner === self && isImplemented(routine)) return traceOf(routine);
  const frame = frameAround(owner.source, fn.body);
  return frame && traceFrom({ ...frame, self, arguments: kind === 'set' ? 'input' : 'unknown' });
});
