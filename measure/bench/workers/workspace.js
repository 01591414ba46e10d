// Does what `eslint` does in a workspace. `hasPlugin` says whether the plugin may read other files, and so has an index.
import tseslint from 'typescript-eslint';
import { answer, countsOf, createESLint, input, peakMemory, pluginConfigs } from '../lint.js';

const settings = { 'property-design': { followImports: input.hasPlugin } };
const configs = [...tseslint.configs.recommended, ...(await pluginConfigs('recommended')), { settings }];
const results = await createESLint(input.root, configs).lintFiles(input.files);
answer({ time: performance.now(), memory: peakMemory(), ...countsOf(results) });
