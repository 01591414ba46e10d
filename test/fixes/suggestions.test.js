// Where a suggestion could break code. Each case lists the outputs on offer, by a piece of each.
import { describe, expect, it } from 'vitest';
import { checkSuggestions } from '../support/edit-checks.js';
import { applyEdit, lint } from '../support/lint.js';

/** Each case is `[name, members, ...pieces]`. Without a piece, the rule must report and suggest nothing. */
function suggestions(rule, wrap, cases, setups = [{}]) {
  describe(rule, () => {
    for (const [name, members, ...pieces] of cases)
      it(name, () => {
        const code = wrap(members);
        for (const each of setups) {
          const setup = { rule, filename: 'case.ts', ...each };
          const reports = lint(code, setup);
          expect(reports).not.toEqual([]);
          const outputs = reports.flatMap((report) => report.suggestions ?? []).map(({ fix }) => applyEdit(code, fix));
          expect(outputs).toEqual(pieces.map((piece) => expect.stringContaining(piece)));
          if (!setup.typed) checkSuggestions(code, reports, setup);
        }
      });
  });
}

const BOTH = [{}, { typed: true }];
const JS = [{ filename: 'case.js' }];

suggestions(
  'no-setter-argument-mutation',
  (setter) => `type Maybe = number[] | undefined; class Path extends Array<number> {} class Day extends Date {}
    interface Row extends Array<number> { id: string }
    export class Plot<T extends number[]> { kept: unknown; other: unknown; ${setter} }`,
  [
    [
      'a copy goes below its guard',
      'set a(v: number[]) { if (v) v.sort(); this.kept = v; }',
      'if (v) { v = [...v]; v.sort(); }',
    ],
    [
      'and below a test of identity',
      'set a(v: number[]) { if (v !== this.kept) { v.sort(); this.kept = v; } }',
      '{ v = [...v]; v.sort();',
    ],
    ['an alias may hide a null', 'set a(v: Maybe) { v?.sort(); this.kept = v; }', 'v = v && [...v]; v?.sort()'],
    ['an optional call distrusts the type', 'set a(v: number[]) { this.kept = v?.sort(); }', 'v = v && [...v]; this'],
    ['a test in the same statement', 'set a(v: number[]) { Array.isArray(v) && v.sort(); this.kept = v; }'],
    ['a loop copies once', 'set a(v: number[]) { for (let i = 0; i < v.length; i++) { v[i] = 0; } }', '[...v]; for'],
    ['a later use sees the copy', 'set a(v: number[]) { this.kept = v.sort(); this.other = v; }', 'v = [...v]; this'],
    ['another name would not', 'set a(v: number[]) { const all = v; v.sort(); this.kept = all; }'],
    ['a subclass of Array', 'set a(v: Path) { v.sort(); this.kept = v; }'],
    ['a subclass of Date', 'set a(v: Day | null) { v?.setHours(0); this.kept = v; }'],
    ['an interface that extends Array', 'set a(v: Row) { v.sort(); this.kept = v; }'],
    ['a type parameter', 'set a(v: T) { v.sort(); this.kept = v; }'],
  ],
  BOTH,
);

suggestions(
  'no-setter-argument-mutation',
  (setter) => `export class Plot { kept: unknown; ${setter} }`,
  [
    ['a branded array', 'set a(v: number[] & { brand: 1 }) { v.sort(); this.kept = v; }'],
    ['a built-in subtype', 'set a(v: RegExpMatchArray) { v.sort(); this.kept = v; }'],
  ],
  [{ typed: true }],
);

suggestions(
  'no-getter-side-effects',
  (members) => `class Path extends Array<number> {} export class Map { ${members} }`,
  [["a getter's copy would lose the subclass", '#path = new Path(); get sorted(): Path { return this.#path.sort(); }']],
);

suggestions(
  'matching-backing-field',
  ([base, own]) => `class Base { ${base} } export class Tank extends Base { ${own} }`,
  [
    ['a protected field', ['protected _level = 0;', 'get level(): number { return this.level; }'], 'this._level;'],
    ['a private field of the base', ['private _level = 0;', 'get level(): number { return this.level; }']],
    ['a readonly field', ['', 'readonly _level: number = 0; set level(v: number) { this.level = v; }']],
    [
      'a readonly field may be read',
      ['', 'readonly _level = 0; get level(): number { return this.level; }'],
      'this._level;',
    ],
  ],
  BOTH,
);

suggestions(
  'require-setter-cleanup',
  ([type, body = "this.#bus = v; v.on('x', this.draw);"]) => `${type}
    export class View { #bus?: Bus; draw() {} set bus(v: Bus) { ${body} } }`,
  [
    ['a type literal without off', ['type Bus = { on(name: string, fn: () => void): void };']],
    ['a class without off', ['declare class Bus { on(name: string, fn: () => void): void }']],
    [
      'a private off',
      ['declare class Bus { on(a: string, b: unknown): void; private off(a: string, b: unknown): void }'],
    ],
    ['an optional off', ['interface Bus { on(a: string, b: unknown): void; off?(a: string, b: unknown): void }']],
    ['an off that takes no listener', ['interface Bus { on(a: string, b: unknown): void; off(a: string): void }']],
    [
      'an inherited off, under the guard of the store',
      [
        'interface Off { off(...all: unknown[]): void } interface Bus extends Off { on(a: string, b: unknown): void }',
        "if (v !== this.#bus) { v.on('x', this.draw); this.#bus = v; }",
      ],
      "{ this.#bus?.off('x', this.draw); v.on",
    ],
  ],
  BOTH,
);

suggestions(
  'require-setter-cleanup',
  (body) => `import type { Bus } from 'bus'; export class View { #bus?: Bus; draw() {} ${body} }`,
  [
    ['a type that cannot be read', "set bus(v: Bus) { this.#bus = v; v.on('x', this.draw); }"],
    [
      'unless the file shows its off',
      "set bus(v: Bus) { this.#bus = v; v.on('x', this.draw); } end() { this.#bus?.off('x'); }",
      "?.off('x', this.draw); this",
    ],
  ],
);

suggestions(
  'no-shadowed-accessors',
  (members) =>
    `let count = 0; const args = 1;\nclass Base { get size() { return 0; } set size(v) {} }\nexport class Box extends Base {\n${members}\n}`,
  [
    ['a later initialiser reads the object', 'size = 1; area = this.measure();'],
    ['the value reads a later field', 'size = this.rows; rows = 2;'],
    ['both have effects', 'size = ++count; id = ++count;'],
    ['later fields that do not care', 'size = 1; seen = new Set(); grow = () => this.size++;', 'this.size = 1;'],
    ['parentheses and comments stay', 'size = /* both */ (count++, 2);', 'this.size = /* both */ (count++, 2);'],
    ['the rest parameter captures nothing', 'size = args;', 'super(...argsValue); this.size = args;'],
    ['a variable of the constructor would', 'size = count;\nconstructor() { super(); let count; }'],
    [
      'comments move along, and the neighbours stay apart',
      'id = 1\n// rows\nsize = 2; // at least\n*each() {}\nconstructor() {\n  super() // first\n}',
      'id = 1\n;*each() {}\nconstructor() {\n  super() // first\n  // rows\n  this.size = 2 // at least\n}',
    ],
  ],
  JS,
);

suggestions(
  'require-notify',
  (names) => `export class Lamp { #hue = 0; #lux = 0; #tint = 0; notifyPropertyChanged(name: ${names}) {}
    get hue() { return this.#hue; } set hue(v) { this.#hue = v; this.notifyPropertyChanged('hue'); }
    get lux() { return this.#lux; } set lux(v) { this.#lux = v; this.notifyPropertyChanged('lux'); }
    get tint() { return this.#tint; } set tint(v) { this.#tint = v; } }`,
  [
    ['a name that the type lists', "'hue' | 'lux' | 'tint'", "Changed('tint')"],
    ['a name that it lacks', "'hue' | 'lux'"],
  ],
);

const CHANGED = "this.notifyPropertyChanged('heat')";

suggestions(
  'notify-order',
  (body) =>
    `export class Oven { _heat = 0; log() {} notifyPropertyChanged(...all) {} notifyPropertyChanging(...all) {}\nset heat(v) {\n${body}\n} }`,
  [
    [
      'a leading semicolon stays with its line',
      `this.log()\n${CHANGED}\n;(this)._heat = v`,
      `this.log()\n;(this)._heat = v\n${CHANGED}\n`,
    ],
    [
      'and comes with a moved one',
      `;(this).notifyPropertyChanged('heat')\nthis._heat = v`,
      `v\n;(this).notifyPropertyChanged('heat')\n`,
    ],
    ['a gap gets one', `this.log()\n${CHANGED};\n(this)._heat = v;`, 'this.log()\n;(this)._heat = v;'],
    [
      'comments move along',
      `// why\n${CHANGED}; // how\nthis._heat = v; // store`,
      `{\nthis._heat = v; // store\n// why\n${CHANGED}; // how\n}`,
    ],
    [
      'a brace stays out of a comment',
      `{ this._heat = v; // store\nthis.notifyPropertyChanging('heat'); } ${CHANGED};`,
      '// store\n}',
    ],
    ['an early return lies between', `${CHANGED}; if (!v) return; this._heat = v;`],
    ['an argument reads the object', "this.notifyPropertyChanged('heat', this._heat + 1); this._heat = v;"],
    ['an argument changes on the way', "this.notifyPropertyChanged('heat', v); v = Math.round(v); this._heat = v;"],
    [
      'an argument is declared on the way',
      `this._heat = v; const { why } = v; this.notifyPropertyChanging('heat', why); ${CHANGED};`,
    ],
  ],
  JS,
);

suggestions(
  'no-faulty-setter-guards',
  (body) =>
    `export class Dial { _angle = 0; turn() {} get angle() { return this._angle; }\nset angle(v) {\n${body}\n} }`,
  [
    [
      'a guard moves above a store and its comment',
      '// store\nthis._angle = v;\nif (v === this._angle) return; // same\nthis.turn();',
      '{\nif (v === this._angle) return; // same\n// store\nthis._angle = v;\nthis.turn();',
    ],
  ],
  JS,
);

suggestions(
  'no-broken-cache',
  (body) =>
    `export class Mesh { _dirty = true; _size = 0; grow() { this._dirty = true; }\nget size() {\n${body}\nreturn this._size; } }`,
  [
    [
      'a comment keeps its statement',
      'if (this._dirty) {\n// @ts-ignore\nthis._size = measure(this);\n}',
      'this._dirty = false;\n// @ts-ignore\n',
    ],
  ],
  JS,
);

it.each([['\r\n'], ['\r']])('edits keep the line end %j', (end) => {
  const lines = ['export class Oven {', 'set heat(v) {', '  // why', `  ${CHANGED};`, '  this._heat = v;', '} }'];
  const code = lines.join(end);
  const [
    {
      suggestions: [{ fix }],
    },
  ] = lint(code, { rule: 'notify-order', filename: 'case.js' });
  expect(applyEdit(code, fix)).toBe([0, 1, 4, 2, 3, 5].map((index) => lines[index]).join(end));
});
