/** Which files hold a word. Words go by their hashes, so a file is now and then listed for one that it lacks. */
export class WordIndex<File> {
  readonly #files = new Map<number, File[]>();

  add(file: File, text: string): void {
    let hash = 0;
    // One loop over the characters, because this reads the whole workspace.
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      if (code > 127 || IS_WORD[code]) hash = mix(hash, code);
      else if (hash !== 0) {
        const files = this.#files.get(hash);
        if (!files) this.#files.set(hash, [file]);
        else if (files[files.length - 1] !== file) files.push(file);
        hash = 0;
      }
    }
  }

  /** For text that is no single word, such as `my-box`, the files that hold its longest. */
  filesWith(text: string): readonly File[] {
    const word = text
      .split(/[^\w$\x80-\uffff]/)
      .reduce((longest, each) => (each.length > longest.length ? each : longest));
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = mix(hash, word.charCodeAt(at));
    return this.#files.get(hash) ?? [];
  }
}

const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** Never 0, and small enough for V8 to keep unboxed. */
function mix(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193) & 0x3fffffff || 1;
}
