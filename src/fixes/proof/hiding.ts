// Whether a field can be hidden. That makes its class nominal, and so breaks code that never names the field.
import type { Uses } from '../../uses/index.js';
import { fitsNamesake, hasStandIn, isDeclaredByHeir } from '../../uses/namesakes.js';
import { isMerged, isReachedByKey, isReshaped, isUsedWhole, leavesSight } from '../../uses/unnamed.js';

/** Whether the class can take a private member in the field's place, behind an accessor of the same name. */
export function allowsHiddenMember(uses: Uses): boolean {
  const { family, member, standpoint } = uses;
  const { resolver } = standpoint.index;
  // The declarations of an exported class expression, such as a mixin's, cannot hold a private member.
  const isExpression =
    member.owner.node.type === 'ClassExpression' ||
    !/^(Program|Export\w+|TSModuleBlock)$/.test(member.owner.node.parent?.type ?? '');
  return !(
    (isExpression && standpoint.record.exports.names.size > 0) ||
    [...family.shapes].some((shape) => uses.relationOf({ is: 'object', shape, isExact: true }) === 'possible') ||
    isDeclaredByHeir(uses, member.name) ||
    isUsedWhole(uses, 'copy') ||
    isUsedWhole(uses, 'fill') ||
    isReshaped(family, resolver) ||
    isMerged(family, resolver) ||
    hasStandIn(uses)
  );
}

/** Whether the name can go from the class's public type. */
export function allowsHiddenName(uses: Uses): boolean {
  return (
    allowsHiddenMember(uses) &&
    !isReachedByKey(uses, 'read by key') &&
    !isReachedByKey(uses, 'write by key') &&
    !leavesSight(uses) &&
    !fitsNamesake(uses)
  );
}

/** `noUnusedLocals` refuses a private field that nothing reads. */
export function wouldBeUnused(uses: Uses): boolean {
  if (
    uses.has(
      'all',
      ({ kind }) => kind === 'read',
      ({ isCertain }) => isCertain,
    )
  )
    return false;
  const configs = uses.standpoint.index.workspace?.filesWith('noUnusedLocals', true) ?? [];
  return configs.some(({ text }) => /"noUnusedLocals"\s*:\s*true/.test(text));
}
