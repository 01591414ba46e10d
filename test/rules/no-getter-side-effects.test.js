import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applyEdit } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

testRule('no-getter-side-effects', [
  {
    name: 'a write counts in any assignment form',
    code: `
      export class Cursor {
        #flags = 0; #row = 0; #rest: number[] = []; #key = '';
        #cells = { a: 1, b: 2 };
        get flipped() { return ({|writes:this.#flags ^= 1|}); }
        get moved() { ({|writes:{ row: this.#row = 0 } = { row: this.#row + 1 }|}); return this.#row; }
        get tail() { {|writes:[, ...this.#rest] = this.#rest|}; return this.#rest.length; }
        get lastKey() { for ({|writes:this.#key|} in this.#cells); return this.#key; }
      }`,
    reports: [{ quotes: ['flipped', 'this.#flags'] }],
  },
  {
    name: 'type-only syntax does not hide a write',
    code: `
      export class Meter {
        private reads?: number = 0;
        private samples?: number[] = [];
        get first() { return {|writes:this.reads!++|}; }
        get second() { {|writes:(this as any).touched = true|}; return 1; }
        get third() { return {|writes:(<number[]>this.samples).pop()|}; }
        get fourth() { return {|writes:(this.samples! satisfies number[]).shift()|}; }
      }`,
  },
  {
    name: 'brackets, optional chains and length do not hide a write',
    code: `
      export class History {
        private entries: string[] = [];
        private undone?: string[];
        get previous() { return {|writes:this['entries']['pop']()|}; }
        get redone() { return {|writes:this.undone?.pop()|}; }
        get flushed() { const n = this.entries.length; {|writes:this.entries.length = 0|}; return n; }
        get newest() { return this.entries.at(-1); }
      }`,
  },
  {
    name: 'a getter of any visibility is judged',
    code: `
      export class Sequence {
        #n = 0;
        private get a() { return {|writes:this.#n++|}; }
        protected get b() { return {|writes:this.#n++|}; }
        get #c() { return {|writes:this.#n++|}; }
        /** @internal */
        get _d() { return {|writes:this.#n++|}; }
      }`,
  },
  {
    name: 'overrides, decorators and ignoreClasses excuse no side effect',
    settings: { ignoreClasses: ['Dto$'] },
    code: `
      declare function traced(...args: any[]): any;
      class Row { get id() { return 0; } }
      export class RowDto extends Row {
        #n = 0;
        override get id() { return {|writes:this.#n++|}; }
        @traced get serial() { return {|writes:this.#n++|}; }
      }`,
  },
  {
    name: 'static state is state',
    code: `
      export class Ticket {
        static #last = 0;
        static readonly issued: number[] = [];
        static #take() { return ++this.#last; }
        static get next() { return {|writes:this.#take()|}; }
        static get last() { return this.#last; }
        get number() { return {|writes:Ticket.#take()|}; }
        get position() { return {|writes:Ticket.issued.push(1)|}; }
      }`,
    reports: [{ quotes: ['next', 'this.#last', '#take()'] }],
  },
  {
    name: 'a static and an instance helper of one name do not mix',
    code: `
      export class Pool {
        static created = 0;
        private size = 0;
        static measure() { return ++Pool.created; }
        measure() { return this.size; }
        get used() { return this.measure(); }
        static get total() { return {|writes:this.measure()|}; }
      }`,
  },
  {
    name: "a local that shadows an outer variable is the getter's own",
    code: `
      let total = 0;
      const seen: number[] = [];
      export class Basket {
        #prices = [1, 2];
        get sum() { let total = 0; for (const p of this.#prices) total += p; return total; }
        get count() { const seen: number[] = []; seen.push(...this.#prices); return seen.length; }
        get running() { for (const p of this.#prices) {|writes:total += p|}; return total; }
        get logged() { {|writes:seen.push(1)|}; return true; }
      }`,
  },
  {
    name: 'a variable of an enclosing factory outlives the read',
    filename: 'case.js',
    code: `
      export function createIds() {
        let last = 0;
        return {
          get next() { return {|writes:++last|}; },
          get last() { return last; },
        };
      }`,
  },
  {
    name: 'state is reached through self, destructuring and a chain of aliases',
    code: `
      export class Mailbox {
        private state = { reads: 0, queue: ['a'] };
        get a() { const self = this; return {|writes:self.state.reads++|}; }
        get b() { const { state } = this; return {|writes:state.reads++|}; }
        get c() { const { queue: pending } = this.state; return {|writes:pending.shift()|}; }
        get d() { const state = this.state; const queue = state.queue; return {|writes:queue.pop()|}; }
      }`,
  },
  {
    name: 'reassigning a local that was read from a field changes nothing',
    code: `
      interface Link { parent?: Link }
      export class Leaf {
        constructor(private parent: Link | undefined, private box: { width: number }) {}
        get depth() { let n = 0; for (let at = this.parent; at; at = at.parent) n++; return n; }
        get outerWidth() { let { width } = this.box; width += 2; return width; }
      }`,
  },
  {
    name: 'an alias that may be the stored array is the stored array',
    code: `
      export class Ranking {
        #scores: number[] = [];
        #override?: number[];
        #onlyPositive = false;
        get low() { const list = this.#onlyPositive ? this.#scores.filter((n) => n > 0) : this.#scores; return {|reorders:list.sort()|}[0]; }
        get high() { const list = this.#override ?? []; return {|reorders:list.reverse()|}[0]; }
      }`,
    reports: [{ quotes: ['low', 'this.#scores'], useCopy: ['list', '[...list]'] }, { useCopy: ['list', '[...list]'] }],
  },
  {
    name: 'a local replaced by a copy before the change is a copy',
    code: `
      export class Ranking {
        #scores: number[] = [];
        get lowest() {
          let scores = this.#scores;
          scores = scores.slice();
          scores.sort((a, b) => a - b);
          return scores[0];
        }
      }`,
  },
  {
    name: 'the elements of a stored array are state, also through a copy',
    code: `
      export class Feed {
        #posts = [{ seen: false }];
        get a() { for (const post of this.#posts) {|writes:post.seen = true|}; return 1; }
        get b() { this.#posts.forEach((post) => { {|writes:post.seen = true|}; }); return 1; }
        get c() { const post = this.#posts.find((p) => !p.seen); if (post) {|writes:post.seen = true|}; return post; }
        get d() { const copy = [...this.#posts]; {|writes:copy[0].seen = true|}; return 1; }
      }`,
  },
  {
    name: 'a shallow copy owns its top level only',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Theme {
        #base = { name: 'light', font: { size: 12 } };
        get dark() { const theme = { ...this.#base }; theme.name = 'dark'; return theme; }
        get large() { const theme = { ...this.#base }; {|writes:theme.font.size *= 2|}; return theme; }
        get small() { const theme = structuredClone(this.#base); theme.font.size /= 2; return theme; }
      }`,
  },
  {
    name: 'nested values built during the read may be changed',
    code: `
      export class Report {
        #rows = [{ kind: 'a', n: 1 }];
        get summary() { const out = { kinds: [] as string[], totals: { n: 0 } }; out.kinds.push('a'); out.totals.n++; return out; }
        get byKind() {
          const groups: Record<string, number[]> = {};
          for (const row of this.#rows) (groups[row.kind] ??= []).push(row.n);
          return groups;
        }
      }`,
  },
  {
    name: 'grouping into a fresh map changes nothing stored',
    code: `
      export class Staff {
        #people = [{ team: 'a', name: 'Ann' }];
        get byTeam() {
          const teams = new Map<string, string[]>();
          for (const { team, name } of this.#people) {
            if (!teams.has(team)) teams.set(team, []);
            teams.get(team)!.push(name);
          }
          return teams;
        }
      }`,
  },
  {
    name: 'the accumulator of reduce is whatever was passed in',
    code: `
      export class Words {
        #words = ['a'];
        #counts: Record<string, number> = {};
        get counts() { return this.#words.reduce<Record<string, number>>((all, w) => { all[w] = (all[w] ?? 0) + 1; return all; }, {}); }
        get running() { return this.#words.reduce((all, w) => { {|writes:all[w] = (all[w] ?? 0) + 1|}; return all; }, this.#counts); }
      }`,
  },
  {
    name: 'the results of copying built-ins may be sorted and drained',
    code: `
      export class Catalog {
        #names = ['b', 'a'];
        #prices = { a: 1 };
        #tags = new Set<string>();
        get a() { return this.#names.filter(Boolean).sort().reverse().pop(); }
        get b() { return Object.keys(this.#prices).sort().shift(); }
        get c() { return Array.from(this.#tags).sort()[0]; }
        get d() { return this.#names.concat('z').splice(1, 1)[0]; }
        get e() { return this.#names.toSorted()[0] + this.#names.toReversed()[0]; }
        get f() { return new Set(this.#tags).add('all').size; }
      }`,
  },
  {
    name: 'sorting in place suggests sorting a copy',
    code: `
      export class Race {
        private times: number[] = [];
        get best() { return {|reorders:this.times.sort((a, b) => a - b)|}[0]; }
      }`,
    reports: [{ useCopy: ['this.times', '[...this.times]'] }],
  },
  {
    name: 'a copy is not suggested where the sorted result is thrown away',
    code: `
      export class Race {
        private times: number[] = [];
        get best() {
          {|reorders:this.times.sort((a, b) => a - b)|};
          return this.times[0];
        }
      }`,
  },
  {
    name: 'in-place methods of maps, sets and dates are changes',
    code: `
      export class Booking {
        #start = new Date(0);
        #holds = new Map<string, number>();
        #guests = new Set<string>();
        get midnight() { return {|writes:this.#start.setHours(0, 0, 0, 0)|}; }
        get released() { return {|writes:this.#holds.delete('room')|}; }
        get withHost() { return {|writes:this.#guests.add('host')|}.size; }
        get noon() { const day = new Date(this.#start); day.setHours(12); return day; }
      }`,
  },
  {
    name: 'the kin of Object.assign change their first argument',
    code: `
      export class Options {
        #values: Record<string, unknown> = {};
        get a() { return {|writes:Reflect.set(this.#values, 'read', true)|}; }
        get b() { return {|writes:Reflect.deleteProperty(this.#values, 'temp')|}; }
        get c() { return {|writes:Object.defineProperty(this.#values, 'at', { value: 1 })|}; }
        get d() { return {|writes:Object.setPrototypeOf(this.#values, null)|}; }
        get e() { return Object.assign(Object.create(null), this.#values); }
        get f() { return Object.defineProperty({ ...this.#values }, 'at', { value: 1 }); }
      }`,
  },
  {
    name: "a mutator's name on an unknown receiver counts only if the result is thrown away",
    filename: 'case.js',
    code: `
      export class Invoice {
        constructor(net, lines) { this.net = net; this.lines = lines; }
        get gross() { return this.net.add(20); }
        get sorted() { const sorted = this.lines.sort('price'); return sorted.first(); }
        get count() { {|writes:this.lines.push('total')|}; return this.lines.length; }
      }`,
  },
  {
    name: 'a pure method of the same file is not judged by its name',
    code: `
      class Vec {
        constructor(readonly x: number) {}
        add(other: Vec) { return new Vec(this.x + other.x); }
        reverse() { return new Vec(-this.x); }
      }
      export class Ray {
        #from = new Vec(0);
        #step = new Vec(1);
        get end() { return this.#from.add(this.#step).reverse(); }
      }`,
  },
  {
    name: 'a local class named Set is not the built-in',
    code: `
      class Set { add(games: number) { return games + 1; } }
      export class Match {
        #current = new Set();
        get nextGame() { return this.#current.add(1); }
      }`,
  },
  {
    name: 'JSDoc shows that a receiver is an array',
    filename: 'case.js',
    code: `
      export class Podium {
        /** @type {number[]} */
        #times;
        constructor(times) { this.#times = times; }
        get best() { return {|reorders:this.#times.sort()|}[0]; }
      }`,
    reports: [{ useCopy: ['this.#times', '[...this.#times]'] }],
  },
  {
    name: 'an imported type shows that a receiver is a map',
    typed: true,
    code: `
      import type { Ledger, Seats } from './types';
      export class Hall {
        constructor(private readonly seats: Seats, private readonly ledger: Ledger) {}
        get freed() { return {|writes:this.seats.delete('A1')|}; }
        get without() { return this.ledger.delete('A1'); }
      }`,
    files: {
      'types.ts': `
        export type Seats = Map<string, number>;
        export interface Ledger { delete(key: string): Ledger }`,
    },
  },
  {
    name: 'an inherited array is known with types',
    typed: true,
    code: `
      import { List } from './list';
      export class Stack extends List {
        get top() { return {|writes:this.items.pop()|}; }
      }`,
    files: {
      'list.ts': 'export class List { protected items: string[] = []; }',
    },
  },
  {
    name: 'events and notifications are effects',
    filename: 'case.js',
    code: `
      import { Model, Observable } from 'some-framework';
      export class Player extends Model {
        get volume() { {|calls:this.emit('read', 'volume')|}; return this._volume; }
        get rate() { {|calls:this.notifyPropertyChanged('rate')|}; return this._rate; }
        get title() { {|calls:this.requestUpdate()|}; return this._title; }
        get muted() { {|calls:Observable.notify(this, 'muted')|}; return this._muted; }
        get paused() { Observable.track(this, 'paused'); return this._paused; }
      }`,
    reports: [{ quotes: ['volume', 'this.emit()'] }],
  },
  {
    name: 'a configured notifier is an effect',
    filename: 'case.js',
    settings: { notifiers: ['touch'] },
    code: `
      import { Model } from 'some-framework';
      export class Note extends Model {
        get text() { {|calls:this.touch('text')|}; return this._text; }
      }`,
  },
  {
    name: 'timers are effects',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Toast {
        #hide() {}
        get shown() { {|calls:setTimeout(() => this.#hide(), 3000)|}; return true; }
        get poll() { return {|calls:window.setInterval(() => {}, 1000)|}; }
        get frame() { return {|calls:requestAnimationFrame(() => {})|}; }
      }`,
  },
  {
    name: 'writing to storage is an effect and reading is not',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Prefs {
        get theme() { return localStorage.getItem('theme'); }
        get flash() { const text = sessionStorage.getItem('flash'); {|calls:sessionStorage.removeItem('flash')|}; return text; }
        get visited() { {|calls:window.localStorage.setItem('visited', '1')|}; return true; }
        get consent() { {|writes:document.cookie = 'asked=1'|}; return true; }
      }`,
  },
  {
    name: 'DOM writes are effects unless the element is new',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Panel extends HTMLElement {
        get open() { {|calls:this.setAttribute('aria-expanded', 'true')|}; return true; }
        get active() { {|writes:this.classList.add('active')|}; return true; }
        get probe() { const el = document.createElement('p'); {|calls:document.body.appendChild(el)|}; return el.offsetWidth; }
        get badge() { const el = document.createElement('b'); el.classList.add('badge'); el.style.color = 'red'; return el; }
        get closed() { return this.hasAttribute('closed') || this.classList.contains('closed'); }
      }`,
  },
  {
    name: 'console is never an effect',
    code: `
      export class Legacy {
        #size = 0;
        #warn(name: string) { console.warn(\`\${name} is deprecated\`); }
        get size() { this.#warn('size'); console.count('size'); console.clear(); return this.#size; }
      }`,
  },
  {
    name: "a fault several helpers deep is reported on the getter's call",
    code: `
      const bump = (stats: { reads: number }) => { stats.reads++; };
      export class Store {
        #stats = { reads: 0 };
        #count = () => { bump(this.#stats); };
        private track() { this.#count(); }
        get value() {
          {|writes:this.track()|};
          return 1;
        }
      }`,
  },
  {
    name: 'a helper that changes its parameter is judged by each argument',
    code: `
      function copyInto(target: number[], source: number[]) { target.push(...source); return target.length; }
      function fill(source: number[], out: number[] = []) { return copyInto(out, source); }
      export class Buffer {
        #data = [1];
        get a() { return copyInto([], this.#data); }
        get b() { return {|writes:copyInto(this.#data, [0])|}; }
        get c() { return fill(this.#data); }
        get d() { return {|writes:fill([0], this.#data)|}; }
      }`,
  },
  {
    name: "a helper's result is stored or fresh according to what it returns",
    code: `
      export class Deck {
        #cards = ['a'];
        #all() { return this.#cards; }
        #copy() { return [...this.#cards]; }
        get cards() { return this.#cards; }
        get a() { return {|reorders:this.#all().reverse()|}[0]; }
        get b() { return this.#copy().reverse()[0]; }
        get c() { return {|reorders:this.cards.sort()|}[0]; }
      }`,
    reports: [{ useCopy: ['this.#all()', '[...this.#all()]'] }, { useCopy: ['this.cards', '[...this.cards]'] }],
  },
  {
    name: 'recursion that fills a fresh list is harmless',
    code: `
      export class Folder {
        #children: Folder[] = [];
        #collect(out: Folder[]) { out.push(this); for (const child of this.#children) child.#collect(out); return out; }
        get size() { return this.#collect([]).length; }
        get depth() { let max = 0; const walk = (f: Folder, d: number) => { max = Math.max(max, d); f.#children.forEach((c) => walk(c, d + 1)); }; walk(this, 0); return max; }
      }`,
  },
  {
    name: 'a method that changes a new instance leaves this one alone',
    code: `
      export class Span {
        constructor(private end: number) {}
        grow() { this.end++; return this; }
        get longer() { return new Span(this.end).grow(); }
        get longest() { const span = new Span(this.end); span.end = Infinity; return span; }
        get grown() { return {|writes:this.grow()|}; }
      }`,
  },
  {
    name: 'a fault is reported in its own getter, not in those that read it',
    code: `
      export class Tokens {
        #at = 0;
        get next() { return {|writes:this.#at++|}; }
        #describe() { return \`token \${this.next}\`; }
        get label() { return this.#describe(); }
        get pair() { return this.next + this.next; }
      }`,
  },
  {
    name: 'assigning through an own setter is a write',
    code: `
      export class Slider {
        #value = 0;
        get value() { return this.#value; }
        set value(next: number) { this.#value = next; }
        get stepped() { {|writes:this.value += 1|}; return this.value; }
      }`,
  },
  {
    name: 'closures, generators and classes that are only returned do not run',
    code: `
      export class Counter {
        #n = 0;
        #bump() { this.#n++; }
        get increment() { const run = () => this.#bump(); return run; }
        get bound() { return this.#bump.bind(this); }
        get stream() { const self = this; return function* () { yield self.#n++; }; }
        get Child() { const self = this; return class { id = self.#n++; }; }
      }`,
  },
  {
    name: 'a local function or a named callback that is called does run',
    code: `
      export class Counter {
        #n = 0;
        #steps = [1, 2];
        get a() { const bump = () => {|writes:this.#n++|}; return bump(); }
        get b() { const add = (step: number) => ({|writes:this.#n += step|}); return this.#steps.map(add).length; }
        get c() { return this.#steps.some((step) => ({|writes:this.#n += step|}) > 9); }
      }`,
  },
  {
    name: 'a getter nested in a getter answers for itself',
    filename: 'case.js',
    code: `
      export class Source {
        get reader() {
          return {
            at: 0,
            get next() { return {|writes:this.at++|}; },
          };
        }
      }`,
  },
  {
    name: 'descriptors are judged in every spelling',
    filename: 'case.js',
    code: `
      export const api = { calls: 0 };
      let reads = 0;
      Object.defineProperties(api, {
        a: { get() { return {|writes:this.calls++|}; } },
        b: { get: () => {|writes:reads++|} },
        c: { get() { return this._c ??= {}; }, set(value) { this._c = value; } },
        d: { value() { return this.calls++; } },
      });`,
  },
  {
    name: 'a method named get outside a descriptor is no getter',
    filename: 'case.js',
    code: `
      let hits = 0;
      export const cache = { get(key) { hits++; return key; } };
      export const spy = new Proxy({}, { get(target, key) { hits++; return target[key]; } });`,
  },
  {
    name: 'lazy initialisation is a cache in each short form',
    code: `
      export class Page {
        private a?: object; private b?: object; private c?: object; private d: object | null = null;
        get head() { return (this.a ||= {}); }
        get body() { return this.b || (this.b = {}); }
        get foot() { return (this.c = this.c ?? {}); }
        get side() { return this.d !== null ? this.d : (this.d = {}); }
      }`,
  },
  {
    name: 'any sentinel that the guarded code replaces is a cache',
    code: `
      const UNSET = Symbol('unset');
      export class Text {
        #text = ''; #length = -1; #width = NaN; #words?: number;
        #parsed: unknown = UNSET;
        get length() { if (this.#length < 0) this.#length = this.#text.length; return this.#length; }
        get width() { if (Number.isNaN(this.#width)) this.#width = this.#text.length * 8; return this.#width; }
        get words() { if (typeof this.#words === 'undefined') this.#words = this.#text.split(' ').length; return this.#words; }
        get parsed() { if (this.#parsed === UNSET) this.#parsed = JSON.parse(this.#text); return this.#parsed; }
      }`,
  },
  {
    name: 'a dirty flag cleared in a helper is a cache',
    code: `
      export class Layout {
        #stale = true;
        #rows: number[] = [];
        #rebuild() { this.#rows.length = 0; this.#rows.push(1, 2); this.#rows.sort(); this.#stale = false; }
        get height() { if (this.#stale) this.#rebuild(); return this.#rows.length; }
      }`,
  },
  {
    name: 'a dirty bit and a ready flag are caches',
    code: `
      const BOUNDS = 2;
      export class Mesh {
        #dirty = BOUNDS; #radius = 0; #ready = false; #volume = 0;
        get radius() { if (this.#dirty & BOUNDS) { this.#radius = 5; this.#dirty &= ~BOUNDS; } return this.#radius; }
        get volume() { if (this.#ready) return this.#volume; this.#ready = true; this.#volume = 9; return this.#volume; }
      }`,
  },
  {
    name: 'a compared version or key is a cache',
    code: `
      export class Doc {
        #text = ''; #version = 0; #countedAt = -1; #lines = 0;
        #memo?: { text: string; upper: string };
        get lines() {
          if (this.#countedAt === this.#version) return this.#lines;
          this.#countedAt = this.#version;
          return (this.#lines = this.#text.split('\\n').length);
        }
        get upper() { if (this.#memo?.text !== this.#text) this.#memo = { text: this.#text, upper: this.#text.toUpperCase() }; return this.#memo.upper; }
      }`,
  },
  {
    name: 'a lookup table outside the object is a cache',
    code: `
      const styles = new WeakMap<object, { color: string }>();
      const formats: Record<string, Intl.NumberFormat> = {};
      export class Cell {
        #locale = 'en';
        get style() { let style = styles.get(this); if (!style) { style = { color: 'red' }; styles.set(this, style); } return style; }
        get format() { if (!(this.#locale in formats)) formats[this.#locale] = new Intl.NumberFormat(this.#locale); return formats[this.#locale]; }
      }`,
  },
  {
    name: 'a general memoising helper is a cache',
    code: `
      export class Stats {
        #memo = new Map<string, number>();
        #values = [1, 2];
        #cached(key: string, compute: () => number) {
          if (!this.#memo.has(key)) this.#memo.set(key, compute());
          return this.#memo.get(key)!;
        }
        get max() { return this.#cached('max', () => Math.max(...this.#values)); }
      }`,
  },
  {
    name: 'a getter that replaces itself is a cache',
    filename: 'case.js',
    code: `
      export const tools = {
        get parser() { delete this.parser; return (this.parser = new DOMParser()); },
        get encoder() { return Object.defineProperty(this, 'encoder', { value: new TextEncoder() }).encoder; },
      };`,
  },
  {
    name: 'one-time set-up inside the guard is part of the cache',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Overlay {
        #root?: HTMLElement;
        static #mounted = 0;
        get root() {
          if (!this.#root) {
            this.#root = document.createElement('div');
            document.body.appendChild(this.#root);
            Overlay.#mounted++;
            setTimeout(() => this.#root?.focus());
          }
          return this.#root;
        }
      }`,
  },
  {
    name: 'an effect beside a cache is still an effect',
    code: `
      export class Lookup {
        #table?: object; #hits = 0; #reads = 0;
        get table() {
          if (this.#table) {
            {|writes:this.#hits++|};
            return this.#table;
          }
          return (this.#table = {});
        }
        get index() {
          this.#table ??= {};
          return {|writes:this.#reads++|};
        }
      }`,
  },
  {
    name: 'a guard that the write does not settle is no cache',
    code: `
      export class Chart {
        #dirty = true; #draws = 0; #size?: number; #queue: string[] = [];
        get draws() { if (this.#dirty) {|writes:this.#draws++|}; return this.#draws; }
        get size() { if (this.#size !== undefined) {|writes:this.#size = this.#size * 2|}; return this.#size; }
        get job() { if (this.#queue.length > 0) return {|writes:this.#queue.shift()|}; return undefined; }
      }`,
  },
  {
    name: 'a read that consumes a value is no cache',
    code: `
      export class Flash {
        #message?: string; #first = true; #on = false;
        get message() { const text = this.#message; if (text !== undefined) {|writes:this.#message = undefined|}; return text; }
        get isFirst() { if (!this.#first) return false; {|writes:this.#first = false|}; return true; }
        get blink() { if (this.#on) {|writes:this.#on = false|}; else this.#on = true; return this.#on; }
      }`,
  },
  {
    name: 'a memoising decorator makes the body one-time set-up',
    settings: { memoizeDecorators: ['keep'] },
    code: `
      declare function memoize(...args: any[]): any;
      declare function keep(): (...args: any[]) => any;
      let lastId = 0;
      export class Widget {
        @memoize get id() { return ++lastId; }
        @keep() get labelId() { return ++lastId; }
      }`,
  },
  {
    name: 'allowCaches off reports every cache but no local work',
    options: { allowCaches: false },
    code: `
      export class Plot {
        #dirty = true; #area = 0;
        #memo = new Map<string, number>();
        #refresh() { if (this.#dirty) { this.#area = 4; this.#dirty = false; } }
        get area() { {|caches:this.#refresh()|}; return this.#area; }
        get edge() { if (!this.#memo.has('edge')) {|caches:this.#memo.set('edge', 8)|}; return this.#memo.get('edge'); }
        get local() { let n: number | undefined; n ??= this.#area; return n; }
      }`,
    reports: [{ quotes: ['area', '#refresh()'] }, { quotes: ['edge'] }],
  },
  {
    name: 'effectfulCalls names functions and methods, also behind a helper',
    filename: 'case.js',
    options: { effectfulCalls: ['track', 'save'] },
    code: `
      import { track, format } from 'analytics';
      export class Offer {
        #persist() { return this.store.save(this); }
        get price() { {|calls:track('price')|}; return 1; }
        get saved() { return {|calls:this.#persist()|}; }
        get label() { return format(this.store.saveCount); }
        get saver() { return () => this.store.save(this); }
      }`,
    reports: [{}, { quotes: ['saved', 'this.store.save()', '#persist()'] }],
  },
  {
    name: 'a store that is given the tested key settles the guard',
    filename: 'case.js',
    code: `
      import { Base } from './base.js';
      export class Form extends Base {
        get errors() {
          let list = this.getPropertyValue('errors');
          if (!Array.isArray(list)) { this.made = true; list = []; this.setDirectly('errors', list); }
          return list;
        }
      }`,
  },
  {
    name: 'another getter that fills the tested field settles the guard',
    code: `
      export class Theme {
        #classes?: string; #root = '';
        get classes() { return (this.#classes ??= 'a b'); }
        get root() { if (!this.#classes) this.#root = this.classes.trim(); return this.#root; }
      }`,
  },
  {
    name: 'emptying a cache on a condition is part of it, and on every read is not',
    code: `
      export class Table {
        #total: object | null = null; #row: object | null = null; #hasTotal = false;
        get total() { if (this.#hasTotal) this.#total ??= {}; else this.#total = null; return this.#total; }
        get row() { {|writes:this.#row = null|}; return (this.#row ??= {}); }
      }`,
  },
  {
    name: 'a scratch array is no state, unless other code uses it',
    code: `
      declare function hash(parts: number[]): number;
      const scratch = [0, 0];
      export const latest = [0, 0];
      export class Key {
        get own() { scratch[0] = 1; return hash(scratch); }
        get shared() { {|writes:latest[0] = 1|}; return hash(latest); }
      }`,
  },
  {
    name: 'an event whose payload is read back asks for a value',
    filename: 'case.js',
    code: `
      export class Page {
        get html() { const request = { html: '' }; this.onHtml.fire(request); return request.html; }
        get text() { const detail = { text: '' }; {|calls:this.onText.fire(detail)|}; return ''; }
      }`,
  },
  {
    name: 'a feature test notes that it was read',
    filename: 'case.js',
    code: `
      export let supported = false;
      addEventListener('test', null, { get passive() { supported = true; return false; } });`,
  },
  {
    name: 'a write that the read takes back is temporary',
    filename: 'case.js',
    code: `
      export class Clock {
        get ticks() { const mark = {}; this.marks.add(mark); const n = this.count(); this.marks.remove(mark); return n; }
        get text() { this.busy = true; try { return this.render(); } finally { this.busy = false; } }
      }`,
  },
  {
    name: 'several writes to one object are one cause',
    code: `
      export class Target {
        #size = { width: 0, height: 0 };
        get size() { {|writes:this.#size.width = 1|}; this.#size.height = 2; return this.#size; }
      }`,
  },
  {
    name: 'a borrowed array method changes its receiver',
    filename: 'case.js',
    code: `
      export class Log {
        get size() { return {|writes:Array.prototype.push.call(this.lines, 'read')|}; }
      }`,
  },
  {
    name: 'bit flags, expiry times and dependency lists guard caches',
    code: `
      declare function compute(): number;
      export class Node {
        #flags = 1; #value = 0; #expires = 0; #inputs: unknown[] = [];
        get flagged() { if (this.#flags & 1) { this.#value = compute(); this.#flags &= ~1; } return this.#value; }
        get timed() { const now = Date.now(); if (now > this.#expires) { this.#value = compute(); this.#expires = now + 9; } return this.#value; }
        get derived() {
          const inputs = [this.#flags];
          if (inputs.some((input, index) => input !== this.#inputs[index])) { this.#inputs = inputs; this.#value = compute(); }
          return this.#value;
        }
      }`,
  },
  {
    name: 'a descriptor may redefine itself under a computed key',
    filename: 'case.js',
    code: `
      export function lazy(name, load) {
        Object.defineProperty(globalThis, name, {
          get() { const value = load(); Object.defineProperty(globalThis, name, { value }); return value; },
        });
      }`,
  },

  {
    name: 'a regular expression with g or y keeps its position, wherever it is stored',
    filename: 'case.js',
    code: `
      const PATTERNS = { word: /\\w+/g, digit: /\\d/ };
      export class Lexer {
        static #space = /\\s/y;
        constructor(source) { this.mark = new RegExp(source, 'gi'); }
        get a() { return {|advances:PATTERNS.word.test(this.text)|}; }
        get b() { return {|advances:Lexer.#space.exec(this.text)|}; }
        get c() { return this.lines.some((line) => {|advances:this.mark.test(line)|}); }
        get d() { for (let m; (m = {|advances:this.mark.exec(this.text)|}); ) if (m[1]) return m; }
        get e() { return PATTERNS.digit.test(this.text) && /a/g.test(this.text); }
      }`,
    reports: [{ quotes: ['PATTERNS.word'] }],
  },
  {
    name: 'a search that is rewound, or runs to its end, leaves no position',
    filename: 'case.js',
    code: `
      const WORD = /\\w+/g;
      export class Lexer {
        get a() { WORD.lastIndex = this.at; return WORD.exec(this.text); }
        get b() { const found = WORD.test(this.text); WORD.lastIndex = 0; return found; }
        get c() { let n = 0; while (WORD.exec(this.text)) n++; return n; }
        get d() { return WORD.test(this.text) ? this.text.replace(WORD, '') : ''; }
        get e() { this.given.lastIndex = 0; return this.given.test(this.text); }
        get f() { {|writes:this.lastIndex = 0|}; return 1; }
      }`,
  },
  {
    name: 'a stored iterator is advanced, and a new one is not',
    code: `
      export class Ids {
        #all = new Set([1]);
        #rest = this.#all.values();
        constructor(private source: Iterator<number>, private node: { next(): { value: number } }) {}
        get a() { return {|advances:this.#rest.next()|}; }
        get b() { return {|advances:this.source.next()|}.value; }
        get c() { return this.#all.values().next().value; }
        get d() { return this.node.next().value; }
      }`,
  },
  {
    name: 'views, atomics, class lists, getOrInsert and lodash',
    filename: 'case.js',
    code: `
      import pull from 'lodash/pull.js';
      import { merge } from 'lodash-es';
      export class Buffer {
        groups = new Map();
        get a() { {|writes:this.view.setUint8(0, 1)|}; return 1; }
        get b() { return {|writes:Atomics.add(this.cells, 0, 1)|}; }
        get c() { return Atomics.load(this.cells, 0); }
        get d() { return {|writes:this.node.classList.toggle('open')|}; }
        get e() { return this.groups.getOrInsert('a', []); }
        get f() { {|writes:this.groups.getOrInsert('a', []).push(1)|}; return 1; }
        get g() { return {|writes:pull(this.list, 0)|}; }
        get h() { return {|writes:merge(this.defaults, this.given)|}; }
        get i() { return merge({}, this.defaults, this.given); }
      }`,
  },
  {
    name: 'a call that only built-ins get is evidence on a value of unknown type',
    filename: 'case.js',
    code: `
      export class Board {
        get a() { return {|reorders:this.rows.sort((a, b) => a - b)|}; }
        get b() { return {|reorders:this.rows.reverse()|}[0]; }
        get c() { return {|writes:this.rows.shift()|}; }
        get d() { return {|writes:this.start.setDate(1)|}; }
        get e() { return this.curve.reverse(); }
        get f() { return this.query.sort({ at: 1 }); }
      }`,
  },
  {
    name: 'but not in a file that uses Immutable.js',
    filename: 'case.js',
    code: `
      import 'immutable';
      export class Board { get top() { return this.rows.sort((a, b) => a - b).first(); } }`,
  },
  {
    name: 'running once does not excuse a sort that was taken for a copy',
    code: `
      declare function memoize(...args: any[]): any;
      export class Table {
        #rows: number[] = [];
        @memoize get top() { return {|reorders:this.#rows.sort()|}[0]; }
        @memoize get least() { this.#rows.sort(); return this.#rows[0]; }
      }`,
    reports: [{ useCopy: ['this.#rows', '[...this.#rows]'] }],
  },
  {
    name: 'damage: reordering, draining, appending, dates and dirty marks',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      import { Base } from 'engine';
      export class Desk extends Base {
        #rows = []; #owners = new Map();
        get a() { const rows = [...this.#rows]; {|writes:this.#rows.length = 0|}; return rows.length; }
        get b() { for (const x of this.all) if (x.on) {|writes:this.#rows.push(x)|}; return this.#rows; }
        get c() { return ({|writes:this.path = [...this.path, this.name]|}); }
        get d() { {|writes:this.start.setHours(0)|}; return this.start; }
        get e() { {|writes:this.needsUpdate = true|}; return this._e; }
        get keyed() { {|writes:this.dirtyShader = true|}; return this[this.key]; }
        get rest() { return {|writes:this.parts.splice(1)|}; }
        get f() { {|calls:this.markDirty()|}; return this._f; }
        get g() { {|calls:this.requestUpdate()|}; return this._g; }
        get h() {
          {|writes:this.#owners.clear()|};
          if (!this._h) { this._h = {}; this.#owners.set(this._h, this); }
          return this._h;
        }
      }`,
  },
  {
    name: 'damage: what is deliberate is left to the next level',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      let reader;
      export const watch = (it) => { reader = it; };
      export class Desk {
        #rows = []; #pool = []; #readers = [];
        get a() { return this.next++; }
        get b() { this.#rows.length = 0; this.#rows.push(2, 1); return this.#rows.sort(); }
        get c() { return this.#pool.pop() ?? {}; }
        get d() { if (reader) this.#readers.push(reader); return this.#readers; }
        get e() { if (this.#rows.length > 9) this.#rows.shift(); return 1; }
        get f() { this.day.setTime(this.at); return this.day.setHours(0); }
        get g() { this.emit('read'); setTimeout(() => {}); return 1; }
      }`,
  },
  {
    name: 'changes: watched state, and any change under computed',
    filename: 'case.ts',
    typed: false,
    options: { report: 'changes' },
    code: `
      import { computed, makeAutoObservable, makeObservable, observable, signal, state, tracked } from 'frameworks';
      export class View {
        @state() open = false; @tracked total = 0; count = signal(0); plain = 0;
        get a() { return ({|writes:this.open = this.plain > 0|}); }
        get b() { return {|writes:this.total++|}; }
        get c() { {|writes:this.count.set(1)|}; return 1; }
        @computed get d() { return {|writes:this.plain++|}; }
        @computed get e() { return (this._e ??= {}); }
      }
      export class Store {
        last = 0;
        constructor() { makeAutoObservable(this); }
        get a() { return ({|writes:this.last = this.source.x|}); }
      }
      export class Listed {
        seen = 0; reads = 0;
        constructor() { makeObservable(this, { seen: observable.ref }); }
        get a() { return {|writes:this.seen++|} + {|writes:this.reads++|}; }
      }`,
  },
  {
    name: 'changes: a read that overwrites what the setter stored, unless that is a mirror',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      export class Slider {
        get ticks() { if (this.labels) return ({|writes:this._ticks = this.labels.length|}); return this._ticks; }
        set ticks(value) { this._ticks = value; }
        get x() { return (this._x = this.body.x); }
        set x(value) { this._x = value; this.body.x = value; }
        get y() { return (this._y = this.body.getY()); }
        set y(value) { this._y = value; this.body.setY(value); }
      }`,
  },
  {
    name: 'changes: a refresh of the result or of scratch storage is allowed',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      const tmpPoint = { x: 0 };
      export class Sprite {
        probe = document.createElement('input');
        get a() { const box = this._box; if (this.trim) { box.min = 1; box.max = box.min + 1; } else box.min = 0; return box; }
        get b() { this._sum = 0; for (const x of this.all) this._sum += x; return this._sum; }
        get c() { tmpPoint.x += this.x; return 1; }
        get d() { this.context.font = this.font; return this.context.measureText('m').width; }
        get e() { this.probe.value = this.text; return this.probe.valueAsNumber; }
        get f() { this._kind = this.kind; return this._kind === 'a' ? 1 : 2; }
        get time() { if (this.paused) return this._time; this._time = this.clock.now; return this._time; }
        get shifted() { const was = this.m[4]; this.m[4] += 1; const at = apply(this.m); this.m[4] = was; return at; }
        get g() { this.warn('g is old'); return 1; }
        warn(text) { this.lines.push(text); }
      }`,
  },
  {
    name: 'changes: a write that the next read can tell is no refresh',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      export class Meter {
        get a() { const was = this._last; {|writes:this._last = this.now|}; return this._last - was; }
        get b() { return ({|writes:this._at = Date.now()|}); }
        get c() { {|writes:this.state.wasRead = true|}; return this.state.value; }
        get d() { for (const post of this.posts) {|writes:post.seen = true|}; return this.posts.length; }
        get options() { return {|writes:Object.assign(this.defaults, this.given)|}; }
        get e() { this._view = this.source.rows; {|reorders:this._view.reverse()|}; return this._view; }
      }`,
    reports: [{ quotes: ['report: "damage"'] }],
  },
  {
    name: 'helpers in other files: undone calls, conversions and sorting',
    options: { report: 'changes' },
    code: `
      import { ranked, Timeline, toBytes } from './parts';
      export class Clock {
        #events = new Timeline(); #hex: string = ''; #times: number[] = [];
        get a() { const probe = {}; this.#events.add(probe); const n = this.#events.size(); this.#events.remove(probe); return n; }
        get b() { const bytes = toBytes(this.#hex); bytes[0] |= 1; return bytes; }
        get c() { return {|reorders:ranked(this.#times)|}[0]; }
      }`,
    files: {
      'parts.ts': `
        export const ranked = (list: number[]) => list.sort();
        export const toBytes = (data: string | Uint8Array) => (data instanceof Uint8Array ? data : new Uint8Array(1));
        export class Timeline {
          #all: object[] = [];
          add(event: object) { this.#all.splice(this.#all.length, 0, event); }
          remove(event: object) { this.#all.splice(this.#all.indexOf(event), 1); }
          size() { return this.#all.length; }
        }`,
    },
  },
  {
    name: 'a lazy getter that ends by reading itself again',
    filename: 'case.js',
    code: `
      export class Label {
        get format() {
          if (this._format) return this._format;
          else if (this._parent) return this._parent.format;
          this._format = new Intl.NumberFormat();
          return this.format;
        }
        set format(v) { this._format = v; }
      }`,
  },
  {
    name: 'a scratch list that is emptied and filled again',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      export class Batch {
        _items = [];
        _tempItems = [];
        get items() {
          this._tempItems.length = 0;
          if (this._items) for (const item of this._items) this._tempItems.push(item);
          return this._tempItems;
        }
      }`,
  },
  {
    name: 'changes: a getter that works the stored value out again',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      export class Picker {
        get chosen() { this._chosen = []; for (const each of this.options) if (each.checked) this._chosen.push(each); return this._chosen; }
        set chosen(v) { this._chosen = v; }
        get axis() { if (this._view === 'front') this._axis = 0; else this._axis = 1; return this._axis; }
        set axis(v) { this._axis = v; if (this._axis === 0) this._view = 'front'; else this._view = 'side'; }
      }`,
  },
  {
    name: 'damage: a getter may overrule its setter',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      export class Field {
        get role() { if (this.isNumber) this._role = 'spinbutton'; return this._role; }
        set role(v) { this._role = v; }
      }`,
  },
  {
    name: 'changes: a dirty mark under a condition',
    filename: 'case.js',
    options: { report: 'changes' },
    code: `
      import { Base } from 'engine';
      export class Desk extends Base {
        get e() { if (this.isOpen) {|writes:this.needsUpdate = true|}; return 1; }
        get f() { if (this.isOpen) {|calls:this.markDirty()|}; return 1; }
      }`,
    reports: [{ quotes: ['report: "damage"'] }],
  },
  {
    name: 'damage: keeping a view or a watched value in step is left to the next level',
    typed: false,
    options: { report: 'damage' },
    code: `
      import { Base, computed, signal } from 'frameworks';
      export class Desk extends Base {
        side = signal('left');
        get a() { if (this.isOpen) this.needsUpdate = true; return this._a; }
        get b() { if (!this.child) this.detector.detectChanges(); return this.child; }
        get c() { const side = this.readSide(); this.side.set(side); return side; }
        @computed get d() { this.layer.shown = this.shown; return [this.layer]; }
        @computed get e() { return {|writes:this.queue.shift()|}; }
      }`,
  },
  {
    name: 'damage: watched state that a read counts up or replaces outright',
    typed: false,
    options: { report: 'damage' },
    code: `
      import { computed, observable, signal, state } from 'frameworks';
      export class Desk {
        side = signal('left');
        @state() isOpen = true;
        @observable reads = 0;
        @observable layer = { shown: true };
        get a() { {|writes:this.isOpen = false|}; return this.title; }
        get b() { if (this.title) this.isOpen = false; return this.title; }
        get c() { if (this.title) {|writes:this.reads++|}; return this.title; }
        get d() { {|writes:this.side.set('right')|}; return this.title; }
        get e() { this.layer.shown = this.isOpen; return this.title; }
        @computed get f() { return {|writes:this.hits++|}; }
        @computed get g() { this.last = this.title; return 1; }
      }`,
  },
  {
    name: 'damage: a list that grows is left to the next level, unless the result is made from it',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      const journal = [];
      const note = (text) => journal.push(text);
      export class Plan {
        issued = []; steps = [];
        add(step) { this.steps.push(step); }
        get traced() { note('traced'); return this.name; }
        get count() { {|writes:this.add('count')|}; return this.steps.length; }
        get query() { const query = this.client.open(); this.issued.push(query); return query; }
        get twice() { this.steps.push('repeat'); return this; }
        get title() { this.steps.push('title'); return this.name; }
      }`,
  },
  {
    name: 'a pop takes back a push, also behind a test for an empty stack',
    filename: 'case.js',
    code: `
      export class Pen {
        #saved = [];
        keep() { this.#saved.push(1); }
        back() { if (this.#saved.length === 0) return; const last = this.#saved.pop(); return last; }
        backIfAny() { if (this.#saved.length > 0) this.#saved.pop(); }
        backIfWet() { if (this.wet) this.#saved.pop(); }
        get a() { this.keep(); this.back(); return 1; }
        get b() { if (this.wet) { this.keep(); this.backIfAny(); } return 1; }
        get c() { {|writes:this.keep()|}; this.backIfWet(); return 1; }
        get d() { {|writes:this.back()|}; return 1; }
      }`,
  },
  {
    name: 'an inherited getter that is out of sight may make a new object',
    filename: 'case.js',
    code: `
      import { Sheet } from 'engine';
      const TAGS = [];
      class Seen { get tags() { return TAGS; } }
      export class Near extends Seen {
        get tags() { const tags = super.tags; {|writes:tags.push('near')|}; return tags; }
      }
      export class Far extends Sheet {
        get columns() { const { shown } = super.layout; return shown.reverse()[0]; }
        static get defaults() { const all = super.defaults; all.tags.push('far'); all.width = 2; return all; }
      }`,
  },
  {
    name: "what another object's getter builds is a copy",
    filename: 'case.js',
    code: `
      export class Team {
        get active() { return this.people.filter(Boolean); }
        get all() { return this.people; }
      }
      export class League {
        get a() { const list = this.teams[0].active; list.push(this.referee); return list; }
        get c() { const { active } = this.teams[0]; active[0] = this.referee; return active; }
        get b() { const list = this.teams[0].all; {|writes:list.push(this.referee)|}; return list; }
      }`,
  },
  {
    name: 'damage: a sort or a change of date that is made for its effect is left to the next level',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      const ordered = (list) => list.sort();
      export class Diary {
        #notes = []; #day = new Date();
        tidy() { this.#notes = ordered(this.#notes); }
        stamp(day) { day.setHours(0, 0); return day.toJSON(); }
        next(day) { day.setDate(day.getDate() + 1); return day; }
        get b() { this.tidy(); return this.#notes.length; }
        get c() { return {|writes:this.stamp(this.#day)|}; }
        get i() { this.stamp(this.#day); return this.#day; }
        get d() { return {|reorders:ordered(this.#notes)|}[0]; }
        get e() { const notes = this.#notes; {|reorders:notes.sort()|}; return notes; }
        get f() { {|reorders:this.#notes.reverse()|}; return this.#notes; }
        get g() { return {|writes:this.next(this.#day)|}; }
        get h() { this.#notes.sort(); return this.#notes; }
      }`,
    reports: [{}, { useCopy: ['list.sort', '[...list].sort'] }],
  },
  {
    name: 'damage: a list that the getter lets go of grows only once',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      export class Search {
        #hits = []; #batch = [];
        get result() { const hits = this.#hits; hits.push(...this.#batch); this.#hits = undefined; return hits; }
        get soFar() { const hits = this.#hits; {|writes:hits.push(...this.#batch)|}; return hits; }
      }`,
  },
  {
    name: 'damage: a sort whose result is used, whoever owns the list',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      export class Table {
        #ids = []; page = { rows: [] };
        get top() { return {|reorders:this.page.rows.sort((a, b) => b - a)|}[0]; }
        get backwards() { return {|reorders:this.page.rows.reverse()|}; }
        get ids() { return {|reorders:this.#ids.sort(byValue)|}; }
      }`,
    reports: [
      { useCopy: ['this.page.rows.sort((a, b) => b', '[...this.page.rows].sort((a, b) => b'] },
      { useCopy: ['this.page.rows.reverse', '[...this.page.rows].reverse'] },
      { useCopy: ['this.#ids.sort', '[...this.#ids].sort'] },
    ],
  },
  {
    name: "changes: a sorted view of another's list",
    filename: 'case.js',
    options: { report: 'changes' },
    code: 'export class Table { page = { rows: [] }; get rows() { return {|reorders:this.page.rows.sort((a, b) => a - b)|}; } }',
    reports: [{ useCopy: ['this.page.rows.sort', '[...this.page.rows].sort'] }],
  },
  {
    name: 'damage: a helper that works through a queue is left to the next level',
    filename: 'case.js',
    options: { report: 'damage' },
    code: `
      export class Board {
        #moved = new Set(); #depths = new Map();
        flush() { for (const id of this.#moved) place(id); this.#moved.clear(); }
        take() { const ids = [...this.#moved]; this.#moved.clear(); return ids; }
        get top() { this.flush(); return this.#depths.size; }
        get moved() { return {|writes:this.take()|}; }
      }`,
  },
]);

describe('advice', () => {
  const reportsOn = (code, preset) =>
    new Linter().verify(code, [{ languageOptions: { parser } }, plugin.configs[preset]]);
  const ranking =
    'export class Race { #times: number[] = []; get ranking(): readonly number[] { return this.#times.sort(); } }';

  it('to work on a copy draws no other report under `recommended`', () => {
    const [{ suggestions }] = reportsOn(ranking, 'recommended');
    expect(reportsOn(applyEdit(ranking, suggestions[0].fix), 'recommended')).toEqual([]);
  });

  it('is not to work on a copy where `strict` would report the copy', () => {
    const [{ message, suggestions }] = reportsOn(ranking, 'strict');
    expect(message).toContain('Keep it in order where it is changed');
    expect(suggestions).toBeUndefined();
  });

  it('is not to make a method of a getter that a template binds', () => {
    const code = `
      import { Component } from '@angular/core';
      @Component({ template: '{{ bound }}' })
      export class Card { #n = 0; get bound() { return this.#n++; } get free() { return this.#n++; } }`;
    expect(reportsOn(code, 'recommended').map(({ message }) => message.includes('a method'))).toEqual([false, true]);
  });
});
