// The promise of `--fix` and the index behind it, on generated workspaces of several files.
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { createRule } from '../../../src/create-rule.js';
import { mayBeWrittenUnnamed } from '../../../src/fixes/proof/read-only.js';
import { usesOf } from '../../../src/uses/index.js';
import { check } from '../../robustness/grammar.js';
import { checkedWrites } from '../../support/checked-writes.js';
import { folderFor, makeFolder } from '../../support/folders.js';
import { applyEdit, fix, lint } from '../../support/lint.js';
import { addedErrors, compile, createProgram, pathOf } from '../../support/program.js';
import { COMPILER_OPTIONS as compilerOptions, workspace } from './workspaces.js';

const boxFileOf = (files) => ('box.ts' in files ? 'box.ts' : 'box.js');

/** The emitted code. A comment on a line of its own changes only its layout. */
const tokensOf = ({ output }) => Object.values(output).map((code) => code.split(/\s+/));

/** Fixes the files one by one, and saves each before the next is linted. */
function fixInOrder(files, names, typed) {
  const root = makeFolder();
  const fixed = { ...files };
  for (const filename of names)
    fixed[filename] = fix(fixed[filename], { filename, files: fixed, typed, compilerOptions, root });
  return fixed;
}

it.each([
  ['without types', 16, false],
  ['with types', 6, true],
])('edits keep a workspace building, and settle in one run in any order, %s', (_, runs, typed) => {
  let fixes = 0;
  check(runs, workspace, (files) => {
    const filename = boxFileOf(files);
    const before = compile(files, compilerOptions);
    const reports = lint(files[filename], { filename, files, typed, compilerOptions });
    for (const suggestion of reports.flatMap(({ suggestions = [] }) => suggestions)) {
      const code = applyEdit(files[filename], suggestion.fix);
      const after = compile({ ...files, [filename]: code }, compilerOptions);
      // The other suggestions say that they change what callers get.
      if (/^(addReadonly|restrictAccess|addGetter|encapsulate)$/.test(suggestion.messageId))
        expect(addedErrors(before, after), code).toEqual([]);
    }

    const names = Object.keys(files).filter((name) => files[name].includes('class '));
    const fixed = fixInOrder(files, names, typed);
    const after = compile(fixed, compilerOptions);
    expect(addedErrors(before, after), fixed[filename]).toEqual([]);
    expect(tokensOf(after)).toEqual(tokensOf(before));
    expect(fixInOrder(files, names.toReversed(), typed)).toEqual(fixed);
    expect(fixInOrder(fixed, names, typed)).toEqual(fixed);
    if (fixed[filename] !== files[filename]) fixes++;
  });
  expect(fixes).toBeGreaterThan(runs / 6);
});

/** What the index knows of the writes of each field in a file. */
function indexedWrites(files, filename, root) {
  const found = [];
  const create =
    () =>
    ({ fields }) => {
      for (const { member } of fields.filter(({ member }) => !member.name.startsWith('#'))) {
        const uses = usesOf(member);
        const sites = [...uses.sites('writes', ({ kind }) => /^(write|delete|initialise)$/.test(kind))];
        found.push({ name: member.name, sites, isUnnamed: mayBeWrittenUnnamed(uses) });
      }
    };
  const rule = createRule({ name: 'probe', meta: { docs: {}, messages: {}, schema: [] }, create });
  const config = {
    files: ['**/*.*'],
    languageOptions: { parser: tsParser },
    plugins: { test: { rules: { rule } } },
    rules: { 'test/rule': 2 },
  };
  expect(new Linter({ cwd: root }).verify(files[filename], config, pathOf(filename, root))).toEqual([]);
  return found;
}

it('the index holds each write that the checker finds, and is certain of no other', () => {
  let certain = 0;
  check(60, workspace, (files) => {
    const filename = boxFileOf(files);
    const root = folderFor(files[filename], { filename, files });
    const writes = checkedWrites(createProgram(files, compilerOptions, root));
    for (const { name, sites, isUnnamed } of indexedWrites(files, filename, root)) {
      const isField = (each) => each.getSourceFile().fileName === pathOf(filename, root) && each.symbol.name === name;
      const checked = writes
        .filter(({ declarations }) => declarations.some(isField))
        .map(({ file, at }) => `${file}:${at}`);
      const placesOf = (all) => all.map(({ file, use }) => `${pathOf(file.path)}:${use.at}`);
      if (!isUnnamed) expect(placesOf(sites)).toEqual(expect.arrayContaining(checked));
      // In JavaScript, the checker takes an assignment in a subclass for a declaration of its own.
      const cited = placesOf(sites.filter(({ isCertain, from }) => isCertain && from !== 'subclass'));
      expect(checked).toEqual(expect.arrayContaining(cited));
      certain += cited.length;
    }
  });
  expect(certain).toBeGreaterThan(10);
});
