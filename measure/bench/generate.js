// Source of any size. Faults grow with it, as in real code, so that reports, name searches and fix proofs scale too.
import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../corpus/releases.js';

const filesOf = (count, entryOf) => Object.fromEntries(Array.from({ length: count }, (_, index) => entryOf(index)));
const repeat = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join('\n');

/** Distinct words, far enough apart that one is seldom a near miss of another. */
const word = (index) => `v${((index + 1) * 2654435761).toString(36)}`;

function members(index) {
  const name = word(index);
  return `
  ${name}Limit = ${index};
  ${name}Tags: string[] = [];
  private _${name} = 0;
  private _${name}Items: number[] = [];
  private _${name}Sum?: number;
  get ${name}() { return this._${name}; }
  set ${name}(value: number) {
    if (value === this._${name}) return;
    this._${name} = value;
    this.changed('${name}${index % 2 === 0 ? '' : 'x'}');
  }
  get ${name}Twice() { return this.${name} * 2 + this.${name}Tags.length; }
  get ${name}Items(): number[] { return this._${name}Items; }
  get ${name}Total() { return (this._${name}Sum ??= this._${name}Items.reduce((a, b) => a + b, 0)); }
  get ${name}Last() { return this.${name}Reversed()[0]; }
  private ${name}Reversed() { return this._${name}Items.reverse(); }
  ${name}Reset() { this._${name}Sum = undefined; this.changed('${name}Totl'); }`;
}

/** A class with twelve members for each group. */
export function classText(name, groups) {
  return `class ${name} {
  listeners: ((name: string) => void)[] = [];
  private changed(name: string) { this.onPropertyChanged(name); }
  private onPropertyChanged(name: string) { for (const listener of this.listeners) listener(name); }
${repeat(groups, members)}
}`;
}

/** Pairs that each have a cached getter, and whose setters all call one `clear()`. */
export function sharedClear(pairs) {
  const pair = (name) => `
  #${name} = 0;
  #${name}Text;
  get ${name}() { return this.#${name}; }
  set ${name}(value) { this.#${name} = value; this.clear(); }
  get ${name}Text() { return (this.#${name}Text ??= format(this.#${name})); }`;
  return `class Model {${repeat(pairs, (index) => pair(word(index)))}
  clear() { ${repeat(pairs, (index) => `this.#${word(index)}Text = undefined;`)} }
}`;
}

/** Pairs whose setters all call one `paint()`, which reads every field. */
export function sharedPaint(pairs) {
  const pair = (name) => `
  #${name} = 0;
  get ${name}() { return this.#${name}; }
  set ${name}(value) { if (value === this.#${name}) return; this.#${name} = value; this.paint(); }`;
  return `class Model {${repeat(pairs, (index) => pair(word(index)))}
  paint() { ${repeat(pairs, (index) => `draw(this.#${word(index)});`)} }
}`;
}

/** Modules that each use the one before. Their members share names, which is the hard case for an index by name. */
function modules(count) {
  const user = (index) => `import { Model${index} } from './model${index}';
export function size(model: Model${index}) {
  model.${word(0)}Tags.push('seen');
  return model.${word(0)}Limit + model.${word(1)}Items.length;
}`;
  return filesOf(count, (index) => [
    `model${index}.ts`,
    `${index > 0 ? user(index - 1) : ''}\nexport ${classText(`Model${index}`, 2)}\n`,
  ]);
}

/** A class that hides a getter of its most distant base. Each base has a file of its own. */
function lineage(name, depth) {
  const subclass = (from, body) =>
    `import { Shape as Base } from '${from}';\nexport class Shape extends Base {${body}\n}\n`;
  const top =
    'export class Shape { #size = 0; get size() { return this.#size; } set size(value) { this.#size = value; } }\n';
  return {
    [`${name}.ts`]: subclass(`./${name}/base${depth - 1}`, 'set size(value: number) { super.size = value; }'),
    ...filesOf(depth, (index) => [
      `${name}/base${index}.ts`,
      index === 0 ? top : subclass(`./base${index - 1}`, members(index)),
    ]),
  };
}

/** Templates and tests that read a member, so that a fix has to look at each of them. */
function outsiders(count) {
  const read = `model.${word(0)}Limit`;
  return filesOf(count, (index) =>
    index % 2 === 0
      ? [`views/${index % 50}/view${index}.html`, repeat(20, (row) => `<p id="${word(index + row)}">{{ ${read} }}</p>`)]
      : [`tests/${index % 50}/test${index}.ts`, repeat(20, (row) => `check('${word(index + row)}', ${read});`)],
  );
}

/** Projects by their size, as `{ 'name.ts': text }`. */
export const SHAPES = {
  class: (size) => ({ 'model.ts': classText('Model', size) }),
  clear: (size) => ({ 'model.ts': sharedClear(size) }),
  paint: (size) => ({ 'model.ts': sharedPaint(size) }),
  file: (size) => ({ 'model.ts': repeat(size, (index) => classText(`Model${index}`, 2)) }),
  files: modules,
  depth: (size) => Object.assign({}, ...Array.from({ length: 20 }, (_, index) => lineage(`shape${index}`, size))),
  workspace: (size) => ({ ...modules(2), ...outsiders(size) }),
};

/** Writes a project, for the time of one call. The files at its top are those to lint, and make its program. */
export async function withProject(texts, use) {
  const dir = scratchFolder();
  try {
    const files = Object.keys(texts).filter((name) => !name.includes('/'));
    const compilerOptions = { target: 'es2022', module: 'preserve', lib: ['es5'], types: [], strict: true };
    const tsconfig = { compilerOptions, files };
    const manifests = { 'package.json': '{ "private": true }', 'tsconfig.json': JSON.stringify(tsconfig) };
    for (const [name, text] of Object.entries({ ...texts, ...manifests })) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(path.join(dir, name), text);
    }
    return await use({ dir, files, tsconfig });
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}
