// The reads of a trace that are of its own object.
import { memo } from '../memo.js';
import { withWrappers, type Node } from '../model/ast.js';
import type { Owner } from '../model/members.js';
import { keyName } from '../model/source.js';
import type { Frame } from './frames.js';
import type { Event } from './guards.js';
import { ANY, KEYED_STORE, type Place } from './places.js';
import type { Trace } from './trace.js';
import { keyFrom, ownerBehind, valuesOf } from './values.js';

/** A read of a field, a property, a method or a key of the keyed store. `this.a.b.c()` reads `a.b`. */
export interface OwnRead extends Event, Place {
  readonly root: Owner;
}

export const ownReadsIn = memo(({ root: { self: root }, reads, calls }: Trace): OwnRead[] => {
  const found: OwnRead[] = [];
  if (!root) return found;
  for (const { node, frame, guard, order, object } of reads) {
    const mayBeSelf = object.type === 'ThisExpression' || object.type === 'Identifier' || object.type.startsWith('TS');
    if (mayBeSelf && ownerBehind({ node: object, frame }) === root)
      found.push({ node, frame, guard, order, root, path: pathRead(node, frame) });
  }
  for (const call of calls) {
    const [value] = call.callee ? [] : valuesOf(call);
    const { node, frame, guard, order } = call;
    if (value?.kind === 'place' && value.path[0] === KEYED_STORE && value.root === root)
      found.push({ node, frame, guard, order, root, path: value.path });
  }
  return found;
});

function pathRead(start: Node, frame: Frame): string[] {
  if (start.type === 'Property') return [keyName(frame.source, start.key, start.computed) ?? ANY];
  const path: string[] = [];
  for (let node: Node | undefined = start; node?.type === 'MemberExpression';) {
    const outer = withWrappers(node);
    const { parent } = outer;
    if (path.length > 0 && parent?.type === 'CallExpression' && parent.callee === outer) break;
    path.push(keyName(frame.source, node.property, node.computed) ?? keyFrom(node.property, frame));
    node = parent?.type === 'MemberExpression' && parent.object === outer ? parent : undefined;
  }
  return path;
}
