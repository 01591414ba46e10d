// Generated accessor pairs, and a way to run them.
import vm from 'node:vm';
import fc from 'fast-check';
import { grammar } from './grammar.js';

/** Ways to keep the values of `width`, of `height` and of neither. */
const STORES = [
  { slots: ['this._width', 'this._height', 'this._spare'] },
  { slots: ['this.$w', 'this.$h', 'this.$s'] },
  { slots: ['this[W]', 'this[H]', 'this[S]'] },
  { slots: ['w', 'h', 's'] },
  { slots: ['this.box.w', 'this.box.h', 'this.box.s'], setUp: 'this.box = {};' },
  { slots: ['this.cells[0]', 'this.cells[1]', 'this.cells[2]'], setUp: 'this.cells = [];' },
];

// READ and WRITE are the slots that the pair under test uses. They may be the same one.
const parts = grammar({
  getter: [
    'return READ;',
    'const result = READ; return result;',
    'return this.load();',
    'return READ ?? 0;',
    'return Number(READ);',
    'this.flush(); return READ;',
  ],
  setter: [
    '%store',
    'if (v === WRITE) return; %store',
    'if (v !== this.height) { %store }',
    '%store %work',
    '%work %store',
    '%work',
  ],
  store: [
    'WRITE = v;',
    'this.save(v);',
    'const next = Math.max(0, v); WRITE = next;',
    '[WRITE] = [v];',
    'WRITE = v; this.flush();',
    '[v].forEach((each) => { WRITE = each; });',
    'this.peer.send(v);',
  ],
  work: ['this.redraws++;', 'this.peer.level = v;', 'this.peer.ping();'],
  flush: ['', '', 'READ = WRITE;'],
  receive: ['', '', 'READ = v;'],
});

const HOLDERS = [
  (setUp, methods, pairs) => `
    class Subject {
      constructor() { ${setUp} }
      ${methods.join('\n')}
      ${pairs.map(([name, get, set]) => `get ${name}() { ${get} }\nset ${name}(v) { ${set} }`).join('\n')}
    }
    const subject = new Subject();`,
  (setUp, methods, pairs) => `
    const subject = {
      start() { ${setUp} },
      ${methods.join(',\n')},
      ${pairs.map(([name, get, set]) => `get ${name}() { ${get} },\nset ${name}(v) { ${set} }`).join(',\n')}
    };
    subject.start();`,
  (setUp, methods, pairs) => `
    function Subject() { ${setUp} }
    ${methods.map((method) => method.replace(/^\w+/, 'Subject.prototype.$& = function ')).join(';\n')};
    Object.defineProperties(Subject.prototype, {
      ${pairs.map(([name, get, set]) => `${name}: { get() { ${get} },\nset(v) { ${set} } }`).join(',\n')}
    });
    const subject = new Subject();`,
];

const slot = fc.constantFrom(1, 1, 1, 0, 2);

/** Programs whose `subject` has a sound `width`, and a `height` that may or may not give back what was set. */
export const pairs = fc
  .record({ ...parts, store: fc.constantFrom(...STORES), holder: fc.constantFrom(...HOLDERS), read: slot, write: slot })
  .map(({ store: { slots, setUp = '' }, holder, read, write, getter, setter, flush, receive }) => {
    const start = `${setUp} ${slots.map((each) => `${each} = 0;`).join(' ')} this.redraws = 0;
      this.peer = connect((v) => { ${receive} });`;
    const methods = ['load() { return READ; }', 'save(v) { WRITE = v; }', `flush() { ${flush} }`];
    const code = holder(start, methods, [
      ['width', `return ${slots[0]};`, `${slots[0]} = v;`],
      ['height', getter, setter],
    ]);
    return `const W = Symbol(), H = Symbol(), S = Symbol(); let w, h, s;${code}`
      .replaceAll('READ', slots[read])
      .replaceAll('WRITE', slots[write]);
  });

/** Whether `height` gives back each value that it is set to. */
export function roundTrips(code) {
  const connect = (send) => ({ send, ping() {} });
  return vm.runInNewContext(`${code}\n[7, 3, 0].every((v) => { subject.height = v; return subject.height === v; });`, {
    connect,
  });
}
