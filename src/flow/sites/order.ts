// What comes first. Events have an `order`, and `eventAt` finds the event of an expression.
import { append, memo } from '../../memo.js';
import type { Node } from '../../model/ast.js';
import { nodeInFrame, type Frame, type Site } from '../frames.js';
import type { Event } from '../guards.js';
import type { Trace } from '../trace.js';

/** The read or call that evaluates an expression. For code that the trace has not entered, the one that leads there. */
export function eventAt(site: Site, trace: Trace): Event | undefined {
  for (let at: Site | undefined = site; at; at = at.frame.call) {
    const { node, frame } = at;
    const { parent } = node;
    const isDestructured = parent?.type === 'Property' && parent.parent.type === 'ObjectPattern';
    const events = eventsByNode(trace).get(isDestructured ? parent : node);
    const event = events?.find((each) => isSameCall(each.frame, frame));
    if (event) return event;
  }
  return undefined;
}

const eventsByNode = memo(({ reads, calls, writes }: Trace): Map<Node, Event[]> => {
  const events = new Map<Node, Event[]>();
  for (const event of [...reads, ...calls, ...writes]) append(events, event.node, event);
  return events;
});

/** A search for a value enters helpers by itself, so one call may have several frames. */
function isSameCall(a: Frame, b: Frame): boolean {
  return a === b || (!!a.call && a.call.node === b.call?.node && isSameCall(a.call.frame, b.call.frame));
}

/** Whether an event happens while a call runs. */
export function isDuring(event: Site, call: Site): boolean {
  return event.frame !== call.frame && nodeInFrame(call.frame, event) === call.node;
}

/** For code that may have no event, such as the use of a variable: by where both show in the nearest call that they share. */
export function precedes(first: Site, second: Site): boolean {
  for (let frame: Frame | undefined = first.frame; frame; frame = frame.call?.frame) {
    const [a, b] = [nodeInFrame(frame, first), nodeInFrame(frame, second)];
    if (a && b) return a.range[1] <= b.range[0];
  }
  return false;
}
