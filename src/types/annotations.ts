import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_NESTING, MAX_TYPE_ALIASES } from '../knowledge/limits.js';
import { enumMembers, isClass, lastName, typeArgumentsOf, type ClassNode, type Node } from '../model/ast.js';
import { originOf, typeOriginOf } from '../model/origins.js';
import { variableOf, type Source } from '../model/source.js';
import {
  BOOLEAN,
  eitherType,
  frozen,
  isSignal,
  named,
  NUMBER,
  plain,
  typeOfLiteral,
  UNKNOWN_TYPE,
  type TypeInfo,
} from './info.js';

/** The type arguments in force inside a generic alias. */
type Arguments = ReadonlyMap<Node, () => TypeInfo>;

/** Reads a type annotation, through the aliases, interfaces and classes of the project. */
export function typeOfAnnotation(source: Source, annotation: Node): TypeInfo {
  let budget = MAX_TYPE_ALIASES;
  let depth = 0;

  function read(node: Node | undefined, args: Arguments): TypeInfo {
    if (depth >= MAX_NESTING) return UNKNOWN_TYPE;
    depth++;
    const type = readSyntax(node, args);
    depth--;
    return type;
  }

  function readSyntax(node: Node | undefined, args: Arguments): TypeInfo {
    switch (node?.type) {
      case 'TSArrayType':
        return { ...plain('array'), element: node.elementType };
      case 'TSTupleType':
        return plain('tuple');
      case 'TSTypeOperator':
        return node.operator === 'readonly' ? frozen(read(node.typeAnnotation, args)) : plain('primitive');
      case 'TSUnionType':
        return eitherType(node.types.map((each) => read(each, args)));
      case 'TSTypeReference':
        return reference(node.typeName, typeArgumentsOf(node), args);
      case 'TSTypeLiteral':
        return { ...plain('other'), shape: node };
      case 'TSNullKeyword':
      case 'TSUndefinedKeyword':
      case 'TSVoidKeyword':
      case 'TSNeverKeyword':
        return plain('nullish');
      case 'TSStringKeyword':
      case 'TSTemplateLiteralType':
        return plain('string');
      case 'TSLiteralType':
        return node.literal.type === 'Literal' ? typeOfLiteral(node.literal.value) : plain('primitive');
      case 'TSNumberKeyword':
        return NUMBER;
      case 'TSBooleanKeyword':
        return BOOLEAN;
      case 'TSBigIntKeyword':
      case 'TSSymbolKeyword':
        return plain('primitive');
      case 'TSFunctionType':
      case 'TSConstructorType':
        return plain('function');
      default:
        return UNKNOWN_TYPE;
    }
  }

  function reference(id: Node, params: readonly Node[], args: Arguments): TypeInfo {
    const name = id.type === 'TSQualifiedName' ? id.right.name : (lastName(id) ?? '');
    const foreign = { ...UNKNOWN_TYPE, names: [name] };
    if (budget-- <= 0) return foreign;
    if (id.type === 'Identifier' && !variableOf(source, id)) {
      if (name === 'Readonly') return frozen(read(params[0], args));
      return name === 'NonNullable' ? read(params[0], args) : { ...named(name), element: params.at(-1) };
    }
    const type = declared(typeOriginOf(source, id).node, params, args);
    if (type) return { ...type, names: [name, ...type.names] };
    return isSignal(foreign) ? { ...foreign, content: read(params[0], args) } : foreign;
  }

  function declared(node: Node, params: readonly Node[], args: Arguments): TypeInfo | undefined {
    if (node.type === 'TSTypeParameter')
      return args.get(node)?.() ?? { ...read(node.constraint, args), isSubtype: true };
    if (node.type === 'TSEnumDeclaration') return countsFromZero(node) ? NUMBER : plain('primitive');
    if (isClass(node)) return typeOfInstance(source, node);
    if (node.type === 'TSTypeAliasDeclaration') {
      const bound = node.typeParameters?.params.map(
        (each, index) => [each, () => read(params[index] ?? each.default, args)] as const,
      );
      return read(node.typeAnnotation, new Map(bound));
    }
    if (node.type !== 'TSInterfaceDeclaration') return undefined;
    const bases = (node.extends ?? []).map(({ expression, typeArguments }) =>
      reference(expression, typeArguments?.params ?? [], args),
    );
    const base = bases.find(({ kind }) => kind !== 'other') ?? plain('other');
    return { ...base, shape: node, isSubtype: true };
  }

  return read(annotation, new Map());
}

/** The type of a class's instances. It is a collection if it extends one. */
export function typeOfInstance(source: Source, node: ClassNode): TypeInfo {
  const names: string[] = [];
  let at: Node = node;
  while (isClass(at) && at.superClass && names.length < MAX_TYPE_ALIASES) {
    names.push(lastName(at.superClass) ?? '');
    at = originOf(source, at.superClass).node;
  }
  const isGlobal = at.type === 'Identifier' && !variableOf(source, at);
  const base = isClass(at) ? plain('other') : isGlobal ? named(names.at(-1) ?? '') : UNKNOWN_TYPE;
  return { ...base, names: [node.id?.name ?? '', ...names], shape: node, isSubtype: true };
}

/** Only an enum with a falsy member behaves like a number in a test. */
function countsFromZero(node: TSESTree.TSEnumDeclaration): boolean {
  return enumMembers(node).some(({ initializer }, index) =>
    initializer ? initializer.type === 'Literal' && initializer.value === 0 : index === 0,
  );
}
