// What an Angular template does with its component's members. Syntax that is not understood binds nothing.
import { MAX_TEMPLATE_BINDINGS, MAX_TEMPLATE_OPERAND } from '../knowledge/limits.js';

/** A use that goes wrong if the member gives a new value on each check. */
export interface TemplateBinding {
  readonly kind: 'async' | 'loop';
  /** Where `item` stands in `@for (…; track item)`. */
  readonly track?: readonly [number, number];
}

export interface AngularTemplate {
  /** The members that its expressions read. */
  readonly names: ReadonlySet<string>;
  readonly bindings: ReadonlyMap<string, readonly TemplateBinding[]>;
}

interface Expression {
  /** The attribute, the block as in `@for`, or `{{`. */
  readonly context: string;
  /** With its strings blanked. */
  readonly text: string;
  readonly start: number;
  /** The attributes of its element. */
  readonly tag: string;
}

const STRING = /'[^']*'|"[^"]*"|`[^`]*`/g;
const OPENING = /<!--|<[a-zA-Z][^\s<>/]*|\{\{|@(?:if|else\s+if|for|switch|case|defer)\s*\(|@let\s/g;
const ATTRIBUTE = /\s*(?:([^\s"'=<>]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s"'>]+))?)/y;
const IS_BOUND = /^(\[|\*|bind(on)?-)/;
const ASYNC_PIPE = /(?<!\|)\|\s*async\b(?:[\s;]+as\s+([\w$]+))?/g;
const MEMBER = /(?<![\w$.])(this\.)?([a-zA-Z_$][\w$]*)/g;
const LOCAL = /(?:\b(?:let|as)\s+|^\s*(?=[\w$]+\s+of\s))([\w$]+)/g;

export function parseTemplate(html: string): AngularTemplate {
  const { expressions, locals } = scan(html);
  for (const { text } of expressions) for (const [, name = ''] of text.matchAll(LOCAL)) locals.add(name);
  const memberNamed = (text: string): string | undefined => {
    const [, self, name = ''] = /^(this\.)?([\w$]+)$/.exec(text) ?? [];
    return name && (self || !locals.has(name)) ? name : undefined;
  };

  const names = new Set<string>();
  const bindings = new Map<string, TemplateBinding[]>();
  const bind = (operand: string, binding: TemplateBinding): void => {
    for (const name of alternativesOf(operand).flatMap((each) => memberNamed(each) ?? []))
      bindings.set(name, bindings.get(name)?.concat(binding).slice(0, MAX_TEMPLATE_BINDINGS) ?? [binding]);
  };
  for (const expression of expressions) {
    const { text } = expression;
    for (const [path] of text.matchAll(MEMBER)) names.add(memberNamed(path) ?? '');
    for (const { index, 1: alias } of text.matchAll(ASYNC_PIPE)) {
      const operand = operandBefore(text, index);
      // In `user | async as user`, the first is still the member.
      bind(operand.trim() === alias ? `this.${alias}` : operand, { kind: 'async' });
    }
    const loop = identityLoop(expression);
    if (loop) bind(loop.list, { kind: 'loop', ...(loop.track && { track: loop.track }) });
  }
  return { names, bindings };
}

function scan(html: string): { expressions: Expression[]; locals: Set<string> } {
  const expressions: Expression[] = [];
  const locals = new Set<string>();
  const add = (context: string, start: number, end: number, tag = ''): void => {
    const text = html.slice(start, end).replace(STRING, (string) => "'".padEnd(string.length - 1) + "'");
    expressions.push({ context, text, start, tag });
  };

  const readTag = (from: number): number => {
    const attributes: RegExpExecArray[] = [];
    let end = (ATTRIBUTE.lastIndex = from);
    for (let match = ATTRIBUTE.exec(html); match; match = ATTRIBUTE.exec(html)) {
      attributes.push(match);
      end = ATTRIBUTE.lastIndex;
    }
    const tag = attributes.map(([, name]) => name).join(' ');
    for (const { 0: whole, 1: name = '', 2: value = '', index } of attributes) {
      const [, local] = /^(?:#|let-|ref-)(.+)/.exec(name) ?? [];
      if (local) locals.add(local);
      const quote = /^["']/.test(value) ? 1 : 0;
      const start = index + whole.length - value.length;
      if (IS_BOUND.test(name)) add(name, start + quote, start + value.length - quote, tag);
      else
        for (const each of value.matchAll(/\{\{[^{}]*\}\}/g))
          add('{{', start + each.index + 2, start + each.index + each[0].length - 2);
    }
    return end;
  };

  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(html); match; match = OPENING.exec(html)) {
    const [opening] = match;
    const start = OPENING.lastIndex;
    const end = /^<[^!]/.test(opening) ? readTag(start) : endOf(html, opening, start);
    if (end < 0) break;
    if (opening.startsWith('@let')) locals.add(/[\w$]+/.exec(html.slice(start, end))?.[0] ?? '');
    if (!opening.startsWith('<')) add(opening.replace(/\s*\(?$/, ''), start, end);
    OPENING.lastIndex = end;
  }
  return { expressions, locals };
}

/** Where a comment, an interpolation, a declaration or a block's parameters end. */
function endOf(html: string, opening: string, start: number): number {
  if (opening === '<!--') return html.indexOf('-->', start);
  if (opening === '{{') return html.indexOf('}}', start);
  const closing = opening.endsWith('(') ? ')' : ';';
  for (let at = start, depth = 0; at >= 0 && at < html.length; at++) {
    const char = html[at] ?? '';
    if (char === closing && depth === 0) return at;
    if (char === '(') depth++;
    else if (char === ')') depth--;
    else if ('\'"`'.includes(char) && (at = html.indexOf(char, at + 1)) < 0) break;
  }
  return -1;
}

/** What a pipe at an index takes. In `a ? b : c | async` that is `c`, and in `a ?? b | async` all of it. */
function operandBefore(text: string, pipe: number): string {
  let at = pipe - 1;
  for (let depth = 0; at >= 0; at--) {
    if (pipe - at > MAX_TEMPLATE_OPERAND) return '';
    const char = text[at] ?? '';
    if (')]}'.includes(char)) depth++;
    else if ('([{'.includes(char) && depth-- === 0) break;
    else if (depth === 0 && (',;:='.includes(char) || isTernaryMark(text, at))) break;
  }
  const operand = text.slice(at + 1, pipe);
  // In `a | pipe: b | async`, `b` is an argument.
  const isArgument =
    text[at] === ':' &&
    /(?<!\|)\|\s*[\w$]+\s*(:[^:?|()]*)*$/.test(text.slice(Math.max(0, at - MAX_TEMPLATE_OPERAND), at));
  return isArgument ? '' : operand.replace(/^\s*(?:(?:let\s+)?[\w$]+\s+of|when)\s/, '');
}

function isTernaryMark(text: string, at: number): boolean {
  return text[at] === '?' && text[at - 1] !== '?' && !'?.'.includes(text[at + 1] ?? '');
}

/** The parts of `(a ? b : c)`, `a ?? b`, `a || b` or `a && b` that can be its value. */
function alternativesOf(expression: string): string[] {
  const inner = expression.trim().replace(/^(?:\$any)?\((.*)\)!?$/s, '$1');
  // Whatever else stands in brackets is an argument or an index, and a pipe makes a value of its own.
  if (/[({]|\[(?!\])|(?<!\|)\|(?!\|)/.test(inner) || inner.length > MAX_TEMPLATE_OPERAND) return [];
  return inner
    .replace(/^.*?(?<!\?)\?(?![?.])/s, '')
    .split(/\?\?|\|\||:/)
    .map((each) => each.replace(/^.*&&/s, '').trim().replace(/!$/, ''));
}

/** The list of a loop that tells its rows apart by identity. */
function identityLoop({
  context,
  text,
  start,
  tag,
}: Expression): { list: string; track?: [number, number] } | undefined {
  const withoutSlice = (list: string): string => list.replace(/\|\s*slice\b[^|]*$/, '');
  if (/^\[\w+ForOf\]$/.test(context)) return /ForTrackBy/.test(tag) ? undefined : { list: withoutSlice(text) };
  if (context !== '@for' && !/^\*\w+For$/.test(context)) return undefined;
  const [, item, list = ''] = /([\w$]+)[\s;,]+of\s([^;]*)/.exec(text.slice(0, MAX_TEMPLATE_OPERAND)) ?? [];
  if (context !== '@for')
    return /\btrackBy\b/.test(text)
      ? undefined
      : { list: withoutSlice(list.replace(/(,|\s(let|index)\s|\sas\s).*/s, '')) };
  const track = /;\s*track\s+([\w$]+)\s*(?:;|$)/d.exec(text);
  const [from = 0, to = 0] = track?.indices?.[1] ?? [];
  return track && track[1] === item ? { list: withoutSlice(list), track: [start + from, start + to] } : undefined;
}
