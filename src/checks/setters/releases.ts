// Whether the other calls of a setter take back what a subscription did the last time.
import { consumersOf, isResultUnused } from '../../flow/sites/consumers.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { formOf, isSameSite, isSameValue, partsOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { callbackTraceOf, invocationsOf, type Invocation } from '../../flow/sites/invocations.js';
import { ANY, covers, isInput, overlaps, type Place } from '../../flow/places.js';
import { inputBehind, placeRead } from '../../flow/stores.js';
import type { Trace } from '../../flow/trace.js';
import { isPlace, ownerBehind, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { ITERATING_METHODS } from '../../knowledge/builtins.js';
import { UNDOING_NAME } from '../../knowledge/platform.js';
import {
  DISPOSING_NAME,
  ENDING_METHODS,
  LISTENING_METHODS,
  UNLISTENING_METHODS,
} from '../../knowledge/subscriptions.js';
import { eventOf, isMadeAnew, listenerOf, type Subscription } from './subscriptions.js';

export type Release = 'releases' | 'releasesNew' | 'releasesOtherListener';

/** The writes that keep what a subscription returns. */
export function handlesOf(call: Invocation, { writes }: Trace): Write[] {
  return writes.filter(({ value }) => value && valuesOf(value).some((each) => isSameSite(each, call)));
}

/** Whether what a subscription returns goes out of sight, or is kept where the setter uses it next time. */
export function isHandleUsed(call: Invocation, others: readonly Invocation[], trace: Trace): boolean {
  if (isDropped(call)) return false;
  const handles = handlesOf(call, trace);
  return (
    handles.length === 0 ||
    handles.some(({ container, place }) => {
      // As in `this._listener.value = …`, where the holder disposes of what it held.
      if (!container && place.path.length > 1 && /^(value|current)$/.test(place.path.at(-1) ?? '')) return true;
      return others.some((other) => !/^(add|push)$/.test(other.name) && touches(other, container ?? place));
    })
  );
}

/** As a statement, in a chain of calls, or as the result of a function whose caller has no use for it. */
function isDropped(call: Invocation): boolean {
  const [consumer, another] = consumersOf(call);
  if (!consumer || another) return false;
  if (consumer.how === 'returned') return call.frame.call !== undefined && isResultUnused(call.frame.call);
  const [object] = 'key' in consumer ? partsOf(formOf(consumer)) : [];
  return consumer.how === 'discarded' || (object !== undefined && isSameSite(object, call));
}

function touches({ called, receiver, args }: Invocation, place: Place): boolean {
  return [receiver, called, ...args].some(
    (ref) => ref && valuesOf(ref).some((value) => isPlace(value) && value.path.length > 0 && overlaps(value, place)),
  );
}

/** As in `this._replaced.next()`, for a stream that runs `takeUntil(this._replaced)`. */
export function endsStream({ name, receiver }: Invocation, call: Invocation): boolean {
  const ended = receiver && ENDING_METHODS.has(name) ? placeRead(receiver) : undefined;
  if (!ended || isInput(ended)) return false;
  const parts = [call.receiver, ...call.args].filter(
    (ref): ref is Site => ref !== undefined && formOf(ref).kind !== 'function',
  );
  return dependenciesOf(...parts).places.some((place) => overlaps(place, ended));
}

/** Whether a callback that the trace leaves for later undoes something, as in `ready.then(() => old.off(…))`. */
export function undoesLater({ name, args }: Invocation): boolean {
  if (ITERATING_METHODS.has(name) || LISTENING_METHODS.has(name)) return false;
  return args
    .flatMap((each) => callbackTraceOf(each) ?? [])
    .some((callback) => invocationsOf(callback).some((call) => UNDOING_NAME.test(call.name)));
}

/** What another call does about the listener that the old value has. */
export function releaseBy(other: Invocation, subscription: Subscription, trace: Trace): Release | undefined {
  const { receiver, args, name, isFollowed } = other;
  const isOwnCall = !receiver || ownerBehind(receiver) !== undefined;
  // The calls that it makes are judged in its place.
  if (isOwnCall && isFollowed) return undefined;
  const isGivenOld = args.some((each) => isOldValue(each, trace));
  const undoes = UNDOING_NAME.test(name) || DISPOSING_NAME.test(name) || UNLISTENING_METHODS.has(name);
  // Code out of sight may release what it is handed, or do what its name says.
  if (isOwnCall) return undoes || isGivenOld ? 'releases' : undefined;
  // As in `this._source[method](…)`.
  if (name === '' && isOldValue(receiver, trace)) return 'releases';
  if (!undoes) return undefined;
  if (isGivenOld || (args.some((each) => ownerBehind(each)) && !UNLISTENING_METHODS.has(name))) return 'releases';

  const { call, target } = subscription;
  // As in `observer.disconnect()` after `observer.observe(value)`.
  if (target === call.args[0] && call.receiver && isSameValue(receiver, call.receiver))
    return args[0] && inputBehind(args[0], trace) ? 'releasesNew' : 'releases';
  if (!UNLISTENING_METHODS.has(name)) return isOldValue(receiver, trace) ? 'releases' : undefined;
  if (namesOtherEvent(other, call) || !mayBeSameSource(other, subscription, trace)) return undefined;
  if (inputBehind(receiver, trace)) return 'releasesNew';
  const removed = listenerOf(other);
  return removed && isMadeAnew(removed) ? 'releasesOtherListener' : 'releases';
}

/** Whether an expression is a field that the setter replaces, or a part of one, as it was before. */
function isOldValue(ref: Site, trace: Trace): boolean {
  if (inputBehind(ref, trace)) return false;
  const isReplaced = (value: Place): boolean =>
    trace.writes.some(
      (write) => covers(write.container ?? write.place, value) && write.value && usesInput(write.value),
    );
  return valuesOf(ref).filter(isPlace).some(isReplaced);
}

/** A namespace, as in `.menu`, or a list of events may stand for others. */
function namesOtherEvent(removal: Invocation, call: Invocation): boolean {
  const [added, removed] = [eventOf(call), eventOf(removal)];
  return !!added && !!removed && !added.includes(removed) && !removed.split(' ').includes(added);
}

/** Whether a call that takes a listener off may mean the object or signal that was subscribed to. */
function mayBeSameSource(
  { receiver, args, name }: Invocation,
  { path, listener }: Subscription,
  trace: Trace,
): boolean {
  const read = receiver && placeRead(receiver);
  if (args.some((each) => listener && isSameValue(each, listener)) && !read) return true;
  // Much else has a `remove`.
  if (!receiver || !read) return name !== 'remove';
  if (!isOldValue(receiver, trace) && !inputBehind(receiver, trace))
    return args.some((each) => listener && isSameValue(each, listener));
  const signal = path?.at(-1) ?? ANY;
  return signal === ANY || read.path.length === 1 || read.path.at(-1) === signal;
}
