// The packages of a workspace, and the source files that their entry points stand for.
import path from 'node:path';
import { memo, memoOfPair } from '../../memo.js';
import { attempt } from '../disk.js';
import type { Workspace, WorkspaceFile } from './workspace.js';

export interface Package {
  readonly name: unknown;
  readonly isPrivate: boolean;
  /** Whether its manifest names any entry point. */
  readonly hasEntryPoints: boolean;
  /** The sources behind each subpath, such as `.` or `./tools/*`. A subpath without any could not be worked out. */
  readonly sources: ReadonlyMap<string, readonly WorkspaceFile[]>;
}

const manifestOf = memo(({ text }: WorkspaceFile): Record<string, unknown> => ({
  ...attempt(() => JSON.parse(text) as object),
}));

const packagesOf = memo<object, Map<string, Package | undefined>>(() => new Map());

export function packageAt(workspace: Workspace, folder: string): Package | undefined {
  const known = packagesOf(workspace.version);
  if (!known.has(folder)) known.set(folder, readPackage(workspace, folder));
  return known.get(folder);
}

const foldersByName = memoOfPair((_: object, workspace: Workspace) => {
  const manifests = workspace.listFiles().filter((file) => path.basename(file.path) === 'package.json');
  return new Map(manifests.map((file) => [manifestOf(file).name, path.dirname(file.path)]));
});

/** The source that an import of one of the workspace's own packages means, whether or not that is built or linked. */
export function sourceOfPackage(workspace: Workspace, specifier: string): WorkspaceFile | undefined {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
  const folder = name === undefined ? undefined : foldersByName(workspace.version, workspace).get(name);
  if (folder === undefined) return undefined;
  return (packageAt(workspace, folder)?.sources.get(`.${subpath}`) ??
    sourcesOf(workspace, folder, `.${subpath || '/index'}`))[0];
}

function readPackage(workspace: Workspace, folder: string): Package | undefined {
  const file = workspace.file(path.join(folder, 'package.json'));
  if (!file) return undefined;
  const manifest = manifestOf(file);
  const targets = targetsIn({ ...manifest, ...(manifest.publishConfig as object | undefined) });
  const sources = new Map<string, WorkspaceFile[]>();
  for (const [subpath, all] of targets) {
    const code = all.filter((target) => !/\.(json|s?css|less|html|svg|wasm|md)$/.test(target));
    if (code.length > 0) sources.set(subpath, [...new Set(code.flatMap((each) => sourcesOf(workspace, folder, each)))]);
  }
  return { name: manifest.name, isPrivate: manifest.private === true, hasEntryPoints: sources.size > 0, sources };
}

function targetsIn(manifest: Record<string, unknown>): Map<string, string[]> {
  const { exports } = manifest;
  const isBySubpath = typeof exports === 'object' && Object.keys(exports ?? {}).some((key) => key.startsWith('.'));
  const subpaths = isBySubpath ? Object.entries(exports as object) : [['.', exports] as const];
  const targets = new Map(subpaths.map(([subpath, conditions]) => [subpath, stringsIn(conditions)]));
  const fields = ['source', 'types', 'typings', 'module', 'main', 'browser', 'svelte'].flatMap((field) =>
    stringsIn(manifest[field]),
  );
  return targets.set('.', [...(targets.get('.') ?? []), ...fields]);
}

function stringsIn(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value && depth < 10
    ? Object.values(value).flatMap((each) => stringsIn(each, depth + 1))
    : [];
}

const SOURCE_FOLDERS = ['src', 'source', 'lib', 'src/lib', '.'];
const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'd.ts', 'vue', 'svelte'];
const BUILD_FOLDER =
  /^_?(dist|build|lib|out|output|bundles?|types|typings|dts|cjs|commonjs|mjs|umd|f?esm?\d*|module|node|browser)([-.].*)?$/;

/** `dist/esm/tools/index.js` stands for `src/tools/index.ts`, and `dist/box.min.js` for `src/box.ts`. */
function sourcesOf(workspace: Workspace, folder: string, target: string): WorkspaceFile[] {
  const parts = path.posix.normalize(target.endsWith('/') && target !== './' ? `${target}*` : target).split('/');
  const last = (parts.pop() ?? '').replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
  const stems = [...new Set([last, last.replace(/(?<=.)\..*/, '')])];
  const built = [...parts, last].findIndex((part) => !BUILD_FOLDER.test(part));
  const places = [parts];
  for (let skipped = 0; skipped <= (built < 0 ? parts.length : built); skipped++)
    for (const source of SOURCE_FOLDERS) places.push([source, ...parts.slice(skipped)]);
  const patterns = places.flatMap((place) => stems.map((stem) => path.join(folder, ...place, stem)));
  // As in `"main": "dist"`.
  if (built < 0) patterns.push(...SOURCE_FOLDERS.map((source) => path.join(folder, source)));
  return target.includes('*') || target.endsWith('/')
    ? matching(workspace, patterns, folder)
    : patterns.flatMap((each) => named(workspace, each));
}

function named(workspace: Workspace, stem: string): WorkspaceFile[] {
  const paths = [
    stem,
    ...[stem, path.join(stem, 'index')].flatMap((each) => EXTENSIONS.map((end) => `${each}.${end}`)),
  ];
  return paths.flatMap((each) => workspace.file(each) ?? []);
}

function matching(workspace: Workspace, patterns: readonly string[], folder: string): WorkspaceFile[] {
  const ends = patterns.map(
    (pattern) => [pattern.slice(0, pattern.lastIndexOf('*')), pattern.slice(pattern.lastIndexOf('*') + 1)] as const,
  );
  return workspace.listFiles().filter((file) => {
    const stem = file.path.replace(/(\.d)?\.\w+$/, '');
    return (
      file.kind !== 'config' &&
      ends.some(([start, end]) => start.length > folder.length && stem.startsWith(start) && stem.endsWith(end))
    );
  });
}
