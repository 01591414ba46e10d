import { expect } from 'vitest';
import { applyEdit, lint } from '../support/lint.js';
import { addedErrors, compile } from '../support/program.js';

const CHECK_JS = { allowJs: true, checkJs: true };

export const DOOR = 'export class Door {\n  width: number = 1;\n  area(): number { return this.width * 2; }\n}\n';

/** The report on the first public field of `door.ts`, or of `door.js`, among other files. */
export function reportOn(files, setup = {}) {
  const filename = 'door.js' in files ? 'door.js' : 'door.ts';
  const [report] = lint(files[filename] ?? DOOR, { rule: 'no-public-mutable-fields', filename, files, ...setup });
  return report;
}

export const editsOf = (report) => [report, ...(report.suggestions ?? [])].flatMap(({ fix }) => fix ?? []);

/** Checks that a project compiles, and still does after each edit that a report offers. */
export function expectEditsToCompile(others, report) {
  const files = 'door.js' in others ? others : { 'door.ts': DOOR, ...others };
  const filename = 'door.js' in files ? 'door.js' : 'door.ts';
  const before = compile(files, CHECK_JS);
  expect(before.errors).toEqual([]);
  for (const edit of editsOf(report)) {
    const code = applyEdit(files[filename], edit);
    expect(addedErrors(before, compile({ ...files, [filename]: code }, CHECK_JS)), code).toEqual([]);
  }
}
