import { CHANGE_COUNTER } from '../../knowledge/conventions.js';
import { SUBSCRIBING_METHODS, UNDOING_NAME } from '../../knowledge/platform.js';
import { lastName, receiverOf, unwrap } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { comparedBy } from '../../flow/comparisons.js';
import { dependenciesOf, isGivenValue, usesInput } from '../../flow/dependencies.js';
import { accessorBetween, nodeInAccessor, type Frame, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testedBy, type Event } from '../../flow/guards.js';
import { isHiddenOwnCall } from '../../flow/outside.js';
import { covers, isInput, overlaps, ownerOf, samePlace, variableAt, type Place } from '../../flow/places.js';
import { traceOf, type Call, type Trace } from '../../flow/trace.js';
import { constantOf, isPlace, ownerBehind, targetsOf, valuesOf } from '../../flow/values.js';
import { empties, temporaryWrites, type Write } from '../../flow/writes.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { snakeCase } from '../../model/spelling.js';

export type Repeat =
  | { readonly kind: 'accumulates' | 'toggles'; readonly event: Write }
  | { readonly kind: 'subscribes'; readonly event: Call };

/** What a setter does again when it is given the same value again. */
export function repeatsOf(setter: Implemented<Accessor>): Repeat[] {
  const trace = traceOf(setter);
  // Past a limit, what makes up for a write may be out of sight.
  if (!trace.isComplete || trace.writes.length > MAX_WRITES) return [];
  const found: Repeat[] = [];
  for (const event of trace.writes) {
    const kind = growthOf(event);
    if (!kind || isCounter(event) || isBookkeeping(event, trace)) continue;
    if (!isCompensated(event, trace) && !addsDistance(event) && !isSignedPair(event, trace))
      found.push({ kind, event });
  }
  for (const event of trace.calls)
    if (addsListener(event, trace) && !undoesSomething(trace)) found.push({ kind: 'subscribes', event });
  if (found.length === 0) return found;
  const temporary = temporaryWrites(trace.writes);
  const repeated = found.filter(
    ({ event }) => !accessorBetween(event.frame) && !temporary.has(event as Write) && !runsOnlyOnChange(event, trace),
  );
  return uniqueBy(repeated, ({ event }) => nodeInAccessor(event));
}

function growthOf({ how, operation, place, value }: Write): 'accumulates' | 'toggles' | undefined {
  if (how === 'append' || (how === 'update' && /^(\+\+|--|([-+*/]|\*\*|<<|>>)=)$/.test(operation)))
    return 'accumulates';
  if ((how === 'flip' && !isInput(place)) || operation === '^=') return 'toggles';
  if (how !== 'assign' || operation !== '=' || !value) return undefined;
  const isOld = (node: Site['node']): boolean =>
    valuesOf({ node, frame: value.frame }).every((each) => isPlace(each) && samePlace(each, place));
  const node = unwrap(value.node);
  if (node.type === 'UnaryExpression')
    return /^[-!~]$/.test(node.operator) && isOld(node.argument) ? 'toggles' : undefined;
  const grows =
    (node.type === 'BinaryExpression' && /^[-+*/]$/.test(node.operator) && (isOld(node.left) || isOld(node.right))) ||
    (node.type === 'TemplateLiteral' && node.expressions.length > 1 && node.expressions.some(isOld)) ||
    (node.type === 'ArrayExpression' &&
      node.elements.length > 1 &&
      node.elements.some((each) => each?.type === 'SpreadElement' && isOld(each.argument))) ||
    (node.type === 'CallExpression' &&
      node.arguments.length > 0 &&
      lastName(node.callee) === 'concat' &&
      isOld(receiverOf(node) ?? node));
  return grows ? 'accumulates' : undefined;
}

function isCounter({ place, how }: Write): boolean {
  const names = [variableAt(place)?.name ?? '', ...place.path];
  return how !== 'append' && names.some((name) => CHANGE_COUNTER.test(snakeCase(name)));
}

/** What helpers count or register for ends of their own, such as ids and warnings, is no state of the setter's object. */
function isBookkeeping({ frame, place, value }: Write, { root }: Trace): boolean {
  const isOwnState = isInput(place) || (!frame.held && root.self !== undefined && ownerOf(place) === root.self);
  if (frame.depth === 0 || isOwnState) return false;
  return frame.depth > 1 || !value || !usesInput(value);
}

/** Whether the setter first resets the state, takes out what it put in last time, or adds only a difference. */
function isCompensated(write: Write, { writes, calls }: Trace): boolean {
  const target = write.container ?? write.place;
  const others = writes.filter((other) => other !== write && other.node !== write.node);
  const resets = (other: Write): boolean => {
    if (empties(other)) return covers(target, other.place);
    if (other.how === 'assign') return covers(other.place, target) && !growthOf(other);
    return (
      samePlace(other.container ?? other.place, target) &&
      (/^(take|remove)$/.test(other.how) || (other.how === 'update' && other.operation !== write.operation))
    );
  };
  const isDifference =
    write.how !== 'append' &&
    !!write.value &&
    dependenciesOf(write.value).places.some(
      (used) =>
        !isInput(used) &&
        (!samePlace(used, target) || write.how === 'update') &&
        writes.some(({ place }) => overlaps(place, used)),
    );
  const clearsOutOfSight = calls.some((call) => {
    const receiver =
      call.node.type === 'CallExpression' && call.order < write.order && UNDOING_NAME.test(call.name)
        ? receiverOf(call.node)
        : undefined;
    return (
      receiver &&
      (isHiddenOwnCall(call) ||
        targetsOf({ node: receiver, frame: call.frame }).some(
          (each) => isPartOfState(each, call) && overlaps(each, target),
        ))
    );
  });
  return others.some(resets) || isDifference || clearsOutOfSight;
}

/** As in `this.spent += this.left - value`: once the value is reached, the distance to it is zero. */
function addsDistance({ how, value }: Write): boolean {
  const [amount, another] = how === 'update' && value ? valuesOf(value) : [];
  if (another || amount?.node.type !== 'BinaryExpression' || amount.node.operator !== '-') return false;
  const sides = [amount.node.left, amount.node.right].map((node) => ({ node, frame: amount.frame }));
  return sides.some(isGivenValue) && sides.some((side) => !usesInput(side) && !constantOf(side));
}

/** As in `count(this, -1); …; count(this, 1)`, where one helper takes the old share out and puts the new one in. */
function isSignedPair({ node, frame, how }: Write, { writes }: Trace): boolean {
  const numbersOf = ({ arguments: args }: Frame): unknown[] =>
    typeof args === 'string' ? [] : args.map((each) => constantOf(each)?.value);
  const own = how === 'update' ? numbersOf(frame) : [];
  const isOpposite = (number: unknown, index: number): boolean =>
    typeof number === 'number' && number !== 0 && own[index] === -number;
  return writes.some(
    (other) => other.node === node && other.frame !== frame && numbersOf(other.frame).some(isOpposite),
  );
}

/** A method of the object itself that the trace has been through has shown what it clears. */
function isPartOfState({ path }: Place, { callee }: Call): boolean {
  return path.length > 0 || !callee;
}

function addsListener({ node, frame, name, callee }: Call, { writes }: Trace): boolean {
  if (callee || node.type !== 'CallExpression' || !SUBSCRIBING_METHODS.has(name)) return false;
  const receiver = receiverOf(node);
  const targets = receiver ? targetsOf({ node: receiver, frame }) : [];
  const [listener] = node.arguments
    .slice(name === 'subscribe' || name === 'connect' ? 0 : 1)
    .flatMap((each) => valuesOf({ node: each, frame }));
  const isMadeAnew = (target: Place): boolean =>
    writes.some(
      ({ place, value }) => covers(place, target) && value && valuesOf(value).every((each) => !isPlace(each)),
    );
  if (!listener || (receiver && targets.length === 0) || targets.some(isMadeAnew)) return false;
  const isNew =
    (listener.kind === 'function' && listener.outer !== undefined) ||
    (listener.node.type === 'CallExpression' && lastName(listener.node.callee) === 'bind');
  // As in `store.subscribe(table, id)`, which asks for a document.
  if (name === 'subscribe' && node.arguments.length > 1 && listener.kind !== 'function') return isNew;
  // The DOM and signals ignore a listener that they already have.
  return isNew || (name !== 'addEventListener' && name !== 'connect' && listener.kind !== 'constant');
}

function undoesSomething({ calls, writes }: Trace): boolean {
  return calls.some(({ name }) => UNDOING_NAME.test(name)) || writes.some(({ how }) => how === 'clear');
}

/** Whether some guard tests state that the setter itself sets, or compares the value with something. */
export function runsOnlyOnChange(event: Event, { writes, isComplete }: Trace): boolean {
  if (!isComplete) return event.guard !== undefined;
  return guardsOf(event).some((guard) =>
    conditionsOf(guard).some((condition) => {
      const { places, calls } = testedBy(condition);
      const testsInput = places.some(isInput);
      if (comparedBy(condition)?.every((operand) => !constantOf(operand)) && (testsInput || places.length > 1))
        return true;
      // As in `if (this.setProperty('x', value))`.
      if (
        testsInput &&
        calls.some(
          ({ node, frame }) => node.type === 'CallExpression' && ownerBehind({ node: receiverOf(node) ?? node, frame }),
        )
      )
        return true;
      // An update that merely moves the tested number on does not stop itself from running again, unless a loop runs it to the end.
      const isLoop = /^(While|For)Statement$/.test(guard.branch.fork.type);
      const others = writes.filter((write) => isLoop || write !== event || write.how !== 'update');
      return places.some(
        (place) => !isInput(place) && others.some((write) => overlaps(write.container ?? write.place, place)),
      );
    }),
  );
}
