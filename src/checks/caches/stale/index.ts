import { factsOf, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import { changesField } from '../../../flow/fields/field-changes.js';
import { getterMemosOf } from '../../../flow/memos/of-class.js';
import { isPublic } from '../../../model/visibility.js';
import { missedDerivationOf } from './derived.js';
import {
  handsOn,
  isWatchedOnceCompiled,
  mayReportChange,
  mayUpdateOutOfSight,
  raisesFlag,
  refusesInSomeStates,
} from './excuses.js';
import type { MissedUpdate, Writer } from './faults.js';
import { missedInvalidationOf } from './invalidation.js';
import { missedHandlerOf, missedRefreshOf } from './refreshers.js';
import { isInUse } from './roles.js';
import { missedByTwinOf, missedMarkOf } from './siblings.js';
import { firstStoresOf } from './stores.js';
import { missedCheckOf, missedRenderOf } from './views.js';
import { memo } from '../../../memo.js';

/** What a public setter or method leaves out of date. */
export function missedUpdateOf(body: Body, checkInputs: boolean): MissedUpdate | undefined {
  const writer = asWriter(body);
  const missed = writer && firstMissedBy(writer, checkInputs);
  return missed && !mayReportChange(writer.summary) && !isWatchedOnceCompiled(writer.summary) ? missed : undefined;
}

/** The strongest evidence comes first. */
function firstMissedBy(writer: Writer, checkInputs: boolean): MissedUpdate | undefined {
  const isSetter = writer.body.kind === 'set';
  const view = isSetter ? (missedCheckOf(writer, checkInputs) ?? missedRenderOf(writer)) : undefined;
  // One flag may stand for another, in ways that the class alone does not show.
  if (raisesFlag(writer.summary)) return view;
  const cache = missedInvalidationOf(writer);
  if (!isSetter) return cache && !isCoveredByCaller(writer, cache) ? cache : undefined;
  // What has been handed on needs no flag to take effect.
  if (handsOn(writer.summary)) return cache?.kind === 'skipsFlag' ? view : (cache ?? view);
  return (
    cache ??
    view ??
    missedMarkOf(writer) ??
    missedRefreshOf(writer) ??
    missedHandlerOf(writer) ??
    missedDerivationOf(writer) ??
    missedByTwinOf(writer)
  );
}

/** The methods that may change what the cache of some getter is made from. */
const changersOfInputs = memo((facts: ClassFacts) => facts.methodsNaming([...getterMemosOf(facts).keys()]));

function asWriter(body: Body): Writer | undefined {
  const facts = factsOf(body.owner);
  if (!body.declaration || !isInUse(body)) return undefined;
  // A method may do anything, so only the cache of a property is held against it.
  if (body.kind === 'method' && !changersOfInputs(facts).has(body)) return undefined;
  if (!isPublic(body.declaration)) return undefined;
  const summary = facts.summaryOf(body);
  if (mayUpdateOutOfSight(summary) || refusesInSomeStates(summary)) return undefined;
  const firstStores = firstStoresOf(summary);
  return firstStores.length > 0 ? { facts, body, summary, firstStores } : undefined;
}

/** As in `resize() { this.setWidth(w); this.invalidate(); }`: the method is a step of one that does invalidate. */
function isCoveredByCaller({ facts, body }: Writer, { key = '' }: MissedUpdate): boolean {
  return facts.readersOf(body.name).some((caller) => {
    const summary = facts.summaryOf(caller);
    if (caller.kind === 'init') return false;
    return mayUpdateOutOfSight(summary) || mayReportChange(summary) || changesField(summary, key);
  });
}
