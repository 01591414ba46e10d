// Paths through a lazy getter that hand out a new object and do not keep it.
import { UNREADY_FLAG } from '../../knowledge/caching.js';
import { lastName } from '../../model/ast.js';
import type { Site } from '../../flow/frames.js';
import {
  conditionsOf,
  guardsOf,
  isUnder,
  mayPrecede,
  testedBy,
  type Condition,
  type Guard,
} from '../../flow/guards.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import type { Return } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import type { Attempt, Flaw } from './attempts.js';
import { isFill, isReturned } from './flawed-slots.js';
import { stateTestOf } from './shapes.js';

/** The returns under the test of an empty slot that hand out a new object, while another path stores one. */
export function unstoredResults(attempt: Attempt): Flaw[] {
  const { guard, writes, trace } = attempt;
  const exits = trace.returns.filter((exit) => exit.frame === guard.frame && isUnder(exit, guard));
  if (exits.length === 0) return [];
  const tests = conditionsOf(guard).map(stateTestOf);
  const slot = tests.find((test) => test && !test.isSet && isReturned(test.place, attempt))?.place;
  const fills = slot ? writes.filter((write) => samePlace(write.place, slot) && isFill(write)) : [];
  if (!slot || fills.length === 0) return [];
  return exits.flatMap((exit): Flaw[] => {
    const { value } = exit;
    if (!value || fills.some((fill) => mayPrecede(fill, exit)) || isFallback(exit, guard)) return [];
    const isLost = valuesOf(value).every(isNewObject) && !isKeptElsewhere(value, attempt);
    return isLost ? [{ kind: 'notStored', at: value, state: slot }] : [];
  });
}

function isNewObject({ node, kind }: Value): boolean {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false;
  const name = lastName(node.callee) ?? '';
  if (node.type === 'CallExpression') return kind !== 'place' && /^[#_]?(create|make|build)/.test(name);
  // An empty collection says "nothing yet".
  return node.arguments.length > 0 || !/^(Map|Set|Array|\w*(Collection|List))$/.test(name);
}

function isKeptElsewhere(value: Site, { writes }: Attempt): boolean {
  const made = new Set(valuesOf(value).map(({ node }) => node));
  return writes.some(
    (write) => write.container && write.value && valuesOf(write.value).some(({ node }) => made.has(node)),
  );
}

/** Whether a path is taken because something is missing or has failed, so that its result is only for now. */
function isFallback(exit: Return, cacheGuard: Guard): boolean {
  const guards = guardsOf(exit);
  return guards
    .slice(0, guards.indexOf(cacheGuard))
    .some((guard) => guard.branch.fork.type === 'CatchClause' || conditionsOf(guard).some(mayChange));
}

/** What is true of the platform stays so, and so does a choice by an option. Other state of the object may change. */
function mayChange(condition: Condition): boolean {
  const { places } = testedBy(condition);
  if (places.some(({ path }) => UNREADY_FLAG.test(path.at(-1) ?? ''))) return true;
  const test = stateTestOf(condition);
  const isChoice = test ? test.isSet : condition.kind === 'equal' && condition.holds;
  return places.some(ownerOf) && !isChoice;
}
