// The memos of a class whose key is a field of its own, each with the fields that its work reads and writes.
import { append, memo, memoOfPair } from '../../memo.js';
import { lineageOf } from '../../model/hierarchy.js';
import { bodiesOf, type Body, type ClassFacts } from '../class-facts.js';
import { changesAnyOf, changesToField, fieldChangesIn } from '../fields/field-changes.js';
import { conditionsOf, isUnder, testedBy } from '../guards.js';
import { ownTraceOf, principalOf } from '../own-helpers.js';
import { fieldAt } from '../places.js';
import { isOwnCode } from '../sites/own-code.js';
import {
  allReadsOf,
  isComparedWithState,
  readsThroughGetters,
  wholeTraceOf,
  type ReadsByMember,
} from '../sites/read-uses.js';
import type { Summary } from '../summaries.js';
import { mayHoldMemo } from './candidates.js';
import { isDecidedByTest, memosIn, type Memo } from './index.js';
import { keysOfMemo, truthGivenBy, type MemoKey } from './keys.js';
import { isFlagName, isMarkName } from './names.js';

export interface KeyedMemo extends Memo, MemoKey {
  /** The getter or method that tests the key and does the work. */
  readonly consumer: Body;
  /** The members whose change the consumer learns of only through the key. */
  readonly inputs: ReadsByMember;
  readonly outputs: ReadonlySet<string>;
}

/** The memos whose test stands in the own code of one getter or method. */
export const memosOfBody = memoOfPair((facts: ClassFacts, consumer: Body): KeyedMemo[] => {
  if (!mayHoldMemo(facts, consumer)) return [];
  const summary = facts.summaryOf(consumer);
  const isOwn = (each: Memo): boolean => isOwnCode(each.guard) && isDecidedByTest(each);
  // Only a function that tests a possible key is worth a trace of all its helpers.
  if (!memosIn(ownTraceOf(summary)).some((each) => isOwn(each) && testsChangingField(each, summary))) return [];
  return memosIn(wholeTraceOf(summary))
    .filter(isOwn)
    .flatMap((each) => {
      const keys = keysOfMemo(each).filter((key) => isSettled(facts, key));
      if (keys.length === 0) return [];
      const work = workOf(each, summary);
      return keys.map((key) => ({ ...each, ...key, ...work, consumer }));
    });
});

function testsChangingField({ guard, trace }: Memo, summary: Summary): boolean {
  const places = conditionsOf(guard).flatMap((condition) => testedBy(condition).places);
  const fields = places.flatMap((place) => fieldAt(place, trace.root.self) ?? []);
  return fields.some(isFlagName) || changesAnyOf(summary, new Set(fields));
}

/** A flag that nothing settles holds no work back. */
function isSettled(facts: ClassFacts, { kind, key, dueWhen }: MemoKey): boolean {
  if (kind !== 'flag' || dueWhen === undefined) return true;
  return facts.writersOf(key).some((body) => body.kind !== 'init' && truthsGiven(facts, body, key).includes(!dueWhen));
}

/** Whether each value that a function gives a field is truthy, where that is known. */
export function truthsGiven(facts: ClassFacts, body: Body, field: string): (boolean | undefined)[] {
  const changes = changesToField(facts.summaryOf(body), field);
  return changes.flatMap(({ write, isInPlace }) => (write && !isInPlace ? [truthGivenBy(write)] : []));
}

function workOf({ trace, guard }: Memo, summary: Summary): Pick<KeyedMemo, 'inputs' | 'outputs'> {
  const outputs = new Set(fieldChangesIn(trace).flatMap((change) => (isUnder(change, guard) ? change.field : [])));
  const inputs = [...readsThroughGetters(trace, guard)].filter(([name, inside]) => {
    if (outputs.has(name) || isMarkName(name)) return false;
    // As in `if (this.#dirty || this.#size !== this.#lastSize)`: the consumer notices this change by itself.
    const nodes = new Set(inside.map(({ node }) => node));
    const everywhere = allReadsOf(summary).get(name) ?? [];
    return !everywhere.some((read) => !nodes.has(read.node) && isComparedWithState(read));
  });
  return { inputs: new Map(inputs), outputs };
}

/** The memos of the getters of a class and its bases, by each member that they take as an input or a key. */
export const getterMemosOf = memo((facts: ClassFacts): ReadonlyMap<string, readonly KeyedMemo[]> => {
  const index = new Map<string, KeyedMemo[]>();
  for (const body of lineageOf(facts.self).owners.flatMap(bodiesOf))
    for (const each of body.kind === 'get' ? memosOfBody(facts, body) : [])
      for (const name of new Set([each.key, ...each.inputs.keys()])) append(index, name, each);
  return index;
});

const directUsers = memoOfPair((facts: ClassFacts, name: string) =>
  facts.readersOf(name).filter(({ kind }) => kind === 'get' || kind === 'method'),
);

/** The getters and methods that read a field, also through others, the nearest first. */
export const bodiesReaching = memoOfPair((facts: ClassFacts, field: string): Body[] => {
  const found = new Set(directUsers(facts, field));
  for (const { name } of found) for (const caller of directUsers(facts, name)) found.add(caller);
  return [...found];
});

/** The memos of getters and methods that may use a field. A getter stands for its own helpers. */
export const memosUsing = memoOfPair((facts: ClassFacts, field: string): KeyedMemo[] => {
  const bodies = bodiesReaching(facts, field).filter(
    (body) => body.kind === 'get' || principalOf(facts, body).kind !== 'get',
  );
  const reaching = bodies.flatMap((body) => memosOfBody(facts, body));
  return [...new Set([...reaching, ...(getterMemosOf(facts).get(field) ?? [])])];
});
