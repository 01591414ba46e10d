import { contains, enclosingFunction, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween } from '../../flow/frames.js';
import { guardsOf, testsOf } from '../../flow/guards.js';
import { overlaps, ownerOf, variableAt } from '../../flow/places.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import type { PlaceValue } from '../../flow/values.js';
import { writesOf } from '../../flow/accesses.js';

/** The first static field or module variable behind a getter's result that other code assigns again. */
export function reassignedStateOf(getter: Implemented<Accessor>): PlaceValue | undefined {
  const trace = traceOf(getter);
  const { writes, frames } = trace;
  const own = ownReturnsOf(trace);
  const tests = testsOf(own.flatMap(guardsOf));
  // Code outside any function sets the state up while the module loads.
  const isElsewhere = (write: Node): boolean =>
    enclosingFunction(write) !== undefined && ![...frames.keys()].some(({ fn }) => contains(fn, write));

  return dependenciesOf(...tests, ...own.flatMap(({ value }) => value ?? [])).places.find((place) => {
    // What the getter fills in itself is a lazy singleton or a cache, whoever resets it.
    if (accessorBetween(place.frame) || writes.some((write) => overlaps(write.place, place))) return false;
    const owner = ownerOf(place);
    const [name = ''] = place.path;
    if (owner) return writesOf(findMember(owner, name) ?? { owner, name }).some(isElsewhere);
    return (
      variableAt(place)?.references.some(
        (reference) => reference.isWrite() && !reference.init && isElsewhere(reference.identifier),
      ) ?? false
    );
  });
}
