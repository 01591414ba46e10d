// How a file is spelt changes no report, and edits are spelt like the file.
import { describe, expect, it } from 'vitest';
import { fix, lint } from '../support/lint.js';
import { catalogue, NAMES, print } from './classes.js';
import { editedVersions, meaningOf, outline, outlinesOf, parse } from './reports.js';

const JS = { filename: 'case.js' };

/** Each sketch with its reports and edits in the default style. */
const samples = catalogue.map((sketch) => {
  const code = print(sketch);
  const reports = lint(code);
  return { sketch, code, reports, edited: editedVersions(code, reports) };
});

describe('layout', () => {
  it('CRLF, tabs and double quotes: the same messages, and edits in that style', () => {
    const style = { lineEnd: '\r\n', indent: '\t', quote: '"' };
    const restyle = (text) => text.replaceAll('\n', '\r\n').replaceAll('  ', '\t').replaceAll("'", '"');
    for (const { sketch, reports, edited } of samples) {
      const code = print(sketch, style);
      const found = lint(code);
      expect(found.map(outline)).toEqual(reports.map(outline));
      expect(found.map(({ message }) => message)).toEqual(reports.map(({ message }) => message));
      expect(editedVersions(code, found)).toEqual(edited.map(restyle));
    }
  });

  it('a byte-order mark: the same reports and edits, and `--fix` keeps it', () => {
    for (const { code, reports } of samples) {
      const found = lint(`\uFEFF${code}`);
      const view = ({ message, line, column, fix, suggestions }) => ({ message, line, column, fix, suggestions });
      expect(found.map(view)).toEqual(reports.map(view));
      if (reports.some((report) => report.fix)) expect(fix(`\uFEFF${code}`)).toBe(`\uFEFF${fix(code)}`);
    }
  });

  it('no semicolons: the same reports, and edits that mean the same and end no line with one', () => {
    for (const { sketch, reports, edited } of samples) {
      const code = print(sketch, { semicolons: false });
      const found = lint(code);
      expect(found.map(outline)).toEqual(reports.map(outline));
      editedVersions(code, found).forEach((text, index) => {
        expect.soft(meaningOf(text) === meaningOf(edited[index]), `Means something else:\n${text}`).toBe(true);
        expect.soft(text).not.toMatch(/;( \}| \/\/.*)?$/m);
      });
    }
  });
});

describe('names', () => {
  // A plain `constructor` can name only a method, and so has its own cases below.
  it.each([
    ['valueOf', '__proto__'],
    ['toString', 'hasOwnProperty'],
    ['größe', '𠮷𠮷田さん'],
  ])('%s and %s give the same reports and edits', (...names) => {
    const rename = (text) =>
      names.reduce(
        (result, name, index) =>
          result.replace(new RegExp(`${NAMES[index]}(${NAMES[index].at(-1)})?`, 'g'), (_, slip) =>
            slip ? name + [...name].at(-1) : name,
          ),
        text,
      );
    // A leading underscore makes a member private, which matters to the other rules.
    const isJudged = names.some((name) => name.startsWith('_'))
      ? ({ rule }) => /^(no-(getter|nondeterministic|expensive|throwing|partial)|idempotent|notify-o)/.test(rule)
      : // A name in an Angular template is ASCII.
        ({ rule }) => rule !== 'no-unstable-bindings' || names.every((name) => /^\w+$/.test(name));
    // Only a name with a meaning can show that zero is an ordinary value.
    const withDoubt = (message) => message.replace(/(ignores `0`.* refuses\.)$/, '$1 `allowDoubtful` allows this.');
    for (const { sketch, code, reports } of samples) {
      const renamed = print(sketch, { names });
      const [expected, found] = [reports.filter(isJudged), lint(renamed).filter(isJudged)];
      expect
        .soft(found.map(({ message }) => message))
        .toEqual(expected.map(({ message }) => withDoubt(rename(message))));
      expect.soft(editedVersions(renamed, found)).toEqual(editedVersions(code, expected).map(rename));
    }
  });

  const INHERITED = ['constructor', '__proto__', 'toString'];

  /** Each puts a name where a rule looks it up in a table. */
  const LOOKUPS = [
    (name) => `class A { #n = 0; get ['${name}']() { return this.#n++; } }`,
    (name) => `class A { static #n = 0; static get ${name}() { return A.#n++; } }`,
    (name) => `let n = 0; const a = { get ${name}() { return n++; } };`,
    (name) => `let n = 0; Object.defineProperty(a, '${name}', { get() { return n++; } });`,
    (name) => `const a = { n: 0, ${name}() { this.n++; }, get size() { this.${name}(); return 1; } };`,
    (name) => `class A { #t = {}; get size() { this.#t.${name} = f(); return 1; } }`,
    (name) => `class A { #t = []; get size() { this.#t.${name}(); ${name}(); new ${name}(); return this.#t.pop(); } }`,
    (name) => `import ${name} from '${name}'; class A { get size() { ${name}.${name}(); return Math.random(); } }`,
    (name) => `class A { @${name} get size() { return this._n++; } }`,
    (name) => `class A extends ${name} { get size(): ${name}<1> { return this._n++; } }`,
    (name) => `class A { size: ${name}<1> = new ${name}(); }`,
    (name) => `class A { get size() { if (this._a.length > '${name}') this._n++; return 1; } }`,
    (name) =>
      `class A { #a; get a() { return this.#a; } set a(v) { this.#a = v; this.${name}('b'); this.onPropertyChanged('a'); } }`,
  ];

  it.each(INHERITED)('%s is not found in the tables of the plugin', (name) => {
    for (const lookup of LOOKUPS) {
      const expected = outlinesOf(lookup('ordinary'));
      expect(expected, lookup('ordinary')).not.toEqual([]);
      expect.soft(outlinesOf(lookup(name)), lookup(name)).toEqual(expected);
    }
  });

  it.each([
    ['constructor', "class A { ['constructor'] = 1; }"],
    ['constructor', "class A { static ['constructor'] = 1; }"],
    ['toString', 'class A { toString = 1; }'],
  ])('a field named %s is reported, and its edits parse', (name, code) => {
    const reports = lint(code, JS);
    expect(reports.map(({ message }) => message)).toEqual([
      expect.stringContaining(`\`${name}\` is a public mutable field`),
    ]);
    for (const edited of editedVersions(code, reports)) lint(edited, JS);
  });
});

describe('quotes and placeholders stay text', () => {
  const TEXTS = [
    "it's here",
    'say "hello"',
    'back`tick',
    '{{name}} tag',
    '{{ intended }}',
    '${price} tag',
    "$& and $' tag",
    'back\\slash',
    'two\nlines',
    'two\u2028lines',
  ];
  const literal = (text, quote) =>
    quote +
    text
      .replace(/[\\'"`$]/g, '\\$&')
      .replaceAll('\n', '\\n')
      .replaceAll('\u2028', '\\u2028') +
    quote;
  const printed = (text) => text.replaceAll('\n', '\\u000a').replaceAll('\u2028', '\\u2028');
  const stringsOf = (code) =>
    parse(code)
      .tokens.filter(({ type }) => type === 'String' || type === 'Template')
      .map(({ value }) => new Function(`return ${value}`)());
  const cases = TEXTS.flatMap((text) =>
    ["'", '"', '`'].map((quote) => ({ text, spell: (each) => literal(each, quote) })),
  );

  it('in a corrected name', () => {
    for (const { text, spell } of cases) {
      const codeWith = (name) =>
        `class A { set [${spell(text)}](v) { this._a = v; this.onPropertyChanged(${spell(name)}); } }`;
      const code = codeWith(`${text}x`);
      const reports = lint(code, { ...JS, rule: 'notify-name-matches-setter' });
      expect
        .soft(
          reports.map(({ message }) => message.split(`\`${printed(text)}\``).length - 1),
          code,
        )
        .toEqual([2]);
      expect.soft(editedVersions(code, reports).map(stringsOf), code).toEqual([[text, text]]);
    }
  });

  it('in a string key that looks like a private name', () => {
    const code = "class A { set '#hashtag'(v) { this._a = v; this.onPropertyChanged('#hashtga'); } }";
    expect(fix(code, JS)).toBe(code.replace('hashtga', 'hashtag'));
  });

  it('in a corrected key', () => {
    for (const { text, spell } of cases) {
      const code = `class A { get a() { return this.getItem(${spell(text)}); } set a(v) { this.setItem(${spell('other')}, v); } }`;
      const reports = lint(code, { ...JS, rule: 'matching-backing-field' });
      expect
        .soft(reports.map(({ message }) => message))
        .toEqual([expect.stringContaining(`reads \`${printed(text)}\``)]);
      expect.soft(reports[0]?.suggestions[0].desc).toContain(printed(text));
      expect.soft(editedVersions(code, reports).map(stringsOf), code).toEqual([[text, text]]);
    }
  });

  it('in an added accessor', () => {
    for (const text of TEXTS) {
      const key = literal(text, "'");
      const code = `class A { get ${key}() { return 1; } set ${key}(v) {} } class B extends A { set ${key}(v) {} }`;
      const reports = lint(code, { ...JS, rule: 'no-partial-accessor-override' });
      expect
        .soft(reports.map(({ message }) => message))
        .toEqual([expect.stringContaining(`setter of \`${printed(text)}\``)]);
      expect.soft(editedVersions(code, reports).map(stringsOf), code).toEqual([Array(5).fill(text)]);
    }
  });

  it('in quoted code', () => {
    const [{ message }] = lint("class A { get ['{{target}}']() { return this._a['{{name}}$&']++; } }", JS);
    expect(message).toContain("Reading `{{target}}` changes `this._a['{{name}}$&']`");
  });
});
