// A plain setter that does not call the method which brings the object up to date with the setter's field.
import type { Site } from '../../../flow/frames.js';
import type { Call, Trace } from '../../../flow/trace.js';
import { isHook } from '../../../flow/keyed-store.js';
import { isInput } from '../../../flow/places.js';
import { constantOf, targetsOf } from '../../../flow/values.js';
import { CHANGE_EVENT, REFRESHING_METHOD, SUBSCRIBING_CALL } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import { contains, isDiscarded, lastName, parametersOf, receiverOf, unwrap } from '../../../model/ast.js';
import type { Owner } from '../../../model/members.js';
import { accessesOf } from '../../../model/occurrences.js';
import { isPublic } from '../../../model/visibility.js';
import { bodiesMentioning, bodiesOf, bodiesReaching, bodyNamed, traceOn, usesOf, type Body } from './bodies.js';
import { fieldOf, storesIn, type Store } from './changes.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isOnlyTested, partRead, readsIn, type Reads } from './inputs.js';
import { otherWritersOf } from './siblings.js';

/** A method such as `updateBounds()`, with a call of it by code that has just changed what it reads. */
interface Refresher {
  readonly body: Body;
  readonly reads: Reads;
  readonly outputs: ReadonlySet<string>;
  readonly call: Site;
}

const refreshersByInput = memo((self: Owner) => {
  const index = new Map<string, Refresher[]>();
  const found = new Set<Body>();
  for (const caller of bodiesOf(self)) {
    if (caller.kind !== 'set' && caller.kind !== 'init') continue;
    const mayCall = [...usesOf(caller).mentions].some((name) => REFRESHING_METHOD.test(name));
    const trace = mayCall ? traceOn(self, caller) : undefined;
    for (const call of trace?.calls ?? []) {
      const body = trace && isRefreshingCall(call, trace) ? bodyNamed(self, call.name) : undefined;
      if (!trace || !body || found.has(body) || (caller.kind === 'init' && !runsOnlyAtStart(self, body))) continue;
      const work = traceOn(self, body);
      const reads = work && readsIn(self, work);
      const isInputOf = ({ order, field }: Store): boolean => order < call.order && !!reads?.has(field);
      if (!work || !reads || (caller.kind === 'set' && !storesIn(trace).some(isInputOf))) continue;
      found.add(body);
      const refresher = { body, reads, outputs: new Set(storesIn(work).map(({ field }) => field)), call };
      for (const input of reads.keys()) append(index, input, refresher);
    }
  }
  return index;
});

function isRefreshingCall({ node, frame, name, callee }: Call, { root }: Trace): boolean {
  if (frame !== root || !callee || node.type !== 'CallExpression' || node.arguments.length > 0) return false;
  return REFRESHING_METHOD.test(name) && receiverOf(node)?.type === 'ThisExpression' && isDiscarded(node);
}

/** Whether nothing but the constructor can call a method, so that a later change never reaches it. */
function runsOnlyAtStart(self: Owner, { name, declaration }: Body): boolean {
  if (!declaration || isPublic(declaration) || bodiesMentioning(self, name).some(({ kind }) => kind !== 'init'))
    return false;
  // A callback may call it at any time.
  return accessesOf(self.source, name).length === 1;
}

export function missedRefreshOf(writer: Writer): MissedUpdate | undefined {
  const { self, trace, stores, fields } = writer;
  for (const store of stores) {
    if (!bodiesReaching(self, store.field).some(({ name }) => REFRESHING_METHOD.test(name))) continue;
    const refreshers = refreshersByInput(self).get(store.field) ?? [];
    if (refreshers.some(({ body }) => runs(trace, body))) continue;
    for (const refresher of refreshers) {
      const { body, outputs, call } = refresher;
      if ([...fields].some((field) => outputs.has(field)) || !worksFrom(refresher, store)) continue;
      // An object that is changed in place may report that by itself, unless other code does not count on it either.
      if (store.isInPlace && !otherWritersOf(writer, store).some((other) => runs(other.trace, body))) continue;
      return { kind: 'skipsRefresh', store, other: body.name, model: call };
    }
  }
  return undefined;
}

function runs({ calls }: Trace, { fn }: Body): boolean {
  return calls.some(({ callee }) => callee === fn);
}

function worksFrom({ body: { fn }, reads }: Refresher, { field, part }: Store): boolean {
  const [first] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  const gate = first?.type === 'IfStatement' ? first.test : undefined;
  return (reads.get(field) ?? []).some((read) => {
    // What a helper reads is often a setting for later, such as the length of a fade.
    if (read.frame.call) return false;
    // As in `if (!this.#autoUpdate) return`, which says whether to refresh, and is not what the method works from.
    const isSwitch = isOnlyTested(read) && (!contains(fn, read.node) || (!!gate && contains(gate, read.node)));
    return !isSwitch && (part === undefined || (partRead(read) ?? part) === part);
  });
}

/** As in `v.on('change', this.redraw, this)` without `this.redraw()`: a new object is a greater change than any of its own. */
export function missedHandlerOf({ self, trace, stores, fields }: Writer): MissedUpdate | undefined {
  const [store] = stores;
  for (const { node, frame, name } of store && !store.isInPlace ? trace.calls : []) {
    if (!store || !SUBSCRIBING_CALL.test(name) || node.type !== 'CallExpression' || frame !== trace.root) continue;
    const receiver = receiverOf(node);
    const [event, listener] = node.arguments.map(unwrap);
    if (!receiver || !event || listener?.type !== 'MemberExpression' || listener.object.type !== 'ThisExpression')
      continue;
    if (!CHANGE_EVENT.test(String(constantOf({ node: event, frame })?.value ?? lastName(event)))) continue;
    const isNewValue = targetsOf({ node: receiver, frame }).some(
      (place) =>
        (isInput(place) && place.path.length === 0) ||
        (fieldOf(self, place) === store.field && place.path.length === 1),
    );
    const handler = isNewValue ? bodyNamed(self, lastName(listener) ?? '') : undefined;
    // A handler that takes the event is about that event, and not about the state.
    if (handler?.kind !== 'method' || parametersOf(handler.fn).length > 0 || runs(trace, handler)) continue;
    const work = isHook(handler.fn) ? undefined : traceOn(self, handler);
    if (work && !storesIn(work).some(({ field }) => fields.has(field)))
      return { kind: 'skipsHandler', store, other: handler.name, model: { node: listener, frame } };
  }
  return undefined;
}
