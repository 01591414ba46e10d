// What these expect was seen by compiling and running such classes with Svelte 5.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { messageIds } from './subject.js';

const DERIVED = ['$derived(this.#metres * 100)', '$derived.by(() => this.#metres * 100)'];

/** `#cm` as a field, and as the constructor declares it. */
const declarationsOf = (value) => [`#cm: number = ${value};`, `#cm: number; constructor() { this.#cm = ${value}; }`];

const length = (declaration, more = 'get cm() { return this.#cm; }') => `
export class Length {
  #metres = $state(0);
  ${declaration}
  get metres() { return this.#metres; }
  set metres(v) { this.#metres = v; }
  ${more}
}`;

describe.each(DERIVED.flatMap(declarationsOf))('%s', (declaration) => {
  it.each([
    ['is never stale', undefined],
    ['is no backing field', 'get cm() { return this.#cm; } set cm(v) { this.#metres = v / 100; }'],
    ['is none for a lone setter', 'set cm(v) { this.#metres = v / 100; }'],
    ['is none under another name', 'get small() { return this.#cm; } set small(v) { this.#metres = v / 100; }'],
    [
      'may guard the setter',
      'get cm() { return this.#cm; } set cm(v) { if (v === this.#cm) return; this.#metres = v / 100; }',
    ],
    ['may be overridden', 'get cm() { return this.#cm; } set cm(v) { this.#cm = v; }'],
  ])('%s', (_, more) => {
    expect(messageIds(length(declaration, more))).toEqual([]);
  });
});

it('a getter may read its state back through a derived field', () => {
  const code = length(declarationsOf(DERIVED[0])[0]).replace('return this.#metres;', 'return this.#cm / 100;');
  expect(messageIds(code)).toEqual([]);
});

it("a getter that returns another's state in place of its derived field is still reported", () => {
  expect(messageIds(length(declarationsOf(DERIVED[0])[0], 'get cm() { return this.#metres; }'))).toEqual([
    'readsWrongField',
  ]);
});

it('what the constructor works out without `$derived` is stale', () => {
  expect(messageIds(length(declarationsOf('this.#metres * 100')[1]))).toEqual(['keepsDerived']);
});

it('no suggestion repeats a rune outside the constructor, where it does not compile', () => {
  const reports = lint(length(declarationsOf('$state(this.#metres * 100)')[1]));
  expect(reports.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([['keepsDerived', undefined]]);
});

it('no suggestion writes into a derived value', () => {
  const code = `class Tags {
    #sorted: string[] = $derived([...source]);
    get sorted() { return [...this.#sorted]; }
    add(tag: string) { this.sorted.push(tag); }
  }`;
  expect(lint(code, { rule: 'no-lost-writes' }).map(({ suggestions }) => suggestions)).toEqual([undefined]);
});

describe.each(['$state([])', '$state.raw([])', '$derived([])', '$derived.by(() => [])'])('%s', (rune) => {
  it.each([
    ['case.ts', `rows: string[]; constructor() { this.rows = ${rune} as string[]; }`],
    ['case.js', `rows; constructor() { this.rows = ${rune}; }`],
    ['case.js', `constructor() { this['rows'] = ${rune}; }`],
    ['case.js', `rows = ${rune};`],
  ])('has its shape dictated in %s: %s', (filename, members) => {
    expect(messageIds(`export class Grid { ${members} clear() { this.rows = []; } }`, { filename })).toEqual([]);
  });

  it('is an accessor on the prototype, and hides none', () => {
    const pair = 'get rows() { return this._rows; } set rows(v) { this._rows = v; }';
    const setup = { filename: 'case.js', rule: 'no-shadowed-accessors' };
    const both = (field) => `class A { ${field} } class B extends A { ${pair} } class C extends B { ${field} }`;
    expect(messageIds(both(`rows = ${rune};`), setup)).toEqual([]);
    expect(messageIds(both('rows = [];'), setup)).toHaveLength(2);
  });
});

it('a rune may be declared for TypeScript', () => {
  expect(messageIds('declare function $state<T>(first: T): T; export class Dial { turn = $state(0); }')).toEqual([]);
});

it("AngularJS's `$state` is no rune", () => {
  const code = 'export class Nav { page; constructor($state) { this.page = $state(); } go() { this.page = 1; } }';
  expect(messageIds(code, { filename: 'case.js' })).toEqual(['mutable']);
});

it('a getter that assigns raw state changes what Svelte watches', () => {
  const code = 'class Feed { #seen = $state.raw(null); get top() { this.#seen = this.first; return this.first; } }';
  expect(messageIds(code, { preset: 'correctness' })).toEqual(['writes']);
});
