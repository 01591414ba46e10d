// An editor makes a new program after each edit, and reuses the source files that did not change.
import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint.js';
import { createProgram, pathOf } from '../../support/program.js';
import { writeProject } from '../../support/project.js';

/** Lints the same source file while another one goes from one text to a second, and back. */
function expectToFollow(code, [first, second], [before, after], files) {
  const root = writeProject({});
  const reportsWith = (other) =>
    lint(code, { typed: true, root, preset: 'recommended', files: { ...files, 'other.ts': other } }).map(
      ({ underlined, fix }) => `${underlined}${fix ? ' fixable' : ''}`,
    );
  const sourceFileWith = (other) =>
    createProgram({ ...files, 'other.ts': other, 'case.ts': code }, undefined, root).getSourceFile(
      pathOf('case.ts', root),
    );
  expect(sourceFileWith(first) === sourceFileWith(second), 'the linted file must be reused').toBe(true);
  expect([first, second, first].map(reportsWith)).toEqual([before, after, before]);
}

describe('no answer is stale after an edit to another file', () => {
  it('a write', () => {
    const texts = ['new Box().size;', 'new Box().size++;'].map((use) => `import { Box } from './case'; ${use}`);
    expectToFollow('export class Box { size = 0; open() {} }', texts, [['size fixable'], ['size']]);
  });

  it('a flow into a mutable type', () => {
    const code = 'export class Box { #all: string[] = []; get all(): string[] { return this.#all; } }';
    const texts = ['readonly string[]', 'string[]'].map(
      (type) => `import { Box } from './case'; export const all: ${type} = new Box().all;`,
    );
    expectToFollow(code, texts, [['all fixable'], ['all']]);
  });

  it('the meaning of a write in a third file, which did not change', () => {
    const texts = ['export class Target { size = 0; }', "export { Box as Target } from './case';"];
    const files = { 'use.ts': "import { Target } from './other'; new Target().size++;" };
    expectToFollow('export class Box { size = 0; open() {} }', texts, [['size fixable'], ['size']], files);
  });

  it('an imported alias', () => {
    const code = "import type { Names } from './other'; export interface Team { get names(): Names }";
    const texts = ['export type Names = string[];', 'export type Names = readonly string[];'];
    expectToFollow(code, texts, [['names'], []]);
  });

  it('the accessors of a base class', () => {
    const code =
      "import { Base } from './other'; export class Sub extends Base { set on(v: boolean) { super.on = v; } }";
    const texts = ['', 'get on() { return true; }'].map(
      (getter) => `export class Base { ${getter} set on(v: boolean) {} }`,
    );
    expectToFollow(code, texts, [[], ['on']]);
  });

  it('the members of a base class', () => {
    const code = `import { Base } from './other';
      export class Sub extends Base { close() { this.notifyPropertyChanged('busy'); } }`;
    const texts = ['', 'busy = false;'].map(
      (field) => `export class Base { ${field} notifyPropertyChanged(name: string) {} }`,
    );
    expectToFollow(code, texts, [["'busy'"], []]);
  });
});

it('indexes an edited file again, and no other', () => {
  const code = 'export class Box { size = 0; open() {} }';
  const root = writeProject({});
  const filesAt = (version) => ({
    'stable.ts': 'export function stable() { return [1].length; }',
    'edited.ts': `export function edited() { return [${version}].length; }`,
  });
  // Only a walk through the whole file has a reason to look into these functions.
  const walksAt = (version) => {
    const files = filesAt(version);
    const program = createProgram({ ...files, 'case.ts': code }, undefined, root);
    program.getTypeChecker();
    const walked = new Set();
    for (const name of Object.keys(files)) {
      const { body } = program.getSourceFile(pathOf(name, root)).statements[0];
      const { statements } = body;
      Object.defineProperty(body, 'statements', { configurable: true, get: () => (walked.add(name), statements) });
    }
    expect(lint(code, { typed: true, root, files })).toMatchObject([{ fix: {} }]);
    return [...walked].sort();
  };
  expect(walksAt(1)).toEqual(['edited.ts', 'stable.ts']);
  expect(walksAt(2)).toEqual(['edited.ts']);
  expect(walksAt(2)).toEqual([]);
});
