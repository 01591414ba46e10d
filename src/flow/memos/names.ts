// What a field's name says about its role, for where the code does not show it.
import { DIRTY_FLAG } from '../../knowledge/caching.js';
import { CHANGE_COUNTER } from '../../knowledge/conventions.js';
import { CHANGED_FLAG, FRESH_FLAG } from '../../knowledge/staleness.js';

export function isFlagName(name: string): boolean {
  return DIRTY_FLAG.test(name) || CHANGED_FLAG.test(name) || FRESH_FLAG.test(name);
}

/** Whether a field exists to say that something has changed. */
export function isMarkName(name: string): boolean {
  return isFlagName(name) || CHANGE_COUNTER.test(name);
}

/** Whether a field may be compared with an earlier value of its own, to see if something has changed. */
export function isVersionName(name: string): boolean {
  return CHANGE_COUNTER.test(name) || /id$/i.test(name);
}
