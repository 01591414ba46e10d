// What a getter's result comes from, and whether its setter reaches that.
import { memo } from '../memo.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { keyName } from '../model/source.js';
import { dependenciesOf } from './dependencies.js';
import { formOf } from './forms.js';
import type { Site } from './frames.js';
import { guardsOf, testsOf } from './guards.js';
import { writesTo } from './helpers.js';
import { ANY, ownerOf, sharesState, variableAt, type Place } from './places.js';
import { someRead } from './backing.js';
import type { OwnRead } from './reads.js';
import { consumersOf } from './sites/consumers.js';
import { summaryOf } from './summaries.js';
import { ownReturnsOf, traceOf } from './trace.js';
import { constantOf, type PlaceValue } from './values.js';

export interface Sources {
  /** Own state and outer variables that can change. */
  readonly places: readonly PlaceValue[];
  /** Whether the result depends on nothing else, and the getter changes nothing. */
  readonly isEvident: boolean;
}

const PURE_FUNCTION = /^(Boolean|Number|String|Math\.(?!random).*)$/;
const COPYING_METHOD = /^(clone|slice)$/;

/** A `let` that nothing assigns is meant to change all the same. */
function isConstant(place: PlaceValue): boolean {
  const definition = variableAt(place)?.defs[0];
  const isMeantToChange =
    definition?.type === 'Variable' && definition.parent.kind !== 'const' && place.path.length === 0;
  return !isMeantToChange && constantOf(place) !== undefined;
}

/** The `Keys.parent` of `this[Keys.parent]`. */
function isNamedKey({ node, frame }: Site): boolean {
  const { parent } = node;
  return (
    parent?.type === 'MemberExpression' && parent.property === node && keyName(frame.source, node, true) !== undefined
  );
}

/** What the result of a getter is worked out from. */
export const sourcesOf = memo((getter: Implemented<Accessor>): Sources => {
  const trace = traceOf(getter);
  const returns = ownReturnsOf(trace);
  const { places, isComplete } = dependenciesOf(
    ...returns.flatMap((each) => [...(each.value ? [each.value] : []), ...testsOf(guardsOf(each))]),
  );
  const changing = places.filter((place) => ownerOf(place) ?? !(isNamedKey(place) || isConstant(place)));
  const state = changing.filter((place) => ownerOf(place) ?? variableAt(place));
  const isPure =
    trace.writes.length === 0 &&
    trace.calls.every(
      ({ callee, global, name }) => callee ?? (PURE_FUNCTION.test(global) || COPYING_METHOD.test(name)),
    );
  return { places: state, isEvident: isComplete && trace.isComplete && isPure && state.length === changing.length };
});

/** After `const { size } = this`, a function that only goes on to `size.x` has read just that. */
function partsUsedOf(read: OwnRead): Place[] {
  const { root, path } = read;
  const keys = (path.length === 1 ? consumersOf(read) : []).map((consumer) => {
    if (consumer.how !== 'read') return ANY;
    const form = formOf(consumer);
    return form.kind === 'member' ? form.key : (consumer.key ?? ANY);
  });
  return keys.length === 0 || keys.includes(ANY) ? [read] : keys.map((key) => ({ root, path: [...path, key] }));
}

/** Whether a getter reads anything that a setter writes, also through helpers and other accessors. */
export function readsBack(getter: Implemented<Accessor>, setter: Implemented<Accessor>): boolean {
  const summary = summaryOf(setter);
  const isOwnState = (written: Place, read: Place): boolean => !!ownerOf(written) && sharesState(read, written);
  return (
    someRead(getter.member, (read) =>
      partsUsedOf(read).some((part) => writesTo(summary, part, isOwnState).length > 0),
    ) || sourcesOf(getter).places.some((read) => writesTo(summary, read).length > 0)
  );
}
