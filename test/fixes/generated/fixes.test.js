// The promise of `--fix`, on generated programs: no new compiler error, and the same JavaScript.
import { expect, it } from 'vitest';
import { check } from '../../robustness/grammar.js';
import { applyEdit, fix, lint } from '../../support/lint.js';
import { addedErrors, compile } from '../../support/program.js';
import { oneFile, parts } from './programs.js';

it.each([
  ['without types', 50, false],
  ['with types', 25, true],
])('each fix, and all together, keep the build %s', (_, runs, typed) => {
  let fixes = 0;
  check(runs, parts, (parts) => {
    const files = oneFile(parts);
    const code = files['case.ts'];
    const before = compile(files);
    const edits = lint(code, { typed }).flatMap((report) => report.fix ?? []);
    fixes += edits.length;
    for (const output of new Set([...edits.map((edit) => applyEdit(code, edit)), fix(code, { typed })])) {
      const after = compile({ 'case.ts': output });
      expect(addedErrors(before, after), output).toEqual([]);
      expect(after.output).toEqual(before.output);
    }
  });
  expect(fixes).toBeGreaterThan(runs / 5);
});
