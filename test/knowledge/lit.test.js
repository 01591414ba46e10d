// Against Lit itself: the mistake loses an update, a rule reports it, and the rule's edit brings the update back.
// In Node, Lit brings its own stand-in for HTMLElement.
import { ReactiveElement } from 'lit';
import { describe, expect, it } from 'vitest';
import { evaluateClass, messageIds, review } from './subject.js';

const component = (setter, more = '') => `
class Subject extends ReactiveElement {
  ${more}
  #count = 1;
  #label = '';
  get label() { return this.#label; }
  set label(v) { const old = this.#label; this.#label = v; this.requestUpdate('label', old); }
  get count() { return this.#count; }
  set count(v) { ${setter} }
}`;

/** Sets `count` from 1 to 2, and gives the changed properties of each update that follows, with their old values. */
async function updatesOf(code) {
  const updates = [];
  class Observed extends evaluateClass(code, { ReactiveElement }) {
    createRenderRoot() {
      return this;
    }
    updated(changed) {
      updates.push(Object.fromEntries(changed));
    }
  }
  Observed.finalize();
  const element = new Observed();
  element.connectedCallback();
  await element.updateComplete;
  updates.length = 0;
  element.count = 2;
  await element.updateComplete;
  return updates;
}

const SAVE = 'const old = this.#count;';
const ARRIVES = [{ count: 1 }];

describe('a mistake is reported, and mended by the edit', () => {
  it.each([
    ['a request before the write', `${SAVE} this.requestUpdate('count', old); this.#count = v;`, 'notify-order', []],
    [
      'a request with the field before the write',
      "this.requestUpdate('count', this.#count); this.#count = v;",
      'notify-order',
      [],
    ],
    ['the new value as the old', "this.#count = v; this.requestUpdate('count', v);", 'notify-order', []],
    ['the field as the old value', "this.#count = v; this.requestUpdate('count', this.#count);", 'notify-order', []],
    [
      'a misspelt name',
      `${SAVE} this.#count = v; this.requestUpdate('cuont', old);`,
      'notify-name-matches-setter',
      [{ cuont: 1 }],
    ],
    [
      "a sibling's name",
      `${SAVE} this.#count = v; this.requestUpdate('label', old);`,
      'notify-name-matches-setter',
      [{ label: 1 }],
    ],
    ['no request', 'this.#count = v;', 'require-notify', []],
  ])('%s', async (_, setter, rule, updates) => {
    const code = component(setter);
    expect(await updatesOf(code)).toEqual(updates);
    const { rules, edited } = review(code);
    expect(rules).toEqual([rule]);
    expect(edited, 'an edit is offered').toBeDefined();
    expect(await updatesOf(edited)).toEqual(ARRIVES);
    expect(review(edited).rules).toEqual([]);
  });
});

describe('what works is not reported', () => {
  const DECLARED = 'static properties = { count: {} };';

  it.each([
    ['a request after the write', component(`${SAVE} this.#count = v; this.requestUpdate('count', old);`), ARRIVES],
    ['a request for everything, before the write', component('this.requestUpdate(); this.#count = v;'), [{}]],
    [
      'a request that carries the new value',
      component("this.requestUpdate('count', this.#count, undefined, true, v); this.#count = v;"),
      ARRIVES,
    ],
    ['a declared property, whose setter Lit wraps', component('this.#count = v;', DECLARED), ARRIVES],
    [
      'a computed getter, as Lit renders everything',
      component(
        `${SAVE} this.#count = v; this.requestUpdate('count', old);`,
        'get double() { return this.#count * 2; }',
      ),
      ARRIVES,
    ],
  ])('%s', async (_, code, updates) => {
    expect(await updatesOf(code)).toEqual(updates);
    expect(review(code).rules).toEqual([]);
  });
});

it.each([
  "this.requestUpdate('count', v); this.#count = v;",
  "const next = Math.abs(v); this.requestUpdate('count', next); this.#count = next;",
  "this.requestUpdate('count', null); this.#count = v;",
])('before the write, any value but the current one brings the update: %s', async (setter) => {
  expect(await updatesOf(component(setter))).toHaveLength(1);
  expect(review(component(setter)).rules).toEqual([]);
});

it('the current value may come from a getter that converts it', async () => {
  const code = component("this.requestUpdate('count', this.count); this.#count = v;").replace(
    'return this.#count;',
    'return Number(this.#count);',
  );
  expect(await updatesOf(code)).toEqual([]);
  expect(review(code).rules).toEqual(['notify-order']);
});

describe('the ways to declare a property', () => {
  const element = (inside, before = '', after = '') => `${before}${component('this.#count = v;', inside)}\n${after}`;
  const SPELLINGS = [
    ['static properties = { ...common };', 'const common = { NAME: {} };'],
    ['static properties = Object.assign({}, common);', 'const common = Object.freeze({ NAME: {} });'],
    ['static properties = { ...Other.properties };', 'class Other { static properties = { NAME: {} }; }'],
    ['static get properties() { return { ...super.properties, NAME: {} }; }'],
    ['static properties = { [KEY]: {} };', "const KEY = 'NAME';"],
    ['static { this.properties = { NAME: {} }; }'],
    ["static { this.createProperty('NAME', {}); }"],
    ['', '', 'Subject.properties = { NAME: {} };'],
    ['static properties = {};', '', 'Subject.properties.NAME = {};'],
    ['static properties = {};', '', 'Object.assign(Subject.properties, { NAME: {} });'],
    ['', 'const __publicField = Reflect.set;', "__publicField(Subject, 'properties', { NAME: {} });"],
  ].map((parts) => [parts.join(' '), element(...parts)]);

  it.each(SPELLINGS)('%s', async (_, code) => {
    const [declared, undeclared] = ['count', 'other'].map((name) => code.replaceAll('NAME', name));
    expect(await updatesOf(declared)).toEqual(ARRIVES);
    expect(review(declared).rules).toEqual([]);
    expect(await updatesOf(undeclared)).toEqual([]);
    expect(review(undeclared).rules).toEqual(['require-notify']);
  });

  it.each([
    ['static properties = { ...declare() };', 'const declare = () => ({ count: {} });'],
    ['', '', "for (const name of ['count']) Subject.createProperty(name, {});"],
  ])('what cannot be read may declare it: %s %s %s', async (...parts) => {
    expect(await updatesOf(element(...parts))).toEqual(ARRIVES);
    expect(review(element(...parts)).rules).toEqual([]);
  });

  it.each([
    ['{}', []],
    ['{ noAccessor: true }', ['silent']],
  ])('a table from another file, with %s', (options, expected) => {
    const code = element('static properties = { ...common };', "import { common } from './common';");
    const files = { 'common.ts': `const options = ${options}; export const common = { count: options };` };
    expect(messageIds(code, { files })).toEqual(expected);
  });

  it('a base that passes its table to `createProperty` declares nothing more', () => {
    const base = `class ReactiveElement extends HTMLElement {
      static finalize() { for (const name in this.properties) this.createProperty(name); }
    }`;
    expect(review(element('', base)).rules).toEqual(['require-notify']);
  });
});
