// Records every report, fix and suggestion on the corpus, to show that a change of the code changes none of them.
// Usage: npm run corpus:snapshot -- FILE [--preset NAME] [--package NAME | --core] [--typed]
import fs from 'node:fs';
import plugin from 'eslint-plugin-property-design';
import { oneOf, readArguments, stop, userPath } from '../options.js';
import { PRESETS, lintFiles } from './lint.js';
import { loadPackages, sourcesOf } from './packages.js';
import { createProgram, typedPackages } from './programs.js';

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: {
    preset: { type: 'string', default: 'strict' },
    package: { type: 'string' },
    core: { type: 'boolean' },
    typed: { type: 'boolean' },
  },
});
if (positionals.length !== 1) stop('Name the one file to write.');
const preset = plugin.configs[oneOf('--preset', values.preset, PRESETS)];
const packages = loadPackages(values.core ? 'core' : 'tuned', values.package);

function lintWithTypes(pkg) {
  const parserOptions = { programs: [createProgram(pkg.tsconfig, pkg.dir)], tsconfigRootDir: pkg.dir };
  return lintFiles(sourcesOf([pkg]), [{ languageOptions: { parserOptions } }, preset, plugin.configs.typeChecked]);
}

/** One line of JSON, which holds no path of this machine. */
function lineOf({ source, line, column, endLine, endColumn, rule, message, fix, suggestions }) {
  const at = `${source.package} ${source.file}:${line}:${column}-${endLine}:${endColumn}`;
  return JSON.stringify({ at, rule, message, fix, suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix })) });
}

const chosen = values.typed ? typedPackages(packages) : packages;
if (chosen.length === 0) stop(`${values.package} is not written in TypeScript.`);
const lint = values.typed ? lintWithTypes : (pkg) => lintFiles(sourcesOf([pkg]), preset);
const lines = chosen.flatMap((pkg) => lint(pkg).map(lineOf));
fs.writeFileSync(userPath(positionals[0]), lines.map((line) => `${line}\n`).join(''));
console.log(`Wrote ${lines.length} reports to ${positionals[0]}`);
