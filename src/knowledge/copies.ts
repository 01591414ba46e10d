import { words } from './words.js';

/** Built-ins whose instances share nothing with what they are made from. A typed array may be a view. */
export const COPYING_CONSTRUCTORS = words('Array Map Set Date URLSearchParams Headers');

/** Functions whose result shares nothing with their argument, at any depth. */
export const DEEP_COPY_FUNCTIONS = /^(structuredClone|JSON\.parse|lodash(-es)?[./]cloneDeep(\.js)?)$/;
