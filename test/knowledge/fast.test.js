// Against FAST itself: the mistake loses an update, a rule reports it, and the rule's edit brings the update back.
import { Observable } from '@microsoft/fast-element/observable.js';
import { Updates } from '@microsoft/fast-element/updates.js';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { evaluateClass, messageIds, review } from './subject.js';

// FAST takes this global when it loads.
vi.hoisted(() => vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback)));
afterAll(() => vi.unstubAllGlobals());

const model = (setter) => `
class Subject {
  #count = 1;
  #label = '';
  get label() { Observable.track(this, 'label'); return this.#label; }
  set label(v) { if (v === this.#label) return; this.#label = v; Observable.notify(this, 'label'); }
  get count() { Observable.track(this, 'count'); return this.#count; }
  set count(v) { ${setter} }
  get double() { return this.count * 2; }
}`;

/** Sets `count` from 1 to 2, twice. Gives what a subscriber to it sees, and a binding on the computed `double`. */
async function updatesOf(code) {
  const subject = new (evaluateClass(code, { Observable }))();
  const seen = { subscriber: [], binding: [] };
  Observable.getNotifier(subject).subscribe({ handleChange: () => seen.subscriber.push(subject.count) }, 'count');
  Observable.binding((source) => source.double, { handleChange: () => seen.binding.push(subject.double) }).observe(
    subject,
  );
  for (const value of [2, 2]) {
    subject.count = value;
    await Updates.next();
  }
  return seen;
}

const GUARD = 'if (v === this.#count) return;';
const ARRIVES = { subscriber: [2], binding: [4] };
const LOST = { subscriber: [], binding: [] };

it('a correct setter updates a computed getter too, and is not reported', async () => {
  const code = model(`${GUARD} this.#count = v; Observable.notify(this, 'count');`);
  expect(await updatesOf(code)).toEqual(ARRIVES);
  expect(review(code).rules).toEqual([]);
});

describe('a mistake is reported, and mended by the edit', () => {
  it.each([
    [
      'a misspelt name',
      `${GUARD} this.#count = v; Observable.notify(this, 'cuont');`,
      'notify-name-matches-setter',
      LOST,
    ],
    [
      "a sibling's name",
      `${GUARD} this.#count = v; Observable.notify(this, 'label');`,
      'notify-name-matches-setter',
      LOST,
    ],
    ['no notification', 'this.#count = v;', 'require-notify', LOST],
    [
      'a notification before the write',
      `${GUARD} Observable.notify(this, 'count'); this.#count = v;`,
      'notify-order',
      { subscriber: [1], binding: [4] },
    ],
    [
      'no guard',
      "this.#count = v; Observable.notify(this, 'count');",
      'notify-only-on-change',
      { subscriber: [2, 2], binding: [4, 4] },
    ],
  ])('%s', async (_, setter, rule, updates) => {
    const code = model(setter);
    expect(await updatesOf(code)).toEqual(updates);
    const { rules, edited } = review(code);
    expect(rules).toEqual([rule]);
    expect(edited, 'an edit is offered').toBeDefined();
    expect(await updatesOf(edited)).toEqual(ARRIVES);
    expect(review(edited).rules).toEqual([]);
  });
});

describe('a binding needs only that `track` and `notify` agree', () => {
  const SET = `${GUARD} this.#count = v;`;
  const pair = (tracked, notified, more = '') =>
    model(`${SET} ${notified ? `Observable.notify(this, ${notified});` : ''}`)
      .replace("track(this, 'count')", `track(this, ${tracked})`)
      .replace(/}$/, `${more} }`);
  const bindingOf = async (code) => (await updatesOf(code)).binding;

  it.each([
    ["'_count'", "'_count'"],
    ["'Count'", "'Count'"],
    ["'total'", "'total'"],
    ["'label'", "'label'"],
    ['Subject.KEY', "'tally'", "static get KEY() { return 'tally'; }"],
    ["'total'", "'total'", "reset() { this.#count = 0; Observable.notify(this, 'total'); }"],
    ["'count'", "'count'", "rows() { Observable.track(this, 'all'); } clear() { Observable.notify(this, 'all'); }"],
  ])('%s and %s work, and are not reported', async (...parts) => {
    const code = pair(...parts);
    expect(await bindingOf(code)).toEqual([4]);
    expect(review(code).rules).toEqual([]);
  });

  it.each([
    ["'Count'", "'count'"],
    ["'_count'", "'count'"],
    ["'count'", "'total'"],
    ["'count'", "'Count'"],
    ["'total'", "'_count'"],
    ["'total'", "'totla'"],
  ])('%s and %s are reported by every preset, and mended by the edit', async (...parts) => {
    const code = pair(...parts);
    expect(await bindingOf(code)).toEqual([]);
    expect(messageIds(code, { preset: 'correctness' })).toHaveLength(1);
    const { rules, edited } = review(code);
    expect(rules).toEqual(['notify-name-matches-setter']);
    expect(await bindingOf(edited)).toEqual([4]);
    expect(review(edited).rules).toEqual([]);
  });

  it('a notification that is added has the name that is tracked', async () => {
    expect(await bindingOf(review(pair("'total'", '')).edited)).toEqual([4]);
  });

  it("a getter that tracks a sibling's name gets no edit, since either half may be the wrong one", () => {
    expect(review(pair("'label'", "'count'"))).toEqual({ rules: ['notify-name-matches-setter'], edited: undefined });
  });

  it.each([
    ['the tracked name is not known', pair('keyOf(this)', "'count'")],
    ['an inherited method may notify', pair("'total'", "'count'").replace(SET, `${SET} this.changed();`)],
    ['the field is observable', pair("'total'", "'count'").replace('#count = 1', '@observable accessor #count = 1')],
  ])('no mismatch is claimed if %s', (_, code) => {
    expect(messageIds(code, { rule: 'notify-name-matches-setter' })).toEqual([]);
  });
});
