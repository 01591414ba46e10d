import { testRule } from '../support/rule-tester.js';

testRule('matching-backing-field', [
  {
    name: "a getter that returns a sibling's field is reported",
    code: `
      export class Name {
        private _first = ''; private _last = '';
        get first() { return this._first; }
        set first(v) { this._first = v; }
        get last() { return {|readsWrongField:this._first|}; }
        set last(v) { this._last = v; }
      }`,
    reports: [{ quotes: ['last', '_first', '_last'], useExpected: ['_first', '_last'] }],
  },
  {
    name: "a setter that writes a sibling's field is reported",
    filename: 'case.js',
    code: `
      export class Margin {
        get top() { return this._top; }
        set top(v) { this._top = v; }
        get bottom() { return this._bottom; }
        set bottom(v) { {|writesWrongField:this._top|} = v; }
      }`,
    reports: [{ quotes: ['bottom', '_top', '_bottom'], useExpected: ['_top', '_bottom'] }],
  },
  {
    name: 'read-only getters over parameter properties are judged',
    code: `
      export class Span {
        constructor(private readonly _start: number, private readonly _end: number) {}
        get start() { return this._start; }
        get end() { return {|readsWrongField:this._start|}; }
      }`,
    reports: [{ useExpected: ['_start', '_end'] }],
  },
  {
    name: 'assertions and brackets do not hide the wrong field',
    code: `
      export class Link {
        private _source?: string; private _target?: string; private _label?: string;
        get source() { return this._source!; }
        get target() { return {|readsWrongField:this._source|} as string; }
        get label() { return {|readsWrongField:this['_source']|}; }
      }`,
    reports: [{ useExpected: ['_source', '_target'] }, { useExpected: ['_source', '_label'] }],
  },
  {
    name: 'static accessors are judged',
    code: `
      export class Limits {
        static #min = 0; static #max = 9;
        static get min() { return Limits.#min; }
        static get max() { return {|readsWrongField:Limits.#min|}; }
      }`,
    reports: [{ useExpected: ['#min', '#max'] }],
  },
  {
    name: 'a static field is no backing field of an instance accessor',
    code: `
      export class Font {
        private static _size = 12; private _points = 10;
        get points() { return this._points; }
        get size() { return this._points; }
      }`,
  },
  {
    name: 'object literals are judged',
    filename: 'case.js',
    code: `
      export const cursor = {
        _row: 0, _column: 0,
        get row() { return this._row; },
        get column() { return {|readsWrongField:this._row|}; },
      };`,
    reports: [{ useExpected: ['_row', '_column'] }],
  },
  {
    name: 'property descriptors are judged',
    filename: 'case.js',
    code: `
      export function Frustum() { this._near = 1; this._far = 100; }
      Object.defineProperties(Frustum.prototype, {
        near: { get() { return this._near; }, set(v) { this._near = v; } },
        far: {
          get: function () { return this._far; },
          set: function (v) { {|writesWrongField:this._near|} = v; },
        },
      });`,
    reports: [{ useExpected: ['_near', '_far'] }],
  },
  {
    name: "a guard that compares a sibling's field is reported",
    code: `
      export class Scroll {
        #left = 0; #top = 0;
        get left() { return this.#left; }
        set left(v) { if (v === this.#left) return; this.#left = v; }
        get top() { return this.#top; }
        set top(v) {
          if (v === {|comparesWrongField:this.#left|}) return;
          this.#top = v;
        }
      }`,
    reports: [{ quotes: ['top', '#left', '#top'], useExpected: ['#left', '#top'] }],
  },
  {
    name: 'a guard on a sibling, before work that may throw',
    code: `
      export class Box {
        #left = 0; #top = 0;
        get left() { return this.#left; }
        set left(v) { this.#left = v; }
        get top() { return this.#top; }
        set top(v) {
          if (v === {|comparesWrongField:this.#left|}) return;
          this.#top = v;
          this.layOut();
        }
        layOut() { if (this.#top > 9) throw new RangeError('off the page'); }
      }`,
    reports: [{ useExpected: ['#left', '#top'] }],
  },
  {
    name: 'validating against a sibling is no wrong guard',
    code: `
      export class Match {
        #home = ''; #away = ''; #min = 0; #max = 0;
        get home() { return this.#home; }
        get min() { return this.#min; }
        set away(v: string) { if (v === this.#home) throw new Error('A team cannot play itself'); this.#away = v; }
        set max(v: number) { if (v < this.#min) return; this.#max = v; }
      }`,
  },
  {
    name: "using a sibling's field as well as its own is fine",
    code: `
      export class Tab {
        #title = ''; #tooltip?: string;
        get title() { return this.#title; }
        set title(v) { this.#title = v; this.#tooltip = v; }
        get tooltip() { if (this.#tooltip === undefined) return this.#title; return this.#tooltip; }
      }`,
  },
  {
    name: 'a setter that drops its value is reported',
    code: `
      export class Fan {
        #speed = 0; #angle = 0;
        get speed() { return this.#speed; }
        set speed({|dropsValue:v|}) { this.#speed = this.#speed; }
        get angle() { return this.#angle; }
        set angle({|dropsValue:v|}) { this.#angle = this.angle; }
      }`,
    reports: [{ quotes: ['speed', '#speed'] }],
  },
  {
    name: 'an assignment the wrong way round drops the value',
    filename: 'case.js',
    code: `
      export class Fan {
        get speed() { return this._speed; }
        set speed({|dropsValue:value|}) { value = this._speed; }
      }`,
  },
  {
    name: 'a value that is converted, destructured or passed on is not dropped',
    filename: 'case.js',
    code: `
      export class Marker {
        set position({ x, y }) { this._x = x; this._y = y; }
        set visible(v) { if (v) this.show(); else this.hide(); }
        set label(v) { queueMicrotask(() => { this._label = v; }); }
        set size(v) { this._size = Number(arguments[0]); }
        get size() { return this._size; }
      }`,
  },
  {
    name: 'empty and throwing setters are deliberate',
    code: `
      export class Snapshot {
        #id = 0; #time = 0;
        get id() { return this.#id; }
        set id(v) { /* ignored for old callers */ }
        get time() { return this.#time; }
        set time(v) { throw new TypeError('time is read-only'); }
      }`,
  },
  {
    name: 'an accessor that calls itself is reported',
    code: `
      export class Tag {
        #text = ''; #colour = '';
        get text(): string { return {|callsItself:this.text|}.trim(); }
        set colour(v: string) { {|callsItself:this.colour|} = v; }
      }`,
    reports: [{ quotes: ['text'], useExpected: ['text', '#text'] }, { useExpected: ['colour', '#colour'] }],
  },
  {
    name: 'no field is invented for an accessor that calls itself',
    code: `
      export class Tag {
        get text(): string { return {|callsItself:this.text|}; }
      }`,
  },
  {
    name: 'the same name on super, on another object or in a closure is no recursion',
    code: `
      class Node { get depth(): number { return 0; } }
      export class Child extends Node {
        parent?: Child;
        override get depth(): number { return super.depth + (this.parent?.depth ?? 0); }
        get retry(): () => unknown { return () => this.retry; }
      }`,
  },
  {
    name: 'a getter may assign through its setter and a setter may read its getter',
    code: `
      export class Lazy {
        #name?: string;
        get name(): string { if (this.#name === undefined) this.name = 'untitled'; return this.#name!; }
        set name(v) { if (this.#name !== undefined && v === this.name) return; this.#name = v; }
      }`,
  },
  {
    name: 'a getter that redefines itself may read itself',
    filename: 'case.js',
    code: `
      export class Parser {
        get grammar() { Object.defineProperty(this, 'grammar', { value: new Map() }); return this.grammar; }
      }`,
  },
  {
    name: 'a lone setter that stores what a lone getter reads is misnamed',
    code: `
      export class Column {
        #header = '';
        get header() { return this.#header; }
        set {|misnamed:heading|}(v: string) { this.#header = v; }
      }`,
    reports: [{ quotes: ['heading', 'header'] }],
  },
  {
    name: 'a write-only alias of a whole pair is not misnamed',
    code: `
      export class Column {
        #header = '';
        get header() { return this.#header; }
        set header(v) { this.#header = v; }
        set heading(v: string) { this.#header = v; }
      }`,
  },
  {
    name: 'a setter that writes another key than its getter reads is reported',
    code: `
      declare class Base { getPropertyValue(name: string): any; setPropertyValue(name: string, value: unknown): void }
      export class Page extends Base {
        get title(): string { return this.getPropertyValue('title'); }
        set title(v) { this.setPropertyValue('title', v); }
        get footer(): string { return this.getPropertyValue('footer'); }
        set footer(v) { this.setPropertyValue({|writesWrongKey:'title'|}, v); }
      }`,
    reports: [{ quotes: ['footer', 'title'], useExpected: ['title', 'footer'] }],
  },
  {
    name: 'a shared alias key is fine and a near miss is left to notify-name-matches-setter',
    code: `
      declare class Base { getPropertyValue(name: string): any; setPropertyValue(name: string, value: unknown): void }
      export class Page extends Base {
        get heading(): string { return this.getPropertyValue('title'); }
        set heading(v) { this.setPropertyValue('title', v); }
        get footer(): string { return this.getPropertyValue('footer'); }
        set footer(v) { this.setPropertyValue('fotoer', v); }
      }`,
  },
  {
    name: 'an alias with no field of its own is fine',
    code: `
      export class Vector {
        #x = 0;
        get x() { return this.#x; }
        set x(v) { this.#x = v; }
        get width() { return this.#x; }
        set width(v) { this.#x = v; }
      }`,
  },
  {
    name: 'helpers and wrappers are fine',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Input {
        #value = ''; readonly #element = document.createElement('input');
        #commit(v: string) { this.#value = v.trim(); }
        get value() { return this.#value; }
        set value(v) { this.#commit(v); }
        get disabled() { return this.#element.disabled; }
        set disabled(v) { this.#element.disabled = v; }
      }`,
  },
  {
    name: "a cache computed from a sibling's field is fine",
    code: `
      export class Path {
        #points: number[] = []; #length?: number;
        get points() { return this.#points; }
        get length() { return (this.#length ??= this.#points.length); }
      }`,
  },
  {
    name: 'a variable that starts as this moves on in a loop',
    filename: 'case.js',
    code: `
      export class Legend {
        get form() {
          for (let node = this; node; node = node.parent) if (node.isFieldset) return node.form;
          return null;
        }
      }`,
  },
  {
    name: 'a value that is passed to a holder is stored',
    filename: 'case.js',
    code: `
      export class Transport {
        get loop() { return this._loop.get(this.now()); }
        set loop(loop) { this._loop.set(loop, this.now()); }
      }`,
  },
  {
    name: 'a value that is converted with other state is meant for another field',
    code: `
      export class Transform {
        #x = 0; #globalX = 0; #offset = 0;
        get x() { return this.#x; }
        get globalX() { return this.#globalX; }
        set globalX(v) { this.#x = v - this.#offset; }
      }`,
  },
  {
    name: 'the keys of a map are compared too',
    reports: [{ useExpected: ['height', 'width'] }],
    code: `
      export class Bag {
        #values = new Map<string, number>();
        get width() { return this.#values.get('width') ?? 0; }
        set width(v) { this.#values.set({|writesWrongKey:'height'|}, v); }
      }`,
  },
  {
    name: 'fields that are not named after their property are compared',
    filename: 'case.js',
    code: `
      export class Sheet {
        get lazy() { return this.lazyRenderingValue === true; }
        set lazy(v) { {|differentFields:this.lazyRenderValue|} = v; }
      }`,
    reports: [
      { quotes: ['lazyRenderValue', 'lazyRenderingValue'], useExpected: ['lazyRenderValue', 'lazyRenderingValue'] },
    ],
  },
  {
    name: 'the getter is blamed when the rest of the class agrees with the setter',
    code: `
      export class Clock {
        #old = 0; #step = 0;
        get rate() { return {|differentFields:this.#old|}; }
        set rate(v) { this.#step = v; }
        tick() { return this.#step * 2; }
      }`,
    reports: [{ useExpected: ['#old', '#step'] }],
  },
  {
    name: 'symbols from a table are fields',
    filename: 'case.js',
    files: { 'keys.js': `export const parent = Symbol(); export const top = Symbol();` },
    code: `
      import * as Keys from './keys.js';
      export class Frame {
        get parent() { return this[Keys.parent]; }
        set parent(v) { this[Keys.parent] = v; }
        get top() { return this[Keys.top]; }
        set top(v) { {|writesWrongField:this[Keys.parent]|} = v; }
      }`,
    reports: [{ useExpected: ['Keys.parent', 'Keys.top'] }],
  },
  {
    name: 'a lone getter over symbols is judged',
    filename: 'case.js',
    code: `
      const left = Symbol(); const top = Symbol();
      export class Edge {
        [left] = 0; [top] = 0;
        get left() { return this[left]; }
        get top() { return {|readsWrongField:this[left]|}; }
      }`,
    reports: [{ useExpected: ['left', 'top'] }],
  },
  {
    name: 'variables of a closure are fields',
    filename: 'case.js',
    code: `
      export function makeRange() {
        let from = 0, to = 0;
        return {
          get start() { return from; },
          set start(v) { from = v; },
          get end() { return to; },
          set end(v) { {|writesWrongField:from|} = v; },
        };
      }`,
  },
  {
    name: 'keys and elements of a held object are compared with those of a sibling',
    filename: 'case.js',
    code: `
      export class Body {
        get x() { return this.at.x; }
        set x(v) { this.at.x = v; }
        get y() { return this.at.y; }
        set y(v) { {|writesWrongField:this.at.x|} = v; }
        get red() { return this.rgb[0]; }
        set red(v) { this.rgb[0] = v; }
        get green() { return {|readsWrongField:this.rgb[0]|}; }
        set green(v) { this.rgb[1] = v; }
        get z() { return this.at.z; }
        set z(v) { if ({|comparesWrongField:this.at.x|} !== v) this.at.z = v; }
      }`,
    reports: [
      { useExpected: ['x', 'y'] },
      { quotes: ['rgb[0]'], useExpected: ['0', '1'] },
      { useExpected: ['x', 'z'] },
    ],
  },
  {
    name: 'two keys of another object may be views of one value',
    filename: 'case.js',
    code: `
      export class Player {
        get width() { return this.element.offsetWidth; }
        set width(v) { this.element.width = v; }
        get manual() { return this.levels.manual; }
        get loading() { return this.levels.current; }
        set loading(v) { this.levels.manual = v; }
      }`,
  },
  {
    name: 'a value that other code commits is silent',
    code: `
      export class Tabs {
        #shown = 0; #asked = 0; #tone = 0; #picked = 0;
        get index() { return this.#shown; }
        set index(v) { this.#asked = v; }
        flush() { this.#show(this.#asked); }
        #show(i: number) { this.#shown = i; }
        get tone() { return this.#tone; }
        set tone(v) { this.#picked = v; }
        draw() { if (this.#picked > 0) this.#tone = 1; }
      }
      export class Zoom {
        protected _level = 1; protected _pendingLevel = 1;
        get level() { return this._level; }
        set level(v) { this._pendingLevel = v; }
      }`,
  },
  {
    name: 'names that an unseen base may define are silent',
    filename: 'case.js',
    code: `
      import { Base } from 'elsewhere';
      export class Label extends Base {
        get text() { return this.content; }
        set text(v) { this.markup = v; }
        get size() { return this._size; }
        set size(v) { this.view.resize(v); }
        _tint = 0;
        get tint() { return this._tint; }
        set tint(v) { this.apply('tint', v); }
      }`,
  },
  {
    name: 'a field that nothing writes is reported',
    code: `
      export class Mixer {
        private _volume = 1; private _muted = false; private _clip: object | null = null;
        constructor(private readonly tracks: { volume: number; stop(): void; play(clip?: object | null): void }[]) {}
        get volume() { return this._volume; }
        set {|neverWritten:volume|}(v) { for (const track of this.tracks) track.volume = v; }
        get muted() { return this._muted; }
        set {|neverWritten:muted|}(v) { if (v) this.tracks[0].stop(); else this.tracks[0].play(); }
        get clip() { return this._clip; }
        set {|neverWritten:clip|}(v) { this.tracks[0].play(v); }
        dispose() { this._clip = null; }
      }`,
    reports: [{ quotes: ['volume', '_volume'] }],
  },
  {
    name: 'the write in an overridden setter of another file does not count',
    filename: 'case.js',
    files: {
      'gizmo.js': `export class Gizmo { get node() { return this._node; } set node(v) { this._node = v; } resize(v) { this._size = v; } }`,
    },
    code: `
      import { Gizmo } from './gizmo.js';
      export class Group extends Gizmo {
        get node() { return this._node; }
        set {|neverWritten:node|}(v) { this.child.node = v; }
      }`,
  },
  {
    name: 'a field that a base in another file writes is silent',
    filename: 'case.js',
    files: {
      'gizmo.js': `export class Gizmo { get node() { return this._node; } set node(v) { this._node = v; } resize(v) { this._size = v; } }`,
    },
    code: `
      import { Gizmo } from './gizmo.js';
      export class Group extends Gizmo {
        get node() { return this._node; }
        set node(v) { super.node = v; this.child.node = v; }
        get size() { return this._size; }
        set size(v) { this.child.size = v; }
      }`,
  },
  {
    name: 'a field that other code may write is silent',
    filename: 'case.js',
    code: `
      export class Leaf {
        _parent = null; _open = false; _mode = 0; _gain = 0; shown = false;
        get parent() { return this._parent; }
        set parent(v) { v.adopt(this); }
        get open() { return this._open; }
        set open(v) { this.element.toggle(v); }
        get mode() { return this._mode; }
        set mode(v) { this.onMode(v); }
        onMode(mode) {}
        get gain() { return this._gain; }
        set gain(v) { this.node.send(v); }
        get visible() { return this.shown; }
        set visible(v) { this.node.send(v); }
      }
      export class Twig extends Leaf { onGain(v) { this._gain = v; } }
      export function opened(leaf) { leaf._open = true; }
      export class Keyed {
        _count = 0;
        get count() { return this._count; }
        set count(v) { this.queue.send('count', v); }
        receive(key, v) { this['_' + key] = v; }
      }`,
  },
  {
    name: 'an abstract class leaves its fields to subclasses, and a held object is changed in place',
    code: `
      export abstract class Sink {
        protected _level = 0;
        constructor(private readonly port: { send(n: number): void }) {}
        get level() { return this._level; }
        set level(v) { this.port.send(v); }
      }
      export class Lamp {
        readonly #tint = new Float32Array(3);
        get tint(): any { return this.#tint; }
        set tint(v) { v.copyTo(this.#tint); }
      }`,
  },
  {
    name: 'a field that only the constructor writes is reported, unless it may hold a shared object',
    filename: 'case.js',
    code: `
      export class Voice {
        constructor(pitch, rate, body) { this._pitch = pitch; this._rate = rate; this._body = body; this._at = body.at; }
        get pitch() { return this._pitch; }
        set {|neverWritten:pitch|}(v) { if (v !== this._pitch) this._body.tune(v); }
        get rate() { return this._rate; }
        set rate(v) { {|differentFields:this._speed|} = v; }
        get at() { return this._at; }
        set at(v) { this._body.moveTo(v); }
      }`,
    reports: [{}, { useExpected: ['_speed', '_rate'] }],
  },
  {
    name: 'a value may choose a local, go through a handle, or go to a helper that also notifies',
    filename: 'case.js',
    code: `
      import { pool } from 'elsewhere';
      export class Light {
        get mode() { return this._mode; }
        set mode(v) { let mode; if (v) mode = 'on'; else mode = 'off'; this._mode = mode; }
        get hash() { return this._hash; }
        set hash(v) { const url = new URL(this.href); url.hash = v; this._hash = url.hash; }
        get handle() { return this._handle; }
        get range() { return pool.get(this._handle, 3); }
        set range(v) { this._range = v; pool.set(this._handle, 3, v); }
        get lit() { return this._lit; }
        set lit(v) { this._set(v); }
        _set(lit) { this._lit = lit; this.emit('toggle'); }
      }`,
  },
  {
    name: 'a fallback does not hide a field that is never written',
    filename: 'case.js',
    code: `
      export class Cell {
        #align; #theme = { align: 'left' };
        get align() { return this.#align ?? this.#theme.align; }
        set {|neverWritten:align|}(v) { this.view.align(v); }
      }`,
  },
  {
    name: "a half that is a copy of its sibling's is reported",
    filename: 'case.js',
    code: `
      export class Sheet {
        get across() { return this.zoom.x * this.page.across; }
        set across(n) { this.zoom.x = n / this.page.across; }
        get down() { return this.zoom.y * this.page.down; }
        set {|copiesSibling:down|}(size) { /* the same */ this.zoom.x = size / this.page.across; }
        get pitch() { return this.native.getPitch(); }
        set pitch(v) { this.native.setPitch(v); }
        get {|copiesSibling:yaw|}() { return this.native.getPitch(); }
        set yaw(v) { this.native.setYaw(v); }
        get maxX() { return this.box.max.x; }
        get {|copiesSibling:maxY|}() { return this.box.max.x; }
      }`,
    reports: [{ quotes: ['down', 'across'] }],
  },
  {
    name: 'aliases, and a property that sets two and reads one, are no copies',
    filename: 'case.js',
    code: `
      export class Emitter {
        get speed() { return this.ops.speedX.current; }
        set speed(v) { this.ops.speedX.change(v); this.ops.speedY.change(v); }
        get speedX() { return this.ops.speedX.current; }
        set speedX(v) { this.ops.speedX.change(v); }
        get color() { return this.native.getColor(); }
        set color(v) { this.native.setColor(v); }
        get colour() { return this.color; }
        set colour(v) { this.native.setColor(v); }
        get width() { return this.side; }
        get height() { return this.side; }
      }`,
  },
  {
    name: 'a value that is only checked, converted or merged into nothing is dropped',
    filename: 'case.js',
    code: `
      import { assert, toNumber } from 'elsewhere';
      export class Clip {
        _range = { min: 0 }; _rate = 1; _gain = 1; _texts = {};
        get range() { return this._range; }
        set range({|dropsValue:v|}) { assert(v.min >= 0); this._range.min = Math.max(this._range.min, 0); }
        get rate() { return this._rate; }
        set rate({|dropsValue:v|}) { v = toNumber(v); if (v !== this._rate) this.view.redraw(); }
        get gain() { return this._gain; }
        set gain({|dropsValue:v|}) { if (v < 0) throw new RangeError(); this.dirty = true; }
        get texts() { return this._texts; }
        set texts({|dropsValue:v|}) { Object.assign({}, this._texts, v); }
        get volume() { return this.engine.volume; }
        set volume({|dropsValue:volume|}) { this.engine.volume = value; }
        get glow() { return this.data.glow; }
        set glow({|dropsValue:v|}) { if (v === this.data.glow) return; v = Math.max(v, 0); this.data.mark = 1; }
        get wrap() { return this.native.getWrap(); }
        set wrap({|ignoresValue:v|}) { this.native.setWrap(this.wrap); }
      }`,
  },
  {
    name: 'a getter call in place of a setter call is reported',
    filename: 'case.js',
    code: `
      import { Model } from 'elsewhere';
      export class Survey extends Model {
        get mode() { return this.getOption('mode', 'all'); }
        set mode(v) { {|getsInsteadOfSets:this.getOption|}('mode', v); }
      }`,
    reports: [{ quotes: ['getOption', 'setOption'], useExpected: ['getOption', 'setOption'] }],
  },
  {
    name: 'toggles, triggers, checks and pinned constants are deliberate',
    filename: 'case.js',
    code: `
      import { assert } from 'elsewhere';
      export class Item {
        #open = false; #legacy = true; #kind = 'a'; #bits = 0; version = 0;
        get open() { return this.#open; }
        set open(v) { if (v !== this.#open) this.#open = !this.#open; }
        get kept() { return (this.#bits & 1) > 0; }
        set kept(v) { if (this.kept !== v) this.#bits ^= 1; }
        get legacy() { return this.#legacy; }
        set legacy(v) { this.#legacy = true; }
        get kind() { return this.#kind; }
        set kind(v) { assert(v === this.#kind); }
        get needsUpdate() { return this.version; }
        set needsUpdate(v) { this.version++; }
        get strategy() { return this._strategy; }
        set strategy(Kind) { this._strategy = new Kind(); }
      }`,
  },
  {
    name: 'named constants are keys too, and the case of a header is not',
    filename: 'case.js',
    code: `
      import { Ids } from 'elsewhere';
      export class Material {
        get rough() { return this.data.getFloat(Ids.ROUGH); }
        set rough(v) { this.data.setFloat({|writesWrongKey:Ids.METAL|}, v); }
        get metal() { return this.data.getFloat(Ids.METAL); }
        set metal(v) { this.data.setFloat(Ids.METAL, v); }
        get tag() { return this.headers.get('etag'); }
        set tag(v) { this.headers.set('ETag', v); }
      }`,
  },
  {
    name: 'a write that the test does not see cannot end a recursion',
    filename: 'case.js',
    code: `
      export class Board {
        _rows = [];
        get rows() {
          for (let i = 0; i < this.size; i++) { this._rows[i] = []; {|callsItself:this.rows|}[i][0] = i; }
          return this._rows;
        }
        get cells() {
          if (!this._busy) { this._busy = true; this.cells.sort(); }
          return this._cells;
        }
      }`,
    reports: [{ useExpected: ['rows', '_rows'] }],
  },
  {
    name: 'a setter that lacks its name is reported, and the `set` of a store is not',
    filename: 'case.js',
    code: `
      export class Track {
        get length() { return this.clip.length; }
        get time() { return this.clip.time; }
        {|methodNamedSet:set|}(time) { this.clip.time = time; }
      }
      export class Store {
        get isDark() { return this._theme === 'dark'; }
        get theme() { return this._theme; }
        set(theme) { this._theme = theme; }
      }
      export class Viewer {
        get isReady() { return this._ready; }
        set ready(v) { this._ready = v; }
      }`,
  },
  {
    name: "an input with its sibling's alias is reported",
    code: `
      declare function Input(alias?: string): any;
      export class Area {
        #min = 0; #max = 0;
        @Input({|sharesAlias:'maxRows'|}) set minRows(v: number) { this.#min = v; }
        @Input('maxRows') set maxRows(v: number) { this.#max = v; }
        @Input('class') set panel(v: number) { this.#max = v; }
      }`,
  },
  {
    name: 'a misspelt field is reported',
    filename: 'case.js',
    code: `
      export class Sprite {
        constructor() { this._visible = true; }
        set cached(on) {
          if (on) {|misspeltField:this._savedContaines|} = this.contains;
          else this.contains = this._savedContains;
        }
        get shown() { return {|misspeltField:this._visibel|} && this.alpha > 0; }
        draw() { return this._visible; }
      }`,
    reports: [{ useExpected: ['_savedContaines', '_savedContains'] }, { useExpected: ['_visibel', '_visible'] }],
  },
  {
    name: 'near names that differ on purpose are silent',
    filename: 'case.js',
    code: `
      export class State {
        constructor() { this._blendMode = 0; this._items = []; }
        get blendMode() { return this._blendMode; }
        set blendMode(v) { this._blendMode = v; this._blendModeId = v + 1; }
        get first() { return this._item ?? this._items[0]; }
      }`,
  },
  {
    name: 'a key that the constructor spells otherwise is reported',
    filename: 'case.js',
    code: `
      import { Filter } from 'elsewhere';
      export class Wave extends Filter {
        constructor() { super({ uScale: 1, uTime: 0 }); }
        tick() { this.uniforms.uTime++; }
        get scale() { return {|unknownKey:this.uniforms.scale|}; }
        get time() { return this.clock.time; }
      }`,
    reports: [{ useExpected: ['scale', 'uScale'] }],
  },
  {
    name: "a literal that is a fallback says nothing of another field's keys",
    filename: 'case.js',
    code: `
      export class Pane {
        constructor(options) { this.frame = options.frame ?? { width: 0, height: 0 }; }
        get spare() { return this.host.width - this.host.heigth; }
        get area() { return this.frame.width * {|unknownKey:this.frame.heigth|}; }
      }`,
    reports: [{ useExpected: ['frame.heigth', 'frame.height'] }],
  },
  {
    name: 'a key that the class has as a member is no typo',
    filename: 'case.js',
    code: `
      import { Base } from 'engine';
      export class Pane extends Base {
        constructor() { super({ width: 0, bottom: 0 }); }
        get spare() { return this.host.width; }
        get abottom() { return 1; }
        get gap() { return this.abottom - this.host.abottom; }
      }`,
  },
  {
    name: "an alias may return its sibling's field, and assign the sibling",
    filename: 'case.js',
    code: `
      export class Token {
        constructor() { this._position = { x: 0 }; this._pos = viewOf(this._position); }
        get pos() { return this._pos; }
        set pos(v) { this._position.x = v.x; }
        get position() { return this._pos; }
        set position(v) { this.pos = v; }
      }`,
  },
  {
    name: "the setter of a field's object may write the key that is read",
    filename: 'case.js',
    code: `
      class Outline {
        corners = {};
        get radius() { return this.corners.top; }
        set radius(v) { this.corners.top = v; }
      }
      export class Card {
        outline = new Outline();
        get radius() { return this.outline.radius; }
        set radius(v) { this.outline.radius = v; }
        get corners() { return this.outline.corners; }
        set corners(v) { this.radius = v; }
      }`,
  },
  {
    name: 'a method of a field is not one of the object',
    filename: 'case.js',
    files: {
      'base.js': `export class Base { constructor(user) { Object.defineProperty(this, 'user', { value: user }); } }`,
    },
    code: `
      import { Base } from './base.js';
      export class Post extends Base {
        get editable() { return {|wrongReceiver:this.rightsOf|}(this.user).edit; }
        get removable() { return this.channel.rightsOf(this.user).remove; }
      }`,
    reports: [{ useExpected: ['this', 'this.channel'] }],
  },
  {
    name: 'a class that is mixed into may have any method',
    filename: 'case.js',
    code: `
      import { applyRights } from 'elsewhere';
      export class Post {
        get editable() { return this.rightsOf(this.user).edit; }
        get removable() { return this.channel.rightsOf(this.user).remove; }
      }
      applyRights(Post);`,
  },
  {
    name: 'a getter that negates its own flag is reported',
    code: `
      export class Context {
        private _disposed = false; private _hidden = false; private _on = false;
        get isDisposed() { return {|negatesField:!this._disposed|}; }
        get isVisible() { return !this._hidden; }
        get on() { return !this._on; }
        set on(v) { this._on = !v; }
      }`,
    reports: [{ useExpected: ['!this._disposed', 'this._disposed'] }],
  },
  {
    name: 'slips in expressions are reported',
    filename: 'case.js',
    code: `
      export class Post {
        get edits() { return {|returnsLength:this._edits.slice().unshift(this)|}; }
        get next() { return this._persistent.push(1); }
        get reach() { return Math.max(Math.abs(this.y), {|repeatsOperand:Math.abs(this.y)|}); }
        get inside() { return this.ok && this.x > 0 && {|repeatsOperand:this.x > 0|}; }
        get luck() { return Math.max(Math.random(), Math.random()); }
        set layers(list) { for (let i = 0; i < list.length; i++) this._layers[0] = {|copiesFirstOnly:list[0]|}; }
        set fill(list) { for (let i = 0; i < list.length; i++) this._fill[i] = list[0]; }
      }`,
  },
  {
    name: 'a fallback that cannot be reached is reported',
    code: `
      export class Field {
        #size = {|deadFallback:'fixed'|}; #tone = 'dark';
        constructor(private readonly defaults: { size: string; tone: string }) {}
        get size() { return this.#size || this.defaults.size; }
        set size(v) { this.#size = v || 'fixed'; }
        get tone() { return this.#tone || this.defaults.tone; }
        set tone(v) { this.#tone = v; }
      }`,
  },
  {
    name: 'the parts that are given the value keep the count that the getter reads',
    filename: 'case.js',
    code: `
      export class Model {
        constructor() { this.shownParts = 0; this._parts = []; }
        get shown() { return this.shownParts > 0; }
        set shown(v) { this._shown = v; for (const part of this._parts) part.shown = v; }
      }`,
  },
  {
    name: 'two inherited views of one content share a setter',
    filename: 'case.js',
    code: `
      class Element {
        get innerHTML() { return this._nodes.join(''); } set innerHTML(v) { this._nodes = parse(v); }
        get innerText() { return this._nodes.map(textOf).join(''); } set innerText(v) { this._nodes = [v]; }
      }
      export class Style extends Element {
        get innerHTML() { return super.innerHTML; }
        set innerHTML(v) { super.textContent = v; this._sheet = null; }
        get innerText() { return super.innerText; }
        set innerText(v) { super.textContent = v; this._sheet = null; }
      }`,
  },
  {
    name: 'an input in Angular’s compiled metadata',
    filename: 'case.js',
    code: `
      export class Actions {
        set label(v) { this._label = v; }
        get text() { return this._label; }
        static { this.ɵcmp = i0.ɵɵngDeclareComponent({ type: Actions, inputs: { label: 'label' } }); }
      }`,
  },
  {
    name: 'an input in a table of decorators',
    filename: 'case.js',
    code: `
      export class Actions {
        set label(v) { this._label = v; }
        get text() { return this._label; }
      }
      Actions.propDecorators = { label: [{ type: Input }] };`,
  },
  {
    name: 'a decorator compiled by TypeScript',
    filename: 'case.js',
    code: `
      export class Actions {
        set label(v) { this._label = v; }
        get text() { return this._label; }
      }
      __decorate([Input()], Actions.prototype, 'label', null);`,
  },
  {
    name: 'a decorator compiled by Babel',
    filename: 'case.js',
    code: `
      export class Actions {
        set label(v) { this._label = v; }
        get text() { return this._label; }
      }
      _applyDecoratedDescriptor(Actions.prototype, 'label', [input]);`,
  },
  {
    name: 'a compiled decorator of another class',
    filename: 'case.js',
    code: `
      export class Actions {
        set {|misnamed:label|}(v) { this._label = v; }
        get text() { return this._label; }
      }
      __decorate([Input()], Other.prototype, 'label', null);`,
  },
  {
    name: 'a setter that stores only a consequence of its value',
    filename: 'case.js',
    code: `
      export class Option {
        constructor(input) { this._input = input; }
        get tabIndex() { return this._input.tabIndex; }
        set tabIndex(v) { this._input.tabIndex = v; }
        get checked() { return this._input.checked; }
        set checked(v) { this._input.tabIndex = v ? 0 : -1; }
      }`,
  },
  {
    name: 'a setter that assigns the key on another object',
    filename: 'case.js',
    code: `
      export class Option {
        constructor(input) { this._input = input; }
        get tabIndex() { return this._input.tabIndex; }
        set tabIndex(v) { this._input.tabIndex = v; }
        get checked() { return this._input.checked; }
        set checked(v) { const { host } = this._input.getRootNode(); host.checked = v; this._input.tabIndex = v - 1; }
      }`,
  },
  {
    name: 'a like key in the literal of another field',
    filename: 'case.js',
    code: `
      export class Path extends Shape {
        constructor() { super(); this.effects = { d: blend }; }
        get outline() { return this.attributes.display === 'none' ? null : this.attributes.d; }
      }`,
  },
  {
    name: 'a key that only begins like a declared one',
    filename: 'case.js',
    code: `
      export class Path extends Shape {
        constructor(d) { super({ d }); }
        get outline() { return this.attributes.display === 'none' ? null : this.attributes.d; }
      }`,
  },
  {
    name: 'the value chooses among cases that share a body',
    filename: 'case.js',
    code: `
      import { Level } from 'levels';
      export class Alert {
        _level = Level.info;
        get level() { return this._level; }
        set level(value) {
          switch (value) {
            case Level.error: case 'error': this._level = Level.error; break;
            case 'info': default: this._level = Level.info;
          }
        }
      }`,
  },
  {
    name: 'halves that are named like methods',
    filename: 'case.js',
    code: 'export class Box { get getSize() { return this._size; } set setSize(v) { this._size = v; } }',
  },
  {
    name: 'a field that a table of keys may fill',
    filename: 'case.js',
    code: `
      export class Thread {
        constructor(data) { this.archived = false; for (const key in data) this[key] = data[key]; }
        get archiver() { return users.get(this.archiverd); }
      }`,
  },
  {
    name: 'allowDoubtful allows unrelated names for the way in and out, and an idle test',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Parcel {
        get code() { return this._key; }
        set label(v) { this._key = v; }
        get first() { return this.rows && this.rows ? this.rows[0] : null; }
        get outerWidth() { return this._outer; }
        set {|misnamed:outerWidht|}(v) { this._outer = v; }
        get isPlaced() { return this.x > 0 && this.x > 0; }
        get reach() { return Math.max(this.x, {|repeatsOperand:this.x|}); }
      }`,
  },
  {
    name: 'a doubtful report names the option',
    filename: 'case.js',
    code: `
      export class Parcel {
        get code() { return this._key; }
        set {|misnamed:label|}(v) { this._key = v; }
        get first() { return this.rows && {|repeatsOperand:this.rows|} ? this.rows[0] : null; }
        get outerWidth() { return this._outer; }
        set {|misnamed:outerWidht|}(v) { this._outer = v; }
        get isPlaced() { return this.x > 0 && {|repeatsOperand:this.x > 0|}; }
      }`,
    reports: [{ quotes: ['allowDoubtful'] }, { quotes: ['allowDoubtful'] }],
  },
  {
    name: 'a fact about the value is no misplaced store',
    filename: 'case.js',
    code: `
      export class Joint {
        _pose = new Pose(); _isRest = true;
        get isRest() { return this._isRest; }
        get pose() { this._pose.read(this.buffer); return this._pose; }
        set pose(value) { this.buffer.set(value.cells, 4); this._isRest = value.isIdentity(); }
      }`,
  },
  {
    name: "a value that equals another property's may have a branch of its own",
    filename: 'case.js',
    code: `
      export class Skin {
        get base() { return this._base; }
        set base(v) { this._base = v; }
        get gloss() { return this._gloss; }
        set gloss(v) { if (v === this._base) { this._gloss = null; this._isShared = true; } else this._gloss = v; }
      }`,
  },
  {
    name: 'halves that only refuse are no copies',
    filename: 'case.js',
    code: `
      export class Stack {
        get glow() { throw new Error('no glow'); }
        set glow(v) { throw new Error('no glow'); }
        get tint() { throw new Error('no tint'); }
        set tint(v) { throw new Error('no glow'); }
      }`,
  },
  {
    name: 'a base class that is out of sight may declare a public name',
    filename: 'case.js',
    code: `
      import { Action } from 'engine';
      export class Tool extends Action {
        constructor() { super(); this.subLabel = ''; }
        set label(v) { this.setLabel(v); }
      }`,
  },
  {
    name: "a helper out of sight that is given the property's name may find its private field",
    typed: false,
    code: `
      import { Model } from 'engine';
      export class Star extends Model {
        private _points = 5; private _size = 1; #tilt = 0;
        get points() { return this._points; }
        set points(v: number) { this.setProperty('points', v); }
        get size() { return this._size; }
        set size(v: number) { this.keep('size', v); }
        get tilt() { return this.#tilt; }
        set {|neverWritten:tilt|}(v: number) { this.keep('tilt', v); }
      }`,
  },
  {
    name: 'an input that only compiled metadata declares is written by the template',
    filename: 'case.js',
    code: `
      export class Cell {
        get text() { return this.shownText; }
        set text(v) { this.table.write(this.row, v); }
        get hint() { return this.shownHint; }
        set {|neverWritten:hint|}(v) { this.table.annotate(this.row, v); }
      }
      Cell.propDecorators = { shownText: [{ type: Input }] };`,
  },
  {
    name: 'a setter that says it is not implemented is a stub',
    filename: 'case.js',
    code: `
      import { notImplemented, Debug } from 'player';
      export class Clip {
        get rate() { return this._rate; }
        set rate(v) { notImplemented('rate'); }
        get tint() { return this._tint; }
        set tint(v) { Debug.throwMissing('tint'); }
      }`,
  },
  {
    name: 'a guess at a name is doubtful',
    filename: 'case.js',
    code: `
      export class Ticket {
        constructor(desk) { this.desk = desk; this.limits = { uSeats: 1, uRows: 1 }; this._holder = null; this._seat = 1; }
        get isOpen() { return {|wrongReceiver:this.isStaffed|}(); }
        close() { this.desk.isStaffed(); this.limits.uRows++; this._holder = this._holder?.next; }
        get seats() { return {|unknownKey:this.limits.seats|}; }
        get holder() { return {|misspeltField:this._hodler|}; }
      }`,
    reports: [
      { quotes: ['allowDoubtful'], useExpected: ['this.isStaffed', 'this.desk.isStaffed'] },
      { quotes: ['allowDoubtful'], useExpected: ['limits.seats', 'limits.uSeats'] },
      { quotes: ['allowDoubtful'], useExpected: ['_hodler', '_holder'] },
    ],
  },
  {
    name: 'allowDoubtful allows a guess at a name',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Ticket {
        constructor(desk) { this.desk = desk; this.limits = { uSeats: 1, uRows: 1 }; this._holder = null; this._seat = 1; }
        get isOpen() { return this.isStaffed(); }
        close() { this.desk.isStaffed(); this.limits.uRows++; this._holder = this._holder?.next; }
        get seats() { return this.limits.seats; }
        get holder() { return this._hodler; }
      }`,
  },
  {
    name: 'a field that is left over, and a negation, are doubtful',
    code: `
      export class Track {
        private _extra = 0;
        private _song: number;
        private _still = false;
        get extra() { return this._extra; }
        get song() { return {|readsWrongField:this._extra|}; }
        get still() { return {|negatesField:!this._still|}; }
      }`,
    reports: [
      { quotes: ['allowDoubtful'], useExpected: ['song() { return this._extra', 'song() { return this._song'] },
      { quotes: ['allowDoubtful'], useExpected: ['!this._still', 'this._still'] },
    ],
  },
  {
    name: 'allowDoubtful allows a field that is left over, and a negation',
    options: { allowDoubtful: true },
    code: `
      export class Track {
        private _extra = 0;
        private _song: number;
        private _still = false;
        get extra() { return this._extra; }
        get song() { return this._extra; }
        get still() { return !this._still; }
      }`,
  },
  {
    name: 'a method that a subclass defines is not on the wrong receiver',
    filename: 'case.js',
    code: `
      export class Filter {
        get query() { return this._query; }
        set query(v) { this._query = v; this.fill(v); }
        reset() { this.form.fill(''); }
      }
      export class TextFilter extends Filter { fill(v) { this.text = v; } }`,
  },
  {
    name: 'a setter that only says something is a stub, whatever its helper is called',
    filename: 'case.js',
    code: `
      const notes = [];
      const note = (text) => notes.push(text);
      export class Tabs {
        get layout() { return this._layout; }
        set layout(value) { note('The layout is fixed'); }
        get selected() { return this.tabs[this.index]; }
        set selected(value) { if (verbose) say(\`selected is read only\`); }
        get text() { return this.labels[this.index]; }
        set text(value) { if (verbose) say(\`selected is read only\`); }
        get gap() { return this._gap; }
        set gap({|dropsValue:value|}) { note('The gap has changed'); this.redraw(); }
        redraw() { this.draws++; }
      }`,
  },
  {
    name: 'finds a wrong result through a local and an alias of this',
    filename: 'case.js',
    code: `
      export class Trail {
        #steps = [];
        #limit = {|deadFallback:10|};
        get steps() { const copy = this.#steps.slice(); return {|returnsLength:copy.push(this.head)|}; }
        get cap() { const self = this; return self.#limit || self.defaults.limit; }
      }`,
  },
  {
    name: 'a check of the value is no use of it, whichever arm throws',
    filename: 'case.js',
    code: `
      export class Dial {
        get low() { return this._low; }
        set low({|dropsValue:value|}) { if (value < 0) throw new RangeError('low'); this.redraw(); }
        get high() { return this._high; }
        set high({|dropsValue:value|}) { if (value >= 0) this.redraw(); else throw new RangeError('high'); }
        redraw() { this.draws++; }
      }`,
  },
  {
    name: 'a comment does not excuse a dropped value',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Stage {
        get width() { return this._width; }
        set width({|dropsValue:value|}) { /* Players ignore it. */ this.redraw(); }
        get height() { return this._height; }
        set height({|dropsValue:value|}) { this.redraw(); }
        redraw() { this.draws++; }
      }`,
  },
  {
    name: 'a local repeats a field only while nothing can have changed it',
    filename: 'case.js',
    code: `
      export class Gauge {
        get reach() { const { x } = this; return Math.max(x, {|repeatsOperand:this.x|}); }
        get peak() { const { level } = this; this.sample(); return Math.max(level, this.level); }
        get best() { const a = this.roll(), b = this.roll(); return Math.max(a, b); }
        get fallback() { const { x = 1 } = this; return Math.max(x, this.x); }
        get inner() { return this._size; }
        get outer() { return Math.max(this.inner, this._size); }
      }`,
  },
  {
    name: 'a helper of the setter may keep the value for later, or ignore it on purpose',
    filename: 'case.js',
    code: `
      export class Fader {
        get gain() { return this._gain; }
        set gain(v) { this.#later(v); }
        #later(next) { setTimeout(() => { this._gain = next; }); }
        get pan() { return this._pan; }
        set pan(v) { this.#skip(v); }
        #skip(next) {}
      }`,
  },
]);
