import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

const js = (name, code, reports) => ({ name, filename: 'case.js', code, reports });

testRule('require-setter-cleanup', [
  js(
    'listeners that stay on the old value are one report',
    `
      export class Sprite {
        set texture(v) { if (v === this._texture) return; this._texture = v; {|neverReleased:v.on('update', this.draw, this)|}; v.on('resize', this.draw); }
      }`,
    [
      {
        quotes: ['texture', 'v.on()'],
        releaseOld: [
          'this._texture = v;',
          "this._texture?.off('update', this.draw, this); this._texture?.off('resize', this.draw); this._texture = v;",
        ],
      },
    ],
  ),
  {
    name: 'a signal of the value, reached through the field',
    code: `
      interface Model { changed: { connect(slot: () => void, self: object): void; disconnect(slot: () => void, self: object): void } }
      export class View {
        #model?: Model;
        set model(v: Model) { this.#model = v; {|neverReleased:this.#model.changed.connect(this.draw, this)|}; }
        draw() {}
      }`,
    reports: [
      { releaseOld: ['this.#model = v;', 'this.#model?.changed.disconnect(this.draw, this); this.#model = v;'] },
    ],
  },
  js(
    'other ways to listen, in a literal and a descriptor too',
    `
      export class Panel {
        set a(v) { this._a = v; {|neverReleased:v.onChange.add(() => this.draw())|}; }
        set b(v) { {|neverReleased:v.changes.pipe(takeUntil(this.destroyed)).subscribe(() => this.draw())|}; }
        set c(v) { this._c = v; {|neverReleased:this.observer.observe(v)|}; }
        set d(v) { this._d = v; this._d.forEach((item) => {|neverReleased:item.on('move', () => this.draw())|}); }
        set e(v) { {|neverReleased:fromEvent(v, 'click').subscribe(() => this.draw())|}; }
      }
      export const tip = { set anchor(v) { {|neverReleased:v.addEventListener('focus', () => this.show())|}; } };
      Object.defineProperty(tip, 'host', { set(v) { {|neverReleased:v.addListener('hide', () => this.hide())|}; } });`,
  ),
  {
    name: 'through a helper in another file',
    filename: 'case.js',
    files: { 'wire.js': `export function wire(source, view) { source.on('change', () => view.draw()); }` },
    code: `
      import { wire } from './wire.js';
      export class View { set source(v) { this._source = v; {|neverReleased:wire(v, this)|}; } }`,
  },
  js(
    'a handle that is overwritten',
    `
      export class Toggle {
        set picker(v) { this._link = {|neverReleased:v.subscribe(() => this.draw())|}; }
        set list(v) { this._all.add({|neverReleased:v.subscribe(() => this.draw())|}); }
        destroy() { this._link.unsubscribe(); }
      }`,
    [{ releaseOld: ['this._link =', 'this._link?.unsubscribe(); this._link ='] }],
  ),
  js(
    'handles that are used',
    `
      export class Toggle {
        set a(v) { this._link?.unsubscribe(); this._link = v.subscribe(this.draw); }
        set b(v) { this._stop?.(); this._stop = v.subscribe(this.draw); }
        set c(v) { this._links.forEach((each) => each.dispose()); this._links.push(v.on('x', this.draw)); }
        set d(v) { this._slot.value = v.on('x', this.draw); }
        set e(v) { this._e?.onMove.remove(this._observer); this._e = v; this._observer = v.onMove.add(this.draw); }
        set f(v) { this.replaced.next(); v.pipe(takeUntil(this.replaced)).subscribe(this.draw); }
        set g(v) { this._abort?.abort(); this._abort = new AbortController(); v.addEventListener('x', this.draw, { signal: this._abort.signal }); }
        set h(v) { this.track(v.subscribe(this.draw)); }
      }`,
  ),
  js(
    'the old value is released',
    `
      import { Base } from 'widgets';
      export class View extends Base {
        set a(v) { this._a?.off('x', this.draw); this._a = v; v.on('x', this.draw); }
        set b(v) { const old = this._b; this._b = v; this.swap(old, v); }
        set c(v) { this._c?.dispose(); this._c = v; v.on('x', this.draw); }
        set d(v) { this.unbindAll(); this._d = v; v.on('x', this.draw); }
        set e(v) { this.observer.disconnect(); this.observer.observe(v); }
        set f(v) { for (const item of this._f) item.off('x', this.draw); this._f = v; for (const item of this._f) item.on('x', this.draw); }
        set g(v) { this._g?.removeAllListeners(); this._g = v; v.on('x', this.draw); }
        set h(v) { Signal.clearData(this); this._h = v; v.changed.connect(this.draw, this); }
        set i(v) { this.listen(false); this._i = v; this.listen(true); }
        swap(old, next) { old?.cells.changed.disconnect(this.draw, this); next.cells.changed.connect(this.draw, this); }
        listen(on) { if (on) this._i.on('x', this.draw); else this._i?.off('x', this.draw); }
      }`,
  ),
  js(
    'a release by a computed name',
    `
      export class View {
        set a(v) { this.wire('off'); this._a = v; v.on('x', this.draw); }
        wire(method) { this._a?.[method]('x', this.draw); }
      }`,
  ),
  js(
    'a release that misses',
    `
      export class View {
        set a(v) { this._a = v; {|releasesNew:this._a.off('x', this.draw)|}; v.on('x', this.draw); }
        set b(v) { {|releasesNew:v.off('x', this.draw)|}; v.on('x', this.draw); this._b = v; }
        set c(v) { {|releasesOtherListener:this._c.off('x', this.draw.bind(this))|}; this._c = v; v.on('x', this.draw.bind(this)); }
        set d(v) { this._d?.off('x', this.draw); this._d = v; v.on('x', this.draw); {|neverReleased:v.on('y', () => this.draw())|}; }
        set e(v) { if (!v) { this._e.off('x', this.draw); this._e = null; return; } this._e = v; {|neverReleased:v.on('x', this.draw.bind(this))|}; }
        set f(v) { this.classList.remove('empty'); this.cache.clear(); this._f = v; {|neverReleased:v.on('x', () => this.draw())|}; }
      }`,
  ),
  js(
    'listeners that end, or cannot pile up',
    `
      export class View {
        set a(v) { this._a = v; v.once('x', this.draw); }
        set b(v) { v.addEventListener('x', this.draw, { once: true }); }
        set c(v) { v.addEventListener('load', () => this.draw()); }
        set d(v) { v.pipe(take(1)).subscribe(this.draw); }
        set e(v) { if (this._e) throw new Error('Already set'); this._e = v; v.on('x', this.draw); }
        set f(v) { this._f = v; v.on('x', () => { if (this._f === v) this.draw(); }); }
        set g(v) { this._g = v; v.connect(this.output); v.children.add(this.node); }
        set h(v) { this._h = new Player(v); this._h.on('x', this.draw); }
      }`,
  ),
  js(
    'a one-shot listener that teardown takes off',
    `
      export class Sprite {
        set texture(v) { this._texture = v; {|neverReleased:v.once('update', this.draw)|}; }
        destroy() { this._texture.off('update', this.draw); }
      }`,
    [{ releaseOld: ['this._texture = v;', "this._texture?.off('update', this.draw); this._texture = v;"] }],
  ),
  {
    name: 'what a view query finds goes away with its listeners',
    typed: false,
    code: `
      import { ViewChild } from '@angular/core';
      export class Form { @ViewChild('field') set field(v: EventTarget) { v.addEventListener('input', () => {}); } }`,
  },
  js(
    'a disposed value stays in its field',
    `
      export class Layer {
        get mask() { return this._effect?.mask; }
        set mask(v) { if (this._effect) { {|keepsDisposed:pool.release(this._effect)|}; } if (v == null) return; this._effect = pool.take(v); }
        get map() { return this._map; }
        set map(v) { this._map?.dispose(); this._map = null; if (v) this._map = load(v); }
        set source(v) { this._link?.dispose(); if (v) this._link = load(v); }
      }`,
    [{ quotes: ['this._effect'], clearField: ['(this._effect);', '(this._effect); this._effect = null;'] }],
  ),
  js(
    'the new value is disposed of',
    `
      export class Layer {
        set mesh(v) { this._mesh = v; if (this._mesh) {|disposesNew:this._mesh.dispose()|}; }
        set skin(v) { const old = this._skin; this._skin = v; old?.dispose(); }
        set task(v) { this._task = v; if (this._isDisposed) this._task.dispose(); }
      }`,
  ),
  js(
    'what the value is the key of',
    `
      export class Player {
        set clip(id) { this._clip = id; const asset = this.assets.get(id); {|neverReleased:asset.on('change', this.reload)|}; }
        set skin(id) { this.assets.get(this._skin)?.off('change', this.reload); this._skin = id; this.assets.get(id).on('change', this.reload); }
      }`,
  ),
  js(
    'a release that is put off',
    `
      export class Player {
        set source(v) { const old = this._source; this.ready.then(() => old.off('x', this.draw)); this._source = v; v.on('x', this.draw); }
      }`,
  ),
]);

describe('with every rule on', () => {
  const rulesFor = (body) =>
    lint(`export class View { set source(v) { ${body} } }`, { filename: 'case.js' }).map(({ rule }) => rule);

  it('a listener on the value is reported once', () => {
    expect(rulesFor(`this._source = v; v.on('x', () => {});`)).toEqual(['require-setter-cleanup']);
  });

  it('a listener on something else is left to idempotent-setters', () => {
    expect(rulesFor(`this._source = v; this.bus.on('x', () => {});`)).toEqual(['idempotent-setters']);
  });
});
