// `--fix` makes a collection's type readonly only where the whole workspace would accept that.
import { describe, expect, it } from 'vitest';
import { compile } from '../support/program.js';
import { expectSameSafeFix } from '../support/project.js';

const shelfOf = (type, value) =>
  `export class Shelf { #all: ${type} = ${value}; get books(): ${type} { return this.#all; } }`;

/** Tests uses of `shelf.books`, of one type, against the edit to another. */
function describeUses(type, readonlyType, value, { harmful, harmless }) {
  const before = shelfOf(type, value);
  const after = before.replace(`(): ${type}`, `(): ${readonlyType}`);
  const project = (use, shelf = before) => ({
    'shelf.ts': shelf,
    'use.ts': `import { Shelf } from './shelf';\ndeclare const shelf: Shelf;\n${use}`,
  });

  describe(`${type}: a use that would stop compiling blocks the fix`, () => {
    it.each(Object.entries(harmful))('%s', (_, use) => {
      expect(compile(project(use, after)).errors, 'the edit must do harm').not.toEqual([]);
      expect(expectSameSafeFix(project(use))['shelf.ts']).toBe(before);
    });
  });

  describe(`${type}: a harmless use allows the fix`, () => {
    it.each(Object.entries(harmless))('%s', (_, use) => {
      expect(expectSameSafeFix(project(use))['shelf.ts']).toBe(after);
    });
  });
}

describeUses('string[]', 'readonly string[]', '[]', {
  harmful: {
    // Changes
    'an in-place method': "shelf.books.push('a');",
    'an optional chain': 'shelf?.books?.sort();',
    'a method in brackets': "shelf['books']['pop']();",
    'a method under a constant key': "const method = 'pop'; shelf.books[method]();",
    'a method taken off': 'const { push } = shelf.books;',
    'an element': "shelf.books[0] = 'a';",
    'an element in a pattern': "[shelf.books[0]] = ['a'];",
    length: 'shelf.books.length = 0;',
    delete: 'delete shelf.books[0];',
    "a callback's third parameter": 'shelf.books.forEach((_, i, all) => all.pop());',
    'a named callback': 'declare function f(s: string, i: number, all: string[]): void; shelf.books.map(f);',
    "reduce's fourth parameter": "shelf.books.reduce((a, b, i, all) => all.pop()!, '');",
    'a subclass': 'class Rack extends Shelf { clear() { this.books.length = 0; } }',
    super: 'class Rack extends Shelf { clear() { super.books.pop(); } }',
    // Aliases
    'an alias': 'const a = shelf.books; const b = a; b.pop();',
    'a variable that is assigned later': 'let a; a = shelf.books; a.pop();',
    'a variable that is passed on': 'let a = shelf.books; const b: string[] = a;',
    'a variable whose type is queried': 'const a = shelf.books; const b: typeof a = []; b.pop();',
    'a variable that is declared twice': 'var a = shelf.books; var a: string[];',
    destructuring: 'const { books: a } = shelf; a.pop();',
    'destructuring with a default': 'const { books = [] } = shelf as Partial<Shelf>; books.pop();',
    'destructuring by a computed key': "const key = 'books'; const { [key]: a } = shelf; a.pop();",
    'a destructured parameter': 'function f({ books }: Shelf) { books.pop(); }',
    'nested destructuring': 'const { a: [{ books }] } = { a: [shelf] }; books.pop();',
    'a destructuring assignment': 'let books: string[]; ({ books } = shelf);',
    'a nested destructuring assignment': 'let books: string[]; [{ books }] = [shelf];',
    'a destructuring loop': 'let books: string[]; for ({ books } of [shelf]);',
    'a constant key': "const key = 'books'; shelf[key].pop();",
    'a key of the class': 'declare const key: keyof Shelf; shelf[key].pop();',
    // The value flows
    'an annotation': 'const a: string[] = shelf.books;',
    'an assignment': 'let a: string[] = []; a = shelf.books;',
    'a logical assignment': 'let a: string[] | undefined; a ??= shelf.books;',
    'an argument': 'declare function f(a: string[]): void; f(shelf.books);',
    'a constructor argument': 'declare const C: new (a: string[]) => object; new C(shelf.books);',
    'a spread argument of a tuple type':
      'declare function f<T extends unknown[]>(...a: T): T; f(shelf.books)[0].pop();',
    'a generic argument': 'declare function same<T>(a: T): T; same(shelf.books).pop();',
    'a generic constraint': 'declare function f<T extends unknown[]>(a: T): void; f(shelf.books);',
    'an overload':
      'declare function f(a: string[]): number; declare function f(a: unknown): string; f(shelf.books).toFixed();',
    'a tagged template': 'declare function tag(s: TemplateStringsArray, a: string[]): void; tag`${shelf.books}`;',
    'a return': 'function f(): string[] { return shelf.books; }',
    'an inferred return': 'const f = () => shelf.books; f().pop();',
    'an async return': 'async function f(): Promise<string[]> { return shelf.books; }',
    'a yield': 'function* f(): Generator<string[]> { yield shelf.books; }',
    'an await': '(await shelf.books).pop();',
    'a default value': 'function f(a = shelf.books) { a.pop(); }',
    'a field': 'class Copy { _a = shelf.books; f() { this._a.pop(); } }',
    'an object literal': 'const o = { a: shelf.books }; o.a.pop();',
    'an array literal': '[shelf.books][0].pop();',
    'a conditional': 'declare const c: boolean; (c ? shelf.books : []).pop();',
    'a fallback': 'declare const a: string[] | undefined; (a ?? shelf.books).pop();',
    'a comma expression': '(shelf.toString(), shelf.books).pop();',
    satisfies: 'shelf.books satisfies string[];',
    'Array.isArray': 'const a = shelf.books; if (!Array.isArray(a)) { const none: never = a; }',
    'Array.isArray on a union':
      'declare const c: boolean; const a = c ? shelf.books : "a"; if (!Array.isArray(a)) a.toUpperCase();',
    in: "const a = shelf.books; if (!('push' in a)) { const none: never = a; }",
    'Object.assign': 'Object.assign(shelf.books, {}).pop();',
    'an optional call': 'declare const f: ((a: string[]) => void) | undefined; f?.(shelf.books);',
    'an argument after a spread':
      'declare function f(a: 1, b: unknown, c: string[]): void; f(...([1, 2] as const), shelf.books);',
    'a union of functions':
      'declare const f: ((a: readonly string[]) => void) | ((a: string[], b?: 1) => void); f(shelf.books);',
    'a default export': 'export default shelf.books; import again from "./use"; again.pop();',
    'a type query of an element': 'declare const pop: typeof shelf.books.pop;',
    // The type flows
    'an indexed type': "const a: Shelf['books'] = []; a.pop();",
    'a type indexed by every key': 'const a: Shelf[keyof Shelf] = []; a.pop();',
    'a type query': 'const a: typeof shelf.books = []; a.pop();',
    Pick: "declare const p: Pick<Shelf, 'books'>; p.books.pop();",
    'a mapped type': 'declare const m: { [K in keyof Shelf]: Shelf[K] }; m.books.pop();',
    'a mapped type that renames keys':
      'declare const m: { [K in keyof Shelf as `all${K}`]: Shelf[K] }; m.allbooks.pop();',
    'a mapped type of functions': 'declare const m: { [K in keyof Shelf]: () => Shelf[K] }; m.books().pop();',
    'a conditional type': 'type Item<T> = T extends { books: (infer U)[] } ? U : never; const s: Item<Shelf> = "a";',
    'a type that keeps only array keys':
      'type Lists<T> = { [K in keyof T]: T[K] extends unknown[] ? K : never }[keyof T]; const key: Lists<Shelf> = "books";',
    'a generic getter by name':
      "declare function get<T, K extends keyof T>(o: T, k: K): T[K]; get(shelf, 'books').pop();",
    'a generic getter by a constant':
      "declare function get<T, K extends keyof T>(o: T, k: K): T[K]; const key = 'books'; get(shelf, key).pop();",
    'a generic function of every value': 'declare function first<T>(o: T): T[keyof T]; first(shelf).pop();',
    'a type indexed by an alias': "type Key = 'books'; const a: Shelf[Key] = []; a.pop();",
    'keys under an alias of the class': 'type Same = Shelf; const a: Same[keyof Same] = []; a.pop();',
    'keys of a type query': 'const a: (typeof shelf)[keyof typeof shelf] = []; a.pop();',
    'keys of a subclass': 'class Rack extends Shelf {} const a: Rack[keyof Rack] = []; a.pop();',
    'keys of this':
      'class Rack extends Shelf { first(): this[keyof this & keyof Shelf] { return [] as never; } } new Rack().first().pop();',
    'Object.values': 'declare const p: Readonly<Shelf>; Object.values(p)[0].pop();',
    // The owner flows
    'a spread of a mapped type': 'declare const p: Required<Shelf>; const copy = { ...p }; copy.books.pop();',
    'a rest pattern': 'declare const p: Required<Shelf>; const { ...rest } = p; rest.books.pop();',
    'a method parameter, which is bivariant':
      'interface Sink { put(o: { books: string[] }): void } declare const sink: Sink; sink.put(shelf);',
    'a shape that a factory returns':
      'const make = () => ({ books: ["a"] }); const o: ReturnType<typeof make> = shelf;',
    'a mapped shape': "type Key = 'books' | 'maps'; const o: { [K in Key]?: string[] } = shelf;",
    'a shape keyed by an enum': "enum Key { Books = 'books' } const o: Record<Key, string[]> = shelf;",
    'a shape with a computed key': "const key = 'books'; const o: { [key]: string[] } = shelf;",
    'a shape that Pick cuts down':
      "interface Shop { books: string[]; rent: number } const o: Pick<Shop, 'books'> = shelf;",
    'a shape that Partial loosens': 'interface Shop { books: string[]; rent: number } const o: Partial<Shop> = shelf;',
    'a shape that Omit cuts down':
      "interface Shop { books: string[]; rent: number } const o: Omit<Shop, 'rent'> = shelf;",
    'a structural assignment': 'const o: { books: string[] } = shelf;',
    'a structural argument': 'declare function f(o: { books?: string[] }): void; f(shelf);',
    'a structural generic': 'declare function f<T>(o: { books: T[] }): T; f(shelf);',
    'an instantiated generic interface': 'interface Has<T> { books: T } const o: Has<string[]> = shelf;',
    'a nested structure': 'const o: { all: { books: string[] }[] } = { all: [shelf] };',
    'a Record': "const o: Record<'books', string[]> = shelf;",
    'a Record of the keys': 'const o: Record<keyof Shelf, string[]> = shelf;',
    'an index signature': 'declare const p: Readonly<Shelf>; const o: Record<string, string[]> = p;',
    'an inferred shape': 'let o = { books: ["a"] }; o = shelf;',
    'a callback parameter': '[shelf].forEach((o: { books: string[] }) => o);',
    'a subclass that implements an interface':
      'interface Has { books: string[]; rows: number } class Rack extends Shelf implements Has { readonly rows = 1; }',
    'an intersection':
      'declare const both: Shelf & { rows: number }; const o: { books: string[]; rows: number } = both;',
    'a constrained type parameter':
      'function f<T extends Shelf & { n: 1 }>(s: T): { books: string[]; n: 1 } { return s; }',
    'an override that returns super':
      'class Rack extends Shelf { override get books(): string[] { return super.books; } }',
    'an interface with two bases': 'interface Has { readonly books: string[] } interface Both extends Shelf, Has {}',
  },
  harmless: {
    'reading methods': "shelf.books.map((s) => s.trim()).sort(); shelf.books.includes('a'); shelf.books.at(0);",
    'length and elements': 'export const n = shelf.books.length + shelf.books[0].length;',
    iteration: 'for (const book of shelf.books) book.trim();',
    'a copy that is changed': '[...shelf.books].pop(); shelf.books.slice().pop();',
    'an alias that reads': 'const { books } = shelf; books.join();',
    'a readonly parameter': 'declare function f(a: readonly string[]): void; f(shelf.books);',
    'an iterable parameter': 'new Set(shelf.books);',
    'a readonly shape': 'const o: { books: readonly string[] } = shelf;',
    'an unrelated namesake': 'declare const shop: { books: string[]; rent: number }; shop.books.pop();',
  },
});

describeUses('Map<string, number>', 'ReadonlyMap<string, number>', 'new Map()', {
  harmful: {
    set: "shelf.books.set('a', 1);",
    clear: 'const { books } = shelf; books.clear();',
    "forEach's third parameter": 'shelf.books.forEach((v, k, all) => all.delete(k));',
    'an argument': 'declare function f(m: Map<string, number>): void; f(shelf.books);',
    'a Readonly<Map>': 'const m: Readonly<Map<string, number>> = shelf.books;',
    'its tag': 'shelf.books[Symbol.toStringTag];',
    'a structural assignment': 'const o: { books: Map<string, number> } = shelf;',
  },
  harmless: {
    reads: "shelf.books.get('a'); shelf.books.has('a'); [...shelf.books.keys()].length + shelf.books.size;",
    'a copy that is changed': 'new Map(shelf.books).clear();',
  },
});

describeUses('Set<object>', 'ReadonlySet<object>', 'new Set()', {
  harmful: {
    add: 'shelf.books.add({});',
    'a WeakSet': 'const weak: WeakSet<object> = shelf.books;',
    'a shape with a mutator': 'const sink: { add(value: object): unknown } = shelf.books;',
  },
  harmless: { reads: 'shelf.books.has({}); Array.from(shelf.books);' },
});

describe('several fixes at once', () => {
  it('fixes every member that allows it, in every file', () => {
    const fixed = expectSameSafeFix({
      'a.ts': 'export class A { n = 1; tags: string[] = []; #m = new Map<string, 1>(); get m() { return this.#m; } }',
      'b.ts': "import { A } from './a'; export class B extends A { s = 'x'; used = 0; f() { this.used += this.n; } }",
    });
    expect(fixed).toEqual({
      'a.ts':
        'export class A { readonly n: number = 1; readonly tags: readonly string[] = []; #m = new Map<string, 1>(); get m(): ReadonlyMap<string, 1> { return this.#m; } }',
      'b.ts':
        "import { A } from './a'; export class B extends A { readonly s: string = 'x'; used = 0; f() { this.used += this.n; } }",
    });
  });

  it.each(
    Object.entries({
      'a getter that returns another': {
        'a.ts':
          'export class A { #a: string[] = []; get a(): string[] { return this.#a; } get b(): string[] { return this.a; } }',
        'use.ts': "import { A } from './a'; new A().b.pop();",
      },
      'a getter that takes its type from another': {
        'a.ts': 'export class A { readonly a: string[] = []; get b() { return this.a; } }',
        'use.ts': "import { A } from './a'; new A().b.pop();",
      },
      'two classes that stand in for each other': {
        'a.ts': 'export class A { readonly items: string[] = []; }',
        'b.ts': 'export class B { readonly items: string[] = []; }',
        'use.ts': "import { A } from './a'; import { B } from './b'; const b: B = new A(); b.items.pop();",
      },
      'an interface and its class': {
        'a.ts': 'export interface Has { get items(): string[] }',
        'b.ts': `import type { Has } from './a';
          export class B implements Has { #i: string[] = []; get items(): string[] { return this.#i; } }`,
        'use.ts': "import type { Has } from './a'; declare const h: Has; h.items.pop();",
      },
      'a base class and a subclass that changes its own override': {
        'a.ts': 'export class A { readonly items: string[] = []; }',
        'b.ts':
          "import { A } from './a'; export class B extends A { override readonly items = ['a']; f() { this.items.pop(); } }",
      },
      'a subclass that stands in for its base': {
        'a.ts': 'export class A { readonly items: string[] = []; }',
        'b.ts':
          "import { A } from './a'; export class B extends A { declare readonly items: string[]; } export const b: B = new A();",
      },
      'a parameter property that its constructor changes': {
        'a.ts': 'export class A { constructor(public items: string[]) { items.sort(); } }',
      },
      'a parameter property whose type is taken from the constructor': {
        'a.ts': 'export class A { constructor(public items: string[]) {} }',
        'use.ts': "import { A } from './a'; declare const args: ConstructorParameters<typeof A>; args[0].pop();",
      },
      'a parameter property that a factory fills': {
        'a.ts': 'export class A { constructor(public items: string[]) {} }',
        'use.ts': "import { A } from './a'; export const make: (items: string[]) => A = (items) => new A(items);",
      },
      'a field whose elements are inferred from a literal': {
        'a.ts':
          "export class A { readonly items = ['a', 'b']; readonly mixed = [1, -1]; } new A().items.includes('c');",
      },
      'a field that the constructor assigns and then fills': {
        'a.ts': 'export class A { items: string[]; constructor() { (this.items = []).length; this.items.push("a"); } }',
      },
      'a generic class whose variance changes': {
        'a.ts': 'export class A<in out T> { #i: T[] = []; get items(): T[] { return this.#i; } }',
      },
      'a getter and a setter': {
        'a.ts':
          'export class A { #i: string[] = []; get items(): string[] { return this.#i; } set items(v) { this.#i.splice(0, 9, ...v.sort()); } }',
      },
      'a static side that fits a shape': {
        'a.ts':
          'export class A { static readonly all: string[] = []; } export const o: { all: string[]; name: string } = A;',
      },
      'a class expression that another stands in for': {
        'a.ts': `export const A = class { readonly items: string[] = []; }; export const B = class { readonly items: string[] = []; };
          let b = new B(); b = new A(); b.items.pop();`,
      },
      'an array of functions': {
        'a.ts': 'export class A { readonly hooks: (() => void)[] = []; readonly keys: (keyof A)[] = []; }',
      },
    }),
  )('keeps the build with %s', (_, files) => {
    expectSameSafeFix(files);
  });
});
