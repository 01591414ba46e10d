// The function of a class in which something happens, and the places in that class which run it.
import { ITERATING_METHODS } from '../../knowledge/builtins.js';
import { memo, memoOfPair } from '../../memo.js';
import {
  enclosingFunction,
  isFunction,
  lastName,
  walk,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../../model/ast.js';
import type { Owner } from '../../model/members.js';
import { bodiesOf, type Body } from '../class-facts.js';
import { nodeInFrame, type Site } from '../frames.js';
import { readsOnThis } from './property-reads.js';
import { summaryOn, type Summary } from '../summaries.js';
import type { Treatment } from './treatments.js';

export class SiteSurroundings {
  readonly #owner: Owner;
  readonly #fn: FunctionNode;
  /** Where the function last gave way before it got here, or 0. */
  readonly #resumesAt: number;

  constructor(owner: Owner, fn: FunctionNode, node: Node) {
    this.#owner = owner;
    this.#fn = fn;
    this.#resumesAt = resumesBefore(owner, fn, node);
  }

  get summary(): Summary {
    return summaryOn(this.#owner, this.#fn);
  }

  /** The member that the function is. A closure is none. */
  get body(): Body | undefined {
    return bodiesByFunction(this.#owner).get(this.#fn);
  }

  get followsAwait(): boolean {
    return this.#resumesAt > 0;
  }

  /** Whether an event of the summary is over by the last `await` before this place. */
  isInEarlierTurn(event: Site): boolean {
    return (nodeInFrame(this.summary.trace.root, event)?.range[1] ?? Infinity) < this.#resumesAt;
  }

  /** The calls of a member, or where a closure is run or named. `undefined` is a place outside any function. */
  callers(): (SiteSurroundings | undefined)[] {
    const { parent } = this.#fn;
    const iterates = parent.type === 'CallExpression' && ITERATING_METHODS.has(lastName(parent.callee) ?? '');
    if (iterates || parent.type === 'VariableDeclarator') return [surroundingsAt(this.#owner, parent)];
    const reads = (this.body && readsOnThis(this.#owner).get(this.body.name)) ?? [];
    const calls = reads.flatMap(({ node }) => withWrappers(node).parent ?? []);
    return calls.filter(({ type }) => type === 'CallExpression').map((call) => surroundingsAt(this.#owner, call));
  }
}

/** `undefined` in a field's initialiser. */
export function surroundingsOfSite(owner: Owner, { node }: Treatment): SiteSurroundings | undefined {
  return surroundingsAt(owner, node);
}

const surroundingsAt = memoOfPair((owner: Owner, node: Node): SiteSurroundings | undefined => {
  const fn = enclosingFunction(node);
  return fn && new SiteSurroundings(owner, fn, node);
});

const bodiesByFunction = memo((owner: Owner) => new Map(bodiesOf(owner).map((body) => [body.fn, body])));

function resumesBefore({ source }: Owner, fn: FunctionNode, node: Node): number {
  let position = 0;
  if (!fn.async) return position;
  walk(fn.body, source.code.visitorKeys, (each) => {
    if (each.type === 'AwaitExpression' && each.range[1] <= node.range[1]) position = Math.max(position, each.range[1]);
    return !isFunction(each);
  });
  return position;
}
