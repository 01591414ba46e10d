// A getter that a framework caches, and that depends on the time, which no framework watches.
import { dependenciesOf } from '../../../flow/dependencies.js';
import { accessorBetween } from '../../../flow/frames.js';
import { guardsOf, testsOf } from '../../../flow/guards.js';
import { ownReturnsOf, traceOf, type Call } from '../../../flow/trace.js';
import { variationOf } from '../../../knowledge/platform.js';
import type { Implemented } from '../../../model/file.js';
import type { Accessor } from '../../../model/members.js';
import { isComputed } from '../../../model/memoizing.js';

export function frozenClockOf(getter: Implemented<Accessor>): Call | undefined {
  if (!isComputed(getter)) return undefined;
  const trace = traceOf(getter);
  const readings = trace.calls.filter((call) => readsClock(call) && !accessorBetween(call.frame) && !isFallback(call));
  if (readings.length === 0) return undefined;
  const returns = ownReturnsOf(trace);
  const { calls } = dependenciesOf(
    ...returns.flatMap(({ value }) => value ?? []),
    ...testsOf(returns.flatMap(guardsOf)),
  );
  // A reading that only goes to a log or a timer leaves the result as it is.
  return readings.find((reading) => calls.some(({ node }) => node === reading.node));
}

function readsClock({ global, node }: Call): boolean {
  if (global !== 'Date') return variationOf(global) === 'clock';
  return node.type === 'CallExpression' || (node.type === 'NewExpression' && node.arguments.length === 0);
}

/** As in `this.createdAt ?? new Date()`: the time stands in for a value that is missing. */
function isFallback({ node }: Call): boolean {
  const { parent } = node;
  return parent.type === 'LogicalExpression' && parent.operator !== '&&' && parent.right === node;
}
