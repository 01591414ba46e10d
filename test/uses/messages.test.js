// What a report says of a member's uses.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const IMPORT = "import { Lamp } from './case';\n";
const PUBLISHED = { 'package.json': '{ "main": "case.js" }' };
const BROKEN = { 'draft.ts': `${IMPORT}new Lamp().level = new Lamp().modes.push(` };
const lamp = (members = '') => `export class Lamp { level = 0; reset() {} ${members} }`;
const DIMMING = lamp('dim() { this.level--; }');

describe.each([false, true])('types: %s', (typed) => {
  const reportOn = (code, files, setup) => lint(code, { typed, files, preset: 'strict', ...setup })[0];
  const said = (...args) => reportOn(...args).message.replace('`level` is a public mutable field', '…');

  describe('a written field names its writers', () => {
    it.each([
      ['a script', 'src/hall.ts', "import { Lamp } from '../case';\n\nnew Lamp().level = 1;", 3],
      ['a test', 'lamp.test.ts', `${IMPORT}it('dims', () => { const lamp = new Lamp();\nlamp.level--; });`, 3],
      ['a file with CRLF', 'hall.ts', `${IMPORT}\n\nnew Lamp().level = 1;`.replaceAll('\n', '\r\n'), 4],
      [
        'Vue',
        'Hall.vue',
        `<script setup>\n${IMPORT}const lamp = new Lamp();\n</script>\n<template><input v-model="lamp.level" /></template>`,
        5,
      ],
      [
        'Svelte',
        'Hall.svelte',
        `<script>\n${IMPORT}const lamp = new Lamp();\n</script>\n<input bind:value={lamp.level} />`,
        5,
      ],
      [
        'an inline Angular template',
        'hall.ts',
        `${IMPORT}@Component({ template: \`\n<input [(ngModel)]="lamp.level">\` })\nexport class Hall { readonly lamp = new Lamp(); }`,
        3,
      ],
    ])('in %s', (_, file, text, line) => {
      expect(said(lamp(), { [file]: text })).toBe(`…, written from \`${file}:${line}\`. Give those callers a method.`);
    });

    it("in an Angular component's own file of markup", () => {
      const files = {
        'hall.ts': `${IMPORT}@Component({ templateUrl: './hall.html' }) export class Hall { readonly lamp = new Lamp(); }`,
        'hall.html': '<h1>Hall</h1>\n<a (click)="lamp.level = 1">On</a>',
      };
      expect(said(lamp(), files)).toContain('written from `hall.html:2`.');
    });

    it('by the first place and the count of the other lines', () => {
      const write = 'new Lamp().level++;';
      const files = { 'b.ts': `${IMPORT}${write} ${write}`, 'a.ts': IMPORT + write };
      expect(said(DIMMING, files)).toContain('`a.ts:2` and 1 other place.');
      expect(said(DIMMING, { ...files, 'c.ts': IMPORT + write })).toContain('`a.ts:2` and 2 other places.');
    });

    it('but cites no write that only may be one, and then claims nothing', () => {
      const files = { 'hall.ts': 'export function dim(any: any) { any.level = 0; }' };
      expect(said(lamp(), files)).toBe('…. Make it private behind an accessor.');
    });
  });

  describe('any other field says what was found, and no more', () => {
    const READER = { 'hall.ts': `${IMPORT}export const level = new Lamp().level;` };
    const HEIR = { 'spot.ts': `${IMPORT}export class Spot extends Lamp { flash() { this.level = 9; } }` };
    const FAR = ' as far as this workspace shows';

    it.each([
      ['never reassigned', ' in this workspace', 'Mark it `readonly`.', lamp(), READER],
      ['used only in this class', FAR, 'Make it `private`.', DIMMING, {}],
      ['used only in this class and its subclasses', FAR, 'Make it `protected`.', DIMMING, HEIR],
      ['written only by this class', FAR, 'Make it private, and give its readers a getter.', DIMMING, READER],
    ])('%s', (found, scope, advice, code, files) => {
      expect(said(code, files)).toBe(`…, ${found}. ${advice}`);
      expect(said(code, { ...files, ...PUBLISHED })).toBe(`…, ${found}${scope}. ${advice}`);
    });

    it('in the terms of JavaScript', () => {
      const setup = { filename: 'case.js', compilerOptions: { allowJs: true } };
      expect(said(lamp(), {}, setup)).toContain('Mark it `@readonly`.');
      expect(said(DIMMING, {}, setup)).toContain('Make it `@private`.');
    });

    it.each([
      ['a file does not parse', BROKEN, {}, '`draft.ts`'],
      ['followImports is off', { 'hall.ts': `${IMPORT}new Lamp();` }, { followImports: false }, 'other files'],
    ])('nothing, if %s', (_, files, settings, place) => {
      const report = reportOn(lamp(), files, { settings });
      expect(report.message).toBe('`level` is a public mutable field. Mark it `readonly` if it never changes.');
      expect(report.fix).toBeUndefined();
      expect(report.suggestions).toMatchObject([
        {
          messageId: 'addReadonlyUnchecked',
          desc: `Add \`readonly\`, although ${place} could not be checked for writes.`,
        },
      ]);
      expect(reportOn(DIMMING, files, { settings }).message).not.toContain('only');
    });
  });

  describe('a collection', () => {
    const CHANGER = { 'hall.ts': `${IMPORT}new Lamp().modes.clear();` };
    const CHANGED = 'It is changed from `hall.ts:2`, so give those callers a method first.';
    const holding = (members) => `export class Lamp { ${members} reset() {} }`;

    it.each([
      ['field', 'readonly modes = new Set<string>();'],
      ['set', '#all = new Set<string>(); get modes(): Set<string> { return this.#all; }'],
    ])('names who changes the %s that is handed out', (_, members) => {
      expect(reportOn(holding(members), CHANGER).message).toContain(CHANGED);
      expect(reportOn(holding(members), {}).message).toContain('No caller changes it.');
      expect(reportOn(holding(members), PUBLISHED).message).toContain('No caller changes it in this workspace.');
      expect(reportOn(holding(members), BROKEN).message).not.toContain('No caller');
    });

    it('names who changes an array', () => {
      const code = holding('#all: string[] = []; get modes(): string[] { return this.#all; }');
      expect(reportOn(code, { 'hall.ts': `${IMPORT}new Lamp().modes.sort();` }).message).toContain(CHANGED);
    });

    it('is not told to take a type that its changers would break', () => {
      const field = 'modes = new Set<string>();';
      const setup = { rule: 'readonly-collection-properties' };
      expect(reportOn(holding(field), CHANGER, setup).message).toContain(
        'never reassigned, but changed from `hall.ts:2`. Mark it `readonly`.',
      );
      expect(reportOn(holding(`${field} off() { this.modes = new Set(); }`), CHANGER, setup).message).toContain(
        'changed from `hall.ts:2`. Make it private, and give those callers a method.',
      );
    });

    it('names who calls its setter', () => {
      const code = holding(
        '#all: string[] = []; get modes(): string[] { return this.#all; } set modes(all: string[]) { this.#all = all; }',
      );
      const setup = { rule: 'readonly-collection-properties' };
      const files = { 'hall.ts': `${IMPORT}new Lamp().modes = [];` };
      expect(reportOn(code, files, setup).message).toContain('It is written from `hall.ts:2`.');
      expect(reportOn(code, {}, setup).message).toContain('No caller assigns it.');
    });
  });
});
