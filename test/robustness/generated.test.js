// Properties that hold for any class.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.ts';
import { fix, lint } from '../support/lint.js';
import { catalogue, print, sketches } from './classes.js';
import { check } from './grammar.js';
import { editedVersions, outline, outlinesOf, parse } from './reports.js';

const JS = { filename: 'case.js' };

describe('the generated classes', () => {
  it('draw a report from each rule, and an edit from each rule that has some', () => {
    // Only in JavaScript is a field known to hide an accessor without a tsconfig.
    const reports = catalogue.flatMap((sketch) => [
      ...lint(print(sketch)),
      ...(sketch.includes('Special') ? lint(print(sketch, { isTypeScript: false }), JS) : []),
    ]);
    const rulesOf = (test) => [...new Set(reports.filter(test).map(({ rule }) => rule))].sort();
    const rulesWith = (test) =>
      Object.keys(plugin.rules)
        .filter((name) => test(plugin.rules[name].meta))
        .sort();
    expect(rulesOf(() => true)).toEqual(rulesWith(() => true));
    expect(rulesOf((report) => report.fix || report.suggestions)).toEqual(
      rulesWith((meta) => meta.fixable || meta.hasSuggestions),
    );
  });
});

describe('no rule throws, and each message is complete', () => {
  it.each([
    ['in JavaScript', 120, JS],
    ['in TypeScript', 30, {}],
    ['with types', 15, { typed: true }],
  ])('%s', (_, runs, setup) => {
    check(runs, sketches, fc.boolean(), (sketch, hashes) => {
      for (const { message } of lint(print(sketch, { hashes, isTypeScript: setup !== JS }), setup))
        expect(message).not.toMatch(/\{\{\w+\}\}|\[object |\(through `undefined|of ``/);
    });
  });
});

describe('reports survive', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'bcdfgjkpwxz'), minLength: 3, maxLength: 8 });
  // The prefixes keep each name far from the others, and from any word that means something to a rule.
  const otherNames = fc.tuple(...['aaa', 'eee', 'iii', 'ooo', 'uuu'].map((start) => letters.map((end) => start + end)));

  it('renaming', () => {
    check(25, sketches, otherNames, (sketch, names) => {
      const renamed = print(sketch, { names }).replace(/\b(local|value|items|Model)\b/g, '$1Two');
      expect(outlinesOf(renamed)).toEqual(outlinesOf(print(sketch)));
    });
  });

  it('`private _x` in place of `#x`', () => {
    check(25, sketches, (sketch) => {
      expect(outlinesOf(print(sketch, { hashes: false }))).toEqual(outlinesOf(print(sketch)));
    });
  });

  it('`_x` in place of `#x` in JavaScript', () => {
    check(25, sketches, (sketch) => {
      const [plain, hidden] = [false, true].map((hashes) => print(sketch, { hashes, isTypeScript: false }));
      // Only a `#field` is safe from the writes of a base class that cannot be seen.
      const compared = (code) => outlinesOf(code, JS).filter((each) => !/neverWritten|differentFields/.test(each));
      expect(compared(plain)).toEqual(compared(hidden));
    });
  });

  it('reformatting, after which edits still parse', () => {
    const gaps = fc.array(fc.constantFrom(' ', '\n', '\t', ' /* note */ ', ' // note\n'), { minLength: 1 });
    check(25, sketches, gaps, (sketch, gaps) => {
      const code = print(sketch);
      const changed = reformat(code, gaps);
      const reports = lint(changed);
      expect(byToken(changed, reports)).toEqual(byToken(code, lint(code)));
      for (const edited of editedVersions(changed, reports)) parse(edited);
    });
  });
});

/** Puts the gaps, in turn, wherever a line break is harmless. Drops all other line breaks and comments. */
function reformat(code, gaps) {
  const { tokens } = parse(code);
  const texts = tokens.map(({ range }) => code.slice(...range));
  const gapAfter = (index) => {
    const isFree = /^[({,;=]$/.test(texts[index]) || /^[.)}]$/.test(texts[index + 1]);
    if (isFree) return gaps[index % gaps.length];
    return tokens[index].range[1] === tokens[index + 1]?.range[0] ? '' : ' ';
  };
  return texts.map((text, index) => text + gapAfter(index)).join('');
}

/** Outlines, with the numbers of the first and last underlined token in place of the line. */
function byToken(code, reports) {
  const { tokens } = parse(code);
  const at = (side, range) => tokens.findIndex((token) => token.range[side] === range[side]);
  return reports.map((report) => outline({ ...report, line: `${at(0, report.range)}-${at(1, report.range)}` })).sort();
}

describe('edits', () => {
  // In JavaScript, a modifier is a comment.
  const isModifier = (comment) => /^\* @(readonly|private|protected) /.test(comment);
  const commentsOf = (code) => parse(code).comments.flatMap(({ value }) => (isModifier(value) ? [] : value));

  it.each([
    ['in JavaScript', 30, JS],
    ['in TypeScript', 25, {}],
    ['with types', 12, { typed: true }],
  ])('parse, keep comments and converge %s', (_, runs, setup) => {
    let fixes = 0;
    let suggestions = 0;
    const checkEdits = (code) => {
      const reports = lint(code, setup);
      for (const edited of editedVersions(code, reports)) {
        expect(edited).not.toBe(code);
        expect(commentsOf(edited).sort()).toEqual(commentsOf(code).sort());
        // ESLint's own parser also refuses TypeScript syntax and undeclared private names.
        if (setup === JS) lint(edited, JS);
      }
      if (reports.some((report) => report.suggestions)) suggestions++;
      if (!reports.some((report) => report.fix)) return;
      fixes++;
      expect(fix(code, setup)).not.toBe(code);
    };
    check(runs, sketches, fc.boolean(), fc.boolean(), (sketch, hashes, semicolons) =>
      checkEdits(print(sketch, { hashes, semicolons, isTypeScript: setup !== JS })),
    );
    expect(fixes).toBeGreaterThan(0);
    expect(suggestions).toBeGreaterThan(0);
  });
});
