import { jsdocOf } from './jsdoc.js';
import { hasModifier, type Declaration, type Field, type Member } from './members.js';

const HIDING_TAG = /@(private|protected|internal)\b|@access\s+(private|protected|package)\b/;

export function isPublic(declaration: Declaration): boolean {
  const { member, node } = declaration;
  if (member.name.startsWith('#') || member.name.startsWith('_')) return false;
  if ('accessibility' in node && (node.accessibility === 'private' || node.accessibility === 'protected')) return false;
  if (hasHidingTag(declaration)) return false;
  // A pair is documented once, above its first half.
  const { getter, setter } = member;
  const first = getter && setter && (getter.node.range[0] < setter.node.range[0] ? getter : setter);
  return !first || first === declaration || !hasHidingTag(first);
}

function hasHidingTag({ member, node }: Declaration): boolean {
  return HIDING_TAG.test(jsdocOf(member.owner.source, node));
}

/** Whether callers can read or write the member as a property. */
export function isPublicProperty({ getter, setter, field }: Member): boolean {
  return [getter, setter, field].some((declaration) => declaration && isPublic(declaration));
}

export function isReadonly(field: Field): boolean {
  // Flow writes `+name`.
  const isCovariant = (field.node as { variance?: { kind: string } | null }).variance?.kind === 'plus';
  return (
    isCovariant ||
    hasModifier(field, 'readonly') ||
    /@(readonly|const(ant)?)\b/i.test(jsdocOf(field.member.owner.source, field.node))
  );
}
