// A long-lived process sees each change on disk at its next lint.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/folders.js';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const root = (name) => `export class Root { get ${name}() { return 1; } }`;
const BASE = "import { Root } from '@/root';\nexport class Base extends Root {}";
const paths = (folder) => JSON.stringify({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
const CODE = "import { Base } from './base';\nexport class Sub extends Base { set size(v: number) {} }";

function start(files) {
  const folder = writeProject({ 'tsconfig.json': paths('a'), 'base.ts': BASE, ...files });
  const count = (filename) => lint(CODE, { rule: 'no-partial-accessor-override', root: folder, filename }).length;
  return { folder, count };
}

describe.each([
  ['the same file', 'case.ts'],
  ['another file', 'next.ts'],
])('the next lint of %s sees', (_, next) => {
  it("an edit of the same length in the base's base", () => {
    const { folder, count } = start({ 'a/root.ts': root('size') });
    expect(count('case.ts')).toBe(1);
    writeFiles(folder, { 'a/root.ts': root('area') });
    expect(count(next)).toBe(0);
  });

  it('a file that was deleted', () => {
    const { folder, count } = start({ 'a/root.ts': root('size') });
    expect(count('case.ts')).toBe(1);
    fs.rmSync(path.join(folder, 'a/root.ts'));
    expect(count(next)).toBe(0);
  });
});

it('sees a file that was missing', () => {
  const { folder, count } = start({});
  expect(count()).toBe(0);
  writeFiles(folder, { 'a/root.ts': root('size') });
  expect(count()).toBe(1);
});

it('sees a changed tsconfig', () => {
  const { folder, count } = start({ 'a/root.ts': root('area'), 'b/root.ts': root('size') });
  expect(count()).toBe(0);
  writeFiles(folder, { 'tsconfig.json': paths('b') });
  expect(count()).toBe(1);
});
