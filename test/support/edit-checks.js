// What every fix and suggestion promises, whichever rule offers it.
import { expect } from 'vitest';
import { applyEdit, fix, lint } from './lint.js';
import { addedErrors, compile } from './program.js';
import { withoutSemicolons } from './semicolons.js';

/** The one rule whose autofix changes what the code does. */
const CORRECTS_NAMES = 'notify-name-matches-setter';

/** Each autofix alone, and all that `--fix` applies, parse, converge, and add no compiler error. */
export function checkFixes(code, reports, setup) {
  const fixes = reports.flatMap((report) => report.fix ?? []);
  if (fixes.length === 0) return;
  const { filename, files } = setup;
  const compilerOptions = { allowJs: true, ...setup.compilerOptions };
  const before = compile({ ...files, [filename]: code }, compilerOptions);
  for (const output of new Set([...fixes.map((edit) => applyEdit(code, edit)), fix(code, setup)])) {
    const after = compile({ ...files, [filename]: output }, compilerOptions);
    // `unsafeFixes` waives the other files.
    const errors = addedErrors(before, after).filter(({ name }) => !setup.settings?.unsafeFixes || name === filename);
    expect(errors, output).toEqual([]);
    if (setup.rule !== CORRECTS_NAMES) expect(after.output, output).toEqual(before.output);
  }
}

const MODULE_NOT_FOUND = 2307;
const NO_SUCH_PROPERTY = 2339;

/** Rules whose suggestions are not yet held to `checkSuggestions`. */
const UNCHECKED_SUGGESTIONS = new Set([
  'no-array-returning-properties',
  'no-public-mutable-fields',
  'readonly-collection-properties',
]);

/** Each suggestion adds no compiler error, and gives the same program in a file without semicolons whose lines end in CR. */
export function checkSuggestions(code, reports, setup) {
  const suggestedIn = (text, all) =>
    all.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyEdit(text, fix)));
  const outputs = suggestedIn(code, reports);
  if (outputs.length === 0 || UNCHECKED_SUGGESTIONS.has(setup.rule)) return;
  const { filename, files } = setup;
  const compiled = (text) => compile({ ...files, [filename]: text }, { allowJs: true, ...setup.compilerOptions });
  const emitted = ({ output }) => output[filename]?.replace(/\s+/g, '').replace(/([;{}]);+/g, '$1');

  const bare = withoutSemicolons(code, filename).replace(/\r?\n/g, '\r');
  const bareOutputs = suggestedIn(bare, lint(bare, setup));
  expect(bareOutputs, bare.replaceAll('\r', '\n')).toHaveLength(outputs.length);
  const before = compiled(code);
  // What a class inherits from a package that is not installed cannot be looked up.
  const lacksImport = before.errors.some((error) => error.code === MODULE_NOT_FOUND);
  const errorsIn = (after) =>
    addedErrors(before, after).filter((error) => !lacksImport || error.code !== NO_SUCH_PROPERTY);
  for (const [index, output] of outputs.entries()) {
    const after = compiled(output);
    expect(errorsIn(after), output).toEqual([]);
    const bareAfter = compiled(bareOutputs[index]);
    const shown = bareOutputs[index].replaceAll('\r', '\n');
    expect(bareOutputs[index], shown).not.toContain('\n');
    expect(errorsIn(bareAfter), shown).toEqual([]);
    expect(emitted(bareAfter), shown).toEqual(emitted(after));
  }
}

/** Each fix and suggestion parses and settles its report. Those that `strict` offers set off none of its rules. */
export function checkEditsSettle(code, reports, setup) {
  for (const report of reports) {
    const countIn = (all) => all.filter(({ message }) => message === report.message).length;
    for (const output of resultsOf(code, report))
      expect(countIn(lint(output, setup)), `the report stays in\n${output}`).toBeLessThan(countIn(reports));
  }

  const strict = { ...setup, rule: undefined };
  const count = (all, rule) => all.filter((report) => report.rule === rule).length;
  const before = lint(code, strict);
  const judged = before.filter(({ rule }) => count(reports, rule) > 0);
  for (const output of judged.flatMap((report) => resultsOf(code, report))) {
    const after = lint(output, strict);
    const added = after.filter(({ rule }) => count(after, rule) > count(before, rule));
    expect(
      added.map(({ rule, message }) => `${rule}: ${message}`),
      output,
    ).toEqual([]);
  }
}

function resultsOf(code, report) {
  return [report, ...(report.suggestions ?? [])].flatMap(({ fix }) => (fix ? applyEdit(code, fix) : []));
}
