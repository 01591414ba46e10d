// Other files as sources, and the names that they export.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_STAR_FILES } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import { openFile, type ProjectFile } from '../project/files.js';
import { isDependency } from '../project/resolve.js';
import type { Settings } from '../settings.js';
import { lastName, literalKey, stringValue, unwrap, type Node } from './ast.js';
import { createSource, sourceOf, type Source } from './source.js';

/** How far a name is followed. A dependency is opened only for the classes and interfaces that others build on. */
export type Reach = 'project' | 'dependencies';

/** The name under which `module.exports = …` and `export = …` are listed. */
export const WHOLE_MODULE = 'module.exports';

const sourcesOf = memo((settings: Settings) =>
  memo((file: ProjectFile): Source | undefined => {
    const code = file.parse();
    return code && createSource({ code: code as never, offset: code.offset, filename: file.path, settings, file });
  }),
);

function fileOf({ file }: Pick<Source, 'file'>, specifier: string | undefined, reach: Reach): ProjectFile | undefined {
  const path = file && specifier !== undefined ? file.links.follow(specifier) : undefined;
  if (!file || path === undefined || !/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  const leavesProject = isDependency(path) && !isDependency(file.path);
  return leavesProject && reach === 'project' ? undefined : openFile(path);
}

/** The tree of the file that a specifier names. */
export function moduleAt(source: Source, specifier: Node, reach: Reach): TSESTree.Program | undefined {
  const file = fileOf(source, stringValue(specifier), reach);
  return file && sourcesOf(source.settings)(file)?.code.ast;
}

/** The specifier of `require('…')`. */
export function requiredBy(node: Node): Node | undefined {
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

export type Module = TSESTree.Program | TSESTree.TSModuleBlock;

interface Exports {
  /** An identifier, an expression, a declaration, or the specifier of a re-export. */
  readonly names: Map<string, Node>;
  /** The specifiers of `export * from`. */
  readonly stars: Node[];
}

const exportsOf = memo((module: Module): Exports => {
  const exports: Exports = { names: new Map(), stars: [] };
  const { names, stars } = exports;
  for (const node of module.body) {
    if (node.type === 'ExportDefaultDeclaration') names.set('default', node.declaration);
    else if (node.type === 'TSExportAssignment') names.set(WHOLE_MODULE, node.expression);
    else if (node.type === 'ExpressionStatement') readCommonJs(node.expression, exports);
    else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) names.set(literalKey(node.exported, false) ?? '', node);
      else stars.push(node.source);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const each of node.specifiers)
        names.set(literalKey(each.exported, false) ?? '', node.source ? each : each.local);
      for (const id of namesDeclaredBy(node.declaration)) names.set(id.name, id);
    } else if (isAmbient(module, node)) for (const id of namesDeclaredBy(node)) names.set(id.name, id);
  }
  return exports;
});

/** All that an ambient namespace declares is exported. */
function isAmbient(module: Module, node: Node): boolean {
  return module.type === 'TSModuleBlock' && (module.parent.declare || ('declare' in node && node.declare));
}

function namesDeclaredBy(node: Node | null): TSESTree.Identifier[] {
  const ids =
    node?.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [node && 'id' in node && node.id];
  return ids.filter((id): id is TSESTree.Identifier => !!id && id.type === 'Identifier');
}

function readCommonJs(expression: Node, { names, stars }: Exports): void {
  // As TypeScript compiles `export *`.
  if (expression.type === 'CallExpression' && lastName(expression.callee) === '__exportStar') {
    const specifier = expression.arguments[0] && requiredBy(expression.arguments[0]);
    if (specifier) stars.push(specifier);
  }
  const keys: string[] = [];
  let value = unwrap(expression);
  for (; value.type === 'AssignmentExpression' && value.operator === '='; value = unwrap(value.right)) {
    const { left } = value;
    if (left.type !== 'MemberExpression') continue;
    if (isExportsObject(left)) keys.push(WHOLE_MODULE);
    else if (isExportsObject(left.object)) keys.push(lastName(left) ?? '');
  }
  for (const key of keys) names.set(key, value);
}

function isExportsObject(node: Node): boolean {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' && node.name === 'exports';
  return node.object.type === 'Identifier' && node.object.name === 'module' && lastName(node) === 'exports';
}

/** What a module exports under a name, also through `export *`. */
export function exportOf(near: Source, module: Module, name: string, reach: Reach): Node | undefined {
  const { names, stars } = exportsOf(module);
  if (names.has(name) || stars.length === 0 || name === 'default' || name === WHOLE_MODULE) return names.get(name);
  const found = starExports(module);
  const key = `${reach} ${name}`;
  if (!found.has(key)) found.set(key, searchStars(sourceOf(module, near), stars, name, reach));
  return found.get(key);
}

const starExports = memo<Module, Map<string, Node | undefined>>(() => new Map());

function searchStars(start: Source, stars: readonly Node[], name: string, reach: Reach): Node | undefined {
  const mayExport = exportPattern(name);
  const seen = new Set<ProjectFile>();
  const pending = [{ source: start, stars }];
  for (const { source, stars } of pending) {
    for (const specifier of likeliestFirst(stars, name)) {
      const file = fileOf(source, specifier, reach);
      if (!file || seen.has(file)) continue;
      if (seen.add(file).size > MAX_STAR_FILES) return undefined;
      // An index file may list hundreds, and their text rules most of them out without a parse.
      const other = mayExport.test(file.text ?? '') ? sourcesOf(start.settings)(file) : undefined;
      const exports = other && exportsOf(other.code.ast);
      if (exports?.names.has(name)) return exports.names.get(name);
      if (other && exports) pending.push({ source: other, stars: exports.stars });
    }
  }
  return undefined;
}

function exportPattern(name: string): RegExp {
  const word = `${name.replace(/[^\w]/g, '\\$&')}(?![\\w$])`;
  const declared = `(?:class|function\\*?|const|let|var|enum|interface|type|namespace)\\s+${word}`;
  return new RegExp(`export\\s*(?:type\\s*)?(?:\\*|\\{[^}]*${word})|${declared}|__exportStar|exports\\.${word}`);
}

/** A file is often named after what it exports. */
function likeliestFirst(stars: readonly Node[], name: string): string[] {
  const specifiers = stars.map((node) => stringValue(node) ?? '');
  const isNamed = (specifier: string): boolean =>
    specifier.replace(/[-_.]/g, '').toLowerCase().includes(name.toLowerCase());
  return [...specifiers.filter(isNamed), ...specifiers];
}
