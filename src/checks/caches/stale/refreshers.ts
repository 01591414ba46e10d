// A plain setter that does not call the method which brings the object up to date with the setter's field.
import { isPlainAction, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import { isResultUnused } from '../../../flow/sites/consumers.js';
import {
  allChangesOf,
  changesAnyOf,
  fieldChangesIn,
  partRead,
  partsMeet,
  type FieldChange,
} from '../../../flow/fields/field-changes.js';
import { callAt, formOf } from '../../../flow/forms.js';
import type { Site } from '../../../flow/frames.js';
import { conditionsOf, guardsOf, testedBy } from '../../../flow/guards.js';
import { bodiesReaching } from '../../../flow/memos/of-class.js';
import { fieldAt, isInput } from '../../../flow/places.js';
import { allReadsOf, isOnlyTested, wholeTraceOf } from '../../../flow/sites/read-uses.js';
import { ownReadsIn } from '../../../flow/reads.js';
import type { Summary } from '../../../flow/summaries.js';
import { constantOf, ownerBehind, targetsOf } from '../../../flow/values.js';
import { runsBody } from '../../../flow/helpers.js';
import { ownTraceOf, principalOf } from '../../../flow/own-helpers.js';
import { isOwnCode } from '../../../flow/sites/own-code.js';
import { CHANGE_EVENT, REFRESHING_METHOD, SUBSCRIBING_CALL } from '../../../knowledge/staleness.js';
import { memo, memoOfPair } from '../../../memo.js';
import { findMember } from '../../../model/hierarchy.js';
import type { Member } from '../../../model/members.js';
import { accessCountOf } from '../../../model/occurrences.js';
import { isPublic } from '../../../model/visibility.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isFellowWriter, possibleWritersOf } from './siblings.js';
import { storesThat } from './stores.js';

export function missedRefreshOf(writer: Writer): MissedUpdate | undefined {
  const { facts, summary } = writer;
  for (const store of storesToRefresh(writer)) {
    for (const body of refreshersSkipped(store, facts, summary)) {
      const work = facts.summaryOf(body);
      if (changesAnyOf(summary, outputsOf(work)) || !worksFrom(work, store)) continue;
      // An object that is changed in place may report that by itself, unless other code does not count on it either.
      const refreshes = (other: Body): boolean =>
        isFellowWriter(other, writer, store) && runsBody(facts.summaryOf(other), body);
      if (store.isInPlace && !possibleWritersOf(facts, store).some(refreshes)) continue;
      return { kind: 'skipsRefresh', store, other: body.name, model: refreshingCallOf(facts, body) };
    }
  }
  return undefined;
}

const storesToRefresh = storesThat((store, facts, helper) => refreshersSkipped(store, facts, helper).length > 0);

/** The methods that refresh from a store's field, if a function runs none of them. */
function refreshersSkipped({ field }: FieldChange, facts: ClassFacts, summary: Summary): Body[] {
  const refreshers = bodiesReaching(facts, field).filter((body) => refreshingCallOf(facts, body));
  return refreshers.some((body) => runsBody(summary, body)) ? [] : refreshers;
}

const outputsOf = memo((work: Summary) => new Set(allChangesOf(work).map(({ field }) => field)));

/** A call of a method such as `updateBounds()` by a setter that has just changed what it reads, or by the constructor alone. */
const refreshingCallOf = memoOfPair((facts: ClassFacts, method: Body): Site | undefined => {
  if (!REFRESHING_METHOD.test(method.name) || facts.bodyNamed(method.name) !== method) return undefined;
  for (const caller of facts.readersOf(method.name).map((each) => principalOf(facts, each))) {
    if (caller.owner !== facts.self || (caller.kind !== 'set' && caller.kind !== 'init')) continue;
    const trace = ownTraceOf(facts.summaryOf(caller));
    const call = trace.calls.find((each) => each.name === method.name && isOwnCode(each) && isBareOwnCall(each));
    if (!call) continue;
    const isInputOf = ({ order, field }: FieldChange): boolean =>
      order < call.order && allReadsOf(facts.summaryOf(method)).has(field);
    if (caller.kind === 'set' ? fieldChangesIn(trace).some(isInputOf) : runsOnlyAtStart(facts, method)) return call;
  }
  return undefined;
});

/** As in `this.update();`. */
function isBareOwnCall(site: Site): boolean {
  const call = isResultUnused(site) ? callAt(site) : undefined;
  return !!call?.receiver && call.args.length === 0 && ownerBehind(call.receiver) === site.frame.self;
}

/** Whether nothing but the constructor can call a method, so that a later change never reaches it. */
function runsOnlyAtStart(facts: ClassFacts, { name, declaration }: Body): boolean {
  if (!declaration || isPublic(declaration) || accessCountOf(facts.self.source, name) > 1) return false;
  return facts.readersOf(name).every((caller) => principalOf(facts, caller).kind === 'init');
}

function worksFrom(work: Summary, { field, part }: FieldChange): boolean {
  return (allReadsOf(work).get(field) ?? []).some((read) => {
    // What a helper reads is often a setting for later, such as the length of a fade.
    if (read.frame.call || !partsMeet(partRead(read), part)) return false;
    return !isOnlyTested(read) || (read.frame === work.trace.root && !switchesOf(work).has(field));
  });
}

/** As in `if (!this.#autoUpdate) return`: a test that opens a method says whether to refresh, not from what. */
const switchesOf = memo((work: Summary): ReadonlySet<string | undefined> => {
  const trace = wholeTraceOf(work);
  const steps = [...trace.writes, ...trace.returns, ...trace.calls.filter(isResultUnused)];
  const [first] = steps.filter(({ frame }) => frame === trace.root).sort((a, b) => a.order - b.order);
  const gate = first && guardsOf(first).at(-1);
  const tested = gate ? conditionsOf(gate).flatMap((condition) => testedBy(condition).places) : [];
  const fields = new Set(tested.map((place) => fieldAt(place, trace.root.self)));
  const [opening] = ownReadsIn(trace).filter((read) => !isRoutine(findMember(read.root, read.path[0] ?? '')));
  return fields.has(opening?.path[0]) ? fields : new Set();
});

function isRoutine(member: Member | undefined): boolean {
  return !!member?.method || !!member?.getter;
}

/** As in `v.on('change', this.redraw, this)` without `this.redraw()`: a new object is a greater change than any of its own. */
export function missedHandlerOf({ facts, summary, firstStores: [store] }: Writer): MissedUpdate | undefined {
  if (!store || store.isInPlace) return undefined;
  for (const each of ownTraceOf(summary).calls) {
    const call = SUBSCRIBING_CALL.test(each.name) && isOwnCode(each) ? callAt(each) : undefined;
    const [event, listener] = call?.args.map(formOf) ?? [];
    if (!call?.receiver || !event || listener?.kind !== 'member' || ownerBehind(listener.object) !== facts.self)
      continue;
    const spelt = event.kind === 'member' ? event.key : event.kind === 'name' ? event.name : '';
    if (!CHANGE_EVENT.test(String(constantOf(event)?.value ?? spelt))) continue;
    const isNewValue = targetsOf(call.receiver).some((place) =>
      isInput(place) ? place.path.length === 0 : place.path.length === 1 && fieldAt(place, facts.self) === store.field,
    );
    const handler = isNewValue ? facts.bodyNamed(listener.key) : undefined;
    // A handler that takes the event is about that event, and not about the state.
    if (!handler || !isPlainAction(handler) || runsBody(summary, handler)) continue;
    if (!changesAnyOf(summary, outputsOf(facts.summaryOf(handler))))
      return { kind: 'skipsHandler', store, other: handler.name, model: listener };
  }
  return undefined;
}
