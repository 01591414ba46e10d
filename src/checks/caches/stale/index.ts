import { LIFE_CYCLE_METHOD } from '../../../knowledge/staleness.js';
import { isPublic } from '../../../model/visibility.js';
import { bodiesMentioning, traceOn, type Body } from './bodies.js';
import {
  changesReportingObject,
  handsOn,
  isWatchedOnceCompiled,
  mayUpdateOutOfSight,
  raisesFlag,
  refusesInSomeStates,
} from './excuses.js';
import { storesIn } from './changes.js';
import { missedDerivationOf } from './derived.js';
import type { MissedUpdate, Writer } from './faults.js';
import { missedInvalidationOf } from './invalidation.js';
import { mayHaveCachedGetter, namesCachedState } from './refreshes.js';
import { missedHandlerOf, missedRefreshOf } from './refreshers.js';
import { missedByTwinOf, missedMarkOf } from './siblings.js';
import { missedCheckOf, missedRenderOf } from './views.js';

/** What a public setter or method leaves out of date. */
export function missedUpdateOf(body: Body, checkInputs: boolean): MissedUpdate | undefined {
  const writer = asWriter(body);
  const missed = writer && firstMissedBy(writer, checkInputs);
  if (!missed || changesReportingObject(writer.trace)) return undefined;
  return ![...writer.fields].some((field) => isWatchedOnceCompiled(writer.self, field)) ? missed : undefined;
}

/** The strongest evidence comes first. */
function firstMissedBy(writer: Writer, checkInputs: boolean): MissedUpdate | undefined {
  const isSetter = writer.body.kind === 'set';
  const view = isSetter ? (missedCheckOf(writer, checkInputs) ?? missedRenderOf(writer)) : undefined;
  // One flag may stand for another, in ways that the class alone does not show.
  if (raisesFlag(writer.trace)) return view;
  const cache = missedInvalidationOf(writer);
  if (!isSetter) return cache && !isCoveredByCaller(writer, cache) ? cache : undefined;
  // What has been handed on needs no flag to take effect.
  if (handsOn(writer.trace)) return cache?.kind === 'skipsFlag' ? view : (cache ?? view);
  if (cache || view) return cache ?? view;
  return (
    missedMarkOf(writer) ??
    missedRefreshOf(writer) ??
    missedHandlerOf(writer) ??
    missedDerivationOf(writer) ??
    missedByTwinOf(writer)
  );
}

function asWriter(body: Body): Writer | undefined {
  const { kind, owner: self, declaration } = body;
  if (!declaration || kind === 'get' || (kind === 'method' && LIFE_CYCLE_METHOD.test(body.name))) return undefined;
  if (kind === 'method' && !mayHaveCachedGetter(self)) return undefined;
  if (!isPublic(declaration) || (kind === 'method' && !namesCachedState(body))) return undefined;
  const trace = traceOn(self, body);
  const stores = trace ? storesIn(trace) : [];
  if (!trace || stores.length === 0) return undefined;
  const fields = new Set(stores.map(({ field }) => field));
  if (mayUpdateOutOfSight(trace) || refusesInSomeStates(trace)) return undefined;
  return { self, body, trace, stores: stores.filter(({ frame }) => frame.accessors.length === 0), fields };
}

/** As in `resize() { this.setWidth(w); this.invalidate(); }`: the method is a step of one that does invalidate. */
function isCoveredByCaller({ self, body }: Writer, { key }: MissedUpdate): boolean {
  return bodiesMentioning(self, body.name).some((caller) => {
    const trace = caller.kind === 'init' ? undefined : traceOn(self, caller);
    if (!trace) return false;
    return (
      mayUpdateOutOfSight(trace) || changesReportingObject(trace) || storesIn(trace).some(({ field }) => field === key)
    );
  });
}
