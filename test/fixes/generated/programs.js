// Generated programs: a class with a field and a collection, and code that uses them in harmless and harmful ways.
import fc from 'fast-check';
import { grammar } from '../../robustness/grammar.js';

const { field, list, member, use, statement } = grammar({
  field: [
    'size: number = 1;',
    'size = 1;',
    'public size = -1 + 2;',
    'size = LIMIT;',
    'size?: number = 1;',
    'size: number | undefined = 1;',
    'size: number; constructor() { this.size = 1; }',
    'size = 1; constructor() { (<Box>this).size = 2; }',
    'size = 1; constructor() { [2].forEach((n) => (this.size = n)); }',
    'constructor(public size: number = 1) {}',
  ],
  list: [
    'get items(): string[] { return this.#all; }',
    'get items() { return this.#all; }',
    'get items(): Array<string> { return this.#all; }',
    'items: string[] = [];',
    'readonly items: string[] = [];',
  ],
  member: [
    'read() { return [this.size, this.items.length]; }',
    'read() { return this.items.map((item) => item + this.size); }',
    'read() { const box = this; %statement }',
    'read(box: Box) { %statement }',
    'read() { this.size = 2; }',
    'read() { const isOne = this.size === 1; return isOne ? this.size === 1 : 0; }',
    'read() { const none = this.size === undefined; if (!none) return; return this.size?.toFixed(); }',
  ],
  use: [
    '{ const box = %box; %statement }',
    '{ const box = %box; %statement %statement }',
    '{ let box: Box | undefined; box = %box; %statement }',
    '(function (box: Box) { %statement });',
    '(function (box: %type) { %statement });',
    '(function <T extends Box>(box: T) { %statement });',
    '(function ({ box }: { box: Box }) { %statement });',
    '(function (box: unknown) { if (box instanceof Box) { %statement } });',
    '(function (box: Twin) { if (box instanceof Box) { %statement } });',
    '[%box].forEach((box) => { %statement });',
    'for (const box of new Set([%box])) { %statement }',
    '(class extends Box { go() { const box = this; %statement } });',
    '(class extends Box { go() { this.size = 3; } });',
    '(class extends Box { go() { this.items.pop(); } });',
    '(class extends mixin(Box) { go() { this.size = 3; } });',
    '(<T extends new (...all: any[]) => Box>(Base: T) => class extends Base { go() { this.size = 3; } });',
    '(class { held = %box; go() { const { held: box } = this; %statement } });',
    '{ const box = new Twin(); %statement }',
    '{ interface Sized { size: Box["size"] } interface Both extends Box, Sized {} }',
    '{ interface Listed { items: string[] } const listed: Listed = %box; }',
    '{ const all: Box["items"] = []; all.pop(); }',
  ],
  type: ['Box', 'Partial<Box> & Box', 'Required<Box>', 'Omit<Box, "read">', 'Box & { more: 1 }', 'Box | Twin'],
  box: [
    'new Box()',
    'make()',
    'same(%box)',
    '[%box][0]!',
    '({ box: %box }).box',
    '(%box as Box)',
    'new Map([[1, %box]]).get(1)!',
    'new Holder().box',
    'new Holder().all[0]!',
    'new Holder().first()',
  ],
  statement: ['%read', '%read', '%write', '%change'],
  read: [
    'void box.size;',
    'void (box.size === 2);',
    'const { size } = box;',
    'void box.items.length;',
    'void box.items.join();',
    'for (const item of box.items) void item;',
    'void [...box.items].sort();',
    'look(box.items);',
    '{ const all = box.items; void all[0]; }',
  ],
  write: [
    'box.size = 2;',
    'box.size!++;',
    "box['size'] = 2;",
    '[box.size] = [2];',
    '({ n: box.size } = { n: 2 });',
    "{ const key = 'size'; box[key] = 2; }",
    'box[KEY] = 2;',
    'box[pickKey()] = 2;',
    "{ const big = box.size === 1; if (big) { if (box.size === 2) throw 'never'; } }",
    'box.items = [];',
  ],
  change: [
    "box.items.push('a');",
    'box.items.length = 0;',
    'void box.items.last();',
    'keep(box.items);',
    '{ const all = box.items; all.pop(); }',
    '{ const { items } = box; items.pop(); }',
    'same(box.items).pop();',
    'box.items.forEach((_, at, all: string[]) => all[at]);',
    'fill(box);',
  ],
});

export { statement };

export const parts = fc.record({ field, list, member, uses: fc.array(use, { maxLength: 2 }) });

export const HELPERS = `
export const LIMIT = 10;
export const KEY = 'size';
export const pickKey = () => 'size' as const;
export const same = <T>(value: T): T => value;
export const mixin = <T extends new (...all: any[]) => object>(Base: T) => class extends Base {};
export function look(all: readonly string[]): void {}
export function keep(all: string[]): void {}
export class Twin { size?: number = 0; items: string[] = []; #own = 1; grow() { this.size = this.#own; this.items = []; } }
`;

export const FACTORIES = `
export function make() { return new Box(); }
export class Holder { readonly box = new Box(); readonly all: readonly Box[] = []; first(): Box { return this.box; } }
`;

export const classOf = ({ field, list, member }) =>
  `export class Box {\n  #all: string[] = [];\n  ${field}\n  ${list}\n  ${member}\n}\n`;

/** Declarations that would hold most fixes back, and so stand only beside the code that needs them. */
export const extrasFor = (code) =>
  (code.includes('fill(') ? 'function fill(target: { items: string[] }): void {}\n' : '') +
  (code.includes('.last(') ? 'declare global { interface Array<T> { last(): T } }\n' : '');

/** The program as one module that exports nothing. */
export function oneFile(parts) {
  const code = [HELPERS, classOf(parts), FACTORIES, ...parts.uses].join('\n');
  return { 'case.ts': `${code.replaceAll('export ', '')}\n${extrasFor(code)}export {};\n` };
}
