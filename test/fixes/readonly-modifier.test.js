// `--fix` adds `readonly` only where the whole workspace allows it.
import { describe, expect, it } from 'vitest';
import { compile } from '../support/program.js';
import { expectSafeFix, expectSameSafeFix } from '../support/project.js';

const BOX = 'export class Box { size: number = 0; readonly id: number = 1; }';
const FIXED = BOX.replace('size', 'readonly size');
const project = (use, box = BOX) => ({
  'box.ts': box,
  'use.ts': `import { Box } from './box';\ndeclare const box: Box;\n${use}`,
});
const SAME = 'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;\n';

describe('a use that would stop compiling blocks the fix', () => {
  it.each(
    Object.entries({
      assignment: 'box.size = 1;',
      'compound assignment': 'box.size **= 2;',
      'logical assignment': 'box.size ||= 1;',
      update: '--box.size;',
      'parentheses and a non-null assertion': '(box!.size) = 1;',
      satisfies: '(box satisfies Box).size = 1;',
      brackets: "box['size'] = 1;",
      'a template key': 'box[`size`] = 1;',
      'a constant key': "const key = 'size'; box[key] = 1;",
      'an enum key': "enum Key { Size = 'size' } box[Key.Size] = 1;",
      'a computed key': "declare function key(): 'size'; box[key()] = 1;",
      'a generic key': "function set<K extends 'size'>(key: K) { box[key as 'size'] = 1; }",
      'an array pattern': '[box.size] = [1];',
      'an array pattern with a default': '[box.size = 2] = [1];',
      'a nested object pattern': '({ a: { b: [box.size] } } = { a: { b: [1] } });',
      'a loop variable': 'for (box.size of [1]);',
      'a pattern in a loop': 'for ({ n: box.size } of [{ n: 1 }]);',
      'a comma expression': '(console.log(), box).size = 1; declare const console: { log(): void };',
      'a subclass method': 'class Crate extends Box { grow() { this.size++; } }',
      'a subclass constructor': 'class Crate extends Box { constructor() { super(); this.size = 2; } }',
      'a subclass of a mixin':
        'const mix = <T extends new (...a: any[]) => object>(B: T) => class extends B {}; new (class extends mix(Box) {})().size = 1;',
      'a mixin':
        'const mix = <T extends new (...a: any[]) => Box>(B: T) => class extends B { grow() { this.size++; } };',
      'a union': 'declare const either: Box | { size: number; other: 1 }; either.size = 1;',
      'an intersection': 'declare const both: Box & { other: 1 }; both.size = 1;',
      'a narrowed unknown': 'declare const value: unknown; if (value instanceof Box) value.size = 1;',
      'a narrowed any': 'declare const value: any; if (value instanceof Box) value.size = 1;',
      'a type parameter': 'function grow<T extends Box>(value: T) { value.size = 1; }',
      'a chain of type parameters': 'function grow<T extends Box, U extends T>(value: U) { value.size++; }',
      'a this parameter': 'function grow(this: Box) { this.size++; }',
      'an interface that extends the class': 'interface Crate extends Box {} declare const c: Crate; c.size = 1;',
      Partial: 'const draft: Partial<Box> = {}; draft.size = 1;',
      'delete through Partial': 'const draft: Partial<Box> = {}; delete draft.size;',
      Pick: "declare const part: Pick<Box, 'size'>; part.size = 1;",
      Omit: "declare const part: Omit<Box, 'id'>; part.size = 1;",
      Required: 'declare const all: Required<Box>; all.size = 1;',
      'a mapped type': 'declare const texts: { [K in keyof Box]: string }; texts.size = "";',
      'a mapped type that filters keys':
        "declare const some: { [K in keyof Box as Exclude<K, 'id'>]: Box[K] }; some.size = 1;",
      'a mapped type that renames keys':
        'declare const renamed: { [K in keyof Box as `${K}Px`]: Box[K] }; renamed.sizePx = 1;',
      'a recursive mapped type':
        'type Deep<T> = { [K in keyof T]?: Deep<T[K]> }; declare const d: Deep<{ box: Box }>; d.box!.size = 1;',
      'a generic mapped type': 'function grow<T extends Box>(draft: Partial<T>) { delete draft.size; }',
      'a conditional type': 'declare const it: Box extends object ? Box : never; it.size = 1;',
      'a type that keeps only writable keys': `${SAME}type Writable<T> = { [K in keyof T]: Same<Pick<T, K>, Readonly<Pick<T, K>>> extends true ? never : K }[keyof T];
        const patch: Pick<Box, Writable<Box>> = { size: 1 }; patch.size.toFixed();`,
      'an element of an array': 'declare const boxes: Box[]; boxes.forEach((each) => each.size++);',
      'an awaited result': 'declare function load(): Promise<Box>; (await load()).size = 1;',
      'the prototype': 'Box.prototype.size = 1;',
      'a namespace import': "import * as all from './box'; new all.Box().size = 1;",
      'an interface with two bases': 'interface Sized { size: number } interface Crate extends Box, Sized {}',
      'an interface with a mapped base': "interface Crate extends Box, Record<'size', number> {}",
      'a class merged with an interface':
        'interface Sized { size: number } class Crate extends Box {} interface Crate extends Sized {}',
      'a union that narrowing had merged': `declare function isSized(v: unknown): v is Record<'size', any>;
        declare function take(o: { size?: 1 }): void;
        function pass(v: unknown) { if (v instanceof Box || isSized(v)) take({ ...v }); }`,
      'a module augmentation': "declare module './box' { interface Box { size: number } }",
      'a variable that is declared twice': 'var v: Pick<Box, keyof Box>; var v: { size: number; readonly id: number };',
    }),
  )('%s', (_, use) => {
    expect(compile(project(use, FIXED)).errors, 'the edit must do harm').not.toEqual([]);
    expect(expectSameSafeFix(project(use))['box.ts']).toBe(BOX);
  });
});

describe('a write that the compiler cannot see blocks the fix too', () => {
  it.each(
    Object.entries({
      'a cast to any': '(box as any).size = 1;',
      'a double cast': '(box as unknown as { size: number }).size = 1;',
      'a cast of the target': '(box.size as number) = 1;',
      'an any': 'declare const loose: any; loose.size = 1;',
      'a dynamic key': 'declare const key: string; (box as any)[key] = 1;',
      'a structural alias': 'const sized: { size: number } = box; sized.size = 1;',
      'a structural parameter': 'function grow(sized: { size: number }) { sized.size++; } grow(box);',
      'a type that strips readonly': 'declare const open: { -readonly [K in keyof Box]: Box[K] }; open.size = 1;',
      'Object.assign': 'Object.assign(box, { size: 1 });',
      'Reflect.set': "Reflect.set(box, 'size', 1);",
      'a setter by name': "declare function set<T, K extends keyof T>(o: T, k: K, v: T[K]): void; set(box, 'size', 1);",
    }),
  )('%s', (_, use) => {
    expect(expectSameSafeFix(project(use))['box.ts']).toBe(BOX);
  });
});

describe('a harmless use allows the fix', () => {
  it.each(
    Object.entries({
      reads: "export const sum = box.size + box['size'] + -box.size;",
      destructuring: 'let { size } = box; size++;',
      'a copy': 'export const copy = { ...box };',
      'a namesake': 'const other = { size: 0 }; other.size = 1;',
      'a key of another object': 'const cells: number[] = []; cells[box.size] = 1;',
      'a subclass that reads': 'export class Crate extends Box { volume() { return this.size ** 3; } }',
    }),
  )('%s', (_, use) => {
    expect(expectSameSafeFix(project(use))['box.ts']).toBe(FIXED);
  });
});

describe('the field keeps its type', () => {
  const LIB = `
    export enum Level { Low, High }
    export enum Single { Only }
    export const enum Flag { On = 'on', Off = 'off' }
    export namespace Deep { export enum Mode { A, B } }
    enum Hidden { A, B }
    export const HIDDEN = Hidden.A;
    export const LOW = Level.Low;
    export const LIMIT = 10;
    export const PINNED = 10 as const;
    export const KEY: unique symbol = Symbol();
    export class Defaults { static readonly port = 80; }
    export declare const coin: boolean;
    export declare function same<T>(value: T): T;
    export declare function pick<T extends string>(value: T): T;`;
  const IMPORTS = 'Level, Single, Flag, Deep, HIDDEN, LOW, LIMIT, PINNED, KEY, Defaults, coin, same, pick';

  /** The project compiles only while the field has the type of an untouched twin. */
  function expectTypeKept(value, imports = `import { ${IMPORTS} } from './lib';`) {
    const files = {
      'lib.ts': LIB,
      'box.ts': `${imports}\nexport class Box { value = ${value}; _twin = ${value}; }`,
      'use.ts': `import type { Box } from './box';\n${SAME}const same: Same<Box['value'], Box['_twin']> = true;`,
    };
    const [isFixedUntyped, isFixed] = [false, true].map((typed) =>
      expectSafeFix(files, { typed })['box.ts'].includes('readonly value'),
    );
    expect(isFixed || !isFixedUntyped, 'types must lose no fix').toBe(true);
    return { isFixed };
  }

  it.each([
    '1',
    '-1',
    '+1',
    '1n',
    "'a'",
    '`a`',
    'true',
    '!0',
    'null',
    '1 + 1',
    'Level.Low',
    "Level['Low']",
    'Flag.On',
    'Single.Only',
    'Deep.Mode.A',
    'LOW',
    'LIMIT',
    'PINNED',
    'Defaults.port',
    'coin',
    'coin ? 1 : 2',
    "coin ? 1 : 'a'",
    'coin ? Level.Low : null',
    'same(1)',
    "pick('a')",
    '1 as const',
    '1 satisfies number',
    'Symbol()',
  ])('and is fixed: %s', (value) => {
    expect(expectTypeKept(value).isFixed).toBe(true);
  });

  it.each([
    'KEY',
    '-LIMIT',
    'typeof coin',
    '([].pop(), 1)',
    'coin && 1',
    "coin || 'a'",
    'LIMIT!',
    '`a${LIMIT}`',
    'same(LIMIT)',
    'same(Level.Low)',
    'coin ? PINNED : 1',
    "coin ? pick('a') : 'b'",
    "coin ? Level.Low : 'none'",
    'coin ? [1].length : null',
    'coin ? { a: 1 } : 0',
    '((n = 1) => n)()',
  ])('whether or not it is fixed: %s', (value) => {
    expectTypeKept(value);
  });

  it.each([
    ['a renamed import', 'Rank.Low', "import { Level as Rank } from './lib';"],
    ['a namespace import', 'lib.Level.Low', "import * as lib from './lib';"],
  ])('under the name that the file knows: %s', (_, value, imports) => {
    expect(expectTypeKept(value, imports).isFixed).toBe(true);
  });

  it.each([
    ['an enum that is not exported', 'HIDDEN', "import { HIDDEN } from './lib';"],
    ['an enum that is not imported', 'LOW', "import { LOW } from './lib';"],
    ['a name that means another enum here', 'LOW', "import { LOW } from './lib'; enum Level { Other }"],
  ])('or is left alone: %s', (_, value, imports) => {
    expect(expectTypeKept(value, imports).isFixed).toBe(false);
  });

  it.each([
    ['a type parameter that shadows the enum', 'enum E { A, B } export class Box<E> { value = E.A; }'],
    [
      'an enum member of a merged namespace',
      'enum E { A } namespace E { export const n = 1.5; } export class Box { value = E.n; } new Box().value === 2;',
    ],
    [
      'a constructor that assigns another value',
      'export class Box { value = 1; constructor(n: number) { this.value = n; } }',
    ],
    ['a comparison with another value', "export class Box { value = 'a'; } new Box().value === 'b';"],
    ['an optional field', 'export class Box { value? = 1; } new Box().value === 2;'],
    [
      'a subclass with another value',
      'export class Box { value = 1; } export class Crate extends Box { override value = 2; }',
    ],
    [
      'a parameter property with a default',
      'export class Box { constructor(public value = 1) {} } new Box(2).value === 3;',
    ],
    [
      'a static symbol',
      'export class Box { static value = Symbol(); } export const other: typeof Box.value = Symbol();',
    ],
    ['an assertion of a literal', "export class Box { value = 'a' as 'a' | 'b'; } new Box().value === 'b';"],
  ])('in spite of %s', (_, code) => {
    for (const typed of [false, true]) expectSafeFix({ 'box.ts': code }, { typed });
  });
});

describe('the class itself', () => {
  it.each(
    Object.entries({
      'a callback in the constructor': 'constructor() { [1].forEach((n) => { this.size = n; }); }',
      'another instance in the constructor': 'constructor(other: Box) { other.size = 1; }',
      'a nested class in the constructor':
        'constructor() { new (class extends Box { constructor() { super(); this.size = 1; } })(); }',
      'an initialiser': '_next = this.size++;',
      'a static block': 'static { new Box().size = 1; }',
      'a method': 'grow() { this.size++; }',
    }),
  )('blocks the fix with %s', (_, member) => {
    const code = `export class Box { size: number = 0; ${member} }`;
    expect(expectSameSafeFix({ 'box.ts': code })['box.ts']).toBe(code);
  });

  it('blocks the fix of a static that the constructor writes', () => {
    const code = 'export class Box { static made: number = 0; constructor() { Box.made++; } }';
    expect(expectSameSafeFix({ 'box.ts': code })['box.ts']).toBe(code);
  });

  it('blocks the fix of a field with a numeric or symbol name that is written', () => {
    const code = `const tag = Symbol(); export class Box { 0: number = 0; [tag]: number = 0; }
      new Box()[0] = 1; new Box()[tag] = 1;`;
    expect(expectSameSafeFix({ 'box.ts': code })['box.ts']).toBe(code);
  });

  it('is blocked by a checked JavaScript file', () => {
    const files = { 'box.ts': BOX, 'use.js': "import { Box } from './box'; new Box().size = 1;" };
    expect(expectSameSafeFix(files, { compilerOptions: { allowJs: true, checkJs: true } })['box.ts']).toBe(BOX);
  });
});
