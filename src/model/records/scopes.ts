// The names that a module, a namespace or a script gives to other code.
import { literalKey, type Node } from '../ast.js';
import { namesDeclaredBy, readExports, type Module } from '../modules.js';
import type { Speller } from './speller.js';
import type { Scope, Term } from './terms.js';

/** A namespace may be declared in several parts, which share one scope. */
export function scopeOf(speller: Speller, module: Module, scope: Scope = { names: new Map(), stars: [] }): Scope {
  const { names, stars } = readExports(module);
  for (const [name, node] of names) scope.names.set(name, termOf(speller, node));
  for (const specifier of stars) scope.stars.push(speller.module(specifier));
  return scope;
}

function termOf(speller: Speller, node: Node): Term {
  if (node.type === 'ExportAllDeclaration') return speller.module(node.source);
  if (node.type === 'ExportSpecifier')
    return { is: 'member', of: speller.module(node.parent.source), name: literalKey(node.local, false) ?? '' };
  const [id] = node.type.endsWith('Declaration') ? namesDeclaredBy(node) : [];
  return speller.expression(id ?? node);
}

/** A script shares all that it declares, and a module what stands in `declare global`. */
export function globalsOf(speller: Speller): Map<string, Term> {
  const { ast } = speller.source.code;
  const isModule =
    readExports(ast).names.size > 0 || ast.body.some(({ type }) => /^(Import|Export|TSImport)/.test(type));
  const inGlobalBlock = (node: Node): Node[] =>
    node.type === 'TSModuleDeclaration' && node.kind === 'global' ? node.body.body : [];
  const statements = isModule ? ast.body.flatMap(inGlobalBlock) : ast.body;
  return new Map(statements.flatMap(namesDeclaredBy).map((id) => [id.name, speller.expression(id)]));
}
