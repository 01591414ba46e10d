// What these expect was seen by running such classes with MobX 7.
import { describe, expect, it } from 'vitest';
import { messageIds } from './subject.js';

const IMPORTS = `import { computed, extendObservable, makeObservable, observable, observableDeep, observableRef,
  observableRef as byReference, observableShallow, observableStruct, override } from 'mobx';`;

describe('a getter is computed', () => {
  const GETTER = 'get copy() { return structuredClone(this.tree); }';
  const store = (setUp, members = GETTER) => `class Store { constructor() { ${setUp} } ${members} }`;
  const isCached = (code) => messageIds(`${IMPORTS} ${code}`, { rule: 'no-expensive-getters' }).length === 0;
  const SUBCLASS = `class Sub extends Store { constructor() { super(); makeObservable(this, { copy: override }); } ${GETTER} }`;

  it.each([
    [store('makeObservable(this, { copy: true });'), true],
    [store('makeObservable(this, { copy: false });'), false],
    [store('makeObservable(this, { tree: true });'), false],
    [store('makeObservable(this, { tree: true }); makeObservable(this, { copy: computed });'), true],
    [`const common = { copy: true }; ${store('makeObservable(this, { ...common });')}`, true],
    [store(`extendObservable(this, { ${GETTER} });`, ''), true],
    [store(`extendObservable(this, { ${GETTER} }, { copy: false });`, ''), false],
    [store('extendObservable(this, { tree: {} });'), false],
    [`extendObservable(target, { ${GETTER} });`, true],
    [`extendObservable({ ${GETTER} }, { tree: {} });`, false],
    [store('makeObservable(this, { copy: true });') + SUBCLASS, true],
    [`class Store { get copy() { return 1; } } class Sub extends Store { @override ${GETTER} }`, false],
  ])('%s: %s', (code, expected) => {
    expect(isCached(code)).toBe(expected);
  });
});

describe('a field is observable', () => {
  const reacts = (members, change = 'this.log = [this.name];') =>
    messageIds(`${IMPORTS} class Store { ${members} get label() { ${change} return this.name; } }`, {
      rule: 'no-getter-side-effects',
      options: { report: 'damage' },
    }).length > 0;

  it.each([
    ['observableDeep', true],
    ['observableShallow', true],
    ['observableRef', false],
    ['byReference', false],
    ['observableStruct', false],
    ['observable.ref', false],
  ])('with %s; its contents too: %s', (name, isDeep) => {
    for (const members of [
      `@${name} accessor log = [];`,
      `log = []; constructor() { makeObservable(this, { log: ${name} }); }`,
    ]) {
      expect(reacts(members)).toBe(true);
      expect(reacts(members, 'this.log.reads++;')).toBe(isDeep);
    }
  });

  it.each([
    ['log = []; constructor() { makeObservable(this, { log: true }); }', true],
    ['log = []; constructor() { makeObservable(this, { log: false }); }', false],
    ['constructor() { extendObservable(this, { log: [] }); }', true],
    ['constructor() { extendObservable(this, { log: [] }, { log: false }); }', false],
  ])('%s: %s', (members, expected) => {
    expect(reacts(members)).toBe(expected);
  });
});
