// Listeners that stay on the old value when a setter replaces it.
import { QUERY_DECORATORS, UNLISTENING_METHODS } from '../../knowledge/subscriptions.js';
import { memo } from '../../memo.js';
import { isFunction, lastName, walk, withWrappers } from '../../model/ast.js';
import { decoratorNames } from '../../model/decorators.js';
import type { Implemented } from '../../model/file.js';
import { declarationsOf, decoratorsOf, type Accessor } from '../../model/members.js';
import { ownAccessesOf } from '../../model/occurrences.js';
import { presenceIn } from '../../flow/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween } from '../../flow/frames.js';
import { mayPrecede, requirementsOf, type Event } from '../../flow/guards.js';
import { isWholeInput, placeRead, plainStoresOf, type Store } from '../../flow/stores.js';
import { invocationsOf, isComparable, type Invocation } from '../../flow/invocations.js';
import { isInput, ownerOf, samePlace } from '../../flow/places.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { valuesOf } from '../../flow/values.js';
import { endsStream, isHandleUsed, releaseBy, undoesLater, type Release } from './releases.js';
import { subscriptionsOf, type Subscription } from './subscriptions.js';

export interface Leak {
  readonly kind: 'neverReleased' | Exclude<Release, 'releases'>;
  /** The guilty call: the subscription, or the release that misses. */
  readonly at: Invocation;
  readonly subscription: Subscription;
  /** What puts the value into its field. */
  readonly store: Store | undefined;
}

type Setter = Implemented<Accessor>;

export const leaksOf = memo((setter: Setter): Leak[] => {
  const trace = traceOf(setter);
  if (!isComparable(trace)) return [];
  // Another setter answers for itself.
  const subscriptions = subscriptionsOf(trace).filter(({ call }) => !accessorBetween(call.frame));
  if (subscriptions.length === 0 || !trace.seesEveryHelper || isQuery(setter)) return [];
  return subscriptions.flatMap((each) => leakOf(each, setter) ?? []);
});

/** What a query finds is thrown away by the framework, listeners and all. */
function isQuery({ member }: Setter): boolean {
  return declarationsOf(member)
    .flatMap(({ node }) => decoratorsOf(node))
    .some((each) => decoratorNames(member.owner.source, each).some((name) => QUERY_DECORATORS.has(name)));
}

function leakOf(subscription: Subscription, setter: Setter): Leak | undefined {
  const trace = traceOf(setter);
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
  if (!listener || !isFunction(listener.node)) return false;
  let compares = false;
  walk(listener.node, listener.frame.source.code.visitorKeys, (node) => {
    if (node.type !== 'BinaryExpression' || !/^[!=]==?$/.test(node.operator)) return;
    compares ||= [node.left, node.right].some((side) => isGivenValue({ node: side, frame: listener.frame }));
  });
  return compares;
}

function isReleasedElsewhere({ listener }: Subscription, { place }: Store): boolean {
  const owner = ownerOf(place);
  if (!owner || !listener) return false;
  return ownAccessesOf(owner, place.path[0] ?? '').some((access) => {
    const call = withWrappers(access).parent?.parent;
    if (call?.type !== 'CallExpression' || !UNLISTENING_METHODS.has(lastName(call.callee) ?? '')) return false;
    return call.arguments.some((node) => lastName(node) !== undefined && lastName(node) === lastName(listener.node));
  });
}
