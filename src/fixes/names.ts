import type { NotifiedName } from '../flow/notifications/announcements.js';
import type { NameFault } from '../checks/notifications/name-faults.js';
import { trackingOf } from '../checks/notifications/tracking.js';
import { literalTypesWith } from '../flow/notifications/mentions.js';
import { keyedCallsOf } from '../flow/backing.js';
import { isProgramStale } from '../uses/program.js';
import { mayHaveListeners } from './proof/listeners.js';
import { contains, stringValue } from '../model/ast.js';
import { isImplemented, type Implemented } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import type { Accessor } from '../model/members.js';
import { memo } from '../memo.js';
import { occurrencesIn } from '../model/occurrences.js';
import type { Source } from '../model/source.js';
import { respell } from './expressions.js';
import { combine, type Edit, type Proposal } from './text.js';

const WORD = /[\p{ID_Continue}$]+/gu;

/** Puts another name where a notification or a listener spells one out. */
export function rename(
  { frame, node, spelling, prefix, suffix }: NotifiedName,
  text: string,
  isSlip: boolean,
): Edit | undefined {
  // A constant that is merely the wrong one is right for its other users.
  if (!spelling || (spelling !== node && !isSlip)) return undefined;
  const full = prefix + text + suffix;
  const isKey = spelling.type === 'Identifier';
  return isKey && suffix !== '' && !(frame.self && findMember(frame.self, full))
    ? undefined
    : respell(frame.source, spelling, full);
}

export function correctName(setter: Implemented<Accessor>, fault: NameFault): Proposal | undefined {
  const { kind, name, intended, isExtra, isStored } = fault;
  if (kind === 'untracked' && name.text === setter.member.name) return undefined;
  const { source } = setter.member.owner;
  const isSlip = kind === 'misspelt' || kind === 'misspeltExtra';
  const isDuplicate = isExtra && kind !== 'misspeltExtra';
  // The getter must go on reading the key that the setter writes.
  const { getter } = setter.member;
  const readers =
    isStored && isImplemented(getter)
      ? keyedCallsOf(getter).filter(({ key, node }) => key === name.text && stringValue(node))
      : [];
  const renamed = intended === undefined || isDuplicate ? undefined : rename(name, intended, isSlip);
  const edit =
    renamed && combine(renamed, ...readers.flatMap(({ node }) => respell(source, node, intended ?? '') ?? []));
  return edit && { edit, isSafe: isPlainTypo(setter, fault) && isUnheard(source, name) };
}

/** Where the setter announces its own name, which subscribers may know, it is the getter that tracks the wrong one. */
export function correctTracking({ member }: Accessor, { kind, name }: NameFault): Edit | undefined {
  const [tracked] = kind === 'untracked' && name.text === member.name ? trackingOf(member).own : [];
  if (!tracked || tracked.frame.call) return undefined;
  // Other code may announce the name that is tracked.
  const isLone = occurrencesIn(member.owner.source).strings.get(tracked.text)?.length === 1;
  return isLone ? rename(tracked, name.text, false) : undefined;
}

/** Whether the name is a slip of the setter's own, written out in the setter, that serves only to notify. */
function isPlainTypo(setter: Implemented<Accessor>, fault: NameFault): boolean {
  const { kind, name, notification, intended, isStored } = fault;
  // A key that is stored is data: saved documents, style sheets or a server may know it by that spelling.
  if (kind !== 'misspelt' || notification.notifier.style !== 'by-name' || isStored) return false;
  // As in `'userID'` or `'user_id'` for `userId`, which may be the listeners' convention.
  if (lettersOf(name.text) === lettersOf(intended ?? '')) return false;
  return stringValue(name.node) !== undefined && contains(setter.fn, name.node);
}

function lettersOf(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** Whether no listener and no type can know the misspelt name. */
function isUnheard(source: Source, { text, node }: NotifiedName): boolean {
  if (!occursOnce(source, text) || literalTypesWith(source, text, node).length > 0) return false;
  return !isProgramStale(source) && !mayHaveListeners(source, text);
}

const wordCounts = memo(({ code }: Source): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const [word] of code.text.matchAll(WORD)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
});

/** Whether nothing else in the file, such as a listener, could be waiting for the misspelt name. */
function occursOnce(source: Source, text: string): boolean {
  const count = text.match(WORD)?.[0] === text ? wordCounts(source).get(text) : source.code.text.split(text).length - 1;
  return count === 1;
}
