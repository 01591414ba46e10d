// A writer that leaves a cache as it is, although other code invalidates it.
import { nodeInAccessor, type Site } from '../../../flow/frames.js';
import { LIFE_CYCLE_METHOD } from '../../../knowledge/staleness.js';
import { memoOfPair } from '../../../memo.js';
import type { Node } from '../../../model/ast.js';
import { isImplemented } from '../../../model/file.js';
import type { Owner } from '../../../model/members.js';
import { isPublic } from '../../../model/visibility.js';
import { brokenCachesOf } from '../broken.js';
import { bodiesAssigning, bodiesMentioning, bodiesReaching, traceOn, usesOf, type Body } from './bodies.js';
import { areAlike, storesIn, type Store } from './changes.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isCalculated, partRead } from './inputs.js';
import { isAssigned, possibleKeysOf } from './keys.js';
import { isKey, refreshesBy, valuesGivenIn, valuesGivenTo, type Refresh } from './refreshes.js';

/** Callers of an invalidating helper that are looked at. */
const MAX_INVALIDATORS = 40;

export function missedInvalidationOf(writer: Writer): MissedUpdate | undefined {
  const { self, stores, fields } = writer;
  for (const store of stores) {
    const refreshes = bodiesReaching(self, store.field)
      .filter((consumer) => mayBeLeftStale(writer, consumer))
      .flatMap((consumer) => refreshesBy(self, consumer));
    for (const refresh of refreshes) {
      const { consumer, kind, key, inputs, outputs } = refresh;
      if (!inputs.has(store.field) || dealsWith(writer, key)) continue;
      if ([...fields].some((field) => outputs.has(field))) continue;
      // Emptying or presetting one cache is no change of state, for another that reads it.
      if (isKey(self, store.field) || !readsPart(refresh, store) || isBroken(consumer)) continue;
      const model = modelFor(writer, refresh, store);
      if (!model && isNeverCleared(writer, refresh, store))
        return { kind: 'neverCleared', store, other: consumer.name, model, key };
      if (!model) continue;
      const isCache = kind === 'empty' || consumer.kind === 'get';
      return { kind: isCache ? 'keepsCache' : 'skipsFlag', store, other: consumer.name, model, key };
    }
  }
  return undefined;
}

/** What can be asked of a consumer before it is traced. */
function mayBeLeftStale(writer: Writer, consumer: Body): boolean {
  const { self, body } = writer;
  // A method may do anything, so only the cache of a property is held against it.
  if (consumer === body || (body.kind === 'method' && consumer.kind !== 'get')) return false;
  // Only a getter is reported without other code that shows how to invalidate.
  const mayHaveModel = (key: string): boolean => consumer.kind === 'get' || isAssigned(self, key, consumer);
  return possibleKeysOf(self, consumer).some((key) => !dealsWith(writer, key) && mayHaveModel(key));
}

/** As in `if (this.#joint) engine.resize(this.#joint, v)`: the writer knows of the cache, and deals with it. */
function dealsWith({ body, fields }: Writer, key: string): boolean {
  return fields.has(key) || usesOf(body).mentions.has(key);
}

/** A cache that cannot work is reported for that. */
function isBroken({ declaration }: Body): boolean {
  return declaration?.kind === 'get' && isImplemented(declaration) && brokenCachesOf(declaration).length > 0;
}

function isIncrement(node: Node): boolean {
  if (node.type !== 'AssignmentExpression') return node.type === 'UpdateExpression';
  return node.operator === '+=' || node.right.type === 'UpdateExpression' || node.right.type === 'BinaryExpression';
}

function readsPart({ inputs }: Refresh, { field, part }: Store): boolean {
  return part === undefined || (inputs.get(field) ?? []).some((read) => (partRead(read) ?? part) === part);
}

/** How other code invalidates: best of all one that changes the same field, or else another input. */
function modelFor({ self, body }: Writer, refresh: Refresh, store: Store): Site | undefined {
  const others = invalidatorsOf(self, refresh).filter((each) => each.body !== body);
  const alike = others.find(({ stores }) =>
    stores.some((each) => (store.isInPlace ? areAlike(each, store) : each.field === store.field)),
  );
  // An object that is changed in place may report that by itself, unless other code does not count on it either.
  if (store.isInPlace) return alike?.site;
  const sibling = alike ?? others.find(({ stores }) => stores.some(({ field }) => refresh.inputs.has(field)));
  // A setter shows best what a setter should do.
  if (sibling && !alike && body.kind === 'set' && others[0]?.body.kind === 'set') return others[0].site;
  // An object that is made on first use takes its settings then, and may be dropped for other reasons.
  if (!sibling && refresh.fill?.value && !isCalculated(refresh.fill.value)) return undefined;
  // A public method that only invalidates, such as `update()`, leaves it to the caller to say when.
  const isAutomatic = ({ body: { kind, declaration } }: Invalidator): boolean =>
    kind === 'set' || (declaration !== undefined && !isPublic(declaration));
  return (sibling ?? (body.kind === 'set' ? others.find(isAutomatic) : undefined))?.site;
}

/** A value that is calculated once from a settable field, and that nothing else writes. An object that is made once is no such value. */
function isNeverCleared({ self, body }: Writer, { consumer, key, fill }: Refresh, store: Store): boolean {
  if (body.kind !== 'set' || consumer.kind !== 'get' || store.isInPlace || !fill?.value) return false;
  const isOnlyFilled = bodiesAssigning(self, key).every(({ kind, fn }) => kind === 'init' || fn === fill.frame.fn);
  return isOnlyFilled && isCalculated(fill.value) && !consumer.owner.members.get(consumer.name)?.setter;
}

interface Invalidator {
  readonly body: Body;
  readonly stores: readonly Store[];
  /** The write to the key, or the call that leads to it. */
  readonly site: Site;
}

/** The functions that make a refresh due, directly or through a helper, while the object is in use. */
const invalidatorsOf = memoOfPair((self: Owner, { consumer, kind, key, dueWhen }: Refresh): Invalidator[] => {
  const isInUse = (body: Body): boolean =>
    body.kind === 'set' || (body.kind === 'method' && body !== consumer && !LIFE_CYCLE_METHOD.test(body.name));
  const makesDue = (value: boolean | undefined): boolean =>
    dueWhen === undefined || value === dueWhen || (value === undefined && kind === 'flag');
  const direct = bodiesAssigning(self, key).filter(
    (body) => body.kind !== 'init' && body !== consumer && valuesGivenTo(self, body, key).some(makesDue),
  );
  const callers = direct.flatMap((body) => (body.kind === 'method' ? bodiesMentioning(self, body.name) : []));
  // As in `resetCache()`, which is named like a tear-down.
  const bodies = [...new Set([...direct, ...callers])].filter((body) => isInUse(body) || /cache/i.test(body.name));
  const rank = (body: Body): number => Number(body.kind !== 'set') + 2 * Number(body.owner !== self);
  return bodies
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_INVALIDATORS)
    .flatMap((body) => {
      const trace = traceOn(self, body);
      const stores = trace ? storesIn(trace) : [];
      const write = stores.find(({ field, node }) => field === key && (kind !== 'version' || isIncrement(node)));
      // As in `build() { this.#isBuilt = false; …; this.#isBuilt = true }`, which is the refresh itself.
      const settles = trace && dueWhen !== undefined && valuesGivenIn(trace, key).at(-1) === !dueWhen;
      return trace && write && !settles
        ? { body, stores, site: { node: nodeInAccessor(write), frame: trace.root } }
        : [];
    });
});
