import { CLAMPING_HELPER } from '../../knowledge/conventions.js';
import { lastName } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../../model/members.js';
import { append, gather, memo, uniqueBy } from '../../memo.js';
import { isPublic, isReadonly } from '../../model/visibility.js';
import { dependenciesOf, usesInput } from '../../flow/dependencies.js';
import { accessorBetween, nodeInAccessor, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, requirementsOf, testedBy, type Condition, type Event } from '../../flow/guards.js';
import { placeRead } from '../../flow/stores.js';
import { covers, isExact, isInput, samePlace, sharesState, type Place } from '../../flow/places.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf, isNullish, isPlace, valuesOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { headOf, homesOf, primaryWritesOf, storageOf } from '../../flow/backing.js';
import { inheritedMember, typeOf } from '../../types/index.js';

/** A way in which the outcome of setting one property depends on when another is set. */
export interface Coupling {
  readonly kind: 'clamps' | 'drops' | 'overwrites' | 'validates';
  readonly at: Site;
  readonly other: string;
}

/** Further from the setter than this many calls, code refreshes the whole object and decides nothing about the value. */
const MAX_DISTANCE = 2;

const isNear = ({ frame }: Site): boolean => frame.depth <= MAX_DISTANCE;

/** The public properties that an owner declares and callers can set, by the field or key in which each keeps its value. */
const settableByHome = memo((owner: Owner): Map<string, { member: Member; home: Place }[]> => {
  const result = new Map<string, { member: Member; home: Place }[]>();
  for (const member of owner.members.values()) {
    const { setter, field, name } = member;
    // A field under a symbol is internal state, whatever its modifiers say.
    if (name.startsWith('[') && !setter) continue;
    const isOpenField = field && field.kind !== 'assigned' && isPublic(field) && !isReadonly(field);
    const written = isImplemented(setter) && isPublic(setter) ? primaryWritesOf(setter) : [];
    const stored =
      written.length > 0
        ? (member.getter ? storageOf(member) : homesOf(member)).filter((home) =>
            written.some(({ place }) => covers({ ...place, root: home.root }, home)),
          )
        : [];
    for (const home of isOpenField ? [{ root: owner, path: [name] }] : stored.filter(isExact))
      append(result, headOf(home), { member, home });
  }
  return result;
});

/** The settable property whose value a place is, or is part of. */
function settableAt(
  owner: Owner,
  place: Place,
): { name: string; isField: boolean; isWhole: boolean; member?: Member } | undefined {
  const head = headOf(place);
  const candidates = gather(lineageOf(owner).owners, (each) => settableByHome(each).get(head) ?? []);
  const found = candidates.find(
    ({ member, home }) => sharesState(home, place) && findMember(owner, member.name) === member,
  );
  if (found)
    return {
      name: found.member.name,
      isField: !found.member.setter,
      isWhole: found.home.path.length >= place.path.length,
      member: found.member,
    };
  const [name = '_'] = place.path;
  const inherited = name.startsWith('_') || findMember(owner, name) ? undefined : inheritedMember(owner, name);
  return typeof inherited === 'object' && inherited.hasSetter && inherited.isPublic
    ? { name, isField: false, isWhole: place.path.length === 1 }
    : undefined;
}

export function couplingsOf(setter: Implemented<Accessor>): Coupling[] {
  const { owner, name } = setter.member;
  const own = primaryWritesOf(setter);
  // A composite only passes its value on to other properties.
  if (own.length === 0 || !isPublic(setter)) return [];
  const otherAt = (place: Place): ReturnType<typeof settableAt> => {
    const isForeign = place.root === owner && isExact(place) && !own.some((write) => sharesState(write.place, place));
    const other = isForeign ? settableAt(owner, place) : undefined;
    return other?.name === name ? undefined : other;
  };
  const found: Coupling[] = [];
  const add = (kind: Coupling['kind'], places: readonly PlaceValue[]): void => {
    for (const at of places.filter(isNear)) {
      const other = otherAt(at);
      // What a getter reads in order to work out its own value is no bound that the setter chose.
      const between = accessorBetween(at.frame);
      if (other && (!between || between.member.name === other.name)) found.push({ kind, at, other: other.name });
    }
  };
  const { throws, writes } = traceOf(setter);

  for (const event of throws) if (isNear(event) && !accessorBetween(event.frame)) add('validates', reasonsFor(event));
  for (const write of own.filter(({ how }) => how === 'assign')) {
    add(
      'validates',
      guardsOf(write)
        .flatMap(conditionsOf)
        .filter(isBoundsTest)
        .flatMap((condition) => testedBy(condition).places),
    );
    if (write.value) add('clamps', boundsOf(write.value));
  }
  add('drops', switchesFor(own, writes));
  for (const write of writes) {
    const other = write.how === 'assign' ? otherAt(write.place) : undefined;
    const between = accessorBetween(write.frame);
    const isOwnDoing = between
      ? between.member === other?.member && write.frame.depth <= 2 && write.frame.call?.frame.accessors.length === 0
      : write.frame.depth <= 1;
    // A plain field is as likely a flag as a setting.
    if (other?.isWhole && !other.isField && isOwnDoing && !isUpkeep(write, other.member))
      found.push({ kind: 'overwrites', at: write, other: other.name });
  }
  return uniqueBy(
    uniqueBy(found, ({ other }) => other),
    ({ at }) => nodeInAccessor(at),
  );
}

/** The state that the tests leading to a throw look at, leaving out earlier tests that merely did not exit. */
function reasonsFor(event: Event): PlaceValue[] {
  const [nearest, ...outer] = guardsOf(event).filter(({ branch }) => !branch.isWeak);
  const enclosing = outer.filter(
    ({ branch, frame }) => frame === event.frame && branch.fork.range[1] >= event.node.range[1],
  );
  return [...(nearest ? [nearest] : []), ...enclosing]
    .flatMap(conditionsOf)
    .flatMap((condition) => testedBy(condition).places);
}

/** The state without which none of a setter's stores runs. A test for an object only asks whether there is a place to store. */
function switchesFor(stores: readonly Write[], writes: readonly Write[]): PlaceValue[] {
  const [first] = stores;
  if (!first || first.frame.depth > 0) return [];
  return requirementsOf(first).flatMap((condition) => {
    const { kind, left, right } = condition;
    const tested = placeRead(left);
    const isKeptAnyway = (write: Write): boolean =>
      !requirementsOf(write).includes(condition) &&
      (stores.includes(write) || (!!write.value && usesInput(write.value)));
    if (!tested || writes.some(isKeptAnyway)) return [];
    const isMode = kind === 'equal' && right && constantOf(right) && !isNullish(right);
    const isFlag = kind === 'truthy' && typeOf(left.frame.source, left.node).primitive === 'boolean';
    return isMode || isFlag ? tested : [];
  });
}

function isBoundsTest(condition: Condition): boolean {
  return condition.kind === 'ordered' && isNear(condition.left) && testedBy(condition).places.some(isInput);
}

/** The state that limits a value: through `Math.min` and its kin, or by standing in for the value. */
function boundsOf(value: Site): PlaceValue[] {
  const { calls, places } = dependenciesOf(value);
  if (!places.some(isInput)) return [];
  const clamps = calls.filter(
    ({ node }) => node.type === 'CallExpression' && CLAMPING_HELPER.test(lastName(node.callee) ?? ''),
  );
  const alternatives = valuesOf(value);
  const isFallback = ({ node }: Site): boolean => node.parent?.type === 'LogicalExpression';
  const standIns = alternatives.length > 1 ? alternatives.filter(isPlace).filter((each) => !isFallback(each)) : [];
  return [...dependenciesOf(...clamps).places, ...standIns];
}

/** Whether a write gives an unset property its default, puts back its own value, or empties what its getter refills. */
function isUpkeep(write: Write, other: Member | undefined): boolean {
  const isDefault = guardsOf(write)
    .flatMap(conditionsOf)
    .some((condition) => {
      const { kind, holds, right } = condition;
      const testsUnset = kind === 'equal' && holds && isNullish(right);
      return testsUnset && testedBy(condition).places.some((place) => samePlace(place, write.place));
    });
  const isRestored =
    write.value !== undefined &&
    valuesOf(write.value).every((value) => isPlace(value) && samePlace(value, write.place));
  const getter = other?.getter;
  if (isDefault || isRestored || !isImplemented(getter)) return isDefault || isRestored;
  const { writes, calls } = traceOf(getter);
  const isGivenFactory = calls.some(
    ({ node }) =>
      node.type === 'CallExpression' && node.arguments.some(({ type }) => type === 'ArrowFunctionExpression'),
  );
  return writes.length > 0 || isGivenFactory;
}
