// Caches that are filled when their own slot is empty.
import { backingFieldNames } from '../../knowledge/conventions.js';
import { contains, enclosingFunction, lastName, type Node } from '../../model/ast.js';
import { blindWrites } from '../../flow/accesses.js';
import { conditionsOf, type Condition } from '../../flow/guards.js';
import { ANY, overlaps, ownerOf, samePlace } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { constantOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { mayFill, usageOf, type Usage } from './assignments.js';
import type { Attempt, Flaw } from './attempts.js';
import { isBooleanLiteral, stateTestOf, testAround, truthOf, type StateTest } from './shapes.js';

export function flawedSlot(condition: Condition, attempt: Attempt): Flaw | undefined {
  const test = stateTestOf(condition);
  if (!test) return undefined;
  const [at, state] = [testAround(condition), test.place];
  if (test.isSet) return isInverted(test, attempt) ? { kind: 'inverted', at, state } : undefined;
  if (attempt.trace.writes.some(({ place }) => overlaps(place, state))) {
    const other = otherSentinelOf(condition, state, attempt);
    return other && { kind: 'wrongSentinel', at, state, other };
  }
  // With another test beside it, or a setter, an empty field may be an option that was not given.
  if (conditionsOf(attempt.guard).length > 1 || attempt.getter.member.setter) return undefined;
  const stray = attempt.writes.find((write) => isFill(write) && isMeantFor(state, write, attempt));
  if (stray) return { kind: 'wrongSlot', at, state, other: stray.place };
  return isNeverFilled(state, attempt) ? { kind: 'neverFilled', at, state } : undefined;
}

export function isFill(write: Write): boolean {
  const { how, value, operation } = write;
  return (how === 'assign' || operation === 'set') && !!value && !constantOf(value) && !buildsOnItself(write);
}

export function isReturned(place: PlaceValue, { returned }: Attempt): boolean {
  return returned.some((each) => samePlace(each, place));
}

/** A usage without the assignments that the guarded code makes. */
function apartFrom(writes: readonly Write[], usage: Usage): Usage {
  const isElsewhere = (node: Node): boolean => !writes.some((write) => contains(write.node, node));
  const assignments = usage.assignments.filter(({ target }) => isElsewhere(target));
  return { ...usage, assignments, reads: usage.reads.filter(isElsewhere) };
}

/** As in `if (this.x) this.x = compute()`, where nothing else fills `x`, so that this never does. */
function isInverted({ place, isEntry }: StateTest, attempt: Attempt): boolean {
  const fills = attempt.trace.writes.filter((write) => samePlace(write.place, place));
  if (fills.length === 0 || !fills.every((write) => attempt.writes.includes(write) && isFill(write))) return false;
  const usage = isReturned(place, attempt) && usageOf(isEntry ? { ...place, path: place.path.slice(0, -1) } : place);
  return !!usage && (isEntry ? hasNoEntries : staysEmpty)(apartFrom(fills, usage));
}

function hasNoEntries({ initial, assignments, reads }: Usage): boolean {
  const isEmpty = (node: Node | undefined): boolean =>
    (node?.type === 'NewExpression' && node.arguments.length === 0) ||
    (node?.type === 'ObjectExpression' && node.properties.length === 0);
  return isEmpty(initial) && assignments.every(({ value }) => isEmpty(value)) && !reads.some(mayFill);
}

/** Whether nothing but a reset is ever assigned. */
function staysEmpty({ initial, assignments }: Usage): boolean {
  return (!initial || truthOf(initial) === false) && assignments.every(({ value }) => truthOf(value) === false);
}

/** The `null` that a slot is emptied with, where its test waits for `undefined`, or the other way round. */
function otherSentinelOf(
  { left, right }: Condition,
  slot: PlaceValue,
  attempt: Attempt,
): 'null' | 'undefined' | undefined {
  const comparison = left.node.parent;
  if (!right || comparison?.type !== 'BinaryExpression' || !/^[!=]==$/.test(comparison.operator)) return undefined;
  const awaited = (constantOf(right) ?? constantOf(left))?.value;
  if (typeof awaited === 'boolean' || typeof awaited === 'number') return undefined;
  const fills = attempt.writes.filter((write) => samePlace(write.place, slot));
  if (!fills.some(isFill) || !isReturned(slot, attempt) || conditionsOf(attempt.guard).length > 1) return undefined;
  const usage = usageOf(slot);
  if (!usage || usage.reach === 'open') return undefined;
  const { initial, assignments } = apartFrom(fills, usage);
  const awaitsNull = awaited === null;
  const isOther = (node: Node | undefined): boolean => (awaitsNull ? isUndefined(node) : isNull(node));
  // Without an initialiser it starts as `undefined`.
  const startsAsOther = initial ? isOther(initial) : awaitsNull;
  const isNeverAwaited = startsAsOther && assignments.every(({ value }) => isOther(value));
  if (!isNeverAwaited && !assignments.some(({ target, value }) => isOther(value) && invalidates(target)))
    return undefined;
  return awaitsNull ? 'undefined' : 'null';
}

function isNull(node: Node | undefined): boolean {
  return node?.type === 'Literal' && node.raw === 'null';
}

function isUndefined(node: Node | undefined): boolean {
  return node?.type === 'UnaryExpression' ? node.operator === 'void' : !!node && lastName(node) === 'undefined';
}

/** Anywhere else, `null` may mean "worked out, and there is none". */
function invalidates(assignment: Node): boolean {
  const method = enclosingFunction(assignment)?.parent;
  const key = method && 'key' in method ? method.key : undefined;
  const name = key?.type === 'PrivateIdentifier' ? key.name : key && lastName(key);
  return /invalidate|(clear|reset)\w*Cache|Dirty$/i.test(name ?? '');
}

/** As in `if (!this.a) this.b = compute()`, where the getter returns one of them, and `a` is not just an option. */
function isMeantFor(tested: PlaceValue, { guard, place }: Write, attempt: Attempt): boolean {
  if (guard !== attempt.guard || place.root !== tested.root || place.path.length !== tested.path.length) return false;
  const usage = usageOf(tested);
  if (!usage || usage.reach === 'open' || isBooleanLiteral(usage.initial)) return false;
  // The slot that is tested and returned stays empty, or is another getter's, so that the work is lost.
  if (isReturned(tested, attempt))
    return !isReturned(place, attempt) && (staysEmpty(usage) || isFilledByGettersOnly(usage));
  return isReturned(place, attempt) && isFilledByGettersOnly(usage) && !isFilledBeside(usage, place);
}

function fillersOf({ assignments }: Usage): (Node | undefined)[] {
  return assignments.filter(({ value }) => truthOf(value) !== false).map(({ target }) => enclosingFunction(target));
}

/** Whether a field is the lazily filled slot of other getters. */
function isFilledByGettersOnly(usage: Usage): boolean {
  const holders = fillersOf(usage).map((fn) => fn?.parent);
  return holders.length > 0 && holders.every((holder) => holder && 'kind' in holder && holder.kind === 'get');
}

/** Whether the code that fills one slot fills the other too, so that either stands for both. */
function isFilledBeside(usage: Usage, other: PlaceValue): boolean {
  const beside = usageOf(other);
  return !beside || fillersOf(beside).some((fn) => fillersOf(usage).includes(fn));
}

/** As in `return this.#area ?? compute()`, where nothing fills `#area`. */
function isNeverFilled(slot: PlaceValue, attempt: Attempt): boolean {
  if (!isReturned(slot, attempt)) return false;
  if (!resultsOf(attempt.getter).some(({ kind }) => kind === 'fresh' || kind === 'computed')) return false;
  const isEntry = slot.path.at(-1) === ANY;
  const usage = usageOf(isEntry ? { ...slot, path: slot.path.slice(0, -1) } : slot);
  if (!usage || !(isEntry ? hasNoEntries : staysEmpty)(usage)) return false;
  const owner = usage.name.startsWith('#') ? undefined : ownerOf(slot);
  if (owner && blindWrites(owner.source).of(owner).length > 0) return false;
  if (/cache|memo/i.test(usage.name)) return usage.reach !== 'open';
  // Other files do assign fields that are private only by their name. Any other field may be an unused override.
  const isReset = usage.assignments.some(({ isInitial }) => !isInitial);
  const { name } = attempt.getter.member;
  return usage.reach === 'sealed' && (isReset || [name, ...backingFieldNames(name)].includes(usage.name));
}
