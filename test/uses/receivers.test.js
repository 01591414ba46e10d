// Each way to spell a receiver, once for the class, whose writer is cited, and once for another, which is no writer.
import { describe, expect, it } from 'vitest';
import { reportOn } from './support.js';

/** `X` stands for the class. */
const TYPESCRIPT = [
  'class A { constructor(private x: X) {} go() { this.x.width = 2; } }',
  'class A { #x = new X(); go() { this.#x.width++; } }',
  'class A { private _x?: X; go() { this._x!.width = 2; } }',
  'class A { x; constructor() { this.x = new X(); } go() { this.x.width = 2; } }',
  'class A { get x(): X { return new X(); } go() { this.x.width = 2; } }',
  'class A { static x = new X(); static go() { A.x.width = 2; } }',
  'class A { x = new X(); } class B extends A { go() { this.x.width = 2; } }',
  'class A { x = new X(); go = () => { const { x } = this; x.width = 2; }; }',
  'class A { constructor(public x: X) { x.width = 2; } }',
  'class A<T extends X> { go(x: T) { x.width = 2; } }',
  'class A extends X {} new A().width = 2;',
  'const make = () => new X(); make().width = 2;',
  'async function go(load: () => Promise<X>) { (await load()).width = 2; }',
  'function go(load: Promise<X>) { load.then((x) => { x.width = 2; }); }',
  'function go(all: X[]) { all[0].width = 2; }',
  'function go(...all: X[]) { for (const x of all) x.width = 2; }',
  'function go(all: ReadonlyArray<X>) { all.filter(Boolean).forEach((x) => (x.width = 2)); }',
  'function go(all: X[]) { all.find((x) => x)!.width = 2; }',
  'function go(all: X[]) { const [x] = [...all]; x.width = 2; }',
  'function go(all: Set<X>) { for (const x of Array.from(all)) x.width = 2; }',
  'function go(all: Map<string, X>) { all.get("a")!.width = 2; }',
  'function go(all: Map<string, X>) { for (const x of all.values()) x.width = 2; }',
  'function go(all: Map<string, X>) { for (const [, x] of all) x.width = 2; }',
  'function go(all: X[]) { for (const [, x] of all.entries()) x.width = 2; }',
  'function go(all: Record<string, X>) { for (const x of Object.values(all)) x.width = 2; }',
  'function go(pair: [string, X]) { pair[1].width = 2; }',
  'function go(pair: [string, X]) { const [, x] = pair; x.width = 2; }',
  'function go(o?: { x?: X }) { const x = o?.x; if (x) x.width ??= 2; }',
  'function go({ x }: { x: X }) { x["width"] = 2; }',
  'function go(x = new X()) { [x.width] = [2]; }',
  'function go(this: X) { this.width = 2; }',
  'function go(x: unknown) { (x as X).width = 2; }',
  'function go(x: NonNullable<X | null>) { x.width = 2; }',
  'function go(x: InstanceType<typeof X>) { x.width = 2; }',
  'const make = () => new X(); function go(x: ReturnType<typeof make>) { x.width = 2; }',
  'type Alias = X | null; function go(x: Alias) { x!.width = 2; }',
  'interface Props { x: X } const go = (props: Props) => { props.x.width = 2; };',
  'const go: (x: X) => void = (x) => { x.width = 2; };',
  'function each(visit: (x: X) => void) {} each((x) => { x.width = 2; });',
  'const Alias = X; const o = { x: new Alias() }; o.x.width = 2;',
  'let x: X; beforeEach(() => { x = new X(); }); it("a", () => { x.width = 2; });',
  'let x; x = new X(); x.width = 2;',
];

const JAVASCRIPT = [
  '/** @param {X} x */ function go(x) { x.width = 2; }',
  '/** @param {?X} [x] */ export const go = (x) => { x.width = 2; };',
  '/** @param {Array<X>} all */ function go(all) { all[0].width = 2; }',
  '/** @param {Map<string, X>} all */ function go(all) { all.get("a").width = 2; }',
  '/** @param {Set<X>} all */ function go(all) { for (const x of all) x.width = 2; }',
  '/** @returns {Promise<X>} */ function load() {} (await load()).width = 2;',
  '/** @type {X} */ const x = find(); x.width = 2;',
  'const x = /** @type {X} */ (find()); x.width = 2;',
  '/** @type {X} */ (find()).width = 2;',
  '/** @typedef {import("./all").X} Y */ /** @param {Y} x */ function go(x) { x.width = 2; }',
  '/** @import { X as Y } from "./all" */ /** @param {Y} x */ function go(x) { x.width = 2; }',
  'class A { /** @param {X} x */ constructor(x) { this.x = x; } go() { this.x.width = 2; } }',
  'class A { x = null; open() { this.x = new X(); } go() { this.x.width = 2; } }',
];

const FILES = {
  'tile.ts': 'export class Tile { width = 0; #own = 0; }',
  'all.ts': "export * from './door'; export * from './tile';",
};

describe.each([
  ['ts', TYPESCRIPT],
  ['js', JAVASCRIPT],
])('in %s', (extension, spellings) => {
  it.each(spellings)('%s', (code) => {
    const reportWith = (name) =>
      reportOn({
        ...FILES,
        [`use.${extension}`]: `import { Door, Tile } from './all';\n${code.replace(/\bX\b/g, name)}`,
      });
    expect(reportWith('Door').message).toContain(`use.${extension}:2`);
    expect(reportWith('Tile').fix).toBeDefined();
  });
});

it.each([
  ['a singleton', 'export const main = new Door();', "import { main } from './app';\nmain.width = 2;"],
  ['a default instance', 'export default new Door();', "import it from './app';\nit.width = 2;"],
  ['a renamed class', 'export { Door as Gate };', "import * as app from './app';\nnew app.Gate().width = 2;"],
  ['a namespace', "export * as parts from './door';", "import { parts } from './app';\nnew parts.Door().width = 2;"],
  ['a field', 'export class App { door = new Door(); }', "import { App } from './app';\nnew App().door.width = 2;"],
  [
    '`_this`',
    'export class App { door = new Door(); }',
    "import { App } from './app'; const _this = new App().door;\n_this.width = 2;",
  ],
  ['a static', 'export class App { static Kind = Door; }', "import { App } from './app';\nnew App.Kind().width = 2;"],
  ['a dynamic import', 'export { Door };', "const { Door } = await import('./app');\nnew Door().width = 2; export {};"],
  ['`require`', 'export { Door };', "const { Door: D } = require('./app');\nnew D().width = 2;"],
])('follows %s in another file', (_, app, use) => {
  expect(reportOn({ 'app.ts': `import { Door } from './door'; ${app}`, 'use.ts': use }).message).toContain('use.ts:2');
});

const SCRIPT = "import { Door } from './door'; const door = new Door();";

it.each([
  ['a.vue', `<script setup>${SCRIPT}</script>\n<template><input v-model.number="door.width"></template>`],
  ['b.vue', `<script setup>${SCRIPT}</script>\n<template><a @click="door.width++" /></template>`],
  ['c.vue', `<script setup>${SCRIPT}\ndoor.width = 2;</script>`],
  ['a.svelte', `<script>${SCRIPT}</script>\n<input bind:value={door.width}>`],
  ['b.svelte', `<script>${SCRIPT}</script>\n<a onclick={() => (door.width = 2)}>a</a>`],
  [
    'a.ts',
    `import { Door } from './door'; @Component({ template: \`\n<input [(ngModel)]="door.width">\` }) class A { door = new Door(); }`,
  ],
  ['a.tsx', `${SCRIPT}\nconst a = <a onClick={() => door.width++} />;`],
])('cites the template in %s', (name, text) => {
  expect(reportOn({ [name]: text }).message).toContain(`${name}:2`);
});

it.each([
  'function go(x: Door | Tile) { x.width = 2; }',
  'function go(x: { width: number }) { x.width = 2; }',
  'function go(x: Door) { [new Tile()].forEach((x) => (x.width = 2)); }',
  'function go<Door extends Tile>(x: Door) { x.width = 2; }',
  'function go(x: Door) { (x as unknown as Tile).width = 2; }',
  'function go(all: Map<Tile, Door>) { for (const [x] of all) x.width = 2; }',
  'function go(all: Door[]) { all.map(() => new Tile())[0].width = 2; }',
  'function go(all: Door[]) { all.reduce((x) => { x.width = 2; return x; }, new Tile()); }',
  'function go(x: Door) { const copy = { ...x }; copy.width = 2; }',
  'function go(x: Door) { /* x.width = 2 */ return "x.width = 2"; }',
])('does not cite %s', (code) => {
  const report = reportOn({ ...FILES, 'use.ts': `import { Door, Tile } from './all';\n${code}` });
  expect(report.message).not.toContain('use.ts');
});
