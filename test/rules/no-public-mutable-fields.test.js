import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

/** The edit that puts a field behind a getter and a setter, which repeat its annotation. */
function accessors(field, type = /^[^=]*?: (.*?)(?: = .*)?$/.exec(field)?.[1]) {
  const [name] = field.split(/[ ?!:]/);
  const annotation = type ? `: ${type}` : '';
  const getter = `get ${name}()${annotation} { return this.#${name}; }`;
  const setter = `set ${name}(value${annotation}) { this.#${name} = value; }`;
  return [`${field};`, `#${field};\n  ${getter}\n  ${setter}`];
}

testRule('no-public-mutable-fields', [
  {
    name: 'fields count under any kind of name',
    code: `
      export class Header {
        {|mutable:'content-type'|} = 'text/plain';
        {|mutable:404|} = 'Not found';
        {|mutable:größe|} = 1;
        {|mutable:$ref|} = '';
        reset() {}
      }`,
    reports: [
      { quotes: ['content-type'], fix: ["'content-type'", "readonly 'content-type': string"] },
      { addReadonlyUnchecked: ['404', 'readonly 404: string'] },
      { fix: ['größe', 'readonly größe: number'] },
      { fix: ['$ref', 'readonly $ref: string'] },
    ],
  },
  {
    name: 'optional, definite and abstract fields count',
    code: `
      export abstract class Job {
        {|mutable:owner|}?: string;
        {|mutable:queue|}!: string;
        abstract {|mutable:retries|}: number;
        abstract readonly name: string;
        reset() {}
      }`,
    reports: [
      { fix: ['owner', 'readonly owner'] },
      { fix: ['queue', 'readonly queue'] },
      { fix: ['retries', 'readonly retries'] },
    ],
  },
  {
    name: 'class expressions and nested classes count',
    code: `
      export const Point = class {
        {|mutable:x|} = 0;
        reset() {}
      };
      export function makeCounter() {
        return new (class {
          {|mutable:count|} = 0;
          reset() {}
        })();
      }`,
    reports: [{ fix: ['x', 'readonly x: number'] }, { fix: ['count', 'readonly count: number'] }],
  },
  {
    name: 'only a public, writable parameter property is reported',
    code: `
      export class Client {
        constructor(
          public {|mutable:host|}: string,
          readonly port: number,
          protected token: string,
          public _socket: object,
          timeout: number,
        ) {}
      }`,
    reports: [{ fix: ['host', 'readonly host'] }],
  },
  {
    name: 'JSDoc tags hide a member, but prose does not',
    code: `
      export class Engine {
        /** @private */
        fuel = 0;
        /**
         * Revolutions per minute.
         * @protected
         */
        rpm = 0;
        /** The internal, private temperature. */
        {|mutable:heat|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['heat', 'readonly heat: number'] }],
  },
  {
    name: 'a tag on one member does not hide the next',
    code: `
      export class Engine {
        /** @internal */
        slot = 0;
        {|mutable:gear|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['gear', 'readonly gear: number'] }],
  },
  {
    name: 'function literals, accessors and signatures are not data fields',
    code: `
      export class Button {
        [key: string]: unknown;
        onClick = async () => {};
        onHover = function () {};
        onBlur: () => void = () => {};
        static create = () => new Button();
        static accessor count = 0;
      }`,
  },
  {
    name: 'a field that only has a function type is still a field',
    code: `
      export class Dialog {
        {|mutable:onClose|}?: () => void;
        {|mutable:result|} = (() => 1)();
        reset() {}
      }`,
    reports: [{ fix: ['onClose', 'readonly onClose'] }, { fix: ['result', 'readonly result'] }],
  },
  {
    name: 'interfaces, object literals and ambient classes are skipped',
    code: `
      export interface Point { x: number }
      export const origin = { x: 0 };
      export declare namespace Native { class Handle { id: number; } }
      declare global { class Beacon { url: string; static count: number; } }`,
  },
  {
    name: 'an override of a base in the same file is skipped',
    code: `
      class Shape {
        {|mutable:sides|} = 0;
        reset() {}
      }
      class Polygon extends Shape {}
      export class Square extends Polygon {
        sides = 4;
        {|mutable:width|} = 1;
      }`,
    reports: [{ fix: ['sides', 'readonly sides: number'] }, { fix: ['width', 'readonly width: number'] }],
  },
  {
    name: 'a static does not override an instance member',
    code: `
      class Shape { readonly kind: string = 'shape'; }
      export class Circle extends Shape {
        static {|mutable:kind|} = 'circle';
      }`,
    reports: [{ fix: ['kind', 'readonly kind: string'] }],
  },
  {
    name: 'types reveal an override two files away',
    typed: true,
    code: `
      import { Button } from './button';
      export class Submit extends Button {
        tabIndex = 1;
        {|mutable:form|} = '';
        reset() {}
      }`,
    files: {
      'button.ts': `
        import { Widget } from './widget';
        export class Button extends Widget {}`,
      'widget.ts': 'export class Widget { tabIndex = 0; }',
    },
    reports: [{ fix: ['form', 'readonly form: string'] }],
  },
  {
    name: 'a static that a base class reads through the class of an instance',
    filename: 'case.js',
    code: `
      import { Model } from './model.js';
      export class User extends Model {
        static table = 'users';
        static key = 'id';
        static pageSize = 20;
        static {|mutable:latest|} = null;
      }`,
    files: {
      'model.js': `
        export class Model {
          static page() { return this.pageSize; }
          save() {
            const type = this.constructor;
            return [this.constructor.table, type.key];
          }
        }`,
    },
    reports: [{ fix: ['static latest', '/** @readonly */\n  static latest'] }],
  },
  {
    name: "a setting under a dependency's class, whose code cannot be seen",
    filename: 'case.js',
    options: { checkConstructorAssignments: true },
    code: `
      import { Widget } from 'widgets';
      export class Dial extends Widget {
        static hasEditor = true;
        static {|mutable:made|} = 0;
        constructor() {
          super();
          this.role = 'slider';
        }
      }`,
    files: {
      'node_modules/widgets/package.json': '{ "name": "widgets", "types": "index.d.ts" }',
      'node_modules/widgets/index.d.ts': 'export declare class Widget { draw(): void }',
    },
    reports: [{ fix: ['static made', '/** @readonly @type {number} */\n  static made'] }],
  },
  {
    name: 'a property that a base class uses or registers without declaring it',
    filename: 'case.js',
    options: { checkConstructorAssignments: true },
    code: `
      import { View } from './view.js';
      export class Label extends View {
        parent = null;
        constructor() {
          super();
          this.width = 0;
          this.state = 'idle';
          this.title = '';
          this.{|mutable:text|} = '';
        }
      }`,
    files: {
      'view.js': `
        export class View {
          attach(parent) { this.parent = parent; }
          measure() { this.width = 10; }
        }
        View.prototype.state = 'normal';
        new Property({ name: 'title' }).register(View);`,
    },
    reports: [{ fix: ['this.text', '/** @readonly */\n    this.text'] }],
  },
  {
    name: 'a decorator excuses its own member only',
    code: `
      declare function Column(...args: any[]): any;
      export class User {
        @Column name = '';
        @Column({ nullable: true }) email?: string;
        {|mutable:visits|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['visits', 'readonly visits: number'] }],
  },
  {
    name: 'a decorated class does not excuse its neighbour',
    code: `
      declare function Injectable(): (...args: any[]) => any;
      @Injectable()
      export class Session { user = ''; }
      export class Token {
        {|mutable:value|} = '';
        reset() {}
      }`,
    reports: [{ fix: ['value', 'readonly value: string'] }],
  },
  {
    name: "React's state and statics are skipped",
    filename: 'case.js',
    code: `
      import React from 'react';
      export class Clock extends React.Component {
        static defaultProps = { zone: 'UTC' };
        static propTypes = {};
        static displayName = 'Clock';
        state = { now: 0 };
        {|mutable:ticks|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['ticks', '/** @readonly @type {number} */\n  ticks'] }],
  },
  {
    name: 'state is an ordinary name outside React',
    code: `
      export class Address {
        {|mutable:state|} = 'CA';
        {|mutable:properties|} = {};
        {|mutable:styles|} = '';
        reset() {}
      }`,
    reports: [
      { fix: ['state', 'readonly state: string'] },
      { fix: ['properties', 'readonly properties'] },
      { fix: ['styles', 'readonly styles: string'] },
    ],
  },
  {
    name: "names in Lit's properties getter are skipped",
    filename: 'case.js',
    code: `
      import { LitElement, css } from 'lit';
      export class Toggle extends LitElement {
        static styles = css\`\`;
        static formAssociated = true;
        static get properties() { return { checked: { type: Boolean }, 'label': {} }; }
        checked = false;
        label = '';
        {|mutable:clicks|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['clicks', '/** @readonly @type {number} */\n  clicks'] }],
  },
  {
    name: "Svelte's runes are skipped in each form",
    filename: 'case.js',
    code: `
      export class Counter {
        count = $state(0);
        log = $state.raw({});
        double = $derived(this.count * 2);
        triple = $derived.by(() => this.count * 3);
        {|mutable:step|} = 1;
        reset() {}
      }`,
    reports: [{ fix: ['step', '/** @readonly @type {number} */\n  step'] }],
  },
  {
    name: 'MobX excuses the observable class only',
    filename: 'case.js',
    code: `
      import * as mobx from 'mobx';
      export class Timer {
        seconds = 0;
        constructor() { mobx.makeObservable(this, { seconds: mobx.observable }); }
      }
      export class Lap {
        {|mutable:seconds|} = 0;
        reset() {}
      }`,
    reports: [{ fix: ['seconds', '/** @readonly @type {number} */\n  seconds'] }],
  },
  {
    name: 'JavaScript gets no TypeScript syntax, even with unsafeFixes',
    filename: 'case.js',
    settings: { unsafeFixes: true },
    code: `
      class Retry {
        static {|mutable:limit|} = 3;
        {|mutable:delay|} = 100;
        reset() {}
      }
      new Retry();`,
    reports: [
      { fix: ['static limit', '/** @readonly @type {number} */\n  static limit'] },
      { fix: ['delay', '/** @readonly @type {number} */\n  delay'] },
    ],
  },
  {
    name: 'private is suggested for a field that only its class uses',
    code: `
      export class Player {
        {|mutable:score|} = 0;
        win() { this.score++; }
      }`,
    reports: [{ restrictAccess: ['score', 'private score'] }],
  },
  {
    name: 'a getter is suggested for a field that others only read',
    code: `
      export class Player {
        {|mutable:score|} = 0;
        win() { this.score++; }
      }
      export const best = new Player().score;`,
    reports: [
      { addGetter: ['score = 0;', '#score = 0;\n  get score() { return this.#score; }', 'this.score', 'this.#score'] },
    ],
  },
  {
    name: 'a getter and a setter are suggested for fields that others write, and keep their types and comments',
    code: `
      export class Job {
        {|mutable:owner|}?: string;
        {|mutable:queue|}!: string;
        {|mutable:onEnd|}?: () => void;
        {|mutable:depth|}: number;
        public /* zero-based */ {|mutable:row|} /* of the sheet */ : number = 0;
        constructor() { this.depth = 0; }
        reset() {}
      }
      export function fill(job: Job) { job.owner = job.queue = ''; job.onEnd = undefined; job.depth = job.row = 1; }`,
    reports: [
      { encapsulate: accessors('owner?: string', 'string | undefined') },
      { encapsulate: accessors('queue!: string') },
      { encapsulate: accessors('onEnd?: () => void', '(() => void) | undefined') },
      { encapsulate: ['depth: number;', accessors('depth!: number')[1]] },
      {
        encapsulate: [
          'public /* zero-based */ row /* of the sheet */ : number = 0;',
          '/* zero-based */ #row /* of the sheet */ : number = 0;\n  public get row(): number { return this.#row; }\n  public set row(value: number) { this.#row = value; }',
        ],
      },
    ],
  },
  {
    name: 'readonly keeps the widened type of a literal',
    code: `
      class Config {
        {|mutable:host|} = 'localhost';
        {|mutable:secure|} = false;
        {|mutable:offset|} = -1;
        {|mutable:quota|} = 10n;
        reset() {}
      }
      new Config();`,
    reports: [
      { fix: ['host', 'readonly host: string'] },
      { fix: ['secure', 'readonly secure: boolean'] },
      { fix: ['offset', 'readonly offset: number'] },
      { fix: ['quota', 'readonly quota: bigint'] },
    ],
  },
  {
    name: 'readonly keeps the type of a static, a template and a parenthesised literal',
    code: `
      class Config {
        static {|mutable:retries|} = 3;
        {|mutable:path|} = \`/api\`;
        {|mutable:port|} = (80);
        reset() {}
      }
      new Config();`,
    reports: [
      { fix: ['retries', 'readonly retries: number'] },
      { fix: ['path', 'readonly path: string'] },
      { fix: ['port', 'readonly port: number'] },
    ],
  },
  {
    name: 'readonly keeps the type of an enum or a constant',
    typed: true,
    code: `
      enum Level { Low, High }
      const LIMIT = 10;
      export class Alarm {
        {|mutable:level|} = Level.Low;
        {|mutable:limit|} = LIMIT;
        isHigh() { return this.level === Level.High || this.limit === 20; }
      }`,
    reports: [{ fix: ['level', 'readonly level: Level'] }, { fix: ['limit', 'readonly limit: number'] }],
  },
  {
    name: 'an unknown constant is not narrowed without types',
    typed: false,
    code: `
      import { DEFAULT_PORT, Mode } from './defaults';
      class Server {
        {|mutable:port|} = DEFAULT_PORT;
        {|mutable:mode|} = Mode.Dev;
        isLive() { return this.port === 443 && this.mode === Mode.Live; }
      }
      new Server();`,
    reports: [{ addReadonly: ['port', 'readonly port'] }, { addReadonly: ['mode', 'readonly mode'] }],
  },
  {
    name: 'an enum that cannot be named in the file blocks the autofix',
    typed: true,
    code: `
      import { DEFAULT_LEVEL } from './levels';
      export class Alarm {
        {|mutable:level|} = DEFAULT_LEVEL;
        reset() {}
      }`,
    files: {
      'levels.ts': `
        enum Level { Low, High }
        export const DEFAULT_LEVEL = Level.Low;`,
    },
    reports: [{ addReadonly: ['level', 'readonly level'] }],
  },
  {
    name: 'an annotation is added only where the type would narrow',
    code: `
      class Request {
        {|mutable:method|}: 'GET' | 'PUT' = 'GET';
        {|mutable:kind|} = 'http' as const;
        {|mutable:sent|} = new Date();
        {|mutable:headers|} = { accept: '' };
        reset() {}
      }
      new Request();`,
    reports: [
      { fix: ['method', 'readonly method'] },
      { fix: ['kind', 'readonly kind'] },
      { fix: ['sent', 'readonly sent'] },
      { fix: ['headers', 'readonly headers'] },
    ],
  },
  {
    name: 'the autofix keeps comments',
    code: `
      class Cell {
        public /* zero-based */ {|mutable:row|} /* of the sheet */ : number = 0;
        {|mutable:column|} = /* A */ 0;
        reset() {}
      }
      new Cell();`,
    reports: [{ fix: ['row', 'readonly row'] }, { fix: ['column', 'readonly column: number'] }],
  },
  {
    name: 'reads and writes below the field allow the autofix',
    code: `
      class Sprite {
        {|mutable:at|}: { x: number } = { x: 0 };
        {|mutable:frame|}: number = 0;
        step(seen: boolean[]) { this.at.x++; seen[this.frame] = true; const { frame = 0 } = this; return -frame; }
      }
      new Sprite();`,
    reports: [{ fix: ['at', 'readonly at'] }, { fix: ['frame', 'readonly frame'] }],
  },
  {
    name: 'compound, logical and loop writes block readonly',
    code: `
      class Reader {
        {|mutable:offset|} = 0;
        {|mutable:name|}?: string;
        {|mutable:line|} = '';
        {|mutable:error|}?: Error;
        read(lines: string[]) { this.offset += 1; this.name ??= 'stdin'; for (this.line of lines); delete this.error; }
      }
      new Reader();`,
    reports: [
      { restrictAccess: ['offset', 'private offset'] },
      { restrictAccess: ['name', 'private name'] },
      { restrictAccess: ['line', 'private line'] },
      { restrictAccess: ['error', 'private error'] },
    ],
  },
  {
    name: 'patterns and wrapped targets block readonly',
    code: `
      class Range {
        {|mutable:from|} = 0;
        {|mutable:to|} = 0;
        {|mutable:step|}?: number = 1;
        {|mutable:unit|} = '';
        load(pair: number[]) { [this.from = 0] = pair; ({ a: [this.to] } = { a: pair }); this.step!++; this[\`unit\`] = 'px'; }
      }
      new Range();`,
    reports: [
      { restrictAccess: ['from', 'private from'] },
      { restrictAccess: ['to', 'private to'] },
      { restrictAccess: ['step', 'private step'] },
      { restrictAccess: ['unit', 'private unit'] },
    ],
  },
  {
    name: 'a write through a key that may name the field blocks the autofix',
    code: `
      class Size {
        {|mutable:width|} = 0;
        {|mutable:height|} = 0;
        set(side: 'width' | 'height', value: number) { this[side] = value; }
      }
      new Size();`,
  },
  {
    name: 'a constructor may write only its own instance, and only directly',
    code: `
      class Node {
        {|mutable:depth|}: number;
        {|mutable:next|}?: Node;
        {|mutable:size|} = 0;
        constructor(previous: Node | undefined, parts: number[]) {
          this.depth = previous ? previous.depth + 1 : 0;
          if (previous) previous.next = this;
          parts.forEach((part) => { this.size += part; });
        }
        reset() {}
      }
      new Node(undefined, []);`,
    reports: [
      { fix: ['depth', 'readonly depth'] },
      { restrictAccess: ['next', 'private next'] },
      { restrictAccess: ['size', 'private size'] },
    ],
  },
  {
    name: 'an alias of this, an initialiser and a subclass constructor block readonly',
    code: `
      class Task {
        {|mutable:state|} = 'new';
        {|mutable:runs|} = 0;
        {|mutable:priority|} = 0;
        readonly run = () => { this.runs++; };
        constructor() { const self = this; self.state = 'ready'; }
      }
      class Urgent extends Task { constructor() { super(); this.priority = 9; } }
      new Urgent();`,
    reports: [
      { restrictAccess: ['state', 'private state'] },
      { restrictAccess: ['runs', 'private runs'] },
      { restrictAccess: ['priority', 'protected priority'] },
    ],
  },
  {
    name: 'a static written by a constructor, a static block or a method stays writable',
    code: `
      class Connection {
        static {|mutable:opened|} = 0;
        static {|mutable:driver|} = '';
        static {|mutable:timeout|} = 0;
        static { this.driver = 'pg'; }
        static relax() { this.timeout = 60; }
        constructor() { Connection.opened++; }
      }
      new Connection();`,
    reports: [
      { restrictAccess: ['static opened', 'private static opened'] },
      { restrictAccess: ['static driver', 'private static driver'] },
      { restrictAccess: ['static timeout', 'private static timeout'] },
    ],
  },
  {
    name: 'a parameter property is fixed unless it is written later',
    code: `
      class Money {
        constructor(
          public {|mutable:currency|}: string,
          public {|mutable:amount|}: number,
        ) { currency = currency.trim(); this.currency = currency; }
        add(more: number) { this.amount += more; }
      }
      new Money('EUR', 1);`,
    reports: [{ fix: ['currency', 'readonly currency'] }, { restrictAccess: ['public amount', 'private amount'] }],
  },
  {
    name: 'a class that an entry point hands out gets a suggestion',
    files: { 'package.json': '{ "main": "case.js" }' },
    typed: false,
    code: `
      class Config {
        {|mutable:port|}: number = 80;
        reset() {}
      }
      export const config = new Config();`,
    reports: [{ addReadonly: ['port', 'readonly port'] }],
  },
  {
    name: 'a CommonJS-style export is an export',
    files: { 'package.json': '{ "main": "case.js" }' },
    typed: false,
    code: `
      class Config {
        {|mutable:port|}: number = 80;
        reset() {}
      }
      export = Config;`,
    reports: [{ addReadonly: ['port', 'readonly port'] }],
  },
  {
    name: 'unsafeFixes still respects writes in the file',
    settings: { unsafeFixes: true },
    code: `
      export class Lamp {
        {|mutable:label|} = 'desk';
        {|mutable:on|} = false;
        reset() {}
      }
      export function turnOn(lamp: Lamp) { lamp.on = true; }`,
    reports: [{ fix: ['label', 'readonly label: string'] }, { encapsulate: accessors('on = false') }],
  },
  {
    name: 'writes through unions, generics, mapped types and any block the autofix',
    typed: true,
    code: `
      export class Shape {
        {|mutable:x|}: number = 0;
        {|mutable:y|}: number = 0;
        {|mutable:z|}: number = 0;
        {|mutable:w|}: number = 0;
        reset() {}
      }`,
    files: {
      'user.ts': `
        import { Shape } from './case';
        export function a(target: Shape | { x: number; label: string }) { target.x = 1; }
        export function b<T extends Shape>(target: T) { target.y++; }
        export function c(draft: Partial<Shape>) { draft.z = 1; }
        export function d(shape: Shape) { (shape as any).w = 1; }`,
    },
  },
  {
    name: 'writes by key or pattern in another file block the autofix',
    typed: true,
    code: `
      export class Box {
        {|mutable:left|}: number = 0;
        {|mutable:top|}: number = 0;
        {|mutable:width|}: number = 0;
        {|mutable:id|}: number = 0;
        reset() {}
      }`,
    files: {
      'user.ts': `
        import { Box } from './case';
        export function move(box: Box, edge: 'left' | 'top') { box[edge] = box.id; }
        export function resize(box: Box, size: number[]) { [box.width] = size; }`,
    },
    reports: [{}, {}, { encapsulate: accessors('width: number = 0') }],
  },
  {
    name: 'with types a namesake in another class does not block the autofix',
    typed: true,
    code: `
      export class Author {
        {|mutable:name|}: string = '';
        reset() {}
      }`,
    files: {
      'user.ts': `
        export class Draft { name = ''; saved = false; rename(name: string) { this.name = name; } }
        new Draft().name = 'untitled';`,
    },
    reports: [{ fix: ['name', 'readonly name'] }],
  },
  {
    name: 'a composite project gets a suggestion for an exported class',
    files: { 'package.json': '{}' },
    typed: true,
    compilerOptions: { composite: true },
    code: `
      export class Author {
        {|mutable:name|}: string = '';
        reset() {}
      }`,
    reports: [{ addReadonly: ['name', 'readonly name'] }],
  },
  {
    name: 'declarations do not matter to a file without exports',
    files: { 'package.json': '{}' },
    typed: true,
    compilerOptions: { declaration: true },
    code: `
      class Author {
        {|mutable:name|}: string = '';
        reset() {}
      }
      new Author();`,
    reports: [{ fix: ['name', 'readonly name'] }],
  },
  {
    name: 'ignoreDataClasses needs a class with no methods or accessors',
    options: { ignoreDataClasses: true },
    code: `
      export class Point { static unit = 'px'; z = 0; constructor(public x: number, public y: number) {} }
      export class Circle {
        {|mutable:radius|} = 1;
        get area() { return Math.PI * this.radius ** 2; }
      }`,
    reports: [{ fix: ['radius', 'readonly radius: number'] }],
  },
  {
    name: 'ignoreCollections skips mutable collections only, and ignoreStatic statics',
    options: { ignoreCollections: true, ignoreStatic: true },
    code: `
      export class Library {
        static opened = 0;
        books: string[] = [];
        loans = new Map<string, number>();
        {|mutable:genres|}: readonly string[] = [];
        {|mutable:hours|}: Record<string, number> = {};
        reset() {}
      }`,
    reports: [{ fix: ['genres', 'readonly genres'] }, { fix: ['hours', 'readonly hours'] }],
  },
  {
    name: 'checkConstructorAssignments reports undeclared public fields',
    filename: 'case.js',
    options: { checkConstructorAssignments: true },
    code: `
      export class Upload {
        #sent;
        constructor(file) {
          this.{|mutable:file|} = file;
          this._retries = 0; this.#sent = 0; this.limit = 5;
          /** @readonly */
          this.id = 1;
          /** @private */
          this.buffer = null;
          this.onDone = () => {};
        }
        set limit(value) { this._limit = value; }
      }`,
    reports: [{ fix: ['this.file', '/** @readonly */\n    this.file'] }],
  },
  {
    name: 'a constructor may be assigning what an unseen base class declares',
    filename: 'case.js',
    options: { checkConstructorAssignments: true },
    code: `
      import { Object3D } from './object.js';
      export class Helper extends Object3D { constructor() { super(); this.matrixAutoUpdate = false; } }`,
  },
  {
    name: 'a counter, or a static under a built-in base class, is no setting',
    filename: 'case.js',
    code: `
      import { Filter } from './filter.js';
      export class Noise extends Filter { static type = 'noise'; static {|mutable:made|} = 0; }
      export class Timeout extends Error { static {|mutable:code|} = 'timeout'; }`,
    reports: [
      { fix: ['static made', '\n/** @readonly @type {number} */ static made'] },
      { fix: ['static code', '\n/** @readonly @type {string} */ static code'] },
    ],
  },
  {
    name: 'ignoreRecords skips classes without behaviour',
    options: { ignoreRecords: true },
    code: `
      export class Keys { static session = 'sid'; }
      export class Fault { code = 0; toString() { return String(this.code); } static parse() { return new Fault(); } }
      export class Timeout extends Error { constructor(public delay: number) { super(); } }
      export class Account { constructor(public {|mutable:balance|}: number) {} empty() { this.balance = 0; } }
      export class Savings extends Account { constructor(public {|mutable:rate|}: number) { super(0); } }
      new Savings(1).rate++;`,
    reports: [{ restrictAccess: ['public balance', 'private balance'] }],
  },
  ...Object.entries({
    'Object.assign': 'constructor(data) { Object.assign(this, data); }',
    'a loop': 'constructor(data) { for (const key in data) this[key] = data[key]; }',
    'a callback': 'constructor(data) { Object.entries(data).forEach(([key, value]) => { this[key] = value; }); }',
    'a method': 'constructor(data) { this.load(data); } load(data) { for (const key in data) this[key] = data[key]; }',
    'a wrapped method': 'constructor(data) { this.load(data); } load = action((data) => Object.assign(this, data));',
    'a helper': 'constructor(data) { fill(this, data); }',
    lodash: 'constructor(data) { _.merge(this, data); }',
  }).map(([how, members]) => ({
    name: `ignoreRecords skips a class that its base fills through ${how}`,
    filename: 'case.js',
    options: { ignoreRecords: true },
    files: {
      'model.js': `
        function fill(target, data) { for (const key of Object.keys(data)) target[key] = data[key]; }
        export class Model { ${members} }`,
    },
    code: `
      import { Model } from './model.js';
      export class Pin extends Model { documentId = ''; remove() {} }`,
  })),
  {
    name: 'a key may be cast, but an index fills a list',
    options: { ignoreRecords: true },
    code: `
      export class Row { id = 0; constructor(key: string, value: any) { this[key as keyof this] = value; } save() {} }
      export class List {
        [index: number]: string;
        constructor(public {|mutable:size|}: number) { for (let i = 0; i < size; i++) this[i] = ''; }
        clear() { this.size = 0; }
      }`,
  },
  {
    name: 'naming the fields, binding methods and a later update are no filling by key',
    filename: 'case.js',
    options: { ignoreRecords: true },
    code: `
      export class A { {|mutable:'x'|} = 0; constructor(x) { Object.assign(this, { x }); } run() {} }
      export class B { {|mutable:'x'|} = 0; constructor(all) { for (const k of all) this[k] = this[k].bind(this); } run() {} }
      export class C { {|mutable:'x'|} = 0; update(data) { Object.assign(this, data); } }`,
  },
  {
    name: 'classes tagged @internal',
    code: `
      /** @internal */
      export class Cursor { at = 0; static made = 0; next() {} }
      /**
       * For the parser.
       * @internal
       */
      export const Token = class { kind = ''; next() {} };
      /** Write to help@internal.example. */
      export class Mail { constructor(public {|mutable:to|}: string) {} send() { this.to = ''; } }`,
    reports: [{ restrictAccess: ['public to', 'private to'] }],
  },
  {
    name: "a mixin's bare field is supplied by the class that uses it",
    code: 'export const Themed = (Base: new () => object) => class extends Base { theme?: string; paint() {} };',
  },
  {
    name: "Ember's settings, query parameters and tasks",
    filename: 'case.js',
    files: { 'base.js': "import Rest from '@ember-data/adapter/rest'; export default class extends Rest {}" },
    code: `
      import Controller from '@ember/controller';
      import Route from '@ember/routing/route';
      import Router from '@ember/routing/router';
      import Serializer from '@ember-data/serializer/rest';
      import { dropTask, task } from 'ember-concurrency';
      import Base from './base.js';
      export class Search extends Controller {
        queryParams = ['page', { order: 'sort' }];
        page = 1; order = '';
        load = dropTask(async () => {});
        save = task(function* () {}).drop();
        {|mutable:'namespace'|} = '';
      }
      export class Index extends Route { queryParams = {}; templateName = 'home'; }
      export class Paths extends Router { location = 'history'; rootURL = '/'; }
      export class Crates extends Base { namespace = 'api'; coalesceFindRequests = true; }
      export class Crate extends Serializer.extend(Embedded) { primaryKey = 'name'; attrs = {}; }`,
    reports: [{ fix: ["'namespace'", "/** @readonly @type {string} */\n  'namespace'"] }],
  },
  {
    name: 'an Ember base class that only the build resolves',
    filename: 'app/adapters/user.js',
    code: `
      import ApplicationAdapter from 'shop/adapters/application';
      export default class extends ApplicationAdapter { namespace = 'api'; }`,
  },
  {
    name: "Ember's names are ordinary elsewhere",
    filename: 'case.js',
    code: `
      import { HttpAdapter, task } from 'http-kit';
      export class Api extends HttpAdapter { {|mutable:host|} = ''; {|mutable:job|} = task(); }`,
    reports: [{ fix: ['host', '\n/** @readonly @type {string} */ host'] }, { fix: ['job', '\n/** @readonly */ job'] }],
  },
]);

describe('the suggestion to encapsulate', () => {
  const reportOn = (use, member = '', files = undefined, access = "reply.status = 'late';") => {
    const code = `
      import { reactive, ref as box } from 'vue';
      import { Base } from './base';
      export class Reply ${files ? 'extends Base' : ''} { status = ''; finish() { this.status = 'ok'; } ${member} }
      const reply = new Reply();
      ${access}
      ${use}`;
    return lint(code, { rule: 'no-public-mutable-fields', files }).find(({ underlined }) => underlined === 'status');
  };
  const isOffered = ({ suggestions = [] }) => suggestions.some(({ messageId }) => messageId === 'encapsulate');

  it.each([
    'JSON.stringify({ data: [reply] });',
    'structuredClone(reply);',
    'const copy = { ...reply };',
    'const { finish, ...rest } = reply;',
    'for (const key in reply);',
    'Object.entries(reply);',
    'Object.assign({}, reply);',
    'worker.postMessage(reply);',
    'function log(each: Reply) { JSON.stringify(each); }',
    'function log(each) { JSON.stringify(each); } log(reply);',
    'const all = []; all.push(reply); all.map((each) => ({ ...each }));',
    'const make = () => new Reply(); JSON.stringify(make());',
    'class Batch { last?: Reply; save() { return JSON.stringify(this); } }',
    'class Late extends Reply {} JSON.stringify(new Late());',
  ])('is withheld where the object is copied: %s', (use) => {
    const report = reportOn(use);
    expect(isOffered(report)).toBe(false);
    expect(reportOn(use, '', undefined, 'reply.status;').message).toContain('copied or serialised');
  });

  it.each([
    'reactive({ reply });',
    'box<Reply>();',
    'new Proxy(reply, {});',
    'export default { data() { return { reply: new Reply() }; } };',
  ])('is withheld where the object is proxied: %s', (use) => {
    const report = reportOn(use);
    expect(isOffered(report)).toBe(false);
    expect(reportOn(use, '', undefined, 'reply.status;').message).toContain('proxy');
  });

  it('is withheld where the class or its base copies `this`', () => {
    const clone = 'clone() { return { ...this }; }';
    expect(isOffered(reportOn('', clone))).toBe(false);
    expect(isOffered(reportOn('', '', { 'base.ts': `export class Base { ${clone} }` }))).toBe(false);
  });

  it('is withheld from a data class, whose message names the option', () => {
    const [report] = lint('export class Point { x = 0; } new Point().x++;', { rule: 'no-public-mutable-fields' });
    expect(isOffered(report)).toBe(false);
    expect(report.message).toContain('`ignoreRecords`');
  });

  it.each(['', 'JSON.stringify(reply.status);', 'const all = [...[reply]];', 'Object.keys({ reply });'])(
    'says what changes where it is offered: %s',
    (use) => expect(reportOn(use).suggestions.at(-1).desc).toMatch(/JSON\.stringify.*proxy/),
  );
});
