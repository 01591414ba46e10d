import type { Body, ClassFacts } from '../../../flow/class-facts.js';
import type { FieldChange } from '../../../flow/fields/field-changes.js';
import type { Site } from '../../../flow/frames.js';
import type { Summary } from '../../../flow/summaries.js';

/** A public setter or method whose effects are all in sight. */
export interface Writer {
  readonly facts: ClassFacts;
  readonly body: Body;
  readonly summary: Summary;
  /** The first two of the changes that it answers for. `storesThat` lists more. */
  readonly firstStores: readonly FieldChange[];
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
  readonly store: FieldChange;
  /** The member that goes out of date, or the sibling that shows what to do. */
  readonly other: string;
  /** The expression with which other code brings it up to date. */
  readonly model: Site | undefined;
  /** The flag or cache that the model writes. */
  readonly key?: string;
}
