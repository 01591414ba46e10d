// Lints the corpus. Usage: npm run corpus -- [RULE...] [--preset NAME] [--package NAME] [--context LINES]
import plugin from 'eslint-plugin-property-design';
import { oneOf, readArguments, wholeNumber } from '../options.js';
import { PRESETS, formatReport, lintFiles, withRules } from './lint.js';
import { loadPackages, sourcesOf } from './packages.js';

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: { preset: { type: 'string' }, package: { type: 'string' }, context: { type: 'string', default: '3' } },
});
const names = Object.keys(plugin.rules);
for (const name of positionals) oneOf('A rule', name, names);
const context = wholeNumber('--context', values.context, 0);
const shown = positionals.length > 0 ? positionals : names;
const config = values.preset ? plugin.configs[oneOf('--preset', values.preset, PRESETS)] : withRules(shown);

const files = sourcesOf(loadPackages('tuned', values.package));
const reports = lintFiles(files, config).filter(({ rule }) => shown.includes(rule));

for (const name of positionals) {
  for (const report of reports) if (report.rule === name) console.log(formatReport(report, context));
}
for (const name of shown) console.log(String(reports.filter(({ rule }) => rule === name).length).padStart(6), name);
console.log(`${String(reports.length).padStart(6)} reports in ${files.length} files`);
