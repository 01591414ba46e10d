// Turns the types in a JavaScript file's JSDoc into terms.
import type { TSESTree } from '@typescript-eslint/utils';
import { memo } from '../../memo.js';
import { isFunction, type Node } from '../ast.js';
import { jsdocOf, jsdocType } from '../jsdoc.js';
import { isTypeScript } from '../source.js';
import { reference } from './annotations.js';
import type { Speller } from './speller.js';
import { container, madeFrom, PRIMITIVE, UNKNOWN, type Term } from './terms.js';
import { MAX_RECEIVER_JSDOC } from '../../knowledge/limits.js';

const TAGS = { type: /@type\s*\{/, return: /@returns?\s*\{/, this: /@this\s*\{/ };

/** The type that JSDoc gives to a variable or a parameter. */
export function documentedType(speller: Speller, id: TSESTree.Identifier): Term | undefined {
  if (isTypeScript(speller.source)) return undefined;
  const holder = id.parent.type === 'AssignmentPattern' ? id.parent.parent : id.parent;
  if (holder.type === 'VariableDeclarator') return typeInComment(speller, holder.parent, 'type');
  if (!isFunction(holder)) return undefined;
  const tag = commentOn(speller, holder)
    .split(/(?=@)/)
    .find((each) => each.startsWith('@param') && /\}\s*\[?([\w$]+)/.exec(each)?.[1] === id.name);
  return tag === undefined ? undefined : spell(speller, jsdocType(tag), holder);
}

/** The type in a tag of a declaration. */
export function typeInComment(speller: Speller, node: Node, tag: keyof typeof TAGS): Term | undefined {
  const comment = isTypeScript(speller.source) ? '' : commentOn(speller, node);
  const start = comment.search(TAGS[tag]);
  return start < 0 ? undefined : spell(speller, jsdocType(`@type ${comment.slice(comment.indexOf('{', start))}`), node);
}

/** The type of a cast, which is a `@type` comment before an expression in parentheses. */
export function castOf(speller: Speller, node: Node): Term | undefined {
  const { code, offset } = speller.source;
  const [start, end] = [node.range[0] - offset, node.range[1] - offset];
  if (code.text[start - 1] !== '(' || code.text[end] !== ')' || isTypeScript(speller.source)) return undefined;
  const type = /@type\s*\{([^{}]*)\}\s*\*\/\s*\($/.exec(
    code.text.slice(Math.max(0, start - MAX_RECEIVER_JSDOC), start),
  )?.[1];
  const term = type === undefined ? UNKNOWN : spell(speller, type, node);
  return term === UNKNOWN ? undefined : term;
}

const SHARES_COMMENT =
  /^(Export\w+|Variable\w+|MethodDefinition|Property(Definition)?|AssignmentExpression|ExpressionStatement)$/;

function commentOn({ source }: Speller, node: Node): string {
  while (node.parent && SHARES_COMMENT.test(node.parent.type)) node = node.parent;
  return jsdocOf(source, node);
}

/** Understands a name, and the built-in containers of one. */
function spell(speller: Speller, text: string | undefined, at: Node): Term {
  const type = text?.trim().replace(/^[?!]|=$|\s*\|\s*(null|undefined)\b/g, '') ?? '';
  const term =
    type.length < MAX_RECEIVER_JSDOC ? (spellContainer(speller, type, at) ?? spellName(speller, type, at)) : undefined;
  return term ?? madeFrom((type.match(/\b[A-Z][\w$]*/g) ?? []).map((name) => meaningOf(speller, name, at)));
}

function spellContainer(speller: Speller, type: string, at: Node): Term | undefined {
  const [, element] = /^([^|]+)\[\]$/.exec(type) ?? [];
  if (element !== undefined) return container('list', spell(speller, element, at));
  const [, name = '', list] = /^(\w+)\.?<([^<>]+)>$/.exec(type) ?? [];
  const parts = list?.split(',').map((each) => spell(speller, each, at));
  const term = parts && reference(speller.named(name === 'Object' ? 'Record' : name, at), parts);
  return term?.is === 'container' ? term : undefined;
}

function spellName(speller: Speller, type: string, at: Node): Term | undefined {
  if (/^(string|number|boolean)$/i.test(type)) return PRIMITIVE;
  const [, specifier, name] = /^(?:import\(['"](.*)['"]\)\.)?([A-Z][\w$]*|default)$/.exec(type) ?? [];
  if (name === undefined) return undefined;
  const of = specifier === undefined ? meaningOf(speller, name, at) : imported(speller, specifier, name);
  // A name that the code does not declare may be a `@typedef` of anything.
  return of.is === 'global' ? undefined : reference(of, []);
}

function meaningOf(speller: Speller, name: string, at: Node): Term {
  const term = speller.named(name, at);
  return (term.is === 'global' && importsInComments(speller).get(name)) || term;
}

function imported({ file }: Speller, specifier: string, name: string): Term {
  return { is: 'member', of: { is: 'module', file, specifier, isRequired: false }, name };
}

const TYPEDEF_IMPORT = /@typedef\s*\{\s*import\(['"]([^'"]+)['"]\)\.([\w$]+)\s*\}\s*([\w$]+)/g;
const IMPORT_TAG = /@import\s*\{([^{}]*)\}\s*from\s*['"]([^'"]+)['"]/g;

const importsInComments = memo((speller: Speller): ReadonlyMap<string, Term> => {
  const { text } = speller.source.code;
  const imports = new Map<string, Term>();
  for (const [, specifier = '', name = '', local = ''] of text.matchAll(TYPEDEF_IMPORT))
    imports.set(local, imported(speller, specifier, name));
  for (const [, list = '', specifier = ''] of text.matchAll(IMPORT_TAG))
    for (const [, name = '', local = name] of list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g))
      imports.set(local, imported(speller, specifier, name));
  return imports;
});
