// Getters that a template reads, on every change detection.
import { enterFunction, type Site } from '../../flow/frames.js';
import { returnedValue, lowered } from '../../flow/effects.js';
import { calleeOf, memberAt, valuesOf, type Value } from '../../flow/values.js';
import { SHALLOW_COPY_METHODS } from '../../knowledge/builtins.js';
import { MAX_HOPS } from '../../knowledge/limits.js';
import { STREAM_FUNCTIONS, STREAM_METHODS, STREAM_SERVICES } from '../../knowledge/streams.js';
import { memo } from '../../memo.js';
import type { Binding } from '../../model/angular-template.js';
import { lastName, receiverOf, unwrap, type Node } from '../../model/ast.js';
import { componentOptionsOf, templateOf, type ComponentTemplate } from '../../model/components.js';
import { isEmberClass } from '../../model/ember.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { descendantsOf, findMember } from '../../model/hierarchy.js';
import type { Accessor, Owner } from '../../model/members.js';
import { globalName, importedName, isComponentFile } from '../../model/source.js';
import { typeOf } from '../../types/index.js';
import { makesOnEachRead } from '../getters/frequency.js';
import { callsOn, keptBy, unkeptResultsOf } from './copies.js';

/** The components of the getter's file in which it is the member of that name. */
function componentsWith({ member }: Accessor): Owner[] {
  const family = [member.owner, ...descendantsOf(member.owner)];
  return family.filter((owner) => componentOptionsOf(owner) && findMember(owner, member.name) === member);
}

/** Whether a template reads the getter. A method would then run just as often, or could not be bound at all. */
export function isBoundByTemplate(getter: Accessor): boolean {
  const { owner, name } = getter.member;
  // Ember's templates read its components, controllers, models and services, from files of their own.
  if (isEmberClass(owner)) return true;
  const { filename, code } = owner.source;
  if (!isComponentFile(filename)) return componentsWith(getter).some((each) => templateOf(each)?.names.has(name));
  const markup = code.text.split('</script>').map((part) => part.split('<script')[0]);
  return markup
    .join()
    .split(/[^\w$]+/)
    .includes(name);
}

export interface UnstableBinding {
  readonly getter: Implemented<Accessor>;
  /** The expression that makes the new observable, promise or object. */
  readonly made: Site;
  readonly isOnEachRead: boolean;
  readonly kind: Binding['kind'];
  readonly uses: readonly Binding[];
  readonly template: ComponentTemplate;
}

/** The bindings of a component's template that get something new on each check. */
export const unstableBindingsIn = memo((component: Owner): UnstableBinding[] => {
  const template = templateOf(component);
  return [...(template?.bindings ?? [])].flatMap(([name, all]) => {
    const getter = findMember(component, name)?.getter;
    if (!template || !isImplemented(getter)) return [];
    const kind = all.some((each) => each.kind === 'async') ? 'async' : 'loop';
    const results = unkeptResultsOf(getter);
    const made = kind === 'async' ? results.find(makesStream) : newElementIn(results, keptBy(getter));
    if (!made) return [];
    const isOnEachRead = makesOnEachRead(
      getter,
      kind === 'async' ? makesStream : (list) => newElementIn([list], keptBy(getter)) !== undefined,
    );
    return { getter, made, isOnEachRead, kind, uses: all, template };
  });
});

function makesStream({ node, frame }: Value): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const global = globalName(frame.source, node.callee) ?? '';
  // These two hand back an observable or a promise as it is.
  if (global === 'rxjs.from' || global === 'Promise.resolve') return !mayBeStream(node.arguments[0], { node, frame });
  const name = lastName(node.callee) ?? '';
  if (STREAM_FUNCTIONS.test(global) || STREAM_METHODS.has(name)) return true;
  if (node.type === 'CallExpression' && calleeOf(node, frame)?.fn.async) return true;
  const receiver = receiverOf(node);
  const services = receiver ? typeNamesOf({ node: receiver, frame }) : [];
  return services.some((service) => STREAM_SERVICES.get(service)?.has(name));
}

function mayBeStream(argument: Node | undefined, { frame }: Site): boolean {
  if (!argument || !valuesOf({ node: argument, frame }).some(({ kind }) => kind === 'place')) return false;
  const { kind } = typeOf(frame.source, argument);
  return kind === 'unknown' || kind === 'promise';
}

/** The names of a value's type, also for a field that is set by `inject(Service)`. */
function typeNamesOf({ node, frame }: Site): readonly string[] {
  const access = unwrap(node);
  const field = access.type === 'MemberExpression' ? memberAt(access, frame)?.member.field : undefined;
  const call = field?.value;
  const token = call?.type === 'CallExpression' && lastName(call.callee) === 'inject' ? call.arguments[0] : undefined;
  return field && token ? [importedName(field.member.owner.source, token) ?? ''] : typeOf(frame.source, node).names;
}

/** An object that is made for these arrays to hold, through copies, spreads and `push`. */
function newElementIn(arrays: readonly Value[], kept: ReadonlySet<Node>): Site | undefined {
  const pending = [...arrays];
  for (let hops = 0, array = pending.shift(); array && hops < MAX_HOPS; hops++, array = pending.shift()) {
    if ((array.kind !== 'fresh' && array.kind !== 'computed') || kept.has(array.node)) continue;
    if (listsPairs(array)) return array;
    const { elements, sources } = contentsOf(array);
    const made = elements.flatMap(valuesOf).find(({ kind, node }) => kind === 'fresh' && !kept.has(node));
    if (made) return made;
    pending.push(...sources.flatMap(valuesOf));
  }
  return undefined;
}

/** `Object.entries(x)`, `map.entries()` and `[...map]` make a new pair for each entry. */
function listsPairs(array: Value): boolean {
  const { node, frame } = array;
  if (node.type === 'CallExpression' && lastName(node.callee) === 'entries') return true;
  return contentsOf(array).sources.some((each) => typeOf(frame.source, each.node).kind === 'map');
}

/** What a new array holds: single elements, and other lists whose elements it takes. */
function contentsOf(array: Value): { elements: Site[]; sources: Site[] } {
  const { node, frame } = array;
  const pushed = callsOn(array).flatMap((call) =>
    /^(push|unshift)$/.test(lastName(call.callee) ?? '') ? call.arguments : [],
  );
  const listed = [...(node.type === 'ArrayExpression' ? node.elements : []), ...pushed].filter((each) => each !== null);
  const elements = listed.flatMap((each): Site[] => (each.type === 'SpreadElement' ? [] : [{ node: each, frame }]));
  const sources = listed.flatMap((each): Site[] =>
    each.type === 'SpreadElement' ? [{ node: each.argument, frame }] : [],
  );
  if (node.type !== 'CallExpression') return { elements, sources };

  const name = lastName(node.callee) ?? '';
  const isFrom = globalName(frame.source, node.callee) === 'Array.from';
  const mapper = node.arguments[isFrom ? 1 : 0];
  const receiver = isFrom ? node.arguments[0] : receiverOf(node);
  if (mapper && (isFrom || name === 'map' || name === 'flatMap'))
    (name === 'flatMap' ? sources : elements).push(...returnsOf({ node: mapper, frame }, array));
  else if (receiver && (isFrom || keepsElements(name))) sources.push({ node: receiver, frame });
  if (name === 'concat') sources.push(...node.arguments.map((each) => ({ node: each, frame })));
  return { elements, sources };
}

function keepsElements(method: string): boolean {
  return method === 'sort' || method === 'reverse' || (SHALLOW_COPY_METHODS.has(method) && method !== 'values');
}

function returnsOf(callback: Site, call: Site): Site[] {
  const [closure] = valuesOf(callback);
  const frame = closure?.kind === 'function' ? enterFunction(closure, call, 'unknown', call.frame.self) : undefined;
  if (!frame) return [];
  return lowered(frame.source, frame.fn).returns.flatMap((step) => {
    const node = returnedValue(step);
    return node ? { node, frame } : [];
  });
}
