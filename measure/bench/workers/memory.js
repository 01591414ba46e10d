// Lints packages with the strict preset, or with no rule at all.
import { answer, countsOf, input, lintPackages, peakMemory, pluginConfigs } from '../lint.js';

const results = await lintPackages(input.names, input.hasPlugin ? await pluginConfigs('strict') : []);
answer({ memory: peakMemory(), ...countsOf(results) });
