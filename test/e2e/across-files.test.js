// Other files are read without a type checker, in every host.
import { describe, expect, it } from 'vitest';
import { javaScriptConfig } from './support/configs.js';
import { expectedReports, fixture } from './support/fixtures.js';
import { MANIFEST } from './support/installs.js';
import { Project } from './support/project.js';
import { REVERSING } from './support/samples.js';

const FILES = fixture('across-files');
const CONFIG = { 'eslint.config.js': javaScriptConfig('recommended') };

describe.concurrent('a fault that only another file shows', () => {
  it.each([
    ['oldest', []],
    ['lastOf9', ['--concurrency', '2']],
    ['plain', []],
    ['plain', ['--concurrency', '2']],
  ])('is reported in plain JavaScript (%s install, %j)', async (install, args) => {
    const project = await Project.create(install, { ...FILES, ...CONFIG });
    // ESLint warns that so few files need no threads.
    project.nodeOptions = args.length > 0 ? ['--disable-warning=ESLintPoorConcurrencyWarning'] : [];
    const { reports, results } = await project.lint(...args);
    expect(reports).toEqual(expectedReports(FILES));
    for (const { message } of results.flatMap(({ messages }) => messages)) expect(message).toContain(' in panel.js');
  });

  it('is reported by oxlint beside TypeScript 7', async () => {
    const rules = {
      'property-design/no-partial-accessor-override': 'error',
      'property-design/no-getter-side-effects': 'error',
    };
    const config = { categories: { correctness: 'off' }, jsPlugins: [MANIFEST.name], rules };
    const project = await Project.create('oxlint', { ...FILES, '.oxlintrc.json': JSON.stringify(config) });
    const { diagnostics } = JSON.parse((await project.tool('oxlint', '--format', 'json')).stdout);
    const reports = diagnostics.map(
      ({ filename, code, labels }) => `${filename}:${labels[0]?.span.line} ${/\((.*)\)/.exec(code)?.[1]}`,
    );
    expect(reports.sort()).toEqual(expectedReports(FILES));
  });
});

describe.concurrent('where native code cannot load', () => {
  async function lintWithoutNativeCode(files) {
    // The native code runs in a child process, which gets the hook through the environment.
    const hook = `
      process.dlopen = () => { throw new Error('wrong platform'); };
      process.env.NODE_OPTIONS = '--require ./hook.cjs';`;
    const project = await Project.create('plain', { ...files, ...CONFIG, 'hook.cjs': hook });
    project.nodeOptions = ['--require', './hook.cjs'];
    const { stdout, stderr } = await project.eslint('--format', 'json');
    return { rules: JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)), stderr };
  }

  it('the rules still judge each file, and say so once', async () => {
    const { rules, stderr } = await lintWithoutNativeCode({
      ...FILES,
      'other.js': FILES['dialog.js'],
      'tray.js': REVERSING,
    });
    expect(rules).toEqual(['property-design/no-getter-side-effects']);
    expect(stderr.match(/cannot load oxc-/g)).toHaveLength(1);
  });

  it('a project without classes does not notice, because it follows no import', async () => {
    const files = {
      'list.js': 'export const state = { items: [] };\nexport const add = (item) => state.items.push(item);\n',
      'main.js': "import { add, state } from './list.js';\nadd(1);\nstate.items.push(2);\n",
    };
    expect(await lintWithoutNativeCode(files)).toEqual({ rules: [], stderr: '' });
  });
});
