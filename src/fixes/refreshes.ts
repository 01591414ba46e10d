// Edits that bring derived state up to date, in the words of the code that already does.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Body } from '../checks/caches/stale/bodies.js';
import type { Bypass } from '../checks/caches/stale/bypasses.js';
import type { MissedUpdate } from '../checks/caches/stale/faults.js';
import { siteOf, type Ref } from '../flow/frames.js';
import { summaryOf } from '../flow/summary.js';
import { contains, type Node } from '../model/ast.js';
import { ownerAt } from '../model/file.js';
import {
  accessText,
  insertAfter,
  isIdentifierName,
  isInLintedFile,
  semicolonLike,
  statementOf,
  type Edit,
} from './text.js';

/** Repeats the model's statement once the store is done. */
export function addUpdate(body: Body, { kind, store, model }: MissedUpdate): Edit | undefined {
  const { source } = body.owner;
  const isPortable = model && ownerAt(model.frame.source, model.node) === body.owner && standsAlone(model);
  const text =
    kind === 'skipsRender'
      ? 'this.requestUpdate()'
      : isPortable && source.code.getText(model.node) + (kind === 'skipsHandler' ? '()' : '');
  const anchor = anchorFor(body, siteOf(store));
  return text && anchor ? insertAfter(source, anchor, [text + semicolonLike(source, anchor)]) : undefined;
}

/** Whether an expression uses no parameter or variable of its function. */
function standsAlone({ node, frame: { source, fn } }: Ref): boolean {
  for (
    let scope: TSESLint.Scope.Scope | null = source.code.getScope(node);
    scope && contains(fn, scope.block);
    scope = scope.upper
  ) {
    if (scope.variables.some(({ references }) => references.some(({ identifier }) => contains(node, identifier))))
      return false;
  }
  return true;
}

/** The statement after which every store is done: the last of the block that holds them all, unless a path leaves first. */
function anchorFor({ fn, owner }: Body, store: Node): Node | undefined {
  const { steps } = summaryOf(owner.source, fn);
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
  if (!isSubstitute || node.type !== 'MemberExpression' || !isIdentifierName(through.name)) return undefined;
  const { source } = frame;
  if (!isInLintedFile(source, node)) return undefined;
  return (fixer) => fixer.replaceText(node, source.code.getText(node.object) + accessText(source, node, through.name));
}
