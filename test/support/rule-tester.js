// Expands compact cases into those of typescript-eslint's RuleTester.
//
//   testRule('no-getter-side-effects', [
//     {
//       name: 'sorting in place',
//       code: `
//         export class Stack {
//           #plates: number[] = [];
//           get top() { return {|reorders:this.#plates.sort()|}[0]; }
//         }`,
//       reports: [{ useCopy: ['this.#plates.sort', '[...this.#plates].sort'] }],
//     },
//   ]);
//
// `{|messageId:text|}` marks a report and exactly what it underlines. Code without a mark must be silent.
// TypeScript cases run without types and with them. The others must keep their reports when types are on.
// Every edit also goes through the checks of edit-checks.js, and invalid code through same-reports.js.
import { createRequire } from 'node:module';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { checkEditsSettle, checkFixes, checkSuggestions } from './edit-checks.js';
import { folderFor } from './folders.js';
import { applyEdit, dedent, dedentAll, lint } from './lint.js';
import { pathOf, typedParser } from './program.js';
import { testRewritings } from './same-reports.js';

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} code
 * @property {Report[]} [reports] More about each mark, in order. A mark without an entry has no fix or suggestion.
 * @property {Report[]} [typedReports] Takes the place of `reports` in the run with types.
 * @property {boolean} [typed] `true` runs the case only with types, `false` only without.
 * @property {string} [filename] `case.ts` unless given. JavaScript runs under ESLint's own parser, unless `typed`.
 * @property {Record<string, string>} [files] The other files of the project, which can import './case'.
 * @property {object} [options]
 * @property {object} [settings]
 * @property {object} [compilerOptions]
 *
 * @typedef {object} Report Any other key is the message id of a suggestion, with its edit.
 * @property {Edit} [fix] The autofix.
 * @property {string} [fixWithTypes] The suggestion that becomes the autofix in the run with types.
 * @property {string[]} [quotes] Code that the message must quote.
 *
 * @typedef {string[]} Edit `[before, after]`, or several such pairs in a row. The `before` nearest the mark is meant.
 */

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

const espree = createRequire(createRequire(import.meta.url).resolve('eslint'))('espree');

/** @param {Case[]} cases */
export function testRule(name, cases) {
  const rule = plugin.rules[name];
  const runs = cases.flatMap((each) => modesOf(each).map((typed) => expand(name, each, typed)));
  const tests = runs.map(({ test }) => test);
  new RuleTester().run(name, inCaseFolder(rule), {
    valid: tests.filter(({ errors }) => !errors),
    invalid: tests.filter(({ errors }) => errors),
  });

  // Other files would have to be rewritten too.
  const alone = runs.filter(({ test, setup }) => test.errors && !setup.typed && Object.keys(setup.files).length === 0);
  testRewritings(
    name,
    alone.map(({ test, setup }) => ({ ...test, ids: test.errors.map(({ messageId }) => messageId), setup })),
  );

  describe(`${name}: messages and edits`, () => {
    for (const { test, setup, details, repeatsEdits } of runs) {
      const hasEdits = test.output || test.errors?.some(({ suggestions }) => suggestions.length > 0);
      if (repeatsEdits ? !test.output : !hasEdits && !details.some(({ quotes }) => quotes)) continue;
      it(test.name, () => {
        const reports = lint(test.code, setup);
        for (const [index, { quotes = [] }] of details.entries())
          for (const quote of quotes) expect(reports[index]?.message).toContain(`\`${quote}\``);
        checkFixes(test.code, reports, setup);
        if (repeatsEdits) return;
        checkSuggestions(test.code, reports, setup);
        checkEditsSettle(test.code, reports, setup);
      });
    }

    for (const { test, setup } of runs.filter(({ test, isOnlyUntyped }) => isOnlyUntyped && test.errors)) {
      it(`${test.name} (types lose no report)`, () => {
        const compilerOptions = { allowJs: true, ...setup.compilerOptions };
        const placeOf = ({ messageId, line, column }) => `${messageId} at ${line}:${column}`;
        const reports = lint(test.code, { ...setup, compilerOptions, typed: true });
        expect(reports.map(placeOf)).toEqual(expect.arrayContaining(test.errors.map(placeOf)));
      });
    }

    it('has a case for every message and option', () => {
      const errors = tests.flatMap((test) => test.errors ?? []).flatMap((error) => [error, ...error.suggestions]);
      expect(new Set(errors.map(({ messageId }) => messageId))).toEqual(new Set(Object.keys(rule.meta.messages)));
      const options = cases.flatMap((each) => Object.keys(each.options ?? {}));
      expect(new Set(options)).toEqual(new Set(Object.keys(rule.meta.schema[0]?.properties ?? {})));
    });
  });
}

/** RuleTester lints an absolute path from the root of the disk, so the case's folder comes through the settings. */
function inCaseFolder(rule) {
  return {
    ...rule,
    create: (context) => rule.create(Object.create(context, { cwd: { value: context.settings.cwd } })),
  };
}

function modesOf({ typed, filename = '' }) {
  if (typed !== undefined) return [typed];
  return filename.endsWith('js') ? [false] : [false, true];
}

function expand(rule, testCase, typed) {
  const { name, filename = 'case.ts', options, settings, compilerOptions } = testCase;
  const { code, marks } = readMarks(dedent(testCase.code));
  const files = dedentAll(testCase.files);
  const details = (typed && testCase.typedReports) || testCase.reports || [];
  if (details.length > marks.length) throw new Error(`"${name}" describes more reports than it marks.`);

  const fixes = [];
  const errors = marks.map(({ messageId, start, end }, index) => {
    const { fix, fixWithTypes, ...rest } = details[index] ?? {};
    const promoted = typed ? fixWithTypes : undefined;
    fixes.push(...locate(code, start, promoted ? rest[promoted] : (fix ?? [])));
    const suggestions = Object.keys(rest)
      .filter((key) => key !== 'quotes' && key !== promoted)
      .map((key) => ({ messageId: key, output: applyAll(code, locate(code, start, rest[key])) }));
    const [from, to] = [start, end].map((offset) => positionOf(code, offset));
    return { messageId, ...from, endLine: to.line, endColumn: to.column, suggestions };
  });

  const root = folderFor(code, { filename, files });
  const parser = typed ? typedParser(files, compilerOptions, root) : filename.endsWith('js') ? espree : undefined;
  const test = {
    name: typed ? `${name} (with types)` : name,
    code,
    filename: pathOf(filename, root),
    options: options ? [options] : [],
    settings: { cwd: root, 'property-design': { ...settings, ...(typed && { typeAware: true }) } },
    ...(parser && { languageOptions: { parser } }),
    ...(errors.length > 0 && { errors, output: fixes.length > 0 ? applyAll(code, fixes) : null }),
  };
  const repeatsEdits = typed && testCase.typed === undefined && !testCase.typedReports;
  const isOnlyUntyped = !modesOf(testCase).includes(true);
  return {
    test,
    details,
    repeatsEdits,
    isOnlyUntyped,
    setup: { rule, options, filename, typed, files, settings, compilerOptions },
  };
}

/** Takes the marks, which may nest, out of the code. */
function readMarks(marked) {
  const marks = [];
  const open = [];
  let removed = 0;
  const code = marked.replace(/\{\|(\w+):|\|\}/g, (token, messageId, offset) => {
    if (messageId) open.push((marks[marks.length] = { messageId, start: offset - removed }));
    else open.pop().end = offset - removed;
    removed += token.length;
    return '';
  });
  if (open.length > 0) throw new Error(`A mark is not closed in\n${marked}`);
  return { code, marks };
}

/** Turns `[before, after, …]` into ranges, each at the occurrence nearest to an offset. */
function locate(code, offset, [before, after, ...rest]) {
  if (before === undefined) return [];
  const candidates = [code.lastIndexOf(before, offset), code.indexOf(before, offset)].filter((index) => index >= 0);
  if (candidates.length === 0) throw new Error(`${JSON.stringify(before)} does not occur in\n${code}`);
  const [start] = candidates.sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset));
  return [{ range: [start, start + before.length], text: after }, ...locate(code, offset, rest)];
}

function applyAll(code, edits) {
  return edits.toSorted((a, b) => b.range[0] - a.range[0]).reduce(applyEdit, code);
}

function positionOf(code, offset) {
  const lines = code.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}
