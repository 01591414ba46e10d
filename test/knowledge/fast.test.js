// Against FAST itself: the mistake loses an update, a rule reports it, and the rule's edit brings the update back.
import { Observable } from '@microsoft/fast-element/observable.js';
import { Updates } from '@microsoft/fast-element/updates.js';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { evaluateClass, review } from './subject.js';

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
