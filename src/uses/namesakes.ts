// Other declarations of a member's name. TypeScript is structural, so an object may flow into any type that it fits.
// Instead of tracing every such flow, this looks for a type that could be its end.
import { READING_MEMBERS } from '../knowledge/builtins.js';
import { memo } from '../memo.js';
import type { Entry, Shape } from '../model/records/terms.js';
import { familyOf, instanceSideOf } from './family.js';
import type { Uses } from './index.js';
import { mentionedIn } from './mentions.js';
import { fits, fitsLiteral, literalFits } from './structure.js';
import { isReshaped } from './unnamed.js';
import type { WorkspaceIndex } from './workspace-index.js';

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

/** Whether a reader may call a built-in method that the project has overloaded for mutable collections alone. */
export function mayCallOverload(uses: Uses): boolean {
  const names = overloadedMethodsIn(uses.standpoint.index);
  if (names.length === 0) return false;
  return uses.has(
    'all',
    ({ kind }) => kind === 'read',
    ({ file }) => names.some((name) => file.text.includes(`.${name}(`)),
  );
}

const overloadedMethodsIn = memo((index: WorkspaceIndex): string[] => {
  const addedTo = (name: string): string[] =>
    mentionedIn(index.resolver, { is: 'global', name }).flatMap((each) =>
      typeof each === 'string' ? [] : [...each.entries.keys()],
    );
  return ['Array', 'Set', 'Map'].flatMap((type) =>
    addedTo(type).filter((name) => READING_MEMBERS.has(name) && !addedTo(`Readonly${type}`).includes(name)),
  );
});
