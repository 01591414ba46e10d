// Runs generated getters twice, and holds `no-getter-side-effects` to what really happened.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { arbitraryGetters, brokenCaches, caches, countWork, flawedCaches, readTwice } from './getters.js';
import { check } from './grammar.js';

const messagesFor = (code, options) =>
  lint(code, { filename: 'case.js', rule: 'no-getter-side-effects', options }).map(({ messageId }) => messageId);

/** Demands a report on each getter whose second read differs, and gives the share of those among all. */
function checkUnrepeatable(runs, getters) {
  const outcomes = [];
  check(runs, getters, (code) => {
    const [first, second] = readTwice(code);
    const differs = first.result !== second.result;
    outcomes.push(differs);
    if (differs) expect(messagesFor(code), `Read ${first.result}, then ${second.result}`).not.toEqual([]);
  });
  return outcomes.filter(Boolean).length / outcomes.length;
}

describe('a getter whose second read differs is reported', () => {
  it.each(Object.keys(flawedCaches))('with %s', (flaw) => {
    expect(checkUnrepeatable(50, flawedCaches[flaw])).toBeGreaterThan(0.5);
  });

  it('with arbitrary tests and changes', () => {
    expect(checkUnrepeatable(800, arbitraryGetters)).toBeGreaterThan(0.04);
  });
});

describe('a cache', () => {
  it('is not reported', () => {
    check(150, caches, (code) => {
      const [first, second] = readTwice(code);
      expect(second).toEqual(first);
      expect(messagesFor(code)).toEqual([]);
    });
  });

  it('is not taken for a broken one', () => {
    check(150, caches, (code) => {
      expect(lint(code, { filename: 'case.js', rule: 'no-broken-cache' })).toEqual([]);
    });
  });

  // Silence is also what a rule gives on code that it cannot follow.
  it('is recognised as one', () => {
    check(40, caches, (code) => {
      expect(messagesFor(code, { allowCaches: false })).toEqual(['caches']);
    });
  });
});

describe('a cache that is reported as broken', () => {
  it('does not do its work exactly once in two reads', () => {
    let reported = 0;
    check(200, brokenCaches, (code) => {
      if (lint(code, { filename: 'case.js', rule: 'no-broken-cache' }).length === 0) return;
      reported++;
      expect(countWork(code)).not.toBe(1);
    });
    expect(reported).toBeGreaterThan(30);
  });
});
