import { MAX_FILE_NESTING } from '../knowledge/limits.js';

/** A bracket takes the parser through several functions, and an operator through one. */
const BRACKET = 4;

const enum Char {
  Other,
  Operator,
  Opens,
  Closes,
  Separator,
  Quote,
}

const CHARS = new Uint8Array(128);
for (const [kind, chars] of ['', '+-*/%?:.!~=&|^<>`@', '([{', ')]}', ',;', '\'"'].entries())
  for (const char of chars) CHARS[char.charCodeAt(0)] = kind;

/**
 * Whether a text may nest too deeply for the native parser, whose stack overflow would end the whole process. This is
 * an estimate from punctuation: open brackets, and the operators that follow each without a comma or a semicolon.
 */
export function mayNestTooDeeply(text: string): boolean {
  const outer: number[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const kind: Char | undefined = CHARS[text.charCodeAt(at)];
    if (!kind) continue;
    if (kind === Char.Quote) at = endOfString(text, at);
    else if (kind === Char.Separator) depth = start;
    else if (kind === Char.Opens) {
      outer.push(start, depth);
      start = depth += BRACKET;
    } else if (kind === Char.Closes) {
      depth = (outer.pop() ?? 0) + 1;
      start = outer.pop() ?? 0;
      if (text[at] === '}') depth = start;
    } else if (text.startsWith('//', at)) at = endOf(text, '\n', at);
    else if (text.startsWith('/*', at)) at = endOf(text, '*/', at + 2) + 1;
    else depth++;
    if (depth > MAX_FILE_NESTING) return true;
  }
  return hasKeywordChain(text);
}

/** As in `else if … else if` and `typeof typeof`, which nest without punctuation. */
function hasKeywordChain(text: string): boolean {
  if (text.length < MAX_FILE_NESTING * 3) return false;
  const isRepeated = /\b(?:(?:do|new|void|typeof|delete|await|yield|keyof|readonly)\s+){50}/.test(text);
  return isRepeated || (text.match(/\belse\s+if\b/g)?.length ?? 0) > MAX_FILE_NESTING;
}

function endOf(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at;
}

/** An apostrophe in a template or a pattern opens no string, so one that its line does not close is passed over. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === text[start]) return at;
    if (text[at] === '\\') at++;
  }
  return start;
}
