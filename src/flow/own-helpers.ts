// Summaries and class facts, with a helper that has one caller counted as a part of that caller.
import { MAX_CALL_DEPTH, MAX_HOPS } from '../knowledge/limits.js';
import { memo, memoOfPair } from '../memo.js';
import { lastName } from '../model/ast.js';
import { isPublic } from '../model/visibility.js';
import type { Body, ClassFacts } from './class-facts.js';
import { lowered } from './effects.js';
import { rootOf, type Frame, type Site } from './frames.js';
import { helperLinksOf } from './helpers.js';
import { isNamedOnce, isOwnCode, ownFramesOf } from './sites/own-code.js';
import { isWrittenIn, wayTo } from './sites/routes.js';
import type { Summary } from './summaries.js';
import type { Trace } from './trace.js';

/** A trace that has all of a function's own code, and enters no shared helper that its summary does not. */
export const ownTraceOf = memo((summary: Summary): Trace => {
  const own = new Set([summary]);
  for (const each of own)
    for (const { at, to } of helperLinksOf(each))
      if (own.size <= MAX_HOPS && isOwnCode(at) && isNamedOnce(to.trace.root)) own.add(to);
  return summary.expand((helper) => own.has(helper));
});

/** Whether some of a function's own code may stand outside its body. This takes no trace. */
export function mayHaveOwnHelpers({ fn, owner }: Body): boolean {
  return lowered(owner.source, fn).effects.some(({ action }) => {
    if (action.kind !== 'call' || action.node.type !== 'CallExpression') return action.kind === 'closure';
    const member = owner.members.get(lastName(action.node.callee) ?? '');
    const helper = member?.method ?? member?.field;
    return !!helper && !isPublic(helper);
  });
}

/** The outermost function whose own code a body is: most often itself. */
export const principalOf = memoOfPair((facts: ClassFacts, start: Body): Body => {
  let body = start;
  for (let depth = 0; depth < MAX_CALL_DEPTH && isNamedOnce({ fn: body.fn, source: body.owner.source }); depth++) {
    const [{ fn }, [caller]] = [body, facts.readersOf(body.name)];
    if (!caller || !ownFramesOf(ownTraceOf(facts.summaryOf(caller))).some((frame) => frame.fn === fn)) break;
    body = caller;
  }
  return body;
});

/** The expression that another function would repeat to do the same. It cannot call a helper that is given this one's work. */
export function stepTo(site: Site): Site {
  const root = rootOf(site.frame);
  const isOpen = (frame: Frame): boolean =>
    !frame.call || (isOwnCode({ frame }) && frame.arguments.length > 0 && isOpen(frame.call.frame));
  const { node } = wayTo(site).find((at) => isWrittenIn(root, at) || isOpen(at.frame)) ?? site;
  return { node, frame: root };
}
