// Turns written types into terms.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { forEachChild, isClass, isFunction, stringValue, type Node } from '../ast.js';
import { jsdocOf, jsdocType } from '../jsdoc.js';
import { isTypeScript } from '../source.js';
import type { Speller } from './speller.js';
import { container, either, isTelling, madeFrom, NOTHING, PRIMITIVE, TEXT, UNKNOWN } from './terms.js';
import type { Container, Term } from './terms.js';

const CONTAINERS = new Map<string, Container['kind']>([
  ...['Array', 'Set', 'Iterable', 'IterableIterator', 'ArrayLike'].map((name) => [name, 'list'] as const),
  ['Map', 'map'],
  ['WeakMap', 'map'],
  ['Record', 'table'],
  ['Promise', 'promise'],
]);

export function spellType(speller: Speller, node: Node): Term {
  switch (node.type) {
    case 'TSTypeAnnotation':
      return speller.type(node.typeAnnotation);
    case 'TSTypeReference':
      if (node.typeName.type === 'Identifier' && node.typeName.name === 'const') return UNKNOWN;
      return reference(speller.expression(node.typeName), argumentsOf(speller, node));
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return reference(speller.expression(node.expression), argumentsOf(speller, node));
    case 'TSImportType': {
      const names = node.qualifier ? speller.source.code.getText(node.qualifier).split('.') : [];
      const name = names.reduce<Term>((of, each) => ({ is: 'member', of, name: each }), speller.module(node.source));
      return node.parent.type === 'TSTypeQuery' ? name : reference(name, argumentsOf(speller, node));
    }
    case 'TSTypeQuery':
      return node.exprName.type === 'TSImportType' ? speller.type(node.exprName) : speller.expression(node.exprName);
    case 'TSArrayType':
      return container('list', speller.type(node.elementType));
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? readonly(speller.type(node.typeAnnotation)) : UNKNOWN;
    case 'TSUnionType':
      return either(node.types.map((each) => speller.type(each)));
    case 'TSIndexedAccessType': {
      const name = literalTypeText(node.indexType);
      const of = speller.type(node.objectType);
      return name === undefined ? madeFrom([of]) : { is: 'member', of, name };
    }
    case 'TSTypeLiteral':
      return speller.shapes.ofInterface(node);
    case 'TSFunctionType':
      return speller.shapes.ofFunction(node);
    case 'TSThisType': {
      let holder: Node | undefined = node;
      while (holder && !isClass(holder) && holder.type !== 'TSInterfaceDeclaration') holder = holder.parent;
      return isClass(holder) ? speller.shapes.ofClass(holder).declared : UNKNOWN;
    }
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
    case 'TSVoidKeyword':
    case 'TSNeverKeyword':
      return NOTHING;
    case 'TSStringKeyword':
    case 'TSNumberKeyword':
    case 'TSBooleanKeyword':
    case 'TSBigIntKeyword':
    case 'TSSymbolKeyword':
      return PRIMITIVE;
    case 'TSLiteralType':
    case 'TSTemplateLiteralType':
      return TEXT;
    default: {
      const parts: Term[] = [];
      forEachChild(node, speller.source.code.visitorKeys, (child) => {
        if (parts.length < MAX_TERM_PARTS) parts.push(speller.type(child));
      });
      return madeFrom(parts);
    }
  }
}

export function literalTypeText(node: Node): string | undefined {
  return node.type === 'TSLiteralType' ? stringValue(node.literal) : undefined;
}

function argumentsOf(speller: Speller, node: { typeArguments?: TSESTree.TSTypeParameterInstantiation | null }): Term[] {
  return node.typeArguments?.params.map((each) => speller.type(each)) ?? [];
}

function reference(of: Term, parts: readonly Term[]): Term {
  const name = of.is === 'global' ? of.name : '';
  if (name === 'Readonly' && parts[0]?.is === 'container') return readonly(parts[0]);
  const kind = CONTAINERS.get(name.replace(/^Readonly/, ''));
  const element = kind === 'list' ? parts[0] : parts.at(-1);
  if (kind) return container(kind, element, /^(Readonly|Iterable$|ArrayLike)/.test(name));
  return { is: 'type', of, parts: parts.map((part) => (isTelling(part) ? part : UNKNOWN)) };
}

function readonly(term: Term): Term {
  return term.is === 'container' && term.kind === 'list' ? { ...term, isReadonly: true } : term;
}

/** The type that JSDoc gives to a variable or a parameter. */
export function documentedType(speller: Speller, id: TSESTree.Identifier): Term | undefined {
  const { source } = speller;
  if (isTypeScript(source)) return undefined;
  const holder = id.parent.type === 'AssignmentPattern' ? id.parent.parent : id.parent;
  if (holder.type === 'VariableDeclarator') return typeInComment(speller, holder.parent, 'type');
  if (!isFunction(holder)) return undefined;
  const tag = commentOn(speller, holder)
    .split(/(?=@)/)
    .find((each) => each.startsWith('@param') && /\}\s*\[?([\w$]+)/.exec(each)?.[1] === id.name);
  return tag === undefined ? undefined : documented(speller, jsdocType(tag), holder);
}

/** The type in the `@type` or `@returns` tag of a declaration. */
export function typeInComment(speller: Speller, node: Node, tag: 'type' | 'return'): Term | undefined {
  const comment = isTypeScript(speller.source) ? '' : commentOn(speller, node);
  const start = comment.search(tag === 'type' ? /@type\s*\{/ : /@returns?\s*\{/);
  return start < 0 ? undefined : documented(speller, jsdocType(comment.slice(start)), node);
}

const SHARES_COMMENT =
  /^(Export\w+|Variable\w+|MethodDefinition|Property(Definition)?|AssignmentExpression|ExpressionStatement)$/;

function commentOn({ source }: Speller, node: Node): string {
  while (node.parent && SHARES_COMMENT.test(node.parent.type)) node = node.parent;
  return jsdocOf(source, node);
}

/** Understands a name, and an array of one. */
function documented(speller: Speller, text: string | undefined, at: Node): Term {
  const type = text?.replace(/^[?!]|=$|\s*\|\s*(null|undefined)\b/g, '') ?? '';
  const [, element] = /^([^|]+)\[\]$/.exec(type) ?? /^Array\.?<([^<>]+)>$/.exec(type) ?? [];
  if (element !== undefined && element.length < MAX_TERM_PARTS)
    return container('list', documented(speller, element, at));
  if (/^(string|number|boolean)$/i.test(type)) return PRIMITIVE;
  const [, specifier, name] = /^(?:import\(['"](.*)['"]\)\.)?([A-Z][\w$]*|default)$/.exec(type) ?? [];
  if (name === undefined) return madeFrom((type.match(/\b[A-Z][\w$]*/g) ?? []).map((each) => speller.named(each, at)));
  const module: Term = { is: 'module', file: speller.file, specifier: specifier ?? '', isRequired: false };
  const of: Term = specifier === undefined ? speller.named(name, at) : { is: 'member', of: module, name };
  // A name that the code does not declare may be a `@typedef` of anything.
  return of.is === 'global' ? madeFrom([of]) : reference(of, []);
}
