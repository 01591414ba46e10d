// `value || fallback` in either half of a property, where the falsy value is shown to be a real one.
import { isFunction, lastName, stringValue, walk, withWrappers, type Node } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { typeOfDeclaration } from '../../types/index.js';
import { sameText } from '../../flow/comparisons.js';
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import type { Site } from '../../flow/frames.js';
import { placeRead, plainStoresOf } from '../../flow/stores.js';
import { samePlace } from '../../flow/places.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf, isNullish } from '../../flow/values.js';
import { declaredTypesOf, falsyValueOf, hasOrdinaryZero, isFirstOfEnum } from './falsy-values.js';
import type { GuardFault } from './guard-fault.js';

type Setter = Implemented<Accessor>;

interface Fallback {
  readonly whole: Site;
  readonly left: Site;
  readonly right: Site;
}

export function falsyFallbacksOf(setter: Setter): GuardFault[] {
  const { getter } = setter.member;
  const onWrite = fallbacksIn(setter).flatMap((each) => (isGivenValue(each.left) && faultOnWrite(each, setter)) || []);
  if (onWrite.length > 0 || !isImplemented(getter)) return onWrite;
  return fallbacksIn(getter).flatMap((each) => (isStorage(each.left, setter) && faultOnRead(each, setter)) || []);
}

/** Each `a || b`, `a ||= b`, `a ? a : b` and `a ? String(a) : b` whose result is used as a value, and not as a test. */
function fallbacksIn(accessor: Implemented<Accessor>): Fallback[] {
  const { code } = accessor.member.owner.source;
  if (!/\|\||\?[^.?]/.test(code.getText(accessor.fn))) return [];
  const frame = traceOf(accessor).root;
  const at = (node: Node): Site => ({ node, frame });
  const found: Fallback[] = [];
  walk(accessor.fn.body, code.visitorKeys, (node) => {
    const isOr = node.type === 'LogicalExpression' && node.operator === '||' && isUsedAsValue(node, accessor);
    if (isOr || (node.type === 'AssignmentExpression' && node.operator === '||='))
      found.push({ whole: at(node), left: at(node.left), right: at(node.right) });
    if (
      node.type === 'ConditionalExpression' &&
      isUsedAsValue(node, accessor) &&
      sameText(at(node.test), at(spelledOutBy(node.consequent) ?? node.consequent))
    )
      found.push({ whole: at(node), left: at(node.test), right: at(node.alternate) });
    return !isFunction(node);
  });
  return found;
}

function isUsedAsValue(node: Node, { kind }: Accessor): boolean {
  const type = withWrappers(node).parent?.type ?? '';
  if (kind === 'get') return type === 'ReturnStatement' || type === 'ArrowFunctionExpression';
  return /^(AssignmentExpression|VariableDeclarator|TemplateLiteral|CallExpression|BinaryExpression)$/.test(type);
}

function isStorage(ref: Site, setter: Setter): boolean {
  const read = placeRead(ref);
  return (
    !!read && plainStoresOf(traceOf(setter)).some(({ place, value }) => samePlace(place, read) && usesInput(value))
  );
}

function faultOnWrite(fallback: Fallback, setter: Setter): GuardFault | undefined {
  const { whole, right } = fallback;
  const constant = constantOf(right)?.value;
  if (typeof constant === 'string' && constant.trim() === '' && takesNumbersAsText(whole.node, setter))
    return { kind: 'blanksZero', at: whole, subject: right, falsy: '0', isDoubtful: true };
  // As in `this._size = size || this._size`, which is a guard in other words.
  const { parent } = withWrappers(whole.node);
  const keepsOld = parent?.type === 'AssignmentExpression' && sameText({ ...whole, node: parent.left }, right);
  // For a boolean, that is the usual way to write a flag that stays raised.
  return lossOf(fallback, setter, keepsOld, false);
}

/** `own || inherited` is a plain "or", unless a third state shows that the flag is an override. */
function faultOnRead(fallback: Fallback, setter: Setter): GuardFault | undefined {
  const [name = ''] = placeRead(fallback.left)?.path ?? [];
  const field = findMember(setter.member.owner, name)?.field;
  const startsUnset = field?.value !== undefined && isNullish({ node: field.value, frame: fallback.left.frame });
  return lossOf(fallback, setter, false, startsUnset);
}

function lossOf(
  { whole, left, right }: Fallback,
  setter: Setter,
  meansZero: boolean,
  meansFalse: boolean,
): GuardFault | undefined {
  const constant = constantOf(right);
  // As in `count || 0` and `flag || undefined`.
  if (constant ? !constant.value : isFirstOfEnum(right)) return undefined;
  const falsy = falsyValueOf(setter, left, right);
  const isLost = falsy === '0' ? meansZero || hasOrdinaryZero(setter) : meansFalse || constant?.value === true;
  return falsy && isLost ? { kind: 'replacesFalsy', at: whole, subject: right, falsy } : undefined;
}

/** By its type, or because the setter goes on to make a string of it. */
function takesNumbersAsText(node: Node, setter: Setter): boolean {
  const { kind, primitive } = typeOfDeclaration(setter);
  if (primitive === 'number' || declaredTypesOf(setter).some(({ type }) => type === 'TSNumberKeyword')) return true;
  if (primitive === 'boolean' || kind === 'array') return false;
  const conversions = [withWrappers(node).parent, node.type === 'ConditionalExpression' ? node.consequent : undefined];
  return conversions.some((each) => each && spelledOutBy(each));
}

/** The `x` of `String(x)`, `${x}` and `x + ''`. */
function spelledOutBy(node: Node): Node | undefined {
  if (node.type === 'TemplateLiteral')
    return node.quasis.every(({ value }) => value.raw === '') ? node.expressions[0] : undefined;
  if (node.type === 'CallExpression') return lastName(node.callee) === 'String' ? node.arguments[0] : undefined;
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  return stringValue(node.right) === '' ? node.left : stringValue(node.left) === '' ? node.right : undefined;
}
