// A getter that a framework caches, and that depends on the time, which no framework watches.
import { dependenciesOf } from '../../../flow/dependencies.js';
import { callAt, isSameSite } from '../../../flow/forms.js';
import { accessorBetween } from '../../../flow/frames.js';
import { guardsOf, testsOf } from '../../../flow/guards.js';
import { isFallbackValue } from '../../../flow/sites/read-uses.js';
import { ownReturnsOf, traceOf, type Call } from '../../../flow/trace.js';
import { variationOf } from '../../../knowledge/platform.js';
import type { Implemented } from '../../../model/file.js';
import type { Accessor } from '../../../model/members.js';
import { isComputed } from '../../../model/memoizing.js';

export function frozenClockOf(getter: Implemented<Accessor>): Call | undefined {
  if (!isComputed(getter)) return undefined;
  const trace = traceOf(getter);
  // In `this.createdAt ?? new Date()`, the time stands in for a value that is missing.
  const readings = trace.calls.filter(
    (call) => readsClock(call) && !accessorBetween(call.frame) && !isFallbackValue(call),
  );
  if (readings.length === 0) return undefined;
  const returns = ownReturnsOf(trace);
  const results = returns.flatMap(({ value }) => value ?? []);
  const { calls } = dependenciesOf(...results, ...testsOf(returns.flatMap(guardsOf)));
  // A reading that only goes to a log or a timer leaves the result as it is.
  return readings.find((reading) => calls.some((call) => isSameSite(call, reading)));
}

function readsClock(call: Call): boolean {
  if (call.global !== 'Date') return variationOf(call.global) === 'clock';
  const form = callAt(call);
  return !form?.isNew || form.args.length === 0;
}
