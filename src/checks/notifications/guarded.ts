import { excerptOf } from '../../flow/excerpts.js';
import { conditionsOf, guardsOf, testedBy, type Event } from '../../flow/guards.js';
import { writesTo } from '../../flow/helpers.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { runsOnlyOnChange } from '../setters/repeats.js';

/** Whether a test spares a setter some event when it is given the same value again. */
export function isSparedOnRepeat(setter: Implemented<Accessor>, event: Event): boolean {
  const tested = guardsOf(event)
    .flatMap(conditionsOf)
    .flatMap((condition) => testedBy(condition).places);
  const trace = excerptOf(summaryOf(setter), (helper) => tested.flatMap((place) => writesTo(helper, place)));
  return runsOnlyOnChange(event, trace);
}
