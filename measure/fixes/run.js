// Applies --fix to private copies of the corpus's TypeScript packages, and checks that nothing broke.
// Usage: npm run corpus:fix -- [--package NAME] [--preset NAME] [--typed] [--published] [--suggestions] [--keep]
import { compile, differences, errorsOf, newErrorsOf } from './compile.js';
import { isOnShape, lint } from './lint.js';
import { failuresOf, suggestionsOf } from './suggestions.js';
import { PRESETS } from '../corpus/lint.js';
import { loadPackages } from '../corpus/packages.js';
import { createProgram, typedPackages } from '../corpus/programs.js';
import { withCopy } from '../corpus/releases.js';
import { oneOf, readArguments, stop } from '../options.js';
import { groupBy } from '../tables.js';

const flag = { type: 'boolean' };
const { values } = readArguments({
  options: {
    package: { type: 'string' },
    preset: { type: 'string', default: 'recommended' },
    typed: flag,
    published: flag,
    suggestions: flag,
    keep: flag,
  },
});
const setup = { preset: oneOf('--preset', values.preset, PRESETS), typed: values.typed };

const percent = (part, whole) => (whole === 0 ? '' : `${((100 * part) / whole).toFixed(1)}%`);
const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

function trySuggestions({ name, tsconfig }, dir, reports, known) {
  const findNewErrors = () => newErrorsOf(known, errorsOf(createProgram(tsconfig, dir), dir), { keepsLines: false });
  return [...suggestionsOf(reports)].map(([kind, edits]) => {
    const failures = failuresOf(dir, edits, findNewErrors);
    for (const { file, line, errors } of failures) console.log(`${name} ${file}:${line} ${kind}: ${errors[0].text}`);
    return { kind, offered: edits.length, compile: edits.length - failures.length };
  });
}

async function check(pkg, dir) {
  const { name, files, tsconfig } = pkg;
  console.error(`Fixing ${name}: ${files.length} files`);
  const before = compile(tsconfig, dir);
  const reports = (await lint(dir, files, setup)).reports.filter(isOnShape);
  const suggestions = values.suggestions ? trySuggestions(pkg, dir, reports, before.errors) : [];
  const first = await lint(dir, files, { ...setup, fix: true });
  const isChanged = first.changed.length > 0;
  const second = isChanged ? await lint(dir, files, { ...setup, fix: true }) : first;
  const { newErrors, changedOutput } = differences(before, isChanged ? compile(tsconfig, dir) : before);
  const problems = [
    ...newErrors,
    ...changedOutput.map((file) => `${file} differs`),
    ...second.changed.map((file) => `${file} is changed by a second run`),
  ];
  for (const problem of problems) console.log(`${name} ${problem}`);
  const row = {
    'shape reports': reports.length,
    settled: reports.length - second.reports.filter(isOnShape).length,
    'errors before': before.errors.length,
    'new errors': newErrors.length,
    'JS files': before.output.size,
    'JS changed': changedOutput.length,
    'second run': second.changed.length,
  };
  return { name, row, suggestions, problems };
}

const results = [];
for (const pkg of typedPackages(loadPackages('tuned', values.package)))
  results.push(await withCopy(pkg, (dir) => check(pkg, dir), { keep: values.keep, isPrivate: !values.published }));
if (results.length === 0) stop(`${values.package} is not written in TypeScript.`);

const rows = results.map(({ row }) => row);
const all = Object.fromEntries(Object.keys(rows[0]).map((column) => [column, sum(rows, column)]));
const withShare = ({ name, row }) => [name, { ...row, share: percent(row.settled, row['shape reports']) }];
console.table(Object.fromEntries([...results, { name: 'all', row: all }].map(withShare)));

const suggestions = results.flatMap((result) => result.suggestions);
const kinds = [...groupBy(suggestions, ({ kind }) => kind)].map(([kind, ofKind]) => {
  const [offered, compile] = [sum(ofKind, 'offered'), sum(ofKind, 'compile')];
  return [kind, { offered, compile, share: percent(compile, offered) }];
});
if (kinds.length > 0) console.table(Object.fromEntries(kinds));

const isEmpty = all.settled === 0 && kinds.length === 0;
if (isEmpty) console.log('Nothing was fixed, so nothing is shown to be safe.');
if (isEmpty || results.some(({ problems }) => problems.length > 0)) process.exitCode = 1;
