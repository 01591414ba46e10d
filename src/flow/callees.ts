// What is known of the other side of a call.
import { lastName } from '../model/ast.js';
import { importedName } from '../model/source.js';
import { formOf, typeAt, type CallForm } from './forms.js';
import type { Site } from './frames.js';
import { calleeOf, memberAt } from './values.js';

export function runsAsyncFunction({ node, frame }: CallForm): boolean {
  return node.type === 'CallExpression' && calleeOf(node, frame)?.fn.async === true;
}

/** The names of a receiver's type, also for a field that is set by `inject(Service)`. */
export function serviceNamesOf(receiver: Site): readonly string[] {
  const { node, frame } = formOf(receiver);
  const field = node.type === 'MemberExpression' ? memberAt(node, frame)?.member.field : undefined;
  const call = field?.value;
  const token = call?.type === 'CallExpression' && lastName(call.callee) === 'inject' ? call.arguments[0] : undefined;
  return field && token ? [importedName(field.member.owner.source, token) ?? ''] : typeAt(receiver).names;
}
