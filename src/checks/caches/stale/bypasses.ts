// A getter that reads a cache without the refresh that another getter makes first.
import { bodiesOf, factsOf, writesOrActs, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import { fieldChangesIn, partRead, partsMeet } from '../../../flow/fields/field-changes.js';
import type { Site } from '../../../flow/frames.js';
import { memosOfBody, type KeyedMemo } from '../../../flow/memos/of-class.js';
import { escapesSight } from '../../../flow/outside.js';
import { fieldAt } from '../../../flow/places.js';
import { allReadsOf, isOnlyTested, isTakenForGranted, wholeTraceOf } from '../../../flow/sites/read-uses.js';
import { ownReadsIn, type OwnRead } from '../../../flow/reads.js';
import { ownReturnsOf, type Trace } from '../../../flow/trace.js';
import { isPlace, valuesOf } from '../../../flow/values.js';
import { mayHaveOwnHelpers, ownTraceOf } from '../../../flow/own-helpers.js';
import { isOwnCode } from '../../../flow/sites/own-code.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import { lineageOf } from '../../../model/hierarchy.js';
import { isPublic } from '../../../model/visibility.js';
import { isCache } from './invalidation.js';

export interface Bypass {
  readonly read: Site;
  readonly field: string;
  /** The getter that refreshes the field before it returns it. */
  readonly through: Body;
  /** It returns the field itself, and so can stand in for it. */
  readonly isSubstitute: boolean;
}

/** A getter that brings a cached field up to date and then returns it. */
interface Door {
  readonly getter: Body;
  readonly memo: KeyedMemo;
  readonly isSubstitute: boolean;
}

const doorsByField = memo((facts: ClassFacts): ReadonlyMap<string, readonly Door[]> => {
  const doors = new Map<string, Door[]>();
  for (const getter of lineageOf(facts.self).owners.flatMap(bodiesOf)) {
    if (getter.kind !== 'get' || !(writesOrActs(getter) || mayHaveOwnHelpers(getter))) continue;
    const trace = ownTraceOf(facts.summaryOf(getter));
    const reads = membersReadIn(trace);
    const called = trace.calls.flatMap(({ name }) => (reads.has(name) ? (facts.bodyNamed(name) ?? []) : []));
    const memos = [getter, ...called]
      .flatMap((body) => memosOfBody(facts, body))
      .filter((each) => isCache(facts, each));
    if (memos.length === 0) continue;
    const results = ownReturnsOf(trace).flatMap(({ value }) => (value ? valuesOf(value) : []));
    for (const field of new Set(results.filter(isPlace).flatMap((place) => fieldAt(place, facts.self) ?? []))) {
      const isSubstitute = results.every((each) => isPlace(each) && each.path.join() === field);
      const fills = ({ kind, key, outputs }: KeyedMemo): boolean =>
        kind === 'slot' ? key === field : key !== field && outputs.has(field);
      for (const each of reads.has(field) ? memos.filter(fills) : [])
        append(doors, field, { getter, memo: each, isSubstitute });
    }
  }
  return doors;
});

export function bypassOf(body: Body): Bypass | undefined {
  const { kind, name, owner, declaration } = body;
  // As in `rawValue` or `hasValue`, which look without filling on purpose.
  if (kind !== 'get' || !declaration || SNAPSHOT_NAME.test(name) || /^has[A-Z]/.test(name)) return undefined;
  const facts = factsOf(owner);
  if (doorsByField(facts).size === 0 || !isPublic(declaration)) return undefined;
  const summary = facts.summaryOf(body);
  for (const field of membersReadIn(ownTraceOf(summary))) {
    const doors = doorsByField(facts).get(field) ?? [];
    const door = doors.find(({ isSubstitute }) => isSubstitute) ?? doors[0];
    if (!door || doors.some(({ getter }) => getter.name === name)) continue;
    const trace = wholeTraceOf(summary);
    if (!trace.isComplete || trace.writes.length > 0 || trace.calls.some(escapesSight)) return undefined;
    const reads = allReadsOf(summary);
    // The refresh may also be what reads this getter.
    const knows = ({ getter, memo: { consumer, key, inputs } }: Door): boolean =>
      reads.has(getter.name) || reads.has(consumer.name) || (key !== field && reads.has(key)) || inputs.has(name);
    if (doors.some(knows)) continue;
    const uses = reads.get(field) ?? [];
    // A cache that may be empty is peeked at by whoever allows for that.
    if (door.memo.kind === 'slot' && !uses.every(isTakenForGranted)) continue;
    const read = uses.find((each) => isOwnCode(each) && !isOnlyTested(each) && isRefreshed(each, door));
    if (read) return { read, field, through: door.getter, isSubstitute: door.isSubstitute };
  }
  return undefined;
}

function membersReadIn(trace: Trace): Set<string> {
  return new Set(ownReadsIn(trace).map((read) => fieldAt(read, read.root) ?? ''));
}

function isRefreshed(read: OwnRead, { memo: { trace } }: Door): boolean {
  return fieldChangesIn(trace).some(({ field, part }) => field === read.path[0] && partsMeet(part, partRead(read)));
}
