// What every fix and suggestion promises, whichever rule offers it.
import { expect } from 'vitest';
import { applyEdit, fix, lint } from './lint.js';
import { addedErrors, compile } from './program.js';
import { treeOf, withoutSemicolons } from './semicolons.js';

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

/** Each suggestion adds no compiler error, and gives the same program in a file without semicolons whose lines end in CR. */
export function checkSuggestions(code, reports, setup) {
  const suggestedIn = (text, all) =>
    all.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyEdit(text, fix)));
  const outputs = suggestedIn(code, reports);
  if (outputs.length === 0) return;
  // The compiler has nothing to add about JavaScript that parses.
  if (!setup.filename.endsWith('js')) checkCompiles(code, outputs, setup);

  const bare = withoutSemicolons(code, setup.filename).replace(/\r?\n/g, '\r');
  const bareOutputs = suggestedIn(bare, lint(bare, setup));
  const shown = bareOutputs.join('\r').replaceAll('\r', '\n');
  expect(bareOutputs.join(''), shown).not.toContain('\n');
  // The same tree compiles in the same way, and parsing is much quicker.
  const treesOf = (texts) => texts.map((text) => treeOf(text, setup.filename));
  expect(treesOf(bareOutputs), shown).toEqual(treesOf(outputs));
}

function checkCompiles(code, outputs, { filename, files, compilerOptions }) {
  const compiled = (text) => compile({ ...files, [filename]: text }, { allowJs: true, ...compilerOptions });
  const before = compiled(code);
  // What a class inherits from a package that is not installed cannot be looked up.
  const lacksImport = before.errors.some((error) => error.code === MODULE_NOT_FOUND);
  for (const output of outputs) {
    const errors = addedErrors(before, compiled(output));
    expect(
      errors.filter((error) => !lacksImport || error.code !== NO_SUCH_PROPERTY),
      output,
    ).toEqual([]);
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
