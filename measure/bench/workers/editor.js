// Opens files of a project and lints each after unsaved edits, as an editor does.
import fs from 'node:fs';
import path from 'node:path';
import tseslint from 'typescript-eslint';
import { answer, countsOf, createESLint, input, pluginConfigs } from '../lint.js';

const { dir, files, edits, hasPlugin } = input;
const parserOptions = { projectService: true, tsconfigRootDir: dir, disallowAutomaticSingleRunInference: true };
const ours = hasPlugin ? await pluginConfigs('recommended', 'typeChecked') : [];
const eslint = createESLint(dir, [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions } },
  ...ours,
]);

async function lint(filePath, text) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const results = await eslint.lintText(text, { filePath });
  const { user, system } = process.cpuUsage(usage);
  return { time: performance.now() - start, cpu: (user + system) / 1000, ...countsOf(results) };
}

/** Adds a member to the class whose body starts at an offset, or else a statement to the file. */
const change = (text, at, edit) =>
  at === undefined ? `${text}\nconsole.log(${edit});\n` : `${text.slice(0, at)}\nadded${edit} = 0;${text.slice(at)}`;

const samples = [];
for (const { file, at } of files) {
  const text = fs.readFileSync(path.join(dir, file), 'utf8');
  const opened = await lint(file, text);
  const edited = [];
  for (let edit = 0; edit < edits; edit++) edited.push(await lint(file, change(text, at, edit)));
  samples.push({ opened, edited });
}
answer({ files: samples });
