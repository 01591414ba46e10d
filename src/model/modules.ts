// Other files as sources, and the names that they export.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_STAR_FILES } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import { patternNames } from '../project/declarations.js';
import { openFile, type ProjectFile } from '../project/files.js';
import { isDeclarationPath, isDependency } from '../project/resolve.js';
import type { Settings } from '../settings.js';
import { literalKey, stringValue, type Node } from './ast.js';
import { COMPILED_STAR, readCommonJs, WHOLE_MODULE, type Exports } from './commonjs.js';
import { createSource, isDeclarationFile, sourceOf, type Source } from './source.js';

/** How far a name is followed. A dependency is opened only for the classes and interfaces that others build on. */
export type Reach = 'project' | 'dependencies';

export type Module = TSESTree.Program | TSESTree.TSModuleBlock;

const sourcesOf = memo((settings: Settings) =>
  memo((file: ProjectFile): Source | undefined => {
    const code = file.parse();
    return code && createSource({ code: code as never, offset: code.offset, filename: file.path, settings, file });
  }),
);

export function fileOf({ file }: Pick<Source, 'file'>, specifier: string, reach: Reach): ProjectFile | undefined {
  const path = file?.links.follow(specifier);
  if (!file || path === undefined || !/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  const leavesProject = isDependency(path) && !isDependency(file.path);
  return leavesProject && reach === 'project' ? undefined : openFile(path);
}

/** The module that a specifier names. A file that `isWanted` refuses is not parsed. */
export function moduleAt(
  source: Source,
  specifier: string,
  reach: Reach,
  isWanted: (file: ProjectFile) => boolean = () => true,
): Module | undefined {
  const open = (file: ProjectFile | undefined): Source | undefined =>
    file && isWanted(file) ? sourcesOf(source.settings)(file) : undefined;
  const declaredIn = (other: Source | undefined): Module | undefined => other && ambientModules(other).get(specifier);

  const sibling = declaredIn(source);
  if (sibling) return sibling;
  const file = fileOf(source, specifier, reach);
  // The typings of a package may also declare `name/part`.
  const name = file && isDeclarationPath(file.path) ? undefined : /^((?:@[^/]+\/)?\w[^/]*)\//.exec(specifier)?.[1];
  const main = name && reach === 'dependencies' ? fileOf(source, name, reach) : undefined;
  const part = main?.text?.includes(specifier) && isDeclarationPath(main.path) ? declaredIn(open(main)) : undefined;
  const other = part ? undefined : open(file);
  return part ?? declaredIn(other) ?? other?.code.ast;
}

/** Each `declare module 'name'` of a file. In a file that is a module itself, that only adds to another's typings. */
const ambientModules = memo((source: Source): ReadonlyMap<string | undefined, Module> => {
  const { body } = source.code.ast;
  if (!isDeclarationFile(source) || body.some(({ type }) => /^(TS)?(Import|Export)/.test(type))) return new Map();
  return new Map(
    body.flatMap((node) =>
      node.type === 'TSModuleDeclaration' && node.body ? [[stringValue(node.id), node.body]] : [],
    ),
  );
});

export const exportsOf = memo(readExports);

/** For a tree that is read once, whose life a memo would prolong. */
export function readExports(module: Module): Exports {
  const exports: Exports = { names: new Map(), stars: [] };
  const { names, stars } = exports;
  if (module.type === 'Program') readCommonJs(module.body, exports);
  const exportsAll = isAmbient(module);
  for (const node of module.body) {
    if (node.type === 'ExportDefaultDeclaration') names.set('default', node.declaration);
    else if (node.type === 'TSExportAssignment') names.set(WHOLE_MODULE, node.expression);
    else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) names.set(literalKey(node.exported, false) ?? '', node);
      else stars.push(node.source);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const each of node.specifiers)
        names.set(literalKey(each.exported, false) ?? '', node.source ? each : each.local);
      for (const id of namesDeclaredBy(node.declaration)) names.set(id.name, id);
    } else if (exportsAll || (module.type === 'TSModuleBlock' && 'declare' in node && node.declare))
      for (const id of namesDeclaredBy(node)) names.set(id.name, id);
  }
  return exports;
}

/** All that an ambient namespace declares is exported. */
function isAmbient(module: Module): boolean {
  for (let node: Node | undefined = module; node; node = node.parent)
    if (node.type === 'TSModuleDeclaration' && node.declare) return true;
  return false;
}

export function namesDeclaredBy(node: Node | null): TSESTree.Identifier[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => patternNames(id));
  return node && 'id' in node ? patternNames(node.id) : [];
}

/** What a module exports under a name, also through `export *`. */
export function exportOf(near: Source, module: Module, name: string, reach: Reach): Node | undefined {
  const { names, stars } = exportsOf(module);
  if (names.has(name) || stars.length === 0 || name === 'default' || name === WHOLE_MODULE) return names.get(name);
  const found = starExports(module);
  const key = `${reach} ${name}`;
  if (!found.has(key)) found.set(key, searchStars(near, module, name, reach));
  return found.get(key);
}

const starExports = memo<Module, Map<string, Node | undefined>>(() => new Map());

function searchStars(near: Source, start: Module, name: string, reach: Reach): Node | undefined {
  const mayExport = exportTest(name);
  const files = new Map<ProjectFile, boolean>();
  // An index file may list hundreds, and their text rules most of them out without a parse.
  const isWanted = (file: ProjectFile): boolean => {
    if (!files.has(file)) files.set(file, mayExport(file.text ?? ''));
    return files.get(file) === true;
  };
  const modules = new Set([start]);
  for (const module of modules) {
    const source = sourceOf(module, near);
    for (const specifier of likeliestFirst(exportsOf(module).stars, name)) {
      const other = moduleAt(source, specifier, reach, isWanted);
      if (files.size > MAX_STAR_FILES) return undefined;
      if (!other) continue;
      const found = exportsOf(other).names.get(name);
      if (found) return found;
      modules.add(other);
    }
  }
  return undefined;
}

/** A text may export a name if it has an `export *`, or has the name and does not merely import it. */
export function exportTest(name: string): (text: string) => boolean {
  const word = `(?<![\\w$])${name.replace(/[^\w]/g, '\\$&')}(?![\\w$])`;
  const mention = new RegExp(word);
  const imported = new RegExp(`^import\\s*(?:type\\s*)?(?:\\{[^{}]*${word}\\s*[,}]|${word})`, 'm');
  const declared = `(?:class|function\\*?|const|let|var|enum|interface|(?<![{,] |import )type|namespace)\\s+${word}`;
  const exported = new RegExp(`export\\s*(?:type\\s*)?\\{[^{}]*${word}|${declared}|exports\\.${word}`);
  return (text) =>
    /export\s*(?:type\s*)?\*/.test(text) ||
    COMPILED_STAR.test(text) ||
    (text.includes(name) && mention.test(text) && (!imported.test(text) || exported.test(text)));
}

/** A file is often named after what it exports. */
function likeliestFirst(stars: readonly Node[], name: string): string[] {
  const specifiers = stars.map((node) => stringValue(node) ?? '');
  const isNamed = (specifier: string): boolean =>
    specifier.replace(/[-_.]/g, '').toLowerCase().includes(name.toLowerCase());
  return [...specifiers.filter(isNamed), ...specifiers];
}
