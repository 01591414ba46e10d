// What makes a read unrepeatable or slow, short of a side effect.
import { PROMISE_CHAINING_METHODS, PROMISE_STARTERS } from '../../knowledge/builtins.js';
import { DEEP_CLONES, INERT_IO_MEMBERS, IO_CALLS, IO_MODULES, variationOf } from '../../knowledge/platform.js';
import { contains, receiverOf, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { globalName } from '../../model/source.js';
import { cachesOf } from '../caches/index.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween, nodeInAccessor, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testsOf, type Event, type Guard } from '../../flow/guards.js';
import { overlaps, type Place } from '../../flow/places.js';
import { ownReturnsOf, traceOf, type Call } from '../../flow/trace.js';
import { constantOf, valuesOf } from '../../flow/values.js';
import { makesPromise, typeOf } from '../../types/index.js';

type Getter = Implemented<Accessor>;

export interface Finding<Kind> {
  readonly kind: Kind;
  readonly event: Event;
}

/** Classifies events, and keeps those that no cache spares a second read, one for each expression of the getter. */
function uncached<E extends Event, Kind>(
  getter: Getter,
  events: readonly E[],
  classify: (event: E) => Kind | undefined,
): (Finding<Kind> & { event: E })[] {
  const found = events.flatMap((event) => {
    const kind = classify(event);
    if (kind === undefined || accessorBetween(event.frame) || cachesOf(getter).includes(event)) return [];
    if (buildsError(event)) return [];
    return { kind, event };
  });
  return uniqueBy(
    uniqueBy(found, ({ event }) => event.node),
    ({ event }) => nodeInAccessor(event),
  );
}

/** As in `throw makeError(details)`, which an ordinary read does not run. */
function buildsError(event: Event): boolean {
  for (let at: Site | undefined = event; at; at = at.frame.call)
    for (let node: Node | undefined = at.node; node && node !== at.frame.fn; node = node.parent)
      if (node.type === 'ThrowStatement') return true;
  return false;
}

export function varyingCallsOf(getter: Getter): Finding<'clock' | 'random'>[] {
  return uncached(getter, traceOf(getter).calls, (call) => {
    const { global, node } = call;
    const isNow =
      global === 'Date' &&
      (node.type === 'CallExpression' || (node.type === 'NewExpression' && node.arguments.length === 0));
    const kind = isNow ? 'clock' : variationOf(global);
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
      return isMissing && args.length > 0 && !contains(frame.fn, left.node) && !constantOf(left);
    })
  );
}

/** Whether a value only feeds a log, a stored timestamp, an error or a cache's expiry test, and not the result. */
function staysBehindTheScenes(getter: Getter, call: Call): boolean {
  const trace = traceOf(getter);
  const { calls, writes, throws } = trace;
  const feeds = (refs: readonly Site[]): boolean =>
    dependenciesOf(...refs).calls.some(({ node }) => node === call.node);

  const isCacheFork = (guard: Guard): boolean => expiryGuards.some(({ branch }) => branch.fork === guard.branch.fork);
  const expiryGuards = writes.flatMap(guardsOf).filter((guard) => cachesOf(getter).isCacheGuard(guard));
  const own = ownReturnsOf(trace);
  if (
    feeds([
      ...own.flatMap(({ value }) => value ?? []),
      ...testsOf(own.flatMap(guardsOf).filter((guard) => !isCacheFork(guard))),
    ])
  )
    return false;
  const logs = calls.filter(({ global }) => global.startsWith('console.'));
  const stored = writes.flatMap(({ value, place }) => (value && !dependsOnPlace(own, place) ? value : []));
  return feeds([...logs, ...throws, ...stored, ...testsOf(expiryGuards)]);
}

function dependsOnPlace(returns: readonly { value: Site | undefined }[], place: Place): boolean {
  return dependenciesOf(...returns.flatMap(({ value }) => value ?? [])).places.some((used) => overlaps(used, place));
}

export type Cost = 'clone' | 'io' | 'nestedLoop' | 'promise' | 'sort';

export function costsOf(getter: Getter, checkLoops: boolean): Finding<Cost>[] {
  const { calls, loops } = traceOf(getter);
  const costs = uncached(getter, calls, costOf);
  // A chain of promises, or one around I/O, has one cause.
  const [promise] = costs.some(({ kind }) => kind === 'io') ? [] : costs.filter(({ kind }) => kind === 'promise');
  const [loop] = checkLoops
    ? uncached(getter, loops, ({ sorts, depth }) => (sorts ? 'sort' : depth > 0 ? 'nestedLoop' : undefined))
    : [];
  const all = [...costs.filter((cost) => cost.kind !== 'promise' || cost === promise), ...(loop ? [loop] : [])];
  return uniqueBy<Finding<Cost>>(all, ({ event }) => nodeInAccessor(event));
}

function doesIo(global: string): boolean {
  if (IO_CALLS.has(global)) return true;
  const [module = '', ...path] = global.split('.');
  return IO_MODULES.has(module) && path.length > 0 && !path.some((name) => INERT_IO_MEMBERS.has(name));
}

function costOf({ node, frame, name, global, callee }: Call): Cost | undefined {
  const { source } = frame;
  if (node.type === 'ImportExpression' || callee?.async) return 'promise';
  if (doesIo(global)) return 'io';
  if (node.type === 'NewExpression') return global === 'Promise' ? 'promise' : undefined;
  const [first] = node.arguments;
  const isRoundTrip =
    global === 'JSON.parse' &&
    first &&
    valuesOf({ node: first, frame }).some(
      ({ node: text }) => text.type === 'CallExpression' && globalName(source, text.callee) === 'JSON.stringify',
    );
  const isDeepNode = name === 'cloneNode' && first && constantOf({ node: first, frame })?.value === true;
  if (DEEP_CLONES.has(global) || isRoundTrip || isDeepNode) return 'clone';
  if (PROMISE_STARTERS.has(global)) return 'promise';
  // A promise that is settled already starts nothing.
  if (callee || global.startsWith('Promise.')) return undefined;
  const receiver = PROMISE_CHAINING_METHODS.has(name) ? receiverOf(node) : undefined;
  return (receiver ? typeOf(source, receiver).kind === 'promise' : makesPromise(source, node)) ? 'promise' : undefined;
}
