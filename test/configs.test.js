import fs from 'node:fs';
import tsParser from '@typescript-eslint/parser';
import { ESLint, Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';

const CORRECTNESS = {
  'matching-backing-field': ['error', { allowDoubtful: true }],
  'no-broken-cache': 'error',
  'no-faulty-setter-guards': ['error', { allowDoubtful: true }],
  'no-getter-side-effects': ['error', { report: 'damage' }],
  'no-partial-accessor-override': ['error', { allowDoubtful: true }],
  'no-shadowed-accessors': ['error', { allowDoubtful: true }],
  'no-unknown-property-names': 'error',
  'notify-name-matches-setter': ['error', { allowDoubtful: true }],
  'notify-order': 'error',
};
const RECOMMENDED = {
  ...CORRECTNESS,
  'idempotent-setters': 'error',
  'matching-backing-field': ['error', { allowDoubtful: false }],
  'no-array-returning-properties': ['error', { allowSortedCopies: true }],
  'no-expensive-getters': 'error',
  'no-faulty-setter-guards': ['error', { allowDoubtful: false }],
  'no-getter-side-effects': ['error', { report: 'changes' }],
  'no-lost-writes': 'error',
  'no-partial-accessor-override': ['error', { allowDoubtful: false }],
  'no-nondeterministic-getters': ['error', { allowClock: true }],
  'no-public-mutable-fields': ['error', { ignoreCollections: true, ignoreRecords: true }],
  'no-setter-argument-mutation': 'error',
  'no-shadowed-accessors': ['error', { allowDoubtful: false }],
  'no-stale-cache': 'error',
  'no-unstable-bindings': 'error',
  'notify-name-matches-setter': ['error', { allowDoubtful: false }],
  'readonly-collection-properties': ['error', { ignoreRecords: true }],
  'require-setter-cleanup': 'error',
};
const STRICT = {
  ...RECOMMENDED,
  'no-array-returning-properties': ['error', { allowSortedCopies: false }],
  'no-conversion-getters': 'error',
  'no-expensive-getters': ['error', { checkLoops: true }],
  'no-getter-side-effects': ['error', { report: 'all' }],
  'no-mutable-static-getters': 'error',
  'no-nondeterministic-getters': ['error', { allowClock: false }],
  'no-order-dependent-setters': 'error',
  'no-public-mutable-fields': [
    'error',
    { ignoreCollections: true, ignoreRecords: false, checkConstructorAssignments: true },
  ],
  'no-stale-cache': ['error', { checkInputs: true }],
  'no-throwing-getters': 'error',
  'notify-name-matches-setter': ['error', { allowDoubtful: false, exact: true }],
  'notify-only-on-change': 'error',
  'prefer-property': 'error',
  'readonly-collection-properties': ['error', { ignoreRecords: false, checkContents: true }],
  'require-notify': 'error',
};

const configFor = (file, ...configs) =>
  new ESLint({ overrideConfigFile: true, overrideConfig: defineConfig(...configs) }).calculateConfigForFile(file);

describe('the plugin', () => {
  it('has meta, rules and configs, and nothing else', () => {
    const { name, version } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect(Object.keys(plugin).sort()).toEqual(['configs', 'meta', 'rules']);
    expect(plugin.meta).toEqual({ name, version, namespace: 'property-design' });
    expect(Object.keys(plugin.configs)).toEqual(['correctness', 'recommended', 'strict', 'typeChecked']);
  });

  it('has every rule in strict', () => {
    expect(Object.keys(plugin.rules).sort()).toEqual(Object.keys(STRICT).sort());
  });

  it.each(Object.keys(STRICT))('has a test and a link for %s', (name) => {
    expect(fs.existsSync(new URL(`rules/${name}.test.js`, import.meta.url))).toBe(true);
    expect(plugin.rules[name].meta.docs.url).toMatch(new RegExp(`/docs/rules/${name}\\.md$`));
  });
});

describe.each(Object.entries({ correctness: CORRECTNESS, recommended: RECOMMENDED, strict: STRICT }))(
  '%s',
  (name, rules) => {
    const config = plugin.configs[name];

    it('holds its rules as errors, and sets no parser, files or settings', () => {
      expect(config).toEqual({
        name: `property-design/${name}`,
        plugins: { 'property-design': plugin },
        rules: Object.fromEntries(Object.entries(rules).map(([rule, entry]) => [`property-design/${rule}`, entry])),
      });
    });

    it('lints plain JavaScript on its own', () => {
      expect(
        new Linter().verify('class A { #all = [1]; get next() { return this.#all.pop(); } }', config),
      ).toMatchObject([{ ruleId: 'property-design/no-getter-side-effects', severity: 2 }]);
    });

    it("goes with the user's own entry for the plugin", async () => {
      const own = { plugins: { 'property-design': plugin }, rules: { 'property-design/notify-order': 'warn' } };
      expect((await configFor('a.js', config, own)).rules['property-design/notify-order']).toEqual([1]);
    });
  },
);

describe('typeChecked', () => {
  const { recommended, typeChecked } = plugin.configs;
  const parsing = { files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'], languageOptions: { parser: tsParser } };

  it('only turns typeAware on', () => {
    expect(typeChecked.name).toBe('property-design/typeChecked');
    expect(typeChecked.settings).toEqual({ 'property-design': { typeAware: true } });
    expect(typeChecked).not.toHaveProperty('rules');
    expect(typeChecked).not.toHaveProperty('languageOptions');
  });

  it.each([
    ['a.ts', true],
    ['src/deep/a.tsx', true],
    ['a.mts', true],
    ['a.cts', true],
    ['a.d.ts', true],
    ['.config/a.ts', true],
    ['a.js', undefined],
    ['src/a.jsx', undefined],
    ['a.cjs', undefined],
    ['README.md/0.ts', undefined],
  ])('sets typeAware for %s to %s', async (file, expected) => {
    const { settings } = await configFor(file, parsing, recommended, typeChecked);
    expect(settings?.['property-design']?.typeAware).toBe(expected);
  });

  it('makes ESLint pick up no file that has no parser', async () => {
    expect(await configFor('a.ts', recommended, typeChecked)).toBeUndefined();
  });

  it("keeps the user's other settings", async () => {
    const own = { settings: { 'property-design': { notifiers: ['touch'] } } };
    const { settings } = await configFor('a.ts', parsing, own, typeChecked);
    expect(settings['property-design']).toEqual({ notifiers: ['touch'], typeAware: true });
  });

  it('works inside `extends`', async () => {
    const config = { ...parsing, extends: [recommended, typeChecked] };
    expect((await configFor('src/a.ts', config)).settings['property-design'].typeAware).toBe(true);
    expect((await configFor('src/a.js', config)).settings?.['property-design']).toBeUndefined();
  });
});
