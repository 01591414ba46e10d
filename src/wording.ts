// Pieces of messages and reports that several rules share.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { helperOf, type Ref } from './flow/frames.js';
import type { Edit, Proposal } from './fixes/text.js';

import type { Declaration } from './model/members.js';

const MAX_QUOTE = 50;

/** An expression's text, on one line and cut short. */
export function quote({ node, frame }: Ref): string {
  const text = frame.source.code
    .getText(node)
    .replace(/\s*\n\s*\./g, '.')
    .replace(/\s+/g, ' ');
  return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE - 1)}…` : text;
}

/** What a call calls, as `name()`. */
export function quoteCall({ node, frame }: Ref): string {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return quote({ node, frame });
  return `${node.type === 'NewExpression' ? 'new ' : ''}${quote({ node: node.callee, frame })}()`;
}

/** Names the helper in which something happens, if it does not happen in the accessor itself. */
export function through(ref: Ref): string {
  const helper = helperOf(ref);
  return helper === undefined ? '' : ` (through \`${helper}()\`)`;
}

export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edit: Edit | undefined,
  data?: Record<string, string>,
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return edit ? [{ messageId, data, fix: edit }] : [];
}

/** An autofix where the edit is proved safe, and a suggestion where it is not. */
export function fixOrSuggestion<MessageId extends string>(
  messageId: MessageId,
  proposal: Proposal | undefined,
  data?: Record<string, string>,
): { fix: Edit | null; suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] } {
  return proposal?.isSafe
    ? { fix: proposal.edit, suggest: [] }
    : { fix: null, suggest: suggestion(messageId, proposal?.edit, data) };
}

/** Where a member's name stands. The node of a parameter also spans its annotation. */
export function nameLocation({ key, member }: Declaration): TSESTree.SourceLocation {
  return (
    key.type === 'Identifier' && key.parent.type !== 'PropertyDefinition'
      ? (member.owner.source.code.getFirstToken(key) ?? key)
      : key
  ).loc;
}
