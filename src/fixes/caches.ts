import type { BrokenCache } from '../checks/caches/broken.js';
import type { Ref } from '../flow/frames.js';
import type { Guard } from '../flow/guards.js';
import { contains, unwrap, withWrappers, type Node } from '../model/ast.js';
import type { Source } from '../model/source.js';
import { combine, insertStatementBefore, isInLintedFile, type Edit } from './text.js';

/** The text of a tested place, if it means the same throughout the function that tests it. */
function targetText({ state, guard }: BrokenCache): string | undefined {
  const { node, frame } = state;
  if (!isInLintedFile(frame.source, node)) return undefined;
  const isPlain = node.type === 'MemberExpression' || (node.type === 'Identifier' && state.path.length === 0);
  const text = frame.source.code.getText(node);
  return frame === guard.frame && isPlain && !/\?\.|\(/.test(text) ? text : undefined;
}

/** Adds a statement at the start of the code that an `if` guards, also by returning early. */
function insertUnder({ branch: { fork, holds }, frame: { source } }: Guard, text: string): Edit | undefined {
  if (fork.type !== 'IfStatement' || !isInLintedFile(source, fork)) return undefined;
  const arm = holds ? fork.consequent : fork.alternate;
  if (arm && arm.type !== 'BlockStatement')
    return combine(
      (fixer) => fixer.insertTextBefore(arm, `{ ${text}; `),
      (fixer) => fixer.insertTextAfter(arm, ' }'),
    );
  const siblings: readonly Node[] = fork.parent.type === 'BlockStatement' ? fork.parent.body : [];
  const first = arm ? arm.body[0] : siblings[siblings.indexOf(fork) + 1];
  return first && insertStatementBefore(source, first, text);
}

/** Lowers the flag, or stores the key, where the cache is filled. */
export function settleCache(cache: BrokenCache): Edit | undefined {
  const { other, guard } = cache;
  const target = targetText(cache);
  if (!target || other === undefined) return undefined;
  if (typeof other !== 'object') return insertUnder(guard, `${target} = ${other}`);
  const value = guard.frame.source.code.getText(other.node);
  // A call would be made twice.
  return other.frame === guard.frame && !value.includes('(') ? insertUnder(guard, `${target} = ${value}`) : undefined;
}

export function storeResult(cache: BrokenCache): Edit | undefined {
  const target = targetText(cache);
  const { node, frame } = cache.at;
  if (!target || !isInLintedFile(frame.source, node) || cache.state.node.type === 'CallExpression') return undefined;
  return (fixer) => [fixer.insertTextBefore(node, `(${target} = `), fixer.insertTextAfter(node, ')')];
}

/** Turns round a test that is one comparison or one operand. */
export function invertTest({ at, guard }: BrokenCache): Edit | undefined {
  const { code } = guard.frame.source;
  const { test: whole, fork } = guard.branch;
  if (!isInLintedFile(guard.frame.source, fork)) return undefined;
  if (!whole || !contains(whole, at.node) || fork.type === 'AssignmentExpression' || fork.type === 'LogicalExpression')
    return undefined;
  const test = unwrap(whole);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return unwrap(test.argument).type === 'LogicalExpression'
      ? undefined
      : (fixer) => fixer.removeRange([test.range[0], test.range[0] + 1]);
  if (test.type === 'MemberExpression' || test.type === 'Identifier' || test.type === 'CallExpression')
    return (fixer) => fixer.insertTextBefore(withWrappers(test), '!');
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const operator = code.getTokenAfter(test.left, ({ value }) => value === test.operator);
  const opposite = (test.operator.startsWith('!') ? '=' : '!') + test.operator.slice(1);
  return operator ? (fixer) => fixer.replaceText(operator, opposite) : undefined;
}

/** Makes `dirty = …` keep a flag that is raised. */
export function keepRaised({ node }: Ref, source: Source, hasLogicalAssignment: boolean): Edit | undefined {
  const { code } = source;
  if (!isInLintedFile(source, node)) return undefined;
  if (node.type !== 'AssignmentExpression' || node.right.type === 'Literal') return undefined;
  const operator = code.getTokenAfter(node.left, ({ value }) => value === '=');
  if (!operator) return undefined;
  if (hasLogicalAssignment) return (fixer) => fixer.replaceText(operator, '||=');
  const bindsTighter = /^(Binary|Unary|Call)Expression$|^Identifier$/.test(node.right.type);
  return bindsTighter ? (fixer) => fixer.insertTextAfter(operator, ` ${code.getText(node.left)} ||`) : undefined;
}
