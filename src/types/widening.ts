import type ts from 'typescript';
import { MAX_TYPE_DEPTH } from '../knowledge/limits.js';
import { isClass, isFunction, lastName, type Node } from '../model/ast.js';
import type { Field } from '../model/members.js';
import { originOf } from '../model/origins.js';
import { constantInitializer, globalName, variableNamed, variableOf, type Source } from '../model/source.js';
import { compilerNode, compilerOf, type Compiler } from './compiler.js';
import { inferenceFor } from './inference.js';

/** `readonly n = 1` has the type `1`. This is the annotation that keeps a field's type, if it needs one. */
export type Widening = { readonly annotation: string } | 'unneeded' | 'unknown';

export function wideningOf({ kind, annotation, value, member, key }: Field): Widening {
  if (annotation || !value || kind === 'parameter' || kind === 'assigned') return 'unneeded';
  const { source } = member.owner;
  const written = fromSyntax(source, value, 0);
  const compiler = written === 'unknown' ? compilerOf(source) : undefined;
  const [name, initializer] = [compilerNode(source, key), compilerNode(source, value)];
  return compiler && name && initializer ? fromChecker(compiler, source, value, name, initializer) : written;
}

const KEYWORD = /^(string|number|boolean|bigint|symbol|null|undefined)$/;

function fromSyntax(source: Source, node: Node, depth: number): Widening {
  const inner = (each: Node | undefined): Widening =>
    each && depth < MAX_TYPE_DEPTH ? fromSyntax(source, each, depth + 1) : 'unknown';
  switch (node.type) {
    case 'Literal':
      return 'regex' in node || node.raw === 'null' ? 'unneeded' : { annotation: typeof node.value };
    case 'TemplateLiteral':
      return { annotation: 'string' };
    case 'UnaryExpression':
      if (node.operator === '!') return { annotation: 'boolean' };
      if (node.operator === 'typeof') return 'unknown';
      return /^[-+]$/.test(node.operator) && node.argument.type === 'Literal' && typeof node.argument.value !== 'string'
        ? inner(node.argument)
        : 'unneeded';
    case 'ConditionalExpression': {
      const [a, b] = [inner(node.consequent), inner(node.alternate)];
      return a === b || (typeof a === 'object' && typeof b === 'object' && a.annotation === b.annotation)
        ? a
        : 'unknown';
    }
    case 'Identifier': {
      const variable = variableOf(source, node);
      if (!variable) return /^(undefined|NaN|Infinity)$/.test(node.name) ? 'unneeded' : 'unknown';
      const declared = originOf(source, node);
      if (isClass(declared.node) || isFunction(declared.node)) return 'unneeded';
      // Only a literal that no annotation has named is widened.
      if (variable.identifiers[0]?.typeAnnotation) return 'unneeded';
      if (variable.defs[0]?.type !== 'ImportBinding') return inner(constantInitializer(variable));
      const id = declared.variable?.identifiers[0];
      const widening = id && declared.variable !== variable ? inner(id) : 'unknown';
      // The name of another file's enum may mean nothing here.
      return typeof widening === 'object' && !KEYWORD.test(widening.annotation) ? 'unknown' : widening;
    }
    case 'MemberExpression': {
      if (/^(Math|Number)\./.test(globalName(source, node) ?? '')) return 'unneeded';
      // A namespace that is merged into the enum may export anything.
      const definitions = node.object.type === 'Identifier' ? originOf(source, node.object).variable?.defs : undefined;
      const isEnum = definitions?.every(({ type }) => type === 'TSEnumName');
      if (isEnum) return node.computed ? 'unknown' : { annotation: lastName(node.object) ?? '' };
      return isObject(source, node) ? 'unneeded' : 'unknown';
    }
    case 'CallExpression':
      if (/^Symbol(\.for)?$/.test(globalName(source, node.callee) ?? '')) return { annotation: 'symbol' };
      // A generic function can pass a literal's type on.
      return node.arguments.every((argument) => inner(argument) === 'unneeded') || isObject(source, node)
        ? 'unneeded'
        : 'unknown';
    case 'TSAsExpression':
    case 'TSTypeAssertion':
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'NewExpression':
    case 'BinaryExpression':
    case 'ClassExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return 'unneeded';
    default:
      return 'unknown';
  }
}

function isObject(source: Source, node: Node): boolean {
  const { kind, shape } = inferenceFor(source).expression(node);
  return shape !== undefined || !/^(unknown|other|string|primitive|nullish)$/.test(kind);
}

function fromChecker(compiler: Compiler, source: Source, value: Node, name: ts.Node, initializer: ts.Node): Widening {
  const { ts, checker } = compiler;
  const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
  const [declared, initial] = [checker.getTypeAtLocation(name), checker.getTypeAtLocation(initializer)];
  const mayNarrow = membersOf(initial).some(
    ({ flags }) => flags & (ts.TypeFlags.Literal | ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol),
  );
  const annotation = checker.typeToString(declared);
  if (!mayNarrow || annotation === checker.typeToString(initial)) return 'unneeded';

  const enums = new Set(membersOf(declared).map((type) => checker.getBaseTypeOfLiteralType(type).getSymbol()));
  const isEnumAt = (node: Node | undefined): boolean => {
    // A type parameter of the same name would hide the enum from an annotation.
    const isHidden = node?.type === 'Identifier' && variableNamed(source, node.name, value)?.defs[0]?.type === 'Type';
    const target = node && !isHidden ? compilerNode(source, node) : undefined;
    const symbol = target && checker.getSymbolAtLocation(target);
    return !!symbol && enums.has(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  };
  if (value.type === 'MemberExpression' && isEnumAt(value.object))
    return { annotation: source.code.getText(value.object) };
  const isNameable = (word: string): boolean =>
    KEYWORD.test(word) || isEnumAt(variableNamed(source, word, value)?.identifiers[0]);
  return annotation.split(' | ').every(isNameable) ? { annotation } : 'unknown';
}
