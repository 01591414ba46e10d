// Built-ins that remember how far they have got: iterators, and regular expressions with `g` or `y`.
import { consumersOf } from '../../flow/sites/consumers.js';
import { isRepeatedToTheEnd } from '../../flow/sites/forks.js';
import { callAt } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { isFollowed } from '../../flow/outside.js';
import { ownerOf, samePlace, variableAt, type Place } from '../../flow/places.js';
import { initialFormOf, makesIterator, regexpFlagsAt, typeOfStored } from '../../flow/sites/products.js';
import type { Call, Trace } from '../../flow/trace.js';
import { targetsOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import {
  CONSUMING_FUNCTIONS,
  CONSUMING_METHODS,
  ITERATOR_HELPERS,
  ITERATOR_METHODS,
  ITERATOR_TYPE,
} from '../../knowledge/builtins.js';
import { findMember } from '../../model/hierarchy.js';
import { isBare } from '../../types/index.js';

/** A read moves the position of a stored object, so that the next one starts somewhere else. */
export interface Advance {
  readonly kind: 'regexp' | 'iterator';
  readonly event: Event;
  readonly target: PlaceValue;
}

export function advancesIn(trace: Trace): Advance[] {
  const as = (kind: Advance['kind'], event: Event, target: PlaceValue | undefined): Advance[] =>
    target ? [{ kind, event, target }] : [];
  const byCall = (call: Call): Advance[] => {
    if (isFollowed(call)) return [];
    if (!isSearch(call)) return as('iterator', call, steppedBy(call, trace) ?? drained(consumedBy(call), trace));
    return as(
      'regexp',
      call,
      receiversOf(call).find((each) => keepsPosition(each, call) && !isRewound(each, trace)),
    );
  };
  return [
    ...trace.calls.flatMap(byCall),
    ...trace.iterables.flatMap((each) => as('iterator', each, drained(each, trace))),
  ];
}

/** Setting `lastIndex` is the cure, and no fault. */
export function isRewind(write: Write, { calls }: Trace): boolean {
  const regexp = regexpRewoundBy(write);
  return !!regexp && (keepsPosition(regexp, write) || calls.some((call) => searches(call, regexp)));
}

function regexpRewoundBy(write: Write): Place | undefined {
  const { root, path } = write.place;
  return path.at(-1) === 'lastIndex' && !buildsOnItself(write) ? { root, path: path.slice(0, -1) } : undefined;
}

function isSearch({ name }: Call): boolean {
  return name === 'test' || name === 'exec';
}

function searches(call: Call, regexp: Place): boolean {
  return isSearch(call) && receiversOf(call).some((each) => samePlace(each, regexp));
}

function receiversOf(call: Call): PlaceValue[] {
  const receiver = callAt(call)?.receiver;
  return receiver ? targetsOf(receiver) : [];
}

function keepsPosition(place: Place, near: Site): boolean {
  const initial = initialFormOf(place, near);
  return !!initial && /[gy]/.test(regexpFlagsAt(initial) ?? '');
}

/** A search that fails rewinds, and so do `replace` and `match`. */
function isRewound(regexp: Place, { writes, calls }: Trace): boolean {
  if (writes.map(regexpRewoundBy).some((each) => each && samePlace(each, regexp))) return true;
  return calls.some((call) => {
    if (searches(call, regexp)) return isRepeatedToTheEnd(call);
    const pattern = /^(replace|replaceAll|match)$/.test(call.name) && callAt(call)?.args[0];
    return !!pattern && targetsOf(pattern).some((each) => samePlace(each, regexp));
  });
}

/** The iterator whose `next()` a call is, unless the read has started it afresh. */
function steppedBy(call: Call, { writes }: Trace): PlaceValue | undefined {
  const form = call.name === 'next' ? callAt(call) : undefined;
  const receiver = form?.args.length === 0 ? form.receiver : undefined;
  if (!receiver) return undefined;
  // A linked list or a cursor has a `next()` too, and it gives no `{ value, done }`.
  const uses = consumersOf(call);
  const isReadAsStep =
    uses.length > 0 && uses.every((use) => use.how === 'read' && /^(value|done)$/.test(use.key ?? ''));
  return targetsOf(receiver).find((target) => {
    if (writes.some(({ place, order }) => order < call.order && samePlace(place, target))) return false;
    const type = typeOfStored(receiver, target);
    return (
      type.names.some((name) => ITERATOR_TYPE.test(name)) ||
      ITERATOR_METHODS.has(callAt(initialFormOf(target, call))?.name ?? '') ||
      (isBare(type) && isReadAsStep)
    );
  });
}

function consumedBy(call: Call): Site | undefined {
  if (CONSUMING_FUNCTIONS.test(call.global)) return callAt(call)?.args[0];
  const receiver = call.name === 'next' || CONSUMING_METHODS.has(call.name) ? callAt(call)?.receiver : undefined;
  return receiver && call.name === 'next' && withoutHelpers(receiver) === receiver ? undefined : receiver;
}

/** The stored iterator that is gone through. A read that replaces it may start it afresh, or keep its values. */
function drained(iterated: Site | undefined, { writes }: Trace): PlaceValue | undefined {
  if (!iterated) return undefined;
  const use = withoutHelpers(iterated);
  return targetsOf(use).find((each) => holdsIterator(each, use) && !writes.some(({ place }) => samePlace(place, each)));
}

/** The `x` of `x.filter(…).map(…)`. On an iterator these are lazy, and take from `x` when they are asked. */
function withoutHelpers(site: Site): Site {
  for (let call = callAt(site); call?.receiver && ITERATOR_HELPERS.has(call.name); call = callAt(site))
    site = call.receiver;
  return site;
}

function holdsIterator(target: PlaceValue, use: Site): boolean {
  const owner = ownerOf(target);
  const [name = ''] = target.path;
  // Any other property may be a getter that makes a new iterator.
  const member = owner && findMember(owner, name);
  const isStored = owner ? target.path.length === 1 && !member?.getter : !!variableAt(target) && name === '';
  if (!isStored) return false;
  const { kind, names } = typeOfStored(use, target);
  if (kind !== 'unknown' && kind !== 'other' && kind !== 'nullish') return false;
  if (names.some((each) => ITERATOR_TYPE.test(each))) return !owner || !!member?.field;
  const initial = initialFormOf(target, use);
  return !!initial && makesIterator(withoutHelpers(initial));
}
