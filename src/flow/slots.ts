// Who reads and writes a field or an outer variable, in the files of its owner and of the owner's bases.
import { isWriteTarget, unwrap, type Node } from '../model/ast.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Owner } from '../model/members.js';
import { accessesOf, occurrencesIn } from '../model/occurrences.js';
import type { Source, Variable } from '../model/source.js';
import { memo } from '../memo.js';
import { blindWrites, sortedAccesses } from './accesses.js';
import { variableAt, type Place } from './places.js';

/** An access whose object is not known counts as a use. */
export interface SlotUses {
  readonly reads: readonly Node[];
  readonly writes: readonly Node[];
  /** The value in its declaration. */
  readonly initial: Node | undefined;
  /** Whether the language keeps other files away from it. */
  readonly isClosed: boolean;
  /** Whether it may be written without being spelt out, as by `this[key] = …` or `Object.assign(this, …)`. */
  readonly isWrittenByKey: boolean;
  readonly sourceOf: (use: Node) => Source;
}

/** The uses of the variable or the field that a place starts with. */
export function usesOfSlot(owner: Owner, place: Place): SlotUses {
  const variable = variableAt(place);
  return variable ? usesOfVariable(owner.source, variable) : usesOfField(owner, place.path[0] ?? '');
}

function usesOfVariable(source: Source, { references, defs: [definition], scope }: Variable): SlotUses {
  const declarator = definition?.type === 'Variable' ? definition.node : undefined;
  return {
    reads: references.filter((each) => each.isRead()).map(({ identifier }) => identifier),
    writes: references.filter((each) => each.isWrite() && !each.init).map(({ identifier }) => identifier),
    initial: declarator?.init ?? undefined,
    isClosed:
      declarator?.id.type === 'Identifier' &&
      (scope.type as string) !== 'global' &&
      !declarator.parent.declare &&
      !/^(ExportNamedDeclaration|For(In|Of)Statement)$/.test(declarator.parent.parent.type),
    isWrittenByKey: false,
    sourceOf: () => source,
  };
}

export function usesOfField(owner: Owner, name: string): SlotUses {
  const sources = new Map<Node, Source>();
  let isNamed = false;
  for (const base of lineageOf(owner).owners) {
    const { source } = base;
    const { bindings, strings } = occurrencesIn(source);
    const all = accessesOf(source, name);
    const { reads, writes } = sortedAccesses(source);
    // The code of a constructor function or an object may stand anywhere in the file.
    const related =
      base.kind === 'class' ? [reads(all), writes(all)].flatMap((each) => [...each.of(base), ...each.unknown]) : all;
    for (const use of [...related, ...(bindings.get(name) ?? [])]) sources.set(use, source);
    isNamed ||= strings.get(name)?.some(({ parent }) => parent?.type !== 'MemberExpression') ?? false;
  }
  const uses = [...sources.keys()];
  const field = findMember(owner, name)?.field;
  const isPrivate = field !== undefined && 'accessibility' in field.node && field.node.accessibility === 'private';
  return {
    reads: uses.filter((use) => !isWriteTarget(use)),
    writes: uses.filter(isWriteTarget),
    initial: field?.value,
    isClosed: name.startsWith('#') || isPrivate,
    isWrittenByKey: isNamed || fillsItselfByKey(owner),
    sourceOf: (use) => sources.get(use) ?? owner.source,
  };
}

export const fillsItselfByKey = memo((owner: Owner): boolean =>
  lineageOf(owner).owners.some((base) => {
    const writes = blindWrites(base.source);
    return (
      writes.of(base).length > 0 ||
      (base.kind !== 'class' && writes.unknown.some((node) => unwrap(node).type === 'ThisExpression'))
    );
  }),
);
