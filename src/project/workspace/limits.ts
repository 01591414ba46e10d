// Past any of these the workspace is not known in full, and a fix becomes a suggestion. docs/fixes.md lists them.

/** Files and folders that are not ignored. */
export const MAX_ENTRIES = 100_000;

/** One template or script. A larger file of another kind is data, and is passed over. */
export const MAX_FILE_BYTES = 4 * 2 ** 20;

/** All the text that one question has to read. */
export const MAX_TOTAL_BYTES = 128 * 2 ** 20;

/** The text that is parsed to find a class's subclasses and the uses that spell no name, or what a package publishes. */
export const MAX_RELATED_BYTES = 4 * 2 ** 20;

/** The files that spell a member's name but not its class's, and are parsed for one question. */
export const MAX_UNRELATED_FILES = 150;
