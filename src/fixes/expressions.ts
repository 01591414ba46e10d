import type { Node } from '../model/ast.js';
import { sourceOf, type Source } from '../model/source.js';
import { canRespell, canUseMember } from './portability.js';
import { gapBefore, isIdentifierName, isInLintedFile, quoteLike, type Edit } from './text.js';

/** Points `object.name` at another member. */
export function replaceMember(source: Source, access: Node, name: string): Edit | undefined {
  if (!isInLintedFile(source, access) || access.type !== 'MemberExpression') return undefined;
  if (!canUseMember(source, access, name)) return undefined;
  // A symbol is spelt as it is named, in brackets.
  if (access.computed && name.startsWith('[')) return replaceText(source, access.property, name.slice(1, -1));
  if (access.property.type === 'Literal' && /^\d+$/.test(name)) return replaceText(source, access.property, name);
  if (!isIdentifierName(name.replace(/^#/, ''))) return undefined;
  if (!access.computed) return (fixer) => fixer.replaceText(access.property, name);
  return name.startsWith('#') || access.property.type !== 'Literal'
    ? undefined
    : respell(source, access.property, name);
}

/** Replaces a string, or a name that stands for one. */
export function respell(source: Source, node: Node, text: string): Edit | undefined {
  if (!isInLintedFile(source, node) || !canRespell(source, node, text)) return undefined;
  if (node.type === 'Literal' || node.type === 'TemplateLiteral')
    return (fixer) => fixer.replaceText(node, quoteLike(sourceOf(node, source), node, text));
  return node.type === 'Identifier' && isIdentifierName(text) ? (fixer) => fixer.replaceText(node, text) : undefined;
}

export function replaceText(source: Source, node: Node, text: string): Edit | undefined {
  if (!isInLintedFile(source, node)) return undefined;
  return (fixer) => fixer.replaceText(node, gapBefore(source, node, text) + text);
}
