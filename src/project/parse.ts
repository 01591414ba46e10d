import type { TSESTree } from '@typescript-eslint/utils';
import type { Comment, ParserOptions } from 'oxc-parser';
import { load } from './native.js';
import { mayNestTooDeeply } from './nesting.js';
import { isDeclarationPath } from './resolve.js';
import { scopeAt } from './scopes.js';
import { link, type VisitorKeys } from './tree.js';

type Node = TSESTree.Node;

/** Positions below this one belong to the linted file. */
export const FIRST_OFFSET = 2 ** 28;

let nextOffset = FIRST_OFFSET;

/**
 * Another file, with as much of ESLint's `SourceCode` as the analysis uses. Its ranges start at `offset`, and overlap
 * those of no other file, so that a node never seems to lie inside a node of another.
 */
export class ParsedFile {
  readonly offset: number;
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly visitorKeys: VisitorKeys;
  readonly #comments: readonly Comment[];

  constructor(text: string, ast: TSESTree.Program, comments: readonly Comment[], keys: VisitorKeys) {
    this.offset = nextOffset;
    nextOffset += text.length + 1;
    this.text = text;
    this.ast = ast;
    this.visitorKeys = keys;
    this.#comments = comments;
    link(ast, keys, this.offset);
  }

  getText(node: Node): string {
    return this.text.slice(node.range[0] - this.offset, node.range[1] - this.offset);
  }

  getScope(node: Node): ReturnType<typeof scopeAt> {
    return scopeAt(node, this);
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

export function parse(file: string, text: string): ParsedFile | undefined {
  const parser = mayNestTooDeeply(text) ? undefined : load('oxc-parser');
  if (!parser) return undefined;
  try {
    const options = {
      lang: languageOf(file),

      sourceType: /\.c[jt]s$/.test(file) ? 'commonjs' : 'unambiguous',
      preserveParens: false,
    } as const;
    const result = parser.parseSync(file, text, options);
    if (result.errors.length > 0) return undefined;
    return new ParsedFile(text, result.program as never, result.comments, parser.visitorKeys);
  } catch {
    // The tree may be too large or too deep to be handed over.
    return undefined;
  }
}

function languageOf(file: string): ParserOptions['lang'] {
  if (isDeclarationPath(file)) return 'dts';
  return file.endsWith('ts') ? 'ts' : file.endsWith('tsx') ? 'tsx' : 'jsx';
}
