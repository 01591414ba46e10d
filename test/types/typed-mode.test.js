// `typeAware` with each way in which typescript-eslint's parser gets a program.
import fs from 'node:fs';
import path from 'node:path';
import tsParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { afterEach, describe, expect, it, vi } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { compile } from '../support/program.js';
import { writeProject } from '../support/project.js';

const tsconfig = (more) =>
  JSON.stringify({
    compilerOptions: { strict: true, target: 'es2022', lib: ['es2022'], module: 'preserve', types: [], ...more },
  });

const WAYS = {
  projectService: () => ({ projectService: true }),
  project: () => ({ project: './tsconfig.json' }),
  programs: (root) => ({ programs: [tsParser.createProgram('tsconfig.json', root)] }),
};

function eslintFor(root, way, { fix = false, more = [] } = {}) {
  const languageOptions = { parser: tsParser, parserOptions: { tsconfigRootDir: root, ...WAYS[way](root) } };
  const { strict, typeChecked } = plugin.configs;
  const overrideConfig = [{ files: ['**/*.ts'], languageOptions }, strict, typeChecked, ...more];
  return new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig, fix });
}

const summarise = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ messageId, message, fix }) => `${path.basename(filePath)} ${messageId ?? message}${fix ? ' fixable' : ''}`,
    ),
  );

afterEach(() => {
  vi.unstubAllEnvs();
  tsParser.clearCaches();
});

describe.each([
  ['projectService', false],
  ['projectService', true],
  ['project', false],
  ['project', true],
  ['programs', false],
])('%s, single run: %s', (way, isSingleRun) => {
  const setUp = (files) => {
    vi.stubEnv('TSESTREE_SINGLE_RUN', String(isSingleRun));
    return writeProject({ 'tsconfig.json': tsconfig(), ...files });
  };

  it('sees into other files, and lints the JavaScript beside them without types', async () => {
    const root = setUp({
      'names.ts': 'export type Names = string[];',
      'team.ts': `
        import type { Names } from './names';
        export class Team {
          #names: Names = [];
          get names(): Names { return this.#names; }
          size = 0;
          wins = 0;
        }`,
      'use.ts': "import { Team } from './team'; new Team().wins++;",
      'ticket.js': 'export class Ticket { #last = 0; get next() { return ++this.#last; } }',
    });
    expect(summarise(await eslintFor(root, way).lintFiles('.'))).toEqual([
      'team.ts mutable',
      'team.ts mutable fixable',
      'team.ts mutable',
      'ticket.js writes',
    ]);
  });

  // A later pass of --fix may get a program of one file, or one that holds the text from before the first pass.
  it('keeps the build through every pass of --fix', async () => {
    const files = {
      'cart.ts': `
        export class Cart {
          id = 1;
          total = 0;
          notes: string[] = [];
          lines: string[] = [];
          tags = new Set<string>();
        }`,
      'use.ts': "import { Cart } from './cart'; const cart = new Cart(); cart.total++; cart.lines.push('a');",
      'local.ts': 'class Local { count = 0; hits = 0; rows: number[] = []; } new Local().hits++;',
    };
    const root = setUp(files);
    const results = await eslintFor(root, way, { fix: true }).lintFiles('.');
    expect(results.flatMap(({ messages }) => messages.filter(({ fatal }) => fatal))).toEqual([]);
    await ESLint.outputFixes(results);

    const read = (name) => [name, fs.readFileSync(path.join(root, name), 'utf8')];
    const fixed = Object.fromEntries(Object.keys(files).map(read));
    expect(compile(fixed), Object.values(fixed).join('\n')).toEqual(compile(files));
    expect(fixed['cart.ts']).toContain('readonly id: number = 1;\n  total = 0;');
    expect(fixed['cart.ts']).toContain('readonly lines: string[]');
    expect(fixed['local.ts']).toContain('readonly count: number = 0; hits = 0;');
  });
});

describe.each(['projectService', 'project'])('%s in an editor', (way) => {
  it('follows unsaved edits to another file', async () => {
    vi.stubEnv('TSESTREE_SINGLE_RUN', 'false');
    const box = 'export class Box { size = 0; }';
    const use = "import { Box } from './box';";
    const root = writeProject({ 'tsconfig.json': tsconfig(), 'box.ts': box, 'use.ts': use });
    const eslint = eslintFor(root, way);
    const reportsAfter = async (text) => {
      await eslint.lintText(text, { filePath: 'use.ts' });
      return summarise(await eslint.lintText(box, { filePath: 'box.ts' }));
    };
    expect(await reportsAfter(use)).toEqual(['box.ts mutable fixable']);
    expect(await reportsAfter(`${use} new Box().size++;`)).toEqual(['box.ts mutable']);
    expect(await reportsAfter(use)).toEqual(['box.ts mutable fixable']);
  });
});

describe('JavaScript under allowJs', () => {
  const code = `
    import { Mesh } from './mesh.js';
    export class Sprite extends Mesh { set visible(v) { super.visible = Boolean(v); } }`;
  const setup = { filename: 'sprite.js', compilerOptions: { allowJs: true }, preset: 'correctness' };

  it.each([
    ['a class', 'export class Mesh { get visible() { return this._v; } set visible(v) { this._v = v; } }'],
    [
      'a class two levels up',
      'class Node { get visible() { return this._v; } set visible(v) { this._v = v; } } export class Mesh extends Node {}',
    ],
  ])('sees the accessors of %s in another file', (_, mesh) => {
    const files = { 'mesh.js': mesh };
    const settings = { followImports: false };
    expect(lint(code, { ...setup, files, settings })).toEqual([]);
    const [report, ...others] = lint(code, { ...setup, files, settings, typed: true });
    expect(others).toEqual([]);
    expect(report).toMatchObject({ rule: 'no-partial-accessor-override', underlined: 'visible' });
    expect(report.suggestions[0].fix.text).toContain('get visible() { return super.visible; }');
  });

  it('gets no TypeScript syntax', () => {
    const box = 'export class Box { size = 0; #all = [1]; get all() { return this.#all; } }';
    const reports = lint(box, { ...setup, preset: 'strict', typed: true, settings: { unsafeFixes: true } });
    expect(reports.map(({ underlined }) => underlined)).toEqual(['size', 'all']);
    const edits = reports.flatMap((report) => [report, ...(report.suggestions ?? [])]).flatMap(({ fix }) => fix ?? []);
    expect(edits.map(({ text }) => text.trim())).toEqual(['/** @readonly @type {number} */']);
  });
});

it('leaves a program unused unless typeAware is on', async () => {
  const root = writeProject({
    'tsconfig.json': tsconfig(),
    'names.ts': 'export type Names = Exclude<string[] | null, null>;',
    'team.ts': "import type { Names } from './names'; export interface Team { get names(): Names }",
  });
  const more = [{ settings: { 'property-design': { typeAware: false } } }];
  expect(summarise(await eslintFor(root, 'programs').lintFiles('.'))).toEqual(['team.ts mutable']);
  expect(summarise(await eslintFor(root, 'programs', { more }).lintFiles('.'))).toEqual([]);
});
