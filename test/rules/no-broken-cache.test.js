import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

const js = (name, code, more) => ({ name, filename: 'case.js', code, ...more });

testRule('no-broken-cache', [
  {
    name: 'a dirty flag that nothing lowers',
    code: `
      export class Path {
        private boundsDirty = true;
        private box = { width: 0 };
        private points: number[] = [];
        add(x: number) { this.points.push(x); this.boundsDirty = true; }
        get bounds() {
          if (!{|neverSettled:this.boundsDirty|}) return this.box;
          const box = this.box;
          box.width = Math.max(...this.points);
          return box;
        }
      }`,
    reports: [
      { quotes: ['bounds', 'this.boundsDirty'], settleFlag: ['const box', 'this.boundsDirty = false;\n    const box'] },
    ],
  },
  js(
    'the flag may stand beside a test of the slot, be a ready flag, or guard a call that fills',
    `export class Body {
      #massDirty = true; #isParsed = false; #inverseStale = true; #mass; #tree; #inverse = [];
      get mass() { if ({|neverSettled:this.#massDirty|} || !this.#mass) this.#mass = weigh(this); return this.#mass; }
      get tree() { if (!{|neverSettled:this.#isParsed|}) { this.#tree = parse(this.text); } return this.#tree; }
      get inverse() { {|neverSettled:this.#inverseStale|} && invert(this.#inverse, this.matrix); return this.#inverse; }
    }`,
    {
      reports: [
        { settleFlag: ['this.#mass = weigh(this);', '{ this.#massDirty = false; this.#mass = weigh(this); }'] },
        { settleFlag: ['this.#tree =', 'this.#isParsed = true; this.#tree ='] },
      ],
    },
  ),
  js(
    'the wrong flag is lowered, or the right one is raised again, or lowered where it is down',
    `export class Camera {
      _viewDirty = true; _lensDirty = true; _aimDirty = true; _dirtyBits = 1;
      get view() { if ({|neverSettled:this._viewDirty|}) { this._view = look(); this._skyDirty = false; } return this._view; }
      get lens() { if ({|neverSettled:this._lensDirty|}) { this._lens = grind(); this._lensDirty = true; } return this._lens; }
      get aim() { if ({|neverSettled:this._aimDirty|}) return (this._aim = point()); this._aimDirty = false; return this._aim; }
      get sky() { if ({|neverSettled:this._dirtyBits & 1|}) this._sky = paint(); return this._sky; }
      turn() { this._dirtyBits |= 1; }
    }`,
    {
      reports: [
        { settleFlag: ['this._view =', 'this._viewDirty = false; this._view ='] },
        {},
        { settleFlag: ['return (this._aim = point());', '{ this._aimDirty = false; return (this._aim = point()); }'] },
      ],
    },
  ),
  js(
    'a flag of any name that starts raised and is raised again',
    `export class Plot {
      #moved = true; #live = false; #always = true;
      move() { this.#moved = true; }
      goLive() { this.#live = true; }
      get outline() { return {|neverSettled:this.#moved|} ? (this._outline = trace()) : this._outline; }
      get price() { if (this.#live) this._price = quote(); return this._price; }
      get size() { if (this.#always) this._size = measure(); return this._size; }
    }`,
  ),
  js(
    'a flag that other code may lower',
    `import { Base } from 'engine';
    export class Sprite {
      dirty = true; _moved = true; _needsLayout = true; _stale = true; _textDirty = true;
      get mesh() { if (this.dirty) this._mesh = build(); return this._mesh; }
      get outline() { if (this._moved) this._outline = trace(); return this._outline; }
      get rows() { if (this._needsLayout) this._rows = lay(); return this._rows; }
      get area() { if (this._stale) this._area = measure(); return this._area; }
      get text() { if (this._textDirty) { this._text = print(); commit(this); } return this._text; }
      endFrame(other) { this._moved = false; other._needsLayout = false; this.put('_stale', false); }
    }
    export class Panel extends Base {
      get size() { if (this._dirty) this._size = measure(); return this._size; }
      touch() { this._dirty = true; }
    }`,
  ),
  js(
    'a guard around counting, or around what is not returned, is no cache',
    `export class Chart {
      #dirty = true;
      get draws() { if (this.#dirty) this._draws++; return this._draws; }
      get title() { if (this.#dirty) this._seen = true; return this._title; }
    }`,
  ),
  {
    name: 'an inverted test of the slot, also through a variable and on a static',
    code: `
      declare function probe(): boolean;
      export class Support {
        static known?: boolean;
        #name?: string;
        static get spacing() {
          let result = Support.known;
          if ({|inverted:result !== undefined|}) result = Support.known = probe();
          return result;
        }
        get name() { if (!{|inverted:this.#name|}) return this.#name; this.#name = String(probe()); return this.#name; }
      }`,
    reports: [{ invertTest: ['!==', '==='] }, { invertTest: ['!this', 'this'] }],
  },
  ...['dirty', 'changed', 'moved'].flatMap((flag) =>
    ['set text(v)', 'retitle(v)'].map((writer) =>
      js(
        `an inverted flag named ${flag}, which ${writer} raises`,
        `export class Label {
          ${writer} { this._text = v; this.${flag} = true; }
          get width() { if (!{|inverted:this.${flag}|}) { this._width = measure(this._text); this.${flag} = false; } return this._width; }
        }`,
        { reports: [{ invertTest: ['!this', 'this'] }] },
      ),
    ),
  ),
  js(
    'an inverted test of a flag, a key or an entry',
    `export class Label {
      _dirty = true; _sizes = new Map();
      get width() { if (!{|inverted:this._dirty|}) { this._width = measure(); this._dirty = false; } return this._width; }
      get glyphs() { const { text } = this; if ({|inverted:text === this._key|}) { this._key = text; this._glyphs = shape(text); } return this._glyphs; }
      get size() { if ({|inverted:this._sizes.has('a')|}) this._sizes.set('a', measure()); return this._sizes.get('a'); }
    }`,
    {
      reports: [
        { invertTest: ['!this', 'this'] },
        { invertTest: ['===', '!=='] },
        { invertTest: ['this._sizes.has', '!this._sizes.has'] },
      ],
    },
  ),
  js(
    'refreshing what other code has filled is not inverted',
    `export class Feed {
      open() { this._cursor = connect(); }
      get cursor() { if (this._cursor) this._cursor = latest(); return this._cursor; }
      get twice() { if (this._size) this._size = this._size * 2; return this._size; }
    }`,
  ),
  js(
    'a key that is compared and never stored',
    `export class Text {
      #seenVersion = -1; #version = 0; #fetchedAt = 0;
      edit() { this.#version++; }
      get lines() { if ({|keyNotStored:this.#version !== this.#seenVersion|}) { this._lines = split(); } return this._lines; }
      get box() {
        const { w, h } = this;
        if (w !== this._w || {|keyNotStored:h !== this._h|}) { this._w = w; this._box = fit(w, h); }
        return this._box;
      }
      get rate() { if ({|keyNotStored:Date.now() - this.#fetchedAt > 60|}) this._rate = load(); return this._rate; }
    }`,
    {
      reports: [
        { storeKey: ['this._lines =', 'this.#seenVersion = this.#version; this._lines ='] },
        { quotes: ['this._h'], storeKey: ['this._w = w', 'this._h = h; this._w = w'] },
      ],
    },
  ),
  js(
    'a helper that several getters share is reported once',
    `const CACHE = Symbol();
    export class Style {
      [CACHE] = { text: null, rules: null };
      get length() { return {|keyNotStored:this.rules()|}.length; }
      get first() { return this.rules()[0]; }
      write(text) { this[CACHE].rules = parse(text); this[CACHE].text = text; }
      rules() {
        const cache = this[CACHE], text = this.node.style;
        if (cache.text !== text) { cache.rules = parse(text); }
        return cache.rules;
      }
    }`,
    { reports: [{ quotes: ['rules()'], storeKey: ['cache.rules = parse', 'cache.text = text; cache.rules = parse'] }] },
  ),
  js(
    'a comparison of ordinary state, or a key that other code catches up, is no flaw',
    `export class View {
      _mode = 'a'; _frame = 0; _lastFrame = -1; _lastTick = -1;
      get label() { if (this._mode !== this.defaultMode) this._label = name(this._mode); return this._label; }
      get pose() { if (this._lastFrame !== this._frame) this._pose = solve(); return this._pose; }
      get time() { if (this._lastTick !== clock.tick) this._time = read(); return this._time; }
      get checked() { if (this._key !== this.key) { this._key = this.key; this._checked = check(); } return this._checked; }
      end(tick) { this._lastFrame = this._frame; this._frame++; this._lastTick = tick; }
    }`,
  ),
  js(
    'a path that returns a new object without storing it',
    `export class Metrics {
      static get canvas() {
        if (!Metrics._canvas) {
          try {
            const offscreen = new OffscreenCanvas(0, 0);
            if (offscreen.getContext('2d')) return {|notStored:offscreen|};
          } catch {}
          Metrics._canvas = document.createElement('canvas');
        }
        return Metrics._canvas;
      }
      get shape() {
        if (this._shape) return this._shape;
        if (this.kind === 'round') return {|notStored:createCircle()|};
        return (this._shape = createBox());
      }
    }`,
    {
      reports: [
        { storeResult: ['return offscreen', 'return (Metrics._canvas = offscreen)'] },
        { storeResult: ['createCircle()', '(this._shape = createCircle())'] },
      ],
    },
  ),
  js(
    'a result for "not ready" is not meant to be stored',
    `export class Guild {
      get a() { if (!this._a) { if (!this.data) return null; this._a = load(); } return this._a; }
      get b() { if (!this._b) { if (!this.data) return new Member(); this._b = load(); } return this._b; }
      get c() { if (!this._c) { if (offline) return new Map(); this._c = load(); } return this._c; }
      get d() { if (!this._d) { if (this.isLoading) return new Member(); this._d = load(); } return this._d; }
      get e() { if (!this._e) { try { this._e = load(); } catch { return new Member(); } } return this._e; }
      get f() { if (!this._f) { const made = new Member(); this._f = made; return made; } return this._f; }
    }`,
  ),
  js(
    'a slot that nothing fills',
    `let table;
    export class Polygon {
      #area; #label;
      move() { this.#area = undefined; this._hullCache = null; }
      rename(label) { this.#label = label; }
      get area() { if ({|neverFilled:this.#area !== undefined|}) return this.#area; const area = measure(); return area; }
      get hull() { return {|neverFilled:this._hullCache|} ?? wrap(this.points); }
      get table() { return {|neverFilled:table|} || buildTable(); }
      get label() { return this.#label ?? describe(); }
      get parent() { return this._parent ?? findRoot(); }
    }`,
  ),
  js(
    'one field is tested and another is filled',
    `export class Mesh {
      get normals() { if (!this._normals) this._normals = smooth(); return this._normals; }
      get tangents() { if (!{|wrongSlot:this._normals|}) this._tangents = derive(); return this._tangents; }
      get edges() { if (!{|wrongSlot:this._edges|}) this._edge = walk(); return this._edges; }
      get tint() { if (!this._override) this._tint = mix(); return this._tint; }
      override(value) { this._override = value; }
    }`,
    { reports: [{ quotes: ['this._normals', 'this._tangents'] }] },
  ),
  js(
    'the test waits for another empty value than the field has',
    `export class Route {
      #length = null; #steps; #cost; #next; #end = null;
      get length() { if ({|wrongSentinel:this.#length === undefined|}) this.#length = sum(); return this.#length; }
      get steps() { if ({|wrongSentinel:this.#steps === null|}) this.#steps = plan(); return this.#steps; }
      get cost() { if ({|wrongSentinel:this.#cost === undefined|}) this.#cost = price(); return this.#cost; }
      get next() { if (this.#next === undefined) this.#next = find(); return this.#next; }
      get end() { if (this.#end == undefined) this.#end = find(); return this.#end; }
      invalidate() { this.#cost = null; }
      dispose() { this.#next = null; }
    }`,
    { reports: [{ quotes: ['this.#length', 'null'] }, { quotes: ['undefined'] }] },
  ),
  js(
    'two getters lower one flag, and each refreshes its own value',
    `export class Box {
      get width() { if (this._dirty) { this._width = across(); this._dirty = false; } return this._width; }
      get height() { if ({|sharedFlag:this._dirty|}) { this._height = down(); this._dirty = false; } return this._height; }
    }
    export class Frame {
      get width() { if (this._dirty) this.measure(); return this._width; }
      get height() { if (this._dirty) this.measure(); return this._height; }
      measure() { this._width = across(); this._height = down(); this._dirty = false; }
    }`,
    { reports: [{ quotes: ['height', 'width'] }] },
  ),
  js(
    'object literals and descriptors',
    `export const atlas = {
      _stale: true,
      get size() { return {|neverSettled:this._stale|} ? (this._size = pack()) : this._size; },
    };
    export function define(Material, name, key) {
      Object.defineProperty(Material.prototype, name, {
        get() { return this[key]; },
        set(value) { {|forgets:this.dirtyShader = this[key] != value|}; this[key] = value; },
      });
    }`,
    { reports: [{}, { keepRaised: ['dirtyShader =', 'dirtyShader ||='] }] },
  ),
  js(
    'a setter that assigns a comparison to a dirty flag',
    `export class Light {
      set a(v) { const changed = v !== this._a; this._a = v; {|forgets:this._needsUpdate = changed|}; }
      set b(v) { const old = this._b; this._b = v; {|forgets:this._dirty = old !== v|}; }
      set c(v) { {|forgets:this._dirty = !this._c.equals(v)|}; this._c.copy(v); }
      set d(v) { {|forgets:this.moved = this._d !== v|}; this._d = v; }
      setSize(w, h) { {|forgets:this._dirty = this._w !== w || this._h !== h|}; this._w = w; this._h = h; }
      nudge() { this.moved = true; }
      draw() { this.moved = false; }
    }`,
    {
      reports: ['_needsUpdate', '_dirty', '_dirty', 'moved', '_dirty'].map((flag, index) => ({
        // A call must still be made when the flag is raised.
        keepRaised: index === 2 ? ['equals(v)', 'equals(v) || this._dirty'] : [`this.${flag} =`, `this.${flag} ||=`],
      })),
    },
  ),
  js(
    'the same, spelt as a choice',
    `export class Light {
      set a(v) { {|forgets:this.dirty = this._a === v ? false : true|}; this._a = v; }
      set b(v) { if (this._b !== v) this.dirty = true; else {|forgets:this.dirty = false|}; this._b = v; }
      set c(v) { this._c = v; if (v === this._saved) this.dirty = false; }
    }`,
    { reports: [{ keepRaised: ['dirty =', 'dirty ||='] }] },
  ),
  js(
    'a slot that is -1 while it is empty, and a table that gets no entries',
    `export class Text {
      #length = -1; #words = -1; #cache = new Map(); #override;
      get length() { if ({|inverted:this.#length >= 0|}) this.#length = count(); return this.#length; }
      get words() { if (this.#words < 0) this.#words = count(); return this.#words; }
      get shape() { const known = {|neverFilled:this.#cache.get(this.font)|}; return known ?? shape(); }
      get font() { return this.#override ?? inherit(); }
    }`,
  ),
  js(
    'a flag that is kept, acted on at once, or worked out from a baseline',
    `export class Form {
      set a(v) { this.dirty ||= this._a !== v; this._a = v; }
      set b(v) { this.dirty || (this.dirty = this._b !== v); this._b = v; }
      set c(v) { this.dirty = this._c !== v; this._c = v; if (this.dirty) this.draw(); }
      set d(v) { this._d = v; this.dirty = v !== this._saved; }
      set e(v) { this._e = v; this.dirty = this._e !== this._saved; }
      set f(v) { this.isNew = this._f !== v; this._f = v; }
      set g(v) { this.dirty = v !== 0; this._g = v; }
      set h(v) { if (this._h === v) return; this.dirty = this._h !== v; this._h = v; }
      update(time) { this.dirty = this._time !== time; this._time = time; }
    }`,
  ),
  {
    name: 'a base class in another file lowers the flag, or fails to',
    code: `
      import { Shape } from './shape';
      export class Circle extends Shape {
        private box = 0;
        get bounds() { if (this._dirty) this.box = Math.random(); return this.box; }
        get area() { return {|neverSettled:this.measured()|}; }
      }`,
    files: {
      'shape.ts': `
        export class Shape {
          _dirty = true;
          #stale = true; #area = 0;
          draw() { this._dirty = false; }
          protected measured() { if (this.#stale) this.#area = Math.random(); return this.#area; }
        }`,
    },
  },
  {
    name: 'flags that are derived from the stored value',
    filename: 'case.js',
    code: `
      import { Side } from 'layout';
      export class Steps {
        set side(v) { this._side = v; this.restyle(); }
        restyle() {
          if (this._side === Side.LEFT) this.isRight = false;
          else if (this._side === Side.RIGHT) this.isRight = true;
        }
      }`,
  },
  {
    name: 'refusing a second owner is no inverted test of a key',
    filename: 'case.js',
    code: `
      export class Brush {
        _canvas = null; _tip = null;
        get tip() {
          const canvas = this.stage.canvas;
          if (this._canvas && this._canvas !== canvas) throw new Error('taken');
          this._canvas = canvas;
          this._tip = canvas.makeTip();
          return this._tip;
        }
      }`,
  },
  {
    name: "another object's flag may be a setter that ignores false",
    filename: 'case.js',
    code: `
      import { Texture } from 'engine';
      export class Backdrop {
        texture = new Texture();
        set tint(v) { this.texture.needsUpdate = v !== this._tint; this._tint = v; }
        setTone(v) { this.texture.needsUpdate = v !== this._tone; this._tone = v; }
      }
      export class Room {
        backdrop = new Backdrop();
        set tone(v) { this.backdrop.setTone(v); }
      }`,
  },
  js(
    'getters may share a flag that keeps them from running twice at once',
    `export class Box {
      get width() { if (!this._busy) { this._busy = true; this._width = across(); this._busy = false; } return this._width; }
      get height() { if (!this._busy) { this._busy = true; this._height = down(); this._busy = false; } return this._height; }
    }`,
  ),
  js(
    'a frozen object cannot keep what it makes',
    `export class Part {
      get meta() { if (!this._meta) { if (this.isFrozen) return new Meta(); this._meta = new Meta(); } return this._meta; }
    }`,
  ),
  js(
    'a helper that always lowers a flag is no forgetful comparison',
    `export class Pen {
      isActive = false;
      start() { this.isActive = true; }
      stop() { this.isActive = false; }
      setTool(tool) { if (this.tool === tool) { this.stop(); return; } this.tool = tool; }
    }`,
  ),
]);

describe('with the other rules on', () => {
  const code = `export class Tree {
    #stale = true; #copy;
    get copy() { if (this.#stale) { this.builds++; this.#copy = [structuredClone(this.root), Math.random()]; } return this.#copy[0]; }
  }`;

  it('the cause is reported, and none of its symptoms', () => {
    const rules = lint(code, { filename: 'case.js' }).map(({ rule }) => rule);
    expect(rules).toEqual(['no-broken-cache']);
  });

  it.each(['no-getter-side-effects', 'no-expensive-getters', 'no-nondeterministic-getters'])(
    '%s reports its symptom when it is on alone',
    (rule) => expect(lint(code, { filename: 'case.js', rule })).not.toEqual([]),
  );
});
