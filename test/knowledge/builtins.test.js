import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const compilerOptions = { lib: ['esnext'] };

describe.each([false, true])('with types: %s', (typed) => {
  const idsOf = (rule, code, options) =>
    lint(code, { rule, options, typed, compilerOptions }).map(({ messageId }) => messageId);

  describe('typed arrays', () => {
    const clip = (result) => `export class Clip {
      #wave = new Float32Array(8);
      #memory = new ArrayBuffer(32);
      #bytes = Buffer.alloc(8);
      #spare?: Float32Array;
      #unknown: any;
      get data() { return ${result}; }
      wipe() { this.data.fill(0); }
      poke() { this.data[0] = 1; }
      load() { this.data.set([1]); }
    }`;

    it.each([
      'this.#wave.slice()',
      'this.#wave.subarray(2).slice()',
      'this.#wave.slice().reverse()',
      'this.#wave.map((n) => n / 2)',
      'this.#wave.filter(Boolean)',
      'this.#wave.toSorted()',
      'this.#wave.with(0, 1)',
      'new Float64Array(this.#wave)',
      'new Uint8Array([1, 2])',
      'new Uint8Array(this.#wave.length)',
      'new Uint8Array(this.#memory.slice(0))',
      'Int16Array.from(this.#unknown)',
      'Uint8ClampedArray.of(1, 2)',
      'structuredClone(this.#wave)',
      'Buffer.from(this.#bytes)',
      'Buffer.concat([this.#bytes])',
    ])('%s is a copy', (result) => {
      expect(idsOf('no-array-returning-properties', clip(result))).toEqual(['fresh']);
      expect(idsOf('no-lost-writes', clip(result))).toEqual(['copy', 'copy', 'copy']);
    });

    it.each([
      'this.#wave',
      'this.#wave.subarray(2)',
      'this.#bytes.slice(2)',
      'new Uint8Array(this.#memory)',
      'new Uint8Array(this.#wave.buffer, 0, 4)',
      'new Uint8Array(this.#unknown)',
      'Buffer.from(this.#memory)',
      'this.#spare ?? new Float32Array(0)',
      '(this.#spare ??= this.#wave.slice())',
    ])('%s is none', (result) => {
      expect(idsOf('no-array-returning-properties', clip(result))).toEqual([]);
      expect(idsOf('no-lost-writes', clip(result))).toEqual([]);
    });

    it('are sorted in place through a view, and not through a copy', () => {
      expect(idsOf('no-getter-side-effects', clip('this.#bytes.slice().sort()'))).toEqual(['reorders']);
      expect(idsOf('no-getter-side-effects', clip('this.#wave.slice().sort()'))).toEqual([]);
    });
  });

  it.each(['union', 'intersection', 'difference', 'symmetricDifference'])('%s makes a new set', (method) => {
    const code = `export class Roles {
      readonly #own = new Set<string>();
      #shape: any;
      merged = this.#own.${method}(new Set(['a']));
      get all() { return this.#own.${method}(this.merged); }
      get shape() { return this.#shape.${method}(this.merged); }
      grant() { this.all.add('b'); this.shape.add('b'); }
    }`;
    expect(idsOf('no-lost-writes', code)).toEqual(['copy']);
    expect(idsOf('readonly-collection-properties', code)).toEqual(['replaceableField']);
  });

  it.each([
    ['', 'URL.createObjectURL(this.blob)', ['random']],
    ['', 'window.URL.createObjectURL(this.blob)', ['random']],
    ["import { URL } from 'node:url';", 'URL.createObjectURL(this.blob)', ['random']],
    ['', '(this.url ??= URL.createObjectURL(this.blob))', []],
    ["import { Temporal } from '@js-temporal/polyfill';", 'Temporal.Now.instant()', ['clock']],
    ["import { Temporal as T } from 'temporal-polyfill';", 'T.Now.plainDateISO()', ['clock']],
    ["import * as time from './time';", 'time.Temporal.Now.instant()', ['clock']],
    ["const { Temporal } = require('temporal-polyfill');", 'Temporal.Now.instant()', ['clock']],
    ["import { Temporal } from 'temporal-polyfill';", 'Temporal.Now.timeZoneId()', []],
  ])('what varies: %s %s', (head, result, expected) => {
    const code = `${head} export class Upload { blob: any; url: any; get it() { return ${result}; } }`;
    expect(idsOf('no-nondeterministic-getters', code)).toEqual(expected);
  });

  it('an imported Temporal freezes in a computed getter', () => {
    const code = `import { Temporal } from 'temporal-polyfill';
      import { computed } from 'mobx';
      export class Diary { @computed get today() { return Temporal.Now.plainDateISO(); } }`;
    expect(idsOf('no-stale-cache', code)).toHaveLength(1);
  });

  it('Array.fromAsync starts a promise, and makes no array', () => {
    const code = `@Component({ template: '{{ rows | async }}' })
      class Page { source: any; get rows() { return Array.fromAsync(this.source); } }`;
    expect(idsOf('no-expensive-getters', code)).toEqual(['promise']);
    expect(idsOf('no-unstable-bindings', code)).toEqual(['stream']);
    expect(idsOf('no-array-returning-properties', code)).toEqual([]);
  });

  describe('a stored iterator', () => {
    const effectsOf = (field, body) =>
      idsOf(
        'no-getter-side-effects',
        `function* count() { yield 1; }
        export class Pager {
          #pages = new Map<number, number>();
          #kept?: number[];
          #ids${field};
          *#walk() { yield 1; }
          get it() { ${body} }
        }`,
        { report: 'damage' },
      );

    it.each([
      'return [...this.#ids];',
      'return Math.max(...this.#ids);',
      'return Array.from(this.#ids);',
      'return new Set(this.#ids);',
      'return Uint8Array.from(this.#ids);',
      'return this.#ids.toArray();',
      'return this.#ids.filter(Boolean).map(String).toArray();',
      'return this.#ids.drop(1).next();',
      'return this.#ids.some(Boolean);',
      'const [first] = this.#ids; return first;',
      'const ids = this.#ids; for (const id of ids) return id;',
    ])('is drained by `%s`', (body) => {
      expect(effectsOf(' = this.#pages.keys()', body)).toEqual(['advances']);
    });

    it.each([
      'return this.#ids;',
      'return this.#ids.map(String);',
      'return { ...this.#ids };',
      'return [...this.#pages.keys()];',
      'return (this.#kept ??= [...this.#ids]);',
      'this.#ids = this.#pages.keys(); return [...this.#ids];',
    ])('is not by `%s`', (body) => {
      expect(effectsOf(' = this.#pages.keys()', body)).toEqual([]);
    });

    it.each([
      [': IterableIterator<number>', true],
      [' = count()', true],
      [' = this.#walk()', true],
      [' = [1][Symbol.iterator]()', true],
      [" = 'a'.matchAll(/a/g)", true],
      [' = this.#pages.values().map(String)', true],
      [' = Object.values(globalThis as any)', false],
      [' = (globalThis as any).table.values()', false],
      [': Iterable<number>', false],
    ])('`#ids%s` is one: %s', (field, isIterator) => {
      expect(effectsOf(field, 'return [...this.#ids];')).toEqual(isIterator ? ['advances'] : []);
    });
  });
});
