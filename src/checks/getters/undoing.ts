// What a read does and takes back before it ends.
import { callAt, isSameSite, isSameValue } from '../../flow/forms.js';
import type { Event } from '../../flow/guards.js';
import { isFollowed } from '../../flow/outside.js';
import { wayTo } from '../../flow/sites/routes.js';
import type { Call, Trace } from '../../flow/trace.js';
import { temporaryWrites } from '../../flow/writes.js';
import { CLOSING_CALLS } from '../../knowledge/caching.js';

/** The writes that are undone: one by one, or by a pair of calls such as `list.add(probe)` and `list.remove(probe)`. */
export function undoneWritesOf({ writes, calls }: Trace): ReadonlySet<Event> {
  if (writes.length < 2) return new Set();
  const followed = calls.filter(isFollowed);
  const paired = followed
    .filter(({ name }) => CLOSING_CALLS.has(name))
    .flatMap((closing) => followed.flatMap((opening) => (closes(closing, opening) ? [opening, closing] : [])));
  const inPairs = writes.filter((write) => paired.some((call) => wayTo(write).some((at) => isSameSite(at, call))));
  return new Set([...temporaryWrites(writes), ...inPairs]);
}

function closes(closing: Call, opening: Call): boolean {
  if (opening.frame !== closing.frame || opening.order > closing.order) return false;
  if (!CLOSING_CALLS.get(closing.name)?.includes(opening.name)) return false;
  const [first, second] = [callAt(opening)?.receiver, callAt(closing)?.receiver];
  return !!first && !!second && isSameValue(first, second);
}
