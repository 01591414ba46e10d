import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from '../../src/index.js';
import { folderFor, ROOT } from './folders.js';
import { pathOf, typedParser } from './program.js';
import { recent } from './recent.js';

const PREFIX = 'property-design/';

const recentParse = recent(8);

/**
 * @typedef {object} Setup
 * @property {string} [filename] `case.ts` unless given. JavaScript goes to ESLint's own parser, unless `typed`.
 * @property {boolean} [typed] Turns `typeAware` on, with a program of the code and `files`.
 * @property {Record<string, string>} [files] The other files of the project. They are on disk while it is linted.
 * @property {string} [root] A folder of the test's own to save the files in, for a project that is edited between lints.
 * @property {object} [compilerOptions]
 * @property {object} [settings] The plugin's settings.
 * @property {string} [preset] `strict` unless given.
 * @property {string} [rule] One rule to run in place of a preset.
 * @property {object} [options] That rule's options.
 */

function configOf(setup, root) {
  const { filename = 'case.ts', typed, files, compilerOptions, settings, preset = 'strict', rule, options } = setup;
  const parser = typed ? typedParser(files, compilerOptions, root) : /\.[cm]?js$/.test(filename) ? undefined : tsParser;
  return {
    files: ['**/*.*'],
    plugins: { 'property-design': plugin },
    languageOptions: parser ? { parser } : {},
    settings: { 'property-design': { ...settings, ...(typed && { typeAware: true }) } },
    rules: rule ? { [PREFIX + rule]: options ? ['error', options] : 'error' } : plugin.configs[preset].rules,
  };
}

/**
 * Gives the reports on some code, each with its `rule` and the text that it underlines. Throws if it does not parse.
 * @param {string} code
 * @param {Setup} setup
 */
export function lint(code, setup = {}) {
  const root = folderFor(code, setup);
  const linter = new Linter({ cwd: root });
  const filename = pathOf(setup.filename ?? 'case.ts', root);
  // A text is often linted with one rule and then with all. A project that is being edited is always parsed afresh.
  const parsed = setup.root
    ? {}
    : recentParse([code, filename, setup.typed, setup.compilerOptions, setup.settings], () => ({}));
  const messages = linter.verify(parsed.sourceCode ?? code, configOf(setup, root), filename);
  if (!messages[0]?.fatal) parsed.sourceCode = linter.getSourceCode();
  return messages.map((message) => {
    if (!message.ruleId) throw new Error(`${message.message}\n${code}`);
    const offset = (line, column) => linter.getSourceCode().getIndexFromLoc({ line, column: column - 1 });
    const range = [offset(message.line, message.column), offset(message.endLine, message.endColumn)];
    return { ...message, rule: message.ruleId.slice(PREFIX.length), range, underlined: code.slice(...range) };
  });
}

/** ESLint's `SourceCode` for some code, as `lint` would parse it. */
export function parse(code, { filename = 'case.ts' }) {
  const linter = new Linter({ cwd: ROOT });
  linter.verify(code, { ...configOf({ filename }, ROOT), rules: {} }, pathOf(filename, ROOT));
  return linter.getSourceCode();
}

/** Gives the code as `eslint --fix` leaves it. Throws if that does not parse, or if fixes are still on offer. */
export function fix(code, setup = {}) {
  const root = folderFor(code, setup);
  const filename = pathOf(setup.filename ?? 'case.ts', root);
  const { output, messages } = new Linter({ cwd: root }).verifyAndFix(code, configOf(setup, root), { filename });
  const left = messages.find((message) => !message.ruleId || message.fix);
  if (left) throw new Error(`${left.fix ? 'Fixes do not converge' : 'Broken output'}: ${left.message}\n${output}`);
  return output;
}

export function applyEdit(code, { range, text }) {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

/** Takes the common indentation off a template literal that starts with a line break. Other text stays as it is. */
export function dedent(text) {
  if (!text.startsWith('\n')) return text;
  const lines = text.slice(1).trimEnd().split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)));
  return `${lines.map((line) => line.slice(indent)).join('\n')}\n`;
}

export function dedentAll(files = {}) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, dedent(text)]));
}
