// Getters whose result is made anew for each read, and kept by nothing.
import { callAt, isSameSite } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { methodCallsOn } from '../../flow/sites/new-objects.js';
import { traceOf } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { builtResultsOf } from '../getters/results.js';

const valuesStoredBy = memo((getter: Implemented<Accessor>): Value[] =>
  traceOf(getter).writes.flatMap(({ value }) => (value ? valuesOf(value) : [])),
);

/** Whether the getter stores a value somewhere. */
export function isKeptBy(getter: Implemented<Accessor>, value: Site): boolean {
  return valuesStoredBy(getter).some((stored) => isSameSite(stored, value));
}

/** The results that the getter neither finds stored nor stores. */
export const unkeptResultsOf = memo((getter: Implemented<Accessor>): Value[] => {
  const built = builtResultsOf(getter);
  return built.length > 0 && traceOf(getter).isComplete ? built.filter((value) => !isKeptBy(getter, value)) : [];
});

/** As in `[...items].sort()`, which is the cure for sorting in place, or `[...items].sort().slice(0, 3)`. */
export function isSortedCopy(value: Value): boolean {
  const calls = new Set(methodCallsOn(value));
  for (let call = callAt(value); call && !calls.has(call); call = callAt(call.receiver)) calls.add(call);
  return [...calls].some(({ name }) => /^(sort|reverse|toSorted|toReversed)$/.test(name));
}
