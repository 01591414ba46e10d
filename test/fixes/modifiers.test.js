// The edits that hide a field, and the modifiers of JavaScript.
import { describe, expect, it } from 'vitest';
import { checkFixes, checkSuggestions } from '../support/edit-checks.js';
import { applyEdit, fix, lint } from '../support/lint.js';

const RULE = { rule: 'no-public-mutable-fields', filename: 'case.ts' };
const JS = { ...RULE, filename: 'case.js', compilerOptions: { checkJs: true } };
const tank = (field, more = '') => `export class Tank {\n  ${field}\n  fill() { this.fuel++; }${more}\n}\n`;
const using = (use) => ({ 'use.ts': `import { Tank } from './case';\n${use}` });

/** What each suggestion for the first report makes of the code. All of them must compile. */
function suggested(code, setup) {
  const reports = lint(code, setup);
  checkSuggestions(code, reports, setup);
  const { suggestions = [] } = reports[0];
  return Object.fromEntries(suggestions.map(({ messageId, fix }) => [messageId, applyEdit(code, fix)]));
}

describe.each([false, true])('no edit hides a field (types: %s)', (typed) => {
  it.each(
    Object.entries({
      'that an object literal supplies': 'export const spare: Tank = { fuel: 0, fill() {} };',
      'that another class implements': 'export class Can implements Tank { fuel = 1; fill() {} }',
      'that a subclass declares again': 'export class Drum extends Tank { override fuel = 9; }',
      'of a class that Readonly stands in for': 'export const open = (tank: Readonly<Tank>): Tank => tank;',
      'that Pick names': "export type Gauge = Pick<Tank, 'fuel'>;",
      'that a spread copies': 'export const copy = { ...new Tank() };',
    }),
  )('%s', (_, use) => {
    for (const access of ['', 'new Tank().fuel;', 'new Tank().fuel = 1;'])
      expect(suggested(tank('fuel = 0;'), { ...RULE, typed, files: using(use + access) })).toEqual({});
  });

  it.each([
    'interface Fuelled { fuel: number } export const it: Fuelled = new Tank();',
    'interface Fuelled { fuel: number } export class Drum extends Tank implements Fuelled {}',
    "export type Fuel = Tank['fuel'];",
    'export const { fuel } = new Tank();',
  ])('from a type that needs it: %s', (use) => {
    expect(suggested(tank('fuel = 0;'), { ...RULE, typed, files: using(use) })).not.toHaveProperty('restrictAccess');
  });

  it('from a template', () => {
    const files = { 'gauge.html': '<b>{{ tank.fuel }}</b>' };
    expect(Object.keys(suggested(tank('fuel = 0;'), { ...RULE, typed, files }))).toEqual(['addGetter']);
  });
});

describe('JavaScript', () => {
  it('hides a field with a tag', () => {
    expect(suggested(tank('fuel = 0;'), JS)).toEqual({ restrictAccess: tank('/** @private */\n  fuel = 0;') });
    const heir = 'class Drum extends Tank { drain() { this.fuel--; } }';
    expect(suggested(tank('/** Litres. */\n  fuel = 0;') + heir, JS)).toEqual({
      restrictAccess: tank('/** Litres. @protected */\n  fuel = 0;') + heir,
    });
  });

  it('hides a field behind a getter', () => {
    const use = 'new Tank().fuel;';
    expect(suggested(tank('fuel = 0;') + use, JS)).toEqual({
      addGetter: tank('#fuel = 0;\n  get fuel() { return this.#fuel; }').replace('this.fuel', 'this.#fuel') + use,
    });
  });

  describe.each(['\n', '\r\n'])('gets @readonly, with lines that end in %j', (end) => {
    it.each([
      ['no comment', 'made = new Date();', '/** @readonly */\n  made = new Date();'],
      ['a literal', 'static size = 0;', '/** @readonly @type {number} */\n  static size = 0;'],
      ['a type', '/** @type {1 | 2} */\n  size = 1;', '/** @type {1 | 2} @readonly */\n  size = 1;'],
      [
        'a block',
        '/**\n   * When.\n   */\n  made = new Date();',
        '/**\n   * When.\n   * @readonly\n   */\n  made = new Date();',
      ],
      [
        'a directive',
        '// prettier-ignore\n  made = new Date();',
        '/** @readonly */\n  // prettier-ignore\n  made = new Date();',
      ],
    ])('beside %s', (_, ...fields) => {
      const [before, after] = fields.map((field) => `export class Tank {\n  ${field}\n}\n`.replaceAll('\n', end));
      expect(fix(before, JS)).toBe(after);
      checkFixes(before, lint(before, JS), JS);
    });
  });
});
