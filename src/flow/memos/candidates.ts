// Which getters and methods may hold a memo. Most do not, and each would need a summary for every class that inherits it.
import { memo, memoOfPair } from '../../memo.js';
import type { FunctionNode } from '../../model/ast.js';
import { functionsIn, ownNamesReadBy, type Body, type ClassFacts } from '../class-facts.js';
import { dependenciesOf } from '../dependencies.js';
import { lowered, type Branch } from '../effects.js';
import { frameAround } from '../frames.js';
import { fieldAt } from '../places.js';
import { isNamedOnce } from '../sites/own-code.js';
import { isFlagName, isVersionName } from './names.js';

/** The test may stand in a helper that nothing else calls. */
export function mayHoldMemo(facts: ClassFacts, start: Body): boolean {
  const own = new Set([start]);
  for (const body of own) {
    if (mayTestKey(facts, body)) return true;
    for (const helper of bodiesRunBy(facts, body))
      if (isNamedOnce({ fn: helper.fn, source: helper.owner.source })) own.add(helper);
  }
  return false;
}

/** A key is a field that a function tests before some work, and that is named like a key or is assigned by that work. */
const mayTestKey = memoOfPair((facts: ClassFacts, body: Body): boolean => {
  const tested = fieldsTestedIn(body);
  if (tested.some((field) => isFlagName(field) || isVersionName(field))) return true;
  const reached = new Set(tested.length > 0 ? [body] : []);
  for (const each of reached) {
    const assigned = keysAssignedBy(each);
    if (tested.some((field) => assigned.has(field))) return true;
    for (const helper of bodiesRunBy(facts, each)) reached.add(helper);
  }
  return false;
});

/** The same for each subclass that inherits the body. */
const fieldsTestedIn = memo((body: Body) => functionsIn(body).flatMap((fn) => fieldsTestedBy(body, fn)));

function fieldsTestedBy({ owner: { source } }: Body, fn: FunctionNode): string[] {
  const branches = new Set<Branch>();
  for (const { action, branch } of lowered(source, fn).steps)
    if (action.kind === 'write' || action.kind === 'call')
      for (let at = branch; at && !branches.has(at); at = at.parent) branches.add(at);
  const frame = branches.size > 0 ? frameAround(source, fn.body) : undefined;
  if (!frame) return [];
  const tests = [...branches].flatMap(({ test }) => (test ? { node: test, frame } : []));
  return dependenciesOf(...tests).places.flatMap((place) => fieldAt(place, frame.self) ?? []);
}

const bodiesRunBy = memoOfPair((facts: ClassFacts, body: Body) =>
  [...ownNamesReadBy(body)].flatMap((name) => facts.bodyNamed(name) ?? []),
);

/** On any object. */
const keysAssignedBy = memo(
  (body: Body) => new Set(functionsIn(body).flatMap((fn) => [...lowered(body.owner.source, fn).assignedKeys])),
);
