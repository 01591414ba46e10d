// An object that goes to a dependency keeps the members that the dependency's typings may ask for.
import { expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const SERIES = 'export class Series { #all: number[] = []; get points(): number[] { return this.#all; } }';
const MAIN = "import { draw } from 'charts'; import { Series } from './case'; draw(new Series());";
const installed = (name, files) => ({
  [`node_modules/${name}/package.json`]: '{ "types": "index.d.ts" }',
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const DRAW = 'export declare function draw(data: Data): void;';
const DATA = 'export interface Data { points: number[] }';

it.each([
  ['is not installed', {}, false],
  ['asks for the member', installed('charts', { 'index.d.ts': DATA + DRAW }), false],
  [
    'asks in another file',
    installed('charts', { 'index.d.ts': `import { Data } from './data'; ${DRAW}`, 'data.d.ts': DATA }),
    false,
  ],
  [
    'asks in a package of its own',
    {
      ...installed('charts', { 'index.d.ts': `import { Data } from 'data'; ${DRAW}` }),
      ...installed('data', { 'index.d.ts': DATA }),
    },
    false,
  ],
  [
    'takes anything',
    installed('charts', { 'index.d.ts': `/** Draws the points. */ type Data = unknown; ${DRAW}` }),
    true,
  ],
])('a dependency that %s', (_, dependency, isFixed) => {
  const [report] = lint(SERIES, { rule: 'no-array-returning-properties', files: { 'main.ts': MAIN, ...dependency } });
  expect(report.fix !== undefined).toBe(isFixed);
});
