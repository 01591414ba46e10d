// Each way in which a name can lead to another file.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { writeProject } from '../support/project.js';

const BODY = '{ get size() { return this._size; } set size(v) { this._size = v; } }';
const BASE = `export class Base ${BODY}`;
const AMBIENT = 'class Base { get size(): number; set size(v: number); }';
const DECLARED = `export declare ${AMBIENT}`;
const json = JSON.stringify;
const from = (specifier) => `import { Base } from '${specifier}';`;

const halfOverride = (head, base, setup) =>
  lint(`${head}\nexport class Sub extends ${base} { set size(v) { this._size = v; } }`, {
    rule: 'no-partial-accessor-override',
    ...setup,
  });

describe('a base class is found', () => {
  it.each([
    ['as .js for .ts', from('./base.js'), 'Base', { 'base.ts': BASE, 'base.js': 'export class Base {}' }],
    ['in a folder', from('./lib'), 'Base', { 'lib/index.jsx': `${BASE}\nconst view = <p>it's</p>;` }],
    ['as a default export', "import B from './base';", 'B', { 'base.ts': `export default class ${BODY}` }],
    [
      'as a default export of a name',
      "import B from './base';",
      'B',
      { 'base.js': `class A ${BODY}\nexport { A as default };` },
    ],
    ['in a namespace import', "import * as ui from './base';", 'ui.Base', { 'base.ts': BASE }],
    [
      'through `export * as`',
      "import { ui } from './all';",
      'ui.Base',
      { 'all.ts': "export * as ui from './base';", 'base.ts': BASE },
    ],
    [
      'through a renaming re-export',
      from('./all'),
      'Base',
      { 'all.ts': "export { default as Base } from './b';", 'b.ts': `export default class ${BODY}` },
    ],
    [
      'through nested `export *`',
      from('./all'),
      'Base',
      {
        'all.ts': "export * from './x'; export * from './y';",
        'x.ts': 'class Base {}\nexport const x = 1;',
        'y.ts': "export * from './z';",
        'z.ts': BASE,
      },
    ],
    [
      'in a TypeScript namespace',
      "import { ui } from './ui';",
      'ui.Base',
      { 'ui.ts': `export namespace ui { ${BASE} }` },
    ],
    [
      'through `import = require`',
      "import B = require('./base');",
      'B',
      { 'base.ts': `class Base ${BODY}\nexport = Base;` },
    ],
    [
      'in an exported object',
      "const { Base } = require('./base');",
      'Base',
      { 'base.js': `class Base ${BODY}\nmodule.exports = { Base };` },
    ],
    [
      'as a member of require()',
      "const B = require('./base').implementation;",
      'B',
      { 'base.js': `class A ${BODY}\nexports.implementation = A;` },
    ],
    [
      'as a member of an exported class',
      "const { Base } = require('./base');",
      'Base',
      { 'base.js': `class Main {}\nmodule.exports = Main;\nmodule.exports.Base = class ${BODY};` },
    ],
    [
      'in CommonJS from a module',
      "import B from './base.cjs';",
      'B',
      { 'base.cjs': `module.exports = class ${BODY};\nreturn;` },
    ],
    [
      'in compiled CommonJS',
      from('./all'),
      'Base',
      {
        'all.js': "__exportStar(require('./b'), exports);",
        'b.js': `exports.Base = void 0;\nclass Base ${BODY}\nexports.Base = Base;`,
      },
    ],
    [
      'through `paths` of an extended tsconfig',
      from('@/base'),
      'Base',
      {
        'tsconfig.json': '{ "extends": "./a.json", /* a comment */ }',
        'a.json': json({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
        'src/base.ts': BASE,
      },
    ],
    [
      'through `paths` of a referenced tsconfig',
      from('@/base'),
      'Base',
      {
        'tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
        'tsconfig.app.json': json({ include: ['**/*.ts'], compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
        'src/base.ts': BASE,
      },
    ],
    [
      "through the package's `imports`",
      from('#base'),
      'Base',
      { 'package.json': json({ imports: { '#base': './src/base.js' } }), 'src/base.js': BASE },
    ],
    [
      "in a dependency's declarations",
      from('ui/base'),
      'Base',
      {
        'node_modules/ui/package.json': json({
          exports: { './base': { types: './t/base.d.ts', default: './base.js' } },
        }),
        'node_modules/ui/t/base.d.ts': "export * from './real.js';",
        'node_modules/ui/t/real.d.ts': DECLARED,
        'node_modules/ui/base.js': 'export const Base = make();',
      },
    ],
    [
      'in @types',
      from('ui'),
      'Base',
      { 'node_modules/ui/index.js': '', 'node_modules/@types/ui/index.d.ts': DECLARED },
    ],
    ['in a dependency without declarations', from('ui'), 'Base', { 'node_modules/ui/index.js': BASE }],
    [
      'under two mixins',
      "import { Base, A, B } from './base';",
      'A(B(Base))',
      {
        'base.ts': `${BASE}\nexport const A = (S) => class extends S {};\nexport function B<T>(S: T) { class M extends S {} return M as T; }`,
      },
    ],
    [
      'as a mixin that was applied elsewhere',
      "import { Sized } from './base';",
      'Sized',
      { 'base.js': `const sized = (S = Object) => class extends S ${BODY};\nexport const Sized = sized();` },
    ],
    [
      'as compiled from legacy decorators',
      from('./base'),
      'Base',
      {
        'base.js': `var B1;\nlet Base = (B1 = class Base ${BODY});\nBase = B1 = __decorate([], Base);\nexport { Base };`,
      },
    ],
    [
      'as compiled from standard decorators',
      from('./base'),
      'Base',
      { 'base.js': `export let Base = (() => { var _a; return (_a = class ${BODY}), (_a.id = 1), _a; })();` },
    ],
    ['as .js for .jsx', from('./base.js'), 'Base', { 'base.jsx': BASE }],
    ['as .jsx for .ts', from('./base.jsx'), 'Base', { 'base.ts': BASE }],
    ...Object.entries({
      'a later declarator': `export const a = 1, /** The base. */ Base = class ${BODY};`,
      'a pattern': `export const { Base } = { Base: class ${BODY} };`,
      'a name that is also imported under another': `import { Base as Core } from 'ui';\nexport const a = 1, Base = class ${BODY};`,
      'a name that a comment imports': `/*\nimport { Base } from 'ui';\n*/\n${BASE}`,
      'an imported name': "import { Base } from './base';\nexport { Base };",
    }).map(([form, text]) => [
      `as ${form} behind \`export *\``,
      from('./all'),
      'Base',
      { 'all.ts': "export * from './b';", 'b.ts': text, 'base.ts': BASE },
    ]),
    ...Object.entries({
      'that names the package': ['ui', `declare module 'ui' { export ${AMBIENT} }`],
      'without `export`': ['ui', `declare module 'ui' { ${AMBIENT} }`],
      'that names a part of the package': ['ui/base', `declare module 'ui/base' { ${AMBIENT} }`],
      'that passes another on': [
        'ui',
        `declare module 'in' { ${AMBIENT} }\ndeclare module 'ui' { export * from 'in'; }`,
      ],
      'that imports another': [
        'ui',
        `declare module 'in' { ${AMBIENT} }\ndeclare module 'ui' { import * as m from 'in'; class Base extends m.Base {} }`,
      ],
      'with `export =`': ['ui', `declare module 'ui' { namespace ui { ${AMBIENT} } export = ui; }`],
      'that only adds to the module': ['ui', `${DECLARED}\ndeclare module 'ui' { interface Extra {} }`],
    }).map(([form, [specifier, text]]) => [
      `with a \`declare module\` ${form}`,
      from(specifier),
      'Base',
      { 'node_modules/ui/index.js': '', 'node_modules/ui/base.js': '', 'node_modules/ui/index.d.ts': text },
    ]),
    ['behind a byte-order mark', from('./base'), 'Base', { 'base.js': `\uFEFF// é 🍲\r\n${BASE}` }],
    ['beside a broken tsconfig', from('./base'), 'Base', { 'tsconfig.json': '{ "extends": [', 'base.ts': BASE }],
  ])('%s', (_, head, base, files) => {
    expect(halfOverride(head, base, { files })).toMatchObject([{ messageId: 'hidesGetter' }]);
  });

  it('through a workspace link, and is named by its real path', () => {
    const root = writeProject({
      'packages/ui/package.json': json({ exports: './src/base.ts' }),
      'packages/ui/src/base.ts': BASE,
    });
    fs.mkdirSync(path.join(root, 'node_modules'));
    fs.symlinkSync(path.join(root, 'packages/ui'), path.join(root, 'node_modules/ui'), 'junction');
    expect(halfOverride(from('ui'), 'Base', { root })[0].message).toContain('`Base` in packages/ui/src/base.ts');
  });

  it('unless followImports is off', () => {
    expect(
      halfOverride(from('./base'), 'Base', { files: { 'base.ts': BASE }, settings: { followImports: false } }),
    ).toEqual([]);
  });
});

describe('a body in another file is followed', () => {
  const effects = (head, members, files) =>
    lint(`${head}\nexport class Race { #times: number[] = []; ${members} }`, { rule: 'no-getter-side-effects', files });
  const RANK = 'rank(list: number[]) { return list.sort(); }';
  const QUEUE = `export class Queue {
    #items: number[] = []; #top?: number;
    #drop() { return this.#items.shift(); }
    take() { return this.#drop(); }
    top() { return (this.#top ??= Math.max(...this.#items)); }
  }`;

  it.each([
    [
      'a function of a namespace import',
      "import * as u from './u';",
      'get best() { return u.rank(this.#times)[0]; }',
      `export function ${RANK}`,
    ],
    [
      'a static helper',
      "import { U } from './u';",
      'get best() { return U.rank(this.#times)[0]; }',
      `export class U { static ${RANK} }`,
    ],
    [
      'a function of a merged namespace',
      "import { U } from './u';",
      'get best() { return U.rank(this.#times)[0]; }',
      `export class U {}\nexport namespace U { export function ${RANK} }`,
    ],
    [
      "a method of a field's object",
      "import { Queue } from './u';",
      '#queue = new Queue(); get next() { return this.#queue.take(); }',
      QUEUE,
    ],
    [
      'a method of an annotated field, through an alias',
      "import type { Queue } from './u';",
      'constructor(private queue: Queue) {} get next() { const { queue } = this; return queue.take(); }',
      QUEUE,
    ],
  ])('into %s', (_, head, members, text) => {
    const reports = effects(head, members, { 'u.ts': text });
    expect(reports).toMatchObject([{ line: 2, message: expect.stringContaining('in u.ts)') }]);
  });

  it("and a cache of a field's object is a cache", () => {
    expect(
      effects("import { Queue } from './u';", '#queue = new Queue(); get top() { return this.#queue.top(); }', {
        'u.ts': QUEUE,
      }),
    ).toEqual([]);
  });

  it('and an imported variable is the one that its own file writes', () => {
    const files = { 'u.ts': 'export let table: number[] | undefined;\nexport function load() { table = []; }' };
    const head = "import { table, load } from './u';";
    expect(effects(head, 'get size() { if (!table) load(); return table!.length; }', files)).toEqual([]);
    expect(effects(head, 'get size() { load(); return 1; }', files)).toHaveLength(1);
  });

  it('but not into a dependency', () => {
    const files = { 'node_modules/u/index.js': 'export function rank(list) { return list.sort(); }' };
    expect(effects("import { rank } from 'u';", 'get best() { return rank(this.#times)[0]; }', files)).toEqual([]);
  });
});
