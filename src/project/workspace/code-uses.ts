// What an expression in a template may do to members, from its text alone. It serves every dialect, and errs towards a use.
import { MUTATORS } from '../../knowledge/builtins.js';

export interface TextUse {
  /** `hand on` goes where a readonly collection might not fit. A `key` is a name in quotes. */
  readonly kind: 'write' | 'change' | 'hand on' | 'read' | 'key';
  readonly name: string;
  /** The names before it, as `['cart', 'owner']` in `cart.owner.name`. Absent if more than names stands there. */
  readonly path: readonly string[] | undefined;
  readonly at: number;
}

/** As the name of a write, it stands for a key that is computed. */
export const ANY_KEY = '[]';

export const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;

/** How far one expression is followed. It keeps the work linear in any text. */
const REACH = 400;

const NAMES = new RegExp(String.raw`(?<![\p{ID_Continue}$#])${NAME}`, 'gu');
const LAST_NAME = new RegExp(String.raw`(?<![\p{ID_Continue}$])(${NAME})$`, 'u');
const GAP = String.raw`(?:\s|/\*[^*]{0,80}\*/){0,80}`;
const CLOSERS = String.raw`(?:${GAP}(?:!(?!=)|\)|(?:as|satisfies)\s[^()=;\n]{1,80}\))){0,4}`;
const ASSIGNMENT = new RegExp(
  String.raw`${CLOSERS}${GAP}(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>]|\$\{)|\+\+|--)`,
  'y',
);
const PREFIX_WRITE =
  /(?:\+\+|--|\bdelete\b)\s*(?=[\p{ID_Start}$_(])|\bfor\s*(?:await\s*)?\(\s*(?!const\b|let\b|var\b)/gu;
const BRACKET_END = /[\]}]/g;
const LOOP_WORD = /\s+(?:of|in)\s/y;

const READING_MEMBER = new RegExp(
  String.raw`!?\s*\??\.(?:length|size|(?:at|concat|entries|every|filter|find\w*|flat|flatMap|forEach|get|has|includes|indexOf|join|keys|lastIndexOf|map|reduce|reduceRight|slice|some|to[A-Z]\w*|values|with)(?=\s*[(<]))(?![\w$])`,
  'y',
);
/** As in `of cart.items`, `...cart.items`, `#each cart.items` and `{{ cart.items }}`, up to the last name. */
const READER_BEFORE = /(?:\s(?:of|in)\s|\.\.\.|#each\s|(?<!=["']?)\{\{)\s*(?:[\w$@]+[?!]?\.)*$/;
const READER_AFTER = /\s*(?:[;,)\]}"']|$|as\s+(?:\||[\w$]+\s*[,(}])|key=|track|\|\s*json\s*\}\})/y;

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The position of the bracket that pairs with the one at `at`, looking forwards (1) or backwards (-1). */
export function partnerOf(text: string, at: number, step: 1 | -1, reach = REACH): number | undefined {
  let depth = 0;
  for (let index = at; Math.abs(index - at) < reach && index >= 0 && index < text.length; index += step) {
    const char = text.charAt(index);
    if (char === '(' || char === '[' || char === '{') depth += step;
    else if (char === ')' || char === ']' || char === '}') depth -= step;
    if (depth === 0) return index;
  }
  return undefined;
}

const QUOTED_NAME = new RegExp(String.raw`(['"\x60])(${NAME})\1`, 'gu');
const CALLED_METHOD = /[!?]?\.(\w+)\(/y;

function pathBefore(code: string, start: number): string[] | undefined {
  const path: string[] = [];
  let end = start;
  while (path.length < 8 && code[end - 1] === '.' && code[end - 2] !== '.') {
    const [text, name] = /([\w$@]+)[?!]?\.$/.exec(code.slice(Math.max(0, end - 80), end)) ?? [];
    if (text === undefined || name === undefined) return undefined;
    path.unshift(name);
    end -= text.length;
  }
  return isAfterDot(code, end) ? undefined : path;
}

/** Notes a write to the place that an expression names: `a.name`, `a['name']`, `a.name[i]` or `a[key]`. */
export function addTarget(uses: TextUse[], expression: string, at: number): void {
  const place = expression.slice(-REACH).replace(/(?:\s+as\s[^()]*\)?)?[\s!)]*$/, '');
  const open = place.endsWith(']') ? partnerOf(place, place.length - 1, -1) : undefined;
  const last = LAST_NAME.exec(place.slice(0, open).replace(/[!?.]+$/, ''));
  const path = last ? pathBefore(place, last.index) : undefined;
  if (last) uses.push({ kind: open === undefined ? 'write' : 'change', name: last[0], path, at });
  const key = open === undefined ? '0' : place.slice(open + 1, -1).trim();
  const name = /^(['"`])[^'"`{]*\1$/.test(key) ? key.slice(1, -1) : ANY_KEY;
  if (!/^(\d+|[ijn]|\$?index|idx)$/.test(key))
    uses.push({ kind: 'write', name, path: last && path ? [...path, last[0]] : undefined, at });
}

/** The code stands at `at` in its file. In some dialects a bare name is a member too. */
export function addCodeUses(uses: TextUse[], code: string, at: number, namesAreMembers: boolean): void {
  for (const { 0: name, index: start } of code.matchAll(NAMES)) {
    if (!namesAreMembers && !isAfterDot(code, start)) continue;
    uses.push({ kind: kindAt(code, start, start + name.length), name, path: pathBefore(code, start), at: at + start });
  }
  for (const { 2: name = '', index } of code.matchAll(QUOTED_NAME))
    uses.push({ kind: 'key', name, path: undefined, at: at + index });
  for (const { 0: prefix, index } of code.matchAll(PREFIX_WRITE)) {
    const place = placeAt(code, index + prefix.length);
    if (namesAreMembers || /[.[]/.test(place)) addTarget(uses, place, at + index);
  }
  for (const { index } of code.matchAll(BRACKET_END)) {
    if (matchEnd(ASSIGNMENT, code, index + 1) ?? matchEnd(LOOP_WORD, code, index + 1))
      addBracketed(uses, code, index, at);
  }
}

function kindAt(code: string, start: number, end: number): TextUse['kind'] {
  if (matchEnd(ASSIGNMENT, code, end)) return 'write';
  CALLED_METHOD.lastIndex = end;
  if (MUTATORS.has(CALLED_METHOD.exec(code)?.[1] ?? '')) return 'change';
  return isOnlyRead(code, start, end) ? 'read' : 'hand on';
}

function isAfterDot(code: string, start: number): boolean {
  let index = start - 1;
  while (index > 0 && code.charCodeAt(index) <= 32) index--;
  return code[index] === '.' && code[index - 1] !== '.';
}

/** Whether a collection, whose name ends at `end`, is measured, indexed, searched or iterated. */
function isOnlyRead(code: string, start: number, end: number): boolean {
  const member = matchEnd(READING_MEMBER, code, end);
  if (member) return !matchEnd(ASSIGNMENT, code, member) && !/--|\+\+/.test(code.slice(Math.max(0, start - 40), start));
  // A write to the element is found from its bracket.
  if (code[end] === '[') return !/['"`]/.test(code.charAt(end + 1));
  return !!matchEnd(READER_AFTER, code, end) && READER_BEFORE.test(code.slice(Math.max(0, start - 80), start));
}

/** The chain of names, calls and indexes that starts at a position. */
function placeAt(code: string, start: number): string {
  let end = start;
  while (end < code.length && end - start < REACH) {
    if (code[end] === '(' || code[end] === '[') end = (partnerOf(code, end, 1) ?? end) + 1;
    else if (/[\p{ID_Continue}$.?!#]/u.test(code.charAt(end))) end++;
    else if (/^\s+\??\./.test(code.slice(end, end + 80))) end = code.indexOf('.', end);
    else break;
  }
  return code.slice(start, end);
}

/** An assignment to what ends in a bracket: an element, as in `a[key] = 1`, or a pattern, as in `[a.name] = pair`. */
function addBracketed(uses: TextUse[], code: string, close: number, at: number): void {
  const open = partnerOf(code, close, -1, 5 * REACH);
  if (open === undefined) return;
  if (code[close] === ']' && /[\p{ID_Continue}$)\]!]/u.test(code.charAt(open - 1))) {
    // As in `items: Item[] = []`.
    if (close > open + 1) addTarget(uses, code.slice(Math.max(0, open - 80), close + 1), at + open);
    return;
  }
  for (const part of code.slice(open + 1, close).split(/[,{}]/)) {
    const place = part.replace(/=.*/s, '').replace(/^[\s[]+/, '');
    const balanced = place.includes('[') ? place.replace(/\][\s\]]*$/, ']') : place.replace(/[\s\]]+$/, '');
    if (/[.[]/.test(balanced.replace('...', ''))) addTarget(uses, balanced, at + open);
  }
}
