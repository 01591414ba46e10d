// Names that a getter chooses for its readers, as with FAST's `Observable.track(this, name)`.
import { namesIn, type Notification, type NotifiedName } from '../../flow/announcements.js';
import { accessorBetween } from '../../flow/frames.js';
import { escapesSight } from '../../flow/outside.js';
import { storesOf, visibleMembers } from '../../flow/backing.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { ownerBehind } from '../../flow/values.js';
import { TRACKER } from '../../knowledge/notifiers.js';
import { memo } from '../../memo.js';
import { receiverOf } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../../model/members.js';
import { importedName } from '../../model/source.js';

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

function namesTrackedBy({ node, frame, name }: Call): ReturnType<typeof namesIn> | undefined {
  if (name !== TRACKER.method || node.type !== 'CallExpression') return undefined;
  const receiver = receiverOf(node);
  const [object, key] = node.arguments;
  if (!receiver || !object || !key || importedName(frame.source, receiver) !== TRACKER.on) return undefined;
  return ownerBehind({ node: object, frame }) === frame.self ? namesIn({ node: key, frame }) : undefined;
}

/** The name that a setter's getter tracks, if the setter announces neither that nor anything else that it tracks. */
export function missedTrackingOf(setter: Implemented<Accessor>): string | undefined {
  const { own, all, isComplete } = trackingOf(setter.member);
  const trace = traceOf(setter);
  const mayAgree = ({ reach, names }: Notification): boolean =>
    reach !== 'named' || names.some(({ text }) => all.has(text));
  if (!isComplete || !trace.isComplete || trace.notifications.some(mayAgree) || trace.calls.some(escapesSight))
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
