// Shows --fix on a real package, with no type checker: reports before and after, and what the compiler says.
// Usage: npm run demo:fix -- [--keep]
import fs from 'node:fs';
import path from 'node:path';
import { errorsOf } from './compile.js';
import { isOnShape, lint } from './lint.js';
import { loadPackages } from '../corpus/packages.js';
import { createProgram, typedPackages } from '../corpus/programs.js';
import { withCopy } from '../corpus/releases.js';
import { readArguments } from '../options.js';

const { values } = readArguments({ options: { keep: { type: 'boolean' } } });
const [pkg] = typedPackages(loadPackages('tuned', '@xterm/xterm'));

const lineOf = (dir, { file, line }) => fs.readFileSync(path.join(dir, file), 'utf8').split('\n')[line - 1].trim();

function printCount(label, reports) {
  console.log(`\n${label}: ${reports.length} reports, ${reports.filter(isOnShape).length} on fields and collections.`);
}

const hasEvidence = ({ fix, suggestions, message }) => fix || suggestions || /:\d+`/.test(message);

/** The first report of each wording. */
function samplesOf(reports) {
  const wordingOf = ({ message }) => message.replace(/`[^`]*`( and [^.]* places?)?/g, '');
  const wordings = reports.map(wordingOf);
  return reports.filter((report, index) => wordings.indexOf(wordingOf(report)) === index).slice(0, 4);
}

async function show(dir) {
  console.log(`Linting a private copy of ${pkg.name} ${pkg.version} (${pkg.files.length} files) with \`recommended\`.`);
  const { reports } = await lint(dir, pkg.files);
  printCount('Before', reports);
  for (const { file, line, message } of samplesOf(reports.filter((each) => isOnShape(each) && hasEvidence(each))))
    console.log(`  ${file}:${line}\n    ${message}`);

  const fixed = await lint(dir, pkg.files, { fix: true });
  console.log(`\n--fix changed ${fixed.changed.length} files, for example:`);
  for (const report of samplesOf(reports.filter(({ fix }) => fix)))
    console.log(`  ${report.file}:${report.line}\n    - ${lineOf(pkg.dir, report)}\n    + ${lineOf(dir, report)}`);
  printCount('After', fixed.reports);

  const errors = errorsOf(createProgram(pkg.tsconfig, dir), dir);
  console.log(`\nCompiling the result: ${errors.length} errors.`);
  for (const { text } of errors) console.log(`  ${text}`);
  if (errors.length > 0) process.exitCode = 1;
}

await withCopy(pkg, show, { keep: values.keep, isPrivate: true });
