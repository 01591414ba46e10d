// Who reads and writes a field or an outer variable, in the files of its owner and of the owner's bases.
import { isWriteTarget, unwrap, type Node } from '../model/ast.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Owner } from '../model/members.js';
import { accessesOf, occurrencesIn } from '../model/occurrences.js';
import type { Variable } from '../model/source.js';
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
}

/** The uses of the variable or the field that a place starts with. */
export function usesOfSlot(owner: Owner, place: Place): SlotUses {
  const variable = variableAt(place);
  return variable ? usesOfVariable(variable) : usesOfField(owner, place.path[0] ?? '');
}

function usesOfVariable({ references, defs: [definition], scope }: Variable): SlotUses {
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
  };
}

export function usesOfField(owner: Owner, name: string): SlotUses {
  const found = new Set<Node>();
  let isNamed = false;
  for (const base of lineageOf(owner).owners) {
    const { source } = base;
    const { bindings, strings } = occurrencesIn(source);
    const all = accessesOf(source, name);
    const { reads, writes } = sortedAccesses(source);
    // The code of a constructor function or an object may stand anywhere in the file.
    const related =
      base.kind === 'class' ? [reads(all), writes(all)].flatMap((each) => [...each.of(base), ...each.unknown]) : all;
    for (const use of [...related, ...(bindings.get(name) ?? [])]) found.add(use);
    isNamed ||= strings.get(name)?.some(({ parent }) => parent?.type !== 'MemberExpression') ?? false;
  }
  const uses = [...found];
  const field = findMember(owner, name)?.field;
  const isPrivate = field !== undefined && 'accessibility' in field.node && field.node.accessibility === 'private';
  return {
    reads: uses.filter((use) => !isWriteTarget(use)),
    writes: uses.filter(isWriteTarget),
    initial: field?.value,
    isClosed: name.startsWith('#') || isPrivate,
    isWrittenByKey: isNamed || fillsItselfByKey(owner),
  };
}

/** Whether an object or one of its bases writes its own members under keys that the code does not spell out. */
export const fillsItselfByKey = memo((owner: Owner): boolean =>
  lineageOf(owner).owners.some((base) => {
    const writes = blindWrites(base.source);
    const unplaced =
      base.kind === 'class' ? [] : writes.unknown.filter((node) => unwrap(node).type === 'ThisExpression');
    return [...writes.of(base), ...unplaced].some((target) => !hasSpeltKey(target));
  }),
);

/** As the `this` of `Object.defineProperty(this, 'id', …)`. */
function hasSpeltKey({ parent }: Node): boolean {
  return parent?.type === 'CallExpression' && parent.arguments[1]?.type === 'Literal';
}
