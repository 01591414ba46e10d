// When a method that is named like a notifier is taken at its word.
import { MAX_STORE_HELPERS } from '../../knowledge/limits.js';
import { ANNOUNCING_NAME, EVERYDAY_NAMES, KEYED_READS, LISTENER_NAME, NOTIFIERS } from '../../knowledge/notifiers.js';
import { isFunction, lastName, receiverOf, unwrap, walk, type FunctionNode, type Node } from '../../model/ast.js';
import { findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import type { Member, Owner } from '../../model/members.js';
import { memo } from '../../memo.js';
import { definitionOf } from '../../model/source.js';
import { lowered } from '../effects.js';
import type { Call } from '../trace.js';

/** The function of a method, or of a field that holds one. A declaration has none. */
function bodyOf({ method, field }: Member): FunctionNode | undefined {
  const value = field?.value && unwrap(field.value);
  return method?.fn ?? (isFunction(value) ? value : undefined);
}

/** As in `onChanged() {}`, for which a subclass or a caller supplies the real function. */
export function isHook({ body }: FunctionNode): boolean {
  return body.type === 'BlockStatement' && body.body.length === 0;
}

export function callsHook({ callee }: Call): boolean {
  return callee !== undefined && isHook(callee);
}

/** Whether the table describes a method. Where its body can be seen, that may say more, or say otherwise. */
export const isTakenAtItsWord = memo((member: Member): boolean => {
  const fn = bodyOf(member);
  if (!fn) return true;
  if (forwardsToNotifier(member, fn)) return false;
  return !EVERYDAY_NAMES.has(member.name) || announcesSomething(member, fn);
});

/** The body then shows which argument is the name, and whether the method compares and stores. */
function forwardsToNotifier({ name: own, owner: { source } }: Member, fn: FunctionNode): boolean {
  return lowered(source, fn).steps.some(({ action: { node } }) => {
    if (node.type !== 'CallExpression') return false;
    const receiver = receiverOf(node);
    if (!receiver || definitionOf(source, receiver).type !== 'ThisExpression') return false;
    const name = lastName(node.callee) ?? '';
    const isByName = NOTIFIERS.get(name)?.some(({ style, on }) => style === 'by-name' && !on);
    return name !== own && (isByName || source.settings.notifiers.has(name));
  });
}

/** Whether a method or one of its helpers raises an event or calls listeners, now or in a callback. */
function announcesSomething(member: Member, start: FunctionNode): boolean {
  const bodies = new Map<FunctionNode, Owner>([[start, member.owner]]);
  for (const [fn, owner] of bodies) {
    const { source } = owner;
    const calls: Node[] = [];
    let readsListeners = false;
    walk(fn.body, source.code.visitorKeys, (node) => {
      if (node.type === 'CallExpression') calls.push(unwrap(node.callee));
      if (node.type === 'MemberExpression') readsListeners ||= LISTENER_NAME.test(lastName(node) ?? '');
    });
    // As in `for (const each of this.#listeners) each(key)`.
    if (readsListeners && calls.length > 0) return true;
    for (const callee of calls) {
      const name = lastName(callee) ?? '';
      if (source.settings.notifiers.has(name)) return true;
      const helper = helperBehind(callee, name, member.owner, owner);
      if (!helper && announcesByName(callee, name)) return true;
      if (helper && bodies.size < MAX_STORE_HELPERS) bodies.set(helper.fn, helper.owner);
    }
  }
  return false;
}

/** The visible function that `this.name()`, `super.name()` or `name()` runs. */
function helperBehind(
  callee: Node,
  name: string,
  self: Owner,
  lexical: Owner,
): { fn: FunctionNode; owner: Owner } | undefined {
  if (callee.type !== 'MemberExpression') {
    const fn = definitionOf(lexical.source, callee);
    return isFunction(fn) ? { fn, owner: lexical } : undefined;
  }
  const { type } = definitionOf(lexical.source, callee.object);
  const member =
    type === 'Super' ? findInherited(lexical, name) : type === 'ThisExpression' ? findMember(self, name) : undefined;
  // What overrides a hook does the announcing.
  const fn = member && bodyOf(member);
  return member && fn && !isHook(fn) ? { fn, owner: member.owner } : undefined;
}

function announcesByName(callee: Node, name: string): boolean {
  // As in `this.style.setProperty(key, value)`, which is no more evidence than the name that led here.
  if (EVERYDAY_NAMES.has(name) && name !== 'notify')
    return callee.type === 'MemberExpression' && /^(Super|ThisExpression)$/.test(callee.object.type);
  return NOTIFIERS.has(name) || ANNOUNCING_NAME.test(name) || LISTENER_NAME.test(name);
}

/** Whether a call reads the keyed store. A reader is taken at its word exactly when its writer is, so that they meet. */
export function isKeyedRead(self: Owner, name: string): boolean {
  const writerName = KEYED_READS.get(name);
  if (writerName === undefined) return false;
  const writer = findMember(self, writerName);
  return writer ? isTakenAtItsWord(writer) : !lineageOf(self).isComplete;
}
