import { words } from './words.js';

/** Decorators that cache a getter, in lower case. */
export const MEMOIZE_DECORATORS = words(`memoize memoized memoise memoised memo memoizeexpiring memoizegetter
  memoizeaccessor cached cache cachegetter cachedgetter cachedproperty computed computedstruct lazy lazygetter once`);

/** Flags that say a cache is out of date. */
export const DIRTY_FLAG = /dirty|stale|needs|invalid|outdated/i;
