// Caches that are filled when their own slot is empty.
import { UNREADY_FLAG } from '../../knowledge/caching.js';
import { contains, enclosingFunction, lastName, type Node } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import { ownerAt } from '../../model/file.js';
import type { Ref } from '../../flow/frames.js';
import { blindWrites } from '../../flow/accesses.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import {
  conditionsOf,
  guardsOf,
  isUnder,
  mayPrecede,
  testedBy,
  type Condition,
  type Guard,
} from '../../flow/guards.js';
import { overlaps, ownerOf, samePlace } from '../../flow/places.js';
import { resultsOf } from '../../flow/storage.js';
import type { Return } from '../../flow/trace.js';
import { constantOf, valuesOf, type PlaceValue, type Value } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { mayFill, usageOf, type Usage } from './assignments.js';
import type { Attempt, Flaw } from './broken.js';
import { isResetValue, stateTestOf, truthOf, type StateTest } from './shapes.js';

export function flawedSlot(condition: Condition, attempt: Attempt): Flaw | undefined {
  const test = stateTestOf(condition);
  if (!test) return undefined;
  const at = condition.left;
  const state = test.place;
  if (test.isSet) return isInverted(test, attempt) ? { kind: 'inverted', at, state } : undefined;
  if (test.isEntry || attempt.trace.writes.some(({ place }) => overlaps(place, state))) return undefined;
  const stray = attempt.writes.find((write) => isFill(write) && isMeantFor(state, write, attempt));
  if (stray) return { kind: 'wrongSlot', at, state, other: stray.place };
  return isNeverFilled(state, attempt) ? { kind: 'neverFilled', at, state } : undefined;
}

function isFill(write: Write): boolean {
  const { how, value, operation } = write;
  return (how === 'assign' || operation === 'set') && !!value && !constantOf(value) && !buildsOnItself(write);
}

function isReturned(place: PlaceValue, { returned }: Attempt): boolean {
  return returned.some((each) => samePlace(each, place));
}

/** As in `if (this.x) this.x = compute()`, where nothing else fills `x`, so that this never does. */
function isInverted({ place, isEntry }: StateTest, attempt: Attempt): boolean {
  const { writes, trace } = attempt;
  const fills = trace.writes.filter((write) => samePlace(write.place, place));
  if (fills.length === 0 || !fills.every((write) => writes.includes(write) && isFill(write))) return false;
  if (!isReturned(place, attempt)) return false;
  const usage = usageOf(isEntry ? { ...place, path: place.path.slice(0, -1) } : place);
  if (!usage) return false;
  const isElsewhere = (node: Node): boolean => !fills.some((write) => contains(write.node, node));
  if (isEntry) return !usage.reads.some((read) => isElsewhere(read) && mayFill(read)) && startsEmpty(usage);
  return (
    !usage.assignments.some(({ target, value }) => isElsewhere(target) && truthOf(value) !== false) &&
    !truthOf(usage.initial) &&
    (!usage.initial || isResetValue(usage.initial))
  );
}

function startsEmpty({ initial, assignments }: Usage): boolean {
  const isEmpty = (node: Node | undefined): boolean =>
    (node?.type === 'NewExpression' && node.arguments.length === 0) ||
    (node?.type === 'ObjectExpression' && node.properties.length === 0);
  return isEmpty(initial) && assignments.every(({ value }) => isEmpty(value));
}

/** Whether nothing but a reset is ever assigned. */
function staysEmpty({ initial, assignments }: Usage): boolean {
  return (!initial || truthOf(initial) === false) && assignments.every(({ value }) => truthOf(value) === false);
}

/** As in `if (!this.a) this.b = compute()`, where the getter returns one of them, and `a` is not just an option. */
function isMeantFor(tested: PlaceValue, fill: Write, attempt: Attempt): boolean {
  const { guard, getter } = attempt;
  if (fill.guard !== guard || conditionsOf(guard).length > 1 || fill.place.root !== tested.root) return false;
  if (fill.place.path.length !== tested.path.length) return false;
  const usage = usageOf(tested);
  if (!usage || usage.reach === 'open' || getter.member.setter) return false;
  const isBoolean = usage.initial?.type === 'Literal' && typeof usage.initial.value === 'boolean';
  if (isBoolean) return false;
  // The slot that is tested and returned stays empty, or is another getter's, so that the work is lost.
  if (isReturned(tested, attempt))
    return !isReturned(fill.place, attempt) && (staysEmpty(usage) || isFilledByGettersOnly(usage, tested));
  return isReturned(fill.place, attempt) && isFilledByGettersOnly(usage, tested) && !isFilledBeside(usage, fill.place);
}

/** Whether a field is the lazily filled slot of other getters. */
function isFilledByGettersOnly({ assignments }: Usage, { frame }: PlaceValue): boolean {
  const fills = assignments.filter(({ value }) => truthOf(value) !== false);
  const isInGetter = (node: Node): boolean => {
    const holder = enclosingFunction(node)?.parent;
    return !!holder && 'kind' in holder && holder.kind === 'get' && !!ownerAt(frame.source, node);
  };
  return fills.length > 0 && fills.every(({ target }) => isInGetter(target));
}

/** Whether the code that fills one slot fills the other too, so that either stands for both. */
function isFilledBeside({ assignments }: Usage, other: PlaceValue): boolean {
  const fillers = assignments
    .filter(({ value }) => truthOf(value) !== false)
    .map(({ target }) => enclosingFunction(target));
  return usageOf(other)?.assignments.some(({ target }) => fillers.includes(enclosingFunction(target))) ?? true;
}

/** As in `return this.#area ?? compute()`, where other code resets `#area` and none fills it. */
function isNeverFilled(slot: PlaceValue, attempt: Attempt): boolean {
  const { getter, guard } = attempt;
  const owner = ownerOf(slot);
  if (!isReturned(slot, attempt) || isImplemented(getter.member.setter)) return false;
  if (!resultsOf(getter).some((value) => value.kind === 'fresh' || value.node.type === 'CallExpression')) return false;
  const usage = usageOf(slot);
  if (!usage || !staysEmpty(usage) || conditionsOf(guard).length > 1) return false;
  if (owner && !usage.name.startsWith('#') && blindWrites(owner.source).of(owner).length > 0) return false;
  // Other files do assign fields that are private only by their name.
  return usage.reach === 'sealed' || (usage.reach === 'internal' && /cache|memo/i.test(usage.name));
}

/** The returns under the test of an empty slot that hand out a new object, while another path stores one. */
export function unstoredResults(attempt: Attempt): Flaw[] {
  const { guard, writes, trace } = attempt;
  const exits = trace.returns.filter((exit) => exit.frame === guard.frame && isUnder(exit, guard));
  if (exits.length === 0) return [];
  const slot = conditionsOf(guard)
    .map(stateTestOf)
    .find((test) => test && !test.isSet && isReturned(test.place, attempt))?.place;
  const fills = slot ? writes.filter((write) => samePlace(write.place, slot) && isFill(write)) : [];
  if (!slot || fills.length === 0) return [];
  return exits.flatMap((exit): Flaw[] => {
    const { value } = exit;
    if (!value || fills.some((fill) => mayPrecede(fill, exit)) || isFallback(exit, guard)) return [];
    const values = valuesOf(value);
    const isNew = values.length > 0 && values.every(isNewObject);
    return isNew && !isHandedOn(value, attempt) ? [{ kind: 'notStored', at: value, state: slot }] : [];
  });
}

/** An empty list, map or object says "nothing yet". */
function isNewObject({ node, kind }: Value): boolean {
  if (node.type === 'NewExpression')
    return node.arguments.length > 0 || !/^(Map|Set|Array|\w*(Collection|List))$/.test(lastName(node.callee) ?? '');
  const isMade = node.type === 'CallExpression' && /^[#_]?(create|make|build)/.test(lastName(node.callee) ?? '');
  return isMade && (kind === 'fresh' || kind === 'computed');
}

/** As in `register(canvas); return canvas`, which may store it. */
function isHandedOn(value: Ref, { trace }: Attempt): boolean {
  const made = new Set(valuesOf(value).map(({ node }) => node));
  return trace.writes.some(
    (write) => write.value && valuesOf(write.value).some(({ node }) => made.has(node)) && write.how !== 'assign',
  );
}

/** Whether a path is taken because something is missing or has failed, so that its result is only for now. */
function isFallback(exit: Return, cacheGuard: Guard): boolean {
  const guards = guardsOf(exit);
  return guards.slice(0, guards.indexOf(cacheGuard)).some((guard) => {
    if (guard.branch.fork.type === 'CatchClause') return true;
    return conditionsOf(guard).some((condition) => {
      const { places } = testedBy(condition);
      if (places.some(({ path }) => UNREADY_FLAG.test(path.at(-1) ?? ''))) return true;
      // What is true of the platform stays so. The object's own state may change.
      const isAboutState = dependenciesOf(condition.left).places.some(ownerOf);
      const isChoice = condition.kind === 'equal' && condition.holds && stateTestOf(condition) === undefined;
      return isAboutState && !isChoice && stateTestOf(condition)?.isSet !== true;
    });
  });
}
