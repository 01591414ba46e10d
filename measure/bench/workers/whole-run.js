// Does what `eslint .` does in one package: imports the config, lints every file, and formats the reports.
import tseslint from 'typescript-eslint';
import { loadPackages } from '../../corpus/packages.js';
import { answer, countsOf, createESLint, input, pluginConfigs } from '../lint.js';

const [{ dir, files }] = loadPackages('tuned', input.name);
const ours = input.hasPlugin ? await pluginConfigs(input.preset) : [];
const eslint = createESLint(dir, [...tseslint.configs.recommended, ...ours]);
const results = await eslint.lintFiles(files);
await (await eslint.loadFormatter()).format(results);
answer({ time: performance.now(), ...countsOf(results) });
