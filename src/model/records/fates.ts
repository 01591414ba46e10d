// What the code around a read would do with a collection, as far as syntax shows.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  ITERATING_METHODS,
  MUTATING_FUNCTIONS,
  MUTATORS,
  READING_FUNCTIONS,
  READING_MEMBERS,
} from '../../knowledge/builtins.js';
import { enclosingFunction, isDiscarded, isFunction, isWriteTarget, parametersOf, type Node } from '../ast.js';
import { globalName, isReassigned, keyName, variableOf } from '../source.js';
import type { Fate } from './record.js';
import { CONSTRUCTOR } from './shapes.js';
import type { Speller } from './speller.js';
import { MAX_ALIAS_DEPTH } from '../../knowledge/limits.js';

export function fateOf(speller: Speller, node: Node, depth = 0): Fate {
  const { parent } = node;
  if (!parent || depth > MAX_ALIAS_DEPTH) return 'handed on';
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? fateOfMember(speller, parent) : 'looked at';
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return fateOf(speller, parent, depth + 1);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return fateOf(speller, parent, depth + 1) === 'changed' ? 'changed' : 'handed on';
    case 'ConditionalExpression':
      return parent.test === node ? 'looked at' : fateOf(speller, parent, depth + 1);
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? 'looked at' : fateOf(speller, parent, depth + 1);
    case 'VariableDeclarator':
      return fateOfBinding(speller, parent.id, depth + 1);
    case 'CallExpression':
    case 'NewExpression':
      return fateOfArgument(speller, parent, node);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression': {
      const fn = parent.type === 'ReturnStatement' ? enclosingFunction(parent) : parent;
      // A fix may change a getter's type, and no verdict may rest on another fix.
      const isGetter = !!fn && 'kind' in fn.parent && fn.parent.kind === 'get';
      return !isGetter && isReadonlyType(speller, fn?.returnType) ? 'looked at' : 'handed on';
    }
    case 'BinaryExpression':
      return parent.operator === 'in' || parent.operator === 'instanceof' ? 'handed on' : 'looked at';
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression' ? 'handed on' : 'looked at';
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? 'handed on' : 'looked at';
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'IfStatement':
    case 'WhileStatement':
    case 'ExpressionStatement':
    case 'UnaryExpression':
      return 'looked at';
    default:
      return 'handed on';
  }
}

function isReadonlyType(speller: Speller, annotation: Node | undefined): boolean {
  const type = speller.type(annotation);
  return type.is === 'container' && type.isReadonly;
}

function fateOfMember({ source }: Speller, access: TSESTree.MemberExpression): Fate {
  const name = keyName(source, access.property, access.computed);
  const call = access.parent.type === 'CallExpression' && access.parent.callee === access ? access.parent : undefined;
  if (isWriteTarget(access) || (call && MUTATORS.has(name ?? ''))) return 'changed';
  if (name === undefined || /^\d+$/.test(name)) return call && name === undefined ? 'handed on' : 'looked at';
  // A project may have added the method to `Array` alone.
  if (!READING_MEMBERS.has(name) || !(call ?? /^(length|size)$/.test(name))) return 'handed on';
  const callback = ITERATING_METHODS.has(name) ? call?.arguments[0] : undefined;
  if (!callback || /^(Boolean|String|Number)$/.test(globalName(source, callback) ?? '')) return 'looked at';
  // A callback's last parameter is the collection itself.
  const parameters = isFunction(callback) ? parametersOf(callback) : undefined;
  const takesIt =
    !parameters || parameters.length > (name.startsWith('reduce') ? 3 : 2) || parameters.at(-1)?.type === 'RestElement';
  return takesIt ? 'handed on' : 'looked at';
}

function fateOfArgument(speller: Speller, call: TSESTree.CallExpression | TSESTree.NewExpression, node: Node): Fate {
  const position = call.arguments.indexOf(node as TSESTree.Expression);
  if (position < 0 || call.arguments.some(({ type }) => type === 'SpreadElement')) return 'handed on';
  const of = speller.expression(call.callee);
  const global =
    of.is === 'global' ? of.name : of.is === 'member' && of.of.is === 'global' ? `${of.of.name}.${of.name}` : '';
  if (READING_FUNCTIONS.has(global)) return 'looked at';
  if (position === 0 && MUTATING_FUNCTIONS.has(global) && isDiscarded(call)) return 'changed';
  return [{ callee: call.type === 'NewExpression' ? { is: 'member', of, name: CONSTRUCTOR } : of, position }];
}

/** Follows a variable, a parameter or a pattern that is given the value. */
export function fateOfBinding(speller: Speller, target: Node, depth = 0): Fate {
  const id = target.type === 'AssignmentPattern' ? target.left : target;
  if (id.type === 'ArrayPattern' && !id.typeAnnotation) return 'looked at';
  const variable = id.type === 'Identifier' ? variableOf(speller.source, id) : undefined;
  if (id.type !== 'Identifier' || !variable?.identifiers.includes(id)) return 'handed on';
  const isVariable = id.parent.type === 'VariableDeclarator';
  if (isVariable && isReadonlyType(speller, id.typeAnnotation)) return 'looked at';

  const reads = variable.references.filter((each) => each.isRead());
  const fate = worstFate(reads.map(({ identifier }) => fateOf(speller, identifier, depth)));
  if (fate === 'changed') return isReassigned(variable) ? 'handed on' : fate;
  const { block } = variable.scope;
  const isShared = variable.defs.length > 1 || (block.type === 'Program' && isSharedAtTop(id));
  return isShared || (isVariable && id.typeAnnotation) ? 'handed on' : fate;
}

function isSharedAtTop(id: Node): boolean {
  let statement = id;
  while (statement.parent && statement.parent.type !== 'Program') statement = statement.parent;
  const isModule =
    statement.parent?.type === 'Program' && statement.parent.body.some(({ type }) => /^(Im|Ex)port/.test(type));
  return statement.type === 'ExportNamedDeclaration' || !isModule;
}

function worstFate(fates: readonly Fate[]): Fate {
  if (fates.includes('changed')) return 'changed';
  if (fates.includes('handed on')) return 'handed on';
  const destinations = fates.flatMap((fate) => (typeof fate === 'string' ? [] : fate));
  return destinations.length > 0 ? destinations : 'looked at';
}
