/** Every version that the end-to-end tests install. All of them run on Node 20. */

const ESLINT = '10.17.0';
const TYPESCRIPT_ESLINT = '8.76.0';

const NEWEST = { eslint: ESLINT, '@typescript-eslint/parser': TYPESCRIPT_ESLINT, typescript: '6.0.3' };

/** The Node versions that are tried besides the one that runs the tests. */
export const NODES = ['20.19.0', '22.12.0', '24.21.0'];

/** What each install holds besides the plugin. */
export const INSTALLS = {
  plain: { eslint: ESLINT },
  oldest: { eslint: '9.0.0', '@typescript-eslint/parser': '8.0.0', typescript: '4.8.4' },
  lastOf9: { eslint: '9.39.5', '@typescript-eslint/parser': TYPESCRIPT_ESLINT, typescript: '5.9.3' },
  firstOf10: { eslint: '10.0.0', '@typescript-eslint/parser': TYPESCRIPT_ESLINT, typescript: '5.0.4' },
  newest: {
    ...NEWEST,
    '@eslint/json': '2.1.2',
    '@eslint/markdown': '9.0.0',
    jiti: '2.7.0',
    svelte: '5.61.1',
    'svelte-eslint-parser': '1.13.0',
    'typescript-eslint': TYPESCRIPT_ESLINT,
    'vscode-jsonrpc': '8.2.1',
    'vscode-langservers-extracted': '4.10.0',
    'vue-eslint-parser': '10.5.1',
  },
  oxlint: { eslint: ESLINT, oxlint: '1.98.0', typescript: '7.1.2' },
  frameworks: {
    ...NEWEST,
    '@angular/core': '20.3.0',
    '@angular/forms': '20.3.0',
    '@angular/common': '20.3.0',
    '@angular/platform-browser': '20.3.0',
    '@nestjs/common': '11.1.6',
    '@types/react': '19.2.2',
    'class-validator': '0.14.2',
    lit: '3.3.3',
    mobx: '6.15.0',
    rxjs: '7.8.2',
    typeorm: '0.3.27',
  },
  // Babel 7's parser needs ESLint 9.
  parsers: {
    ...NEWEST,
    eslint: '9.39.5',
    '@babel/core': '7.29.21',
    '@babel/eslint-parser': '7.29.20',
    'ember-eslint-parser': '0.16.1',
  },
  // Angular 20 needs a TypeScript below 6.
  compilers: {
    ...NEWEST,
    typescript: '5.9.3',
    '@angular/common': '20.3.0',
    '@angular/compiler': '20.3.0',
    '@angular/compiler-cli': '20.3.0',
    '@angular/core': '20.3.0',
    '@angular/forms': '20.3.0',
    '@angular/platform-browser': '20.3.0',
    rxjs: '7.8.2',
    svelte: '5.61.1',
    'svelte-check': '4.8.1',
    vue: '3.5.48',
    'vue-tsc': '3.4.3',
  },
  nodes: Object.fromEntries(NODES.map((version) => [`node-${version}`, `npm:node@${version}`])),
};

/** The installs that span the supported versions of ESLint, typescript-eslint and TypeScript. */
export const TOOLCHAINS = ['oldest', 'lastOf9', 'firstOf10', 'newest'].map((install) => {
  const { eslint, typescript, '@typescript-eslint/parser': parser } = INSTALLS[install];
  return { install, eslint, typescript, parser };
});
