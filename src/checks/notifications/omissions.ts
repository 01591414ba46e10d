import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import { isDecorated, type Accessor, type Member, type Owner } from '../../model/members.js';
import { memo } from '../../memo.js';
import { isObservable } from '../../model/memoizing.js';
import { occurrencesIn } from '../../model/occurrences.js';
import { isWrappedByFramework, mayBeReactive, isMarkedReactive } from '../../model/reactive.js';
import { isPublic } from '../../model/visibility.js';
import { getterFaultOf, setterFaultOf } from '../backing/backing-faults.js';
import type { Notification } from '../../flow/notifications/announcements.js';
import { callsHook } from '../../flow/notifications/keyed-store.js';
import { outsideEffectOf } from '../../flow/outside.js';
import { KEYED_STORE } from '../../flow/places.js';
import { formOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { withHelpers } from '../../flow/helpers.js';
import { isPlainData } from '../../flow/sites/products.js';
import { summaryOf, type Summary } from '../../flow/summaries.js';
import type { Write } from '../../flow/writes.js';
import { ownWritesIn, readersOf, storesOf } from '../../flow/backing.js';
import { inheritedMember } from '../../types/index.js';
import { losesSight, notificationsOf, ownNotificationsOf } from './announced.js';
import { nameFaultsOf } from './name-faults.js';
import { spellingsOf } from './vocabulary.js';

/** The notifications that the setters of a class make. */
export const habitsOf = memo(({ members }: Owner): Notification[] =>
  [...members.values()].flatMap(({ setter }) => (isImplemented(setter) ? ownNotificationsOf(setter) : [])),
);

/** What a setter fails to announce. `model` shows how its class does that. */
export interface Omission {
  readonly kind: 'forgetsFlag' | 'silent' | 'skipsDependents';
  readonly model: Notification;
  readonly dependents: readonly Member[];
}

const styleOf = memo((owner: Owner) => {
  const habits = habitsOf(owner);
  return {
    flag: habits.find(({ notifier }) => notifier.name.in === 'nothing'),
    model: habits.find(({ timing, names }) => timing === 'after' && names.length === 1) ?? habits[0],
    tracksDependents: habits.some(({ notifier }) => notifier.tracksDependents),
    announced: new Set(habits.flatMap(({ names }) => names.map(({ text }) => text))),
  };
});

export function omissionOf(setter: Implemented<Accessor>): Omission | undefined {
  const { member } = setter;
  const { flag, model } = styleOf(member.owner);
  if (!model || !isExpectedToNotify(setter, model) || !isHabit(member.owner)) return undefined;
  // What a setter stores, and so what it should announce, is not to be trusted until that is put right.
  if (setterFaultOf(setter)) return undefined;
  const notifications = notificationsOf(setter);
  if (flag && notifications.every(({ notifier }) => notifier.name.in !== 'nothing')) {
    return mayNotifyOutOfSight(setter) ? undefined : { kind: 'forgetsFlag', model: flag, dependents: [] };
  }
  if (notifications.length === 0)
    return mayNotifyOutOfSight(setter) ? undefined : { kind: 'silent', model, dependents: dependentsOf(setter, model) };

  const own = ownNotificationsOf(setter).findLast(({ timing, names }) => timing !== 'before' && names.length > 0);
  const coversAll = notifications.some(({ reach, notifier }) => reach !== 'named' && notifier.name.in !== 'nothing');
  // A wrong name may have been meant for the dependent.
  if (!own || coversAll || nameFaultsOf(setter).some(({ isAlias }) => !isAlias) || mayNotifyOutOfSight(setter))
    return undefined;
  const named = new Set(notifications.flatMap(({ names }) => names.map(({ text }) => text)));
  const dependents = dependentsOf(setter, own).filter(
    ({ name }) => !spellingsOf(member.owner, name, own.notifier).some((text) => named.has(text)),
  );
  return dependents.length > 0 ? { kind: 'skipsDependents', model: own, dependents } : undefined;
}

function isExpectedToNotify(setter: Implemented<Accessor>, { notifier }: Notification): boolean {
  const { member } = setter;
  if (!isPublic(setter) || isWrappedByFramework(member)) return false;
  // An Angular property is bound both ways only if it has an output of its own.
  if (notifier.name.in === 'receiver' && !findMember(member.owner, `${member.name}Change`)) return false;
  // A decorator may do the notifying, unless it is Lit's and does not wrap this setter.
  const isLits = notifier.oldValueIndex !== undefined && isMarkedReactive(member);
  if (isDecorated(member) && !isLits) return false;
  return storesOf(setter).some(staysInside);
}

/** Whether at least as many setters notify as store in silence. */
const isHabit = memo((owner: Owner): boolean => {
  const { model } = styleOf(owner);
  let lead = 0;
  for (const { setter } of owner.members.values()) {
    if (!model || !isImplemented(setter)) continue;
    if (ownNotificationsOf(setter).length > 0) lead++;
    else if (notificationsOf(setter).length > 0) continue;
    else if (isExpectedToNotify(setter, model) && !mayNotifyOutOfSight(setter)) lead--;
  }
  return lead >= 0;
});

/** Assigning a property of another object hands the value on, to something that may notify by itself. */
function staysInside({ place, container }: Write): boolean {
  if ((place.path.length === 1 && !container) || place.path[0] === KEYED_STORE) return true;
  const form = formOf(place);
  const holder = container ?? (form.kind === 'member' ? form.object : undefined);
  return !!holder && isPlainData(holder);
}

/** The public getters that are worked out from what a setter stores, and that the class has to announce itself. */
function dependentsOf(setter: Implemented<Accessor>, { notifier }: Notification): Member[] {
  const { member } = setter;
  const { owner } = member;
  const { tracksDependents, announced } = styleOf(owner);
  if (tracksDependents) return [];
  const readers = readersOf(owner, [
    ...storesOf(setter).map(({ place }) => place),
    { root: owner, path: [member.name] },
  ]);
  return [...readers].filter((reader) => {
    if (
      reader === member ||
      !reader.getter ||
      !isPublic(reader.getter) ||
      isDecorated(reader) ||
      reader.name.startsWith('[')
    )
      return false;
    if (isImplemented(reader.getter) && getterFaultOf(reader.getter)) return false;
    // An event exists only if someone raises it.
    return (
      notifier.style === 'by-name' || spellingsOf(owner, reader.name, notifier).some((text) => announced.has(text))
    );
  });
}

/** As in `@state() private _open`: assigning the field is a notification. */
function notifiesByItself(owner: Owner, name: string): boolean {
  const member = findMember(owner, name);
  if (member?.setter) return false;
  return mayBeReactive(owner, name) || isObservable(owner, name) || (!!member && isMarkedReactive(member));
}

/** Whether an inherited method or setter, or some other event, may do the announcing. */
function mayNotifyOutOfSight(setter: Implemented<Accessor>): boolean {
  return withHelpers(summaryOf(setter)).some(mayNotifyUnseen);
}

const mayNotifyUnseen = memo((summary: Summary): boolean => {
  const {
    calls,
    root: { self: owner },
  } = summary.trace;
  if (!owner || losesSight(summary)) return true;
  if (calls.some((call) => callsHook(call) || outsideEffectOf(call) === 'event')) return true;
  return ownWritesIn(summary.trace, owner).some(({ place }) => {
    const { path } = place;
    const [name = ''] = path;
    if (isOfSuper(place)) return true;
    if (path.length === 1 && notifiesByItself(owner, name)) return true;
    if (path.length > 1 || /^[#_]/.test(name) || lineageOf(owner).owners.some(({ members }) => members.has(name)))
      return false;
    // Compiled decorators and `defineProperty` declare an accessor by its name in a string.
    if (occurrencesIn(owner.source).strings.has(name)) return true;
    const inherited = inheritedMember(owner, name);
    return inherited === undefined || (inherited !== 'none' && inherited.hasSetter);
  });
});

function isOfSuper(access: Site): boolean {
  const form = formOf(access);
  const object = form.kind === 'member' ? formOf(form.object) : undefined;
  return object?.kind === 'name' && object.name === 'super';
}
