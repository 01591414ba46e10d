// Lints one package with typescript-eslint's recommendedTypeChecked, with or without the plugin on top.
import tseslint from 'typescript-eslint';
import { loadPackages } from '../../corpus/packages.js';
import { createProgram, typedPackages } from '../../corpus/programs.js';
import { answer, countsOf, createESLint, input, peakMemory, pluginConfigs } from '../lint.js';

const [{ dir, files, tsconfig }] = typedPackages(loadPackages('tuned', input.name));

const start = performance.now();
const eslint = createESLint(dir, [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { programs: [createProgram(tsconfig, dir)], tsconfigRootDir: dir } } },
  ...(input.hasPlugin ? await pluginConfigs('strict', 'typeChecked') : []),
]);
const results = await eslint.lintFiles(files);
answer({ time: performance.now() - start, memory: peakMemory(), ...countsOf(results) });
