// The plugin's rule time on a generated project of one size, and of ten times that size.
import { createProgram } from '../../corpus/programs.js';
import { SHAPES, withProject } from '../generate.js';
import { answer, countsOf, createESLint, input, pluginConfigs, timesOf } from '../lint.js';
import { sum } from '../measure.js';

const { shape, size, isTyped, rounds } = input;
const configs = await pluginConfigs('strict', ...(isTyped ? ['typeChecked'] : []));

function measure(count) {
  return withProject(SHAPES[shape](count), async ({ dir, files, tsconfig }) => {
    const parserOptions = isTyped ? { programs: [createProgram(tsconfig, dir)], tsconfigRootDir: dir } : {};
    const eslint = createESLint(dir, [{ languageOptions: { parserOptions } }, ...configs], { stats: true });
    globalThis.gc();
    const results = await eslint.lintFiles(files);
    return { time: sum(Object.values(timesOf(results).rules)), ...countsOf(results) };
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
