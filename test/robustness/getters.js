// Getters that can really be run, so that what they do is known without the plugin.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { grammar } from './grammar.js';

const FIELDS = {
  stored: 'undefined',
  cell: 'null',
  index: '-1',
  ready: 'false',
  dirty: 'true',
  status: "'new'",
  seen: '0',
  version: '1',
  count: '0',
  list: '[]',
  queue: '[3, 1, 2]',
  map: 'new Map()',
  set: 'new Set()',
  table: '{}',
  state: '{ count: 0, done: false }',
};

/** A file with the class `Subject`, whose getter `value` has this body. It declares only the fields that it uses. */
function fileOf(body, ...members) {
  const code = [`get value() { ${body} }`, ...members].filter(Boolean);
  const uses = (word) => new RegExp(`\\b${word}\\b`).test(code.join());
  return [
    uses('total') && 'let total = 0;',
    uses('defined') && 'function defined(it) { return it !== undefined && it !== null; }',
    'class Subject {',
    ...Object.entries(FIELDS).map(([name, initial]) => uses(name) && `  ${name} = ${initial};`),
    ...code.map((member) => `  ${member}`),
    '}',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Reads `value` twice. Gives a picture of each result, and of the object after each read. */
export function readTwice(code) {
  const subject = new Function(`${code}\nreturn new Subject();`)();
  const picture = (value) => inspect(value, { depth: null });
  const read = () => ({ result: picture(subject.value), state: picture(subject) });
  return [read(), read()];
}

/** Ways to tell that work is still to do, that it is done, and to mark it as done. `slot` is where the result goes. */
const GUARDS = [
  { todo: 'this.stored === undefined', done: 'this.stored !== undefined', reset: 'this.stored = undefined;' },
  { todo: '!this.stored', done: 'this.stored', reset: 'this.stored = 0;' },
  { todo: 'this.stored == null', done: 'this.stored != null', reset: 'this.stored = null;' },
  { todo: "typeof this.stored === 'undefined'", done: "typeof this.stored === 'number'", reset: 'delete this.stored;' },
  { todo: '!defined(this.stored)', done: 'defined(this.stored)', reset: 'this.stored = undefined;' },
  { todo: 'this.cell === null', done: 'null !== this.cell', slot: 'this.cell', reset: 'this.cell = null;' },
  { todo: 'this.index === -1', done: 'this.index !== -1', slot: 'this.index', reset: 'this.index = -1;' },
  { todo: 'this.index < 0', done: 'this.index >= 0', slot: 'this.index', reset: 'this.index = -1;' },
  { todo: '!this.ready', done: 'this.ready', mark: 'this.ready = true;', reset: 'this.ready = false;' },
  { todo: 'this.dirty', done: '!this.dirty', mark: 'this.dirty = false;', reset: 'this.dirty = true;' },
  {
    todo: '!this.state.done',
    done: 'this.state.done === true',
    mark: 'this.state.done = true;',
    reset: 'this.state.done = false;',
  },
  {
    todo: "this.status === 'new'",
    done: "this.status !== 'new'",
    mark: "this.status = 'done';",
    reset: "this.status = 'new';",
  },
  {
    todo: 'this.seen !== this.version',
    done: 'this.seen === this.version',
    mark: 'this.seen = this.version;',
    reset: 'this.version++;',
  },
  {
    todo: "!this.set.has('key')",
    done: "this.set.has('key')",
    mark: "this.set.add('key');",
    reset: "this.set.delete('key');",
  },
  {
    todo: "!('key' in this.table)",
    done: "Object.hasOwn(this.table, 'key')",
    slot: 'this.table.key',
    reset: 'delete this.table.key;',
  },
  {
    todo: "!this.map.has('key')",
    done: "this.map.has('key')",
    slot: "this.map.get('key')",
    store: (value) => `this.map.set('key', ${value});`,
    reset: 'this.map.clear();',
  },
  {
    todo: 'this.list.length === 0',
    done: 'this.list.length > 0',
    slot: 'this.list[0]',
    store: (value) => `this.list.push(${value});`,
    reset: 'this.list.length = 0;',
  },
].map(({ slot = 'this.stored', store = (value) => `${slot} = ${value};`, mark = '', ...rest }) => ({
  ...rest,
  slot,
  store,
  mark,
}));

/** Ways to put `work` under a guard. Each gives the statements, then the members that they call. */
const FORMS = [
  ({ todo }, work, end) => [`if (${todo}) { ${work} } ${end}`],
  ({ done }, work, end) => [`if (${done}) { ${end} } ${work} ${end}`],
  ({ todo }, work, end) => [`if (${todo}) { ${work} ${end} } else { ${end} }`],
  ({ done }, work, end) => [`if (!(${done})) { ${work} } ${end}`],
  ({ todo }, work, end) => [`const pending = ${todo}; if (pending) { ${work} } ${end}`],
  ({ todo }, work, end) => [`if (this.#isPending()) { ${work} } ${end}`, `#isPending() { return ${todo}; }`],
  ({ done }, work, end) => [`if (!this.#isDone) { ${work} } ${end}`, `get #isDone() { return ${done}; }`],
  ({ todo }, work, end) => [`if (${todo}) this.#fill(); ${end}`, `#fill() { ${work} }`],
  ({ done }, work, end) => [`${done} || this.#fill(); ${end}`, `#fill() { ${work} }`],
  ({ done }, work, end) => [`this.#ensure(); ${end}`, `#ensure() { if (${done}) return; ${work} }`],
  ({ todo }, work, end) => [`const fill = () => { ${work} }; if (${todo}) fill(); ${end}`],
  ({ todo }, work, end) => [`if (${todo}) { try { ${work} } finally { console.assert(true); } } ${end}`],
  ({ todo }, work, end) => [`const self = this; ${`if (${todo}) { ${work} }`.replaceAll('this.', 'self.')} ${end}`],
];

/** Ways to hold the whole body. */
const HOMES = [
  (body) => [body],
  (body) => ['return this.#load();', `#load() { ${body} }`],
  (body) => [`return (() => { ${body} })();`],
  (body) => ['const loaded = this.#load(); return loaded;', `#load() { ${body} }`],
];

/** Changes, each with an expression that shows it. */
const EFFECTS = [
  ['this.count++;', 'this.count'],
  ['this.count = this.count + 1;', 'this.count'],
  ['total += 2;', 'total'],
  ['this.queue.pop();', 'this.queue.length'],
  ['const items = this.queue; items.push(1);', 'this.queue.length'],
  ['this.queue.reverse();', 'this.queue[0]'],
  ['const { state } = this; state.count += 1;', 'this.state.count'],
  ['Object.assign(this.state, { count: this.state.count + 1 });', 'this.state.count'],
  ['[1, 2].forEach((each) => { this.count += each; });', 'this.count'],
];

const pick = (list) => fc.constantFrom(...list);

function guarded(variants) {
  return fc
    .tuple(pick(variants), pick(GUARDS), pick(FORMS), pick(HOMES), pick(EFFECTS), fc.boolean())
    .map(([variant, guard, form, home, [effect, shown], marksFirst]) => {
      const fill = (value = 'Math.max(6, 7)') =>
        marksFirst ? `${guard.mark} ${guard.store(value)}` : `${guard.store(value)} ${guard.mark}`;
      const { before = '', work = fill(), end = `return ${guard.slot};` } = variant({ ...guard, fill, effect, shown });
      const [statements, ...helpers] = form(guard, work, end);
      const [body, ...loaders] = home(`${before} ${statements}`);
      return fileOf(body, ...loaders, ...helpers).replace(/(?<=\S) +/g, ' ');
    });
}

/** Getters that fill a cache once, and do nothing else. */
export const caches = guarded([
  () => ({}),
  ({ fill }) => ({ work: `const made = Math.max(6, 7); ${fill('made')}` }),
  ({ fill, effect }) => ({ work: `${effect} ${fill()}` }),
  ({ fill, effect, shown }) => ({ work: `${effect} ${fill(`${shown} + 1`)}` }),
  ({ slot }) => ({ end: `const result = ${slot}; return result;` }),
  ({ slot }) => ({ end: `return ${slot} * 2;` }),
]);

const FLAWS = {
  'a change outside the guard': [({ effect, shown, slot }) => ({ before: effect, end: `return ${slot} + ${shown};` })],
  'a guard that is never settled': [
    ({ effect, shown }) => ({ work: effect, end: `return ${shown};` }),
    ({ effect, shown, reset }) => ({ work: `${effect} ${reset}`, end: `return ${shown};` }),
  ],
  'a guard that is set back': [
    ({ fill, effect, shown, reset }) => ({ work: `${effect} ${fill()} ${reset}`, end: `return ${shown};` }),
    ({ fill, effect, shown, reset }) => ({ work: `${effect} ${fill()}`, end: `${reset} return ${shown};` }),
    ({ fill, effect, shown, reset }) => ({ before: reset, work: `${effect} ${fill()}`, end: `return ${shown};` }),
  ],
  'a snapshot from before the work': [
    ({ slot }) => ({ before: `const old = ${slot};`, end: 'return old;' }),
    ({ fill, effect, shown }) => ({ before: `const old = ${shown};`, work: `${effect} ${fill()}`, end: 'return old;' }),
  ],
  'a snapshot of the test': [
    ({ todo }) => ({ before: `const isFirst = ${todo};`, end: 'return isFirst;' }),
    ({ todo }) => ({ before: `const isFirst = ${todo};`, end: "return isFirst ? 'first' : 'later';" }),
  ],
  'a latch': [({ fill }) => ({ work: `${fill()} return true;`, end: 'return false;' })],
  'a first read that gives nothing': [({ fill }) => ({ work: `${fill()} return null;` })],
};

/** Caches with one flaw, by its name. Most of them give another result on the second read. */
export const flawedCaches = Object.fromEntries(Object.entries(FLAWS).map(([name, each]) => [name, guarded(each)]));

/** Caches around `work()`, with private fields. Most have an inverted test, or lack their mark or their store. */
export const brokenCaches = fc
  .tuple(pick(GUARDS), pick(FORMS), pick(HOMES), pick(['none', 'inverted', 'mark', 'store']))
  .map(([guard, form, home, flaw]) => {
    const tests = flaw === 'inverted' ? { todo: guard.done, done: guard.todo } : guard;
    const store = flaw === 'store' ? 'return work();' : guard.store('work()');
    const [statements, ...helpers] = form(
      tests,
      `${flaw === 'mark' ? '' : guard.mark} ${store}`,
      `return ${guard.slot};`,
    );
    const [text, ...loaders] = home(statements);
    const field = new RegExp(`(?<=(?:this|self)\\.|^  )(?=(?:${Object.keys(FIELDS).join('|')})\\b)`, 'gm');
    return fileOf(text, ...loaders, ...helpers).replace(field, '#');
  });

/** How often two reads of `value` call `work()`. */
export function countWork(code) {
  let count = 0;
  const subject = new Function('work', `${code}\nreturn new Subject();`)(() => 6 + ++count);
  void [subject.value, subject.value];
  return count;
}

const { body } = grammar({
  body: ['%statement return %number;', 'const old = %number; %statement %statement return %result;'],
  result: ['old', '%number', 'old + %number', '[old, %number]', '%test ? old : %number'],
  statement: [
    '%change;',
    '%change; %change;',
    'if (%test) { %statement }',
    'if (%test) { %statement } else { %statement }',
    'if (%test) { %change; return %number; }',
    'if (%test) return %number;',
    '%test && (%change);',
    'try { %statement } finally { %change; }',
    'for (const each of [1, 2]) { %statement }',
    'switch (this.count) { case 0: %change; break; default: %change; }',
  ],
  change: [
    'this.count++',
    'this.count = %number',
    'this.count += %number',
    'total--',
    'this.ready = %boolean',
    'this.dirty = %boolean',
    'this.stored = %number',
    'this.stored = undefined',
    'this.stored ??= %number',
    'this.stored ||= %number',
    'this.list.push(%number)',
    'this.queue.shift()',
    "this.map.set('key', %number)",
    "this.map.delete('key')",
  ],
  boolean: ['true', 'false', '!this.ready', 'this.dirty'],
  test: [
    '!this.ready',
    'this.ready',
    'this.dirty',
    'this.stored === undefined',
    'this.stored',
    'this.count < 2',
    'this.count === 0',
    'this.list.length === 0',
    'this.queue.length > 0',
    "!this.map.has('key')",
    '(%test && %test)',
    '(%test || %test)',
  ],
  number: [
    'this.count',
    '0',
    '1',
    'total',
    'this.stored',
    'Number(this.ready)',
    'this.list.length',
    'this.queue[0]',
    "this.map.get('key')",
    '(%number + 1)',
  ],
});

/** Getters of random tests and changes, with no design behind them. */
export const arbitraryGetters = body.map((text) => fileOf(text));
