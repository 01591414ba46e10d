// A setter that empties the collection which its getter hands out, and then copies from its value.
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { parametersOf } from '../../model/ast.js';
import { variableOf } from '../../model/source.js';
import { comparedBy, presenceIn } from '../../flow/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween } from '../../flow/frames.js';
import { conditionsOf, guardsOf } from '../../flow/guards.js';
import { samePlace } from '../../flow/places.js';
import { comesBefore } from '../../flow/sequence.js';
import { storageOf } from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { containerOf, empties, type Write } from '../../flow/writes.js';

/** The write that empties the value itself in `list = a.items; list.push(x); a.items = list`. */
export function emptyingOfValue(setter: Implemented<Accessor>): Write | undefined {
  const { writes, root } = traceOf(setter);
  const emptying = writes.find((write) => {
    const collection = empties(write) && !accessorBetween(write.frame) ? containerOf(write) : undefined;
    return collection && storageOf(setter.member).some((home) => samePlace(home, collection));
  });
  const [parameter] = parametersOf(setter.fn);
  if (!emptying || parameter?.type !== 'Identifier' || isComparedFirst(emptying)) return undefined;
  const uses = (variableOf(root.source, parameter)?.references ?? []).map(({ identifier }) => ({
    node: identifier,
    frame: root,
  }));
  const isReadLater = uses.some((use) => isGivenValue(use) && comesBefore(emptying, use));
  return isReadLater ? emptying : undefined;
}

/** As in `if (value === this._items) return`, or in `if (!value)`, where the value is no collection at all. */
function isComparedFirst(write: Write): boolean {
  return guardsOf(write)
    .flatMap(conditionsOf)
    .some((condition) => {
      const operands = comparedBy(condition);
      if (operands?.some(isGivenValue) && !operands.some(constantOf)) return true;
      const presence = presenceIn(condition);
      return presence?.isPresent === false && isGivenValue(presence.of);
    });
}
