import { publicNameOf, type Accessor, type Owner } from '../../model/members.js';
import { backingFieldNames } from '../../knowledge/conventions.js';
import { EVERYDAY_NAMES, type Notifier } from '../../knowledge/notifiers.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { append, memo } from '../../memo.js';
import { isPublic } from '../../model/visibility.js';
import { namesIn, type Notification, type NotifiedName } from '../../flow/notifications/announcements.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { callAt, isSameSite } from '../../flow/forms.js';
import { writesTo } from '../../flow/helpers.js';
import { isPassedTo, keysReadIn, literalTypesAt } from '../../flow/notifications/mentions.js';
import { distanceOf, ownFramesOf } from '../../flow/sites/own-code.js';
import { isWrittenIn } from '../../flow/sites/routes.js';
import { summaryOf } from '../../flow/summaries.js';
import { KEYED_STORE, sharesState, type Place } from '../../flow/places.js';
import { traceOf } from '../../flow/trace.js';
import { homesOf, keyedCallsOf, primaryWritesOf, readsOf, someRead, storageOf } from '../../flow/backing.js';
import { memberNamesOf } from '../../types/index.js';
import { isKeyFor, missedSpelling } from '../../model/spelling.js';
import { bareName } from '../backing/names.js';
import { isInflection, mayDependOnAnything, speaksFor } from './aliases.js';
import { announcingTraceOf, ownNotificationsOf } from './announced.js';
import { missedTrackingOf, trackingOf } from './tracking.js';
import { mayBeAwaited, memberNamed, nearestMember, spellingsOf } from './vocabulary.js';

export interface NameFault {
  readonly kind:
    | 'untracked'
    | 'misspelt'
    | 'backingField'
    | 'storedField'
    | 'otherProperty'
    | 'unknownName'
    | 'unknownExtra'
    | 'misspeltExtra';
  readonly name: NotifiedName;
  readonly notification: Notification;
  /** The text that was probably meant. */
  readonly intended: string | undefined;
  /** The code shows that the name may be a deliberate alias. */
  readonly isAlias: boolean;
  /** The setter also announces its own name. */
  readonly isExtra: boolean;
  /** The name is also the key that the value is stored under, and so data. */
  readonly isStored: boolean;
}

type Finding = Omit<NameFault, 'isStored'>;

interface Named {
  readonly name: NotifiedName;
  readonly notification: Notification;
  /** The notification's own, but storing where the helper that makes it stores. */
  readonly notifier: Notifier;
}

/** Whether a notified name is that of the setter's own property. */
export function namesOwnProperty(
  setter: Implemented<Accessor>,
  notified: NotifiedName,
  notification: Notification,
): boolean {
  const { owner, name } = setter.member;
  const { text } = notified;
  if (text === name || spellingsOf(owner, name.replace(/^[#_]+/, ''), notification.notifier).includes(text))
    return true;
  if (notification.notifier.isTracked && trackingOf(setter.member).own.some((each) => each.text === text)) return true;
  // As in an output called `onSizeChange`.
  if (notification.notifier.name.in === 'receiver' && text.toLowerCase() === `on${name.toLowerCase()}`) return true;
  return isStoredKey(setter, notified, notification) && isKeyFor(text, name) && !isOwnField(setter, text);
}

/** Whether a notifier, or the helper that was given the name, also keeps the value under it. */
function isStoredKey(setter: Implemented<Accessor>, name: NotifiedName, { notifier, frame }: Notification): boolean {
  if (notifier.stores) return true;
  if (frame === name.frame) return false;
  return announcingTraceOf(setter).writes.some(
    (write) => write.frame !== name.frame && write.place.path.includes(name.text),
  );
}

/** Whether a text names the field that a property keeps its value in. */
function isOwnField({ member }: Accessor, text: string): boolean {
  return backingFieldNames(member.name).includes(text) || storageOf(member).some(({ path }) => path[0] === text);
}

export const nameFaultsOf = memo((setter: Implemented<Accessor>): NameFault[] => {
  const notifications = ownNotificationsOf(setter);
  // A symbol has no name to announce.
  if (notifications.length === 0 || setter.member.name.startsWith('[')) return [];
  // Each half of a changing/changed pair needs the setter's name.
  const before = notifications.filter(({ timing }) => timing === 'before');
  const after = notifications.filter(({ timing }) => timing !== 'before');
  const found = [...judge(setter, before), ...judge(setter, after)];
  const untracked = found.some(explainsMismatch) ? undefined : untrackedOf(setter);
  return (untracked ? [untracked, ...found.filter(({ name }) => name !== untracked.name)] : found).map((fault) => ({
    ...fault,
    isStored: isStoredKey(setter, fault.name, fault.notification),
  }));
});

function untrackedOf(setter: Implemented<Accessor>): Finding | undefined {
  const notification = ownNotificationsOf(setter).find(({ notifier }) => notifier.isTracked);
  const name = notification?.names[0];
  const intended = name && missedTrackingOf(setter);
  return intended ? { kind: 'untracked', name, notification, intended, isAlias: false, isExtra: false } : undefined;
}

function explainsMismatch(fault: Finding): boolean {
  return !fault.isAlias && !fault.isExtra && !isDoubtfulName(fault);
}

/** A slip of the pen or of a copy is a bug. A name from another vocabulary, or in another style, is mostly a choice. */
export function isDoubtfulName({ kind, name, notification, intended = '' }: Finding): boolean {
  if (kind === 'unknownName' || kind === 'unknownExtra') return true;
  // A component has the events that its users need, and they bind an output under the name that it is declared with.
  const { style, name: spelt } = notification.notifier;
  if (spelt.in === 'receiver' || (style === 'event' && kind === 'otherProperty')) return true;
  // Lit updates under any name.
  if (kind === 'backingField') return callAt(notification)?.name === 'requestUpdate';
  return (
    (kind === 'misspelt' || kind === 'misspeltExtra') &&
    (STYLE_MARKS.some((mark) => mark.test(name.text) !== mark.test(intended)) || differInPrefix(name.text, intended))
  );
}

/** What tells `LINE_MODE`, `LineMode` and `line-mode` from `lineMode`. */
const STYLE_MARKS = [/^\p{Lu}/u, /.[-_]./];

/** As `open` and `isOpen` do. */
function differInPrefix(a: string, b: string): boolean {
  return bareName(a) === bareName(b) && /^(is|has)\p{Lu}/u.test(a) !== /^(is|has)\p{Lu}/u.test(b);
}

function judge(setter: Implemented<Accessor>, notifications: readonly Notification[]): Finding[] {
  const all = notifications.flatMap((notification) =>
    notification.names.map((name): Named => {
      const stores = isStoredKey(setter, name, notification);
      return { name, notification, notifier: { ...notification.notifier, stores } };
    }),
  );
  const others = all.filter(({ name, notification }) => !namesOwnProperty(setter, name, notification));
  if (others.length === 0) return [];
  const namesOwn = others.length < all.length;
  const isWritten = ({ name }: Named): boolean => isInOwnCode(setter, name);
  // The names in a helper are judged here only when it exists to announce this one setter's change.
  const judged =
    all.some(isWritten) || namesOwn
      ? others.filter(isWritten)
      : others.filter(
          ({ name, notification }) =>
            distanceOf(notification) === 1 && !notification.notifier.stores && !isShared(setter, name),
        );

  const slips = judged.flatMap((each) => slipOf(setter, each, namesOwn) ?? []);
  const rest = judged.filter(({ name }) => !slips.some((slip) => slip.name === name));
  const mayNameOwn = notifications.some(({ reach, notifier }) => reach !== 'named' && notifier.name.in !== 'nothing');
  const candidates = namesOwn || mayNameOwn || slips.length > 0 ? [] : rest.map((each) => substituteOf(setter, each));
  // One name stands in for the setter's own, unless another explains why that is missing.
  const likeliest =
    candidates.find((fault) => fault?.isAlias) ??
    candidates.find((fault) => fault?.kind === 'unknownName') ??
    candidates.find(Boolean);
  const substitutes = candidates.flatMap((fault) => (fault && fault.name.text === likeliest?.name.text ? fault : []));
  const extras = rest
    .filter((each) => isWritten(each) && each.name.text !== likeliest?.name.text)
    .flatMap((each) => extraOf(setter, each) ?? []);
  return [...slips, ...substitutes, ...extras];
}

/** A near miss of the setter's name, or the name of its backing field. */
function slipOf(setter: Accessor, { name, notification, notifier }: Named, isExtra: boolean): Finding | undefined {
  const { member } = setter;
  const { owner } = member;
  const spellings = spellingsOf(owner, publicNameOf(setter), notifier);
  // As in `this.setProperty('_label', v)`, which assigns `this._label`. Given `'label'`, it would run the setter again.
  if (notifier.stores && isOwnField(setter, name.text))
    return isExtra
      ? undefined
      : { kind: 'storedField', name, notification, intended: undefined, isAlias: true, isExtra };
  const isField = backingFieldNames(member.name).includes(name.text);
  const intended = isField ? spellings[0] : missedSpelling(name.text, spellings);
  if (intended === undefined) return undefined;
  const other = memberNamed(owner, name.text, notifier);
  if (other !== undefined && other !== member.name && mayBeAwaited(owner, other)) return undefined;
  // A second key that the class reads back is state of its own.
  if (isExtra && notifier.stores && keysReadIn(owner.source).has(name.text)) return undefined;
  // With `changed.has('_values')`, the file itself waits for the name.
  const isAlias =
    isPassedTo(owner.source, name.text, 'has') ||
    (!isField && notifier.style === 'event' && isInflection(name.text, intended));
  return { kind: isField ? 'backingField' : 'misspelt', name, notification, intended, isAlias, isExtra };
}

/** A name that stands in place of the setter's own. */
function substituteOf(setter: Implemented<Accessor>, { name, notification, notifier }: Named): Finding | undefined {
  const { member } = setter;
  const { owner } = member;
  const spellings = spellingsOf(owner, publicNameOf(setter), notifier);
  const keys = keysOfGetter(setter);
  const other = memberNamed(owner, name.text, notifier);
  const fault = {
    name,
    notification,
    isExtra: false,
    intended: name.text.includes('-') ? (spellings.find((each) => each.includes('-')) ?? spellings[0]) : spellings[0],
  };
  const isDeclared = literalTypesAt(owner.source, name).some((texts) => !spellings.some((own) => texts.includes(own)));
  const isAlias = !isPublic(setter) || keys.includes(name.text) || isDeclared;
  if (other !== undefined) {
    // As in `valueChange`, which serves both `value` and `values`.
    const sharesEvent = notifier.style === 'event' && member.name === `${other}s`;
    const isMeant =
      isAlias ||
      sharesEvent ||
      !storesOnlyItsOwn(setter, other, notification) ||
      mayDependOnAnything(findMember(owner, other)) ||
      speaksFor(setter, other, notification);
    return { ...fault, kind: 'otherProperty', isAlias: isMeant };
  }

  const missedKey = keys.includes(name.text) ? undefined : missedSpelling(name.text, keys);
  if (missedKey !== undefined) return { ...fault, kind: 'misspelt', intended: missedKey, isAlias: false };
  if (!isInOwnCode(setter, name)) return undefined;
  const isStoreKey = notifier.stores === true && keysReadIn(owner.source).has(name.text) && keys.length === 0;
  // As in `this.setProperty('uTint', v)`: no getter says what the key should be, and the store may hold anything.
  const isFreeKey = notifier.stores === true && keys.length === 0 && isEveryday(name);
  const isExplained =
    isAlias || isStoreKey || isFreeKey || notifier.style === 'event' || storesUnder(setter, name.text);
  const missed =
    keys.includes(name.text) || isStoreKey || isDeclared || notifier.name.in === 'receiver'
      ? undefined
      : nearestMember(owner, name.text, notifier);
  if (missed !== undefined && (isExplained || primaryWritesOf(setter).length === 0))
    return { ...fault, kind: 'misspeltExtra', intended: missed, isAlias: false };
  return { ...fault, kind: 'unknownName', isAlias: isExplained };
}

function isEveryday(name: NotifiedName): boolean {
  return consumersOf(name).some((use) => use.how === 'argument' && EVERYDAY_NAMES.has(callAt(use)?.name ?? ''));
}

/** A name beside the setter's own. */
function extraOf({ member: { owner } }: Accessor, { name, notification, notifier }: Named): Finding | undefined {
  if (memberNamed(owner, name.text, notifier) !== undefined || keysReadIn(owner.source).has(name.text))
    return undefined;
  if (notifier.name.in === 'receiver' || literalTypesAt(owner.source, name).length > 0) return undefined;
  const intended = nearestMember(owner, name.text, notifier);
  const fault = { name, notification, intended, isExtra: true };
  if (intended !== undefined) return { ...fault, kind: 'misspeltExtra', isAlias: false };
  const isAlias = notifier.style === 'event' || notifier.stores === true;
  return memberNamesOf(owner).isComplete ? { ...fault, kind: 'unknownExtra', isAlias } : undefined;
}

/** Whether the setter stores its own field, and nothing that belongs to the property which it names. */
function storesOnlyItsOwn(setter: Implemented<Accessor>, other: string, { notifier }: Notification): boolean {
  const { member } = setter;
  if (primaryWritesOf(setter).length === 0 || storesUnder(setter, other)) return false;
  const named = findMember(member.owner, other);
  const isChanged = (place: Place): boolean => changesOwn(setter, place);
  if (!named) return true;
  if (homesOf(named).some(isChanged)) return false;
  // Naming only a dependent is enough when nobody can read the setter's property, or when the name is an event's.
  return !someRead(named, isChanged) || (member.getter !== undefined && notifier.style === 'by-name');
}

/** Whether the setter writes a property, or its usual field, of that name. */
function storesUnder(setter: Implemented<Accessor>, name: string): boolean {
  const { owner } = setter.member;
  return [name, ...backingFieldNames(name)].some((field) =>
    writesTo(summaryOf(setter), { root: owner, path: [field] }).some(({ place }) => place.path[0] === field),
  );
}

function changesOwn(setter: Implemented<Accessor>, state: Place): boolean {
  return writesTo(summaryOf(setter), state, sharesState).some(({ place }) => place.root === setter.member.owner);
}

function keysOfGetter({ member: { getter } }: Accessor): string[] {
  if (!isImplemented(getter)) return [];
  const read = readsOf(getter).flatMap(({ path }) => (path[0] === KEYED_STORE ? (path[1] ?? []) : []));
  const tracked = traceOf(getter)
    .calls.flatMap((call) => (call.name === 'track' ? (callAt(call)?.args ?? []) : []))
    .flatMap((each) => namesIn(each));
  return [
    ...keyedCallsOf(getter).map(({ key }) => key),
    ...read,
    ...tracked.flatMap((each) => (typeof each === 'string' ? [] : each.text)),
  ];
}

const announcersByText = memo((owner: Owner) => {
  const announcers = new Map<string, { setter: Accessor; name: NotifiedName }[]>();
  for (const { setter } of owner.members.values()) {
    if (isImplemented(setter))
      for (const name of ownNotificationsOf(setter).flatMap(({ names }) => names))
        append(announcers, name.text, { setter, name });
  }
  return announcers;
});

function isShared(setter: Accessor, name: NotifiedName): boolean {
  const announcers = announcersByText(setter.member.owner).get(name.text) ?? [];
  return announcers.some((other) => other.setter !== setter && isSameSite(other.name, name));
}

function isInOwnCode(setter: Implemented<Accessor>, name: NotifiedName): boolean {
  return ownFramesOf(announcingTraceOf(setter)).some((frame) => isWrittenIn(frame, name));
}
