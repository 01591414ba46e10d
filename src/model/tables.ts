// Objects in which a class lists its members for a framework.
import { LIT_BASES } from '../knowledge/frameworks.js';
import { MAX_LINKS } from '../knowledge/limits.js';
import { isFunction, lastName, returnedBy, soleExpressionOf, type Node } from './ast.js';
import { classNamed, ownerAt } from './file.js';
import { lineageOf } from './hierarchy.js';
import type { Owner } from './members.js';
import { append, memoOfPair } from '../memo.js';
import { accessesOf, occurrencesIn } from './occurrences.js';
import { originOf } from './origins.js';
import { definitionOf, globalName, importedName, keyName, sourceOf, type Source } from './source.js';

export interface Table {
  /** A value may lie in another file. */
  readonly entries: ReadonlyMap<string, Node>;
  /** Some part could not be read, and may list any name. */
  readonly isOpen: boolean;
}

/** Puts a table together from its parts. A later entry replaces an earlier one. */
class TableReader implements Table {
  readonly #entries = new Map<string, Node>();
  readonly #near: Source;
  readonly #seen = new Set<Node>();
  #isOpen = false;

  constructor(near: Source) {
    this.#near = near;
  }

  get entries(): ReadonlyMap<string, Node> {
    return this.#entries;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  add(expression: Node, depth = 0): void {
    const { node } = originOf(this.#near, expression.type === 'SpreadElement' ? expression.argument : expression);
    if (this.#seen.has(node)) return;
    this.#seen.add(node);
    const source = sourceOf(node, this.#near);
    const parts = depth < MAX_LINKS ? partsOf(source, node) : undefined;
    this.#isOpen ||= !parts;
    for (const part of parts ?? []) {
      if (part.type === 'Property') this.set(keyName(source, part.key, part.computed), part.value);
      else this.add(part, depth + 1);
    }
  }

  set(name: string | undefined, value: Node): void {
    // `keyName` puts a constant whose value is not known in brackets.
    if (name === undefined || name.startsWith('[')) this.#isOpen = true;
    if (name !== undefined) this.#entries.set(name, definitionOf(this.#near, value));
  }
}

/** The properties and the other tables that a table is made of, if they are known. */
function partsOf(source: Source, node: Node): readonly Node[] | undefined {
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'ArrayExpression' || node.type === 'Literal') return [];
  if (node.type === 'CallExpression') {
    if (/^Object\.(assign|freeze)$/.test(globalName(source, node.callee) ?? '')) return node.arguments;
    const helper = definitionOf(source, node.callee);
    const result = isFunction(helper) && helper.params.length === 0 && soleExpressionOf(helper);
    return result ? [result] : undefined;
  }
  if (node.type !== 'MemberExpression') return undefined;
  // As in `...super.properties` or `...Base.properties`.
  const isSuper = node.object.type === 'Super';
  const holder = isSuper ? ownerAt(source, node) : classNamed(source, node.object)?.statics;
  const name = lastName(node);
  if (!holder || name === undefined) return undefined;
  const { owners, isComplete } = lineageOf(holder);
  for (const owner of owners) {
    if (owner !== holder || !isSuper) {
      const values = valuesOfStatic(owner, name);
      if (values.length > 0) return values;
      if (owner.members.has(name)) return undefined;
    }
    // Lit's own classes list nothing, whether or not they can be read.
    const base = owner.class?.node.superClass;
    if (base && LIT_BASES.has(importedName(owner.source, base) ?? '')) return [];
  }
  return isComplete ? [] : undefined;
}

/** What a static is declared with, and what the file assigns to it later. */
function valuesOfStatic(statics: Owner, name: string): Node[] {
  const { field, getter } = statics.members.get(name) ?? {};
  const returned = isFunction(getter?.fn) ? returnedBy(getter.fn, statics.source.code.visitorKeys) : [];
  const assigned = usesOfStatic(statics, name).flatMap((use) =>
    use.parent?.type === 'AssignmentExpression' && use.parent.left === use ? use.parent.right : [],
  );
  return [...(field?.value ? [field.value] : []), ...returned, ...assigned];
}

/** Each `Class.name` in the class's file, and each `this.name` in its static code. */
export function usesOfStatic(statics: Owner, name: string): readonly Node[] {
  return usesByClass(statics.source, name).get(statics) ?? [];
}

const usesByClass = memoOfPair((source: Source, name: string) => {
  const result = new Map<Owner | undefined, Node[]>();
  for (const access of source.code.text.includes(`.${name}`) ? accessesOf(source, name) : []) {
    const { object } = access;
    append(
      result,
      object.type === 'ThisExpression' ? ownerAt(source, access) : classNamed(source, object)?.statics,
      access,
    );
  }
  return result;
});

/** Reads an object through constants, imports, spreads and `Object.assign`. */
export function tableOf(source: Source, expression: Node | undefined): Table {
  const table = new TableReader(source);
  if (expression) table.add(expression);
  return table;
}

/** The table in one of a class's own statics, with what the file adds to it later. */
export function staticTableOf(statics: Owner, name: string): Table {
  const { source } = statics;
  const table = new TableReader(source);
  for (const value of valuesOfStatic(statics, name)) table.add(value);
  for (const use of usesOfStatic(statics, name)) {
    const { parent } = use;
    // `Object.assign(Class.table, more)`, and `Class.table.name = entry`.
    if (
      parent?.type === 'CallExpression' &&
      parent.arguments[0] === use &&
      globalName(source, parent.callee) === 'Object.assign'
    )
      table.add(parent);
    else if (
      parent?.type === 'MemberExpression' &&
      parent.parent.type === 'AssignmentExpression' &&
      parent.parent.left === parent
    )
      table.set(keyName(source, parent.property, parent.computed), parent.parent.right);
  }
  // As in `__publicField(Class, 'table', { … })`, which compilers make of a static field.
  for (const { parent } of mayDefine(source, name) ? (occurrencesIn(source).strings.get(name) ?? []) : []) {
    const [target, , value] = parent?.type === 'CallExpression' ? parent.arguments : [];
    if (target && value && classNamed(source, target)?.statics === statics) table.add(value);
  }
  return table;
}

const mayDefine = memoOfPair(({ code }: Source, name: string) =>
  new RegExp(`(publicField|_defineProperty)\\w*\\([\\w$]+,\\s*['"]${name}['"]`).test(code.text),
);
