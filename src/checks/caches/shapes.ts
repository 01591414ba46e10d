// What a guard's test says about the state behind it, read as the test of a cache.
import { lastName, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { membershipTest } from '../../flow/dependencies.js';
import type { Site } from '../../flow/frames.js';
import type { Condition } from '../../flow/guards.js';
import { isNullish, isPlace, valuesOf, constantOf, type PlaceValue } from '../../flow/values.js';

/** A test of one place: the guarded code runs when it is set (truthy, or not nullish), or when it is not. */
export interface StateTest {
  readonly place: PlaceValue;
  readonly isSet: boolean;
  /** It asks whether a collection has an entry. */
  readonly isEntry: boolean;
}

/** The one place that an expression is. */
export function solePlaceOf(ref: Site): PlaceValue | undefined {
  const [value, another] = valuesOf(ref);
  return value && !another && isPlace(value) ? value : undefined;
}

export function stateTestOf({ kind, holds, left, right }: Condition): StateTest | undefined {
  const about = (ref: Site, isSet: boolean): StateTest | undefined => {
    const node = unwrap(ref.node);
    const [entry] = membershipTest({ node, frame: ref.frame });
    // `flags & BOUNDS` tests a part of `flags`.
    const subject = node.type === 'BinaryExpression' && node.operator === '&' ? { ...ref, node: node.left } : ref;
    const place = entry ?? solePlaceOf(subject);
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

/** Whether an expression is spelt out as set or as not set, which `-1` is too. */
export function truthOf(expression: Node | undefined): boolean | undefined {
  const node = expression && unwrap(expression);
  if (node?.type === 'Literal') return Boolean(node.value);
  if (node?.type === 'Identifier') return node.name === 'undefined' ? false : undefined;
  if (node?.type !== 'UnaryExpression') return undefined;
  if (
    node.operator === 'void' ||
    (node.operator === '-' && node.argument.type === 'Literal' && node.argument.value === 1)
  )
    return false;
  return node.operator === '!' && node.argument.type === 'Literal' ? !node.argument.value : undefined;
}

/** Whether an expression is a value that state is reset to: a literal, `-1`, `NaN`. */
export function isResetValue(expression: Node | undefined): boolean {
  const node = expression && unwrap(expression);
  if (node?.type === 'UnaryExpression' && node.operator === '-') return isResetValue(node.argument);
  return truthOf(node) !== undefined || (!!node && /^(NaN|Infinity)$/.test(lastName(node) ?? ''));
}

/** The whole comparison that a condition was read from. */
export function testAround({ kind, left }: Condition): Site {
  const { parent } = withWrappers(left.node);
  return kind !== 'truthy' && parent?.type === 'BinaryExpression' ? { ...left, node: parent } : left;
}

export function isBooleanLiteral(node: Node | undefined): boolean {
  return node?.type === 'Literal' && typeof node.value === 'boolean';
}
