// Applies typed --fix to copies of the corpus's TypeScript packages, and checks that nothing broke.
// Usage: npm run corpus:fix -- [--package NAME] [--keep]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-property-design';
import { compile, differences } from './compile.js';
import { CACHE } from '../corpus/packages.js';
import { BASE_CONFIG, PREFIX, groupBy } from '../corpus/lint.js';
import { inPackage } from '../options.js';
import { loadTypedPackages } from '../corpus/programs.js';

const { values } = parseArgs({ options: { package: { type: 'string' }, keep: { type: 'boolean' } } });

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

async function check({ name, dir: original, files, tsconfig }) {
  console.error(`Fixing ${name}: ${files.length} files`);
  // Inside the project, so that the compiler finds Node's types.
  const dir = fs.mkdtempSync(path.join(CACHE, `fix-${path.basename(original)}-`));
  try {
    fs.cpSync(original, dir, { recursive: true });
    fs.writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify(tsconfig));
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
  } finally {
    if (values.keep) console.error(`Kept ${dir}`);
    else fs.rmSync(dir, { recursive: true });
  }
}

const results = [];
for (const pkg of inPackage(loadTypedPackages(), values.package, ({ name }) => name)) results.push(await check(pkg));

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
