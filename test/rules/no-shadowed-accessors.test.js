import { testRule } from '../support/rule-tester.js';

const FEED = 'export class Feed { _size = 0; get size() { return this._size; } set size(v) { this._size = v; } }';
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });
const js = (name, code, more) => ({ name, filename: 'case.js', code, ...more });

testRule('no-shadowed-accessors', [
  js(
    "a setting of Ember Data's adapter",
    `
      import RESTAdapter from '@ember-data/adapter/rest';
      export default class Crate extends RESTAdapter { coalesceFindRequests = true; }`,
    {
      files: {
        'node_modules/@ember-data/adapter/rest.d.ts':
          'export default class RESTAdapter { get coalesceFindRequests(): boolean; set coalesceFindRequests(v: boolean); }',
      },
    },
  ),
  js(
    'a field over a pair in another file',
    `
      import { Feed } from './feed.js';
      export class Short extends Feed { {|hidesAccessor:size|} = 3; }`,
    {
      files: { 'feed.js': FEED },
      reports: [{ quotes: ['Feed'], assign: ['size = 3;', 'constructor(...args) { super(...args); this.size = 3; }'] }],
    },
  ),
  js(
    'the value moves into an existing constructor',
    `
      ${FEED}
      export class Short extends Feed {
        {|hidesAccessor:size|} = 3;
        constructor(name) {
          super();
          this.name = name;
        }
      }`,
    { reports: [{ assign: ['\n  size = 3;', '', 'this.name', 'this.size = 3;\n    this.name'] }] },
  ),
  js(
    'a value that a parameter would capture stays',
    `
      ${FEED}
      const limit = 3;
      export class Short extends Feed { {|hidesAccessor:size|} = limit; constructor(limit) { super(); this.cut(limit); } }`,
  ),
  js(
    'a field without a value, over a lone getter',
    `
      class Item { get kind() { return 'item'; } }
      export class Book extends Item { {|hidesAccessor:kind|}; }`,
  ),
  js(
    'a field beside an accessor of the same class',
    `export class Item { {|hidesAccessor:size|} = 1; get size() { return this._size; } }`,
  ),
  js(
    'fields that override fairly',
    `
      class Item {
        #note;
        get kind() { return 'item'; }
        get #secret() { return this.#note; }
        static get label() { return this.name; }
        size() {}
      }
      export class Book extends Item { kind = 'book'; #secret = 1; static label = 'Book'; size = () => 1; }`,
  ),
  js(
    'a field over a reactive property, also through a mixin',
    `
      import { LitElement } from 'lit';
      import { Focusable } from 'some-library';
      class Score extends Focusable(LitElement) { static get properties() { return { goals: {} }; } }
      export class Final extends Score { {|hidesReactive:goals|} = 0; }`,
    {
      reports: [{ assign: ['goals = 0;', 'constructor(...args) { super(...args); this.goals = 0; }'] }],
    },
  ),
  js(
    '`static properties` of something else',
    `
      import { Schema } from 'some-library';
      export class Score extends Schema { static properties = { goals: {} }; goals = 0; }`,
  ),
  js(
    "a base's field over an accessor, two classes down",
    `
      import { Layer } from './layer.js';
      class Group extends Layer {}
      export class Mask extends Group {
        get {|hiddenByField:visible|}() { return this._on; }
        set visible(v) { this._on = v; }
        set {|hiddenByField:name|}(v) { this._name = v; }
        get alpha() { return this._alpha; }
        set alpha(v) { this._alpha = v; }
      }`,
    { files: { 'layer.js': 'export class Layer { visible = true; name; constructor() { this.alpha = 1; } }' } },
  ),
  js(
    'a field that the subclass deletes',
    `
      class Layer { visible = true; }
      export class Mask extends Layer { constructor() { super(); delete this.visible; } get visible() { return false; } }`,
  ),
  js(
    "a dependency's field may be an accessor at run time",
    `
      import { Layer } from 'layers';
      export class Mask extends Layer { get visible() { return false; } }`,
    {
      files: {
        'node_modules/layers/package.json': '{ "name": "layers" }',
        'node_modules/layers/index.d.ts': 'export declare class Layer { visible: boolean }',
      },
    },
  ),
  js(
    'assignments to a lone getter',
    `
      import { Token } from './token.js';
      export class Session extends Token {
        get age() { return this._age; }
        static get count() { return 0; }
        constructor(raw) { super(); {|noSetter:this.issued|} = raw; }
        tick() { [1].forEach(() => {|noSetter:this.age|}++); }
        static add() { {|noSetter:this.count|} += 1; }
      }
      export const clock = { get now() { return 1; }, set(t) { {|noSetter:this.now|} = t; } };`,
    {
      files: { 'token.js': 'export class Token { get issued() { return 1; } }' },
    },
  ),
  js(
    'assignments that work, or are expected to fail',
    `
      export class Base {
        get mode() { return 1; }
        get lazy() { return 1; }
        get probe() { return 1; }
        start() { this.mode = 2; }
        pin() { Object.defineProperty(this, 'lazy', { writable: true }); this.lazy = 2; }
        test() { try { this.probe = 2; } catch { return false; } }
        other() { return function () { this.probe = 3; }; }
        compare() { return this.probe == 1 || this.probe >= 2; }
      }
      export class Sub extends Base { get mode() { return this._mode; } set mode(v) { this._mode = v; } }
      export const once = { get value() { delete this.value; return (this.value = 1); } };`,
  ),
  {
    name: 'TypeScript fields that the tsconfig defines',
    typed: false,
    code: `
      import { Feed } from './feed';
      export class Short extends Feed { {|hidesAccessor:size|}!: number; }
      export class Long extends Feed { constructor(public {|hidesAccessor:size|}: number) { super(); } }
      export class Typed extends Feed { declare size: number; }`,
    files: {
      'feed.ts': FEED,
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': tsconfig({ target: 'ES2022' }),
    },
    reports: [{ declare: ['size!', 'declare size'] }],
  },
  ...[{ target: 'es2020' }, { target: 'esnext', useDefineForClassFields: false }, {}].map((options) => ({
    name: `TypeScript fields under ${JSON.stringify(options)}`,
    typed: false,
    code: "import { Feed } from './feed';\nexport class Short extends Feed { size = 3; }",
    files: { 'feed.ts': FEED, 'tsconfig.json': tsconfig(options) },
  })),
  {
    name: "the program's options",
    typed: true,
    code: `${FEED}\nexport class Short extends Feed { {|hidesAccessor:size|} = 3; }`,
  },
  {
    name: 'abstract and decorated members',
    typed: true,
    code: `
      declare const tracked: any;
      abstract class Feed { abstract get size(): number; abstract name: string; get on() { return !!this.name; } set on(v) {} }
      export class Short extends Feed { size = 3; get name() { return ''; } @tracked on = true; }`,
  },
  {
    name: 'an accessor that is defined on the instance replaces the field',
    filename: 'case.js',
    files: { 'layer.js': 'export class Layer { surface = null; }' },
    code: `
      import { Layer } from './layer.js';
      export class Canvas extends Layer {
        watch() {
          let surface = this.surface;
          Object.defineProperty(this, 'surface', { get: () => surface, set: (v) => { surface = v; } });
        }
      }`,
  },
  js(
    'allowDoubtful allows a value in place of a lone getter',
    `
      class Stamp { get kind() { return this.hasTime ? 'time' : 'day'; } get zone() { return this._zone; } set zone(v) { this._zone = v; } }
      export class Birthday extends Stamp { kind = 'day'; }
      export class Deadline extends Stamp { {|hidesAccessor:kind|}; }`,
    { options: { allowDoubtful: true } },
  ),
  js(
    'a doubtful report names the option',
    `
      class Stamp { get kind() { return this.hasTime ? 'time' : 'day'; } }
      export class Birthday extends Stamp { {|hidesAccessor:kind|} = 'day'; }`,
    { reports: [{ quotes: ['allowDoubtful'] }] },
  ),
]);
