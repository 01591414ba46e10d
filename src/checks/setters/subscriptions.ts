// The listeners that a setter adds to its value.
import { isGivenValue } from '../../flow/dependencies.js';
import { callAt, formOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { invocationsOf, type Invocation } from '../../flow/sites/invocations.js';
import { inputBehind } from '../../flow/stores.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf, ownerBehind, valuesOf, type Value } from '../../flow/values.js';
import {
  ENDING_OPERATORS,
  LISTENING_METHODS,
  ONE_SHOT_EVENTS,
  SIGNAL_NAME,
  WATCHING_CALLS,
} from '../../knowledge/subscriptions.js';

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

export function mayListen(method: string): boolean {
  return LISTENING_METHODS.has(method) || WATCHING_CALLS.has(method);
}

export function subscriptionsOf(trace: Trace): Subscription[] {
  return invocationsOf(trace).flatMap((call) => {
    if (!mayListen(call.name)) return [];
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
  return valuesOf(target)
    .map(callAt)
    .some((call) => call && /^(get|getElementById|querySelector)$/.test(call.name) && call.args.some(isGivenValue));
}

function isSignalByName(site: Site): boolean {
  const form = formOf(site);
  return SIGNAL_NAME.test(form.kind === 'member' ? form.key : form.kind === 'name' ? form.name : '');
}

/** The argument that is called back. `connect` and `add` have other meanings, so there it must be seen to be a function. */
export function listenerOf({ name, args, receiver }: Invocation): Site | undefined {
  const evident = args.find((each) => isMadeAnew(each) || valuesOf(each).some(({ kind }) => kind === 'function'));
  if (name === 'add') return receiver && isSignalByName(receiver) ? (evident ?? args[0]) : undefined;
  if (evident) return evident;
  if (name === 'connect') return args[1] && ownerBehind(args[1]) ? args[0] : undefined;
  if (name === 'observe') return undefined;
  return args.find((each, index) => (index > 0 || args.length === 1) && !constantOf(each) && !ownerBehind(each));
}

/** Whether an expression gives a different function each time. */
export function isMadeAnew(ref: Site): boolean {
  return valuesOf(ref).every(isNewFunction);
}

export function isNewFunction(value: Value): boolean {
  return value.kind === 'function' ? value.outer !== undefined : callAt(value)?.name === 'bind';
}

/** What `source.pipe(…).subscribe()` listens to in the end, and the operators on the way. */
function streamOf({ receiver }: Invocation): { origin: Site | undefined; operators: string[] } {
  const operators: string[] = [];
  let origin = receiver;
  for (
    let call = callAt(origin);
    call && /^(pipe|asObservable|fromEvent|merge)$/.test(call.name);
    call = callAt(origin)
  ) {
    operators.push(...call.args.flatMap((each) => callAt(each)?.name ?? []));
    origin = call.name === 'fromEvent' || call.name === 'merge' ? call.args[0] : call.receiver;
  }
  return { origin, operators };
}

function firesOnce(call: Invocation): boolean {
  if (call.name === 'once' || ONE_SHOT_EVENTS.has(eventOf(call) ?? '')) return true;
  return call.args.map(formOf).some((form) => form.kind === 'object' && form.entries.some(({ key }) => key === 'once'));
}

/** The event that a call names in its first argument. */
export function eventOf({ args: [first] }: Invocation): string | undefined {
  const value = first && constantOf(first)?.value;
  return typeof value === 'string' ? value : undefined;
}
