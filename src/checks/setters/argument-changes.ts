// What a setter does to the object that its caller still holds.
import { isResultUnused } from '../../flow/sites/consumers.js';
import { usesInput } from '../../flow/dependencies.js';
import { operationAt } from '../../flow/sites/expressions.js';
import { callAt, formOf, partsOf, typeAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, operandsOf, requirementsOf, type Condition, type Event } from '../../flow/guards.js';
import { isIndexed } from '../../flow/sites/products.js';
import { invocationsOf, isComparable, type Invocation } from '../../flow/sites/invocations.js';
import { eventAt } from '../../flow/sites/order.js';
import { ANY, isInput, ownerOf } from '../../flow/places.js';
import {
  changesStored,
  currentValuesOf,
  isWholeInput,
  placeRead,
  plainStoresOf,
  readsPlace,
} from '../../flow/stores.js';
import { summaryOf, type Summary } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf, isPlace, valuesOf, type Value } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { MUTATORS, MUTATORS_BY_TYPE } from '../../knowledge/builtins.js';
import { RESHAPING_METHOD } from '../../knowledge/conventions.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { hasShape, isBare, typeOfDeclaration } from '../../types/index.js';

export interface ArgumentChange {
  readonly kind: 'freezes' | 'reorders' | 'modifies' | 'overwrites';
  readonly event: Event;
  /** The expression that stands for the caller's value. */
  readonly target: Site;
  /** The setter has stored the value by then. */
  readonly isKept?: boolean;
}

const LOCKING = /^Object\.(freeze|seal|preventExtensions)$/;

/** The first change only, because one copy mends them all. */
export function argumentChangeOf(setter: Implemented<Accessor>): ArgumentChange | undefined {
  const summary = summaryOf(setter);
  // A helper that is given nothing reaches the value through the field that holds it.
  const held = plainStoresOf(summary.trace).filter(({ value }) => usesInput(value));
  const trace = summary.expand(
    (helper) => changesStored(setter, helper) || held.some(({ place }) => fieldsChangedBy(helper).has(place.path[0])),
  );
  if (!isComparable(trace)) return undefined;
  const keepings = trace.writes.filter(({ value }) => value && valuesOf(value).some(isWholeInput));
  const isAdopted = keepings.some(({ place }) => !isInput(place));
  const [first] = [
    ...changesByCall(trace),
    ...trace.writes.flatMap((write) => changeByAssignment(write, isAdopted) ?? []),
  ]
    // Another setter answers for itself.
    .filter(({ event, target }) => !accessorBetween(event.frame) && isCallers(target, trace))
    .filter(({ event }) => !isOwnAlready(event) && !isForOtherType(event, setter))
    .sort((a, b) => a.event.order - b.event.order);
  return first && { ...first, isKept: keepings.some(({ order }) => order < first.event.order) };
}

const fieldsChangedBy = memo(({ reached }: Summary): Set<string | undefined> => {
  const targets = reached.flatMap(({ trace }) => changesByCall(trace)).flatMap(({ target }) => valuesOf(target));
  return new Set(targets.filter(isPlace).map(({ path }) => path[0]));
});

function changesByCall(trace: Trace): ArgumentChange[] {
  return invocationsOf(trace).flatMap((event): ArgumentChange | [] => {
    const { name, receiver, args } = event;
    const [first] = args;
    const global = callAt(event)?.global ?? '';
    if (first && LOCKING.test(global)) return { kind: 'freezes', event, target: first };
    // As in `this._options = Object.assign(options, defaults)`. A statement of its own sets up an adopted object.
    if (first && global === 'Object.assign')
      return isResultUnused(event) ? [] : { kind: 'modifies', event, target: first };
    if (!receiver) return [];
    if (RESHAPING_METHOD.test(name) && isResultUnused(event)) return { kind: 'modifies', event, target: receiver };
    if (!MUTATORS.has(name) || !changesInPlace(event, receiver)) return [];
    return { kind: name === 'sort' || name === 'reverse' ? 'reorders' : 'modifies', event, target: receiver };
  });
}

/** On a value of unknown type, only the methods of arrays and dates count: `add` and `set` may set up anything. */
function changesInPlace(call: Invocation, receiver: Site): boolean {
  const type = typeAt(receiver);
  if (type.kind !== 'unknown' && type.kind !== 'other' && type.kind !== 'nullish')
    return MUTATORS_BY_TYPE[type.kind]?.has(call.name) ?? false;
  if (MUTATORS_BY_TYPE.date?.has(call.name)) return true;
  // A persistent collection has these names too, and returns a new one.
  const isArrayLike = isBare(type) || type.kind === 'other' || isResultUnused(call);
  return isArrayLike && !hasShape(type) && (MUTATORS_BY_TYPE.array?.has(call.name) ?? false);
}

function changeByAssignment(write: Write, isAdopted: boolean): ArgumentChange | undefined {
  const { container, place, how, value } = write;
  const access = container ? undefined : formOf(place);
  if (access?.kind !== 'member') return undefined;
  const isElement = /^(length|\d+)$/.test(access.key) || (access.key === ANY && isIndexed(access));
  // As in `point.x = clamp(point.x)`. Any other write sets up an adopted object, as a back link does.
  const isCorrected =
    isInput(place) && !isAdopted && buildsOnItself(write) && !(how === 'assign' && readsPlace(value, place));
  return isElement || isCorrected ? { kind: 'overwrites', event: write, target: access.object } : undefined;
}

/** Under `value === this._rotation`, the caller has handed back the object's own. */
function isOwnAlready(event: Event): boolean {
  return requirementsOf(event).some((condition) => {
    const places = condition.kind === 'equal' && condition.holds ? operandsOf(condition).map(placeRead) : [];
    return places.some((place) => place && isWholeInput(place)) && places.some((place) => place && ownerOf(place));
  });
}

/** A helper that takes a number or a list changes only the list, and nothing shows that this setter is given one. */
function isForOtherType(event: Event, setter: Implemented<Accessor>): boolean {
  const type = typeOfDeclaration(setter);
  if (type.kind === 'primitive' || type.kind === 'string') return true;
  if (event.frame.depth === 0 || !isBare(type)) return false;
  const tests = guardsOf(event).flatMap(conditionsOf);
  const isList = tests.some(({ left, holds }) => holds && callAt(left)?.name === 'isArray');
  return !isList && tests.some(({ left, holds }) => !holds && operationAt(left)?.operator === 'typeof');
}

/** Whether an expression may be the very value that the setter was given, and no path has put a copy in its place. */
function isCallers(target: Site, trace: Trace): boolean {
  const values = currentValuesOf(target, trace);
  return values.some(isWholeInput) && !values.some((value) => mayBeCopy(value, trace));
}

/** `[value]` and `{}` stand in for a value of another kind. Anything else that is made on the way may be a copy. */
function mayBeCopy(value: Value, trace: Trace): boolean {
  if (value.kind !== 'fresh' && value.kind !== 'computed') return false;
  const form = formOf(value);
  if (form.kind === 'array' || form.kind === 'object')
    return partsOf(form).some((part) => formOf(part).kind === 'spread');
  if (form.kind === 'operation' && form.operator === '&&') return false;
  const guard = eventAt(value, trace)?.guard;
  return !guard || !conditionsOf(guard).some(asksForOtherKind);
}

/** As in `typeof value === 'string' ? new Date(value) : value`, which leaves a real date as it is. */
function asksForOtherKind({ kind, holds, left, right, isRequired }: Condition): boolean {
  if (!isRequired) return false;
  if (operationAt(left)?.operator === 'instanceof') return !holds;
  const name = kind === 'equal' && holds && right ? constantOf(right)?.value : undefined;
  return name === 'string' || name === 'number';
}
