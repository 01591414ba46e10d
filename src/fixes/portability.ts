// Whether code means the same in another place. A suggestion that moves or repeats code asks here first.
import type { TSESLint } from '@typescript-eslint/utils';
import { literalTypesWith } from '../flow/notifications/mentions.js';
import { contains, isFunction, isWriteTarget, lastName, stringValue, unwrap, walk, type Node } from '../model/ast.js';
import { classNamed, ownerAt } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import { declarationsOf, type Member } from '../model/members.js';
import { runeCalledBy } from '../model/runes.js';
import { globalName, variableNamed, variableOf, type Source } from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { classOfValue, isReadonlyProperty } from '../types/index.js';

/** Whether a node, or one in it, passes a test. What a function holds runs later, and counts only if `isDeep`. */
export function holds({ code }: Source, root: Node, test: (node: Node) => boolean, isDeep = false): boolean {
  let found = false;
  walk(root, code.visitorKeys, (node) => {
    found ||= test(node);
    return !found && (isDeep || !isFunction(node));
  });
  return found;
}

const ACTS = /^(Call|New|Assignment|Update|Await|Yield|TaggedTemplate|Import)Expression$/;
const PURE_CALL = /^(Math\.(?!random)\w+|Number(\.\w+)?|String|Boolean)$/;

/** Whether evaluating an expression once more, or once less, could be noticed. */
export function hasEffects(source: Source, expression: Node): boolean {
  return holds(source, expression, (node) =>
    node.type === 'CallExpression' ? !PURE_CALL.test(globalName(source, node.callee) ?? '') : ACTS.test(node.type),
  );
}

/** Whether an expression has no effects and reads nothing of `this`, so that it may be evaluated earlier or later. */
export function isInert(source: Source, expression: Node): boolean {
  const readsOwn = (node: Node): boolean =>
    node.type === 'MemberExpression' && /^(ThisExpression|Super)$/.test(unwrap(node.object).type);
  return !hasEffects(source, expression) && !holds(source, expression, readsOwn);
}

/** The uses of variables in a node, but for those that a function in it declares. */
export function referencesIn({ code }: Source, node: Node): TSESLint.Scope.Reference[] {
  const scope = code.getScope(node);
  const isInside = ({ block }: TSESLint.Scope.Scope): boolean => contains(node, block);
  const all = isInside(scope)
    ? scope.through
    : [...scope.references, ...scope.childScopes.filter(isInside).flatMap(({ through }) => through)];
  return all.filter(({ identifier }) => contains(node, identifier));
}

/** Whether the names in some code stand for the same things, already declared and within reach, at a statement. */
export function fitsAt(source: Source, code: Node, statement: Node): boolean {
  const block = statement.parent ?? statement;
  const keepsNames = referencesIn(source, code).every(({ identifier }) => {
    const variable = identifier.type === 'Identifier' ? variableOf(source, identifier) : undefined;
    if (variable !== variableNamed(source, identifier.name, block)) return false;
    const declared = variable?.defs[0];
    const isLocal = variable?.scope.variableScope === source.code.getScope(block).variableScope;
    return (
      !isLocal ||
      declared?.type !== 'Variable' ||
      contains(code, declared.node) ||
      declared.node.range[1] <= statement.range[0]
    );
  });
  const isOutOfReach = (node: Node): boolean =>
    node.type === 'AwaitExpression' ||
    node.type === 'YieldExpression' ||
    // A rune compiles only where it declares its field.
    runeCalledBy(source, node) !== undefined ||
    (node.type === 'MemberExpression' && !isVisible(memberOf(source, node.object, lastName(node) ?? ''), statement));
  return keepsNames && !holds(source, code, isOutOfReach);
}

/** Whether `object.name` may take the place of an access: the member is within reach, and writable if it is written. */
export function canUseMember(
  source: Source,
  access: Node & { object: Node },
  name: string,
  isWritten = isWriteTarget(access),
): boolean {
  const member = memberOf(source, access.object, name);
  // `super` reaches no field.
  if (!isVisible(member, access) || (access.object.type === 'Super' && member?.field)) return false;
  if (!isWritten) return true;
  if (!member) return !isReadonlyProperty(source, access.object, name);
  return member.field ? !isReadonly(member.field) : member.setter !== undefined;
}

/** Whether a variable or a member may be assigned. */
export function canAssign(source: Source, target: Node): boolean {
  if (target.type === 'MemberExpression') return canUseMember(source, target, lastName(target) ?? '', true);
  const declared = target.type === 'Identifier' ? variableOf(source, target)?.defs[0] : undefined;
  return declared?.type === 'Parameter' || (declared?.type === 'Variable' && /^(let|var)$/.test(declared.parent.kind));
}

/** Whether another string may stand where this one does: no literal type lists the one without the other. */
export function canRespell(source: Source, literal: Node, text: string): boolean {
  const old = stringValue(literal);
  return old === undefined || literalTypesWith(source, old, literal).every((texts) => texts.includes(text));
}

function memberOf(source: Source, object: Node, name: string): Member | undefined {
  const owner = /^(ThisExpression|Super)$/.test(unwrap(object).type)
    ? ownerAt(source, object)
    : (classOfValue(source, object) ?? classNamed(source, unwrap(object))?.statics);
  return owner && findMember(owner, name);
}

function isVisible(member: Member | undefined, from: Node): boolean {
  if (!member || contains(member.owner.node, from)) return true;
  const isPrivate = declarationsOf(member).some(
    ({ node }) => 'accessibility' in node && node.accessibility === 'private',
  );
  return !isPrivate && !member.name.startsWith('#');
}
