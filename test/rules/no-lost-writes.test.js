import { testRule } from '../support/rule-tester.js';

const CART = `
  export class Cart {
    #items: string[] = [];
    get items() { return [...this.#items]; }
    get live() { return this.#items; }
  }`;

/** A class whose getter `it` returns an expression, and whose method then runs a statement. */
const writing = (name, result, statement, reports) => ({
  name,
  reports,
  code: `
    import { observe } from 'observer';
    class Point { x = 0; set(x: number) { this.x = x; return this; } }
    class View { constructor(private host: { x: number }) {} set x(value: number) { this.host.x = value; } }
    export class Shelf {
      #list: { n: number }[] = []; #map = new Map<string, number>(); #date = new Date(); #size = { x: 0 }; #x = 0;
      #kept?: number[]; #buffer = new ArrayBuffer(8); #shape: any;
      get it() { ${result.includes('return') ? result : `return ${result};`} }
      change(value: any) {
        ${statement}
      }
    }`,
});
const using = (before, after) => [{ useOriginal: [before, after] }];

const lit = (name, body, reports) => ({
  name,
  reports,
  code: `
    import { html, LitElement } from 'lit';
    import { property, state } from 'lit/decorators.js';
    export class Queue extends LitElement {
      @property() guests: string[] = [];
      @state() seen = new Set<string>();
      @state() config = { size: { rows: 1 } };
      @state() busy = false;
      @state() log: string[] = [];
      @property() anchor!: HTMLElement;
      plain: string[] = [];
      render() { return html\`\${this.guests} \${this.seen.size} \${this.config.size.rows} \${this.anchor} \${this.plain}\`; }
      ${body}
    }`,
});

testRule('no-lost-writes', [
  writing('push', '[...this.#list]', '{|copy:this.it.push(value)|};', using('this.it.push', 'this.#list.push')),
  writing('an index', 'this.#list.slice()', '{|copy:this.it[0] = value|};', using('this.it[0]', 'this.#list[0]')),
  writing('length', 'this.#list.filter(Boolean)', '{|copy:this.it.length = 0|};'),
  writing('a sort for its effect', 'this.#list.map(String)', '{|copy:this.it.sort()|};'),
  writing('a returned push', 'Object.keys(this.#size)', 'return {|copy:this.it.push(value)|};'),
  writing('a map', 'new Map(this.#map)', "{|copy:this.it.set('a', 1)|};", using('this.it.set', 'this.#map.set')),
  writing('a date', 'new Date(this.#date.getTime())', '{|copy:this.it.setHours(0)|};'),
  writing('a part', '{ x: this.#x }', '{|copy:this.it.x += 1|};', using('this.it.x', 'this.#x')),
  writing('assign', '{ ...this.#size }', '{|copy:Object.assign(this.it, value)|};', using('this.it,', 'this.#size,')),
  writing('delete', 'Object.assign({}, this.#shape)', '{|copy:delete this.it.x|};'),
  writing('deep in a deep copy', 'JSON.parse(this.#shape)', '{|copy:this.it.a.b.push(1)|};'),
  writing('a clone', 'this.#shape.clone()', '{|copy:this.it.x = 1|};'),
  writing('a field of a new instance', 'new Point()', '{|copy:this.it.x = 1|};'),
  writing('a method of a new instance', 'new Point()', '{|copy:this.it.set(1)|};'),
  writing(
    'a variable that is only written',
    '[...this.#list]',
    'const list = this.it; {|copy:list.push(value)|}; list.sort();',
  ),
  writing('a destructured copy', '[...this.#list]', 'const { it } = this; {|copy:it.push(value)|};'),
  writing('an alias of this', '[...this.#list]', 'const self = this; {|copy:self.it.push(value)|};'),
  writing('a list of unknown type', 'this.#shape.map(String)', '{|copy:this.it.push(value)|};'),
  writing('a slice of what may be a buffer', 'this.#shape.slice(1)', 'this.it[0] = 1;'),
  writing('a copy or null', 'this.#x ? [...this.#list] : null', '{|copy:this.it?.push(value)|};'),

  writing('the stored object', 'this.#list', 'this.it.push(value);'),
  writing('sometimes the stored object', 'this.#kept ?? []', 'this.it.push(value);'),
  writing('a cache', '(this.#kept ??= [])', 'this.it.push(value);'),
  writing(
    'stored through a variable',
    'const list: number[] = []; this.#kept = list; return list;',
    'this.it.push(1);',
  ),
  writing('handed on', 'const list: number[] = []; observe(list); return list;', 'this.it.push(1);'),
  writing('a result that is used', '[...this.#list]', 'return [this.it.sort(), this.it.pop()];'),
  writing('a copy that is used', '[...this.#list]', 'const list = this.it; list.push(value); return list;'),
  writing('a shared element', '[...this.#list]', 'this.it[0].n = 1;'),
  writing('a shared part', '{ size: this.#size }', 'this.it.size.x = 1;'),
  writing('a view with a setter', 'new View(this.#size)', 'this.it.x = 1;'),
  writing('a literal with a setter', '{ set x(n: number) { observe(n); } }', 'this.it.x = 1;'),
  writing('a literal with methods', '{ add: (n: number) => this.#x + n }', 'this.it.add(1);'),
  writing('a typed array', 'new Uint8Array(this.#buffer)', 'this.it[0] = 1;'),
  writing('a proxy', 'new Proxy(this.#size, {})', 'this.it.x = 1;'),
  writing('an unknown call', 'observe(this.#size)', 'this.it.x = 1;'),
  {
    name: 'statics, object literals and descriptors',
    filename: 'case.js',
    code: `
      class Registry { static #all = []; static get all() { return this.#all.slice(); } }
      {|copy:Registry.all.push(1)|};
      const stack = { _plates: [], get plates() { return [...this._plates]; } };
      {|copy:stack.plates.pop()|};
      function Tank() { this._level = 0; }
      Object.defineProperty(Tank.prototype, 'gauge', { get() { return { level: this._level * 2 }; } });
      Tank.prototype.fill = function () { {|copy:this.gauge.level = 1|}; };`,
  },
  {
    name: 'symbols, private names and super',
    filename: 'case.js',
    code: `
      const ROWS = Symbol();
      class Base { get [ROWS]() { return []; } get #ids() { return new Set(); } add() { {|copy:this.#ids.add(1)|}; } }
      class Sub extends Base { add() { {|copy:this[ROWS].push(1)|}; {|copy:super[ROWS].push(1)|}; } }`,
  },
  {
    name: 'a setter takes the changed copy',
    code: `
      export class Post {
        #tags = '';
        get tags() { return this.#tags.split(','); }
        set tags(value) { this.#tags = value.join(); }
        tag(name: string) { {|copy:this.tags.push(name)|}; }
        untag() { const tags = this.tags; tags.pop(); this.tags = tags; }
      }`,
    reports: [{ quotes: ['tags'] }],
  },
  {
    name: 'a memoised getter, and one that a subclass replaces',
    code: `
      declare const memoize: any;
      export class Base {
        @memoize get cached() { return [1]; }
        get rows(): number[] { return []; }
        add() { this.cached.push(1); this.rows.push(1); }
      }
      export class Sub extends Base { #rows = [1]; get rows() { return this.#rows; } }`,
  },
  {
    name: 'a base class, a field and a parameter from another file',
    files: { 'cart.ts': CART },
    code: `
      import { Cart } from './cart';
      export class Basket extends Cart {
        readonly spare = new Cart();
        add(other: Cart) { {|copy:this.items.push('a')|}; {|copy:this.spare.items.push('a')|}; {|copy:other.items.pop()|}; }
      }`,
  },
  {
    name: 'a file that declares no class',
    files: { 'cart.ts': CART },
    code: `
      import { Cart } from './cart';
      const cart = new Cart();
      {|copy:cart.items.push('a')|};
      cart.live.push('a');`,
  },
  {
    name: 'a test writes to the copy on purpose',
    filename: 'cart.test.ts',
    code: `${CART} const cart = new Cart(); cart.items.push('a');`,
  },

  lit(
    'an array in place',
    "add() {\n        {|inPlace:this.guests.push('a')|};\n        this.seen.add('a');\n      }",
    [{ requestUpdate: ["push('a');", "push('a');\n    this.requestUpdate();"] }],
  ),
  lit(
    'assigning the same array again',
    "add() { const list = this.guests; if (list) {|inPlace:list.push('a')|}; this.guests = list; }",
  ),
  lit('through an alias of this', "add() { const self = this; return {|inPlace:self.guests.push('a')|}; }"),
  lit('through destructuring', "add() { const { guests } = this; return {|inPlace:guests.push('a')|}; }"),
  lit(
    'a caller updates through an alias of this',
    'drop() { this.guests.pop(); } add() { const self = this; self.drop(); self.requestUpdate(); }',
  ),
  lit('a set in place', "add = () => {|inPlace:this.seen.add('a')|};"),
  lit('a nested property', 'grow = () => {|inPlace:this.config.size.rows++|};'),
  lit(
    'an update before an await is over',
    "async load() { this.busy = true; if (await 1) return {|inPlace:this.guests.push('a')|}; }",
  ),
  lit('a callback that runs later', 'connectedCallback() { setInterval(() => {|inPlace:this.guests.pop()|}); }'),
  lit(
    'an update before or after',
    'a() { this.requestUpdate(); this.guests.pop(); } b() { this.guests.pop(); this.requestUpdate(); }',
  ),
  lit('another property is assigned', 'add() { this.guests.pop(); this.busy = true; }'),
  lit('a helper updates', 'add() { this.guests.pop(); this.done(); } done() { this.busy = false; }'),
  lit('the caller updates', 'drop() { this.guests.pop(); } add() { this.drop(); this.requestUpdate(); }'),
  lit(
    'an update after a loop',
    'add(all: string[]) { all.forEach((a) => this.guests.push(a)); this.requestUpdate(); }',
  ),
  lit('an update in a callback', 'add() { this.guests.pop(); queueMicrotask(() => this.requestUpdate()); }'),
  lit(
    'what a control already shows',
    'typed(event: any) { const { value } = event.target; this.config.size.rows = +value; }',
  ),
  lit('a new row is not shown yet', 'added = (event: any) => {|inPlace:this.guests.push(event.detail)|};'),
  lit('before the render', 'constructor() { super(); this.guests.pop(); } willUpdate() { this.guests.pop(); }'),
  lit('an event may bring a new value', "add() { this.guests.pop(); this.dispatchEvent(new Event('change')); }"),
  lit(
    'a child element',
    "open() { this.anchor.hidden = false; this.anchor.classList.add('on'); this.anchor.remove(); }",
  ),
  lit('state that is not rendered, or not reactive', "add() { this.log.push('a'); this.plain.push('a'); }"),
  {
    name: 'static properties, under a mixin',
    filename: 'case.js',
    code: `
      import { LitElement } from './vendor.js';
      import { Themed } from './themed.js';
      export class Queue extends Themed(LitElement) {
        static properties = { guests: {}, user: { type: Object }, panel: {} };
        arrive = (name) => {|inPlace:this.guests.push(name)|};
        rename = (name) => ({|inPlace:this.user.name = name|});
        open = () => (this.panel.open = true);
      }`,
  },
  {
    name: 'another framework has a decorator of the same name',
    code: `
      import { Component, property } from 'cc';
      export class Spawner extends Component { @property() points: number[] = []; add() { this.points.push(1); } }`,
  },
  {
    name: 'a value of a Stimulus controller',
    code: `
      declare class Controller {}
      export default class extends Controller {
        static values = { steps: Array };
        declare stepsValue: number[];
        undo() { {|parsed:this.stepsValue.pop()|}; }
      }`,
  },
]);
