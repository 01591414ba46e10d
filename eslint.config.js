import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import propertyDesign from 'eslint-plugin-property-design';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noSyntax from './lint/no-syntax.js';

/** Imports run one way, from the first of these folders to the last. */
const LAYERS = ['rules', 'fixes', 'checks', 'flow', 'uses', 'types', 'model', 'project', 'knowledge'];

export default defineConfig(
  // The end-to-end tests lint these two fixtures, with Babel's parser and with a baseline.
  globalIgnores(['dist', '.cache', 'test/e2e/fixtures/{flow,baseline}']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [
      tseslint.configs.recommendedTypeChecked,
      propertyDesign.configs.strict,
      propertyDesign.configs.typeChecked,
    ],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    // Node types are compared with strings, so that typescript-eslint's enum is not needed at run time.
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  {
    files: ['src/rules/*.ts'],
    extends: [eslintPlugin.configs.recommended],
    // These cannot see suggestions and data that come from a helper or a spread. The rule tester checks them.
    rules: {
      'eslint-plugin/no-missing-placeholders': 'off',
      'eslint-plugin/no-unused-message-ids': 'off',
      'eslint-plugin/require-meta-has-suggestions': 'off',
    },
  },
  {
    files: ['src/checks/**'],
    // The slips in `syntax` are about spelling.
    ignores: ['src/checks/syntax/**'],
    plugins: { local: { rules: { 'no-syntax': noSyntax } } },
    rules: { 'local/no-syntax': 'error' },
  },
  LAYERS.slice(1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: LAYERS.slice(0, index + 1).map((above) => `**/${above}/**`) }],
    },
  })),
);
