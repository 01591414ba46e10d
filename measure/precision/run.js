// Recomputes each rule's precision from the verdicts on its corpus reports, and checks the labelled getters.
// Usage: npm run corpus:precision -- [--context LINES]. It prints any sampled report that has no verdict yet.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import plugin from 'eslint-plugin-property-design';
import { loadFiles, ROOT } from '../corpus/packages.js';
import { formatReport, groupBy, lintFiles } from '../corpus/lint.js';

const SAMPLE_SIZE = 40;
const SEED = 'b';
const TARGET = 0.95;

const { values } = parseArgs({ options: { context: { type: 'string', default: '8' } } });

function readTable(name) {
  const [header, ...rows] = fs
    .readFileSync(path.join(ROOT, 'measure/precision', name), 'utf8')
    .trim()
    .split('\n');
  const columns = header.split('\t');
  return rows.map((row) => Object.fromEntries(row.split('\t').map((cell, index) => [columns[index], cell])));
}

const keyOf = ({ rule, package: name, file, line }) => [rule, name, file, line].join('\t');
const keyOfReport = ({ rule, source, line }) => keyOf({ rule, line, ...source });

/** Ordering by a hash keeps most of a sample in place when a few reports come or go. */
function sampleOf(reports) {
  const rank = (report) =>
    createHash('sha256')
      .update(SEED + keyOfReport(report))
      .digest('hex');
  const byRank = new Map(reports.map((report) => [rank(report), report]));
  return [...byRank.keys()]
    .sort()
    .slice(0, SAMPLE_SIZE)
    .map((key) => byRank.get(key));
}

function measureRules(reports) {
  const verdicts = new Map(readTable('verdicts.tsv').map((row) => [keyOf(row), row]));
  const byRule = groupBy(reports, ({ rule }) => rule);
  return Object.keys(plugin.rules).map((rule) => {
    const all = byRule.get(rule) ?? [];
    const sample = sampleOf(all).map((report) => ({ report, row: verdicts.get(keyOfReport(report)) }));
    for (const { report, row } of sample) {
      if (!row) console.log(`No verdict for ${keyOfReport(report)}\n${formatReport(report, Number(values.context))}`);
    }
    const count = (test) => sample.filter(({ row }) => row && test(row)).length;
    const isCorrectness = plugin.rules[rule].meta.docs.preset === 'correctness';
    return {
      rule,
      reports: all.length,
      sampled: sample.length,
      judged: count(() => true),
      true: count(({ verdict }) => verdict !== 'false'),
      'author would change': isCorrectness ? count(({ verdict }) => verdict === 'bug') : '',
    };
  });
}

/** How many getters of each label `no-getter-side-effects` reports. */
function measureGetters(reports) {
  const effects = reports.filter(({ rule }) => rule === 'no-getter-side-effects');
  const isReported = ({ package: name, file, getter }) =>
    effects.some(
      ({ source, message }) =>
        source.package === name && source.file === file && message.startsWith(`Reading \`${getter}\``),
    );
  return [...groupBy(readTable('getters.tsv'), ({ label }) => label)].map(([label, rows]) => ({
    label,
    getters: rows.length,
    reported: rows.filter(isReported).length,
  }));
}

const reports = lintFiles(loadFiles(), plugin.configs.strict);
const rules = measureRules(reports);
const getters = measureGetters(reports);
console.table(rules);
console.table(getters);

const misses = [
  ...rules.filter(({ sampled, judged }) => judged < sampled).map(({ rule }) => `${rule}: verdicts are missing`),
  ...rules.filter((row) => row.true < TARGET * row.judged).map(({ rule }) => `${rule}: under 95% are true`),
  ...rules
    .filter((row) => row['author would change'] !== '' && row['author would change'] < TARGET * row.judged)
    .map(({ rule }) => `${rule}: the author would change under 95%`),
  ...getters
    .filter(({ label, getters: all, reported }) =>
      label === 'cache' ? reported > 1 : label === 'effect' && reported < all,
    )
    .map(({ label }) => `getters labelled ${label}: wrongly judged`),
];
for (const miss of misses) console.log(`Missed: ${miss}`);
process.exitCode = misses.length > 0 ? 1 : 0;
