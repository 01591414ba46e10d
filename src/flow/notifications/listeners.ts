// The property names that a file's listeners wait for.
import type { TSESTree } from '@typescript-eslint/utils';
import { EVENT_NAME_FIELD, PROPERTY_CHANGE_EVENT } from '../../knowledge/notifiers.js';
import {
  isFunction,
  lastName,
  receiverOf,
  stringValue,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../../model/ast.js';
import { ownerAt } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { accessesOf, occurrencesIn, ownAccessesOf } from '../../model/occurrences.js';
import { variableOf, type Source } from '../../model/source.js';
import { classOfValue, namesOfValue, type MemberNames } from '../../types/index.js';
import { namesIn, type NotifiedName } from './announcements.js';
import { frameAround } from '../frames.js';
import { memberNameOf } from './free-announcements.js';

/** A name that a listener compares its event's with, and what it listens to: a class, or else the names of a type. */
export interface AwaitedName {
  readonly name: NotifiedName;
  readonly owner: Owner | undefined;
  readonly members: MemberNames | undefined;
}

/** Only those of listeners that are subscribed to one object. */
export function namesAwaitedIn(source: Source): AwaitedName[] {
  return eventNameUses(source).flatMap(({ use, listener }) => {
    const frame = frameAround(source, use);
    const names = frame ? comparedWith(use).flatMap((node) => namesIn({ node, frame })) : [];
    const [subject, another] = names.length > 0 ? subjectsOf(source, listener) : [];
    if (!subject || another) return [];
    const owner = classOfValue(source, subject);
    const members = owner ? undefined : namesOfValue(source, subject);
    return names.flatMap((name) =>
      typeof name === 'string' ? [] : { name: { ...name, prefix: '', suffix: '' }, owner, members },
    );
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
  const name = memberNameOf(listener);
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
