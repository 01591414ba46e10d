// Code that an edit would break, although it hardly spells the class or the member.
import { expect, it } from 'vitest';
import { expectEditsToCompile, reportOn } from './support.js';

const APP = `import { Door } from './door';
export class App {
  readonly door = new Door();
  static readonly Kind = Door;
  kind() { return Door; }
}`;
const using = (code, more = {}) => ({
  'app.ts': APP,
  'use.ts': `import { App } from './app'; const app = new App();\n${code}`,
  ...more,
});
const knowing = (code) => ({ 'use.ts': `import { Door } from './door'; const door = new Door();\n${code}` });

it.each([
  [
    'a key from a third file',
    using("import { KEY } from './keys'; app.door[KEY] = 2;", { 'keys.ts': "export const KEY = 'width';" }),
  ],
  [
    'a key from an enum',
    using("import { Key } from './keys'; app.door[Key.W] = 2;", { 'keys.ts': "export enum Key { W = 'width' }" }),
  ],
  ['a list of keys', using("for (const key of ['width'] as const) app.door[key] = 2;")],
  ['a template as a key', using('app.door[`width`] = 2;')],
  ['a write over lines', using('++app\n  .door\n  .width;')],
  ['a comment before the name', using('app.door. /* a */ width = 2;')],
  ['a rest target', using('({ a: app.door.width, b: app.door.area } = { a: 1, b() { return 1; } });')],
  ['a loop target', using('for (app.door.width of [1]);')],
  ['a base from a call', using('class A extends app.kind() { go() { this.width = 2; } }')],
  ['a base in a constant', using('const { Kind } = App; class A extends Kind { go() { this.width = 2; } }')],
  [
    'a base from a third file',
    {
      'app.ts': APP,
      'mid.ts': "import { App } from './app'; export class Mid extends App.Kind {}",
      'use.ts': "import { Mid } from './mid'; class A extends Mid { go() { this.width = 2; } }",
    },
  ],
  [
    '`this` from a callback type',
    {
      'app.ts': "import { Door } from './door'; export class App { on(fn: (this: Door) => void) {} }",
      'use.ts': "import { App } from './app'; new App().on(function () { this.width = 2; });",
    },
  ],
  ['`ThisType`', knowing('const o: ThisType<Door> & object = { go() { this.width = 2; } };')],
  ['`this` in an assigned method', knowing('Door.prototype.area = function () { return (this.width = 2); };')],
  [
    'a documented `this`',
    { 'use.js': "import { Door } from './door';\n/** @this {Door} */\nexport function go() { this.width = 2; }" },
  ],
  ['a generic alias', knowing('type Same<T> = T; const same: Same<Door> = door; same.width = 2;')],
  ['a default of a generic alias', knowing('type Of<T = Door> = { it: T }; (({ it }: Of) => { it.width = 2; });')],
  [
    'a generic with a constraint',
    knowing('class Cell<T extends { width: number }> { constructor(public it: T) {} } new Cell(door).it.width = 2;'),
  ],
  [
    'a generic function with a constraint',
    knowing('const same = <T extends object>(it: T): T => it; same(door).width = 2;'),
  ],
  [
    'a generic over a primitive key',
    knowing('function at<T extends { area(): number }>(all: T[]) { return all[0]!; } at([door]).width = 2;'),
  ],
  [
    'an overload',
    knowing(
      'function find(a: 1): { width: number; other: 1 }; function find(a: 2): Door; function find(a: any): any {} find(2).width = 2;',
    ),
  ],
  [
    'a narrowed field',
    knowing("class Tile { width = 0; #a = 0; } function go(x: Tile | Door) { if ('area' in x) x.width = 2; }"),
  ],
  [
    'an assertion',
    knowing(
      'function check(x: unknown): asserts x is Door {} function go(x: { width: number; a: 1 }) { check(x); x.width = 2; }',
    ),
  ],
  ['`super`', knowing('class A extends Door { go(other: this) { other.width = 2; } }')],
  ['a merged interface', knowing("declare module './door' { interface Door { width: number } }")],
  [
    'a saved condition in a far file',
    using('const d = app.door; const one = d.width === 1; if (one) { if (d.width === 2) throw 1; }'),
  ],
  [
    'a saved condition with a function',
    using(
      'const d = app.door; const one = [1].some(() => { return true; }) && d.width === 1; if (one) { if (d.width === 2) throw 1; }',
    ),
  ],
])('offers no edit that breaks %s', (_, files) => {
  expectEditsToCompile(files, reportOn(files));
});

it('makes no fix where `instanceof` turns another class into this one', () => {
  const code = 'class Tile { width = 0; #own = 0; } function go(x: Tile) { if (x instanceof Door) x.width = 2; }';
  expect(reportOn(knowing(code)).fix).toBeUndefined();
});

const LIST =
  'export class Door {\n  readonly #keys: string[] = [];\n  get keys(): string[] { return this.#keys; }\n}\n';

it.each([
  'declare global { interface Array<T> { includes(a: T, b: string): boolean } } door.keys.includes("a", "b");',
  'const { keys } = door; keys.sort();',
  'const all = [door.keys]; all[0]!.pop();',
  'function go(keys = door.keys) { keys.pop(); }',
  'let all = door.keys; all = []; all.pop();',
  'const all: typeof door.keys = []; all.pop();',
  'if (Array.isArray(door.keys)) door.keys.pop();',
  'const x: unknown[] = Array.isArray(door.keys) ? door.keys : [];',
  '(door.keys satisfies string[]).length;',
  'const [first, ...rest] = door.keys; rest.pop();',
  'Math.max.apply(null, door.keys as never); String.prototype.concat.apply("", door.keys);',
  'for (const { keys } of [door]) keys.pop();',
  'let keys: string[]; ({ keys } = door);',
])('offers no read-only type that breaks %s', (code) => {
  const files = { 'door.ts': LIST, ...knowing(code) };
  expectEditsToCompile(files, reportOn(files, { rule: 'no-array-returning-properties' }));
});

const COUNTED = 'export class Door {\n  width: number = 1;\n  grow(): number { return ++this.width; }\n}\n';

it.each([
  'const { width } = door;',
  'type W = Door["width"];',
  'type P = Pick<Door, "width">;',
  'const twin: Door = { width: 1, grow: () => 1 };',
  'const width = 1; const twin: Door = { width, grow: () => 1 };',
  'const twin: Door = { ...door, grow: () => 1 };',
  'const frozen: Door = Object.freeze(door);',
  'const view: Readonly<Door> = door; const back: Door = view;',
  'class Fake implements Door { width = 1; grow() { return 1; } }',
  'class A extends Door { override width = 2; }',
  'class A extends Door { go(other: Door) { return other.width; } }',
  'class A extends Door { go() { return function (this: Door) { return this.width; }; } }',
  'const sized: Record<"width", number> = door;',
  'function pluck<T, K extends keyof T>(it: T, key: K) { return it[key]; } pluck(door, "width");',
  'function go({ width }: { width: number }) {} go(door);',
])('hides no field that is needed by %s', (code) => {
  const files = { 'door.ts': COUNTED, ...knowing(code) };
  expectEditsToCompile(files, reportOn(files));
});

it.each([
  ['a subclass', "import { Door } from './door'; class A extends Door { go( { this.width = 2; } }"],
  ['an unknown receiver', 'find().width = ;'],
])('makes no fix while %s does not parse', (_, text) => {
  expect(reportOn({ 'draft.ts': text }).fix).toBeUndefined();
});

it.each([
  ['calls', `door${'.self()'.repeat(3000)}.width = 2;`],
  [
    'aliases',
    `const a0 = door;${Array.from({ length: 3000 }, (_, i) => `const a${i + 1} = a${i};`).join('')} a3000.width = 2;`,
  ],
  [
    'subclasses',
    `class A0 extends Door {}${Array.from({ length: 1000 }, (_, i) => `class A${i + 1} extends A${i} {}`).join('')} new A1000().width = 2;`,
  ],
])('makes no fix past a long chain of %s', (_, code) => {
  expect(reportOn(knowing(code)).fix).toBeUndefined();
});
