// Every use of a field or an outer variable, also outside its class: in the files of its owner and of the owner's bases.
import { isWriteTarget, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { accessesOf, occurrencesIn } from '../../model/occurrences.js';
import { writtenAccessOf } from '../../model/openness.js';
import { sourceOf, type Variable } from '../../model/source.js';
import { memo } from '../../memo.js';
import { blindWrites, sortedAccesses } from './accesses.js';
import { frameAround, type Frame, type Site } from '../frames.js';
import { variableAt, type Place } from '../places.js';

export interface FieldUse extends Site {
  /** Whether it stands in a function. If not, its frame is the one that asked. */
  readonly isInFunction: boolean;
  readonly isInConstructor: boolean;
  /** What a plain `=` puts there. */
  readonly value: Site | undefined;
}

/** An access whose object is not known counts as a use. */
export interface FieldUses {
  readonly reads: readonly FieldUse[];
  readonly writes: readonly FieldUse[];
  /** The value in its declaration. */
  readonly initial: Site | undefined;
  /** Whether the language keeps other files away from it. */
  readonly isClosed: boolean;
  /** Whether it may be written without being spelt out, as by `this[key] = …` or `Object.assign(this, …)`. */
  readonly isWrittenByKey: boolean;
}

/** The uses of the variable or the field that a place starts with. */
export function findUses(owner: Owner, place: Place, from: Frame): FieldUses {
  const variable = variableAt(place);
  return variable ? usesOfVariable(variable, from) : usesOfField(owner, place.path[0] ?? '', from);
}

function useAt(node: Node, from: Frame): FieldUse {
  const around = frameAround(sourceOf(node, from.source), node);
  const frame = around ?? from;
  const target = withWrappers(node);
  const { parent } = target;
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === target;
  return {
    node,
    frame,
    isInFunction: around !== undefined,
    isInConstructor: around !== undefined && around.fn === around.self?.init,
    value: isAssigned ? { node: parent.right, frame } : undefined,
  };
}

function usesOfVariable({ references, defs: [definition], scope }: Variable, from: Frame): FieldUses {
  const declarator = definition?.type === 'Variable' ? definition.node : undefined;
  return {
    reads: references.filter((each) => each.isRead()).map(({ identifier }) => useAt(identifier, from)),
    writes: references.filter((each) => each.isWrite() && !each.init).map(({ identifier }) => useAt(identifier, from)),
    initial: declarator?.init ? { node: declarator.init, frame: from } : undefined,
    isClosed:
      declarator?.id.type === 'Identifier' &&
      (scope.type as string) !== 'global' &&
      !declarator.parent.declare &&
      !/^(ExportNamedDeclaration|For(In|Of)Statement)$/.test(declarator.parent.parent.type),
    isWrittenByKey: false,
  };
}

function usesOfField(owner: Owner, name: string, from: Frame): FieldUses {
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
  return {
    reads: uses.filter((use) => !isWriteTarget(use)).map((use) => useAt(use, from)),
    writes: uses.filter(isWriteTarget).map((use) => useAt(use, from)),
    initial: field?.value && { node: field.value, frame: from },
    isClosed: name.startsWith('#') || (field !== undefined && writtenAccessOf(field) === 'private'),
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
