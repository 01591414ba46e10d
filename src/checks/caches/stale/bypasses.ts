// A getter that reads a cache without the refresh that another getter makes first.
import type { Ref } from '../../../flow/frames.js';
import { escapesSight } from '../../../flow/outside.js';
import { ownReturnsOf } from '../../../flow/trace.js';
import { isPlace, valuesOf } from '../../../flow/values.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { withWrappers } from '../../../model/ast.js';
import { isPublic } from '../../../model/visibility.js';
import { memoByName, traceOn, usesOf, type Body } from './bodies.js';
import { fieldOf } from './changes.js';
import { isOnlyTested, readsIn } from './inputs.js';
import { cachingGettersNear, mayHaveCachedGetter, refreshesNear, type Refresh } from './refreshes.js';

export interface Bypass {
  readonly read: Ref;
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
const doorsTo = memoByName((self, field): Door[] => {
  const returning = cachingGettersNear(self, field).flatMap((getter) => {
    const trace = usesOf(getter).mentions.has(field) ? traceOn(self, getter) : undefined;
    const results = trace ? ownReturnsOf(trace).flatMap(({ value }) => (value ? valuesOf(value) : [])) : [];
    if (!results.some((each) => isPlace(each) && fieldOf(self, each) === field)) return [];
    return { getter, isSubstitute: results.every((each) => isPlace(each) && each.path.join() === field) };
  });
  return (returning.length > 0 ? refreshesNear(self, field) : []).flatMap((refresh) => {
    const { consumer, outputs, kind, key } = refresh;
    const isFilled = kind === 'empty' ? field === key : outputs.has(field) && field !== key;
    const runsIt = ({ getter }: { getter: Body }): boolean =>
      getter === consumer || usesOf(getter).mentions.has(consumer.name);
    return isFilled ? returning.filter(runsIt).map((each) => ({ ...each, refresh })) : [];
  });
});

export function bypassOf(body: Body): Bypass | undefined {
  const { owner: self, kind, declaration } = body;
  if (kind !== 'get' || !mayHaveCachedGetter(self) || !declaration || !isPublic(declaration)) return undefined;
  // As in `rawValue` or `hasValue`, which look without filling on purpose.
  if (SNAPSHOT_NAME.test(body.name) || /^has[A-Z]/.test(body.name)) return undefined;
  for (const field of usesOf(body).mentions) {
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
function takesForGranted({ node }: Ref): boolean {
  const outer = withWrappers(node);
  return outer.parent?.type === 'MemberExpression' && outer.parent.object === outer && !outer.parent.optional;
}
