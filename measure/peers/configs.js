// The rules that this plugin is compared with. Their plugins are loaded late, as they may have to be installed first.
import js from '@eslint/js';
import tseslint from 'typescript-eslint';
import { installPeers } from './install.js';

/** The six rules nearest in purpose to ours, which set the bar for speed. */
export const ACCESSOR_RULES = [
  'ember/no-side-effects',
  'unicorn/no-accessor-recursion',
  'sonarjs/public-static-readonly',
  '@typescript-eslint/class-literal-property-style',
  'accessor-pairs',
  'getter-return',
];

/** ESLint's rules for likely mistakes that its `recommended` leaves out. */
const OPTIONAL_RULES = ['accessor-pairs', 'consistent-return', 'no-self-compare', 'no-unused-expressions'];

async function load(...names) {
  installPeers();
  const entryOf = async (name) => [name, (await import(`eslint-plugin-${name}`)).default];
  return Object.fromEntries(await Promise.all(names.map(entryOf)));
}

const turnOn = (ids) => Object.fromEntries(ids.map((id) => [id, 'error']));

export async function accessorConfigs() {
  const plugins = { ...(await load('ember', 'sonarjs', 'unicorn')), '@typescript-eslint': tseslint.plugin };
  return [
    { plugins, rules: turnOn(ACCESSOR_RULES) },
    // This peer crashes on the tree of ESLint's own parser, which reads the JavaScript files.
    { files: ['**/*.{js,jsx,mjs,cjs}'], rules: { '@typescript-eslint/class-literal-property-style': 'off' } },
  ];
}

/** Some rules of ESLint, SonarJS and unicorn. By default, all that they recommend and the optional ones above. */
export async function generalConfig(ids) {
  const plugins = await load('sonarjs', 'unicorn');
  const recommended = [js, ...Object.values(plugins)]
    .flatMap(({ configs }) => Object.entries(configs.recommended.rules))
    .flatMap(([id, level]) => (level === 'off' ? [] : id));
  const { default: globals } = await import('globals');
  return {
    plugins,
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: turnOn(ids ?? [...recommended, ...OPTIONAL_RULES]),
  };
}
