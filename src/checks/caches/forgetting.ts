// Setters that assign a comparison to a dirty flag, and so lower it while an earlier change is still pending.
import { PENDING_WORK_FLAG } from '../../knowledge/caching.js';
import { isDiscarded, receiverOf, unwrap } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor, Method } from '../../model/members.js';
import { definitionOf } from '../../model/source.js';
import { uniqueBy } from '../../memo.js';
import { comparedBy, sameText } from '../../flow/comparisons.js';
import { dependenciesOf, isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testsOf, type Guard } from '../../flow/guards.js';
import { initialValueOf } from '../../flow/initial.js';
import { precedes } from '../../flow/order.js';
import { isExact, overlaps, ownerOf, samePlace } from '../../flow/places.js';
import { lowered, type Branch, type Effect } from '../../flow/effects.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { constantOf, isPlace, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { usageOf } from './assignments.js';
import { solePlaceOf, truthOf } from './shapes.js';

const COMPARISON = /[!=]=|equal/i;

/** Whether a method such as `setSize` may be a setter that compares. Any other may recompute its flag for each frame. */
export function isComparingSetter({ member, fn }: Implemented<Method>): boolean {
  if (!/^[#_]?set[A-Z]/.test(member.name)) return false;
  const { source } = member.owner;
  const text = source.code.getText(fn);
  if (!COMPARISON.test(text)) return false;
  // Most comparisons only choose a branch. To lower a flag, one has to be a value, or choose a `false`.
  const isInValue = ({ action }: Effect): boolean => {
    const values = action.kind === 'write' ? [action.value] : 'arguments' in action.node ? action.node.arguments : [];
    return values.some((value) => value && COMPARISON.test(source.code.getText(definitionOf(source, value))));
  };
  return /=\s*(false|0|!1)\b/.test(text) || lowered(source, fn).steps.some(isInValue);
}

export function forgetfulWritesOf(setter: Implemented<Accessor | Method>): Write[] {
  const trace = traceOf(setter);
  const found = trace.writes.filter((write) => {
    const { operation, value, place, frame } = write;
    if (operation !== '=' || !value || !ownerOf(place) || !isExact(place) || accessorBetween(frame)) return false;
    // Most writes store the value itself.
    if (isGivenValue(value)) return false;
    return (
      lowersIfUnchanged(write, value, trace) &&
      isPendingFlag(write) &&
      !mayBeSetter(write) &&
      !looksAtFlag(write, value, trace)
    );
  });
  return uniqueBy(found, ({ node }) => node);
}

/** The pairs of values that a guard compares, where it lets code run if they are the same, or if they differ. */
function comparisonsIn(guard: Guard, areSame: boolean): Site[][] {
  return conditionsOf(guard).flatMap((condition) => {
    const operands = condition.holds === areSame ? comparedBy(condition) : undefined;
    return operands?.length === 2 && !operands.some(constantOf) ? [operands] : [];
  });
}

/** An expression, as if it were the test of an `if`, on the side where it has this outcome. */
function asGuard({ node, frame }: Site, holds: boolean): Guard {
  const branch: Branch = { fork: node, arm: 0, test: node, holds, against: 'truthy', isWeak: false, parent: undefined };
  return { branch, frame, parent: undefined, isDead: false };
}

/** What holds when a write lowers its flag: in `dirty = a !== b`, `dirty = a === b ? false : true`, or an `else`. */
function loweringGuardOf(write: Write, value: Site): Guard | undefined {
  const node = unwrap(value.node);
  // A helper that always lowers the flag is called to do just that.
  if (constantOf(value)) return truthOf(node) === false && write.guard?.frame === write.frame ? write.guard : undefined;
  if (node.type !== 'ConditionalExpression')
    return node.type === 'MemberExpression' ? undefined : asGuard(value, false);
  const [whenTrue, whenFalse] = [truthOf(node.consequent), truthOf(node.alternate)];
  if (whenTrue === undefined || whenFalse !== !whenTrue) return undefined;
  return asGuard({ node: node.test, frame: value.frame }, whenFalse);
}

/** Whether a flag goes down when what the setter stores is what was there. A comparison with a baseline is sound. */
function lowersIfUnchanged(write: Write, value: Site, trace: Trace): boolean {
  const guard = loweringGuardOf(write, value);
  return (guard ? comparisonsIn(guard, true) : []).some((operands) => {
    // Two pieces of state are the new value and a saved one.
    const [old, another] = operands.filter((each) => valuesOf(each).filter(isPlace).some(ownerOf));
    if (!old || another) return false;
    // As in `this._side = side; if (this._side === Side.LEFT) this.isRight = false`, which tests the new value.
    const place = unwrap(old.node).type === 'MemberExpression' ? solePlaceOf(old) : undefined;
    const isStored = (store: Write): boolean =>
      !!place && samePlace(store.place, place) && isExact(place) && precedes(store, old);
    return !trace.writes.some(isStored) && isReplaced(old, write, trace);
  });
}

function isReplaced(old: Site, flag: Write, { writes, calls }: Trace): boolean {
  const place = solePlaceOf(old);
  if (!place) return false;
  // As in `this[key] = value`.
  if (!isExact(place)) return writes.some((write) => sameText(write.place, place));
  if (writes.some((write) => write !== flag && isExact(write.place) && overlaps(write.place, place))) return true;
  // As in `this.#colour.copy(value)`.
  return calls.some(({ node, frame }) => {
    const receiver = node.type === 'CallExpression' && isDiscarded(node) ? receiverOf(node) : undefined;
    return !!receiver && sameText({ node: receiver, frame }, place);
  });
}

/** As in `this.texture.needsUpdate = changed`: an object that another class makes may ignore `false`. */
function mayBeSetter({ place, frame }: Write): boolean {
  const isOwn = place.path.length === (frame.held?.place.path.length ?? 0) + 1;
  if (isOwn) return false;
  return initialValueOf({ root: place.root, path: place.path.slice(0, -1) })?.type !== 'ObjectExpression';
}

/** A flag that is named for pending work, or that other code raises and lowers. */
function isPendingFlag({ place }: Write): boolean {
  const name = place.path.at(-1) ?? '';
  if (PENDING_WORK_FLAG.test(name)) return true;
  const truths = usageOf(place)?.assignments.map(({ value }) => truthOf(value)) ?? [];
  return truths.includes(false) && (truths.includes(true) || /changed|modified|pending/i.test(name));
}

/** As in `dirty = dirty || …`, `if (!dirty) dirty = …`, or a setter that acts on the flag at once. */
function looksAtFlag(write: Write, value: Site, { writes, calls, notifications }: Trace): boolean {
  const guards = new Set([...writes, ...calls, ...notifications].flatMap(guardsOf));
  if (
    dependenciesOf(value, ...testsOf([...guards])).places.some((used) => isExact(used) && samePlace(used, write.place))
  )
    return true;
  // Behind a guard that says the value differs, the comparison is always true.
  return guardsOf(write).some((guard) => comparisonsIn(guard, false).length > 0);
}
