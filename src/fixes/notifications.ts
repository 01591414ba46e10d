import type { TSESTree } from '@typescript-eslint/utils';
import type { Notification } from '../flow/announcements.js';
import { rootOf, siteOf } from '../flow/frames.js';
import { samePlace } from '../flow/places.js';
import { traceOf } from '../flow/trace.js';
import { isPlace, valuesOf } from '../flow/values.js';
import type { Write } from '../flow/writes.js';
import type { Omission } from '../checks/notifications/omissions.js';
import { spellingsOf } from '../checks/notifications/vocabulary.js';
import { runsOnlyOnChange } from '../checks/setters/repeats.js';
import { primaryWritesOf } from '../flow/storage.js';
import { contains, lastName, parametersOf, receiverOf, stringValue, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Accessor } from '../model/members.js';
import { variableOf, type Source } from '../model/source.js';
import { respell } from './expressions.js';
import {
  combine,
  insertAfter,
  insertStatementBefore,
  isInLintedFile,
  quoteLike,
  semicolonLike,
  statementOf,
  type Edit,
} from './text.js';

/** The setter's one plain `this.#x = value`, as a statement of its body. */
function plainStoreOf(setter: Implemented<Accessor>): { statement: Node; field: string; value: string } | undefined {
  const [write, another] = primaryWritesOf(setter);
  const [parameter] = parametersOf(setter.fn);
  const node = write?.node;
  const statement = node && !another ? statementOf(node) : undefined;
  if (!statement || !contains(setter.fn, statement) || node?.type !== 'AssignmentExpression' || node.operator !== '=')
    return undefined;
  if (parameter?.type !== 'Identifier' || node.right.type !== 'Identifier' || node.right.name !== parameter.name)
    return undefined;
  return { statement, field: setter.member.owner.source.code.getText(node.left), value: parameter.name };
}

/** Returns early when the value is the one that is stored already. */
export function addEqualityGuard(setter: Implemented<Accessor>): Edit | undefined {
  const store = plainStoreOf(setter);
  const { notifications } = traceOf(setter);
  if (!store || store.statement.parent !== setter.fn.body || setter.fn.body.type !== 'BlockStatement') return undefined;
  // The guard goes after any code that prepares the value, and before the first notification.
  const first = setter.fn.body.body.find(
    (statement) => statement === store.statement || notifications.some((each) => contains(statement, siteOf(each))),
  );
  return first
    ? insertStatementBefore(setter.member.owner.source, first, `if (${store.value} === ${store.field}) return`)
    : undefined;
}

/** Adds what a setter fails to announce. A setter that starts to notify also gets a guard, if it has no test yet. */
export function addOmitted(setter: Implemented<Accessor>, { kind, model, dependents }: Omission): Edit | undefined {
  const names = dependents.map(({ name }) => name);
  if (kind === 'skipsDependents') return addNotifications(setter, statementOf(siteOf(model)), model, names);
  if (model.notifier.oldValueIndex !== undefined) return addUpdateRequest(setter, model);
  const added = addNotifications(setter, plainStoreOf(setter)?.statement, model, [setter.member.name, ...names]);
  const isGuarded = primaryWritesOf(setter).some((write) => runsOnlyOnChange(write, traceOf(setter)));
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
  const old = freeName(source, setter.fn);
  const request = `${source.code.getText(call.callee)}(${quoteLike(source, name.node, setter.member.name)}, ${old})`;
  return combine(
    insertStatementBefore(source, store.statement, `const ${old} = ${store.field}`),
    insertAfter(source, store.statement, [request + semicolonLike(source, store.statement)]),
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
  const site = siteOf(model);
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
    model.timing !== 'after' ||
    model.names.length > 1 ||
    (name && !contains(site, name.node))
  )
    return undefined;
  const { text } = source.code;
  const callFor = (property: string): string => {
    if (!name) return source.code.getText(site);
    const spelt = name.prefix + spellingsOf(owner, property, model.notifier)[0] + name.suffix;
    return (
      text.slice(site.range[0], name.node.range[0]) +
      quoteLike(source, name.node, spelt) +
      text.slice(name.node.range[1], site.range[1])
    );
  };
  return insertAfter(
    source,
    after,
    [...new Set(properties.map(callFor))].map((call) => call + semicolonLike(source, after)),
  );
}

/** Moves a notification to the other side of the write. An argument that reads the old value is saved first. */
export function moveAcrossWrite(notification: Notification, write: Write): Edit | undefined {
  const { frame, scope } = notification;
  const { source } = rootOf(frame);
  const site = siteOf(notification);
  const statement = scope && !scope.frame.call ? scope.node : statementOf(site);
  const anchor = statementOf(siteOf(write));
  if (!statement || !anchor || statement.parent !== anchor.parent || site.type !== 'CallExpression') return undefined;
  const text = source.code.getText(statement).replace(/;$/, '');
  const remove = removeStatement(source, statement);
  if (statement.range[0] > anchor.range[0])
    return usesLocals(source, site) ? undefined : combine(insertStatementBefore(source, anchor, text), remove);

  const old = site.arguments.find((node) => node.type === 'MemberExpression' && readsSlot(node, write));
  if (!old) return combine(remove, insertAfter(source, anchor, [text + semicolonLike(source, anchor)]));
  const name = freeName(source, rootOf(frame).fn);
  const call =
    source.code.text.slice(site.range[0], old.range[0]) + name + source.code.text.slice(old.range[1], site.range[1]);
  return combine(
    (fixer) => fixer.replaceText(site, `const ${name} = ${source.code.getText(old)}`),
    insertAfter(source, anchor, [call + semicolonLike(source, anchor)]),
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
    const text = source.code.getText(saved.parent).replace(/;$/, '');
    if (init && source.code.getText(init) === store.field)
      return combine(insertStatementBefore(source, store.statement, text), removeStatement(source, saved.parent));
  }
  const name = freeName(source, setter.fn);
  return combine(insertStatementBefore(source, store.statement, `const ${name} = ${store.field}`), (fixer) =>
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
  return findMember(frame.self, name) || !lineageOf(frame.self).isComplete
    ? { key: call.callee.property, name }
    : undefined;
}

export function useChanged(changing: Notification): Edit | undefined {
  const method = changedMethodFor(changing);
  return method && respell(changing.frame.source, method.key, method.name);
}

export function addChanged(changing: Notification, write: Write): Edit | undefined {
  const { call, frame } = changing;
  const { source } = frame;
  const method = changedMethodFor(changing);
  const anchor = statementOf(siteOf(write));
  if (!method || !anchor || method.key.type !== 'Identifier' || call.arguments.length > 1) return undefined;
  const { text } = source.code;
  const added =
    text.slice(call.range[0], method.key.range[0]) + method.name + text.slice(method.key.range[1], call.range[1]);
  return insertAfter(source, anchor, [added + semicolonLike(source, anchor)]);
}

function readsSlot(node: TSESTree.MemberExpression, write: Write): boolean {
  return valuesOf({ node, frame: rootOf(write.frame) }).some(
    (value) => isPlace(value) && samePlace(value, write.place),
  );
}

/** Whether a call uses a variable that may be declared below where it is moved to. */
function usesLocals({ code }: Source, call: TSESTree.CallExpression): boolean {
  return code
    .getScope(call)
    .references.some(
      ({ identifier, resolved }) =>
        contains(call, identifier) && resolved?.defs[0]?.type === 'Variable' && resolved.scope === code.getScope(call),
    );
}

function freeName({ code }: Source, fn: Node): string {
  const used = new Set(code.getTokens(fn).map(({ value }) => value));
  let name = 'old';
  while (used.has(name)) name += 'Value';
  return name;
}

function removeStatement({ code }: Source, statement: Node): Edit {
  const before = code.getTokenBefore(statement, { includeComments: true }) ?? statement;
  const after = code.getTokenAfter(statement, { includeComments: true }) ?? statement;
  const isLast = after.type === 'Punctuator' && after.value === '}';
  return (fixer) =>
    fixer.removeRange(isLast ? [before.range[1], statement.range[1]] : [statement.range[0], after.range[0]]);
}
