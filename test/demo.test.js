import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const EXAMPLE = join(ROOT, 'examples/player');

/** Runs the script as npm does: in the package's root, with the user's folder in INIT_CWD. */
function demo(userFolder, ...args) {
  const env = { ...process.env, INIT_CWD: userFolder };
  return spawnSync(process.execPath, ['examples/demo.js', ...args], { cwd: ROOT, env, encoding: 'utf8' });
}

function contentsOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [join(parentPath, name), readFileSync(join(parentPath, name), 'utf8')]);
}

describe('without a path', () => {
  let before;
  let run;
  beforeAll(() => {
    before = contentsOf(EXAMPLE);
    run = demo(ROOT);
  });

  it('exits 0 and leaves the example as it was', () => {
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(contentsOf(EXAMPLE)).toEqual(before);
  });

  it.each([
    'no-getter-side-effects',
    'no-array-returning-properties',
    'readonly-collection-properties',
    'notify-name-matches-setter',
    'no-public-mutable-fields',
    'no-partial-accessor-override',
    'no-broken-cache',
  ])('prints a finding of %s', (rule) => {
    expect(run.stdout).toContain(`  property-design/${rule}\n`);
  });

  it('finds the bug across files without types too', () => {
    expect(demo(ROOT, 'examples/player').stdout).toMatch(
      /speaker\.ts:4:\d+ {2}property-design\/no-partial-accessor-override/,
    );
  });

  it('shows the fixes, and none for a field that another file writes', () => {
    expect(run.stdout.match(/(?<=^ {2}\+ ).*/gm)).toEqual([
      "this.notifyPropertyChanged('volume');",
      'get tracks(): readonly Track[] {',
      'readonly tags = new Set<string>();',
      'public readonly title: string,',
    ]);
  });

  it('lints a project that compiles', () => {
    const { config } = ts.readConfigFile(join(EXAMPLE, 'tsconfig.json'), ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, EXAMPLE);
    const errors = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, { ...options, skipLibCheck: true }));
    expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  });
});

describe('with a path', () => {
  const COUNTER = 'export class Counter { #n = 0; get next() { return this.#n++; } }\n';
  const FILES = {
    'my [app]/counter.js': `// eslint-disable-next-line other/rule\n${COUNTER}`,
    'my [app]/fixable.ts': 'class Point { x: number = 0; isOrigin() { return this.x === 0; } }\n',
    'my [app]/broken.ts': 'class {\n',
    'my [app]/eslint.config.js': 'throw new Error("This config must not be loaded.");\n',
    'my [app]/node_modules/library/index.js': COUNTER,
    'bundle.js': `/* eslint-disable */\n${COUNTER}`,
    'notes/todo.txt': '',
  };
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'demo-test-'));
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('lints a folder outside the checkout, and changes nothing', () => {
    const before = contentsOf(folder);
    const { status, stdout } = demo(folder, 'my [app]');
    expect(status).toBe(0);
    expect(stdout).toMatch(/counter\.js:2:\d+ {2}property-design\/no-getter-side-effects/);
    expect(stdout).toMatch(/fixable\.ts:1:\d+ {2}property-design\/no-public-mutable-fields/);
    expect(stdout).toContain('2 findings in 3 files. 1 file could not be parsed.');
    expect(contentsOf(folder)).toEqual(before);
  });

  it('lints one file, also inside node_modules', () => {
    const { status, stdout } = demo(ROOT, join(folder, 'my [app]/node_modules/library/index.js'));
    expect(status).toBe(0);
    expect(stdout).toContain('1 finding in 1 file.');
  });

  it('says when comments hide findings', () => {
    expect(demo(folder, 'bundle.js').stdout).toContain('0 findings in 1 file. eslint-disable comments hide 1 more.');
  });

  it.each([
    [['missing'], 'No such file or folder'],
    [['notes/todo.txt'], 'Not a JavaScript or TypeScript file'],
    [['notes'], 'No JavaScript or TypeScript files'],
    [['notes', 'my [app]'], 'Usage'],
  ])('refuses %j in one line', (args, message) => {
    const { status, stderr } = demo(folder, ...args);
    expect(status).toBe(2);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
  });
});
