// Guarded code in a getter, read as an attempt at a cache.
import { MAX_WRITES } from '../../knowledge/limits.js';
import { isDiscarded, receiverOf } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { append, memo } from '../../memo.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { guardsOf, type Event, type Guard } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { overlaps, type Place } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { lowered } from '../../flow/effects.js';
import { ownReturnsOf, traceOf, type Trace } from '../../flow/trace.js';
import { isPlace, targetsOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, containerOf, type Write } from '../../flow/writes.js';

/** A guard, and what a read does behind it. */
export interface Attempt {
  readonly getter: Implemented<Accessor>;
  readonly trace: Trace;
  readonly guard: Guard;
  readonly writes: readonly Write[];
  /** All that the guarded code writes, or hands to a call that may fill it. */
  readonly changed: readonly PlaceValue[];
  /** The stored state that the result is made of, and that the guarded code works out anew. */
  readonly refilled: readonly PlaceValue[];
  /** The stored state that the getter may return as it is. */
  readonly returned: readonly PlaceValue[];
}

/** Why an attempt cannot work. */
export interface Flaw {
  readonly kind:
    | 'neverSettled'
    | 'inverted'
    | 'keyNotStored'
    | 'neverFilled'
    | 'wrongSlot'
    | 'notStored'
    | 'wrongSentinel'
    | 'sharedFlag';
  /** The guilty expression. */
  readonly at: Site;
  /** The flag, key or slot that is tested. */
  readonly state: PlaceValue;
  /** The value that it ought to get or does get, or the place that is filled in its stead. */
  readonly other?: Site | boolean | 'null' | 'undefined';
}

export const attemptsOf = memo((getter: Implemented<Accessor>): Attempt[] => {
  const { steps } = lowered(getter.member.owner.source, getter.fn);
  if (steps.every(({ action, branch }) => !branch && action.kind !== 'call')) return [];
  const trace = traceOf(getter);
  // What lies past a limit may settle the cache.
  if (!trace.seesEveryHelper || trace.writes.length > MAX_WRITES) return [];
  const regions = new Map<Guard, Event[]>();
  for (const event of [...trace.writes, ...trace.calls]) {
    for (const guard of guardsOf(event)) if (isCacheLike(guard)) append(regions, guard, event);
  }
  if (regions.size === 0) return [];
  const returned = resultsOf(getter).filter(isPlace);
  const results = ownReturnsOf(trace).flatMap(({ value }) => value ?? []);
  const used = [...returned, ...dependenciesOf(...results).places];
  if (used.length === 0) return [];
  const isUsed = (place: Place): boolean => used.some((each) => overlaps(each, place));

  return [...regions].flatMap(([guard, events]) => {
    const inside = new Set(events);
    const writes = trace.writes.filter((write) => inside.has(write));
    const calls = trace.calls.filter((call) => inside.has(call) && !call.callee);
    // A method out of sight may do what seems to be missing.
    if (calls.some((call) => isDiscarded(call.node) && escapesSight(call))) return [];
    const stored = writes.flatMap((write) => {
      const place = { ...write.place, ...containerOf(write) };
      return isUsed(place) && replaces(write) ? place : [];
    });
    const outputs = calls.flatMap(outputsOf);
    const changed = [...writes.map(({ place }) => place), ...outputs];
    const refilled = [...stored, ...outputs.filter(isUsed)];
    return { getter, trace, guard, writes, changed, refilled, returned };
  });
});

/** A loop's test and the trace of an early exit guard no cache. Another getter answers for its own. */
function isCacheLike({ branch, frame }: Guard): boolean {
  return !!branch.test && !branch.isWeak && !/^(While|For)Statement$/.test(branch.fork.type) && !accessorBetween(frame);
}

/** Counting and draining are effects, whatever guards them. */
function replaces(write: Write): boolean {
  return write.how !== 'take' && write.how !== 'append' && !buildsOnItself(write);
}

/** What a call that is made for its effect may fill, as in `this.#box.copy(…)` or `invert(this.#inverse, …)`. */
function outputsOf({ node, frame }: Site): PlaceValue[] {
  if (node.type !== 'CallExpression' || !isDiscarded(node)) return [];
  const candidates = [receiverOf(node), node.arguments[0], node.arguments.at(-1)];
  return candidates
    .flatMap((each) => (each ? targetsOf({ node: each, frame }) : []))
    .filter(({ path }) => path.length > 0);
}
