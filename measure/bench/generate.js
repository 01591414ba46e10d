// Source of any size. Faults grow with it, as in real code, so that reports, name searches and fix proofs scale too.
import fs from 'node:fs';
import path from 'node:path';
import { CACHE } from '../corpus/packages.js';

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

export const fileText = (classes) => repeat(classes, (index) => classText(`Model${index}`, 2));

/** Modules that each use the one before. Their members share names, which is the hard case for an index by name. */
export function moduleTexts(count) {
  const user = (index) => `import { Model${index} } from './model${index}';
export function size(model: Model${index}) {
  model.${word(0)}Tags.push('seen');
  return model.${word(0)}Limit + model.${word(1)}Items.length;
}`;
  return Array.from(
    { length: count },
    (_, index) => `${index > 0 ? user(index - 1) : ''}\nexport ${classText(`Model${index}`, 2)}\n`,
  );
}

/** Writes the texts as a project, for the time of one call. */
export async function withProject(texts, use) {
  fs.mkdirSync(CACHE, { recursive: true });
  const dir = fs.mkdtempSync(path.join(CACHE, 'bench-'));
  try {
    const files = texts.map((_, index) => `model${index}.ts`);
    const compilerOptions = { target: 'es2022', module: 'preserve', lib: ['es5'], types: [], strict: true };
    const tsconfig = { compilerOptions, files };
    files.forEach((file, index) => fs.writeFileSync(path.join(dir, file), texts[index]));
    fs.writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify(tsconfig));
    return await use({ dir, files, tsconfig });
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}
