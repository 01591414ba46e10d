// The plugin's rule time on generated source of one size, and of ten times that size.
import { createProgram } from '../../corpus/programs.js';
import { classText, fileText, moduleTexts, withProject } from '../generate.js';
import { answer, countReports, createESLint, input, pluginConfigs, timesOf } from '../lint.js';
import { sum } from '../measure.js';

const { shape, size, isTyped, rounds } = input;
const SHAPES = { class: (n) => [classText('Model', n)], file: (n) => [fileText(n)], program: moduleTexts };
const configs = await pluginConfigs({ isTyped });

function measure(count) {
  return withProject(SHAPES[shape](count), async ({ dir, files, tsconfig }) => {
    const parserOptions = isTyped ? { programs: [createProgram(tsconfig, dir)], tsconfigRootDir: dir } : {};
    const eslint = createESLint([{ languageOptions: { parserOptions } }, ...configs], { cwd: dir, stats: true });
    globalThis.gc();
    const results = await eslint.lintFiles(files);
    return { time: sum(Object.values(timesOf(results).rules)), reports: countReports(results) };
  });
}

// Cold code would slow the small size most, and flatter the ratio.
await measure(size * 10);
await measure(size);
const samples = [];
for (let round = 0; round < rounds; round++) {
  samples.push({ small: await measure(size), large: await measure(size * 10) });
}
answer(samples);
