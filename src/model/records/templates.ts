// The uses in templates: of components, of files of markup, and in a script's strings.
import { append } from '../../memo.js';
import { ANY_KEY, type TextUse } from '../../project/workspace/code-uses.js';
import { mayDeclare, templateUsesIn } from '../../project/workspace/template-uses.js';
import type { Fate, UnnamedUse, Use } from './record.js';
import { UNKNOWN, type Shape, type Term } from './terms.js';

export interface Template {
  readonly text: string;
  readonly at: number;
  /** It may hold code outside its bindings. */
  readonly isComponent: boolean;
  /** The object whose members it names, if it has one. */
  readonly host: Term;
  readonly inside: Shape | undefined;
  /** What another name in it stands for. */
  readonly variable: (name: string) => Term;
}

interface Lists {
  readonly uses: Map<string, Use[]>;
  readonly keys: Set<string>;
  readonly unnamed: UnnamedUse[];
}

const FATES: Partial<Record<TextUse['kind'], Fate>> = { change: 'changed', 'hand on': 'handed on' };

export function addTemplate({ uses, keys, unnamed }: Lists, template: Template): void {
  const hidden = new Map<string, boolean>();
  const receiverOf = ({ path, name }: TextUse): Term => {
    const [root = name, ...rest] = path ?? [];
    if (!hidden.has(root) && path) hidden.set(root, mayDeclare(template.text, root));
    if (!path || hidden.get(root)) return UNKNOWN;
    const start = path.length === 0 || root === 'this' ? template.host : template.variable(root);
    return rest.reduce<Term>((of, each) => ({ is: 'member', of, name: each }), start);
  };
  for (const use of templateUsesIn(template.text, template.isComponent)) {
    const { kind, name } = use;
    const at = template.at + use.at;
    // Only a write or a change is cited, so only those need their receivers.
    const receiver = kind === 'write' || kind === 'change' ? receiverOf(use) : UNKNOWN;
    if (kind === 'key') keys.add(name);
    if (name === ANY_KEY) unnamed.push({ kind: 'write by key', target: receiver, by: UNKNOWN });
    else {
      const fate = kind === 'key' ? 'handed on' : (FATES[kind] ?? 'looked at');
      const { inside } = template;
      append(uses, name, {
        kind: kind === 'write' ? kind : 'read',
        receiver,
        at,
        inside,
        form: 'template',
        fate,
        saved: undefined,
      });
    }
  }
}

const SCRIPT_ELEMENT = /(<script\b(?:[^<>"']|"[^"]*"|'[^']*')*>)([^]*?)(?=<\/script|$)/gi;
const FRONT_MATTER = /^(\s*---)([^]*?)(?=\n---)/g;
const TEMPLATE_TAG = /()(<template\b[^]*?(?:<\/template>|$))/g;
const NOT_CODE = /\btype=["']?(?!module|(text|application)\/(java|type)script)\w/i;

/** A component's code and its template, each with spaces in place of the other, so that positions hold. */
export function split(file: string, text: string): { code: string; template: string } {
  const isCodeOutside = /\.g[jt]s$/i.test(file);
  const patterns = isCodeOutside ? [TEMPLATE_TAG] : [...(/\.astro$/i.test(file) ? [FRONT_MATTER] : []), SCRIPT_ELEMENT];
  let [inner, outer] = ['', ''];
  for (const { 1: head = '', 2: body = '', index } of patterns.flatMap((pattern) => [...text.matchAll(pattern)])) {
    const start = index + head.length;
    if (NOT_CODE.test(head) || start < outer.length) continue;
    // The `$` stands as an expression, a statement or a member, wherever the tag did.
    outer += text.slice(outer.length, start) + (isCodeOutside ? '$' : '').padEnd(body.length);
    inner = (inner && `${inner}\n;`).padEnd(start).slice(0, start) + body;
  }
  outer += text.slice(outer.length);
  const markup = outer.replace(/<style\b[^<]*<\/style>/g, (style) => ' '.repeat(style.length));
  return isCodeOutside ? { code: outer, template: inner } : { code: inner, template: markup };
}
