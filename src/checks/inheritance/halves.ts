// Accessors that override one half of an inherited pair, and so take the other half away.
import { writesOf } from '../../flow/accesses.js';
import { frameAround, frameOf } from '../../flow/frames.js';
import { traceFrom, traceOf } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { MAX_HOPS } from '../../knowledge/limits.js';
import { PLATFORM_PAIRS } from '../../knowledge/platform-accessors.js';
import { contains, isWriteTarget, literalKey, thisBinder, unwrap, type Node } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { takesInputs, templateOf } from '../../model/components.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import { type Accessor, type Member, type Owner } from '../../model/members.js';
import { ownAccessesOf } from '../../model/occurrences.js';
import { globalName, keyName, spellingOf, textOf, type Source } from '../../model/source.js';
import { isPublic } from '../../model/visibility.js';
import { inheritedMember, type Inherited } from '../../types/index.js';
import { isStub } from '../backing/dropped-values.js';

export interface LostHalf {
  /** `getter` is always a loss. The others are the evidence that losing the setter was not meant. */
  readonly kind: 'getter' | 'assignedByBase' | 'assigned' | 'ignoredByBase' | 'repeatsBase';
  readonly baseName: string | undefined;
  readonly baseSource: Source;
  /** The base class has the half that is missing here. */
  readonly canPassOn: boolean;
}

interface Assignment {
  readonly base: Owner;
  readonly access: Node;
}

export function lostHalfOf(accessor: Implemented<Accessor>): LostHalf | undefined {
  const { member } = accessor;
  const { owner, name, getter, setter } = member;
  // A descriptor on an object that has the property already keeps the half that it leaves out.
  const isSubclass = owner.class ? owner.class.node.superClass : owner.init;
  if ((getter && setter) || !isSubclass) return undefined;
  const base = findInherited(owner, name);
  const inherited = (base ? undefined : platformPair(member)) ?? inheritedMember(owner, name);
  // A declared field is defined on the instance, past any accessor.
  if (typeof inherited !== 'object' || inherited.isField) return undefined;
  const kind = setter ? inherited.hasGetter && 'getter' : evidenceFor(accessor, inherited, base);
  const baseSource = (base?.owner ?? owner).source;
  return kind
    ? { kind, baseName: inherited.baseName, baseSource, canPassOn: !!setter || inherited.hasSetter }
    : undefined;
}

/** Whether the loss is real, but seldom a bug yet. */
export function isUnlikelyToBeMissed({ kind }: LostHalf, accessor: Implemented<Accessor>): boolean {
  if (kind === 'assignedByBase') return !assignmentsByBase(accessor.member).some(runsForEachInstance);
  // A getter that is repeated for a narrower type is only ever read. With a decorator, a framework assigns it.
  if (kind === 'repeatsBase') return !isOrWasDecorated(accessor.member);
  // As in `get kind() { return 'line' }`, a tag that nobody would assign.
  if (kind === 'ignoredByBase') return isConstant(accessor);
  // A setter that is empty or refuses turns the property off.
  return kind === 'getter' && (onlyRefuses(accessor) || isWriteOnlyInput(accessor));
}

/** A setter that warns and then does its work is no refusal. */
function onlyRefuses(setter: Implemented<Accessor>): boolean {
  return isStub(setter) && !traceOf(setter).writes.some(({ node }) => contains(setter.fn, node));
}

function isConstant(getter: Implemented<Accessor>): boolean {
  const node = soleResultOf(getter);
  return !!node && constantOf({ node, frame: frameOf(getter) }) !== undefined;
}

/** Angular only ever sets an input, so a lone setter there does harm only once some code reads the property. */
function isWriteOnlyInput({ member }: Accessor): boolean {
  const { owner, name } = member;
  // Older compilers leave no mark on the class, and list its inputs beside it.
  const isInput = takesInputs(owner) || (isOrWasDecorated(member) && owner.source.code.text.includes('@angular/core'));
  if (!isInput || templateOf(owner)?.names.has(name)) return false;
  return !lineageOf(owner).owners.some((each) =>
    ownAccessesOf(each, name).some((access) => !isWriteTarget(access) && mayRunOn(owner, each, access)),
  );
}

function platformPair({ owner, name }: Member): Inherited | undefined {
  const last = lineageOf(owner).owners.at(-1) ?? owner;
  const base = owner.isStatic ? undefined : last.class?.node.superClass;
  const baseName = (base && globalName(last.source, base)?.replace(/^url\./, '')) ?? '';
  const pairs = PLATFORM_PAIRS.get(baseName.replace(/^HTML\w+Element$/, 'HTMLElement'));
  return pairs?.has(name) ? { baseName, hasGetter: true, hasSetter: true, isField: false, isPublic: true } : undefined;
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
  if (writesOf(member).some(isAssigned)) return 'assigned';
  // A setter that only throws made the property read-only already.
  const statements = statementsOf(base?.setter);
  if (statements?.[0]?.type === 'ThrowStatement') return undefined;
  if (statements?.length === 0 && !isOrWasDecorated(member)) return 'ignoredByBase';
  return repeatsBase(getter, base) ? 'repeatsBase' : undefined;
}

export function isAssigned(access: Node): boolean {
  return isWriteTarget(access) && access.parent?.type !== 'UnaryExpression';
}

function assignmentsByBase({ owner, name }: Member): Assignment[] {
  return lineageOf(owner)
    .owners.slice(1)
    .flatMap((base) =>
      ownAccessesOf(base, name).flatMap((access) =>
        isAssigned(access) && mayRunOn(owner, base, access) ? { base, access } : [],
      ),
    );
}

/** An assignment under a condition, or in a method that the constructor does not call, may never run on a subclass. */
function runsForEachInstance({ base: { source, init }, access }: Assignment): boolean {
  const frame = init && frameAround(source, init.body);
  return !!frame && traceFrom(frame).writes.some(({ node, guard }) => !guard && contains(node, access));
}

/** A method of the base class does not run on a subclass that replaces it and never calls it, nor do its private helpers. */
function mayRunOn(owner: Owner, base: Owner, access: Node, seen = new Set<Member>()): boolean {
  const element = thisBinder(access)?.parent;
  const name =
    element?.type === 'MethodDefinition' && element.kind !== 'constructor'
      ? literalKey(element.key, element.computed)
      : undefined;
  const nearest = name === undefined ? undefined : findMember(owner, name);
  if (!nearest) return true;
  if (nearest.owner !== base) return textOf(owner.source, nearest.owner.node).includes(`super.${name}`);
  if (!nearest.method || isPublic(nearest.method) || seen.size > MAX_HOPS) return true;
  if (seen.has(nearest)) return false;
  seen.add(nearest);
  const calls = lineageOf(owner).owners.flatMap((each) =>
    ownAccessesOf(each, nearest.name).map((call) => ({ each, call })),
  );
  // Without a call in sight, it is a hook that other code runs.
  return calls.length === 0 || calls.some(({ each, call }) => mayRunOn(owner, each, call, seen));
}

function statementsOf(accessor: Accessor | undefined): readonly Node[] | undefined {
  return accessor?.fn?.body.type === 'BlockStatement' ? accessor.fn.body.body : undefined;
}

/** As in `return super.x`, or a copy of the base's getter, which is there for a decorator or a narrower type. */
function repeatsBase(getter: Implemented<Accessor>, base: Member | undefined): boolean {
  const { owner, name } = getter.member;
  const value = soleResultOf(getter);
  if (value?.type === 'MemberExpression' && value.object.type === 'Super')
    return keyName(owner.source, value.property, value.computed) === name;
  if (!isImplemented(base?.getter)) return false;
  const [ours, theirs] = [getter, base.getter].map((each) =>
    spellingOf(owner.source, soleResultOf(each) ?? each.fn.body),
  );
  // Each class has private names of its own.
  return ours === theirs && /\bthis\b/.test(ours ?? '') && !ours?.includes('.#');
}

function soleResultOf(getter: Accessor): Node | undefined {
  const [statement, another] = statementsOf(getter) ?? [];
  return statement?.type === 'ReturnStatement' && statement.argument && !another
    ? unwrap(statement.argument)
    : undefined;
}
