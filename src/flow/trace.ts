import type { TSESTree } from '@typescript-eslint/utils';
import { ITERATING_METHODS, SORTING_METHODS } from '../knowledge/builtins.js';
import { isFunction, lastName, receiverOf, unwrap, type CallNode, type FunctionNode, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor, Member, Method } from '../model/members.js';
import { memo, memoOfPair } from '../memo.js';
import { globalName } from '../model/source.js';
import { MAX_ACCESSOR_DEPTH, MAX_CALL_DEPTH, MAX_DISTANT_STEPS, MAX_ENTRIES } from '../knowledge/limits.js';
import { isBare, typeOf } from '../types/index.js';
import { announcementOf, type Announcement, type Notification } from './notifications/announcements.js';
import { enterAccessor, enterFunction, frameOf, isRunning, type Frame, type Site } from './frames.js';
import { isRuledOut, type Event, type Guard } from './guards.js';
import { ANY, KEYED_STORE } from './places.js';
import { lowered, type Branch, type Effect } from './effects.js';
import { calleeOf, memberAt, slotsOf, valuesOf } from './values.js';
import { changesOf, type Write } from './writes.js';
import { distanceOf } from './sites/own-code.js';

/** A call that is no notification and no in-place method. */
export interface Call extends Event {
  readonly node: CallNode | TSESTree.ImportExpression;
  readonly name: string;
  /** The dotted name of a global or an import; empty for anything else. */
  readonly global: string;
  /** The function that it runs, if that is known. */
  readonly callee: FunctionNode | undefined;
}

/** `object.name`, or the `name` of `const { name } = object`. `reads.ts` says which place that is. */
export interface Read extends Event {
  readonly node: TSESTree.MemberExpression | TSESTree.Property;
  readonly object: Node;
}

/** A function that is made while the trace runs. It may run at once, later or never. */
export interface MadeFunction extends Event {
  readonly node: FunctionNode;
}

export interface Return extends Event {
  readonly value: Site | undefined;
}

export interface Loop extends Event {
  /** How many other loops it runs inside. */
  readonly depth: number;
  readonly sorts: boolean;
}

/** An assignment that runs a setter. */
export interface Assignment extends Write {
  readonly member: Member;
}

/** What happens while one function runs: its effects and those of the helpers that the trace enters, in order. */
export interface Trace {
  readonly root: Frame;
  /** Each frame, with the guard that it runs under. */
  readonly frames: Map<Frame, Guard | undefined>;
  readonly writes: Write[];
  readonly assignments: Assignment[];
  readonly calls: Call[];
  readonly notifications: Notification[];
  /** Only those that can leave the accessor. */
  readonly throws: Event[];
  readonly returns: Return[];
  readonly loops: Loop[];
  /** What is iterated by syntax. */
  readonly iterables: Event[];
  readonly reads: Read[];
  readonly closures: MadeFunction[];
  /** Syntax that is not understood. */
  readonly unknowns: Event[];
  /** The assignments that run a setter which is running already. It is not entered again, and may redo all that it does. */
  readonly reentries: Event[];
  /** The calls of own methods that were not entered. A summary says what each does. */
  readonly skipped: (Call & { readonly callee: FunctionNode })[];
  /** False when a limit was reached, so that the absence of something proves nothing. */
  isComplete: boolean;
  /** True when all that was left out is further calls of helpers that the trace has been through. */
  seesEveryHelper: boolean;
}

export const traceOf = memo((routine: Implemented<Accessor | Method>): Trace => traceFrom(frameOf(routine)));

/** Decides on an own method that is given no arguments, and so does the same for every caller. It may list the effects to run. */
export type Enters = (method: FunctionNode) => boolean | readonly Effect[];

export function traceFrom(frame: Frame, enters?: Enters): Trace {
  return new Tracer(frame, enters).trace;
}

/** The returns of the accessor itself, without those of its helpers. */
export function ownReturnsOf({ returns, root }: Trace): Return[] {
  return returns.filter(({ frame }) => frame === root);
}

/** What a step inherits from the calls that led to it. */
interface Context {
  readonly guard: Guard | undefined;
  readonly isCaught: boolean;
  readonly loops: number;
  readonly isDeferred: boolean;
}

/**
 * A helper takes up as many orders whether or not it is entered, so an event has the same order in each trace of its
 * function. A helper's own helpers each take a share of that.
 */
const ORDERS_PER_HELPER = 2 ** 20;
const ORDERS_DIVISOR = 2 ** 6;

class Tracer {
  readonly trace: Trace;
  readonly #entries = new Map<FunctionNode, number>();
  readonly #enters: Enters | undefined;
  #order = 0;
  #sharedDepth = 0;
  #distantSteps = 0;

  constructor(root: Frame, enters: Enters | undefined) {
    this.#enters = enters;
    this.trace = {
      root,
      frames: new Map(),
      writes: [],
      assignments: [],
      calls: [],
      notifications: [],
      throws: [],
      returns: [],
      loops: [],
      iterables: [],
      reads: [],
      closures: [],
      unknowns: [],
      reentries: [],
      skipped: [],
      isComplete: true,
      seesEveryHelper: true,
    };
    this.#run(root, { guard: undefined, isCaught: false, loops: 0, isDeferred: false });
  }

  #run(frame: Frame, outer: Context, only?: readonly Effect[]): void {
    const body = lowered(frame.source, frame.fn);
    const isAtLimit = frame.depth >= MAX_CALL_DEPTH || frame.accessors.length >= MAX_ACCESSOR_DEPTH;
    if (!body.isComplete || isAtLimit) this.trace.isComplete = this.trace.seesEveryHelper = false;
    if (frame.depth > 1 && !this.#affords(frame, (only ?? body.steps).length)) return;
    if (!outer.isDeferred) this.trace.frames.set(frame, outer.guard);

    for (const step of only ?? body.effects) {
      const guard = step.branch ? guardFor(step.branch, frame, outer.guard) : outer.guard;
      if (guard?.isDead) continue;
      // What an async function throws becomes a rejection.
      const isCaught = outer.isCaught || step.isCaught || frame.fn.async;
      this.#step(step, frame, { guard, isCaught, loops: outer.loops + step.loops, isDeferred: outer.isDeferred });
    }
  }

  /**
   * Counts a call of a helper by another. Far into shared code, most paths are ones that the accessor never takes, and
   * to follow them for each accessor would cost the square of the class.
   */
  #affords(frame: Frame, steps: number): boolean {
    const entries = (this.#entries.get(frame.fn) ?? 0) + 1;
    this.#entries.set(frame.fn, entries);
    const isDistant = entries > 1 || distanceOf({ frame }) > 1;
    const isSpent = isDistant && this.#distantSteps > MAX_DISTANT_STEPS;
    if (isSpent && entries === 1) this.trace.seesEveryHelper = false;
    if (isSpent || entries > MAX_ENTRIES) return (this.trace.isComplete = false);
    // Two steps pass a call on.
    if (isDistant) this.#distantSteps += Math.max(0, steps - 2);
    return true;
  }

  #event(node: Node, frame: Frame, { guard }: Context): Event {
    return { node, frame, guard, order: this.#order++ };
  }

  #step({ action }: Effect, frame: Frame, context: Context): void {
    const { trace } = this;
    if (action.kind === 'call') return this.#call(action.node, frame, context);
    if (context.isDeferred) return;
    // Events are spelt out, because a spread is several times slower.
    const { node } = action;
    const { guard } = context;
    const order = this.#order++;
    if (action.kind === 'read') trace.reads.push({ node: action.node, frame, guard, order, object: action.object });
    else if (action.kind === 'closure') trace.closures.push({ node: action.node, frame, guard, order });
    else if (action.kind === 'iterate') trace.iterables.push({ node, frame, guard, order });
    else if (action.kind === 'unknown') trace.unknowns.push({ node, frame, guard, order });
    else if (action.kind === 'loop')
      trace.loops.push({ node, frame, guard, order, depth: context.loops, sorts: false });
    else if (action.kind === 'return')
      trace.returns.push({ node, frame, guard, order, value: action.value && { node: action.value, frame } });
    else if (action.kind === 'write') this.#write(action, { node, frame, guard, order }, context);
    else if (!context.isCaught) trace.throws.push({ node, frame, guard, order });
  }

  #write(
    { target, operator, value: source }: Effect['action'] & { kind: 'write' },
    event: Event,
    context: Context,
  ): void {
    const { node, frame, guard, order } = event;
    const how = operator === '=' || operator === 'unpack' ? 'assign' : operator === 'delete' ? 'delete' : 'update';
    const value = source && { node: source, frame };
    const inner = unwrap(target);
    const found = inner.type === 'MemberExpression' && how !== 'delete' ? memberAt(inner, frame) : undefined;
    for (const place of slotsOf({ node: target, frame })) {
      const write: Write = { node, frame, guard, order, how, place, value, operation: operator };
      this.trace.writes.push(write);
      if (found?.member.setter && inner.type === 'MemberExpression')
        this.trace.assignments.push({ ...write, member: found.member });
    }
    const argument = operator === '=' && value ? value : event;
    const setter = found && enterAccessor(found.self, found.member.setter, event, [argument]);
    if (setter) this.#run(setter, context);
    else if (found?.member.setter?.fn && isRunning(frame, found.member.setter.fn)) this.trace.reentries.push(event);
  }

  #call(node: Call['node'], frame: Frame, context: Context): void {
    const { trace } = this;
    const isPlain = node.type === 'CallExpression';
    const announcement = isPlain ? announcementOf(node, frame) : undefined;
    if (announcement) return this.#notify(announcement, frame, context);
    const callee = isPlain ? calleeOf(node, frame) : undefined;
    const name = node.type === 'ImportExpression' ? 'import' : (lastName(node.callee) ?? '');
    if (isPlain && !callee) this.#runCallbacks(node, name, frame, context);

    if (!context.isDeferred) {
      const { guard } = context;
      const order = this.#order++;
      const global = callee || node.type === 'ImportExpression' ? '' : (globalName(frame.source, node.callee) ?? '');
      const changes = isPlain && !callee ? changesOf(node, frame, global) : [];
      for (const change of changes) trace.writes.push({ node, frame, guard, order, ...change });
      if (changes.length === 0) trace.calls.push({ node, frame, guard, order, name, global, callee: callee?.fn });
      if (callee && this.#isShared(callee)) return this.#callShared(callee, context);
    }
    if (callee) this.#run(callee, context);
  }

  #isShared({ self, outer, arguments: given }: Frame): boolean {
    return self !== undefined && self === this.trace.root.self && !outer && given.length === 0;
  }

  #callShared(callee: Frame, context: Context): void {
    const { calls, skipped } = this.trace;
    const next = this.#order + Math.floor(ORDERS_PER_HELPER / ORDERS_DIVISOR ** this.#sharedDepth++);
    const entered = this.#enters?.(callee.fn) ?? true;
    if (entered === false) skipped.push(calls.at(-1) as Trace['skipped'][number]);
    else this.#run(callee, context, entered === true ? undefined : entered);
    this.#sharedDepth--;
    this.#order = Math.max(this.#order, next);
  }

  #notify(announcement: Announcement, frame: Frame, context: Context): void {
    const { call, notifier, names } = announcement;
    const [, stored] = call.arguments;
    if (notifier.stores && frame.self && stored && !context.isDeferred) {
      const path = [KEYED_STORE, (names.length === 1 && names[0]?.text) || ANY];
      const place = { kind: 'place', node: call, frame, root: frame.self, path } as const;
      const value = { node: stored, frame };
      this.trace.writes.push({ ...this.#event(call, frame, context), how: 'assign', place, value, operation: 'store' });
    }
    this.trace.notifications.push({
      ...this.#event(call, frame, context),
      ...announcement,
      isDeferred: context.isDeferred,
    });
  }

  /** The callback of an array method runs now. Any other may run at any time, which only matters to notifications. */
  #runCallbacks(node: TSESTree.CallExpression, name: string, frame: Frame, context: Context): void {
    const collection = iteratedBy(node, name, frame);
    if (collection && !context.isDeferred) {
      this.trace.loops.push({
        ...this.#event(node, frame, context),
        depth: context.loops,
        sorts: SORTING_METHODS.has(name),
      });
    }
    if (!collection && (this.trace.root.arguments !== 'input' || frame.depth > 1)) return;
    for (const argument of node.arguments) {
      if (!collection && !isFunction(argument)) continue;
      const [value] = valuesOf({ node: argument, frame });
      if (value?.kind !== 'function' || isRunning(frame, value.fn)) continue;
      const passesThis =
        node.arguments.at(-1)?.type === 'ThisExpression' || unwrap(argument).type === 'MemberExpression';
      const callback = enterFunction(
        value,
        { node, frame },
        'unknown',
        passesThis ? (frame.self ?? frame.held) : undefined,
      );
      if (!callback) continue;
      const reduces = name.startsWith('reduce');
      const iterates = collection && {
        collection,
        parameter: reduces ? 1 : 0,
        initial: reduces ? node.arguments[1] : undefined,
      };
      this.#run(
        { ...callback, iterates },
        iterates ? { ...context, loops: context.loops + 1 } : { ...context, isDeferred: true },
      );
    }
  }
}

/** The collection whose elements a call passes to its callback, unless it is known to be no built-in. */
function iteratedBy(call: TSESTree.CallExpression, name: string, frame: Frame): Site | undefined {
  const isFrom =
    name === 'from' && call.arguments.length === 2 && globalName(frame.source, call.callee) === 'Array.from';
  const node = isFrom ? call.arguments[0] : ITERATING_METHODS.has(name) ? receiverOf(call) : undefined;
  if (!node) return undefined;
  const type = typeOf(frame.source, node);
  // A stream or a query may keep the callback for later; `forEach` never does.
  const isForeign = type.kind === 'other' || (type.kind === 'unknown' && !isBare(type));
  return isForeign && !isFrom && name !== 'forEach' ? undefined : { node, frame };
}

/** All traces of a function share its guards, so that their events can be compared. */
const guardsIn = memoOfPair<Frame, Guard | undefined, Map<Branch, Guard>>(() => new Map());

function guardFor(branch: Branch, frame: Frame, outer: Guard | undefined): Guard | undefined {
  const known = guardsIn(frame, outer);
  const missing: Branch[] = [];
  let at: Branch | undefined = branch;
  for (; at && !known.has(at); at = at.parent) missing.push(at);
  let guard = at ? known.get(at) : outer;
  for (const each of missing.reverse()) {
    guard = { branch: each, frame, parent: guard, isDead: guard?.isDead === true || isRuledOut(each, frame) };
    known.set(each, guard);
  }
  return guard;
}
