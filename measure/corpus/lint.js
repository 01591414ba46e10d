// Lints corpus files where they lie, with their package as the working folder, so that imports are followed.
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from 'eslint-plugin-property-design';
import { groupBy } from '../tables.js';

export const PREFIX = 'property-design/';
export const PRESETS = ['correctness', 'recommended', 'strict'];

/** Parses TypeScript with typescript-eslint and JavaScript with ESLint's own parser, and heeds no inline config. */
export const BASE_CONFIG = [
  { linterOptions: { noInlineConfig: true, reportUnusedDisableDirectives: 'off' } },
  { files: ['**/*.{js,jsx,mjs,cjs}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser } },
];

/** Turns rules on with their default options. */
export function withRules(names) {
  return {
    plugins: { 'property-design': plugin },
    rules: Object.fromEntries(names.map((name) => [PREFIX + name, 'error'])),
  };
}

export const isOurs = ({ ruleId }) => ruleId.startsWith(PREFIX);

/** The reports on one file, and its tree, which a later call can pass back. A file that does not parse is an error. */
export function verify(source, config, parsed) {
  const linter = new Linter({ cwd: source.dir });
  const run = (...more) => linter.verify(parsed ?? source.text, [BASE_CONFIG, more, config].flat(), source.path);
  let messages = run();
  // ESLint's own parser refuses decorators, and old scripts that are not strict.
  if (messages[0]?.fatal) messages = run({ languageOptions: { parser } });
  const [{ fatal, line, message } = {}] = messages;
  if (fatal) throw new Error(`${source.path}:${line} does not parse: ${message}`);
  const reports = messages
    .filter(({ ruleId }) => ruleId)
    .map((each) => ({ ...each, rule: each.ruleId.replace(PREFIX, ''), source }));
  return { reports, code: linter.getSourceCode() };
}

/** The reports on many files, with progress on standard error. */
export function lintFiles(sources, config) {
  return [...groupBy(sources, (source) => source.package)].flatMap(([name, group]) => {
    console.error(`Linting ${name}: ${group.length} files`);
    return group.flatMap((source) => verify(source, config).reports);
  });
}

/** A report with the lines around it. */
export function formatReport({ source, line, column, message, rule }, context = 3) {
  const first = Math.max(1, line - context);
  const lines = source.text.split(/\r\n|[\r\n\u2028\u2029]/).slice(first - 1, line + context);
  const code = lines.map(
    (text, index) => `${first + index === line ? '>' : ' '} ${first + index} | ${text.slice(0, 160)}`,
  );
  return [`${source.package} ${source.file}:${line}:${column}  ${rule}`, message, ...code, ''].join('\n');
}
