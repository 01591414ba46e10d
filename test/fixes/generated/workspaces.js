// Generated workspaces: the parts of a program spread over files, which reach the class in different ways.
import fc from 'fast-check';
import { grammar } from '../../robustness/grammar.js';
import { classOf, extrasFor, FACTORIES, HELPERS, parts, statement } from './programs.js';

/** How the class is exported, what a barrel makes of it, and how it gets its name back. */
const ROUTES = [
  { take: "import { Box } from './box';" },
  { barrel: "export * from './box';", take: "import { Box } from './barrel';" },
  { barrel: "export { Box as Crate } from './box';", take: "import { Crate as Box } from './barrel';" },
  { barrel: "export { Box as default } from './box';", take: "import Box from './barrel';" },
  { barrel: "export * as all from './box';", take: "import { all } from './barrel'; import Box = all.Box;" },
  { take: "import * as all from './box'; const { Box } = all; type Box = all.Box;" },
  {
    more: 'export default Box;',
    barrel: "export { default as Box } from './box';",
    take: "import { Box } from './barrel';",
  },
];

const IMPORT_HELPERS = "import { LIMIT, KEY, pickKey, same, mixin, look, keep, Twin } from './helpers';";

const { far, documented } = grammar({
  // This code gets an instance without naming its class.
  far: ['make()', 'new Holder().box', 'new Holder().all[0]!', 'new Holder().first()', 'same(%far)', '[%far][0]!'],
  documented: [
    '{ const box = new Box(); %script }',
    '/** @param {Box} box */ function go(box) { %script }',
    '{\n/** @type {Box[]} */ const all = []; for (const box of all) { %script } }',
    '{ const box = /** @type {Box} */ (JSON.parse("")); %script }',
    '{ const box = new Box().self(); %script }',
    '(class { constructor() { this.box = new Box(); } go() { const { box } = this; %script } });',
    '(class extends Box { go() { const box = this; %script } });',
    '(function (/** @type {any} */ box) { %script });',
  ],
  script: [
    'void box.size;',
    'void (box.size === 2);',
    'void box.items.join();',
    'box.size = 2;',
    "box['size']++;",
    '[box.size] = [2];',
    'box.items = [];',
    'box.items.pop();',
  ],
});

const moduleOf = (...lines) => `${lines.join('\n')}\n${extrasFor(lines.join())}export {};\n`;

const typescript = fc
  .record({ parts, route: fc.constantFrom(...ROUTES), distant: fc.option(fc.tuple(far, statement), { freq: 2 }) })
  .map(({ parts, route: { more = '', barrel = '', take }, distant }) => {
    const { uses } = parts;
    const imports = [IMPORT_HELPERS, "import { make, Holder } from './factories';"];
    return {
      'box.ts': moduleOf(IMPORT_HELPERS, classOf(parts), more),
      'barrel.ts': moduleOf(barrel),
      'helpers.ts': HELPERS,
      'factories.ts': take + FACTORIES,
      ...Object.fromEntries(uses.map((use, index) => [`use${index}.ts`, moduleOf(take, ...imports, use)])),
      ...(distant && { 'far.ts': moduleOf(...imports, `const box = ${distant[0]};`, distant[1]) }),
    };
  });

/** An export and the import that goes with it. */
const SCRIPT_ROUTES = [
  ['export { Box };', "import { Box } from './box.js';"],
  ['export default Box;', "import Box from './box.js';"],
  ['module.exports = Box;', "const Box = require('./box.js');"],
  ['module.exports = { Box };', "const { Box } = require('./box.js');"],
  ['exports.Crate = Box;', "const Box = require('./box.js').Crate;"],
];

const SCRIPT_FIELDS = ['size = 1;', '/** @type {number} */\n  size = 1;', 'constructor() {\n    this.size = 1;\n  }'];

const javascript = fc
  .tuple(fc.constantFrom(...SCRIPT_ROUTES), fc.constantFrom(...SCRIPT_FIELDS), fc.array(documented, { maxLength: 2 }))
  .map(([[give, take], field, uses]) => ({
    'box.js': `class Box {\n  /** @type {string[]} */\n  items = [];\n  ${field}\n  self() { return this; }\n}\n${give}\n`,
    ...Object.fromEntries(uses.map((use, index) => [`use${index}.js`, `${take}\n${use}\n`])),
  }));

export const workspace = fc.oneof(typescript, typescript, javascript);

export const COMPILER_OPTIONS = { allowJs: true, checkJs: true, moduleDetection: 'auto' };
