import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { load } from './native.js';

const OPTIONS: NapiResolveOptions = {
  conditionNames: ['node', 'import', 'require'],
  mainFields: ['module', 'main'],
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.d.ts'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
  nodePath: false,
};

let resolvers: { readonly plain: ResolverFactory; readonly configured: ResolverFactory } | undefined;

function loadResolvers(): typeof resolvers {
  const Factory = load('oxc-resolver')?.ResolverFactory;
  return Factory && { plain: new Factory(OPTIONS), configured: new Factory({ ...OPTIONS, tsconfig: 'auto' }) };
}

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
  const known = isBuiltin(specifier) ? undefined : (resolvers ??= loadResolvers());
  if (!known) return undefined;
  const { plain, configured } = known;
  const isRelative = specifier.startsWith('.');
  const inDependency = isDependency(from);
  try {
    const declarations = (): string | undefined => plain.resolveDtsSync(from, specifier).path;
    // The plain resolver also answers where the tsconfig is broken.
    const source = (): string | undefined =>
      (isRelative || inDependency ? undefined : configured.resolveFileSync(from, specifier).path) ??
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
  resolvers?.plain.clearCache();
  resolvers?.configured.clearCache();
}

/** Whether the tsconfig of a file has TypeScript define class fields, rather than assign them. */
export function definesClassFields(file: string): boolean | undefined {
  try {
    const options = (resolvers ??= loadResolvers())?.configured.findTsconfigSync(file)?.tsconfig.compilerOptions;
    if (options?.useDefineForClassFields !== undefined) return options.useDefineForClassFields;
    // The default target differs between versions of TypeScript.
    return options?.target === undefined ? undefined : /^es(next|202[2-9]|20[3-9]\d)$/i.test(options.target);
  } catch {
    return undefined;
  }
}
