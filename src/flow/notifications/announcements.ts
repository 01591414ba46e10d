import type { TSESTree } from '@typescript-eslint/utils';
import {
  CONTENTS_KEY,
  EVENT_ARGUMENT_CLASS,
  NOTIFIERS,
  TRACKER,
  type Notifier,
  type Timing,
} from '../../knowledge/notifiers.js';
import {
  contains,
  findProperty,
  lastName,
  receiverOf,
  stringValue,
  unwrap,
  withWrappers,
  type Node,
} from '../../model/ast.js';
import { findMember } from '../../model/hierarchy.js';
import { importedName, variableOf, type Source } from '../../model/source.js';
import { declaredConstant } from '../constants.js';
import { nodeInFrame, type Frame, type Site } from '../frames.js';
import type { Event } from '../guards.js';
import { isTakenAtItsWord } from './keyed-store.js';
import { ownerOf } from '../places.js';
import { returnedValue, lowered } from '../effects.js';
import { keyFrom, ownerBehind, targetsOf, valuesOf, type Value } from '../values.js';

/** A property's name as a notification gives it. `node` is the string, constant, selector key or emitter. */
export interface NotifiedName extends Site {
  readonly text: string;
  /** What stands around the name, as in `change:name`. */
  readonly prefix: string;
  readonly suffix: string;
  /** The string or key that spells the name out. For a constant, that is in its declaration. */
  readonly spelling: Node | undefined;
}

/** A call that announces a change of the frame's own object. */
export interface Announcement {
  readonly call: TSESTree.CallExpression;
  readonly notifier: Notifier;
  readonly timing: Timing;
  readonly names: readonly NotifiedName[];
  /** `all`: the name is empty or absent. `unknown`: some name is only known at run time. */
  readonly reach: 'named' | 'all' | 'unknown';
  /** For a scope, the `using` declaration that holds it. */
  readonly scope: Site | undefined;
}

export interface Notification extends Announcement, Event {
  /** It is made by a callback that the setter passes on, and so at a time that is not known. */
  readonly isDeferred: boolean;
}

function isNotifierName({ settings }: Source, name: string): boolean {
  return NOTIFIERS.has(name) || settings.notifiers.has(name);
}

export function announcementOf(call: TSESTree.CallExpression, frame: Frame): Announcement | undefined {
  const { source, self } = frame;
  const method = (receiverOf(call) ? lastName(call.callee) : importedName(source, call.callee)) ?? '';
  if (!self || !isNotifierName(source, method)) return undefined;
  const configured = source.settings.notifiers.get(method);
  const declared = configured ? undefined : findMember(self, method);
  const receiver = declared && receiverOf(call);
  if (declared && receiver && ownerBehind({ node: receiver, frame }) === self && !isTakenAtItsWord(declared))
    return undefined;

  const scope = usingDeclaration({ node: call, frame });
  for (const notifier of configured ? [configured] : (NOTIFIERS.get(method) ?? [])) {
    if ((notifier.needsUsing && !scope) || !isAboutSelf(call, frame, notifier, notifier === configured)) continue;
    if (notifier.first !== undefined && keyFrom(call.arguments[0], frame) !== notifier.first) continue;
    const found = readNames(call, frame, notifier, scope !== undefined);
    if (found) return { call, notifier, timing: scope ? 'scope' : notifier.timing, scope, ...found };
  }
  return undefined;
}

function isAboutSelf(call: TSESTree.CallExpression, frame: Frame, notifier: Notifier, isConfigured: boolean): boolean {
  const isSelf = (node: Node | undefined): boolean => !!node && ownerBehind({ node, frame }) === frame.self;
  const receiver = receiverOf(call);
  if (notifier.on)
    return !!receiver && importedName(frame.source, receiver) === notifier.on && isSelf(call.arguments[0]);
  if (notifier.takesSource && !isSelf(call.arguments[0])) return false;
  if (isConfigured && call.arguments.some(isSelf)) return true;
  if (!receiver) {
    const comesFirst = notifier.name.in !== 'argument' || notifier.name.index === 0;
    return isConfigured ? comesFirst : notifier.takesSource === true;
  }
  if (isSelf(receiver)) return true;
  const [holder] = notifier.onField ? targetsOf({ node: receiver, frame }) : [];
  return holder?.path.length === 1 && ownerOf(holder) === frame.self;
}

/** The `using` declaration that takes a call's result, also through helpers that return it. */
function usingDeclaration(call: Site): Site | undefined {
  for (let at: Site | undefined = call; at; at = at.frame.call) {
    const { parent } = withWrappers(at.node);
    if (parent?.type === 'VariableDeclarator')
      return parent.parent.kind.endsWith('using') ? { node: parent.parent, frame: at.frame } : undefined;
    if (parent?.type !== 'ReturnStatement' && parent?.type !== 'ArrowFunctionExpression') break;
  }
  return undefined;
}

/** Whether something happens in the block that holds a `using` declaration. */
export function isInBlockOf({ node, frame }: Site, site: Site): boolean {
  return !node.parent || contains(node.parent, nodeInFrame(frame, site) ?? site.node);
}

type Names = Pick<Announcement, 'names' | 'reach'>;
type Spelt = Omit<NotifiedName, 'prefix' | 'suffix'>;

/** The names in a call, or `undefined` if the call does not have the form that the notifier has. */
function readNames(
  call: TSESTree.CallExpression,
  frame: Frame,
  notifier: Notifier,
  isScope: boolean,
): Names | undefined {
  const spelt = speltNames(call, frame, notifier, isScope);
  if (!spelt) return undefined;
  const names: NotifiedName[] = [];
  let reach: Names['reach'] = spelt.length === 0 ? 'all' : 'named';
  for (const each of spelt) {
    if (typeof each !== 'string' && each.text === CONTENTS_KEY) continue;
    const parts = typeof each === 'string' ? undefined : (notifier.pattern ?? /^()(.*)()$/s).exec(each.text);
    const [, prefix = '', text = '', suffix = ''] = parts ?? [];
    if (typeof each !== 'string' && text !== '') names.push({ ...each, text, prefix, suffix });
    else if (reach !== 'all') reach = each === 'unknown' ? 'unknown' : 'all';
  }
  // An event is known by its name alone.
  const isRecognised =
    notifier.style === 'by-name' || names.length > 0 || (notifier.name.in === 'object' && reach === 'unknown');
  return isRecognised ? { names, reach } : undefined;
}

function speltNames(
  call: TSESTree.CallExpression,
  frame: Frame,
  { name, takesPath }: Notifier,
  isScope: boolean,
): (Spelt | 'all' | 'unknown')[] | undefined {
  if (name.in === 'nothing') return [];
  if (name.in === 'argument') {
    const nodes = call.arguments.slice(name.index, isScope ? undefined : name.index + 1);
    const refs = nodes.map((node) => ({ node, frame }));
    return (takesPath ? refs.flatMap(firstStepsOf) : refs).flatMap((ref) => namesIn(ref));
  }
  if (name.in === 'object') {
    const [payload] = call.arguments[0] ? valuesOf({ node: call.arguments[0], frame }) : [];
    const object = payload?.node;
    if (!payload || object?.type !== 'ObjectExpression') return undefined;
    const property = findProperty(object, name.key);
    const fits = name.beside.length === 0 || name.beside.some((key) => findProperty(object, key));
    return property && fits ? namesIn({ node: property.value, frame: payload.frame }) : undefined;
  }
  const emitter = unwrap(receiverOf(call) ?? call);
  const text = emitter.type === 'Identifier' ? targetsOf({ node: emitter, frame })[0]?.path.at(-1) : undefined;
  // An alias may have other uses, so it is no spelling to edit.
  if (text !== undefined) return [{ text, node: emitter, frame, spelling: undefined }];
  if (emitter.type !== 'MemberExpression' || emitter.computed) return undefined;
  return [{ text: lastName(emitter) ?? '', node: emitter.property, frame, spelling: emitter.property }];
}

/** The `'list'` of `['list', 0, 'name']`. */
function firstStepsOf(path: Site): Site[] {
  const values = valuesOf(path);
  const steps = values.flatMap((value) => (value.kind === 'fresh' ? (value.elements?.[0] ?? []) : []));
  return steps.length === values.length ? steps : [path];
}

/** The names that an argument may give: as strings, constants, selectors, lists of them, or inside an event object. */
export function namesIn({ node, frame }: Site, depth = 0): (Spelt | 'all' | 'unknown')[] {
  const argument = node.type === 'SpreadElement' ? node.argument : node;
  return valuesOf({ node: argument, frame }).flatMap((value) => {
    const inner = value.kind === 'fresh' && depth < 3 ? (value.elements ?? eventArgument(value)) : undefined;
    if (inner) return inner.flatMap((each) => namesIn(each, depth + 1));
    const at = { node: value.node, frame: value.frame };
    if (value.kind === 'function') return selectedName(value) ?? 'unknown';
    const constant =
      value.kind === 'place' ? declaredConstant(frame.source, value) : value.kind === 'constant' ? value : undefined;
    if (constant && (constant.value ?? '') === '') return 'all';
    if (typeof constant?.value !== 'string') return 'unknown';
    return {
      ...at,
      text: constant.value,
      spelling: stringValue(constant.node) === undefined ? undefined : constant.node,
    };
  });
}

/** The names that a call tracks on the frame's own object, if it is one of the `TRACKER`. */
export function namesTrackedBy({ node, frame }: Site): ReturnType<typeof namesIn> | undefined {
  if (node.type !== 'CallExpression' || lastName(node.callee) !== TRACKER.method) return undefined;
  const receiver = receiverOf(node);
  const [object, key] = node.arguments;
  if (!receiver || !object || !key || importedName(frame.source, receiver) !== TRACKER.on) return undefined;
  return ownerBehind({ node: object, frame }) === frame.self ? namesIn({ node: key, frame }) : undefined;
}

function eventArgument({ node, frame }: Value): Site[] | undefined {
  if (node.type !== 'NewExpression' || !EVENT_ARGUMENT_CLASS.test(lastName(node.callee) ?? '')) return undefined;
  const name = node.arguments.find((argument) => argument.type !== 'ThisExpression');
  return name ? [{ node: name, frame }] : [];
}

/** The `x` of `() => this.x` or `m => m.x`. */
function selectedName({ fn, frame }: Value & { kind: 'function' }): Spelt | undefined {
  const [step, another] = lowered(frame.source, fn).returns;
  const value = step && !another ? returnedValue(step) : undefined;
  const access = value && unwrap(value);
  if (access?.type !== 'MemberExpression') return undefined;
  const object = unwrap(access.object);
  const isParameter = object.type === 'Identifier' && variableOf(frame.source, object)?.defs[0]?.node === fn;
  const text = lastName(access);
  if (text === undefined || (!isParameter && object.type !== 'ThisExpression')) return undefined;
  return { text, node: access.property, frame, spelling: access.property };
}
