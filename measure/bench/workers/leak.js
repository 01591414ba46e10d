// Lints one file again and again with a changed text, as an editor does, and weighs the live heap before and after.
import { moduleTexts, withProject } from '../generate.js';
import { answer, countReports, createESLint, input, pluginConfigs } from '../lint.js';

const { isTyped, hasPlugin, warmUp, lints } = input;
const texts = moduleTexts(2);

await withProject(texts, async ({ dir, files }) => {
  const parserOptions = isTyped ? { projectService: true, tsconfigRootDir: dir } : {};
  const configs = [{ languageOptions: { parserOptions } }, ...(hasPlugin ? await pluginConfigs({ isTyped }) : [])];
  const eslint = createESLint(configs, { cwd: dir });
  let edits = 0;
  let reports;

  async function heapAfter(count) {
    for (let index = 0; index < count; index++) {
      reports = countReports(await eslint.lintText(`${texts[0]}// ${edits++}\n`, { filePath: files[0] }));
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  }

  answer({ before: await heapAfter(warmUp), after: await heapAfter(lints), reports });
});
