// Accessors that call themselves without end.
import { dependenciesOf, isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween, nodeInAccessor } from '../../flow/frames.js';
import { mayPrecede } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { overlaps } from '../../flow/places.js';
import { backingFieldOf, readsOf } from '../../flow/backing.js';
import type { OwnRead } from '../../flow/reads.js';
import { traceOf } from '../../flow/trace.js';
import { contains, type Node } from '../../model/ast.js';
import { cachesOf } from '../caches/index.js';
import { pointAt, type BackingFault, type Routine } from './fault.js';

export function readsItself(getter: Routine): BackingFault | undefined {
  const { member } = getter;
  const read = readsOf(getter).find(({ path }) => path[0] === member.name);
  if (!read || cachesOf(getter).isWhollyCached) return undefined;
  const isConditionalHelper = read.frame.depth > 0 && read.guard !== undefined;
  return isConditionalHelper || mayTakeAnotherWay(getter, read) ? undefined : recursionAt(nodeInAccessor(read), getter);
}

export function assignsItself(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const { assignments, writes } = traceOf(setter);
  const recursion = assignments.find((assignment) => {
    const { frame, guard, value, node } = assignment;
    const isSuper =
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      node.left.object.type === 'Super';
    if (assignment.member !== member || accessorBetween(frame) || isSuper) return false;
    const earlier = writes.filter((write) => mayPrecede(write, assignment));
    if (earlier.some(({ operation }) => operation.endsWith('.defineProperty') || operation === 'delete')) return false;
    // Under a test, another value or changed state may end the recursion.
    const passesSameValue = isGivenValue(value);
    return !guard || (passesSameValue && earlier.length === 0 && frame.depth === 0);
  });
  const node = recursion && (recursion.frame.depth === 0 ? recursion.place.node : nodeInAccessor(recursion));
  return node && recursionAt(node, setter);
}

/** Under a test, the getter may first change what is tested, as in `if (!this.#busy) { this.#busy = true; this.x }`. */
function mayTakeAnotherWay(getter: Routine, read: OwnRead): boolean {
  if (!read.guard && read.frame.depth === 0) return false;
  const { writes, calls } = traceOf(getter);
  const changes = writes.filter(({ node }) => !contains(node, read.node));
  if (calls.some(escapesSight)) return true;
  if (changes.length === 0) return false;
  if (read.frame.depth > 0) return true;
  for (let at = read.guard?.branch; at; at = at.parent) {
    if (!at.test) return true;
    const { places, calls: unseen, isComplete } = dependenciesOf({ node: at.test, frame: read.frame });
    if (!isComplete || unseen.length > 0) return true;
    if (places.some((tested) => changes.some(({ place }) => overlaps(place, tested)))) return true;
  }
  return false;
}

function recursionAt(node: Node, { member }: Routine): BackingFault {
  const expected = backingFieldOf(member)?.path[0];
  return { kind: 'callsItself', node, expected, mend: pointAt(node, expected) };
}
