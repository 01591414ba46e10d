import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Comment, ParserOptions } from 'oxc-parser';
import { load } from './native.js';
import { mayNestTooDeeply } from './nesting.js';
import { isDeclarationPath } from './resolve.js';

type Node = TSESTree.Node;
type Scope = TSESLint.Scope.Scope;
type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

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
  readonly scopeManager: TSESLint.Scope.ScopeManager;
  readonly #comments: readonly Comment[];

  constructor(text: string, ast: TSESTree.Program, comments: readonly Comment[], keys: VisitorKeys) {
    this.offset = nextOffset;
    nextOffset += text.length + 1;
    this.text = text;
    this.ast = ast;
    this.visitorKeys = keys;
    this.#comments = comments;
    link(ast, keys, this.offset);
    const options = { sourceType: 'module', jsxPragma: null, childVisitorKeys: keys } as const;
    this.scopeManager = load('@typescript-eslint/scope-manager')?.analyze(ast, { ...options, lib: [] }) as never;
  }

  getText(node: Node): string {
    return this.text.slice(node.range[0] - this.offset, node.range[1] - this.offset);
  }

  getScope(node: Node): Scope {
    for (let at: Node | undefined = node; at; at = at.parent) {
      const scope = this.scopeManager.acquire(at, true);
      if (scope) return scope;
    }
    return this.scopeManager.scopes[0] as Scope;
  }

  getDeclaredVariables(node: Node): readonly TSESLint.Scope.Variable[] {
    return this.scopeManager.getDeclaredVariables(node);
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
  if (!parser || !load('@typescript-eslint/scope-manager')) return undefined;
  try {
    const options = {
      lang: languageOf(file),
      astType: 'ts',
      sourceType: 'unambiguous',
      preserveParens: false,
    } as const;
    const result = parser.parseSync(file, text, options);
    if (result.errors.length > 0) return undefined;
    return new ParsedFile(text, result.program as never, result.comments, parser.visitorKeys);
  } catch {
    // The scope analysis recurses, and the parser may know syntax that it does not.
    return undefined;
  }
}

function languageOf(file: string): ParserOptions['lang'] {
  if (isDeclarationPath(file)) return 'dts';
  return file.endsWith('ts') ? 'ts' : file.endsWith('tsx') ? 'tsx' : 'jsx';
}

interface RawNode {
  [key: string]: unknown;
  type: string;
  start: number;
  end: number;
}

/** Gives each node its parent and its range. */
function link(root: Node, keys: VisitorKeys, offset: number): void {
  const pending = [root as unknown as RawNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.range = [node.start + offset, node.end + offset];
    for (const key of keys[node.type] ?? []) {
      const child = node[key] as RawNode | (RawNode | null)[] | null | undefined;
      for (const each of Array.isArray(child) ? child : [child]) {
        if (!each) continue;
        each.parent = node;
        pending.push(each);
      }
    }
  }
}
