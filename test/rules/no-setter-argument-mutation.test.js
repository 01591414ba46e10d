import { testRule } from '../support/rule-tester.js';

testRule('no-setter-argument-mutation', [
  {
    name: 'freezing and sorting',
    code: `
      export class Mixer {
        #list: readonly number[] | null = [];
        set filters(v: number[]) { this.#list = {|freezes:Object.freeze(v)|}; }
        set effects(v: number[] | null) { this.#list = {|freezes:Object.freeze(v)|}; }
        set steps(v: number[]) { this.#list = {|reorders:v.sort()|}; }
        set stack(v: number[]) { {|reorders:v.reverse()|}; this.#list = v; }
      }`,
    reports: [
      { quotes: ['filters', 'Object.freeze()'], useCopy: ['freeze(v)', 'freeze([...v])'] },
      { useCopy: ['freeze(v)', 'freeze(v && [...v])'] },
      { useCopy: ['v.sort', '[...v].sort'] },
      { useCopy: ['v.reverse', 'v = [...v]; v.reverse'] },
    ],
  },
  {
    name: 'a value of unknown type, in a class, a literal and a descriptor',
    filename: 'case.js',
    code: `
      export class Range {
        set stops(v) { this._stops = {|reorders:v.sort((a, b) => a - b)|}; }
        set day(v) { {|modifies:v.setHours(0, 0, 0, 0)|}; this._day = v; }
        set up(v) { {|modifies:v.normalize()|}; this._up.copy(v); }
        set options(v) { this._options = {|modifies:Object.assign(v, { open: true })|}; }
      }
      export const queue = { set jobs(v) { this.first = {|modifies:v.shift()|}; } };
      Object.defineProperty(queue, 'tail', { set(v) { {|overwrites:v.length = 3|}; } });`,
  },
  {
    name: "a computed key's type is not that of its property",
    filename: 'case.js',
    code: `
      const JOBS = Symbol();
      export class Queue { set [JOBS](v) { {|overwrites:v.length = 3|}; } }`,
  },
  {
    name: 'through the field that has just been given the value',
    code: `
      export class Chart {
        #points: number[] = [];
        set points(v: number[]) { this.#points = v; {|reorders:this.#points.sort()|}; }
        set values(v: number[] | null) { this.#points = v ?? []; {|reorders:this.#order()|}; }
        set next(v: number[]) { this.#points.length = 0; this.#points = v; }
        set copy(v: number[]) { this.#points = [...v]; this.#order(); }
        #order() { this.#points.sort(); }
      }`,
  },
  {
    name: 'through helpers, also in another file',
    files: {
      'limit.ts': 'export function limit(list: number[]) { for (let i = 0; i < list.length; i++) list[i] = 1; }',
    },
    code: `
      import { limit } from './limit';
      export class Tint {
        #rgb: number[] = [];
        set rgb(v: number[]) { {|overwrites:limit(v)|}; this.#rgb = v; }
        set safe(v: number[]) { limit(v.slice()); }
      }`,
    reports: [{ quotes: ['limit()'], useCopy: ['limit(v)', 'v = [...v]; limit(v)'] }],
  },
  {
    name: 'a date',
    code: `export class Picker { #day?: Date; set day(v: Date) { {|modifies:v.setHours(0)|}; this.#day = v; } }`,
    reports: [{ useCopy: ['v.setHours', 'v = new Date(v); v.setHours'] }],
  },
  {
    name: 'wrapping or converting another kind of value is no copy',
    filename: 'case.js',
    code: `
      export class Stage {
        set filters(v) { if (!Array.isArray(v)) v = [v]; this._filters = {|freezes:Object.freeze(v)|}; }
        set day(v) { const day = typeof v === 'string' ? new Date(v) : v; {|modifies:day.setHours(0)|}; this._day = day; }
      }`,
  },
  {
    name: 'copies in every form',
    filename: 'case.js',
    code: `
      export class Stage {
        set a(v) { v = Array.isArray(v) ? v.slice() : v; this._a = Object.freeze(v); }
        set b(v) { if (v) v = [...v]; this._b = Object.freeze(v); }
        set c(v) { this._c = Array.from(v).sort(); }
        set d(v) { const day = new Date(v); day.setHours(0); this._d = day; }
        set e(v) { this._e = Object.assign({}, v); }
        set f(v) { this._f = v.normalize(); }
        set g(v) { this._g = v.toSorted(); }
      }`,
  },
  {
    name: 'setting up an adopted object',
    filename: 'case.js',
    code: `
      export class Tree {
        set left(node) { this._left = node; node.parent = this; node.depth += 1; node.users.push(this); }
        set group(group) { this._group = group; group.add(this); Object.assign(group, { owner: this }); }
        set slot(slot) { slot[this.key] = this; }
      }`,
  },
  {
    name: 'correcting a value that is only read from',
    filename: 'case.js',
    code: `export class Box { set size(v) { {|overwrites:v.x = Math.max(v.x, 0)|}; this._width = v.x; } }`,
  },
  {
    name: "the object's own value, handed back",
    filename: 'case.js',
    code: `export class Node { set turn(v) { if (v !== this._turn) this._turn.copy(v); else v.normalize(); } }`,
  },
  {
    name: 'a helper for numbers and lists needs a sign of a list',
    filename: 'case.js',
    code: `
      function clamp(x) { if (typeof x === 'number') return Math.min(x, 1); x.forEach((n, i) => { x[i] = Math.min(n, 1); }); return x; }
      export class Tint {
        set alpha(v) { this._alpha = clamp(v); }
        set rgb(v) { if (Array.isArray(v)) this._rgb = {|overwrites:clamp(v)|}; }
      }`,
  },
  {
    name: 'a persistent collection returns a new one',
    code: `
      interface Trail { push(step: string): Trail; sort(): Trail }
      export class Route { #trail?: Trail; set trail(v: Trail) { this.#trail = v.push('end').sort(); } }`,
  },
  {
    name: 'a setter that passes its value on is not reported again',
    filename: 'case.js',
    code: `export class List { set items(v) { this._items = {|reorders:v.sort()|}; } set rows(v) { this.items = v; } }`,
  },
  {
    name: 'emptying what the getter hands out, and then reading the value',
    code: `
      export class Model {
        #layers: number[] = [];
        get layers() { return this.#layers; }
        set layers(v: number[]) { {|empties:this.#layers.length = 0|}; this.#layers.push(...v); }
        get tested() { return this.#layers; }
        set tested(v: number[]) { if (v === this.#layers) return; this.#layers.length = 0; this.#layers.push(...v); }
        get spliced() { return this.#layers; }
        set spliced(v: number[]) { this.#layers.splice(0, this.#layers.length, ...v); }
        get copied() { return [...this.#layers]; }
        set copied(v: number[]) { this.#layers.length = 0; this.#layers.push(...v); }
      }`,
    reports: [{ useCopy: ['this.#layers.length', 'v = [...v]; this.#layers.length'] }],
  },
  {
    name: 'a helper empties the collection and refills it from the value',
    code: `
      export class Shelf {
        _books = [];
        get books() { return this._books; }
        set books(list) { {|empties:this.refill(list)|}; }
        refill(from) { this._books.length = 0; for (const book of from) this._books.push(book); }
      }`,
    filename: 'case.js',
    reports: [{ useCopy: ['{ this.refill(list)', '{ list = list && [...list]; this.refill(list)'] }],
  },
]);
