import { testRule } from '../support/rule-tester.js';

testRule('require-notify', [
  {
    name: 'a setter that stores silently beside one that notifies is reported',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = ''; #artist = '';
        set title(v: string) { this.#title = v; this.notifyPropertyChanged('title'); }
        set {|silent:artist|}(v: string) { this.#artist = v; }
      }`,
    reports: [
      {
        quotes: ['artist'],
        addNotification: [
          'this.#artist = v',
          "if (v === this.#artist) return; this.#artist = v; this.notifyPropertyChanged('artist')",
        ],
      },
    ],
  },
  {
    name: 'a class whose setters never notify is left alone',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = '';
        get title() { return this.#title; }
        set title(v) { this.#title = v; }
        reload() { this.notifyPropertyChanged('title'); }
      }`,
  },
  {
    name: 'non-public setters need not notify',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = ''; #plays = 0; #rank = 0; #token = '';
        set title(v: string) { this.#title = v; this.notifyPropertyChanged('title'); }
        protected set plays(v: number) { this.#plays = v; }
        set _rank(v: number) { this.#rank = v; }
        /** @internal */
        set token(v: string) { this.#token = v; }
      }`,
  },
  {
    name: 'a setter that stores nothing need not notify',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = '';
        set title(v: string) { this.#title = v; this.notifyPropertyChanged('title'); }
        set id(v: number) { throw new TypeError('id is read-only'); }
        set legacy(v: boolean) { console.warn('legacy is ignored'); }
      }`,
  },
  {
    name: 'notifying through a helper or another setter counts',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = ''; #seconds = 0;
        set title(v: string) { this.#title = v; this.#announceTitle(); }
        set seconds(v: number) { this.#seconds = v; this.notifyPropertyChanged('seconds'); }
        set minutes(v: number) { this.seconds = v * 60; }
        #announceTitle() { this.notifyPropertyChanged('title'); }
      }`,
  },
  {
    name: 'a computed getter that is left out is reported',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Basket extends Model {
        #count = 0; #owner = '';
        get isEmpty() { return this.#count === 0; }
        set {|skipsDependents:count|}(v: number) { this.#count = v; this.notifyPropertyChanged('count'); }
        set owner(v: string) { this.#owner = v; this.notifyPropertyChanged('owner'); }
      }`,
    reports: [
      {
        quotes: ['count', 'isEmpty'],
        addNotification: ["'count'); }", "'count'); this.notifyPropertyChanged('isEmpty'); }"],
      },
    ],
  },
  {
    name: 'dependents are followed transitively',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Line extends Model {
        #price = 0; #units = 0;
        get net() { return this.#price * this.#units; }
        get gross() { return this.net * 1.2; }
        set {|skipsDependents:price|}(v: number) { this.#price = v; this.notifyPropertyChanged('price'); this.notifyPropertyChanged('net'); }
        set units(v: number) { this.#units = v; this.notifyPropertyChanged('units'); this.notifyPropertyChanged('net'); this.notifyPropertyChanged('gross'); }
      }`,
    reports: [{ addNotification: ["'net'); }", "'net'); this.notifyPropertyChanged('gross'); }"] }],
  },
  {
    name: 'a dependent that reads through a method is found',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Line extends Model {
        #price = 0;
        #format() { return this.#price.toFixed(2); }
        get label() { return this.#format(); }
        set {|skipsDependents:price|}(v: number) { this.#price = v; this.notifyPropertyChanged('price'); }
      }`,
    reports: [{ addNotification: ["'price'); }", "'price'); this.notifyPropertyChanged('label'); }"] }],
  },
  {
    name: 'non-public getters, methods and closures are no dependents',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Line extends Model {
        #price = 0;
        private get cents() { return this.#price * 100; }
        get formatter() { return () => this.#price.toFixed(2); }
        describe() { return \`\${this.cents} cents\`; }
        set price(v: number) { this.#price = v; this.notifyPropertyChanged('price'); }
      }`,
  },
  {
    name: 'an empty, absent or dynamic name may cover the dependents',
    filename: 'case.js',
    code: `
      import { Model, DEPENDENTS } from 'view-models';
      export class Box extends Model {
        get volume() { return this._width * this._height * this._depth; }
        set width(v) { this._width = v; this.notifyPropertyChanged(''); }
        set height(v) { this._height = v; this.notifyPropertyChanged(); }
        set depth(v) { this._depth = v; this.notifyPropertyChanged('depth'); for (const name of DEPENDENTS) this.notifyPropertyChanged(name); }
      }`,
  },
  {
    name: 'constants and selectors name dependents',
    code: `
      declare class Model { raisePropertyChanged(name: string | (() => unknown)): void }
      const AREA = 'area';
      export class Plot extends Model {
        #width = 0; #length = 0;
        get area() { return this.#width * this.#length; }
        set width(v: number) { this.#width = v; this.raisePropertyChanged('width'); this.raisePropertyChanged(AREA); }
        set length(v: number) { this.#length = v; this.raisePropertyChanged('length'); this.raisePropertyChanged(() => this.area); }
      }`,
  },
  {
    name: 'a using scope must list the dependents',
    code: `
      declare class Model { notifyChange(...names: string[]): Disposable }
      export class Plot extends Model {
        #width = 0; #length = 0;
        get area() { return this.#width * this.#length; }
        set width(v: number) { using scope = this.notifyChange('width', 'area'); this.#width = v; }
        set {|skipsDependents:length|}(v: number) { using scope = this.notifyChange('length'); this.#length = v; }
      }`,
  },
  {
    name: 'a setField helper makes the class a notifying one',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class User extends Model {
        #values: Record<string, unknown> = {}; #email = '';
        private setField(name: string, v: unknown) { if (this.#values[name] === v) return; this.#values[name] = v; this.notifyPropertyChanged(name); }
        set name(v: string) { this.setField('name', v); }
        set {|silent:email|}(v: string) { this.#email = v; }
      }`,
  },
  {
    name: 'Lit needs no dependents but does need the update',
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      export class Meter extends LitElement {
        #value = 0; #unit = '';
        get percent() { return this.#value * 100; }
        set value(v: number) { const old = this.#value; this.#value = v; this.requestUpdate('value', old); }
        set {|silent:unit|}(v: string) { this.#unit = v; }
      }`,
    reports: [
      {
        addNotification: [
          'this.#unit = v;',
          "const old = this.#unit; this.#unit = v; this.requestUpdate('unit', old);",
        ],
      },
    ],
  },
  {
    name: 'FAST tracks dependents by itself',
    code: `
      declare const Observable: { track(source: object, name: string): void; notify(source: object, name: string): void };
      export class Meter {
        #value = 0;
        get percent() { return this.value * 100; }
        get value() { Observable.track(this, 'value'); return this.#value; }
        set value(v) { this.#value = v; Observable.notify(this, 'value'); }
      }`,
  },
  {
    name: 'decorated members are left to their decorator',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      declare function observed(...args: any[]): any;
      export class Meter extends Model {
        #value = 0; #unit = '';
        @observed get percent() { return this.#value * 100; }
        set value(v: number) { this.#value = v; this.notifyPropertyChanged('value'); }
        @observed set unit(v: string) { this.#unit = v; }
      }`,
  },
  {
    name: 'a configured dirty flag is required and covers the dependents',
    filename: 'case.js',
    settings: { notifiers: [{ name: 'invalidate', nameIndex: null }] },
    code: `
      import { Node } from 'scene';
      export class Label extends Node {
        get isBlank() { return this._text === ''; }
        set text(v) { this._text = v; this.invalidate(); }
        set font(v) { this._font = v; this._relayout(); }
        set {|forgetsFlag:colour|}(v) { this._colour = v; }
        _relayout() { this.invalidate(); }
      }`,
    reports: [
      {
        quotes: ['colour', 'this.invalidate()'],
        addNotification: ['this._colour = v', 'if (v === this._colour) return; this._colour = v; this.invalidate()'],
      },
    ],
  },
  {
    name: 'a dirty flag that is not configured is no notifier',
    filename: 'case.js',
    code: `
      import { Node } from 'scene';
      export class Label extends Node {
        set text(v) { this._text = v; this.markDirty(); }
        set colour(v) { this._colour = v; }
      }`,
  },
  {
    name: 'a misspelt name is left to notify-name-matches-setter',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        #title = ''; #artist = '';
        get artist() { return this.#artist; }
        set artist(v) { this.#artist = v; this.notifyPropertyChanged('artsit'); }
        set title(v: string) { this.#title = v; this.notifyPropertyChanged('title'); }
      }`,
  },
  {
    name: 'static and instance setters do not mix',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Song extends Model {
        static #format = ''; #title = '';
        static set format(v: string) { Song.#format = v; }
        set title(v: string) { this.#title = v; this.notifyPropertyChanged('title'); }
      }`,
  },
  {
    name: 'a value that is handed to another object or a signal may be announced there',
    filename: 'case.js',
    code: `
      import { Model, signal } from './model.js';
      export class Span extends Model {
        _hidden = signal(false);
        set text(v) { this._text = v; this.notifyPropertyChanged('text'); }
        set colour(v) { this.style.colour = v; }
        set hidden(v) { this._hidden.set(v); }
      }`,
  },
  {
    name: 'one notifying setter among several is no habit',
    filename: 'case.js',
    code: `
      export class Camera extends Model {
        get isWide() { return this._fov > 90; }
        set fov(v) { this._fov = v; this.notifyPropertyChanged('fov'); }
        set near(v) { this._near = v; }
        set far(v) { this._far = v; }
      }`,
  },
  {
    name: 'setters that need not notify do not count against the habit',
    filename: 'case.js',
    code: `
      export class Camera extends Model {
        set fov(v) { this._fov = v; this.notifyPropertyChanged('fov'); }
        set zoom(v) { this.fov = 90 / v; }
        set _id(v) { this.__id = v; }
        set near(v) { this._near = v; this.refresh(); }
        set {|silent:far|}(v) { this._far = Number(v); }
      }`,
  },
  {
    name: 'Lit 2 leaves the request to the setter of a decorated property',
    files: { 'node_modules/lit/package.json': '{ "name": "lit", "version": "2.8.0" }' },
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      declare function property(): (...args: any[]) => any;
      export class Meter extends LitElement {
        #value = 0; #unit = '';
        @property() set value(v: number) { const old = this.#value; this.#value = v; this.requestUpdate('value', old); }
        @property() set {|silent:unit|}(v: string) { this.#unit = v.trim(); }
      }`,
  },
  {
    name: 'a setter that stores into reactive state has notified',
    filename: 'case.js',
    code: `
      import { LitElement } from 'lit';
      export class Badge extends LitElement {
        static properties = { _tone: { state: true } };
        set count(v) { this._count = v; this.requestUpdate(); }
        set tone(v) { this._tone = v; }
      }`,
  },
  {
    name: 'only a property that has an output is asked to emit',
    filename: 'case.js',
    code: `
      export class Drawer {
        openChange = new Emitter(); sideChange = new Emitter();
        set open(v) { this._open = v; this.openChange.emit(v); }
        set {|silent:side|}(v) { this._side = v; }
        set width(v) { this._width = v; }
      }`,
  },
  {
    name: 'an empty hook may be overridden to notify',
    filename: 'case.js',
    code: `
      export class Item extends Model {
        set text(v) { this._text = v; this.notifyPropertyChanged('text'); }
        set owner(v) { this._owner = v; this.onOwnerChanged(); }
        onOwnerChanged() {}
      }`,
  },
]);
