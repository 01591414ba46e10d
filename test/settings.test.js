import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { fix, lint } from './support/lint.js';

const ROOT = "settings['property-design']";

const run = (settings, { code = 'class A {}', filename = 'a.js', ...config } = {}) =>
  new Linter().verify(
    code,
    [plugin.configs.correctness, { ...config, settings: { 'property-design': settings } }],
    filename,
  );

const underlined = (code, setup) => lint(code, setup).map((report) => report.underlined);

describe('a bad setting stops the run, and the message names the key and what is expected', () => {
  it.each([
    [true, '', 'an object'],
    [null, '', 'an object'],
    [[], '', 'an object'],
    [{ typeAware: 'yes' }, '.typeAware', 'true or false'],
    [{ typeAware: null }, '.typeAware', 'true or false'],
    [{ unsafeFixes: 1 }, '.unsafeFixes', 'true or false'],
    [{ unsafeFixes: 1n }, '.unsafeFixes', 'true or false'],
    [{ notifiers: 'touch' }, '.notifiers', 'an array'],
    [{ notifiers: ['touch', 3] }, '.notifiers[1]', 'a name, or an object'],
    [{ notifiers: [''] }, '.notifiers[0]', 'a name'],
    [{ notifiers: [{}] }, '.notifiers[0].name', 'a name'],
    [{ notifiers: [{ name: 'touch', nameIndex: -1 }] }, '.notifiers[0].nameIndex', 'an argument position'],
    [{ notifiers: [{ name: 'touch', nameIndex: 0.5 }] }, '.notifiers[0].nameIndex', 'an argument position'],
    [{ notifiers: [{ name: 'touch', nameIndex: '1' }] }, '.notifiers[0].nameIndex', 'an argument position'],
    [{ notifiers: [{ name: 'touch', timing: 'during' }] }, '.notifiers[0].timing', '"after", "before" or "scope"'],
    [{ memoizeDecorators: 'once' }, '.memoizeDecorators', 'an array'],
    [{ memoizeDecorators: [false] }, '.memoizeDecorators[0]', 'a name'],
    [{ ignoreClasses: 'Dto$' }, '.ignoreClasses', 'an array'],
    [{ ignoreClasses: [/Dto$/] }, '.ignoreClasses[0]', 'a regular expression in a string'],
    [{ ignoreClasses: ['Dto$', '*Dto'] }, '.ignoreClasses[1]', 'a regular expression in a string'],
  ])('%o', (settings, key, expected) => {
    expect(() => run(settings)).toThrow(`${ROOT}${key} must be ${expected}`);
  });

  it('shows the wrong value', () => {
    expect(() => run({ notifiers: [{ name: 'touch', timing: 'during' }] })).toThrow(/but is .during./);
  });

  it('lists the known keys beside an unknown one', () => {
    expect(() => run({ typeaware: true })).toThrow(
      `${ROOT} has an unknown key "typeaware". Expected one of: typeAware, followImports, unsafeFixes, ignorePublished, notifiers, memoizeDecorators, ignoreClasses.`,
    );
    expect(() => run({ notifiers: [{ name: 'touch', index: 1 }] })).toThrow(
      `${ROOT}.notifiers[0] has an unknown key "index". Expected one of: name, nameIndex, timing.`,
    );
  });

  it('does so in a file without classes too', () => {
    expect(() => run({ typeAware: 1 }, { code: 'let a;' })).toThrow(`${ROOT}.typeAware must be`);
  });

  it.each([
    ['a.js', {}],
    ['a.ts', { files: ['*.ts'], languageOptions: { parser: tsParser } }],
  ])('typeAware without type information for %s', (filename, config) => {
    const attempt = () => run({ typeAware: true }, { filename, ...config });
    expect(attempt).toThrow(`${ROOT}.typeAware needs type information`);
    expect(attempt).toThrow(filename);
    expect(attempt).toThrow('projectService');
  });
});

describe('good settings', () => {
  it.each([
    undefined,
    {},
    { typeAware: false, unsafeFixes: false, notifiers: [], memoizeDecorators: [], ignoreClasses: [] },
    { notifiers: ['a', { name: 'b' }, { name: 'c', nameIndex: null }, { name: 'd', nameIndex: 2, timing: 'scope' }] },
  ])('%j is accepted', (settings) => {
    expect(run(settings)).toEqual([]);
  });

  it('unsafeFixes applies an edit to a published class', () => {
    const code = 'export class Box { size: number = 0; }';
    const files = { 'package.json': '{ "main": "case.js" }' };
    expect(fix(code, { files })).toBe(code);
    expect(fix(code, { files, settings: { unsafeFixes: true } })).toBe(
      'export class Box { readonly size: number = 0; }',
    );
  });

  it('unsafeFixes waives the users of emitted declarations, but no write that the program shows', () => {
    const files = { 'use.ts': "import { Box } from './case'; new Box().hits++;" };
    const setup = { typed: true, files, compilerOptions: { declaration: true }, settings: { unsafeFixes: true } };
    expect(fix('export class Box { size = 0; hits = 0; }', setup)).toBe(
      'export class Box { readonly size: number = 0; hits = 0; }',
    );
  });

  it('notifiers adds a call', () => {
    const code = "class Box { set width(v) { this._width = v; this.touch(this, 'widht'); } }";
    const setup = { preset: 'correctness' };
    expect(underlined(code, setup)).toEqual([]);
    expect(underlined(code, { ...setup, settings: { notifiers: [{ name: 'touch', nameIndex: 1 }] } })).toEqual([
      "'widht'",
    ]);
  });

  it('memoizeDecorators makes a getter a cache', () => {
    const code =
      'class Box { @remember get id() { return Math.random(); } @remember() get key() { return Symbol(); } }';
    expect(underlined(code)).toEqual(['Math.random()', 'Symbol()']);
    expect(underlined(code, { settings: { memoizeDecorators: ['remember'] } })).toEqual([]);
  });

  it('ignoreClasses silences the shape rules, and no others', () => {
    const code = 'class UserDto { name = ""; #n = 0; get next() { return this.#n++; } } class DtoMapper { mode = 1; }';
    expect(underlined(code, { settings: { ignoreClasses: ['Dto$'] } })).toEqual(['this.#n++', 'mode']);
  });

  it('apply anew when one parsed file is linted again', () => {
    const linter = new Linter();
    const { recommended } = plugin.configs;
    expect(linter.verify('class UserDto { name = 1; save() {} }', recommended)).toHaveLength(1);
    const ignoring = { settings: { 'property-design': { ignoreClasses: ['Dto$'] } } };
    expect(linter.verify(linter.getSourceCode(), [recommended, ignoring])).toEqual([]);
  });
});
