// What a getter hands to its caller: something built for this read, or something stored.
import { ARRAY_PRODUCING_METHODS, ELEMENT_METHODS } from '../../knowledge/builtins.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { memo } from '../../memo.js';
import { cachesOf } from '../caches/index.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { callAt, formOf, isSameSite, typeAt } from '../../flow/forms.js';
import { makesTypedArray } from '../../flow/sites/new-objects.js';
import { typeAsCast } from '../../flow/sites/products.js';
import { accessorBetween } from '../../flow/frames.js';
import { samePlace } from '../../flow/places.js';
import { isPartOf } from '../../flow/sites/routes.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf, isPlace, valuesOf, type Value } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { resultsOf } from '../../flow/backing.js';
import { abstractBaseOf, isJudgedShape, overridesOf } from '../shape/surface.js';
import { hasDeclaredType, isMutableArray, typeOfDeclaration } from '../../types/index.js';

/** The writes by which a getter replaces, on each read, the state that it then returns. */
export function restoringWritesOf(getter: Implemented<Accessor>): Write[] {
  const isReturned = ({ place }: Write): boolean =>
    resultsOf(getter).some((value) => isPlace(value) && samePlace(value, place));
  return traceOf(getter).writes.filter(
    (write) => write.how === 'assign' && isReturned(write) && !cachesOf(getter).includes(write),
  );
}

/** The results that each read makes anew, as opposed to those that are stored or cached. */
export const builtResultsOf = memo((getter: Implemented<Accessor>): Value[] => {
  const restored = restoringWritesOf(getter).flatMap(({ value }) => (value ? valuesOf(value) : []));
  const built = [...resultsOf(getter), ...restored].filter(({ kind }) => kind === 'fresh' || kind === 'computed');
  if (built.length === 0) return built;
  const stored: Value[] = [];
  for (const owner of new Set(built.map(({ frame }) => accessorBetween(frame) ?? getter))) {
    if (!isImplemented(owner)) continue;
    if (cachesOf(owner).isWhollyCached) return [];
    for (const write of traceOf(owner).writes) {
      const isKept = write.value && (write.how === 'assign' || write.how === 'put') && cachesOf(owner).includes(write);
      if (isKept && write.value) stored.push(...valuesOf(write.value));
    }
  }
  return built.filter((value) => !stored.some((kept) => isSameSite(kept, value)));
});

/** Whether a value comes from another getter, which gets a report of its own if it deserves one. */
function comesFromJudgedGetter({ frame }: Value): boolean {
  const other = accessorBetween(frame);
  return other !== undefined && answersForNewArray(other);
}

/** Whether a new array is the getter's own fault. An abstract base leaves it free to store one. */
export function answersForNewArray(getter: Accessor): boolean {
  return isJudgedShape(getter) || abstractBaseOf(getter) !== undefined;
}

/** The first expression that makes a new array for the getter to return. */
export function freshArrayOf(getter: Implemented<Accessor>): Value | undefined {
  const declared = hasDeclaredType(getter) ? typeOfDeclaration(getter) : undefined;
  if (declared && !/^(array|typed-array|unknown|other)$/.test(declared.kind)) return undefined;
  const isFallback = (value: Value): boolean => resultsOf(getter).length > 1 && staysEmpty(value);
  return builtResultsOf(getter).find(
    (value) => makesArray(value, getter) && !isFallback(value) && !comesFromJudgedGetter(value),
  );
}

export function makesArray(value: Value, getter: Accessor): boolean {
  if (makesTypedArray(value)) return !isEmptyTypedArray(value);
  const call = callAt(value);
  const name = call && !call.isNew ? call.name : '';
  const isProducer =
    value.kind === 'fresh' || ARRAY_PRODUCING_METHODS.has(name) || /^(split|reduce|toArray)$/.test(name);
  if (!isProducer) return false;
  // `[x, y] as const` is a tuple.
  const type = typeAsCast(value);
  const isDeclaredArray = hasDeclaredType(getter) && typeOfDeclaration(getter).kind === 'array';
  return type.kind === 'array' || (type.kind === 'unknown' && isDeclaredArray && name !== '' && name !== 'reduce');
}

/** As in `new Uint8Array(0)`, which stands in for data that is missing. */
function isEmptyTypedArray(value: Value): boolean {
  const call = callAt(value);
  return !!call && (call.isNew || call.name === 'alloc') && call.args.every((each) => constantOf(each)?.value === 0);
}

/** Whether a value is `[]`, and nothing can fill it. */
function staysEmpty(value: Value): boolean {
  const form = formOf(value);
  if (form.kind !== 'array' || form.elements.length > 0) return false;
  return consumersOf(value).every((use) =>
    // As in `this.option('rows', [])`, which has given it back.
    use.how === 'argument' ? isPartOf(value, use) : !/^(read|written|called|stored)$/.test(use.how),
  );
}

/** Whether a getter's type is a mutable array, for which it has no other getter to blame. */
export function returnsMutableArray(getter: Accessor): boolean {
  if (!isMutableArray(typeOfDeclaration(getter))) return false;
  if (onlyDeclaresArray(getter)) return hasDeclaredType(getter) && !isAlwaysOverriddenByCopies(getter);
  const results = filledResultsOf(getter);
  const isFrozen = (value: Value): boolean => value.kind === 'place' && typeAt(value).isMutable === false;
  const own = results.filter(
    (value) => !comesFromJudgedGetter(value) || (hasDeclaredType(getter) && value.kind === 'place'),
  );
  // Without a declared type, a fallback does not say what a call beside it returns.
  const isEvident = (value: Value): boolean =>
    value.kind !== 'computed' || hasDeclaredType(getter) || typeAt(value).kind === 'array';
  return own.some((value) => !isFrozen(value) && isEvident(value));
}

function filledResultsOf(getter: Accessor): Value[] {
  return isImplemented(getter) ? resultsOf(getter).filter((each) => each.kind !== 'constant' && !staysEmpty(each)) : [];
}

/** A signature, or a getter that throws or returns nothing to speak of, leaves the array to its overrides. */
export function onlyDeclaresArray(getter: Accessor): boolean {
  return filledResultsOf(getter).length === 0;
}

function isAlwaysOverriddenByCopies({ member }: Accessor): boolean {
  const overrides = overridesOf(member);
  return (
    overrides.length > 0 &&
    overrides.every(({ getter }) => isImplemented(getter) && freshArrayOf(getter) && !handsOutState(getter))
  );
}

/** Whether a getter may return stored state as it is. */
export function handsOutState(getter: Implemented<Accessor>): boolean {
  const built = builtResultsOf(getter);
  return resultsOf(getter).some(
    (value) =>
      (value.kind === 'place' || (value.kind === 'fresh' && !built.includes(value))) && !comesFromJudgedGetter(value),
  );
}

/** Whether a getter builds what it returns. A look-up or a test builds none. */
export function buildsValue(getter: Implemented<Accessor>): boolean {
  return builtResultsOf(getter).some(isBuilding);
}

export function isBuilding(value: Value): boolean {
  if (value.kind === 'fresh') return !staysEmpty(value);
  const form = formOf(value);
  if (form.kind === 'call') return !ELEMENT_METHODS.has(form.name) && !/^[#_]?(get|find|is|has)/.test(form.name);
  if (form.kind !== 'operation') return false;
  return form.operator === 'template' || (form.operands.length === 2 && /^([-+*/%]|\*\*)=?$/.test(form.operator));
}

/** Whether the collection that a write changes is what the getter returns. */
export function isResult(write: Write, getter: Implemented<Accessor>): boolean {
  const { container } = write;
  return resultsOf(getter).some(
    (value) => isSameSite(value, write) || (isPlace(value) && !!container && samePlace(value, container)),
  );
}
