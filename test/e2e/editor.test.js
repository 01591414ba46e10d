import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, it } from 'vitest';
import { tsconfig, typedConfig, typeScriptConfig } from './support/configs.js';
import { Editor } from './support/editor.js';
import { expectedReports, fixture } from './support/fixtures.js';
import { MANIFEST } from './support/installs.js';
import { Project, shortName } from './support/project.js';
import { CLEAN, MISSPELT, REVERSING, WELL_SPELT } from './support/samples.js';

describe('the ESLint language server', () => {
  let project;
  let editor;

  /** Starts an editor on a new project, with every source file open. */
  async function open(files, config = typeScriptConfig('strict')) {
    project = await Project.create('newest', { ...files, 'eslint.config.js': config, 'tsconfig.json': tsconfig() });
    editor = await Editor.start(project);
    for (const file of Object.keys(files)) await editor.open(file);
  }

  /** Each squiggle of a file, as its rule and the text that it underlines. */
  async function squiggles(file) {
    return (await editor.diagnostics(file)).map(({ code, range }) => [shortName(code), editor.textIn(file, range)]);
  }

  /** Runs the code action that has this command, on the first squiggle of a file. */
  async function apply(file, command) {
    const [diagnostic] = await editor.diagnostics(file);
    const action = (await editor.codeActions(file, diagnostic)).find((each) => each.command.command === command);
    expect(action, command).toBeDefined();
    await editor.execute(action);
  }

  afterEach(async () => {
    await editor.stop();
    expect(editor.complaints).toEqual([]);
  });

  it('underlines the guilty text and no more', async () => {
    await open({
      'tray.js': REVERSING,
      'book.ts': MISSPELT,
      'wide.ts': "export class Dish {\r\n\t/* 🍲 */ label = '';\r\n}\r\n",
    });
    expect(await squiggles('tray.js')).toEqual([['no-getter-side-effects', 'this.#plates.reverse()']]);
    expect(await squiggles('wide.ts')).toEqual([['no-public-mutable-fields', 'label']]);
    expect(await editor.diagnostics('book.ts')).toMatchObject([
      {
        code: 'property-design/notify-name-matches-setter',
        message: expect.stringContaining('Did you mean `title`?'),
        severity: 1,
        range: { start: { line: 8, character: 27 }, end: { line: 8, character: 34 } },
      },
    ]);
  });

  it('links the squiggles of every rule to its page in the installed package', async () => {
    const files = fixture('faults');
    await open(files);
    const reports = [];
    for (const file of Object.keys(files)) {
      for (const { code, codeDescription, range } of await editor.diagnostics(file)) {
        const rule = shortName(code);
        const page = fileURLToPath(codeDescription.href);
        expect(page).toBe(path.join(project.modules, MANIFEST.name, 'docs/rules', `${rule}.md`));
        expect(readFileSync(page, 'utf8')).toContain(rule);
        reports.push(`${file}:${range.start.line + 1} ${rule}`);
      }
    }
    expect(reports.sort()).toEqual(expectedReports(files));
  });

  it("opens a rule's page from a code action", async () => {
    await open({ 'tray.js': REVERSING });
    await apply('tray.js', 'eslint.openRuleDoc');
    // The server does not wait for the editor to open the page. A further request gives it the time.
    const [{ codeDescription }] = await editor.diagnostics('tray.js');
    expect(editor.openedLinks).toEqual([codeDescription.href]);
  });

  it('applies a fix, and the squiggle goes', async () => {
    await open({ 'book.js': MISSPELT });
    await apply('book.js', 'eslint.applySingleFix');
    expect(editor.text('book.js')).toBe(WELL_SPELT);
    expect(await squiggles('book.js')).toEqual([]);
  });

  it('applies a suggestion, and the squiggle goes', async () => {
    await open({ 'tray.js': REVERSING });
    await apply('tray.js', 'eslint.applySuggestion');
    expect(await squiggles('tray.js')).toEqual([]);

    const { Tray } = await import(`data:text/javascript,${encodeURIComponent(editor.text('tray.js'))}`);
    const tray = new Tray();
    expect([tray.top, tray.top]).toEqual(['fish', 'fish']);
  });

  it('disables a rule for the line, and the squiggle goes', async () => {
    await open({ 'tray.js': REVERSING });
    await apply('tray.js', 'eslint.applyDisableLine');
    expect(editor.text('tray.js')).toContain('eslint-disable-next-line property-design/no-getter-side-effects');
    expect(await squiggles('tray.js')).toEqual([]);
  });

  it('follows unsaved edits', async () => {
    await open({ 'tray.ts': CLEAN });
    expect(await squiggles('tray.ts')).toEqual([]);
    await editor.type('tray.ts', REVERSING);
    expect(await squiggles('tray.ts')).toEqual([['no-getter-side-effects', 'this.#plates.reverse()']]);
    await editor.type('tray.ts', CLEAN);
    expect(await squiggles('tray.ts')).toEqual([]);
  });

  it("changes a subclass's squiggle once its base class is edited and saved", async () => {
    const files = fixture('across-files');
    await open(files);
    const sorting = ['no-getter-side-effects', 'smallest(this.#sizes)'];
    expect(await squiggles('dialog.js')).toEqual([['no-partial-accessor-override', 'width'], sorting]);

    const renamed = files['panel.js'].replaceAll('width', 'depth');
    await editor.type('panel.js', renamed);
    project.write('panel.js', renamed);
    expect(await squiggles('dialog.js')).toEqual([sorting]);
  });

  it('names a writer once its file is saved, without types', async () => {
    const files = fixture('typed');
    await open(files);
    const messageForYear = async () => (await editor.diagnostics('album.ts'))[0].message;
    expect(await messageForYear()).toContain('never reassigned');

    project.write('main.ts', `${files['main.ts']}album.year = 1971;\n`);
    expect(await messageForYear()).toContain(`written from \`main.ts:${files['main.ts'].split('\n').length}\``);

    project.write('main.ts', files['main.ts']);
    expect(await messageForYear()).toContain('never reassigned');
  });

  it('withdraws a typed fix once an unsaved edit in another file writes the field', async () => {
    const files = fixture('typed');
    await open(files, typedConfig('recommended'));
    const commandsForYear = async () => {
      const [diagnostic] = await editor.diagnostics('album.ts');
      expect(editor.textIn('album.ts', diagnostic.range)).toBe('year');
      return (await editor.codeActions('album.ts', diagnostic)).map(({ command }) => command.command);
    };
    expect(await commandsForYear()).toContain('eslint.applySingleFix');

    await editor.type('main.ts', `${files['main.ts']}album.year = 1971;\n`);
    expect(await squiggles('main.ts')).toEqual([]);
    expect(await commandsForYear()).not.toContain('eslint.applySingleFix');
  });

  it.each([
    ['book.js', 'without', typeScriptConfig('strict')],
    ['book.ts', 'with', typedConfig('strict')],
  ])('survives each keystroke of a setter in %s, %s types', async (file, _, config) => {
    const start = MISSPELT.indexOf('set title');
    const end = MISSPELT.lastIndexOf('\n  }');
    await open({ [file]: MISSPELT }, config);

    let parsed = 0;
    for (let cursor = start; cursor <= end; cursor++) {
      const typed = MISSPELT.slice(start, cursor);
      await editor.type(file, `${MISSPELT.slice(0, start)}${typed}${closersOf(typed)}\n}\n`);
      const diagnostics = await editor.diagnostics(file);
      if (diagnostics.every(({ code }) => code)) parsed++;
      expect(editor.complaints, typed).toEqual([]);
    }
    // The rules only see the states that parse.
    expect(parsed).toBeGreaterThan((end - start) / 4);
    expect(await squiggles(file)).toEqual([['notify-name-matches-setter', "'titel'"]]);
  });
});

/** The quotes and brackets that an editor has closed by itself after this text. */
function closersOf(text) {
  const pairs = { '(': ')', '{': '}', "'": "'" };
  const closers = [];
  for (const character of text) {
    if (character === closers[0]) closers.shift();
    else if (character in pairs) closers.unshift(pairs[character]);
  }
  return closers.join('');
}
