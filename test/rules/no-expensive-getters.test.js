import { testRule } from '../support/rule-tester.js';

testRule('no-expensive-getters', [
  {
    name: 'network calls are reported however they are reached',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      function request(path: string) { return fetch(\`/api/\${path}\`); }
      export class Repo {
        get issues() { return {|io:request('issues')|}; }
        private get stars() { return {|io:globalThis.fetch('/stars')|}; }
        static get status() { return {|io:window.fetch('/status')|}; }
        get reload() { return () => request('issues'); }
      }`,
    reports: [{ quotes: ['issues', 'fetch()', 'request()'] }, { quotes: ['stars', 'globalThis.fetch()'] }],
  },
  {
    name: 'a function or method that is only named fetch is not the network',
    code: `
      function fetch(key: string) { return key.length; }
      export class Row {
        #cells = { fetch: (key: string) => key };
        get size() { return fetch('size'); }
        get name() { return this.#cells.fetch('name'); }
      }`,
  },
  {
    name: 'file and process calls are seen through every kind of import',
    filename: 'case.js',
    code: `
      import * as fs from 'fs';
      import { readFile } from 'node:fs/promises';
      const { spawnSync } = require('node:child_process');
      export class Project {
        get size() { return {|io:fs.statSync(this.path)|}.size; }
        get readme() { return {|io:readFile('README.md')|}; }
        get branch() { return {|io:spawnSync('git', ['branch'])|}.stdout; }
        get mode() { return fs.constants.R_OK; }
      }`,
  },
  {
    name: 'a namesake from another module is no evidence',
    filename: 'case.js',
    code: `
      import { readFileSync } from './virtual-files.js';
      export class Template {
        get text() { return readFileSync(this.name); }
        get match() { return this.pattern.exec(this.name); }
      }`,
  },
  {
    name: 'a promise started on each read is reported',
    code: `
      async function load() { return 1; }
      export class Job {
        #parts: Promise<number>[] = [];
        get done() { return {|promise:new Promise<void>((resolve) => resolve())|}; }
        get all() { return {|promise:Promise.all(this.#parts)|}; }
        get value() { return {|promise:load()|}; }
        get later() { return {|promise:(async () => 1)()|}; }
      }`,
    reports: [{ quotes: ['done', 'new Promise()'] }],
  },
  {
    name: 'a stored promise and an uncalled async function cost nothing',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Job {
        readonly #done = new Promise<void>(() => {});
        constructor(private readonly result: Promise<number>) {}
        get done(): Promise<void> { return this.#done; }
        get value() { const { result } = this; return result; }
        get run() { return async () => { await fetch('/run'); }; }
      }`,
  },
  {
    name: 'chaining on a declared promise starts another',
    code: `
      export class Job {
        constructor(private readonly result: Promise<number>) {}
        get safe() { return {|promise:this.result.catch(() => 0)|}; }
        get text() { const result = this.result; return {|promise:result.then(String)|}; }
      }`,
  },
  {
    name: 'then and catch on an unknown value are no evidence',
    filename: 'case.js',
    code: `
      export class Rule {
        constructor(builder) { this.builder = builder; }
        get next() { return this.builder.then('next'); }
        get lenient() { return this.builder.catch(null); }
      }`,
  },
  {
    name: 'types reveal an imported promise',
    typed: true,
    code: `
      import type { Pending, Step } from './kit';
      export class Flow {
        constructor(private readonly pending: Pending, private readonly step: Step) {}
        get text() { return {|promise:this.pending.then(String)|}; }
        get lenient() { return this.step.catch(0); }
      }`,
    files: {
      'kit.ts': `
        export type Pending = Promise<number>;
        export interface Step { catch(fallback: number): Step }`,
    },
  },
  {
    name: 'deep clones are reported and shallow work is not',
    code: `
      const clone = <T>(value: T): T => JSON.parse(JSON.stringify(value));
      export class Store {
        #state = { user: { name: '' } }; #raw = '{}';
        get snapshot() { return {|clone:clone(this.#state)|}; }
        get name() { return this.snapshot.user.name; }
        get shallow() { return { ...this.#state }; }
        get text() { return JSON.stringify(this.#state); }
        get parsed() { return JSON.parse(this.#raw); }
      }`,
    reports: [{ quotes: ['snapshot', 'JSON.parse()', 'clone()'] }],
  },
  {
    name: 'cached work is paid for once',
    settings: { memoizeDecorators: ['keep'] },
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      declare function keep(...args: any[]): any;
      export class Account {
        #user?: Promise<Response>; #state = {}; #copy = {}; #dirty = true;
        #start() { this.#user = fetch('/user'); }
        get user() { if (!this.#user) this.#start(); return this.#user; }
        get copy() { if (this.#dirty) { this.#copy = structuredClone(this.#state); this.#dirty = false; } return this.#copy; }
        @keep get plan() { return fetch('/plan'); }
      }`,
  },
  {
    name: 'a guard that stores nothing is no cache',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Account {
        #user?: Promise<Response>;
        get user() { return this.#user ?? {|io:fetch('/user')|}; }
        get fresh() { return (this.#user = {|io:fetch('/user')|}); }
      }`,
  },
  {
    name: 'object literals and descriptors are judged',
    filename: 'case.js',
    code: `
      export const api = { get me() { return {|io:fetch('/me')|}; } };
      Object.defineProperties(api, {
        copy: { get() { return {|clone:structuredClone(this.state)|}; } },
        load: { value() { return fetch('/all'); } },
      });`,
    reports: [{}, { quotes: ['copy', 'structuredClone()'] }],
  },
  {
    name: 'checkLoops reports sorting and nested iteration',
    options: { checkLoops: true },
    code: `
      export class Scores {
        #rows: number[][] = []; #all: number[] = [];
        #sum(row: number[]) { let n = 0; for (const x of row) n += x; return n; }
        get lowest() { return {|sort:[...this.#all].sort((a, b) => a - b)|}[0]; }
        get median() { return {|sort:this.#all.toSorted()|}[this.#all.length >> 1]; }
        get hasZero() { return this.#rows.some((row) => {|nestedLoop:row.some((n) => n === 0)|}); }
        get total() { let n = 0; for (const row of this.#rows) n += {|nestedLoop:this.#sum(row)|}; return n; }
      }`,
    reports: [{ quotes: ['lowest'] }, {}, { quotes: ['hasZero'] }, { quotes: ['total', '#sum()'] }],
  },
  {
    name: 'checkLoops allows passes in sequence and cached work',
    options: { checkLoops: true },
    code: `
      export class Scores {
        #all: number[] = []; #lowest?: number;
        get total() { return this.#all.filter((n) => n > 0).map((n) => n * 2).reduce((a, b) => a + b, 0); }
        get spread() { let n = 0; for (const x of this.#all) n += x; for (const x of this.#all) n -= x / 2; return n; }
        get positive() { let n = 0; for (const x of this.#all.filter((y) => y > 0)) n += x; return n; }
        get lowest() { return (this.#lowest ??= this.#all.toSorted()[0]); }
      }`,
  },
  {
    name: 'sorting is allowed by default',
    code: `
      export class Scores {
        #all: number[] = [];
        get lowest() { return this.#all.toSorted((a, b) => a - b)[0]; }
      }`,
  },
  {
    name: 'a flag in an options object rules a branch out',
    filename: 'case.js',
    options: { checkLoops: true },
    code: `
      function total(list, options) {
        const sorted = options.sorted !== undefined ? options.sorted : false;
        return (sorted ? [...list].sort() : list).length;
      }
      export class Sheet {
        get plain() { return total(this.rows, { sorted: false }); }
        get ordered() { return {|sort:total(this.rows, { sorted: true })|}; }
      }`,
  },

  {
    name: 'tables and data classes of an I/O module do no I/O, and lodash has many spellings',
    filename: 'case.js',
    code: `
      import fs from 'node:fs';
      import cloneDeep from 'lodash-es/cloneDeep.js';
      import copyOf from 'lodash.clonedeep';
      export class Disk {
        get mode() { return fs.promises.constants.O_RDONLY.toString(8); }
        get blank() { return new fs.Stats(); }
        get stream() { return {|io:new fs.ReadStream(this.path)|}; }
        get a() { return {|clone:cloneDeep(this.tree)|}; }
        get b() { return {|clone:copyOf(this.tree)|}; }
      }`,
  },
  {
    name: 'MobX caches the getters that it is told of',
    filename: 'case.js',
    code: `
      import { computed, makeAutoObservable as observe, makeObservable, observable } from 'mobx';
      export class Auto {
        constructor() { observe(this, { plain: false }); }
        get copy() { return structuredClone(this.tree); }
        get plain() { return {|clone:structuredClone(this.tree)|}; }
        static get shared() { return {|clone:structuredClone(this.tree)|}; }
      }
      export class Listed {
        constructor() { makeObservable(this, { copy: computed.struct }); }
        get copy() { return structuredClone(this.tree); }
        get other() { return {|clone:structuredClone(this.tree)|}; }
      }
      export const store = observable({ get copy() { return structuredClone(this.tree); } });`,
  },
  {
    name: "Vue's class components cache their getters, and Angular's do not",
    typed: false,
    code: `
      import * as ng from '@angular/core';
      import { Component, mixins, Vue } from 'vue-facing-decorator';
      export class A extends Vue { get copy() { return structuredClone(this.tree); } }
      @Component export class B extends mixins(A) { get again() { return structuredClone(this.tree); } }
      @ng.Component({}) export class C { get copy() { return {|clone:structuredClone(this.tree)|}; } }`,
  },
  {
    name: 'work that only builds an error',
    filename: 'case.js',
    options: { checkLoops: true },
    code: `
      export class Box {
        get size() { if (!this.x) throw new Error(Object.keys(this).sort().join()); return this.x; }
      }`,
  },
]);
