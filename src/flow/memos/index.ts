// A memo is work that runs only when a test of some state asks for it. Whether it works as a cache is asked of it.
import { append, memo } from '../../memo.js';
import { guardsOf, type Guard } from '../guards.js';
import { repeatsWhileTrue } from '../sites/forks.js';
import type { Call, Trace } from '../trace.js';
import type { Write } from '../writes.js';

export interface Memo {
  readonly trace: Trace;
  readonly guard: Guard;
  /** What is done behind the guard. */
  readonly writes: readonly Write[];
  readonly calls: readonly Call[];
}

/** One for each test that guards a write, a call or a loop. */
export const memosIn = memo((trace: Trace): Memo[] => {
  const [writes, calls] = [new Map<Guard, Write[]>(), new Map<Guard, Call[]>()];
  for (const write of trace.writes) for (const guard of guardsOf(write)) append(writes, guard, write);
  for (const call of trace.calls) for (const guard of guardsOf(call)) append(calls, guard, call);
  return [...new Set([...writes.keys(), ...calls.keys(), ...trace.loops.flatMap(guardsOf)])]
    .filter(({ branch }) => branch.test)
    .map((guard) => ({ trace, guard, writes: writes.get(guard) ?? [], calls: calls.get(guard) ?? [] }));
});

/** Whether the work runs at most once, and exactly when its test says so: no loop, and no trace of an early exit. */
export function isDecidedByTest(memo: Memo): boolean {
  return !memo.guard.branch.isWeak && !repeatsWhileTrue(memo.guard);
}
