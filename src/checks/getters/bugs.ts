// Which harm is likely a bug: each read leaves the next with other data, or stored data is taken for a copy.
import { resultsOf } from '../../flow/backing.js';
import { isResultUnused } from '../../flow/sites/consumers.js';
import { callAt, isSameSite, isVariableAt } from '../../flow/forms.js';
import type { Event } from '../../flow/guards.js';
import { isOwnCode } from '../../flow/sites/own-code.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import { wayTo } from '../../flow/sites/routes.js';
import { traceOf } from '../../flow/trace.js';
import { valuesOf } from '../../flow/values.js';
import { buildsOnItself, empties, type Write } from '../../flow/writes.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { feedsResult, type Damage } from './damage.js';
import { changedBy, refreshesOf } from './refreshes.js';

type Getter = Implemented<Accessor>;

export function isLikelyBug(harm: Damage, write: Write, getter: Getter): boolean {
  switch (harm) {
    case 'reorders':
      return write.operation !== 'sort' || (isTakenForCopy(write) && !isPurposeOfHelper(write));
    case 'date':
      return !isPurposeOfHelper(write);
    case 'drains':
      return !empties(write) || !isPurposeOfHelper(write);
    case 'appends':
      return feedsResult(write, getter) && !isReplacedLater(write, getter);
    case 'computed':
      return buildsOnItself(write);
    case 'reactive':
      return buildsOnItself(write) || (isOutright(write) && replacesOtherField(write, getter));
    case 'dirty':
      return isOutright(write);
    default:
      return harm !== 'overwrites';
  }
}

/** The getter's own code does it on every read. */
export function isOutright(event: Event): boolean {
  return !event.guard && isOwnCode(event);
}

/** The code goes on with the call's result, or has put the list into a variable. */
function isTakenForCopy(write: Write): boolean {
  const receiver = callAt(write)?.receiver;
  return !isResultUnused(write) || !receiver || isVariableAt(receiver);
}

/** A helper that is called as a statement is called for what it does. */
function isPurposeOfHelper(write: Write): boolean {
  return wayTo(write).slice(1).some(isResultUnused);
}

function isReplacedLater(write: Write, getter: Getter): boolean {
  const replaces = (later: Write): boolean =>
    later.how === 'assign' && samePlace(later.place, changedBy(write)) && !buildsOnItself(later);
  return traceOf(getter).writes.some((later) => later.order > write.order && replaces(later));
}

/** It stores something other than the getter's result, in a whole field or variable. */
function replacesOtherField(write: Write, getter: Getter): boolean {
  const { place, value } = write;
  if (place.path.length > (ownerOf(place) ? 1 : 0) || refreshesOf(getter).has(write)) return false;
  const stored = value ? valuesOf(value) : [];
  return !resultsOf(getter).some((result) => stored.some((each) => isSameSite(each, result)));
}
