import { comparedBy } from '../../flow/sites/comparisons.js';
import { dependenciesOf, isGivenValue, usesInput } from '../../flow/dependencies.js';
import { operationAt } from '../../flow/sites/expressions.js';
import { repeatsWhileTrue } from '../../flow/sites/forks.js';
import { callAt, formOf, isSameSite, partsOf } from '../../flow/forms.js';
import { accessorBetween, type Frame, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testedBy, type Event } from '../../flow/guards.js';
import { invocationsOf, type Invocation } from '../../flow/sites/invocations.js';
import { covers, isInput, overlaps, ownerOf, samePlace, variableAt, type Place } from '../../flow/places.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf, isPlace, ownerBehind, targetsOf, valuesOf } from '../../flow/values.js';
import { empties, temporaryWrites, type Write } from '../../flow/writes.js';
import { CHANGE_COUNTER } from '../../knowledge/conventions.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { SUBSCRIBING_METHODS, UNDOING_NAME } from '../../knowledge/platform.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import { confirmedIn } from './search.js';
import { isNewFunction } from './subscriptions.js';
import { inAnyHelper } from '../../flow/helpers.js';

export type Repeat =
  | { readonly kind: 'accumulates' | 'toggles'; readonly event: Write }
  | { readonly kind: 'subscribes'; readonly event: Invocation };

/** What a setter does again when it is given the same value again. */
export function repeatsOf(setter: Implemented<Accessor>): Repeat[] {
  if (!summaryOf(setter).trace.isComplete) return [];
  return confirmedIn(setter, mayRepeat, repeatsIn);
}

const mayRepeat = inAnyHelper(
  (trace) =>
    trace.writes.some((write) => growthOf(write) && !isCounter(write)) ||
    invocationsOf(trace).some((call) => addsListener(call, trace)),
);

function repeatsIn(trace: Trace): Repeat[] {
  // Past a limit, what makes up for a write may be out of sight.
  if (!trace.isComplete || trace.writes.length > MAX_WRITES) return [];
  const found: Repeat[] = [];
  for (const event of trace.writes) {
    const kind = growthOf(event);
    if (!kind || isCounter(event) || isBookkeeping(event, trace)) continue;
    if (!isCompensated(event, trace) && !addsDistance(event) && !isSignedPair(event, trace))
      found.push({ kind, event });
  }
  for (const event of invocationsOf(trace))
    if (addsListener(event, trace) && !undoesSomething(trace)) found.push({ kind: 'subscribes', event });
  if (found.length === 0) return found;
  const temporary = temporaryWrites(trace.writes);
  return found.filter(
    ({ event }) => !accessorBetween(event.frame) && !temporary.has(event as Write) && !runsOnlyOnChange(event, trace),
  );
}

function growthOf({ how, operation, place, value }: Write): 'accumulates' | 'toggles' | undefined {
  if (how === 'append' || (how === 'update' && /^(\+\+|--|([-+*/]|\*\*|<<|>>)=)$/.test(operation)))
    return 'accumulates';
  if ((how === 'flip' && !isInput(place)) || operation === '^=') return 'toggles';
  if (how !== 'assign' || operation !== '=' || !value) return undefined;
  const isOld = (site: Site | undefined): boolean =>
    site !== undefined && valuesOf(site).every((each) => isPlace(each) && samePlace(each, place));
  const form = formOf(value);
  const parts = partsOf(form);
  if (form.kind === 'operation' && parts.length === 1)
    return /^[-!~]$/.test(form.operator) && isOld(parts[0]) ? 'toggles' : undefined;
  const grows =
    (form.kind === 'operation' && /^([-+*/]|template)$/.test(form.operator) && parts.some(isOld)) ||
    (form.kind === 'array' && parts.map(formOf).some((each) => each.kind === 'spread' && isOld(each.of))) ||
    (form.kind === 'call' && form.name === 'concat' && isOld(form.receiver));
  return grows && parts.length > 1 ? 'accumulates' : undefined;
}

function isCounter({ place, how }: Write): boolean {
  const names = [variableAt(place)?.name ?? '', ...place.path];
  return how !== 'append' && names.some((name) => CHANGE_COUNTER.test(snakeCase(name)));
}

/** What helpers count or register for ends of their own, such as ids and warnings, is no state of the setter's object. */
function isBookkeeping({ frame, place, value }: Write, { root }: Trace): boolean {
  const isOwnState = isInput(place) || (!frame.held && root.self !== undefined && ownerOf(place) === root.self);
  if (frame.depth === 0 || isOwnState) return false;
  return frame.depth > 1 || !value || !usesInput(value);
}

/** Whether the setter first resets the state, takes out what it put in last time, or adds only a difference. */
function isCompensated(write: Write, trace: Trace): boolean {
  const { writes } = trace;
  const target = write.container ?? write.place;
  const others = writes.filter((other) => !isSameSite(other, write));
  const resets = (other: Write): boolean => {
    if (empties(other)) return covers(target, other.place);
    if (other.how === 'assign') return covers(other.place, target) && !growthOf(other);
    return (
      samePlace(other.container ?? other.place, target) &&
      (/^(take|remove)$/.test(other.how) || (other.how === 'update' && other.operation !== write.operation))
    );
  };
  const isDifference =
    write.how !== 'append' &&
    !!write.value &&
    dependenciesOf(write.value).places.some(
      (used) =>
        !isInput(used) &&
        (!samePlace(used, target) || write.how === 'update') &&
        writes.some(({ place }) => overlaps(place, used)),
    );
  const clearsOutOfSight = invocationsOf(trace).some((call) => {
    const { receiver, order, name, isFollowed } = call;
    // What an in-place method or one of the object's own does is among the writes.
    if (!receiver || order >= write.order || !UNDOING_NAME.test(name) || writes.some((each) => each.order === order))
      return false;
    if (ownerBehind(receiver)) return !isFollowed;
    return targetsOf(receiver).some((each) => (each.path.length > 0 || !isFollowed) && overlaps(each, target));
  });
  return others.some(resets) || isDifference || clearsOutOfSight;
}

/** As in `this.spent += this.left - value`: once the value is reached, the distance to it is zero. */
function addsDistance({ how, value }: Write): boolean {
  const [amount, another] = how === 'update' && value ? valuesOf(value) : [];
  const distance = another ? undefined : operationAt(amount);
  const sides = distance?.operator === '-' ? distance.operands : [];
  return sides.some(isGivenValue) && sides.some((side) => !usesInput(side) && !constantOf(side));
}

/** As in `count(this, -1); …; count(this, 1)`, where one helper takes the old share out and puts the new one in. */
function isSignedPair(write: Write, { writes }: Trace): boolean {
  const numbersOf = ({ arguments: args }: Frame): unknown[] =>
    typeof args === 'string' ? [] : args.map((each) => constantOf(each)?.value);
  const own = write.how === 'update' ? numbersOf(write.frame) : [];
  const isOpposite = (number: unknown, index: number): boolean =>
    typeof number === 'number' && number !== 0 && own[index] === -number;
  return writes.some(
    (other) => isSameSite(other, write) && other.frame !== write.frame && numbersOf(other.frame).some(isOpposite),
  );
}

function addsListener({ name, receiver, args, isFollowed }: Invocation, { writes }: Trace): boolean {
  if (isFollowed || !SUBSCRIBING_METHODS.has(name)) return false;
  const targets = receiver ? targetsOf(receiver) : [];
  const [listener] = args.slice(name === 'subscribe' || name === 'connect' ? 0 : 1).flatMap(valuesOf);
  const isReplaced = (target: Place): boolean =>
    writes.some(({ place, value }) => covers(place, target) && value && !valuesOf(value).some(isPlace));
  if (!listener || (receiver && targets.length === 0) || targets.some(isReplaced)) return false;
  const isNew = isNewFunction(listener);
  // As in `store.subscribe(table, id)`, which asks for a document.
  if (name === 'subscribe' && args.length > 1 && listener.kind !== 'function') return isNew;
  // The DOM and signals ignore a listener that they already have.
  return isNew || (name !== 'addEventListener' && name !== 'connect' && listener.kind !== 'constant');
}

function undoesSomething({ calls, writes }: Trace): boolean {
  return calls.some(({ name }) => UNDOING_NAME.test(name)) || writes.some(({ how }) => how === 'clear');
}

/** Whether some guard tests state that the setter itself sets, or compares the value with something. */
export function runsOnlyOnChange(event: Event, { writes, isComplete }: Trace): boolean {
  if (!isComplete) return event.guard !== undefined;
  return guardsOf(event).some((guard) =>
    conditionsOf(guard).some((condition) => {
      const { places, calls } = testedBy(condition);
      const testsInput = places.some(isInput);
      if (comparedBy(condition)?.every((operand) => !constantOf(operand)) && (testsInput || places.length > 1))
        return true;
      // As in `if (this.setProperty('x', value))`.
      const receivers = calls.flatMap((call) => callAt(call)?.receiver ?? []);
      if (testsInput && receivers.some(ownerBehind)) return true;
      // An update that merely moves the tested number on does not stop itself from running again, unless a loop runs it to the end.
      const isLoop = repeatsWhileTrue(guard);
      const others = writes.filter((write) => isLoop || write !== event || write.how !== 'update');
      return places.some(
        (place) => !isInput(place) && others.some((write) => overlaps(write.container ?? write.place, place)),
      );
    }),
  );
}
