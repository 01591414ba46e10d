import { words } from './words.js';

/** Methods of emitters, signals and observables. Their names say more than their bodies, which only keep a list of listeners. */
export const LISTENER_METHODS = words(`emit fire trigger dispatch dispatchEvent publish on once off addListener
  removeListener addEventListener removeEventListener subscribe unsubscribe connect disconnect`);
