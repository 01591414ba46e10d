import type { Declaration } from '../model/members.js';
import { commentsOf, lineEndOf, separatorAt, startsLine, type Edit } from './text.js';

/** Adds tags to a declaration's JSDoc. They join the comment that is there, because the compiler reads only the last. */
export function addTags({ node, member }: Declaration, tags: readonly string[]): Edit | undefined {
  const { source } = member.owner;
  const { code } = source;
  if (node.type === 'AssignmentExpression') return undefined;
  const comment = code.getCommentsBefore(node).findLast(({ type, value }) => type === 'Block' && value.startsWith('*'));
  if (!comment) {
    // A comment such as `eslint-disable-next-line` has to stay next to its line.
    const [first = node] = startsLine(source, node) ? commentsOf(source, node).above : [];
    // The compiler takes a comment on the line of the previous member for that member's.
    const lead = startsLine(source, node) ? '' : lineEndOf(source);
    return (fixer) => fixer.insertTextBefore(first, `${lead}/** ${tags.join(' ')} */${separatorAt(source, node)}`);
  }
  const body = code.text.slice(comment.range[0], comment.range[1] - 2).trimEnd();
  const lastLine = code.text.slice(comment.range[0] + body.length, comment.range[1] - 2);
  const added = tags.map((tag) =>
    /[\r\n]/.test(lastLine) ? `${lastLine.replace(/^\s*?(\r?\n|\r)(?=[ \t]*$)/, '$1')}* ${tag}` : ` ${tag}`,
  );
  return (fixer) => fixer.insertTextAfterRange([comment.range[0], comment.range[0] + body.length], added.join(''));
}
