// TypeScript narrows `a.b` by a condition that is kept in a constant, but only if `b` is readonly.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName, withWrappers, type Node } from '../ast.js';
import { variableOf, type Source } from '../source.js';
import type { Use } from './record.js';
import { MAX_SAVED_CONDITIONS } from '../../knowledge/limits.js';

/** Whether a read stands in a constant, as in `const known = this.user !== undefined`, and could be narrowed by it. */
export function savingOf(source: Source, read: TSESTree.MemberExpression): Use['saved'] {
  const declarator = constantAround(read);
  if (!declarator) return undefined;
  // Narrowing shows only where the member is read again.
  const { code, offset } = source;
  const rest = code.text.slice(declarator.range[1] - offset, declarator.parent.parent.range[1] - offset);
  const isReadAgain = (access: Node): boolean => rest.includes(lastName(access) ?? '');
  if (!isReadAgain(read) || !isTestedLater(source, declarator, 0)) return undefined;
  const { parent } = withWrappers(read);
  const isHolder = parent?.type === 'MemberExpression' && !parent.optional && parent.parent.type !== 'CallExpression';
  return isHolder && (lastName(parent) === undefined || !isReadAgain(parent)) ? 'as a discriminant' : 'as a condition';
}

function constantAround(read: Node): TSESTree.VariableDeclarator | undefined {
  let node = withWrappers(read);
  while (node.parent && narrowsThrough(node.parent, node)) node = withWrappers(node.parent);
  const { parent } = node;
  return parent?.type === 'VariableDeclarator' && parent.parent.kind === 'const' && !parent.id.typeAnnotation
    ? parent
    : undefined;
}

function isTestedLater(source: Source, { id }: TSESTree.VariableDeclarator, depth: number): boolean {
  const decides = ({ identifier }: { identifier: Node }): boolean => {
    const isCondition =
      identifier !== id && !/^(Member|Call)Expression$/.test(withWrappers(identifier).parent?.type ?? '');
    const next = depth < MAX_SAVED_CONDITIONS && isCondition ? constantAround(identifier) : undefined;
    return isTested(identifier) || (!!next && isTestedLater(source, next, depth + 1));
  };
  const constants = id.type === 'ObjectPattern' ? id.properties.flatMap(({ value }) => value ?? []) : [id];
  return constants.some((each) => each.type === 'Identifier' && variableOf(source, each)?.references.some(decides));
}

/** Whether the outcome of an expression tells the compiler something about one of its parts. */
function narrowsThrough(outer: Node, part: Node): boolean {
  switch (outer.type) {
    case 'UnaryExpression':
      return outer.operator === '!' || outer.operator === 'typeof';
    case 'BinaryExpression':
      return /^([!=]==?|in|instanceof)$/.test(outer.operator);
    case 'MemberExpression':
      return outer.object === part;
    case 'LogicalExpression':
    case 'SequenceExpression':
    case 'CallExpression':
      return true;
    default:
      return false;
  }
}

function isTested(use: Node): boolean {
  for (let node = withWrappers(use), { parent } = node; parent; node = withWrappers(parent), { parent } = node) {
    if ('test' in parent) return parent.test === node;
    if (parent.type === 'SwitchStatement' || (parent.type === 'LogicalExpression' && parent.left === node)) return true;
    // Only a call that stands alone can be an assertion, and that takes its condition first.
    if (parent.type === 'CallExpression')
      return parent.parent.type === 'ExpressionStatement' && parent.arguments[0] === node;
    if (parent.type === 'MemberExpression' || !narrowsThrough(parent, node)) return false;
  }
  return false;
}
