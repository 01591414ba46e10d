import { isBuiltin } from 'node:module';
import path from 'node:path';
import { MAX_SPECIFIER } from '../knowledge/limits.js';
import { resolveNearby } from './nearby.js';
import { ModuleResolver } from './resolvers.js';
import { noResolutions, store } from './store.js';
import { resolveConfigured } from './tsconfig.js';

const plain = new ModuleResolver('source');

export function isDependency(file: string): boolean {
  return /[/\\]node_modules[/\\]/.test(file);
}

export function isDeclarationPath(file: string): boolean {
  return /\.d(\.[^./\\]+)?\.[cm]?ts$/i.test(file);
}

/** The real path of the file that an import means: a project's own source, or a dependency's declarations. */
export function resolve(from: string, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return resolveAnew(from, specifier);
  // The files of one folder import much the same.
  const key = `${isDeclarationPath(from)} ${path.dirname(from)}${path.sep}${specifier}`;
  const { relatives } = store.resolutions;
  if (!relatives.has(key)) relatives.set(key, resolveAnew(from, specifier));
  return relatives.get(key);
}

function resolveAnew(from: string, specifier: string): string | undefined {
  if (isBuiltin(specifier) || specifier.length > MAX_SPECIFIER) return undefined;
  const folder = path.dirname(from);
  const isRelative = specifier.startsWith('.');
  // The plain resolver also answers where the tsconfig is broken.
  const source = (): string | undefined =>
    resolveNearby(folder, specifier) ??
    (isRelative || isDependency(from) ? undefined : resolveConfigured(from, specifier)) ??
    plain.fromFolder(folder, specifier);
  if (isDeclarationPath(from)) return plain.declarations(from, specifier) ?? source();
  const found = source();
  const wantsDeclarations = !isRelative && (found === undefined || isDependency(found));
  return (wantsDeclarations ? plain.declarations(from, specifier) : undefined) ?? found;
}

/** Makes the next resolutions look at the disk again. */
export function forgetResolutions(): void {
  store.resolutions = noResolutions(store.resolutions.generation + 1);
}
