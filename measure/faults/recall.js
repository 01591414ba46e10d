// Plants faults in a seeded sample of the corpus's classes, one at a time, and counts those that the rule newly
// reports at the plant. Usage: npm run corpus:recall -- [RULE...] [--sample N] [--seed TEXT] [--package NAME]
import { loadPackages, sourcesOf } from '../corpus/packages.js';
import { arrayGetters } from './forms/array-getters.js';
import { classesOf } from './forms/classes.js';
import { collections } from './forms/collections.js';
import { fields } from './forms/fields.js';
import { notifyNames } from './forms/notify-names.js';
import { sideEffects } from './forms/side-effects.js';
import { withRules } from '../corpus/lint.js';
import { oneOf, readArguments, wholeNumber } from '../options.js';
import { METHOD_NOTE, createPlant, formatScore, meetsTarget, reportsOfPlant } from './plant.js';
import { createRandom } from './random.js';
import { parseFile } from './syntax.js';

/** A form takes a class and a source of choices, and gives every plant that it can make there. */
const FORMS = {
  'no-getter-side-effects': sideEffects,
  'no-array-returning-properties': arrayGetters,
  'readonly-collection-properties': collections,
  'notify-name-matches-setter': notifyNames,
  'no-public-mutable-fields': fields,
};

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: {
    sample: { type: 'string', default: '10' },
    seed: { type: 'string', default: '1' },
    package: { type: 'string' },
  },
});
for (const rule of positionals) oneOf('A rule', rule, Object.keys(FORMS));
const rules = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(FORMS);
const size = wholeNumber('--sample', values.sample);

const sources = sourcesOf(loadPackages('core', values.package)).filter(({ text }) => /\bclass\b/.test(text));
console.error(`Reading ${sources.length} files`);
const forms = rules.flatMap((rule) =>
  Object.entries(FORMS[rule]).map(([name, plantsIn]) => {
    return { rule, name, plantsIn, random: createRandom(values.seed, rule, name), possible: [] };
  }),
);
for (const source of sources) {
  for (const owner of classesOf(parseFile(source))) {
    for (const { plantsIn, random, possible } of forms) {
      for (const plant of plantsIn(owner, random)) possible.push(createPlant(owner.file, owner.node, plant));
    }
  }
}

function tryForm({ rule, name, random, possible }, config) {
  const plants = random
    .shuffle(possible)
    .slice(0, size)
    .map((plant) => ({ ...plant, rule, name, isFound: reportsOfPlant(plant, config).length > 0 }));
  console.log(formatScore(plants), `${name} (${possible.length} possible)`);
  return plants;
}

const plants = rules.flatMap((rule) => {
  console.log(`\n${rule}`);
  const config = withRules([rule]);
  const ofRule = forms.filter((form) => form.rule === rule).flatMap((form) => tryForm(form, config));
  console.log(formatScore(ofRule), 'all forms');
  // One rule's blind spot must not hide behind the other four.
  if (!meetsTarget(ofRule)) process.exitCode = 1;
  return ofRule;
});

console.log();
for (const plant of plants.filter(({ isFound }) => !isFound)) {
  const text = plant.edits.map((edit) => edit.text.trim()).filter(Boolean);
  console.log(`Missed: ${plant.rule}, ${plant.name}: ${plant.place}\n  ${text.join(' … ').replace(/\s+/g, ' ')}`);
}
console.log(`${formatScore(plants)} in all, with seed ${values.seed}; the target is 95% for each rule`);
console.log(METHOD_NOTE);
