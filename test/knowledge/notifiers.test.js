// Each row of the notifier table, as the rules see it.
import { describe, expect, it } from 'vitest';
import { NOTIFIERS } from '../../src/knowledge/notifiers.js';
import { applyEdit, lint } from '../support/lint.js';

const classic = (...endings) =>
  ['on', 'On', 'raise', 'Raise', 'notify', 'Notify', 'fire', 'Fire'].flatMap((verb) =>
    endings.map((ending) => `${verb}Property${ending}`),
  );
const EMITTERS = ['emit', 'trigger', 'fire', 'dispatch', 'dispatchEvent'];

/**
 * `call` announces `pageSize`, through any of the `methods` in place of METHOD. The flags are what the framework does:
 * `event` for the event style, `before` when the call precedes the write, `stores`, `dropsEqual` and `tracksDependents`.
 */
const ROWS = {
  Ember: { methods: ['notifyPropertyChange'], call: "METHOD(this, 'pageSize')" },
  changed: { methods: classic('Change', 'Changed'), call: "this.METHOD('pageSize')" },
  changing: {
    methods: classic('Changing'),
    call: "this.METHOD('pageSize')",
    before: true,
    then: "this.onPropertyChanged('pageSize')",
  },
  'a storing helper': {
    methods: ['setProperty', 'SetProperty', 'setField', 'SetField'],
    call: "this.METHOD('pageSize', v)",
    stores: true,
    dropsEqual: true,
  },
  Lit: { methods: ['requestUpdate'], call: "this.METHOD('pageSize', old)", dropsEqual: true, tracksDependents: true },
  FAST: { methods: ['notify'], call: "Observable.METHOD(this, 'pageSize')", tracksDependents: true },
  Cesium: { methods: ['raiseEvent'], call: "this._definitionChanged.METHOD(this, 'pageSize', v, old)" },
  'a Polymer path': {
    methods: ['notifyPath'],
    call: "this.METHOD('pageSize.rows')",
    dropsEqual: true,
    tracksDependents: true,
  },
  'a Polymer event': {
    methods: EMITTERS,
    call: "this.METHOD(new CustomEvent('page-size-changed'))",
    event: true,
    slip: ['page-size', 'page-szie'],
  },
  'a scope': { methods: ['notifyChange'], call: "using scope = this.METHOD('pageSize')", before: true },
  ArcGIS: { methods: ['notifyChange'], call: "this.METHOD('pageSize')", dropsEqual: true, tracksDependents: true },
  "ArcGIS's store": {
    methods: ['_set'],
    call: "this.METHOD('pageSize', v)",
    stores: true,
    dropsEqual: true,
    tracksDependents: true,
  },
  GoJS: { methods: ['raiseChanged'], call: "this.METHOD('pageSize', old, v)" },
  "GoJS's event": {
    methods: ['raiseChangedEvent'],
    call: "this.METHOD(ChangeType.Property, 'pageSize', this, old, v)",
  },
  SurveyJS: {
    methods: ['setPropertyValue'],
    call: "this.METHOD('pageSize', v)",
    stores: true,
    dropsEqual: true,
    tracksDependents: true,
  },
  JupyterLab: {
    methods: ['emit', 'triggerStateChange'],
    call: "this.METHOD({ name: 'pageSize', oldValue: old, newValue: v })",
    event: true,
  },
  NativeScript: {
    methods: ['notify'],
    call: "this.METHOD({ eventName: 'propertyChange', propertyName: 'pageSize', value: v })",
    event: true,
  },
  'GObject and OpenLayers': {
    methods: ['notify'],
    call: "this.METHOD('page-size')",
    event: true,
    slip: ['page-size', 'page-szie'],
  },
  'Backbone and PlayCanvas': { methods: EMITTERS, call: "this.METHOD('change:pageSize', v)", event: true },
  "PlayCanvas's components": { methods: ['fire'], call: "this.METHOD('set', 'pageSize', old, v)", event: true },
  Angular: { methods: ['emit', 'next'], call: 'this.pageSizeChange.METHOD(v)', event: true },
};

const GUARD = 'if (v === this._pageSize) return;';

function classOf(
  row,
  { call = row.call, method = row.methods[0], guard = GUARD, before = row.before, more = '' } = {},
) {
  const notify = `${call.replace('METHOD', method)};`;
  const write = row.stores ? '' : 'this._pageSize = v;';
  return `
    import { Base, Observable, notifyPropertyChange } from 'framework';
    export class Pager extends Base {
      /** @readonly */ pageSizeChange = new Emitter();
      get pageSize() { return this._pageSize; }
      set pageSize(v) { ${guard} const old = this._pageSize; ${before ? `${notify} ${write}` : `${write} ${notify}`} ${row.then ?? ''} }
      ${more}
    }`;
}

const reportsOn = (code) => lint(code, { filename: 'pager.js' });
const rulesOn = (code) => reportsOn(code).map(({ rule }) => rule);

it('has a test for every row and method of the table', () => {
  const rows = [...new Set([...NOTIFIERS.values()].flat())];
  const methodsOf = (row) => [...NOTIFIERS].flatMap(([method, its]) => (its.includes(row) ? method : []));
  const sorted = (lists) => lists.map((methods) => methods.toSorted().join()).sort();
  expect(sorted(rows.map(methodsOf))).toEqual(sorted(Object.values(ROWS).map(({ methods }) => methods)));
});

describe.each(Object.entries(ROWS))('%s', (_, row) => {
  it('is silent on the right name', () => {
    expect(rulesOn(classOf(row))).toEqual([]);
  });

  it(`has a misspelt name ${row.event || row.stores ? 'suggested' : 'fixed'}`, () => {
    const call = row.call.replace(...(row.slip ?? ['pageSize', 'pageSzie']));
    for (const method of row.methods) {
      const code = classOf(row, { call, method });
      const reports = reportsOn(code);
      expect(reports, code).toMatchObject([{ rule: 'notify-name-matches-setter', messageId: 'misspelt' }]);
      const [{ fix, suggestions }] = reports;
      expect(fix === undefined).toBe(Boolean(row.event || row.stores));
      expect(applyEdit(code, fix ?? suggestions[0].fix)).toBe(classOf(row, { method }));
    }
  });

  it(row.dropsEqual ? 'needs no guard' : 'needs a guard', () => {
    expect(rulesOn(classOf(row, { guard: '' }))).toEqual(row.dropsEqual ? [] : ['notify-only-on-change']);
  });

  if (!row.stores) {
    it(row.event ? 'may come on either side of the write' : 'must come on its side of the write', () => {
      expect(rulesOn(classOf(row, { before: !row.before }))).toEqual(row.event ? [] : ['notify-order']);
    });
  }

  if (!row.stores && !row.event) {
    it(row.tracksDependents ? 'need not name a dependent' : 'must name a dependent', () => {
      const code = classOf(row, { more: 'get isShort() { return this.pageSize < 9; }' });
      expect(rulesOn(code)).toEqual(row.tracksDependents ? [] : ['require-notify']);
    });
  }

  if (!row.before && !row.stores) {
    it('is a side effect in a getter', () => {
      const more = `get peek() { ${row.call.replace('METHOD', row.methods[0])}; return 1; }`;
      expect(rulesOn(classOf(row, { more }))).toEqual(['no-getter-side-effects']);
    });
  }
});

describe('a call that only looks like a row is no notification', () => {
  it.each([
    "this.notify('Page size saved')",
    "other.notifyPropertyChanged('pageSzie')",
    "Observable.notify(other, 'pageSzie')",
    "notifyPropertyChange(other, 'pageSzie')",
    "this.emit({ name: 'pageSzie' })",
    "this.emit('pageSzie')",
    "this.fire('reset', 'pageSzie')",
    "this.$emit('update:size', v)",
    "this.element.style.setProperty('page-szie', v)",
  ])('%s', (call) => {
    expect(rulesOn(classOf({ call, methods: [''] }, { guard: '' }))).toEqual([]);
  });
});
