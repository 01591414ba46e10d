// The statement or operator that a guard is an arm of.
import { contains } from '../model/ast.js';
import type { Site } from './frames.js';
import type { Guard } from './guards.js';

/** The test that leads to a guard, or the whole fork if it has none. */
export function forkTestOf({ branch, frame }: Guard): Site {
  return { node: branch.test ?? branch.fork, frame };
}

/** Whether the guarded code runs again for as long as the test holds. */
export function repeatsWhileTrue({ branch: { fork } }: Guard): boolean {
  return fork.type === 'WhileStatement' || fork.type === 'ForStatement';
}

/** Whether something stands inside a fork, and not merely after its early exit. */
export function isInsideFork({ node, frame }: Site, guard: Guard): boolean {
  return guard.frame === frame && contains(guard.branch.fork, node);
}
