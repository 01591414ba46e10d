import { isBuiltin } from 'node:module';
import path from 'node:path';
import { forgetNearby, resolveNearby } from './nearby.js';
import { clearResolvers, Resolver } from './resolvers.js';
import { forgetTsconfigs, resolveConfigured } from './tsconfig.js';

/** No path is longer. */
const MAX_SPECIFIER = 4096;

const plain = new Resolver('source');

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
  if (!relatives.has(key)) relatives.set(key, resolveAnew(from, specifier));
  return relatives.get(key);
}

const relatives = new Map<string, string | undefined>();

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
  relatives.clear();
  forgetNearby();
  forgetTsconfigs();
  clearResolvers();
}
