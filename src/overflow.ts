// Which stack overflows mean that code is too deep to be known. Any other is a fault of the plugin, and must be seen.
import { MAX_NESTING } from './knowledge/limits.js';
import type { Source } from './model/source.js';
import { hasTreeDeeperThan } from './project/files.js';

/** Enough frames to tell a recursion of the checker from a call to it at the end of one of ours. */
const FRAMES = 200;

/** Runs a rule, and ends it quietly at code that is too deep. */
export function stopAtDeepCode({ services }: Pick<Source, 'services'>, run: () => void): void {
  const { stackTraceLimit } = Error;
  // Unlike an assignment, this does not throw where the built-ins are frozen.
  if (services) Reflect.set(Error, 'stackTraceLimit', FRAMES);
  try {
    run();
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) throw error;
    // ESLint has walked the linted file, but another may be far deeper than JavaScript's stack allows.
    if (!isInChecker(error) && !hasTreeDeeperThan(MAX_NESTING)) throw error;
  } finally {
    if (services) Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** TypeScript's checker recurses without a limit. */
function isInChecker({ stack = '' }: Error): boolean {
  const files = stack.match(/[^/\\]+(?=:\d+:\d+\)?$)/gm) ?? [];
  return files.length > 0 && files.every((file) => /^(typescript|tsserverlibrary)\.js$/.test(file));
}
