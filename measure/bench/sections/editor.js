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
function filesWithFixes(linted) {
  const offersReadonly = ({ fix, suggestions = [] }) =>
    [{ fix }, ...suggestions].some((edit) => /readonly/i.test(edit.fix?.text));
  const all = linted.filter(({ reports }) => reports.some(offersReadonly));
  const count = Math.min(FILES, all.length);
  return Array.from({ length: count }, (_, index) => ({ file: all[Math.floor((index * all.length) / count)].file }));
}

/** The class with the most public fields, and the place in it for one more member. */
function classWithMostFields(linted) {
  const classes = linted.flatMap(({ file, reports, classes }) => {
    const lines = reports.filter(({ rule }) => rule === 'no-public-mutable-fields').map(({ line }) => line);
    return classes.map(({ loc, at }) => ({
      file,
      at,
      fields: lines.filter((line) => line >= loc.start.line && line <= loc.end.line).length,
    }));
  });
  return classes
    .filter(({ fields }) => fields > 0)
    .sort((a, b) => b.fields - a.fields)
    .slice(0, 1);
}

function survey(source) {
  const { reports, code } = verify(source, plugin.configs.recommended);
  const classes = code.ast.body
    .map((node) => node.declaration ?? node)
    .filter(({ type }) => type === 'ClassDeclaration');
  return { file: source.file, reports, classes: classes.map(({ loc, body }) => ({ loc, at: body.range[0] + 1 })) };
}

export async function* editor({ rounds, packages, isTrial }) {
  const typed = typedPackages(packages);
  if (typed.length === 0) console.log('  Skipped: no TypeScript package is selected.');
  for (const pkg of typed) {
    const linted = sourcesOf([pkg]).map(survey);
    const crowded = classWithMostFields(linted);
    const kinds = {
      'a statement': filesWithFixes(linted),
      [`a class with ${crowded[0]?.fields ?? 'many'} public fields`]: crowded,
    };
    for (const [kind, files] of Object.entries(kinds)) {
      const input = isTrial ? { files: files.slice(0, 1), edits: 1 } : { files, edits: EDITS };
      if (files.length > 0) yield await measure(pkg, kind, input, rounds);
      else console.log(`  Skipped: ${pkg.name} has no file in which to edit ${kind}.`);
    }
  }
}

async function measure(pkg, kind, { files, edits }, rounds) {
  const pairs = await withCopy(pkg, (dir) => samplePairs('editor', { dir, files, edits }, rounds));
  const perLint = (lintsOf, clock) =>
    compare(pairs, (run) => sum(run.files, (file) => median(lintsOf(file), (lint) => lint[clock])) / files.length, ms);
  const lints = pairs[0].with.files.map(({ edited }) => edited[0]);
  const { ratio, text } = perLint(({ edited }) => edited, 'time');
  return {
    label: `lint after an edit to ${kind} with / without the plugin, in ${pkg.name}`,
    ratio,
    target: 1.2,
    detail: [
      text,
      `Processor time: ${perLint(({ edited }) => edited, 'cpu').text}`,
      `Opening a file, which includes loading the project once: ${perLint(({ opened }) => [opened], 'time').text}`,
      `${edits} edits in each of ${files.length} of its ${pkg.files.length} files; ` +
        `${sum(lints, ({ reports }) => reports)} reports, ${sum(lints, ({ fixes }) => fixes)} with an autofix`,
    ],
  };
}
