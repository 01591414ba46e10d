import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { MAX_TYPE_DEPTH } from '../knowledge/limits.js';
import { enumMembers, lastName, unwrap, type Node } from '../model/ast.js';
import { ownerAt } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import { typeOriginOf } from '../model/origins.js';
import { constantInitializer, variableOf, type Source } from '../model/source.js';
import { compilerNode, compilerOf } from './compiler.js';
import { annotationOf, inferenceFor } from './inference.js';

/** Whether the cases of a switch cover every value of its discriminant; `undefined` when the type is not known. */
export function isExhaustive(source: Source, { discriminant, cases }: TSESTree.SwitchStatement): boolean | undefined {
  const tests = cases.flatMap(({ test }) => test ?? []);
  const written = valuesOfExpression(source, discriminant, 0);
  if (written === 'open') return false;
  if (written) {
    const covered = new Set(tests.map((test) => (test.type === 'Literal' ? String(test.value) : lastName(test))));
    if (written.every((value) => covered.has(value))) return true;
    if (tests.every((test) => test.type !== 'Identifier')) return false;
  }
  const compiler = compilerOf(source);
  if (!compiler) return undefined;
  const { ts, checker } = compiler;
  const typeAt = (node: Node): ts.Type[] => {
    const target = compilerNode(source, node);
    const type = target && checker.getTypeAtLocation(target);
    const resolved = type && (checker.getBaseConstraintOfType(type) ?? type);
    return resolved ? (resolved.isUnion() ? resolved.types : [resolved]) : [];
  };
  const covered = new Set(tests.flatMap(typeAt).map((type) => checker.typeToString(type)));
  const possible = typeAt(discriminant);
  if (possible.some(({ flags }) => flags & ts.TypeFlags.Any)) return undefined;
  return possible.every((type) => type.flags & ts.TypeFlags.Unit && covered.has(checker.typeToString(type)));
}

/** The values that a type allows, `open` if they cannot be listed, or `undefined` if the file does not show them. */
type Values = string[] | 'open' | undefined;

function valuesOfExpression(source: Source, expression: Node, depth: number): Values {
  const node = unwrap(expression);
  if (depth > MAX_TYPE_DEPTH) return undefined;
  if (node.type === 'Identifier') {
    const variable = variableOf(source, node);
    const annotation = variable?.identifiers[0]?.typeAnnotation?.typeAnnotation;
    const initializer = constantInitializer(variable);
    return annotation
      ? valuesOfType(source, annotation, depth)
      : initializer && valuesOfExpression(source, initializer, depth + 1);
  }
  const owner =
    node.type === 'MemberExpression' && node.object.type === 'ThisExpression' ? ownerAt(source, node) : undefined;
  const member = owner && findMember(owner, lastName(node) ?? '');
  const declaration = member?.field ?? member?.getter;
  const annotation = declaration && annotationOf(declaration);
  if (annotation) return valuesOfType(source, annotation, depth);
  const initial = member?.field?.value;
  const isWidened =
    initial?.type === 'Literal' && (typeof initial.value === 'string' || typeof initial.value === 'number');
  return isWidened || (node.type === 'CallExpression' && inferenceFor(source).expression(node).kind === 'string')
    ? 'open'
    : undefined;
}

function valuesOfType(source: Source, node: Node, depth: number): Values {
  if (depth > MAX_TYPE_DEPTH) return undefined;
  switch (node.type) {
    case 'TSStringKeyword':
    case 'TSNumberKeyword':
      return 'open';
    case 'TSBooleanKeyword':
      return ['true', 'false'];
    case 'TSNullKeyword':
      return ['null'];
    case 'TSUndefinedKeyword':
      return ['undefined'];
    case 'TSLiteralType':
      return node.literal.type === 'Literal' ? [String(node.literal.value)] : undefined;
    case 'TSUnionType': {
      const parts = node.types.map((each) => valuesOfType(source, each, depth + 1));
      return parts.includes('open') ? 'open' : parts.every((part) => Array.isArray(part)) ? parts.flat() : undefined;
    }
    case 'TSTypeReference': {
      const declaration = typeOriginOf(source, node.typeName).node;
      if (declaration.type === 'TSTypeAliasDeclaration')
        return valuesOfType(source, declaration.typeAnnotation, depth + 1);
      return declaration.type === 'TSEnumDeclaration'
        ? enumMembers(declaration).map(({ id }) => (id.type === 'Identifier' ? id.name : id.value))
        : undefined;
    }
    default:
      return undefined;
  }
}
