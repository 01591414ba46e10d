// Whole projects: `--fix` through every file, and a folder for the parser's own programs.
import fs from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { makeFolder, writeFiles } from './folders.js';
import { dedentAll, fix } from './lint.js';
import { compile } from './program.js';

/**
 * Applies `--fix` with `strict` to a project that compiles, and checks that it still does, to the same
 * JavaScript. Each file is judged against the others as they were, as in one run of ESLint.
 */
export function expectSafeFix(project, { compilerOptions, typed = true, ...setup } = {}) {
  const files = dedentAll(project);
  const before = compile(files, compilerOptions);
  expect(before.errors, 'the project must compile to begin with').toEqual([]);
  const fixFile = (code, filename) =>
    /\.[cm]?[jt]sx?$/.test(filename) && /\b(class|get)\b/.test(code)
      ? fix(code, { ...setup, typed, filename, files, compilerOptions })
      : code;
  const fixed = Object.fromEntries(Object.entries(files).map(([name, code]) => [name, fixFile(code, name)]));
  expect(compile(fixed, compilerOptions), Object.values(fixed).join('\n')).toEqual(before);
  return fixed;
}

/** The same without types and with them, which must give one result. */
export function expectSameSafeFix(project, setup) {
  const [untyped, typed] = [false, true].map((typed) => expectSafeFix(project, { ...setup, typed }));
  expect(untyped, 'types must make no difference').toEqual(typed);
  return typed;
}

/** Writes files into a new folder, which goes when the test ends. */
export function writeProject(files) {
  const root = makeFolder();
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  return writeFiles(root, dedentAll(files));
}
