// Setters that assign a comparison to a dirty flag, and so lower it while an earlier change is still pending.
import { comparedBy } from '../../flow/sites/comparisons.js';
import { isResultUnused } from '../../flow/sites/consumers.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { callAt, formOf, isSameValue } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testsOf, type Condition } from '../../flow/guards.js';
import { conditionsWhen, truthOf } from '../../flow/memos/tests.js';
import { isExact, overlaps, ownerOf, samePlace } from '../../flow/places.js';
import { wholeTraceOf } from '../../flow/sites/read-uses.js';
import { precedes } from '../../flow/sites/order.js';
import { placeRead } from '../../flow/stores.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { isInOwnLiteral, usageOf } from '../../flow/fields/usage.js';
import { constantOf, isPlace, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { PENDING_WORK_FLAG } from '../../knowledge/caching.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor, Method } from '../../model/members.js';

/** Whether a method is a setter by its name, as `setSize` is. Any other may recompute its flag for each frame. */
export function isSetterMethod({ member }: Method): boolean {
  return /^[#_]?set[A-Z]/.test(member.name);
}

export function forgetfulWritesOf(setter: Implemented<Accessor | Method>): Write[] {
  const summary = summaryOf(setter);
  // A helper that is given nothing cannot compare the new value with the old one.
  if (!summary.trace.writes.some((write) => comparisonsLowering(write).length > 0)) return [];
  const trace = wholeTraceOf(summary);
  return trace.writes.filter(
    (write) =>
      lowersIfUnchanged(write, trace) && isPendingFlag(write) && !mayBeSetter(write) && !looksAtFlag(write, trace),
  );
}

/** The pairs of values that some conditions need to be the same, or to differ. */
function comparisonsIn(conditions: readonly Condition[], areSame: boolean): Site[][] {
  return conditions.flatMap((condition) => {
    const operands = condition.holds === areSame ? comparedBy(condition) : undefined;
    return operands?.length === 2 && !operands.some(constantOf) ? [operands] : [];
  });
}

/** The pairs that are the same when a write lowers its flag: in `dirty = a !== b`, `a === b ? false : true` or an `else`. */
function comparisonsLowering({ operation, value, place, frame, guard }: Write): Site[][] {
  if (operation !== '=' || !value || !ownerOf(place) || !isExact(place) || accessorBetween(frame)) return [];
  const form = formOf(value);
  if (constantOf(value)) {
    // A helper that always lowers the flag is called to do just that.
    const isChosenHere = form.frame === frame && guard?.frame === frame;
    return isChosenHere && truthOf(value) === false ? comparisonsIn(conditionsOf(guard), true) : [];
  }
  if (form.kind !== 'operation' && form.kind !== 'call') return [];
  const [test, ...arms] = form.kind === 'operation' && form.operator === '?:' ? form.operands : [];
  if (!test) return comparisonsIn(conditionsWhen(value, false), true);
  const [whenTrue, whenFalse] = arms.map(truthOf);
  return whenTrue !== undefined && whenFalse === !whenTrue ? comparisonsIn(conditionsWhen(test, whenFalse), true) : [];
}

/** Whether a flag goes down when what the setter stores is what was there. A comparison with a baseline is sound. */
function lowersIfUnchanged(write: Write, trace: Trace): boolean {
  return comparisonsLowering(write).some((operands) => {
    // Two pieces of state are the new value and a saved one.
    const [old, another] = operands.filter((each) => valuesOf(each).filter(isPlace).some(ownerOf));
    if (!old || another) return false;
    // As in `this._side = side; if (this._side === Side.LEFT) this.isRight = false`, which tests the new value.
    const read = formOf(old);
    const place = read.kind === 'member' ? placeRead(read) : undefined;
    const isStored = (store: Write): boolean =>
      !!place && samePlace(store.place, place) && isExact(place) && precedes(store, read);
    return !trace.writes.some(isStored) && isReplaced(old, write, trace);
  });
}

function isReplaced(old: Site, flag: Write, { writes, calls }: Trace): boolean {
  const place = placeRead(old);
  if (!place) return false;
  // As in `this[key] = value`.
  if (!isExact(place)) return writes.some((write) => isSameValue(write.place, place));
  if (writes.some((write) => write !== flag && isExact(write.place) && overlaps(write.place, place))) return true;
  // As in `this.#colour.copy(value)`.
  return calls.filter(isResultUnused).some((call) => {
    const receiver = callAt(call)?.receiver;
    return !!receiver && isSameValue(receiver, place);
  });
}

/** As in `this.texture.needsUpdate = changed`: an object that another class makes may ignore `false`. */
function mayBeSetter({ place, frame }: Write): boolean {
  const isOwn = place.path.length === (frame.held?.place.path.length ?? 0) + 1;
  return !isOwn && !isInOwnLiteral(place);
}

/** A flag that is named for pending work, or that other code raises and lowers. */
function isPendingFlag({ place }: Write): boolean {
  const name = place.path.at(-1) ?? '';
  if (PENDING_WORK_FLAG.test(name)) return true;
  const truths = usageOf(place)?.assignments.map(({ value }) => truthOf(value)) ?? [];
  return truths.includes(false) && (truths.includes(true) || /changed|modified|pending/i.test(name));
}

/** As in `dirty = dirty || …`, `if (!dirty) dirty = …`, or a setter that acts on the flag at once. */
function looksAtFlag(write: Write, { writes, calls, notifications }: Trace): boolean {
  const tests = testsOf([...new Set([...writes, ...calls, ...notifications].flatMap(guardsOf))]);
  const { places } = dependenciesOf(...tests, write.value ?? write);
  if (places.some((used) => isExact(used) && samePlace(used, write.place))) return true;
  // Behind a guard that says the value differs, the comparison is always true.
  return guardsOf(write).some((guard) => comparisonsIn(conditionsOf(guard), false).length > 0);
}
