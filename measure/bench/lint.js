// What the workers share. This file does not import the plugin, so a run without it pays nothing for it.
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { loadPackages } from '../corpus/packages.js';

export const input = JSON.parse(process.argv[2]);
export const answer = (output) => console.log(JSON.stringify(output));

export async function pluginConfigs(...names) {
  const { configs } = (await import('../../dist/index.js')).default;
  return names.map((name) => configs[name]);
}

export const isOurs = (ruleId) => ruleId?.startsWith('property-design/') ?? false;

export function createESLint(cwd, configs, options = {}) {
  const parsers = [
    { files: ['**/*.{js,jsx,mjs,cjs}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: tseslint.parser } },
  ];
  const overrideConfig = [...parsers, ...configs];
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false, ...options });
}

export async function lintPackages(names, configs, options) {
  const results = [];
  for (const { dir, files } of names.flatMap((name) => loadPackages('tuned', name))) {
    results.push(...(await createESLint(dir, configs, options).lintFiles(files)));
  }
  return results;
}

/** The plugin's reports and autofixes. Throws where a file was not really linted, which would look like speed. */
export function countsOf(results) {
  for (const { filePath, messages } of results) {
    const failure = messages.find(({ ruleId }) => !ruleId);
    if (failure) throw new Error(`${filePath}: ${failure.message}`);
  }
  const ours = results.flatMap(({ messages }) => messages).filter(({ ruleId }) => isOurs(ruleId));
  return { reports: ours.length, fixes: ours.filter(({ fix }) => fix).length };
}

/** ESLint's own timings, from its `stats` option. A rule's time covers its `create` and all of its listeners. */
export function timesOf(results) {
  const times = { parse: 0, rules: {} };
  for (const { parse, rules = {} } of results.flatMap(({ stats }) => stats.times.passes)) {
    times.parse += parse.total;
    for (const [id, { total }] of Object.entries(rules)) times.rules[id] = (times.rules[id] ?? 0) + total;
  }
  return times;
}

export const peakMemory = () => process.resourceUsage().maxRSS * 1024;
