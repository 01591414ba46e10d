// No configuration ends the process, and the short cut for relative imports agrees with the resolver.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { resolveNearby } from '../../src/project/nearby.js';
import { forgetResolutions, resolve } from '../../src/project/resolve.js';
import { ModuleResolver } from '../../src/project/resolvers.js';
import { writeProject } from '../support/project.js';

const json = JSON.stringify;
const LONG = `./${'a/'.repeat(100_000)}a.js`;
const DEEP = `${'{"a":'.repeat(200_000)}1${'}'.repeat(200_000)}`;
const MANIFEST = 'node_modules/dep/package.json';

it.each([
  ['a long `main`', 'dep', { [MANIFEST]: json({ main: LONG }) }],
  ['long `exports`', 'dep', { [MANIFEST]: json({ exports: LONG }) }],
  ['long `types`', 'dep', { [MANIFEST]: json({ types: LONG }) }],
  ['long `imports`', '#dep', { 'package.json': json({ imports: { '#dep': LONG } }) }],
  ['a long `main` in a folder', './lib', { 'lib/package.json': json({ main: LONG }) }],
  ['a deep package.json', 'dep', { [MANIFEST]: `{"exports":${DEEP}}` }],
  ['a deep package.json of its own', './none', { 'package.json': DEEP }],
  ['long `paths`', 'dep', { 'tsconfig.json': json({ compilerOptions: { paths: { dep: [LONG] } } }) }],
  ['a long `extends`', 'dep', { 'tsconfig.json': json({ extends: LONG }) }],
  ['a deep tsconfig', 'dep', { 'tsconfig.json': DEEP }],
  ['a cycle of `extends`', 'dep', { 'tsconfig.json': json({ extends: './b' }), 'b.json': json({ extends: './b' }) }],
  ['a cycle of references', 'dep', { 'tsconfig.json': json({ references: [{ path: '.' }] }) }],
  [
    'a long chain of `extends`',
    'dep',
    Object.fromEntries(
      Array.from({ length: 3000 }, (_, at) => [`${at || 'tsconfig'}.json`, json({ extends: `./${at + 1}.json` })]),
    ),
  ],
])('finds nothing through %s, and goes on', (_, specifier, files) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(resolve(path.join(writeProject(files), 'a.ts'), specifier)).toBeUndefined();
  const sound = writeProject({ 'node_modules/dep/index.js': '' });
  expect(resolve(path.join(sound, 'a.ts'), 'dep')).toBe(path.join(sound, 'node_modules/dep/index.js'));
});

it('tells apart the tsconfigs of the files in one folder', () => {
  const part = (name) => json({ files: [`${name}.ts`], compilerOptions: { paths: { dep: [`./${name}-dep.ts`] } } });
  const root = writeProject({
    'tsconfig.json': json({ files: [], references: [{ path: './a.json' }, { path: './b.json' }] }),
    'a.json': part('a'),
    'b.json': part('b'),
    'a-dep.ts': '',
    'b-dep.ts': '',
  });
  const found = ['a.ts', 'b.ts'].map((name) => path.basename(resolve(path.join(root, name), 'dep')));
  expect(found).toEqual(['a-dep.ts', 'b-dep.ts']);
});

it('finds nearby files as the resolver does', () => {
  const names =
    'a.ts a.js a/index.ts b.jsx b.d.ts c.mjs c.d.mts d d.ts e/index.js e/index.tsx f.x.ts g.js.ts h.js/index.ts';
  const root = writeProject({
    ...Object.fromEntries([...names.split(' '), 'p/index.ts', 'p/main.ts'].map((name) => [name, ''])),
    'p/package.json': json({ main: 'main.ts' }),
  });
  fs.symlinkSync(path.join(root, 'e'), path.join(root, 'link'), 'junction');
  forgetResolutions();
  const plain = 'a a.js a.ts a.jsx b b.js c c.mjs d e f.x link link/index.js e/../a link/../a'.split(' ');
  for (const name of plain) {
    expect(resolveNearby(root, `./${name}`), name).toBeDefined();
    expect(resolveNearby(root, `./${name}`), name).toBe(new ModuleResolver('source').fromFolder(root, `./${name}`));
  }
  for (const name of ['a/', 'a/.', 'a?raw', 'g.js', 'h.js', 'p', 'none'])
    expect(resolveNearby(root, `./${name}`), name).toBeUndefined();
});
