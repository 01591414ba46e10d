// Past any of these the answer is "unknown", and rules stay silent. docs/analysis.md lists them.

/** Nested syntax within one function, or one type. */
export const MAX_NESTING = 400;

/** Nested calls from one accessor. */
export const MAX_CALL_DEPTH = 200;

/** Accessors that run each other, from one accessor. */
export const MAX_ACCESSOR_DEPTH = 20;

/** Writes of one accessor that are compared with each other, to find a cache or a reset. */
export const MAX_WRITES = 500;

/** Times that one helper is entered from other helpers, for one accessor. */
export const MAX_ENTRIES = 8;

/** Steps in the shared helpers of shared helpers. An accessor's own code, and what that calls, is always read. */
export const MAX_DISTANT_STEPS = 150;

/** Aliases, branches and calls followed to find where one value or type comes from. */
export const MAX_HOPS = 300;

/** Constants that name each other, the parts of a dotted name, and the operators of a test that constants decide. */
export const MAX_ALIAS_DEPTH = 10;

/** Expressions that one value is worked out from. */
export const MAX_DEPENDENCIES = 2000;

/** Parts of one test. */
export const MAX_CONDITIONS = 200;

/** Sides of one `&&` that are tried on sample values. */
export const MAX_PROBES = 8;

/** Functions that are searched for an announcement, from one method of a keyed store. */
export const MAX_STORE_HELPERS = 30;

/** Aliases that are opened for one annotation. */
export const MAX_TYPE_ALIASES = 50;

/** Nested aliases and expressions, for the cases of a union or the widening of a literal. */
export const MAX_TYPE_DEPTH = 20;

/** Characters in a JSDoc type. */
export const MAX_JSDOC_TYPE = 1000;

/** Characters in a JSDoc type that names a receiver's class. */
export const MAX_RECEIVER_JSDOC = 200;

/** Constants through which TypeScript narrows by a saved condition. */
export const MAX_SAVED_CONDITIONS = 5;

/** Accessors with one body that may still be copies by mistake. */
export const MAX_TWINS = 4;

/** Uses of one member in an Angular template. */
export const MAX_TEMPLATE_BINDINGS = 50;

/** Characters in the operand of a pipe there. */
export const MAX_TEMPLATE_OPERAND = 500;

/** Characters in one attribute or interpolation of any template. */
export const MAX_TEMPLATE_VALUE = 4000;

/** A linted file with more characters is passed over, if its lines have this many on average. */
export const MAX_MINIFIED_TEXT = 2 ** 19;
export const MIN_MINIFIED_LINE = 500;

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

/** Characters in an import's specifier. No path is longer. */
export const MAX_SPECIFIER = 4096;

// Past any of these the workspace is not known in full, and a fix becomes a suggestion. docs/analysis.md lists them.

/** Files and folders that are not ignored. */
export const MAX_ENTRIES_LISTED = 100_000;

/** One template or script. A larger file of another kind is data, and is passed over. */
export const MAX_FILE_BYTES = 4 * 2 ** 20;

/** All the text that one question has to read. */
export const MAX_TOTAL_BYTES = 128 * 2 ** 20;

/** The text that is parsed to find a class's subclasses and the uses that spell no name, or what a package publishes. */
export const MAX_RELATED_BYTES = 4 * 2 ** 20;

/** The files that are parsed to find a class's subclasses. */
export const MAX_RELATED_FILES = 450;

/** The files that spell a member's name but not its class's, and are parsed for one question. */
export const MAX_UNRELATED_FILES = 150;

/** A JavaScript file with more characters that imports nothing is a copy of a library, and no part of the workspace. */
export const MAX_STANDALONE_SCRIPT = 2 ** 18;

/** Characters at each end of a file that tell what it is. */
export const SAMPLE_BYTES = 8192;

// A message cuts a name, a quotation of code and any other part to this many characters.

export const MAX_SHOWN_NAME = 80;
export const MAX_SHOWN_CODE = 50;
export const MAX_SHOWN_PHRASE = 600;

// These change no answer: they say how long other files are trusted, and how much of them is kept.

/** Up to this many files are compared with the disk at every lint. */
export const FEW_FILES = 50;

/** Milliseconds that a round may last for each of its checks, which keeps them to about 1% of a long run. */
export const ROUND_TIME_PER_CHECK = 1;

/** The same for each question to the native resolver, which the next round has to ask again. */
export const ROUND_TIME_PER_TRIP = 100;

/** Milliseconds that any round may last, as each resolves imports anew. */
export const MIN_ROUND_TIME = 200;

/** A process that has waited this many milliseconds between two lints is serving someone. A run never waits. */
export const MAX_IDLE_TIME = 20;

/** A second change within this many milliseconds may leave a file's times as they were. */
export const CLOCK_TICK = 50;

/** The same, where the file system keeps whole seconds. */
export const COARSE_CLOCK_TICK = 2000;

/** After this many searches of a file's text, an index costs less than further ones. */
export const MAX_TEXT_SEARCHES = 32;

/** Workspaces that are kept, as an editor may have several folders open. */
export const MAX_WORKSPACES = 8;

/** Dependencies whose words are kept. */
export const MAX_KEPT_TYPINGS = 200;

/** Answers of the native resolvers that are kept. */
export const MAX_KEPT_RESOLUTIONS = 50_000;

/** Files whose tsconfig is kept. */
export const MAX_KEPT_CONFIGS = 10_000;

/** No file is sent ahead to the parser once those that wait are this many, or have this many characters. */
export const MAX_FILES_AHEAD = 32;
export const MAX_TEXT_AHEAD = 2 ** 18;
