// Lints the corpus once, with the strict preset and the six peers on together.
import ember from 'eslint-plugin-ember';
import sonarjs from 'eslint-plugin-sonarjs';
import unicorn from 'eslint-plugin-unicorn';
import tseslint from 'typescript-eslint';
import { answer, corpusPaths, countReports, createESLint, input, isOurs, pluginConfigs, timesOf } from '../lint.js';

const peers = {
  plugins: { ember, sonarjs, unicorn, '@typescript-eslint': tseslint.plugin },
  rules: {
    'ember/no-side-effects': 'error',
    'unicorn/no-accessor-recursion': 'error',
    'sonarjs/public-static-readonly': 'error',
    '@typescript-eslint/class-literal-property-style': 'error',
    'accessor-pairs': 'error',
    'getter-return': 'error',
  },
};
// This peer crashes on the tree of ESLint's own parser, which reads the JavaScript files.
const javascript = {
  files: ['**/*.{js,jsx,mjs,cjs}'],
  rules: { '@typescript-eslint/class-literal-property-style': 'off' },
};
const [strict] = await pluginConfigs();
const eslint = createESLint([...(input.peersFirst ? [peers, strict] : [strict, peers]), javascript], { stats: true });
const results = await eslint.lintFiles(corpusPaths(input.packages));
const { parse, rules } = timesOf(results);
const timesWhere = (test) => Object.fromEntries(Object.entries(rules).filter(([id]) => test(id)));
answer({
  files: results.length,
  reports: countReports(results),
  parse,
  ours: timesWhere(isOurs),
  peers: timesWhere((id) => id in peers.rules),
});
