// A linked package of the workspace is seen as its compiler left it.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/folders.js';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const BODY = '{ get size() { return this._size; } set size(v) { this._size = v; } }';
const SOURCES = {
  index: `
    export * from './star';
    export { Named, rank } from './named';
    export { default as Default } from './default';
    export * as space from './named';
    export { default } from './default';`,
  star: `
    import Default from './default';
    import * as named from './named';
    export class Starred ${BODY}
    export class OfDefault extends Default {}
    export class OfSpace extends named.Named {}
    export const mix = (Base) => class extends Base {};
    export const Mixed = mix(Starred);
    export class OfMixed extends Mixed {}`,
  named: `export class Named ${BODY}\nexport function rank(list) { return list.sort(); }`,
  default: `export default class ${BODY}`,
};
const BASES = ['Starred', 'Named', 'Default', 'space.Named', 'default', 'OfDefault', 'OfSpace', 'Mixed', 'OfMixed'];

const fileByFile = (compile) => (sources) =>
  Object.fromEntries(Object.entries(sources).map(([name, text]) => [`ui/${name}.js`, compile(text)]));
const tsc = (options) =>
  fileByFile((text) =>
    ts.transpile(text, { module: 'commonjs', target: 'es2022', experimentalDecorators: true, ...options }),
  );
const esbuild = (options) => fileByFile((text) => transformSync(text, { format: 'cjs', ...options }).code);

function bundle(sources) {
  const entry = path.join(writeProject(fileByFile(String)(sources)), 'ui/index.js');
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, platform: 'node', write: false });
  return { 'ui/index.js': outputFiles[0].text };
}

function reports(built, code, rule) {
  const root = writeFiles(writeProject({ 'ui/package.json': '{ "main": "index.js" }' }), built);
  fs.mkdirSync(path.join(root, 'node_modules'));
  fs.symlinkSync(path.join(root, 'ui'), path.join(root, 'node_modules/ui'), 'junction');
  return lint(`import * as ui from 'ui';\n${code}`, { root, rule });
}

const overriding = (built, base) =>
  reports(built, `class Sub extends ui.${base} { set size(v) {} }`, 'no-partial-accessor-override');

describe.each([
  ['tsc', tsc()],
  ['tsc with tslib', tsc({ importHelpers: true })],
  ['esbuild', esbuild({ platform: 'node' })],
  ['esbuild, minified', esbuild({ minify: true })],
  ['esbuild, bundled', bundle],
])('built by %s', (_, build) => {
  it('shows each base class', () => {
    const built = build(SOURCES);
    expect(BASES.filter((base) => overriding(built, base).length === 1)).toEqual(BASES);
  });

  it('shows the body of a function', () => {
    const code = 'class Race { #times = []; get best() { return ui.rank(this.#times)[0]; } }';
    expect(reports(build(SOURCES), code, 'no-getter-side-effects')).toHaveLength(1);
  });
});

it('shows a class that tsc has decorated', () => {
  expect(overriding(tsc()({ index: `@tagged export class Base ${BODY}` }), 'Base')).toHaveLength(1);
});

it('does not take any wrapper of a module for an import', () => {
  const built = {
    'ui/index.js': "const wrap = (m) => other(m);\nexports.Base = wrap(require('./base')).Base;",
    'ui/base.js': `exports.Base = class ${BODY};`,
  };
  expect(overriding(built, 'Base')).toEqual([]);
});
