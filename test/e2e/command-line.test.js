import { describe, expect, it } from 'vitest';
import {
  eslintConfig,
  javaScriptConfig,
  PARSER,
  PARSER_IMPORT,
  preset,
  tsconfig,
  typedConfig,
  typeScriptConfig,
} from './support/configs.js';
import { expectedReports, fixture } from './support/fixtures.js';
import { Project } from './support/project.js';
import { CLEAN, MISSPELT, REVERSING, WELL_SPELT } from './support/samples.js';
import { INSTALLS } from './support/versions.js';

const RULE = 'property-design/no-getter-side-effects';
const withSettings = (settings) =>
  eslintConfig([preset('recommended'), JSON.stringify({ settings: { 'property-design': settings } })]);

describe.concurrent.each(['lastOf9', 'newest'].map((name) => [INSTALLS[name].eslint, name]))(
  'ESLint %s',
  (_, install) => {
    const create = (files) =>
      Project.create(install, { 'eslint.config.js': javaScriptConfig('recommended'), ...files });

    it('exits with 0 and prints nothing for clean code', async () => {
      const project = await create({ 'tray.js': CLEAN, 'book.js': WELL_SPELT });
      expect(await project.eslint()).toEqual({ code: 0, stdout: '', stderr: '' });
    });

    it('exits with 1 and names the member and the rule for a fault', async () => {
      const { code, stdout, stderr } = await (await create({ 'tray.js': REVERSING })).eslint();
      expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
      expect(stdout).toMatch(new RegExp(`4:12 +error +Reading \`top\` .* ${RULE}`));
    });

    it('exits with 2 and names the key for a wrong setting', async () => {
      const project = await create({ 'eslint.config.js': withSettings({ typeaware: true }), 'tray.js': CLEAN });
      expect(await project.eslint()).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('unknown key "typeaware"'),
      });
    });

    it('exits with 2 and says what to set for typeChecked without type information', async () => {
      const project = await create({
        'eslint.config.js': eslintConfig([PARSER, preset('recommended'), preset('typeChecked')], PARSER_IMPORT),
        'tray.ts': CLEAN,
      });
      expect(await project.eslint()).toMatchObject({ code: 2, stderr: expect.stringContaining('projectService') });
    });

    it('gives ranges, fixes and suggestions with --format json', async () => {
      const { results } = await (
        await create({ 'book.js': MISSPELT, 'tray.js': REVERSING })
      ).lint('book.js', 'tray.js');
      const byFile = Object.fromEntries(results.map((result) => [result.file, result]));
      expect(byFile['book.js']).toMatchObject({
        errorCount: 1,
        fixableErrorCount: 1,
        messages: [
          {
            severity: 2,
            line: 9,
            column: 28,
            endLine: 9,
            endColumn: 35,
            fix: { text: expect.stringContaining('title') },
          },
        ],
      });
      expect(byFile['tray.js']).toMatchObject({
        errorCount: 1,
        fixableErrorCount: 0,
        messages: [{ ruleId: RULE, suggestions: [{ desc: expect.stringContaining('copy') }] }],
      });
    });

    it('applies fixes and no suggestions with --fix, keeping line endings', async () => {
      const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
      // A word that two files share may have a listener, and would get a suggestion.
      const other = windows(MISSPELT.replace('titel', 'tilte'));
      const project = await create({ 'book.js': MISSPELT, 'windows.js': other, 'tray.js': REVERSING });
      expect(await project.lint('--fix')).toMatchObject({ code: 1, reports: ['tray.js:4 no-getter-side-effects'] });
      expect(project.read('book.js')).toBe(WELL_SPELT);
      expect(project.read('windows.js')).toBe(windows(WELL_SPELT));
      expect(project.read('tray.js')).toBe(REVERSING);
    });

    it('leaves published members alone with --fix', async () => {
      const files = fixture('typed');
      const project = await create({
        ...files,
        'package.json': JSON.stringify({ type: 'module', main: 'dist/album.js' }),
        'eslint.config.js': typeScriptConfig('recommended'),
      });
      expect((await project.lint('--fix', 'album.ts')).reports).toEqual(
        expectedReports({ 'album.ts': files['album.ts'] }),
      );
      expect(project.read('album.ts')).toBe(files['album.ts']);
    });

    it('reuses results with --cache until the file or a setting changes', async () => {
      const touching = MISSPELT.replace('onPropertyChanged', 'touch');
      const project = await create({ 'tray.js': REVERSING, 'book.js': touching });
      const lint = async () => (await project.lint('--cache', '--cache-strategy', 'content')).reports;
      expect(await lint()).toEqual(['tray.js:4 no-getter-side-effects']);

      // Only a run that reads the cache can report this.
      project.write('.eslintcache', project.read('.eslintcache').replace(`"${RULE}"`, '"from-the-cache"'));
      expect(await lint()).toEqual(['tray.js:4 from-the-cache']);

      project.write('tray.js', CLEAN);
      expect(await lint()).toEqual([]);

      project.write('eslint.config.js', withSettings({ notifiers: ['touch'] }));
      expect(await lint()).toEqual(['book.js:9 notify-name-matches-setter']);
    });

    it.each([
      ['without types', 'faults', typeScriptConfig('strict')],
      ['with types', 'typed', typedConfig('recommended')],
    ])('gives the same reports with --concurrency %s', async (_, name, config) => {
      const files = fixture(name);
      const project = await create({ ...files, 'eslint.config.js': config, 'tsconfig.json': tsconfig() });
      // ESLint warns that so few files are not worth the threads.
      project.nodeOptions = ['--disable-warning=ESLintPoorConcurrencyWarning'];
      expect((await project.lint('--concurrency', '2')).reports).toEqual(expectedReports(files));
    });

    it('obeys disable comments, and finds those that are not needed', async () => {
      const above = (text) => text.replace('    return', `    // eslint-disable-next-line ${RULE} -- on purpose\n$&`);
      const project = await create({
        'above.js': above(REVERSING),
        'beside.js': REVERSING.replace('[0];', `$& // eslint-disable-line ${RULE}`),
        'whole.js': `/* eslint-disable ${RULE} */\n${REVERSING}`,
        'other.js': `/* eslint-disable ${RULE} */\n${REVERSING}${MISSPELT}`,
        'unused.js': above(CLEAN),
      });
      expect((await project.lint()).reports).toEqual([
        'other.js:16 notify-name-matches-setter',
        expect.stringMatching(/^unused\.js:4 Unused eslint-disable directive/),
      ]);
    });

    it('baselines old faults with --suppress-all, and still reports new ones', async () => {
      const project = await create({
        ...fixture('faults'),
        'eslint.config.js': typeScriptConfig('strict'),
        'old.js': REVERSING,
      });
      expect((await project.eslint('--suppress-all')).code).toBe(0);
      expect(JSON.parse(project.read('eslint-suppressions.json'))['old.js']).toEqual({ [RULE]: { count: 1 } });

      project.write('new.js', REVERSING);
      expect(await project.lint()).toMatchObject({ code: 1, reports: ['new.js:4 no-getter-side-effects'] });

      project.write('new.js', CLEAN);
      project.write('old.js', CLEAN);
      expect((await project.eslint('--prune-suppressions')).code).toBe(0);
      expect(Object.keys(JSON.parse(project.read('eslint-suppressions.json')))).not.toContain('old.js');
    });
  },
);
