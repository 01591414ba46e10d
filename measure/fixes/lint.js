// Lints a copy of a package as a user's command would, with or without --fix.
import path from 'node:path';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-property-design';
import { BASE_CONFIG, PREFIX } from '../corpus/lint.js';

const SHAPE_RULES = ['no-public-mutable-fields', 'readonly-collection-properties', 'no-array-returning-properties'];

export const isOnShape = ({ ruleId }) => SHAPE_RULES.includes(ruleId.slice(PREFIX.length));

/** The reports that remain, and the files that `fix` rewrote. A file that does not parse is an error. */
export async function lint(dir, files, { preset = 'recommended', typed = false, fix = false } = {}) {
  // Unlike a prebuilt program, the project service shows later passes and later files the fixed text.
  const languageOptions = { parserOptions: { projectService: true, tsconfigRootDir: dir } };
  const types = typed ? [{ languageOptions }, plugin.configs.typeChecked] : [];
  const overrideConfig = [...BASE_CONFIG, plugin.configs[preset], ...types];
  const results = await new ESLint({ cwd: dir, fix, overrideConfigFile: true, overrideConfig }).lintFiles(files);
  await ESLint.outputFixes(results);
  const nameOf = ({ filePath }) => path.relative(dir, filePath);
  const messages = results.flatMap((result) => result.messages.map((each) => ({ ...each, file: nameOf(result) })));
  const broken = messages.find(({ fatal }) => fatal);
  if (broken) throw new Error(`${broken.file}:${broken.line} does not parse: ${broken.message}`);
  return {
    reports: messages.filter(({ ruleId }) => ruleId),
    changed: results.filter(({ output }) => output !== undefined).map(nameOf),
  };
}
