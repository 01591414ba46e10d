// An editor makes a new program after each edit, and reuses the source files that did not change.
import v8 from 'node:v8';
import vm from 'node:vm';
import { setImmediate } from 'node:timers/promises';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../../src/index.js';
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

/** Lints `case.ts` with each text in turn. Gives the fixable fields, and the other files that the checker was asked about. */
function session(files) {
  const root = writeProject({ 'package.json': '{}' });
  const checkers = [];
  const edit = (code, changes) => {
    const program = createProgram({ ...Object.assign(files, changes), 'case.ts': code }, undefined, root);
    checkers.push(new WeakRef(program.getTypeChecker()));
    const asked = new Set();
    const checker = program.getTypeChecker();
    const { getTypeAtLocation } = checker;
    checker.getTypeAtLocation = (node) => (asked.add(node.getSourceFile().fileName), getTypeAtLocation(node));
    const config = {
      files: ['**/*.ts'],
      languageOptions: { parser: tsParser, parserOptions: { programs: [program] } },
      plugins: { plugin },
      settings: { 'property-design': { typeAware: true } },
      rules: { 'plugin/no-public-mutable-fields': 'error' },
    };
    const reports = new Linter({ cwd: root }).verify(code, config, pathOf('case.ts', root));
    return {
      fixable: reports.filter(({ fix }) => fix).map(({ message }) => /`(\w+)`/.exec(message)[1]),
      asked: Object.keys(files).filter((name) => asked.has(pathOf(name, root))),
    };
  };
  return Object.assign(edit, { checkers });
}

describe('after an edit to the linted file', () => {
  const box = (members = '', below = '') => `export class Box { size = 0; ${members} }
    export class Bag { load = 0; } ${below}`;
  const FILES = {
    'use.ts': "import { Bag } from './case'; Object.assign(new Bag(), {});",
    'apart.ts': 'export const other = { size: 0 }; other.size = 1;',
  };

  it.each([
    ['a comment', box(), box('/* note */')],
    ['a statement at the end', box(), box('', 'new Box().size.toFixed();')],
    ['a body with a declared result', box('area(): number { return 1; }'), box('area(): number { return 2; }')],
    ['a body whose result keeps its type', box('area() { return 1; }'), box('area() { return this.size * 2; }')],
    ['a constructor body', box('constructor() {}'), box('constructor() { void { load: 1 }; }')],
  ])('%s asks the checker about no other file', (_, before, after) => {
    const edit = session({ ...FILES });
    expect(edit(before)).toEqual({ fixable: ['size'], asked: ['use.ts', 'apart.ts'] });
    expect(edit(after)).toEqual({ fixable: ['size'], asked: [] });
  });

  it('a changed declaration asks only about the files that import it', () => {
    const edit = session({ ...FILES });
    edit(box());
    expect(edit(box().replace('size = 0', 'size = 1'))).toEqual({ fixable: ['size'], asked: ['use.ts'] });
  });

  it('a new member is found by the uses that name none', () => {
    const edit = session({ ...FILES, 'use.ts': "import { make } from './case'; Object.assign(make(), {});" });
    const code = (members) => `export class Box { ${members} } export class Bag { load = 0; }
      export const make = (): Box => new Box();`;
    for (const members of ['', 'depth = 0;', 'depth = 0; height = 0;'])
      expect(edit(code(members)).fixable).toEqual(['load']);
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
      'use.ts': "import { made } from './between'; Object.assign(made, {});",
    });
    expect(['Bag', 'Box', 'Bag'].map((type) => edit(codeFor(type)).fixable)).toEqual([['size'], ['load'], ['size']]);
  });

  it('a global declaration changes files that import nothing', () => {
    const edit = session({ 'use.ts': 'Object.assign(current, {});' });
    const fixable = (type) => edit(box('', `declare global { const current: ${type}; }`)).fixable;
    expect(['Bag', 'Box'].map(fixable)).toEqual([['size'], ['load']]);
  });

  it('a new file is seen', () => {
    const edit = session({});
    expect([edit(box()).fixable, edit(box(), FILES).fixable]).toEqual([['size', 'load'], ['size']]);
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
    const fixable = [undefined, 0, -1, count - 1].map((writer) => edit(box(), writeIn(writer)).fixable);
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
