import { testRule } from '../support/rule-tester.js';

testRule('prefer-property', [
  {
    name: 'a method that only returns a field is reported',
    code: `
      export class Account {
        private _owner = '';
        constructor(private readonly _id: number) {}
        {|getter:getOwner|}(): string { return this._owner; }
        {|getter:getId|}() { return this._id; }
      }`,
    reports: [{ quotes: ['getOwner()', 'get owner()'] }],
  },
  {
    name: 'a method that only stores a field is reported',
    filename: 'case.js',
    code: `
      export class Account {
        {|getter:getOwner|}() { return this._owner; }
        {|setter:setOwner|}(owner) { this._owner = owner; }
      }`,
    reports: [{}, { quotes: ['setOwner()', 'set owner(value)'] }],
  },
  {
    name: 'local names for the object, the field or the parameter change nothing',
    filename: 'case.js',
    code: `
      export class Account {
        {|getter:getOwner|}() { const owner = this._owner; return owner; }
        {|setter:setOwner|}(value) { const self = this, owner = value; self._owner = owner; }
        setLimit(limit) { limit = limit || 1; this._limit = limit; }
        getRate() { const rate = this._rate; return rate * 2; }
      }`,
  },
  {
    name: 'a static method is reported',
    code: `
      export class Locale {
        static readonly #fallback = 'en';
        static {|getter:getFallback|}() { return Locale.#fallback; }
      }`,
  },
  {
    name: 'methods that do more are left alone',
    code: `
      export class Account {
        #balance = 0; #owner = '';
        getBalance() { console.log('read'); return this.#balance; }
        getInterest() { return this.#balance * 0.02; }
        setOwner(owner: string) { if (!owner) throw new Error('owner'); this.#owner = owner; }
        setDeposit(amount: number) { this.#balance += amount; }
        setEmpty() { this.#balance = 0; }
      }`,
  },
  {
    name: 'parameters need a method',
    code: `
      export class Account {
        #balance = 0;
        getBalance(currency?: string) { return this.#balance; }
        setBalance(amount: number, silent = false) { this.#balance = amount; }
      }`,
  },
  {
    name: 'generic, async and generator methods are left alone',
    code: `
      export class Store {
        #state: unknown; #token = ''; #cursor = 0;
        getState<T>() { return this.#state as T; }
        setState<T>(state: T) { this.#state = state; }
        async getToken() { return this.#token; }
        async setToken(token: string) { this.#token = token; }
        *getCursor() { return this.#cursor; }
      }`,
  },
  {
    name: 'a fluent setter is left alone',
    code: `
      export class Query {
        #limit = 0;
        setLimit(limit: number): this { this.#limit = limit; return this; }
      }`,
  },
  {
    name: 'arrays belong in methods',
    code: `
      type Rows = number[];
      export class Table {
        #names = ['id']; #widths: Array<number> = []; #rows: Rows = [];
        getNames() { return this.#names; }
        getWidths() { return this.#widths; }
        getRows() { return this.#rows; }
      }`,
  },
  {
    name: 'types reveal an imported array',
    typed: true,
    code: `
      import type { Rows } from './rows';
      export class Table {
        constructor(private readonly _rows: Rows) {}
        getRows() { return this._rows; }
      }`,
    files: {
      'rows.ts': 'export type Rows = number[];',
    },
  },
  {
    name: 'a name that is already taken is left alone',
    code: `
      class Entity { get id() { return 0; } }
      export class User extends Entity {
        private name = ''; #id = 0; #role = '';
        role() { return this.#role; }
        getName() { return this.name; }
        getRole() { return this.#role; }
        getId() { return this.#id; }
      }`,
  },
  {
    name: 'names that merely begin with get or set are left alone',
    code: `
      export class Deal {
        #value = 0;
        get() { return this.#value; }
        getter() { return this.#value; }
        set(v: number) { this.#value = v; }
        settle(v: number) { this.#value = v; }
      }`,
  },
  {
    name: 'non-public methods are left alone',
    code: `
      export class Account {
        #owner = ''; #pin = 0; #key = '';
        protected getOwner() { return this.#owner; }
        #getPin() { return this.#pin; }
        /** @internal */
        getKey() { return this.#key; }
      }`,
  },
  {
    name: 'an override keeps the shape of its base class',
    code: `
      abstract class Shape { abstract getSides(): number; getLabel() { return String(this.getSides()); } }
      export class Polygon extends Shape {
        #sides = 3; #label = '';
        getSides() { return this.#sides; }
        override getLabel() { return this.#label; }
      }`,
  },
  {
    name: 'a known interface excuses only its own methods',
    code: `
      interface Named { getName(): string }
      interface Pet extends Named {}
      export class Cat implements Pet {
        #name = ''; #age = 0;
        getName() { return this.#name; }
        {|getter:getAge|}() { return this.#age; }
      }`,
  },
  {
    name: 'an unknown interface may require the method',
    typed: false,
    code: `
      import type { Plugin } from 'host';
      export class Spelling implements Plugin {
        #version = 1;
        getVersion() { return this.#version; }
      }`,
  },
  {
    name: 'types reveal what an imported interface requires',
    typed: true,
    code: `
      import type { Plugin } from './host';
      export class Spelling implements Plugin {
        #version = 1; #language = '';
        getVersion() { return this.#version; }
        {|getter:getLanguage|}() { return this.#language; }
      }`,
    files: {
      'host.ts': 'export interface Plugin { getVersion(): number }',
    },
  },
  {
    name: 'decorated methods and object literals are left alone',
    code: `
      declare function Get(path: string): (...args: any[]) => any;
      export class Health {
        #status = 'ok';
        @Get('/status') getStatus() { return this.#status; }
      }
      export const counter = { _count: 0, getCount() { return this._count; } };`,
  },
  {
    name: 'ignored classes are skipped',
    settings: { ignoreClasses: ['Bean$'] },
    code: `
      export class UserBean { #name = ''; getName() { return this.#name; } }
      export class BeanCounter {
        #count = 0;
        {|getter:getCount|}() { return this.#count; }
      }`,
  },
  {
    name: 'no setter is advised that would replace a collection',
    code: `
      export class Index {
        #entries = new Map<string, number>();
        getEntries() { return this.#entries; }
        setEntries(entries: Map<string, number>) { this.#entries = entries; }
      }`,
  },
  {
    name: 'a method may override one of an unseen base class',
    filename: 'case.js',
    code: `
      import { Audio } from './audio.js';
      export class Panned extends Audio { getOutput() { return this._panner; } }
      export class Attribute {
        /** @param {object} builder */
        getName() { return this._name; }
      }`,
  },
]);
