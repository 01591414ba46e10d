import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../model/ast.js';
import { sourceOf, type Source } from '../model/source.js';

export type Edit = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix | TSESLint.RuleFix[];

/** An edit, and whether `--fix` may apply it. */
export interface Proposal {
  readonly edit: Edit;
  readonly isSafe: boolean;
}

/** A trace may lead to a helper, a base class or a constant in another file, which no edit can reach or copy from. */
export function isInLintedFile(near: Source, node: Node): boolean {
  return sourceOf(node, near).offset === 0;
}

function indentOf({ code }: Source, node: Node | TSESTree.Token): string {
  return /^[ \t]*/.exec(code.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

function startsLine({ code }: Source, node: Node): boolean {
  return code.getTokenBefore(node)?.loc.end.line !== node.loc.start.line;
}

/** What goes between a statement or member and a new one beside it. */
function separatorAt(source: Source, node: Node): string {
  const lineEnd = /\r?\n/.exec(source.code.text)?.[0] ?? '\n';
  return startsLine(source, node) ? lineEnd + indentOf(source, node) : ' ';
}

/** In code without semicolons, one that starts the next line belongs to the statement above only in the tree. */
function lastTokenOf({ code }: Source, node: Node): TSESTree.Token | undefined {
  const [previous, last] = code.getLastTokens(node, 2);
  return last?.value === ';' && previous?.loc.end.line !== last.loc.start.line ? previous : (last ?? previous);
}

/** A semicolon, unless the model statement has a line to itself and does without one. */
export function semicolonLike(source: Source, model: Node): string {
  return lastTokenOf(source, model)?.value === ';' || !startsLine(source, model) ? ';' : '';
}

export function insertStatementBefore(source: Source, statement: Node, text: string): Edit {
  return (fixer) =>
    fixer.insertTextBefore(statement, text + semicolonLike(source, statement) + separatorAt(source, statement));
}

/** Adds complete statements or members after a node, and after the comment on its line. */
export function insertAfter(source: Source, node: Node, texts: readonly string[]): Edit {
  const { code } = source;
  const separator = separatorAt(source, node);
  const end = lastTokenOf(source, node) ?? node;
  const comment =
    separator === ' '
      ? undefined
      : code.getCommentsAfter(end).findLast(({ loc }) => loc.start.line === end.loc.end.line);
  const needsEnd = separator === ' ' && node.type !== 'MethodDefinition' && code.text[node.range[1] - 1] !== ';';
  return (fixer) =>
    fixer.insertTextAfter(comment ?? end, (needsEnd ? ';' : '') + texts.map((text) => separator + text).join(''));
}

export function combine(...edits: readonly Edit[]): Edit {
  return (fixer) => edits.flatMap((edit) => edit(fixer));
}

/** A string literal in the quotes of an existing one. */
export function quoteLike({ code }: Source, model: Node, text: string): string {
  const first = code.text[model.range[0]] ?? '';
  const quote = '"\'`'.includes(first) ? first : "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
  return quote + (quote === '`' ? escaped.replaceAll('${', '\\${') : escaped) + quote;
}

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** `.name`, `.#name` or `['any name']`. */
export function accessText(source: Source, model: Node, name: string): string {
  return isIdentifierName(name.replace(/^#/, '')) ? `.${name}` : `[${quoteLike(source, model, name)}]`;
}

/** The statement that an expression makes up on its own, if more statements can stand beside it. */
export function statementOf(node: Node): TSESTree.ExpressionStatement | undefined {
  const { parent } = node.parent?.type === 'ChainExpression' ? node.parent : node;
  return parent?.type === 'ExpressionStatement' && parent.parent.type === 'BlockStatement' ? parent : undefined;
}
