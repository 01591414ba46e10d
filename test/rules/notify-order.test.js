import { testRule } from '../support/rule-tester.js';

testRule('notify-order', [
  {
    name: 'changed before the write is reported',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Timer extends Model {
        #delay = 0;
        set delay(v: number) {
          if (v === this.#delay) return;
          {|changedTooEarly:this.notifyPropertyChanged('delay')|};
          this.#delay = v;
        }
      }`,
    reports: [
      {
        quotes: ['delay'],
        move: [
          ".notifyPropertyChanged('delay');\n    this.#delay = v",
          ".#delay = v;\n    this.notifyPropertyChanged('delay')",
        ],
      },
    ],
  },
  {
    name: 'changing after the write is reported',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Timer extends Model {
        #delay = 0;
        set delay(v: number) {
          this.#delay = v;
          {|changingTooLate:this.notifyPropertyChanging('delay')|};
          this.notifyPropertyChanged('delay');
        }
      }`,
    reports: [
      {
        quotes: ['delay'],
        move: [
          ".#delay = v;\n    this.notifyPropertyChanging('delay')",
          ".notifyPropertyChanging('delay');\n    this.#delay = v",
        ],
      },
    ],
  },
  {
    name: 'a second changing is suggested to become changed',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Timer extends Model {
        set delay(v) {
          this.RaisePropertyChanging('delay');
          this._delay = v;
          {|changingTooLate:this.RaisePropertyChanging('delay')|};
        }
      }`,
    reports: [{ useChanged: ['RaisePropertyChanging', 'RaisePropertyChanged'] }],
  },
  {
    name: 'changing with no changed to follow is reported',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Timer extends Model {
        #delay = 0;
        set delay(v: number) {
          {|missingChanged:this.notifyPropertyChanging('delay')|};
          this.#delay = v;
        }
      }`,
    reports: [{ quotes: ['delay'], addChanged: ['v;\n  }', "v;\n    this.notifyPropertyChanged('delay');\n  }"] }],
  },
  {
    name: 'changed may follow in a finally block, in a helper or with an empty name',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Timer extends Model {
        #delay = 0; #repeat = false; #label = '';
        set delay(v: number) { this.notifyPropertyChanging('delay'); try { this.#delay = v; } finally { this.notifyPropertyChanged('delay'); } }
        set repeat(v: boolean) { this.notifyPropertyChanging('repeat'); this.#repeat = v; this.#done('repeat'); }
        set label(v: string) { this.notifyPropertyChanging('label'); this.#label = v; this.notifyPropertyChanged(''); }
        #done(name: string) { this.notifyPropertyChanged(name); }
      }`,
  },
  {
    name: 'exclusive branches have no order',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Gauge extends Model {
        #level = 0; #mode = '';
        set level(v: number) { if (v < 0) { this.notifyPropertyChanged('level'); } else { this.#level = v; this.notifyPropertyChanged('level'); } }
        set mode(v: string) {
          switch (v) {
            case '': this.#mode = 'auto'; this.notifyPropertyChanged('mode'); break;
            default: this.notifyPropertyChanging('mode'); this.#mode = v; this.notifyPropertyChanged('mode');
          }
        }
      }`,
  },
  {
    name: 'a rejected value may be announced before an early return',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Gauge extends Model {
        #level = 0;
        set level(v: number) {
          if (Number.isNaN(v)) { this.notifyPropertyChanged('level'); return; }
          this.#level = v;
          this.notifyPropertyChanged('level');
        }
      }`,
  },
  {
    name: 'unrelated state may be written around the notifications',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Draft extends Model {
        #text = ''; #updating = false;
        get text() { return this.#text; }
        set text(v) {
          this.#updating = true;
          this.notifyPropertyChanging('text');
          this.#text = v;
          this.notifyPropertyChanged('text');
          this.#updating = false;
        }
      }`,
  },
  {
    name: 'order is followed through helpers',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Draft extends Model {
        #text = ''; #subject = '';
        #changed(name: string) { this.notifyPropertyChanged(name); }
        #storeSubject(v: string) { this.#subject = v; }
        set text(v: string) { {|changedTooEarly:this.#changed('text')|}; this.#text = v; }
        set subject(v: string) { {|changedTooEarly:this.notifyPropertyChanged('subject')|}; this.#storeSubject(v); }
      }`,
    reports: [
      { move: [".#changed('text'); this.#text = v", ".#text = v; this.#changed('text')"] },
      {
        move: [
          ".notifyPropertyChanged('subject'); this.#storeSubject(v",
          ".#storeSubject(v); this.notifyPropertyChanged('subject'",
        ],
      },
    ],
  },
  {
    name: 'a helper that announces, stores and announces again is in order',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Draft extends Model {
        #values: Record<string, unknown> = {};
        #assign(name: string, v: unknown) { this.notifyPropertyChanging(name); this.#values[name] = v; this.notifyPropertyChanged(name); }
        set text(v: string) { this.#assign('text', v); }
      }`,
  },
  {
    name: 'a deferred notification runs after the write',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Search extends Model {
        #query = '';
        set query(v: string) { queueMicrotask(() => this.notifyPropertyChanged('query')); this.#query = v; }
      }`,
  },
  {
    name: 'a write outside its using scope is reported',
    code: `
      declare class Model { notifyChange(...names: string[]): Disposable }
      export class Shape extends Model {
        #fill = ''; #stroke = ''; #radius = 0;
        set fill(v: string) { this.#fill = v; using scope = {|outsideScope:this.notifyChange('fill')|}; }
        set stroke(v: string) { { using scope = {|outsideScope:this.notifyChange('stroke')|}; } this.#stroke = v; }
        set radius(v: number) { using scope = this.notifyChange('radius'); if (v > 0) { this.#radius = v; } }
      }`,
    reports: [
      {
        quotes: ['fill'],
        move: [
          "this.#fill = v; using scope = this.notifyChange('fill')",
          "using scope = this.notifyChange('fill'); this.#fill = v",
        ],
      },
    ],
  },
  {
    name: 'notifyChange without using is a plain changed',
    filename: 'case.js',
    code: `
      import Accessor from '@arcgis/core/core/Accessor.js';
      export class Layer extends Accessor {
        set extent(v) { this._extent = v; this.notifyChange('extent'); }
        set scale(v) { {|changedTooEarly:this.notifyChange('scale')|}; this._scale = v; }
      }`,
    reports: [{ move: [".notifyChange('scale'); this._scale = v", "._scale = v; this.notifyChange('scale')"] }],
  },
  {
    name: "Lit's requestUpdate must follow the write and be given the old value",
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      export class Badge extends LitElement {
        #count = 0; #tone = ''; #size = 0; #icon = '';
        set count(v: number) { const old = this.#count; {|changedTooEarly:this.requestUpdate('count', old)|}; this.#count = v; }
        set tone(v: string) { this.#tone = v; this.requestUpdate('tone', {|newValueAsOld:this.#tone|}); }
        set size(v: number) { this.#size = v; const old = this.#size; this.requestUpdate('size', {|newValueAsOld:old|}); }
        set icon(v: string) { this.#icon = v; this.requestUpdate('icon', {|newValueAsOld:v|}); }
      }`,
    reports: [
      { move: [".requestUpdate('count', old); this.#count = v", ".#count = v; this.requestUpdate('count', old)"] },
      {
        quotes: ['tone'],
        passOld: [
          "this.#tone = v; this.requestUpdate('tone', this.#tone",
          "const old = this.#tone; this.#tone = v; this.requestUpdate('tone', old",
        ],
      },
      {
        passOld: [
          "this.#size = v; const old = this.#size; this.requestUpdate('size', old",
          "const old = this.#size; this.#size = v; this.requestUpdate('size', old",
        ],
      },
      {
        passOld: [
          "this.#icon = v; this.requestUpdate('icon', v",
          "const old = this.#icon; this.#icon = v; this.requestUpdate('icon', old",
        ],
      },
    ],
  },
  {
    name: "Lit's old value may be read through the getter or left out",
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      export class Badge extends LitElement {
        #count = 0; #tone = '';
        get count() { return this.#count; }
        set count(v) { const { count: previous } = this; this.#count = v; this.requestUpdate('count', previous); }
        set tone(v: string) { this.#tone = v; this.requestUpdate('tone'); }
      }`,
  },
  {
    name: 'event-style notifiers carry the value and may come first',
    filename: 'case.js',
    code: `
      import { Emitter } from 'emitters';
      export class Sound extends Emitter {
        set pitch(v) { this.fire('set:pitch', v); this._pitch = v; }
        set muted(v) { this.mutedChange.emit(v); this._muted = v; }
        set gain(v) { this.changed.emit({ name: 'gain', oldValue: this._gain, newValue: v }); this._gain = v; }
      }`,
  },
  {
    name: 'object literals and descriptors are judged',
    filename: 'case.js',
    code: `
      import { Observable } from '@microsoft/fast-element';
      export const store = {
        set filter(v) { {|changedTooEarly:Observable.notify(this, 'filter')|}; this._filter = v; },
      };
      Object.defineProperty(store, 'page', {
        set(v) { {|changedTooEarly:this.notifyPropertyChanged('page')|}; this._page = v; },
      });`,
    reports: [
      {
        move: [
          "Observable.notify(this, 'filter'); this._filter = v",
          "this._filter = v; Observable.notify(this, 'filter')",
        ],
      },
      { move: [".notifyPropertyChanged('page'); this._page = v", "._page = v; this.notifyPropertyChanged('page')"] },
    ],
  },
  {
    name: 'a notification on another object has no order',
    filename: 'case.js',
    code: `
      export class Row {
        set height(v) { this.table.notifyPropertyChanged('height'); this._height = v; }
      }`,
  },
  {
    name: 'configured timings are respected',
    filename: 'case.js',
    settings: { notifiers: ['didSet', { name: 'willSet', timing: 'before' }] },
    code: `
      import { Model } from 'view-models';
      export class Note extends Model {
        set text(v) { this.willSet('text'); this._text = v; this.didSet('text'); }
        set tag(v) { {|changedTooEarly:this.didSet('tag')|}; this._tag = v; }
        set pinned(v) { this._pinned = v; {|changingTooLate:this.willSet('pinned')|}; this.didSet('pinned'); }
      }`,
    reports: [
      { move: [".didSet('tag'); this._tag = v", "._tag = v; this.didSet('tag')"] },
      { move: ["._pinned = v; this.willSet('pinned')", ".willSet('pinned'); this._pinned = v"] },
    ],
  },
  {
    name: 'a configured scope must enclose the write',
    settings: { notifiers: [{ name: 'edit', timing: 'scope' }] },
    code: `
      declare class Model { edit(name: string): Disposable }
      export class Note extends Model {
        #text = ''; #tag = '';
        set text(v: string) { using change = this.edit('text'); this.#text = v; }
        set tag(v: string) { this.#tag = v; using change = {|outsideScope:this.edit('tag')|}; }
      }`,
    reports: [
      { move: ["this.#tag = v; using change = this.edit('tag')", "using change = this.edit('tag'); this.#tag = v"] },
    ],
  },
  {
    name: "a subclass's setter replaces the wrapper that Lit gave the base class",
    filename: 'case.js',
    code: `
      import { LitElement } from 'lit';
      class Tag extends LitElement { static properties = { size: {} }; }
      export class BigTag extends Tag {
        set size(v) { this._size = v; this.requestUpdate('size', {|newValueAsOld:v|}); }
      }`,
    reports: [{ passOld: ['this._size = v', 'const old = this._size; this._size = v', "'size', v", "'size', old"] }],
  },
  ...[
    ['lit', '2.8.0', true],
    ['lit', '3.3.3', false],
    ['lit-element', '3.3.3', true],
    ['@lit/reactive-element', '2.1.0', false],
  ].map(([name, version, isReported]) => ({
    name: `${name} ${version} ${isReported ? 'does not wrap' : 'wraps'} the setter of a declared property`,
    filename: 'case.js',
    files: { [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) },
    code: `
      import { ReactiveElement } from '${name}';
      export class Tag extends ReactiveElement {
        static properties = { size: {} };
        set size(v) { this._size = v; this.requestUpdate('size', ${isReported ? '{|newValueAsOld:v|}' : 'v'}); }
      }`,
    reports: isReported
      ? [{ passOld: ['this._size = v', 'const old = this._size; this._size = v', "'size', v", "'size', old"] }]
      : [],
  })),
  {
    name: "Lit's decorator still wraps a setter once it is compiled",
    filename: 'case.js',
    code: `
      import { LitElement, property } from 'lit';
      export class Pager extends LitElement {
        get total() { return this._total; }
        set total(v) { this._total = v; this.requestUpdate('total', v); }
        get page() { return this._page; }
        set page(v) { this._page = v; this.requestUpdate('page', {|newValueAsOld:v|}); }
      }
      __decorate([property()], Pager.prototype, 'total', null);`,
    reports: [
      {
        passOld: [
          "this._page = v; this.requestUpdate('page', v);",
          "const old = this._page; this._page = v; this.requestUpdate('page', old);",
        ],
      },
    ],
  },
  {
    name: 'the order inside a helper that does much else',
    filename: 'case.js',
    code: `
      export class Gauge {
        get level() { return this._level; }
        set level(v) { this._next = v; {|changedTooEarly:this.commit()|}; }
        get span() { return this._span; }
        set span(v) { this._next = v; this.apply(); }
        commit() { this.wipe(); this.onPropertyChanged('level'); this.keep(); }
        apply() { this.wipe(); this._span = this._next; this.onPropertyChanged('span'); }
        keep() { this._level = this._next; }
        wipe() { ${Array.from({ length: 300 }, (_, index) => `this._memo${index} = null;`).join(' ')} }
      }`,
  },
  {
    name: 'an old value that is read after a helper has stored the new one',
    filename: 'case.js',
    code: `
      import { LitElement } from 'lit';
      export class Dial extends LitElement {
        get turn() { return this._turn; }
        set turn(v) { this.keep(v); this.requestUpdate('turn', {|newValueAsOld:this._turn|}); }
        keep(v) { this._turn = v; }
      }`,
  },
]);
