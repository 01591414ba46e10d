// A setter that takes its field for the old value, when it already holds the new one.
import { comparedBy, comparedByCall } from '../../flow/sites/comparisons.js';
import { usesInput } from '../../flow/dependencies.js';
import { namedValuesOf, operationAt, operationsOf } from '../../flow/sites/expressions.js';
import { formOf, isSameSite, partsOf } from '../../flow/forms.js';
import { accessorBetween, type Frame, type Site } from '../../flow/frames.js';
import { requirementsOf, type Condition, type Event } from '../../flow/guards.js';
import { invocationsOf, type Invocation } from '../../flow/sites/invocations.js';
import { eventAt } from '../../flow/sites/order.js';
import { distanceOf, isOwnCode, ownFramesOf } from '../../flow/sites/own-code.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import { excludes, probesOf } from '../../flow/sites/probes.js';
import { placeRead, storeSeenBy, storeTraceOf, type PlainStore } from '../../flow/stores.js';
import type { Question } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { ownerBehind, valuesOf } from '../../flow/values.js';
import { OLD_VALUE, propertyNamesFor } from '../../knowledge/conventions.js';
import { EMITTING_METHODS } from '../../knowledge/platform.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import type { Implemented } from '../../model/file.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import type { GuardFault } from './guard-fault.js';

const CALLING_BACK = /^(next|call|apply|notify.*|on\p{Lu}.*)$/u;

const COMPARING = /^([!=]==?|[<>]=?|-)$/;
const REPORTING = /chang|emit|fire|notify|trigger/i;

/** An expression that gives what the setter has just stored. */
interface ReadBack {
  readonly subject: Site;
  readonly read: Event;
  readonly store: PlainStore;
}

type LateRead = GuardFault & ReadBack;

export function lateReadsOf(setter: Implemented<Accessor>): GuardFault[] {
  const trace = storeTraceOf(setter);
  // Helpers further off serve other callers too, for whom the same test makes sense.
  const frames = [...trace.frames.keys()].filter((frame) => distanceOf({ frame }) <= 1 && !isOtherProperty(frame));
  const faults = [
    ...namedAsOld(trace),
    ...clashesIn(trace),
    ...frames.flatMap((frame) => futileComparisonsIn(frame, trace)),
    ...reportedAsOld(trace),
  ];
  // Another setter answers for what it does by itself.
  return faults
    .filter(({ at, store }) => !accessorBetween(at.frame) || isOwnCode(store))
    .sort((a, b) => a.read.order - b.read.order)
    .slice(0, 1);
}

/** Setting another property is no test of this one, but `super.size = size` is. */
function isOtherProperty(frame: Frame): boolean {
  if (!accessorBetween(frame)) return false;
  const [target] = operationAt(frame.call)?.operands ?? [];
  const [object] = target ? partsOf(formOf(target)).map(formOf) : [];
  return object?.kind !== 'name' || object.name !== 'super';
}

/** As in `const old = this._size` and `{ oldValue: this._size }`. */
function namedAsOld(trace: Trace): LateRead[] {
  return ownFramesOf(trace)
    .flatMap(namedValuesOf)
    .flatMap(({ name, value }) => {
      const back = OLD_VALUE.test(snakeCase(name)) ? readBackBy(value, trace) : undefined;
      return back && !isOldInOtherSense(back.store, trace) ? { kind: 'oldAfterStore', at: value, ...back } : [];
    });
}

/** As in `emit('change', this._size, size)`. A helper may well be given one value twice. */
function reportedAsOld(trace: Trace): LateRead[] {
  return invocationsOf(trace).flatMap((call) => {
    const isReport = isOwnCode(call) && REPORTING.test(call.name);
    const twin = isReport && !twinAmong(comparedByCall(call) ?? [], trace) && twinAmong(call.args, trace);
    return twin ? { kind: 'oldAfterStore', at: twin.subject, ...twin } : [];
  });
}

/** As in `this._size === size` and `size.equals(this._size)`. */
function futileComparisonsIn(frame: Frame, trace: Trace): LateRead[] {
  const operators = operationsOf(frame).filter(({ operator }) => COMPARING.test(operator));
  const calls = invocationsOf(trace).filter((call) => call.frame === frame);
  return [
    ...operators.map((at) => ({ at, twin: twinAmong(at.operands, trace) })),
    ...calls.map((at) => ({ at, twin: twinAmong(comparedByCall(at)?.slice(0, 2) ?? [], trace) })),
  ].flatMap(({ at, twin }) => {
    const isFutile = twin && !mayBeReentered(twin, trace) && (isOwnCode(at) || disablesHelper(at, twin, trace));
    return isFutile ? { kind: 'comparesAfterStore', at, ...twin } : [];
  });
}

/** As in `value && !this._open` or `id < 0 && this._id >= 0`, which no one value satisfies. */
function clashesIn(trace: Trace): LateRead[] {
  return ownFramesOf(trace)
    .flatMap(operationsOf)
    .flatMap((at) => {
      const probes = at.operator === '&&' ? probesOf(at) : [];
      return probes.flatMap((field): LateRead | [] => {
        const back = readBackBy(field.subject, trace);
        const clashes = back && probes.some((given) => isStoredBy(given.subject, back.store) && excludes(given, field));
        return clashes ? { kind: 'comparesAfterStore', at, ...back } : [];
      });
    });
}

/** The property itself may be called `previousPage`, or the field may be about to change once more. */
function isOldInOtherSense({ place, order }: PlainStore, { writes }: Trace): boolean {
  if (OLD_VALUE.test(snakeCase(place.path[0] ?? ''))) return true;
  return writes.some((write) => write.order > order && samePlace(write.place, place));
}

/** A helper has other callers, and may ask whether it is given the current value. It is a fault if it then does nothing at all. */
function disablesHelper(test: Site, { subject, store }: ReadBack, trace: Trace): boolean {
  const work = [...invocationsOf(trace), ...trace.writes.filter(({ place }) => !samePlace(place, store.place))].filter(
    (event) => event.frame === test.frame && !isSameSite(event, test),
  );
  const needsChange = (condition: Condition): boolean =>
    !condition.holds && (comparedBy(condition) ?? []).some((each) => isSameSite(each, subject));
  return work.length > 0 && work.every((event) => requirementsOf(event).some(needsChange));
}

function readBackBy(subject: Site, trace: Trace): ReadBack | undefined {
  const place = placeRead(subject);
  const store = place && storeSeenBy(place, trace);
  if (!store || !samePlace(place, store.place)) return undefined;
  const read = eventAt(place, trace);
  return read && isPlainField(store) && usesInput(store.value) ? { subject, read, store } : undefined;
}

/** Anything else may be an accessor that converts or refuses a value, as `input.value` does. */
function isPlainField({ place }: PlainStore): boolean {
  const owner = ownerOf(place);
  const [name, part] = place.path;
  if (!owner || name === undefined || part !== undefined) return false;
  if (propertyNamesFor(name).length > 0) return !findMember(owner, name)?.setter;
  const member = findMember(owner, name);
  return member ? !member.setter && !isOrWasDecorated(member) : lineageOf(owner).isComplete;
}

/** Two expressions of which one is a field, and the other the variable that was just stored in it. */
function twinAmong(operands: readonly Site[], trace: Trace): ReadBack | undefined {
  return operands
    .map((subject) => readBackBy(subject, trace))
    .find((back) => back && operands.some((other) => other !== back.subject && isStoredBy(other, back.store)));
}

function isStoredBy(site: Site, store: PlainStore): boolean {
  const [given, stored] = [valuesOf(site), valuesOf(store.value)];
  return given.length === stored.length && given.every((value) => stored.some((each) => isSameSite(each, value)));
}

/** A listener may have set the property again, and then the test is there to notice. */
function mayBeReentered({ store, read }: ReadBack, trace: Trace): boolean {
  return invocationsOf(trace)
    .filter(({ order }) => store.order < order && order < read.order)
    .some((call) => call.helper?.may(runsListeners) ?? callsBack(call, isOwnCode(call)));
}

const runsListeners: Question = ({ trace }) => invocationsOf(trace).some((call) => callsBack(call, false));

/** Between a setter's own store and its test, less evidence is needed than in a helper. */
function callsBack({ name, receiver, isFollowed }: Invocation, isInSetter: boolean): boolean {
  if (isFollowed) return false;
  const isOwn = !receiver || ownerBehind(receiver) !== undefined;
  return (
    EMITTING_METHODS.has(name) || (isInSetter ? isOwn || CALLING_BACK.test(name) : isOwn && CALLING_BACK.test(name))
  );
}
