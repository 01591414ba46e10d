// Lints packages once, with `strict` and the six peers on together.
import fs from 'node:fs';
import { ACCESSOR_RULES, accessorConfigs } from '../../peers/configs.js';
import { answer, countsOf, input, isOurs, lintPackages, pluginConfigs, timesOf } from '../lint.js';

const BUNDLE_SIZE = 1_000_000;

const off = Object.fromEntries(input.off.map((name) => [`property-design/${name}`, 'off']));
const [ours, peers] = [[...(await pluginConfigs('strict')), { rules: off }], await accessorConfigs()];
const results = await lintPackages(input.names, input.peersFirst ? [...peers, ...ours] : [...ours, ...peers], {
  stats: true,
});

function sidesOf(part) {
  const { parse, rules } = timesOf(part);
  const timesWhere = (test) => Object.fromEntries(Object.entries(rules).filter(([id]) => test(id)));
  return { parse, ours: timesWhere(isOurs), peers: timesWhere((id) => ACCESSOR_RULES.includes(id)) };
}

const ordinary = sidesOf(results.filter(({ filePath }) => fs.statSync(filePath).size <= BUNDLE_SIZE));
answer({ files: results.length, ...countsOf(results), ...sidesOf(results), ordinary });
