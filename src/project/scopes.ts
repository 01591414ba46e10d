// Scope analysis on demand, shaped like ESLint's. Analysing a whole file beforehand takes longer than parsing it, and a
// question most often reaches one or two of its functions.
import type { TSESTree } from '@typescript-eslint/utils';
import { append } from '../memo.js';
import { definitionsIn, holdsVars, opensScope, type Definition } from './declarations.js';
import { nodeAt, positionsOf, type VisitorKeys } from './tree.js';

type Node = TSESTree.Node;

export interface ScopedText {
  readonly text: string;
  readonly offset: number;
  readonly visitorKeys: VisitorKeys;
  /** Not a `WeakMap`, whose values would keep a tree that is used once until the next full collection. */
  readonly scopes: Map<Node, FileScope>;
}

/** On a long climb, one node in this many remembers its scope, so that the terms of a long sum do not each repeat it. */
const SHORTCUT = 16;

/** The innermost scope around a node, or the one that it opens. */
export function scopeAt(node: Node, file: ScopedText): FileScope {
  const { scopes } = file;
  const shortcuts: Node[] = [];
  let block = node;
  for (let child = node, steps = 1; block.parent; [child, block] = [block, block.parent], steps++) {
    if (opensScope(block)) {
      if (!standsOutside(child, block)) break;
    } else if (scopes.has(block)) break;
    else if (steps % SHORTCUT === 0) shortcuts.push(block);
  }
  const scope = scopes.get(block) ?? new FileScope(block, file);
  for (const each of [block, ...shortcuts]) if (!scopes.has(each)) scopes.set(each, scope);
  return scope;
}

function standsOutside(child: Node, block: Node): boolean {
  if (block.type === 'SwitchStatement') return block.discriminant === child;
  return 'id' in block && block.id === child && !block.type.endsWith('Expression');
}

export class FileScope {
  readonly block: Node;
  readonly childScopes: readonly FileScope[] = [];
  readonly #file: ScopedText;
  #variables: Map<string, Variable> | undefined;

  constructor(block: Node, file: ScopedText) {
    this.block = block;
    this.#file = file;
  }

  get upper(): FileScope | null {
    return this.block.parent ? scopeAt(this.block.parent, this.#file) : null;
  }

  get variableScope(): FileScope {
    let { block } = this;
    while (block.parent && !holdsVars(block)) block = block.parent;
    return scopeAt(block, this.#file);
  }

  get set(): ReadonlyMap<string, Variable> {
    return (this.#variables ??= this.#declare());
  }

  #declare(): Map<string, Variable> {
    const definitions = new Map<string, Definition[]>(/^Function/.test(this.block.type) ? [['arguments', []]] : []);
    for (const each of definitionsIn(this.block)) append(definitions, each.name.name, each);
    return new Map(Array.from(definitions, ([name, defs]) => [name, new Variable(name, defs, this, this.#file)]));
  }
}

class Variable {
  readonly name: string;
  readonly defs: readonly Definition[];
  readonly identifiers: readonly TSESTree.Identifier[];
  readonly scope: FileScope;
  readonly #file: ScopedText;
  #references: readonly Reference[] | undefined;

  constructor(name: string, defs: readonly Definition[], scope: FileScope, file: ScopedText) {
    this.name = name;
    this.defs = defs;
    this.identifiers = defs.map((each) => each.name);
    this.scope = scope;
    this.#file = file;
  }

  get references(): readonly Reference[] {
    return (this.#references ??= this.#search());
  }

  /** Searches the text, so that no function without the name is looked at. */
  #search(): Reference[] {
    const { text, offset, visitorKeys } = this.#file;
    const { block } = this.scope;
    const declared = new Set(this.identifiers);
    let last = block;
    return positionsOf(this.name, text, block.range[0] - offset, block.range[1] - offset).flatMap((position) => {
      // Each search goes on from the last, because the way down from the block may be long.
      while (last !== block && last.parent && last.range[1] <= position + offset) last = last.parent;
      const identifier = (last = nodeAt(last, position + offset, visitorKeys));
      if (identifier.type !== 'Identifier' || identifier.name !== this.name || isPlainName(identifier)) return [];
      const from = scopeAt(identifier, this.#file);
      let scope: FileScope | null = from;
      while (scope && !scope.set.has(this.name)) scope = scope.upper;
      const { isWrite, isRead, writeExpr } = useOf(identifier);
      const init = declared.has(identifier);
      if (scope !== this.scope || (init && !isWrite)) return [];
      return { identifier, from, init, writeExpr, isWrite: () => isWrite, isRead: () => isRead };
    });
  }
}

interface Reference {
  readonly identifier: TSESTree.Identifier;
  readonly from: FileScope;
  readonly init: boolean;
  readonly writeExpr: Node | undefined;
  isWrite(): boolean;
  isRead(): boolean;
}

/** Whether an identifier names a property, a label or an export, and so no variable. */
function isPlainName(id: TSESTree.Identifier): boolean {
  const parent = id.parent as unknown as Partial<Record<string, unknown>>;
  if (id.parent.type === 'ExportSpecifier')
    return !!id.parent.parent.source || id.parent.local.range[0] !== id.range[0];
  if (id.parent.type === 'TSEnumMember') return parent.id === id;
  if (id.parent.type === 'TSQualifiedName') return parent.right === id;
  return (
    (!parent.computed && (parent.key === id || parent.property === id)) ||
    parent.label === id ||
    parent.imported === id ||
    parent.exported === id
  );
}

function useOf(id: Node): { isWrite: boolean; isRead: boolean; writeExpr?: Node | undefined } {
  let fallback: Node | undefined;
  for (let node = id, parent = id.parent; parent; node = parent, parent = node.parent) {
    if (parent.type === 'UpdateExpression') return { isWrite: true, isRead: true };
    if (parent.type === 'AssignmentExpression' && parent.left === node)
      return { isWrite: true, isRead: parent.operator !== '=', writeExpr: parent.right };
    if ((parent.type === 'ForInStatement' || parent.type === 'ForOfStatement') && parent.left === node)
      return { isWrite: true, isRead: false, writeExpr: parent.right };
    if (parent.type === 'VariableDeclarator' && parent.id === node && parent.init)
      return { isWrite: true, isRead: false, writeExpr: parent.init };
    if (!passesTarget(parent, node)) break;
    if (parent.type === 'AssignmentPattern') fallback ??= parent.right;
  }
  return { isWrite: fallback !== undefined, isRead: fallback === undefined, writeExpr: fallback };
}

/** Whether assigning to `parent` assigns to `node`. */
function passesTarget(parent: Node, node: Node): boolean {
  if (parent.type === 'AssignmentPattern') return parent.left === node;
  if (parent.type === 'VariableDeclarator') return parent.id === node;
  if (parent.type === 'Property') return parent.value === node && parent.parent.type === 'ObjectPattern';
  return /^(ArrayPattern|ObjectPattern|RestElement|VariableDeclaration|TS(As|NonNull)Expression|TSTypeAssertion)$/.test(
    parent.type,
  );
}
