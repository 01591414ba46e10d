// A plain setter that omits what the other writers of the same state, or its twin, do after their store.
import { nodeInAccessor, type Frame, type Site } from '../../../flow/frames.js';
import type { Event } from '../../../flow/guards.js';
import { lowered } from '../../../flow/effects.js';
import type { Trace } from '../../../flow/trace.js';
import { constantOf, targetsOf } from '../../../flow/values.js';
import { DIRTY_FLAG } from '../../../knowledge/caching.js';
import { AXIS_WORDS, LIFE_CYCLE_METHOD, MARKING_CALL, UPDATE_NAME } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import { isDiscarded, lastName, receiverOf } from '../../../model/ast.js';
import { lineageOf } from '../../../model/hierarchy.js';
import type { Owner } from '../../../model/members.js';
import { snakeCase } from '../../../model/spelling.js';
import { isPublic } from '../../../model/visibility.js';
import { bodiesOf, bodyNamed, traceOn, usersOf, usesOf, type Body } from './bodies.js';
import { areAlike, fieldOf, storesIn, type Store } from './changes.js';
import type { MissedUpdate, Writer } from './faults.js';

/** Where a function marks its object as out of date: by a flag, or by a call that is named for it. */
const markIn = memo((trace: Trace): Site | undefined => {
  const { self } = trace.root;
  const flag = trace.writes.find(({ place, how, value, operation, frame }) => {
    const isFlag = isNear(frame) && place.path.length === 1 && DIRTY_FLAG.test(fieldOf(self, place) ?? '');
    return (
      isFlag && (operation === '|=' || operation === '++' || (how === 'assign' && value && constantOf(value)?.value))
    );
  });
  const mark: Event | undefined =
    flag ??
    trace.calls.find(
      (call) => isNear(call.frame) && MARKING_CALL.test(call.name) && isDiscarded(call.node) && isOwnCall(call),
    );
  return mark && { node: nodeInAccessor(mark), frame: trace.root };
});

/** Whether a function, or a helper that it calls, names a flag or a marking call. */
function mayMark(self: Owner, body: Body): boolean {
  const { owners } = lineageOf(self);
  const isMarkingHelper = (name: string): boolean =>
    owners.some((owner) => owner.members.has(name) && namesMark(bodyNamed(owner, name)));
  return namesMark(body) || [...usesOf(body).mentions].some(isMarkingHelper);
}

function namesMark(body: Body | undefined): boolean {
  return (
    !!body &&
    lowered(body.owner.source, body.fn).steps.some(({ action }) => {
      if (action.kind === 'write') return DIRTY_FLAG.test(body.owner.source.code.getText(action.target));
      return action.node.type === 'CallExpression' && MARKING_CALL.test(lastName(action.node.callee) ?? '');
    })
  );
}

/** What another setter marks, a helper of a helper, or one that is given work to do, is about other state. */
function isNear({ depth, accessors, call }: Frame): boolean {
  if (call?.node.type !== 'CallExpression') return !call;
  const isMarker = call.node.arguments.length === 0 || MARKING_CALL.test(lastName(call.node.callee) ?? '');
  return depth === 1 && accessors.length === 0 && isMarker;
}

/** As in `this.touch()` or `this.#owner.touch()`. */
function isOwnCall({ node, frame }: Site): boolean {
  const receiver = node.type === 'CallExpression' ? receiverOf(node) : undefined;
  return !!receiver && targetsOf({ node: receiver, frame }).some(({ root }) => root === frame.self);
}

/** The other functions that change the same state as a store, while the object is in use. */
export function otherWritersOf(writer: Writer, store: Store): { body: Body; trace: Trace }[] {
  return otherUsersOf(writer, store).flatMap((body) => {
    const trace = traceOn(writer.self, body);
    return trace && makesAlike(trace, store) ? { body, trace } : [];
  });
}

function otherUsersOf({ self, body }: Writer, { field, isInPlace }: Store): Body[] {
  return usersOf(self, field, isInPlace).filter((other) => other !== body && isInUse(other));
}

function makesAlike(trace: Trace | undefined, store: Store): boolean {
  return !!trace && storesIn(trace).some((each) => areAlike(each, store) && each.frame === trace.root);
}

function isInUse({ kind, name }: Body): boolean {
  return kind === 'set' || (kind === 'method' && !LIFE_CYCLE_METHOD.test(name));
}

function isSetterLike({ kind, name }: Body): boolean {
  return kind === 'set' || /^set[A-Z]/.test(name);
}

/** Whether the other writers may all mark, and be evidence enough. It traces as few of them as it can. */
function mayAllMark(writer: Writer, store: Store): boolean {
  const { self } = writer;
  const users = otherUsersOf(writer, store);
  const marking = users.filter((user) => mayMark(self, user));
  if (marking.length < 2 && !marking.some(isSetterLike)) return false;
  // Whoever assigns the field is a writer, but whoever mentions it need not be.
  if (!store.isInPlace) return marking.length === users.length;
  return users.every((user) => marking.includes(user) || !makesAlike(traceOn(self, user), store));
}

export function missedMarkOf(writer: Writer): MissedUpdate | undefined {
  for (const store of writer.stores) {
    if (!mayAllMark(writer, store)) continue;
    const others = otherWritersOf(writer, store);
    // One method may have reasons of its own to mark.
    const model = others.find(({ body }) => isSetterLike(body)) ?? others[1];
    if (model && others.every(({ trace }) => markIn(trace)))
      return { kind: 'skipsMark', store, other: model.body.name, model: markIn(model.trace) };
  }
  return undefined;
}

/** The setters of a class by their name with the axis taken out, so that `scaleX` and `scaleY` meet. */
const twinsOf = memo((self: Owner) => {
  const groups = new Map<string, Body[]>();
  for (const body of bodiesOf(self)) {
    if (body.kind === 'set' && body.declaration && isPublic(body.declaration))
      for (const pattern of patternsOf(body.name)) append(groups, pattern, body);
  }
  return groups;
});

function patternsOf(name: string): string[] {
  const words = snakeCase(name).split('_');
  return words.flatMap((word, at) => {
    const axis = AXIS_WORDS.findIndex((group) => group.has(word));
    return axis < 0 ? [] : words.with(at, `<${axis}>`).join('_');
  });
}

/** As in `this.#observer.update(this)`: a call that says that something has changed, but not what. */
function followUpIn(trace: Trace): Site | undefined {
  const [store] = storesIn(trace);
  return trace.calls.find((call) => {
    const { node, frame, name, order } = call;
    if (frame !== trace.root || !store || order < store.order || node.type !== 'CallExpression') return false;
    const isAboutOneAxis = patternsOf(name).length > 0;
    const isGeneral = !isAboutOneAxis && node.arguments.every(({ type }) => type === 'ThisExpression');
    return isGeneral && UPDATE_NAME.test(name) && isDiscarded(node) && isOwnCall(call);
  });
}

export function missedByTwinOf({ self, body, stores: [store, another] }: Writer): MissedUpdate | undefined {
  if (!store || another) return undefined;
  for (const pattern of patternsOf(body.name)) {
    const twins = (twinsOf(self).get(pattern) ?? []).filter((twin) => twin !== body);
    const marks = twins
      .map((twin) => traceOn(self, twin))
      .map((trace) => trace && (markIn(trace) ?? followUpIn(trace)));
    if (twins[0] && marks.every(Boolean)) return { kind: 'skipsMark', store, other: twins[0].name, model: marks[0] };
  }
  return undefined;
}
