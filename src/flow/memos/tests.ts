// What a guard's test says about the state behind it, read as the test of a cache.
import { unwrap, withWrappers } from '../../model/ast.js';
import { membershipTest } from '../dependencies.js';
import type { Branch } from '../effects.js';
import type { Site } from '../frames.js';
import { conditionsOf, type Condition } from '../guards.js';
import { placeRead } from '../stores.js';
import { constantOf, isNullish, type PlaceValue } from '../values.js';

/** A test of one place: the guarded code runs when it is set (truthy, or not nullish), or when it is not. */
export interface StateTest {
  readonly place: PlaceValue;
  readonly isSet: boolean;
  /** It asks whether a collection has an entry. */
  readonly isEntry: boolean;
}

export function stateTestOf({ kind, holds, left, right }: Condition): StateTest | undefined {
  const about = (ref: Site, isSet: boolean): StateTest | undefined => {
    const node = unwrap(ref.node);
    const [entry] = membershipTest({ node, frame: ref.frame });
    // `flags & BOUNDS` tests a part of `flags`.
    const subject = node.type === 'BinaryExpression' && node.operator === '&' ? { ...ref, node: node.left } : ref;
    const place = entry ?? placeRead(subject);
    return place && { place, isSet, isEntry: entry !== undefined };
  };
  if (kind === 'truthy') return about(left, holds);
  if (!right) return undefined;
  // A number that cannot be negative is -1 while it is not known.
  if (kind === 'ordered') {
    const operator = left.node.parent?.type === 'BinaryExpression' ? left.node.parent.operator : '';
    const isSign = constantOf(right)?.value === 0 && (operator === '<' || operator === '>=');
    return isSign ? about(left, holds === (operator === '>=')) : undefined;
  }
  const [subject, other] = constantOf(left) ? [right, left] : [left, right];
  const node = unwrap(subject.node);
  const expected = constantOf(other)?.value;
  if (node.type === 'UnaryExpression' && node.operator === 'typeof')
    return expected === 'undefined' ? about({ ...subject, node: node.argument }, !holds) : undefined;
  if (isNullish(other) || expected === false || expected === -1) return about(subject, !holds);
  return expected === true ? about(subject, holds) : undefined;
}

/** Whether an expression is always set, or never, which `-1` is too. */
export function truthOf(expression: Site | undefined): boolean | undefined {
  const constant = expression && constantOf(expression);
  return constant && Boolean(constant.value) && constant.value !== -1;
}

/** The whole comparison that a condition was read from. */
export function testAround({ kind, left }: Condition): Site {
  const { parent } = withWrappers(left.node);
  return kind !== 'truthy' && parent?.type === 'BinaryExpression' ? { ...left, node: parent } : left;
}

/** Whether a comparison tells `null` from `undefined`. */
export function isStrictTest(condition: Condition): boolean {
  const { node } = testAround(condition);
  return node.type === 'BinaryExpression' && /^[!=]==$/.test(node.operator);
}

/** What holds where an expression has an outcome, as if it were the test of an `if`. */
export function conditionsWhen({ node, frame }: Site, holds: boolean): readonly Condition[] {
  const branch: Branch = { fork: node, arm: 0, test: node, holds, against: 'truthy', isWeak: false, parent: undefined };
  return conditionsOf({ branch, frame, parent: undefined, isDead: false });
}
