// Decorators after a compiler has turned them into calls and metadata.
import { memo } from '../memo.js';
import { findProperty, lastName, literalKey, stringValue, type Node } from './ast.js';
import { isDecorated, type Member } from './members.js';
import { nodesIn } from './nodes.js';
import { accessesOf, occurrencesIn } from './occurrences.js';
import type { Source } from './source.js';

const DECORATING_CALL = /decorate(Class)?(\$?\d+)?$|applyDecoratedDescriptor/i;
const MAY_BE_COMPILED = /_decorate|applyDecoratedDescriptor|propDecorators|ɵɵ/;

/** Whether a member has a decorator, or had one before it was compiled. */
export function isOrWasDecorated(member: Member): boolean {
  const { owner, name } = member;
  return isDecorated(member) || (!!owner.name && decoratedIn(owner.source).has(`${owner.name}.${name}`));
}

/** The words in each list such as that of `__decorate([state()], Menu.prototype, 'open')`, for a name in any class. */
export function compiledDecorationsOf(source: Source, name: string): string[][] {
  return (occurrencesIn(source).strings.get(name) ?? []).flatMap(({ parent }) => {
    const [list] = parent?.type === 'CallExpression' ? parent.arguments : [];
    return list?.type === 'ArrayExpression' ? [source.code.getText(list).match(/\w+/g) ?? []] : [];
  });
}

/** Each as `Class.member`. */
const decoratedIn = memo((source: Source): ReadonlySet<string> => {
  const found = new Set<string>();
  if (!MAY_BE_COMPILED.test(source.code.text)) return found;
  const add = (target: Node | undefined, names: readonly (string | undefined)[]): void => {
    const holder = target?.type === 'MemberExpression' && lastName(target) === 'prototype' ? target.object : target;
    const className = holder && lastName(holder);
    for (const name of names) if (className && name) found.add(`${className}.${name}`);
  };
  // As in `Tabs.propDecorators = { size: [{ type: Input }] }`.
  for (const access of accessesOf(source, 'propDecorators')) {
    const { parent } = access;
    if (parent.type === 'AssignmentExpression' && parent.left === access) add(access.object, keysOf(parent.right));
  }
  for (const node of nodesIn(source).calls) {
    const callee = lastName(node.callee) ?? '';
    const [first] = node.arguments;
    if (DECORATING_CALL.test(callee)) {
      // As in `__decorate([property()], Tabs.prototype, 'size', null)`. Babel passes the list last.
      const [target, key] = node.arguments.slice(first?.type === 'ArrayExpression' ? 1 : 0);
      add(target, [key && stringValue(key)]);
    } else if (callee.startsWith('ɵɵ') && first?.type === 'ObjectExpression') {
      // As in `ɵɵngDeclareComponent({ type: Tabs, inputs: { size: 'size' } })`.
      const lists = ['inputs', 'propDecorators'].map((key) => findProperty(first, key)?.value);
      add(findProperty(first, 'type')?.value, lists.flatMap(keysOf));
    }
  }
  return found;
});

function keysOf(object: Node | undefined): (string | undefined)[] {
  if (object?.type !== 'ObjectExpression') return [];
  return object.properties.map((each) => (each.type === 'Property' ? literalKey(each.key, each.computed) : undefined));
}
