// The table of precedence. consistency.test.js has a mistake for each pair of rules that could both report it.
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { PRECEDENCE } from '../src/precedence.js';

const PREFIX = 'property-design/';

/** Each entry is a rule's name, or its name and options. ESLint runs the rules in this order. */
function reportsOf(code, entries) {
  const rules = entries.map((each) => [each].flat()).map(([name, ...options]) => [PREFIX + name, [2, ...options]]);
  const config = { plugins: { 'property-design': plugin }, rules: Object.fromEntries(rules) };
  return new Linter().verify(code, config).map(({ ruleId }) => ruleId.slice(PREFIX.length));
}

describe('the table', () => {
  it('names only rules and messages that exist', () => {
    for (const [rule, ...ids] of PRECEDENCE.flatMap(({ winner, losers }) => [winner, ...losers]))
      expect(Object.keys(plugin.rules[rule].meta.messages)).toEqual(expect.arrayContaining(ids));
  });

  it('has no circle, in which every finding could give way', () => {
    const visit = (rule, above) => {
      expect(above).not.toContain(rule);
      for (const { winner, losers } of PRECEDENCE)
        if (winner[0] === rule) for (const [loser] of losers) visit(loser, [...above, rule]);
    };
    for (const { winner } of PRECEDENCE) visit(winner[0], []);
  });
});

describe.each([
  [
    'no-array-returning-properties',
    'no-conversion-getters',
    'class Point { #x = 0; get asArray() { return [this.#x]; } }',
  ],
  [
    'no-broken-cache',
    'no-nondeterministic-getters',
    `class Die {
      #dirty = true; #face = 0;
      #roll() { if (this.#dirty) this.#face = Math.random(); return this.#face; }
      get face() { return this.#roll(); }
      get top() { return this.#roll(); }
      shake() { this.#dirty = true; }
    }`,
  ],
  [
    'no-partial-accessor-override',
    'no-shadowed-accessors',
    `class Shape { #size = 0; get size() { return this.#size; } set size(v) { this.#size = v; } }
    class Dot extends Shape { get size() { return 1; } grow() { this.size = 2; } }`,
  ],
])('%s before %s', (winner, loser, code) => {
  it('in either order', () => {
    expect(reportsOf(code, [winner, loser])).toEqual([winner]);
    expect(reportsOf(code, [loser, winner])).toEqual([winner]);
  });

  it('only while the first is on', () => {
    expect(reportsOf(code, [loser])).toContain(loser);
  });
});

describe('a rule does not give way to a finding that the options of the other allow', () => {
  it('a sorted copy', () => {
    const code = 'class Race { #times = []; get ranking() { return [...this.#times].sort(); } }';
    const loops = ['no-expensive-getters', { checkLoops: true }];
    const arrays = (allowSortedCopies) => ['no-array-returning-properties', { allowSortedCopies }];
    expect(reportsOf(code, [loops, arrays(false)])).toEqual(['no-array-returning-properties']);
    expect(reportsOf(code, [loops, arrays(true)])).toEqual(['no-expensive-getters']);
  });
});
