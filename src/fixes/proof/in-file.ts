// The uses of a member that one file shows, without types.
import type { TSESTree } from '@typescript-eslint/utils';
import { blindWrites, sortedAccesses, writesOf, type Access } from '../../flow/accesses.js';
import { READING_FUNCTIONS, READING_MEMBERS, READING_TYPES } from '../../knowledge/builtins.js';
import {
  enclosingFunction,
  isFunction,
  isWriteTarget,
  lastName,
  thisBinder,
  withWrappers,
  type Node,
} from '../../model/ast.js';
import { ownerAt } from '../../model/file.js';
import { lineageOf } from '../../model/hierarchy.js';
import type { Field, Member, Owner } from '../../model/members.js';
import { memo } from '../../memo.js';
import { accessesOf, occurrencesIn } from '../../model/occurrences.js';
import { isSavedAsCondition } from '../../model/saved-conditions.js';
import { globalName, variableNamed, variableOf, type Source } from '../../model/source.js';
import { isMergedWithInterface } from '../../types/index.js';
import { doubtIf, firstObjection, worstOf, type Verdict } from './verdict.js';

/** Whether a write is one that `readonly` allows. */
function isInConstructor(access: Access, { init, isStatic }: Owner): boolean {
  const isDeleted = withWrappers(access).parent?.type === 'UnaryExpression';
  // The compiler allows it on `this` itself, and not on a cast of it.
  const isDirect =
    access.object.type === 'ThisExpression' && enclosingFunction(access) === init && thisBinder(access) === init;
  return !isStatic && isDirect && !isDeleted;
}

export function fileAllowsReadonly({ member }: Field): Verdict {
  const { owner, name } = member;
  const { source } = owner;
  if (writesOf(member).some((access) => !isInConstructor(access, owner))) return 'wrong';
  // Other files may write it, whatever else this one shows.
  if (hasExports(source) && !source.settings.unsafeFixes) return 'doubtful';
  const blind = blindWrites(source);
  return doubtIf(
    sortedAccesses(source).writes(accessesOf(source, name)).unknown.length > 0 ||
      accessesOf(source, name).some((access) => isWriteTarget(access) && mayInherit(access, owner)) ||
      blind.of(owner).length > 0 ||
      blind.unknown.length > 0 ||
      isPassedByName(member) ||
      isMergedWithInterface(owner) ||
      isPartOfType(owner),
  );
}

/** As in a mixin, whose base may be any class. */
function mayInherit(access: Access, owner: Owner): boolean {
  const other = ownerAt(owner.source, access);
  return other !== undefined && other !== owner && !lineageOf(other).isComplete;
}

/** As in `interface Both extends Box, Sized` or `keyof Box`, where `readonly` has to agree or is passed on. */
function isPartOfType({ source, class: model }: Owner): boolean {
  const id = model?.node.id;
  const references = (id && variableNamed(source, id.name, model.node.parent)?.references) ?? [];
  return references.some(({ identifier: { parent } }) =>
    parent.type === 'TSTypeReference'
      ? !/^TS(TypeAnnotation|ArrayType|UnionType|AsExpression)$/.test(parent.parent.type)
      : parent.type === 'TSInterfaceHeritage',
  );
}

/** Whether `readonly` would let a condition that this file keeps in a constant narrow a member. */
export function isNarrowedInFile({ owner: { source }, name }: Member): boolean {
  const referencesOf = (id: Node): Node[] =>
    variableOf(source, id as TSESTree.Identifier)?.references.map(({ identifier }) => identifier) ?? [];
  return accessesOf(source, name).some((access) => isSavedAsCondition(access, referencesOf));
}

/** As in `update(object, 'name')` or `Type['name']`. */
function isPassedByName({ owner, name }: Member): boolean {
  return (occurrencesIn(owner.source).strings.get(name) ?? []).some(({ parent }) => {
    return parent?.type === 'TSLiteralType' || (parent?.type === 'CallExpression' && parent.arguments.length > 1);
  });
}

export function fileAllowsReadonlyType(member: Member): Verdict {
  const { owner, name, field } = member;
  const { source } = owner;
  const { bindings, signatures } = occurrencesIn(source);
  const reads = sortedAccesses(source).reads(accessesOf(source, name));
  const parameter = field?.kind === 'parameter' && field.key.type === 'Identifier' ? field.key : undefined;
  const rivals = signatures.get(name)?.filter((signature) => signature !== member.getter?.node) ?? [];
  return firstObjection(
    () => worstOf(reads.of(owner), (read) => judgeUse(source, read, 0)),
    () => (parameter ? judgeVariable(source, parameter, 0) : 'safe'),
    () => doubtIf(reads.unknown.some((read) => judgeUse(source, read, 0) !== 'safe')),
    () =>
      doubtIf(
        bindings.has(name) || rivals.length > 0 || isPassedByName(member) || owner.class?.node.implements?.length,
      ),
  );
}

const MAX_ALIASES = 10;

/** Whether one use of a collection would accept its readonly view. */
function judgeUse(source: Source, use: Node, depth: number): Verdict {
  const node = withWrappers(use);
  const { parent } = node;
  if (depth > MAX_ALIASES) return 'doubtful';
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node &&
        (isWriteTarget(parent) ||
          (!/^\d*$/.test(lastName(parent) ?? '') && !READING_MEMBERS.has(lastName(parent) ?? '')))
        ? 'wrong'
        : doubtIf(node.type.startsWith('TSAs'));
    case 'VariableDeclarator': {
      const annotation = parent.id.typeAnnotation?.typeAnnotation;
      if (annotation) return doubtIf(!acceptsReadonly(annotation));
      return parent.id.type === 'Identifier' ? judgeVariable(source, parent.id, depth + 1) : 'safe';
    }
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return 'test' in parent && parent.test === node ? 'safe' : judgeUse(source, parent, depth + 1);
    case 'CallExpression':
    case 'NewExpression':
      return doubtIf(!READING_FUNCTIONS.has(globalName(source, parent.callee) ?? ''));
    case 'ReturnStatement': {
      const fn = enclosingFunction(parent);
      return doubtIf(!isFunction(fn) || !fn.returnType || !acceptsReadonly(fn.returnType.typeAnnotation));
    }
    default:
      return doubtIf(
        !parent ||
          !/^(ForOf|ForIn|If|While|Expression)Statement$|^(SpreadElement|TemplateLiteral|(Unary|Binary)Expression)$/.test(
            parent.type,
          ),
      );
  }
}

function judgeVariable(source: Source, id: TSESTree.Identifier, depth: number): Verdict {
  const reads = variableOf(source, id)?.references.filter((reference) => reference.isRead()) ?? [];
  const isExported = id.parent.parent?.parent?.type === 'ExportNamedDeclaration';
  return firstObjection(
    () => worstOf(reads, ({ identifier }) => judgeUse(source, identifier, depth)),
    () => doubtIf(isExported),
  );
}

function acceptsReadonly(type: TSESTree.TypeNode): boolean {
  return (
    type.type === 'TSTypeOperator' ||
    (type.type === 'TSTypeReference' && READING_TYPES.has(lastName(type.typeName) ?? ''))
  );
}

/** Whether a file gives other files anything. */
export const hasExports = memo(({ code }: Source): boolean => {
  const exportsSomething = (node: Node): boolean => {
    if (node.type === 'ExportNamedDeclaration') return node.declaration !== null || node.specifiers.length > 0;
    return /^(TS)?(Export|NamespaceExport)/.test(node.type) || (node.type === 'TSModuleDeclaration' && node.declare);
  };
  return code.ast.body.some(exportsSomething) || /\bmodule\.exports\b|\bexports\.[\w$]+\s*=[^=]/.test(code.text);
});
