import { testRule } from '../support/rule-tester.js';

testRule('no-mutable-static-getters', [
  {
    name: 'a static reassigned through this or the class name is mutable',
    code: `
      export class Theme {
        private static mode = 'light';
        static #scale = 1;
        static darken() { this.mode = 'dark'; }
        static zoom() { Theme.#scale *= 2; }
        static get current() { return {|mutable:Theme.mode|}; }
        static get scale() { return {|mutable:this.#scale|}; }
      }`,
    reports: [{ quotes: ['current', 'Theme.mode'] }],
  },
  {
    name: 'an instance that counts itself changes static state',
    code: `
      export class Socket {
        static #open = 0;
        constructor() { Socket.#open++; }
        static get open() { return {|mutable:Socket.#open|}; }
      }`,
  },
  {
    name: 'a static setter reassigns the state',
    code: `
      export class Logger {
        static #level = 0;
        static get level() { return {|mutable:Logger.#level|}; }
        static set level(next: number) { Logger.#level = next; }
      }`,
  },
  {
    name: 'module state may be reassigned by a pattern or a callback',
    code: `
      let width = 0;
      let online = true;
      export function measure(box: { width: number }) { ({ width } = box); }
      addEventListener('offline', () => { online = false; });
      export class Device {
        static get isWide() { return {|mutable:width|} > 800; }
        static get online() { return {|mutable:online|}; }
      }`,
  },
  {
    name: 'state is seen through a helper and a local',
    code: `
      let user = '';
      export function signIn(name: string) { user = name; }
      function currentUser() { return user; }
      export class Auth {
        static get user() { return {|mutable:currentUser()|}; }
        static get greeting() { const name = {|mutable:user|}; return \`Hello \${name}\`; }
      }`,
  },
  {
    name: 'state that nothing reassigns is a constant',
    code: `
      let version = '1.0';
      const LIMIT = 5;
      export class App {
        private static label = 'app';
        static get version() { return version; }
        static get limit() { return LIMIT * 2; }
        static get title() { return App.label; }
        static get steps() { let n = 0; n += LIMIT; return n; }
      }`,
  },
  {
    name: 'a shadowing local or an instance namesake is other state',
    code: `
      let unit = 'px';
      export function parse(unit: string) { unit = unit.trim(); return unit; }
      export class Length {
        private static precision = 2;
        private precision = 0;
        round() { this.precision = 1; }
        static get unit() { return unit; }
        static get digits() { return this.precision; }
      }`,
  },
  {
    name: 'a lazy singleton is constant, also when a helper creates it',
    code: `
      let shared: Pool | undefined;
      export class Pool {
        static #main?: Pool;
        static #create() { Pool.#main = new Pool(); }
        static get main() { if (!Pool.#main) Pool.#create(); return Pool.#main; }
        static get shared() { if (shared) return shared; shared = new Pool(); return shared; }
      }`,
  },
  {
    name: 'one-time initialisation in a static block is a constant',
    code: `
      export class Units {
        static #table: Record<string, number>;
        static { Units.#table = { km: 1000 }; }
        static get table() { return Units.#table; }
      }`,
  },
  {
    name: 'instance getters and returned closures are not judged',
    code: `
      let count = 0;
      export class Counter {
        bump() { count++; }
        get count() { return count; }
        static get reader() { return () => count; }
      }`,
  },
  {
    name: 'getters that are not public are skipped',
    code: `
      let depth = 0;
      export function enter() { depth++; }
      export class Tracer {
        private static get depth() { return depth; }
        protected static get indent() { return depth * 2; }
        static get _raw() { return depth; }
        /** @internal */
        static get nested() { return depth > 0; }
      }`,
  },
  {
    name: 'overrides, decorated getters and ignoreClasses are skipped',
    settings: { ignoreClasses: ['^Test'] },
    code: `
      declare function tracked(...args: any[]): any;
      let zone = 'UTC';
      export function useZone(next: string) { zone = next; }
      class Clock { static get zone() { return 'UTC'; } }
      export class LocalClock extends Clock { static override get zone() { return zone; } }
      export class Watch { @tracked static get zone() { return zone; } }
      export class TestClock { static get zone() { return zone; } }`,
  },
  {
    name: 'a static that the platform dictates is skipped',
    filename: 'case.js',
    code: `
      let attributes = ['size'];
      export function observe(name) { attributes = [...attributes, name]; }
      export class Icon extends HTMLElement {
        static get observedAttributes() { return attributes; }
        static get attributeCount() { return {|mutable:attributes.length|}; }
      }`,
  },
  {
    name: 'an undeclared static reassigned outside the class is mutable',
    filename: 'case.js',
    code: `
      export class Plugins {
        static get active() { return {|mutable:Plugins._active|}; }
      }
      export function activate(plugin) { Plugins._active = plugin; }`,
  },

  {
    name: 'a static that is given its value after the class, while the module loads',
    filename: 'case.js',
    code: `
      export class Align { static get LEFT() { return Align._LEFT; } }
      Align._LEFT = 0;`,
  },
]);
