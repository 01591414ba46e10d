// Expressions that cannot be what the author of an accessor meant.
import { sameText } from '../../flow/comparisons.js';
import { frameAround, type Site } from '../../flow/frames.js';
import { usesOfField } from '../../flow/slots.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { contains, lastName, receiverOf, unwrap, walk, withWrappers, type Node } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { globalName, variableOf } from '../../model/source.js';
import { typeOf } from '../../types/index.js';
import type { BackingFault, Routine } from './fault.js';
import { bareName, wordsIn } from './names.js';

/** A slip in what a getter returns. */
export function wrongResultOf(getter: Routine): BackingFault | undefined {
  const [only, another] = ownReturnsOf(traceOf(getter));
  if (!only?.value || another) return undefined;
  const result = { node: unwrap(only.value.node), frame: only.frame };
  return negatesField(getter, result) ?? returnsLength(getter, result) ?? deadFallback(getter, result);
}

function ownFieldName(expression: Node): string | undefined {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression' ? lastName(node) : undefined;
}

/** As in `get isDisposed() { return !this._disposed; }`. */
function negatesField({ member }: Routine, { node, frame }: Site): BackingFault | undefined {
  if (node.type !== 'UnaryExpression' || node.operator !== '!') return undefined;
  const field = ownFieldName(node.argument);
  if (field === undefined || bareName(field) !== bareName(member.name)) return undefined;
  // A setter that negates too brings the value back.
  const { setter } = member;
  if (isImplemented(setter) && /!(?!=)|false/.test(frame.source.code.getText(setter.fn.body).replaceAll('!!', '')))
    return undefined;
  const text = frame.source.code.getText(node.argument);
  // The getter's readers have often grown used to the wrong name.
  return { kind: 'negatesField', node, actual: field, mend: { kind: 'text', node, text }, isDoubtful: true };
}

/** As in `get edits() { return this._edits.slice().unshift(this); }`. */
function returnsLength({ member }: Routine, { node, frame }: Site): BackingFault | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [name, receiver] = [lastName(node.callee), receiverOf(node)];
  if (!receiver || (name !== 'push' && name !== 'unshift')) return undefined;
  // Adding to a stored list is a side effect, and a persistent list returns its successor.
  const list = unwrap(receiver);
  const isCopy =
    list.type === 'ArrayExpression' ||
    (list.type === 'CallExpression' &&
      (lastName(list.callee) === 'slice' || typeOf(frame.source, list).kind === 'array'));
  const wantsNumber = wordsIn(member.name).some((word) => /^(length|count|size)$/.test(word));
  return isCopy && !wantsNumber ? { kind: 'returnsLength', node, actual: name } : undefined;
}

/** As in `return this.#size || this.defaults.size`, where `#size` starts truthy and stays so. */
function deadFallback({ member: { owner } }: Routine, { node, frame }: Site): BackingFault | undefined {
  let chain = node;
  while (chain.type === 'LogicalExpression' && chain.left.type === 'LogicalExpression') chain = chain.left;
  if (chain.type !== 'LogicalExpression' || chain.operator === '&&') return undefined;
  const name = ownFieldName(chain.left);
  const member = name === undefined ? undefined : findMember(owner, name);
  const initial = member?.field?.kind === 'parameter' ? undefined : member?.field?.value;
  // A constant after the field is mere caution.
  if (!member || !initial || member.owner !== owner || !/\bthis\b/.test(frame.source.code.getText(chain.right)))
    return undefined;
  const isNullishTest = chain.operator === '??';
  const passes = (value: Node, at = frame): boolean => {
    let last = unwrap(value);
    if (last.type === 'LogicalExpression' && (last.operator === '||' || (isNullishTest && last.operator === '??')))
      last = last.right;
    const constant = constantOf({ node: last, frame: at })?.value;
    return isNullishTest ? (constant ?? null) !== null : Boolean(constant);
  };
  if (!passes(initial) || isOrWasDecorated(member)) return undefined;
  const { writes, isClosed, isWrittenByKey } = usesOfField(owner, member.name);
  const staysSo = writes.every((write) => {
    const { parent } = withWrappers(write);
    return (
      parent?.type === 'AssignmentExpression' &&
      parent.operator === '=' &&
      passes(parent.right, frameAround(owner.source, write))
    );
  });
  return isClosed && !isWrittenByKey && staysSo
    ? { kind: 'deadFallback', node: initial, actual: member.name }
    : undefined;
}

const MAY_HAVE_SLIP = /Math\s*\.\s*(min|max|hypot)|\bfor\b|&&|\|\|/;

/** Slips anywhere in an accessor's own text. */
export function slipsIn(accessor: Routine): BackingFault[] {
  const { code } = accessor.member.owner.source;
  const faults: BackingFault[] = [];
  if (!MAY_HAVE_SLIP.test(code.getText(accessor.fn.body))) return faults;
  const frame = traceOf(accessor).root;
  walk(accessor.fn.body, code.visitorKeys, (node) => {
    const fault = repeatsOperand({ node, frame }) ?? copiesFirstOnly({ node, frame });
    if (fault) faults.push(fault);
    // An accessor in there is judged on its own.
    return node.type !== 'FunctionExpression';
  });
  return faults;
}

/** As in `Math.max(this.y, this.y)` or `this.x > 0 && this.x > 0`. */
function repeatsOperand({ node, frame }: Site): BackingFault | undefined {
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
    return (
      previous?.type === operand.type &&
      operand.type !== 'Literal' &&
      sameText({ node: previous, frame }, { node: operand, frame })
    );
  });
  // A call may give another result each time.
  const text = repeated && source.code.getText(repeated);
  if (!repeated || !text || /[\w$]\(|\+\+|--/.test(text.replace(/Math\.(?!random)\w+\(/g, ''))) return undefined;
  // A test that is made twice is most often only idle.
  return { kind: 'repeatsOperand', node: repeated, isDoubtful: node.type === 'LogicalExpression' };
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
  return !isCounted && sameText({ node: element.object, frame }, { node: bound.object, frame })
    ? { kind: 'copiesFirstOnly', node: element, expected: counter.name }
    : undefined;
}
