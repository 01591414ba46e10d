// A getter that reads a cache without the refresh that another getter makes first.
import type { Ref } from '../../../flow/frames.js';
import { escapesSight } from '../../../flow/outside.js';
import { ownReturnsOf } from '../../../flow/trace.js';
import { isPlace, valuesOf } from '../../../flow/values.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import { withWrappers } from '../../../model/ast.js';
import type { Owner } from '../../../model/members.js';
import { isPublic } from '../../../model/visibility.js';
import { bodiesMentioning, traceOn, usesOf, type Body } from './bodies.js';
import { fieldOf } from './changes.js';
import { isOnlyTested, readsIn } from './inputs.js';
import { mayHaveCachedGetter, refreshesOf, type Refresh } from './refreshes.js';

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

/** For each cached field, a getter that brings it up to date and then returns it. */
const doorsOf = memo((self: Owner): Map<string, Door[]> => {
  const doors = new Map<string, Door[]>();
  for (const refresh of refreshesOf(self)) {
    const { consumer, outputs, kind, key } = refresh;
    const getters = consumer.kind === 'get' ? [consumer] : bodiesMentioning(self, consumer.name);
    for (const getter of getters) {
      const trace = getter.kind === 'get' ? traceOn(self, getter) : undefined;
      const results = trace ? ownReturnsOf(trace).flatMap(({ value }) => (value ? valuesOf(value) : [])) : [];
      for (const result of results.filter(isPlace)) {
        const field = fieldOf(self, result) ?? '';
        const isSubstitute = results.every((each) => isPlace(each) && each.path.join() === field);
        if (kind === 'empty' ? field === key : outputs.has(field) && field !== key)
          append(doors, field, { getter, refresh, isSubstitute });
      }
    }
  }
  return doors;
});

export function bypassOf(body: Body): Bypass | undefined {
  const { owner: self, kind, declaration } = body;
  if (kind !== 'get' || !mayHaveCachedGetter(self) || !declaration || !isPublic(declaration)) return undefined;
  // As in `rawValue` or `hasValue`, which look without filling on purpose.
  if (SNAPSHOT_NAME.test(body.name) || /^has[A-Z]/.test(body.name)) return undefined;
  for (const field of usesOf(body).mentions) {
    const doors = doorsOf(self).get(field) ?? [];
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
