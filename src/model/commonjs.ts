// What a CommonJS module exports, as people write it and as compilers do. A minifier renames a compiler's helpers, so
// they are known by their arguments where that is enough.
import type { TSESTree } from '@typescript-eslint/utils';
import { findProperty, isFunction, lastName, literalKey, stringValue, unwrap, type Node } from './ast.js';
import { definitionOf, textOf, variableOf, type Source } from './source.js';

/** The name under which `module.exports = …` and `export = …` are listed. */
export const WHOLE_MODULE = 'module.exports';

export interface Exports {
  /** An identifier, an expression, a declaration, or the specifier of a re-export. */
  readonly names: Map<string, Node>;
  /** The specifiers of `export * from`. */
  readonly stars: Node[];
}

/** Matches the text of each module that has a compiled `export *`. */
export const COMPILED_STAR = /_export_?star|__export\(require|,\s*module\.exports\s*\)/i;

/** The specifier of `require('…')`. */
export function requiredBy(node: Node | undefined): Node | undefined {
  const isRequire =
    node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

/** The specifier of `__importDefault(require('…'))` and its kin, which compilers make of an `import`. */
export function importedBy(source: Source, call: TSESTree.CallExpression): Node | undefined {
  const [module] = call.arguments;
  const specifier = module && requiredBy(definitionOf(source, module));
  if (!specifier) return undefined;
  if (/^_+(import(Default|Star)|toESM|interop)/.test(lastName(call.callee) ?? '')) return specifier;
  const helper = definitionOf(source, call.callee);
  return isFunction(helper) && textOf(source, helper).includes('.__esModule') ? specifier : undefined;
}

export function readCommonJs(statements: readonly Node[], exports: Exports): void {
  const expressions = statements.flatMap(expressionsOf);
  for (const node of expressions) readAssignment(node, exports);

  // esbuild fills an object of its own, and then has `module.exports = __toCommonJS(object)`.
  const whole = exports.names.get(WHOLE_MODULE);
  const [object, more] = whole?.type === 'CallExpression' ? whole.arguments : [];
  const standIn = object?.type === 'Identifier' && !more ? object.name : undefined;

  for (const node of expressions) {
    if (node.type !== 'CallExpression') continue;
    const [first, second, third] = node.arguments;
    const helper = lastName(node.callee) ?? '';
    if (!first) continue;
    const isStandIn = first.type === 'Identifier' && first.name === standIn;
    if (isStandIn || /^_+export(_?star)?$/i.test(helper)) {
      const star = requiredBy(third && isExportsObject(third) ? second : first);
      const getters = gettersIn(isStandIn || isExportsObject(first) ? second : undefined);
      if (star) exports.stars.push(star);
      for (const [name, value] of getters) exports.names.set(name, value);
      if (isStandIn && (star || getters.size > 0)) exports.names.delete(WHOLE_MODULE);
    } else if (helper === 'defineProperty' && second && third?.type === 'ObjectExpression' && isExportsObject(first)) {
      const value = findProperty(third, 'value')?.value ?? resultOf(findProperty(third, 'get')?.value);
      if (value) exports.names.set(stringValue(second) ?? '', value);
    }
  }
}

function expressionsOf(node: Node): Node[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ init }) => init ?? []);
  if (node.type !== 'ExpressionStatement') return [];
  return node.expression.type === 'SequenceExpression' ? node.expression.expressions : [node.expression];
}

function readAssignment(expression: Node, { names }: Exports): void {
  const keys: string[] = [];
  let variable: Node | undefined;
  let value = unwrap(expression);
  for (; value.type === 'AssignmentExpression' && value.operator === '='; value = unwrap(value.right)) {
    const { left } = value;
    if (left.type === 'Identifier' && !isExportsObject(left)) variable ??= left;
    if (left.type !== 'MemberExpression') continue;
    if (isExportsObject(left)) keys.push(WHOLE_MODULE);
    else if (isExportsObject(left.object)) keys.push(lastName(left) ?? '');
  }
  // In `exports.Base = Base = __decorate([…], Base)`, it is the variable that leads to the class.
  if (variable && isDecoration(value)) value = variable;
  for (const key of keys) names.set(key, value);
}

/** Whether this is the call that a compiler makes of a class's decorators. */
export function isDecoration(node: Node | null | undefined): boolean {
  return node?.type === 'CallExpression' && /^_+decorate/.test(lastName(node.callee) ?? '');
}

/** A member of the object that stands for `import * as name` in esbuild's bundles. */
export function bundledExport(source: Source, object: TSESTree.ObjectExpression, name: string): Node | undefined {
  const { parent } = object;
  if (object.properties.length > 0 || parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier')
    return undefined;
  for (const { identifier } of variableOf(source, parent.id)?.references ?? []) {
    const call = identifier.parent;
    if (call.type === 'CallExpression' && lastName(call.callee) === '__export')
      return gettersIn(call.arguments[1]).get(name);
  }
  return undefined;
}

/** The entries of a table such as `{ Base: () => Base }`, and none for anything else. */
function gettersIn(table: Node | undefined): Map<string, Node> {
  const getters = new Map<string, Node>();
  for (const each of table?.type === 'ObjectExpression' ? table.properties : []) {
    const value = each.type === 'Property' && resultOf(each.value);
    if (!value) return new Map();
    getters.set(literalKey(each.key, each.computed) ?? '', value);
  }
  return getters;
}

/** What a function gives that does nothing else. */
function resultOf(fn: Node | undefined): Node | undefined {
  if (!isFunction(fn) || fn.params.length > 0) return undefined;
  if (fn.body.type !== 'BlockStatement') return fn.body;
  const [first] = fn.body.body;
  return (first?.type === 'ReturnStatement' && first.argument) || undefined;
}

export function isExportsObject(node: Node): boolean {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' && node.name === 'exports';
  return node.object.type === 'Identifier' && node.object.name === 'module' && lastName(node) === 'exports';
}
