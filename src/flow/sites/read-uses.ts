// The own fields that some work is done from, and what each read is for.
import { EQUALITY_HELPER } from '../../knowledge/conventions.js';
import { addNew, append, memo } from '../../memo.js';
import type { Node } from '../../model/ast.js';
import { findMember } from '../../model/hierarchy.js';
import { consumersOf, type Consumer } from './consumers.js';
import { formOf } from '../forms.js';
import type { Site } from '../frames.js';
import { isUnder, type Guard } from '../guards.js';
import { ownReadsIn, type OwnRead } from '../reads.js';
import { summaryOn, type Summary } from '../summaries.js';
import type { Trace } from '../trace.js';
import { isNullish } from '../values.js';

/** Each own member that is read, with where. */
export type ReadsByMember = ReadonlyMap<string, readonly OwnRead[]>;

/** A trace that enters every helper. */
export const wholeTraceOf = memo((summary: Summary): Trace => summary.expand(() => true));

/** What a trace reads of its own object, also through getters. A guard limits that to the code under it. */
export function readsThroughGetters(trace: Trace, guard?: Guard): ReadsByMember {
  const { self } = trace.root;
  const reads = new Map<string, OwnRead[]>();
  const add = (read: OwnRead): void => append(reads, read.path[0] ?? '', read);
  for (const read of ownReadsIn(trace)) if (isUnder(read, guard)) add(read);
  for (const name of reads.keys()) {
    const getter = self && findMember(self, name)?.getter?.fn;
    if (getter) ownReadsIn(wholeTraceOf(summaryOn(self, getter))).forEach(add);
  }
  return reads;
}

export const allReadsOf = memo((summary: Summary) => readsThroughGetters(wholeTraceOf(summary)));

/** Whether a value is only asked if it is there at all, as in `!this.#x` or `this.#x === null`. */
export function isOnlyTested(read: Site): boolean {
  return consumersOf(read).every((consumer) => {
    const form = consumer.how === 'operand' ? formOf(consumer) : undefined;
    if (form?.kind !== 'operation') return consumer.how === 'tested';
    return form.operator === 'typeof' || form.operands.some(isNullish);
  });
}

/** Whether a value, or a part of it, is compared with another that may vary. */
export function isComparedWithState(read: Site): boolean {
  const seen = new Set<Node>();
  const compares = (consumer: Consumer): boolean => {
    if (consumer.how === 'read') return addNew(seen, consumer.node) && consumersOf(consumer).some(compares);
    const form = formOf(consumer);
    if (form.kind === 'call') return EQUALITY_HELPER.test(form.name);
    if (form.kind !== 'operation' || !/^[!=]==?$/.test(form.operator)) return false;
    return form.operands.every(({ node }) => node.type !== 'Literal');
  };
  return consumersOf(read).some(compares);
}

/** As in `this.#bounds.width`, which throws while there is no value. */
export function isTakenForGranted(read: Site): boolean {
  return consumersOf(read).every(({ how, node }) => {
    const access = node.type === 'CallExpression' ? node.callee : node;
    return how !== 'argument' && how !== 'operand' && access.type === 'MemberExpression' && !access.optional;
  });
}

/** As the right side of `a ?? b` or `a || b`. */
export function isFallbackValue({ node }: Site): boolean {
  const { parent } = node;
  return parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.right === node;
}
