import { expect, it } from 'vitest';
import { MAX_MINIFIED_TEXT } from '../../src/knowledge/limits.js';
import { lint } from '../support/lint.js';

const FAULT = 'export class Box { get size() { return this.size; } }';
const padded = (length, end) => FAULT + `/*${'x'.repeat(95)}*/${end}`.repeat(length / 100);

it.each([
  ['a large file on one line', 0, padded(2 * MAX_MINIFIED_TEXT, ' ')],
  ['a large file with lines', 1, padded(2 * MAX_MINIFIED_TEXT, '\n')],
  ['a small file on one line', 1, padded(MAX_MINIFIED_TEXT / 2, ' ')],
])('%s gets %i reports', (_, count, code) => {
  expect(lint(code, { filename: 'case.js', rule: 'matching-backing-field' })).toHaveLength(count);
});
