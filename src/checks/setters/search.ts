import { summaryOf, type Summary } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

/**
 * Looks for faults in a setter and in the helpers that can hold one. Any other helper may make up for a fault, so
 * the few setters that have one are read again in full.
 */
export function confirmedIn<Fault>(
  setter: Implemented<Accessor>,
  mayHoldFault: (helper: Summary) => boolean,
  faultsIn: (trace: Trace) => Fault[],
): Fault[] {
  const summary = summaryOf(setter);
  const trace = summary.expand(mayHoldFault);
  const faults = faultsIn(trace);
  return faults.length > 0 && trace.skipped.length > 0 ? faultsIn(summary.expand(() => true)) : faults;
}
