// Lints the corpus with the strict preset, or with no rule at all.
import { answer, corpusPaths, countReports, createESLint, input, peakMemory, pluginConfigs } from '../lint.js';

const eslint = createESLint(input.hasPlugin ? await pluginConfigs() : []);
const results = await eslint.lintFiles(corpusPaths(input.packages));
answer({ memory: peakMemory(), reports: countReports(results) });
