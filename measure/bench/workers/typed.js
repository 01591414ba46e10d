// Lints one package with typescript-eslint's recommendedTypeChecked, with or without the plugin on top.
import tseslint from 'typescript-eslint';
import { createProgram, loadTypedPackages } from '../../corpus/programs.js';
import { answer, countReports, createESLint, input, peakMemory, pluginConfigs } from '../lint.js';

const { dir, files, tsconfig } = loadTypedPackages().find(({ name }) => name === input.package);

const start = performance.now();
const eslint = createESLint(
  [
    ...tseslint.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions: { programs: [createProgram(tsconfig, dir)], tsconfigRootDir: dir } } },
    ...(input.hasPlugin ? await pluginConfigs({ isTyped: true }) : []),
  ],
  { cwd: dir },
);
const results = await eslint.lintFiles(files);
answer({ time: performance.now() - start, memory: peakMemory(), reports: countReports(results) });
