// Lints the example project and shows what --fix does to a copy of it. Given a path, lints that and changes nothing.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import propertyDesign from 'eslint-plugin-property-design';

const EXAMPLE = fileURLToPath(new URL('player', import.meta.url));
const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];
const USAGE = 'Usage: npm run demo [-- PATH], where PATH is one JavaScript or TypeScript file, or a folder.';

// npm runs scripts in the package's root, and records where the user was.
const userFolder = process.env.INIT_CWD ?? process.cwd();

class UsageError extends Error {}

/** Runs `recommended` alone, whatever config files lie around. */
async function lint(cwd, target, { typed = false, fix = false } = {}) {
  // These take a second to load, which a mistyped path should not wait for.
  const [{ ESLint }, { default: parser }] = await Promise.all([import('eslint'), import('@typescript-eslint/parser')]);
  return new ESLint({
    cwd,
    fix,
    errorOnUnmatchedPattern: false,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: EXTENSIONS.map((extension) => `**/*.${extension}`),
        languageOptions: { parser, parserOptions: { projectService: typed, tsconfigRootDir: cwd } },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
      propertyDesign.configs.recommended,
      ...(typed ? [propertyDesign.configs.typeChecked] : []),
    ],
  }).lintFiles(target);
}

/** Leaves out what comments for other rules cause, such as "Definition for rule not found". */
function findingsOf({ messages }) {
  return messages.filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('property-design/'));
}

function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function printFindings(results) {
  for (const result of results) {
    for (const finding of findingsOf(result)) {
      const { line = 1, column = 1, ruleId, message } = finding;
      console.log(`${relative(userFolder, result.filePath)}:${line}:${column}  ${ruleId ?? 'not linted'}`);
      console.log(`${excerpt(result.source, finding)}  ${message}\n`);
    }
  }
  const findings = results.flatMap(findingsOf);
  const unparsed = results.filter((result) => findingsOf(result).some(({ fatal }) => fatal)).length;
  const hidden = results.flatMap(({ suppressedMessages: messages }) => findingsOf({ messages })).length;
  console.log(
    `${count(findings.filter(({ fatal }) => !fatal).length, 'finding')} in ${count(results.length - unparsed, 'file')}.` +
      (hidden > 0 ? ` eslint-disable comments hide ${hidden} more.` : '') +
      (unparsed > 0 ? ` ${count(unparsed, 'file')} could not be parsed.` : ''),
  );
}

/** The reported line, underlined. A minified line is too long to help. */
function excerpt(source, { line, column, endLine, endColumn }) {
  const text = source?.replace(/^\uFEFF/, '').split(/\r\n|[\r\n\u2028\u2029]/)[line - 1];
  if (!text || text.length > 200 || !endColumn) return '';
  const code = text.trimStart();
  const width = (endLine === line ? endColumn : text.length + 1) - column;
  const underline = '^'.repeat(width).padStart(column - 1 - (text.length - code.length) + width);
  return `    ${code.replaceAll('\t', ' ')}\n    ${underline}\n`;
}

/** No autofix adds or removes a line, so lines can be compared one to one. */
function printChanges(name, before, after) {
  const fixed = after.split(/\r?\n/);
  for (const [index, line] of before.split(/\r?\n/).entries()) {
    if (line !== fixed[index]) console.log(`${name}:${index + 1}\n  - ${line.trim()}\n  + ${fixed[index].trim()}\n`);
  }
}

async function showExample() {
  console.log('Linting examples/player with `recommended` and `typeChecked`.\n');
  printFindings(await lint(EXAMPLE, '.', { typed: true }));

  console.log('\nWhat --fix changes, on a copy:\n');
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'property-design-demo-')));
  try {
    cpSync(EXAMPLE, copy, { recursive: true });
    const results = await lint(copy, '.', { typed: true, fix: true });
    for (const { filePath, output } of results) {
      if (output !== undefined) printChanges(relative(copy, filePath), readFileSync(filePath, 'utf8'), output);
    }
    console.log(`Left for a person to decide: ${count(results.flatMap(findingsOf).length, 'finding')}.`);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
  console.log('Try your own code: npm run demo -- PATH');
}

async function lintPath(given) {
  const path = resolve(userFolder, given);
  const stats = statOf(path);
  if (!stats) throw new UsageError(`No such file or folder: ${path}`);
  if (!stats.isDirectory() && !EXTENSIONS.some((extension) => path.endsWith(`.${extension}`))) {
    throw new UsageError(`Not a JavaScript or TypeScript file: ${path}`);
  }
  console.log(`Linting ${path} with \`recommended\`, without type information.\n`);
  // ESLint skips files outside its working folder.
  const results = await lint(stats.isDirectory() ? path : dirname(path), path);
  if (results.length === 0) throw new UsageError(`No JavaScript or TypeScript files in ${path}`);
  printFindings(results);
}

function statOf(path) {
  try {
    return statSync(path);
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
    throw new UsageError(error.message);
  }
}

const [path, ...rest] = process.argv.slice(2);
try {
  if (path === '--help' || path === '-h') console.log(USAGE);
  else if (rest.length > 0) throw new UsageError(USAGE);
  else await (path === undefined ? showExample() : lintPath(path));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
