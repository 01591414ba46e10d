// `value || fallback` in either half of a property, where the falsy value is shown to be a real one.
import { consumersOf } from '../../flow/sites/consumers.js';
import { isDeclaredNullish, isFirstOfEnum, mayTakeNumber } from '../../flow/fields/declared-values.js';
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import { operationAt, operationsOf, stringifiedBy, type Operation } from '../../flow/sites/expressions.js';
import { isSameValue } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { ownFramesOf } from '../../flow/sites/own-code.js';
import { placeRead, plainStoresOf, readsPlace } from '../../flow/stores.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { typeOfDeclaration } from '../../types/index.js';
import { falsyValueOf, hasOrdinaryZero } from './falsy-values.js';
import type { GuardFault } from './guard-fault.js';

type Setter = Implemented<Accessor>;

interface Fallback {
  readonly whole: Operation;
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
  const trace = accessor.kind === 'get' ? traceOf(accessor) : summaryOf(accessor).trace;
  return ownFramesOf(trace)
    .flatMap(operationsOf)
    .flatMap((whole) => {
      const [left, second, third] = whole.operands;
      if (!left || !second) return [];
      const isChoice = whole.operator === '?:' && isSameValue(left, stringifiedBy(second) ?? second);
      const isFallback =
        whole.operator === '||=' || ((whole.operator === '||' || isChoice) && isUsedAsValue(whole, accessor));
      return isFallback ? { whole, left, right: third ?? second } : [];
    });
}

function isUsedAsValue(site: Site, accessor: Accessor): boolean {
  return consumersOf(site).some(({ how }) => {
    if (how === 'returned' && site.frame.call) return isUsedAsValue(site.frame.call, accessor);
    return accessor.kind === 'get' ? how === 'returned' : how !== 'tested' && how !== 'discarded';
  });
}

function isStorage(site: Site, setter: Setter): boolean {
  return plainStoresOf(summaryOf(setter).trace).some(({ place, value }) => readsPlace(site, place) && usesInput(value));
}

function faultOnWrite(fallback: Fallback, setter: Setter): GuardFault | undefined {
  const { whole, right } = fallback;
  const constant = constantOf(right)?.value;
  if (typeof constant === 'string' && constant.trim() === '' && takesNumbersAsText(whole, setter))
    return { kind: 'blanksZero', at: whole, subject: right, falsy: '0', isDoubtful: true };
  // As in `this._size = size || this._size`, which is a guard in other words.
  const targets = consumersOf(whole).flatMap((each) => (each.how === 'stored' && operationAt(each)?.operands[0]) || []);
  const keepsOld = targets.some((target) => isSameValue(target, right));
  // For a boolean, that is the usual way to write a flag that stays raised.
  return lossOf(fallback, setter, keepsOld, false);
}

/** `own || inherited` is a plain "or", unless a third state shows that the flag is an override. */
function faultOnRead(fallback: Fallback, setter: Setter): GuardFault | undefined {
  const [name = ''] = placeRead(fallback.left)?.path ?? [];
  const member = findMember(setter.member.owner, name);
  return lossOf(fallback, setter, false, member !== undefined && isDeclaredNullish(member, fallback.left.frame));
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
function takesNumbersAsText(whole: Operation, setter: Setter): boolean {
  const { kind, primitive } = typeOfDeclaration(setter);
  if (primitive === 'number' || mayTakeNumber(setter)) return true;
  if (primitive === 'boolean' || kind === 'array') return false;
  const conversions = [...consumersOf(whole), ...(whole.operator === '?:' ? whole.operands.slice(1, 2) : [])];
  return conversions.some(stringifiedBy);
}
