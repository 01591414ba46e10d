import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../model/ast.js';
import { sourceOf, type Source } from '../model/source.js';

export type Edit = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix | TSESLint.RuleFix[];

type Piece = Node | TSESTree.Token;

/** An edit, and whether `--fix` may apply it. */
export interface Proposal {
  readonly edit: Edit;
  readonly isSafe: boolean;
}

/** A trace may lead to a helper, a base class or a constant in another file, which no edit can reach or copy from. */
export function isInLintedFile(near: Source, node: Node): boolean {
  return sourceOf(node, near).offset === 0;
}

/** The line end that the file uses. */
export function lineEndOf({ code }: Source): string {
  return /\r\n?|\n/.exec(code.text)?.[0] ?? '\n';
}

function isSameLine(first: Piece | null | undefined, second: Piece | null | undefined): boolean {
  return first?.loc.end.line === second?.loc.start.line;
}

/**
 * The first and last token of a statement or member, as a reader sees it. In code without semicolons, one that starts
 * a line belongs to the statement above only in the tree.
 */
function boundsOf({ code }: Source, node: Node): { first: Piece; last: Piece } {
  const isLeading = (token: TSESTree.Token | null): token is TSESTree.Token =>
    token?.value === ';' && !isSameLine(code.getTokenBefore(token), token);
  const [before, last] = [code.getTokenBefore(node), code.getLastToken(node)];
  return {
    first: isLeading(before) && isSameLine(before, node) ? before : node,
    last: (isLeading(last) ? code.getTokenBefore(last) : last) ?? node,
  };
}

/** The comments on the lines above a statement or member, and those behind it on its last line. */
export function commentsOf(source: Source, node: Node): { above: TSESTree.Comment[]; behind: TSESTree.Comment[] } {
  const { code } = source;
  const { first, last } = boundsOf(source, node);
  return {
    above: code.getCommentsBefore(first).filter((each) => !isSameLine(code.getTokenBefore(first), each)),
    behind: code.getCommentsAfter(last).filter((each) => isSameLine(last, each)),
  };
}

export function startsLine(source: Source, node: Node): boolean {
  const { first } = boundsOf(source, node);
  return !isSameLine(source.code.getTokenBefore(first), first);
}

export function endsLine(source: Source, node: Node): boolean {
  const { last } = boundsOf(source, node);
  return !isSameLine(commentsOf(source, node).behind.at(-1) ?? last, source.code.getTokenAfter(last));
}

/** What goes between a statement or member and a new one beside it. */
export function separatorAt(source: Source, node: Node): string {
  const indent = /^[ \t]*/.exec(source.code.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
  return startsLine(source, node) ? lineEndOf(source) + indent : ' ';
}

/** A semicolon, unless the model statement has a line to itself and does without one. */
export function semicolonLike(source: Source, model: Node): string {
  return isSemicolon(boundsOf(source, model).last) || !startsLine(source, model) ? ';' : '';
}

function isSemicolon(piece: Piece | null): boolean {
  return piece?.type === 'Punctuator' && piece.value === ';';
}

/** Whether code that starts like this goes on with the line above, if that has no semicolon. */
function continuesLine(text: string): boolean {
  return /^([([`+\-/*<]|in(stanceof)?\b)/.test(text);
}

/** Whether a statement or member that follows this token needs a semicolon first. */
function runsInto(token: Piece | null, text: string): boolean {
  return continuesLine(text) && token !== null && !(token.type === 'Punctuator' && /^[;{]$/.test(token.value));
}

/** What keeps new text at the start of an expression apart from the keyword or the line before it. */
export function gapBefore({ code }: Source, node: Node, text: string): string {
  const before = code.getTokenBefore(node);
  if (before?.type === 'Keyword' && before.range[1] === node.range[0]) return ' ';
  const statement = code
    .getAncestors(node)
    .find(({ type, range }) => type === 'ExpressionStatement' && range[0] === node.range[0]);
  return statement && isInList(statement) && runsInto(before, text) ? ';' : '';
}

/** Whether more statements can stand beside this one, which is not so in `if (a) b`. */
function isInList({ parent }: Node): boolean {
  return /^(BlockStatement|SwitchCase|StaticBlock|Program)$/.test(parent?.type ?? '');
}

/** A statement to insert, without its semicolon. One that is moved brings its comments. */
export type Statement = string | { readonly text: string; readonly above: string; readonly behind: string };

/** Spells statements that follow the token `before`, in the style of `model`. `isOpen`: what comes next would join them. */
function spell(
  source: Source,
  model: Node,
  statements: readonly Statement[],
  before: Piece | null,
  isOpen: boolean,
): string {
  const end = isOpen ? ';' : semicolonLike(source, model);
  const lines = statements.map((each, index) => {
    const { text, above = '', behind = '' } = typeof each === 'string' ? { text: each } : each;
    const needsLead = index === 0 ? runsInto(before, text) : end === '' && continuesLine(text);
    return above + (needsLead ? ';' : '') + text + end + behind;
  });
  return lines.join(separatorAt(source, model));
}

/** Adds statements above another and its comments. A lone branch gets braces. */
export function insertStatementsBefore(source: Source, statement: Node, statements: readonly Statement[]): Edit {
  const { code } = source;
  const { first, last } = boundsOf(source, statement);
  if (!isInList(statement)) {
    const added = spell(source, statement, statements, null, true);
    return (fixer) => [fixer.insertTextBefore(first, `{ ${added} `), fixer.insertTextAfter(last, ' }')];
  }
  const isOpen = continuesLine(code.getText(first));
  const added = spell(source, statement, statements, code.getTokenBefore(first), isOpen);
  const [start = first] = commentsOf(source, statement).above;
  return (fixer) => fixer.insertTextBefore(start, added + separatorAt(source, statement));
}

/** Adds statements below another, and below the comment on its line. */
export function insertStatementsAfter(source: Source, statement: Node, statements: readonly Statement[]): Edit {
  const { code } = source;
  const { last } = boundsOf(source, statement);
  const next = code.getTokenAfter(last);
  const sharesLine = !endsLine(source, statement) && next?.value !== '}';
  const isOpen = sharesLine || continuesLine(next?.value ?? '');
  const before = startsLine(source, statement) ? last : null;
  return insertAfter(source, statement, [spell(source, statement, statements, before, isOpen)]);
}

/** Adds complete statements or members after a node, and after the comment on its line. */
export function insertAfter(source: Source, node: Node, texts: readonly string[]): Edit {
  const separator = separatorAt(source, node);
  const { last } = boundsOf(source, node);
  const comment = separator === ' ' ? undefined : commentsOf(source, node).behind.at(-1);
  const needsEnd = separator === ' ' && node.type !== 'MethodDefinition' && !isSemicolon(last);
  return (fixer) =>
    fixer.insertTextAfter(comment ?? last, (needsEnd ? ';' : '') + texts.map((text) => separator + text).join(''));
}

/** Removes a statement or member with its comments, and keeps its neighbours apart. */
export function removeStatement(source: Source, node: Node): Edit {
  const { code } = source;
  const { first, last } = boundsOf(source, node);
  const { above, behind } = commentsOf(source, node);
  const [start, end] = [above[0] ?? first, behind.at(-1) ?? last];
  const [before, after] = [code.getTokenBefore(start, { includeComments: true }), code.getTokenAfter(end)];
  const keepsLine = isSameLine(end, after) && (after?.value !== '}' || !isSameLine(before, start));
  const from = (keepsLine ? undefined : before?.range[1]) ?? start.range[0];
  const to = (keepsLine ? after?.range[0] : undefined) ?? end.range[1];
  const lead = after && runsInto(code.getTokenBefore(first), after.value) ? after : undefined;
  return (fixer) => [fixer.removeRange([from, to]), ...(lead ? [fixer.insertTextBefore(lead, ';')] : [])];
}

/** Where a statement or field stands, without its semicolon. */
export function bareRangeOf(source: Source, node: Node): TSESTree.Range {
  const { last } = boundsOf(source, node);
  return [node.range[0], ((isSemicolon(last) && source.code.getTokenBefore(last)) || last).range[1]];
}

const BINDS_TIGHTEST = /^(Identifier|Literal|TemplateLiteral|(This|Member|Call|Chain|TSNonNull)Expression)$/;

/** An expression's text, fit to stand beside any operator. A node does not include its parentheses. */
export function operandText({ code }: Source, node: Node): string {
  return BINDS_TIGHTEST.test(node.type) ? code.getText(node) : `(${code.getText(node)})`;
}

/** An expression's text, fit to be assigned or passed. */
export function valueText(source: Source, node: Node): string {
  return node.type === 'SequenceExpression' ? operandText(source, node) : source.code.getText(node);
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

/** A name that occurs nowhere in a node, and so captures nothing there. */
export function freeName({ code }: Source, node: Node, wanted: string): string {
  const used = new Set(code.getTokens(node).map(({ value }) => value));
  let name = wanted;
  while (used.has(name)) name += 'Value';
  return name;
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
