// What a function and the helpers that it calls write, looked up in their summaries.
import { append, memo } from '../memo.js';
import { ANY, overlaps, type Place } from './places.js';
import { summaryOn, type Link, type Summary } from './summaries.js';
import type { Write } from './writes.js';
import type { Trace } from './trace.js';
import type { Body } from './class-facts.js';

/** A summary and those of the helpers that it calls, at any distance. The getters that it reads are left out. */
export const withHelpers = memo((start: Summary): Summary[] => {
  const found = new Set([start]);
  for (const each of found) for (const { to } of helperLinksOf(each)) found.add(to);
  return [...found];
});

const writesByFirstKey = memo(({ trace }: Summary) => {
  const index = new Map<string, Write[]>();
  for (const write of trace.writes) append(index, write.place.path[0] ?? ANY, write);
  return index;
});

/** The writes that may change a place. One in a helper has that helper's order and guards, and not the caller's. */
export function writesTo(start: Summary, place: Place, isSame = overlaps): Write[] {
  const [key = ANY] = place.path;
  return withHelpers(start).flatMap((summary) => {
    const index = writesByFirstKey(summary);
    const candidates = key === ANY ? summary.trace.writes : [...(index.get(key) ?? []), ...(index.get(ANY) ?? [])];
    return candidates.filter((write) => isSame(write.place, place));
  });
}

/** The links of a summary that are calls of methods. What a getter does to fill its cache changes no state. */
export const helperLinksOf = memo(({ trace: { root, skipped } }: Summary): Link[] => {
  const { self } = root;
  return self ? skipped.map((at) => ({ at, to: summaryOn(self, at.callee) })) : [];
});

/** Turns a test of one trace into a test of a function and all its helpers. A shared helper is asked once. */
export function inAnyHelper(test: (trace: Trace) => boolean): (summary: Summary) => boolean {
  const passes = memo(test);
  const passesBelow = memo((helper: Summary) => withHelpers(helper).some(({ trace }) => passes(trace)));
  return (summary) => passes(summary.trace) || helperLinksOf(summary).some(({ to }) => passesBelow(to));
}

const calleesBelow = memo(
  (helper: Summary) => new Set(withHelpers(helper).flatMap(({ trace }) => trace.calls.map(({ callee }) => callee))),
);

export function runsBody(summary: Summary, { fn }: Body): boolean {
  const isCalled = summary.trace.calls.some(({ callee }) => callee === fn);
  return isCalled || helperLinksOf(summary).some(({ to }) => calleesBelow(to).has(fn));
}
