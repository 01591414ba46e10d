import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../measure/corpus/releases.js';
import { newErrorsOf } from '../measure/fixes/compile.js';
import { failuresOf } from '../measure/fixes/suggestions.js';

const TEXT = 'class A { a = 1; b = 2; c = 3; sum(n, m) { return n + m + this.a + this.b + this.c; } }';

it('takes edits that span each other at once, blames the one that fails, and restores the file', () => {
  const dir = scratchFolder();
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  const file = path.join(dir, 'a.js');
  fs.writeFileSync(file, TEXT);
  const hide = (name) => ({
    name,
    file: 'a.js',
    range: [0, TEXT.length],
    text: TEXT.replace(new RegExp(`\\b${name}\\b`, 'g'), `#${name}`),
  });
  const seen = [];
  const failures = failuresOf(dir, ['a', 'b', 'c'].map(hide), () => {
    seen.push(fs.readFileSync(file, 'utf8'));
    return seen.at(-1).includes('#b') ? ['refused'] : [];
  });
  expect(seen[0]).toBe(TEXT.replace(/\b[abc]\b/g, '#$&'));
  expect(failures).toMatchObject([{ name: 'b', errors: ['refused'] }]);
  expect(fs.readFileSync(file, 'utf8')).toBe(TEXT);
});

it('tells a new error from one that was there, or has moved', () => {
  const at = (line) => ({ file: 'a.ts', code: 2540, line });
  expect(newErrorsOf([at(1)], [at(1), at(1)])).toEqual([at(1)]);
  expect(newErrorsOf([at(1)], [at(5)])).toEqual([at(5)]);
  expect(newErrorsOf([at(1)], [at(5)], { keepsLines: false })).toEqual([]);
});
