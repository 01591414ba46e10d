import type { BrokenCache } from '../checks/caches/broken.js';
import type { Site } from '../flow/frames.js';
import type { Guard } from '../flow/guards.js';
import { contains, unwrap, withWrappers, type Node } from '../model/ast.js';
import type { Source } from '../model/source.js';
import { canAssign, fitsAt, hasEffects } from './portability.js';
import { gapBefore, insertStatementsBefore, isInLintedFile, valueText, type Edit } from './text.js';

/** The text of a tested place, if it means the same throughout the function that tests it. */
function targetText({ state, guard }: BrokenCache): string | undefined {
  const { node, frame } = state;
  if (!isInLintedFile(frame.source, node)) return undefined;
  const isPlain = node.type === 'MemberExpression' || (node.type === 'Identifier' && state.path.length === 0);
  const text = frame.source.code.getText(node);
  return frame === guard.frame && isPlain && !/\?\.|\(/.test(text) && canAssign(frame.source, node) ? text : undefined;
}

/** Adds a statement, which repeats some `parts`, at the start of the code that an `if` guards, also by returning early. */
function insertUnder(
  { branch: { fork, holds }, frame: { source } }: Guard,
  text: string,
  parts: Node[],
): Edit | undefined {
  if (fork.type !== 'IfStatement' || !isInLintedFile(source, fork)) return undefined;
  const arm = holds ? fork.consequent : fork.alternate;
  const siblings: readonly Node[] = fork.parent.type === 'BlockStatement' ? fork.parent.body : [];
  const statements = !arm
    ? siblings.slice(siblings.indexOf(fork) + 1)
    : arm.type === 'BlockStatement'
      ? arm.body
      : [arm];
  const first = statements.find(({ type }) => type !== 'EmptyStatement');
  const fits = first && parts.every((part) => fitsAt(source, part, first));
  return fits ? insertStatementsBefore(source, first, [text]) : undefined;
}

/** Lowers the flag, or stores the key, where the cache is filled. */
export function settleCache(cache: BrokenCache): Edit | undefined {
  const { other, guard, state } = cache;
  const target = targetText(cache);
  if (!target || other === undefined) return undefined;
  if (typeof other !== 'object') return insertUnder(guard, `${target} = ${other}`, [state.node]);
  const { source } = guard.frame;
  // A call would be made twice.
  if (other.frame !== guard.frame || !isInLintedFile(source, other.node) || hasEffects(source, other.node))
    return undefined;
  return insertUnder(guard, `${target} = ${valueText(source, other.node)}`, [state.node, other.node]);
}

export function storeResult(cache: BrokenCache): Edit | undefined {
  const target = targetText(cache);
  const { node, frame } = cache.at;
  if (!target || !isInLintedFile(frame.source, node) || cache.state.node.type === 'CallExpression') return undefined;
  if (!fitsAt(frame.source, cache.state.node, node)) return undefined;
  const text = `(${target} = ${valueText(frame.source, node)})`;
  return (fixer) => fixer.replaceText(node, gapBefore(frame.source, node, text) + text);
}

/** Turns round a test that is one comparison or one operand. */
export function invertTest({ at, guard }: BrokenCache): Edit | undefined {
  const { source } = guard.frame;
  const { code } = source;
  const { test: whole, fork } = guard.branch;
  if (!isInLintedFile(source, fork)) return undefined;
  if (!whole || !contains(whole, at.node) || fork.type === 'AssignmentExpression' || fork.type === 'LogicalExpression')
    return undefined;
  const test = unwrap(whole);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return unwrap(test.argument).type === 'LogicalExpression'
      ? undefined
      : (fixer) =>
          fixer.replaceTextRange(
            [test.range[0], test.range[0] + 1],
            gapBefore(source, test, code.getText(test).slice(1).trim()),
          );
  if (test.type === 'MemberExpression' || test.type === 'Identifier' || test.type === 'CallExpression')
    return (fixer) => fixer.insertTextBefore(withWrappers(test), '!');
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const operator = code.getTokenAfter(test.left, ({ value }) => value === test.operator);
  const opposite = (test.operator.startsWith('!') ? '=' : '!') + test.operator.slice(1);
  return operator ? (fixer) => fixer.replaceText(operator, opposite) : undefined;
}

/** Makes `dirty = …` keep a flag that is raised. */
export function keepRaised({ node }: Site, source: Source, hasLogicalAssignment: boolean): Edit | undefined {
  const { code } = source;
  if (!isInLintedFile(source, node)) return undefined;
  if (node.type !== 'AssignmentExpression' || node.right.type === 'Literal') return undefined;
  const operator = code.getTokenAfter(node.left, ({ value }) => value === '=');
  if (!operator) return undefined;
  const bindsTighter = /^(Binary|Unary|Call)Expression$|^Identifier$/.test(node.right.type);
  const flag = code.getText(node.left);
  // A flag that came first would skip the call once it is raised.
  if (hasEffects(source, node.right))
    return bindsTighter ? (fixer) => fixer.insertTextAfter(node, ` || ${flag}`) : undefined;
  if (hasLogicalAssignment) return (fixer) => fixer.replaceText(operator, '||=');
  return bindsTighter ? (fixer) => fixer.insertTextAfter(operator, ` ${flag} ||`) : undefined;
}
