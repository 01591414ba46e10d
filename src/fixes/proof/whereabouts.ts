/** After edits to this many files, searching all files anew costs less than adding those to every answer. */
const MAX_EDITED_FILES = 32;

/**
 * The files in which each search of a program found something, by their positions in its list. A later program with
 * the same list is searched only there, and in the files that were edited.
 */
export class Whereabouts {
  readonly #found = new Map<string, readonly number[]>();
  readonly #edited = new Set<number>();

  /** The positions that may hold something, in order. */
  of(search: string, find: () => readonly number[]): readonly number[] {
    const found = this.#found.get(search);
    if (found) return [...new Set([...found, ...this.#edited])].sort((a, b) => a - b);
    const positions = find();
    this.#found.set(search, positions);
    return positions;
  }

  noteEdit(position: number): void {
    if (this.#edited.add(position).size > MAX_EDITED_FILES) this.clear();
  }

  clear(): void {
    this.#found.clear();
    this.#edited.clear();
  }
}
