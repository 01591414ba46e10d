// What kind of fork a guard or a site belongs to.
import { contains, isFunction, walk, type Node } from '../../model/ast.js';
import { textOf } from '../../model/source.js';
import { isExhaustive } from '../../types/index.js';
import type { Site } from '../frames.js';
import type { Guard } from '../guards.js';
import { wayTo } from './routes.js';

export function forkKindOf({ branch: { fork } }: Guard): 'loop' | 'catch' | 'choice' {
  if (fork.type === 'CatchClause') return 'catch';
  return /^(For|While|DoWhile)/.test(fork.type) ? 'loop' : 'choice';
}

export function isSameFork(a: Guard, b: Guard): boolean {
  return a.branch.fork === b.branch.fork;
}

/** Whether a site stands inside a guard's arm, rather than after the exit of another arm. */
export function standsInArm(site: Site, { branch }: Guard): boolean {
  return !branch.isWeak && wayTo(site).some(({ node }) => contains(branch.fork, node));
}

/** Whether a loop runs a site again and again, until its own test ends it. A loop that counts ends by its count. */
export function isRepeatedToTheEnd({ node, frame }: Site): boolean {
  for (let at = node.parent; at && !isFunction(at); at = at.parent) {
    if (at.type !== 'WhileStatement' && at.type !== 'DoWhileStatement' && at.type !== 'ForStatement') continue;
    if (!at.test || !contains(at.test, node))
      return at.type !== 'ForStatement' || at.update?.type !== 'UpdateExpression';
    let leavesEarly = false;
    walk(at.body, frame.source.code.visitorKeys, (each) => {
      leavesEarly ||= each.type === 'ReturnStatement' || each.type === 'BreakStatement';
      return each.type === 'BlockStatement' || each.type === 'IfStatement';
    });
    return !leavesEarly;
  }
  return false;
}

/** Whether a site is the `default` of a `switch` that may cover every value, or follows one that is known to. */
export function liesBeyondAllCases({ node, frame: { source } }: Site): boolean {
  const statement = statementAround(node);
  const { parent } = statement;
  const block = parent?.type === 'BlockStatement' ? parent : undefined;
  const holder = block?.parent.type === 'SwitchCase' ? block.parent : parent;
  const claimsNever = (code: Node): boolean => /(:|satisfies|as)\s*never\b/.test(textOf(source, code));
  if (holder?.type === 'SwitchCase' && !holder.test)
    return claimsNever(holder) || isExhaustive(source, holder.parent) !== false;
  const previous = block?.body[block.body.findIndex((each) => each === statement) - 1];
  if (previous?.type !== 'SwitchStatement' || !previous.cases.every(({ test }) => test)) return false;
  return claimsNever(statement) || isExhaustive(source, previous) === true;
}

function statementAround(node: Node): Node {
  while (node.parent && !node.type.endsWith('Statement')) node = node.parent;
  return node;
}

/** The test that leads to a guard, or the whole fork if it has none. */
export function forkTestOf({ branch, frame }: Guard): Site {
  return { node: branch.test ?? branch.fork, frame };
}

/** Whether the guarded code runs again for as long as the test holds. */
export function repeatsWhileTrue({ branch: { fork } }: Guard): boolean {
  return fork.type === 'WhileStatement' || fork.type === 'ForStatement';
}

/** Whether something stands inside a fork, and not merely after its early exit. */
export function isInsideFork({ node, frame }: Site, guard: Guard): boolean {
  return guard.frame === frame && contains(guard.branch.fork, node);
}
