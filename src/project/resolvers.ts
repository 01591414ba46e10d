// The native resolvers, one for each kind of question. They read configuration files, so they run in the child process.
import path from 'node:path';
import type { NapiResolveOptions } from 'oxc-resolver';
import { MAX_KEPT_RESOLUTIONS } from '../knowledge/limits.js';
import type { Head, ResolveRequest } from './child-scripts.js';
import { send } from './child.js';
import { store } from './store.js';

export const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts'];

export const EXTENSION_ALIASES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.ts', '.jsx', '.js', '.d.ts'],
  '.mjs': ['.mts', '.mjs', '.d.mts'],
  '.cjs': ['.cts', '.cjs', '.d.cts'],
};

const SOURCE: NapiResolveOptions = {
  conditionNames: ['node', 'import', 'require'],
  mainFields: ['module', 'main'],
  extensions: EXTENSIONS,
  extensionAlias: EXTENSION_ALIASES,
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

export class ModuleResolver {
  readonly #name: string;
  readonly #options: NapiResolveOptions;

  /** With a `configFile`, the resolver uses that tsconfig for every file. */
  constructor(kind: keyof typeof OPTIONS, configFile?: string) {
    const given = configFile === undefined ? {} : { tsconfig: { configFile, references: 'auto' as const } };
    this.#name = configFile ?? kind;
    this.#options = { ...OPTIONS[kind], ...given };
  }

  fromFolder(folder: string, specifier: string): string | undefined {
    return this.#resolve('async', folder, specifier, folder);
  }

  /** The files of one folder may belong to different tsconfigs, which `config` tells apart. */
  fromFile(file: string, specifier: string, config: string): string | undefined {
    return this.#resolve('resolveFileAsync', file, specifier, `${config}\0${path.dirname(file)}`);
  }

  declarations(file: string, specifier: string): string | undefined {
    return this.#resolve('resolveDtsAsync', file, specifier, path.dirname(file));
  }

  tsconfigOf(file: string): Head {
    return this.#ask('findTsconfigAsync', file, '');
  }

  /** The files of one `scope` get the same answer, and import much the same. */
  #resolve(method: ResolveRequest['method'], from: string, specifier: string, scope: string): string | undefined {
    const key = [this.#name, method, scope, specifier].join('\0');
    const answers = store.resolutions.native;
    if (!answers.has(key)) {
      if (answers.size > MAX_KEPT_RESOLUTIONS) answers.clear();
      const head = this.#ask(method, from, specifier);
      answers.set(key, head.kind === 'resolved' ? head.path : undefined);
    }
    return answers.get(key);
  }

  #ask(method: ResolveRequest['method'], from: string, specifier: string): Head {
    const { generation } = store.resolutions;
    store.rounds.current.countTrip();
    return send({ to: 'oxc-resolver', options: this.#options, generation, method, from, specifier })().head;
  }
}
