import { words } from './words.js';

/** Methods that return a new observable or promise on each call. */
export const STREAM_METHODS = words('pipe asObservable then catch finally toPromise');

/** Methods that do so on a service of one of these types. */
export const STREAM_SERVICES: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['HttpClient', words('get post put patch delete head request')],
  ['Store', words('select')], // NgRx, NGXS
  ['BreakpointObserver', words('observe')],
]);

/** Imported and global functions and constructors that do so. */
export const STREAM_FUNCTIONS =
  /^(rxjs(\/[\w/]+)?\.\w+|@angular\/core\/rxjs-interop\.toObservable|Promise(\.\w+)?|Array\.fromAsync|fetch)$/;
