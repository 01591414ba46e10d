import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from 'eslint-plugin-property-design';
import { describe, expect, it } from 'vitest';
import { NOTIFIERS } from '../src/knowledge/notifiers.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FENCE = /^```(\w*)\n(.*?)^```$/gms;

const read = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

/** A page's code blocks, each with the heading above it. */
function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => {
    const above = text.slice(0, index);
    return { language, code, heading: headingsOf(above).at(-1), line: above.split('\n').length };
  });
}

function headingsOf(text) {
  return text.replace(FENCE, '').match(/(?<=^#+ ).*/gm) ?? [];
}

function lint({ language, code }, ...configs) {
  const parsing = { files: ['**/*.ts'], languageOptions: { parser } };
  return new Linter().verify(code, [parsing, ...configs], `example.${language}`);
}

/** In an incorrect example, a `// ✗` comment stands above each line that is reported. */
function markedLines(code) {
  return code.split('\n').flatMap((line, index) => (line.trim().startsWith('// ✗') ? index + 2 : []));
}

describe.each(Object.keys(plugin.rules))('docs/rules/%s.md', (name) => {
  const ruleId = `property-design/${name}`;
  const rule = { plugins: { 'property-design': plugin }, rules: { [ruleId]: 'error' } };
  const blocks = blocksOf(`docs/rules/${name}.md`);
  const under = (heading) => blocks.filter((block) => block.heading === heading);

  it('has incorrect and correct examples, and no unchecked ones', () => {
    expect(new Set(blocks.map(({ heading }) => heading))).toEqual(new Set(['Incorrect', 'Correct']));
  });

  it.each(under('Incorrect'))('reports the marked lines of the example at line $line', (block) => {
    const expected = markedLines(block.code).map((line) => ({ ruleId, line }));
    expect(expected).not.toEqual([]);
    expect(lint(block, rule)).toMatchObject(expected);
  });

  it.each(under('Correct'))('accepts the example at line $line, as does `recommended`', (block) => {
    expect(lint(block, rule)).toEqual([]);
    expect(lint(block, plugin.configs.recommended, rule)).toEqual([]);
  });
});

describe('README.md', () => {
  it('quotes the message that its bug gets, and a fix that works', () => {
    const [bug, output] = blocksOf('README.md');
    const messages = lint(bug, plugin.configs.recommended);
    expect(messages).toHaveLength(1);
    // ESLint's default formatter drops the last full stop.
    const [{ message, ruleId }] = messages;
    expect(output.code.replace(/\s+/g, ' ')).toContain(`${message.replace(/\.$/, '')} ${ruleId}`);
    const code = bug.code.replace('return;', `return;\n${/in the setter: `(.*?)`/.exec(read('README.md'))[1]}`);
    expect(lint({ ...bug, code }, plugin.configs.recommended)).toEqual([]);
  });
});

describe("the README's table of bugs", () => {
  it('names members that the list of bugs has a rule of ours for', () => {
    const rows = read('measure/bugs/bugs.tsv')
      .split('\n')
      .map((line) => line.split('\t'));
    const listed = [...read('README.md').matchAll(/^\| \S+ ([\d.]+) +\| `([\w.]+)`/gm)];
    expect(listed.length).toBeGreaterThan(0);
    for (const [, version, member] of listed)
      expect(rows.find((row) => row[1] === version && row[4] === member)?.[6], member).toContain('property-design/');
  });
});

describe('docs/frameworks.md', () => {
  it('names every framework notifier', () => {
    const text = read('docs/frameworks.md').toLowerCase();
    // The page gives the classic names as a pattern.
    const names = [...NOTIFIERS.keys()].filter((name) => !/PropertyChang(e|ed|ing)$/.test(name));
    expect(names.filter((name) => !new RegExp(`[\`.]${name.toLowerCase()}[\`(]`).test(text))).toEqual([]);
  });
});

describe('relative links', () => {
  const pagesIn = (folder, recursive) =>
    readdirSync(join(ROOT, folder), { recursive })
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(folder, name));
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-');

  it.each([...pagesIn('.', false), ...pagesIn('docs', true)])('of %s lead somewhere', (page) => {
    const prose = read(page)
      .replace(FENCE, '')
      .replace(/`[^`]*`/g, '');
    const links = prose.match(/(?<=\]\()(?!<?[a-z]+:)[^)\s]+/g) ?? [];
    const broken = links.filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      return anchor !== undefined && !headingsOf(read(target)).map(anchorOf).includes(anchor);
    });
    expect(broken).toEqual([]);
  });
});
