// Counts the real bugs that each preset finds, without types, beside the peers, and lists the misses. Given a package
// or a member, prints its reports. Usage: npm run corpus:bugs -- [PACKAGE[@VERSION]] [MEMBER] [--context N] [--no-peers]
import plugin from 'eslint-plugin-property-design';
import { PRESETS, formatReport, isOurs, verify } from '../corpus/lint.js';
import { sourceOf } from '../corpus/packages.js';
import { unpack } from '../corpus/releases.js';
import { readArguments, stop, wholeNumber } from '../options.js';
import { generalConfig } from '../peers/configs.js';
import { groupBy } from '../tables.js';
import { ORIGINS, peerRulesWithFinds, readBugs } from './list.js';
import { linesOf } from './members.js';

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: { context: { type: 'string', default: '4' }, 'no-peers': { type: 'boolean' } },
});
const context = wholeNumber('--context', values.context, 0);

const releaseOf = (bug) => `${bug.package}@${bug.version}`;
const titleOf = (bug) => `${releaseOf(bug)} ${bug.file}:${bug.line} ${bug.member}: ${bug.description}`;
const namesOf = (bug) => [bug.package, releaseOf(bug), bug.member, ...bug.member.split('.')];

function peerOf({ ruleId }) {
  return { sonarjs: 'SonarJS', unicorn: 'unicorn' }[ruleId.split('/')[0]] ?? 'ESLint';
}

/** The bugs of one file, each with the reports in its member under each config. */
function lintFile(bugs, configs) {
  const [{ package: name, version, file }] = bugs;
  const source = sourceOf({ name, dir: unpack(name, version) }, file);
  const results = bugs.map((bug) => ({ bug, reports: [] }));
  const { code } = verify(source, []);
  for (const [by, config] of Object.entries(configs)) {
    const { reports } = verify(source, config, code);
    for (const result of results) {
      const isInMember = linesOf(code, result.bug);
      for (const report of reports.filter(({ line }) => isInMember(line))) {
        result.reports.push({ ...report, by, counts: result.bug.rules.includes(report.ruleId) });
      }
    }
  }
  return results;
}

/** The reports that an earlier preset did not make. */
const firstOfEach = (reports) =>
  [...groupBy(reports, ({ line, ruleId, messageId }) => [line, ruleId, messageId].join()).values()].map(
    ([first]) => first,
  );

const finds = (test) => (result) => result.reports.some((report) => report.counts && test(report));

/** Reports in the member that are not listed as being about the bug. One that is belongs in the column `rules`. */
function printUncounted(reports) {
  for (const { ruleId, line, message } of firstOfEach(reports.filter(({ counts }) => !counts))) {
    console.log(`    Not counted: line ${line}, ${ruleId}: ${message}`);
  }
}

function printReports(results) {
  for (const result of results) {
    console.log(`\n${titleOf(result.bug)}\n`);
    for (const report of firstOfEach(result.reports.filter(({ counts }) => counts))) {
      console.log(`[${isOurs(report) ? report.by : peerOf(report)}] ${formatReport(report, context)}`);
    }
    if (!finds(isOurs)(result)) console.log('    Missed by every preset.');
    printUncounted(result.reports);
  }
}

function printCounts(results, hasPeers) {
  for (const result of results.filter((each) => !finds(({ by }) => by === 'recommended')(each))) {
    console.log(`${finds(isOurs)(result) ? 'Only strict' : 'Missed'}: ${titleOf(result.bug)}`);
    printUncounted(result.reports.filter(isOurs));
  }
  const tests = {
    ...Object.fromEntries(PRESETS.map((preset) => [preset, ({ by }) => by === preset])),
    ...Object.fromEntries(
      (hasPeers ? ['ESLint', 'SonarJS', 'unicorn'] : []).map((peer) => [
        peer,
        (report) => !isOurs(report) && peerOf(report) === peer,
      ]),
    ),
    ...(hasPeers && { 'any peer': (report) => !isOurs(report) }),
  };
  function rowOf(...origins) {
    const group = results.filter(({ bug }) => origins.includes(bug.origin));
    const counts = Object.entries(tests).map(([name, test]) => [name, group.filter(finds(test)).length]);
    return { bugs: group.length, ...Object.fromEntries(counts) };
  }
  console.table({
    [ORIGINS.fixed]: rowOf('fixed'),
    [ORIGINS.known]: rowOf('known'),
    'recall: both together': rowOf('fixed', 'known'),
    [`${ORIGINS.found} (circular)`]: rowOf('found'),
  });
}

const bugs = readBugs().filter((bug) => positionals.every((name) => namesOf(bug).includes(name)));
if (bugs.length === 0)
  stop(`No bug of measure/bugs/bugs.tsv is in "${positionals.join(' ')}". Name a package or a member.`);
const hasPeers = !values['no-peers'];
// Only listed rules can count. All of them run for a single bug, to show which belong in its row.
const peerRules = positionals.length > 0 ? undefined : peerRulesWithFinds();
const configs = {
  ...Object.fromEntries(PRESETS.map((preset) => [preset, plugin.configs[preset]])),
  ...(hasPeers && { peers: await generalConfig(peerRules) }),
};
const results = [...groupBy(bugs, (bug) => `${releaseOf(bug)} ${bug.file}`)].flatMap(([name, group]) => {
  console.error(`Linting ${name}`);
  return lintFile(group, configs);
});
if (positionals.length > 0) printReports(results);
else printCounts(results, hasPeers);
