// What a class is built on, by name, for telling which framework it belongs to.
import { memo } from '../memo.js';
import { lastName, receiverOf, unwrap, type Node } from './ast.js';
import { lineageOf } from './hierarchy.js';
import type { Owner } from './members.js';
import { definitionOf, globalName, importedName, type Source } from './source.js';

export interface BaseName {
  /** As it was exported, or for a default export as it is imported. */
  readonly name: string;
  /** The module and the export, as in `lit.LitElement`; empty for a local class. */
  readonly origin: string;
}

/** The names in the `extends` clauses of a lineage, also inside `Mixin(Base)` and `Base.extend(Mixin)`. */
export const baseNamesOf = memo((owner: Owner): BaseName[] =>
  lineageOf(owner).owners.flatMap(({ class: model, source }) =>
    model?.node.superClass ? namesIn(source, model.node.superClass) : [],
  ),
);

function namesIn(source: Source, superClass: Node): BaseName[] {
  const names: BaseName[] = [];
  const parts = new Set([superClass]);
  for (const part of parts) {
    const node = definitionOf(source, part);
    if (node.type !== 'CallExpression' || lastName(node.callee) === 'require')
      names.push({ name: importedName(source, part) ?? '', origin: globalName(source, part) ?? '' });
    else for (const each of [receiverOf(node) ?? node.callee, ...node.arguments]) parts.add(each);
  }
  return names;
}

/** The `task` of `task(…).drop()`. */
export function rootCallee(call: Node): Node {
  let node = call;
  while (node.type === 'CallExpression') {
    const receiver = receiverOf(node);
    node = receiver && unwrap(receiver).type === 'CallExpression' ? unwrap(receiver) : unwrap(node.callee);
  }
  return node;
}

/** Whether the file imports a module of this kind. */
export function importsFrom({ code }: Source, module: RegExp): boolean {
  return code.ast.body.some((node) => node.type === 'ImportDeclaration' && module.test(node.source.value));
}
