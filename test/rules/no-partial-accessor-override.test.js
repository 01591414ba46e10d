import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { testRule } from '../support/rule-tester.js';

testRule('no-partial-accessor-override', [
  {
    name: 'overriding only the setter hides the getter',
    code: `
      class Mesh { #visible = true; get visible() { return this.#visible; } set visible(v) { this.#visible = v; } }
      export class Sky extends Mesh {
        override set {|hidesGetter:visible|}(v: boolean) { super.visible = v; }
      }`,
    reports: [
      {
        quotes: ['visible', 'Mesh', 'super.visible'],
        addHalf: ['v; }\n}', 'v; }\n  override get visible(): boolean { return super.visible; }\n}'],
      },
    ],
  },
  {
    name: 'the suggestion is plain JavaScript in a JavaScript file',
    filename: 'case.js',
    code: `
      class Mesh { get visible() { return this._visible; } set visible(v) { this._visible = v; } }
      export class Sky extends Mesh {
        set {|hidesGetter:visible|}(v) { super.visible = Boolean(v); }
      }`,
    reports: [{ addHalf: ['v); }\n}', 'v); }\n  get visible() { return super.visible; }\n}'] }],
  },
  {
    name: 'the pair may come from further up the chain',
    code: `
      class Node { #name = ''; get name() { return this.#name; } set name(v) { this.#name = v; } }
      class Mesh extends Node {}
      export class Sky extends Mesh {
        override set {|hidesGetter:name|}(v: string) { super.name = v.trim(); }
      }`,
    reports: [{ addHalf: ['.trim(); }\n}', '.trim(); }\n  override get name(): string { return super.name; }\n}'] }],
  },
  {
    name: 'overriding both halves is fine in any order and spelling',
    code: `
      class Node { #name = ''; get name() { return this.#name; } set name(v) { this.#name = v; } }
      export class Sky extends Node {
        override set name(v: string) { super.name = v.trim(); }
        render() {}
        override get 'name'() { return super.name; }
      }`,
  },
  {
    name: 'overriding only the getter throws when the base constructor assigns',
    code: `
      class Widget {
        #role = '';
        constructor() { this.role = 'generic'; }
        get role() { return this.#role; }
        set role(v) { this.#role = v; }
      }
      export class Button extends Widget {
        override get {|hidesSetter:role|}() { return 'button'; }
      }`,
    reports: [
      {
        quotes: ['role'],
        addHalf: ["'button'; }\n}", "'button'; }\n  override set role(value) { super.role = value; }\n}"],
      },
    ],
  },
  {
    name: 'a compound assignment in a class in between counts',
    filename: 'case.js',
    code: `
      class Counter { get count() { return this._count; } set count(v) { this._count = v; } }
      class Stepper extends Counter { step() { this.count++; } }
      export class Frozen extends Stepper {
        get {|hidesSetter:count|}() { return 0; }
      }`,
    reports: [{ addHalf: ['0; }\n}', '0; }\n  set count(value) { super.count = value; }\n}'] }],
  },
  {
    name: 'overriding only the getter is fine when no base class assigns the property',
    code: `
      class Widget {
        private _role = '';
        get role() { return this._role; }
        set role(v) { this._role = v; }
        reset(other: { role: string }) { this._role = ''; other.role = this.role; }
      }
      export class Button extends Widget { override get role() { return 'button'; } }`,
  },
  {
    name: 'an assignment in a sibling class does not count',
    code: `
      class Widget { #role = ''; get role() { return this.#role; } set role(v) { this.#role = v; } }
      export class Link extends Widget { init() { this.role = 'link'; } }
      export class Button extends Widget { override get role() { return 'button'; } }`,
  },
  {
    name: 'a lone accessor may be overridden by the same half',
    code: `
      class Sink { set input(v: string) {} get size() { return 0; } }
      export class Logger extends Sink {
        override set input(v: string) { console.log(v); }
        override get size() { return 1; }
      }`,
  },
  {
    name: 'a static pair is judged',
    code: `
      class Base { static mode_ = ''; static get mode() { return this.mode_; } static set mode(v) { this.mode_ = v; } }
      export class Derived extends Base {
        static override set {|hidesGetter:mode|}(v: string) { this.mode_ = v.trim(); }
      }`,
    reports: [
      { addHalf: ['.trim(); }\n}', '.trim(); }\n  static override get mode(): string { return super.mode; }\n}'] },
    ],
  },
  {
    name: 'static and instance accessors do not mix',
    filename: 'case.js',
    code: `
      class Base { get mode() { return this._mode; } set mode(v) { this._mode = v; } }
      export class Defaults extends Base { static set mode(v) { this._mode = v; } }
      export class Derived extends Base {
        static get mode() { return 'auto'; }
        set {|hidesGetter:mode|}(v) { this._mode = v; }
      }`,
    reports: [{ addHalf: ['v; }\n}', 'v; }\n  get mode() { return super.mode; }\n}'] }],
  },
  {
    name: 'private names never override',
    code: `
      class Base { #raw = 0; get #level() { return this.#raw; } set #level(v) { this.#raw = v; } }
      export class Derived extends Base {
        set #level(v: number) { console.log(v); }
      }`,
  },
  {
    name: 'a protected pair is judged',
    code: `
      class Base { #state = 0; protected get state() { return this.#state; } protected set state(v) { this.#state = v; } }
      export class Derived extends Base {
        protected override set {|hidesGetter:state|}(v: number) { super.state = v + 1; }
      }`,
    reports: [{ addHalf: ['1; }\n}', '1; }\n  protected override get state(): number { return super.state; }\n}'] }],
  },
  {
    name: 'an auto-accessor is a pair',
    code: `
      class Base { accessor label = ''; }
      export class Derived extends Base {
        override set {|hidesGetter:label|}(v: string) { super.label = v.trim(); }
      }`,
    reports: [{ addHalf: ['.trim(); }\n}', '.trim(); }\n  override get label(): string { return super.label; }\n}'] }],
  },
  {
    name: 'class expressions are judged',
    filename: 'case.js',
    code: `
      const Base = class { get size() { return this._size; } set size(v) { this._size = v; } };
      export default class extends Base {
        set {|hidesGetter:size|}(v) { this._size = Math.abs(v); }
      }`,
    reports: [{ addHalf: ['v); }\n}', 'v); }\n  get size() { return super.size; }\n}'] }],
  },
  {
    name: 'an unknown or shadowed base class is not judged',
    filename: 'case.js',
    code: `
      import { Mesh } from 'engine';
      export class Base { get size() { return this._size; } set size(v) { this._size = v; } }
      export class Sky extends Mesh { set visible(v) { super.visible = v; } }
      export const Sized = (Base) => class extends Base { set size(v) { this._size = v; } };`,
  },
  {
    name: 'types tell an imported pair from a lone setter',
    typed: true,
    code: `
      import { Mesh } from './mesh';
      export class Sky extends Mesh<string> {
        override set {|hidesGetter:material|}(v: string) { super.material = v.trim(); }
        override set onDispose(v: () => void) { super.onDispose = v; }
      }`,
    files: {
      'mesh.ts':
        'export class Mesh<T> { #material!: T; get material() { return this.#material; } set material(v: T) { this.#material = v; } set onDispose(v: () => void) {} }',
    },
    reports: [
      { addHalf: ['set onDispose', 'get material(): string { return super.material; }\n  override set onDispose'] },
    ],
  },
  {
    name: 'an assignment in an imported base class',
    code: `
      import { Widget } from './widget';
      export class Button extends Widget {
        override get {|hidesSetter:role|}() { return 'button'; }
      }`,
    files: {
      'widget.ts':
        "export class Widget { #role = ''; constructor() { this.role = 'generic'; } get role() { return this.#role; } set role(v) { this.#role = v; } }",
    },
    reports: [{ addHalf: ["'button'; }\n}", "'button'; }\n  override set role(value) { super.role = value; }\n}"] }],
  },
  {
    name: 'a lone getter over a setter that ignores its value',
    filename: 'case.js',
    code: `
      import { Rule } from './rule.js';
      export class Import extends Rule {
        get {|dropsSetter:text|}() { return '@import'; }
      }`,
    files: { 'rule.js': "export class Rule { get text() { return ''; } set text(v) { /* Nothing to do. */ } }" },
    reports: [{ quotes: ['Rule'], addHalf: ["'; }\n}", "'; }\n  set text(value) { super.text = value; }\n}"] }],
  },
  {
    name: 'a lone getter that repeats the inherited one, or passes on to it',
    filename: 'case.js',
    code: `
      class Shape {
        get fill() { return this._fill; } set fill(v) { this._fill = v; }
        get line() { return this._line; } set line(v) { this._line = v; }
      }
      export class Arc extends Shape {
        get {|dropsSetter:fill|}() { return /* the same */ this._fill; }
        get {|dropsSetter:line|}() { return super.line; }
      }`,
    reports: [
      {
        addHalf: ['get line() { return super', 'set fill(value) { super.fill = value; }\n  get line() { return super'],
      },
      { addHalf: ['super.line; }', 'super.line; }\n  set line(value) { super.line = value; }'] },
    ],
  },
  {
    name: 'a lone getter on an instance that is assigned to',
    filename: 'case.js',
    code: `
      class Shape { get size() { return this._size; } set size(v) { this._size = v; } }
      class Dot extends Shape { get {|dropsSetter:size|}() { return 1; } }
      const dot = new Dot();
      dot.size = 2;`,
    reports: [{ addHalf: ['return 1; }', 'return 1; } set size(value) { super.size = value; }'] }],
  },
  {
    name: 'a lone getter that is read-only on purpose',
    filename: 'case.js',
    code: `
      class Shape {
        #id;
        get id() { return this.#id; } set id(v) { this.#id = v; }
        get kind() { return this._kind; } set kind(v) { throw new TypeError('read-only'); }
        get width() { return this._width; } set width(v) { this._width = v; }
        scale(n) { this.width *= n; }
      }
      export class Line extends Shape {
        #id = 1;
        get id() { return this.#id; }
        get kind() { return this._kind; }
        get width() { return this._end - this._start; }
        scale(n) { this._end *= n; }
      }`,
  },
  {
    name: "the platform's pairs",
    filename: 'case.js',
    code: `
      import { URL as Address } from 'node:url';
      export class Place extends Address { set {|hidesGetter:href|}(v) { super.href = v.trim(); } }
      export class Tip extends HTMLElement {
        set {|hidesGetter:hidden|}(v) { this.toggleAttribute('hidden', v); }
        set config(v) { this._config = v; }
      }`,
    reports: [
      { addHalf: ['trim(); }', 'trim(); } get href() { return super.href; }'] },
      { addHalf: ['set config', 'get hidden() { return super.hidden; }\n  set config'] },
    ],
  },
  {
    name: 'descriptors on the prototypes of constructor functions',
    filename: 'case.js',
    code: `
      const Sprite = require('./sprite');
      function Text() { Sprite.call(this); }
      Text.prototype = Object.create(Sprite.prototype);
      Object.defineProperties(Text.prototype, { {|hidesGetter:width|}: { set(v) { this._w = v; } } });`,
    files: {
      'sprite.js': `
        function Sprite() {}
        module.exports = Sprite;
        Object.defineProperty(Sprite.prototype, 'width', { get() { return this._w; }, set(v) { this._w = v; } });`,
    },
  },
  {
    name: 'an input that nothing reads may be allowed',
    typed: false,
    options: { allowDoubtful: true },
    code: `
      import { Directive } from '@angular/core';
      class Column {
        get span() { return this._span; } set span(v) { this._span = v; }
        get width() { return this._width; } set width(v) { this._width = v; }
        layout() { return this.width; }
      }
      @Directive({ selector: 'group' })
      export class Group extends Column {
        set span(v) { super.span = v; }
        set {|hidesGetter:width|}(v) { super.width = v; }
      }`,
    reports: [{ addHalf: ['super.width = v; }', 'super.width = v; }\n  get width() { return super.width; }'] }],
  },
  {
    name: 'allowDoubtful allows an empty setter, an input of an older compiler, and a getter that only narrows',
    typed: false,
    options: { allowDoubtful: true },
    code: `
      import { Input } from '@angular/core';
      import { field } from 'editor';
      class Tile {
        get days() { return this._days; } set days(v) { this._days = v; }
        get tone() { return this._tone; } set tone(v) { this._tone = v; }
        get model() { return this._model; } set model(v) { this._model = v; }
        get shape() { return this._shape; } set shape(v) { this._shape = v; }
        count() { return this.days; }
      }
      export class DayTile extends Tile {
        set days(_days) {}
        set tone(v) { this._tone = v; }
        get model(): Day { return this._model; }
        @field get {|dropsSetter:shape|}() { return this._shape; }
      }
      DayTile.propDecorators = { tone: [{ type: Input }] };`,
    reports: [
      {
        addHalf: [
          '@field get shape() { return this._shape; }',
          '@field get shape() { return this._shape; }\n  set shape(value) { super.shape = value; }',
        ],
      },
    ],
  },
  {
    name: 'a doubtful report names the option',
    filename: 'case.js',
    code: `
      class Tile { get days() { return this._days; } set days(v) { this._days = v; } }
      export class DayTile extends Tile {
        set {|hidesGetter:days|}(v) {}
      }`,
    reports: [
      { quotes: ['allowDoubtful'], addHalf: ['days(v) {}', 'days(v) {}\n  get days() { return super.days; }'] },
    ],
  },
  {
    name: 'allowDoubtful allows a constant over an empty setter',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      class Tile { get kind() { return 'tile'; } set kind(v) {} get text() { return ''; } set text(v) {} }
      export class DayTile extends Tile {
        get kind() { return 'day'; }
        get {|dropsSetter:text|}() { return this.day; }
      }`,
    reports: [{ addHalf: ['this.day; }', 'this.day; }\n  set text(value) { super.text = value; }'] }],
  },
  {
    name: 'allowDoubtful: a lone setter that only refuses',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      class Clip { get tint() { return this._tint; } set tint(v) { this._tint = v; } }
      export class Stage extends Clip { set tint(v) { throw new Error('A stage has no tint'); } }
      export class Text extends Clip { set {|hidesGetter:tint|}(v) { if (!v) console.warn('No tint'); super.tint = 0; } }`,
    reports: [{ addHalf: ['super.tint = 0; }', 'super.tint = 0; } get tint() { return super.tint; }'] }],
  },
  {
    name: "a base's private helper does not run if the subclass replaces all that calls it",
    filename: 'case.js',
    code: `
      class Control {
        get status() { return this._status; } set status(v) { this._status = v; }
        validate() { this._check(); }
        _check() { this._settle(); }
        _settle() { this.status = 'valid'; if (this.again) this._check(); }
      }
      export class Derived extends Control { get status() { return this.source.status; } validate() {} }
      export class Frozen extends Control { get {|hidesSetter:status|}() { return this._status ?? 'new'; } }`,
    reports: [{ addHalf: ["'new'; }", "'new'; } set status(value) { super.status = value; }"] }],
  },
  {
    name: 'allowDoubtful: only an assignment that each instance runs is proof',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      class Job {
        constructor(input) { if (input) this.input = input; this.reset(); }
        get rounds() { return this._rounds; } set rounds(v) { this._rounds = v; }
        get title() { return this._title; } set title(v) { this._title = v; }
        reset() { this.rounds = 0; }
        rename(title) { this.title = title; }
      }
      export class Import extends Job {
        get input() { return read(); }
        get title() { return 'import'; }
        get {|hidesSetter:rounds|}() { return Math.floor(this._rounds); }
      }`,
    reports: [{ addHalf: ['(this._rounds); }', '(this._rounds); }\n  set rounds(value) { super.rounds = value; }'] }],
  },
  {
    name: 'a long chain of private helpers is not followed to its end',
    filename: 'case.js',
    code: `
      class Control {
        get status() { return this._status; } set status(v) { this._status = v; }
        _step0() { this.status = 'valid'; }
        ${Array.from({ length: 5000 }, (_, index) => `_step${index + 1}() { this._step${index}(); }`).join(' ')}
      }
      export class Frozen extends Control { get status() { return this._status ?? 'new'; } }`,
    options: { allowDoubtful: true },
  },
]);

it('names the hidden getter as the one cause of a setter that also looks misnamed', () => {
  const code = `
    class Box { get boxSide() { return this._side; } set boxSide(v) { this._side = v; } }
    export class Legend extends Box { get side() { return this._side; } set boxSide(v) { this._side = v; } }`;
  const reports = new Linter().verify(code, plugin.configs.correctness);
  expect(reports.map(({ messageId }) => messageId)).toEqual(['hidesGetter']);
});
