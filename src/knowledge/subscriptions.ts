import { words } from './words.js';

/** Methods that add a listener to their receiver, each with the method that takes it off again. */
export const LISTENING_METHODS: ReadonlyMap<string, string> = new Map([
  ['addEventListener', 'removeEventListener'],
  ['addListener', 'removeListener'],
  ['prependListener', 'removeListener'],
  ['on', 'off'],
  ['once', 'off'],
  ['connect', 'disconnect'],
  ['subscribe', 'unsubscribe'],
  ['observe', 'unobserve'],
  ['add', 'remove'],
]);

/** Methods that take one listener, or all of them, off their receiver. */
export const UNLISTENING_METHODS = words(`removeEventListener removeListener removeAllListeners off un disconnect
  unsubscribe unobserve remove removeCallback`);

/** Functions and methods that listen to their first argument, as in `fromEvent(target, …)` and `observer.observe(target)`. */
export const WATCHING_CALLS = words('fromEvent observe listen listenTo');

/** Properties whose `add` takes a listener, as in `onLoad.add(…)`. */
export const SIGNAL_NAME = /^_?on\p{Lu}|(Observable|Signal|Event|Changed)$/u;

/** Events that a source raises once in its life. */
export const ONE_SHOT_EVENTS = words('load loaded loadend error ready open end finish');

/** Operators after which a stream ends by itself. */
export const ENDING_OPERATORS = words('take first takeWhile');

/** Methods that end every subscription which was tied to their receiver, by `takeUntil` or by a signal. */
export const ENDING_METHODS = words('next emit complete abort');

/** Calls after which their receiver or argument must not be used again. */
export const DISPOSING_NAME = /^[#_]*(dispose|destroy|release|free|recycle|return\p{Lu})/u;

/** Decorators whose setter is given what the framework itself creates, and throws away with its listeners. */
export const QUERY_DECORATORS = words('ViewChild ViewChildren ContentChild ContentChildren');
