// Turns written types into terms.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { forEachChild, isClass, stringValue, typeArgumentsOf, type Node } from '../ast.js';
import type { Speller } from './speller.js';
import { container, either, isTelling, madeFrom, NOTHING, PRIMITIVE, TEXT, tuple, UNKNOWN } from './terms.js';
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
    case 'TSTupleType': {
      const parts = node.elementTypes.slice(0, MAX_TERM_PARTS).map((each) => speller.type(each));
      const isFixed = parts.length === node.elementTypes.length && !speller.source.code.getText(node).includes('...');
      return isFixed ? tuple(parts) : madeFrom(parts);
    }
    case 'TSNamedTupleMember':
      return speller.type(node.elementType);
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
  return typeArgumentsOf(node).map((each) => speller.type(each));
}

/** The type that a name stands for, given its arguments. */
export function reference(of: Term, parts: readonly Term[]): Term {
  const name = of.is === 'global' ? of.name : '';
  const [first = UNKNOWN] = parts;
  if (name === 'Readonly' && first.is === 'container') return readonly(first);
  if (name === 'NonNullable') return first;
  if (name === 'InstanceType') return { is: 'new', of: first, parts: [] };
  if (name === 'ReturnType') return { is: 'call', of: first, parts: [] };
  if (name === 'Awaited') return { is: 'element', of: first, how: 'awaited' };
  const kind = CONTAINERS.get(name.replace(/^Readonly/, ''));
  const element = kind === 'list' ? first : parts.at(-1);
  if (kind) return container(kind, element, /^(Readonly|Iterable$|ArrayLike)/.test(name));
  return { is: 'type', of, parts: parts.map((part) => (isTelling(part) ? part : UNKNOWN)) };
}

function readonly(term: Term): Term {
  return term.is === 'container' && term.kind === 'list' ? { ...term, isReadonly: true } : term;
}
