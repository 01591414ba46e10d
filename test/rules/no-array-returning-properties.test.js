import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

testRule('no-array-returning-properties', [
  {
    name: 'an array literal is fresh whatever its readonly type',
    code: `
      export class Grid {
        #rows = 1; #columns = 2;
        get size() { return {|fresh:[this.#rows, this.#columns]|}; }
        get axes(): readonly string[] { return {|fresh:['x', 'y']|}; }
        get sides(): ReadonlyArray<number> { return {|fresh:[this.#rows]|} as readonly number[]; }
      }`,
    reports: [{ quotes: ['size'] }],
  },
  {
    name: 'copying methods of a stored array are fresh',
    code: `
      export class Playlist {
        #songs: string[] = [];
        get sorted(): readonly string[] { return {|fresh:this.#songs.toSorted()|}; }
        get withIntro(): readonly string[] { return {|fresh:this.#songs.concat('intro')|}; }
        get words(): readonly string[] { return {|fresh:this.#songs.flatMap((s) => s.split(' '))|}; }
        get reversed(): readonly string[] { return {|fresh:this.#songs.slice()|}.reverse(); }
      }`,
  },
  {
    name: 'static producers are fresh',
    code: `
      export class Form {
        #values = { name: '' };
        get values() { return {|fresh:Object.values(this.#values)|}; }
        get entries() { return {|fresh:Object.entries(this.#values)|}; }
        get blanks() { return {|fresh:new Array<string>(3)|}.fill(''); }
        get single() { return {|fresh:Array.of(this.#values)|}; }
      }`,
  },
  {
    name: 'a fresh array is never mended with a readonly type',
    typed: true,
    code: `
      export class Cart {
        #items: string[] = [];
        get items(): string[] { return {|fresh:[...this.#items]|}; }
      }`,
  },
  {
    name: 'freezing a new array on each read leaves it fresh',
    code: `
      export class Cart {
        #items: string[] = [];
        get items(): readonly string[] { return Object.freeze({|fresh:[...this.#items]|}); }
      }`,
  },
  {
    name: 'one fresh branch is enough',
    code: `
      export class Search {
        #all: readonly string[] = []; #hits?: readonly string[]; #query = '';
        get a(): readonly string[] { if (!this.#query) return this.#all; return {|fresh:this.#all.filter(Boolean)|}; }
        get b(): readonly string[] { return this.#hits ?? {|fresh:this.#all.slice()|}; }
        get c(): readonly string[] | undefined { return {|fresh:this.#hits?.map((s) => s.trim())|}; }
        get d(): readonly string[] { try { return {|fresh:this.#query.split(',')|}; } catch { return this.#all; } }
      }`,
  },
  {
    name: 'a fresh array is seen through locals and helpers',
    code: `
      function unique(names: readonly string[]) { return [...new Set(names)]; }
      export class Team {
        #names: readonly string[] = [];
        #active() { return this.#names.filter(Boolean); }
        get a(): readonly string[] { return {|fresh:unique(this.#names)|}; }
        get b(): readonly string[] { return {|fresh:this.#active()|}; }
        get c(): readonly string[] { const copy = {|fresh:this.#names.slice()|}; const result = copy; return result; }
        get d(): readonly string[] { return (() => {|fresh:[...this.#names]|})(); }
      }`,
    reports: [{ quotes: ['a', 'unique()'] }],
  },
  {
    name: 'a helper that passes a stored array through makes nothing fresh',
    code: `
      function required<T>(value: T | undefined): T { if (!value) throw new Error('missing'); return value; }
      export class Team {
        #names?: readonly string[];
        #stored() { return required(this.#names); }
        get names(): readonly string[] { return this.#stored(); }
      }`,
  },
  {
    name: 'arrays that are not the result do not count',
    code: `
      export class Tags {
        #tags: readonly string[] = [];
        get text() { return this.#tags.map((t) => \`#\${t}\`).join(' '); }
        get first() { return [...this.#tags].sort()[0]; }
        get lister() { return () => [...this.#tags]; }
        get json() { return { tags: [...this.#tags] }; }
        get pairs() { const pairs = this.#tags.map((t) => { return [t, t]; }); return pairs.length; }
      }`,
  },
  {
    name: 'slice and concat on a string give a string',
    code: `
      export class Path {
        private text = 'a/b';
        constructor(private readonly root: string) {}
        get tail() { return this.text.slice(1); }
        get full() { return this.root.concat(this.text); }
        get last() { return this.text.split('/')[1].slice(1); }
        get short() { return \`\${this.root}/\${this.text}\`.slice(0, 8); }
      }`,
  },
  {
    name: 'a typed array is reported only as a copy',
    code: `
      export class Sound {
        #samples = new Float32Array(8);
        get samples(): Float32Array { return this.#samples; }
        get head() { return {|fresh:this.#samples.slice(0, 4)|}; }
        get louder() { return {|fresh:this.#samples.map((n) => n * 2)|}; }
        get bytes() { return {|fresh:Uint8Array.from(this.#samples)|}; }
      }`,
  },
  {
    name: 'map and filter of another type make no array',
    code: `
      interface Stream<T> { map<U>(f: (value: T) => U): Stream<U>; filter(f: (value: T) => boolean): Stream<T> }
      export class Sensor {
        constructor(private readonly readings: Stream<number>) {}
        get doubled() { return this.readings.map((n) => n * 2); }
        get positive(): Stream<number> { return this.readings.filter((n) => n > 0); }
      }`,
  },
  {
    name: 'slice of an unknown value is no evidence',
    filename: 'case.js',
    code: `
      export class Token {
        constructor(raw) { this._raw = raw; }
        get body() { return this._raw.slice(1); }
        get raw() { return this._raw; }
      }`,
  },
  {
    name: 'a shadowed Object is not the built-in',
    code: `
      const Object = { keys: (value: object) => String(value).length };
      export class Bag {
        #values = {};
        get size() { return Object.keys(this.#values); }
      }`,
  },
  {
    name: 'declared tuples are values',
    code: `
      type Rgb = [red: number, green: number, blue: number];
      export class Pixel {
        #rgb: Rgb = [0, 0, 0];
        get rgb(): Rgb { return this.#rgb; }
        get inverse(): Rgb { return [255, 255, 255]; }
        get at(): readonly [number, number] { return [0, 0]; }
        get range(): [number, number] | undefined { return this.#rgb[0] ? [0, 1] : undefined; }
      }`,
  },
  {
    name: 'an empty array as a mere fallback is not a fresh array',
    code: `
      export class Menu {
        #items?: readonly string[];
        get a(): readonly string[] { return this.#items || []; }
        get b(): readonly string[] { return this.#items ? this.#items : []; }
        get c(): readonly string[] { if (!this.#items) return []; return this.#items; }
        get d(): readonly string[] { return this.#items ?? {|fresh:['Home']|}; }
      }`,
  },
  {
    name: 'a cached readonly array is fine under any guard',
    code: `
      export class Index {
        #words = new Set<string>(); #dirty = true;
        #sorted: readonly string[] = []; #upper?: readonly string[]; #short?: readonly string[];
        get sorted(): readonly string[] { if (this.#dirty) { this.#sorted = [...this.#words].sort(); this.#dirty = false; } return this.#sorted; }
        get upper(): readonly string[] { if (this.#upper) return this.#upper; const list = [...this.#words]; this.#upper = list; return list; }
        get short() { return (this.#short ??= Object.freeze([...this.#words].slice(0, 3))); }
      }`,
  },
  {
    name: 'a cached mutable array is still handed out',
    code: `
      export class Index {
        #words = new Set<string>();
        #sorted?: string[];
        get {|mutable:sorted|}(): string[] { return (this.#sorted ??= [...this.#words].sort()); }
      }`,
    reports: [{ quotes: ['sorted'], fix: ['string', 'readonly string'] }],
  },
  {
    name: 'storing a new array on each read is no cache',
    code: `
      export class Index {
        #words = new Set<string>();
        #last: readonly string[] = [];
        get words(): readonly string[] { return (this.#last = {|fresh:[...this.#words]|}); }
      }`,
  },
  {
    name: 'a stored array is handed out from a field, a parameter property or the module',
    code: `
      const DEFAULTS = ['en'];
      export class Locale {
        static #known: string[] = [];
        #loaded: string[] = [];
        constructor(private readonly fallbacks: string[]) {}
        get {|mutable:chain|}() { return this.fallbacks; }
        get {|mutable:defaults|}() { return DEFAULTS; }
        static get {|mutable:known|}() { return Locale.#known; }
        get {|mutable:loaded|}() { const list = this.#loaded; return list; }
      }`,
    reports: [
      { fix: [') { return', '): readonly string[] { return'] },
      {},
      { fix: [') { return', '): readonly string[] { return'] },
    ],
  },
  {
    name: 'a stored array that is readonly or frozen needs no annotation',
    code: `
      const UNITS = ['px', 'em'] as const;
      const NONE = Object.freeze<string[]>([]);
      export class Length {
        #steps: ReadonlyArray<number> = [1];
        #marks: number[] = [];
        get units() { return UNITS; }
        get none() { return NONE; }
        get steps() { return this.#steps; }
        get marks() { return this.#marks as readonly number[]; }
        get view(): Readonly<number[]> { return this.#marks; }
      }`,
  },
  {
    name: 'a stored array behind a narrower type is not handed out',
    code: `
      export class Queue {
        #jobs: string[] = [];
        get jobs(): Iterable<string> { return this.#jobs; }
        get indexed(): ArrayLike<string> { return this.#jobs; }
      }`,
  },
  {
    name: 'aliases of the same file are followed',
    code: `
      type List<T> = T[];
      type Names = List<string>;
      type View<T> = readonly T[];
      export class Roster {
        #names: string[] = [];
        get {|mutable:names|}(): Names { return this.#names; }
        get {|mutable:maybe|}(): Names | null { return this.#names; }
        get view(): View<string> { return this.#names; }
      }`,
  },
  {
    name: 'the suggestion keeps the element type and comments',
    code: `
      export class Sheet {
        get {|mutable:cells|}(): (string | number)[] { return this.#cells; }
        get {|mutable:grid|}(): number[][] { return this.#grid; }
        get {|mutable:notes|}(): /* newest first */ Array<string> | null { return null; }
        #cells: (string | number)[] = [];
        #grid: number[][] = [];
      }`,
    reports: [
      { fix: ['(string', 'readonly (string'] },
      { fix: ['number', 'readonly number'] },
      { fix: ['Array', 'ReadonlyArray'] },
    ],
  },
  {
    name: 'getters that are not public are skipped',
    code: `
      export class Tree {
        #nodes: string[] = [];
        protected get nodes(): string[] { return this.#nodes; }
        get #copy() { return [...this.#nodes]; }
        get _raw() { return this.#nodes; }
        /** @private */
        get scratch() { return this.#nodes; }
        /** Leaves only. @protected */
        get leaves() { return this.#nodes.filter(Boolean); }
      }`,
  },
  {
    name: 'a JSDoc tag hides only the member that carries it',
    code: `
      export class Tree {
        #nodes: string[] = [];
        /** @internal */
        get raw() { return this.#nodes; }
        /** Not for internal or private use. */
        get {|mutable:nodes|}() { return this.#nodes; }
      }`,
    reports: [{ fix: [') { return', '): readonly string[] { return'] }],
  },
  {
    name: 'ambient code is skipped',
    code: `
      export declare class Native { get frames(): number[]; }
      declare global { interface Gamepads { get pads(): string[]; } }
      export declare namespace Vendor { class Chart { get series(): number[]; } }`,
  },
  {
    name: 'object literals and descriptors have no shape to judge',
    filename: 'case.js',
    code: `
      export const state = { _ids: [], get ids() { return [...this._ids]; } };
      Object.defineProperty(state, 'copy', { get() { return [...this._ids]; } });
      export const Bag = class { #ids = []; get ids() { return {|fresh:[...this.#ids]|}; } };`,
  },
  {
    name: 'statics that a framework dictates are skipped',
    filename: 'case.js',
    code: `
      import { LitElement, css } from 'lit';
      export class Chip extends LitElement {
        static get styles() { return [css\`b { color: red }\`]; }
        static get observedAttributes() { return [...super.observedAttributes, 'size']; }
        static get sizes() { return {|fresh:['s', 'm']|}; }
        get styles() { return {|fresh:['bold']|}; }
      }`,
  },
  {
    name: 'ignoreClasses skips matching classes only',
    settings: { ignoreClasses: ['Dto$'] },
    code: `
      export class OrderDto { #ids: number[] = []; get ids() { return this.#ids; } }
      export class DtoMapper {
        #ids: number[] = [];
        get {|mutable:ids|}() { return this.#ids; }
      }`,
    reports: [{ fix: [') { return', '): readonly number[] { return'] }],
  },
  {
    name: 'an override is skipped by its keyword alone',
    typed: false,
    code: `
      import { Source } from 'some-library';
      export class FileSource extends Source {
        #lines: string[] = [];
        override get lines(): string[] { return [...this.#lines]; }
      }`,
  },
  {
    name: 'an inherited getter from another file marks an override',
    typed: true,
    code: `
      import { Source } from './source';
      export class FileSource extends Source {
        #lines: string[] = [];
        get lines(): string[] { return this.#lines; }
        get {|mutable:blanks|}(): string[] { return this.#lines; }
      }`,
    files: {
      'source.ts': 'export abstract class Source { abstract get lines(): string[]; }',
    },
    reports: [{ fix: ['string', 'readonly string'] }],
  },
  {
    name: 'only mutable getter signatures are reported',
    code: `
      export interface Graph {
        get {|mutable:edges|}(): Array<string> | undefined;
        get nodes(): readonly string[];
        get size(): [number, number];
        paths(): string[];
      }
      export abstract class Walker { protected abstract get stack(): string[]; }`,
    reports: [{ fix: ['Array', 'ReadonlyArray'] }],
  },
  {
    name: 'JSDoc types count and get no TypeScript syntax',
    filename: 'case.js',
    code: `
      export class Album {
        /** @type {string[]} */
        #tracks;
        /** @returns {Array<string>} */
        get {|mutable:credits|}() { return this.source.credits; }
        get {|mutable:tracks|}() { return this.#tracks; }
        /** @type {readonly string[]} */
        get view() { return this.#tracks; }
        /** @returns {[number, number]} */
        get span() { return [0, 1]; }
      }`,
  },
  {
    name: 'a readonly array is applied without types',
    typed: false,
    code: `
      class Shelf {
        #books: string[] = [];
        get {|mutable:books|}(): string[] { return this.#books; }
      }
      console.log(new Shelf().books.length);`,
    reports: [{ fix: ['string', 'readonly string'] }],
  },
  {
    name: 'unsafeFixes applies a readonly array unless the file changes it',
    settings: { unsafeFixes: true },
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:books|}(): string[] { return this.#books; }
        get {|mutable:stock|}(): string[] { return this.#books; }
        add(book: string) { this.stock.push(book); }
      }`,
    reports: [{ fix: ['string', 'readonly string'] }],
  },
  {
    name: 'uses that only read allow the autofix',
    typed: true,
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:books|}(): string[] { return this.#books; }
      }`,
    files: {
      'user.ts': `
        import { Shelf } from './case';
        declare function show(list: readonly string[]): void;
        const shelf = new Shelf();
        show(shelf.books);
        const [first] = shelf.books;
        export const sorted: string[] = [...shelf.books].sort().concat(shelf.books.map((b) => b + first), shelf.books[0]);`,
    },
    reports: [{ fix: ['string', 'readonly string'] }],
  },
  {
    name: 'changing the array in another file blocks the autofix',
    typed: true,
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:a|}(): string[] { return this.#books; }
        get {|mutable:b|}(): string[] { return this.#books; }
        get {|mutable:c|}(): string[] { return this.#books; }
        get {|mutable:d|}(): string[] { return this.#books; }
      }`,
    files: {
      'user.ts': `
        import { Shelf } from './case';
        const shelf = new Shelf();
        shelf.a[0] = 'x';
        shelf.b.length = 0;
        const { c } = shelf; c.sort();
        const alias = shelf['d']; alias.pop();`,
    },
  },
  {
    name: 'flowing into a mutable type blocks the autofix',
    typed: true,
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:a|}(): string[] { return this.#books; }
        get {|mutable:b|}(): string[] { return this.#books; }
        get {|mutable:c|}(): string[] { return this.#books; }
        get {|mutable:d|}(): string[] { return this.#books; }
      }`,
    files: {
      'user.ts': `
        import { Shelf } from './case';
        const shelf = new Shelf();
        export function list(): string[] { return shelf.a; }
        export const dto: { books: string[] } = { books: shelf.b };
        export const either: string[] = shelf.a.length > 0 ? shelf.c : [];
        export const nested: string[][] = [shelf.d];`,
    },
  },
  {
    name: 'an owner that must match a mutable shape blocks the autofix',
    typed: true,
    code: `
      export class List {
        #items: string[] = [];
        get {|mutable:items|}(): string[] { return this.#items; }
      }`,
    files: {
      'user.ts': `
        import { List } from './case';
        declare function render(source: { items: string[] }): void;
        render(new List());`,
    },
  },
  {
    name: 'implementing an interface with a mutable array blocks the autofix',
    typed: true,
    code: `
      interface HasRows { readonly rows: string[] }
      export class Table implements HasRows {
        #rows: string[] = [];
        get {|mutable:rows|}(): string[] { return this.#rows; }
      }`,
  },
  {
    name: "a use through the member's type or an inferred result blocks the autofix",
    typed: true,
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:a|}(): string[] { return this.#books; }
        get {|mutable:b|}(): string[] { return this.#books; }
        get {|mutable:c|}(): string[] { return this.#books; }
      }`,
    files: {
      'user.ts': `
        import { Shelf } from './case';
        export const draft: Shelf['a'] = []; draft.push('x');
        const read = (shelf: Shelf) => shelf.b; read(new Shelf()).push('x');
        const same = <T>(value: T) => value; same(new Shelf().c).push('x');`,
    },
  },
  {
    name: 'a program that emits declarations gets a suggestion',
    files: { 'package.json': '{}' },
    typed: true,
    compilerOptions: { composite: true },
    code: `
      export class Shelf {
        #books: string[] = [];
        get {|mutable:books|}(): string[] { return this.#books; }
      }`,
    reports: [{ useReadonlyType: ['string', 'readonly string'] }],
  },
  {
    name: 'types reveal arrays behind imported functions and constraints',
    typed: true,
    code: `
      import { state } from './state';
      export class View<T extends string[]> {
        constructor(private readonly list: T) {}
        get {|mutable:rows|}() { return state.rows; }
        get head() { return {|fresh:state.fixed.slice(0, 2)|}; }
        get {|mutable:items|}(): T { return this.list; }
        get title() { return state.title.slice(0, 2); }
      }`,
    files: {
      'state.ts': "export const state = { rows: [1], fixed: [1] as readonly number[], title: '' };",
    },
  },
  {
    name: 'iterator helpers and reduce build arrays too',
    filename: 'case.js',
    code: `
      export class Index {
        #byId = new Map();
        #names = [];
        get values() { return {|fresh:this.#byId.values().toArray()|}; }
        get names() { return {|fresh:this.#names.reduce((all, name) => [...all, name], [])|}; }
      }`,
  },
  {
    name: 'super and JSDoc show an override of an unseen base class',
    filename: 'case.js',
    code: `
      import { Receipt } from './receipt.js';
      export class Parsed extends Receipt {
        get logs() { return [...super.logs]; }
        /** @override */
        get topics() { return ['parsed']; }
        get {|mutable:notes|}() { return (this._notes ??= []); }
        get columns() { return this.owner ? this.owner.getColumns() : []; }
      }`,
  },
  {
    name: 'allowSortedCopies allows the cure for sorting in place, and no other new array',
    options: { allowSortedCopies: true },
    code: `
      export class Board {
        #scores: number[] = [];
        get ranked() { return [...this.#scores].sort(); }
        get latest() { return this.#scores.slice().reverse(); }
        get best() { return [...this.#scores].sort().slice(0, 3); }
        get ordered() { return this.#scores.toSorted(); }
        get byHand() { const copy = [...this.#scores]; copy.sort(); return copy; }
        get all() { return {|fresh:[...this.#scores]|}; }
      }`,
  },
  {
    name: 'CKEditor dictates `requires`',
    filename: 'case.js',
    code: `
      import { Plugin, Widget } from 'ckeditor5';
      export class Bold extends Plugin { static get requires() { return [Widget]; } }`,
  },
]);

describe('the advice for a new array', () => {
  const adviceOn = (head) =>
    lint(`${head} { get tags() { return ['a']; } }`, { rule: 'no-array-returning-properties' })[0].message;

  it('is a method only where no template reads the getter', () => {
    expect(adviceOn("@Component({ template: '{{ other }}' }) class Page")).toContain('a method');
    expect(adviceOn("@Component({ template: '{{ tags }}' }) class Page")).not.toContain('a method');
    expect(adviceOn("import Base from '@glimmer/component'; class Page extends Base")).not.toContain('a method');
  });
});
