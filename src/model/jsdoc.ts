import type { Node } from './ast.js';
import type { Declaration } from './members.js';
import { sourceOf, type Source } from './source.js';

/** The JSDoc comment directly above a node, or an empty string. */
export function jsdocOf(near: Source, node: Node): string {
  const source = sourceOf(node, near);
  let comment = source.comments.get(node);
  if (comment === undefined) source.comments.set(node, (comment = findComment(source, node)));
  return comment;
}

function findComment({ code, offset }: Source, node: Node): string {
  const { text } = code;
  // Most members have no comment, and the text shows that faster than the tokens.
  let at = node.range[0] - offset - 1;
  while (at >= 0 && text.charCodeAt(at) <= 32) at--;
  if (text[at] !== '/' && !text.slice(Math.max(0, text.lastIndexOf('\n', at), at - 200), at + 1).includes('//'))
    return '';
  const comment = code.getCommentsBefore(node).findLast((each) => each.type === 'Block' && each.value.startsWith('*'));
  return comment?.value ?? '';
}

/** The text between the braces of a `@type`, `@returns` or `@param` tag. */
export function jsdocType(comment: string): string | undefined {
  const tag = /@(?:type|returns?|param)\s*\{/.exec(comment);
  if (!tag) return undefined;
  const start = tag.index + tag[0].length;
  for (let at = start, depth = 1; at < comment.length; at++) {
    if (comment[at] === '{') depth++;
    else if (comment[at] === '}' && --depth === 0) return comment.slice(start, at).trim();
  }
  return undefined;
}

export function documentsParameter({ member, node }: Declaration): boolean {
  return jsdocOf(member.owner.source, node).includes('@param');
}
