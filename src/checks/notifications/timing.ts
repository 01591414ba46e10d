import { contains, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { isWrappedByFramework } from '../../model/reactive.js';
import { sameText } from '../../flow/comparisons.js';
import type { Notification } from '../../flow/announcements.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween, nodeInFrame, nodeInAccessor, type Site } from '../../flow/frames.js';
import { mayPrecede } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { overlaps, samePlace } from '../../flow/places.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { ownWritesOf, primaryWritesOf, readsState, storesOf } from '../../flow/backing.js';
import { nameFaultsOf, namesOwnProperty, ownNotificationsOf } from './name-faults.js';

export interface TimingFault {
  readonly kind: 'changedTooEarly' | 'changingTooLate' | 'missingChanged' | 'newValueAsOld' | 'outsideScope';
  readonly node: Node;
  readonly notification: Notification;
  readonly write: Write;
  /** No `changed` follows the `changing`. */
  readonly isUnpaired?: boolean;
}

export function timingFaultsOf(setter: Implemented<Accessor>): TimingFault[] {
  const all = ownNotificationsOf(setter);
  // A dirty flag may be raised at any time, and an event carries its value.
  const timed = all.filter(
    ({ notifier, isDeferred }) =>
      notifier.style === 'by-name' && !notifier.stores && notifier.name.in !== 'nothing' && !isDeferred,
  );
  const found = timed.flatMap(
    (notification) => faultOf(setter, notification, writesAnnouncedBy(setter, notification)) ?? [],
  );
  // A late `changing` is the missing `changed`, under the wrong name.
  const isMistyped = found.some(({ kind, isUnpaired }) => kind === 'changingTooLate' && isUnpaired);
  const faults = found.filter(({ kind }) => kind !== 'missingChanged' || !isMistyped);
  // Several notifications on the wrong side of one write are one mistake.
  return uniqueBy(
    uniqueBy(faults, ({ node }) => node),
    ({ kind, write }) => `${kind} ${write.order}`,
  );
}

/** The writes that change the properties which a notification names. */
function writesAnnouncedBy(setter: Implemented<Accessor>, notification: Notification): Write[] {
  const { owner } = setter.member;
  const { names, reach } = notification;
  const isMisnamed = nameFaultsOf(setter).some(
    (fault) => fault.notification === notification && !fault.isExtra && !fault.isAlias,
  );
  if (reach === 'all' || isMisnamed || names.some((name) => namesOwnProperty(setter, name, notification))) {
    const primary = primaryWritesOf(setter);
    return primary.length > 0 ? primary : storesOf(setter);
  }
  const named = names.flatMap(({ text }) => findMember(owner, text) ?? []);
  return ownWritesOf(setter).filter(({ place }) => named.some((member) => readsState(member, [place])));
}

function faultOf(
  setter: Implemented<Accessor>,
  notification: Notification,
  writes: readonly Write[],
): TimingFault | undefined {
  const before = writes.findLast((write) => mayPrecede(write, notification));
  const after = writes.findLast((write) => mayPrecede(notification, write));
  const fault = { node: nodeInAccessor(notification), notification };
  const { timing, scope, notifier, call, frame } = notification;

  if (timing === 'scope') {
    const isOutside = (write: Write): boolean =>
      !!scope?.node.parent && !contains(scope.node.parent, nodeInFrame(scope.frame, write) ?? write.node);
    const write = scope && !after ? before : after && isOutside(after) && writes.every(isOutside) ? after : undefined;
    return write && { ...fault, kind: 'outsideScope', write };
  }
  if (timing === 'before') {
    const isUnpaired = !isFollowedByChanged(setter, notification);
    if (before && !after) return { ...fault, kind: 'changingTooLate', write: before, isUnpaired };
    return after && isUnpaired ? { ...fault, kind: 'missingChanged', write: after } : undefined;
  }
  const old = notifier.oldValueIndex === undefined ? undefined : call.arguments[notifier.oldValueIndex];
  // Lit renders later, so order matters only where it compares. It notifies for a declared property by itself.
  if (
    notifier.oldValueIndex !== undefined &&
    (!old || call.arguments.length > 3 || isWrappedByFramework(setter.member))
  )
    return undefined;
  if (after && !before && !isRepeatedAfter(setter, notification, after)) {
    // Before the write, anything but the current value is a change to Lit, and brings the update.
    const isLost = !old || isCurrentValue({ node: old, frame }, after);
    return isLost ? { ...fault, kind: 'changedTooEarly', write: after } : undefined;
  }
  return old && before && isNewValue({ node: old, frame }, before)
    ? { ...fault, kind: 'newValueAsOld', node: nodeInAccessor({ node: old, frame }), write: before }
    : undefined;
}

function namesSame(a: Notification, b: Notification): boolean {
  return (
    a.reach !== 'named' || b.reach !== 'named' || a.names.some(({ text }) => b.names.some((name) => name.text === text))
  );
}

function isRepeatedAfter(setter: Implemented<Accessor>, early: Notification, write: Write): boolean {
  return traceOf(setter).notifications.some(
    (other) =>
      other.timing === 'after' &&
      other.notifier.name.in !== 'nothing' &&
      mayPrecede(write, other) &&
      namesSame(early, other),
  );
}

/** A `changed` in the wrong place or under a wrong name is a mistake of its own. */
function isFollowedByChanged(setter: Implemented<Accessor>, changing: Notification): boolean {
  const { notifications, calls, isComplete } = traceOf(setter);
  const isMisnamed = (notification: Notification): boolean =>
    nameFaultsOf(setter).some((fault) => fault.notification === notification && !fault.isAlias);
  const pairs = (other: Notification): boolean =>
    other.timing !== 'before' && (namesSame(changing, other) || isMisnamed(other) || isMisnamed(changing));
  return (
    !isComplete || notifications.some(pairs) || calls.some((call) => call.order > changing.order && escapesSight(call))
  );
}

/** Whether an argument is what a write is about to replace, read from the field or through a getter. */
function isCurrentValue(argument: Site, { place }: Write): boolean {
  return valuesOf(argument).some((value) => (isPlace(value) && overlaps(value, place)) || accessorBetween(value.frame));
}

function isNewValue(argument: Site, write: Write): boolean {
  if (isGivenValue(argument)) return true;
  return valuesOf(argument).every((value) => {
    // The field holds the new value when it is read below the write.
    const read = nodeInFrame(write.frame, value);
    if (isPlace(value) && samePlace(value, write.place))
      return read !== undefined && read.range[0] >= write.node.range[1];
    return write.value !== undefined && argument.node.type === 'Identifier' && sameText(argument, write.value);
  });
}
