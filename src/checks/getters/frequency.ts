// Whether a getter does something whenever it is read, or only on some of its paths.
import type { Frame, Site } from '../../flow/frames.js';
import { areOpposite, guardsOf, type Event, type Guard } from '../../flow/guards.js';
import { samePlace } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { lowered } from '../../flow/effects.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf, type Value } from '../../flow/values.js';
import { isFunction, withWrappers, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { builtResultsOf, restoringWritesOf } from './results.js';

type Getter = Implemented<Accessor>;

/** Whether no read that returns can go round an event. A loop is taken to run. */
export function happensOnEachRead(event: Event | Pick<Event, 'guard'>, getter: Getter): boolean {
  const isOnlyWayOn = (guard: Guard): boolean =>
    /^(For|While|DoWhile)/.test(guard.branch.fork.type) ||
    traceOf(getter).throws.some((each) => each.guard?.branch.exits === 'throw' && areOpposite(each.guard, guard));
  const isOptional = 'node' in event && wayTo(event).some(({ node }) => chainsThatSkip(node).length > 0);
  return !isOptional && guardsOf(event).every(isOnlyWayOn);
}

/** Whether all that a getter can return is made for that read, and is of the given kind. */
export function makesOnEachRead(getter: Getter, isOfKind: (value: Value) => boolean): boolean {
  const isMade = (value: Value): boolean =>
    builtResultsOf(getter).some(({ node }) => node === value.node) && isOfKind(value) && !mayBeMissing(value);
  const isRebuilt = (result: Value): boolean =>
    isPlace(result) &&
    restoringWritesOf(getter).some(
      (write) =>
        samePlace(write.place, result) &&
        happensOnEachRead(write, getter) &&
        !!write.value &&
        valuesOf(write.value).every(isMade),
    );
  return (
    !mayReturnNothing(traceOf(getter).root) && resultsOf(getter).every((result) => isMade(result) || isRebuilt(result))
  );
}

/** Whether `undefined` may arrive in a value's place, from a `?.` or from a helper that returns nothing. */
function mayBeMissing(value: Site): boolean {
  let isMissing = false;
  for (const { node, frame } of wayTo(value)) {
    const chain = chainsThatSkip(node).at(-1);
    isMissing = ((isMissing || !!chain) && !hasFallback(chain ?? node)) || mayReturnNothing(frame);
  }
  return isMissing;
}

function mayReturnNothing({ source, fn }: Frame): boolean {
  return lowered(source, fn).mayReturnNothing;
}

function hasFallback(node: Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === outer;
}

/** An expression, and the calls that led to it, from the innermost outwards. */
function wayTo(ref: Site): Site[] {
  const way: Site[] = [];
  for (let at: Site | undefined = ref; at; at = at.frame.call) way.push(at);
  return way;
}

/** The calls and member accesses that a `?.` may cut short before a node has run, from the innermost outwards. */
function chainsThatSkip(node: Node): Node[] {
  const chains: Node[] = isCutShort(node) ? [node] : [];
  for (let at = node; at.parent && !isFunction(at.parent); at = at.parent)
    if (headOf(at.parent) !== at && isCutShort(at.parent)) chains.push(at.parent);
  return chains;
}

function isCutShort(node: Node): boolean {
  for (let at: Node | undefined = node; at; at = headOf(at))
    if ((at.type === 'CallExpression' || at.type === 'MemberExpression') && at.optional) return true;
  return false;
}

/** The part of a link in a chain that runs first. */
function headOf(node: Node): Node | undefined {
  if (node.type === 'TSNonNullExpression') return node.expression;
  return node.type === 'CallExpression' ? node.callee : node.type === 'MemberExpression' ? node.object : undefined;
}
