import type * as Utils from '@eslint-community/eslint-utils';
import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils';
import { MAX_ALIAS_DEPTH } from '../knowledge/limits.js';
import { GLOBAL_OBJECTS } from '../knowledge/platform.js';
import type { Importer } from '../project/files.js';
import { requireOnce } from '../project/lazy.js';
import { isDeclarationPath } from '../project/resolve.js';
import { scopeAt } from '../project/scopes.js';
import type { Settings } from '../settings.js';
import { findProperty, lastName, literalKey, stringValue, unwrap, type Node } from './ast.js';
import { memo } from '../memo.js';

export type Variable = TSESLint.Scope.Variable;

/** The linted file in one run, or another file for as long as it is unchanged. Caches hang off it, or off its nodes. */
export interface Source {
  /** For another file, this is a `ParsedFile`, which has no tokens and no lines. */
  readonly code: Readonly<TSESLint.SourceCode>;
  /** The position at which the ranges of its nodes start: 0 for the linted file. */
  readonly offset: number;
  readonly end: number;
  readonly filename: string;
  readonly settings: Settings;
  /** Absent when imports cannot or must not be followed. */
  readonly file: Importer | undefined;
  /** Present only for the linted file, under `typeAware`. */
  readonly services?: ParserServicesWithTypeInformation | undefined;
  readonly variables: Map<Node, Variable | null>;
  readonly comments: Map<Node, string>;
}

const sources = new WeakMap<Node, Source>();

export function createSource(parts: Omit<Source, 'end' | 'variables' | 'comments'>): Source {
  const { code, offset, filename, settings, file, services } = parts;
  // Spelt out, so that every source has one layout.
  const end = offset + code.text.length;
  const source = { code, offset, end, filename, settings, file, services, variables: new Map(), comments: new Map() };
  // No node of a tree that is only recorded gets to another file, and an entry here would prolong its life.
  if (file || offset === 0) sources.set(parts.code.ast, source);
  return source;
}

/** The file that a node is in, which is most often `near`. */
export function sourceOf(node: Node, near: Source): Source {
  const position = node.range[0];
  if (position >= near.offset && position <= near.end) return near;
  let root = node;
  while (root.parent) root = root.parent;
  return sources.get(root) ?? near;
}

export function textOf(near: Source, node: Node): string {
  return sourceOf(node, near).code.getText(node);
}

/** The variable that a name refers to; `undefined` for a global. */
export function variableOf(near: Source, id: TSESTree.Identifier): Variable | undefined {
  const source = sourceOf(id, near);
  let variable = source.variables.get(id);
  if (variable === undefined) source.variables.set(id, (variable = variableNamed(source, id.name, id) ?? null));
  return variable ?? undefined;
}

export function variableNamed(near: Source, name: string, at: Node): Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = sourceOf(at, near).code.getScope(at);
  // ESLint gives the global scope for the top of a module.
  if (scope.block.type === 'Program') while (scope.childScopes[0]?.block === scope.block) scope = scope.childScopes[0];
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable.defs.length > 0 ? variable : undefined;
  }
  return lacksTypeScopes(near) ? typeNamed(sourceOf(at, near), name, at) : undefined;
}

/** Babel's parser, known by a node type of its own, leaves TypeScript's declarations out of its scopes. */
export const lacksTypeScopes = memo(
  (source: Source): boolean => 'TSDeclareMethod' in source.code.visitorKeys && isTypeScript(source),
);

const scopedTextOf = memo(({ code, offset }: Source) => {
  return { text: code.text, offset, visitorKeys: code.visitorKeys, scopes: new Map() };
});

function typeNamed(source: Source, name: string, at: Node): Variable | undefined {
  let scope = scopeAt(at, scopedTextOf(source));
  while (!scope.set.has(name) && scope.upper) scope = scope.upper;
  return scope.set.get(name) as Variable | undefined;
}

/** The initialiser of a variable that is never assigned again. */
export function constantInitializer(variable: Variable | undefined): TSESTree.Expression | undefined {
  const node = variable?.defs.find((def) => def.type === 'Variable')?.node;
  if (!variable || node?.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init) return undefined;
  return node.parent.kind === 'const' || !isReassigned(variable) ? node.init : undefined;
}

export const isReassigned: (variable: Variable) => boolean = memo(({ references }) =>
  references.some((reference) => reference.isWrite() && !reference.init),
);

const classOrFunctionOf = memo(({ defs }: Variable) =>
  defs.findLast(({ type }) => type === 'ClassName' || type === 'FunctionName'),
);

/** The class, function or expression that a name stands for, through constants. */
export function definitionOf(source: Source, expression: Node): Node {
  const seen = new Set<Node>();
  let node = unwrap(expression);
  while (node.type === 'Identifier' && !seen.has(node)) {
    seen.add(node);
    const variable = variableOf(source, node);
    const declared = variable && classOrFunctionOf(variable);
    if (variable && declared) return declared.type === 'FunctionName' && isReassigned(variable) ? node : declared.node;
    node = unwrap(constantInitializer(variable) ?? node);
  }
  return node;
}

/** The name of a member. A constant that is no string, such as a symbol, comes out as `[name]`. */
export function keyName(source: Source, key: Node, computed: boolean): string | undefined {
  const literal = literalKey(key, computed);
  if (literal !== undefined) return literal;
  const node = unwrap(key);
  if (node.type === 'Identifier') {
    const variable = variableOf(source, node);
    const initializer = constantInitializer(variable);
    if (!initializer) return !variable || variable.defs[0]?.type === 'ImportBinding' ? `[${node.name}]` : undefined;
    const value = unwrap(initializer);
    if (value.type === 'CallExpression')
      return /^Symbol\b/.test(globalName(source, value.callee) ?? '') ? `[${node.name}]` : undefined;
    return stringValue(value) ?? evaluatedText(value);
  }
  const global = globalName(source, node);
  if (global === undefined) return tableEntry(source, node);
  // Files import one table of symbols by different paths.
  return `[${global.includes('/') ? textOf(source, node) : global}]`;
}

/** Few keys need it, and importing the evaluator takes a good part of the plugin's own import time. */
function evaluatedText(node: Node): string | undefined {
  const utils = requireOnce('@eslint-community/eslint-utils') as typeof Utils;
  return utils.getStringIfConstant(node as never) ?? undefined;
}

/** As in `Keys.parent`, where `Keys` is a constant of the module. */
function tableEntry(source: Source, node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'Identifier') return undefined;
  const table = definitionOf(source, node.object);
  const entry = table.type === 'ObjectExpression' ? findProperty(table, lastName(node) ?? '')?.value : undefined;
  const isSymbol = entry?.type === 'CallExpression' && /^Symbol\b/.test(globalName(source, entry.callee) ?? '');
  return isSymbol ? `[${textOf(source, node)}]` : undefined;
}

/** The dotted name of a global or an import, such as `Math.random` or `fs.readFileSync`, through constants. */
export function globalName(source: Source, expression: Node, depth = 0): string | undefined {
  if (depth > MAX_ALIAS_DEPTH) return undefined;
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return globalMember(source, node.object, lastName(node), depth);
  if (node.type === 'CallExpression') {
    const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
    return isRequire && node.arguments[0] ? moduleName(node.arguments[0]) : undefined;
  }
  if (node.type !== 'Identifier') return undefined;

  const variable = variableOf(source, node);
  const def = variable?.defs[0];
  if (!variable || !def) return node.name;
  if (def.type === 'ImportBinding') return importName(def.node);
  if (def.type !== 'Variable') return undefined;
  if (def.parent.declare) return node.name;
  const { init, id } = def.node;
  if (!init || (def.parent.kind !== 'const' && isReassigned(variable))) return undefined;
  if (id === def.name) return globalName(source, init, depth + 1);
  const property = def.name.parent;
  const isPicked = property.type === 'Property' && property.parent === id;
  return isPicked ? globalMember(source, init, literalKey(property.key, property.computed), depth) : undefined;
}

function globalMember(source: Source, object: Node, name: string | undefined, depth: number): string | undefined {
  const base = name === undefined ? undefined : globalName(source, object, depth + 1);
  return base === undefined ? undefined : GLOBAL_OBJECTS.has(base) ? name : `${base}.${name}`;
}

function importName(node: Node): string | undefined {
  if (node.type === 'TSImportEqualsDeclaration') {
    const reference = node.moduleReference;
    return reference.type === 'TSExternalModuleReference' ? moduleName(reference.expression) : undefined;
  }
  if (node.parent?.type !== 'ImportDeclaration') return undefined;
  const module = moduleName(node.parent.source);
  const imported = node.type === 'ImportSpecifier' ? literalKey(node.imported, false) : 'default';
  return imported === 'default' ? module : `${module}.${imported}`;
}

function moduleName(specifier: Node): string | undefined {
  return stringValue(specifier)?.replace(/^node:/, '');
}

/** The name under which something was exported, whatever the import calls it. */
export function importedName(source: Source, expression: Node): string | undefined {
  const node = unwrap(expression);
  const declaration = node.type === 'Identifier' ? variableOf(source, node)?.defs[0]?.node : undefined;
  return declaration?.type === 'ImportSpecifier' ? literalKey(declaration.imported, false) : lastName(node);
}

const STRING_OR_LAYOUT = /(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\/|\/\/[^\n]*|\s+/gs;

/** An expression's text without its layout and comments, for telling whether two are spelt alike. */
export function spellingOf(source: Source, node: Node): string {
  return textOf(source, unwrap(node)).replace(STRING_OR_LAYOUT, (text, quote) => (quote ? text : ''));
}

/** Whether TypeScript syntax is allowed in the file. */
export const isTypeScript = memo(({ filename, code }: Source): boolean => {
  if (/\.[cmg]?tsx?$/i.test(filename)) return true;
  return isComponentFile(filename) && /<script\b[^>]*\blang=["']?(ts|tsx|typescript)\b/.test(code.text);
});

/** Whether the file has a template, whose uses of a member cannot be seen. */
export function isComponentFile(filename: string): boolean {
  return /\.(vue|svelte|astro|gjs|gts)$/i.test(filename);
}

export function isDeclarationFile({ filename }: Source): boolean {
  return isDeclarationPath(filename);
}
