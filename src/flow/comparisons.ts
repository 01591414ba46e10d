import { EQUALITY_HELPER } from '../knowledge/conventions.js';
import { lastName } from '../model/ast.js';
import { spellingOf } from '../model/source.js';
import type { Site } from './frames.js';
import { operandsOf, type Condition } from './guards.js';
import { isNullish } from './values.js';

export function sameText(a: Site, b: Site): boolean {
  return spellingOf(a.frame.source, a.node) === spellingOf(b.frame.source, b.node);
}

/** The two values that a condition compares for equality, by operator or by a helper such as `Object.is`. */
export function comparedBy(condition: Condition): Site[] | undefined {
  if (condition.kind === 'equal') return operandsOf(condition);
  const { node, frame } = condition.left;
  if (
    condition.kind !== 'truthy' ||
    node.type !== 'CallExpression' ||
    !EQUALITY_HELPER.test(lastName(node.callee) ?? '')
  )
    return undefined;
  const operands =
    node.arguments.length === 1 && node.callee.type === 'MemberExpression'
      ? [node.callee.object, ...node.arguments]
      : node.arguments;
  return operands.map((operand) => ({ node: operand, frame }));
}

/** What a condition asks to be there or to be missing, as in `x`, `!x`, `x == null` and `x !== undefined`. */
export function presenceIn({ kind, holds, left, right }: Condition): { of: Site; isPresent: boolean } | undefined {
  if (kind === 'truthy') return { of: left, isPresent: holds };
  if (kind !== 'equal' || !right) return undefined;
  const tested = isNullish(right) ? left : isNullish(left) ? right : undefined;
  return tested && { of: tested, isPresent: !holds };
}
