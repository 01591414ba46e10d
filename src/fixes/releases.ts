import type { Leak } from '../checks/setters/leaks.js';
import { handlesOf } from '../checks/setters/releases.js';
import { isMadeAnew } from '../checks/setters/subscriptions.js';
import type { Disposal } from '../checks/setters/disposals.js';
import { traceOf } from '../flow/trace.js';
import { constantOf, isNullish } from '../flow/values.js';
import { LISTENING_METHODS } from '../knowledge/subscriptions.js';
import { contains, lastName, unwrap, withWrappers } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { ownAccessesOf } from '../model/occurrences.js';
import { isTypeScript } from '../model/source.js';
import { UNDOING_NAME } from '../knowledge/platform.js';
import { outermostStatement } from './arguments.js';
import {
  combine,
  insertAfter,
  insertStatementBefore,
  isIdentifierName,
  isInLintedFile,
  semicolonLike,
  statementOf,
  type Edit,
} from './text.js';

type Setter = Implemented<Accessor>;

/** Takes back each subscription, before the store. */
export function releaseOld(leaks: readonly Leak[], setter: Setter): Edit | undefined {
  const { source } = setter.member.owner;
  const [first] = leaks;
  const texts = leaks.map((leak) => (leak.at.frame.depth === 0 ? releaseText(leak, setter) : undefined));
  if (!first || texts.includes(undefined)) return undefined;
  const { store, at } = first;
  const isStoredFirst = store?.frame.depth === 0 && store.order < at.order;
  const stored = isStoredFirst ? statementOf(store.node) : undefined;
  const statement =
    stored && contains(stored.parent, at.node) ? stored : outermostStatement((isStoredFirst ? store : at).node, setter);
  return statement && combine(...texts.map((text) => insertStatementBefore(source, statement, text ?? '')));
}

function releaseText(leak: Leak, setter: Setter): string | undefined {
  const [handle] = handlesOf(leak.at, traceOf(setter));
  if (!handle) return removalText(leak);
  // The class shows elsewhere how such a handle is ended.
  const { container, place, frame } = handle;
  if (container || place.path.length !== 1 || !isInLintedFile(frame.source, place.node)) return undefined;
  const ending = ownAccessesOf(setter.member.owner, place.path[0] ?? '')
    .map((access) => withWrappers(access).parent)
    .map((parent) => (parent?.type === 'MemberExpression' ? lastName(parent) : undefined))
    .find((name) => name !== undefined && UNDOING_NAME.test(name));
  return ending && `${frame.source.code.getText(place.node)}?.${ending}()`;
}

/** `this._source?.off(…)` for `source.on(…)`, if the arguments will be the same next time. */
function removalText({
  at: { name, args, receiver, frame },
  store,
  subscription: { target, path },
}: Leak): string | undefined {
  const { code } = frame.source;
  const isStable = args.every(
    (each) => constantOf(each) ?? (/^this\b[^(]*$|^[A-Z][\w.]*$/.test(code.getText(each.node)) && !isMadeAnew(each)),
  );
  const isDirect = receiver && target.node === unwrap(receiver.node) && path?.every(isIdentifierName);
  if (!isStable || !isDirect || store?.frame !== frame || name === 'subscribe') return undefined;
  const method = [...(path ?? []), LISTENING_METHODS.get(name)].join('.');
  return `${code.getText(store.place.node)}?.${method}(${args.map(({ node }) => code.getText(node)).join(', ')})`;
}

/** Empties a field after what it held is disposed of. In TypeScript, only the field's own initialiser is sure to fit. */
export function clearField({ at, field }: Disposal, { member }: Setter): Edit | undefined {
  const { source } = member.owner;
  const statement = isInLintedFile(source, at.node) ? statementOf(at.node) : undefined;
  const initial = member.owner.members.get(field.path[0] ?? '')?.field?.value;
  const isEmpty = initial !== undefined && isNullish({ node: initial, frame: at.frame });
  if (
    !statement ||
    field.frame !== at.frame ||
    field.node.type !== 'MemberExpression' ||
    (isTypeScript(source) && !isEmpty)
  )
    return undefined;
  const empty = isEmpty ? source.code.getText(initial) : 'null';
  return insertAfter(source, statement, [
    `${source.code.getText(field.node)} = ${empty}${semicolonLike(source, statement)}`,
  ]);
}
