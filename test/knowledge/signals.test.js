import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const files = {
  'node_modules/@angular/core/index.d.ts': `
    export type Signal<T> = (() => T) & { brand: unknown };
    export interface WritableSignal<T> extends Signal<T> {
      set(value: T): void;
      update(change: (value: T) => T): void;
      asReadonly(): Signal<T>;
    }
    export interface InputSignal<T> extends Signal<T> {}
    export declare function signal<T>(value: T): WritableSignal<T>;
    export declare function model<T>(value: T): WritableSignal<T>;
    export declare function linkedSignal<T>(compute: () => T): WritableSignal<T>;
    export declare function computed<T>(compute: () => T): Signal<T>;
    export declare const input: { required<T>(): InputSignal<T> };
    export declare function inject<T>(token: new () => T): T;`,
  'store.ts': `
    import { signal } from '@angular/core';
    export class Store { readonly hits = signal(0); readonly ranks = signal([1]).asReadonly(); }`,
};

const board = (body) => `
  import { computed, inject, input, linkedSignal, model, signal as cell, type WritableSignal } from '@angular/core';
  import { Store } from './store';
  const visits = cell(0);
  export class Board {
    count = cell(0);
    open = model(false);
    page = linkedSignal(() => 1);
    scores = cell<number[]>([]);
    shown = this.scores.asReadonly();
    doubled = computed(() => this.scores().map((n) => n * 2));
    given = input.required<number[]>();
    user = cell({ name: '' });
    injected = inject(Store);
    make = () => [1];
    chart: any;
    constructor(private store: Store, private passed: WritableSignal<number[]>) {}
    get it() { ${body} }
  }`;

const reportsOf = (body, typed, report = 'damage') =>
  lint(board(body), { rule: 'no-getter-side-effects', options: { report }, typed, files });

describe.each([false, true])("Angular's signals, with types: %s", (typed) => {
  it.each([
    'this.count.set(1); return 1;',
    'const done = this.count.set(1); return 1;',
    'this.count.update((n) => n + 1); return 1;',
    'if (this.chart) this.open.update((is) => !is); return 1;',
    'this.page.update((n) => n + 1); return 1;',
    'this.passed.update((all) => [...all, 1]); return 1;',
    'this.store.hits.update((n) => n + 1); return 1;',
    'visits.update((n) => n + 1); return 1;',
    'const { count } = this; count.update((n) => n + 1); return 1;',
  ])('`%s` sets off an update', (body) => {
    expect(reportsOf(body, typed).map(({ message }) => message)).toEqual([expect.stringContaining('is watched')]);
  });

  it.each([
    ['return this.scores().sort();', 'reorders'],
    ['return this.shown().reverse();', 'reorders'],
    ['return this.doubled().sort()[0];', 'reorders'],
    ['const all = this.given(); all.reverse(); return all;', 'reorders'],
    ['return this.store.ranks().reverse();', 'reorders'],
    ['return this.passed().pop();', 'writes'],
    ['this.scores().push(1); return this.scores();', 'writes'],
  ])('`%s` damages what the signal holds', (body, messageId) => {
    expect(reportsOf(body, typed)).toMatchObject([{ messageId }]);
  });

  it('does not say that a change inside the value is watched', () => {
    expect(reportsOf("this.user().name = 'a'; return 1;", typed, 'changes')).toMatchObject([
      { message: expect.stringContaining('Callers expect a read to be harmless') },
    ]);
  });

  it.each([
    'return [...this.scores()].sort();',
    'return this.scores().slice().sort();',
    'return this.scores().map(String).reverse();',
    'return this.make().sort();',
    'this.chart.update(() => 1); return 1;',
  ])('`%s` is left alone', (body) => {
    expect(reportsOf(body, typed, 'all')).toEqual([]);
  });

  it('knows the type of what a signal holds', () => {
    const reports = lint(board('return this.scores().slice(1);'), {
      rule: 'no-array-returning-properties',
      typed,
      files,
    });
    expect(reports).toMatchObject([{ messageId: 'fresh' }]);
  });

  it('keeps the report of a `set` on any other function', () => {
    const code = `declare function atom(): { (): number; set(value: number): void };
      export class Tally { count = atom(); get it() { this.count.set(1); return 1; } }`;
    expect(lint(code, { rule: 'no-getter-side-effects', typed })).toHaveLength(1);
  });

  it('finds no fault in a property that a signal backs', () => {
    const code = `import { signal } from '@angular/core';
      export class Form {
        readonly #name = signal('');
        readonly #state = signal({ age: 0 });
        get name() { return this.#name(); }
        set name(value: string) { this.#name.set(value); }
        get age() { return this.#state().age; }
        set age(age: number) { this.#state.update((state) => ({ ...state, age })); }
      }`;
    expect(lint(code, { typed, files })).toEqual([]);
  });
});

it('knows the signals of an injected service by their types', () => {
  expect(reportsOf('this.injected.hits.update((n) => n + 1); return 1;', true)).toHaveLength(1);
  expect(reportsOf('return this.injected.ranks().reverse();', true)).toHaveLength(1);
});
