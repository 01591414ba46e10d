// Whether a field, or the type of a collection, can become read-only. Each `false` is a use that might stop compiling.
import { memo } from '../../memo.js';
import { decoratorsOf, type Member } from '../../model/members.js';
import { fateOfBinding } from '../../model/records/fates.js';
import { spellerOf } from '../../model/records/speller.js';
import { UNKNOWN, type Entry } from '../../model/records/terms.js';
import { isComponentFile } from '../../model/source.js';
import type { Uses } from '../../uses/index.js';
import { fitsNamesake, mayCallOverload } from '../../uses/namesakes.js';
import { isProgramStale } from '../../uses/program.js';
import { isPublished } from '../../uses/published.js';
import { isMerged, isReachedByKey, isReshaped, isTakenApart, isUsedWhole, leavesSight } from '../../uses/unnamed.js';

/** Whether `--fix` may apply an edit that no use objects to. Ask it last, when the searches have found their gaps. */
export function seesEveryUse({ member: { owner }, gap }: Uses): boolean {
  const { settings, filename } = owner.source;
  if (isProgramStale(owner.source)) return false;
  return settings.unsafeFixes || (gap === undefined && !isComponentFile(filename) && !isPublished(owner));
}

export const allowsReadonly = memo(
  (uses: Uses): boolean => !uses.has('writes', uses.reassigns) && allowsNoSetter(uses),
);

/** All that `readonly` asks, but for the writes that spell the name. */
export function allowsNoSetter(uses: Uses): boolean {
  const { family, head, member, standpoint } = uses;
  const { resolver } = standpoint.index;
  const side = member.owner.isStatic ? head.otherSide : head;
  const types = resolver.valuesOf(side?.entries.get(member.name)?.type ?? UNKNOWN);
  const mayBeUnion = types.length !== 1 || types[0]?.is === 'unknown' || types[0]?.is === 'foreign';
  return !(
    mayBeWrittenUnnamed(uses) ||
    isTakenApart(family, resolver) ||
    isMerged(family, resolver) ||
    uses.has(
      'saved reads',
      ({ saved }) => saved === 'as a condition' || (saved !== undefined && mayBeUnion),
      ({ isCertain, file }) => isCertain || family.files.has(file),
    )
  );
}

export function mayBeWrittenUnnamed(uses: Uses): boolean {
  return (
    isUsedWhole(uses, 'fill') ||
    isReachedByKey(uses, 'write by key') ||
    uses.has(
      'writes',
      ({ kind }) => kind === 'pass',
      ({ isCertain }) => isCertain,
    )
  );
}

export function allowsReadonlyType(uses: Uses): boolean {
  const { family, member, standpoint } = uses;
  const { resolver } = standpoint.index;
  // A fix may change a class's own types, so only a signature is taken at its word.
  const needsMutable = ({ kind, type }: Entry): boolean =>
    kind !== 'method' &&
    !resolver
      .valuesOf(type)
      .every(
        (each) =>
          each.is === 'primitive' ||
          each.is === 'function' ||
          (each.is === 'container' && each.isReadonly && kind === 'signature'),
      );
  return !(
    !isParameterOnlyRead(member) ||
    uses.has(
      'all',
      ({ kind, fate }) => kind === 'read' && fate !== 'looked at',
      (site) => !uses.onlyLooks(site),
    ) ||
    uses.has('all', ({ kind }) => kind === 'mention' || kind === 'pass') ||
    mayCallOverload(uses) ||
    isReachedByKey(uses, 'read by key') ||
    isUsedWhole(uses, 'copy') ||
    isReshaped(family, resolver) ||
    isMerged(family, resolver) ||
    leavesSight(uses) ||
    fitsNamesake(uses, needsMutable)
  );
}

/** A parameter property is also a variable, and its type is emitted for the decorators of its siblings. */
function isParameterOnlyRead({ field, owner }: Member): boolean {
  if (field?.kind !== 'parameter') return true;
  const isDecorated = owner.init?.params.some((each) => decoratorsOf(each).length > 0);
  return !isDecorated && fateOfBinding(spellerOf(owner.source), field.key) === 'looked at';
}
