import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_ALIAS_DEPTH, MAX_CONDITIONS } from '../knowledge/limits.js';
import { lastName, unwrap, type Node } from '../model/ast.js';
import { append, memo } from '../memo.js';
import { aliasedBy } from './bindings.js';
import { dependenciesOf, type Dependencies } from './dependencies.js';
import { enterAccessor, type Frame, type Site } from './frames.js';
import { lowered, returnedValue, type Branch } from './effects.js';
import { calleeOf, constantOf, memberAt } from './values.js';

/** A branch in one call. Its parents go on through the calls that led to it. */
export interface Guard {
  readonly branch: Branch;
  readonly frame: Frame;
  readonly parent: Guard | undefined;
  /** The arguments of this call rule the branch out. */
  readonly isDead: boolean;
}

/** Something that happens while an accessor runs. */
export interface Event extends Site {
  readonly guard: Guard | undefined;
  /** Its position in the order of execution. */
  readonly order: number;
}

export function guardsOf({ guard }: { readonly guard: Guard | undefined }): Guard[] {
  const guards: Guard[] = [];
  for (let at = guard; at; at = at.parent) guards.push(at);
  return guards;
}

/** The expressions that guards test. */
export function testsOf(guards: readonly Guard[]): Site[] {
  return guards.flatMap(({ branch: { test }, frame }) => (test ? { node: test, frame } : []));
}

export function isUnder({ guard }: { readonly guard: Guard | undefined }, ancestor: Guard | undefined): boolean {
  let at = guard;
  while (at && at !== ancestor) at = at.parent;
  return at === ancestor;
}

/** The innermost guard that is more than the trace of an early exit. */
export function firmGuardOf({ guard }: Event): Guard | undefined {
  while (guard?.branch.isWeak) guard = guard.parent;
  return guard;
}

export function areOpposite(a: Guard, b: Guard): boolean {
  const [first, second] = [a.branch, b.branch];
  return (
    a.frame === b.frame && first.fork === second.fork && first.arm !== second.arm && !first.isWeak && !second.isWeak
  );
}

/** Whether one run can pass through `first` and later through `second`. */
export function mayPrecede(first: Event, second: Event): boolean {
  if (first.order >= second.order) return false;
  const later = guardsOf(second);
  const shared = new Set(later);
  for (let at = first.guard; at && !shared.has(at); at = at.parent) {
    const guard = at;
    const { exits } = guard.branch;
    if (exits === 'throw' || (exits === 'return' && runsWithin(second.frame, guard.frame))) return false;
    if (later.some((other) => areOpposite(guard, other))) return false;
  }
  return true;
}

function runsWithin(inner: Frame, outer: Frame): boolean {
  let at: Frame | undefined = inner;
  while (at && at !== outer) at = at.call?.frame;
  return at === outer;
}

/** Whether every run that gets under a guard meets one of these events, on whichever arm of the forks below it. */
export function isUnavoidable(events: readonly Event[], under?: Guard): boolean {
  const around = new Set(guardsOf({ guard: under }));
  const covered = new Set(events.map(({ guard }) => guard));
  // Two opposite arms cover the code that they fork from. The set grows while it is gone through.
  const arms = new Map<Node, Guard[]>();
  for (const guard of covered) {
    if (!guard || around.has(guard)) return true;
    const isTwoWay = guard.branch.fork.type !== 'SwitchStatement';
    if (isTwoWay && arms.get(guard.branch.fork)?.some((other) => areOpposite(guard, other))) covered.add(guard.parent);
    append(arms, guard.branch.fork, guard);
  }
  return false;
}

/** One comparison that a guard's test consists of, and the outcome that lets the guarded code run. */
export interface Condition {
  readonly kind: 'truthy' | 'equal' | 'ordered';
  readonly holds: boolean;
  readonly left: Site;
  readonly right?: Site;
  /** The guarded code runs whenever this holds, whatever the other conditions say. */
  readonly suffices?: boolean;
  /** The guarded code never runs unless this holds. */
  readonly isRequired?: boolean;
}

const COUNT_TESTS: Partial<Record<string, boolean>> = { '>0': true, '>=1': true, '<1': false, '<=0': false };

/** Takes a test apart, through `!`, `&&`, `||`, local variables and one-line helpers. */
export const conditionsOf = memo(({ branch, frame }: Guard): readonly Condition[] => {
  const { test, holds, against } = branch;
  if (!test) return [];
  const left = { node: test, frame };
  if (typeof against !== 'string') return [{ kind: 'equal', holds, left, right: { node: against, frame } }];
  const isFirm = against === 'truthy' && !branch.isWeak;
  // Being nullish differs from being falsy only for values that no cache tests for.
  const pending: [Site, boolean, boolean, boolean][] = [[left, against === 'nullish' ? !holds : holds, isFirm, isFirm]];
  const conditions: Condition[] = [];
  for (let budget = MAX_CONDITIONS, next = pending.pop(); next && budget > 0; next = pending.pop(), budget--) {
    const [ref, outcome, suffices, isRequired] = next;
    const node = unwrap(ref.node);
    const at = (child: Node): Site => ({ node: child, frame: ref.frame });
    const meaning = expansionOf(at(node));
    if (meaning) pending.push([meaning, outcome, suffices, isRequired]);
    else if (node.type === 'UnaryExpression' && node.operator === '!')
      pending.push([at(node.argument), !outcome, suffices, isRequired]);
    else if (node.type === 'LogicalExpression') {
      const isEither = suffices && node.operator === (outcome ? '||' : '&&');
      const isBoth = isRequired && node.operator === (outcome ? '&&' : '||');
      pending.push([at(node.right), outcome, isEither, isBoth], [at(node.left), outcome, isEither, isBoth]);
    } else {
      const compared = node.type === 'BinaryExpression' ? comparison(node, ref.frame, outcome) : undefined;
      conditions.push({ ...(compared ?? { kind: 'truthy', holds: outcome, left: at(node) }), suffices, isRequired });
    }
  }
  return conditions;
});

/** The conditions that all have to hold for an event to happen. */
export function requirementsOf(event: Pick<Event, 'guard'>): Condition[] {
  return guardsOf(event)
    .flatMap(conditionsOf)
    .filter(({ isRequired }) => isRequired);
}

function comparison(node: TSESTree.BinaryExpression, frame: Frame, holds: boolean): Condition | undefined {
  const [left, right] = [
    { node: node.left, frame },
    { node: node.right, frame },
  ];
  const { operator } = node;
  if (/^[!=]==?$/.test(operator)) return { kind: 'equal', holds: holds === operator.startsWith('='), left, right };
  if (!/^[<>]=?$/.test(operator)) return undefined;
  // `size > 0` and its kin ask whether there is anything at all.
  const isCount = /^(length|size)$/.test(lastName(node.left) ?? '');
  const asksForAny = isCount ? COUNT_TESTS[`${operator}${constantOf(right)?.value}`] : undefined;
  return asksForAny === undefined
    ? { kind: 'ordered', holds, left, right }
    : { kind: 'truthy', holds: holds === asksForAny, left };
}

/** The one expression that a local variable, a parameter, an own getter or a helper stands for. */
function expansionOf({ node, frame }: Site): Site | undefined {
  if (node.type === 'Identifier') return aliasedBy(node, frame);
  const found = node.type === 'MemberExpression' ? memberAt(node, frame) : undefined;
  const callee = found
    ? enterAccessor(found.self, found.member.getter, { node, frame }, [])
    : node.type === 'CallExpression' && calleeOf(node, frame);
  if (!callee) return undefined;
  const [step, another] = lowered(frame.source, callee.fn).returns;
  const value = step && !another ? returnedValue(step) : undefined;
  return value && { node: value, frame: callee };
}

export function operandsOf({ left, right }: Condition): Site[] {
  return right ? [left, right] : [left];
}

export const testedBy = memo((condition: Condition): Dependencies => dependenciesOf(...operandsOf(condition)));

/** Whether constants, such as a flag passed to a helper, keep a branch from running. */
export function isRuledOut({ test, holds, against, isWeak, fork }: Branch, frame: Frame): boolean {
  if (!test || isWeak || typeof frame.arguments === 'string' || frame.fn.params.length === 0) return false;
  if (fork.type === 'WhileStatement' || fork.type === 'ForStatement') return false;
  const outcome = outcomeOf(test, frame, against, 0);
  return outcome !== undefined && outcome !== holds;
}

function outcomeOf(test: Node, frame: Frame, against: Branch['against'], depth: number): boolean | undefined {
  const node = unwrap(test);
  const constant = (operand: Node): { value: unknown } | undefined =>
    operand.type === 'Identifier' ||
    operand.type === 'Literal' ||
    (operand.type === 'MemberExpression' && operand.object.type === 'Identifier')
      ? constantOf({ node: operand, frame })
      : undefined;
  if (against !== 'truthy') {
    const left = constant(node);
    if (against === 'nullish') return left && (left.value ?? null) === null;
    const right = left && constant(against);
    return right && left.value === right.value;
  }
  if (depth > MAX_ALIAS_DEPTH) return undefined;
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = outcomeOf(node.argument, frame, against, depth + 1);
    return inner === undefined ? undefined : !inner;
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const decisive = node.operator === '||';
    const sides = [node.left, node.right].map((side) => outcomeOf(side, frame, against, depth + 1));
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '!==')) {
    const isEqual = outcomeOf(node.left, frame, node.right, depth + 1);
    return isEqual === undefined ? undefined : isEqual === (node.operator === '===');
  }
  const value = constant(node);
  return value && Boolean(value.value);
}
