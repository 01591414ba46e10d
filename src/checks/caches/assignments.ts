// What the visible code ever puts into a piece of state.
import { enclosingFunction, isWriteTarget, lastName, withWrappers, type Node } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import { type Field, type Owner } from '../../model/members.js';
import { accessesOf, occurrencesIn } from '../../model/occurrences.js';
import { isPublic } from '../../model/visibility.js';
import { assignedTo, initialValueOf, namesOf } from '../../flow/initial.js';
import { isExact, KEYED_STORE, ownerOf, variableAt } from '../../flow/places.js';
import type { PlaceValue } from '../../flow/values.js';

/** One assignment. `value` is absent from `++`, `+=`, `delete` and patterns. */
export interface Assigned {
  readonly target: Node;
  readonly value: Node | undefined;
  /** A constructor makes it. */
  readonly isInitial: boolean;
}

export interface Usage {
  readonly name: string;
  /** Its field, if it is a whole one and is declared. */
  readonly field: Field | undefined;
  readonly initial: Node | undefined;
  /** By name, on any object: a namesake can only make a check quieter. */
  readonly assignments: readonly Assigned[];
  readonly reads: readonly Node[];
  /** Who else may assign it: nobody, a subclass or code that ignores a convention, or anybody. */
  readonly reach: 'sealed' | 'internal' | 'open';
}

/** How a field, a part of one or a module's variable is used. Absent where code out of sight is likely to write it. */
export function usageOf(place: PlaceValue): Usage | undefined {
  const variable = variableAt(place);
  const owner = ownerOf(place);
  const [head] = place.path;
  const name = namesOf(place).at(-1);
  if (name === undefined || !isExact(place) || head === KEYED_STORE) return undefined;
  if (variable && head === undefined) {
    const [definition] = variable.defs;
    if (definition?.type !== 'Variable') return undefined;
    const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
    return { name, field: undefined, initial: definition.node.init ?? undefined, ...sorted(uses, []), reach: 'sealed' };
  }
  if (!owner || head === undefined) return undefined;
  const member = findMember(owner, head);
  const field = member?.field;
  const { owners, isComplete } = lineageOf(owner);
  // A decorator, an accessor or an unseen base may do anything with it.
  if (member ? !field || isOrWasDecorated(member) || field.kind === 'parameter' : !isComplete && owner.kind === 'class')
    return undefined;
  const isWhole = place.path.length === 1;
  // A part of an object that was handed in belongs to someone else.
  const initial = isWhole ? field?.value : initialValueOf(place);
  if (!isWhole && !initial) return undefined;
  const sources = [...new Set(owners.map(({ source }) => source))];
  // As in `this.set('_stale', false)`.
  const isKey = ({ parent }: Node): boolean => parent?.type !== 'MemberExpression';
  if (sources.some((source) => occurrencesIn(source).strings.get(name)?.some(isKey))) return undefined;
  const uses = sources.flatMap((source) => accessesOf(source, name));
  return { name, field: isWhole ? field : undefined, initial, ...sorted(uses, owners), reach: reachOf(head, field) };
}

function sorted(uses: readonly Node[], owners: readonly Owner[]): Pick<Usage, 'assignments' | 'reads'> {
  const isInitial = (node: Node): boolean => owners.some(({ init }) => init && init === enclosingFunction(node));
  return {
    assignments: uses
      .filter(isWriteTarget)
      .map((target) => ({ target, value: assignedTo(target), isInitial: isInitial(target) })),
    reads: uses.filter((use) => !isWriteTarget(use)),
  };
}

function reachOf(name: string, field: Field | undefined): Usage['reach'] {
  const modifier = field && 'accessibility' in field.node ? field.node.accessibility : undefined;
  if (name.startsWith('#') || modifier === 'private') return 'sealed';
  if (modifier === 'protected') return 'internal';
  if (modifier && !name.startsWith('[')) return 'open';
  return /^[_[]/.test(name) || (field && !isPublic(field)) ? 'internal' : 'open';
}

/** Whether a use of a collection may put something into it. */
export function mayFill(read: Node): boolean {
  const { parent } = withWrappers(read);
  if (parent?.type !== 'MemberExpression') return parent?.type !== 'BinaryExpression';
  return isWriteTarget(parent) || /^(set|add|push|unshift|splice)$/.test(lastName(parent) ?? '');
}
