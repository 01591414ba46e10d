import { expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { testRule } from '../support/rule-tester.js';

testRule('no-conversion-getters', [
  {
    name: 'building an object, array or instance is a conversion',
    code: `
      export class Point {
        #x = 0; #y = 0;
        get {|conversion:toObject|}() { return { x: this.#x, y: this.#y }; }
        get {|conversion:asArray|}() { return [this.#x, this.#y]; }
        get {|conversion:asDate|}() { return new Date(this.#x); }
      }`,
    reports: [{ quotes: ['toObject'] }],
  },
  {
    name: 'building a string is a conversion',
    code: `
      export class Color {
        #rgb = 0;
        get {|conversion:toHex|}() { return '#' + this.#rgb.toString(16); }
        get {|conversion:asString|}() { return String(this.#rgb); }
        get {|conversion:toCSS|}() { return \`color: \${this.#rgb}\`; }
      }`,
  },
  {
    name: 'a built value is seen through a local, a helper or a branch',
    code: `
      export class Money {
        #cents = 0; #label?: string;
        #format() { return \`\${this.#cents / 100} EUR\`; }
        get {|conversion:asRecord|}() { const record = { cents: this.#cents }; return record; }
        get {|conversion:asText|}() { return this.#format(); }
        get {|conversion:asLabel|}() { return this.#label ?? \`\${this.#cents}c\`; }
      }`,
  },
  {
    name: 'a name that merely starts with the letters is no conversion',
    code: `
      export class Order {
        #n = 0;
        get today() { return new Date(this.#n); }
        get token() { return \`t\${this.#n}\`; }
        get assets() { return { n: this.#n }; }
        get to() { return \`user\${this.#n}\`; }
        get photoUrl() { return \`/\${this.#n}.png\`; }
      }`,
  },
  {
    name: 'stored state is no conversion, however it is reached',
    code: `
      export class Move {
        #squares = { to: 'e4' }; #toRank?: number; #rank = 4;
        get toSquare() { return this.#squares.to; }
        get toRank() { return this.#toRank ?? this.#rank; }
        get toFile() { const { to } = this.#squares; return to; }
        get toTarget() { return this.toSquare; }
      }`,
  },
  {
    name: 'a cast builds nothing',
    code: `
      export class Node {
        #value: unknown;
        get asNumber() { return this.#value as number; }
        get asNode(): Node { return this; }
      }`,
  },
  {
    name: 'methods and getters that are not public are skipped',
    code: `
      export class Row {
        #id = 0;
        toRecord() { return { id: this.#id }; }
        private get asKey() { return \`row-\${this.#id}\`; }
        protected get asPair() { return [this.#id, 0]; }
        get #asText() { return \`\${this.#id}\`; }
        /** @internal */
        get asDebug() { return { id: this.#id }; }
      }`,
  },
  {
    name: 'the base class answers for the name, not the override',
    code: `
      class Value {
        get {|conversion:asText|}() { return \`value \${typeof this}\`; }
      }
      export class Flag extends Value { override get asText() { return \`flag \${typeof this}\`; } }
      export class Count extends Value { get asText() { return \`count \${typeof this}\`; } }`,
  },
  {
    name: 'decorated getters and ignoreClasses are skipped',
    settings: { ignoreClasses: ['Dto$'] },
    code: `
      declare function computed(...args: any[]): any;
      export class Todo { #text = ''; @computed get asJson() { return { text: this.#text }; } }
      export class TodoDto { #text = ''; get asJson() { return { text: this.#text }; } }`,
  },
  {
    name: 'a MobX class is skipped',
    filename: 'case.js',
    code: `
      import { makeAutoObservable } from 'mobx';
      export class Todo {
        constructor() { makeAutoObservable(this); }
        get asJson() { return { text: this.text }; }
      }`,
  },
  {
    name: 'classes are judged in JavaScript, and object literals are not',
    filename: 'case.js',
    code: `
      export const point = { x: 0, get asArray() { return [this.x]; } };
      export class Palette {
        static #names = ['red'];
        static get {|conversion:asSet|}() { return new Set(this.#names); }
      }`,
  },
  {
    name: 'a signature without a body shows no conversion',
    code: `
      export interface Printable { get asText(): string }
      export abstract class Shape { abstract get asPath(): string; }
      export declare class Native { get toBytes(): Uint8Array; }`,
  },
]);

it('asks for no method where a template reads the getter', () => {
  const code = "@Component({ template: '{{ asText }}' }) class Price { get asText() { return `${this.cents}c`; } }";
  expect(lint(code, { rule: 'no-conversion-getters' })[0].message).toContain('store the value');
});
