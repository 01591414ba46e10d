// Writes to an object that a getter has just made, and that nothing keeps.
import { resultsOf } from '../../flow/backing.js';
import { isFollowed } from '../../flow/outside.js';
import { callAt, formOf, isSameSite, typeAt } from '../../flow/forms.js';
import { classMadeBy, definesAccessor, makesTypedArray, replacesInstance } from '../../flow/sites/new-objects.js';
import { ownerOf } from '../../flow/places.js';
import {
  getterRunBy,
  holderOfRead,
  objectReadsIn,
  treatmentsOf,
  type PropertyRead,
} from '../../flow/callers/property-reads.js';
import { summaryOf, type Question } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import type { Treatment } from '../../flow/callers/treatments.js';
import { valuesOf, type Value } from '../../flow/values.js';
import {
  ARRAY_PRODUCING_METHODS,
  MUTATORS,
  MUTATORS_BY_TYPE,
  READING_FUNCTIONS,
  type TypeKind,
} from '../../knowledge/builtins.js';
import { COPYING_CONSTRUCTORS, DEEP_COPY_FUNCTIONS } from '../../knowledge/copies.js';
import { gather } from '../../memo.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import { isDecorated, type Accessor, type Owner } from '../../model/members.js';
import type { Source } from '../../model/source.js';
import { isParsedValue } from '../../model/stimulus.js';
import { unkeptResultsOf } from './copies.js';
import { isResultUnused } from '../../flow/sites/consumers.js';

export interface LostWrite {
  readonly getter: Implemented<Accessor>;
  readonly read: PropertyRead;
  readonly change: Treatment;
}

export function lostWritesIn(source: Source): LostWrite[] {
  return gather(objectReadsIn(source), (read) => {
    const changes = onlyChangesTo(read);
    const [change] = changes;
    const getter = change && getterRunBy(read);
    return getter && changes.every((each) => isLost(each, getter)) ? [{ getter, read, change }] : [];
  });
}

/** The changes to an array or object value of a Stimulus controller, which is no getter that can be seen. */
export function lostValueWritesIn(source: Source): { name: string; change: Treatment }[] {
  return gather(objectReadsIn(source), (read) => {
    const { name } = read;
    const changes = name.endsWith('Value') ? onlyChangesTo(read) : [];
    // JSON holds nothing with methods but arrays.
    const change = changes.every((each) => isChangeOf('array', each)) ? changes[0] : undefined;
    const owner = change && holderOfRead(read);
    return owner && isParsedValue(owner, name) ? [{ name, change }] : [];
  });
}

/** The changes to what is read, provided that nothing else is done with it. */
function onlyChangesTo(read: PropertyRead): Treatment[] {
  const treatments = treatmentsOf(read);
  return treatments.every(isMereChange) ? treatments : [];
}

/** `copy.sort()[0]` and `last = copy.pop()` are after the result. */
function isMereChange(treatment: Treatment): boolean {
  const { how, key = '' } = treatment;
  if (how !== 'called') return how === 'written';
  const effect = MUTATORS.get(key);
  // Other methods are not worth the look into another class.
  if (!effect && !/^(set|copy|append)/.test(key)) return false;
  return effect === 'append' || effect === 'clear' || key === 'delete' || isResultUnused(treatment);
}

function isChangeOf(kind: TypeKind, { how, key = '' }: Treatment): boolean {
  return how === 'written' || MUTATORS_BY_TYPE[kind]?.has(key) === true;
}

function isLost(change: Treatment, getter: Implemented<Accessor>): boolean {
  const unkept = unkeptResultsOf(getter);
  const objects = unkept.length > 0 ? resultsOf(getter).filter(({ kind }) => kind !== 'constant') : [];
  return (
    objects.length > 0 &&
    objects.every((value) => unkept.includes(value) && staysIn(value, change) && !isHandedOn(value, getter))
  );
}

/** Whether the change ends in the new object, and does not pass through it to what it shares or stands for. */
function staysIn(value: Value, change: Treatment): boolean {
  const { how, key = '', depth } = change;
  const isWrite = how === 'written';
  const { isNew = false, global = '', name = '', receiver } = callAt(value) ?? {};
  if (DEEP_COPY_FUNCTIONS.test(global)) return isWrite || MUTATORS.has(key);
  if (isNew && global === 'URL') return isWrite || (depth > 0 && (MUTATORS.has(key) || key === 'append'));
  if (depth > 0) return false;
  if (makesTypedArray(value)) return isChangeOf('typed-array', change);
  // `{ set x(value) { self.x = value } }` is a view that writes through.
  if (formOf(value).kind === 'object') return isWrite && !definesAccessor(value, change.key);
  if (isNew) {
    const made = classMadeBy(value);
    return made ? changesOnlyItself(made, change) : COPYING_CONSTRUCTORS.has(global);
  }
  const method = receiver ? name : '';
  if (method === 'clone') return true;
  if (global === 'Object.fromEntries') return isWrite;
  if (value.kind !== 'fresh' && !ARRAY_PRODUCING_METHODS.has(method) && method !== 'split') return false;
  const { kind } = typeAt(value);
  if (kind === 'array' || kind === 'set') return isChangeOf(kind, change);
  // Otherwise the change has to show that it is an array: a `Buffer` has `slice` too, and that makes a view.
  return kind === 'unknown' && (isWrite ? key === 'length' : /^(push|unshift|pop|shift|splice)$/.test(key));
}

/** As with `new Point(x, y)`, and unlike a view such as `new Style(this)`, whose setters reach its owner. */
function changesOnlyItself(made: Owner, { how, key = '' }: Treatment): boolean {
  const { owners, isComplete } = lineageOf(made);
  const member = findMember(made, key);
  if (!isComplete || !member || owners.some(replacesInstance)) return false;
  const routine = how === 'written' ? member.setter : member.method;
  if (!routine) return how === 'written' && member.field !== undefined && !isDecorated(member);
  return isImplemented(routine) && summaryOf(routine).may(writesSomething) && !summaryOf(routine).may(reachesOut);
}

const writesSomething: Question = ({ trace }) => trace.writes.length > 0;

const reachesOut: Question = ({ trace: { isComplete, notifications, calls, writes } }) =>
  !isComplete ||
  notifications.length > 0 ||
  calls.some((call) => !isFollowed(call) && !call.global.startsWith('Math.')) ||
  writes.some(({ place, container }) => !ownerOf(place) || place.path.length !== 1 || container);

/** As in `observe(list); return list`, after which a change may be seen. */
function isHandedOn(made: Value, getter: Implemented<Accessor>): boolean {
  return traceOf(getter).calls.some((call) => {
    const { global } = call;
    if (isFollowed(call) || READING_FUNCTIONS.has(global) || /^Object\.(assign|freeze)$/.test(global)) return false;
    return callAt(call)?.args.some((argument) => valuesOf(argument).some((value) => isSameSite(value, made)));
  });
}
