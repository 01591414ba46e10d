// Setters that assign a comparison to a dirty flag, and so lower it while an earlier change is still pending.
import { PENDING_WORK_FLAG } from '../../knowledge/caching.js';
import { unwrap } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor, Method } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { comparedBy, sameText } from '../../flow/comparisons.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween, type Ref } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testsOf } from '../../flow/guards.js';
import { covers, isExact, ownerOf, samePlace } from '../../flow/places.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { usageOf } from './assignments.js';
import { solePlaceOf, truthOf } from './shapes.js';

export function forgetfulWritesOf(setter: Implemented<Accessor | Method>): Write[] {
  const trace = traceOf(setter);
  if (trace.writes.length < 2) return [];
  const found = trace.writes.filter((write) => {
    const { operation, value, place, frame } = write;
    if (operation !== '=' || !value || !ownerOf(place) || !isExact(place) || accessorBetween(frame)) return false;
    return comparesOldWithNew(write, value, trace) && isPendingFlag(write) && !looksAtFlag(write, value, trace);
  });
  return uniqueBy(found, ({ node }) => node);
}

/** Whether a value says that what the setter stores differs from what was there. A comparison with a baseline does not. */
function comparesOldWithNew(write: Write, value: Ref, { writes }: Trace): boolean {
  const stores = writes.filter(
    (each) => (each !== write && each.value && !samePlace(each.place, write.place)) || !isExact(each.place),
  );
  if (stores.length === 0 || constantOf(value) || unwrap(value.node).type === 'MemberExpression') return false;
  const branch = {
    fork: value.node,
    arm: 1,
    test: value.node,
    holds: true,
    against: 'truthy',
    isWeak: false,
    parent: undefined,
  } as const;
  return conditionsOf({ branch, frame: value.frame, parent: undefined, isDead: false }).some((condition) => {
    const [a, b] = condition.holds ? [] : (comparedBy(condition) ?? []);
    if (!a || !b || constantOf(a) || constantOf(b)) return false;
    const isReplaced = (old: Ref): boolean => {
      const place = solePlaceOf(old);
      return (
        !!place &&
        stores.some((store) =>
          isExact(place) ? covers(store.place, place) || covers(place, store.place) : sameText(store.place, old),
        )
      );
    };
    // Both sides are stored where the setter compares its new state with a saved one.
    const isOwnState = (operand: Ref): boolean => ownerOf(solePlaceOf(operand) ?? { root: '', path: [] }) !== undefined;
    return (isReplaced(a) && !isOwnState(b)) || (isReplaced(b) && !isOwnState(a));
  });
}

/** A flag that is named for pending work, or that other code raises and lowers. */
function isPendingFlag({ place }: Write): boolean {
  const name = place.path.at(-1) ?? '';
  if (PENDING_WORK_FLAG.test(name)) return true;
  const truths = usageOf(place)?.assignments.map(({ value }) => truthOf(value)) ?? [];
  return truths.includes(false) && (truths.includes(true) || /changed|modified|pending/i.test(name));
}

/** As in `dirty = dirty || …`, `if (!dirty) dirty = …`, or a setter that acts on the flag at once. */
function looksAtFlag(write: Write, value: Ref, { writes, calls, notifications }: Trace): boolean {
  const guards = new Set([...writes, ...calls, ...notifications].flatMap(guardsOf));
  if (dependenciesOf(value, ...testsOf([...guards])).places.some((used) => samePlace(used, write.place))) return true;
  // Behind a guard that says the value differs, the comparison is always true.
  const isCompared = (guard: ReturnType<typeof guardsOf>[number]): boolean =>
    conditionsOf(guard).some(
      ({ kind, holds, left, right }) =>
        kind === 'equal' && !holds && !!right && !constantOf(right) && !constantOf(left),
    );
  return guardsOf(write).some(isCompared) && unwrap(value.node).type === 'BinaryExpression';
}
