import type { TSESTree } from '@typescript-eslint/utils';
import type { Comment, ParserOptions } from 'oxc-parser';
import type { ParseRequest } from './child-scripts.js';
import { send } from './child.js';
import { load } from './native.js';
import { ReadAhead } from './read-ahead.js';
import { isDeclarationPath } from './resolve.js';
import { scopeAt, type FileScope, type ScopedText } from './scopes.js';
import { store } from './store.js';
import { link, type VisitorKeys } from './tree.js';

type Node = TSESTree.Node;

/** Positions below this one belong to the linted file. */
export const FIRST_OFFSET = 2 ** 28;

/**
 * Another file, with as much of ESLint's `SourceCode` as the analysis uses. Its ranges start at `offset`, and overlap
 * those of no other file, so that a node never seems to lie inside a node of another.
 */
export class ParsedFile {
  readonly offset: number;
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly visitorKeys: VisitorKeys;
  readonly #scoped: ScopedText;
  readonly #comments: readonly Comment[];

  constructor(text: string, ast: TSESTree.Program, comments: readonly Comment[], keys: VisitorKeys, isLazy: boolean) {
    this.offset = FIRST_OFFSET + store.usedPositions;
    store.usedPositions += text.length + 1;
    this.text = text;
    this.ast = ast;
    this.visitorKeys = keys;
    this.#scoped = { text, offset: this.offset, visitorKeys: keys, scopes: new Map() };
    this.#comments = comments;
    link(ast, keys, this.offset, isLazy);
  }

  getText(node: Node): string {
    return this.text.slice(node.range[0] - this.offset, node.range[1] - this.offset);
  }

  getScope(node: Node): FileScope {
    return scopeAt(node, this.#scoped);
  }

  getCommentsBefore(node: Node): Comment[] {
    let start = node.range[0] - this.offset;
    let [low, high] = [0, this.#comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#comments[middle] as Comment).end <= start) low = middle + 1;
      else high = middle;
    }
    const found: Comment[] = [];
    for (let each = this.#comments[--low]; each; each = this.#comments[--low]) {
      if (this.text.slice(each.end, start).trim() !== '') break;
      found.unshift(each);
      start = each.start;
    }
    return found;
  }
}

const readAhead = (): ReadAhead => (store.child.readAhead ??= new ReadAhead(send));

/** Says that these will be parsed next, in this order, so that work on them can start. Any of them may be left out. */
export function prefetch(files: readonly { readonly file: string; readonly text: string }[]): void {
  readAhead().expect(files.map(({ file, text }) => requestFor(file, text)));
}

/** Gives `undefined` for a text that is not valid, or is too much for the parser. The tree may be of any depth. */
export function parse(file: string, text: string, { isReadInFull = false } = {}): ParsedFile | undefined {
  const { head, tree } = readAhead().take(requestFor(file, text));
  if (head.kind !== 'parsed' || !tree) return undefined;
  const ast = load('oxc-parser/src-js/wrap')?.jsonParseAst(tree.toString(head.encoding));
  const keys = ast && load('oxc-parser/src-js/generated/visit/keys')?.default;
  return keys && new ParsedFile(text, ast, head.comments, keys, !isReadInFull);
}

function requestFor(file: string, text: string): ParseRequest {
  const sourceType = /\.c[jt]s$/.test(file) ? 'commonjs' : 'unambiguous';
  return { to: 'oxc-parser', file, text, options: { lang: languageOf(file), sourceType, preserveParens: false } };
}

function languageOf(file: string): ParserOptions['lang'] {
  if (isDeclarationPath(file)) return 'dts';
  return file.endsWith('ts') ? 'ts' : file.endsWith('tsx') ? 'tsx' : 'jsx';
}
