import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from 'eslint-plugin-property-design';

export const PREFIX = 'property-design/';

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

const linter = new Linter();

/** The plugin's reports on one text. A file that does not parse is an error, not a clean file. */
export function lintText(text, file, config) {
  const messages = linter.verify(text, [...BASE_CONFIG, config].flat(), path.basename(file));
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${file}:${fatal.line} does not parse: ${fatal.message}`);
  return messages
    .filter(({ ruleId }) => ruleId?.startsWith(PREFIX))
    .map((message) => ({ ...message, rule: message.ruleId.slice(PREFIX.length) }));
}

/** The reports on many files, with progress on standard error. */
export function lintFiles(files, config) {
  const reports = [];
  for (const [name, group] of groupBy(files, (file) => file.package)) {
    process.stderr.write(`Linting ${name}: ${group.length} files\n`);
    for (const source of group) {
      for (const report of lintText(source.text, source.path, config)) reports.push({ ...report, source });
    }
  }
  return reports;
}

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** A report with the lines around it. */
export function formatReport({ source, line, column, message }, context = 3) {
  const first = Math.max(1, line - context);
  const lines = source.text.split(/\r?\n/).slice(first - 1, line + context);
  const code = lines.map(
    (text, index) => `${first + index === line ? '>' : ' '} ${first + index} | ${text.slice(0, 160)}`,
  );
  return [`${source.package} ${source.file}:${line}:${column}`, message, ...code, ''].join('\n');
}
