// What a message says of the code has to be so.
import { describe, expect, it } from 'vitest';
import { lint } from './support/lint.js';

const messagesOf = (code, setup) => lint(code, setup).map(({ message }) => message);

describe('how often a getter does it', () => {
  const ARRAYS = 'no-array-returning-properties';
  const COSTS = 'no-expensive-getters';
  const VARYING = 'no-nondeterministic-getters';

  it.each([
    [ARRAYS, 'each', 'return [...this.kept];'],
    [ARRAYS, 'each', 'return this.on ? [...this.kept] : [];'],
    [ARRAYS, 'each', 'this.kept = [this.on]; return this.kept;'],
    [ARRAYS, 'some', 'return this.on ? this.kept : [1];'],
    [ARRAYS, 'some', 'return this.spare ?? [1];'],
    [ARRAYS, 'some', 'return this.store.load() || [1];'],
    [ARRAYS, 'some', 'if (!this.on) return null; return [1];'],
    [ARRAYS, 'some', 'let all = this.kept; if (this.on) all = [...all, 1]; return all;'],
    [ARRAYS, 'some', 'return this.pick();'],
    [ARRAYS, 'some', 'if (this.on) return [1];'],
    [ARRAYS, 'some', 'if (!this.on) return; return [1];'],
    [ARRAYS, 'some', 'switch (this.on) { case 1: return [1]; case 2: return [2]; }'],
    [ARRAYS, 'some', 'try { return [this.store.load()]; } catch {}'],
    [ARRAYS, 'some', 'this.kept = [this.on]; if (this.on) return this.kept;'],
    [ARRAYS, 'some', 'return this.maybe();'],
    [ARRAYS, 'some', 'return this.kept?.map(String);'],
    [ARRAYS, 'some', 'return this.kept?.filter(Boolean).map(String);'],
    [ARRAYS, 'each', 'return this.maybe() ?? [2];'],
    [ARRAYS, 'each', 'return this.kept?.map(String) ?? [];'],
    [ARRAYS, 'each', 'return [this.spare?.id];'],
    [ARRAYS, 'each', 'switch (this.on) { case 1: return [1]; default: return [2]; }'],
    [ARRAYS, 'each', 'if (this.on) return [1]; throw new Error();'],
    [COSTS, 'some', 'return this.store?.put(structuredClone(this.kept));'],
    [COSTS, 'some', 'return this.store?.rows.put(structuredClone(this.kept));'],
    [COSTS, 'some', 'return this.copy?.();'],
    [COSTS, 'each', 'return structuredClone(this.store?.rows)?.first;'],
    [VARYING, 'some', 'return this.spare?.[Math.random()];'],
    ['no-conversion-getters', 'some', 'if (this.on) return `${this.on}`;'],
    [COSTS, 'each', 'return structuredClone(this.kept);'],
    [COSTS, 'each', 'if (!this.on) throw new Error(); return structuredClone(this.kept);'],
    [COSTS, 'each', 'for (const url of this.kept) fetch(url); return 1;'],
    [COSTS, 'some', 'if (this.on) return this.kept; return structuredClone(this.kept);'],
    [COSTS, 'some', 'return this.spare ?? fetch(this.url);'],
    [COSTS, 'some', 'try { return this.store.load(); } catch { return fetch(this.url); }'],
    [VARYING, 'each', 'return Math.random();'],
    [VARYING, 'some', 'return this.spare || Math.random();'],
    [VARYING, 'some', 'switch (this.on) { case 1: return Math.random(); default: return 0; }'],
    ['no-conversion-getters', 'each', 'return `${this.on}`;'],
    ['no-conversion-getters', 'some', 'return this.spare ?? `${this.on}`;'],
  ])('%s says "%s" of `%s`', (rule, often, body) => {
    const code = `export class Tray {
      kept = [];
      pick() { return this.on ? this.kept : [1]; }
      maybe() { if (this.on) return [1]; }
      copy() { return structuredClone(this.kept); }
      get asList() { ${body} }
    }`;
    expect(messagesOf(code, { rule, filename: 'case.js' })).toEqual([expect.stringContaining(`on ${often} read`)]);
  });

  it.each([
    ['each', 'feed | async', 'this.source.pipe()'],
    ['some', 'feed | async', 'this.live ?? this.source.pipe()'],
    ['each', '@for (row of feed; track row) {}', '[{ id: 1 }]'],
    ['some', '@for (row of feed; track row) {}', 'this.live ?? [{ id: 1 }]'],
  ])('no-unstable-bindings says "%s" of `%s` and `%s`', (often, binding, result) => {
    const template = binding.startsWith('@') ? binding : `{{ ${binding} }}`;
    const code = `@Component({ template: '${template}' }) class Page { get feed() { return ${result}; } }`;
    const messages = messagesOf(code, { rule: 'no-unstable-bindings' });
    expect(messages).toEqual([expect.stringContaining(`on ${often} read`)]);
    expect(messages[0].includes('every change detection')).toBe(often === 'each');
  });

  it.each([
    ['on every read, because', ''],
    ['on every read that gets here', 'if (this.fixed) return this.fixed;'],
  ])('no-broken-cache says "%s"', (words, exit) => {
    const code = `export class Plot {
      #dirty = true;
      #area = 0;
      resize(side) { this.side = side; this.#dirty = true; }
      get area() { ${exit} if (this.#dirty) this.#area = this.side ** 2; return this.#area; }
    }`;
    expect(messagesOf(code, { rule: 'no-broken-cache', filename: 'case.js' })).toEqual([
      expect.stringContaining(words),
    ]);
  });
});

describe.each([false, true])('with types: %s', (typed) => {
  const reportsOf = (code, files) =>
    lint(code, { typed, files })
      .filter(({ rule }) => /^(no-array-returning|readonly-collection)-properties$/.test(rule))
      .map(({ messageId, message }) => ({ messageId, message }));
  const idsOf = (code, files) => reportsOf(code, files).map(({ messageId }) => messageId);

  describe('an abstract property', () => {
    const override = (result) =>
      `export class Quad extends Figure { #all = [1]; override get corners(): number[] { return ${result}; } }`;

    it.each([
      'abstract get corners(): number[];',
      'abstract readonly corners: readonly number[];',
      'get corners(): number[] { throw new Error("abstract"); }',
    ])('`%s` leaves the report to the override that builds the array', (member) => {
      expect(reportsOf(`abstract class Figure { ${member} }\n${override('[...this.#all]')}`)).toEqual([
        { messageId: 'fresh', message: expect.stringContaining('a method, also in `Figure`') },
      ]);
    });

    it.each(['', override('this.#all')])('is reported for its type alone, before `%s`', (rest) => {
      expect(reportsOf(`export abstract class Figure { abstract get corners(): number[]; }\n${rest}`)).toEqual([
        { messageId: 'mutable', message: expect.stringContaining('is declared as a mutable array') },
      ]);
    });

    it.each([
      ['./figure', 'figure.ts', ['fresh']],
      ['figures', 'node_modules/figures/index.d.ts', []],
    ])('from %s', (specifier, file, expected) => {
      const files = { [file]: 'export abstract class Figure { abstract get corners(): number[]; }' };
      expect(idsOf(`import { Figure } from '${specifier}';\n${override('[1, 2]')}`, files)).toEqual(expected);
    });

    it.each([
      ['this.#all.splice(0, Infinity, ...value)', []],
      ['this.#all = value', ['replaceableSetter']],
    ])('has a setter that its override makes `%s`', (body, expected) => {
      const code = `abstract class Figure { abstract set corners(value: number[]); }
        export class Quad extends Figure { #all = [1]; set corners(value: number[]) { ${body}; } }`;
      expect(idsOf(code)).toEqual(expected);
    });
  });

  describe("a dependency's interface", () => {
    const files = {
      'node_modules/grid/index.d.ts': `
        export interface Model { rows: string[] }
        export interface Paired { get rows(): string[]; set rows(value: string[]) }
        export interface Shown { readonly rows: string[] }
        export interface Frozen { readonly rows: readonly string[] }
        export interface Keyed { readonly cells: Map<string, string> }
        export declare class Stock { rows: string[] }`,
    };
    const GETTER = '#rows: string[] = []; get rows(): string[] { return this.#rows; }';
    const PAIR = `${GETTER} set rows(value: string[]) { this.#rows = value; }`;

    it.each([
      ['Model', PAIR, []],
      ['grid.Model', PAIR, []],
      ['grid.Paired', PAIR, []],
      ['grid.Stock', PAIR, []],
      ['Extended', PAIR, []],
      ['Joined', PAIR, []],
      ['Partial<Model>', PAIR, []],
      ["Pick<Model, 'rows'>", PAIR, []],
      ['Model', 'rows: string[] = [];', []],
      ['grid.Shown', GETTER, []],
      ['grid.Shown', 'readonly rows: string[] = [];', []],
      ['grid.Keyed', '#cells = new Map<string, string>(); get cells() { return this.#cells; }', []],
      ["Omit<Model, 'rows'>", PAIR, ['replaceableSetter']],
      ['Own', PAIR, ['replaceableSetter']],
      ['grid.Shown', PAIR, ['replaceableSetter']],
      ['grid.Frozen', GETTER, ['mutable']],
      ['grid.Shown', 'get rows(): string[] { return ["a"]; }', ['fresh']],
    ])('%s with `%s`', (type, members, expected) => {
      const code = `import type { Model } from 'grid';
        import type * as grid from 'grid';
        interface Extended extends Model {}
        interface Own { rows: string[] }
        type Joined = Model & { draw(): void };
        export class Sheet implements ${type} { ${members} draw(): void {} }`;
      expect(idsOf(code, files)).toEqual(expected);
    });
  });
});
