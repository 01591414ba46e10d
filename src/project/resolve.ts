import { isBuiltin } from 'node:module';
import path from 'node:path';
import { clearResolvers, resolverFor } from './resolvers.js';
import { forgetTsconfigs, resolveConfigured } from './tsconfig.js';

/** No path is longer, and the resolver's stack overflows on one that is very much so. */
const MAX_SPECIFIER = 4096;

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
  const plain = isBuiltin(specifier) || specifier.length > MAX_SPECIFIER ? undefined : resolverFor('source');
  if (!plain) return undefined;
  const isRelative = specifier.startsWith('.');
  const inDependency = isDependency(from);
  try {
    const declarations = (): string | undefined => plain.resolveDtsSync(from, specifier).path;
    // The plain resolver also answers where the tsconfig is broken.
    const source = (): string | undefined =>
      (isRelative || inDependency ? undefined : resolveConfigured(from, specifier)) ??
      plain.sync(path.dirname(from), specifier).path;
    if (isDeclarationPath(from)) return declarations() ?? source();
    const found = source();
    const wantsDeclarations = found === undefined ? !isRelative : !isRelative && isDependency(found);
    return (wantsDeclarations ? declarations() : undefined) ?? found;
  } catch {
    // The native side refuses some texts, such as one with half a surrogate pair.
    return undefined;
  }
}

/** Makes the next resolutions look at the disk again. */
export function forgetResolutions(): void {
  relatives.clear();
  forgetTsconfigs();
  clearResolvers();
}
