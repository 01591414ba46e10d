import { testRule } from '../support/rule-tester.js';

testRule('no-faulty-setter-guards', [
  // The field is read after the store.
  {
    name: 'an early return after the store',
    code: `
      export class Skin {
        #root = '';
        set root(v: string) { this.#root = v; this.bind(); if ({|comparesAfterStore:v === this.#root|}) return; this.bind(); }
        bind() {}
      }`,
    reports: [
      {
        quotes: ['root', 'this.#root'],
        saveOld: [
          'this.#root = v; this.bind(); if (v === this.#root) return;',
          'const old = this.#root; this.#root = v; this.bind(); if (v === old) return;',
        ],
      },
    ],
  },
  {
    name: 'a comparison through the getter, a helper or a converted value',
    filename: 'case.js',
    code: `
      export class Dial {
        get angle() { return this._angle; }
        set angle(v) { this._angle = v; if (!{|comparesAfterStore:Object.is(this.angle, v)|}) this.draw(); }
        set size(v) { this._size = v; {|comparesAfterStore:this.resize(v)|}; }
        set step(v) { const step = Math.round(v); this._a = this._step = step; this.moved = {|comparesAfterStore:step - this._step|}; }
        resize(size) { if (size !== this._size) this.draw(); }
        draw() {}
      }`,
    reports: [
      { saveOld: ['this._angle = v;', 'const old = this._angle; this._angle = v;', 'this.angle', 'old'] },
      { quotes: ['resize()'] },
    ],
  },
  {
    name: 'tests that no one value passes',
    filename: 'case.js',
    code: `
      export class Batch {
        set id(v) { this._id = v; if ({|comparesAfterStore:v < 0 && this.isOn && this._id >= 0|}) this.add(); }
        set lazy(v) { v = !!v; this._lazy = v; if ({|comparesAfterStore:this._lazy && !v|}) this.add(); }
        set rank(v) { this._rank = v; if (v > 0 && this._rank < 1) this.add(); }
        set node(v) { this._node = v; if (v && this._node.parent) this.add(); }
        add() {}
      }`,
    reports: [
      { saveOld: ['this._id = v;', 'const old = this._id; this._id = v;', 'this._id >=', 'old >='] },
      { saveOld: ['this._lazy = v;', 'const old = this._lazy; this._lazy = v;', 'this._lazy &&', 'old &&'] },
    ],
  },
  {
    name: 'the old value is taken too late',
    filename: 'case.js',
    code: `
      export class Tabs {
        set index(v) { this._index = v; const previous = {|oldAfterStore:this._index|}; this.swap(previous); }
        set label(v) { this._label = v; this.log({ oldValue: {|oldAfterStore:this._label|} }); }
        set title(v) { this._title = v; this.bus.emit('title', {|oldAfterStore:this._title|}, v); }
      }`,
    reports: [
      {
        readFirst: ['this._index = v; const previous = this._index;', 'const previous = this._index; this._index = v;'],
      },
      {
        saveOld: ['this._label = v;', 'const old = this._label; this._label = v;', 'this._label }', 'old }'],
      },
      { saveOld: ['this._title = v;', 'const old = this._title; this._title = v;', 'this._title,', 'old,'] },
    ],
  },
  {
    name: 'a store that the setter of a base class in another file then tests',
    filename: 'case.js',
    files: {
      'base.js': `export class Base { set size(v) { if (v === this._size) return; this._size = v; this.draw(); } }`,
    },
    code: `
      import { Base } from './base.js';
      export class Box extends Base {
        set size(v) { this._size = v; {|comparesAfterStore:super.size = v|}; }
      }`,
  },
  {
    name: 'a read before the store, or after a store that may not have run, is fine',
    filename: 'case.js',
    code: `
      export class Tabs {
        set a(v) { const old = this._a; this._a = v; if (old !== v) this.draw(); }
        set b(v) { if (this.isOn) this._b = v; if (this._b !== v) this.draw(); }
        set c(v) { this.keep(v); if (this._c !== v) this.draw(); }
        set d(v) { const { _d: old } = this; this._d = v; this.compare(old, v); }
        set e(v) { this._e = v; this.limit(); if (this._e !== v) this.draw(); }
        set f(v) { this._f = Math.min(v, 9); if (this._f !== v) this.draw(); }
        set g(v) { this._g = v; v = Math.abs(v); if (this._g !== v) this.draw(); }
        set h(v) { this._h = v; setTimeout(() => { if (this._h === v) this.draw(); }); }
        keep(v) { if (v < 0) return; this._c = v; }
        compare(a, b) { if (a !== b) this.draw(); }
        limit() { if (this._e > 9) this._e = 9; }
        draw() {}
      }`,
  },
  {
    name: 'a listener, an element or a hidden accessor may have changed the value',
    filename: 'case.js',
    code: `
      import { Widget } from 'widgets';
      export class Field extends Widget {
        set a(v) { this._a = v; this.emit('change'); if (this._a !== v) return; this.draw(); }
        set b(v) { this.input.value = v; if (this.input.value !== v) this.draw(); }
        set c(v) { this.text = v; if (this.text !== v) this.draw(); }
      }`,
  },

  {
    name: 'a helper that asks for the current value, and other senses of old',
    filename: 'case.js',
    code: `
      export class Menu {
        set selected(v) { this._selected = v; this.paint(v); }
        set previousPage(v) { this._previousPage = v; this.show({ previousPage: this._previousPage }); }
        set size(v) { this._size = v; const old = this._size; this._size = this.fit(old); }
        paint(item) { if (item === this._selected) this.highlight(item); else this.dim(item); }
      }`,
  },

  // An update runs before the store.
  {
    name: 'an update that siblings run after their store',
    filename: 'case.js',
    code: `
      export class Lamp {
        set kind(v) { this._kind = v; this.updateKey(); }
        set bias(v) { {|refreshesBeforeStore:this.updateKey()|}; this._bias = v; }
        set blend(v) { if (v.isOn) { {|refreshesBeforeStore:this.updateKey()|}; } this._blend.copy(v); }
        set name(v) { this.updateKey(); this._name = v; }
        set twice(v) { this.updateKey(); this._kind = v; this.updateKey(); }
        set speed(v) { this.updateKey(); this._bias = v; this._start = this.key; }
        updateKey() { this.key = [this._kind, this._bias, this._blend.isOn].join(); }
      }`,
    reports: [
      {
        quotes: ['this._bias'],
        storeFirst: ['this.updateKey(); this._bias = v;', 'this._bias = v; this.updateKey();'],
      },
    ],
  },
  {
    name: 'an update that every setter runs first is meant to see the old value',
    filename: 'case.js',
    code: `
      export class Clock {
        set rate(v) { this.updateTime(); this._rate = v; }
        updateTime() { this.time += this._rate; }
      }`,
  },

  // Truthiness.
  {
    name: 'a store under the truthiness of its target',
    code: `
      export class Tile {
        #at?: { z: number; shown: boolean; pos: { x: number } };
        set z(v: number) { if ({|testsTarget:this.#at?.z|}) this.#at.z = v; }
        set x(v: number) { if (this.#at?.pos) this.#at.pos = { x: v }; }
        set pos(v: { x: number }) { if (this.#at?.pos) this.#at.pos = v; }
        set shown(v: boolean) { if (this.#at) this.#at.shown = v; }
      }`,
    reports: [{ quotes: ['0'], compareWithNull: ['this.#at?.z', 'this.#at?.z != null'] }],
  },
  {
    name: 'a store under the truthiness of a number or a boolean',
    code: `
      declare const canvas: { setLevel(level: number): void };
      export class Gauge {
        #value = 1; #on = true; #low = 1;
        set value(v: number) { if (!{|ignoresFalsy:v|} || v === this.#value) return; this.#value = Math.min(v, 9); }
        set on(v: boolean) { {|ignoresFalsy:v|} && (this.#on = v); }
        set level(v: number) { if ({|ignoresFalsy:v|} && v >= 0) canvas.setLevel(v); }
        set low(v: number) { {|ignoresFalsy:this.#keep(v)|}; }
        #keep(low: number) { if (low) this.#low = low; }
      }`,
    reports: [
      { quotes: ['value', '0'], compareWithNull: ['!v', 'v == null'] },
      { quotes: ['false'], compareWithNull: ['v &&', 'v != null &&'] },
      { compareWithNull: ['v &&', 'v != null &&'] },
    ],
  },
  {
    name: 'JSDoc, an initialiser or a name shows the type',
    filename: 'case.js',
    code: `
      export class Gauge {
        _count = 1;
        /** @param {number} v */
        set level(v) { if ({|ignoresFalsy:v|}) this._level = v; }
        set count(v) { if ({|ignoresFalsy:v|}) this._count = v; }
        set owner(v) { if (v) this._owner = v; }
        set rotation(v) { this._rotation = v || IDENTITY; }
      }
      export const style = { set opacity(v) { if ({|ignoresFalsy:v|}) this._opacity = v; } };
      Object.defineProperty(style, 'alpha', { set(v) { if ({|ignoresFalsy:v|}) this._volume = v; } });`,
    reports: Array(4).fill({ compareWithNull: ['v) this', 'v != null) this'] }),
  },
  {
    name: 'a falsy value that is dealt with, or refused on purpose',
    code: `
      export class Gauge {
        #n = 1; #last = 1; #on = false; #version = 0;
        set a(v: number) { if (v) this.#n = v; else this.#n = 1; }
        set b(v: number) { if (!v) throw new RangeError('b'); this.#n = v; }
        set c(v: number) { if (v || v === 0) this.#n = v; }
        set d(v: number) { if (v && v > 0) this.#n = v; }
        set e(v: number) { if (v) this.#n = 1 / v; }
        set f(v: number) { this.#n = v; if (v) this.#last = v; }
        set g(v: number) { if (!v) { this.reset(); return; } this.#n = v; }
        set h(v: number) { if (!v || v < 1) return; this.#n = v; }
        set needsUpdate(v: boolean) { if (v) this.#version++; }
        set started(v: boolean) { if (v) this.#on = true; }
        reset() { this.#last = 0; }
      }`,
  },
  {
    name: 'a fallback that replaces a real zero or false',
    code: `
      export class Layer {
        #opacity = 1; #size = 1; #on = true; #error: boolean | null = null; #delay = 1;
        set opacity(v: number) { this.#opacity = {|replacesFalsy:v || 1|}; }
        set size(v: number) { this.#size = {|replacesFalsy:v || this.#size|}; }
        set on(v: boolean) { this.#on = {|replacesFalsy:v || true|}; }
        set delay(v: number) { this.#delay = {|replacesFalsy:v ? v : 300|}; }
        get hasError(): boolean { return {|replacesFalsy:this.#error || this.#size > 1|}; }
        set hasError(v: boolean) { this.#error = v; }
      }`,
    reports: [...Array(3).fill({ useNullish: ['||', '??'] }), {}, { useNullish: ['||', '??'] }],
  },
  {
    name: 'an enum of another file whose first member is zero',
    files: { 'side.ts': 'export enum Side { Left, Right }' },
    typed: false,
    code: `
      import { Side } from './side';
      export class Dock {
        #side?: Side;
        get side() { return {|replacesFalsy:this.#side || Side.Right|}; }
        set side(v: Side) { this.#side = v; }
        set start(v: Side) { this.#side = v || Side.Left; }
      }`,
    reports: [{ useNullish: ['||', '??'] }],
  },
  {
    name: 'fallbacks that lose nothing, or where zero means automatic',
    code: `
      export class Grid {
        #height = 0; #index = 0; #disabled = false; #color = ''; parent?: Grid;
        get height() { return this.#height || 20; }
        set height(v: number) { this.#height = v; }
        set index(v: number) { this.#index = v || 0; }
        set color(v: string) { this.#color = v || 'red'; }
        get disabled(): boolean { return this.#disabled || !!this.parent?.disabled; }
        set disabled(v: boolean) { this.#disabled = v; }
      }`,
  },
  {
    name: 'zero becomes blank text',
    code: `
      export class Label {
        #text = '';
        set text(v: unknown) { this.#text = String({|blanksZero:v || ' '|}); }
        set gap(v: string | number) { this.#text = \`\${{|blanksZero:v || ''|}}\`; }
        set title(v: string) { this.#text = v || ''; }
        set note(v: unknown) { this.#text = {|blanksZero:v ? v + '' : ''|}; }
        set width(v: number) { this.#text = v ? v + 'px' : ''; }
      }`,
    reports: Array(2).fill({ useNullish: ['||', '??'] }),
  },
  {
    name: 'allowDoubtful allows blank text for zero',
    options: { allowDoubtful: true },
    code: `export class Label { #text = ''; set text(v: unknown) { this.#text = String(v || ''); } }`,
  },

  // Branches.
  {
    name: 'an inverted guard',
    code: `
      export class Panel {
        #title = ''; #size = 0;
        set title(v: string) { if ({|invertedGuard:v !== this.#title|}) return; this.#title = v; }
        set size(v: number) { if ({|invertedGuard:this.#size === v|}) { this.#size = v; } }
        set name(v: string) { if (v === this.#title) return; this.#title = v; }
      }`,
    reports: [{ invert: ['!==', '==='] }, { invert: ['===', '!=='] }],
  },
  {
    name: 'the other branch runs when the work is already done',
    filename: 'case.js',
    code: `
      export class Camera {
        set grab(v) { if (v && !this._held) { this._held = true; } else if ({|elseUndoes:this._held|}) { this._held = false; } }
        set grid(v) { if ({|elseUndoes:v && !this._grid|}) this._grid = new Map(); else this._grid = null; }
        set fog(v) { if (v && !this._fog) this._fog = {}; else if (!v && this._fog) this._fog = null; }
        set sun(v) { if (v === this._on) return; this._on = v; if (v && !this._sun) this._sun = {}; else this._sun = null; }
        set sky(v) { if (v) { if (!this._sky) this._sky = {}; } else if (this._sky) this._sky = null; }
      }`,
    reports: [{ quotes: ['this._held'], testValue: ['if (this._held)', 'if (!v && this._held)'] }],
  },
  {
    name: 'typeof around a comparison',
    filename: 'case.js',
    code: `
      export class Tint {
        set a(v) { this._a = {|alwaysTrue:typeof(v === 'undefined')|} ? 1 : v; }
        set b(v) { this._b = typeof(v) === 'undefined' ? 1 : v; }
      }`,
  },
  {
    name: 'allowDoubtful allows a size that refuses zero',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Column {
        _minWidth = 0;
        get minWidth() { return this._minWidth; }
        set minWidth(v) { if (v) this._minWidth = v; }
      }`,
  },
  {
    name: 'a latch',
    code: `
      export class Stage {
        #ready = false;
        set ready(ready: boolean) { if (!ready || this.#ready) return; this.#ready = ready; }
      }`,
  },
  {
    name: 'a flag that stays raised',
    code: 'export class Needs { #light = false; set light(v: boolean) { this.#light = v || this.#light; } }',
  },
  {
    name: 'allowDoubtful allows a flag that goes down once, and an update in a branch of its own',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Frame {
        _loading = true;
        set loading(v) { if (this._loading) this._loading = v; }
        updateBox() { this.box = [this._photo, this._gap]; }
        set gap(v) { this._gap = v; this.updateBox(); }
        set photo(v) { if (v) { this.hang(v); this.updateBox(); } this._photo = v; }
      }`,
  },
  {
    name: 'a doubtful report names the option',
    filename: 'case.js',
    code: `
      export class Frame {
        _loading = true;
        set loading(v) { if ({|testsTarget:this._loading|}) this._loading = v; }
        updateBox() { this.box = [this._photo, this._gap]; }
        set gap(v) { this._gap = v; this.updateBox(); }
        set photo(v) { if (v) { this.hang(v); {|refreshesBeforeStore:this.updateBox()|}; } this._photo = v; }
      }`,
    reports: [
      { quotes: ['allowDoubtful'], compareWithNull: ['(this._loading)', '(this._loading != null)'] },
      { quotes: ['allowDoubtful'] },
    ],
  },
  {
    name: 'an update that follows an earlier store has the new value',
    filename: 'case.js',
    code: `
      export class Frame {
        updateBox() { this.box = [this._lit, this._gap]; }
        set gap(v) { this._gap = v; this.updateBox(); }
        set lit(v) { if (v && !this._lit) { this._lit = true; this.updateBox(); } this._lit = v; }
      }`,
  },
  {
    name: 'allowDoubtful still reports an early update behind a test for a change',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Frame {
        updateBox() { this.box = [this._edge, this._gap]; }
        set gap(v) { this._gap = v; this.updateBox(); }
        set edge(v) { if (v !== this._edge) {|refreshesBeforeStore:this.updateBox()|}; this._edge = v; }
      }`,
  },
  {
    name: 'a helper may assign the property again before the test',
    filename: 'case.js',
    code: `
      export class Amount {
        get text() { return this._text; }
        set text(v) {
          if (v === this._text) return;
          this._text = v;
          this.check(v);
          if (v && this._text === '') this.wasRefused = true;
          if (v !== this._text) this.wasChanged = true;
        }
        check(v) { if (Number.isNaN(+v)) this.text = ''; }
      }`,
  },
  {
    name: 'a minimum that is not known may turn zero away, and a maximum does not',
    code: `
      export class Timer {
        _offset = 0; _shift = 0;
        constructor(public least: number, public most: number) {}
        set offset(v: number) { if (v && v > this.least) this._offset = v; }
        set shift(v: number) { if ({|ignoresFalsy:v|} && v < this.most) this._shift = v; }
      }`,
    reports: [{ compareWithNull: ['if (v && v < this', 'if (v != null && v < this'] }],
  },
  {
    name: 'allowDoubtful reports a refused zero only where that is an ordinary value',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Slider {
        _min = 1; _rank = 1;
        get rank() { return this._rank; }
        set rank(v) { if (v) this._rank = v; }
        get min() { return this._min; }
        set min(low) { if ({|ignoresFalsy:low|}) this._min = low; }
      }`,
    reports: [{ compareWithNull: ['if (low)', 'if (low != null)'] }],
  },
  {
    name: 'the old value is taken by destructuring, or through an alias of this',
    code: `
      export class Dial {
        _turn = 0; _tilt = 0;
        set turn(v: number) { this._turn = v; const { _turn: {|oldAfterStore:old|} } = this; console.log(old); }
        set tilt(v: number) { const self = this; self._tilt = v; if ({|comparesAfterStore:self._tilt !== v|}) console.log(v); }
      }`,
    reports: [
      {},
      { saveOld: ['self._tilt = v; if (self._tilt !== v)', 'const old = self._tilt; self._tilt = v; if (old !== v)'] },
    ],
  },
  {
    name: 'the store is certain because the other branch leaves',
    code: `
      export class Dial {
        _turn = 0;
        set turn(v: number) {
          if (v > 0) { this._turn = v; } else { return; }
          if ({|comparesAfterStore:this._turn !== v|}) console.log(v);
        }
      }`,
  },
  {
    name: 'a helper assigns the property again, so the field may no longer hold the value',
    code: `
      export class Dial {
        _turn = 0; limit = 9;
        set turn(v: number) { this._turn = v; this.correct(); const previous = this._turn; console.log(previous, v); }
        correct() { if (this._turn > this.limit) this.turn = this.limit; }
      }`,
  },
  {
    name: 'a large helper that has nothing to do with the fault does not hide it',
    code: `
      export class Dial {
        _turn = 1;
        set turn(v) { if ({|invertedGuard:v !== this._turn|}) return; this._turn = v; this.clear(); }
        clear() { ${Array.from({ length: 600 }, (_, index) => `this._cache${index} = null;`).join(' ')} }
      }`,
    filename: 'case.js',
    reports: [{ invert: ['v !== this._turn', 'v === this._turn'] }],
  },
]);
