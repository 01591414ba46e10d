// The native resolvers, one for each kind of question.
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { load } from './native.js';

const SOURCE: NapiResolveOptions = {
  conditionNames: ['node', 'import', 'require'],
  mainFields: ['module', 'main'],
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.ts', '.jsx', '.js', '.d.ts'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
  nodePath: false,
};

const OPTIONS = {
  source: SOURCE,
  configured: { ...SOURCE, tsconfig: 'auto' },
  /** For the `extends` of a tsconfig. */
  tsconfig: {
    conditionNames: ['node', 'import', 'require', 'types'],
    mainFields: ['tsconfig'],
    mainFiles: ['tsconfig'],
    extensions: ['.json'],
  },
} satisfies Record<string, NapiResolveOptions>;

const resolvers = new Map<string, ResolverFactory>();

/** With a `configFile`, the resolver uses that tsconfig for every file. */
export function resolverFor(kind: keyof typeof OPTIONS, configFile?: string): ResolverFactory | undefined {
  const key = configFile ?? kind;
  const Factory = load('oxc-resolver')?.ResolverFactory;
  if (Factory && !resolvers.has(key)) {
    const given = configFile === undefined ? {} : { tsconfig: { configFile, references: 'auto' as const } };
    resolvers.set(key, new Factory({ ...OPTIONS[kind], ...given }));
  }
  return Factory && resolvers.get(key);
}

export function clearResolvers(): void {
  for (const resolver of resolvers.values()) resolver.clearCache();
}
