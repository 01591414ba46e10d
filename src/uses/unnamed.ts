// What the code that knows a class does to it without spelling a member's name.
import { memoOfPair } from '../memo.js';
import type { FileRecord, UnnamedUse } from '../model/records/record.js';
import { PRIMITIVE, TEXT, type Import, type Shape, type Term, type Resolved } from '../model/records/terms.js';
import { typingsMaySpell } from '../project/typings.js';
import type { WorkspaceFile } from '../project/workspace/index.js';
import type { Resolver } from '../types/receivers.js';
import type { Family, Relation } from './family.js';
import type { Uses } from './index.js';
import type { WorkspaceIndex } from './workspace-index.js';

type Kind = UnnamedUse['kind'];

const usesOfKind = memoOfPair((family: Family, kind: Kind): UnnamedUse[] =>
  [...family.files.values()].flatMap((record) => ofKind(record, kind)),
);

/** Whether an object that is, or that may be, one of the family is used in this way. */
function relationIn(uses: Uses, kind: Kind): Relation {
  const known = relations(uses.family, uses.member.owner.isStatic);
  let relation = known.get(kind);
  if (!relation) known.set(kind, (relation = relationOfAll(uses, usesOfKind(uses.family, kind))));
  return relation;
}

const relations = memoOfPair<Family, boolean, Map<Kind, Relation>>(() => new Map());

function relationOfAll(uses: Uses, all: readonly UnnamedUse[]): Relation {
  const { family, member } = uses;
  const { resolver } = uses.standpoint.index;
  const found = all.map(({ target, by }) => {
    const relation = family.inheritsFrom(target, member.owner.isStatic) ? 'certain' : uses.relationOf(target);
    if (relation !== 'possible') return relation;
    if (resolver.valuesOf(by).every((key) => key === PRIMITIVE)) return 'none';
    // As in `Box | Crate`, or `Partial<Box>`.
    const isAmong = resolver.valuesOf(target).some((value) => uses.relationOf(value) === 'certain');
    return isAmong || (family.isMentionedIn(target) && isReshaped(family, resolver)) ? 'certain' : relation;
  });
  return found.includes('certain') ? 'certain' : found.includes('possible') ? 'possible' : 'none';
}

/** Whether `object[key]` may reach the member. Where the object is not known, some string has to spell the name. */
export function isReachedByKey(uses: Uses, kind: 'write by key' | 'read by key'): boolean {
  const relation = relationIn(uses, kind);
  if (relation === 'certain') return true;
  const { index } = uses.standpoint;
  const { name } = uses.member;
  for (const [record] of uses.records('writes')) {
    if (!record.keys.has(name)) continue;
    if (relation === 'possible' || relationOfAll(uses, ofKind(record, kind)) !== 'none') return true;
    if (kind === 'write by key' && hasKeyedTemplate(index, undefined)) return true;
    const imported = usesOfExportedKeys(index, record).filter((use) => use.kind === kind);
    if (relationOfAll(uses, imported) === 'certain') return true;
  }
  return false;
}

function ofKind({ unnamed }: FileRecord, kind: Kind): UnnamedUse[] {
  return unnamed.filter((use) => use.kind === kind);
}

/** As `box[KEY]` or `box[Keys.size]`, in the files that import a constant or an enum of strings from this one. */
const usesOfExportedKeys = memoOfPair((index: WorkspaceIndex, { exports }: FileRecord): UnnamedUse[] =>
  [...exports.names].flatMap(([name, term]) => {
    if (!index.resolver.valuesOf(term).includes(TEXT)) return [];
    const files = index.filesWith(name).filter(({ text }) => text.includes(`[${name}`));
    return files.flatMap((file) => index.recordOf(file)?.unnamed ?? []);
  }),
);

/** A template names no classes, so its key may reach any. */
const hasKeyedTemplate = memoOfPair<WorkspaceIndex, undefined, boolean>((index) =>
  (index.workspace?.listFiles() ?? []).some(
    (file) =>
      (file.kind === 'markup' || file.kind === 'component') &&
      /\w\[[^\]]{1,80}\]\s*(["'}]|=[^=])/.test(file.text) &&
      index
        .recordOf(file)
        ?.unnamed.some(
          ({ kind, target }) =>
            kind === 'write by key' && index.resolver.valuesOf(target).every(({ is }) => is !== 'container'),
        ),
  ),
);

/** Whether its objects are given to `Object.assign` or the like, or are spread or listed. */
export function isUsedWhole(uses: Uses, kind: 'fill' | 'copy'): boolean {
  return relationIn(uses, kind) === 'certain';
}

/** Whether a type is computed from the class, by `keyof` or by a mapped or conditional type that is not built in. */
export const isTakenApart = memoOfPair((family: Family, resolver: Resolver): boolean => {
  const computes = ({ target, by }: UnnamedUse): boolean => {
    const meaning = resolver.meaningOf(by);
    if (meaning.is !== 'foreign')
      return (meaning.is !== 'named' || meaning.computes === true) && family.isMentionedIn(target);
    // A dependency's type may be a mapped one, unless it is a class.
    const isClass = (): boolean => [...family.files.values()].some(({ constructed }) => constructed.has(meaning.name));
    return !meaning.isGlobal && family.relationOf(target, false) === 'certain' && !isClass();
  };
  return (
    usesOfKind(family, 'take apart').some(({ target }) => family.isMentionedIn(target)) ||
    usesOfKind(family, 'instantiate').some(computes)
  );
});

const KEEPS_MEMBERS = /^(Partial|Required|Readonly|Pick|Omit|(Constructor)?Parameters)$/;

/** Whether another type takes over its members, as `Partial<Box>` and `Box & Sized` do. */
export const isReshaped = memoOfPair((family: Family, resolver: Resolver): boolean => {
  const keepsMembers = ({ by }: UnnamedUse): boolean => by.is === 'global' && KEEPS_MEMBERS.test(by.name);
  const all = [...usesOfKind(family, 'intersect'), ...usesOfKind(family, 'instantiate').filter(keepsMembers)];
  return all.some(({ target }) => family.isMentionedIn(target)) || isTakenApart(family, resolver);
});

/** Whether its objects go to a function over their keys, or to a type that cannot be seen and may ask for the member. */
export function leavesSight({ family, member, standpoint }: Uses): boolean {
  return destinationsOf(family, standpoint.index.resolver).some(
    (each) => each === 'any key' || typingsMaySpell(each.file, each.specifier, member.name),
  );
}

type Destination = Import | 'any key';

const destinationsOf = memoOfPair((family: Family, resolver: Resolver): Destination[] => {
  const importsBehind = (term: Term): Import[] =>
    [resolver.meaningOf(term), ...resolver.valuesOf(term)].flatMap(
      (each) => (each.is === 'foreign' && each.from) || [],
    );
  const importsOfType = (type: Term): Import[] => importsBehind(type.is === 'type' ? type.of : type);
  const ofCallee = (value: Resolved): Destination[] =>
    value.is !== 'function' ? [] : value.isKeyed ? ['any key'] : value.parameters.flatMap(importsOfType);
  const passed = usesOfKind(family, 'pass')
    .filter(({ target }) => family.isMentionedIn(target))
    .flatMap(({ by }) => [
      ...importsOfType(by),
      ...(by.is === 'member' ? importsBehind(by.of) : []),
      ...resolver.valuesOf(by).flatMap(ofCallee),
    ]);
  const unseen = [...family.shapes]
    .flatMap(({ implemented }) => implemented)
    .filter((type) => resolver.valuesOf(type).some(({ is }) => is !== 'object'));
  const required = unseen.flatMap((type): Destination[] =>
    importsOfType(type).length > 0 ? importsOfType(type) : ['any key'],
  );
  return [...new Set([...passed, ...required])];
});

/** Whether the compiler compares its members with another type's for identity, which takes `readonly` into account. */
export const isMerged = memoOfPair((family: Family, resolver: Resolver): boolean => {
  const classes = [...family.shapes].filter(({ kind }) => kind === 'instance');
  // The compiler merges the union that two guards narrow to only while both sides are equally mutable.
  const mayGuard = (value: Resolved): boolean => value.is !== 'function' || value.narrows;
  const merges = (shape: Shape, mayAugment: boolean): boolean =>
    shape.kind === 'interface' &&
    ((shape.bases.length > 1 && family.shapes.has(shape)) ||
      classes.some(
        ({ name, file }) => name !== undefined && name === shape.name && (mayAugment || file === shape.file),
      ));
  const holdsMerge = ([{ text }, { shapes, globals }]: [WorkspaceFile, FileRecord]): boolean =>
    shapes.some((shape) => merges(shape, globals.size > 0 || text.includes('declare module')));
  return (
    [...family.files].some(holdsMerge) ||
    usesOfKind(family, 'narrow').some(
      ({ target, by }) => resolver.valuesOf(by).some(mayGuard) && family.isMentionedIn(target),
    )
  );
});
