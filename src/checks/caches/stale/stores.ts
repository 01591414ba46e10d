// The changes that a writer answers for: its own, and those of its helpers, but not those of the setters that it runs.
import type { ClassFacts } from '../../../flow/class-facts.js';
import { allChangesOf, changesThrough, type FieldChange } from '../../../flow/fields/field-changes.js';
import type { Summary } from '../../../flow/summaries.js';
import { memo, memoOfPair } from '../../../memo.js';
import type { Writer } from './faults.js';

const isDirect = ({ isDelegated }: FieldChange): boolean => !isDelegated;

/**
 * Lists a writer's own stores, and those of its helpers that may matter to one check. Many writers share a helper, so
 * that is asked once, of the helper alone.
 */
export function storesThat(
  mayMatter: (store: FieldChange, facts: ClassFacts, helper: Summary) => boolean,
): (writer: Writer) => FieldChange[] {
  const pick = memoOfPair((facts: ClassFacts, helper: Summary) =>
    allChangesOf(helper).filter((store) => isDirect(store) && mayMatter(store, facts, helper)),
  );
  return ({ facts, summary }) => changesThrough(summary, (helper) => pick(facts, helper)).filter(isDirect);
}

const firstTwoIn = memo((helper: Summary) => allChangesOf(helper).filter(isDirect).slice(0, 2));

export function firstStoresOf(summary: Summary): FieldChange[] {
  return changesThrough(summary, firstTwoIn).filter(isDirect).slice(0, 2);
}
