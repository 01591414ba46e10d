// The cause of a report may lie in a base class's file. An edit must still stay in the linted one, and fit it.
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { applyEdit, lint } from '../support/lint.js';

const CASES = [
  {
    rule: 'notify-order',
    base: 'touch(name) { this.notifyPropertyChanged(name); }',
    own: "get size() { return this._size; } set size(size) { this.touch('size'); this._size = size; }",
    edited: "this._size = size; this.touch('size');",
  },
  {
    rule: 'notify-name-matches-setter',
    base: "announce() { this.notifyPropertyChanged('titel'); }",
    own: 'get title() { return this._title; } set title(title) { this._title = title; this.announce(); }',
  },
  {
    rule: 'require-notify',
    base: `get a() { return this._a; } set a(a) { this._a = a; this.notifyPropertyChanged('a'); }
      get b() { return this._b; } set b(b) { this._b = b; this.notifyPropertyChanged('b'); }`,
    own: `get c() { return this._c; } set c(c) { this._c = c; }
      get d() { return this._d; } set d(d) { this._d = d; this.notifyPropertyChanged('d'); }`,
  },
  {
    rule: 'no-broken-cache',
    base: `_dirty = true; _width = 0; _points = [];
      add(x) { this._points.push(x); this._dirty = true; }
      measure() { if (this._dirty) { this._width = Math.max(...this._points); } return this._width; }`,
    own: 'get width() { return this.measure(); }',
  },
  {
    rule: 'require-setter-cleanup',
    base: "watch(source) { source.on('change', this.draw, this); } draw() {}",
    own: 'set source(source) { this._source = source; this.watch(source); }',
  },
  {
    rule: 'no-getter-side-effects',
    base: '_sizes = [2, 1]; least() { return this._sizes.sort()[0]; }',
    own: 'get smallest() { return this.least(); }',
  },
];

it.each(CASES)('$rule edits only the linted file', ({ rule, base, own, edited }) => {
  const code = `import { Base } from './base.js';\nexport class Heir extends Base { ${own} }\n`;
  const files = { 'base.js': `export class Base { ${base} notifyPropertyChanged(name) { console.log(name); } }\n` };
  const reports = lint(code, { rule, filename: 'case.js', files });
  expect(reports).not.toEqual([]);
  const edits = reports.flatMap(({ fix, suggestions = [] }) => [fix ?? [], suggestions.map((each) => each.fix)].flat());
  for (const edit of edits) {
    expect(edit.range[1]).toBeLessThan(code.length);
    expect(new Linter().verify(applyEdit(code, edit), {})).toEqual([]);
  }
  if (edited) expect(edits.map((edit) => applyEdit(code, edit))).toEqual([expect.stringContaining(edited)]);
});
