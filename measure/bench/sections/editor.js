// A lint after an edit, with `recommended` and `typeChecked` on top of recommendedTypeChecked, against that alone.
import plugin from 'eslint-plugin-property-design';
import { verify } from '../../corpus/lint.js';
import { sourcesOf } from '../../corpus/packages.js';
import { typedPackages } from '../../corpus/programs.js';
import { withCopy } from '../../corpus/releases.js';
import { compare, median, ms, samplePairs, sum } from '../measure.js';

const FILES = 6;
const EDITS = 5;

/** Files spread evenly over those that have a `readonly` to offer, whose proof is the dearest work of the plugin. */
function filesWithFixes(pkg) {
  const offersReadonly = ({ fix, suggestions = [] }) =>
    [{ fix }, ...suggestions].some((edit) => /readonly/i.test(edit.fix?.text));
  const all = sourcesOf([pkg]).filter((source) =>
    verify(source, plugin.configs.recommended).reports.some(offersReadonly),
  );
  const count = Math.min(FILES, all.length);
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)].file);
}

export async function* editor({ rounds, packages }) {
  const typed = typedPackages(packages);
  if (typed.length === 0) console.log('  Skipped: no TypeScript package is selected.');
  for (const pkg of typed) {
    const files = filesWithFixes(pkg);
    if (files.length === 0) {
      console.log(`  Skipped: ${pkg.name} has no fix to offer.`);
      continue;
    }
    const pairs = await withCopy(pkg, (dir) => samplePairs('editor', { dir, files, edits: EDITS }, rounds));
    const perLint = (lintsOf, clock) => (run) =>
      sum(run.files, (file) => median(lintsOf(file), (lint) => lint[clock])) / files.length;
    const afterEdit = (clock) =>
      compare(
        pairs,
        perLint(({ edited }) => edited, clock),
        ms,
      );
    const lints = pairs[0].with.files.map(({ edited }) => edited[0]);
    const { ratio, text } = afterEdit('time');
    yield {
      label: `lint after an edit with / without the plugin, in ${pkg.name}`,
      ratio,
      target: 1.2,
      detail: [
        text,
        `Processor time: ${afterEdit('cpu').text}`,
        `Opening a file, which includes loading the project once: ${
          compare(
            pairs,
            perLint(({ opened }) => [opened], 'time'),
            ms,
          ).text
        }`,
        `${EDITS} edits in each of ${files.length} of its ${pkg.files.length} files; ` +
          `${sum(lints, ({ reports }) => reports)} reports, ${sum(lints, ({ fixes }) => fixes)} with an autofix`,
      ],
    };
  }
}
