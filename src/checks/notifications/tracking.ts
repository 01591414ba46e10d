// Names that a getter chooses for its readers, as with FAST's `Observable.track(this, name)`.
import { namesTrackedBy, type Notification, type NotifiedName } from '../../flow/notifications/announcements.js';
import { accessorBetween } from '../../flow/frames.js';
import { escapesSight } from '../../flow/outside.js';
import { storesOf, visibleMembers } from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { withHelpers } from '../../flow/helpers.js';
import { summaryOf } from '../../flow/summaries.js';
import { memo } from '../../memo.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../../model/members.js';
import { losesSight, notificationsOf } from './announced.js';

export interface Tracking {
  /** What the getter and its helpers track. */
  readonly own: readonly NotifiedName[];
  /** The same, and what the other getters that it reads track. */
  readonly all: ReadonlySet<string>;
  /** It can track nothing else. */
  readonly isComplete: boolean;
}

export const trackingOf = memo(({ getter }: Member): Tracking => {
  const trace = isImplemented(getter) ? traceOf(getter) : undefined;
  const own: NotifiedName[] = [];
  const all = new Set<string>();
  let isComplete = trace?.isComplete ?? false;
  for (const call of trace?.calls ?? []) {
    const names = namesTrackedBy(call);
    if (!names && escapesSight(call)) isComplete = false;
    for (const name of names ?? []) {
      if (typeof name === 'string') isComplete = false;
      else if (all.add(name.text) && !accessorBetween(call.frame)) own.push({ ...name, prefix: '', suffix: '' });
    }
  }
  return { own, all, isComplete };
});

/** The name that a setter's getter tracks, if the setter announces neither that nor anything else that it tracks. */
export function missedTrackingOf(setter: Implemented<Accessor>): string | undefined {
  const { own, all, isComplete } = trackingOf(setter.member);
  const mayAgree = ({ reach, names }: Notification): boolean =>
    reach !== 'named' || names.some(({ text }) => all.has(text));
  if (!isComplete || notificationsOf(setter).some(mayAgree) || withHelpers(summaryOf(setter)).some(losesSight))
    return undefined;
  // An `@observable` field tracks and notifies by itself, and so may one that cannot be seen.
  const mayNotify = (field = ''): boolean => {
    const stored = findMember(setter.member.owner, field);
    return stored ? isOrWasDecorated(stored) : !/^[#_]/.test(field);
  };
  return storesOf(setter).some(({ place }) => mayNotify(place.path[0])) ? undefined : own[0]?.text;
}

/** The property that tracks each name. */
export const trackersOf = memo((owner: Owner): ReadonlyMap<string, Member> => {
  const pairs = visibleMembers(owner).flatMap((member) =>
    trackingOf(member).own.map(({ text }) => [text, member] as const),
  );
  return new Map(pairs);
});
