// Writes that no caller can tell from a plain read: repeating them changes nothing, and they serve the result.
import { SCRATCH_NAME } from '../../knowledge/caching.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { VARYING_CALLS } from '../../knowledge/platform.js';
import { withWrappers } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { memo } from '../../memo.js';
import { globalName } from '../../model/source.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import type { Ref } from '../../flow/frames.js';
import { guardsOf, mayPrecede, testsOf } from '../../flow/guards.js';
import { precedes } from '../../flow/order.js';
import { covers, samePlace, variableAt, type Place } from '../../flow/places.js';
import { resultsOf } from '../../flow/storage.js';
import { ownReturnsOf, traceOf, type Trace } from '../../flow/trace.js';
import { isPlace, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, containerOf, empties, isInside, type Write } from '../../flow/writes.js';

type Getter = Implemented<Accessor>;

/** The object or slot that a write changes. */
export function changedBy(write: Write): Place {
  return containerOf(write) ?? write.place;
}

/** The writes that refill what the getter returns, or scratch storage. */
export const refreshesOf = memo((getter: Getter): ReadonlySet<Write> => {
  const trace = traceOf(getter);
  const { writes } = trace;
  // Too many to compare: whatever can be repeated gets the benefit of the doubt.
  if (writes.length > MAX_WRITES) return new Set(writes.filter(isRepeatable));
  const used = placesUsedBy(getter, trace);
  const refreshes = new Set<Write>();
  const resets: Write[] = [];
  for (const write of writes) {
    const changed = changedBy(write);
    // What this read has set up itself is its own to change, in any way.
    const isReset = resets.some((reset) => covers(changedBy(reset), changed) && mayPrecede(reset, write));
    if (isReset || isNamedScratch(write)) refreshes.add(write);
    else if (isRepeatable(write) && !usesOldValue(write, used) && serves(write, used, writes)) {
      refreshes.add(write);
      if (startsAfresh(write)) resets.push(write);
    }
  }
  return refreshes;
});

/** The state that the result is made of or chosen by, and that calls and other writes are given. */
function placesUsedBy(getter: Getter, trace: Trace): PlaceValue[] {
  const returns = ownReturnsOf(trace);
  const given = trace.calls.flatMap(({ node, frame, callee }) =>
    callee || node.type === 'ImportExpression' ? [] : node.arguments.map((each) => ({ node: each, frame })),
  );
  const values = [...returns, ...trace.writes].flatMap(({ value }) => value ?? []);
  const tests = testsOf([...new Set([...returns, ...trace.writes].flatMap(guardsOf))]);
  return [...resultsOf(getter).filter(isPlace), ...dependenciesOf(...values, ...tests, ...given).places];
}

function isNamedScratch({ place, how }: Write): boolean {
  const names = [variableAt(place)?.name ?? '', ...place.path];
  return how !== 'append' && names.some((name) => SCRATCH_NAME.test(name));
}

function isRepeatable(write: Write): boolean {
  const { how, value, operation } = write;
  if (how === 'update' || how === 'append' || how === 'take' || how === 'flip' || operation === 'sort') return false;
  // `setHours(0)` keeps the rest of the date, and so destroys a part of it.
  if (/^set(?!Time$|Int|Uint|Float|Big)[A-Z]/.test(operation)) return false;
  if (value && how === 'put' && dependenciesOf(value).places.some((each) => samePlace(each, write.place))) return false;
  return !buildsOnItself(write) && !(value && dependenciesOf(value).calls.some(varies));
}

function varies({ node, frame }: Ref): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const global = globalName(frame.source, node.callee) ?? '';
  return VARYING_CALLS.has(global) || (global === 'Date' && node.arguments.length === 0);
}

/** After `x = other.x`, `x` is the other's object; after `x = []`, `clear()` or `setTime(t)` it has no past. */
function startsAfresh(write: Write): boolean {
  if (empties(write) || write.operation === 'setTime' || write.operation === 'fill') return true;
  return write.how === 'assign';
}

/** As in `const was = this.x; this.x = now; return now - was`: the next read sees what this one left. */
function usesOldValue(write: Write, used: readonly PlaceValue[]): boolean {
  const container = containerOf(write);
  return used.some((read) => {
    if (!precedes(read, write)) return false;
    if (!container) return covers(write.place, read);
    return empties(write)
      ? isInside(read, container) || (samePlace(read, container) && isCopied(read))
      : samePlace(read, write.place) && !samePlace(read, container);
  });
}

/** As in `[...list]` or `list.slice()`, and unlike `const alias = list`. */
function isCopied({ node }: Ref): boolean {
  const type = withWrappers(node).parent?.type;
  return (
    type === 'SpreadElement' || type === 'MemberExpression' || type === 'ForOfStatement' || type === 'CallExpression'
  );
}

/** Whether the read goes on to use what a write has changed, or rebuilds it from nothing. */
function serves(write: Write, used: readonly PlaceValue[], writes: readonly Write[]): boolean {
  const changed = changedBy(write);
  const isRefilled = (later: Write): boolean =>
    later.order > write.order && covers(changed, changedBy(later)) && !empties(later);
  if (empties(write) && writes.some(isRefilled)) return true;
  // The length of a list says nothing of what its elements hold.
  return used.some((read) => covers(changed, read) || (covers(read, changed) && read.path.at(-1) !== 'length'));
}
