// Tests of a file's text, which save parsing the many files that only spell a name. Each errs towards a use.
import { memoOfPair } from '../memo.js';
import { positionsOf } from '../project/tree.js';
import type { WorkspaceFile } from '../project/workspace/index.js';
import { byPath } from './family.js';
import type { WorkspaceIndex } from './workspace-index.js';

/** What a question is about: the writes of a name, its reads in constants, or all of its uses and declarations. */
export type Search = 'writes' | 'saved reads' | 'all';

/** How much text is looked at on each side of a name. */
const REACH = 200;

/** What may follow the name in a write. */
const WRITE_ENDINGS = [
  /(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--/,
  // A cast, or the head of a loop.
  /(?:as|satisfies|of|in)\s/,
  // The rest of a pattern.
  /(?:[,\]}][^;]{0,200}?)?[\]}]\s*(?:=(?![=>])|of\s|in\s)/,
  // A comment, or the end of a binding in a template.
  /\/[/*]|\\?["'`]/,
];
const WRITE_AFTER = new RegExp(String.raw`[\s!)]*(?:${WRITE_ENDINGS.map(({ source }) => source).join('|')})`, 'y');
/** A prefix operator, or one of Ember's ways to write, before a chain that may go on over lines. */
const WRITE_BEFORE = /(?:\+\+|--|\b(?:delete|mut|set)\s|\b(?:value|checked)=)(?:[^;\n]|\n(?=\s*\.))*$/;
/** A `;` before a brace ends a statement of a callback, and not the constant. */
const IN_CONSTANT = /\bconst\b(?:[^;]|;(?=\s*\}\s*\)))*$/;

/** The files that spell a name, by path, and those of them that may bear on each search. Many classes share a name. */
export const candidatesFor = memoOfPair((index: WorkspaceIndex, name: string) => {
  const all = index.filesWith(name).toSorted(byPath);
  const bearing = new Map<string, readonly WorkspaceFile[]>();
  const bearingOn = (search: Search, isBound: boolean): readonly WorkspaceFile[] => {
    const key = `${search} ${isBound}`;
    let files = bearing.get(key);
    if (!files) bearing.set(key, (files = all.filter((file) => mayBearOn(file, name, search, isBound))));
    return files;
  };
  return { all, bearingOn };
});

/**
 * Whether a file that knows nothing of a class may bear on one of its members. There, `this` is of another class,
 * unless the class is bound to callbacks.
 */
function mayBearOn({ kind, text }: WorkspaceFile, name: string, search: Search, isBound: boolean): boolean {
  return positionsOf(name, text).some((at) => {
    if (kind !== 'script') return true;
    if (!isBound && text.startsWith('this.', at - 5) && !/[\w$]/.test(text.charAt(at - 6))) return false;
    if (search === 'all') return true;
    const before = text.slice(Math.max(0, at - REACH), at);
    const lastMark = before.trimEnd().slice(-2);
    const mayBeMember = lastMark.endsWith('.') || (lastMark === '*/' && /\.\s*\/\*[^*]*\*\/\s*$/.test(before));
    if (search === 'saved reads') return mayBeMember && IN_CONSTANT.test(before);
    if (/["'`]/.test(text.charAt(at - 1))) return true;
    WRITE_AFTER.lastIndex = at + name.length;
    return mayBeMember && (WRITE_AFTER.test(text) || WRITE_BEFORE.test(before));
  });
}
