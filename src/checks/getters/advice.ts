// What the getter rules advise.
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { isComputed } from '../../model/memoizing.js';
import { isBoundByTemplate } from '../../model/bound-getters.js';
import type { Damage } from './damage.js';
import { harmOf, levelOf, type SideEffect, type Level } from './side-effects.js';

/** What goes wrong, and what to do, where more can be said than that something changes. */
const HARMS: Record<Damage, string> = {
  reorders: 'Work on a copy',
  drains: 'What one read removes is gone for all other code: read it without removing it',
  appends: 'Reading makes it grow: build the result in a new array',
  toggles: 'Reading flips it: ask with `contains()`',
  date: "A date's setters change it in place: call them on `new Date(…)`",
  regexp: 'Drop the `g` or `y` flag, or set `lastIndex` to 0 first',
  iterator: 'Keep the collection instead of its iterator',
  reactive:
    'That state is watched, so a read sets off an update, which may read it again: derive the value without storing it',
  computed: 'A computed getter runs whenever its framework decides: move the change to where its inputs change',
  dirty: 'Merely looking at the object then makes it do its work again: leave that to the code that changes it',
  overwrites: 'That destroys the value which the setter stored: return the new value without storing it',
};

const ALLOWED_BY: Record<Level, string> = {
  damage: '',
  changes: ' `report: "damage"` allows this.',
  all: ' `report: "changes"` allows this.',
};

/** The end of a message that offers a method instead. That is no help where a template or a framework needs a getter. */
export function orMethod(getter: Accessor): string {
  return isComputed(getter) || isBoundByTemplate(getter) ? '' : `, or make \`${getter.member.name}\` a method`;
}

/** The end of a message that names the level which allows an effect. */
export function allowanceOf(effect: SideEffect, getter: Implemented<Accessor>): string {
  return ALLOWED_BY[levelOf(effect, getter)];
}

export function adviceOn(effect: SideEffect, getter: Implemented<Accessor>): string {
  const harm = harmOf(effect, getter);
  const allowedBy = allowanceOf(effect, getter);
  // Taking the next of something may well be the point.
  if (harm) return `${HARMS[harm]}${harm === 'drains' || harm === 'iterator' ? orMethod(getter) : ''}.${allowedBy}`;
  const cure = `move this to where the state changes${orMethod(getter)}`;
  return `Callers expect a read to be harmless: ${cure}.${allowedBy}`;
}

/** For a getter that reorders a collection, where a copy on each read would be reported too. */
export function adviceWithoutCopy(verb: string, getter: Accessor): string {
  return `Keep it in order where it is changed${orMethod(getter) && `, or ${verb} a copy in a method`}.`;
}
