import { lodash } from './lodash.js';
import { grouped, words } from './words.js';

/** Names of the global object. */
export const GLOBAL_OBJECTS = words('globalThis window self global');

/** Globals whose methods are known to be the platform's own. */
export const PLATFORM_OBJECTS = words('document localStorage sessionStorage history location customElements');

export const TIMERS = words(`setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame
  requestIdleCallback clearTimeout clearInterval clearImmediate cancelAnimationFrame process.nextTick
  timers.setTimeout timers.setInterval timers.setImmediate`);

export const EMITTING_METHODS = words('emit fire trigger dispatch dispatchEvent publish postMessage notify');

export const SUBSCRIBING_METHODS = words('addEventListener addListener on subscribe connect');

/** Calls that may undo a subscription or empty a collection. */
export const UNDOING_NAME =
  /^[#_]*(off|remove|unsubscribe|unsub|disconnect|dispose|abort|unbind|unlisten|unregister|detach|clean|clear|reset|destroy|teardown|release|stop|cancel)/i;

/** Methods that write to the DOM or to web storage. */
export const PLATFORM_WRITES = words(`setItem removeItem setAttribute setAttributeNS removeAttribute toggleAttribute
  appendChild removeChild replaceChild insertBefore insertAdjacentHTML insertAdjacentElement insertAdjacentText append
  prepend replaceChildren replaceWith remove toggle setProperty removeProperty pushState replaceState focus blur click
  scrollIntoView scrollTo addEventListener removeEventListener`);

/** Methods that find an element which is already in the document. */
export const DOM_QUERIES = words(`querySelector querySelectorAll getElementById getElementsByTagName
  getElementsByClassName closest`);

/** Calls whose result differs each time. An import is named by its module, without `node:`. */
const VARYING_CALLS = grouped<'random' | 'clock'>({
  random: `Math.random Symbol crypto.randomUUID crypto.getRandomValues crypto.randomBytes crypto.randomInt
    crypto.randomFillSync crypto.webcrypto.getRandomValues crypto.webcrypto.randomUUID uuid.v1 uuid.v4 uuid.v6 uuid.v7
    nanoid.nanoid ulid.ulid URL.createObjectURL url.URL.createObjectURL
    ${lodash('uniqueId random sample sampleSize shuffle')}`,
  clock: `Date.now performance.now perf_hooks.performance.now process.hrtime process.hrtime.bigint process.uptime
    Temporal.Now.instant Temporal.Now.zonedDateTimeISO Temporal.Now.plainDateTimeISO Temporal.Now.plainDateISO
    Temporal.Now.plainTimeISO`,
});

/** `Temporal` is the same from whichever polyfill or barrel it is imported. */
export function variationOf(global: string): 'random' | 'clock' | undefined {
  return VARYING_CALLS.get(global.replace(/^.*\.(?=Temporal\.Now\.)/, ''));
}

export const IO_CALLS = words(`fetch XMLHttpRequest WebSocket EventSource Worker navigator.sendBeacon http.get
  http.request https.get https.request net.connect net.createConnection tls.connect dns.lookup dns.resolve node-fetch
  undici.fetch undici.request axios axios.get axios.post axios.put axios.patch axios.delete axios.head axios.request`);

/** Modules in which every function does I/O. */
export const IO_MODULES = words('fs fs/promises fs-extra graceful-fs child_process');

/** What those modules export besides: tables, and classes that only hold data. */
export const INERT_IO_MEMBERS = words('constants Stats Dirent F_OK R_OK W_OK X_OK');

export const DEEP_CLONES = words(`structuredClone ${lodash('cloneDeep cloneDeepWith')}`);

/** Types whose methods are known to be the platform's own. */
export const PLATFORM_TYPE = /^((HTML|SVG)\w*Element|Element|Document|ShadowRoot|Storage|EventTarget|EventEmitter)$/;

/** Options whose support is detected with a getter that notes that the platform has read it. */
export const PROBED_OPTIONS = words('passive preventScroll');
