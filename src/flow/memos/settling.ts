import { DIRTY_FLAG } from '../../knowledge/caching.js';
import { lastName, unwrap } from '../../model/ast.js';
import { isSameValue } from '../forms.js';
import type { Constant } from '../constants.js';
import { membershipTest } from '../dependencies.js';
import type { Site } from '../frames.js';
import { operandsOf, testedBy, type Condition } from '../guards.js';
import { covers, overlaps, samePlace, type Place } from '../places.js';
import { constantOf, isNullish, isPlace, valuesOf } from '../values.js';
import { buildsOnItself, containerOf, empties, type Write } from '../writes.js';

/**
 * Whether a write makes a condition come out the other way next time. `certainly` also says that the write changes
 * nothing when the condition did not hold.
 */
export type Settles = 'certainly' | 'plausibly' | 'no';

/** Whether a write changes some of the state that a condition looks at. */
export function touches(write: Write, condition: Condition): boolean {
  const changed = containerOf(write) ?? write.place;
  return testedBy(condition).places.some((place) => overlaps(place, changed));
}

/** Judges a write that touches the condition. */
export function settles(write: Write, condition: Condition): Settles {
  const outcome = outcomeAfter(write, condition);
  if (outcome !== undefined) return outcome === condition.holds ? 'no' : 'certainly';

  if (clearsTestedBits(write, condition)) return 'certainly';

  const operands = operandsOf(condition);
  const subject = operands.find((operand) => isAffected(operand, write));
  if (!subject) {
    if (operands.every((operand) => placesOf(operand).length > 0 || constantOf(operand))) return 'no';
    // The test looks at the state through something else, such as `defined(x)` or `flags & DIRTY`.
    const isCounting = condition.kind === 'ordered' || operands.some(isArithmetic);
    return write.how === 'take' || write.how === 'flip' || (isCounting && accumulates(write)) ? 'no' : 'plausibly';
  }
  if (condition.kind === 'ordered') return accumulates(write) ? 'no' : 'plausibly';
  const other = operands.find((operand) => operand !== subject);
  if (!other) return settlesTruth(write, condition.holds);
  // A count that is compared with 0 is tested for being empty.
  if (constantOf(other)?.value === 0 && write.how !== 'assign') return settlesTruth(write, !condition.holds);
  return settlesEquality(write, condition.holds, other);
}

/** As in `flags &= ~BOUNDS`, after a test of `flags & BOUNDS`. */
function clearsTestedBits({ operation, value }: Write, { kind, holds, left, right }: Condition): boolean {
  const [mask, test] = [value && unwrap(value.node), unwrap(left.node)];
  if (operation !== '&=' || !value || mask?.type !== 'UnaryExpression' || mask.operator !== '~') return false;
  if (test.type !== 'BinaryExpression' || test.operator !== '&') return false;
  const asksIfSet = kind === 'truthy' ? holds : kind === 'equal' && !holds && right && constantOf(right)?.value === 0;
  const [cleared, tested] = [
    { node: mask.argument, frame: value.frame },
    { node: test.right, frame: left.frame },
  ];
  const [a, b] = [constantOf(cleared), constantOf(tested)];
  return asksIfSet === true && (a && b ? a.value === b.value : isSameValue(cleared, tested));
}

/** Whether a write leaves true a condition that is enough by itself to pass the guard. */
export function keepsOpen(write: Write, conditions: readonly Condition[]): boolean {
  return conditions.some((each) => each.suffices && touches(write, each) && outcomeAfter(write, each) === each.holds);
}

/** The result of a test of one place, if the write puts a constant there. */
function outcomeAfter(write: Write, { kind, left, right }: Condition): boolean | undefined {
  const isStore = write.how === 'assign' && write.operation !== 'unpack';
  const stored = write.how === 'delete' ? { value: undefined } : isStore && write.value && constantOf(write.value);
  if (!stored) return undefined;
  const evaluate = ({ node, frame }: Site): Pick<Constant, 'value'> | undefined => {
    const inner = unwrap(node);
    const isTypeof = inner.type === 'UnaryExpression' && inner.operator === 'typeof';
    const [value, another] = valuesOf({ node: isTypeof ? inner.argument : inner, frame });
    if (value?.kind === 'place' && !another && samePlace(value, write.place))
      return isTypeof ? { value: typeof stored.value } : stored;
    return constantOf({ node, frame });
  };
  const [a, b] = [evaluate(left), right && evaluate(right)];
  if (kind === 'truthy') return a && Boolean(a.value);
  const operator = left.node.parent?.type === 'BinaryExpression' ? left.node.parent.operator : '===';
  if (!a || !b) return undefined;
  if (kind === 'equal') return operator.length === 3 ? a.value === b.value : (a.value ?? null) === (b.value ?? null);
  const [x, y] = [Number(a.value), Number(b.value)];
  return (operator.startsWith('<') ? x < y : x > y) || (operator.endsWith('=') && x === y);
}

/** Whether the write takes what was `truthy`, or what was not, to the other side. */
function settlesTruth(write: Write, truthy: boolean): Settles {
  const { how, value, place, operation } = write;
  if (how === 'delete' || how === 'remove' || empties(write)) return truthy ? 'certainly' : 'no';
  if (!truthy) return how === 'take' || how === 'flip' || how === 'rearrange' ? 'no' : 'plausibly';
  if (how !== 'assign' || !value) return 'no';
  const isFlag = DIRTY_FLAG.test(place.path.at(-1) ?? '') && !buildsOnItself(write);
  return isFlag || operation === 'unpack' || valuesOf(value).every(isEmptyCollection) ? 'plausibly' : 'no';
}

function settlesEquality(write: Write, isEqual: boolean, other: Site): Settles {
  const { how, value } = write;
  if (how === 'delete' || how === 'remove' || empties(write)) {
    const expected = constantOf(other);
    return !isEqual && expected && !expected.value ? 'certainly' : 'no';
  }
  if (accumulates(write)) return isEqual && how !== 'take' && how !== 'flip' ? 'plausibly' : 'no';
  const isCompared = value !== undefined && isSameValue(value, other);
  if (isEqual) return isCompared ? 'no' : 'plausibly';
  // Storing something new leaves it as different from `null` as it was.
  if (isNullish(other)) return 'no';
  return isCompared ? 'certainly' : 'plausibly';
}

function accumulates(write: Write): boolean {
  return write.how === 'append' || write.how === 'take' || write.how === 'flip' || buildsOnItself(write);
}

/** The places that an operand is, as opposed to those that it is worked out from. */
function placesOf(operand: Site): Place[] {
  const entries = membershipTest({ node: unwrap(operand.node), frame: operand.frame });
  return entries.length > 0 ? entries : valuesOf(operand).filter(isPlace);
}

function isAffected(operand: Site, write: Write): boolean {
  const container = containerOf(write);
  return placesOf(operand).some((tested) => {
    if (!container) return covers(write.place, tested);
    const isWhole = empties(write) || /^(length|size)$/.test(tested.path.at(-1) ?? '');
    // An in-place change alters what is inside its receiver, never which object that is.
    return covers(isWhole ? container : write.place, tested) && !samePlace(container, tested);
  });
}

function isArithmetic({ node }: Site): boolean {
  return node.type === 'UpdateExpression' || (node.type === 'BinaryExpression' && /^[-+*/%]$/.test(node.operator));
}

function isEmptyCollection({ node }: Site): boolean {
  if (node.type === 'ArrayExpression') return node.elements.length === 0;
  return (
    node.type === 'NewExpression' && node.arguments.length === 0 && /^(Map|Set)$/.test(lastName(node.callee) ?? '')
  );
}
