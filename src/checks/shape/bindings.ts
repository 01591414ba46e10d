// Getters that a template reads, on every change detection.
import { runsAsyncFunction, serviceNamesOf } from '../../flow/sites/callees.js';
import { callAt, typeAt } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { contentsOfArray } from '../../flow/sites/new-objects.js';
import { isPlace, valuesOf, type Value } from '../../flow/values.js';
import { MAX_HOPS } from '../../knowledge/limits.js';
import { STREAM_FUNCTIONS, STREAM_METHODS, STREAM_SERVICES } from '../../knowledge/streams.js';
import type { TemplateBinding } from '../../model/angular-template.js';
import { templateOf, type ComponentTemplate } from '../../model/components.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor, Owner } from '../../model/members.js';
import { makesOnEachRead } from '../getters/frequency.js';
import { isKeptBy, unkeptResultsOf } from './copies.js';

export interface UnstableBinding {
  readonly getter: Implemented<Accessor>;
  /** The expression that makes the new observable, promise or object. */
  readonly made: Site;
  readonly isOnEachRead: boolean;
  readonly kind: TemplateBinding['kind'];
  readonly uses: readonly TemplateBinding[];
  readonly template: ComponentTemplate;
}

/** The bindings of a component's template that get something new on each check. */
export function unstableBindingsIn(component: Owner): UnstableBinding[] {
  const template = templateOf(component);
  return [...(template?.bindings ?? [])].flatMap(([name, uses]) => {
    const getter = findMember(component, name)?.getter;
    if (!template || !isImplemented(getter)) return [];
    const kind = uses.some((each) => each.kind === 'async') ? 'async' : 'loop';
    const results = unkeptResultsOf(getter);
    const made = kind === 'async' ? results.find(makesStream) : newElementIn(results, getter);
    if (!made) return [];
    const isOnEachRead = makesOnEachRead(
      getter,
      kind === 'async' ? makesStream : (list) => !!newElementIn([list], getter),
    );
    return { getter, made, isOnEachRead, kind, uses, template };
  });
}

function makesStream(value: Value): boolean {
  const call = callAt(value);
  if (!call) return false;
  const { global, name, receiver, args } = call;
  // These two hand back an observable or a promise as it is.
  if (global === 'rxjs.from' || global === 'Promise.resolve') return !mayBeStoredStream(args[0]);
  if (STREAM_FUNCTIONS.test(global) || STREAM_METHODS.has(name) || runsAsyncFunction(call)) return true;
  return !!receiver && serviceNamesOf(receiver).some((service) => STREAM_SERVICES.get(service)?.has(name));
}

function mayBeStoredStream(argument: Site | undefined): boolean {
  return !!argument && valuesOf(argument).some(isPlace) && /^(unknown|promise)$/.test(typeAt(argument).kind);
}

/** An object that is made for these arrays to hold, through copies, spreads and `push`. */
function newElementIn(arrays: readonly Value[], getter: Implemented<Accessor>): Site | undefined {
  const pending = [...arrays];
  for (let hops = 0, array = pending.shift(); array && hops < MAX_HOPS; hops++, array = pending.shift()) {
    if ((array.kind !== 'fresh' && array.kind !== 'computed') || isKeptBy(getter, array)) continue;
    const { elements, lists } = contentsOfArray(array);
    // `Object.entries(x)`, `map.entries()` and `[...map]` make a new pair for each entry.
    if (callAt(array)?.name === 'entries' || lists.some((list) => typeAt(list).kind === 'map')) return array;
    const made = elements.flatMap(valuesOf).find((each) => each.kind === 'fresh' && !isKeptBy(getter, each));
    if (made) return made;
    pending.push(...lists.flatMap(valuesOf));
  }
  return undefined;
}
