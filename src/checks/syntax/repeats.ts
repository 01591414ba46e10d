// An operand or an index that was repeated where another was meant.
import { formOf, isSameValue, partsOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { isFollowed } from '../../flow/outside.js';
import { ANY } from '../../flow/places.js';
import { framesOwnedBy } from '../../flow/sites/own-code.js';
import { traceOf } from '../../flow/trace.js';
import { contains, lastName, unwrap, walk, type Node } from '../../model/ast.js';
import { globalName, spellingOf, variableOf } from '../../model/source.js';
import type { BackingFault, Half } from '../backing/fault.js';

const MAY_HAVE_SLIP = /Math\s*\.\s*(min|max|hypot)|\bfor\b|&&|\|\|/;

/** Those anywhere in an accessor's own code. */
export function repeatsIn(accessor: Half): BackingFault[] {
  const faults: BackingFault[] = [];
  const frames = framesOwnedBy(accessor);
  for (const frame of frames) {
    const { code } = frame.source;
    if (!MAY_HAVE_SLIP.test(code.getText(frame.fn.body))) continue;
    walk(frame.fn.body, code.visitorKeys, (node) => {
      const fault = repeatsOperand({ node, frame }, accessor) ?? copiesFirstOnly({ node, frame });
      if (fault) faults.push(fault);
      // An accessor in there is judged on its own, and a helper in its frame.
      return node.type !== 'FunctionExpression' && !frames.some(({ fn }) => fn === node);
    });
  }
  return faults;
}

/** As `x` and `this.x` after `const { x } = this`, in a getter that changes nothing between the two. */
function isSameRead(a: Site, b: Site, accessor: Half): boolean {
  if (accessor.kind === 'set' || !isSameValue(a, b)) return false;
  const { writes, calls } = traceOf(accessor);
  const isQuiet = writes.length === 0 && calls.every((call) => isFollowed(call) || call.global.startsWith('Math.'));
  // Two properties that give one field may be told apart by a subclass.
  const [keys, others] = [keysIn(a), keysIn(b)];
  return isQuiet && keys.length > 0 && !keys.includes(ANY) && keys.join() === others.join();
}

/** The members that an expression reads. What a call gives may be anything. */
function keysIn(site: Site): string[] {
  const form = formOf(site);
  if (form.kind === 'call') return [ANY];
  return [...partsOf(form).flatMap(keysIn), ...(form.kind === 'member' ? [form.key] : [])];
}

/** As in `Math.max(this.y, this.y)` or `this.x > 0 && this.x > 0`. */
function repeatsOperand({ node, frame }: Site, accessor: Half): BackingFault | undefined {
  const { source } = frame;
  let operands: readonly Node[] = [];
  if (node.type === 'LogicalExpression') {
    const { left, right, operator } = node;
    operands = [left.type === 'LogicalExpression' && left.operator === operator ? left.right : left, right];
  } else if (
    node.type === 'CallExpression' &&
    /^(min|max|hypot)$/.test(lastName(node.callee) ?? '') &&
    globalName(source, node.callee)?.startsWith('Math.')
  ) {
    operands = node.arguments;
  }
  const repeated = operands.find((operand, index) => {
    const previous = operands[index - 1];
    if (!previous || operand.type === 'Literal') return false;
    const isSpeltAlike = previous.type === operand.type && spellingOf(source, previous) === spellingOf(source, operand);
    return isSpeltAlike || isSameRead({ node: previous, frame }, { node: operand, frame }, accessor);
  });
  // A call may give another result each time.
  const text = repeated && source.code.getText(repeated);
  if (!repeated || !text || /[\w$]\(|\+\+|--/.test(text.replace(/Math\.(?!random)\w+\(/g, ''))) return undefined;
  // A test that is made twice is most often only idle.
  return { kind: 'repeatsOperand', at: { node: repeated, frame }, isDoubtful: node.type === 'LogicalExpression' };
}

/** As in `for (let i = 0; i < list.length; i++) this.items[0] = list[0];`. */
function copiesFirstOnly({ node, frame }: Site): BackingFault | undefined {
  if (
    node.type !== 'ForStatement' ||
    node.test?.type !== 'BinaryExpression' ||
    node.update?.type !== 'UpdateExpression'
  )
    return undefined;
  const { left: counter, right: bound } = node.test;
  if (counter.type !== 'Identifier' || bound.type !== 'MemberExpression' || lastName(bound) !== 'length')
    return undefined;
  const [statement, another] = node.body.type === 'BlockStatement' ? node.body.body : [node.body];
  const copy = statement?.type === 'ExpressionStatement' && !another ? statement.expression : undefined;
  const element = copy?.type === 'AssignmentExpression' ? unwrap(copy.right) : undefined;
  if (element?.type !== 'MemberExpression' || element.property.type !== 'Literal') return undefined;
  const { source } = frame;
  const isCounted =
    variableOf(source, counter)?.references.some(({ identifier }) => contains(node.body, identifier)) ?? true;
  return !isCounted && isSameValue({ node: element.object, frame }, { node: bound.object, frame })
    ? { kind: 'copiesFirstOnly', at: { node: element, frame }, expected: counter.name }
    : undefined;
}
