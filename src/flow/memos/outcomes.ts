// Compares what the read that fills a cache returns with what the next read returns.
import { isSameValue } from '../forms.js';
import { dependenciesOf } from '../dependencies.js';
import type { Site } from '../frames.js';
import { overlaps, type Place } from '../places.js';
import type { Return } from '../trace.js';
import { constantOf, isPlace, memberAt, valuesOf } from '../values.js';
import { isInside, lastStoreOf, lastWriteOf, type Write } from '../writes.js';
import { unwrap } from '../../model/ast.js';

/** A result that is always the same, with `undefined` as `null`. */
function fixedResult(result: Site | undefined): { value: unknown } | undefined {
  const constant = result ? constantOf(result) : { value: null };
  return constant && { value: constant.value ?? null };
}

/** Whether the results of a first and a second read are known to differ, given what the first one wrote. */
export function differ(
  exit: Return,
  second: Site | undefined,
  writes: readonly Write[],
  mayBeHidden: boolean,
): boolean {
  if (exit.value && readsAgain(exit.value)) return false;
  const [early, late] = [fixedResult(exit.value), fixedResult(second)];
  // As in a latch: `return true` once, and `return false` from then on.
  if (!second || late) return !early || early.value !== late?.value;
  if (exit.value && isSameValue(exit.value, second)) return false;
  // What the second read returns may be filled in out of sight, or later, while the first says "not yet".
  if (!readsWhatWasWritten(second, writes)) return !mayBeHidden && early?.value !== null;

  const [slot, another] = valuesOf(second);
  if (slot?.kind !== 'place' || another) return false;
  if (early?.value === null && isPushed(slot, exit, writes)) return true;
  if (lastWriteOf(slot, exit, writes)?.how === 'update') return isPostfix(exit.value);
  const store = lastStoreOf(slot, exit, writes);
  if (!store?.value) return false;
  if (early) return early.value !== fixedResult(store.value)?.value;
  return exit.value !== undefined && isUnrelatedState(exit.value, store.value, writes);
}

/** As in `this._x = make(); return this.x`, in the getter of `x`: the first read ends with a second one. */
function readsAgain({ node, frame }: Site): boolean {
  const access = unwrap(node);
  return access.type === 'MemberExpression' && memberAt(access, frame)?.member.getter?.fn === frame.fn;
}

function readsWhatWasWritten(result: Site, writes: readonly Write[]): boolean {
  const { places } = dependenciesOf(result);
  return places.some((used) => writes.some(({ place, container }) => overlaps(container ?? place, used)));
}

/** As in `list.push(x); return null`, where the next read returns `list[0]`. */
function isPushed(slot: Place, exit: Return, writes: readonly Write[]): boolean {
  return writes.some(
    ({ how, container, guard }) => how === 'append' && guard === exit.guard && !!container && isInside(slot, container),
  );
}

/** `return count++` gives the value from before the write. */
function isPostfix(result: Site | undefined): boolean {
  return result?.node.type === 'UpdateExpression' && !result.node.prefix;
}

/** As in `this.x = compute(); return this.y`: the result is state that the read neither stored nor changed. */
function isUnrelatedState(result: Site, stored: Site, writes: readonly Write[]): boolean {
  const related = [...valuesOf(stored).filter(isPlace), ...writes.map(({ place }) => place)];
  return valuesOf(result).every((value) => isPlace(value) && !related.some((place) => overlaps(place, value)));
}
