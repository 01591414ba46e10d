import { testRule } from '../support/rule-tester.js';

testRule('idempotent-setters', [
  {
    name: 'growing an array is reported',
    code: `
      export class Browser {
        #history: string[] = []; #recent: string[] = [];
        set url(v: string) { {|accumulates:this.#history.push(v)|}; }
        set query(v: string) { {|accumulates:this.#recent.unshift(v)|}; }
      }`,
    reports: [{ quotes: ['url', 'this.#history'] }],
  },
  {
    name: 'accumulating is reported',
    code: `
      export class Shape {
        #angle = 0; #scale = 1; #stock = 9; #text = '';
        set angle(v: number) { {|accumulates:this.#angle += v|}; }
        set scale(v: number) { {|accumulates:this.#scale *= v|}; }
        set buyer(v: string) { this.#text = v; {|accumulates:this.#stock--|}; }
        set text(v: string) { {|accumulates:this.#text = this.#text + v|}; }
      }`,
  },
  {
    name: 'a toggle is reported and a negated value is not',
    code: `
      export class Panel {
        #open = false; #visible = true;
        set open(v: boolean) { {|toggles:this.#open = !this.#open|}; }
        set hidden(v: boolean) { this.#visible = !v; }
      }`,
    reports: [{ quotes: ['open', 'this.#open'] }],
  },
  {
    name: 'assignments that settle after one run are fine',
    code: `
      export class Options {
        #flags = 0; #id?: string; #peak = 0; #style = {};
        set flag(v: number) { this.#flags |= v; }
        set id(v: string) { this.#id ??= v; }
        set sample(v: number) { this.#peak = Math.max(this.#peak, v); }
        set style(v: object) { this.#style = { ...this.#style, ...v }; }
      }`,
  },
  {
    name: 'a listener that is never removed is reported',
    filename: 'case.js',
    code: `
      export class Preview {
        set source(v) { this._source = v; {|subscribes:v.on('change', () => this.render())|}; }
        render() {}
      }`,
    reports: [{ quotes: ['source', 'v.on()'] }],
  },
  {
    name: 'removing the old listener first is fine',
    filename: 'case.js',
    code: `
      export class Preview {
        set source(v) { this._source?.off('change', this.render); this._source = v; v.on('change', this.render); }
        set target(v) { this._detach(); this._target = v; v.addEventListener('scroll', this.render); }
        _detach() { this._target?.removeEventListener('scroll', this.render); }
        render() {}
      }`,
  },
  {
    name: 'an equality guard makes a setter idempotent',
    code: `
      export class Browser {
        #url = ''; #zoom = 1; #history: string[] = []; #changes = 0;
        get url() { return this.#url; }
        set url(v) { if (v !== this.url) { this.#url = v; this.#history.push(v); } }
        set zoom(v: number) { if (Object.is(v, this.#zoom)) return; this.#zoom = v; this.#changes++; }
      }`,
  },
  {
    name: 'an unrelated test is no guard',
    code: `
      export class Browser {
        #history: string[] = [];
        set url(v: string) { if (v === '') return; {|accumulates:this.#history.push(v)|}; }
      }`,
  },
  {
    name: 'a membership test is a guard',
    code: `
      export class Post {
        #tags: string[] = [];
        set tag(v: string) { if (!this.#tags.includes(v)) this.#tags.push(v); }
      }`,
  },
  {
    name: 'clearing first is fine in every form',
    code: `
      export class Chart {
        #points: number[] = []; #labels: string[] = []; #total = 0;
        set points(v: number[]) { this.#points = []; for (const point of v) this.#points.push(point); }
        set labels(v: string[]) { this.#labels.splice(0); v.forEach((label) => this.#labels.push(label)); }
        set parts(v: number[]) { this.#reset(); for (const part of v) this.#total += part; }
        set series(v: number[]) { this.#points.splice(0, this.#points.length, ...v); }
        #reset() { this.#total = 0; }
      }`,
  },
  {
    name: 'clearing another collection does not help',
    code: `
      export class Chart {
        #points: number[] = []; #labels: string[] = [];
        set points(v: number[]) { this.#labels.length = 0; {|accumulates:this.#points.push(...v)|}; }
      }`,
  },
  {
    name: 'sets, maps and forced class toggles are idempotent',
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Chip extends HTMLElement {
        #tags = new Set<string>(); #data = new Map<string, string>();
        set tag(v: string) { this.#tags.add(v); }
        set owner(v: string) { this.#data.set('owner', v); }
        set active(v: boolean) { this.classList.toggle('active', v); }
      }`,
  },
  {
    name: 'version and revision counters are fine',
    filename: 'case.js',
    code: `
      export class Texture {
        set needsUpdate(v) { if (v) this.version++; }
        set image(v) { this._image = v; this._revision += 1; }
        set format(v) { this._format = v; ++this._layoutVersion; }
      }`,
  },
  {
    name: 'locals and the parameter may change freely',
    code: `
      export class Csv {
        #cells: string[] = []; #angle = 0;
        set line(v: string) { const cells: string[] = []; for (let i = 0; i < v.length; i++) cells.push(v[i]); this.#cells = cells; }
        set angle(v: number) { if (v < 0) v += 360; this.#angle = v; }
      }`,
  },
  {
    name: 'a fault in a helper is reported on the call',
    code: `
      const audit: string[] = [];
      function record(entry: string) { audit.push(entry); }
      export class Browser {
        #history: string[] = [];
        #remember(url: string) { this.#history.push(url); }
        set url(v: string) { {|accumulates:this.#remember(v)|}; }
        set user(v: string) { {|accumulates:record(v)|}; }
      }`,
    reports: [{ quotes: ['url', 'this.#history', '#remember()'] }],
  },
  {
    name: 'aliases and array callbacks are followed',
    code: `
      export class Chart {
        #points: number[] = [];
        set point(v: number) { const points = this.#points; {|accumulates:points.push(v)|}; }
        set points(v: number[]) { v.forEach((point) => {|accumulates:this.#points.push(point)|}); }
      }`,
  },
  {
    name: 'a stored closure does not run during the write',
    code: `
      export class Stepper {
        #count = 0; #advance = () => {};
        set step(v: number) { this.#advance = () => { this.#count += v; }; }
      }`,
  },
  {
    name: 'literals, descriptors and private statics are judged',
    code: `
      export const meter = { total: 0, set reading(v: number) { {|accumulates:this.total += v|}; } };
      Object.defineProperty(meter, 'bonus', { set(v: number) { {|accumulates:meter.total += v|}; } });
      export class Registry {
        static #names: string[] = [];
        private static set latest(v: string) { {|accumulates:Registry.#names.push(v)|}; }
      }`,
  },
  {
    name: 'a fault is not reported again in a setter that delegates',
    code: `
      export class Browser {
        #history: string[] = [];
        set url(v: string) { {|accumulates:this.#history.push(v)|}; }
        set href(v: string) { this.url = v; }
      }`,
  },
  {
    name: 'change counters go by several names',
    filename: 'case.js',
    code: `
      export class Mesh {
        set bounds(v) { this._bounds = v; this._boundsVer++; this._propertiesChanged[0]++; {|accumulates:this._server++|}; }
      }`,
  },
  {
    name: 'a test of the running total does not make an update safe',
    code: `
      export class Tank {
        #level = 9;
        set drain(v: number) { if (this.#level > 0) {|accumulates:this.#level -= v|}; }
      }`,
  },
  {
    name: 'a loop that runs an update to its end settles',
    filename: 'case.js',
    code: `
      export class Grid {
        set limit(v) { while (this._length > v) this.drop(); }
        set mode(v) { this._mode = v; this.pipeTrigger++; }
        set rows(v) { for (let i = 0; i < v; i++) {|accumulates:this.drop()|}; }
        drop() { this._length--; }
      }`,
  },
  {
    name: 'what helpers count or register for their own ends is left alone',
    filename: 'case.js',
    files: {
      'tools.js': `
        let warnings = 0;
        export function warn(text) { warnings++; console.warn(text); }
        export class Hooks {
          list = [];
          add(hook) { this.list.push(hook); }
          remove(hook) { this.drop(hook); }
        }`,
    },
    code: `
      import { Hooks, warn } from './tools.js';
      export class Scene {
        hooks = new Hooks();
        set fog(v) { warn('No fog'); }
        set onDraw(v) { this.hooks.remove(this._onDraw); this._onDraw = v; this.hooks.add(v); }
        set onLoad(v) { {|accumulates:this.hooks.add(v)|}; }
      }`,
  },
  {
    name: 'the distance to the value is added only once',
    filename: 'case.js',
    code: `
      export class Purse {
        get left() { return bank.balance; }
        set left(value) { const spent = bank.balance - value; ledger.spent += spent; }
        set fee(value) { {|accumulates:ledger.spent += value - 1|}; }
      }`,
  },
  {
    name: 'a helper takes the old share out and puts the new one in',
    filename: 'case.js',
    code: `
      function count(chunk, sign) { chunk.total += sign; }
      export class Chunk {
        set bytes(value) { count(this, -1); this._bytes = value; count(this, 1); }
        set size(value) { this._bytes = value; {|accumulates:count(this, 1)|}; }
      }`,
  },
  {
    name: 'subscribing to a document by its id adds no listener',
    filename: 'case.js',
    code: `
      export class Page {
        set id(value) { this.doc = this.store.subscribe(Page.table, value); }
        set topic(value) { {|subscribes:this.store.subscribe(() => this.show(value), report)|}; }
      }`,
  },
  {
    name: 'the sum goes through a variable',
    code: `
      export class Till {
        total = 0;
        set sale(v: number) { const next = this.total + v; {|accumulates:this.total = next|}; }
      }`,
  },
]);
