// The functions of a class and its bases, indexed by the fields that they use.
import { frameAround } from '../../../flow/frames.js';
import { summaryOf } from '../../../flow/summary.js';
import { traceFrom, traceOf, type Trace } from '../../../flow/trace.js';
import { append, memo } from '../../../memo.js';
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
  const { reads, steps } = summaryOf(source, fn);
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

const indexOf = memo((self: Owner) => {
  const all = lineageOf(self).owners.flatMap(bodiesOf);
  const mentioning = new Map<string, Body[]>();
  const assigning = new Map<string, Body[]>();
  for (const body of all) {
    const { mentions, assigns } = usesOf(body);
    for (const name of mentions) append(mentioning, name, body);
    for (const name of assigns) append(assigning, name, body);
  }
  return { all, mentioning, assigning };
});

export function inheritedBodiesOf(self: Owner): readonly Body[] {
  return indexOf(self).all;
}

/** The functions that read a field, change it in place, or call a method. */
export function bodiesMentioning(self: Owner, name: string): readonly Body[] {
  return indexOf(self).mentioning.get(name) ?? [];
}

export function bodiesAssigning(self: Owner, name: string): readonly Body[] {
  return indexOf(self).assigning.get(name) ?? [];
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
export function traceOn(self: Owner, body: Body): Trace | undefined {
  return tracesOn(self)(body);
}

const tracesOn = memo((self: Owner) =>
  memo(({ kind, fn, owner, declaration }: Body): Trace | undefined => {
    const routine = declaration && 'fn' in declaration ? declaration : undefined;
    if (owner === self && isImplemented(routine)) return traceOf(routine);
    const frame = frameAround(owner.source, fn.body);
    return frame && traceFrom({ ...frame, self, arguments: kind === 'set' ? 'input' : 'unknown' });
  }),
);
