// `--fix` holds back where a template, or a script outside the program, may break. It still makes the safe fixes.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const breaksWriters = ({ messageId }) => messageId !== 'encapsulate';

/** Whether the one report on `case.ts` comes with a fix or a suggestion. The `outside` files are only on the disk. */
function editOf(code, outside, setup) {
  const root = writeProject({ 'package.json': '{}', ...outside });
  const reports = lint(code, { typed: true, root, ...setup });
  expect(reports).toHaveLength(1);
  return reports[0].fix ? 'fix' : reports[0].suggestions?.some(breaksWriters) ? 'suggestion' : 'none';
}

/** Each row is a file's name and its text. */
const rows = (table) => Object.entries(table).flatMap(([file, texts]) => texts.map((text) => [file, text]));
const script = (code) => `import { Row } from './case';\n${code}`;

describe('readonly', () => {
  const ROW = 'export class Row { open = false; }';
  const edit = (outside, setup, code = ROW) => editOf(code, outside, { rule: 'no-public-mutable-fields', ...setup });

  it.each(
    rows({
      'list.html': [
        '<a (click)="row.open = !row.open">',
        '<a (click)="save(); open=true">',
        "<a (click)='row!.open = true'>",
        '<a (keyup.enter) = "rows[0].open ||= true">',
        '<a (click)="row[\'open\'] = true">',
        '<a on-click="open = true">',
        '<input [(ngModel)]="row.open">',
        '<input\n  [(ngModel)]="\n    rows[i].open\n  "\n>',
        '<input [(ngModel)]=open>',
        '<x-panel bindon-shown="open">',
        '<input ng-model="vm.open">',
        '<input checked.bind="open & debounce">',
        '@for (key of [\'open\']; track key) { <input [(ngModel)]="row[key]"> }',
        '<script type="module">row.open = true</script>',
      ],
      'icon.svg': ['<svg:g (click)="open = true" />'],
      'List.vue': [
        '<template><input v-model.lazy="row.open" /></template>',
        '<template><Panel v-model:shown="row.open" /></template>',
        '<template><Panel :shown.sync="row.open" /></template>',
        '<template><a @click.prevent="row.open = true" /></template>',
        '<template><a v-on:click="() => { (row as Row).open = true }" /></template>',
        '<template lang="pug">input(v-model="row.open")</template>',
        "<script setup>import { Row } from './case'; const open = toRef(new Row(), 'open')</script>",
      ],
      'List.svelte': [
        '<input bind:checked={row.open} />',
        '<input bind:checked="{row.open}" />',
        '<input bind:checked={() => row.open, (v) => (row.open = v)} />',
        '<a onclick={() => row.open="yes"}>',
        '<a on:click|once={() => (row.open = true)}>',
      ],
      'List.astro': ['---\nrow.open = true;\n---\n<p />'],
      'list.hbs': [
        '<Panel @onChange={{fn (mut this.row.open)}} />',
        '<a {{on "click" (set this.row "open" true)}}>',
        '<a {{on "click" (toggle "open" this.row)}}>',
        '<Input @checked={{@row.open}} />',
        '{{input type="checkbox" checked=row.open}}',
      ],
      'list.gts': [
        'export default class extends Component { show = () => (this.args.row.open = true); <template></template> }',
      ],
      'row.spec.ts': [
        'row.open = true;',
        'row\n  .open /* now */ ??= true;',
        '(row.open as boolean) = true;',
        'row.open!++;',
        '--rows[0].open;',
        '++(first() as Row).open;',
        'delete draft?.open;',
        '[row.open] = [true];',
        '[[a, row.open = false]] = pairs;',
        '({ a: { b: row.open } } = state);',
        'for (row.open of [true]);',
        'for ({ a: row.open } of all);',
        "row['open'] = true;",
        "const key = 'open'; row[key] = true;",
        'function set(row: Row, key: keyof Row) { row[key] = true; }',
        "update(new Row(), 'open', true);",
        'interface Both extends Row, Other {}',
        'class Tall extends Row { constructor() { super(); this.open = true; } } new Tall().open;',
        '@Component({ template: `<input [(ngModel)]="row.open">` }) class Host {}',
      ].map(script),
      'tools/seed.cjs': ["const { Row } = require('../case'); new Row().open = true;"],
      '.storybook/preview.jsx': ['<a onClick={() => (row.open = true)} />'],
    }),
  )('is withheld beside %s: %s', (file, text) => {
    expect(edit({ [file]: text })).toBe('none');
  });

  it.each(
    rows({
      'list.html': [
        '<p [hidden]="!row.open" [class.open]="row.open === true">{{ row.open }}</p>',
        '<details open="open" [open]="row.open" (open)="log(row.open)">',
        '<x-panel [(open)]="shown" (click)="row.opened = row.open">',
        '<input [(ngModel)]="row.open.value" name="open">',
        '<input [(ngModel)]="names[i]">',
        '@let open = row.open; @if (row.open >= 1) { open = yes }',
      ],
      'List.vue': [
        '<template><Panel :open="row.open" v-model:open="shown" @click.open="go" /></template>',
        '<script setup>const { open } = row; let other = row.open;</script><style>a.open { top: 0 }</style>',
      ],
      'List.svelte': ['<Panel open={row.open} bind:open={shown} class:open={row.open} />'],
      'list.hbs': ['{{panel open=this.row.open}} <Panel @open={{this.row.open}} />'],
      'row.spec.ts': [
        'expect(row.open == true || row.open !== false || row.open <= 1).toBe(true);',
        'const seen = {}; seen[key] = row.open;',
        'let open = row.open; open = !open;',
        'const { open = true } = row; const all: Row[] = [];',
        'seen[Number(row.open)].count = 1;',
        'class Door { open = false; push() { this.open = true; } }',
        'html`<x-panel .open=${row.open}></x-panel>`;',
      ].map(script),
      'notes.md': ['row.open = true'],
      'lib/case.js': ['row.open = true;\n//# sourceMappingURL=case.js.map\n'],
      'types/case.d.ts': ['export declare class Row { open: boolean }\nexport type Key = keyof Row;'],
      'vendor.min.js': ['row.open = true;'],
      'node_modules/other/index.js': ['row.open = true;'],
    }),
  )('is applied beside %s: %s', (file, text) => {
    expect(edit({ [file]: text })).toBe('fix');
  });

  it.each([
    '@Component({ template: \'<a (click)="row.open = true"></a>\' })',
    '@Component({ template: "<input [(ngModel)]=\\"row.open\\">" })',
    "@Directive({ host: { '(click)': 'row.open = !row.open' } })",
    "@Directive({ inputs: ['open: shown'] })",
  ])('is withheld beside a script of the program with %s', (decorator) => {
    expect(edit({}, { files: { 'list.ts': `${decorator} export class List {}` } })).toBe('none');
  });

  it.each([
    { 'list.html': '<input [(ngModel)]="row[key]">' },
    { 'row.spec.ts': script('const fill = (row) => { for (const key of keys) row[key] = true; };') },
  ])('is withheld for a key that the program lists, beside %j', (outside) => {
    expect(edit(outside)).toBe('fix');
    expect(edit(outside, { files: { 'keys.ts': "export const keys = ['open'] as const;" } })).toBe('none');
  });

  it('leaves the scripts of the program to the checker', () => {
    expect(edit({}, { files: { 'door.ts': 'const door = { open: false }; door.open = true;' } })).toBe('fix');
  });

  it('passes over ignored output', () => {
    const outside = { 'out/door.js': 'door.open = true;' };
    expect(edit(outside)).toBe('none');
    expect(edit({ ...outside, '.gitignore': 'out' })).toBe('fix');
  });

  it('heeds a template under unsafeFixes too', () => {
    const setup = { typed: false, settings: { unsafeFixes: true } };
    expect(edit({}, setup)).toBe('fix');
    expect(edit({ 'list.html': '<a (click)="row.open = true">' }, setup)).toBe('none');
  });

  describe('without types', () => {
    const GLOBAL = 'class Row { open = false; }';
    const MODULE = `import 'zone.js'; ${GLOBAL}`;
    const untyped = (code, outside) => edit(outside, { typed: false }, code);

    it('heeds other scripts only for a global class', () => {
      const outside = { 'main.ts': 'new Row().open = true;' };
      expect([untyped(GLOBAL, {}), untyped(GLOBAL, outside), untyped(MODULE, outside)]).toEqual(['fix', 'none', 'fix']);
    });

    it('heeds templates', () => {
      expect(untyped(MODULE, { 'app.html': '<input [(ngModel)]="row.open">' })).toBe('none');
      expect(untyped(`${MODULE} createApp({ template: '<input v-model="row.open">' });`, {})).toBe('none');
    });
  });

  describe('in a package that emits declarations', () => {
    const MONOREPO = { 'pnpm-workspace.yaml': 'packages: [packages/*]' };
    const setup = { filename: 'packages/core/case.ts', compilerOptions: { declaration: true } };
    const core = (manifest, more) => edit({ ...MONOREPO, 'packages/core/package.json': manifest, ...more }, setup);

    it('is applied if the package is private to its monorepo, and no sibling writes', () => {
      expect(core('{ "private": true }')).toBe('fix');
      expect(core('{ "private": true }', { 'packages/app/main.ts': 'row.open = true;' })).toBe('none');
    });

    it('is only suggested if the package may be published', () => {
      expect(core('{ "name": "core" }')).toBe('suggestion');
    });
  });
});

describe('a readonly collection type', () => {
  const PAGE = 'export class Page { #all: string[] = []; get tags(): string[] { return this.#all; } }';
  const edit = (outside) => editOf(PAGE, outside, { rule: 'no-array-returning-properties' });

  it.each(
    rows({
      'page.html': [
        '<x-tags [values]="tags" />',
        '<x-tags [values]="{ all: page.tags }" />',
        '<a (click)="tags.push(\'new\')">',
        '<a (click)="tags[0] = \'new\'">',
        '<a (click)="tags.length = 0">',
        '<input [(ngModel)]="tags[i]">',
        '{{ join(tags) }}',
        '{{ tags | shuffle }}',
        '<li *ngFor="let tag of tags | shuffle">',
        '@for (tag of tags.sort(); track tag) {}',
        '@if (page.tags; as all) {}',
        '@let all = tags;',
      ],
      'Page.vue': ['<template><Tags :values="page.tags" /></template>', '<script setup>const { tags } = page</script>'],
      'Page.svelte': ['<Tags values={page.tags} />', '{#each page.tags as tag}<input bind:value={tag} />{/each}'],
      'page.hbs': ['<Tags @values={{this.page.tags}} />'],
      'page.spec.ts': [
        'page.tags.pop();',
        'page.tags[0] += "s";',
        'delete page.tags[0];',
        '[page.tags[0]] = others;',
        'const all: string[] = page.tags;',
        "show(page['tags']);",
        'function show(tagged: { tags: string[] }) {} show(page);',
      ],
    }),
  )('is withheld beside %s: %s', (file, text) => {
    expect(edit({ [file]: text })).toBe('none');
  });

  it.each(
    rows({
      'page.html': [
        '<p class="tags" [hidden]="tags.length === 0">tags: {{ tags }} {{ page.tags.join(", ") }} {{ tags[0] }}</p>',
        '<li *ngFor="let tag of page.tags; trackBy: byName">',
        '@for (tag of tags; track tag) {}',
        '<x-tags [tags]="others" />',
      ],
      'Page.vue': ['<template><li v-for="tag in page.tags" :key="tag">{{ page.tags?.length }}</li></template>'],
      'Page.svelte': ['{#each page.tags as tag, i}<b>{tag}</b>{/each}'],
      'page.hbs': ['{{#each this.page.tags as |tag|}}{{tag}}{{/each}}'],
      'page.spec.ts': ['for (const tag of page.tags) show([...page.tags], page.tags.includes(tag), page.tags[0]);'],
    }),
  )('is applied beside %s: %s', (file, text) => {
    expect(edit({ [file]: text })).toBe('fix');
  });
});

describe.each([true, false])('a misspelt notification (types: %s)', (typed) => {
  const oven = (call) => `import { Model } from 'library';
    export class Oven extends Model { set innerHeat(v: number) { ${call}; } }`;
  const edit = (outside, call = "this.notifyPropertyChanged('innerHeet')") =>
    editOf(oven(call), outside, { typed, rule: 'notify-name-matches-setter' });

  it.each([
    ['panel.js', "oven.on('innerHeet', show);"],
    ['panel.ts', 'class Panel { onInnerHeetChanged() {} }'],
    ['panel.xml', '<Label text="{{ innerHeet }}" />'],
    ['panel.html', '<x-oven on-inner-heet-changed="show">'],
    ['bindings.json', '{ "watch": ["innerHeet"] }'],
  ])('is only suggested while %s holds the word', (file, text) => {
    expect(edit({ [file]: text })).toBe('suggestion');
  });

  it('is corrected beside other words, ignored files and binary ones', () => {
    const outside = {
      'panel.js': 'innerHeat; innerHeeting; winnerHeet;',
      '.gitignore': 'dist',
      'dist/oven.js': "'innerHeet'",
      'oven.bin': '\0 innerHeet',
    };
    expect(edit(outside)).toBe('fix');
  });

  it('is only suggested where the name is also the key that is stored', () => {
    expect(edit({}, "this.setPropertyValue('innerHeet', v)")).toBe('suggestion');
  });
});
