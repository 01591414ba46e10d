// The work that a class does only while a flag, an empty field or a version says that it is due.
import { conditionsOf, guardsOf, isUnder, testedBy, type Condition, type Guard } from '../../../flow/guards.js';
import { ANY } from '../../../flow/places.js';
import { lowered } from '../../../flow/effects.js';
import type { Trace } from '../../../flow/trace.js';
import { constantOf, isPlace, valuesOf } from '../../../flow/values.js';
import type { Write } from '../../../flow/writes.js';
import { EQUALITY_HELPER } from '../../../knowledge/conventions.js';
import { FRESH_FLAG } from '../../../knowledge/staleness.js';
import { append, memo, memoOfPair, uniqueBy } from '../../../memo.js';
import { isDiscarded, lastName, withWrappers, type Node } from '../../../model/ast.js';
import { lineageOf } from '../../../model/hierarchy.js';
import type { Owner } from '../../../model/members.js';
import {
  bodiesAssigning,
  bodiesOf,
  bodiesReaching,
  namesIn,
  namesReachedBy,
  traceOn,
  usesOf,
  type Body,
} from './bodies.js';
import { fieldOf, isFlagName, isMarkName, isVersionName, mayStore, storesIn } from './changes.js';
import { readsIn, type Reads } from './inputs.js';
import { isAssigned, mayTestKey, possibleKeysOf } from './keys.js';

export interface Refresh {
  /** The getter or method that tests the key and does the work. */
  readonly consumer: Body;
  readonly kind: 'flag' | 'empty' | 'version';
  /** The field that says when the work is due. For `empty`, it is the cache itself. */
  readonly key: string;
  /** Whether the key is truthy while the work is due, where it is tested for just that. */
  readonly dueWhen: boolean | undefined;
  /** For `empty`, the write that fills the cache. */
  readonly fill?: Write;
  readonly inputs: Reads;
  /** The fields that the work writes. */
  readonly outputs: ReadonlySet<string>;
}

/** The refreshes that a function makes on an instance of `self`. */
export function refreshesBy(self: Owner, body: Body): readonly Refresh[] {
  return possibleKeysOf(self, body).length > 0 ? refreshesOn(self, body) : [];
}

const refreshesOn = memoOfPair((self: Owner, body: Body) => refreshesIn(self, body));

/** Whether some refresh tests a field to see if it is due. */
export function isKey(self: Owner, field: string): boolean {
  return bodiesReaching(self, field).some(
    (body) => possibleKeysOf(self, body).includes(field) && refreshesBy(self, body).some(({ key }) => key === field),
  );
}

/** A getter that may keep a cache which other code invalidates. */
interface CachedGetter {
  readonly getter: Body;
  readonly keys: readonly string[];
  /** Every member that it may use. */
  readonly names: ReadonlySet<string>;
}

const cachedGettersOf = memo((self: Owner): readonly CachedGetter[] =>
  lineageOf(self)
    .owners.flatMap(cachingGettersOf)
    .flatMap((getter) => {
      const keys = possibleKeysOf(self, getter).filter((key) => isAssigned(self, key, getter));
      return keys.length > 0 ? { getter, keys, names: namesReachedBy(self, getter) } : [];
    }),
);

export function mayHaveCachedGetter(self: Owner): boolean {
  return cachedGettersOf(self).length > 0;
}

/** Whether a function names an input of a getter's cache that other code invalidates, and does not name its key. */
export function namesCachedState(body: Body): boolean {
  const { owner: self } = body;
  return cachedGettersOf(self).some(({ getter, keys, names }) => {
    const shared = [...namesIn(body)].filter((name) => names.has(name) || names.has(ANY));
    if (shared.length === 0 || !mayStore(body)) return false;
    const { mentions, assigns } = usesOf(body);
    if (keys.every((key) => mentions.has(key) || assigns.has(key))) return false;
    const used = shared.filter((name) => mentions.has(name) || assigns.has(name));
    return used.length > 0 && refreshesBy(self, getter).some(({ inputs }) => used.some((name) => inputs.has(name)));
  });
}

/** Whether a function is a getter that may keep a cache or have one refreshed, going by its summary. */
export const mayCacheOrRefresh = memo(({ kind, fn, owner }: Body): boolean => {
  if (kind !== 'get') return false;
  return lowered(owner.source, fn).steps.some(({ action, branch }) =>
    action.kind === 'write' ? branch !== undefined : action.kind === 'call' && isDiscarded(action.node),
  );
});

const cachingGettersOf = memo((owner: Owner) => bodiesOf(owner).filter(mayCacheOrRefresh));

/** The getters of a class and its bases that may keep a cache or have one refreshed, by the members that they read. */
export const cachingGettersByMention = memo((self: Owner): ReadonlyMap<string, readonly Body[]> => {
  const index = new Map<string, Body[]>();
  for (const getter of lineageOf(self).owners.flatMap(cachingGettersOf))
    for (const name of usesOf(getter).mentions) append(index, name, getter);
  return index;
});

function refreshesIn(self: Owner, consumer: Body): Refresh[] {
  const trace = traceOn(self, consumer);
  if (!trace) return [];
  const guards = new Set([...trace.writes, ...trace.calls].flatMap(guardsOf));
  const found: Refresh[] = [];
  for (const guard of guards) {
    if (guard.frame !== trace.root || !mayTestKey(self, consumer, guard.branch)) continue;
    const writes = trace.writes.filter((write) => isUnder(write, guard));
    for (const condition of conditionsOf(guard)) {
      const test = keyOf(self, consumer, trace, condition, writes);
      if (test) found.push({ consumer, ...test, ...workUnder(self, trace, guard) });
    }
  }
  return uniqueBy(found, ({ inputs, key }) => `${key} ${[...inputs.keys()].join()}`);
}

type Test = Pick<Refresh, 'kind' | 'key' | 'dueWhen' | 'fill'>;

function keyOf(
  self: Owner,
  consumer: Body,
  trace: Trace,
  condition: Condition,
  work: readonly Write[],
): Test | undefined {
  const { kind, holds, left, right } = condition;
  // Following a test back is dear, and tells nothing unless the work writes a field of the right kind.
  const testedIfWriting = (isWanted: (field: string) => boolean): string[] => {
    const written = work.flatMap(({ place }) => (place.path.length === 1 ? (fieldOf(self, place) ?? []) : []));
    return written.some(isWanted) ? testedBy(condition).places.flatMap((place) => fieldOf(self, place) ?? []) : [];
  };
  const writeTo = (field: string): Write | undefined =>
    work.findLast(({ place }) => fieldOf(self, place) === field && place.path.length === 1);
  const [subject, another] = valuesOf(left);
  const direct =
    subject && isPlace(subject) && !another && subject.path.length === 1 ? fieldOf(self, subject) : undefined;
  const compared = right && constantOf(right);

  if (kind === 'equal' && !holds && !compared) {
    const fields = testedIfWriting(() => true);
    const key = fields.find((field) => isVersionName(field) && !writeTo(field));
    return key !== undefined && fields.some(writeTo) ? { kind: 'version', key, dueWhen: undefined } : undefined;
  }
  if (direct === undefined || kind === 'ordered') {
    // As in `this.#dirtyBits & BOUNDS`.
    const key = testedIfWriting(isFlagName).find(isFlagName);
    const isSet = kind === 'truthy' ? holds : holds === Boolean(compared?.value);
    return key !== undefined && isSet && writeTo(key) ? { kind: 'flag', key, dueWhen: undefined } : undefined;
  }
  if (kind === 'equal' && !compared) return undefined;
  const dueWhen = kind === 'truthy' ? holds : holds === Boolean(compared?.value);
  const write = writeTo(direct);
  const stored = write?.value && constantOf(write.value);
  if (isFlagName(direct) && dueWhen !== FRESH_FLAG.test(direct))
    return isSettled(self, direct, dueWhen) ? { kind: 'flag', key: direct, dueWhen } : undefined;
  // In a getter, a boolean of any name that the work turns over is a flag. In a method it may be a state, as `running` is.
  if (typeof stored?.value === 'boolean')
    return consumer.kind === 'get' && stored.value !== dueWhen ? { kind: 'flag', key: direct, dueWhen } : undefined;
  const awaitsValue = kind === 'truthy' ? !holds : holds;
  const isFilled = write?.how === 'assign' && !stored;
  return awaitsValue && isFilled && returnsField(trace, direct, write)
    ? { kind: 'empty', key: direct, dueWhen: false, fill: write }
    : undefined;
}

/** A flag that nothing settles leaves nothing stale. */
function isSettled(self: Owner, key: string, dueWhen: boolean): boolean {
  return bodiesAssigning(self, key).some(
    (body) => body.kind !== 'init' && valuesGivenTo(self, body, key).includes(!dueWhen),
  );
}

/** Whether each value that a trace gives a field is truthy, where that is known. `-1` stands for nothing. */
export function valuesGivenIn({ writes, root }: Trace, key: string): (boolean | undefined)[] {
  return writes
    .filter(({ place }) => fieldOf(root.self, place) === key && place.path.length === 1)
    .map(({ how, value }) => {
      const constant = how === 'assign' && value ? constantOf(value) : undefined;
      return how === 'delete' ? false : constant && Boolean(constant.value) && constant.value !== -1;
    });
}

export function valuesGivenTo(self: Owner, body: Body, key: string): (boolean | undefined)[] {
  const trace = traceOn(self, body);
  return trace ? valuesGivenIn(trace, key) : [];
}

function returnsField({ returns, root }: Trace, field: string, fill: Write): boolean {
  return returns.some(({ frame, value }) => {
    const values = frame === root && value ? valuesOf(value) : [];
    return values.some((each) => (isPlace(each) ? fieldOf(root.self, each) === field : each.node === fill.value?.node));
  });
}

function workUnder(self: Owner, trace: Trace, guard: Guard): Pick<Refresh, 'inputs' | 'outputs'> {
  const outputs = new Set(storesIn(trace).flatMap((store) => (isUnder(store, guard) ? store.field : [])));
  const everywhere = readsIn(self, trace);
  const inputs = [...readsIn(self, trace, guard)].filter(([name, inside]) => {
    if (outputs.has(name) || isMarkName(name)) return false;
    // As in `if (this.#dirty || this.#size !== this.#lastSize)`: the consumer notices this change by itself.
    const isOutside = (node: Node): boolean => !inside.some((read) => read.node === node);
    return !everywhere.get(name)?.some(({ node }) => isCompared(node) && isOutside(node));
  });
  return { inputs: new Map(inputs), outputs };
}

function isCompared(read: Node): boolean {
  let node = withWrappers(read);
  while (node.parent?.type === 'MemberExpression' && node.parent.object === node) node = withWrappers(node.parent);
  const { parent } = node;
  if (parent?.type === 'CallExpression') return EQUALITY_HELPER.test(lastName(parent.callee) ?? '');
  if (parent?.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return false;
  return parent.left.type !== 'Literal' && parent.right.type !== 'Literal';
}
