// Lints files once with `strict`, and gives ESLint's own timings.
import { answer, countsOf, createESLint, input, pluginConfigs, timesOf } from '../lint.js';
import { sum } from '../measure.js';

const results = await createESLint(input.dir, await pluginConfigs('strict'), { stats: true }).lintFiles(input.files);
const { parse, rules } = timesOf(results);
answer({ parse, rules: sum(Object.values(rules)), ...countsOf(results) });
