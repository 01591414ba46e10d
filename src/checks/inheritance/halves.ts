// Accessors that override one half of an inherited pair, and so take the other half away.
import { bodiesOf, factsOf } from '../../flow/class-facts.js';
import { formOf, isSameSite, isSameValue } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { guardsOf, testsOf } from '../../flow/guards.js';
import { overriddenBy } from '../../flow/fields/instance-fields.js';
import { accessesBy, isSetInFile, type OwnAccess } from '../../flow/fields/own-accesses.js';
import { ownReadsIn } from '../../flow/reads.js';
import { calledAt } from '../../flow/sites/callees.js';
import { isOwnCode, ownFramesOf, soleResultOf } from '../../flow/sites/own-code.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { MAX_HOPS } from '../../knowledge/limits.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { takesInputs, templateOf } from '../../model/components.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../../model/members.js';
import { reachesSuper } from '../../model/occurrences.js';
import { mayInherit } from '../../model/openness.js';
import type { Source } from '../../model/source.js';
import { isPublic } from '../../model/visibility.js';
import type { Inherited } from '../../types/index.js';
import { isStub } from '../backing/stubs.js';
import { isPartOf } from '../../flow/sites/routes.js';

export interface LostHalf {
  /** `getter` is always a loss. The others are the evidence that losing the setter was not meant. */
  readonly kind: 'getter' | 'assignedByBase' | 'assigned' | 'ignoredByBase' | 'repeatsBase';
  readonly baseName: string | undefined;
  readonly baseSource: Source;
  /** The base class has the half that is missing here. */
  readonly canPassOn: boolean;
}

export function lostHalfOf(accessor: Implemented<Accessor>): LostHalf | undefined {
  const { member } = accessor;
  const { owner, name, getter, setter } = member;
  // A descriptor on an object that has the property already keeps the half that it leaves out.
  if ((getter && setter) || !mayInherit(owner)) return undefined;
  const inherited = overriddenBy(member);
  // A declared field is defined on the instance, past any accessor.
  if (!inherited || inherited.isField) return undefined;
  const base = findInherited(owner, name);
  const kind = setter ? inherited.hasGetter && 'getter' : evidenceFor(accessor, inherited, base);
  const baseSource = (base?.owner ?? owner).source;
  return kind
    ? { kind, baseName: inherited.baseName, baseSource, canPassOn: !!setter || inherited.hasSetter }
    : undefined;
}

/** Whether the loss is real, but seldom a bug yet. */
export function isUnlikelyToBeMissed({ kind }: LostHalf, accessor: Implemented<Accessor>): boolean {
  const { member } = accessor;
  if (kind === 'assignedByBase') return !assignmentsByBase(member).some((each) => runsForEachInstance(each, member));
  // A getter that is repeated for a narrower type is only ever read. With a decorator, a framework assigns it.
  if (kind === 'repeatsBase') return !isOrWasDecorated(member);
  // As in `get kind() { return 'line' }`, a tag that nobody would assign.
  if (kind === 'ignoredByBase') return isConstant(accessor);
  return kind === 'getter' && (onlyRefuses(accessor) || isWriteOnlyInput(member));
}

/** A setter that is empty or refuses turns the property off. One that warns and then does its work does not. */
function onlyRefuses(setter: Implemented<Accessor>): boolean {
  return isStub(setter) && !summaryOf(setter).trace.writes.some((write) => isPartOf(write, setter));
}

function isConstant(getter: Implemented<Accessor>): boolean {
  const value = soleResultOf(traceOf(getter));
  return !!value && constantOf(value) !== undefined;
}

/** Angular only ever sets an input, so a lone setter there does harm only once some code reads the property. */
function isWriteOnlyInput(member: Member): boolean {
  const { owner, name } = member;
  if (!takesInputs(owner) || templateOf(owner)?.names.has(name)) return false;
  return !inheritedAccesses(owner, name).some((access) => access.how === 'read' && mayRunOn(owner, access));
}

function evidenceFor(
  getter: Implemented<Accessor>,
  inherited: Inherited,
  base: Member | undefined,
): LostHalf['kind'] | undefined {
  const { member } = getter;
  // A base class that assigns its own getter-only property is broken without the override.
  if (inherited.hasGetter && !inherited.hasSetter) return undefined;
  if (assignmentsByBase(member).length > 0) return 'assignedByBase';
  if (!inherited.hasSetter) return undefined;
  if (isSetInFile(member)) return 'assigned';
  const baseSetter = isImplemented(base?.setter) ? summaryOf(base.setter).trace : undefined;
  // A setter that always throws made the property read-only already.
  if (baseSetter?.throws.some(({ guard }) => !guard)) return undefined;
  if (baseSetter && doesNothing(baseSetter) && !isOrWasDecorated(member)) return 'ignoredByBase';
  return repeatsBase(getter, base) ? 'repeatsBase' : undefined;
}

function doesNothing({ writes, calls, notifications, throws, unknowns }: Trace): boolean {
  return [writes, calls, notifications, throws, unknowns].every(({ length }) => length === 0);
}

function inheritedAccesses(owner: Owner, name: string): OwnAccess[] {
  return lineageOf(owner).owners.flatMap((each) => accessesBy(each, name));
}

function assignmentsByBase({ owner, name }: Member): OwnAccess[] {
  return lineageOf(owner)
    .owners.slice(1)
    .flatMap((base) => accessesBy(base, name))
    .filter((access) => access.how === 'assigned' && mayRunOn(owner, access));
}

/** An assignment under a condition, or in a method that the constructor does not call, may never run on a subclass. */
function runsForEachInstance(access: OwnAccess, { name }: Member): boolean {
  const init = bodiesOf(access.owner).find(({ kind }) => kind === 'init');
  if (!init) return false;
  const { writes } = factsOf(access.owner)
    .summaryOf(init)
    .expand((helper) => helper.mayWrite(name));
  return writes.some((write) => !write.guard && isPartOf(access, write));
}

/** A method of a base class does not run on a subclass that replaces it and never calls it, nor do its private helpers. */
function mayRunOn(owner: Owner, { owner: base, within }: OwnAccess, seen = new Set<Member>()): boolean {
  const nearest = within === undefined ? undefined : findMember(owner, within);
  if (!nearest) return true;
  if (nearest.owner !== base) return reachesSuper(nearest.owner, nearest.name);
  if (!nearest.method || isPublic(nearest.method) || seen.size > MAX_HOPS) return true;
  if (seen.has(nearest)) return false;
  seen.add(nearest);
  const calls = inheritedAccesses(owner, nearest.name);
  // Without a call in sight, it is a hook that other code runs.
  return calls.length === 0 || calls.some((call) => mayRunOn(owner, call, seen));
}

/** As in `return super.x`, or a copy of the base's getter, which is there for a decorator or a narrower type. */
function repeatsBase(getter: Implemented<Accessor>, base: Member | undefined): boolean {
  const { owner, name } = getter.member;
  const trace = traceOf(getter);
  const ours = resultsAndTestsOf(trace);
  const [only, another] = ours.map(formOf);
  const object = only?.kind === 'member' && !another ? formOf(only.object) : undefined;
  if (only?.kind === 'member' && object?.kind === 'name' && object.name === 'super') return only.key === name;
  const original = base && bodiesOf(base.owner).find(({ declaration }) => declaration && declaration === base.getter);
  const fields = ownReadsIn(trace)
    .filter((read) => isOwnCode(read) && !helperCallsIn(trace).some((call) => isSameSite(calledAt(call), read)))
    .map(({ path: [field = ''] }) => field);
  // Each class has private names of its own.
  if (!original || fields.length === 0 || fields.some((field) => field.startsWith('#'))) return false;
  const inherited = factsOf(owner)
    .summaryOf(original)
    .expand(() => true);
  const theirs = resultsAndTestsOf(inherited);
  return (
    trace.writes.length === inherited.writes.length &&
    trace.calls.length - helperCallsIn(trace).length === inherited.calls.length - helperCallsIn(inherited).length &&
    ours.length === theirs.length &&
    ours.every((site, index) => isSameValue(site, theirs[index] as Site))
  );
}

function helperCallsIn(trace: Trace): Site[] {
  return ownFramesOf(trace).flatMap(({ call }) => call ?? []);
}

/** What a helper of the getter's own returns stands in for its call. */
function resultsAndTestsOf(trace: Trace): Site[] {
  const isHandedOver = (value: Site): boolean => helperCallsIn(trace).some((call) => isSameSite(call, formOf(value)));
  return trace.returns
    .filter((each) => isOwnCode(each) && !(each.value && isHandedOver(each.value)))
    .flatMap((each) => [...(each.value ? [each.value] : []), ...testsOf(guardsOf(each))]);
}
