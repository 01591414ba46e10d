// The work on other files grows no faster than they do.
import path from 'node:path';
import { expect, it } from 'vitest';
import { Budget } from '../../src/project/budget.js';
import { beginLint, openFile } from '../../src/project/files.js';
import { parse } from '../../src/project/parse.js';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const MIB = 2 ** 20;

it('parses imports once that together pass the limit of what is kept', () => {
  const names = ['a.js', 'b.js', 'c.js'];
  const root = writeProject(Object.fromEntries(names.map((name) => [name, `//${' '.repeat(MIB)}`])));
  const trees = new Set();
  for (let index = 0; index < 40; index++) {
    beginLint(path.join(root, `${index}.js`), '');
    for (const name of names) trees.add(openFile(path.join(root, name)).parse());
  }
  expect(trees.size).toBe(names.length);
});

/** Runs 400 lints that each need one file of a quarter of a MiB. */
function simulate(fileOf) {
  const [budget, kept] = [new Budget(), new Set()];
  let [parses, mostKept] = [0, 0];
  for (let index = 0; index < 400; index++) {
    if (budget.mustForget()) kept.clear();
    if (kept.has(fileOf(index))) continue;
    budget.addTree(fileOf(index), MIB / 4);
    mostKept = Math.max(mostKept, kept.add(fileOf(index)).size);
    parses++;
  }
  return { parses, mostKept };
}

it('keeps more where lints take turns at the same files', () => {
  expect(simulate((index) => `${index % 20}`).parses).toBeLessThan(60);
});

it('keeps little where no file is needed again', () => {
  expect(simulate(String).mostKept).toBeLessThan(10);
});

/** Counts the items of the arrays that are copied or searched while a function runs. */
function itemsVisited(run) {
  const names = [Symbol.iterator, 'concat', 'includes', 'indexOf', 'findLast', 'filter'];
  const originals = names.map((name) => Array.prototype[name]);
  let count = 0;
  names.forEach((name, index) => {
    Array.prototype[name] = function () {
      count += this.length;
      return Reflect.apply(originals[index], this, arguments);
    };
  });
  try {
    run();
  } finally {
    names.forEach((name, index) => (Array.prototype[name] = originals[index]));
  }
  return count;
}

it.each([
  ['variable', 'var rank = (list) => list.sort();\n'],
  ['function', 'function rank(list) { return list.sort(); }\n'],
])('reads a %s that is declared again and again in linear work', (_, line) => {
  const code = "import { rank } from './u.cjs';\nclass Race { #a = []; get best() { return rank(this.#a)[0]; } }";
  const work = (times) =>
    itemsVisited(() =>
      lint(code, { filename: 'case.js', files: { 'u.cjs': `${line.repeat(times)}exports.rank = rank;` } }),
    );
  expect(work(4000) / work(1000)).toBeLessThan(5);
});

it('finds the references in a long sum in linear work', () => {
  const work = (terms) => {
    const file = parse('a.js', `let a; a${' + a'.repeat(terms)};`);
    let reads = 0;
    for (let node = file.ast.body[1].expression; node.left; node = node.left) {
      const { type } = node;
      Object.defineProperty(node, 'type', { get: () => (reads++, type) });
    }
    expect(file.getScope(file.ast).set.get('a').references).toHaveLength(terms + 1);
    return reads;
  };
  expect(work(2000) / work(500)).toBeLessThan(5);
});
