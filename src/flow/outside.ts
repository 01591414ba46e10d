import { EMITTING_METHODS, PLATFORM_OBJECTS, PLATFORM_TYPE, PLATFORM_WRITES, TIMERS } from '../knowledge/platform.js';
import { isDiscarded, receiverOf } from '../model/ast.js';
import type { Call } from './trace.js';
import { ownerBehind, targetsOf } from './values.js';
import { typeOfTarget } from './writes.js';

/** What a call that cannot be followed is known to do to the world outside. */
export function outsideEffectOf({
  node,
  frame,
  name,
  global,
  callee,
}: Call): 'timer' | 'event' | 'platform' | undefined {
  if (callee || node.type !== 'CallExpression') return undefined;
  if (TIMERS.has(global)) return 'timer';
  const effect = EMITTING_METHODS.has(name) ? 'event' : PLATFORM_WRITES.has(name) ? 'platform' : undefined;
  if (!effect) return undefined;
  const receiver = receiverOf(node);
  if (!receiver) return global === name && name !== 'remove' ? effect : undefined;
  const isEvident = targetsOf({ node: receiver, frame }).some((target) => {
    const isPlatform = typeof target.root === 'string' && PLATFORM_OBJECTS.has(target.root);
    return (
      isPlatform ||
      name === 'dispatchEvent' ||
      isDiscarded(node) ||
      typeOfTarget(receiver, target).names.some((type) => PLATFORM_TYPE.test(type))
    );
  });
  return isEvident ? effect : undefined;
}

/** Whether the function that a call runs is in sight. */
export function isFollowed({ callee }: Call): boolean {
  return callee !== undefined;
}

/** Whether a call runs a method of the object itself that this file does not show. */
export function isHiddenOwnCall({ node, frame, callee }: Call): boolean {
  const receiver = node.type === 'CallExpression' && !callee ? receiverOf(node) : undefined;
  return receiver !== undefined && ownerBehind({ node: receiver, frame }) !== undefined;
}

/** Whether a call that cannot be followed is given the object itself, as receiver or argument. */
export function escapesSight(call: Call): boolean {
  const { node, frame, callee } = call;
  if (callee || node.type === 'ImportExpression' || call.global.startsWith('console.')) return false;
  return (
    isHiddenOwnCall(call) ||
    node.arguments.some((argument) => frame.self && ownerBehind({ node: argument, frame }) === frame.self)
  );
}
