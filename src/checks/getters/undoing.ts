// What a read does and takes back before it ends.
import { CLOSING_CALLS } from '../../knowledge/caching.js';
import { receiverOf, type Node } from '../../model/ast.js';
import { append } from '../../memo.js';
import { spellingOf } from '../../model/source.js';
import type { Event } from '../../flow/guards.js';
import type { Call, Trace } from '../../flow/trace.js';
import { temporaryWrites } from '../../flow/writes.js';

/** The writes that are undone: one by one, or by a pair of calls such as `list.add(probe)` and `list.remove(probe)`. */
export function undoneWritesOf({ writes, calls }: Trace): ReadonlySet<Event> {
  if (writes.length < 2) return new Set();
  const undone = temporaryWrites(writes);
  const paired = pairedCalls(calls);
  for (const write of paired.size > 0 ? writes : []) {
    for (let call = write.frame.call; call; call = call.frame.call) if (paired.has(call.node)) undone.add(write);
  }
  return undone;
}

function pairedCalls(calls: readonly Call[]): Set<Node> {
  const paired = new Set<Node>();
  const earlier = new Map<string, Call[]>();
  for (const call of calls) {
    const { node, frame, name, callee } = call;
    const receiver = callee && node.type === 'CallExpression' ? receiverOf(node) : undefined;
    if (!receiver) continue;
    const holder = spellingOf(frame.source, receiver);
    const openings = CLOSING_CALLS.get(name)?.flatMap((each) => earlier.get(`${holder}.${each}`) ?? []) ?? [];
    for (const opening of openings) if (opening.frame === frame) paired.add(opening.node).add(node);
    append(earlier, `${holder}.${name}`, call);
  }
  return paired;
}
