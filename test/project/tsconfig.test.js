// The tsconfig is found wherever the project lies, and the user hears when a part of it is missing.
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { definesClassFields } from '../../src/project/tsconfig.js';
import { writeFiles } from '../support/folders.js';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const json = JSON.stringify;
const compilerOptions = { target: 'es2022', paths: { '*': ['./none/*'], '@/*': ['./none/*', './src/*'] } };
const BASE = 'export class Base { get size() { return 1; } }';

function projectWith(files, folder = 'app') {
  const root = writeFiles(path.join(writeProject({}), folder), { 'src/base.ts': BASE, ...files });
  const count = (specifier = '@/base', filename = 'src/case.ts') =>
    lint(`import { Base } from '${specifier}';\nclass Sub extends Base { set size(v) {} }`, {
      rule: 'no-partial-accessor-override',
      root,
      filename,
    }).length;
  return { root, count };
}

describe.each(process.platform === 'win32' ? ['C#/app'] : ['C#/app', 'why?/app', 'a*b/app', '#?*'])(
  'in %s',
  (folder) => {
    it('`paths` and `target` are read', () => {
      const files = { 'tsconfig.json': json({ extends: './a.json' }), 'a.json': json({ compilerOptions }) };
      const { root, count } = projectWith(files, folder);
      expect(count()).toBe(1);
      expect(definesClassFields(path.join(root, 'src/case.ts'))).toBe(true);
    });

    it('`baseUrl` is read', () => {
      const files = { 'jsconfig.json': json({ compilerOptions: { baseUrl: 'src' } }) };
      expect(projectWith(files, folder).count('base')).toBe(1);
    });

    it('a dependency is found', () => {
      const files = { 'tsconfig.json': '{}', 'node_modules/ui/index.js': BASE };
      expect(projectWith(files, folder).count('ui')).toBe(1);
    });
  },
);

it.each(process.platform === 'win32' ? ['C#'] : ['C#', 'why?', 'a*b'])('a reference is followed in %s', (folder) => {
  const files = {
    'tsconfig.json': json({ files: [], references: [{ path: './a.json' }] }),
    'a.json': json({ include: ['src'], compilerOptions }),
  };
  expect(projectWith(files, folder).count()).toBe(1);
});

function warningsFor(files) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { root, count } = projectWith(files);
  for (const filename of ['src/a.ts', 'src/b.ts', 'src/a.ts']) count('@/base', filename);
  return warn.mock.calls.map(([text]) => text.replaceAll(root + path.sep, ''));
}

it.each([
  [
    'a generated base',
    { 'tsconfig.json': '{ // generated\n "extends": "./.svelte-kit/tsconfig.json", }' },
    './.svelte-kit/tsconfig.json, which tsconfig.json needs',
  ],
  ['a package', { 'jsconfig.json': json({ extends: '@acme/config' }) }, '@acme/config, which jsconfig.json needs'],
  [
    "one of a base's bases",
    { 'tsconfig.json': json({ extends: './a' }), 'a.json': json({ extends: ['./b', './c'] }), 'b.json': '{}' },
    './c, which a.json needs',
  ],
  ['a reference', { 'tsconfig.json': json({ references: [{ path: './.nuxt/app.json' }] }) }, './.nuxt/app.json'],
  ['a tsconfig that is not JSON', { 'tsconfig.json': '{ "extends": [' }, 'cannot read tsconfig.json'],
])('warns once of %s', (_, files, text) => {
  expect(warningsFor(files)).toEqual([expect.stringContaining(text)]);
});

it('does not warn of what is there', () => {
  const files = {
    'tsconfig.json': `{ /* "extends": "./old" */ "extends": ["./a", "plain", "plain/strict", "mapped/web", "field"] }`,
    'a.json': '{}',
    'node_modules/plain/tsconfig.json': '{}',
    'node_modules/plain/strict.json': '{}',
    'node_modules/mapped/package.json': json({ exports: { './web': './w.json' } }),
    'node_modules/mapped/w.json': '{}',
    'node_modules/field/package.json': json({ tsconfig: './f.json' }),
    'node_modules/field/f.json': '{}',
  };
  expect(warningsFor(files)).toEqual([]);
});
