// Past any of these the answer is "unknown", and rules stay silent. docs/analysis.md lists them.

/** Nested syntax within one function. */
export const MAX_NESTING = 400;

/** Nested calls from one accessor. */
export const MAX_CALL_DEPTH = 200;

/** Accessors that run each other, from one accessor. */
export const MAX_ACCESSOR_DEPTH = 20;

/** Writes of one accessor that are compared with each other, to find a cache or a reset. */
export const MAX_WRITES = 500;

/** Steps in helpers of helpers, beyond the two that pass a call on. What an accessor calls itself is always read. */
export const MAX_DISTANT_STEPS = 150;

/** Times that one helper is entered from other helpers, for one accessor. */
export const MAX_ENTRIES = 8;

/** Aliases, branches and calls followed to find where one value or type comes from. */
export const MAX_HOPS = 300;
