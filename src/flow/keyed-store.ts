import { KEYED_READS, NOTIFIERS } from '../knowledge/notifiers.js';
import { lastName, receiverOf } from '../model/ast.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Method, Owner } from '../model/members.js';
import { memo } from '../memo.js';
import { summaryOf } from './summary.js';

/**
 * Whether a method that is named like a notifier calls another one. Its body then says more than the table does: which
 * argument is the name, and whether it compares and stores.
 */
export const forwardsToNotifier = memo(({ fn, member }: Method): boolean => {
  const { source } = member.owner;
  if (!fn) return false;
  return summaryOf(source, fn).steps.some(({ action: { node } }) => {
    if (node.type !== 'CallExpression' || receiverOf(node)?.type !== 'ThisExpression') return false;
    const name = lastName(node.callee) ?? '';
    const isByName = NOTIFIERS.get(name)?.some(({ style, on }) => style === 'by-name' && !on);
    return name !== member.name && (isByName || source.settings.notifiers.has(name));
  });
});

/** Whether a call reads the keyed store. A reader is taken at its word exactly when its writer is, so that they meet. */
export function isKeyedRead(self: Owner, name: string): boolean {
  const writerName = KEYED_READS.get(name);
  if (writerName === undefined) return false;
  const writer = findMember(self, writerName)?.method;
  return writer ? !forwardsToNotifier(writer) : !lineageOf(self).isComplete;
}
