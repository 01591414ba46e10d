import { typeOfTarget, type Write } from '../flow/writes.js';
import { isDiscarded, lastName, receiverOf } from '../model/ast.js';
import { isInLintedFile, type Edit } from './text.js';

/** Sorts or reverses a copy of an array. */
export function workOnCopy({ node, frame, container, operation }: Write): Edit | undefined {
  const receiver = node.type === 'CallExpression' && lastName(node.callee) === operation ? receiverOf(node) : undefined;
  const callee = receiver?.parent;
  if (!isInLintedFile(frame.source, node)) return undefined;
  if (!receiver || !container || (operation !== 'sort' && operation !== 'reverse')) return undefined;
  // A sorted copy that nothing uses would only hide the bug.
  if (isDiscarded(node) || callee?.type !== 'MemberExpression') return undefined;
  const { kind, isSubtype } = typeOfTarget(receiver, container);
  if (kind !== 'array' || isSubtype) return undefined;
  // A spread would throw where optional chaining does not, and would join a line above that has no semicolon.
  const { code } = frame.source;
  const startsStatement = code
    .getAncestors(receiver)
    .some(({ type, range }) => type === 'ExpressionStatement' && range[0] === receiver.range[0]);
  if (
    startsStatement ||
    receiver.type === 'SequenceExpression' ||
    callee.optional ||
    code.getText(receiver).includes('?.')
  ) {
    return callee.computed ? undefined : (fixer) => fixer.insertTextBefore(callee.property, 'slice().');
  }
  return (fixer) => [fixer.insertTextBefore(receiver, '[...'), fixer.insertTextAfter(receiver, ']')];
}
