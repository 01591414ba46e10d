import { testRule } from '../support/rule-tester.js';

testRule('readonly-collection-properties', [
  {
    name: 'the contents of an array that freezes itself cannot be changed',
    options: { checkContents: true },
    code: `
      import { Row } from './row';
      export class Reply {
        readonly row!: Row;
        send() {}
      }`,
    files: { 'row.ts': 'export class Row extends Array<string> { constructor() { super(); Object.freeze(this); } }' },
  },
  {
    name: 'a field is known to be a collection from its initialiser',
    code: `
      export class Graph {
        {|replaceableField:nodes|} = ['root'];
        {|replaceableField:visited|} = new Set<string>();
        {|replaceableField:order|} = new Array<number>();
        {|replaceableField:letters|} = Array.from('abc');
      }`,
    reports: [
      { quotes: ['nodes'], fix: ['nodes', 'readonly nodes'] },
      { fix: ['visited', 'readonly visited'] },
      { fix: ['order', 'readonly order'] },
      { fix: ['letters', 'readonly letters'] },
    ],
  },
  {
    name: 'weak collections count',
    code: `
      export class Tracker {
        {|replaceableField:owners|} = new WeakMap<object, string>();
        {|replaceableField:seen|}: WeakSet<object> = new WeakSet();
        target = new WeakRef({});
      }`,
    reports: [{ fix: ['owners', 'readonly owners'] }, { fix: ['seen', 'readonly seen'] }],
  },
  {
    name: 'optional, nullable and definite fields count',
    code: `
      export class Query {
        {|replaceableField:fields|}?: string[];
        {|replaceableField:params|}: Map<string, string> | null = null;
        {|replaceableField:joins|}!: Array<string>;
      }`,
    reports: [
      { fix: ['fields', 'readonly fields'] },
      { fix: ['params', 'readonly params'] },
      { fix: ['joins', 'readonly joins'] },
    ],
  },
  {
    name: 'readonly goes after the other modifiers',
    code: `
      export class Router {
        public static {|replaceableField:routes|}: string[] = [];
        public /* by path */ {|replaceableField:guards|} = new Map<string, boolean>();
        {|replaceableField:'base-paths'|}: string[] = [];
      }`,
    reports: [
      { fix: ['routes', 'readonly routes'] },
      { fix: ['guards', 'readonly guards'] },
      { fix: ["'base-paths'", "readonly 'base-paths'"] },
    ],
  },
  {
    name: 'only a public, writable parameter property is reported',
    code: `
      export class Recipe {
        constructor(
          public {|replaceableField:steps|}: string[],
          public readonly tools: string[],
          protected notes: string[],
          extras: string[],
          public {|replaceableField:tags|} = new Set<string>(),
        ) {}
      }`,
    reports: [{ fix: ['steps', 'readonly steps'] }, { fix: ['tags', 'readonly tags'] }],
  },
  {
    name: 'an abstract field fixes the shape for subclasses',
    code: `
      export abstract class Plugin {
        abstract {|replaceableField:hooks|}: string[];
        abstract readonly names: string[];
      }`,
    reports: [{ fix: ['hooks', 'readonly hooks'] }],
  },
  {
    name: 'a subclass of a collection in the same file counts',
    code: `
      class Counter extends Map<string, number> {}
      class WordCounter extends Counter {}
      class Path extends Array<string> {}
      export class Corpus {
        {|replaceableField:words|} = new WordCounter();
        {|replaceableField:path|}: Path | undefined;
      }`,
    reports: [{ fix: ['words', 'readonly words'] }, { fix: ['path', 'readonly path'] }],
  },
  {
    name: 'aliases of the same file are followed',
    code: `
      type Index<T> = Map<string, T>;
      type Ids = number[];
      type Fixed = ReadonlyArray<number>;
      export class Db {
        {|replaceableField:users|}: Index<string> = new Map();
        {|replaceableField:ids|}: Ids = [];
        fixed: Fixed = [];
      }`,
    reports: [{ fix: ['users', 'readonly users'] }, { fix: ['ids', 'readonly ids'] }],
  },
  {
    name: 'readonly collection types may be replaced',
    code: `
      export class Filter {
        terms: readonly string[] = [];
        ranges: ReadonlyArray<number> = [];
        weights: ReadonlyMap<string, number> = new Map();
        stops: Readonly<string[]> = [];
        modes = ['and', 'or'] as const;
        frozen = Object.freeze(['a']);
        accessor tags: ReadonlySet<string> = new Set();
      }`,
  },
  {
    name: 'Readonly around a map or set is still mutable',
    code: `
      export class Cache {
        {|replaceableField:entries|}: Readonly<Map<string, number>> = new Map();
        {|replaceableField:keys|}: Readonly<Set<string>> = new Set();
      }`,
    reports: [{ fix: ['entries', 'readonly entries'] }, { fix: ['keys', 'readonly keys'] }],
  },
  {
    name: 'a type that only mentions a collection is not one',
    code: `
      export class Loader {
        pending?: Promise<string[]>;
        parse?: (text: string) => string[];
        groups: Record<string, string[]> = {};
        source: Iterable<string> = [];
        bytes = new Uint8Array();
        count = [1, 2].length;
      }`,
  },
  {
    name: 'an imported Map is not the built-in',
    typed: false,
    code: `
      import { Map, Set } from 'immutable';
      import type { Rows } from './rows';
      export class State {
        users: Map<string, number> = Map();
        ids?: Set<number>;
        rows?: Rows;
      }`,
  },
  {
    name: 'a type parameter or interface named Set is not the built-in',
    code: `
      interface Map { zoom: number }
      export class Match<Set> {
        current?: Set;
        venue?: Map;
      }`,
  },
  {
    name: 'a replacing setter needs no getter',
    code: `
      export class Room {
        #guests = new Set<string>();
        set {|replaceableSetter:guests|}(next: Set<string>) { this.#guests = next; }
        has(name: string) { return this.#guests.has(name); }
      }`,
    reports: [{ quotes: ['guests'] }],
  },
  {
    name: 'a setter that stores a copy still replaces the collection',
    code: `
      export class Room {
        #seats: number[] = [];
        get seats(): number[] { return this.#seats; }
        set {|replaceableSetter:seats|}(next: number[]) { this.#seats = [...next]; }
      }`,
  },
  {
    name: 'an unannotated or static setter is judged by what it stores',
    code: `
      export class Registry {
        static #plugins: string[] = [];
        #names: string[] = [];
        static get plugins() { return Registry.#plugins; }
        static set {|replaceableSetter:plugins|}(next: string[]) { Registry.#plugins = next; }
        get names() { return this.#names; }
        set {|replaceableSetter:names|}(next) { this.#names = next; }
      }`,
  },
  {
    name: 'a setter that replaces through a helper is reported',
    code: `
      export class Table {
        #rows: string[] = [];
        #load(rows: string[]) { this.#rows = rows; }
        get rows(): string[] { return this.#rows; }
        set {|replaceableSetter:rows|}(next: string[]) { this.#load(next); }
      }`,
  },
  {
    name: 'a setter that empties and refills an array keeps it',
    code: `
      export class Table {
        #rows: string[] = [];
        get rows(): string[] { return this.#rows; }
        set rows(next: string[]) { this.#rows.length = 0; this.#rows.push(...next); }
      }`,
  },
  {
    name: 'a setter may refill through a helper or an alias',
    code: `
      export class Selection {
        #ids = new Set<number>();
        #names = new Map<number, string>();
        #refill(ids: Iterable<number>) { this.#ids.clear(); for (const id of ids) this.#ids.add(id); }
        get ids(): ReadonlySet<number> { return this.#ids; }
        set ids(next: Set<number>) { this.#refill(next); }
        get names(): ReadonlyMap<number, string> { return this.#names; }
        set names(next: Map<number, string>) { const own = this.#names; own.clear(); next.forEach((name, id) => own.set(id, name)); }
      }`,
  },
  {
    name: 'a refilling setter may also write other state',
    code: `
      export class Table {
        #rows: string[] = [];
        #dirty = false;
        get rows(): string[] { return this.#rows; }
        set rows(next: string[]) { this.#rows.splice(0, this.#rows.length, ...next); this.#dirty = true; }
      }`,
  },
  {
    name: 'a setter that is not public replaces nothing for callers',
    code: `
      export class Log {
        #lines: string[] = [];
        get lines(): string[] { return this.#lines; }
        protected set lines(next: string[]) { this.#lines = next; }
        set _lines(next: string[]) { this.#lines = next; }
        /** @internal */
        set raw(next: string[]) { this.#lines = next; }
      }`,
  },
  {
    name: 'a private map is handed out directly, by alias, by helper or lazily',
    code: `
      export class Index {
        private readonly byName = new Map<string, number>();
        #tags?: Set<string>;
        #table() { return this.byName; }
        get {|handsOut:a|}() { return this.byName; }
        get {|handsOut:b|}() { const table = this.byName; return table; }
        get {|handsOut:c|}() { return this.#table(); }
        get {|handsOut:d|}(): Set<string> { return (this.#tags ??= new Set()); }
      }`,
    reports: [
      { quotes: ['a', 'Map', 'ReadonlyMap'], fix: [') { return', '): ReadonlyMap<string, number> { return'] },
      {},
      { fix: [') { return', '): ReadonlyMap<string, number> { return'] },
      { fix: ['Set', 'ReadonlySet'] },
    ],
  },
  {
    name: 'a copy or a view of a private map hands out nothing',
    code: `
      export class Index {
        #byName = new Map<string, number>();
        get copy(): Map<string, number> { return new Map(this.#byName); }
        get names() { return this.#byName.keys(); }
        get entries(): Iterable<[string, number]> { return this.#byName; }
        get view() { return this.#byName as ReadonlyMap<string, number>; }
        get size() { return this.#byName.size; }
        protected get own() { return this.#byName; }
      }`,
  },
  {
    name: 'a field stored under a readonly type is safe to hand out',
    code: `
      export class Roles {
        #granted: ReadonlySet<string> = new Set();
        get granted() { return this.#granted; }
      }`,
  },
  {
    name: 'fields that are not public, or only declared, are skipped',
    code: `
      export class Scene {
        protected layers: string[] = [];
        #lights: string[] = [];
        _queue: string[] = [];
        /** @internal */
        pool = new Set<object>();
        declare children: string[];
      }
      export declare class NativeScene { meshes: string[]; set cameras(next: string[]); }`,
  },
  {
    name: 'an override keeps the shape of its base',
    code: `
      class Command {
        {|replaceableField:aliases|}: string[] = [];
      }
      export class Build extends Command { override aliases = ['b']; }
      export class Test extends Command { aliases = ['t']; }`,
    reports: [{ fix: ['aliases', 'readonly aliases'] }],
  },
  {
    name: 'decorated classes and members are skipped',
    code: `
      declare function Entity(): (...args: any[]) => any;
      declare function Input(): (...args: any[]) => any;
      @Entity()
      export class Post { tags: string[] = []; }
      export class List {
        #rows: string[] = [];
        @Input() accessor columns: string[] = [];
        get rows(): string[] { return this.#rows; }
        @Input() set rows(next: string[]) { this.#rows = next; }
      }`,
  },
  {
    name: 'reactive state of MobX, Svelte and Lit is skipped',
    filename: 'case.js',
    code: `
      import { makeObservable, observable } from 'mobx';
      import { LitElement } from 'lit';
      export class Todos { items = []; constructor() { makeObservable(this, { items: observable }); } }
      export class Cart { lines = $state([]); }
      export class Tabs extends LitElement {
        static properties = { tabs: { type: Array } };
        static styles = [];
        static observedAttributes = ['tabs'];
        tabs = [];
        {|replaceableField:history|} = [];
      }`,
    reports: [{ fix: ['history', '/** @readonly */\n  history'] }],
  },
  {
    name: 'ignoreClasses skips matching classes',
    settings: { ignoreClasses: ['^Raw', 'Json$'] },
    code: `
      export class RawOrder { lines: string[] = []; }
      export class OrderJson { lines: string[] = []; }
      export class Order {
        {|replaceableField:lines|}: string[] = [];
      }`,
    reports: [{ fix: ['lines', 'readonly lines'] }],
  },
  {
    name: 'JSDoc types and tags count in JavaScript',
    filename: 'case.js',
    code: `
      class Inbox {
        /** @type {Map<string, number>} */
        {|replaceableField:counts|};
        {|replaceableField:drafts|} = [];
        /** @readonly */
        folders = [];
        /** @type {ReadonlyArray<string>} */
        labels = [];
        /** @private */
        trash = new Set();
      }
      new Inbox();`,
    reports: [{ fix: [' */\n  counts', ' @readonly */\n  counts'] }, { fix: ['drafts', '/** @readonly */\n  drafts'] }],
  },
  {
    name: 'a JavaScript class hands out and replaces what its constructor made',
    filename: 'case.js',
    code: `
      export class Bus {
        constructor() { this._topics = new Map(); this._queue = []; }
        get {|handsOut:topics|}() { return this._topics; }
        get queue() { return this._queue; }
        set {|replaceableSetter:queue|}(next) { this._queue = next; }
      }`,
  },
  {
    name: 'checkContents reports readonly fields of mutable types',
    options: { checkContents: true },
    code: `
      export class Schema {
        readonly {|mutableContents:columns|}: Map<string, number> = new Map();
        static readonly {|mutableContents:reserved|} = new Set(['id']);
        readonly keys: readonly string[] = [];
        private readonly drafts: string[] = [];
        constructor(
          readonly {|mutableContents:indexes|}: string[],
        ) {}
      }`,
    reports: [{ quotes: ['columns'], fix: ['Map', 'ReadonlyMap'] }, {}, { fix: ['string', 'readonly string'] }],
  },
  {
    name: 'checkContents fixes only contents that nothing changes',
    typed: true,
    options: { checkContents: true },
    code: `
      export class Schema {
        readonly {|mutableContents:names|}: Set<string> = new Set();
        readonly {|mutableContents:columns|}: string[] = [];
        readonly {|mutableContents:keys|}: string[] = [];
        constructor() { this.keys.push('id'); }
        add(name: string) { if (!this.names.has(name)) this.columns.push(name); }
      }`,
    reports: [{ fix: ['Set', 'ReadonlySet'] }],
  },
  {
    name: 'collectionTypes adds type names',
    options: { collectionTypes: ['Deque'] },
    code: `
      declare class Deque<T> { push(value: T): void; }
      declare class Heap<T> { push(value: T): void; }
      export class Scheduler {
        {|replaceableField:ready|} = new Deque<string>();
        {|replaceableField:waiting|}?: Deque<string>;
        readonly done = new Deque<string>();
        timers = new Heap<number>();
      }`,
    reports: [{ fix: ['ready', 'readonly ready'] }, { fix: ['waiting', 'readonly waiting'] }],
  },
  {
    name: 'changing the contents or assigning in the constructor allows the autofix',
    code: `
      class Board {
        {|replaceableField:cells|}: string[] = [];
        {|replaceableField:marks|}: Set<string>;
        constructor() { this.marks = new Set(); }
        clear() { this.cells.length = 0; this.cells[0] = ''; delete this.cells[1]; this.marks.clear(); }
      }
      new Board().clear();`,
    reports: [{ fix: ['cells', 'readonly cells'] }, { fix: ['marks', 'readonly marks'] }],
  },
  {
    name: 'replacing the collection in any form blocks the edit',
    code: `
      class Board {
        {|replaceableField:a|}?: string[];
        {|replaceableField:b|}: string[] = [];
        {|replaceableField:c|}: string[] = [];
        {|replaceableField:d|}?: string[];
        reset(from: string[]) { this.a ??= []; [, ...this.b] = from; delete this.d; }
      }
      new Board()['c'] = [];`,
    reports: [
      { restrictAccess: ['a', 'private a'] },
      { restrictAccess: ['b', 'private b'] },
      {},
      { restrictAccess: ['d', 'private d'] },
    ],
  },
  {
    name: 'a replacement in another file blocks the autofix',
    typed: true,
    code: `
      export class Board {
        {|replaceableField:cells|}: string[] = [];
        {|replaceableField:marks|} = new Set<string>();
        {|replaceableField:moves|}: string[] = [];
      }`,
    files: {
      'user.ts': `
        import { Board } from './case';
        export class Replay extends Board { constructor() { super(); this.moves = ['e4']; } }
        export function reset<T extends Board>(board: T) { board.cells.push(''); board.marks = new Set(); }`,
    },
    reports: [{ fix: ['cells', 'readonly cells'] }, {}, { restrictAccess: ['moves', 'protected moves'] }],
  },
  {
    name: 'a readonly map is applied only where users just read',
    typed: true,
    code: `
      export class Prices {
        #all = new Map<string, number>();
        get {|handsOut:a|}(): Map<string, number> { return this.#all; }
        get {|handsOut:b|}(): Map<string, number> { return this.#all; }
        get {|handsOut:c|}(): Map<string, number> { return this.#all; }
        get {|handsOut:d|}(): Map<string, number> { return this.#all; }
      }`,
    files: {
      'user.ts': `
        import { Prices } from './case';
        const prices = new Prices();
        for (const [name] of prices.a) console.log(prices.a.get(name), prices.a.size);
        prices.b.set('tea', 1);
        export const kept: Map<string, number> = prices.c;
        const { d: table } = prices; table.clear();`,
    },
    reports: [{ fix: ['Map', 'ReadonlyMap'] }],
  },
  {
    name: 'an owner passed as a mutable shape blocks a readonly set',
    typed: true,
    code: `
      export class User {
        #roles = new Set<string>();
        get {|handsOut:roles|}(): Set<string> { return this.#roles; }
      }`,
    files: {
      'user.ts': `
        import { User } from './case';
        export const holders: { roles: Set<string> }[] = [new User()];`,
    },
  },
  {
    name: 'a readonly map is applied without types',
    typed: false,
    code: `
      class Prices {
        #all = new Map<string, number>();
        get {|handsOut:all|}(): Map<string, number> | undefined { return this.#all; }
      }
      new Prices();`,
    reports: [{ fix: ['Map', 'ReadonlyMap'] }],
  },
  {
    name: 'unsafeFixes applies what the file alone supports',
    settings: { unsafeFixes: true },
    code: `
      export class Prices {
        #all = new Map<string, number>();
        {|replaceableField:tags|}: string[] = [];
        {|replaceableField:history|}: number[] = [];
        get {|handsOut:all|}(): Map<string, number> { return this.#all; }
        get {|handsOut:live|}(): Map<string, number> { return this.#all; }
        reset() { this.history = []; this.live.clear(); }
      }`,
    reports: [
      { fix: ['tags', 'readonly tags'] },
      { restrictAccess: ['history', 'private history'] },
      { fix: ['Map', 'ReadonlyMap'] },
    ],
  },
  {
    name: 'a program that emits declarations gets suggestions',
    files: { 'package.json': '{}' },
    typed: true,
    compilerOptions: { declaration: true },
    code: `
      export class Prices {
        #all = new Set<number>();
        {|replaceableField:tags|}: string[] = [];
        get {|handsOut:all|}(): Set<number> { return this.#all; }
      }`,
    reports: [{ addReadonly: ['tags', 'readonly tags'] }, { useReadonlyType: ['Set', 'ReadonlySet'] }],
  },
  {
    name: 'a file that does not parse is named in the suggestion',
    typed: false,
    files: { 'draft.ts': "import { Prices } from './case'; new Prices().tags.at(" },
    code: 'export class Prices { {|replaceableField:tags|}: string[] = []; }',
    reports: [{ addReadonlyUnchecked: ['tags', 'readonly tags'] }],
  },
  {
    name: 'types reveal collections behind imports',
    typed: true,
    code: `
      import { Bag, Map, loadIds, loadNames } from './kit';
      export class Session {
        {|replaceableField:ids|} = loadIds();
        {|replaceableField:bag|} = new Bag();
        names = loadNames();
        map = new Map();
      }`,
    files: {
      'kit.ts': `
        export class Bag extends Set<string> {}
        export class Map { zoom = 1; }
        export declare function loadIds(): number[];
        export declare function loadNames(): readonly string[];`,
    },
    reports: [{ fix: ['ids', 'readonly ids'] }, { fix: ['bag', 'readonly bag'] }],
  },
  {
    name: 'an abstract setter replaces too',
    code: `
      export abstract class Shelf { abstract set {|replaceableSetter:books|}(books: string[]); }`,
  },
  {
    name: 'a static that only an unseen base class uses is its configuration',
    filename: 'case.js',
    code: `
      import { Filter } from './filter.js';
      export class Noise extends Filter {
        static uniforms = ['seed'];
        static {|replaceableField:seen|} = new Set();
        apply() { Noise.seen.add(this); }
      }`,
    reports: [{ fix: ['static seen', '/** @readonly */\n  static seen'] }],
  },
  {
    name: 'ignoreRecords skips classes without behaviour, and those that are filled by key',
    options: { ignoreRecords: true },
    code: `
      export class Page { rows: string[] = []; }
      export class Post {
        #tags: string[] = [];
        links: string[] = [];
        constructor(data: object) { Object.assign(this, data); }
        set tags(value: string[]) { this.#tags = value; }
      }
      export class Team { {|replaceableField:members|}: string[] = []; reset() { this.members = []; } }`,
    reports: [{ restrictAccess: ['members', 'private members'] }],
  },
  {
    name: "an internal class, and Ember's query parameters",
    code: `
      import Controller from '@ember/controller';
      /** @internal */
      export class Pool { free: number[] = []; take() {} }
      export class Search extends Controller { queryParams = ['page']; }`,
  },
]);
