// What makes a read unrepeatable or slow, short of a side effect.
import { dependenciesOf } from '../../flow/dependencies.js';
import { isSameFork } from '../../flow/sites/forks.js';
import { callAt, isSameSite, typeAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testsOf, type Event } from '../../flow/guards.js';
import { isFollowed } from '../../flow/outside.js';
import { overlaps } from '../../flow/places.js';
import { isAsyncCall } from '../../flow/sites/products.js';
import { isPartOfThrow, isWrittenIn, onePerExpression, onePerSite } from '../../flow/sites/routes.js';
import { ownReturnsOf, traceOf, type Call } from '../../flow/trace.js';
import { constantOf, valuesOf } from '../../flow/values.js';
import { PROMISE_CHAINING_METHODS, PROMISE_STARTERS } from '../../knowledge/builtins.js';
import { DEEP_CLONES, INERT_IO_MEMBERS, IO_CALLS, IO_MODULES, variationOf } from '../../knowledge/platform.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { cachesOf } from '../caches/index.js';

type Getter = Implemented<Accessor>;

export interface FoundCost<Kind> {
  readonly kind: Kind;
  readonly event: Event;
}

/** Classifies events, and keeps those that no cache spares a second read, one for each expression of the getter. */
function uncached<E extends Event, Kind>(
  getter: Getter,
  events: readonly E[],
  classify: (event: E) => Kind | undefined,
): (FoundCost<Kind> & { event: E })[] {
  const found = events.flatMap((event) => {
    const kind = classify(event);
    if (kind === undefined || accessorBetween(event.frame) || cachesOf(getter).includes(event)) return [];
    return isPartOfThrow(event) ? [] : { kind, event };
  });
  return onePerExpression(
    onePerSite(found, ({ event }) => event),
    ({ event }) => event,
  );
}

/** Why a call gives another result each time, if it does. */
export function variationAt(site: Site): 'clock' | 'random' | undefined {
  const call = callAt(site);
  if (call?.global === 'Date') return !call.isNew || call.args.length === 0 ? 'clock' : undefined;
  return call && variationOf(call.global);
}

export function varyingCallsOf(getter: Getter): FoundCost<'clock' | 'random'>[] {
  return uncached(getter, traceOf(getter).calls, (call) => {
    const kind = call.global === '' ? undefined : variationAt(call);
    return kind && !isDefaultForArgument(call) && !staysBehindTheScenes(getter, call) ? kind : undefined;
  });
}

/** As in `toDate(value) { return value ? new Date(value) : new Date() }`, when the caller does pass a value. */
function isDefaultForArgument({ guard, frame }: Call): boolean {
  const args = typeof frame.arguments === 'string' ? [] : frame.arguments;
  return (
    guard?.frame === frame &&
    conditionsOf(guard).some(({ kind, holds, left }) => {
      const isMissing = kind === 'equal' ? holds : kind === 'truthy' && !holds;
      return isMissing && args.length > 0 && !isWrittenIn(frame, left) && !constantOf(left);
    })
  );
}

/** Whether a value only feeds a log, a stored timestamp, an error or a cache's expiry test, and not the result. */
function staysBehindTheScenes(getter: Getter, call: Call): boolean {
  const trace = traceOf(getter);
  const { calls, writes, throws } = trace;
  const feeds = (sites: readonly Site[]): boolean =>
    dependenciesOf(...sites).calls.some((each) => isSameSite(each, call));
  const returns = ownReturnsOf(trace);
  const results = returns.flatMap(({ value }) => value ?? []);
  const expiry = writes.flatMap(guardsOf).filter((guard) => cachesOf(getter).isCacheGuard(guard));
  const choices = returns.flatMap(guardsOf).filter((guard) => !expiry.some((each) => isSameFork(each, guard)));
  if (feeds([...results, ...testsOf(choices)])) return false;

  const { places } = dependenciesOf(...results);
  const logs = calls.filter(({ global }) => global.startsWith('console.'));
  const stored = writes.flatMap(({ value, place }) =>
    value && !places.some((used) => overlaps(used, place)) ? value : [],
  );
  return feeds([...logs, ...throws, ...stored, ...testsOf(expiry)]);
}

export type Cost = 'clone' | 'io' | 'nestedLoop' | 'promise' | 'sort';

export function costsOf(getter: Getter, checkLoops: boolean): FoundCost<Cost>[] {
  const { calls, loops } = traceOf(getter);
  const costs = uncached(getter, calls, costOf);
  // A chain of promises, or one around I/O, has one cause.
  const [promise] = costs.some(({ kind }) => kind === 'io') ? [] : costs.filter(({ kind }) => kind === 'promise');
  const [loop] = checkLoops
    ? uncached(getter, loops, ({ sorts, depth }) => (sorts ? 'sort' : depth > 0 ? 'nestedLoop' : undefined))
    : [];
  const all = [...costs.filter((cost) => cost.kind !== 'promise' || cost === promise), ...(loop ? [loop] : [])];
  return onePerExpression<FoundCost<Cost>>(all, ({ event }) => event);
}

function doesIo(global: string): boolean {
  if (IO_CALLS.has(global)) return true;
  const [module = '', ...path] = global.split('.');
  return IO_MODULES.has(module) && path.length > 0 && !path.some((name) => INERT_IO_MEMBERS.has(name));
}

function costOf(call: Call): Cost | undefined {
  const { name, global } = call;
  if (isFollowed(call)) return isAsyncCall(call) ? 'promise' : undefined;
  if (doesIo(global)) return 'io';
  if (copiesDeeply(call)) return 'clone';
  const receiver = PROMISE_CHAINING_METHODS.has(name) ? callAt(call)?.receiver : undefined;
  const startsPromise = receiver
    ? typeAt(receiver).kind === 'promise'
    : global === 'Promise' || PROMISE_STARTERS.has(global) || isAsyncCall(call);
  return startsPromise ? 'promise' : undefined;
}

function copiesDeeply(call: Call): boolean {
  const { name, global } = call;
  const first = global === 'JSON.parse' || name === 'cloneNode' ? callAt(call)?.args[0] : undefined;
  if (!first) return DEEP_CLONES.has(global);
  return name === 'cloneNode'
    ? constantOf(first)?.value === true
    : valuesOf(first).some((text) => callAt(text)?.global === 'JSON.stringify');
}
