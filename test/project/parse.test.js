// No text ends the process, and no ordinary text is refused.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { parse, prefetch } from '../../src/project/parse.js';
import { ReadAhead } from '../../src/project/read-ahead.js';
import { writeProject } from '../support/project.js';

const TOO_DEEP = `x = ${'k === 1 ? { a: 1 } : '.repeat(80_000)}0;`;
const fileAt = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

it.each([
  ['conditionals between braces', TOO_DEEP],
  ['templates', `x = ${'`${'.repeat(50_000)}1${'}`'.repeat(50_000)};`],
  ['brackets after what looks like a comment', `x = \`/*\`; y = ${'['.repeat(50_000)}${']'.repeat(50_000)};`],
  ['labels', `${'a: '.repeat(100_000)};`],
  // The parser lists the path to each pattern, which makes gigabytes of these few lines.
  ['a sum of patterns', `x = ${'/a/ + '.repeat(30_000)}1;`],
])('refuses what is too much for the parser, and goes on: %s', (_, text) => {
  expect(parse('a.ts', text)).toBeUndefined();
  expect(parse('a.ts', 'next;').ast.body[0].expression.name).toBe('next');
});

it.each([
  ['lines without semicolons', 'a.b = c.d(e) + 1\n'.repeat(20_000), 20_000],
  ['branches in many functions', 'function f() { if (a) b(); else if (c) d(); }\n'.repeat(5000), 5000],
  ['a long sum', `x = ${"'a' + ".repeat(10_000)}'a';`, 1],
  ['punctuation in a template', `x = \`${'(-'.repeat(50_000)}\`;`, 1],
])('parses %s', (_, text, statements) => {
  expect(parse('a.js', text).ast.body).toHaveLength(statements);
});

it('parses a minified bundle', () => {
  expect(parse('a.js', fs.readFileSync(fileAt('node_modules/prettier/plugins/typescript.js'), 'utf8'))).toBeDefined();
});

it('keeps what JSON cannot hold, and counts positions as JavaScript does', () => {
  const file = parse('a.js', "'😀é'; /** note */ [1n, /a/g];");
  const list = file.ast.body[1].expression;
  expect(list.elements.map(({ value }) => value)).toEqual([1n, /a/g]);
  expect(file.getText(list)).toBe('[1n, /a/g]');
  expect(file.getCommentsBefore(list)).toMatchObject([{ type: 'Block', value: '* note ' }]);
});

it.each(['é', 'ÿ€', '😀'])('keeps the characters of %s', (text) => {
  expect(parse('a.js', `x = '${text}';`).ast.body[0].expression.right.value).toBe(text);
});

const numbered = (count, padding = '') =>
  Array.from({ length: count }, (_, index) => ({ file: `${index}.js`, text: `n${index};${padding}` }));
const nameIn = ({ file, text }) => parse(file, text)?.ast.body[0].expression.name;

it('loses only the file that ends the process while it works ahead', () => {
  const files = numbered(5).with(2, { file: '2.js', text: `${'['.repeat(50_000)}${']'.repeat(50_000)};` });
  prefetch(files);
  expect(files.map(nameIn)).toEqual(['n0', 'n1', undefined, 'n3', 'n4']);
});

it('parses what it is asked, whatever it was told to expect', () => {
  const files = numbered(100);
  prefetch(numbered(50, ' '));
  prefetch(files);
  const asked = [files[3], { file: '4.js', text: 'edited;' }, files[4], files[90], files[0], files[91], files[91]];
  expect(asked.map(nameIn)).toEqual(['n3', 'edited', 'n4', 'n90', 'n0', 'n91', 'n91']);
});

it.each([
  ['small', '', 33],
  ['large', ' '.repeat(100_000), 4],
])('works ahead on %s files, but not far, and parses each once', (_, padding, most) => {
  const files = numbered(100, padding);
  const [sent, waiting] = [[], new Set()];
  const readAhead = new ReadAhead((request) => {
    sent.push(request);
    expect(waiting.add(request).size).toBeLessThanOrEqual(most);
    return () => waiting.delete(request) && request.file;
  });
  readAhead.expect(files);
  expect(waiting.size).toBe(most - 1);
  for (const each of files) expect(readAhead.take(each)).toBe(each.file);
  expect(sent).toEqual(files);
  for (const each of files) readAhead.expect([each]);
  expect(waiting.size).toBe(1);
});

function runEslint(nodeOptions, options) {
  const sub = (base) => `import { Base } from './${base}.js';\nexport class Sub extends Base { set size(v) {} }`;
  const base = 'export class Base { get size() { return 1; } set size(v) {} }';
  const cwd = writeProject({
    'eslint.config.mjs': `
      import plugin from '${new URL('../../dist/index.js', import.meta.url).href}';
      export default [{ plugins: { p: plugin }, rules: { 'p/no-partial-accessor-override': 'warn' } }];`,
    'deep.js': base + TOO_DEEP,
    'flat.js': base,
    'a.js': sub('deep'),
    'b.js': sub('flat'),
  });
  const args = [...nodeOptions, fileAt('node_modules/eslint/bin/eslint.js'), ...options, '-f', 'json', 'a.js', 'b.js'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return { counts: JSON.parse(stdout).map(({ messages }) => messages.length), stderr };
}

it.each([[[]], [['--concurrency', '2']]])('ESLint survives such an import, and ends by itself: %j', (options) => {
  expect(runEslint([], options).counts).toEqual([0, 1]);
});

it('warns once if the process cannot start', () => {
  const { counts, stderr } = runEslint(['--import', "data:text/javascript,process.env.NODE_OPTIONS='-r ./none'"], []);
  expect(counts).toEqual([0, 0]);
  expect(stderr.match(/cannot load oxc-/g)).toHaveLength(1);
});
