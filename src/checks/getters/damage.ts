// The effects of a read whose harm can be named.
import { DATE_MUTATORS } from '../../knowledge/builtins.js';
import { PENDING_WORK_FLAG, POOL_NAME, SIGNAL_FACTORIES } from '../../knowledge/caching.js';
import { contains, isDiscarded, lastName } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { isComputed, isObservable } from '../../model/memoizing.js';
import { reactiveDecoratorOf, reactiveProperties } from '../../model/reactive.js';
import { runeOf } from '../../model/runes.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { guardsOf, testsOf } from '../../flow/guards.js';
import { initialValueOf, namesOf } from '../../flow/initial.js';
import {
  isExact,
  overlaps,
  ownerOf,
  samePlace,
  sharesState,
  SIGNAL_VALUE,
  variableAt,
  type Place,
} from '../../flow/places.js';
import { storesOf } from '../../flow/backing.js';
import type { Site } from '../../flow/frames.js';
import type { Branch } from '../../flow/effects.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { constantOf, valuesOf } from '../../flow/values.js';
import { buildsOnItself, empties, type Write } from '../../flow/writes.js';
import { isWritableSignal, typeOf } from '../../types/index.js';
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
  if (isReactive(write.place) || setsSignal(write)) return 'reactive';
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
  const isConditional = guardsOf(write).some(({ branch }) => branch.test && isChoice(branch, write));
  if (takesOut(write) || empties(write)) return isConditional && isDiscarded(write.node) ? undefined : 'drains';
  if (!appends(write) || recordsReader(write)) return undefined;
  return !isConditional || (!write.frame.held && feedsResult(write, getter)) ? 'appends' : undefined;
}

/** Whether a write stands in an arm of an `if` or its kin, rather than after an early return or in a loop. */
function isChoice({ fork, isWeak }: Branch, write: Write): boolean {
  if (isWeak || fork.type === 'ForStatement' || fork.type === 'WhileStatement') return false;
  for (let at: Site | undefined = write; at; at = at.frame.call) if (contains(fork, at.node)) return true;
  return false;
}

function feedsResult(write: Write, getter: Getter): boolean {
  const results = ownReturnsOf(traceOf(getter)).flatMap(({ value }) => value ?? []);
  return dependenciesOf(...results).places.some((used) => overlaps(used, changedBy(write)));
}

export function reorders({ operation }: Write): boolean {
  return /^sort$|(^|[./])reverse(\.js)?$/.test(operation);
}

/** As in `list.push(x)`, `list = [...list, x]` or `list = list.concat(x)`. */
function appends(write: Write): boolean {
  const { how, value, operation } = write;
  if (how === 'append') return !operation.startsWith('Atomics.');
  if (how !== 'assign' || !value || !buildsOnItself(write)) return false;
  return valuesOf(value).some(({ node }) =>
    node.type === 'ArrayExpression'
      ? node.elements.length > 1 && node.elements.some((each) => each?.type === 'SpreadElement')
      : node.type === 'CallExpression' && lastName(node.callee) === 'concat',
  );
}

/** As in `if (activeEffect) readers.push(activeEffect)`: what is appended to, or asks for it, lies outside the object. */
function recordsReader(write: Write): boolean {
  const tested = dependenciesOf(...testsOf(guardsOf(write))).places;
  return tested.some((place) => variableAt(place)?.references.some((each) => each.isWrite() && !each.init));
}

/** State that Lit, MobX, Vue, Ember or a signal watches. */
function isReactive(place: Place): boolean {
  // A signal does not notice what happens inside its value.
  if (place.path.includes(SIGNAL_VALUE)) return false;
  const owner = ownerOf(place);
  const [name] = place.path;
  const holder = initialValueOf({ root: place.root, path: owner ? place.path.slice(0, 1) : [] });
  if (holder?.type === 'CallExpression' && SIGNAL_FACTORIES.has(lastName(holder.callee) ?? '')) return true;
  if (!owner || name === undefined) return false;
  const member = findMember(owner, name);
  if (isObservable(owner, name, place.path.length > 1)) return true;
  if (place.path.length === 1 && runeOf(owner, name)) return true;
  // Lit sees an assignment, and nothing that happens inside the value.
  return (
    place.path.length === 1 && (reactiveProperties(owner).has(name) || (!!member && !!reactiveDecoratorOf(member)))
  );
}

function setsSignal({ container }: Write): boolean {
  return !!container && isWritableSignal(typeOf(container.frame.source, container.node));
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
  const mayPassOn = setterCalls.some(({ callee }) => !callee) || assignments.length > 0;
  const isStoredElsewhere = traceOf(setter).writes.some(
    (each) => !samePlace(each.place, place) && each.value && usesInput(each.value),
  );
  return !isStoredElsewhere && !(mayPassOn && places.length + calls.length > 0);
}
