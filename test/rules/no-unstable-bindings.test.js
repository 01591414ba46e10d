import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';
import { testRule } from '../support/rule-tester.js';

const component = (template, body) => `
  import { Component, inject } from '@angular/core';
  import { HttpClient } from '@angular/common/http';
  import { combineLatest, from, of, type Observable } from 'rxjs';
  @Component({ template: \`${template}\` })
  export class Lift {
    private floors!: Observable<number>;
    private all: string[] = [];
    ${body}
  }`;

const bindsStream = (template, isReported) => ({
  name: `${isReported ? 'reports' : 'accepts'} ${template}`,
  typed: false,
  code: component(
    template,
    `get floor$() { return ${isReported ? '{|stream:this.floors.pipe(a)|}' : 'this.floors.pipe(a)'}; }`,
  ),
});

const bindsRows = (template, isReported, reports) => ({
  name: `${isReported ? 'reports' : 'accepts'} ${template}`,
  typed: false,
  code: component(
    template,
    `get stops() { return this.all.map((name) => (${isReported ? '{|rows:{ name }|}' : '{ name }'})); }`,
  ),
  reports,
});

const ASYNC = '{{ floor$ | async }}';
const LOOP = '<li *ngFor="let stop of stops"></li>';
const getter = (name, template, body) => ({ name, code: component(template, body) });

testRule('no-unstable-bindings', [
  ...[
    ASYNC,
    '{{ this.floor$|async|json }}',
    '{{ (floor$ | async)?.name }}',
    '<a title="Floor {{ floor$ | async }}"></a>',
    `<a [x]='{ a: 1, b: floor$ | async }'></a>`,
    '<a [x]="a > b ? 1 : (floor$ | async)"></a>',
    '<a [x]="a ? b : floor$ | async"></a>',
    '<a [x]="(up ? floor$ : other$) | async"></a>',
    '<a [x]="other$ ?? floor$ | async"></a>',
    '<a *ngIf="floor$ | async as floor; else none"></a>',
    '<a *ngFor="let each of floor$ | async; trackBy: id"></a>',
    '@if (a) {} @else if (floor$ | async; as floor) {}',
    '@for (each of floor$ | async; track each.id) {}',
    '@if (floor$ | async; as floor$) {}',
    '@switch (floor$ | async) {}',
    '@defer (when floor$ | async) {}',
    "@let floor = floor$ | async; It's here",
  ].map((template) => bindsStream(template, true)),
  ...[
    '<x-dial [source]="floor$"></x-dial>',
    `<!-- ${ASYNC} -->`,
    '<p>floor$ | async</p>',
    "{{ 'floor$ | async' }}",
    '{{ other.floor$ | async }}',
    '{{ floor$ || async }}',
    '{{ (floor$ ? a$ : b$) | async }}',
    '{{ shared(floor$) | async }}',
    '{{ a | pick: floor$ | async }}',
    `<ng-template let-floor$>${ASYNC}</ng-template>`,
    `@for (floor$ of all; track $index) { ${ASYNC} }`,
    '{{ floor$ | async',
    '@if ((floor$ | async) {',
  ].map((template) => bindsStream(template, false)),

  ...[
    LOOP,
    '<li *ngFor="let stop of stops; let i = index"></li>',
    '<li *ngFor="let stop of stops | slice: 1"></li>',
    '<li *cdkVirtualFor="let stop of stops"></li>',
    '<ng-template ngFor let-stop [ngForOf]="stops"></ng-template>',
  ].map((template) => bindsRows(template, true)),
  bindsRows('@for (stop of stops; track stop; let i = $index) {}', true, [
    { trackIndex: ['track stop', 'track $index'] },
  ]),
  ...[
    '<li *ngFor="let stop of stops; trackBy: byName"></li>',
    '<ng-template ngFor [ngForOf]="stops" [ngForTrackBy]="byName"></ng-template>',
    '@for (stop of stops; track stop.name) {}',
    '@for (stop of stops; track $index) {}',
    '<li *ngFor="let name of stops | names"></li>',
    '<li *ngFor="let name of all | except: stops"></li>',
    '<x-list [items]="stops"></x-list>',
  ].map((template) => bindsRows(template, false)),

  getter('asObservable', ASYNC, 'get floor$() { return {|stream:this.floors.asObservable()|}; }'),
  getter('a creation function', ASYNC, 'get floor$() { return {|stream:combineLatest([this.floors])|}; }'),
  getter('one branch', ASYNC, 'get floor$() { return this.all.length ? this.floors : {|stream:of(0)|}; }'),
  getter('a promise', ASYNC, 'get floor$() { return {|stream:Promise.resolve(1)|}; }'),
  getter(
    'a request',
    ASYNC,
    "private http = inject(HttpClient); get floor$() { return {|stream:this.http.get('/floor')|}; }",
  ),
  getter('a helper', ASYNC, 'get floor$() { return {|stream:this.watch()|}; } watch() { return this.floors.pipe(a); }'),
  getter('an async method', ASYNC, 'get floor$() { return {|stream:this.load()|}; } async load() { return 1; }'),
  getter('a stored stream', ASYNC, 'get floor$() { return this.floors; }'),
  getter('a cached stream', ASYNC, 'kept?: unknown; get floor$() { return (this.kept ??= this.floors.pipe(a)); }'),
  getter('a memoised stream', ASYNC, '@memoize get floor$() { return this.floors.pipe(a); }'),
  getter('from() hands a stream back', ASYNC, 'get floor$() { return from(this.floors); }'),
  getter('an unknown call may look one up', ASYNC, 'get floor$() { return this.floors.named(); }'),

  getter('a literal', LOOP, "get stops() { return [{|rows:{ name: 'roof' }|}, ...this.all]; }"),
  getter('pairs', LOOP, 'get stops() { return {|rows:Object.entries(this.all)|}; }'),
  getter('the pairs of a map', LOOP, 'private byId = new Map(); get stops() { return {|rows:[...this.byId]|}; }'),
  getter(
    'a chain',
    LOOP,
    'get stops() { return this.all.map((name) => {|rows:new Stop(name)|}).filter(Boolean).sort(); }',
  ),
  getter(
    'push',
    LOOP,
    'get stops() { const out = []; for (const n of this.all) out.push({|rows:{ n }|}); return out; }',
  ),
  getter('a mapper of Array.from', LOOP, 'get stops() { return Array.from(this.all, (n) => {|rows:[n]|}); }'),
  getter('a new array of old elements', LOOP, 'get stops() { return [...this.all].filter(Boolean); }'),
  getter('primitives', LOOP, 'get stops() { return this.all.map((name) => name.length); }'),
  getter('primitives taken from pairs', LOOP, 'get stops() { return Object.entries(this.all).map(([key]) => key); }'),
  getter(
    'elements from a cache',
    LOOP,
    `private rows = new Map();
    get stops() {
      return this.all.map((name) => {
        let row = this.rows.get(name);
        if (!row) { row = { name }; this.rows.set(name, row); }
        return row;
      });
    }`,
  ),
  {
    name: 'a compiled component',
    filename: 'case.mjs',
    code: `
      import * as i0 from '@angular/core';
      export class Lift {
        get floor$() { return {|stream:this.floors.asObservable()|}; }
        static ɵcmp = i0.ɵɵngDeclareComponent({ type: Lift, template: "<a [x]=\\"floor$ | async\\"></a>" });
      }`,
  },
  {
    name: 'a template file, and a base class in another file',
    code: `
      import { Component } from '@angular/core';
      import { Base } from './base';
      @Component({ {|stream:templateUrl|}: './lift.html' })
      export class Lift extends Base {
        get stops() { return [{|rows:{}|}]; }
      }`,
    files: {
      'lift.html': `${ASYNC} @for (stop of stops; track stop) {}`,
      'base.ts': 'export class Base { floors: any; get floor$() { return this.floors.asObservable(); } }',
    },
  },
  {
    name: 'a getter that two components inherit is reported once',
    code: `
      import { Component } from '@angular/core';
      class Base { floors: any; get floor$() { return {|stream:this.floors.asObservable()|}; } }
      @Component({ template: '${ASYNC}' }) export class Lift extends Base {}
      @Component({ template: '${ASYNC}' }) export class Hoist extends Base {}`,
  },
]);

describe('a template file', () => {
  const code = (url) => `
    import { Component } from '@angular/core';
    @Component({ templateUrl: '${url}' })
    export class Lift { get stops() { return [{}]; } }`;
  const rule = 'no-unstable-bindings';

  it('is read again after an edit', () => {
    const root = writeProject({});
    const counts = [LOOP, '', LOOP].map((html) => {
      writeFileSync(join(root, 'lift.html'), html);
      return lint(code('lift.html'), { rule, root }).length;
    });
    expect(counts).toEqual([1, 0, 1]);
  });

  it.each([
    ['missing', 'none.html', {}],
    ['a folder', '.', {}],
    ['binary', 'lift.html', { 'lift.html': `\0${LOOP}` }],
    ['huge', 'lift.html', { 'lift.html': LOOP + ' '.repeat(8_000_000) }],
  ])('is unknown when it is %s', (_, url, files) => {
    expect(lint(code(url), { rule, files })).toEqual([]);
  });

  it('is not opened without followImports', () => {
    const setup = { rule, files: { 'lift.html': LOOP }, settings: { followImports: false } };
    expect(lint(code('lift.html'), setup)).toEqual([]);
  });

  it.each(['{{', '@if (', '<a b="', '<a ', '{{ a | async }}', '<!--'])('may repeat %s without end', (piece) => {
    expect(lint(code('lift.html'), { rule, files: { 'lift.html': LOOP + piece.repeat(30_000) } })).toHaveLength(1);
  });

  it('leaves one report for the new array and its new objects', () => {
    const reports = lint(code('lift.html'), { preset: 'strict', files: { 'lift.html': LOOP } });
    expect(reports.map((each) => each.rule)).toEqual([rule]);
  });
});
