// Accessors that call themselves without end.
import { backingFieldOf, readsOf } from '../../flow/backing.js';
import { dependenciesOf, isGivenValue } from '../../flow/dependencies.js';
import { formOf } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { guardsOf, mayPrecede, testsOf } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { isOwnCode } from '../../flow/sites/own-code.js';
import { overlaps } from '../../flow/places.js';
import type { OwnRead } from '../../flow/reads.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import { cachesOf } from '../caches/index.js';
import { pointAt, type BackingFault, type Half } from './fault.js';
import { isPartOf, showsInAccessor } from '../../flow/sites/routes.js';

export function readsItself(getter: Half): BackingFault | undefined {
  const { member } = getter;
  const read = readsOf(getter).find(({ path }) => path[0] === member.name);
  if (!read || cachesOf(getter).isWhollyCached) return undefined;
  const isConditionalHelper = !isOwnCode(read) && read.guard !== undefined;
  return isConditionalHelper || mayTakeAnotherWay(getter, read) ? undefined : recursionAt(read, getter);
}

export function assignsItself(setter: Half): BackingFault | undefined {
  const { member } = setter;
  const { assignments } = summaryOf(setter).expand((helper) => helper.mayWrite(member.name));
  const recursion = assignments.find((assignment) => {
    const { frame, guard, value, place } = assignment;
    if (assignment.member !== member || accessorBetween(frame) || isOnSuper(place)) return false;
    const earlier = traceOf(setter).writes.filter((write) => mayPrecede(write, assignment));
    if (earlier.some(({ operation }) => operation.endsWith('.defineProperty') || operation === 'delete')) return false;
    // Under a test, another value or changed state may end the recursion.
    const passesSameValue = isGivenValue(value);
    return !guard || (passesSameValue && earlier.length === 0 && isOwnCode(assignment));
  });
  return recursion && recursionAt(recursion.frame.depth === 0 ? recursion.place : recursion, setter);
}

function isOnSuper(access: Site): boolean {
  const form = formOf(access);
  const object = form.kind === 'member' ? formOf(form.object) : undefined;
  return object?.kind === 'name' && object.name === 'super';
}

/** Under a test, the getter may first change what is tested, as in `if (!this.#busy) { this.#busy = true; this.x }`. */
function mayTakeAnotherWay(getter: Half, read: OwnRead): boolean {
  if (!read.guard && isOwnCode(read)) return false;
  const { writes, calls } = traceOf(getter);
  const changes = writes.filter((write) => !isPartOf(read, write));
  if (calls.some(escapesSight)) return true;
  if (changes.length === 0) return false;
  if (!isOwnCode(read)) return true;
  const guards = guardsOf(read);
  const tests = testsOf(guards);
  const { places, calls: unseen, isComplete } = dependenciesOf(...tests);
  if (tests.length < guards.length || !isComplete || unseen.length > 0) return true;
  return places.some((tested) => changes.some(({ place }) => overlaps(place, tested)));
}

function recursionAt(at: Site, { member }: Half): BackingFault {
  const expected = backingFieldOf(member)?.path[0];
  return { kind: 'callsItself', at, expected, mend: pointAt(at, showsInAccessor(at) ? expected : undefined) };
}
