// Branches of a setter that lead the wrong way.
import { presenceIn } from '../../flow/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { areOpposite, conditionsOf, guardsOf, operandsOf, requirementsOf, testedBy } from '../../flow/guards.js';
import type { Condition, Guard } from '../../flow/guards.js';
import { placeRead, plainStoresOf, type Store } from '../../flow/stores.js';
import { isInput, overlaps, samePlace } from '../../flow/places.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { unwrap, walk, withWrappers } from '../../model/ast.js';
import type { GuardFault } from './guard-fault.js';

export function branchFaultsOf(trace: Trace): GuardFault[] {
  const stores = plainStoresOf(trace).filter(({ guard, frame }) => guard && !accessorBetween(frame));
  const faults = stores.flatMap((store) => invertedGuardOf(store, trace) ?? undoingElseOf(store, stores) ?? []);
  return [...faults, ...constantTestsOf(trace)];
}

function isPlaceOf(store: Store, ref: Site): boolean {
  const read = placeRead(ref);
  return read !== undefined && samePlace(read, store.place);
}

/** As in `if (value !== this._size) return`, before the only store. */
function invertedGuardOf(store: Store, { writes }: Trace): GuardFault | undefined {
  const test = requirementsOf(store).find((condition) => {
    const operands = condition.kind === 'equal' && condition.holds ? operandsOf(condition) : [];
    return operands.some(isGivenValue) && operands.some((operand) => isPlaceOf(store, operand));
  });
  if (!test || !isGivenValue(store.value)) return undefined;
  if (writes.some((write) => write !== store && overlaps(write.place, store.place))) return undefined;
  const node = withWrappers(test.left.node).parent ?? test.left.node;
  return { kind: 'invertedGuard', at: { node, frame: test.left.frame }, subject: store.place };
}

/** As in `if (on && !this._helper) create(); else if (this._helper) remove()`, where a second `true` removes it. */
function undoingElseOf(store: Store, stores: readonly Store[]): GuardFault | undefined {
  const isFilled = fills(store);
  const asksForWork = (condition: Condition): boolean => {
    const presence = presenceIn(condition);
    return presence?.isPresent === !isFilled && isPlaceOf(store, presence.of);
  };
  for (const guard of guardsOf(store)) {
    const conditions = conditionsOf(guard).filter(({ isRequired }) => isRequired);
    const given = conditions.find((condition) => isGivenValue(presenceIn(condition)?.of));
    if (!given || !conditions.some(asksForWork)) continue;
    const undoing = stores.find(
      (other) => samePlace(other.place, store.place) && fills(other) !== isFilled && followsFrom(other, guard),
    );
    if (!undoing || isGivenValue(undoing.value)) continue;
    const own = undoing.guard?.branch.fork === guard.branch.fork ? undefined : undoing.guard;
    const { branch, frame } = own?.frame === guard.frame ? own : guard;
    const at = { node: branch.test ?? branch.fork, frame };
    return { kind: 'elseUndoes', at, subject: store.place, lacks: branch === guard.branch ? undefined : given };
  }
  return undefined;
}

function fills({ value }: Store): boolean {
  const constant = constantOf(value);
  return !constant || Boolean(constant.value);
}

/** Whether a store lies in the other arm of a guard, and no further test looks at the setter's value. */
function followsFrom(store: Store, guard: Guard): boolean {
  const guards = guardsOf(store);
  const opposite = guards.find((each) => areOpposite(each, guard));
  if (!opposite) return false;
  const others = guards.filter((each) => each !== opposite).flatMap(conditionsOf);
  return !others.some((condition) => testedBy(condition).places.some(isInput));
}

/** As in `typeof (value === 'undefined') ? 1 : value`: the name of a type is never empty. */
function constantTestsOf({ root }: Trace): GuardFault[] {
  const { source, fn } = root;
  if (!/typeof\s*\(/.test(source.code.getText(fn))) return [];
  const faults: GuardFault[] = [];
  walk(fn.body, source.code.visitorKeys, (node) => {
    const test = node.type === 'IfStatement' || node.type === 'ConditionalExpression' ? unwrap(node.test) : undefined;
    if (test?.type !== 'UnaryExpression' || test.operator !== 'typeof') return;
    const at = { node: test, frame: root };
    faults.push({ kind: 'alwaysTrue', at, subject: at });
  });
  return faults;
}
