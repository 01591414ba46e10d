// Looks up the plugin's reports on real packages in the tables of verdicts, and prints those that have none yet.
// Usage: npm run corpus:precision -- [tuned | unseen | rules] [--package NAME] [--context LINES] [--no-peers] [--update]
import { loadPackages } from '../corpus/packages.js';
import { oneOf, readArguments, stop, wholeNumber } from '../options.js';
import { presetView } from './preset-view.js';
import { ruleView } from './rule-view.js';
import { Verdicts } from './verdicts.js';

const VIEWS = {
  tuned: { list: 'tuned', measure: presetView },
  unseen: { list: 'unseen', measure: presetView },
  rules: { list: 'core', measure: ruleView },
};

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: {
    package: { type: 'string' },
    context: { type: 'string', default: '8' },
    'no-peers': { type: 'boolean' },
    update: { type: 'boolean' },
  },
});
const name = oneOf('The view', positionals.join(' ') || 'tuned', Object.keys(VIEWS));
const context = wholeNumber('--context', values.context, 0);
const { list, measure } = VIEWS[name];
const packages = loadPackages(list, values.package);
if (packages.length === 0) stop(`No package is pinned in measure/corpus/${list}.json.`);

const verdicts = new Verdicts(name, packages, context);
const misses = await measure(packages, verdicts, { hasPeers: !values['no-peers'] });
if (values.update) verdicts.update();
for (const miss of [...misses, ...verdicts.gaps()]) {
  console.log(`Missed: ${miss}`);
  process.exitCode = 1;
}
