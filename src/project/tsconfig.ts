// The tsconfig or jsconfig of a file, and the imports that only it explains. The resolver reads a path as it does a URL,
// and puts a path into a pattern unescaped, so a `#`, a `?` or a `*` in a folder's name needs help.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { TsconfigCompilerOptions } from 'oxc-resolver';
import { MAX_KEPT_CONFIGS } from '../knowledge/limits.js';
import { readText } from './disk.js';
import { ModuleResolver } from './resolvers.js';
import { store } from './store.js';
import { warnOnce } from './warn.js';

export interface Config {
  /** Its own file, and those that it is made of. */
  readonly files: readonly string[];
  readonly options: TsconfigCompilerOptions;
}

/** A tsconfig that ended the resolver's process is left alone for this many times as long as the attempt took. */
const REST = 20;

/** Whether the tsconfig of a file has TypeScript define class fields, rather than assign them. */
export function definesClassFields(file: string): boolean | undefined {
  const { useDefineForClassFields, target } = configOf(file)?.options ?? {};
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  // The default target differs between versions of TypeScript.
  return target === undefined ? undefined : /^es(next|202[2-9]|20[3-9]\d)$/i.test(target);
}

export function targetsEs5(file: string): boolean {
  return /^es[35]$/i.test(configOf(file)?.options.target ?? '');
}

/** Resolves an import that is not relative, as the tsconfig of the importing file has it. */
export function resolveConfigured(from: string, specifier: string): string | undefined {
  const config = configOf(from);
  if (!config) return undefined;
  for (const target of from.includes('*') ? targetsOf(specifier, config.options) : []) {
    const found = new ModuleResolver('source').fromFolder(path.dirname(target), `./${path.basename(target)}`);
    if (found !== undefined) return found;
  }
  const resolver = configuredFor(from);
  return from.includes('?')
    ? resolver?.fromFolder(path.dirname(from), specifier)
    : resolver?.fromFile(escape(from), specifier, config.files.join());
}

function configOf(file: string): Config | undefined {
  const { configs } = store.resolutions;
  if (configs.size > MAX_KEPT_CONFIGS) configs.clear();
  if (!configs.has(file)) configs.set(file, findConfig(file));
  return configs.get(file);
}

function findConfig(file: string): Config | undefined {
  const start = performance.now();
  const fatal = store.fatalConfigs;
  if (fatal.size > 0 && start < (fatal.get(nearestConfig(file)) ?? 0)) return undefined;
  const found = configuredFor(file)?.tsconfigOf(escape(file));
  if (found?.kind === 'configured') {
    for (const each of found.files) warnOfMissingParts(each);
    return found;
  }
  if (found?.kind === 'fatal') fatal.set(nearestConfig(file), start + (performance.now() - start) * REST);
  const reason = found?.kind === 'refused' ? found.reason : found?.kind === 'fatal' ? '' : undefined;
  if (reason === undefined) return undefined;
  const broken = /load tsconfig "(.*?)":/.exec(reason)?.[1] ?? nearestConfig(file);
  if (broken !== undefined) warnOnce(`cannot read ${broken}, so its reports may differ until that file is mended.`);
  return undefined;
}

function escape(file: string): string {
  return file.replaceAll('#', '\0#');
}

/** Nothing escapes a `?`, so there the resolver is told where the tsconfig is. */
function configuredFor(file: string): ModuleResolver | undefined {
  if (!file.includes('?')) return new ModuleResolver('configured');
  const configFile = nearestConfig(file);
  return configFile === undefined ? undefined : new ModuleResolver('configured', configFile);
}

function nearestConfig(file: string): string | undefined {
  for (let child = file, folder = path.dirname(file); folder !== child; child = folder, folder = path.dirname(folder)) {
    const found = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(existsSync);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Where `paths` sends a specifier. An exact key wins, and then the one with the longest start. */
function targetsOf(specifier: string, { paths = {} }: TsconfigCompilerOptions): string[] {
  if (Object.hasOwn(paths, specifier)) return paths[specifier] ?? [];
  for (const key of Object.keys(paths).sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [start = '', end] = key.split('*');
    if (end === undefined || !specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) continue;
    const middle = specifier.slice(start.length, specifier.length - end.length);
    return (paths[key] ?? []).map((target) => target.replace(/\*(?=[^*]*$)/, () => middle));
  }
  return [];
}

/** The resolver passes over what is missing, as a generated tsconfig is in a fresh checkout. */
function warnOfMissingParts(file: string): void {
  if (store.inspectedConfigs.has(file)) return;
  store.inspectedConfigs.add(file);
  const folder = path.dirname(file);
  const { extends: bases, references } = readConfig(file);
  const projects = Array.isArray(references) ? references.map((each) => (each as { path?: unknown } | null)?.path) : [];
  const isThere = (name: string): boolean => ['', '.json'].some((end) => existsSync(path.resolve(folder, name + end)));
  for (const name of [bases, projects].flat(2)) {
    if (typeof name !== 'string' || isThere(name) || new ModuleResolver('tsconfig').fromFolder(folder, name)) continue;
    warnOnce(
      `cannot find ${name}, which ${file} needs, so its reports may differ. Generate or install that file before linting.`,
    );
  }
}

const STRING = /"(?:[^"\\]|\\.)*"/.source;
const COMMENT = new RegExp(`(${STRING})|//.*|/\\*[^]*?\\*/`, 'g');
const LAST_COMMA = new RegExp(`(${STRING})|,(?=\\s*[\\]}])`, 'g');

function readConfig(file: string): { extends?: unknown; references?: unknown } {
  try {
    const text = readText(file) ?? '';
    return { ...(JSON.parse(text.replace(COMMENT, '$1').replace(LAST_COMMA, '$1')) as object) };
  } catch {
    return {};
  }
}
