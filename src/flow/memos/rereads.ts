// The last test of a cache: whether the read that fills it returns the same as the next one.
import { contains, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { variableOf } from '../../model/source.js';
import { bindingsAt } from '../bindings.js';
import { dependenciesOf } from '../dependencies.js';
import { nodeInFrame, type Frame, type Site } from '../frames.js';
import { isUnder, mayPrecede, type Event, type Guard } from '../guards.js';
import { escapesSight, outsideEffectOf } from '../outside.js';
import { samePlace } from '../places.js';
import type { Return, Trace } from '../trace.js';
import { constantOf, isPlace, valuesOf } from '../values.js';
import { isInside, type Write } from '../writes.js';
import { formOf, isSameSite, isSameValue } from '../forms.js';
import { differ } from './outcomes.js';

/** The first read's way through a guard: what it writes there, and the event that settles the guard. */
export interface FirstRead {
  readonly guard: Guard;
  readonly settling: Event;
  readonly writes: readonly Write[];
}

/** Looks for evidence that the read which settles a guard returns something else than the next one. */
export function firstReadDiffers({ returns, calls }: Trace, read: FirstRead): boolean {
  const { guard, settling, writes } = read;
  const later = returns.filter(
    (exit) => isReturned(exit.frame) && (mayPrecede(settling, exit) || isInFinally(settling.node)),
  );
  if (later.some((exit) => returnsOldState(exit, later, read))) return true;

  const first = later.filter((exit) => exit.frame === guard.frame && isUnder(exit, guard));
  if (first.length === 0) return false;
  const second = returns.filter((exit) => {
    const isPast = exit.frame === guard.frame && exit.node.range[1] > guard.branch.fork.range[0];
    return isPast && !isUnder(exit, guard) && isUnder(exit, guard.parent);
  });
  const mayBeHidden = calls.some((call) => isUnder(call, guard) && escapesSight(call) && !outsideEffectOf(call));
  return (
    second.length > 0 && first.some((exit) => second.every((next) => differ(exit, next.value, writes, mayBeHidden)))
  );
}

/** Whether what a frame returns is what the accessor returns, at once or through a variable. */
function isReturned(frame: Frame): boolean {
  const isResult = (node: Node): boolean =>
    /^(ReturnStatement|ArrowFunctionExpression)$/.test(withWrappers(node).parent?.type ?? '');
  for (let at = frame; at.call; at = at.call.frame) {
    const { parent } = withWrappers(at.call.node);
    const id = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? parent.id : undefined;
    const uses = id
      ? (variableOf(frame.source, id)?.references.map(({ identifier }) => identifier) ?? [])
      : [at.call.node];
    if (at.iterates || !uses.some(isResult)) return false;
  }
  return true;
}

function isInFinally(node: Node): boolean {
  for (let at = node; at.parent; at = at.parent)
    if (at.parent.type === 'TryStatement' && at.parent.finalizer === at) return true;
  return false;
}

/** Whether a result is made of, or chosen by, a local variable that shows which read this is. */
function returnsOldState(exit: Return, all: readonly Return[], read: FirstRead): boolean {
  const { value, frame, guard } = exit;
  if (variablesIn(value?.node).some((node) => tellsReadsApart({ node, frame }, read))) return true;
  // As in `return wasReady ? 'later' : 'first'`.
  const test = guard?.frame === frame && !isUnder(read.settling, guard) ? guard.branch.test : undefined;
  const own = test && value && constantOf(value);
  const isOtherArm = (other: Return): boolean => other !== exit && other.guard?.branch.fork === guard?.branch.fork;
  const differs = (other: Return): boolean =>
    ![undefined, own?.value].includes(other.value && constantOf(other.value)?.value);
  return (
    !!own &&
    all.filter(isOtherArm).some(differs) &&
    variablesIn(test).some((node) => tellsReadsApart({ node, frame }, read))
  );
}

/** The variables whose values an expression passes on or computes with. A fallback such as `old ?? this.x` has none. */
function variablesIn(expression: Node | undefined): Node[] {
  const found: Node[] = [];
  const pending = expression ? [expression] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.type === 'Identifier') found.push(node);
    else if (node.type === 'UnaryExpression') pending.push(node.argument);
    else if (node.type === 'BinaryExpression') pending.push(node.left, node.right);
    else if (node.type === 'TemplateLiteral') pending.push(...node.expressions);
    else if (node.type === 'ArrayExpression') pending.push(...node.elements.flatMap((each) => each ?? []));
  }
  return found;
}

/** An expression that a local variable is given, and the declaration or assignment that does it. */
interface Origin extends Site {
  readonly at: Node;
}

/** Whether a local variable holds something else on the read that fills the cache than on the next one. */
function tellsReadsApart(use: Site, read: FirstRead): boolean {
  const origins = originsOf(use);
  const { frame, branch } = read.guard;
  const guarded = origins.filter(({ at }) => frame === use.frame && at.range[0] >= branch.fork.range[0]);
  const unguarded = origins.filter((origin) => !guarded.includes(origin));
  // As in `let isFirst = false; if (!ready) { ready = true; isFirst = true }`.
  if (guarded.length > 0 && unguarded.length > 0)
    return unguarded.every(constantOf) && guarded.every((origin) => isGivenOnce(origin, read));
  return origins.length > 0 && isSnapshot(use, origins, read.writes);
}

function originsOf({ node, frame }: Site): Origin[] {
  const variable = node.type === 'Identifier' ? variableOf(frame.source, node) : undefined;
  if (variable?.scope.variableScope.block !== frame.fn) return [];
  return bindingsAt(frame.source, variable, node).flatMap(({ node: at, from }) =>
    typeof from === 'object' ? { at, node: from, frame } : [],
  );
}

function comesBefore({ at, frame }: Origin, write: Write): boolean {
  return at.range[1] <= (nodeInFrame(frame, write)?.range[0] ?? 0);
}

/** The guarded code gives a variable a constant, or state that it then overwrites: `text = pending; pending = null`. */
function isGivenOnce(origin: Origin, { guard, writes }: FirstRead): boolean {
  if (!contains(guard.branch.fork, origin.at)) return false;
  if (constantOf(origin)) return true;
  const taken = valuesOf(origin).filter(isPlace);
  return writes.some((write) => taken.some((place) => samePlace(write.place, place)) && comesBefore(origin, write));
}

/** As in `const was = flag; if (was) flag = false`: the variable was worked out from state that the fill then changes. */
function isSnapshot(use: Site, origins: readonly Origin[], writes: readonly Write[]): boolean {
  // What is stored is what the next read finds.
  const isIt = (value: Site): boolean =>
    formOf(use).kind === 'name' ? isSameValue(value, use) : isSameSite(formOf(value), formOf(use));
  if (writes.some(({ value }) => value && isIt(value))) return false;
  if (valuesOf(use).some(({ kind }) => kind === 'fresh' || kind === 'function')) return false;
  const { places } = dependenciesOf(use);
  // A variable that holds the container itself sees what is put into it.
  const outdates = ({ place, container }: Write): boolean =>
    places.some((used) => (container ? isInside(used, container) : samePlace(place, used)));
  return writes.some((write) => outdates(write) && origins.every((origin) => comesBefore(origin, write)));
}
