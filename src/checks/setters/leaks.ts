// Listeners that stay on the old value when a setter replaces it.
import { headOf } from '../../flow/backing.js';
import { factsOf, withClosures } from '../../flow/class-facts.js';
import { presenceIn } from '../../flow/sites/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { operationsOf } from '../../flow/sites/expressions.js';
import { isSameValue } from '../../flow/forms.js';
import { accessorBetween } from '../../flow/frames.js';
import { mayPrecede, requirementsOf, type Event } from '../../flow/guards.js';
import { callbackTraceOf, invocationsOf, isComparable, type Invocation } from '../../flow/sites/invocations.js';
import { isInput, ownerOf, samePlace } from '../../flow/places.js';
import {
  changesStored,
  isWholeInput,
  placeRead,
  plainStoresOf,
  readsPlace,
  type PlainStore,
} from '../../flow/stores.js';
import type { Question } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { valuesOf } from '../../flow/values.js';
import { QUERY_DECORATORS, UNLISTENING_METHODS } from '../../knowledge/subscriptions.js';
import { memo } from '../../memo.js';
import { decoratorNamesOf } from '../../model/decorators.js';
import type { Implemented } from '../../model/file.js';
import { declarationsOf, type Accessor } from '../../model/members.js';
import { endsStream, isHandleUsed, releaseBy, undoesLater, type Release } from './releases.js';
import { confirmedIn } from './search.js';
import { mayListen, subscriptionsOf, type Subscription } from './subscriptions.js';

export interface Leak {
  readonly kind: 'neverReleased' | Exclude<Release, 'releases'>;
  /** The guilty call: the subscription, or the release that misses. */
  readonly at: Invocation;
  readonly subscription: Subscription;
  /** What puts the value into its field. */
  readonly store: PlainStore | undefined;
}

type Setter = Implemented<Accessor>;

export const leaksOf = memo((setter: Setter): Leak[] => {
  const leaks = confirmedIn(setter, (helper) => changesStored(setter, helper) || helper.may(managesListeners), leaksIn);
  // What a query finds is thrown away by the framework, listeners and all.
  const decorators = declarationsOf(setter.member).flatMap(decoratorNamesOf);
  return decorators.some((name) => QUERY_DECORATORS.has(name)) ? [] : leaks;
});

const managesListeners: Question = ({ trace }) =>
  invocationsOf(trace).some(({ name }) => mayListen(name) || UNLISTENING_METHODS.has(name));

function leaksIn(trace: Trace): Leak[] {
  if (!isComparable(trace) || !trace.seesEveryHelper) return [];
  // Another setter answers for itself.
  const subscriptions = subscriptionsOf(trace).filter(({ call }) => !accessorBetween(call.frame));
  return subscriptions.flatMap((each) => leakOf(each, trace) ?? []);
}

function leakOf(subscription: Subscription, trace: Trace): Leak | undefined {
  const { call, isOneShot } = subscription;
  const store = plainStoresOf(trace).find(({ value }) => valuesOf(value).some(isWholeInput));
  // A listener that the class takes off at teardown is not meant to outstay the value either.
  if (isOneShot && !(store && isReleasedElsewhere(subscription, store))) return undefined;
  if (runsOnce(call, trace) || ignoresStaleEvents(subscription)) return undefined;
  const others = invocationsOf(trace).filter((each) => each !== call && sharesPath(each, call));
  if (isHandleUsed(call, others, trace) || others.some((each) => endsStream(each, call) || undoesLater(each)))
    return undefined;

  let miss: Leak | undefined;
  for (const other of others) {
    const release = releaseBy(other, subscription, trace);
    if (release === 'releases') return undefined;
    if (release) miss ??= { kind: release, at: other, subscription, store };
  }
  return miss ?? { kind: 'neverReleased', at: call, subscription, store };
}

/** A release on the path for `null` alone does not help when one value replaces another. */
function sharesPath(a: Event, b: Event): boolean {
  return mayPrecede(a, b) || mayPrecede(b, a);
}

/** As in `if (this._source) throw …`: there is no old value. */
function runsOnce(call: Event, { writes }: Trace): boolean {
  return requirementsOf(call).some((condition) => {
    const presence = presenceIn(condition);
    const read = presence?.isPresent === false ? placeRead(presence.of) : undefined;
    return read && !isInput(read) && writes.some(({ place }) => samePlace(place, read));
  });
}

/** As in `value.on('load', () => { if (this._source === value) … })`. */
function ignoresStaleEvents({ listener }: Subscription): boolean {
  const callback = listener && callbackTraceOf(listener);
  const operations = callback ? operationsOf(callback.root) : [];
  return operations.some(({ operator, operands }) => /^[!=]==?$/.test(operator) && operands.some(isGivenValue));
}

function isReleasedElsewhere({ listener }: Subscription, { place }: PlainStore): boolean {
  const owner = ownerOf(place);
  if (!owner || !listener) return false;
  const facts = factsOf(owner);
  return facts
    .readersOf(headOf(place))
    .flatMap((body) => withClosures(facts.summaryOf(body)))
    .flatMap(({ trace }) => invocationsOf(trace))
    .filter(({ name, receiver }) => UNLISTENING_METHODS.has(name) && readsPlace(receiver, place))
    .some(({ args }) => args.some((each) => isSameValue(each, listener)));
}
