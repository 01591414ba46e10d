import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_WRITES } from '../knowledge/limits.js';
import { memo, uniqueBy } from '../memo.js';
import { lastName, receiverOf } from '../model/ast.js';
import type { Site } from './frames.js';
import type { Event } from './guards.js';
import type { Trace } from './trace.js';

/** A call as it is written, whatever the trace made of it. */
export interface Invocation extends Event {
  readonly node: TSESTree.CallExpression;
  readonly name: string;
  readonly receiver: Site | undefined;
  readonly args: readonly Site[];
  /** Whether the trace holds what it does. */
  readonly isFollowed: boolean;
}

/** Whether a trace has few enough steps for each to be compared with the others. */
export function isComparable({ calls, writes }: Trace): boolean {
  return calls.length + writes.length <= MAX_WRITES;
}

/** Every call of a trace in order: plain ones, in-place methods and notifications. */
export const invocationsOf = memo(({ calls, writes, notifications }: Trace): Invocation[] => {
  const followed = new Set<Event>(calls.filter(({ callee }) => callee));
  const events: Event[] = [...calls, ...writes, ...notifications.filter(({ isDeferred }) => !isDeferred)];
  return uniqueBy(events, ({ order }) => order)
    .flatMap((event) => {
      const { node, frame, guard, order } = event;
      if (node.type !== 'CallExpression') return [];
      const object = receiverOf(node);
      const args = node.arguments.map((each) => ({ node: each, frame }));
      const name = lastName(node.callee) ?? '';
      const receiver = object && { node: object, frame };
      return { node, frame, guard, order, name, receiver, args, isFollowed: followed.has(event) };
    })
    .sort((a, b) => a.order - b.order);
});
