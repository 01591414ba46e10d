// Applies typed --fix to copies of the corpus's TypeScript packages, and checks that nothing broke.
// Usage: npm run corpus:fix -- [--package NAME] [--keep]
import path from 'node:path';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-property-design';
import { compile, differences } from './compile.js';
import { loadPackages } from '../corpus/packages.js';
import { BASE_CONFIG, PREFIX } from '../corpus/lint.js';
import { typedPackages } from '../corpus/programs.js';
import { withCopy } from '../corpus/releases.js';
import { readArguments, stop } from '../options.js';
import { groupBy } from '../tables.js';

const { values } = readArguments({ options: { package: { type: 'string' }, keep: { type: 'boolean' } } });

/** The rules whose fixes ESLint takes in one pass. It leaves a fix that touches an earlier one to the next pass. */
function takenFixes(messages) {
  const fixable = messages.filter(({ fix }) => fix);
  fixable.sort((a, b) => a.fix.range[0] - b.fix.range[0] || a.fix.range[1] - b.fix.range[1]);
  const taken = [];
  let end = -1;
  for (const { fix, ruleId } of fixable) {
    if (fix.range[0] <= end) continue;
    end = fix.range[1];
    taken.push(ruleId.slice(PREFIX.length));
  }
  return taken;
}

async function fix(dir, files) {
  const applied = [];
  // ESLint does not say what it fixed, but a processor sees the messages of every pass.
  const processor = {
    supportsAutofix: true,
    preprocess: (text) => [text],
    postprocess([messages]) {
      applied.push(...takenFixes(messages));
      return messages;
    },
  };
  // Unlike a prebuilt program, the project service shows later passes and later files the fixed text.
  const languageOptions = { parserOptions: { projectService: true, tsconfigRootDir: dir } };
  const { strict, typeChecked } = plugin.configs;
  const overrideConfig = [...BASE_CONFIG, { languageOptions, processor }, strict, typeChecked];
  const eslint = new ESLint({ cwd: dir, fix: true, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles(files);
  await ESLint.outputFixes(results);
  const problems = results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ fatal, fix }) => fatal || fix)
      .map(({ fatal, line, message }) => {
        return `${path.relative(dir, filePath)}:${line} ${fatal ? 'does not parse' : 'does not converge'}: ${message}`;
      }),
  );
  return { applied, problems, changed: results.filter(({ output }) => output !== undefined).length };
}

async function check({ name, files, tsconfig }, dir) {
  console.error(`Fixing ${name}: ${files.length} files`);
  const before = compile(tsconfig, dir);
  const fixed = await fix(dir, files);
  const { newErrors, changedOutput } = differences(before, compile(tsconfig, dir));
  const problems = [...fixed.problems, ...newErrors, ...changedOutput.map((file) => `${file} differs`)];
  for (const problem of problems) console.log(`${name} ${problem}`);
  const row = {
    fixes: fixed.applied.length,
    'files fixed': fixed.changed,
    'errors before': before.errors.length,
    'new errors': newErrors.length,
    'JS files': before.output.size,
    'JS changed': changedOutput.length,
  };
  return { name, row, applied: fixed.applied, problems };
}

const results = [];
for (const pkg of typedPackages(loadPackages('tuned', values.package)))
  results.push(await withCopy(pkg, (dir) => check(pkg, dir), values));
if (results.length === 0) stop(`${values.package} is not written in TypeScript.`);

const table = Object.fromEntries(results.map(({ name, row }) => [name, row]));
const total = (column) => results.reduce((sum, { row }) => sum + row[column], 0);
console.table({ ...table, all: Object.fromEntries(Object.keys(results[0].row).map((key) => [key, total(key)])) });

const fixes = results.flatMap(({ name, applied }) => applied.map((rule) => ({ name, rule })));
for (const [rule, ofRule] of groupBy(fixes, (each) => each.rule)) {
  console.log(String(ofRule.length).padStart(6), rule);
  for (const [name, { length }] of groupBy(ofRule, (each) => each.name)) console.log(String(length).padStart(12), name);
}
if (fixes.length === 0) console.log('Nothing was fixed, so nothing is shown to be safe.');
if (fixes.length === 0 || results.some(({ problems }) => problems.length > 0)) process.exitCode = 1;
