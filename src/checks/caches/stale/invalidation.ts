// A writer that leaves a memo as it is, although other code invalidates it.
import { isPlainAction, withClosures, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import {
  changeAlike,
  changesAnyOf,
  changesField,
  changesToField,
  fieldChangesIn,
  partRead,
  partsMeet,
  type FieldChange,
} from '../../../flow/fields/field-changes.js';
import { formOf } from '../../../flow/forms.js';
import type { Site } from '../../../flow/frames.js';
import { isMarkName } from '../../../flow/memos/names.js';
import { getterMemosOf, memosUsing, truthsGiven, type KeyedMemo } from '../../../flow/memos/of-class.js';
import { ownTraceOf, stepTo } from '../../../flow/own-helpers.js';
import { isOwnCode } from '../../../flow/sites/own-code.js';
import { isInSameFunction } from '../../../flow/sites/routes.js';
import type { Summary } from '../../../flow/summaries.js';
import { memoOfPair } from '../../../memo.js';
import { isImplemented } from '../../../model/file.js';
import { isPublic } from '../../../model/visibility.js';
import { brokenCachesOf } from '../broken.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isCalculated, isInUse } from './roles.js';
import { storesThat } from './stores.js';

export function missedInvalidationOf(writer: Writer): MissedUpdate | undefined {
  const { facts, body, summary } = writer;
  for (const store of storesToInputs(writer)) {
    const memos = body.kind === 'set' ? memosUsing(facts, store.field) : getterMemosOf(facts).get(store.field);
    for (const memo of memos ?? []) {
      // As in `if (this.#joint) engine.resize(this.#joint, v)`: the writer knows of the cache, and deals with it.
      if (summary.reads.has(memo.key) || !isLeftStale(facts, summary, memo, store)) continue;
      const { consumer, kind, key } = memo;
      const model = modelFor(writer, memo, store);
      const missed = { store, other: consumer.name, model, key };
      if (model) return { ...missed, kind: kind === 'slot' || consumer.kind === 'get' ? 'keepsCache' : 'skipsFlag' };
      if (isNeverCleared(writer, memo, store)) return { ...missed, kind: 'neverCleared' };
    }
  }
  return undefined;
}

const storesToInputs = storesThat((store, facts, helper) =>
  memosUsing(facts, store.field).some((memo) => isLeftStale(facts, helper, memo, store)),
);

function isLeftStale(facts: ClassFacts, summary: Summary, memo: KeyedMemo, { field, part }: FieldChange): boolean {
  const { key, inputs, outputs, consumer } = memo;
  if (!inputs.get(field)?.some((read) => partsMeet(partRead(read), part))) return false;
  if (changesField(summary, key) || changesAnyOf(summary, outputs)) return false;
  // Emptying or presetting one cache is no change of state, for another that reads it.
  if (memosUsing(facts, field).some((each) => each.key === field && isCache(facts, each))) return false;
  // A cache that cannot work is reported for that.
  const { declaration } = consumer;
  if (declaration?.kind === 'get' && isImplemented(declaration) && brokenCachesOf(declaration).length > 0) return false;
  return isCache(facts, memo);
}

/** What a method tests may be a state, as `running` is, unless its name or the setters of its inputs show otherwise. */
export const isCache = memoOfPair((facts: ClassFacts, memo: KeyedMemo): boolean => {
  const { consumer, kind, key, inputs } = memo;
  if (consumer.kind === 'get') return true;
  if (!isInUse(consumer)) return false;
  if (isMarkName(key)) return true;
  // A method that has a helper fill its slot is most often opening a resource.
  if (kind !== 'flag') return isPlainAction(consumer) && (!memo.fill || memo.fill.frame === memo.guard.frame);
  const raisesForInput = ({ body }: Invalidator): boolean => {
    const own = body.kind === 'set' ? fieldChangesIn(ownTraceOf(facts.summaryOf(body))).filter(isOwnCode) : [];
    return own.some(({ field }) => field === key) && own.some(({ field }) => inputs.has(field));
  };
  return memo.dueWhen === true && invalidatorsOf(facts, memo).some(raisesForInput);
});

/** How other code invalidates: best of all one that changes the same field, or else another input. */
function modelFor({ facts, body }: Writer, memo: KeyedMemo, store: FieldChange): Site | undefined {
  const others = invalidatorsOf(facts, memo).filter((each) => each.body !== body);
  const alike = others.find((other) =>
    changesToField(facts.summaryOf(other.body), store.field).some(
      (each) => !store.isInPlace || changeAlike(each, store),
    ),
  );
  // An object that is changed in place may report that by itself, unless other code does not count on it either.
  if (alike || store.isInPlace) return alike?.site;
  const sibling = others.find((other) => changesAnyOf(facts.summaryOf(other.body), memo.inputs));
  // A setter shows best what a setter should do.
  if (sibling) return body.kind === 'set' && others[0]?.body.kind === 'set' ? others[0].site : sibling.site;
  // An object that is made on first use takes its settings then, and may be dropped for other reasons.
  if (body.kind !== 'set' || (memo.fill?.value && !isCalculated(memo.fill.value))) return undefined;
  // A public method that only invalidates, such as `update()`, leaves it to the caller to say when.
  return others.find(({ body: { kind, declaration } }) => kind === 'set' || (declaration && !isPublic(declaration)))
    ?.site;
}

/** A value that is calculated once from a settable field, and that nothing else writes. An object that is made once is no such value. */
function isNeverCleared({ facts, body }: Writer, { consumer, key, fill }: KeyedMemo, store: FieldChange): boolean {
  if (body.kind !== 'set' || consumer.kind !== 'get' || store.isInPlace || !fill?.value) return false;
  const isOnlyFilled = facts
    .writersOf(key)
    .flatMap((each) => withClosures(facts.summaryOf(each)).slice(each.kind === 'init' ? 1 : 0))
    .flatMap(({ writes }) => writes.get(key) ?? [])
    .every((write) => write.place.path.length > 1 || isInSameFunction(write, fill));
  return isOnlyFilled && isCalculated(fill.value) && !consumer.owner.members.get(consumer.name)?.setter;
}

interface Invalidator {
  readonly body: Body;
  /** The write to the key, or the call that leads to it. */
  readonly site: Site;
}

/** The functions that make a memo's work due, directly or through a helper, while the object is in use. */
const invalidatorsOf = memoOfPair((facts: ClassFacts, { consumer, kind, key, dueWhen }: KeyedMemo): Invalidator[] => {
  const makesDue = (value: boolean | undefined): boolean =>
    dueWhen === undefined || value === dueWhen || (value === undefined && kind === 'flag');
  const direct = facts
    .writersOf(key)
    .filter((body) => body.kind !== 'init' && body !== consumer && truthsGiven(facts, body, key).some(makesDue));
  const callers = direct.flatMap((body) => (body.kind === 'method' ? facts.readersOf(body.name) : []));
  const rank = (body: Body): number => Number(body.kind !== 'set') + 2 * Number(body.owner !== facts.self);
  // As in `resetCache()`, which is named like a tear-down.
  return [...new Set([...direct, ...callers])]
    .filter((body) => body !== consumer && (isInUse(body) || /cache/i.test(body.name)))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((body) => {
      const write = changesToField(facts.summaryOf(body), key).find((each) => kind !== 'version' || counts(each));
      // As in `build() { this.#isBuilt = false; …; this.#isBuilt = true }`, which does the work itself.
      const settles = dueWhen !== undefined && truthsGiven(facts, body, key).at(-1) === !dueWhen;
      return write && !settles ? { body, site: stepTo(write) } : [];
    });
});

function counts({ write }: FieldChange): boolean {
  return write?.how === 'update' || (!!write?.value && formOf(write.value).kind === 'operation');
}
