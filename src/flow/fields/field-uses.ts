// Every use of a field or an outer variable, also outside its class: in the files of its owner and of the owner's bases.
import { isWriteTarget, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { accessesOf, occurrencesIn } from '../../model/occurrences.js';
import { writtenAccessOf } from '../../model/openness.js';
import { sourceOf, type Variable } from '../../model/source.js';
import { memo } from '../../memo.js';
import { blindWrites, sortedAccesses, type Access } from './accesses.js';
import { frameAround, outermost, type Frame, type Site } from '../frames.js';
import { variableAt, type Place } from '../places.js';

export interface FieldUse extends Site {
  /** Whether it stands in a function. If not, its frame is a blank one of the function that asked. */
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
  /** Whether a string has its name, as in `this.set('_stale', false)`. */
  readonly isQuoted: boolean;
  /** Whether it may be written without being spelt out, as by `this[key] = …` or `Object.assign(this, …)`. */
  readonly isWrittenByKey: boolean;
}

/** The uses of the variable or the field that a place starts with. */
export function findUses(owner: Owner, place: Place, from: Frame): FieldUses {
  const variable = variableAt(place);
  return variable ? usesOfVariable(variable, from) : usesOfField(owner, place.path[0] ?? '', from);
}

export function useAt(node: Node, from: Frame): FieldUse {
  const source = sourceOf(node, from.source);
  const around = frameAround(source, node);
  const frame = around ?? outermost(source, from.fn, from.self, 'unknown');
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

export function usesOfVariable({ references, defs: [definition], scope }: Variable, from: Frame): FieldUses {
  const declarator = definition?.type === 'Variable' ? definition.node : undefined;
  return {
    reads: references.filter((each) => each.isRead()).map(({ identifier }) => useAt(identifier, from)),
    writes: references.filter((each) => each.isWrite() && !each.init).map(({ identifier }) => useAt(identifier, from)),
    initial: declarator?.init ? useAt(declarator.init, from) : undefined,
    isClosed:
      declarator?.id.type === 'Identifier' &&
      (scope.type as string) !== 'global' &&
      !declarator.parent.declare &&
      !/^(ExportNamedDeclaration|For(In|Of)Statement)$/.test(declarator.parent.parent.type),
    isQuoted: false,
    isWrittenByKey: false,
  };
}

export function usesOfField(owner: Owner, name: string, from: Frame): FieldUses {
  const uses = usesByName(owner, name, from, (base, all) => {
    const { reads, writes } = sortedAccesses(base.source);
    // The code of a constructor function or an object may stand anywhere in the file.
    if (base.kind !== 'class') return all;
    return [reads(all), writes(all)].flatMap((each) => [...each.of(base), ...each.unknown]);
  });
  const field = findMember(owner, name)?.field;
  return {
    ...uses,
    initial: field?.value && { node: field.value, frame: from },
    isClosed: name.startsWith('#') || (field !== undefined && writtenAccessOf(field) === 'private'),
    isWrittenByKey: uses.isQuoted || fillsItselfByKey(owner),
  };
}

type NamedUses = Pick<FieldUses, 'reads' | 'writes' | 'isQuoted'>;

/** The uses of a key of an object that an owner holds. That object has no class, so a namesake on any other counts. */
export function usesOfKey(owner: Owner, key: string, from: Frame): NamedUses {
  return usesByName(owner, key, from, (_, all) => all);
}

function usesByName(
  owner: Owner,
  name: string,
  from: Frame,
  select: (base: Owner, all: readonly Access[]) => readonly Access[],
): NamedUses {
  const found = new Set<Node>();
  let isQuoted = false;
  for (const base of lineageOf(owner).owners) {
    const { bindings, strings } = occurrencesIn(base.source);
    for (const use of [...select(base, accessesOf(base.source, name)), ...(bindings.get(name) ?? [])]) found.add(use);
    isQuoted ||= strings.get(name)?.some(({ parent }) => parent?.type !== 'MemberExpression') ?? false;
  }
  const uses = [...found].map((use) => useAt(use, from));
  return {
    reads: uses.filter(({ node }) => !isWriteTarget(node)),
    writes: uses.filter(({ node }) => isWriteTarget(node)),
    isQuoted,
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
