import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, inject, it } from 'vitest';
import { javaScriptConfig, tsconfig } from './support/configs.js';
import { install, MANIFEST, sharedInstall } from './support/installs.js';
import { Project } from './support/project.js';
import { CHECKOUT, run } from './support/run.js';
import { REVERSING } from './support/samples.js';
import { INSTALLS } from './support/versions.js';

const { name, version } = MANIFEST;
const REPORTS = ['tray.js:4 no-getter-side-effects'];

/** What an expression gives in a CommonJS script of a plain JavaScript project. */
async function evaluate(expression) {
  const script = `(async () => console.log(JSON.stringify(${expression})))();`;
  const { code, stdout, stderr } = await (await Project.create('plain', { 'main.cjs': script })).node('main.cjs');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe.concurrent('installing', () => {
  it('builds the package when it comes from a git URL', async () => {
    const repository = inject('repository');
    expect((await run('git', ['ls-files', 'dist', 'node_modules'], repository)).stdout).toBe('');

    const folder = await install('from-git', { ...INSTALLS.plain, [name]: `git+${pathToFileURL(repository)}` });
    const project = new Project(folder, { 'eslint.config.js': javaScriptConfig('recommended'), 'tray.js': REVERSING });
    expect((await project.lint()).reports).toEqual(REPORTS);
    expect(filesOf(folder)).toEqual(filesOf(await sharedInstall('plain')));
  });

  it('needs no parser, tsconfig or TypeScript in a JavaScript project', async () => {
    const project = await Project.create('plain', {
      'eslint.config.js': javaScriptConfig('strict'),
      'tray.js': REVERSING,
    });
    expect(readdirSync(project.modules).filter((each) => /typescript|^ts-/.test(each))).toEqual([]);
    expect((await project.lint()).reports).toEqual(REPORTS);
  });

  it('works in a CommonJS config', async () => {
    const project = await Project.create('plain', {
      'eslint.config.cjs': `module.exports = [require('${name}').configs.recommended];`,
      'tray.js': REVERSING,
    });
    expect((await project.lint()).reports).toEqual(REPORTS);
  });

  it('gives one plugin object to import and require()', async () => {
    expect(await evaluate(`require('${name}') === (await import('${name}')).default`)).toBe(true);
    expect(await evaluate(`Object.keys(require('${name}'))`)).toEqual(['meta', 'rules', 'configs']);
    expect(await evaluate(`require('${name}').meta`)).toEqual({ name, version, namespace: 'property-design' });
  });

  it('keeps its inner modules private', async () => {
    expect(await evaluate(`await import('${name}/dist/settings.js').catch(({ code }) => code)`)).toBe(
      'ERR_PACKAGE_PATH_NOT_EXPORTED',
    );
  });
});

describe.concurrent('the tarball', () => {
  const check = (command, ...args) =>
    run(process.execPath, [path.join(CHECKOUT, 'node_modules/.bin', command), ...args], inject('sandbox'));

  it('holds the build, the docs, the README and the licence', async () => {
    const entries = new Set(filesOf(await sharedInstall('plain')).map((file) => file.split(path.sep)[0]));
    expect([...entries]).toEqual(['CONTRIBUTING.md', 'LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
  });

  it('holds the page that each rule links to', async () => {
    const home = path.join(await sharedInstall('plain'), 'node_modules', name);
    const links = await evaluate(
      `Object.entries(require('${name}').rules).map(([id, rule]) => [id, rule.meta.docs.url])`,
    );
    expect(links.length).toBeGreaterThan(0);
    for (const [rule, url] of links) {
      const page = fileURLToPath(url);
      expect.soft(page).toBe(path.join(home, 'docs/rules', `${rule}.md`));
      expect.soft(existsSync(page) && readFileSync(page, 'utf8'), page).toEqual(expect.stringContaining(rule));
    }
  });

  it('satisfies publint', async () => {
    expect(await check('publint', 'run', inject('tarball'), '--strict')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('All good!'),
    });
  });

  it('satisfies Are the Types Wrong', async () => {
    // That rule assumes a Node that cannot require() an ES module, which `engines` rules out.
    const ignored = ['--ignore-rules', 'cjs-resolves-to-esm'];
    const { code, stdout } = await check('attw', inject('tarball'), '--no-definitely-typed', ...ignored);
    expect(code, stdout).toBe(0);
    expect(stdout).toMatch(/node16 \(from ESM\).*🟢/);
  });
});

describe.concurrent('the type declarations', () => {
  const CONFIG = `import propertyDesign from '${name}';
import { defineConfig } from 'eslint/config';

const { correctness, recommended, strict, typeChecked } = propertyDesign.configs;

// @ts-expect-error The configs are typed by name.
void propertyDesign.configs.recomended;

export default defineConfig(
  correctness,
  recommended,
  { files: ['lib/**'], extends: [strict, typeChecked] },
  { plugins: { 'property-design': propertyDesign }, extends: ['property-design/recommended'] },
);
`;
  const PASSES = { code: 0, stdout: '', stderr: '' };

  it.each([
    ['lastOf9', 'nodenext'],
    ['newest', 'nodenext'],
    ['newest', 'preserve'],
    ['oxlint', 'nodenext'],
  ])('let an eslint.config.ts type-check with no cast (%s install, module %s)', async (installName, module) => {
    const project = await Project.create(installName, {
      'eslint.config.ts': CONFIG,
      'tsconfig.json': tsconfig({ module }),
    });
    expect(await project.tool('tsc')).toEqual(PASSES);
  });

  it("fit beside typescript-eslint's, and describe what require() gives", async () => {
    const project = await Project.create('newest', {
      'eslint.config.ts': `import propertyDesign from '${name}';
        import { defineConfig } from 'eslint/config';
        import tseslint from 'typescript-eslint';
        export const older = tseslint.config(tseslint.configs.recommended, propertyDesign.configs.recommended);
        export default defineConfig(tseslint.configs.recommended, propertyDesign.configs.recommended);`,
      'required.cts': `import propertyDesign = require('${name}');
        export = [propertyDesign.configs.recommended];`,
      'tsconfig.json': tsconfig({ skipLibCheck: true }),
    });
    expect(await project.tool('tsc')).toEqual(PASSES);
  });

  it('belong to an eslint.config.ts that ESLint can run', async () => {
    const project = await Project.create('newest', { 'eslint.config.ts': CONFIG, 'tray.js': REVERSING });
    expect((await project.lint()).reports).toEqual(REPORTS);
  });
});

/** The files of the plugin in an install. */
function filesOf(folder) {
  const files = readdirSync(path.join(folder, 'node_modules', name), { recursive: true });
  // npm nests a dependency of which ESLint has another version.
  return files.filter((file) => !file.startsWith('node_modules')).sort();
}
