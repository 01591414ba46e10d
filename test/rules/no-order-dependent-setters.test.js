import { testRule } from '../support/rule-tester.js';

testRule('no-order-dependent-setters', [
  {
    name: 'validating against a settable property is reported',
    code: `
      export class Booking {
        #start = 0; #end = 0;
        get start() { return this.#start; }
        set start(v) { this.#start = v; }
        set end(v: number) { if (v < {|validates:this.start|}) throw new RangeError('end'); this.#end = v; }
      }`,
    reports: [{ quotes: ['end', 'start'] }],
  },
  {
    name: 'silently rejecting a value is validation too',
    code: `
      export class Pager {
        #pageCount = 0; #page = 0;
        get pageCount() { return this.#pageCount; }
        set pageCount(v) { this.#pageCount = v; }
        set page(v: number) { if (v >= {|validates:this.#pageCount|}) return; this.#page = v; }
      }`,
  },
  {
    name: 'clamping is reported in every form',
    filename: 'case.js',
    code: `
      export class Slider {
        get max() { return this._max; }
        set max(v) { this._max = v; }
        set value(v) { this._value = Math.max(0, Math.min({|clamps:this._max|}, v)); }
        set low(v) { this._low = v > this.max ? {|clamps:this.max|} : v; }
        set high(v) { if (v > this.max) v = {|clamps:this.max|}; this._high = v; }
      }`,
    reports: [{ quotes: ['value', 'max'] }],
  },
  {
    name: 'a public field is a settable property',
    code: `
      export class Slider {
        max = 100; #value = 0;
        set value(v: number) { this.#value = Math.min(v, {|clamps:this.max|}); }
      }`,
  },
  {
    name: 'a limit read into a local is followed',
    code: `
      export class Slider {
        accessor max = 100; #value = 0;
        set value(v: number) { const limit = {|clamps:this.max|}; this.#value = Math.min(v, limit); }
      }`,
  },
  {
    name: 'validation in a helper is reported on the call',
    code: `
      export class Slider {
        #max = 100; #value = 0;
        get max() { return this.#max; }
        set max(v) { this.#max = v; }
        #check(v: number) { if (v > this.#max) throw new RangeError('value'); }
        set value(v: number) { {|validates:this.#check(v)|}; this.#value = v; }
      }`,
    reports: [{ quotes: ['value', 'max', '#check()'] }],
  },
  {
    name: 'overwriting a settable property is reported',
    code: `
      export class Address {
        #country = ''; #region = ''; #city = '';
        get city() { return this.#city; }
        set city(v) { this.#city = v; }
        set country(v: string) { this.#country = v; {|overwrites:this.city = ''|}; }
        set region(v: string) { this.#region = v; {|overwrites:this.#city = ''|}; }
      }`,
    reports: [{ quotes: ['country', 'city'] }],
  },
  {
    name: 'read-only state may be a limit',
    code: `
      export class Buffer {
        readonly capacity = 64; #size = 8; #length = 0; #offset = 0;
        get size() { return this.#size; }
        set length(v: number) { this.#length = Math.min(v, this.capacity); }
        set offset(v: number) { if (v > this.size) throw new RangeError('offset'); this.#offset = v; }
      }`,
  },
  {
    name: 'private state may be a limit',
    code: `
      export class Buffer {
        private limit = 64; #size = 8; #length = 0; #offset = 0;
        get size() { return this.#size; }
        private set size(v) { this.#size = v; }
        set length(v: number) { this.#length = Math.min(v, this.limit); }
        set offset(v: number) { this.#offset = Math.min(v, this.size); }
      }`,
  },
  {
    name: 'invalidating a cache is fine',
    code: `
      export class Circle {
        #radius = 1; #area?: number; #dirty = false;
        get area() { return (this.#area ??= Math.PI * this.#radius ** 2); }
        get dirty() { return this.#dirty; }
        set radius(v: number) { this.#radius = v; this.#area = undefined; this.#dirty = true; }
      }`,
  },
  {
    name: 'a composite or a converted view has no storage of its own',
    code: `
      export class Sprite {
        x = 0; y = 0; #radians = 0;
        get radians() { return this.#radians; }
        set radians(v) { this.#radians = v; }
        set position(v: { x: number; y: number }) { this.x = v.x; this.y = v.y; }
        get degrees() { return this.#radians * 57.3; }
        set degrees(v) { this.#radians = v / 57.3; }
      }`,
  },
  {
    name: 'a setter may consult its own value and constants',
    code: `
      export class Slider {
        #value = 0;
        get value() { return this.#value; }
        set value(v) { if (v === this.value) return; if (v < 0) throw new RangeError('value'); this.#value = Math.min(v, 100); }
      }`,
  },
  {
    name: 'reading a sibling to refresh derived state is fine',
    code: `
      export class Box {
        #width = 0; #height = 0; #area = 0; verbose = false;
        get width() { return this.#width; }
        set width(v) { this.#width = v; this.#area = v * this.#height; }
        get height() { return this.#height; }
        set height(v) { this.#height = v; this.#area = v * this.#width; if (this.verbose) console.log(v); }
      }`,
  },
  {
    name: 'a property of the same name on another object is not a sibling',
    code: `
      export class Slider {
        max = 100; #value = 0;
        constructor(private readonly input: { max: number }) {}
        set value(v: number) { this.#value = v; this.input.max = v; }
      }`,
  },
  {
    name: 'a stored closure does not run during the write',
    code: `
      export class Search {
        page = 0; #query = ''; #reset = () => {};
        set query(v: string) { this.#query = v; this.#reset = () => { this.page = 0; }; }
      }`,
  },
  {
    name: 'object literals and statics are judged',
    filename: 'case.js',
    code: `
      export const range = {
        get max() { return this._max; },
        set max(v) { this._max = v; },
        set value(v) { this._value = Math.min(v, {|clamps:this.max|}); },
      };
      export class Pool {
        static get max() { return Pool._max; }
        static set max(v) { Pool._max = v; }
        static set size(v) { Pool._size = Math.min(v, {|clamps:Pool.max|}); }
      }`,
  },
  {
    name: 'types reveal an inherited settable property',
    typed: true,
    code: `
      import { Control } from './control';
      export class Slider extends Control {
        #value = 0; #step = 0;
        set value(v: number) { this.#value = Math.min(v, {|clamps:this.max|}); }
        set step(v: number) { this.#step = Math.min(v, this.ceiling); }
      }`,
    files: {
      'control.ts':
        'export class Control { readonly ceiling = 10; #max = 0; get max() { return this.#max; } set max(v) { this.#max = v; } }',
    },
  },
  {
    name: 'giving a default to another property, or applying it again, overwrites nothing',
    code: `
      export class Level {
        #manual = 0; #start?: number; #base = 0; #octaves = 1;
        get start() { return this.#start; }
        set start(v) { this.#start = v; }
        get manual() { return this.#manual; }
        set manual(v) { this.#manual = v; if (this.#start === undefined) this.#start = v; }
        get octaves() { return this.#octaves; }
        set octaves(v) { this.#octaves = v; }
        get base() { return this.#base; }
        set base(v) { this.#base = v; this.octaves = this.#octaves; }
      }`,
  },
  {
    name: 'a value that is dropped in some mode',
    code: `
      export class Spinner {
        mode = 'busy'; selectable = true; host?: object;
        #value = 0; #selected = false; #label = ''; #ready = false; #size = 0;
        set value(v: number) { if ({|drops:this.mode|} === 'progress') this.#value = v; }
        set selected(v: boolean) { if (!{|drops:this.selectable|}) return; this.#selected = v; }
        set label(v: string) { if (this.host && this.#ready) this.#label = v; }
        set size(v: number) { if (this.selectable) this.#size = v; else this.#size = -v; }
      }`,
    reports: [{ quotes: ['value', 'mode'] }],
  },
  {
    name: 'a field under a symbol is no setting',
    filename: 'case.js',
    code: `
      const LIMIT = Symbol('limit');
      export class Tank {
        [LIMIT] = 9;
        set level(v) { this._level = Math.min(v, this[LIMIT]); }
      }`,
  },
  {
    name: 'another property is given its own value again',
    code: `
      export class Lamp {
        _mode = 0; _size = 0;
        get mode() { return this._mode; }
        set mode(v) { this._mode = Math.round(v); }
        get size() { return this._size; }
        set size(v) { this._size = v; this.rebuild(); }
        rebuild() { this.mode = this._mode; }
      }`,
  },
]);
