// Parsers that add syntax of their own.
import { describe, expect, it } from 'vitest';
import { eslintConfig, preset, typeScriptConfig } from './support/configs.js';
import { expectedReports, fixture } from './support/fixtures.js';
import { Project } from './support/project.js';

const babel = (files, plugins) => `{
    files: ['${files}'],
    languageOptions: {
      parser: babel,
      parserOptions: { requireConfigFile: false, babelOptions: { parserOpts: { plugins: ${JSON.stringify(plugins)} } } },
    },
  }`;
const BABEL = { babel: '@babel/eslint-parser' };

async function reportsOf(files, config, ...args) {
  const project = await Project.create('parsers', { ...files, 'eslint.config.js': config });
  return (await project.lint(...args)).reports;
}

describe.concurrent("Ember's parser", () => {
  it.each(['recommended', 'strict'])('has its templates passed over under %s', async (name) => {
    const files = fixture('ember');
    const config = eslintConfig(["{ files: ['**/*.{gjs,gts}'], languageOptions: { parser: ember } }", preset(name)], {
      ember: 'ember-eslint-parser',
    });
    expect(await reportsOf(files, config, '--fix')).toEqual(expectedReports(files));
  });
});

describe.concurrent("Babel's parser", () => {
  it("has Flow's casts seen through, and its `+field` taken as read-only", async () => {
    const files = fixture('flow');
    const config = eslintConfig([babel('ledger.js', ['flow']), preset('strict')], BABEL);
    expect(await reportsOf(files, config)).toEqual(expectedReports(files));
  });

  it('has proposals passed over', async () => {
    const code = `export class Box {
      #size = 0;
      get size() { return do { this.#size; }; }
      set size(value) { value |> (this.#size = %); }
      get label() { return this.#size ?? throw new Error('none'); }
      get bound() { return ::this.toString; }
    }\n`;
    const plugins = [
      'doExpressions',
      'throwExpressions',
      'functionBind',
      ['pipelineOperator', { proposal: 'hack', topicToken: '%' }],
    ];
    expect(
      await reportsOf({ 'box.js': code }, eslintConfig([babel('box.js', plugins), preset('recommended')], BABEL)),
    ).toEqual([]);
  });

  it('has TypeScript fixed, which lints a text that is not saved', async () => {
    const code = (mark) => `export type Listener = (box: Box) => void;
      export class Box {
        ${mark}size: number = 0;
        private listener?: (box: Box) => void;
        open = false;
        show(other: Box) { other.open = true; this.listener?.(this); }
      }\n`;
    const config = eslintConfig([babel('box.ts', ['typescript']), preset('recommended')], BABEL);
    const files = { 'package.json': '{ "private": true, "type": "module" }', 'box.ts': code('') };
    const project = await Project.create('parsers', { ...files, 'eslint.config.js': config });
    expect((await project.lint('--fix')).reports).toHaveLength(1);
    expect(project.read('box.ts')).toBe(code('readonly '));
  });

  it('gives the reports on TypeScript that typescript-eslint gives', async () => {
    const files = { ...fixture('faults'), ...fixture('frameworks'), ...fixture('typed') };
    const config = eslintConfig(
      [babel('**/*.{ts,tsx}', ['typescript', 'jsx', 'decorators', 'decoratorAutoAccessors']), preset('strict')],
      BABEL,
    );
    const parsable = Object.fromEntries(Object.entries(files).filter(([, text]) => !/[(,]\s*@\w+\(/.test(text)));
    const expected = await reportsOf(parsable, typeScriptConfig('strict'));
    expect(expected).toEqual(expect.arrayContaining(expectedReports(fixture('faults'))));
    expect(await reportsOf(parsable, config)).toEqual(expected);
  });
});
