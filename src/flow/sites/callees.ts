// What is known of the other side of a call.
import { lastName } from '../../model/ast.js';
import { findMember } from '../../model/hierarchy.js';
import { importedName } from '../../model/source.js';
import { formOf, typeAt, type CallForm } from '../forms.js';
import type { Site } from '../frames.js';
import { calleeOf, ownerBehind } from '../values.js';
import type { Call } from '../trace.js';
import { isHook } from '../notifications/keyed-store.js';

export function runsAsyncFunction({ node, frame }: CallForm): boolean {
  return node.type === 'CallExpression' && calleeOf(node, frame)?.fn.async === true;
}

/** The names of a receiver's type, also for a field that is set by `inject(Service)`. */
export function serviceNamesOf(receiver: Site): readonly string[] {
  const form = formOf(receiver);
  const owner = form.kind === 'member' ? ownerBehind(form.object) : undefined;
  const field = owner && form.kind === 'member' ? findMember(owner, form.key)?.field : undefined;
  const call = field?.value;
  const token = call?.type === 'CallExpression' && lastName(call.callee) === 'inject' ? call.arguments[0] : undefined;
  return field && token ? [importedName(field.member.owner.source, token) ?? ''] : typeAt(receiver).names;
}

/** The `this.load` of `this.load(key)`. */
export function calledAt({ node, frame }: Site): Site {
  return { node: node.type === 'CallExpression' ? node.callee : node, frame };
}

/** Whether a call gives something to a function without statements, which is there for a subclass to fill in. */
export function feedsEmptyFunction({ callee, node }: Call): boolean {
  const isEmpty = callee?.body.type === 'BlockStatement' && callee.body.body.length === 0;
  return isEmpty && node.type === 'CallExpression' && node.arguments.length > 0;
}

/** What a call runs: a function that cannot be seen, an empty one that is there to be overridden, or a known one. */
export function calleeKindOf({ callee }: Call): 'unseen' | 'hook' | 'seen' {
  return !callee ? 'unseen' : isHook(callee) ? 'hook' : 'seen';
}
