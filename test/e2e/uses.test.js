// The index of uses, on a monorepo whose packages are neither built nor linked.
import { describe, expect, it } from 'vitest';
import { typeScriptConfig } from './support/configs.js';
import { MANIFEST } from './support/installs.js';
import { Project } from './support/project.js';

const LAMP = 'packages/core/src/lamp.ts';
const HALL = 'packages/app/src/hall.ts';
const PLUG = 'packages/kit/src/index.ts';

const FILES = {
  'package.json': JSON.stringify({ private: true, type: 'module', workspaces: ['packages/*'] }),
  'packages/core/package.json': JSON.stringify({ name: '@home/core', private: true, main: 'dist/index.js' }),
  'packages/core/src/index.ts': "export { Lamp } from './lamp.js';\n",
  [LAMP]: 'export class Lamp {\n  level = 0;\n  watts = 40;\n  modes: string[] = [];\n  reset() {}\n}\n',
  'packages/app/package.json': JSON.stringify({ name: '@home/app', private: true }),
  [HALL]: `import { Lamp } from '@home/core';
export class Hall {
  lamp = new Lamp();
  light() {
    this.lamp.level = this.lamp.watts + this.lamp.modes.length;
  }
}
`,
  'packages/kit/package.json': JSON.stringify({ name: '@home/kit', main: 'dist/index.js' }),
  [PLUG]: 'export class Plug {\n  volts = 230;\n  pull() {}\n}\n',
};

const FIXED = {
  [LAMP]: FILES[LAMP].replace('watts', 'readonly watts: number').replace('modes:', 'readonly modes: readonly'),
  [HALL]: FILES[HALL].replace('lamp =', 'readonly lamp ='),
  [PLUG]: FILES[PLUG],
};
const WRITER = `written from \`${HALL}:5\``;

const textsOf = (project) => Object.fromEntries(Object.keys(FIXED).map((file) => [file, project.read(file)]));

describe.concurrent('who uses a member, in a monorepo', () => {
  it.each([[[]], [['--concurrency', '2']], [[PLUG, LAMP, HALL]], [[HALL, LAMP, PLUG]]])(
    'one run of eslint --fix %j settles all that it can',
    async (args) => {
      const project = await Project.create('newest', { ...FILES, 'eslint.config.js': typeScriptConfig('strict') });
      // ESLint warns that so few files are not worth the threads.
      project.nodeOptions = ['--disable-warning=ESLintPoorConcurrencyWarning'];
      for (const run of ['first', 'second']) {
        const { reports, results } = await project.lint('--fix', ...args);
        expect(textsOf(project), run).toEqual(FIXED);
        expect(reports).toEqual([`${LAMP}:2 no-public-mutable-fields`, `${PLUG}:2 no-public-mutable-fields`]);
        expect(results.find(({ file }) => file === LAMP).messages[0].message).toContain(WRITER);
      }
    },
  );

  it('oxlint names the writer in another package, and fixes what nobody writes', async () => {
    const rules = { 'property-design/no-public-mutable-fields': 'error' };
    const config = { categories: { correctness: 'off' }, jsPlugins: [MANIFEST.name], rules };
    const project = await Project.create('oxlint', { ...FILES, '.oxlintrc.json': JSON.stringify(config) });
    const { diagnostics } = JSON.parse((await project.tool('oxlint', '--format', 'json')).stdout);
    expect(diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining(WRITER));

    await project.tool('oxlint', '--fix');
    expect(textsOf(project)).toEqual({ ...FIXED, [LAMP]: FIXED[LAMP].replace('readonly string', 'string') });
  });
});
