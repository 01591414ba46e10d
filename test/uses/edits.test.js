// What a user expects to be offered: code that merely looks like a use holds nothing back.
import { expect, it } from 'vitest';
import { DOOR, expectEditsToCompile, reportOn } from './support.js';

const knowing = (code) => ({ 'use.ts': `import { Door } from './door'; const door = new Door();\n${code}` });

it.each([
  'const plain = { width: 1 }; plain.width = door.width;',
  'let { width } = door; width = 2;',
  'const sizes: Record<string, number> = {}; sizes.width = door.width;',
  'const sizes = new Map<string, number>(); sizes.set("width", door.width);',
  'const all = [door]; for (let i = 0; i < 1; i++) all[i] = new Door();',
  'class Tile { width = 0; constructor(door: Door) { this.width = door.width; } grow() { this.width++; } }',
  'class Gate extends Door { twice() { return this.width * 2; } }',
  'interface Style { width: number; colour: string } function go(style: Style) { style.width = door.width; }',
  'const text = "door.width = 2"; // door.width = 2',
])('fixes beside %s', (code) => {
  const report = reportOn(knowing(code));
  expect(report.fix).toBeDefined();
  expectEditsToCompile(knowing(code), report);
});

const STATIC = { 'door.ts': DOOR.replace('width:', 'static width:').replace('this.', 'Door.') };

it.each([
  'Door.width = 2;',
  'class Gate extends Door {} Gate.width++;',
  'class Gate extends Door { static { this.width = 2; } }',
  'function go(Kind: typeof Door) { Kind.width = 2; }',
  '(door.constructor as typeof Door).width = 2;',
])('makes no static read-only beside %s', (code) => {
  const files = { ...STATIC, ...knowing(code) };
  expectEditsToCompile(files, reportOn(files));
  expect(reportOn(files).message).toMatch(/use\.ts:2|subclasses/);
});

const PANEL =
  "import { Door } from './door';\n@Component({ templateUrl: './panel.html' }) export class Panel { door = new Door(); doors: Door[] = []; }";

it.each([
  ['panel.html', '<input [(ngModel)]="door.width">', true],
  ['panel.html', '<a (click)="door.width = 2">a</a>', true],
  ['panel.html', '@for (each of doors; track each) { <input [(ngModel)]="each.width"> }', false],
  ['panel.hbs', '<Input @value={{this.door.width}} />', false],
  ['panel.hbs', '<a {{on "click" (fn (mut this.door.width) 2)}}>a</a>', false],
  ['list.vue', '<template><input v-for="each in doors" v-model="each.width"></template>', false],
  ['list.svelte', '{#each doors as each}<input bind:value={each.width}>{/each}', false],
])('makes no fix beside %s with %s', (name, text, isCited) => {
  const report = reportOn({ 'panel.ts': PANEL, [name]: text });
  expect(report.fix).toBeUndefined();
  if (isCited) expect(report.message).toContain(`${name}:1`);
});

it.each([
  ['panel.html', '<img width="2" [width]="door.width" [style.width.px]="door.width"> {{ door.width }}'],
  ['panel.hbs', '<img width={{this.door.width}}>'],
  ['list.vue', '<template><img width="2" :width="door.width" v-if="door.width === 2"></template>'],
  ['list.svelte', '<img width={door.width} style:width={door.width}>'],
])('fixes beside %s, which only reads', (name, text) => {
  expect(reportOn({ 'panel.ts': PANEL, [name]: text }).fix).toBeDefined();
});

it.each([
  ['ref', 'const door = ref(new Door());', 'door.width'],
  ['reactive', 'const door = reactive(new Door());', 'door.width'],
  ['defineProps', 'const props = defineProps<{ door: Door }>();', 'props.door.width'],
])('makes no fix for an instance in `%s`', (name, code, place) => {
  const script = `<script setup lang="ts">import { ref, reactive } from 'vue'; import { Door } from './door'; ${code}</script>`;
  expect(reportOn({ 'a.vue': `${script}<template><input v-model="${place}"></template>` }).fix).toBeUndefined();
});

const COUNTED = {
  'door.ts': 'export class Door {\n  width: number = 1;\n  grow(): number { return ++this.width; }\n}\n',
};

it.each([
  ['restrictAccess', 'class Tile { width = 0; #own = 0; } new Tile().width++; door.grow();'],
  ['restrictAccess', 'class Gate extends Door {} class Arch extends Gate { go() { return this.width; } }'],
  [
    'restrictAccess',
    'export function go(all: Door[], take: (door: Door) => void) { all.forEach((each) => take(each)); }',
  ],
  ['addGetter', 'const { width } = door;'],
  ['addGetter', 'export const widths = (all: Door[]) => all.map((each) => each?.width);'],
  ['encapsulate', 'door.width = 2;'],
])('suggests %s beside %s', (messageId, code) => {
  const files = { ...COUNTED, ...knowing(code) };
  const report = reportOn(files);
  expect(report.suggestions).toMatchObject([{ messageId }]);
  expectEditsToCompile(files, report);
});

const LIST = {
  'door.ts':
    'export class Door {\n  readonly #keys: string[] = [];\n  get keys(): string[] { return this.#keys; }\n}\n',
};
const reportOnList = (code) => reportOn({ ...LIST, ...knowing(code) }, { rule: 'no-array-returning-properties' });

it.each([
  'const [first] = door.keys;',
  '[...door.keys].sort(); door.keys.slice().reverse();',
  'new Set(door.keys); Array.from(door.keys); JSON.stringify(door.keys); console.log(door.keys);',
  'const { keys } = door; for (const key of keys) void key;',
  'const count = (all: readonly string[]) => all.length; count(door.keys);',
  'const other = { keys: ["a"] }; other.keys.push("b");',
  'Object.keys(door.keys); new Map().keys();',
])('gives a read-only type beside %s', (code) => {
  expect(reportOnList(code).fix).toBeDefined();
});

it.each([
  'door.keys.sort();',
  'door.keys[0] = "a";',
  'door?.keys?.splice(0);',
  'delete door.keys[0];',
  'const { keys } = door; keys.pop();',
  'const all = door.keys; all.length--;',
])('cites the change %s', (code) => {
  expect(reportOnList(code).message).toContain('use.ts:2');
});
