// A sample of each rule's reports under `strict`, which promises that a report is true, and the labelled getters.
import { createHash } from 'node:crypto';
import plugin from 'eslint-plugin-property-design';
import { lintFiles } from '../corpus/lint.js';
import { sourcesOf } from '../corpus/packages.js';
import { groupBy, readTable } from '../tables.js';

const SAMPLE_SIZE = 40;
const SEED = 'b';
const TARGET = 0.95;

/** Ordering by a hash keeps most of a sample in place when a few reports come or go. */
function sampleOf(reports) {
  const rank = ({ rule, source, line }) =>
    createHash('sha256')
      .update(SEED + [rule, source.package, source.file, line].join('\t'))
      .digest('hex');
  const byRank = new Map(reports.map((report) => [rank(report), report]));
  return [...byRank.keys()]
    .sort()
    .slice(0, SAMPLE_SIZE)
    .map((key) => byRank.get(key));
}

function measureRules(reports, verdicts) {
  const byRule = groupBy(reports, ({ rule }) => rule);
  return Object.keys(plugin.rules).map((rule) => {
    const all = byRule.get(rule) ?? [];
    const { bug, true: merelyTrue, false: wrong, unjudged } = verdicts.tally(sampleOf(all));
    return { rule, reports: all.length, judged: bug + merelyTrue + wrong, true: bug + merelyTrue, unjudged };
  });
}

/** How many getters of each label are reported for their write. */
function measureGetters(reports, packages) {
  const effects = reports.filter(({ rule }) => rule === 'no-getter-side-effects' || rule === 'no-broken-cache');
  const isReported = ({ package: name, file, getter }) =>
    effects.some(
      ({ source, message }) => source.package === name && source.file === file && message.split('`')[1] === getter,
    );
  const getters = readTable(new URL('getters.tsv', import.meta.url)).filter((row) =>
    packages.some(({ name }) => name === row.package),
  );
  return [...groupBy(getters, ({ label }) => label)].map(([label, rows]) => ({
    label,
    getters: rows.length,
    reported: rows.filter(isReported).length,
  }));
}

export function ruleView(packages, verdicts) {
  const reports = lintFiles(sourcesOf(packages), plugin.configs.strict);
  const rules = measureRules(reports, verdicts);
  const labels = measureGetters(reports, packages);
  console.table(rules);
  console.table(labels);
  const isMisjudged = ({ label, getters, reported }) =>
    label === 'cache' ? reported > 1 : label === 'effect' && reported < getters;
  return [
    ...rules.filter((row) => row.true < TARGET * row.judged).map(({ rule }) => `${rule}: under 95% are true`),
    ...labels.filter(isMisjudged).map(({ label }) => `getters labelled ${label}: wrongly judged`),
  ];
}
