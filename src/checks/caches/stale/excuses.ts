// Reasons to believe that a writer keeps derived state up to date, although it cannot be seen to.
import { factsOf } from '../../../flow/class-facts.js';
import { isResultUnused } from '../../../flow/sites/consumers.js';
import { dependenciesOf, usesInput } from '../../../flow/dependencies.js';
import { changedFieldsOf, fieldChangesIn, filledBy, type FieldChange } from '../../../flow/fields/field-changes.js';
import { callAt, formOf } from '../../../flow/forms.js';
import type { Site } from '../../../flow/frames.js';
import { guardsOf, testsOf } from '../../../flow/guards.js';
import { declaredValueOf } from '../../../flow/fields/initial.js';
import { isFlagName, isMarkName } from '../../../flow/memos/names.js';
import { escapesSight } from '../../../flow/outside.js';
import { heldAt } from '../../../flow/parts.js';
import { ANY, fieldAt, KEYED_STORE } from '../../../flow/places.js';
import { wholeTraceOf } from '../../../flow/sites/read-uses.js';
import type { Summary } from '../../../flow/summaries.js';
import type { Call } from '../../../flow/trace.js';
import { constantOf, ownerBehind } from '../../../flow/values.js';
import type { Write } from '../../../flow/writes.js';
import { CALLBACK_NAME, INERT_CALL } from '../../../knowledge/staleness.js';
import { compiledDecorationsOf } from '../../../model/compiled-decorators.js';
import { findMember, lineageOf } from '../../../model/hierarchy.js';
import { isImplemented } from '../../../model/file.js';
import { isDecorated, type Owner } from '../../../model/members.js';
import { isObservable } from '../../../model/memoizing.js';
import { isMarkedReactive, mayBeReactive } from '../../../model/reactive.js';
import { inAnyHelper } from '../../../flow/helpers.js';
import { calleeKindOf } from '../../../flow/sites/callees.js';

/** Whether some call, setter or listener that cannot be followed may bring derived state up to date. */
export const mayUpdateOutOfSight = inAnyHelper((trace) => {
  const { self } = trace.root;
  if (!self || !trace.isComplete || trace.notifications.length > 0 || trace.calls.some(mayUpdate)) return true;
  // As in `Scene.version++`, or `this.#mesh.buffer.data = v`: some other object is told.
  const tellsAnother = ({ place }: Write): boolean =>
    fieldAt(place, self) === undefined || place.path.filter((key) => key !== ANY && !/^\d/.test(key)).length > 2;
  return trace.writes.some(tellsAnother) || fieldChangesIn(trace).some(({ field }) => isWatched(self, field));
});

function mayUpdate(call: Call): boolean {
  const callee = calleeKindOf(call);
  if (callee === 'seen' || call.global.startsWith('console.') || INERT_CALL.test(call.name)) return false;
  if (callee === 'hook' || escapesSight(call)) return true;
  return callAt(call)?.isNew === false && isResultUnused(call) && filledBy(call).length === 0;
}

/** Whether assigning a field may run code that cannot be seen. */
function isWatched(self: Owner, field: string): boolean {
  if (field === ANY || field.startsWith(KEYED_STORE) || mayBeReactive(self, field)) return true;
  const member = findMember(self, field);
  if (member?.setter) return !isImplemented(member.setter);
  if (isObservable(self, field)) return true;
  if (!member) return !isHidden(field) && !lineageOf(self).isComplete;
  // Any other decorator on a hidden field is there to serialise it.
  return isHidden(field) ? isMarkedReactive(member) : isDecorated(member);
}

function isHidden(field: string): boolean {
  return /^[#_]/.test(field);
}

/** The same after a compiler has turned the decorators into calls. It takes a walk of the file, so it is asked last. */
export const isWatchedOnceCompiled = inAnyHelper((trace) =>
  fieldChangesIn(trace).some(({ field }) => {
    const { self, source } = trace.root;
    const home = (self && findMember(self, field)?.owner.source) ?? self?.source ?? source;
    const watches = (word: string): boolean => /^(state|property|observable|tracked)$/.test(word);
    return compiledDecorationsOf(home, field).some((words) => !isHidden(field) || words.some(watches));
  }),
);

/** Whether an object that is changed in place may pass that on. */
export const mayReportChange = inAnyHelper((trace) => {
  const { self } = trace.root;
  return !!self && fieldChangesIn(trace).some((change) => change.isInPlace && reportsChanges(self, change));
});

/** Whether the object in a field has a setter for the part that changes, or was given a callback or its owner. */
function reportsChanges(self: Owner, { field, part, frame }: FieldChange): boolean {
  const instance = heldAt({ root: self, path: [field] }, frame)?.instance;
  if (instance && part !== undefined && findMember(instance, part)?.setter) return true;
  if (givesCallback(declaredValueOf(findMember(self, field), frame))) return true;
  const facts = factsOf(self);
  const constructors = [...facts.writersOf(field), ...facts.readersOf(field)].filter(({ kind }) => kind === 'init');
  return constructors
    .flatMap((body) => wholeTraceOf(facts.summaryOf(body)).writes)
    .some(({ place, value }) => {
      const [, key] = place.path;
      return fieldAt(place, self) === field && (key === undefined ? givesCallback(value) : CALLBACK_NAME.test(key));
    });
}

function givesCallback(value: Site | undefined): boolean {
  return (callAt(value)?.args ?? []).map(formOf).some((form) => {
    if (form.kind === 'name') return form.name === 'this' || ownerBehind(form)?.isStatic === false;
    return form.kind === 'function' || form.kind === 'object' || (form.kind === 'call' && form.name === 'bind');
  });
}

const isTrue = ({ value }: Write): boolean => !!value && constantOf(value)?.value === true;
const writesTrue = inAnyHelper(({ writes }) => writes.some(isTrue));
const writesSomethingElse = inAnyHelper(({ writes }) => !writes.every(isTrue));
const changesMark = inAnyHelper((trace) =>
  fieldChangesIn(trace).some(({ field, part = '' }) => isMarkName(field) || isFlagName(part)),
);

/** As in `this.#mustMeasure = true` beside the store: a flag of any name is raised for whoever does the work later. */
export function raisesFlag(summary: Summary): boolean {
  return changesMark(summary) || (writesTrue(summary) && writesSomethingElse(summary));
}

const changesInPlace = inAnyHelper((trace) => fieldChangesIn(trace).some(({ isInPlace }) => isInPlace));

/** As in `this.#bias = v; this.#generator.bias = v`: the value is handed on to the object that uses it. */
export function handsOn(summary: Summary): boolean {
  if (!changesInPlace(summary)) return false;
  const groups = changedFieldsOf(summary);
  return groups.some(({ size }) => size > 1) || new Set(groups.flatMap((group) => [...group.keys()])).size > 1;
}

/** As in `if (this.#state === DONE) throw …`: the setter may refuse to run whenever a cache can be full. */
export const refusesInSomeStates = inAnyHelper(({ throws, root }) =>
  throws.some((each) => {
    const tests = testsOf(guardsOf(each).slice(0, 1));
    const asksState = dependenciesOf(...tests).places.some((place) => fieldAt(place, root.self) !== undefined);
    return asksState && !tests.some(usesInput);
  }),
);
