// Edits that bring derived state up to date, in the words of the code that already does.
import type { Bypass } from '../checks/caches/stale/bypasses.js';
import type { MissedUpdate } from '../checks/caches/stale/faults.js';
import type { Body } from '../flow/class-facts.js';
import { nodeInAccessor } from '../flow/frames.js';
import { lowered } from '../flow/effects.js';
import { contains, type Node } from '../model/ast.js';
import { ownerAt } from '../model/file.js';
import { replaceMember } from './expressions.js';
import { fitsAt } from './portability.js';
import { insertStatementsAfter, statementOf, type Edit } from './text.js';

/** Repeats the model's statement once the store is done. */
export function addUpdate(body: Body, { kind, store, model }: MissedUpdate): Edit | undefined {
  const { source } = body.owner;
  const anchor = anchorFor(body, nodeInAccessor(store));
  if (!anchor) return undefined;
  if (kind === 'skipsRender') return insertStatementsAfter(source, anchor, ['this.requestUpdate()']);
  if (!model || ownerAt(model.frame.source, model.node) !== body.owner || !fitsAt(source, model.node, anchor))
    return undefined;
  return insertStatementsAfter(source, anchor, [
    source.code.getText(model.node) + (kind === 'skipsHandler' ? '()' : ''),
  ]);
}

/** The statement after which every store is done: the last of the block that holds them all, unless a path leaves first. */
function anchorFor({ fn, owner }: Body, store: Node): Node | undefined {
  const { steps } = lowered(owner.source, fn);
  const later = steps.filter(({ action }) => action.node.range[0] >= store.range[1]);
  const last = later.findLast(({ action }) => action.kind === 'write')?.action.node;
  if (!last) return statementOf(store);
  let anchor: Node | undefined = last;
  while (anchor?.parent && !(anchor.parent.type === 'BlockStatement' && contains(anchor.parent, store)))
    anchor = anchor.parent;
  const end = anchor?.range[1] ?? 0;
  return later.some(({ action }) => action.kind === 'return' && action.node.range[0] < end) ? undefined : anchor;
}

/** Reads the cache through the getter that refreshes it. */
export function readThrough({ read: { node, frame }, through, isSubstitute }: Bypass): Edit | undefined {
  return isSubstitute ? replaceMember(frame.source, node, through.name) : undefined;
}
