// Signs that a setter announces another name on purpose.
import type { Notification } from '../../flow/announcements.js';
import { initialValueOf } from '../../flow/initial.js';
import { isHiddenOwnCall } from '../../flow/outside.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { contains, isWriteTarget, lastName, type Node } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Member } from '../../model/members.js';
import { occurrencesIn, ownAccessesOf } from '../../model/occurrences.js';
import type { Source } from '../../model/source.js';

/** Whether a setter has reason to speak of another member. */
export function speaksFor(
  { member: { owner }, fn }: Implemented<Accessor>,
  other: string,
  { node, notifier }: Notification,
): boolean {
  // As in `const old = this.model; …; this.requestUpdate('model', old)`. The call itself may be a copy.
  const isRead = (access: Node): boolean => contains(fn, access) && !contains(node, access) && !isWriteTarget(access);
  if (ownAccessesOf(owner, other).some(isRead)) return true;
  const named = findMember(owner, other);
  // A step in setting the other property, as `resolvedData` is for `data`.
  if (isImplemented(named?.setter)) return [...traceOf(named.setter).frames.keys()].some((frame) => frame.fn === fn);
  if (notifier.style !== 'event' || !named) return false;
  // `toggleChange` is not about the method `toggle`, nor `openedChange` about the emitter `opened`.
  const initial = initialValueOf({ root: owner, path: [other] });
  const isEmitter = initial?.type === 'NewExpression' && /Emitter|Subject/.test(lastName(initial.callee) ?? '');
  return named.method !== undefined || isEmitter;
}

/** As in `get json() { return this.toJSON(); }`, where that method is out of sight and may read what the setter stores. */
export function mayDependOnAnything(member: Member | undefined): boolean {
  const getter = member?.getter;
  const takesNoKey = ({ node }: Call): boolean => node.type === 'CallExpression' && node.arguments.length === 0;
  return isImplemented(getter) && traceOf(getter).calls.some((call) => takesNoKey(call) && isHiddenOwnCall(call));
}

/** As in `changed.has('_values')`: the file itself waits for the name. */
export function isAwaited(source: Source, text: string): boolean {
  const isAsked = ({ parent }: Node): boolean => parent?.type === 'CallExpression' && lastName(parent.callee) === 'has';
  return occurrencesIn(source).strings.get(text)?.some(isAsked) ?? false;
}

/** As `expand` is of `expanded`: an event is often named after the action, and its property after the state. */
export function isInflection(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long === (short.endsWith('e') ? `${short}d` : `${short}ed`);
}
