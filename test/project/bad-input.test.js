// Whatever another file holds, the answer is "unknown", and the linted file is still judged.
import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const BASE = 'export class Base { get size() { return this._size; } set size(v) { this._size = v; } }\n';
const CODE = `import { Base, rank, type } from './base.js';
export class Sub extends Base {
  _rows = [];
  set size(v) { this._size = v; }
  get best() { return rank(this._rows) + type; }
  get first() { return this._rows.sort()[0]; }
}`;
const OWN = ['this._rows.sort()'];

const underlined = (setup) => lint(CODE, { filename: 'case.js', ...setup }).map((report) => report.underlined);
const chain = (link) =>
  Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [index ? `f${index}.js` : 'base.js', link(`./f${index + 1}.js`)]),
  );

it('has a control: the base class is seen when nothing is wrong', () => {
  expect(underlined({ files: { 'base.js': BASE } })).toEqual(['size', ...OWN]);
});

it.each([
  ['is missing', { 'other.js': BASE }],
  ['is empty', { 'base.js': '' }],
  ['does not parse', { 'base.js': `${BASE}class {` }],
  ['is binary', { 'base.js': `${BASE}/*\0\x01*/` }],
  ['is huge', { 'base.js': BASE + '// padding\n'.repeat(250_000) }],
  ['is a folder', { 'base.js/readme.txt': '' }],
  ['nests brackets too deeply', { 'base.js': `${BASE}x = ${'['.repeat(50_000)}${']'.repeat(50_000)};` }],
  ['chains too many operators', { 'base.js': `${BASE}x = ${'a + '.repeat(200_000)}a;` }],
  ['chains too many calls', { 'base.js': `${BASE}x${'.f(1, 2)'.repeat(100_000)};` }],
  ['chains too many branches', { 'base.js': `${BASE}${'if (a) {} else '.repeat(100_000)};` }],
  ['nests too many statements', { 'base.js': `${BASE}${'do '.repeat(100_000)};` }],
  ['nests too many keywords', { 'base.js': `${BASE}${'typeof '.repeat(200_000)}a;` }],
  ['re-exports from an endless path', { 'base.js': `export * from './${'a/'.repeat(100_000)}';` }],
  ['re-exports itself', { 'base.js': "export { Base, rank, type } from './base.js';" }],
  ['is in a cycle of `export *`', { 'base.js': "export * from './b.js';", 'b.js': "export * from './base.js';" }],
  [
    'extends its own subclass',
    {
      'base.js':
        "import { Sub } from './case.js';\nexport class Base extends Sub {}\nexport const rank = rank, type = type;",
    },
  ],
  ['is a mixin that applies itself', { 'base.js': 'const mix = (B) => mix(B);\nexport const Base = mix(Base);' }],
  ['starts 3,000 re-exports', chain((next) => `export * from '${next}';`)],
  [
    'starts 3,000 bases, calls and constants',
    chain(
      (next) =>
        `import * as n from '${next}';\nexport class Base extends n.Base {}\nexport const rank = (x) => n.rank(x), type = n.type + 1;`,
    ),
  ],
])('knows nothing of a file that %s', (_, files) => {
  expect(underlined({ files })).toEqual(OWN);
});

it('knows nothing of a loop of links', () => {
  const root = writeProject({});
  fs.symlinkSync('loop.js', path.join(root, 'base.js'));
  fs.symlinkSync('base.js', path.join(root, 'loop.js'));
  expect(underlined({ root })).toEqual(OWN);
});

it('follows no import of text that has no file name', () => {
  const linter = new Linter({ cwd: writeProject({ 'base.js': BASE }) });
  const lines = (filename) => linter.verify(CODE, plugin.configs.correctness, filename).map(({ line }) => line);
  expect(lines(undefined)).toEqual([6]);
  expect(lines('named.js')).toEqual([4, 6]);
});

const DEEP = 2000;
it.each([
  ['a sum', `a${' + a'.repeat(DEEP * 6)}`],
  ['members', `a${'.b'.repeat(DEEP * 6)}`],
  ['casts', `a${' as A'.repeat(DEEP * 6)}`],
  ['conditionals', `${'a ? 1 : '.repeat(DEEP)}2`],
  ['functions', `${'(() => '.repeat(DEEP / 2)}1${')()'.repeat(DEEP / 2)}`],
])('still judges both files where the other holds very deep syntax: %s', (_, deep) => {
  const text = `${BASE}export const type = ${deep};\nexport function rank(a) { if (${deep}) return 1; return ${deep}; }`;
  expect(underlined({ files: { 'base.ts': text } })).toEqual(['size', ...OWN]);
});

it('still judges a file whose type is a very deep union of another', () => {
  const code = `import type { Rows } from './base.js';
    export class Table { declare rows: Rows; #own = [1]; get all(): Rows { return this.rows; } get copy() { return [...this.#own]; } }`;
  const files = { 'base.ts': `export type Rows = ${'(1 | '.repeat(2500)}2${')'.repeat(2500)};` };
  const reports = lint(code, { filename: 'case.ts', files, rule: 'no-array-returning-properties' });
  expect(reports.map(({ message }) => message)).toEqual([expect.stringContaining('`copy`')]);
});
