// The effects of a read whose harm can be named.
import { DATE_MUTATORS } from '../../knowledge/builtins.js';
import { PENDING_WORK_FLAG, POOL_NAME, SIGNAL_FACTORIES } from '../../knowledge/caching.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { isComputed, isObservable } from '../../model/memoizing.js';
import { isMarkedReactive, reactiveProperties } from '../../model/reactive.js';
import { runeOf } from '../../model/runes.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { isResultUnused } from '../../flow/sites/consumers.js';
import { forkKindOf, standsInArm } from '../../flow/sites/forks.js';
import { callAt, formOf, typeAt } from '../../flow/forms.js';
import { isFollowed } from '../../flow/outside.js';
import { initialFormOf } from '../../flow/sites/products.js';
import { isReassigned } from '../../model/source.js';
import { guardsOf, testsOf } from '../../flow/guards.js';
import { namesOf } from '../../flow/fields/initial.js';
import { isExact, overlaps, ownerOf, samePlace, sharesState, SIGNAL_VALUE, variableAt } from '../../flow/places.js';
import { storesOf } from '../../flow/backing.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { constantOf, targetsOf, valuesOf } from '../../flow/values.js';
import { buildsOnItself, empties, type Write } from '../../flow/writes.js';
import { isWritableSignal } from '../../types/index.js';
import { changedBy, refreshesOf, takesOut } from './refreshes.js';

export type Damage =
  | 'reorders'
  | 'drains'
  | 'appends'
  | 'toggles'
  | 'date'
  | 'regexp'
  | 'iterator'
  | 'reactive'
  | 'computed'
  | 'dirty'
  | 'overwrites';

type Getter = Implemented<Accessor>;

export function damageOf(write: Write, getter: Getter): Damage | undefined {
  const isRefresh = refreshesOf(getter).has(write);
  const inPlace = isRefresh ? undefined : damageInPlace(write, getter);
  if (inPlace) return inPlace;
  // A framework reacts to a refresh as it does to any other change.
  if (isReactive(write) || setsSignal(write)) return 'reactive';
  if (overwritesSetValue(write, getter)) return 'overwrites';
  if (isRefresh) return undefined;
  if (marksDirty(write)) return 'dirty';
  return isComputed(getter) ? 'computed' : undefined;
}

function damageInPlace(write: Write, getter: Getter): Damage | undefined {
  const { how, operation } = write;
  if (reorders(write)) return 'reorders';
  if (DATE_MUTATORS.has(operation)) return 'date';
  if (operation === 'toggle' && how === 'flip') return 'toggles';
  // Spare objects are there to be taken and put back.
  if (namesOf(changedBy(write)).some((name) => POOL_NAME.test(name))) return undefined;
  // Under a condition, a removal that nothing looks at prunes, and an addition that the result ignores keeps a record.
  const isConditional = guardsOf(write).some((guard) => forkKindOf(guard) === 'choice' && standsInArm(write, guard));
  if (takesOut(write) || empties(write)) return isConditional && isResultUnused(write) ? undefined : 'drains';
  if (!appends(write) || recordsReader(write)) return undefined;
  return !isConditional || (!write.frame.held && feedsResult(write, getter)) ? 'appends' : undefined;
}

export function feedsResult(write: Write, getter: Getter): boolean {
  const results = ownReturnsOf(traceOf(getter)).flatMap(({ value }) => value ?? []);
  const { places, calls } = dependenciesOf(...results);
  // A signal is read by a call.
  return [...places, ...calls.flatMap(targetsOf)].some((used) => overlaps(used, changedBy(write)));
}

export function reorders({ operation }: Write): boolean {
  return /^sort$|(^|[./])reverse(\.js)?$/.test(operation);
}

/** As in `list.push(x)`, `list = [...list, x]` or `list = list.concat(x)`. */
function appends(write: Write): boolean {
  const { how, value, operation } = write;
  if (how === 'append') return !operation.startsWith('Atomics.');
  if (how !== 'assign' || !value || !buildsOnItself(write)) return false;
  return valuesOf(value)
    .map(formOf)
    .some((form) =>
      form.kind === 'array'
        ? form.elements.length > 1 && form.elements.some((each) => formOf(each).kind === 'spread')
        : callAt(form)?.name === 'concat',
    );
}

/** As in `if (activeEffect) readers.push(activeEffect)`: what is appended to, or asks for it, lies outside the object. */
function recordsReader(write: Write): boolean {
  const tested = dependenciesOf(...testsOf(guardsOf(write))).places;
  return tested.map(variableAt).some((variable) => variable && isReassigned(variable));
}

/** State that Lit, MobX, Vue, Ember or a signal watches. */
function isReactive(write: Write): boolean {
  const { place } = write;
  // A signal does not notice what happens inside its value.
  if (place.path.includes(SIGNAL_VALUE)) return false;
  const owner = ownerOf(place);
  const [name] = place.path;
  const holder = initialFormOf({ root: place.root, path: owner ? place.path.slice(0, 1) : [] }, write);
  if (holder?.kind === 'call' && !holder.isNew && SIGNAL_FACTORIES.has(holder.name)) return true;
  if (!owner || name === undefined) return false;
  const member = findMember(owner, name);
  if (isObservable(owner, name, place.path.length > 1)) return true;
  if (place.path.length === 1 && runeOf(owner, name)) return true;
  // Lit sees an assignment, and nothing that happens inside the value.
  return place.path.length === 1 && (reactiveProperties(owner).has(name) || (!!member && isMarkedReactive(member)));
}

function setsSignal({ container }: Write): boolean {
  return !!container && isWritableSignal(typeAt(container));
}

function marksDirty({ place, how, value, operation }: Write): boolean {
  if (!PENDING_WORK_FLAG.test(place.path.at(-1) ?? '')) return false;
  return operation === '|=' || (how === 'assign' && !!value && constantOf(value)?.value === true);
}

/** The getter replaces the one copy that its own setter keeps of a value, with something unrelated to it. */
function overwritesSetValue(write: Write, getter: Getter): boolean {
  const { setter } = getter.member;
  const { how, place, value } = write;
  if (how !== 'assign' || !value || !isImplemented(setter) || !isExact(place) || buildsOnItself(write)) return false;
  const stores = storesOf(setter);
  if (!stores.some((store) => isExact(store.place) && samePlace(store.place, place))) return false;
  // As in `this.rows = []; this.collect()`, which rebuilds the list from the state that it stands for.
  const refills = ({ order, container }: Write): boolean =>
    order > write.order && !!container && samePlace(container, place);
  if (traceOf(getter).writes.some(refills)) return false;
  // As in `if (this.mode === 'auto') this._index = 0`, where the setter has chosen the mode.
  const tested = dependenciesOf(...testsOf(guardsOf(write))).places.filter((each) => !samePlace(each, place));
  if (traceOf(setter).writes.some((each) => tested.some((used) => samePlace(each.place, used)))) return false;
  // A setter that passes its value on, or a getter that reads it back from elsewhere, keeps a mirror.
  const { places, calls } = dependenciesOf(value);
  if (stores.some((store) => places.some((used) => sharesState(store.place, used)))) return false;
  const { calls: setterCalls, assignments } = traceOf(setter);
  const mayPassOn = !setterCalls.every(isFollowed) || assignments.length > 0;
  const isStoredElsewhere = traceOf(setter).writes.some(
    (each) => !samePlace(each.place, place) && each.value && usesInput(each.value),
  );
  return !isStoredElsewhere && !(mayPassOn && places.length + calls.length > 0);
}
