import type { Site } from '../../../flow/frames.js';
import type { Trace } from '../../../flow/trace.js';
import type { Owner } from '../../../model/members.js';
import type { Body } from './bodies.js';
import type { Store } from './changes.js';

/** A public setter or method whose effects are all in sight. */
export interface Writer {
  readonly self: Owner;
  readonly body: Body;
  readonly trace: Trace;
  readonly stores: readonly Store[];
  /** Every field that it changes. */
  readonly fields: ReadonlySet<string>;
}

/** A change that leaves something derived from it as it was. */
export interface MissedUpdate {
  readonly kind:
    | 'keepsCache'
    | 'neverCleared'
    | 'skipsFlag'
    | 'skipsMark'
    | 'skipsRefresh'
    | 'skipsHandler'
    | 'keepsDerived'
    | 'skipsCheck'
    | 'skipsRender';
  readonly store: Store;
  /** The member that goes out of date, or the sibling that shows what to do. */
  readonly other: string;
  /** The expression with which other code brings it up to date. */
  readonly model: Site | undefined;
  /** The flag or cache that the model writes. */
  readonly key?: string;
}
