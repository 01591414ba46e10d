import { forkKindOf, liesBeyondAllCases } from '../../flow/sites/forks.js';
import { callAt, nameAt } from '../../flow/forms.js';
import { accessorBetween, rootOf, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, operandsOf, testedBy, type Event } from '../../flow/guards.js';
import { ownerOf } from '../../flow/places.js';
import { isPartOf, onePerExpression, onePerSite, wayTo } from '../../flow/sites/routes.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { ASSERTION, UNREACHABLE_HELPER } from '../../knowledge/conventions.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

/** The throws that can leave a getter, other than those that say "not supported" or "cannot happen". */
export function throwsOf(getter: Implemented<Accessor>, allowStateGuards: boolean): Event[] {
  const trace = traceOf(getter);
  const { throws } = trace;
  const always = throws.find(({ guard }) => !guard);
  const mayReturn = ownReturnsOf(trace).some(({ order }) => order < (always?.order ?? Infinity));
  if (always && !mayReturn) return [];
  const reported = throws.filter(
    (each) =>
      !accessorBetween(each.frame) &&
      !isUnreachable(each) &&
      !isPassedOnByHelper(each) &&
      !isDeepInOtherFile(each) &&
      !(allowStateGuards && testsOwnState(each)),
  );
  return onePerExpression(
    onePerSite(reported, (each) => each),
    (each) => each,
  );
}

/** A helper that wraps whatever it caught is no evidence that anything is thrown on this getter's way through it. */
function isPassedOnByHelper({ guard, frame }: Event): boolean {
  return frame.call !== undefined && guard?.frame === frame && forkKindOf(guard) === 'catch';
}

/**
 * As in `hexlify(this.#bytes)`, whose own helpers refuse what is no byte array. A shared utility checks for all of its
 * callers, which is no evidence against this one. An assertion is, however it comes to throw.
 */
function isDeepInOtherFile({ frame }: Event): boolean {
  const { source } = rootOf(frame);
  let entry = frame;
  while (entry.call && entry.call.frame.source !== source) entry = entry.call.frame;
  if (entry === frame) return false;
  return !callsHelper(entry.call, ASSERTION);
}

function isUnreachable(event: Event): boolean {
  return wayTo(event).some((site) => liesBeyondAllCases(site) || callsHelper(site, UNREACHABLE_HELPER));
}

function callsHelper(site: Site | undefined, name: RegExp): boolean {
  const call = callAt(site);
  return !!call && (name.test(call.name) || name.test(nameAt(call.receiver) ?? ''));
}

/** Whether the nearest test before a throw looks at the object's own state, and not at something worked out from it. */
function testsOwnState(event: Event): boolean {
  const guard = guardsOf(event).find(({ branch }) => !branch.isWeak);
  const conditions = guard ? conditionsOf(guard) : [];
  return conditions.some((condition) => {
    const { places, calls } = testedBy(condition);
    const isInTest = (call: Site): boolean => operandsOf(condition).some((operand) => isPartOf(call, operand));
    return places.some(ownerOf) && calls.every(isInTest);
  });
}
