// Svelte's runes, which its compiler turns into accessors on the prototype.
import { RUNES, type Rune } from '../knowledge/reactivity.js';
import { memo } from '../memo.js';
import { receiverOf, unwrap, type Node } from './ast.js';
import { findMember } from './hierarchy.js';
import type { Owner } from './members.js';
import { keyName, spellingOf, variableOf, type Source } from './source.js';

/** The rune that an expression calls. A parameter of that name, such as AngularJS's `$state`, is none. */
export function runeCalledBy(source: Source, expression: Node): Rune | undefined {
  const call = unwrap(expression);
  if (call.type !== 'CallExpression') return undefined;
  const root = receiverOf(call) ?? call.callee;
  const isFree = root.type === 'Identifier' && variableOf(source, root)?.defs[0]?.type !== 'Parameter';
  return isFree ? RUNES.get(spellingOf(source, call.callee)) : undefined;
}

const mentionsRunes = memo(({ code }: Source) => /\$(state|derived)\b/.test(code.text));

/** A rune is the initialiser of a field, or is assigned by a statement of the constructor. */
const runesOf = memo(({ source, members, init }: Owner): ReadonlyMap<string, Rune> => {
  const runes = new Map<string, Rune>();
  if (!mentionsRunes(source)) return runes;
  const declare = (name: string | undefined, value: Node | undefined): void => {
    const rune = value && runeCalledBy(source, value);
    if (rune && name !== undefined) runes.set(name, rune);
  };
  for (const { name, field } of members.values()) declare(name, field?.value);
  for (const statement of init?.body.type === 'BlockStatement' ? init.body.body : []) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') continue;
    const { left, right } = statement.expression;
    if (left.type === 'MemberExpression' && left.object.type === 'ThisExpression')
      declare(keyName(source, left.property, left.computed), right);
  }
  return runes;
});

/** The rune that `this.name` is declared with. */
export function runeOf(owner: Owner, name: string | undefined): Rune | undefined {
  if (name === undefined) return undefined;
  const home = owner.members.get(name)?.field?.kind === 'field' ? owner : findMember(owner, name)?.owner;
  return runesOf(owner).get(name) ?? (home && runesOf(home).get(name));
}
