// A plain setter that omits what the other writers of the same state, or its twin, do after their store.
import { bodiesOf, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import { isResultUnused } from '../../../flow/sites/consumers.js';
import { changeAlike, changesByField, fieldChangesIn, type FieldChange } from '../../../flow/fields/field-changes.js';
import { callAt } from '../../../flow/forms.js';
import type { Frame, Site } from '../../../flow/frames.js';
import { fieldAt } from '../../../flow/places.js';
import type { Summary } from '../../../flow/summaries.js';
import type { Trace } from '../../../flow/trace.js';
import { constantOf, ownerBehind, targetsOf } from '../../../flow/values.js';
import { helperLinksOf } from '../../../flow/helpers.js';
import { ownTraceOf, principalOf, stepTo } from '../../../flow/own-helpers.js';
import { isOwnCode } from '../../../flow/sites/own-code.js';
import { DIRTY_FLAG } from '../../../knowledge/caching.js';
import { AXIS_WORDS, MARKING_CALL, UPDATE_NAME } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import type { Owner } from '../../../model/members.js';
import { snakeCase } from '../../../model/spelling.js';
import { isPublic } from '../../../model/visibility.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isInUse } from './roles.js';
import { storesThat } from './stores.js';

/** Where a function, or a helper that it calls, marks its object as out of date: by a flag, or by a call that is named for it. */
const markOf = memo((summary: Summary): Site | undefined => {
  const { trace } = summary;
  const markBy = (find: (trace: Trace) => Site | undefined): Site | undefined =>
    find(trace) ?? helperLinksOf(summary).find(({ at, to }) => isOwnCode(at) && find(to.trace))?.at;
  const mark = markBy(raisedFlagIn) ?? markBy(markingCallIn);
  return mark && stepTo(mark);
});

const raisedFlagIn = memo(({ writes, root }: Trace) =>
  writes.find(({ place, how, value, operation, frame }) => {
    if (!isNear(frame) || place.path.length > 1 || !DIRTY_FLAG.test(fieldAt(place, root.self) ?? '')) return false;
    return operation === '|=' || operation === '++' || (how === 'assign' && value && constantOf(value)?.value);
  }),
);

const markingCallIn = memo(({ calls }: Trace) =>
  calls.find((call) => MARKING_CALL.test(call.name) && isNear(call.frame) && isOwnStatement(call)),
);

/** What another setter marks, a helper of a helper, or one that is given work to do, is about other state. */
function isNear(frame: Frame): boolean {
  const { call } = frame;
  if (!call || isOwnCode({ frame })) return true;
  const made = isOwnCode(call) ? callAt(call) : undefined;
  return !!made && (made.args.length === 0 || MARKING_CALL.test(made.name));
}

/** As in `this.touch();` or `this.#owner.touch();`. */
function isOwnStatement(site: Site): boolean {
  const receiver = isResultUnused(site) ? callAt(site)?.receiver : undefined;
  return !!receiver && targetsOf(receiver).some(({ root }) => root === site.frame.self);
}

/** Whether another function changes the same state as a store, while the object is in use. */
export function isFellowWriter(other: Body, { facts, body }: Writer, store: FieldChange): boolean {
  if (other === body || !isInUse(other)) return false;
  const changes = changesByField(fieldChangesIn(ownTraceOf(facts.summaryOf(other)))).get(store.field) ?? [];
  return changes.some((each) => isOwnCode(each) && changeAlike(each, store));
}

/** The functions that may change a field: a call that fills it shows as a read. */
export function possibleWritersOf(facts: ClassFacts, { field, isInPlace }: FieldChange): readonly Body[] {
  const bodies = [...facts.writersOf(field), ...(isInPlace ? facts.readersOf(field) : [])];
  return [...new Set(bodies.map((body) => principalOf(facts, body)))];
}

const storesThatOthersMark = storesThat((store, facts) =>
  possibleWritersOf(facts, store).some((other) => isInUse(other) && markOf(facts.summaryOf(other))),
);

export function missedMarkOf(writer: Writer): MissedUpdate | undefined {
  const markBy = (body: Body): Site | undefined => markOf(writer.facts.summaryOf(body));
  for (const store of storesThatOthersMark(writer)) {
    const candidates = possibleWritersOf(writer.facts, store);
    if (candidates.some((other) => isFellowWriter(other, writer, store) && !markBy(other))) continue;
    const others = candidates.filter((other) => isFellowWriter(other, writer, store));
    // One method may have reasons of its own to mark.
    const model = others.find(({ kind, name }) => kind === 'set' || /^set[A-Z]/.test(name)) ?? others[1];
    if (model) return { kind: 'skipsMark', store, other: model.name, model: markBy(model) };
  }
  return undefined;
}

/** The setters of a class by their name with the axis taken out, so that `scaleX` and `scaleY` meet. */
const twinsOf = memo((self: Owner) => {
  const groups = new Map<string, Body[]>();
  for (const body of bodiesOf(self)) {
    if (body.kind === 'set' && body.declaration && isPublic(body.declaration))
      for (const pattern of patternsOf(body.name)) append(groups, pattern, body);
  }
  return groups;
});

function patternsOf(name: string): string[] {
  const words = snakeCase(name).split('_');
  return words.flatMap((word, at) => {
    const axis = AXIS_WORDS.findIndex((group) => group.has(word));
    return axis < 0 ? [] : words.with(at, `<${axis}>`).join('_');
  });
}

/** As in `this.#observer.update(this)`: a call that says that something has changed, but not what. */
function followUpOf(summary: Summary): Site | undefined {
  const trace = ownTraceOf(summary);
  const [store] = fieldChangesIn(trace);
  return trace.calls.find((call) => {
    const { name, order } = call;
    if (!isOwnCode(call) || !store || order < store.order || !UPDATE_NAME.test(name)) return false;
    const isAboutOneAxis = patternsOf(name).length > 0;
    return !isAboutOneAxis && isOwnStatement(call) && callAt(call)?.args.every((each) => ownerBehind(each));
  });
}

export function missedByTwinOf({ facts, body, firstStores: [store, another] }: Writer): MissedUpdate | undefined {
  if (!store || another) return undefined;
  for (const pattern of patternsOf(body.name)) {
    const twins = (twinsOf(facts.self).get(pattern) ?? []).filter((twin) => twin !== body);
    const marks = twins.map((twin) => facts.summaryOf(twin)).map((twin) => markOf(twin) ?? followUpOf(twin));
    if (twins[0] && marks.every(Boolean)) return { kind: 'skipsMark', store, other: twins[0].name, model: marks[0] };
  }
  return undefined;
}
