// Lints the corpus. Usage: npm run corpus -- [RULE] [--preset NAME] [--package NAME] [--context LINES]
import { parseArgs } from 'node:util';
import plugin from 'eslint-plugin-property-design';
import { loadFiles } from './packages.js';
import { formatReport, lintFiles, withRules } from './lint.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { preset: { type: 'string' }, package: { type: 'string' }, context: { type: 'string', default: '3' } },
});
const names = Object.keys(plugin.rules);
const presets = ['correctness', 'recommended', 'strict'];

function stop(message) {
  console.error(message);
  process.exit(2);
}

const unknown = positionals.find((name) => !names.includes(name));
if (unknown) stop(`Unknown rule "${unknown}". Expected one of: ${names.join(', ')}.`);
if (values.preset && !presets.includes(values.preset)) stop(`--preset must be one of: ${presets.join(', ')}.`);
const files = loadFiles().filter((file) => !values.package || file.package === values.package);
if (files.length === 0) stop(`The corpus has no package "${values.package}".`);

const shown = positionals.length > 0 ? positionals : names;
const config = values.preset ? plugin.configs[values.preset] : withRules(shown);
const reports = lintFiles(files, config).filter(({ rule }) => shown.includes(rule));

for (const name of positionals) {
  for (const report of reports) if (report.rule === name) console.log(formatReport(report, Number(values.context)));
}
for (const name of shown) console.log(String(reports.filter(({ rule }) => rule === name).length).padStart(6), name);
console.log(`${String(reports.length).padStart(6)} reports in ${files.length} files`);
