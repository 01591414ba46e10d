// Tests of a file's text, which save parsing the many files that only spell a name. Each errs towards a use.
import { positionsOf } from '../project/tree.js';
import type { WorkspaceFile } from '../project/workspace/index.js';

/** What a question is about: the writes of a name, its reads in constants, or all of its uses and declarations. */
export type Search = 'writes' | 'saved reads' | 'all';

const WRITE_AFTER =
  /[\s!)]*(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--|\/[/*]|\\?["'`]|(?:as|satisfies|of|in)\s|[,\]}][^;]{0,200}?(?:[\]}]|(?<=[\]}]))\s*(?:=(?![=>])|of\s|in\s)|[\]}]\s*(?:=(?![=>])|of\s|in\s))/y;
const WRITE_BEFORE = /(?:\+\+|--|\b(?:delete|mut|set)\s|\b(?:value|checked)=)[^;\n]*$/;

/** Whether a file that knows nothing of a class may bear on one of its members. There, `this` is of another class. */
export function mayBearOn({ kind, text }: WorkspaceFile, name: string, search: Search): boolean {
  return positionsOf(name, text).some((at) => {
    if (kind !== 'script') return true;
    if (text.startsWith('this.', at - 5)) return false;
    if (search === 'all') return true;
    const before = text.slice(Math.max(0, at - 200), at);
    if (search === 'saved reads') return /\.\s*$/.test(before.slice(-20)) && /\bconst\b[^;]*$/.test(before);
    if (/["'`]$/.test(before.slice(-1))) return true;
    WRITE_AFTER.lastIndex = at + name.length;
    return before.trimEnd().endsWith('.') && (WRITE_AFTER.test(text) || WRITE_BEFORE.test(before));
  });
}
