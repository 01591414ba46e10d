// support/same-reports.js tries the rewritings on every rule's examples. These are what it rests on, or cannot show.
import { describe, expect, it } from 'vitest';
import { lint, parse } from './support/lint.js';
import { REWRITINGS, rewritingsOf } from './support/rewritings.js';

const setup = { filename: 'case.js' };

describe('a rewriting keeps the meaning', () => {
  const code = `class Tank {
    _level = 1; _stale = true; #memo; log = [];
    get level() { return this._level; }
    set level(v) { if (v !== this._level) { this._level = v; this._stale = true; this.log.push(v); } }
    get double() { if (this._stale) { this.#memo = [1].map(() => this._level * 2); this._stale = false; } return this.#memo; }
    get nested() { return { own: 3, read() { return this.own; } }.read() + this._level; }
  }`;
  const use = `const tank = new Tank();
    return [1, 4, 4, 5].map((v) => { const old = tank.double; tank.level = v; return [old === tank.double, tank.double, tank.nested, [...tank.log]]; });`;
  const run = (text) => new Function(`${text}\n${use}`)();

  it.each(Object.keys(REWRITINGS))('%s', (way) => {
    const rewritten = rewritingsOf(parse(code, setup))(way);
    expect(rewritten).toContain('class Tank');
    expect(rewritten).not.toBe(code);
    expect(run(rewritten)).toEqual(run(code));
  });
});

it.each([3, 61, 400])('a missed dirty mark is reported among %i writers', (count) => {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const code = `class Chart {
    ${indexes.map((n) => `set p${n}(v) { this._p${n} = v; ${n === 1 ? '' : 'this._dirty = true;'} }`).join('\n')}
    get total() {
      if (this._dirty) { this._total = sum(${indexes.map((n) => `this._p${n}`)}); this._dirty = false; }
      return this._total;
    }
  }`;
  expect(lint(code, { ...setup, rule: 'no-stale-cache' }).map(({ underlined }) => underlined)).toEqual([
    'this._p1 = v',
  ]);
});

it('an inverted flag gets the same report under any name', () => {
  const reportsWith = (flag) =>
    lint(
      `class Chart {
        #${flag} = true; #size = 0; #area;
        set size(v) { this.#size = v; this.#${flag} = true; }
        get area() { if (!this.#${flag}) { this.#area = this.#size ** 2; this.#${flag} = false; } return this.#area; }
      }`,
      { ...setup, preset: 'recommended' },
    ).map(({ rule, messageId }) => `${rule}: ${messageId}`);
  expect(reportsWith('dirty')).toHaveLength(1);
  for (const flag of ['changed', 'alpha']) expect(reportsWith(flag)).toEqual(reportsWith('dirty'));
});
