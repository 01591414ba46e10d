// Plants a typo in each statically named notification of the corpus's setters, one at a time, and counts those that
// the correctness preset reports. Usage: npm run corpus:typos -- [--seed TEXT] [--package NAME]
import plugin from 'eslint-plugin-property-design';
import { loadPackages, sourcesOf } from '../corpus/packages.js';
import { groupBy } from '../tables.js';
import { misspell } from './misspell.js';
import { notificationsOf } from './notifications.js';
import { readArguments } from '../options.js';
import { METHOD_NOTE, createPlant, formatScore, meetsTarget, replace, reportsOfPlant } from './plant.js';
import { createRandom } from './random.js';
import { nameOf, parseFile } from './syntax.js';

const { values } = readArguments({ options: { seed: { type: 'string', default: '1' }, package: { type: 'string' } } });

/** A plant for each notification of a file, or `undefined` where its name is not written out. */
function plantsIn(file) {
  return file.setters.flatMap((setter) =>
    notificationsOf(file, setter).map(({ node, name, range }) => {
      if (!name) return undefined;
      const { slip, typo } = misspell(name, createRandom(values.seed, file.package, file.file, range[0]));
      const plant = createPlant(file, setter, { edits: [replace({ range }, typo)], at: node.range });
      return { ...plant, package: file.package, slip, label: `set ${nameOf(setter)}: '${name}' as '${typo}'` };
    }),
  );
}

const notifications = sourcesOf(loadPackages('core', values.package))
  .filter(({ text }) => /\bset\s+[\w$#'"[\].]+\s*\(|\bdefineProperty\b/.test(text))
  .flatMap((source) => plantsIn(parseFile(source)));
const named = notifications.filter(Boolean);

const plants = named.map((plant, index) => {
  if (index % 50 === 0) console.error(`Planting ${index + 1} of ${named.length}`);
  const [report] = reportsOfPlant(plant, plugin.configs.correctness);
  if (!report) console.log(`Missed: ${plant.place} in ${plant.label}`);
  return { ...plant, rule: report?.rule, isFound: report !== undefined };
});

for (const key of ['package', 'slip']) {
  console.log(`\nBy ${key}`);
  for (const [label, group] of groupBy(plants, (plant) => plant[key])) console.log(formatScore(group), label);
}
console.log('\nReported by');
for (const [rule, { length }] of groupBy(plants, (plant) => plant.rule)) {
  if (rule) console.log(String(length).padStart(5), rule);
}
console.log(`\n${formatScore(plants)} in all, with seed ${values.seed}; the target is 95%`);
console.log(`Left out: ${notifications.length - named.length} whose name is no string literal. ${METHOD_NOTE}`);
if (!meetsTarget(plants)) process.exitCode = 1;
