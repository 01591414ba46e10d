// Signs that a setter announces another name on purpose.
import type { Notification } from '../../flow/notifications/announcements.js';
import { withClosures } from '../../flow/class-facts.js';
import { callAt } from '../../flow/forms.js';
import { withHelpers } from '../../flow/helpers.js';
import { isHiddenOwnCall } from '../../flow/outside.js';
import { initialFormOf } from '../../flow/sites/products.js';
import { isPartOf, isWrittenIn } from '../../flow/sites/routes.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Member } from '../../model/members.js';

/** Whether a setter has reason to speak of another member. */
export function speaksFor(setter: Implemented<Accessor>, other: string, notification: Notification): boolean {
  const { owner } = setter.member;
  const summary = summaryOf(setter);
  // As in `const old = this.model; …; this.requestUpdate('model', old)`. The call itself may be a copy.
  const reads = withClosures(summary).flatMap((each) => each.reads.get(other) ?? []);
  if (reads.some((read) => isWrittenIn(summary.trace.root, read) && !isPartOf(read, notification))) return true;
  const named = findMember(owner, other);
  // A step in setting the other property, as `resolvedData` is for `data`.
  if (isImplemented(named?.setter))
    return withHelpers(summaryOf(named.setter)).some(({ trace }) =>
      trace.assignments.some(({ member }) => member === setter.member),
    );
  if (notification.notifier.style !== 'event' || !named) return false;
  // `toggleChange` is not about the method `toggle`, nor `openedChange` about the emitter `opened`.
  const initial = initialFormOf({ root: owner, path: [other] }, notification);
  const isEmitter = initial?.kind === 'call' && initial.isNew && /Emitter|Subject/.test(initial.name);
  return named.method !== undefined || isEmitter;
}

/** As in `get json() { return this.toJSON(); }`, where that method is out of sight and may read what the setter stores. */
export function mayDependOnAnything(member: Member | undefined): boolean {
  const getter = member?.getter;
  const takesNoKey = (call: Call): boolean => callAt(call)?.args.length === 0;
  return isImplemented(getter) && traceOf(getter).calls.some((call) => takesNoKey(call) && isHiddenOwnCall(call));
}

/** As `expand` is of `expanded`: an event is often named after the action, and its property after the state. */
export function isInflection(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long === (short.endsWith('e') ? `${short}d` : `${short}ed`);
}
