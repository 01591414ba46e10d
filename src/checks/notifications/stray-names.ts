import type { TSESTree } from '@typescript-eslint/utils';
import { EVENT_NAME_FIELD, NOTIFIERS, PROPERTY_CHANGE_EVENT, type Notifier } from '../../knowledge/notifiers.js';
import {
  contains,
  enclosingFunction,
  isFunction,
  lastName,
  receiverOf,
  stringValue,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../../model/ast.js';
import { modelOf, ownerAt } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { accessesOf, occurrencesIn, ownAccessesOf } from '../../model/occurrences.js';
import { variableOf, type Source } from '../../model/source.js';
import { announcementOf, namesIn, type Announcement, type NotifiedName } from '../../flow/announcements.js';
import { frameAround } from '../../flow/frames.js';
import { traceFrom } from '../../flow/trace.js';
import { calleeOf } from '../../flow/values.js';
import { classOfValue, memberNamesOf, namesOfValue } from '../../types/index.js';
import { isNearMiss } from '../../model/spelling.js';
import { keysReadIn, literalTypesWith, memberNamed, nearestMember } from './vocabulary.js';

/** A property name, used outside a setter, that names no member. */
export interface StrayName {
  readonly name: NotifiedName;
  readonly usedBy: 'notification' | 'listener';
  readonly intended: string | undefined;
}

const BY_NAME: Notifier = { style: 'by-name', timing: 'after', name: { in: 'nothing' } };
const BY_NAME_METHODS = [...NOTIFIERS].flatMap(([name, rows]) =>
  rows.some(({ style }) => style === 'by-name') ? name : [],
);
const MAY_NOTIFY = new RegExp(`\\b(?:${BY_NAME_METHODS.join('|')})\\s*(?:\\?\\.)?[(<]`);

export function strayNotifications(source: Source): StrayName[] {
  const configured = [...source.settings.notifiers.keys()];
  const { text } = source.code;
  if (!MAY_NOTIFY.test(text) && !configured.some((name) => text.includes(name))) return [];
  const setters = new Set<Node>(modelOf(source).setters.map(({ fn }) => fn));
  const found: StrayName[] = [];
  // Methods that pass a parameter on join the list as they are found.
  const methods = new Set([...BY_NAME_METHODS, ...configured]);
  for (const method of methods) {
    for (const call of occurrencesIn(source).calls.get(method) ?? []) {
      const frame = isInside(call, setters) ? undefined : frameAround(source, call);
      if (!frame?.self) continue;
      const direct = announcementOf(call, frame);
      const passesOn = direct
        ? direct.reach === 'unknown'
        : call.arguments.some((argument) => isParameter(source, argument));
      const wrapper = passesOn ? methodAround(call) : undefined;
      if (wrapper !== undefined && !direct?.notifier.stores) methods.add(wrapper);
      const spellsName = (node: Node): boolean => namesIn({ node, frame }).some((name) => typeof name !== 'string');
      const callee = !direct && call.arguments.some(spellsName) ? calleeOf(call, frame) : undefined;
      const announcements: Announcement[] = direct ? [direct] : callee ? traceFrom(callee).notifications : [];
      for (const { notifier, names } of announcements) {
        if (notifier.style !== 'by-name') continue;

        for (const name of names) {
          const stray = contains(frame.fn, name.node) ? judge(frame.self, name, notifier) : undefined;
          if (stray) found.push({ ...stray, usedBy: 'notification' });
        }
      }
    }
  }
  return uniqueBy(found, ({ name }) => name.node);
}

function judge(owner: Owner, name: NotifiedName, notifier: Notifier): Omit<StrayName, 'usedBy'> | undefined {
  const { source } = owner;
  const { text } = name;
  // Markers such as `.`, `*` and `Item[]` are not meant as names.
  if (!/^[#\p{ID_Continue}$-]+$/u.test(text) || memberNamed(owner, text, notifier) !== undefined) return undefined;
  if (keysReadIn(source).has(text) || literalTypesWith(source, text, name.node).length > 0) return undefined;
  const intended = nearestMember(owner, text, notifier);
  // A keyed store may hold anything.
  const isCertain = memberNamesOf(owner).isComplete && !notifier.stores;
  return intended !== undefined || isCertain ? { name, intended } : undefined;
}

export function strayListenerNames(source: Source): StrayName[] {
  if (!source.code.text.includes(EVENT_NAME_FIELD)) return [];
  return eventNameUses(source).flatMap(({ use, listener }) => {
    const frame = frameAround(source, use);
    const names = frame ? comparedWith(use).flatMap((node) => namesIn({ node, frame })) : [];
    const [subject, another] = names.length > 0 ? subjectsOf(source, listener) : [];
    if (!subject || another) return [];
    return names.flatMap((spelt) => {
      const stray =
        typeof spelt === 'string' ? undefined : judgeHeard(source, subject, { ...spelt, prefix: '', suffix: '' });
      return stray ? { ...stray, usedBy: 'listener' as const } : [];
    });
  });
}

function judgeHeard(source: Source, subject: Node, name: NotifiedName): Omit<StrayName, 'usedBy'> | undefined {
  const owner = classOfValue(source, subject);
  if (owner) return isAnnounced(owner, name) ? undefined : judge(owner, name, BY_NAME);
  const members = namesOfValue(source, subject);
  if (!members || members.names.has(name.text)) return undefined;
  const intended = [...members.names].find((member) => isNearMiss(name.text, member));
  return intended !== undefined || members.isComplete ? { name, intended } : undefined;
}

/** A listener is right to wait for a name that the class does announce, member or not. */
function isAnnounced(owner: Owner, { text, node }: NotifiedName): boolean {
  const { source } = owner;
  return (occurrencesIn(source).strings.get(text) ?? []).some((other) => {
    const call = other.parent;
    const frame = other !== node && call?.type === 'CallExpression' ? frameAround(source, call) : undefined;
    return frame && call?.type === 'CallExpression' && announcementOf(call, frame);
  });
}

/** Each `e.propertyName`, or variable that holds it, where `e` is a parameter. */
function eventNameUses(source: Source): { use: Node; listener: FunctionNode }[] {
  const listenerOf = (event: Node | null): FunctionNode | undefined => {
    const inner = event && unwrap(event);
    const definition = inner?.type === 'Identifier' ? variableOf(source, inner)?.defs[0] : undefined;
    return definition?.type === 'Parameter' && isFunction(definition.node) ? definition.node : undefined;
  };
  const readsOf = (id: Node): Node[] =>
    id.type === 'Identifier' ? (variableOf(source, id)?.references ?? []).map(({ identifier }) => identifier) : [];

  const accessed = accessesOf(source, EVENT_NAME_FIELD).map((access) => {
    const { parent } = withWrappers(access);
    return {
      uses: parent?.type === 'VariableDeclarator' ? readsOf(parent.id) : [access],
      listener: listenerOf(access.object),
    };
  });
  const bound = (occurrencesIn(source).bindings.get(EVENT_NAME_FIELD) ?? []).map(({ parent: { parent }, value }) => {
    const listener =
      parent.type === 'VariableDeclarator' ? listenerOf(parent.init) : isFunction(parent) ? parent : undefined;
    return { uses: readsOf(value), listener };
  });
  return [...accessed, ...bound].flatMap(({ uses, listener }) =>
    listener ? uses.map((use) => ({ use, listener })) : [],
  );
}

function comparedWith(use: Node): Node[] {
  const node = withWrappers(use);
  const { parent } = node;
  if (parent?.type === 'SwitchStatement') return parent.cases.flatMap(({ test }) => test ?? []);
  if (parent?.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return [];
  return [parent.left === node ? parent.right : parent.left];
}

/** The objects whose property changes a function is subscribed to. */
function subjectsOf(source: Source, listener: FunctionNode): Node[] {
  const name = nameOf(listener);
  const { parent } = listener;
  const id =
    parent.type === 'VariableDeclarator'
      ? parent.id
      : listener.type === 'FunctionDeclaration'
        ? listener.id
        : undefined;
  const owner = ownerAt(source, listener.body);
  const mentions: readonly Node[] =
    id?.type === 'Identifier'
      ? (variableOf(source, id)?.references ?? []).map(({ identifier }) => identifier)
      : name !== undefined && owner && findMember(owner, name)
        ? ownAccessesOf(owner, name)
        : [listener];
  return mentions.flatMap((mention) => {
    const isBound = mention.parent?.type === 'MemberExpression' && lastName(mention.parent) === 'bind';
    const call = (isBound ? mention.parent?.parent : mention)?.parent;
    return (call?.type === 'CallExpression' && subjectOf(call)) || [];
  });
}

/** The `model` of `model.on('propertyChange', …)`, `model.propertyChanged.add(…)` or `model.onPropertyChanged(…)`. */
function subjectOf(call: TSESTree.CallExpression): Node | undefined {
  const receiver = receiverOf(call);
  const method = lastName(call.callee) ?? '';
  const [first] = call.arguments;
  if (!receiver || !first || /^(off|remove|un|dis)/.test(method)) return undefined;
  const emitter = unwrap(receiver);
  if (emitter.type === 'MemberExpression' && PROPERTY_CHANGE_EVENT.test(lastName(emitter) ?? '')) return emitter.object;
  const event = call.arguments.length > 1 ? (stringValue(first) ?? lastName(first) ?? '') : method;
  return PROPERTY_CHANGE_EVENT.test(event) || /^(changed?|subscribe|addListener|onChanged?)$/.test(event)
    ? receiver
    : undefined;
}

function isParameter(source: Source, node: Node): boolean {
  return node.type === 'Identifier' && variableOf(source, node)?.defs[0]?.type === 'Parameter';
}

/** The name of the method that a node is in, if that takes parameters. */
function methodAround(node: Node): string | undefined {
  let fn = enclosingFunction(node);
  while (fn && nameOf(fn) === undefined) fn = enclosingFunction(fn);
  return fn?.params.length ? nameOf(fn) : undefined;
}

function nameOf({ parent }: FunctionNode): string | undefined {
  if (parent.type !== 'MethodDefinition' && parent.type !== 'PropertyDefinition') return undefined;
  return parent.key.type === 'PrivateIdentifier' ? `#${parent.key.name}` : lastName(parent.key);
}

function isInside(node: Node, functions: ReadonlySet<Node>): boolean {
  for (let fn = enclosingFunction(node); fn; fn = enclosingFunction(fn)) if (functions.has(fn)) return true;
  return false;
}
