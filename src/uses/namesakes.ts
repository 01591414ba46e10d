// Other declarations of a member's name. TypeScript is structural, so an object may flow into any type that it fits.
// Instead of tracing every such flow, this looks for a type that could be its end.
import type { Entry, Shape } from '../model/records/terms.js';
import { familyOf, instanceSideOf } from './family.js';
import type { Uses } from './index.js';
import { fits, fitsLiteral, literalFits } from './structure.js';
import { isReshaped } from './unnamed.js';

function* namesakesOf(uses: Uses): Generator<readonly [Shape, Entry]> {
  const { name } = uses.member;
  for (const [{ shapes }] of uses.records('all')) {
    for (const shape of shapes) {
      const entry = shape.entries.get(name);
      if (entry && instanceSideOf(shape) !== uses.head) yield [shape, entry];
    }
  }
}

/** Whether the member's objects may be given a type in which a declaration of its name passes a test. */
export function fitsNamesake(uses: Uses, test: (entry: Entry) => boolean = () => true): boolean {
  const { family, member, standpoint } = uses;
  const { index } = standpoint;
  const { isStatic } = member.owner;
  for (const [shape, entry] of namesakesOf(uses)) {
    if (entry.access !== 'public' || !test(entry)) continue;
    if (family.fitsInto(shape, isStatic)) return true;
    // `Partial` and `Omit` take away what a type requires.
    if (shape.kind !== 'statics' && isReshaped(familyOf(index, shape), index.resolver)) return true;
  }
  const sides = [...family.shapes].flatMap((shape) => (isStatic ? shape.otherSide : shape) ?? []);
  for (const [{ literals, keys }] of uses.records('all')) {
    // As in `Record<'items', string[]>`.
    if (keys.has(member.name)) return true;
    const inferred = literals.get(member.name)?.filter(({ isInferred }) => isInferred) ?? [];
    if (inferred.some((literal) => sides.some((side) => fitsLiteral(index.resolver, side, literal.keys)))) return true;
  }
  return false;
}

/** Whether a literal or an object of another class may stand in for the class, which a hidden member would forbid. */
export function hasStandIn(uses: Uses): boolean {
  const { head, member, standpoint } = uses;
  const { resolver } = standpoint.index;
  for (const [shape] of namesakesOf(uses)) if (fits(resolver, shape, head)) return true;
  for (const [{ literals }] of uses.records('all'))
    if (literals.get(member.name)?.some(({ keys }) => literalFits(resolver, keys, head))) return true;
  const implementsIt = ({ implemented }: Shape): boolean =>
    implemented.some((type) => uses.relationOf(type) === 'certain');
  return [...uses.family.files.values()].some(({ shapes }) => shapes.some(implementsIt));
}

/** Whether a subclass, or an interface that extends the class, declares a name. */
export function isDeclaredByHeir({ family, head, member }: Uses, name: string): boolean {
  return [...family.shapes].some(
    (shape) => shape !== head && (member.owner.isStatic ? shape.otherSide : shape)?.entries.has(name),
  );
}
