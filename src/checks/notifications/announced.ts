// The notifications that a setter makes.
import type { Notification } from '../../flow/notifications/announcements.js';
import { withClosures } from '../../flow/class-facts.js';
import { excerptOf, type Selection } from '../../flow/excerpts.js';
import { callAt, formOf } from '../../flow/forms.js';
import { accessorBetween } from '../../flow/frames.js';
import { escapesSight } from '../../flow/outside.js';
import { withHelpers } from '../../flow/helpers.js';
import { summaryOf, type Summary } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

type Setter = Implemented<Accessor>;

/** A helper's notifications, and the calls that it gives a callback which may notify. */
export const announcing: Selection = memo((helper: Summary) => {
  const { notifications, calls } = helper.trace;
  const callbacks = withClosures(helper).slice(1).flatMap(withHelpers);
  if (callbacks.every(({ trace }) => trace.notifications.length === 0)) return notifications;
  const deferring = calls.filter((call) => callAt(call)?.args.some((each) => formOf(each).kind === 'function'));
  return [...notifications, ...deferring];
});

export const announcingTraceOf = memo((setter: Setter): Trace => excerptOf(summaryOf(setter), announcing));

export function notificationsOf(setter: Setter): readonly Notification[] {
  return announcingTraceOf(setter).notifications;
}

/** Without those of other setters that it runs. */
export function ownNotificationsOf(setter: Setter): Notification[] {
  return notificationsOf(setter).filter(({ frame }) => !accessorBetween(frame));
}

/** Whether a function gives its object to code that cannot be followed, or goes past a limit. */
export const losesSight = memo(({ trace }: Summary): boolean => !trace.isComplete || trace.calls.some(escapesSight));
