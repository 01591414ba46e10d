// Generates classes as sketches, and prints one sketch in many styles.
//
// In a sketch, `$0` is the name of the first property, `@0` its backing field and `~0` a misspelling of its name.
// `private` marks a private declaration, and `<<…>>` is TypeScript syntax. Each statement and brace ends its line.
import fc from 'fast-check';
import { grammar } from './grammar.js';

const pair = (...setter) =>
  [
    'private @A = 0;',
    'get $A()<<: number>> {',
    'return this.@A;',
    '}',
    'set $A(value<<: number>>) {',
    ...setter,
    '}',
  ].join('\n');
const getter = (field, ...body) => [`private @A${field};`, 'get $A() {', ...body, '}'].join('\n');
const LIST = '<<: number[]>> = [1, 2]';
const GUARD = 'if (value === this.@A) return;';
const STORE = 'this.@A = value;';
const CHANGED = "this.onPropertyChanged('$A');";

/** Members for the property `A`, beside a well-behaved property `B`. Between them they draw a report from each rule. */
const MEMBERS = [
  '$A = 1;',
  'static $A = 0;',
  '$A<<: string>> = String(1); // Any text.',
  '$A<<: number[]>> = [];',
  '<<readonly >>$A = new Map<<<string, number>>>();',
  '$A = 0;\nreset$A() {\nthis.$A = 0;\n}',
  getter(' = 0', 'return this.@A++;'),
  getter(LIST, 'return this.@A.sort()[0];'),
  getter(LIST, 'let last = 0;', 'this.@A.reverse().forEach((each) => (last = each));', 'return last;'),
  getter(LIST, 'const items = this.@A;', 'return items?.reverse().length;'),
  getter(LIST, 'return this.@A;'),
  getter(LIST, 'return this.@A.filter(Boolean);'),
  getter(LIST, 'return this.@A.map((row) => this.@A.map((cell) => cell * row)).length;'),
  getter(' = new Set<<<number>>>()', 'return this.@A;'),
  getter(' = 0', 'return this.@A + Math.random();'),
  getter(" = '/'", 'return fetch(this.@A);'),
  getter(' = 0', "if (this.@A < 0) throw new Error('Too low');", 'return this.@A;'),
  getter('<<?: number>>', 'return (this.@A ??= compute());'),
  getter('<<?: number>>', 'if (this.@A === undefined) {', 'this.@A = compute();', '}', 'return this.@A;'),
  getter(
    ' = 0',
    'if (this.@A !== this.@B.length) {',
    'this.@A = this.@B.length;',
    'return this.@B.length + 0;',
    '}',
    'return this.@B.length + 0;',
  ),
  getter(' = 0', 'this.@A++;', 'this.@A += 2;', 'return 1;'),
  getter(' = 0', 'return this.@B;'),
  getter(' = 0', 'return this.$A;'),
  getter(' = 0', 'return this.$B * 2;'),
  'get toList() {\nreturn { size: this.@B };\n}',
  'private static @A = 0;\nstatic get $A() {\nreturn this.@A;\n}\nstatic bump$A() {\nthis.@A++;\n}',
  'private @A = 0;\ngetTotal() {\nreturn this.@A;\n}',
  `private @A${LIST};\nset $A(value<<: number>>) {\nthis.@A.push(value);\n}`,
  `private @A${LIST};\nget $A() {\nreturn this.@A;\n}\nset $A(value<<: number[]>>) {\nthis.@A = value;\n}`,
  "private @A = 0;\nreset$A() {\nthis.@A = 0;\nthis.onPropertyChanged('~B');\n}",
  pair(STORE),
  pair(GUARD, STORE, CHANGED),
  pair(`${STORE} // Keep it.`, CHANGED),
  pair(GUARD, STORE, "this.onPropertyChanged('~A');"),
  pair(GUARD, STORE, "this.onPropertyChanged('$B');"),
  pair(GUARD, STORE, 'this.onPropertyChanged(() => this.~A);'),
  pair(GUARD, STORE, "this.trigger('change:~A');"),
  pair(GUARD, CHANGED, STORE),
  pair(GUARD, CHANGED, '// Store it.', STORE, '[1].forEach(log);'),
  pair(GUARD, "this.onPropertyChanging('$A');", STORE),
  pair(GUARD, STORE, "this.onPropertyChanging('$A');", CHANGED),
  pair("this.requestUpdate('$A', this.@A);", STORE),
  pair(STORE, "this.requestUpdate('$A', value);"),
  pair('if (value === this.@B) return;', STORE),
  pair('this.@B = value;'),
  pair('this.$A = value;'),
  pair('this.@A = Math.min(value, this.@B);'),
  getter('<<?: number>>', 'if (this.@A !== undefined) {', 'this.@A = compute();', '}', 'return this.@A;'),
  pair('this._dirty = this.@A !== value;', STORE) + '\nflush() {\nif (this._dirty) compute();\nthis._dirty = false;\n}',
  pair(STORE, GUARD, CHANGED),
  pair('if (value) this.@A = value;'),
  `private @A${LIST};\nset $A(value<<: number[]>>) {\nthis.@A = value.sort();\n}`,
  `private @A<<: any>>;\nset $A(value<<: any>>) {\n${GUARD}\n${STORE}\nvalue.on('tick', this.draw);\n}`,
  `private @A<<: any>>;\nset $A(value<<: any>>) {\n${STORE}\nthis.@A.off('tick', this.draw);\nvalue.on('tick', this.draw);\n}`,
  getter(LIST, 'return [...this.@A];') + '\nadd$A() {\nthis.$A.push(1);\n}',
  getter(' = 0', 'return this.@A;') + '\nreset$A() {\nthis.$A = 0;\n}',
  getter('<<?: number>>', 'return (this.@A ??= this.@B * 2);') +
    '\nset scale$A(by<<: number>>) {\nthis.@B = by;\nthis.@A = undefined;\n}\nzoom$A(by<<: number>>) {\nthis.@B = by;\n}',
  getter(LIST, 'return this.@A.map((each) => ({ each }));'),
  getter(' = source()', 'return this.@A.pipe(step);'),
];

/** Code that is valid and makes no sense. */
const { member: wildMember } = grammar({
  member: [
    getter(' = %literal', 'return %value;'),
    getter(' = %literal', '%statement', 'return %value;'),
    getter(' = %literal', '%statement', '%statement', 'return %value;'),
    pair('%statement'),
    pair('%statement', STORE, '%statement'),
    `${getter(' = []', 'return this.use$A(%value);')}\nuse$A(value) {\n%statement\nreturn %value;\n}`,
    'private @A = 0;\n$A = %value;',
    'private @A = 0;\nstatic $A = {\nget inner() {\n%statement\nreturn %value;\n},\n};',
    "private @A = 0;\nstatic {\nObject.defineProperty(this, 'inner', {\nget() {\nreturn %value;\n},\nset(value) {\n%statement\n},\n});\n}",
  ],
  statement: [
    '%call;',
    '%target %assign %value;',
    '%target++;',
    'delete %object.key;',
    '[%target, %target = %value] = %value;',
    '({ key: %target, ...%target } = %value);',
    'if (%value) return %value;',
    'if (%value) throw new Error(%value);',
    'if (%value) {\n%statement\n} else {\n%statement\n}',
    'if (%value) {\nconst local = %value;\n%statement\n%statement\n}',
    'if (%value) {\nlet { local = %value, ...value } = %value;\n%statement\n}',
    'for (const local of %value) {\n%statement\n}',
    'for (%target in %value) {\n%statement\n}',
    'while (%value) {\n%statement\nif (%value) break;\n}',
    'switch (%value) {\ncase %literal:\n%statement\ndefault:\n%statement\n}',
    'try {\n%statement\n} catch (local) {\n%statement\n} finally {\n%statement\n}',
    '%object.forEach((local) => {\n%statement\n});',
    "this.%notifier('%name');",
    'this.%notifier(%value, %value);',
  ],
  assign: ['=', '=', '+=', '??=', '||=', '&&='],
  notifier: ['onPropertyChanged', 'onPropertyChanging', 'requestUpdate', 'setProperty', 'notify', 'emit'],
  name: ['$A', '$B', '~A', '', 'change:$A', 'missing'],
  target: ['this.@A', 'this.@B', 'this.$A', 'this.$B', 'local', 'outer', '%object.key', '%object[%value]', 'super.$A'],
  object: ['this.@A', 'this', 'value', 'local', 'this.$B', 'this.constructor', '%call', '(%value)'],
  call: [
    'compute()',
    '%object.%method()',
    '%object.%method(%value)',
    '%object.%method(%value, ...%value)',
    '%function()',
    '%function(%value)',
    '%function(%value, %value)',
    '((local) => (%value))(%value)',
    '(function () {\nreturn this.@A;\n}).call(%value)',
  ],
  method: 'push sort reverse splice slice map get set has clear split then on call apply use$A'.split(' '),
  function: 'Object.assign Object.freeze Object.keys Array.from Reflect.set Date.now setTimeout require'.split(' '),
  literal: ['0', '[]', 'null', 'undefined', 'true', "'%name'", '{}', 'new Map()', '1n', '/x/', '[, 1]'],
  value: [
    'this.@A',
    'value',
    '%literal',
    '%target',
    '%call',
    '(%value)?.key',
    '(%value %operator %value)',
    '(%value ? %value : %value)',
    '(%target %assign %value)',
    '(%value, %value)',
    '!%value',
    '[...%value]',
    '{ name: %value, newValue: %value }',
    '`${%value}`',
    '(() => (%value))',
    '(async () => await (%value))()',
    'new Promise(%value)',
    '(%value<< as any>>)',
    '%object<<!>>',
  ],
  operator: ['===', '!==', '&&', '||', '??', '+', '<', 'in'],
});

const withField = (members) => `class Model {\n${members}\n}\nclass Special extends Model {\n$0 = 1;\n}`;
const withTemplate = (members) => `<<@Component({ template: '{{ $1 | async }}' }) >>class Model {\n${members}\n}`;

const FILES = [
  (members) => `class Model extends Base {\n${members}\n}`,
  (members) => `class Model {\n${members}\n}`,
  (members) => `export class Model extends Base {\n${members}\n}`,
  withField,
  withTemplate,
  (members) => `const Model = class {\n${members}\n};`,
  (members) =>
    `class Model {\n${members}\n}\nclass Special extends Model {\nset $0(value<<: number>>) {\nsuper.$0 = value;\n}\n}`,
];

/** Puts members into a file, after the property that they know as `B`. */
function sketchOf(members, file = FILES[0]) {
  const numbered = [pair(GUARD, STORE, CHANGED), ...new Set(members)].map((member, index) =>
    member.replace(/([$@~])([AB])/g, (_, mark, which) => mark + (which === 'A' ? index : 0)),
  );
  return file(numbered.join('\n'));
}

/** Each designed member with and without an unseen base class, and sketches with a subclass or a template. */
export const catalogue = [
  ...MEMBERS.flatMap((member) => [sketchOf([member]), sketchOf([member], FILES[1])]),
  sketchOf([], FILES.at(-1)),
  sketchOf([], withField),
  sketchOf([MEMBERS.at(-1)], withTemplate),
  sketchOf([MEMBERS.at(-2).replace('get $A', '<<protected >>get $A')], (members) =>
    withTemplate(members).replace('{{ $1 | async }}', () => '@for (row of $1; track row) { {{ row }} }'),
  ),
];

export const sketches = fc
  .tuple(
    fc.array(fc.oneof(fc.constantFrom(...MEMBERS), wildMember), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(...FILES),
  )
  .map(([members, file]) => sketchOf(members, file));

export const NAMES = ['amount', 'colour', 'height', 'margin', 'source'];

/** Prints a sketch. Every style gives the same lines, so that a line number identifies a report. */
export function print(sketch, style = {}) {
  const { names = NAMES, isTypeScript = true, hashes = true, quote = "'", semicolons = true } = style;
  const { indent = '  ', lineEnd = '\n' } = style;
  const spell = {
    $: (name) => name,
    '@': (name) => (hashes ? '#' : '_') + name,
    '~': (name) => name + [...name].at(-1),
  };
  const text = sketch
    .replace(/<<(.*?)>>(?!>)/g, (_, syntax) => (isTypeScript ? syntax : ''))
    .replace(/^private /gm, isTypeScript && !hashes ? '$&' : '')
    .replaceAll("'", quote)
    .replace(/([$@~])(\d)/g, (_, mark, index) => spell[mark](names[index]));
  let depth = 0;
  const lines = text.split('\n').map((line) => {
    if (line.startsWith('}')) depth--;
    const margin = indent.repeat(depth);
    if (line.endsWith('{')) depth++;
    return margin + (semicolons ? line : line.replace(/;(?=$| \/\/)/, '').replace(/^[([]/, ';$&'));
  });
  return lines.join(lineEnd) + lineEnd;
}
