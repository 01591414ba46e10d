import type { TSESTree } from '@typescript-eslint/utils';
import { resultsOf } from '../flow/backing.js';
import { annotationOf } from '../types/index.js';
import { usesOf } from '../uses/index.js';
import { allowsReadonlyType, seesEveryUse } from './proof/read-only.js';
import { READONLY_VIEWS } from '../knowledge/builtins.js';
import { lastName, type Node } from '../model/ast.js';
import { isImplemented } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import { hasModifier, type Accessor, type Field } from '../model/members.js';
import { isTypeScript, variableNamed, type Source } from '../model/source.js';
import { lastTokenOfName } from './readonly-modifier.js';
import type { Edit, Proposal } from './text.js';

interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** Turns the type of a getter or field into `readonly T[]`, `ReadonlyArray`, `ReadonlyMap` or `ReadonlySet`. */
export function makeTypeReadonly(declaration: Accessor | Field): Proposal | undefined {
  const { member } = declaration;
  const { source } = member.owner;
  const edit = isTypeScript(source) ? editFor(source, declaration) : undefined;
  const uses = edit && usesOf(member);
  // A setter without an annotation takes the getter's type, and would have to store a readonly value.
  if (!uses || (member.setter && !annotationOf(member.setter)) || !allowsReadonlyType(uses)) return undefined;
  return { edit, isSafe: !member.setter && seesEveryUse(uses) };
}

function editFor(source: Source, declaration: Accessor | Field): Edit | undefined {
  const annotation = annotationOf(declaration);
  if (annotation) {
    const insertions = insertionsFor(source, annotation);
    return insertions && ((fixer) => insertions.map(({ at, text }) => fixer.insertTextAfterRange([at, at], text)));
  }
  const isField = !('signature' in declaration);
  const field = isField ? declaration : returnedField(declaration);
  const type = field && readonlyTypeText(source, field);
  const anchor = isField
    ? lastTokenOfName(declaration)
    : declaration.fn && source.code.getTokenBefore(declaration.fn.body);
  return type !== undefined && anchor ? (fixer) => fixer.insertTextAfter(anchor, `: ${type}`) : undefined;
}

/** `undefined` if some part of the type has no readonly view that can be spelt here. */
function insertionsFor(source: Source, type: TSESTree.TypeNode): Insertion[] | undefined {
  const at = type.range[0];
  if (type.type === 'TSArrayType') return [{ at, text: 'readonly ' }];
  if (type.type === 'TSNullKeyword' || type.type === 'TSUndefinedKeyword') return [];
  if (type.type === 'TSUnionType') {
    const parts = type.types.map((each) => insertionsFor(source, each));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  if (type.type !== 'TSTypeReference') return undefined;
  const name = lastName(type.typeName) ?? '';
  const [wrapped] = type.typeArguments?.params ?? [];
  if (name === 'Readonly' && wrapped) return insertionsFor(source, wrapped);
  return hasView(source, name, type) ? [{ at, text: 'Readonly' }] : undefined;
}

function hasView(source: Source, name: string, at: Node): boolean {
  const view = READONLY_VIEWS.get(name);
  return view !== undefined && !variableNamed(source, name, at) && !variableNamed(source, view, at);
}

function returnedField(getter: Accessor): Field | undefined {
  const [result, another] = isImplemented(getter) ? resultsOf(getter) : [];
  const isOwnField =
    result?.kind === 'place' && !another && result.root === getter.member.owner && result.path.length === 1;
  const field = isOwnField ? findMember(getter.member.owner, result.path[0] ?? '')?.field : undefined;
  // A cast or a `!` makes the getter's type differ from the field's, and a base class has other type parameters.
  return field?.member.owner === getter.member.owner && result?.node.parent?.type === 'ReturnStatement'
    ? field
    : undefined;
}

function readonlyTypeText(source: Source, field: Field): string | undefined {
  const { annotation, value } = field;
  const { code } = source;
  const optional =
    hasModifier(field, 'optional') || ('optional' in field.key && field.key.optional) ? ' | undefined' : '';
  if (annotation) {
    const offset = annotation.range[0];
    const insert = (text: string, { at, text: added }: Insertion): string =>
      text.slice(0, at - offset) + added + text.slice(at - offset);
    const text = insertionsFor(source, annotation)?.reduceRight(insert, code.getText(annotation));
    return text && text + optional;
  }
  if (value?.type === 'NewExpression' && value.typeArguments && value.callee.type === 'Identifier') {
    return hasView(source, value.callee.name, value)
      ? `Readonly${value.callee.name}${code.getText(value.typeArguments)}${optional}`
      : undefined;
  }
  const elements = value?.type === 'ArrayExpression' ? value.elements : [];
  const [type, another] = new Set(elements.map((each) => (each?.type === 'Literal' ? typeof each.value : 'object')));
  return type && type !== 'object' && !another ? `readonly ${type}[]${optional}` : undefined;
}
