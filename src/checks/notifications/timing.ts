// Notifications on the wrong side of the write that they announce.
import { isInBlockOf, type Notification } from '../../flow/notifications/announcements.js';
import { homesOf, ownWritesIn, readsOf, readsState } from '../../flow/backing.js';
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import { excerptOf } from '../../flow/excerpts.js';
import { callAt, isSameSite, isSameValue, isVariableAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { mayPrecede } from '../../flow/guards.js';
import { withHelpers, writesTo } from '../../flow/helpers.js';
import { precedes } from '../../flow/sites/order.js';
import { escapesSight } from '../../flow/outside.js';
import { overlaps, samePlace, sharesState, type Place } from '../../flow/places.js';
import { onePerExpression } from '../../flow/sites/routes.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { uniqueBy } from '../../memo.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Member } from '../../model/members.js';
import { isWrappedByFramework } from '../../model/reactive.js';
import { announcing, losesSight, ownNotificationsOf } from './announced.js';
import { nameFaultsOf, namesOwnProperty, type NameFault } from './name-faults.js';

type Setter = Implemented<Accessor>;

export interface TimingFault {
  readonly kind: 'changedTooEarly' | 'changingTooLate' | 'missingChanged' | 'newValueAsOld' | 'outsideScope';
  readonly site: Site;
  readonly notification: Notification;
  readonly write: Write;
  /** No `changed` follows the `changing`. */
  readonly isUnpaired?: boolean;
}

export function timingFaultsOf(setter: Setter): TimingFault[] {
  const timed = ownNotificationsOf(setter).filter(isTimed);
  if (timed.length === 0) return [];
  const trace = excerptAround(setter, timed);
  const found = trace.notifications.filter(isTimed).flatMap((each) => faultOf(setter, trace, each) ?? []);
  // A late `changing` is the missing `changed`, under the wrong name.
  const isMistyped = found.some(({ kind, isUnpaired }) => kind === 'changingTooLate' && isUnpaired);
  const faults = found.filter(({ kind }) => kind !== 'missingChanged' || !isMistyped);
  // Several notifications on the wrong side of one write are one mistake.
  return uniqueBy(
    onePerExpression(faults, ({ site }) => site),
    ({ kind, write }) => `${kind} ${write.order}`,
  );
}

/** A dirty flag may be raised at any time, and an event carries its value. */
function isTimed({ notifier: { style, stores, name }, isDeferred, frame }: Notification): boolean {
  return style === 'by-name' && !stores && name.in !== 'nothing' && !isDeferred && !accessorBetween(frame);
}

/** The setter, with its helpers' notifications and their writes to what is announced. */
function excerptAround(setter: Setter, timed: readonly Notification[]): Trace {
  const others = timed.flatMap((each) => (announcesOwn(setter, each) ? [] : membersNamedBy(setter, each)));
  const state = [...homesOf(setter.member), ...stateBehind(others)];
  const awaitsChanged = timed.some(({ timing }) => timing === 'before');
  return excerptOf(summaryOf(setter), (helper) => [
    ...announcing(helper),
    ...state.flatMap((place) => writesTo(helper, place, sharesState)),
    ...(awaitsChanged && losesSight(helper) ? helper.trace.calls.filter(escapesSight) : []),
  ]);
}

/** What some getters read, also through other getters. */
function stateBehind(members: readonly Member[]): Place[] {
  const readers = new Set(members);
  const state: Place[] = [];
  for (const { getter, owner } of readers) {
    for (const read of isImplemented(getter) ? readsOf(getter) : []) {
      state.push(read);
      const next = findMember(owner, read.path[0] ?? '');
      if (next) readers.add(next);
    }
  }
  return state;
}

function announcesOwn(setter: Setter, notification: Notification): boolean {
  const { names, reach } = notification;
  return (
    reach === 'all' ||
    wrongNamesIn(setter, notification).some(({ isExtra }) => !isExtra) ||
    names.some((name) => namesOwnProperty(setter, name, notification))
  );
}

function wrongNamesIn(setter: Setter, notification: Notification): NameFault[] {
  return nameFaultsOf(setter).filter(
    ({ notification: other, isAlias }) =>
      !isAlias && other.frame === notification.frame && isSameSite(other, notification),
  );
}

function membersNamedBy({ member }: Setter, { names }: Notification): Member[] {
  return names.flatMap(({ text }) => findMember(member.owner, text) ?? []);
}

/** The writes that change the properties which a notification names. */
function writesAnnouncedBy(setter: Setter, trace: Trace, notification: Notification): Write[] {
  const writes = ownWritesIn(trace, setter.member.owner);
  if (!announcesOwn(setter, notification)) {
    const named = membersNamedBy(setter, notification);
    return writes.filter(({ place }) => named.some((member) => readsState(member, [place])));
  }
  const homes = homesOf(setter.member);
  const primary = writes.filter(({ place }) => homes.some((home) => sharesState(home, place)));
  return primary.length > 0 ? primary : writes.filter(({ value }) => value && usesInput(value));
}

function faultOf(setter: Setter, trace: Trace, notification: Notification): TimingFault | undefined {
  const writes = writesAnnouncedBy(setter, trace, notification);
  const before = writes.findLast((write) => mayPrecede(write, notification));
  const after = writes.findLast((write) => mayPrecede(notification, write));
  const fault = { site: notification, notification };
  const { timing, scope, notifier } = notification;

  if (scope) {
    const write = after ? (writes.some((each) => isInBlockOf(scope, each)) ? undefined : after) : before;
    return write && { ...fault, kind: 'outsideScope', write };
  }
  if (timing === 'before') {
    const isUnpaired = !isFollowedByChanged(setter, trace, notification);
    if (before && !after) return { ...fault, kind: 'changingTooLate', write: before, isUnpaired };
    return after && isUnpaired ? { ...fault, kind: 'missingChanged', write: after } : undefined;
  }
  const args = callAt(notification)?.args ?? [];
  const old = notifier.oldValueIndex === undefined ? undefined : args[notifier.oldValueIndex];
  // Lit renders later, so order matters only where it compares. It notifies for a declared property by itself.
  if (notifier.oldValueIndex !== undefined && (!old || args.length > 3 || isWrappedByFramework(setter.member)))
    return undefined;
  if (after && !before && !isRepeatedAfter(trace, notification, after)) {
    // Before the write, anything but the current value is a change to Lit, and brings the update.
    return !old || isCurrentValue(old, after) ? { ...fault, kind: 'changedTooEarly', write: after } : undefined;
  }
  return old && before && isNewValue(old, before)
    ? { ...fault, kind: 'newValueAsOld', site: old, write: before }
    : undefined;
}

function namesSame(a: Notification, b: Notification): boolean {
  return (
    a.reach !== 'named' || b.reach !== 'named' || a.names.some(({ text }) => b.names.some((name) => name.text === text))
  );
}

function isRepeatedAfter({ notifications }: Trace, early: Notification, write: Write): boolean {
  return notifications.some(
    (other) =>
      other.timing === 'after' &&
      other.notifier.name.in !== 'nothing' &&
      mayPrecede(write, other) &&
      namesSame(early, other),
  );
}

/** A `changed` in the wrong place or under a wrong name is a mistake of its own. */
function isFollowedByChanged(setter: Setter, { notifications, calls }: Trace, changing: Notification): boolean {
  const isMisnamed = (notification: Notification): boolean => wrongNamesIn(setter, notification).length > 0;
  const pairs = (other: Notification): boolean =>
    other.timing !== 'before' && (namesSame(changing, other) || isMisnamed(other) || isMisnamed(changing));
  return (
    notifications.some(pairs) ||
    calls.some((call) => call.order > changing.order && escapesSight(call)) ||
    withHelpers(summaryOf(setter)).some(({ trace }) => !trace.isComplete)
  );
}

/** Whether an argument is what a write is about to replace, read from the field or through a getter. */
function isCurrentValue(argument: Site, { place }: Write): boolean {
  return valuesOf(argument).some((value) => (isPlace(value) && overlaps(value, place)) || accessorBetween(value.frame));
}

function isNewValue(argument: Site, write: Write): boolean {
  const { place, value: stored } = write;
  const isStoredVariable = !!stored && isVariableAt(argument) && isVariableAt(stored) && isSameValue(argument, stored);
  return (
    isGivenValue(argument) ||
    valuesOf(argument).every((value) =>
      isPlace(value) && samePlace(value, place) ? precedes(write, value) : isStoredVariable,
    )
  );
}
