// Pieces of messages and reports that several rules share.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { MAX_SHOWN_CODE } from './knowledge/limits.js';
import { helperOf, rootOf, type Site } from './flow/frames.js';
import type { Edit, Proposal } from './fixes/text.js';
import type { Declaration } from './model/members.js';
import { sourceOf, textOf, type Source } from './model/source.js';
import { FIRST_OFFSET } from './project/parse.js';
import { cut } from './tidy-report.js';

/** An expression's text, on one line and cut short. */
export function quote({ node, frame }: Site): string {
  const text = textOf(frame.source, node)
    .replace(/\s*\n\s*\./g, '.')
    .replace(/\s+/g, ' ');
  return cut(text, MAX_SHOWN_CODE);
}

/** What a call calls, as `name()`. */
export function quoteCall({ node, frame }: Site): string {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return quote({ node, frame });
  return `${node.type === 'NewExpression' ? 'new ' : ''}${quote({ node: node.callee, frame })}()`;
}

/** Names the helper in which something happens, and the other file, if it does not happen in the accessor itself. */
export function through(ref: Site): string {
  const helper = helperOf(ref);
  const { source } = rootOf(ref.frame);
  const file = inFile(sourceOf(ref.node, source), source);
  if (helper === undefined) return file === '' ? '' : ` (${file.trim()})`;
  return ` (through \`${helper}()\`${file})`;
}

export function onReads(isEach: boolean): string {
  return isEach ? 'on each read' : 'on some reads';
}

/** Names another file by its path from the linted one, or from `node_modules`. */
export function inFile(other: Source, linted: Source): string {
  if (other === linted) return '';
  const relative = path.relative(realFolderOf(linted), other.filename).replaceAll(path.sep, '/');
  return ` in ${relative.replace(/^.*node_modules\//, '')}`;
}

/** Other files go by their real paths. */
function realFolderOf({ file }: Source): string {
  const folder = path.dirname(file?.path ?? '');
  try {
    return realpathSync.native(folder);
  } catch {
    return folder;
  }
}

/** The end of a message on a form that is often meant or harmless. */
export function doubtNote(isDoubtful: boolean): string {
  return isDoubtful ? ' `allowDoubtful` allows this.' : '';
}

export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edit: Edit | undefined,
  data?: Record<string, string>,
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return edit ? [{ messageId, data, fix: inLintedFile(edit) }] : [];
}

/** A cause may lie in another file, but an edit cannot. ESLint drops a suggestion that gives no edit. */
function inLintedFile(edit: Edit): TSESLint.ReportFixFunction {
  return (fixer) => {
    const parts = [edit(fixer)].flat();
    return parts.every(({ range }) => range[1] < FIRST_OFFSET) ? parts : null;
  };
}

/** An autofix where the edit is proved safe, and a suggestion where it is not. */
export function fixOrSuggestion<MessageId extends string>(
  messageId: MessageId,
  proposal: Proposal | undefined,
  data?: Record<string, string>,
): { fix: TSESLint.ReportFixFunction | null; suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] } {
  return proposal?.isSafe
    ? { fix: inLintedFile(proposal.edit), suggest: [] }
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
