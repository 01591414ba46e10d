// Property names, used outside a setter, that name no member.
import type { NotifiedName } from '../../flow/notifications/announcements.js';
import { namesAnnouncedOutsideSetters } from '../../flow/notifications/free-announcements.js';
import { namesAwaitedIn, type AwaitedName } from '../../flow/notifications/listeners.js';
import { isAnnouncedIn, keysReadIn, literalTypesAt } from '../../flow/notifications/mentions.js';
import type { Notifier } from '../../knowledge/notifiers.js';
import type { Owner } from '../../model/members.js';
import type { Source } from '../../model/source.js';
import { isNearMiss } from '../../model/spelling.js';
import { memberNamesOf } from '../../types/index.js';
import { memberNamed, nearestMember } from './vocabulary.js';

export interface StrayName {
  readonly name: NotifiedName;
  readonly usedBy: 'notification' | 'listener';
  readonly intended: string | undefined;
}

type Miss = Omit<StrayName, 'usedBy'>;

const BY_NAME: Notifier = { style: 'by-name', timing: 'after', name: { in: 'nothing' } };

export function strayNamesIn(source: Source): StrayName[] {
  const announced = namesAnnouncedOutsideSetters(source).flatMap(
    ({ owner, name, notifier }) => missOf(owner, name, notifier) ?? [],
  );
  const awaited = namesAwaitedIn(source).flatMap((each) => missOfListener(each) ?? []);
  return [
    ...announced.map((miss) => ({ ...miss, usedBy: 'notification' as const })),
    ...awaited.map((miss) => ({ ...miss, usedBy: 'listener' as const })),
  ];
}

function missOf(owner: Owner, name: NotifiedName, notifier: Notifier): Miss | undefined {
  const { source } = owner;
  const { text } = name;
  // Markers such as `.`, `*` and `Item[]` are not meant as names.
  if (!/^[#\p{ID_Continue}$-]+$/u.test(text) || memberNamed(owner, text, notifier) !== undefined) return undefined;
  if (keysReadIn(source).has(text) || literalTypesAt(source, name).length > 0) return undefined;
  const intended = nearestMember(owner, text, notifier);
  // A keyed store may hold anything.
  const isCertain = memberNamesOf(owner).isComplete && !notifier.stores;
  return intended !== undefined || isCertain ? { name, intended } : undefined;
}

function missOfListener({ name, owner, members }: AwaitedName): Miss | undefined {
  // A listener is right to wait for a name that the class does announce, member or not.
  if (owner) return isAnnouncedIn(owner.source, name.text) ? undefined : missOf(owner, name, BY_NAME);
  if (!members || members.names.has(name.text)) return undefined;
  const intended = [...members.names].find((member) => isNearMiss(name.text, member));
  return intended !== undefined || members.isComplete ? { name, intended } : undefined;
}
