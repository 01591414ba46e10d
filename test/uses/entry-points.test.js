// A class is published if a package's entry points reach it.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const GEAR = 'export class Gear { teeth = 0; turn() {} }';
const IMPORT = "import { Gear } from './gear';";
const EXPORT = "export { Gear } from './gear';";

/** The edit, the wording and `ignorePublished` must all agree on it. */
function isPublished(manifest, others, filename = 'src/gear.ts') {
  const setup = { filename, files: { 'package.json': JSON.stringify(manifest), ...others } };
  const [{ fix, message, suggestions = [] }] = lint(GEAR, setup);
  expect(message.includes('in this workspace')).toBe(!fix);
  expect(suggestions.map(({ messageId }) => messageId)).toEqual(fix ? [] : ['addReadonly']);
  expect(lint(GEAR, { ...setup, settings: { ignorePublished: true } })).toHaveLength(fix ? 1 : 0);
  expect(lint(GEAR, { ...setup, settings: { unsafeFixes: true } })[0].fix).toBeDefined();
  return !fix;
}

describe('the entry point', () => {
  const behind = (index) => isPublished({ main: 'src/index.ts' }, { 'src/index.ts': index });

  it.each([
    EXPORT,
    "export * from './gear';",
    "export * as parts from './gear';",
    "export { Gear as default } from './gear';",
    `${IMPORT} export class Cog extends Gear {}`,
    `${IMPORT} export function make(): Gear { return new Gear(); }`,
    `${IMPORT} export const make = () => new Gear();`,
    `${IMPORT} export class Clock { readonly gears: readonly Gear[] = []; }`,
    `${IMPORT} export interface Events { onTurn(listener: (gear: Gear) => void): void }`,
  ])('publishes the class with %s', (index) => expect(behind(index)).toBe(true));

  it.each([
    'export const version = 1;',
    `${IMPORT} export function run(): void { new Gear().turn(); }`,
    `${IMPORT} export class Clock { private gear = new Gear(); }`,
  ])('keeps the class with %s', (index) => expect(behind(index)).toBe(false));
});

describe('the manifest', () => {
  it.each([
    [{ main: 'dist/index.js' }, 'src/index.ts'],
    [{ types: './lib/types/index.d.ts' }, 'src/index.ts'],
    [{ module: 'dist/clock.min.js' }, 'src/clock.ts'],
    [{ exports: { '.': { import: './dist/esm/index.mjs', require: './dist/cjs/index.cjs' } } }, 'src/index.ts'],
    [{ exports: { './parts': './build/parts.js', './package.json': './package.json' } }, 'src/parts.ts'],
  ])('%j stands for %s', (manifest, entry) => {
    expect([EXPORT, 'export {};'].map((text) => isPublished(manifest, { [entry]: text }))).toEqual([true, false]);
  });

  it.each([[{}], [{ main: 'dist/unheard-of.js' }], [{ exports: { './*': './dist/*.js' } }]])(
    '%j publishes every exported class',
    (manifest) => expect(isPublished(manifest, { 'src/index.ts': 'export {};' })).toBe(true),
  );

  it('publishes nothing if it is private', () => {
    expect(isPublished({ private: true, main: 'src/index.ts' }, { 'src/index.ts': EXPORT })).toBe(false);
  });

  it("is that of the class's own package in a monorepo", () => {
    const inPackage = (own) =>
      isPublished(
        { private: true, workspaces: ['packages/*'] },
        { 'packages/core/package.json': JSON.stringify(own), 'packages/core/src/index.ts': EXPORT },
        'packages/core/src/gear.ts',
      );
    expect([{ main: 'dist/index.js' }, { main: 'dist/index.js', private: true }].map(inPackage)).toEqual([true, false]);
  });
});

describe('ignorePublished', () => {
  const members = `size = 0; tags: string[] = []; #all: string[] = [];
    get all(): string[] { return this.#all; } get copy() { return [...this.#all]; }
    get last() { return this.#all.pop(); }`;
  const code = `export class Open { ${members} }\nclass Kept { ${members} }`;
  const rulesWith = (settings) =>
    lint(code, { settings, files: { 'package.json': '{ "main": "case.js" }' } }).map(
      ({ rule, range }) => `${range[0] < code.indexOf('class Kept') ? 'Open' : 'Kept'} ${rule}`,
    );

  it('takes only the shape rules off, and only off the published class', () => {
    const all = rulesWith({});
    const isSkipped = (report) => /^Open (no-public-mutable|readonly-collection|no-array-returning)/.test(report);
    expect(new Set(all.filter(isSkipped)).size).toBe(3);
    expect(all).toContain('Open no-getter-side-effects');
    expect(rulesWith({ ignorePublished: true })).toEqual(all.filter((report) => !isSkipped(report)));
  });
});
