// Every report of `correctness`, which promises that a report is a bug.
import plugin from 'eslint-plugin-property-design';
import { peerRulesWithFinds } from '../bugs/list.js';
import { isOurs, lintFiles } from '../corpus/lint.js';
import { sourcesOf } from '../corpus/packages.js';
import { generalConfig } from '../peers/configs.js';
import { groupBy } from '../tables.js';

const TARGET = 0.8;

export async function presetView(packages, verdicts, { hasPeers }) {
  // A peer's whole preset is mostly style. The fair match for ours is its rules that find a listed bug.
  const peerRules = hasPeers ? peerRulesWithFinds() : [];
  const config = [plugin.configs.correctness, ...(hasPeers ? [await generalConfig(peerRules)] : [])];
  const sources = sourcesOf(packages);
  const reports = lintFiles(sources, config);
  const ours = reports.filter(isOurs);

  const rowOf = (group) => ({ reports: group.length, ...verdicts.tally(group) });
  const all = rowOf(ours);
  for (const keyOf of [({ rule }) => rule, ({ source }) => source.package]) {
    const rows = [...groupBy(ours, keyOf)].map(([key, group]) => [key, rowOf(group)]);
    console.table({ ...Object.fromEntries(rows), all });
  }
  if (hasPeers) {
    const countOf = (id) => ({ reports: reports.filter(({ ruleId }) => ruleId === id).length });
    console.log(
      "The peers' rules that find a bug of measure/bugs/bugs.tsv. Their reports are counted, and not judged.",
    );
    console.table({
      ...Object.fromEntries(peerRules.map((id) => [id, countOf(id)])),
      all: { reports: reports.length - ours.length },
    });
  }

  const where = `${sources.length} files of ${packages.length} package${packages.length === 1 ? '' : 's'}`;
  if (all.reports === 0) return [`there is no report in ${where}, so precision is unmeasured`];
  const share = all.bug / all.reports;
  console.log(
    `${all.bug} of the ${all.reports} reports of \`correctness\` are bugs (${Math.floor(share * 100)}%), in ${where}.`,
  );
  return share < TARGET ? [`under ${TARGET * 100}% are bugs`] : [];
}
