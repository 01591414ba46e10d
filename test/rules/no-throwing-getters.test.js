import { testRule } from '../support/rule-tester.js';

testRule('no-throwing-getters', [
  {
    name: 'a throw is reported on its own line',
    code: `
      export class Cursor {
        #row?: string;
        get row() {
          if (this.#row === undefined) {
            {|throws:throw new Error('no current row');|}
          }
          return this.#row;
        }
      }`,
    reports: [{ quotes: ['row'] }],
  },
  {
    name: 'a throw after an early return is not a body that only throws',
    code: `
      export class Result {
        #value?: number;
        get value() {
          if (this.#value !== undefined) return this.#value;
          {|throws:throw new Error('no value');|}
        }
      }`,
  },
  {
    name: 'a body that only throws marks an unsupported member',
    code: `
      export class Stream {
        get length(): number { throw new TypeError('a stream has no length'); }
        static get instance(): Stream {
          // Subclasses provide their own.
          throw new Error('not implemented');
        }
      }`,
  },
  {
    name: 'a throw in a helper is reported on the call',
    code: `
      function fail(message: string): never { throw new Error(message); }
      function required(value: string | undefined) { return value ?? fail('missing'); }
      export class Env {
        #vars: Record<string, string | undefined> = {};
        get home() { return {|throws:required(this.#vars.HOME)|}; }
        private get shell() { return this.#vars.SHELL ?? {|throws:fail('no shell')|}; }
        get cacheDir() { return \`\${this.home}/.cache\`; }
      }`,
    reports: [{ quotes: ['home', 'required()'] }],
  },
  {
    name: 'a rethrow and a try without catch let the error out',
    code: `
      export class Config {
        #text = '';
        get a() { try { return JSON.parse(this.#text); } catch (cause) { {|throws:throw new Error('bad config', { cause });|} } }
        get b() { try { if (!this.#text) {|throws:throw new Error('empty');|} return 1; } finally { console.log('read'); } }
        get c() { try { return 1; } catch { return 0; } finally { if (!this.#text) {|throws:throw new Error('empty');|} } }
      }`,
  },
  {
    name: 'a throw caught further out never leaves',
    code: `
      export class Config {
        #text = '';
        #parse() { if (!this.#text) throw new Error('empty'); return 1; }
        #tryParse() { try { return this.#parse(); } catch { return 0; } }
        get a() { return this.#tryParse(); }
        get b() { try { try { return this.#parse(); } catch (error) { throw error; } } catch { return 0; } }
        get c() { try { return [1].map(() => this.#parse())[0]; } catch { return 0; } }
      }`,
  },
  {
    name: 'array callbacks and immediately invoked functions throw during the read',
    code: `
      export class Totals {
        #values: number[] = [];
        get sum() { return this.#values.reduce((sum, n) => { if (n < 0) {|throws:throw new RangeError('negative');|} return sum + n; }, 0); }
        get first() { return this.#values[0] ?? (() => { {|throws:throw new RangeError('empty');|} })(); }
      }`,
  },
  {
    name: 'a rejected promise or an unstarted generator does not throw',
    code: `
      export class Feed {
        #url = '';
        async #load() { if (!this.#url) throw new Error('no url'); return 1; }
        *#walk() { if (!this.#url) throw new Error('no url'); yield 1; }
        get loaded() { return this.#load(); }
        get items() { return this.#walk(); }
      }`,
  },
  {
    name: 'the default of an exhaustive switch may call a helper or use a never local',
    code: `
      function assertNever(value: never): never { throw new Error(\`unexpected \${value}\`); }
      export class Light {
        constructor(private readonly color: 'red' | 'green') {}
        get go() { switch (this.color) { case 'red': return false; case 'green': return true; default: return assertNever(this.color); } }
        get wait() { switch (this.color) { case 'red': return 30; case 'green': return 0; default: { const other: never = this.color; throw new Error(other); } } }
      }`,
  },
  {
    name: 'a throw in an ordinary case of a switch is reported',
    code: `
      export class Request {
        constructor(private readonly status: 'done' | 'failed') {}
        get body() {
          switch (this.status) {
            case 'done': return 'ok';
            case 'failed': {|throws:throw new Error('request failed');|}
          }
        }
      }`,
  },
  {
    name: 'setters and methods may throw',
    code: `
      export class Volume {
        #level = 0;
        get level() { return this.#level; }
        set level(next: number) { if (next < 0) throw new RangeError('negative'); this.#level = next; }
        mute() { if (this.#level === 0) throw new Error('already muted'); }
      }`,
  },
  {
    name: 'object literals and descriptors are judged',
    filename: 'case.js',
    code: `
      export const env = {
        get key() { if (!this.vars.KEY) {|throws:throw new Error('no key');|} return this.vars.KEY; },
      };
      Object.defineProperty(env, 'port', {
        get() { if (!this.vars.PORT) {|throws:throw new Error('no port');|} return this.vars.PORT; },
      });
      Object.defineProperty(env, 'removed', { get() { throw new Error('removed in v2'); } });`,
  },
  {
    name: 'allowStateGuards permits a guard in a helper, a local or an early return',
    options: { allowStateGuards: true },
    code: `
      export class File {
        #disposed = false; #handle?: number;
        #assertOpen() { if (this.#disposed) throw new Error('disposed'); }
        get size() { this.#assertOpen(); return 1; }
        get handle() { const handle = this.#handle; if (handle === undefined) throw new Error('not open'); return handle; }
        get mode() { if (!this.#disposed) return 'r'; throw new Error('disposed'); }
      }`,
  },
  {
    name: 'allowStateGuards does not cover tests of the outside world',
    options: { allowStateGuards: true },
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      let licensed = false;
      export class Editor {
        get root() { if (typeof document === 'undefined') {|throws:throw new Error('no DOM');|} return document.body; }
        get plan() { if (!licensed) {|throws:throw new Error('unlicensed');|} return 'pro'; }
      }`,
  },
  {
    name: 'a helper that only wraps what it caught shows no throw',
    filename: 'case.js',
    code: `
      export class Reply {
        #read(key) { try { return this.document[key]; } catch (cause) { throw new Error(key, { cause }); } }
        get code() { return this.#read('code'); }
      }`,
  },
  {
    name: 'a throw deep in another file counts only through an assertion',
    filename: 'case.js',
    files: {
      'util.js': `
        function bytes(v) { if (!v) throw new Error(); return v; }
        export const hex = (v) => bytes(v).toString(16);
        export const assertSet = (v) => { bytes(v); };`,
    },
    code: `
      import { assertSet, hex } from './util.js';
      export class Key {
        #data;
        get text() { return hex(this.#data); }
        get data() { {|throws:assertSet(this.#data)|}; return this.#data; }
      }`,
  },
]);
