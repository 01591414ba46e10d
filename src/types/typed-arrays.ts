// Typed arrays: some expressions give one memory of its own, and others only a view.
import type { TSESTree } from '@typescript-eslint/utils';
import { ARRAY_PRODUCING_METHODS, BUILTIN_TYPES, TYPED_ARRAY_FUNCTIONS } from '../knowledge/builtins.js';
import { lastName, receiverOf, unwrap, type Node } from '../model/ast.js';
import { globalName, type Source } from '../model/source.js';
import { typeOf } from './index.js';

/** Whether an expression makes a typed array that shares its memory with nothing. */
export function allocatesTypedArray(source: Source, node: Node): boolean {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false;
  if (typeOf(source, node).kind !== 'typed-array') return false;
  const global = globalName(source, node.callee) ?? '';
  const [first, second] = node.arguments;
  // Given an `ArrayBuffer`, these make a view of it.
  if (node.type === 'NewExpression')
    return BUILTIN_TYPES.has(global) && !second && (!first || isNoSharedBuffer(source, first));
  if (/^(buffer\.)?Buffer\.from$/.test(global)) return !!first && isNoSharedBuffer(source, first);
  if (global === 'structuredClone' || TYPED_ARRAY_FUNCTIONS.test(global)) return true;
  const receiver = receiverOf(node);
  return (
    !!receiver &&
    typeOf(source, receiver).kind === 'typed-array' &&
    ARRAY_PRODUCING_METHODS.has(lastName(node.callee) ?? '') &&
    !makesView(source, node)
  );
}

/** `subarray` makes a view of its receiver, and so does the `slice` of a `Buffer`. */
export function makesView(source: Source, call: TSESTree.CallExpression): boolean {
  const name = lastName(call.callee);
  const receiver = name === 'slice' ? receiverOf(call) : undefined;
  return receiver ? typeOf(source, receiver).names.includes('Buffer') : name === 'subarray';
}

function isNoSharedBuffer(source: Source, argument: Node): boolean {
  const node = unwrap(argument);
  if (node.type === 'CallExpression' && lastName(node.callee) === 'slice') return true;
  if (node.type === 'MemberExpression' && /^(length|size|byteLength)$/.test(lastName(node) ?? '')) return true;
  return /^(array|tuple|typed-array|set|primitive|string)$/.test(typeOf(source, argument).kind);
}
