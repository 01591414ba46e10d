import type { TSESTree } from '@typescript-eslint/utils';
import type { Notification } from '../flow/notifications/announcements.js';
import { rootOf, nodeInAccessor } from '../flow/frames.js';
import { samePlace } from '../flow/places.js';
import { isPlace, valuesOf } from '../flow/values.js';
import type { Write } from '../flow/writes.js';
import type { Omission } from '../checks/notifications/omissions.js';
import { spellingsOf } from '../checks/notifications/vocabulary.js';
import { notificationsOf } from '../checks/notifications/announced.js';
import { isSparedOnRepeat } from '../checks/notifications/guarded.js';
import { primaryWritesOf } from '../flow/backing.js';
import { contains, lastName, parametersOf, receiverOf, stringValue, unwrap, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Accessor } from '../model/members.js';
import { variableOf } from '../model/source.js';
import { replaceMember } from './expressions.js';
import { canCross, moveAcross } from './moves.js';
import { canRespell, canUseMember, fitsAt, hasEffects, isInert } from './portability.js';
import {
  bareRangeOf,
  combine,
  freeName,
  insertStatementsAfter,
  insertStatementsBefore,
  isInLintedFile,
  quoteLike,
  statementOf,
  type Edit,
} from './text.js';

interface PlainStore {
  readonly statement: Node;
  readonly target: Node;
  readonly field: string;
  readonly value: string;
}

/** The setter's one plain `this.#x = value`, as a statement of its body. */
function plainStoreOf(setter: Implemented<Accessor>): PlainStore | undefined {
  const [write, another] = primaryWritesOf(setter);
  const [parameter] = parametersOf(setter.fn);
  const node = write?.node;
  const statement = node && !another ? statementOf(node) : undefined;
  if (!statement || !contains(setter.fn, statement) || node?.type !== 'AssignmentExpression' || node.operator !== '=')
    return undefined;
  if (parameter?.type !== 'Identifier' || node.right.type !== 'Identifier' || node.right.name !== parameter.name)
    return undefined;
  const { source } = setter.member.owner;
  // The target is about to be read too.
  if (!/^(MemberExpression|Identifier)$/.test(unwrap(node.left).type) || hasEffects(source, node.left))
    return undefined;
  return { statement, target: node.left, field: source.code.getText(node.left), value: parameter.name };
}

/** Returns early when the value is the one that is stored already. */
export function addEqualityGuard(setter: Implemented<Accessor>): Edit | undefined {
  const store = plainStoreOf(setter);
  const notifications = notificationsOf(setter);
  if (!store || store.statement.parent !== setter.fn.body || setter.fn.body.type !== 'BlockStatement') return undefined;
  // The guard goes after any code that prepares the value, and before the first notification.
  const first = setter.fn.body.body.find(
    (statement) =>
      statement === store.statement || notifications.some((each) => contains(statement, nodeInAccessor(each))),
  );
  const { source } = setter.member.owner;
  return first && fitsAt(source, store.target, first)
    ? insertStatementsBefore(source, first, [`if (${store.value} === ${store.field}) return`])
    : undefined;
}

/** Adds what a setter fails to announce. A setter that starts to notify also gets a guard, if it has no test yet. */
export function addOmitted(setter: Implemented<Accessor>, { kind, model, dependents }: Omission): Edit | undefined {
  const names = dependents.map(({ name }) => name);
  if (kind === 'skipsDependents') return addNotifications(setter, statementOf(nodeInAccessor(model)), model, names);
  if (model.notifier.oldValueIndex !== undefined) return addUpdateRequest(setter, model);
  const added = addNotifications(setter, plainStoreOf(setter)?.statement, model, [setter.member.name, ...names]);
  const isGuarded = primaryWritesOf(setter).some((write) => isSparedOnRepeat(setter, write));
  const guard = isGuarded || model.notifier.dropsEqual ? undefined : addEqualityGuard(setter);
  return added && guard ? combine(guard, added) : added;
}

/** Saves the old value, and passes it to a notifier that compares, such as Lit's. */
function addUpdateRequest(
  setter: Implemented<Accessor>,
  { call, names: [name], frame }: Notification,
): Edit | undefined {
  const { source } = frame;
  const store = plainStoreOf(setter);
  if (!store || frame.call || !name || !isInLintedFile(source, call)) return undefined;
  if (!fitsAt(source, call.callee, store.statement) || !canRespell(source, name.node, setter.member.name))
    return undefined;
  const old = freeName(source, setter.fn, 'old');
  const request = `${source.code.getText(call.callee)}(${quoteLike(source, name.node, setter.member.name)}, ${old})`;
  return combine(
    insertStatementsBefore(source, store.statement, [`const ${old} = ${store.field}`]),
    insertStatementsAfter(source, store.statement, [request]),
  );
}

/** Announces more properties after a statement, in the words of an existing notification. */
function addNotifications(
  setter: Accessor,
  after: Node | undefined,
  model: Notification,
  properties: readonly string[],
): Edit | undefined {
  const { owner } = setter.member;
  const { source } = owner;
  const site = nodeInAccessor(model);
  if (!isInLintedFile(source, site)) return undefined;
  const [name] = model.names;
  const isCopyable =
    site.type === 'CallExpression' &&
    site.arguments.every(
      (each) => each.type === 'ThisExpression' || (each === name?.node && stringValue(each) !== undefined),
    );
  if (
    !after ||
    !isCopyable ||
    !fitsAt(source, site, after) ||
    model.timing !== 'after' ||
    model.names.length > 1 ||
    (name && !contains(site, name.node))
  )
    return undefined;
  const { text } = source.code;
  if (!name) return insertStatementsAfter(source, after, [source.code.getText(site)]);
  const spellings = properties.map((each) => name.prefix + spellingsOf(owner, each, model.notifier)[0] + name.suffix);
  if (!spellings.every((spelt) => canRespell(source, name.node, spelt))) return undefined;
  const callFor = (spelt: string): string =>
    text.slice(site.range[0], name.node.range[0]) +
    quoteLike(source, name.node, spelt) +
    text.slice(name.node.range[1], site.range[1]);
  return insertStatementsAfter(source, after, [...new Set(spellings.map(callFor))]);
}

/** Moves a notification to the other side of the write. An argument that reads the old value is saved first. */
export function moveAcrossWrite(notification: Notification, write: Write): Edit | undefined {
  const { frame, scope } = notification;
  const { source } = rootOf(frame);
  const site = nodeInAccessor(notification);
  const statement = scope && !scope.frame.call ? scope.node : statementOf(site);
  const anchor = statementOf(nodeInAccessor(write));
  if (!statement || !anchor || statement === anchor || site.type !== 'CallExpression') return undefined;
  const isEarly = statement.range[0] < anchor.range[0] && statement.type === 'ExpressionStatement';
  const old = isEarly
    ? site.arguments.find((node) => node.type === 'MemberExpression' && readsSlot(node, write))
    : undefined;
  // Any other argument must be the same on both sides of the write.
  if (!site.arguments.every((each) => each === old || isInert(source, each))) return undefined;
  if (!old) return moveAcross(source, statement, anchor);
  if (!canCross(source, statement, anchor)) return undefined;
  const name = freeName(source, rootOf(frame).fn, 'old');
  const call =
    source.code.text.slice(site.range[0], old.range[0]) + name + source.code.text.slice(old.range[1], site.range[1]);
  return combine(
    (fixer) => fixer.replaceTextRange(bareRangeOf(source, statement), `const ${name} = ${source.code.getText(old)}`),
    insertStatementsAfter(source, anchor, [call]),
  );
}

/** Saves the value before the write, and passes that as the old one. */
export function passOldValue(setter: Implemented<Accessor>, argument: Node): Edit | undefined {
  const { source } = setter.member.owner;
  const store = plainStoreOf(setter);
  if (
    !store?.statement.parent ||
    !contains(store.statement.parent, argument) ||
    argument.range[0] < store.statement.range[1]
  )
    return undefined;
  // As in `this.#x = v; const old = this.#x`, where the value is saved, but too late.
  const saved = argument.type === 'Identifier' ? variableOf(source, argument)?.defs[0] : undefined;
  if (
    saved?.type === 'Variable' &&
    saved.parent.declarations.length === 1 &&
    saved.parent.parent === store.statement.parent
  ) {
    const { init } = saved.node;
    if (init && source.code.getText(init) === store.field) return moveAcross(source, saved.parent, store.statement);
  }
  const name = freeName(source, setter.fn, 'old');
  return combine(insertStatementsBefore(source, store.statement, [`const ${name} = ${store.field}`]), (fixer) =>
    fixer.replaceText(argument, name),
  );
}

/** The `…Changed` method that goes with a `…Changing` call, if the class may have it. */
function changedMethodFor({ call, frame }: Notification): { key: Node; name: string } | undefined {
  const name = lastName(call.callee)?.replace(/Changing$/, 'Changed');
  if (
    frame.call ||
    !frame.self ||
    !name?.endsWith('Changed') ||
    call.callee.type !== 'MemberExpression' ||
    !receiverOf(call)
  )
    return undefined;
  if (!canUseMember(frame.source, call.callee, name)) return undefined;
  return findMember(frame.self, name) || !lineageOf(frame.self).isComplete
    ? { key: call.callee.property, name }
    : undefined;
}

export function useChanged(changing: Notification): Edit | undefined {
  const method = changedMethodFor(changing);
  return method && replaceMember(changing.frame.source, changing.call.callee, method.name);
}

export function addChanged(changing: Notification, write: Write): Edit | undefined {
  const { call, frame } = changing;
  const { source } = frame;
  const method = changedMethodFor(changing);
  const anchor = statementOf(nodeInAccessor(write));
  if (!method || !anchor || method.key.type !== 'Identifier' || call.arguments.length > 1) return undefined;
  if (!fitsAt(source, call, anchor) || call.arguments.some((each) => hasEffects(source, each))) return undefined;
  const { text } = source.code;
  const added =
    text.slice(call.range[0], method.key.range[0]) + method.name + text.slice(method.key.range[1], call.range[1]);
  return insertStatementsAfter(source, anchor, [added]);
}

function readsSlot(node: TSESTree.MemberExpression, write: Write): boolean {
  return valuesOf({ node, frame: rootOf(write.frame) }).some(
    (value) => isPlace(value) && samePlace(value, write.place),
  );
}
