// What the index reads and parses does not grow with the parts of a workspace that have no bearing on the linted file.
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { MessagePort } from 'node:worker_threads';
import { afterEach, expect, it, vi } from 'vitest';
import { SINGLE_FILES, workspaceFiles } from '../../../measure/bench/workspace.js';
import { MAX_RELATED_FILES, MAX_STANDALONE_SCRIPT, MAX_UNRELATED_FILES } from '../../../src/knowledge/limits.js';
import { lint } from '../../support/lint.js';
import { writeProject } from '../../support/project.js';

afterEach(() => vi.restoreAllMocks());

/** The files that are parsed and opened to lint some files of a new workspace. */
async function workOf(files, linted) {
  const root = writeProject(files);
  // A file that has just changed is read again at each check.
  await setTimeout(100);
  const send = vi.spyOn(MessagePort.prototype, 'postMessage').mockClear();
  const open = vi.spyOn(fs, 'openSync').mockClear();
  const messages = linted.flatMap((filename) =>
    lint(files[filename], { rule: 'no-public-mutable-fields', root, filename }),
  );
  const requests = send.mock.calls
    .map(([json]) => String(json))
    .filter((json) => json.startsWith('{"to":"oxc-parser"'));
  const opened = open.mock.calls.map(([file]) => file).filter((file) => /\.[jt]s$/.test(file));
  return { messages, parsed: requests.map((json) => JSON.parse(json).file), opened };
}

const BOX = { 'package.json': '{ "private": true }', 'box.ts': 'export class Box { size = 1; }' };
const many = (count, textOf) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}.ts`, textOf(n)]));

it('reads each file of a run once, and parses it at most as an import and for its record', async () => {
  const files = workspaceFiles(120);
  const linted = Object.keys(files).filter((name) => /(model|service|view)\.ts$/.test(name));
  const { messages, parsed, opened } = await workOf(files, [...linted, SINGLE_FILES.central]);
  expect(messages.some(({ fix }) => fix)).toBe(true);
  expect(opened).toHaveLength(new Set(opened).size);
  expect(Math.max(...parsed.map((file) => parsed.filter((each) => each === file).length))).toBe(2);
});

it.each([
  ['have a field of the same name', 200, (n) => `export class C${n} { size = 0; grow() { this.size++; } }`],
  ['write that name, past the limit', MAX_UNRELATED_FILES + 1, () => 'export const grow = (it) => it.size++;'],
  ['know the class, past the limit', MAX_RELATED_FILES, () => "import { Box } from './box'; new Box();"],
])('parses none of the files that %s', async (_, count, textOf) => {
  const { parsed } = await workOf({ ...BOX, ...many(count, textOf) }, ['box.ts']);
  expect(parsed).toEqual([expect.stringMatching(/box\.ts$/)]);
});

it.each([
  ["require('fs');", false],
  ["import './box';", true],
  ["const app = require('app');", true],
  ['// @ts-check', true],
])('parses a large script that starts with %s: %s', async (start, expected) => {
  const script = `${start}\nfunction grow(it) { it.size++; }${'\n'.repeat(MAX_STANDALONE_SCRIPT)}`;
  const { parsed } = await workOf({ ...BOX, 'engine.js': script }, ['box.ts']);
  expect(parsed.some((file) => file.endsWith('engine.js'))).toBe(expected);
});
