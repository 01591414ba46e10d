import { EQUALITY_HELPER } from '../../knowledge/conventions.js';
import { withWrappers } from '../../model/ast.js';
import { callAt, type CallForm } from '../forms.js';
import type { Site } from '../frames.js';
import { operandsOf, type Condition } from '../guards.js';
import { isNullish } from '../values.js';

/** The two values that a condition compares for equality, by operator or by a helper such as `Object.is`. */
export function comparedBy(condition: Condition): Site[] | undefined {
  if (condition.kind === 'equal') return operandsOf(condition);
  const call = condition.kind === 'truthy' ? callAt(condition.left) : undefined;
  return call && comparedByCall(call);
}

/** The values that `a.equals(b)` or `isEqual(a, b)` compares. */
export function comparedByCall({
  name,
  receiver,
  args,
}: Pick<CallForm, 'name' | 'receiver' | 'args'>): Site[] | undefined {
  if (!EQUALITY_HELPER.test(name)) return undefined;
  return args.length === 1 && receiver ? [receiver, ...args] : [...args];
}

/** The whole `a < b` or `a === b` that a condition was taken from. */
export function comparisonOf({ left: { node, frame } }: Condition): Site {
  return { node: withWrappers(node).parent ?? node, frame };
}

/** What a condition asks to be there or to be missing, as in `x`, `!x`, `x == null` and `x !== undefined`. */
export function presenceIn({ kind, holds, left, right }: Condition): { of: Site; isPresent: boolean } | undefined {
  if (kind === 'truthy') return { of: left, isPresent: holds };
  if (kind !== 'equal' || !right) return undefined;
  const tested = isNullish(right) ? left : isNullish(left) ? right : undefined;
  return tested && { of: tested, isPresent: !holds };
}
