import type { Notifier } from '../../knowledge/notifiers.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { declarationsOf, isDecorated, type Owner } from '../../model/members.js';
import { append, memo } from '../../memo.js';
import { reactiveProperties } from '../../model/reactive.js';
import { isPublic } from '../../model/visibility.js';
import { memberNamesOf } from '../../types/index.js';
import {
  asIs,
  CONVENTIONS,
  dashCase,
  EVENT_SPELLINGS,
  kebabCase,
  lettersOf,
  mayBeNear,
  missedSpelling,
  type Spelling,
} from '../../model/spelling.js';
import { notificationsOf } from './announced.js';
import { trackersOf, trackingOf } from './tracking.js';

/** How a class spells its names: as they are, unless two or more setters keep to another way and none breaks it. */
const conventionOf = memo((owner: Owner): Spelling => {
  const setters = [...owner.members.values()].flatMap(({ setter, name }) => {
    const notifications = isImplemented(setter) ? notificationsOf(setter) : [];
    const texts = notifications.flatMap(({ names, notifier }) =>
      notifier.style === 'by-name' ? names.map(({ text }) => text) : [],
    );
    return texts.length > 0 ? { name, texts } : [];
  });
  if (setters.filter(({ name, texts }) => !texts.includes(name)).length < 2) return asIs;
  const isKept = (spell: Spelling): boolean => {
    const telling = setters.filter(({ name }) => spell(name) !== name);
    const followers = telling.filter(({ name, texts }) => texts.includes(spell(name)));
    return followers.length >= 2 && !telling.some(({ name, texts }) => texts.includes(name));
  };
  return CONVENTIONS.find(isKept) ?? asIs;
});

/** The texts by which a notifier may name a property, the preferred one first. */
export function spellingsOf(owner: Owner, property: string, notifier: Notifier): string[] {
  const member = notifier.isTracked ? findMember(owner, property) : undefined;
  const tracked = member ? trackingOf(member).own.map(({ text }) => text) : [];
  if (tracked.length > 0) return tracked.includes(property) ? [property, ...tracked] : tracked;
  if (notifier.style === 'by-name') {
    // A key that is stored follows the convention of its store.
    const others = notifier.stores ? CONVENTIONS : [];
    return [conventionOf(owner), ...others].map((spell) => spell(property));
  }
  return notifier.dashCase
    ? [dashCase(property), kebabCase(property), property.toLowerCase()]
    : EVENT_SPELLINGS.map((spell) => spell(property));
}

/** An owner's member names by their letters, which every spelling of a name shares. */
const namesByLetters = memo((owner: Owner): Map<number, string[]> => {
  const result = new Map<number, string[]>();
  for (const name of memberNamesOf(owner).names) append(result, lettersOf(name), name);
  return result;
});

/** The member that a notified text names. */
export function memberNamed(owner: Owner, text: string, notifier: Notifier): string | undefined {
  const tracker = notifier.isTracked ? trackersOf(owner).get(text) : undefined;
  if (tracker && !findMember(owner, text)?.getter) return tracker.name;
  if (findMember(owner, text) || memberNamesOf(owner).names.has(text)) return text;
  const candidates = namesByLetters(owner).get(lettersOf(text));
  return candidates?.find((name) => !/^[#_]/.test(name) && spellingsOf(owner, name, notifier).includes(text));
}

/** The spelling of the public member that a text narrowly misses. */
export function nearestMember(owner: Owner, text: string, notifier: Notifier): string | undefined {
  const written = lettersOf(text);
  for (const [letters, names] of namesByLetters(owner)) {
    if (!mayBeNear(written, letters)) continue;
    for (const name of names) {
      const spelling = missedSpelling(text, spellingsOf(owner, name, notifier));
      if (spelling !== undefined && mayBeAwaited(owner, name) && !findMember(owner, name)?.method) return spelling;
    }
  }
  return undefined;
}

/** Whether listeners may be waiting for this member: it is public, or declared reactive. */
export function mayBeAwaited(owner: Owner, name: string): boolean {
  if (reactiveProperties(owner).has(name)) return true;
  const member = findMember(owner, name);
  return member ? isDecorated(member) || declarationsOf(member).some(isPublic) : !/^[#_]/.test(name);
}
