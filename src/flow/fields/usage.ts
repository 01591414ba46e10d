// What the visible code ever puts into a piece of state, and who else may. `field-uses.ts` finds the uses.
import { withWrappers } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import { type Field, type Owner } from '../../model/members.js';
import { keyName } from '../../model/source.js';
import { isPublic } from '../../model/visibility.js';
import { fillsItselfByKey, useAt, usesOfField, usesOfKey, usesOfVariable } from './field-uses.js';
import type { Site } from '../frames.js';
import { assignedTo, initialValueOf, namesOf } from './initial.js';
import { isExact, KEYED_STORE, ownerOf, variableAt, type Place } from '../places.js';
import { functionOwning } from '../sites/own-code.js';
import type { PlaceValue } from '../values.js';

/** Its site is the target of one assignment. */
export interface Assigned extends Site {
  /** Absent from `++`, `+=`, `delete` and patterns. */
  readonly value: Site | undefined;
  readonly operator: string;
  /** A constructor makes it. */
  readonly isInitial: boolean;
  /** The member whose function it is a part of. */
  readonly within: { readonly kind: string; readonly name: string } | undefined;
}

export interface Usage {
  readonly name: string;
  readonly initial: Site | undefined;
  readonly assignments: readonly Assigned[];
  readonly reads: readonly Site[];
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
    if (variable.defs[0]?.type !== 'Variable') return undefined;
    const { initial, reads, writes } = usesOfVariable(variable, place.frame);
    return { name, initial, reads, assignments: writes.map((each) => assigned(each, [])), reach: 'sealed' };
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
  const { reads, writes, isQuoted } = isWhole
    ? usesOfField(owner, name, place.frame)
    : usesOfKey(owner, name, place.frame);
  if (isQuoted) return undefined;
  const assignments = writes.map((each) => assigned(each, owners));
  return { name, initial: initial && useAt(initial, place.frame), reads, assignments, reach: reachOf(head, field) };
}

function assigned({ node, frame }: Site, owners: readonly Owner[]): Assigned {
  const [value, fn, { parent }] = [assignedTo(node), functionOwning(frame.source, node), withWrappers(node)];
  const holder = fn?.parent;
  const isMember = holder && 'key' in holder && 'computed' in holder;
  const name = isMember ? (keyName(frame.source, holder.key, holder.computed) ?? '') : '';
  return {
    node,
    frame,
    value: value && { node: value, frame },
    operator: parent && 'operator' in parent ? parent.operator : '=',
    isInitial: owners.some(({ init }) => init && init === fn),
    within: isMember ? { kind: 'kind' in holder ? holder.kind : 'method', name } : undefined,
  };
}

function reachOf(name: string, field: Field | undefined): Usage['reach'] {
  const modifier = field && 'accessibility' in field.node ? field.node.accessibility : undefined;
  if (name.startsWith('#') || modifier === 'private') return 'sealed';
  if (modifier === 'protected') return 'internal';
  if (modifier && !name.startsWith('[')) return 'open';
  return /^[_[]/.test(name) || (field && !isPublic(field)) ? 'internal' : 'open';
}

/** Whether code that spells no name may assign a place, as `Object.assign(this, options)` does. */
export function isWrittenBlindly(place: Place): boolean {
  const owner = namesOf(place).at(-1)?.startsWith('#') ? undefined : ownerOf(place);
  return !!owner && fillsItselfByKey(owner);
}

/** Whether a place is a property of an object that its own class spells out, and so has no setter out of sight. */
export function isInOwnLiteral({ root, path }: Place): boolean {
  return initialValueOf({ root, path: path.slice(0, -1) })?.type === 'ObjectExpression';
}
