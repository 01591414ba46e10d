// An editor makes a new program after each edit, and reuses the source files that did not change.
import v8 from 'node:v8';
import vm from 'node:vm';
import { setImmediate } from 'node:timers/promises';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { createProgram, pathOf } from '../support/program.js';
import { writeProject } from '../support/project.js';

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

it('without types, a lint sees the last save of another file', () => {
  const root = writeProject({});
  const reportWith = (use) => {
    const files = { 'other.ts': `import { Box } from './case';\n${use}` };
    const [{ message, fix }] = lint('export class Box { size = 0; open() {} }', { root, files });
    return fix ? 'fixable' : /other\.ts:\d/.exec(message)?.[0];
  };
  const uses = ['new Box().size;', 'new Box().size++;', '\nnew Box().size++;', ''];
  expect(uses.map(reportWith)).toEqual(['fixable', 'other.ts:2', 'other.ts:3', 'fixable']);
});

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

/** Lints `case.ts` with each text in turn. No edit is saved. Gives the fixable fields. */
function session(files) {
  const root = writeProject({ 'package.json': '{}', 'case.ts': '', ...files });
  const checkers = [];
  const edit = (code, changes) => {
    const program = createProgram({ ...Object.assign(files, changes), 'case.ts': code }, undefined, root);
    checkers.push(new WeakRef(program.getTypeChecker()));
    const config = {
      files: ['**/*.ts'],
      languageOptions: { parser: tsParser, parserOptions: { programs: [program] } },
      plugins: { plugin },
      settings: { 'property-design': { typeAware: true } },
      rules: { 'plugin/no-public-mutable-fields': 'error' },
    };
    const reports = new Linter({ cwd: root }).verify(code, config, pathOf('case.ts', root));
    return reports.filter(({ fix }) => fix).map(({ message }) => /`(\w+)`/.exec(message)[1]);
  };
  return Object.assign(edit, { checkers });
}

describe('after an edit to the linted file', () => {
  const box = (members = '', below = '') => `export class Box { size = 0; ${members} }
    export class Bag { load = 0; } ${below}`;
  const FILES = {
    'use.ts': "import { Bag } from './case'; Object.assign(new Bag(), JSON.parse(text));",
    'apart.ts': 'export const other = { size: 0 }; other.size = 1;',
  };

  it('a new member is found by the uses that name none', () => {
    const edit = session({
      ...FILES,
      'use.ts': "import { make } from './case'; Object.assign(make(), JSON.parse(text));",
    });
    const code = (members) => `export class Box { ${members} } export class Bag { load = 0; }
      export const make = (): Box => new Box();`;
    for (const members of ['', 'depth = 0;', 'depth = 0; height = 0;']) expect(edit(code(members))).toEqual(['load']);
  });

  it.each([
    ['an inferred result', (type) => box('', `export function make() { return new ${type}(); }`)],
    ['a declared result', (type) => box('', `export declare function make(): ${type};`)],
    ['an arrow function', (type) => box('', `export const make = () => new ${type}();`)],
    ['a local function', (type) => box('', `const inner = () => new ${type}(); export const make = () => inner();`)],
    ['a local class', (type) => box('', `export function make() { class Own extends ${type} {} return new Own(); }`)],
    [
      'a field that the constructor types',
      (type) =>
        box(
          '',
          `class Shop { _item; constructor() { this._item = new ${type}(); } }
        export const make = () => new Shop()._item;`,
        ),
    ],
  ])('%s changes what another file writes', (_, codeFor) => {
    const edit = session({
      'between.ts': "import { make } from './case'; export const made = make();",
      'use.ts': "import { made } from './between'; Object.assign(made, JSON.parse(text));",
    });
    expect(['Bag', 'Box', 'Bag'].map((type) => edit(codeFor(type)))).toEqual([['size'], ['load'], ['size']]);
  });

  it('a global declaration changes files that import nothing', () => {
    const edit = session({ 'use.ts': 'Object.assign(current, JSON.parse(text));' });
    const fixable = (type) => edit(box('', `declare global { const current: ${type}; }`));
    expect(['Bag', 'Box'].map(fixable)).toEqual([['size'], ['load']]);
  });

  it('a new file is seen', () => {
    const edit = session({});
    expect([edit(box()), edit(box(), FILES)]).toEqual([['size', 'load'], ['size']]);
  });

  it.each([2, 40])('a first write is seen in any of %i files that change together', (count) => {
    const filesWith = (textOf) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, index) => [
          `use${index}.ts`,
          `import { Box } from './case'; ${textOf(index)}`,
        ]),
      );
    const edit = session(filesWith(() => ''));
    const writeIn = (writer) => filesWith((index) => (index === writer ? 'new Box().size++;' : `void ${writer};`));
    const fixable = [undefined, 0, -1, count - 1].map((writer) => edit(box(), writeIn(writer)));
    expect(fixable).toEqual([['size', 'load'], ['load'], ['size', 'load'], ['load']]);
  });

  it('old checkers are collected', async () => {
    const edit = session({ ...FILES });
    for (let count = 0; count < 8; count++) edit(box(`extra${count} = 0;`));
    v8.setFlagsFromString('--expose-gc');
    await setImmediate();
    vm.runInNewContext('gc')();
    expect(edit.checkers.slice(0, 5).filter((checker) => checker.deref())).toHaveLength(0);
  });
});
