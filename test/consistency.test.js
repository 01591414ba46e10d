// The rules agree with each other under `strict`. The rule tests also check this for each of their own edits.
import { describe, expect, it } from 'vitest';
import { checkEditsSettle } from './support/edit-checks.js';
import { applyEdit, lint } from './support/lint.js';

const BASE = `declare class Model {
  notifyPropertyChanged(name: string): void; notifyPropertyChanging(name: string): void;
  setPropertyValue(name: string, value: unknown): void; getPropertyValue(name: string): string;
}`;
const classOf = (members) => `${BASE}\nexport class Subject extends Model {\n${members}\n}\n`;
const rulesOf = (code, setup) => lint(code, setup).map(({ rule }) => rule);

/** A notifying property without fault, and with the given setter. */
const title = (body = "if (v === this.#title) return; this.#title = v; this.notifyPropertyChanged('title');") =>
  `#title = ''; get title() { return this.#title; } set title(v: string) { ${body} }`;
const author = (body) =>
  `${title()} #author = ''; get author() { return this.#author; } set author(v: string) { ${body} }`;
const GUARD = 'if (v === this.#author) return;';

/** Each row: the mistake, the one rule that reports it, the members, and the members once its advice is followed. */
const MISTAKES = [
  ['a public field', 'no-public-mutable-fields', 'size = 0;', 'readonly size: number = 0;'],
  [
    'a public field that is written',
    'no-public-mutable-fields',
    'size = 0; grow() { this.size++; }',
    '#size = 0; get size() { return this.#size; } grow() { this.#size++; }',
  ],
  [
    'a public array',
    'readonly-collection-properties',
    'tags: string[] = [];',
    'readonly tags: readonly string[] = [];',
  ],
  [
    'an array behind plain accessors',
    'readonly-collection-properties',
    '#tags: string[] = []; get tags(): string[] { return this.#tags; } set tags(v: string[]) { this.#tags = v; }',
    '#tags: readonly string[] = []; get tags() { return this.#tags; } set tags(v: readonly string[]) { this.#tags = v; }',
  ],
  [
    'a map behind plain accessors',
    'readonly-collection-properties',
    '#ids = new Map<string, 1>(); get ids() { return this.#ids; } set ids(v: Map<string, 1>) { this.#ids = v; }',
    '#ids = new Map<string, 1>(); get ids(): ReadonlyMap<string, 1> { return this.#ids; }',
  ],
  [
    'an array that is handed out',
    'no-array-returning-properties',
    '#tags: string[] = []; get tags() { return this.#tags; }',
    '#tags: string[] = []; get tags(): readonly string[] { return this.#tags; }',
  ],
  [
    'a sorted copy',
    'no-array-returning-properties',
    '#tags: string[] = []; get sorted() { return [...this.#tags].sort(); }',
    '#tags: string[] = []; getSorted() { return [...this.#tags].sort(); }',
  ],
  [
    'a conversion to an array',
    'no-array-returning-properties',
    '#x = 0; get asArray() { return [this.#x]; }',
    '#x = 0; toArray() { return [this.#x]; }',
  ],
  [
    'a conversion by a deep copy',
    'no-expensive-getters',
    '#data = {}; get asPlain() { return JSON.parse(JSON.stringify(this.#data)); }',
    '#data = {}; toPlain() { return JSON.parse(JSON.stringify(this.#data)); }',
  ],
  [
    'a sort in place',
    'no-getter-side-effects',
    '#times: number[] = []; get best() { return this.#times.sort()[0]; }',
    '#times: number[] = []; getBest() { return this.#times.sort()[0]; }',
  ],
  [
    'a sort on each read',
    'no-expensive-getters',
    '#times: number[] = []; get best() { return this.#times.toSorted()[0]; }',
    '#times: number[] = []; #best?: number; get best() { return (this.#best ??= this.#times.toSorted()[0]); }',
  ],
  [
    'a fetch',
    'no-expensive-getters',
    "get user() { return fetch('/user').then((r) => r.json()); }",
    "#user?: Promise<unknown>; get user() { return (this.#user ??= fetch('/user').then((r) => r.json())); }",
  ],
  [
    'a random value',
    'no-nondeterministic-getters',
    'get id() { return Math.random(); }',
    '#id?: number; get id() { return (this.#id ??= Math.random()); }',
  ],
  [
    'a counter',
    'no-getter-side-effects',
    '#n = 0; get next() { return ++this.#n; }',
    '#n = 0; getNext() { return ++this.#n; }',
  ],
  [
    'a static counter',
    'no-getter-side-effects',
    'static #n = 0; static get next() { return ++this.#n; }',
    'static #n = 0; static getNext() { return ++this.#n; }',
  ],
  [
    'a static that changes',
    'no-mutable-static-getters',
    'static #mode = 0; static get mode() { return this.#mode; } static reset() { this.#mode = 1; }',
    'static #mode = 0; static getMode() { return this.#mode; } static reset() { this.#mode = 1; }',
  ],
  [
    'a throw',
    'no-throwing-getters',
    "#row?: number; get row() { if (!this.#row) throw new Error('none'); return this.#row; }",
    "#row?: number; getRow() { if (!this.#row) throw new Error('none'); return this.#row; }",
  ],
  [
    'a getter that reads a faulty one',
    'no-nondeterministic-getters',
    'get now() { return Date.now(); } get late() { return this.now > 5; }',
    'getNow() { return Date.now(); }',
  ],
  [
    'a setter that appends',
    'idempotent-setters',
    '#log: string[] = []; set last(v: string) { this.#log.push(v); }',
    '#log: string[] = []; setLast(v: string) { this.#log.push(v); }',
  ],
  [
    'a setter that clamps',
    'no-order-dependent-setters',
    '#max = 9; #at = 0; set max(v: number) { this.#max = v; } set at(v: number) { this.#at = Math.min(v, this.#max); }',
    '#max = 9; #at = 0; set max(v: number) { this.#max = v; } set at(v: number) { this.#at = v; } get at() { return Math.min(this.#at, this.#max); }',
  ],
  [
    'a setter that stores into its sibling',
    'matching-backing-field',
    '#x = 0; #y = 0; get x() { return this.#x; } set x(v) { this.#x = v; } get y() { return this.#y; } set y(v) { this.#x = v; }',
  ],
  [
    'a setter that calls itself',
    'matching-backing-field',
    '#x = 0; get x() { return this.#x; } set x(v) { this.x = v; }',
  ],
  [
    'a notifying setter that stores into its sibling',
    'matching-backing-field',
    author(`${GUARD} this.#title = v; this.notifyPropertyChanged('author');`),
  ],
  [
    'a guard on the sibling',
    'matching-backing-field',
    author("if (v === this.#title) return; this.#author = v; this.notifyPropertyChanged('author');"),
  ],
  [
    'a getter that reads its sibling',
    'matching-backing-field',
    author(`${GUARD} this.#author = v; this.notifyPropertyChanged('author');`).replace(
      'return this.#author',
      'return this.#title',
    ),
  ],
  [
    'a misspelt name',
    'notify-name-matches-setter',
    author(`${GUARD} this.#author = v; this.notifyPropertyChanged('auhtor');`),
  ],
  [
    "a sibling's name",
    'notify-name-matches-setter',
    author(`${GUARD} this.#author = v; this.notifyPropertyChanged('title');`),
  ],
  [
    'an unknown name',
    'notify-name-matches-setter',
    author(`${GUARD} this.#author = v; this.notifyPropertyChanged('writer');`),
  ],
  [
    'a misspelt half of a pair',
    'notify-name-matches-setter',
    author(`${GUARD} this.notifyPropertyChanging('author'); this.#author = v; this.notifyPropertyChanged('auhtor');`),
  ],
  [
    'a misspelt dependent',
    'notify-name-matches-setter',
    `${author(`${GUARD} this.#author = v; this.notifyPropertyChanged('author'); this.notifyPropertyChanged('bylnie');`)} get byline() { return 'by ' + this.#author; }`,
  ],
  [
    'a misspelt name in a helper',
    'notify-name-matches-setter',
    `${author(`${GUARD} this.#author = v; this.#announce();`)} #announce() { this.notifyPropertyChanged('auhtor'); }`,
  ],
  [
    'a misspelt key',
    'notify-name-matches-setter',
    "get author() { return this.getPropertyValue('author'); } set author(v) { this.setPropertyValue('auhtor', v); }",
  ],
  [
    "a sibling's key",
    'matching-backing-field',
    `get title() { return this.getPropertyValue('title'); } set title(v) { this.setPropertyValue('title', v); }
     get author() { return this.getPropertyValue('author'); } set author(v) { this.setPropertyValue('title', v); }`,
  ],
  [
    'a misspelt name outside a setter',
    'no-unknown-property-names',
    `${title()} refresh() { this.notifyPropertyChanged('titel'); }`,
  ],
  [
    'a notification before the write',
    'notify-order',
    author(`${GUARD} this.notifyPropertyChanged('author'); this.#author = v;`),
  ],
  [
    'changing in place of changed',
    'notify-order',
    author(`${GUARD} this.#author = v; this.notifyPropertyChanging('author');`),
  ],
  [
    'changing without changed',
    'notify-order',
    author(`${GUARD} this.notifyPropertyChanging('author'); this.#author = v;`),
  ],
  ['a getter that appends to itself', 'matching-backing-field', 'get tags() { this.tags.push(1); return 1; }'],
  ['no guard', 'notify-only-on-change', author("this.#author = v; this.notifyPropertyChanged('author');")],
  ['no notification', 'require-notify', author('this.#author = v;')],
  ['a forgotten dependent', 'require-notify', `${title()} get isBlank() { return this.#title === ''; }`],
];

describe.each([false, true])('one mistake gives one report (types: %s)', (typed) => {
  it('starts from a class without fault', () => {
    expect(rulesOf(classOf(title()), { typed })).toEqual([]);
  });

  it.each(MISTAKES)('%s: %s', (_, rule, members, mended) => {
    const code = classOf(members);
    const reports = lint(code, { typed });
    expect(reports.map((report) => report.rule)).toEqual([rule]);
    if (mended) expect(rulesOf(classOf(mended), { typed }), 'after the advice').toEqual([]);
    if (!typed) checkEditsSettle(code, reports, {});
  });
});

describe('prefer-property asks for no accessor that another rule would report', () => {
  const FIELDS = [
    'number = 0',
    "string | undefined = ''",
    'Date = new Date()',
    'string[] = []',
    'readonly string[] = []',
    'Map<string, number> = new Map()',
    'ReadonlyMap<string, number> = new Map()',
    'Set<string> | null = null',
    'WeakSet<object> = new WeakSet()',
    'Promise<void> = Promise.resolve()',
    'Names = []',
  ];
  const SURROUNDINGS = {
    'a plain class': (members) => members,
    'a static side': (members) => members.replace(/^/gm, 'static '),
    'a notifying class': (members) => `${title()}\n${members}`,
    'a class with a setter that clamps to the field': (members) =>
      `${members}\n#at = 0; set at(v: number) { this.#at = Math.min(v, Number(this.#value)); }`,
    'a class with a notifying setter that writes the field': (members) =>
      `${title().replace('this.#title = v;', 'this.#title = v; this.#value = null!;')}\n${members}`,
  };
  const files = { 'names.ts': 'export type Names = string[];' };

  /** Turns each reported method into its accessor, and gives the reports that this adds. */
  function addedByAdvice(code, setup) {
    const before = lint(code, setup);
    const advised = before.filter(({ rule }) => rule === 'prefer-property');
    const accessor = ({ range, underlined }) => ({ range, text: `${underlined.slice(0, 3)} value` });
    const after = advised.length > 0 ? lint(advised.map(accessor).reduceRight(applyEdit, code), setup) : before;
    const added = after.filter(({ message }) => !before.some((old) => old.message === message));
    return { advised, added: added.map(({ rule, message }) => `${rule}: ${message}\n${code}`) };
  }

  it.each(Object.entries(SURROUNDINGS))('in %s', (name, surround) => {
    const results = FIELDS.flatMap((field) => {
      const [type] = field.split(' = ');
      const getter = `getValue(): ${type} { return this.#value; }`;
      const setter = `setValue(v: ${type}) { this.#value = v; }`;
      return [getter, setter, `${getter}\n${setter}`].map((methods) => {
        const code = `import type { Names } from './names';\n${classOf(surround(`#value: ${field};\n${methods}`))}`;
        return addedByAdvice(code, { typed: type === 'Names', files });
      });
    });
    expect(results.flatMap(({ added }) => added)).toEqual([]);
    if (name === 'a plain class') expect(results.flatMap(({ advised }) => advised).length).toBeGreaterThan(10);
  });

  it.each([
    [
      "a sibling's field",
      '#first = 0; #last = 0; get first() { return this.#first; } getValue() { return this.#first; } #value = 0;',
    ],
    [
      'a setter that stores what a lone getter reads',
      '#size = 0; get size() { return this.#size; } setValue(v: number) { this.#size = v; }',
    ],
    [
      'a setter that stores into another property',
      '#size = 0; #value = 0; get size() { return this.#size; } set size(v) { this.#size = v; } setValue(v: number) { this.#size = v; }',
    ],
    ['a public field', 'readonly size: number = 0; getValue() { return this.size; }'],
  ])('for %s', (_, members) => {
    expect(addedByAdvice(classOf(members), {}).added).toEqual([]);
  });
});
