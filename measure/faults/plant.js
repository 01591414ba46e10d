// Plants one fault in a corpus file, and asks whether the plugin reports it.
import { verify } from '../corpus/lint.js';
import { chainOf, enclosing, isClass } from './syntax.js';

/** A longer file is a bundle, too slow to lint once for each plant. */
const BUNDLE_LENGTH = 1_000_000;

export const METHOD_NOTE =
  'Of a file over 1 MB, only the class is linted, with its bases, their decorator calls and the imports.';

export const insert = (at, text) => ({ range: [at, at], text });
export const replace = ({ range }, text) => ({ range, text });

/** Edits that cut a bundle down to one class and what it stands on. */
function reductionOf(file, owner) {
  const { ast } = file.code;
  const chain = chainOf(file, owner);
  const statements = chain.map((node) => enclosing(node, ({ parent }) => parent === ast));
  const decorates = ({ expression }) =>
    expression?.callee?.name === '__decorate' &&
    chain.some(({ id }) => id && id.name === expression.arguments[1]?.object?.name);
  const cuts = [];
  let cut;
  for (const node of ast.body) {
    if (node.type === 'ImportDeclaration' || statements.includes(node) || decorates(node)) cut = undefined;
    else if (cut) cut.range[1] = node.range[1];
    else cuts.push((cut = { range: [...node.range], text: '\n' }));
  }
  return cuts;
}

const subjects = new WeakMap();

/** What is linted for a plant at this node. Plants share it, and so share the reports that were there before. */
function subjectOf(file, node) {
  const { ast, text } = file.code;
  const owner = text.length > BUNDLE_LENGTH ? enclosing(node, isClass) : undefined;
  const key = owner ?? ast;
  if (!subjects.has(key)) {
    const reduction = owner ? reductionOf(file, owner) : [];
    subjects.set(key, { dir: file.dir, path: file.path, text, reduction, baselines: new Map() });
  }
  return subjects.get(key);
}

/**
 * Edits in or at a node, whose report is expected in the range `at`. A plant holds no syntax tree, since the
 * corpus's trees together would fill the heap.
 */
export function createPlant(file, node, { edits, at }) {
  const place = `${file.package} ${file.file}:${file.code.getLocFromIndex(at[0]).line}`;
  return { subject: subjectOf(file, node), edits, at, place };
}

/** The reports on the edited text, each with its offset. */
function lintEdited({ dir, path, text: original }, edits, config) {
  let text = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    if (edit.range[0] < done) throw new Error(`${path}: edits overlap at ${edit.range[0]}.`);
    text += original.slice(done, edit.range[0]) + edit.text;
    done = edit.range[1];
  }
  text += original.slice(done);
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
  const { reports } = verify({ dir, path, text }, config);
  return reports.map((each) => ({ ...each, offset: lineStarts[each.line - 1] + each.column - 1 }));
}

/** The reports that start in what the edits have made of a range. */
function within(reports, at, edits) {
  let [start, end] = at;
  for (const { range, text } of edits) {
    const growth = text.length - (range[1] - range[0]);
    if (range[0] < at[0]) start += growth;
    if (range[1] <= at[1]) end += growth;
  }
  return reports.filter(({ offset }) => start <= offset && offset < end);
}

/** The reports at a plant that were not there without it. */
export function reportsOfPlant({ subject, edits, at }, config) {
  const { reduction, baselines } = subject;
  const all = [...reduction, ...edits];
  const after = within(lintEdited(subject, all, config), at, all);
  // Nothing can have been reported in text that was not there.
  if (after.length === 0 || at[0] === at[1]) return after;
  if (!baselines.has(config)) baselines.set(config, lintEdited(subject, reduction, config));
  const before = within(baselines.get(config), at, reduction);
  return after.filter(({ rule, message }) => !before.some((old) => old.rule === rule && old.message === message));
}

const TARGET = 0.95;

export function formatScore(plants) {
  const found = plants.filter(({ isFound }) => isFound).length;
  const share = plants.length > 0 ? `${((100 * found) / plants.length).toFixed(1)}%` : '-';
  return `${String(found).padStart(5)} of ${String(plants.length).padEnd(4)} ${share.padStart(6)}`;
}

/** An empty sample shows nothing, so it does not pass. */
export function meetsTarget(plants) {
  return plants.filter(({ isFound }) => isFound).length / plants.length >= TARGET;
}
