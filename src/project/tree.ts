// The tree that the parser gives, completed only as far as it is looked at.
import type { TSESTree } from '@typescript-eslint/utils';
import { memo } from '../memo.js';

type Node = TSESTree.Node;

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

interface RawNode {
  [key: string]: unknown;
  type: string;
  start: number;
  end: number;
}

type Child = RawNode | (RawNode | null)[] | null | undefined;

/** Up to this many characters, putting a block off costs more than linking it. */
const SHORT_BLOCK = 60;

/** Each node comes with a copy of its type's name. Sharing one string saves memory, and compares as a pointer. */
const kindsIn = memo(
  (keys: VisitorKeys) => new Map(Object.entries(keys).map(([type, names = []]) => [type, { type, names }])),
);

/** Gives each node its parent and its range. If `isLazy`, the statements of a block get theirs when first read. */
export function link(root: Node, keys: VisitorKeys, offset: number, isLazy: boolean): void {
  const kinds = kindsIn(keys);
  // Indexed loops, because these run once for each node and iterators would allocate.
  const linkAll = (pending: RawNode[]): void => {
    for (let node = pending.pop(); node; node = pending.pop()) {
      node.range = [node.start + offset, node.end + offset];
      const kind = kinds.get(node.type);
      if (!kind) continue;
      const { type, names } = kind;
      node.type = type;
      if (isLazy && type === 'BlockStatement' && node.end - node.start > SHORT_BLOCK) defer(node);
      else for (let at = 0; at < names.length; at++) adopt(node, node[names[at] as string] as Child, pending);
    }
  };
  const defer = (block: RawNode): void => {
    const statements = block.body as RawNode[];
    const get = (): RawNode[] => {
      Object.defineProperty(block, 'body', { value: statements });
      linkAll(adopt(block, statements, []));
      return statements;
    };
    Object.defineProperty(block, 'body', { get, configurable: true });
  };
  linkAll([root as unknown as RawNode]);
}

function adopt(parent: RawNode, child: Child, pending: RawNode[]): RawNode[] {
  if (Array.isArray(child)) for (let at = 0; at < child.length; at++) adopt(parent, child[at], pending);
  else if (child) {
    child.parent = parent;
    pending.push(child);
  }
  return pending;
}

/** Whether any node lies under more than so many others. */
export function isDeeperThan(limit: number, root: Node, keys: VisitorKeys): boolean {
  let level = [root as unknown as RawNode];
  for (let depth = 0; depth <= limit && level.length > 0; depth++)
    level = level
      .flatMap((node) => keys[node.type]?.flatMap((name) => node[name] as Child) ?? [])
      .filter((node) => !!node);
  return level.length > 0;
}

/** The innermost node at a position. Of the key and the value in `{ name }`, that is the value. */
export function nodeAt(root: Node, position: number, keys: VisitorKeys): Node {
  for (let node = root; ;) {
    const names = keys[node.type] ?? [];
    let inner: Node | undefined;
    for (let index = names.length - 1; index >= 0 && !inner; index--) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[
        names[index] as string
      ];
      const candidate = Array.isArray(child) ? lastStartingBy(child, position) : child;
      if (candidate && candidate.range[0] <= position && position < candidate.range[1]) inner = candidate;
    }
    if (!inner) return node;
    node = inner;
  }
}

function lastStartingBy(nodes: readonly (Node | null)[], position: number): Node | null | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const start = nodes[middle]?.range[0];
    // An array may have holes.
    if (start === undefined) return nodes.findLast((node) => node && node.range[0] <= position);
    if (start <= position) low = middle + 1;
    else high = middle;
  }
  return nodes[low - 1];
}

/** Each position between two others at which a name stands as a whole word. */
export function positionsOf(name: string, text: string, from = 0, to = text.length): number[] {
  const part = text.slice(from, to);
  const positions: number[] = [];
  for (let at = part.indexOf(name); at >= 0 && name !== ''; at = part.indexOf(name, at + name.length))
    if (!WORD.test(part.charAt(at - 1)) && !WORD.test(part.charAt(at + name.length))) positions.push(from + at);
  return positions;
}

const WORD = /[\w$]/;
