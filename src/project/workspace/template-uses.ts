// What templates do to members. Their bindings are distinctive enough to be found in any text, so that a template in a
// script's string needs no parser.
import { MAX_TEMPLATE_VALUE } from '../../knowledge/limits.js';
import { addCodeUses, addTarget, NAME, partnerOf, type TextUse } from './code-uses.js';

/** The attributes that hold an expression, in Angular, Vue, AngularJS, Alpine and Aurelia. */
const DIRECTIVE = [
  String.raw`\[\(?[\w$@.%-]+\)?\]|\([\w$@.:-]+\)|[*@:][\w$.:[\]-]+`,
  String.raw`(?:v|x|ng|data-ng|on|bind|bindon)-[\w$.:[\]-]+|bind:[\w$|]+`,
  String.raw`[\w-]+\.(?:bind|two-way|from-view|to-view|one-way|one-time|trigger|delegate|call|for|ref)`,
].join('|');

/** A directive up to its value. An Angular `host` entry has its name in quotes, before a colon. */
const BINDING = new RegExp(
  String.raw`(?<=[\s"'(,]|\\n)(?:(${DIRECTIVE})(?:=(?![=>\s])|\s*=(?=\s*\\?['\x22]))|(\([\w$@.:-]+\)|\[[\w$@.%-]+\])["']\s*:)\s*`,
  'g',
);
const TWO_WAY =
  /^(\[\(|bindon-|bind:|(v|x|ng|data-ng)-model\b)|\.(sync|bind|two-way|from-view|ref)\b|^@(value|checked)$/;

/** Interpolations, and Angular's blocks and `@let`. */
const INTERPOLATION = /\{\{(?:(?!\{\{)[^]){1,2000}?\}\}|@let\s[^;]{1,2000};/g;
const BLOCK = /@(?:if|else if|for|switch|case|defer)\s*\(/g;

/** Ember's ways to write: `(mut this.name)`, `(set this "name")`, `(toggle "name" this)`, `{{input value=name}}`. */
const HANDLEBARS_WRITES = [
  /(?:\(|\{\{)\s*(?:mut|set)\s+([\w$@.]+)/g,
  /(?:\(|\{\{)\s*(?:set|toggle|toggle-action|mut\s+\(get)\s+(?:[\w$@.]+\s+)?["']([\w$.]+)["']/g,
  /\{\{(?:input|textarea)\s[^{}]{0,400}?\b(?:value|checked)=([\w$@.]+)/g,
];

/** Angular assigns the members that a decorator lists as `inputs` or `queries`. */
const LISTED_INPUTS = /\binputs\s*:\s*\[[^\]]{0,2000}|\bqueries\s*:\s*\{[^}]{0,2000}/g;

const EACH_BLOCK = /\{#each\s[^{}]{0,200}?([\w$]+)\s+as\s+([\w$]+)/g;
const WRITTEN_VARIABLE =
  /\bbind:(?:\w+=["']?\{\s*)?([\w$]+)(?![\w$.=])|(?<![\w$.])([\w$]+)\s*(?:[-+]?=(?![=>{"])|\+\+|--)/g;

/** How much is read of a value whose end is not found. */
const OPEN_VALUE = 200;

/** A `component` may also hold code outside its bindings, as in Svelte's `{cart.total}`. */
export function templateUsesIn(text: string, isComponent: boolean): TextUse[] {
  const uses: TextUse[] = [];
  // Handlebars' `key=value` and Angular's `@let` assign no member.
  const addReads = (code: string, at: number): void => {
    const found: TextUse[] = [];
    addCodeUses(found, code, at, true);
    for (const use of found) if (use.kind !== 'write') uses.push(use);
  };
  for (const { 0: head, 1: directive = '', index } of text.matchAll(BINDING)) {
    const at = index + head.length;
    const value = valueAt(text, at);
    // Svelte and Handlebars name a member only after a dot, and the braces mean that the value is passed on.
    addCodeUses(uses, value.startsWith('{') ? `=${value}` : value, at, true);
    const target = TWO_WAY.test(directive) ? value.replace(/^\{+|\}+$|\s[&|]\s.*/gs, '') : undefined;
    if (target) addTarget(uses, target, at + value.trimEnd().length);
  }
  for (const { 0: code, index } of text.matchAll(INTERPOLATION)) {
    // As in `tags="{{ tags }}"`.
    const before = /=["']?$/.test(text.slice(Math.max(0, index - 2), index)) ? '=' : '';
    addReads(before + code, index - before.length);
  }
  for (const { 0: head, index } of text.matchAll(BLOCK)) {
    const open = index + head.length - 1;
    addReads(text.slice(open, partnerOf(text, open, 1, MAX_TEMPLATE_VALUE) ?? open + OPEN_VALUE), open);
  }
  if (text.includes('{{'))
    for (const pattern of HANDLEBARS_WRITES)
      for (const { 1: place = '', index } of text.matchAll(pattern)) addTarget(uses, place, index);
  addBoundLoops(uses, text);
  if (/@(Component|Directive)\b/.test(text))
    for (const { 0: list, index: at } of text.matchAll(LISTED_INPUTS))
      for (const [name] of list.matchAll(new RegExp(NAME, 'gu')))
        uses.push({ kind: 'write', name, path: undefined, at });
  if (isComponent) addCodeUses(uses, withoutDirectives(text), 0, false);
  return uses;
}

/** Whether a template may declare a variable of this name, which would hide the script's. */
export function mayDeclare(template: string, name: string): boolean {
  const word = String.raw`(?<![\w$.])${name.replaceAll('$', '\\$')}(?![\w$.])`;
  const before = String.raw`\b(?:let|as|const|then|catch|snippet|v-slot|slot-scope)\b[^<>]{0,80}?|#(?:[\w-]+="[^"]{0,80}?)?`;
  return new RegExp(String.raw`(?:${before})${word}|${word}[^<>"]{0,80}?(?:\s(?:in|of)\s|=>)`).test(template);
}

/** A value in quotes, which a script's string may have escaped, in braces, or bare. */
function valueAt(text: string, start: number): string {
  const rest = text.slice(start, start + MAX_TEMPLATE_VALUE);
  const quote = /^\\?["'`]/.exec(rest)?.[0];
  if (quote) {
    const end = rest.indexOf(quote, quote.length);
    return decode(rest.slice(quote.length, end < 0 ? OPEN_VALUE : end));
  }
  if (rest.startsWith('{')) return rest.slice(0, (partnerOf(rest, 0, 1, MAX_TEMPLATE_VALUE) ?? OPEN_VALUE) + 1);
  // In `@click=${…}` the value is the script's own code.
  return rest.startsWith('${') ? '' : (/^[^\s>]*/.exec(rest)?.[0] ?? '');
}

function decode(value: string): string {
  return value.replace(/\\(?=['"])/g, '').replace(/&(quot|apos|#39);/g, "'");
}

/** In Svelte, `{#each form.names as name}` with `bind:value={name}` or `name = …` writes into the array. */
function addBoundLoops(uses: TextUse[], text: string): void {
  if (!text.includes('{#each')) return;
  const written = new Set(Array.from(text.matchAll(WRITTEN_VARIABLE), ([, bound, assigned]) => bound ?? assigned));
  for (const { 1: name = '', 2: item, index: at } of text.matchAll(EACH_BLOCK))
    if (written.has(item)) uses.push({ kind: 'hand on', name, path: undefined, at });
}

/** The text without the names of directives, which look like assignments, as in `[class.open]="…"`. */
function withoutDirectives(text: string): string {
  return text.replace(BINDING, (head, directive?: string) =>
    /^[@:]|^v-|^bind:/.test(directive ?? '') ? ' '.repeat(head.length) : head,
  );
}
