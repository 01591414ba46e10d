// The last test of a cache: whether the read that fills it returns the same as the next one.
import { contains, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { variableOf } from '../../model/source.js';
import { bindingsAt } from '../../flow/bindings.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { siteIn, type Frame, type Ref } from '../../flow/frames.js';
import { isUnder, mayPrecede, type Event, type Guard } from '../../flow/guards.js';
import { escapesSight, outsideEffectOf } from '../../flow/outside.js';
import { covers, overlaps, samePlace } from '../../flow/places.js';
import type { Return, Trace } from '../../flow/trace.js';
import { constantOf, isPlace, valuesOf, type Value } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { sameText } from '../../flow/comparisons.js';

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

/** As in `const was = flag; if (was) flag = false`, or a result that only the guarded code sets. */
function tellsReadsApart(use: Ref, { guard, writes }: FirstRead): boolean {
  const { node, frame } = use;
  const variable = node.type === 'Identifier' ? variableOf(frame.source, node) : undefined;
  if (variable?.scope.variableScope.block !== frame.fn) return false;
  const sources = bindingsAt(frame.source, variable, node).flatMap(({ node: at, from }) =>
    typeof from === 'object' ? { at, node: from, frame } : [],
  );
  const { fork } = guard.branch;
  const isReadBefore = (at: Node, write: Write): boolean => at.range[1] <= (siteIn(frame, write)?.range[0] ?? 0);

  const guarded = sources.filter(({ at }) => guard.frame === frame && at.range[0] >= fork.range[0]);
  if (guarded.length > 0 && guarded.length < sources.length) {
    const takesOnce = (source: (typeof sources)[number]): boolean => {
      const isCleared = (value: Value): boolean =>
        isPlace(value) && writes.some((write) => samePlace(write.place, value) && isReadBefore(source.at, write));
      return contains(fork, source.at) && (constantOf(source) !== undefined || valuesOf(source).some(isCleared));
    };
    return sources.every((source) => (guarded.includes(source) ? takesOnce(source) : constantOf(source)));
  }
  const isStored = writes.some(({ value }) => value && sameText(value, use));
  if (sources.length === 0 || isStored || valuesOf(use).some(({ kind }) => kind === 'fresh' || kind === 'function'))
    return false;
  const { places } = dependenciesOf(use);
  return writes.some((write) => {
    const { place, container } = write;
    // A variable that holds the container itself sees what is put into it.
    const isChanged = places.some((used) =>
      container ? covers(container, used) && !samePlace(container, used) : samePlace(place, used),
    );
    return isChanged && sources.every(({ at }) => isReadBefore(at, write));
  });
}

/** Whether the results of a first and a second read are known to differ, given what the first one wrote. */
function differ(exit: Return, second: Ref | undefined, writes: readonly Write[], mayBeHidden: boolean): boolean {
  const first = exit.value;
  const [a, b] = [first, second].map((result) => (result ? constantOf(result) : { value: undefined }));
  if (a && b) return (a.value ?? null) !== (b.value ?? null);
  if (!second || b) return true;
  if (first && sameText(first, second)) return false;
  const isWritten = dependenciesOf(second).places.some((used) =>
    writes.some(({ place, container }) => overlaps(container ?? place, used)),
  );
  // What the second read returns may be filled in later, or out of sight.
  if (!isWritten) return !mayBeHidden && (!a || (a.value ?? null) !== null);

  const [kept, another] = valuesOf(second);
  const last =
    kept?.kind === 'place' && !another
      ? writes.findLast((write) => samePlace(write.place, kept) && mayPrecede(write, exit))
      : undefined;
  const isPushed = ({ how, container, guard }: Write): boolean =>
    how === 'append' &&
    guard === exit.guard &&
    kept?.kind === 'place' &&
    !!container &&
    covers(container, kept) &&
    !samePlace(container, kept);
  if (a && (a.value ?? null) === null && writes.some(isPushed)) return true;
  if (last?.how === 'update') return first?.node.type === 'UpdateExpression' && !first.node.prefix;
  if (
    !last?.value ||
    last.guard !== exit.guard ||
    last.operation === 'unpack' ||
    (last.container && last.operation !== 'set')
  )
    return false;
  if (a) {
    const constant = constantOf(last.value);
    return !constant || (a.value ?? null) !== (constant.value ?? null);
  }
  const stored = [last.place, ...valuesOf(last.value).filter(isPlace)];
  return (
    !!first &&
    valuesOf(first).every(
      (value) =>
        isPlace(value) &&
        !stored.some((place) => overlaps(place, value)) &&
        !writes.some(({ place }) => overlaps(place, value)),
    )
  );
}
