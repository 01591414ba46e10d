// What every rule gets from `createRule`: printable names, and an end to its work only where code is too deep.
import path from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { createRule } from '../../src/create-rule.js';
import { openFile } from '../../src/project/files.js';
import { writeFiles } from '../support/folders.js';
import { lint } from '../support/lint.js';
import { pathOf, ROOT, typedParser } from '../support/program.js';
import { writeProject } from '../support/project.js';

const textsOf = (code) =>
  lint(code).flatMap(({ message, suggestions = [] }) => [message, ...suggestions.map(({ desc }) => desc)]);

describe('a name in a message', () => {
  const classWith = (key) => `class A { #n = 0; get ${key}() { this.#n++; return [1]; } } class B { ${key} = 1; }`;

  it.each([
    ['an identifier', 'a'.repeat(5000)],
    ['words', `'${'a b '.repeat(5000)}'`],
    ['emoji', `'${'😀'.repeat(5000)}'`],
  ])('is cut short: %s', (_, key) => {
    const texts = textsOf(classWith(key));
    expect(texts.length).toBeGreaterThan(2);
    expect(texts.filter((text) => text.length > 400 || !text.isWellFormed())).toEqual([]);
    expect(texts[0]).toContain('…`');
  });

  it('has its control characters escaped', () => {
    const text = textsOf(classWith(String.raw`'a\n\x1b[2J\u202e\u2028é'`)).join(' ');
    expect(text).toContain(String.raw`a\u000a\u001b[2J\u202e\u2028é`);
    expect(text).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
  });
});

describe('a stack overflow of the plugin', () => {
  const forever = (step) => step() + forever(step);

  function runEndless(step, typed) {
    const meta = { docs: {}, messages: {}, schema: [] };
    const endless = createRule({ name: 'endless', meta, create: () => (file) => forever(() => step(file.source)) });
    const config = {
      files: ['**/*.ts'],
      plugins: { own: { rules: { endless } } },
      languageOptions: typed ? { parser: typedParser() } : {},
      settings: { 'property-design': { typeAware: typed } },
      rules: { 'own/endless': 'error' },
    };
    return new Linter({ cwd: ROOT }).verify('class A {}', config, pathOf('case.ts'));
  }

  it.each([
    ['in its own code', () => 1],
    ['while it calls the checker', ({ services, code }) => services.getTypeAtLocation(code.ast.body[0]).flags],
  ])('is not hidden in typed mode: %s', (_, step) => {
    expect(() => runEndless(step, true)).toThrow('call stack');
  });

  it('ends only the rule, while another file is very deep', () => {
    const root = writeProject({ 'deep.js': `a${'.b'.repeat(1000)};` });
    const file = path.join(root, 'deep.js');
    openFile(file).parse();
    expect(runEndless(() => 1, false)).toEqual([]);
    writeFiles(root, { 'deep.js': 'a.b;' });
    openFile(file).parse();
    expect(() => runEndless(() => 1, false)).toThrow('call stack');
  });
});
