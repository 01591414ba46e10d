// What code adds to a value after its declaration, and so hands out with it.
import { MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { literalKey, type Node } from '../ast.js';
import type { Variable } from '../source.js';
import type { Speller } from './speller.js';
import { either, NOTHING, type Scope, type Term } from './terms.js';

/** The values that a use of a collection puts into it, as in `all.push(box)` and `all[key] = box`. */
export function insertedAt(speller: Speller, collection: Node): Term[] {
  const access = collection.parent;
  if (access?.type !== 'MemberExpression' || access.object !== collection) return [];
  const { parent, computed, property } = access;
  if (parent.type === 'AssignmentExpression')
    return computed && parent.left === access ? [speller.expression(parent.right)] : [];
  const inserts =
    parent.type === 'CallExpression' && /^(push|unshift|add|set)$/.test(literalKey(property, computed) ?? '');
  return inserts ? parent.arguments.slice(0, MAX_TERM_PARTS).map((each) => speller.expression(each)) : [];
}

/** What statements such as `kit.Box = Box` attach to a function or a class. They make it a namespace too. */
export function attachedTo(speller: Speller, variable: Variable, declaration: Node): Scope | undefined {
  const members = declaration.type === 'ClassDeclaration' ? declaration.body.body : [];
  const names = new Map<string, Term>();
  for (const { identifier } of variable.references) {
    const path: string[] = [];
    let target: Node = identifier;
    for (; target.parent?.type === 'MemberExpression' && target.parent.object === target; target = target.parent)
      path.push(literalKey(target.parent.property, target.parent.computed) ?? '');
    const { parent } = target;
    if (parent?.type !== 'AssignmentExpression' || parent.left !== target || parent.parent.parent?.type !== 'Program')
      continue;
    const name = path.join('.');
    const isDeclared = members.some((each) => 'key' in each && literalKey(each.key, false) === path[0]);
    if (name && name !== 'prototype' && !isDeclared)
      names.set(name, either([names.get(name) ?? NOTHING, speller.expression(parent.right)]));
  }
  return names.size > 0 ? { names, stars: [] } : undefined;
}
