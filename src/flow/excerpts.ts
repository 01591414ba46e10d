// Traces that run only as much of a shared helper as a question needs.
import { append, memo, memoOfPair } from '../memo.js';
import type { Node } from '../model/ast.js';
import { lowered, type Effect } from './effects.js';
import { nodeInFrame, type Site } from './frames.js';
import { withHelpers } from './helpers.js';
import { summaryOn, type Summary } from './summaries.js';
import { traceFrom, type Trace } from './trace.js';

/** The events of a helper's own trace that matter. Keep it in a constant if it can be, as answers are kept by it. */
export type Selection = (helper: Summary) => readonly Site[];

/** A function's own effects, and of its helpers' those that lead to selected events. Inside one helper, orders compare only within the excerpt. */
export function excerptOf({ trace }: Summary, select: Selection): Trace {
  const { self } = trace.root;
  if (!self || !trace.skipped.some(({ callee }) => matters(select, summaryOn(self, callee)))) return trace;
  return traceFrom(trace.root, (method) => {
    const helper = summaryOn(self, method);
    return matters(select, helper) && effectsFor(select, helper);
  });
}

const selected = memoOfPair((select: Selection, helper: Summary) => select(helper));

const matters = memoOfPair((select: Selection, helper: Summary) =>
  withHelpers(helper).some((each) => selected(select, each).length > 0),
);

const effectsFor = memoOfPair((select: Selection, helper: Summary): Effect[] => {
  const { root, skipped } = helper.trace;
  const calls = skipped.filter(({ callee }) => root.self && matters(select, summaryOn(root.self, callee)));
  const nodes = new Set([...selected(select, helper), ...calls].map((site) => nodeInFrame(root, site)));
  const found = [...nodes].flatMap((node) => effectsByNode(helper).get(node) ?? []);
  return found.sort((a, b) => a.position - b.position).map(({ effect }) => effect);
});

const effectsByNode = memo(({ trace: { root } }: Summary) => {
  const index = new Map<Node | undefined, { effect: Effect; position: number }[]>();
  for (const [position, effect] of lowered(root.source, root.fn).effects.entries())
    append(index, effect.action.node, { effect, position });
  return index;
});
