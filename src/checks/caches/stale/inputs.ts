// The fields that some work is done from.
import { dependenciesOf } from '../../../flow/dependencies.js';
import type { Site } from '../../../flow/frames.js';
import { isUnder, type Guard } from '../../../flow/guards.js';
import { lowered, type Branch } from '../../../flow/effects.js';
import type { Trace } from '../../../flow/trace.js';
import { ownerBehind, valuesOf } from '../../../flow/values.js';
import { FACTORY_NAME } from '../../../knowledge/staleness.js';
import { append } from '../../../memo.js';
import { lastName, receiverOf, withWrappers, type Node } from '../../../model/ast.js';
import { findMember } from '../../../model/hierarchy.js';
import type { Owner } from '../../../model/members.js';
import { keyName } from '../../../model/source.js';
import { bodyNamed, traceOn } from './bodies.js';

/** Getters that are entered from one piece of work. */
const MAX_GETTERS = 50;

/** Each own member that is read, with where. */
export type Reads = ReadonlyMap<string, readonly Site[]>;

/** What a trace reads of its own object, also through getters. A guard limits that to the code under it. */
export function readsIn(self: Owner, trace: Trace, guard?: Guard): Reads {
  const reads = new Map<string, Site[]>();
  collect(self, trace, guard, reads);
  let entered = 0;
  for (const name of reads.keys()) {
    const getter = findMember(self, name)?.getter ? bodyNamed(self, name) : undefined;
    const inner = getter && entered++ < MAX_GETTERS ? traceOn(self, getter) : undefined;
    if (inner) collect(self, inner, undefined, reads);
  }
  return reads;
}

function collect(self: Owner, { frames }: Trace, guard: Guard | undefined, reads: Map<string, Site[]>): void {
  for (const [frame, outer] of frames) {
    const isInside = !guard || isUnder({ guard: outer }, guard);
    if (!isInside && frame !== guard.frame) continue;
    for (const { node, object, branch } of lowered(frame.source, frame.fn).reads) {
      if (!isInside && !liesOn(branch, guard.branch)) continue;
      if (object.type === 'MemberExpression' || ownerBehind({ node: object, frame }) !== self) continue;
      const name = keyName(frame.source, node.type === 'Property' ? node.key : node.property, node.computed);
      if (name !== undefined) append(reads, name, { node, frame });
    }
  }
}

function liesOn(branch: Branch | undefined, outer: Branch): boolean {
  while (branch && branch !== outer) branch = branch.parent;
  return branch === outer;
}

/** The `x` of `this.pos.x`. A read of the whole, or a call on it, has none. */
export function partRead({ node, frame }: Site): string | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type !== 'MemberExpression' || parent.object !== outer) return undefined;
  const isCalled = parent.parent.type === 'CallExpression' && parent.parent.callee === parent;
  return isCalled ? undefined : keyName(frame.source, parent.property, parent.computed);
}

/** Whether a read is only asked if there is a value at all, as in `!this.#x` or `this.#x === null`. */
export function isOnlyTested({ node }: Site): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  switch (parent?.type) {
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === outer;
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === outer;
    case 'BinaryExpression':
      return [parent.left, parent.right].some(isNullLiteral);
    default:
      return false;
  }
}

/** Whether a value is worked out by operators and plain functions, rather than made, looked up or copied. */
export function isCalculated(value: Site): boolean {
  const isPlainCall = ({ node, frame }: Site): boolean => {
    if (node.type !== 'CallExpression' || FACTORY_NAME.test(lastName(node.callee) ?? '')) return false;
    const receiver = receiverOf(node);
    return !receiver || !ownerBehind({ node: receiver, frame });
  };
  const results = valuesOf(value);
  if (results.some(({ kind, node }) => kind === 'function' || node.type === 'ObjectExpression')) return false;
  return (
    results.some(({ kind }) => kind !== 'place' && kind !== 'constant') &&
    dependenciesOf(value).calls.every(isPlainCall)
  );
}

function isNullLiteral(node: Node): boolean {
  return node.type === 'Identifier' ? node.name === 'undefined' : node.type === 'Literal' && node.raw === 'null';
}
