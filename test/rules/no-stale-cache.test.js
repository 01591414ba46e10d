import { testRule } from '../support/rule-tester.js';

const js = (name, code, reports, more) => ({ name, filename: 'case.js', code, reports, ...more });

/** The suggestion that puts one statement after another. */
const adds = (store, update) => ({ addUpdate: [`${store};`, `${store}; ${update};`] });

const AREA = `
  get area() { return (this._area ??= this._w * this._h); }
  set width(v) { this._w = v; this._area = undefined; }`;

const LAYOUT = `
  set text(v) { this._text = v; this._dirty = true; }
  draw() { if (this._dirty) { this._lines = wrap(this._text, this._font); this._dirty = false; } paint(this._lines); }`;

const ANGULAR = `
  declare function Component(options: object): (...args: any[]) => any;
  declare function Input(): (...args: any[]) => any;
  declare function ViewChild(name: string): (...args: any[]) => any;
  declare const ChangeDetectionStrategy: { OnPush: 0; Eager: 1 };
  declare class Detector { markForCheck(): void }`;

const toggle = (options, members) => `${ANGULAR}
  @Component({ ${options} })
  export class Toggle {
    private _on = false; private _label = ''; private _group = '';
    constructor(private detector: Detector) {}
    get label() { return this._label; }
    ${members}
  }`;
const ON_PUSH = 'changeDetection: ChangeDetectionStrategy.OnPush';
const CHECKS = '@Input() set on(v: boolean) { this._on = v; this.detector.markForCheck(); }';
const LABEL = '@Input() set label(v: string) { {|skipsCheck:this._label = v|}; }';
const QUIET_LABEL = '@Input() set label(v: string) { this._label = v; }';
const ADDS_CHECK = [adds('this._label = v', 'this.detector.markForCheck()')];

const CACHES = [
  {
    name: 'a setter and a method that leave a cache which another setter clears',
    code: `
      export class Plot {
        #width = 0; #height = 0; #name = '';
        #area: number | undefined;
        get area() { return (this.#area ??= this.#width * this.#height); }
        set width(v: number) { this.#width = v; this.#area = undefined; }
        set height(v: number) { {|keepsCache:this.#height = v|}; }
        set name(v: string) { this.#name = v; }
        grow(by: number) { {|keepsCache:this.#height += by|}; }
      }`,
    reports: [
      { quotes: ['height', '#height', 'area'], ...adds('this.#height = v', 'this.#area = undefined') },
      adds('this.#height += by', 'this.#area = undefined'),
    ],
  },
  ...Object.entries({
    'an early return': ['if (this._c !== null) return this._c; this._c = f(this._a, this._b); return this._c;', 'null'],
    'a local alias': ['let c = this._c; if (!c) c = this._c = f(this._a, this._b); return c;', 'null'],
    'a sentinel': ['if (this._c === -1) this._c = this._a + this._b; return this._c;', '-1'],
    'a helper that fills': ['if (!this._c) this._fill(); return this._c;', 'null'],
    'a function that is given the object': ['return (this._c ??= ((pair) => pair._a + pair._b)(this));', 'null'],
    'another getter': ['return (this._c ||= f(this._a, this.second));', 'null'],
  }).map(([how, [getter, empty]]) =>
    js(
      `a cache with ${how}`,
      `export class Pair {
        get sum() { ${getter} }
        get second() { return this._b; }
        _fill() { this._c = f(this._a, this._b); }
        set a(v) { this._a = v; this._c = ${empty}; }
        set b(v) { {|keepsCache:this._b = v|}; }
      }`,
      [adds('this._b = v', `this._c = ${empty}`)],
    ),
  ),
  ...Object.entries({
    'a flag that says all is well': ['!this._isValid', 'this._isValid = true', 'this._isValid = false'],
    'a flag of any name': ['this._moved', 'this._moved = false', 'this._moved = true'],
    'a bit': ['this._dirtyBits & 2', 'this._dirtyBits &= ~2', 'this._dirtyBits |= 2'],
    'a version': ['this._seen !== this._version', 'this._seen = this._version', 'this._version++'],
  }).map(([how, [test, settle, raise]]) =>
    js(
      `a cache behind ${how}`,
      `export class Pair {
        get sum() { if (${test}) { this._sum = this._a + this._b; ${settle}; } return this._sum; }
        set a(v) { this._a = v; ${raise}; }
        set b(v) { {|keepsCache:this._b = v|}; }
      }`,
      [adds('this._b = v', raise)],
    ),
  ),
  js(
    'the suggestion calls the helper that the sibling calls, after the last store',
    `export class Pair {
      get sum() { return (this._sum ??= this._a + this._b); }
      #forget() { this._sum = null; }
      set a(v) { this._a = v; this.#forget(); }
      set b(v) { if (v < 0) { {|keepsCache:this._b = 0|}; } else { this._b = v; } }
    }`,
    [{ addUpdate: ['this._b = v; }', 'this._b = v; }; this.#forget();'] }],
  ),
  js(
    'a statement that uses a variable is not copied',
    `export class Pair {
      get sum() { return (this._sum ??= this._a + this._b); }
      #forget(why) { this._sum = null; }
      set a(first) { this._a = first; this.#forget(first); }
      set b(v) { {|keepsCache:this._b = v|}; }
      scale(by) { this._a *= by; this.#forget(by); }
    }`,
  ),
  js(
    'a statement is copied from the helper that a sibling hands its value to',
    `export class Pair {
      get sum() { return (this._sum ??= this._a + this._b); }
      #storeA(first) { this._a = first; this._sum = null; }
      set a(first) { this.#storeA(first); }
      set b(v) { {|keepsCache:this._b = v|}; }
    }`,
    [adds('this._b = v', 'this._sum = null')],
  ),
  js(
    'a mask of any name whose bit is cleared by an assignment',
    `export class Pair {
      get sum() { if (this._todo & 2) { this._sum = this._a + this._b; this._todo = this._todo & ~2; } return this._sum; }
      set a(v) { this._a = v; this._todo |= 2; }
      set b(v) { {|keepsCache:this._b = v|}; }
    }`,
    [adds('this._b = v', 'this._todo |= 2')],
  ),
  js(
    'an input among the many fields that a shared helper changes',
    `export class Rect {${AREA}
      #rewind() { ${Array.from({ length: 150 }, (_, n) => `this._at${n} = 0;`).join(' ')} this._h = 1; }
      set mode(v) { this._mode = v; {|keepsCache:this.#rewind()|}; }
      set kind(v) { this._kind = v; this.#rewind(); this._area = undefined; }
    }`,
    [adds('this.#rewind()', 'this._area = undefined')],
  ),
  js(
    'a setter that clears one cache of two',
    `export class Url {
      get host() { return (this._host ??= hostOf(this._text)); }
      get query() { return (this._query ??= queryOf(this._text)); }
      set search(v) { this._text = replace(this._text, v); this._query = null; this._host = null; }
      set href(v) { {|keepsCache:this._text = v|}; this._host = null; }
    }`,
    [{ quotes: ['query'], ...adds('this._host = null', 'this._query = null') }],
  ),
  js(
    'a collection that one method changes with invalidation, and another without',
    `export class Basket {
      _items = [];
      get total() { return (this._total ??= sum(this._items)); }
      add(item) { this._items.push(item); this._total = null; }
      dropLast() { {|keepsCache:this._items.pop()|}; }
    }`,
    [adds('this._items.pop()', 'this._total = null')],
  ),
  js(
    'an object literal',
    `export const plot = {
      _w: 0, _h: 0, _area: undefined,
      get area() { return (this._area ??= this._w * this._h); },
      set width(v) { this._w = v; this._area = undefined; },
      set height(v) { {|keepsCache:this._h = v|}; },
    };`,
    [adds('this._h = v', 'this._area = undefined')],
  ),
  js(
    'descriptors on a prototype',
    `function Label() { this.dirty = true; }
    Label.prototype.draw = function () { if (this.dirty) { paint(this._text, this._font); this.dirty = false; } };
    Object.defineProperties(Label.prototype, {
      text: { set: function (v) { this._text = v; this.dirty = true; } },
      font: { set: function (v) { {|skipsFlag:this._font = v|}; } },
    });`,
    [adds('this._font = v', 'this.dirty = true')],
  ),
  js(
    'a base class in another file runs the override that reads the field',
    `import { Shape } from './shape.js';
    export class Disc extends Shape {
      _measure() { return this._radius * this._scale; }
      set radius(v) { {|keepsCache:this._radius = v|}; }
    }`,
    [{ quotes: ['size', 'this._size = null'] }],
    {
      files: {
        'shape.js': `export class Shape {
          get size() { return (this._size ??= this._measure()); }
          set scale(v) { this._scale = v; this._size = null; }
        }`,
      },
    },
  ),
  js(
    'a value that is calculated once, and never cleared',
    `export class Post {
      get slug() { return (this._slug ??= this._title.toLowerCase()); }
      get client() { return (this._client ??= new Client(this._url)); }
      get socket() { return (this._socket ??= connect(this._url)); }
      set title(v) { {|neverCleared:this._title = v|}; }
      set url(v) { this._url = v; }
    }`,
    [{ quotes: ['slug', '_slug'] }],
  ),
  js(
    'a value that is handed on needs no flag',
    `export class Label { ${LAYOUT}
      set font(v) { this._font = v; if (this.pen) this.pen.font = v; }
    }`,
  ),
  js(
    'a setter that stores its own value derives nothing',
    `export class Box {
      constructor(x, w) { this.x = x; this.w = w; }
      set right(v) { this.w = v - this.x; if (this.w < 0) this.x += this.w; }
      set left(v) { this.x = v; }
    }`,
  ),
  js(
    "a field that a flag's consumer reads",
    `export class Label { ${LAYOUT}
      set font(v) { if (v === this._font) return; {|skipsFlag:this._font = v|}; }
      set tag(v) { this._tag = v; }
      useFont(v) { this._font = v; }
    }`,
    [{ quotes: ['draw()', '_dirty'], ...adds('this._font = v', 'this._dirty = true') }],
  ),
  ...Object.entries({
    'sets up or tears down': 'init(h) { this._h = h; } dispose() { this._h = 0; } ngOnDestroy() { this._h = 0; }',
    'is not public': '_setHeight(h) { this._h = h; } /** @internal */ set height(v) { this._h = v; }',
    'has a caller that invalidates': 'stretch(h) { this._h = h; } resize(n) { this.stretch(n); this._area = null; }',
    'runs the setter that invalidates': 'resize(n) { this._h = n; this.width = n; }',
    'updates the cache': 'set height(v) { this._h = v; this._area = this._w * v; }',
    'looks at the cache': 'set height(v) { this._h = v; if (this._area) this._grown = v; }',
    'tells another object': 'set height(v) { this._h = v; this.grid.changed(); }',
    'passes its object on': 'set height(v) { this._h = v; this._id = schedule(this); }',
    'calls a hook': 'set height(v) { this._h = v; this.afterResize(); } afterResize() {}',
    'raises another flag': 'set height(v) { this._h = v; this._mustMeasure = true; }',
    'refuses in some states': "set height(v) { if (this._isBuilt) throw new Error('too late'); this._h = v; }",
    'changes an object that may report it': 'set height(v) { this._h.value = v; }',
  }).map(([why, member]) => js(`silent on a writer that ${why}`, `export class Plot { ${AREA} ${member} }`)),
  js(
    'silent where the consumer compares the field by itself',
    `export class Label {
      set text(v) { this._text = v; this._dirty = true; }
      set font(v) { this._font = v; }
      draw() {
        if (!this._dirty && this._font === this._drawnFont) return;
        paint(this._text, this._font); this._drawnFont = this._font; this._dirty = false;
      }
    }`,
  ),
  js(
    'silent where callers are meant to invalidate',
    `export class Sampler {
      get key() { return (this._key ??= this._mode + this._wrap); }
      set mode(v) { this._mode = v; }
      update() { this._key = null; }
    }`,
  ),
  js(
    'silent on a cache that is broken anyway',
    `export class Plot {
      get area() { if (this._dirty) this._area = this._w * this._h; return this._area; }
      set scale(v) { this._scale = v; this._dirty = true; }
      set depth(v) { this._h = v; }
    }`,
  ),
  js(
    'a state that a method turns over is no cache',
    `export class Timer {
      start() { if (!this._running) { this._running = true; setTimeout(tick, this._delay); } }
      set paused(v) { this._running = false; }
      set delay(v) { this._delay = v; }
    }`,
  ),
  js(
    'silent on a vector that was given a callback',
    `export class Body {
      _at = new Watched(() => { this._dirty = true; });
      get matrix() { if (this._dirty) { this._matrix = translate(this._at); this._dirty = false; } return this._matrix; }
      jump(x) { this._at.x = x; this._dirty = true; }
      set x(v) { this._at.x = v; }
    }`,
  ),
  js(
    'silent on a field whose compiled decorator observes it',
    `export class Plot { ${AREA} set height(v) { this._h = v; } }
    __decorate([observable], Plot.prototype, '_h', void 0);`,
  ),
];

const SIBLINGS = [
  js(
    'every other writer of the state marks the object',
    `export class Box extends Mesh {
      _radii = [0, 0];
      set radius(v) { this._radii[0] = this._radii[1] = v; this.markAsDirty(); }
      set first(v) { {|skipsMark:this._radii[0] = v|}; }
    }`,
    [{ quotes: ['radius'], ...adds('this._radii[0] = v', 'this.markAsDirty()') }],
  ),
  js(
    'a majority of setters is no evidence',
    `export class Box extends Mesh {
      set colour(v) { this._colour = v; this.markAsDirty(); }
      set opacity(v) { this._opacity = v; this.markAsDirty(); }
      set texture(v) { this._texture = v; this.markAsDirty(); }
      set tag(v) { this._tag = v; }
    }`,
  ),
  js(
    'one writer that does not mark clears the others',
    `export class Box extends Mesh {
      set radius(v) { this._radius = v; this.markAsDirty(); }
      set diameter(v) { this._radius = v / 2; }
      shrink() { this._radius = 0; }
    }`,
  ),
  js(
    'the twin on another axis',
    `export class Point {
      set scaleX(v) { this._sx = v; this._observer.onUpdate(this); }
      set scaleY(v) { {|skipsMark:this._sy = v|}; }
      set minWidth(v) { this._min = v; this.updateMinWidth(); }
      set maxWidth(v) { this._max = v; }
    }`,
    [{ quotes: ['scaleX'], ...adds('this._sy = v', 'this._observer.onUpdate(this)') }],
  ),
  js(
    'a method that siblings call works from the field',
    `export class Blur {
      set strength(v) { this._strength = v; this._updatePadding(); }
      set passes(v) { {|skipsRefresh:this._passes = v|}; }
      set autoPad(v) { this._autoPad = v; }
      set name(v) { this._name = v; }
      _updatePadding() { if (!this._autoPad) return; this._padding = this._strength * this._passes; }
    }`,
    [{ quotes: ['_updatePadding()'], ...adds('this._passes = v', 'this._updatePadding()') }],
  ),
  js(
    'a method that only the constructor calls',
    `export class Blur {
      constructor() { this._samples = 4; this.#updateShader(); }
      set samples(v) { {|skipsRefresh:this._samples = v|}; }
      #updateShader() { this._shader = compile(this._samples); }
    }`,
    [adds('this._samples = v', 'this.#updateShader()')],
  ),
  js(
    'silent on a setter that hands the value on by itself',
    `export class Shadow {
      set size(v) { this._size = v; this._updateMap(); }
      set bias(v) { this._bias = v; this._map.bias = v; }
      _updateMap() { this._map = new Map(this._size, this._bias); }
    }`,
  ),
  js(
    'a handler for changes of the new value that does not run for the value itself',
    `export class Sprite {
      set texture(v) { this._texture?.off('update', this.redraw, this); v.on('update', this.redraw, this); {|skipsHandler:this._texture = v|}; }
      set mask(v) { v.on('update', this.redraw, this); this._mask = v; this.redraw(); }
      set input(v) { v.on('change', this.record, this); this._input = v; }
      set button(v) { v.on('click', this.redraw, this); this._button = v; }
      redraw() { this._pixels = null; }
      record(event) { this._last = event; }
    }`,
    [adds('this._texture = v', 'this.redraw()')],
  ),
  js(
    'a field that the constructor calculates',
    `export class Lens {
      constructor(degrees) {
        this._degrees = degrees;
        this._radians = (degrees * Math.PI) / 180;
      }
      get radians() { return this._radians; }
      set degrees(v) { {|keepsDerived:this._degrees = v|}; }
    }`,
    [{ quotes: ['_radians'] }],
  ),
  js(
    'a field that a sibling keeps in step',
    `export class Name {
      constructor() { this._full = join(this._first, this._last); }
      set first(v) { this._first = v; this._full = join(this._first, this._last); }
      set last(v) { {|keepsDerived:this._last = v|}; }
    }`,
    [adds('this._last = v', 'this._full = join(this._first, this._last)')],
  ),
  js(
    'the line beside one that a sibling repeats',
    `export class Light {
      activate() { Colour.pack(this._skyData, this._sky); Colour.pack(this._groundData, this._ground); }
      set ground(v) { this._ground = v; Colour.pack(this._groundData, this._ground); }
      set sky(v) { {|keepsDerived:this._sky = v|}; }
    }`,
    [adds('this._sky = v', 'Colour.pack(this._skyData, this._sky)')],
  ),
  js(
    'copies, starting values, objects and state of its own are not derived',
    `export class Player {
      constructor(rate) {
        this._rate = rate;
        this._shown = rate;
        this._initialStep = 1 / rate;
        this._clock = new Clock(rate);
        this._frame = Math.floor(rate / 2);
      }
      set rate(v) { this._rate = v; }
      step() { this._frame++; return [this._shown, this._initialStep, this._clock]; }
    }`,
  ),
];

const BYPASSES = [
  {
    name: 'a getter that reads past the refresh',
    code: `
      export class Joint {
        #turn = 0; #angles = { y: 0, z: 0 }; #dirty = false;
        set turn(v: number) { this.#turn = v; this.#dirty = true; }
        #refresh() { if (this.#dirty) { this.#angles = { y: 0, z: this.#turn * 360 }; this.#dirty = false; } }
        get angles() { this.#refresh(); return this.#angles; }
        get roll() { return {|bypass:this.#angles|}.z; }
        get yaw() { this.#refresh(); return this.#angles.y; }
        get safeRoll() { return this.angles.z; }
        get lastRoll() { return this.#angles.z; }
        get rollIfKnown() { return this.#dirty ? undefined : this.#angles.z; }
        private get inner() { return this.#angles.z; }
      }`,
    reports: [{ quotes: ['roll', 'angles'], readThrough: ['this.#angles', 'this.angles'] }],
  },
  js(
    'a cache that may be empty is peeked at, unless the getter takes it for granted',
    `export class Page {
      get bounds() { return (this._bounds ??= measure(this._text)); }
      get width() { return {|bypass:this._bounds|}.width; }
      get height() { return this._bounds?.height; }
      get top() { return this._bounds ? this._bounds.top : 0; }
      get hasBounds() { return this._bounds !== undefined; }
      get known() { return this._bounds; }
    }`,
    [{ readThrough: ['this._bounds', 'this.bounds'] }],
  ),
  {
    name: 'a computed getter that reads the clock',
    code: `
      declare function computed(...args: any[]): any;
      declare function once(...args: any[]): any;
      declare function log(time: number): void;
      export class Token {
        expiry = 0; issued: Date | undefined;
        #left() { return this.expiry - Date.now(); }
        @computed get isExpired() { return {|clock:new Date()|} > new Date(this.expiry); }
        @computed get isFresh() { if ({|clock:this.#left()|} > 60) return true; return false; }
        @computed get since() { return this.issued ?? new Date(); }
        @computed get end() { log(Date.now()); return this.expiry; }
        @once get firstSeen() { return Date.now(); }
        get now() { return Date.now(); }
      }`,
  },
  js(
    'makeAutoObservable makes a getter computed',
    `import { makeAutoObservable } from 'mobx';
    export class Token {
      constructor() { makeAutoObservable(this); }
      get age() { return {|clock:Date.now()|} - this.issued; }
    }`,
  ),
];

const SPELLINGS = [
  ...Object.entries({
    'an alias of this': 'const me = this; return (me._area ??= me._w * me._h);',
    destructuring: 'if (!this._area) { const { _w, _h } = this; this._area = _w * _h; } return this._area;',
    'a local function': 'const work = () => this._w * this._h; return (this._area ??= work());',
  }).map(([how, getter]) =>
    js(
      `a cache that is filled through ${how}`,
      `export class Plot {
        get area() { ${getter} }
        set width(v) { this._w = v; this._area = undefined; }
        set height(v) { {|keepsCache:this._h = v|}; }
      }`,
      [adds('this._h = v', 'this._area = undefined')],
    ),
  ),
  js(
    "a method's flag of any name, which the setter of an input raises",
    `export class Label { ${LAYOUT.replaceAll('_dirty', '_touched')}
      set font(v) { {|skipsFlag:this._font = v|}; }
    }`,
    [adds('this._font = v', 'this._touched = true')],
  ),
  ...[61, 600].map((count) =>
    js(
      `a missed mark among ${count} writers`,
      `export class Box extends Mesh {
        ${Array.from({ length: count }, (_, n) => `set size${n}(v) { this._size = v * ${n}; this.markAsDirty(); }`).join('\n')}
        set extent(next) { {|skipsMark:this._size = next|}; }
      }`,
      [adds('this._size = next', 'this.markAsDirty()')],
    ),
  ),
  js(
    'keys whose values are out of sight still tell the parts of a field apart',
    `import { Slot } from 'unseen';
    export class Box {
      _data = [];
      get area() { return (this._area ??= this._data[Slot.Width] * this._data[Slot.Height]); }
      set width(v) { this._data[Slot.Width] = v; this._area = null; this.markAsDirty(); }
      set tag(v) { this._data[Slot.Tag] = v; }
      set half(n) { {|keepsCache:this._data[Slot.Width] = n * 2|}; }
    }`,
    [adds('this._data[Slot.Width] = n * 2', 'this._area = null')],
  ),
  ...Object.entries({
    'a pattern': 'const { length } = fit(this._text, this._width); this._rows = length;',
    'a local': 'const rows = count(this._text, this._width); this._rows = rows;',
    'a helper': 'this._keep(count(this._text, this._width));',
  }).map(([how, work]) =>
    js(
      `a field that is derived through ${how}`,
      `export class Note {
        set text(v) { this._text = v; this._wrap(); }
        set width(v) { {|keepsDerived:this._width = v|}; }
        _wrap() { ${work} }
        ${work.includes('_keep') ? '_keep(rows) { this._rows = rows; }' : ''}
      }`,
      [adds('this._width = v', 'this._wrap()')],
    ),
  ),
];

const VIEWS = [
  {
    name: 'an OnPush setter whose sibling asks for a check',
    code: toggle(
      `${ON_PUSH}, template: '{{ label }}'`,
      `${CHECKS} ${LABEL} @Input() set group(v: string) { this._group = v; }`,
    ),
    reports: ADDS_CHECK,
  },
  {
    name: 'a host binding is part of the view',
    code: toggle(`${ON_PUSH}, template: '', host: { '[title]': 'label' }`, `${CHECKS} ${LABEL}`),
    reports: ADDS_CHECK,
  },
  {
    name: 'a template in a file',
    files: { 'toggle.html': '<b [title]="label"></b>' },
    code: toggle(
      `${ON_PUSH}, templateUrl: './toggle.html'`,
      `${CHECKS} ${LABEL} @Input() set group(v: string) { this._group = v; }`,
    ),
    reports: ADDS_CHECK,
  },
  {
    name: 'OnPush is the default from Angular 22',
    files: { 'node_modules/@angular/core/package.json': '{ "name": "@angular/core", "version": "22.0.0" }' },
    code: toggle("template: '{{ label }}'", `${CHECKS} ${LABEL}`),
    reports: ADDS_CHECK,
  },
  { name: 'a component that is always checked', code: toggle("template: '{{ label }}'", `${CHECKS} ${QUIET_LABEL}`) },
  { name: 'inputs that count on bindings', code: toggle(`${ON_PUSH}, template: '{{ label }}'`, QUIET_LABEL) },
  {
    name: 'checkInputs asks those too',
    options: { checkInputs: true },
    code: toggle(`${ON_PUSH}, template: '{{ label }}'`, LABEL),
  },
  {
    name: 'a query is assigned by Angular',
    code: toggle(
      `${ON_PUSH}, template: '{{ label }}'`,
      `${CHECKS} @ViewChild('a') set label(v: string) { this._label = v; }`,
    ),
  },
  {
    name: 'a setter that is no input, and that another class assigns',
    code: `${toggle(`${ON_PUSH}, template: '{{ label }}'`, LABEL.replace('@Input() ', ''))}
      export class Header { rename(toggle: Toggle) { toggle.label = 'new'; } }`,
  },
  js(
    'a Lit setter whose field is rendered',
    `import { LitElement, html } from 'lit';
    export class Badge extends LitElement {
      static properties = { size: {}, _tone: { state: true } };
      set count(v) { {|skipsRender:this._count = v|}; }
      set size(v) { this._size = v; }
      set tone(v) { this._tone = v; }
      set unit(v) { this._unit = v; this.requestUpdate(); }
      set _owner(v) { this.__owner = v; }
      render() { return html\`\${this._count} \${this._size} \${this._tone} \${this._unit}\`; }
    }`,
    [adds('this._count = v', 'this.requestUpdate()')],
  ),
];

testRule('no-stale-cache', [...CACHES, ...SIBLINGS, ...BYPASSES, ...SPELLINGS, ...VIEWS]);
