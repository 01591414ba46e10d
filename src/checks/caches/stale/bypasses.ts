// A getter that reads a cache without the refresh that another getter makes first.
import type { Site } from '../../../flow/frames.js';
import { escapesSight } from '../../../flow/outside.js';
import { ownReturnsOf } from '../../../flow/trace.js';
import { isPlace, valuesOf } from '../../../flow/values.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { memoOfPair } from '../../../memo.js';
import { withWrappers } from '../../../model/ast.js';
import type { Owner } from '../../../model/members.js';
import { isPublic } from '../../../model/visibility.js';
import { bodiesReaching, bodyNamed, traceOn, usesOf, type Body } from './bodies.js';
import { fieldOf } from './changes.js';
import { isOnlyTested, readsIn } from './inputs.js';
import { cachingGettersByMention, refreshesBy, type Refresh } from './refreshes.js';

export interface Bypass {
  readonly read: Site;
  readonly field: string;
  /** The getter that refreshes the field before it returns it. */
  readonly through: Body;
  /** It returns the field itself, and so can stand in for it. */
  readonly isSubstitute: boolean;
}

interface Door {
  readonly getter: Body;
  readonly refresh: Refresh;
  readonly isSubstitute: boolean;
}

/** The getters that bring a cached field up to date and then return it. */
const doorsTo = memoOfPair((self: Owner, field: string): Door[] => {
  const getters = cachingGettersByMention(self).get(field) ?? [];
  const refreshes = bodiesReaching(self, field)
    .filter((consumer) => getters.some((getter) => runs(getter, consumer)))
    .flatMap((consumer) => refreshesBy(self, consumer))
    .filter(({ outputs, kind, key }) => (kind === 'empty' ? field === key : outputs.has(field) && field !== key));
  const returning = getters.flatMap((getter) => {
    const trace = refreshes.some(({ consumer }) => runs(getter, consumer)) ? traceOn(self, getter) : undefined;
    const results = trace ? ownReturnsOf(trace).flatMap(({ value }) => (value ? valuesOf(value) : [])) : [];
    if (!results.some((each) => isPlace(each) && fieldOf(self, each) === field)) return [];
    return { getter, isSubstitute: results.every((each) => isPlace(each) && each.path.join() === field) };
  });
  return refreshes.flatMap((refresh) =>
    returning.filter(({ getter }) => runs(getter, refresh.consumer)).map((each) => ({ ...each, refresh })),
  );
});

function runs(getter: Body, consumer: Body): boolean {
  return getter === consumer || usesOf(getter).mentions.has(consumer.name);
}

export function bypassOf(body: Body): Bypass | undefined {
  const { owner: self, kind, declaration } = body;
  if (kind !== 'get' || !declaration) return undefined;
  // As in `rawValue` or `hasValue`, which look without filling on purpose.
  if (SNAPSHOT_NAME.test(body.name) || /^has[A-Z]/.test(body.name)) return undefined;
  const getters = cachingGettersByMention(self);
  if (getters.size === 0) return undefined;
  const { mentions, assigns } = usesOf(body);
  if (assigns.size > 0) return undefined;
  const isPassedBy = ({ name }: Body): boolean => name !== body.name && !mentions.has(name);
  for (const field of mentions) {
    if (!getters.get(field)?.some(isPassedBy) || bodyNamed(self, field)?.kind === 'method') continue;
    if (!isPublic(declaration)) return undefined;
    const doors = doorsTo(self, field);
    const door = doors.find(({ isSubstitute }) => isSubstitute) ?? doors[0];
    const trace = door && traceOn(self, body);
    if (!door || !trace || doors.some(({ getter }) => getter.name === body.name)) continue;
    if (!trace.isComplete || trace.writes.length > 0 || trace.calls.some(escapesSight)) return undefined;
    const reads = readsIn(self, trace);
    const uses = reads.get(field) ?? [];
    const knows = ({ getter, refresh: { consumer, key } }: Door): boolean =>
      reads.has(getter.name) || reads.has(consumer.name) || (key !== field && reads.has(key));
    // The refresh may be what reads this getter.
    if (doors.some((each) => knows(each) || each.refresh.inputs.has(body.name))) continue;
    const isEmptiable = door.refresh.kind === 'empty';
    // A cache that may be empty is peeked at by whoever allows for that.
    if (isEmptiable && !uses.every(takesForGranted)) continue;
    const read = uses.find((each) => each.frame === trace.root && !isOnlyTested(each));
    if (read) return { read, field, through: door.getter, isSubstitute: door.isSubstitute };
  }
  return undefined;
}

/** As in `this.#bounds.width`, which throws while the cache is empty. */
function takesForGranted({ node }: Site): boolean {
  const outer = withWrappers(node);
  return outer.parent?.type === 'MemberExpression' && outer.parent.object === outer && !outer.parent.optional;
}
