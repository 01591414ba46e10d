// The listeners that a setter adds to its value.
import {
  ENDING_OPERATORS,
  LISTENING_METHODS,
  ONE_SHOT_EVENTS,
  SIGNAL_NAME,
  WATCHING_CALLS,
} from '../../knowledge/subscriptions.js';
import { findProperty, isFunction, lastName, receiverOf, unwrap, type Node } from '../../model/ast.js';
import { isGivenValue } from '../../flow/dependencies.js';
import type { Site } from '../../flow/frames.js';
import { inputBehind } from '../../flow/stores.js';
import { invocationsOf, type Invocation } from '../../flow/invocations.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf, ownerBehind, valuesOf } from '../../flow/values.js';

export interface Subscription {
  readonly call: Invocation;
  /** The expression for the value, or the part of it, that is listened to. */
  readonly target: Site;
  /** The way from the value to that part. Absent if the value is only the key by which the target is found. */
  readonly path: readonly string[] | undefined;
  readonly listener: Site | undefined;
  /** It ends by itself after one event. */
  readonly isOneShot: boolean;
}

export function subscriptionsOf(trace: Trace): Subscription[] {
  return invocationsOf(trace).flatMap((call) => {
    if (!LISTENING_METHODS.has(call.name) && !WATCHING_CALLS.has(call.name)) return [];
    const listener = listenerOf(call);
    const { origin, operators } = streamOf(call);
    const candidates = [listener && origin, WATCHING_CALLS.has(call.name) && call.name !== 'fromEvent' && call.args[0]];
    for (const target of candidates) {
      const input = target ? inputBehind(target, trace) : undefined;
      if (!target || !(input || isLookedUp(target))) continue;
      const isOneShot = firesOnce(call) || operators.some((name) => ENDING_OPERATORS.has(name));
      return { call, target, path: input?.path, listener, isOneShot };
    }
    return [];
  });
}

/** As in `this.assets.get(id)`. */
function isLookedUp(target: Site): boolean {
  return valuesOf(target).some(
    ({ node, frame }) =>
      node.type === 'CallExpression' &&
      /^(get|getElementById|querySelector)$/.test(lastName(node.callee) ?? '') &&
      node.arguments.some((key) => isGivenValue({ node: key, frame })),
  );
}

/** The argument that is called back. `connect` and `add` have other meanings, so there it must be seen to be a function. */
export function listenerOf({ name, args, receiver }: Invocation): Site | undefined {
  const evident = args.find((each) => isMadeAnew(each) || valuesOf(each).some(({ kind }) => kind === 'function'));
  if (name === 'add')
    return receiver && SIGNAL_NAME.test(lastName(receiver.node) ?? '') ? (evident ?? args[0]) : undefined;
  if (evident) return evident;
  if (name === 'connect') return args[1] && ownerBehind(args[1]) ? args[0] : undefined;
  if (name === 'observe') return undefined;
  return args.find((each, index) => (index > 0 || args.length === 1) && !constantOf(each) && !ownerBehind(each));
}

/** Whether an expression gives a different function each time. */
export function isMadeAnew(ref: Site): boolean {
  return valuesOf(ref).every(
    (value) =>
      (value.kind === 'function' && value.outer !== undefined) ||
      (value.node.type === 'CallExpression' && lastName(value.node.callee) === 'bind'),
  );
}

/** What `source.pipe(…).subscribe()` listens to in the end, and the operators on the way. */
function streamOf({ receiver }: Invocation): { origin: Site | undefined; operators: string[] } {
  const operators: string[] = [];
  if (!receiver) return { origin: undefined, operators };
  let node: Node | undefined = unwrap(receiver.node);
  while (node?.type === 'CallExpression') {
    const name: string = lastName(node.callee) ?? '';
    if (!/^(pipe|asObservable|fromEvent|merge)$/.test(name)) break;
    for (const each of node.arguments) if (each.type === 'CallExpression') operators.push(lastName(each.callee) ?? '');
    const next: Node | undefined = name === 'fromEvent' || name === 'merge' ? node.arguments[0] : receiverOf(node);
    node = next && unwrap(next);
  }
  return { origin: node && { node, frame: receiver.frame }, operators };
}

function firesOnce(call: Invocation): boolean {
  if (call.name === 'once' || ONE_SHOT_EVENTS.has(eventOf(call) ?? '')) return true;
  return call.args.some(({ node }) => node.type === 'ObjectExpression' && findProperty(node, 'once'));
}

/** The event that a call names in its first argument. */
export function eventOf({ args: [first] }: Invocation): string | undefined {
  if (!first || isFunction(first.node)) return undefined;
  const value = constantOf(first)?.value;
  return typeof value === 'string' ? value : undefined;
}
