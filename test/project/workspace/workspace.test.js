// Which files make up a workspace, and when they are read.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { MAX_FILE_BYTES, MAX_TOTAL_BYTES } from '../../../src/knowledge/limits.js';
import { beginLint } from '../../../src/project/files.js';
import { surroundingsOf } from '../../../src/project/workspace/index.js';
import { templateUsesIn } from '../../../src/project/workspace/template-uses.js';
import { writeProject } from '../../support/project.js';

const WRITE = '<a (click)="row.open = true">';

function surroundingsAt(file, text = '') {
  beginLint(file, text);
  return surroundingsOf(file);
}

/** Whether the workspace of a file writes `open`, as a lint of that file would find. */
function isWritten(root, file = 'src/row.ts', text = '') {
  const place = surroundingsAt(path.join(root, file), text);
  if (typeof place === 'string') return place;
  const { workspace } = place;
  if (workspace.filesWith('open').some((each) => each.text === WRITE)) return true;
  return workspace.gap === undefined ? false : undefined;
}

/** Counts the characters that are looked up, copied or matched while a function runs. */
function charactersVisited(run) {
  const [{ charAt, slice }, { exec }] = [String.prototype, RegExp.prototype];
  let count = 0;
  const counted = (method, sizeOf) =>
    function (...args) {
      const result = method.apply(this, args);
      count += 1 + sizeOf(result);
      return result;
    };
  String.prototype.charAt = counted(charAt, () => 0);
  String.prototype.slice = counted(slice, (part) => part.length);
  RegExp.prototype.exec = counted(exec, (match) => match?.[0].length ?? 0);
  try {
    run();
  } finally {
    Object.assign(String.prototype, { charAt, slice });
    RegExp.prototype.exec = exec;
  }
  return count;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('the root', () => {
  const MEMBER = { 'packages/core/package.json': '{ "name": "core" }', 'packages/app/list.html': WRITE };
  const fromCore = (files) => isWritten(writeProject({ ...MEMBER, ...files }), 'packages/core/src/row.ts');

  it.each([
    ['package.json', '{ "workspaces": ["packages/*"] }'],
    ['package.json', '\uFEFF{ "workspaces": { "packages": ["packages/*"] } }'],
    ['pnpm-workspace.yaml', ''],
    ['lerna.json', '{}'],
    ['.git/HEAD', ''],
    ['.git', 'gitdir: elsewhere'],
    ['eslint.config.mjs', ''],
  ])('is a folder above the package with %s %s', (file, text) => {
    expect(fromCore({ [file]: text })).toBe(true);
  });

  it('is the nearest package otherwise', () => {
    expect(fromCore({ 'package.json': '{ "name": "unrelated" }' })).toBe(false);
    expect(fromCore({ 'package.json': '{ broken' })).toBe(false);
  });

  it('is above a package.json that only sets the type', () => {
    const files = { 'package.json': '{}', 'src/package.json': '{ "type": "module" }', 'list.html': WRITE };
    expect(isWritten(writeProject(files))).toBe(true);
  });

  it('is the monorepo around a submodule', () => {
    expect(fromCore({ 'pnpm-workspace.yaml': '', 'packages/core/.git': 'gitdir: elsewhere' })).toBe(true);
  });

  it('is the package itself where its surroundings ignore it', () => {
    const ignored = { '.git/HEAD': '', '.gitignore': 'core/' };
    expect(fromCore(ignored)).toBe(false);
    expect(fromCore({ ...ignored, 'packages/core/list.html': WRITE })).toBe(true);
  });

  it('is never a home folder', () => {
    const home = writeProject({ '.git/HEAD': '', 'list.html': WRITE, 'app/package.json': '{}' });
    vi.stubEnv('HOME', home).stubEnv('USERPROFILE', home);
    expect([isWritten(home, 'app/row.ts'), isWritten(home, 'row.ts')]).toEqual([false, 'unknown']);
  });

  it('is never the temporary folder, and text without a place has none', () => {
    expect(isWritten(os.tmpdir(), 'row.ts')).toBe('unknown');
    expect([isWritten('/no such folder'), surroundingsAt('<text>')]).toEqual(['none', 'none']);
  });
});

describe('the files', () => {
  const project = (files) => writeProject({ 'package.json': '{}', 'src/row.ts': '', ...files });

  it.each([
    [false, { '.gitignore': 'dist/', 'src/dist/list.html': WRITE }],
    [false, { 'src/.gitignore': '/list.html', 'src/list.html': WRITE }],
    [true, { 'src/.gitignore': '*.html', 'list.html': WRITE }],
    [true, { '.gitignore': '/list.html\nLIST.html', 'src/list.html': WRITE }],
    [true, { '.gitignore': '*.html', 'src/.gitignore': '!list.html', 'src/list.html': WRITE }],
    [true, { '.gitignore': 'lib', 'src/.gitignore': '!lib', 'src/lib/list.html': WRITE }],
    [true, { '.gitignore': '[\n\\', '.../list.html': WRITE }],
  ])('follow .gitignore: %s for %j', (expected, files) => {
    expect(isWritten(project(files))).toBe(expected);
  });

  it('do not follow links, in a loop or out of the workspace', () => {
    const root = project({});
    fs.symlinkSync(root, path.join(root, 'src/loop'));
    fs.symlinkSync('self', path.join(root, 'self'));
    fs.symlinkSync(writeProject({ 'list.html': WRITE }), path.join(root, 'outside'));
    expect(isWritten(root)).toBe(false);
  });

  it('are found from a file that was opened through a link', () => {
    const links = writeProject({});
    fs.symlinkSync(path.join(project({ 'list.html': WRITE }), 'src'), path.join(links, 'src'));
    expect(isWritten(links)).toBe(true);
  });

  const withBytes = (bytes) => {
    const root = project({});
    fs.writeFileSync(path.join(root, 'list.html'), bytes);
    return root;
  };

  it('may be in UTF-16, in either order of bytes', () => {
    const bytes = Buffer.from(`\uFEFF${WRITE}`, 'utf16le');
    expect([isWritten(withBytes(bytes)), isWritten(withBytes(bytes.swap16()))]).toEqual([true, true]);
  });

  it.each([
    ['UTF-16 without its mark', Buffer.from(WRITE, 'utf16le')],
    ['UTF-32', Buffer.from(Uint32Array.from(`\uFEFF${WRITE}`, (char) => char.codePointAt(0)).buffer)],
  ])('are not known in full beside %s', (_, bytes) => {
    expect(isWritten(withBytes(bytes))).toBeUndefined();
  });

  it.each([
    ['openSync', 'list.html'],
    ['readdirSync', 'pages'],
  ])('are not known in full if %s is refused', (method, name) => {
    const root = project({ 'pages/list.html': '' });
    const real = fs[method];
    vi.spyOn(fs, method).mockImplementation((file, ...rest) => {
      if (file.endsWith(name)) throw Object.assign(new Error('permission denied'), { code: 'EACCES' });
      return real(file, ...rest);
    });
    expect(isWritten(root)).toBeUndefined();
  });

  it('are not known in full if a template is too large, unlike data, a video or a bundle', () => {
    const large = ' '.repeat(MAX_FILE_BYTES + 1);
    expect(isWritten(project({ 'list.html': large }))).toBeUndefined();
    expect(
      isWritten(project({ 'data.json': large, 'clip.ts': 'G'.padEnd(188, '\0').repeat(3), 'bundle.js': large })),
    ).toBe(false);
  });

  it('are not known in full past the total size', () => {
    const root = project({ 'page.txt': ' '.repeat(MAX_FILE_BYTES) });
    for (let copy = 0; copy < MAX_TOTAL_BYTES / MAX_FILE_BYTES; copy++)
      fs.linkSync(path.join(root, 'page.txt'), path.join(root, `page-${copy}.txt`));
    expect(surroundingsAt(path.join(root, 'src/row.ts')).workspace.matches(/open/, '')).toBeUndefined();
  });

  it.each([
    '(',
    '[',
    ']=',
    '{{',
    '++a',
    ' (a)="',
    ' [(a)]={',
    '@if (',
    '.a ',
    ' ',
    'a',
    '<script ',
    '<style',
    ', ',
    '{#each a as b}',
  ])('are read in linear work: %j repeated', (piece) => {
    const work = (length) => charactersVisited(() => templateUsesIn(piece.repeat(length / piece.length), true));
    expect(work(40_000) / work(10_000)).toBeLessThan(6);
  });
});

describe.each([
  ['a small workspace', 0],
  ['a large workspace', 1500],
])('in %s', (_, count) => {
  const pages = Object.fromEntries(Array.from({ length: count }, (_, index) => [`pages/${index}.html`, '<p>']));
  const project = () => writeProject({ 'package.json': '{}', 'src/row.ts': '', 'src/list.html': '', ...pages });

  it('the next lint of a file sees every kind of change', async () => {
    const root = project();
    const write = (file, text) => fs.writeFileSync(path.join(root, file), text);
    await setTimeout(100);
    const changes = [
      () => {},
      () => write('src/list.html', WRITE),
      () => write('src/list.html', WRITE.replace('open', 'shut')),
      () => write('src/new.html', WRITE),
      () => write('.gitignore', 'new.*'),
      () => write('.gitignore', 'old.*'),
      () => fs.rmSync(path.join(root, 'src/new.html')),
    ];
    expect(changes.map((change) => (change(), isWritten(root)))).toEqual([
      false,
      true,
      false,
      true,
      false,
      true,
      false,
    ]);
  });

  it('a lint of another file sees a change after a pause', async () => {
    const root = project();
    expect(isWritten(root)).toBe(false);
    fs.writeFileSync(path.join(root, 'src/list.html'), WRITE);
    await setTimeout(100);
    expect(isWritten(root, 'src/other.ts')).toBe(true);
  });
});

it('does not check a large workspace again for each file of a run, or each pass of --fix', async () => {
  const pages = Array.from({ length: 1500 }, (_, index) => [`pages/${index}.html`, '<p>']);
  const root = writeProject({ 'package.json': '{}', ...Object.fromEntries(pages) });
  await setTimeout(100);
  const [stat, open] = [vi.spyOn(fs, 'statSync'), vi.spyOn(fs, 'openSync')];
  for (let file = 0; file < 100; file++) for (const pass of ['before', 'after']) isWritten(root, `${file}.ts`, pass);
  expect(open.mock.calls.filter(([file]) => file.endsWith('.html'))).toHaveLength(pages.length);
  expect(stat.mock.calls.length).toBeLessThan(10 * pages.length);
});
