// Which functions use a module's variable or a static field.
import { contains, enclosingFunction } from '../../model/ast.js';
import { findMember } from '../../model/hierarchy.js';
import { writesOf } from './accesses.js';
import type { Frame, Site } from '../frames.js';
import { ownerOf, variableAt, type Place } from '../places.js';
import type { Trace } from '../trace.js';

/** Whether a function that a trace does not run assigns the field or the variable that a place starts with. */
export function isAssignedOutside({ frames }: Trace, place: Place): boolean {
  const owner = ownerOf(place);
  const [name = ''] = place.path;
  const references = variableAt(place)?.references.filter((each) => each.isWrite() && !each.init) ?? [];
  const writes = owner
    ? writesOf(findMember(owner, name) ?? { owner, name })
    : references.map(({ identifier }) => identifier);
  return writes.some((write) => enclosingFunction(write) && ![...frames.keys()].some(({ fn }) => contains(fn, write)));
}

/** The uses of the variable that a place starts with, if no other function can have any. */
export function usesConfinedTo(frame: Frame, place: Place): Site[] | undefined {
  const variable = variableAt(place);
  if (!variable || variable.defs[0]?.parent?.parent?.type === 'ExportNamedDeclaration') return undefined;
  const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
  return uses.every((use) => contains(frame.fn, use)) ? uses.map((node) => ({ node, frame })) : undefined;
}
