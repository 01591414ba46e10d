import type { LostWrite } from '../checks/shape/lost-writes.js';
import { resultsOf } from '../flow/backing.js';
import type { Treatment } from '../flow/callers/treatments.js';
import { findProperty, lastName, receiverOf, unwrap, type Node } from '../model/ast.js';
import { ownerAt } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import { hasModifier } from '../model/members.js';
import { runeOf } from '../model/runes.js';
import { globalName, type Source } from '../model/source.js';
import { typeOf } from '../types/index.js';
import { insertStatementsAfter, statementOf, type Edit } from './text.js';

/** Points a write in the getter's own class at the field that the getter copies. */
export function writeToOriginal(source: Source, lost: LostWrite): { edit: Edit; field: string } | undefined {
  const { getter, change } = lost;
  const access = lost.read.node;
  const key = change.how === 'written' ? change.key : undefined;
  const { owner, setter } = getter.member;
  const [result, another] = resultsOf(getter);
  const isOwnUse =
    access.type === 'MemberExpression' && access.object.type === 'ThisExpression' && ownerAt(source, access) === owner;
  // The field would bypass whatever a setter checks or announces.
  if (!result || another || setter || result.frame.call || !isOwnUse || unwrap(change.object) !== access)
    return undefined;

  const { node } = result;
  const part = node.type === 'ObjectExpression' && key ? findProperty(node, key)?.value : undefined;
  const original = part ?? copiedBy(source, node);
  const replaced = part ? change.object.parent : access;
  if (original?.type !== 'MemberExpression' || original.object.type !== 'ThisExpression' || !replaced) return undefined;
  const field = findMember(owner, lastName(original) ?? '')?.field;
  if (!field || (part && hasModifier(field, 'readonly'))) return undefined;
  // Svelte drops a change to a derived value when it works that out again.
  if (runeOf(owner, field.member.name) === 'derived') return undefined;
  // `[...this.#set]` has other methods than the set, and a readonly array has none.
  const [from, to] = [typeOf(source, original), typeOf(source, node)];
  if (!part && (from.kind !== to.kind || from.isMutable === false)) return undefined;
  const text = source.code.getText(original);
  return { field: text, edit: (fixer) => fixer.replaceText(replaced, text) };
}

/** The `x` of `[...x]`, `{ ...x }`, `x.slice()`, `Array.from(x)` or `new Map(x)`. */
function copiedBy(source: Source, copy: Node): Node | undefined {
  if (copy.type === 'ArrayExpression' || copy.type === 'ObjectExpression') {
    const [only, another] = copy.type === 'ArrayExpression' ? copy.elements : copy.properties;
    return only?.type === 'SpreadElement' && !another ? only.argument : undefined;
  }
  if (copy.type !== 'CallExpression' && copy.type !== 'NewExpression') return undefined;
  if (copy.arguments.length === 0) return lastName(copy.callee) === 'slice' ? receiverOf(copy) : undefined;
  const copies = /^(Array\.from|Map|Set|Date|structuredClone)$/.test(globalName(source, copy.callee) ?? '');
  return copies && copy.arguments.length === 1 ? copy.arguments[0] : undefined;
}

export function requestUpdateAfter(source: Source, { node }: Treatment): Edit | undefined {
  const statement = statementOf(node);
  return statement && insertStatementsAfter(source, statement, ['this.requestUpdate()']);
}
