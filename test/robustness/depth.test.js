// Cycles, long chains, deep syntax and large classes all finish with the right answer.
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.ts';
import { pathOf, ROOT, typedParser } from '../support/program.js';
import { BRANCHING_ACCESSORS, CHAINS, CROWDS, CYCLES, HARMLESS_CHAINS, NESTS } from './extremes.js';

/**
 * Lets ESLint parse and walk some code without the plugin. Gives a function that lists the rules that report on that
 * very tree, or `undefined` if the code is too much for ESLint itself. `language` is `js`, `ts` or `typed`.
 */
function prepare(code, language = 'js') {
  const linter = new Linter({ cwd: ROOT });
  const filename = pathOf(language === 'js' ? 'case.js' : 'case.ts');
  const parser = { ts: tsParser, typed: typedParser() }[language];
  const base = { files: ['**/*.*'], languageOptions: parser ? { parser } : {} };
  try {
    if (linter.verify(code, base, filename).length > 0) return undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const { strict, typeChecked } = plugin.configs;
  const config = [base, strict, ...(language === 'typed' ? [typeChecked] : [])];
  return () =>
    linter.verify(linter.getSourceCode(), config, filename).map(({ ruleId }) => ruleId.replace('property-design/', ''));
}

const rulesFor = (code, language) => prepare(code, language)();

/** Lints about the deepest form of some code that ESLint accepts. */
function rulesForDeepest(make, language) {
  // typescript-eslint's parser gives up long before ESLint's own.
  for (let depth = language ? 600 : 4000; depth >= 50; depth = Math.floor(depth * 0.6)) {
    const run = prepare(make(depth), language);
    if (run) return run();
  }
  throw new Error('ESLint accepts no deep form of this code.');
}

const LONG = 3000;
const SHORT = 20;

const only = (shapes, ...names) => names.map((name) => [name, shapes[name]]);

describe('without types', () => {
  it.each(Object.entries(CYCLES))('a cycle: %s', (_, [code, reports]) => {
    expect(rulesFor(code, 'ts')).toEqual(reports);
  });

  it.each(Object.entries(CHAINS))('a fault at the end of a chain of %s', (_, [make, reports, language]) => {
    expect(rulesFor(make(SHORT), language)).toEqual(reports);
    expect(rulesFor(make(LONG), language)).toEqual([]);
  });

  it.each(Object.entries(NESTS))('a fault beside the deepest %s', (_, [make, reports, language]) => {
    expect(rulesForDeepest(make, language)).toEqual(reports);
  });
});

// A large program is slow to build, so these keep to the shapes that make the type checker recurse.
describe('with types', () => {
  it.each(Object.entries(CYCLES))('a cycle: %s', (_, [code, reports]) => {
    expect(rulesFor(code, 'typed')).toEqual(reports);
  });

  it.each(only(CHAINS, 'methods', 'local aliases', 'base classes', 'type aliases', 'interfaces'))(
    'a fault at the end of a chain of %s',
    (_, [make, reports]) => {
      expect(rulesFor(make(SHORT), 'typed')).toEqual(reports);
      expect(rulesFor(make(LONG / 2), 'typed')).toEqual([]);
    },
  );

  it.each(only(NESTS, 'sums', 'else-if chains', 'member chains', 'array methods', 'array types', 'unions'))(
    'a fault beside the deepest %s',
    (_, [make, reports]) => {
      expect(rulesForDeepest(make, 'typed')).toEqual(reports);
    },
  );
});

it.each(Object.entries(HARMLESS_CHAINS))('no report on %s', (_, make) => {
  expect(rulesFor(make(SHORT))).toEqual([]);
  expect(rulesFor(make(LONG))).toEqual([]);
});

it.each(Object.entries(BRANCHING_ACCESSORS))('no report on %s', (_, make) => {
  expect(rulesFor(make(100))).toEqual([]);
});

it.each(Object.entries(CROWDS))('hundreds of %s', (_, [make, count, language]) => {
  expect(rulesFor(make(300), language)).toHaveLength(count(300));
});
