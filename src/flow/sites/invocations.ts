import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { memo, uniqueBy } from '../../memo.js';
import { lastName, receiverOf } from '../../model/ast.js';
import { enterFunction, type Site } from '../frames.js';
import type { Event } from '../guards.js';
import { summaryOn, type Summary } from '../summaries.js';
import { traceFrom, type Trace } from '../trace.js';
import { valuesOf } from '../values.js';

/** A call as it is written, whatever the trace made of it. */
export interface Invocation extends Event {
  readonly node: TSESTree.CallExpression;
  readonly name: string;
  /** The expression for the function. */
  readonly called: Site;
  readonly receiver: Site | undefined;
  readonly args: readonly Site[];
  /** Whether its code is in sight. */
  readonly isFollowed: boolean;
  /** What it does, if the trace has left that out. */
  readonly helper: Summary | undefined;
}

/** Whether a trace has few enough steps for each to be compared with the others. */
export function isComparable({ calls, writes }: Trace): boolean {
  return calls.length + writes.length <= MAX_WRITES;
}

/** Every call of a trace in order: plain ones, in-place methods and notifications. */
export const invocationsOf = memo(({ calls, writes, notifications, skipped, root: { self } }: Trace): Invocation[] => {
  const helpers = new Map<Event, Summary | undefined>(
    skipped.map((call) => [call, self && summaryOn(self, call.callee)]),
  );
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
      const called = { node: node.callee, frame };
      const [isFollowed, helper] = [followed.has(event), helpers.get(event)];
      return { node, frame, guard, order, name, called, receiver, args, isFollowed, helper };
    })
    .sort((a, b) => a.order - b.order);
});

/** What a function that is made on the spot does, whenever it is called. */
export function callbackTraceOf(site: Site): Trace | undefined {
  const [value] = valuesOf(site);
  const frame = value?.kind === 'function' && value.outer ? enterFunction(value, site, 'unknown') : undefined;
  return frame && traceFrom(frame, () => false);
}
