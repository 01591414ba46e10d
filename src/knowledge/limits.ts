// Past any of these the answer is "unknown", and rules stay silent. docs/analysis.md lists them.

/** Nested syntax within one function, or one type. */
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

/** Bytes in another file. */
export const MAX_FILE_SIZE = 2 ** 21;

/** Processor time for parsing another file, or for resolving an import. */
export const MAX_NATIVE_MILLISECONDS = 5000;

/** Milliseconds on the clock for either, as reading a pipe takes no processor time and may never end. */
export const MAX_NATIVE_WAIT = 30_000;

/** Memory for either. */
export const MAX_NATIVE_BYTES = 2 ** 30;

/** Characters in the tree of another file, as JSON. */
export const MAX_TREE_JSON = 2 ** 27;

/** Characters of other files whose trees are kept from one lint to the next, until that proves too few. */
export const MAX_KEPT_TEXT = 2 ** 21;

/** Imports, re-exports and aliases followed for one name. */
export const MAX_LINKS = 100;

/** Files searched through `export *` for one name. */
export const MAX_STAR_FILES = 1000;

/** Base classes and mixins of one class. */
export const MAX_BASES = 100;

/** Fields of fields whose methods are followed. */
export const MAX_HELD_DEPTH = 2;

/** Nested expressions and types that are spelt for the index, and steps taken to work one out. */
export const MAX_TERM_DEPTH = 200;

/** Elements, arguments and alternatives of one such expression. */
export const MAX_TERM_PARTS = 64;

/** The typings that are read to learn whether a dependency asks for a member. */
export const MAX_TYPINGS_BYTES = 2 ** 21;
