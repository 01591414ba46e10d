import type { Site } from '../../flow/frames.js';
import type { Condition } from '../../flow/guards.js';

/** A test or step of a setter that cannot do its job. */
export interface GuardFault {
  readonly kind:
    | 'comparesAfterStore'
    | 'oldAfterStore'
    | 'refreshesBeforeStore'
    | 'testsTarget'
    | 'ignoresFalsy'
    | 'replacesFalsy'
    | 'blanksZero'
    | 'invertedGuard'
    | 'elseUndoes'
    | 'alwaysTrue';
  /** The guilty expression. */
  readonly at: Site;
  /** The state or value that the message names. */
  readonly subject: Site;
  /** The value that gets lost. */
  readonly falsy?: '0' | 'false';
  /** The form is often meant or harmless. */
  readonly isDoubtful?: boolean;
  /** The store that comes too early or too late. */
  readonly store?: Site;
  /** The test of the value that another branch lacks. */
  readonly lacks?: Condition | undefined;
}
