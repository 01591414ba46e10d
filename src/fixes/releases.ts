import type { Leak } from '../checks/setters/leaks.js';
import { handlesOf } from '../checks/setters/releases.js';
import { isMadeAnew } from '../checks/setters/subscriptions.js';
import type { Disposal } from '../checks/setters/disposals.js';
import { traceOf } from '../flow/trace.js';
import { constantOf, isNullish } from '../flow/values.js';
import { LISTENING_METHODS } from '../knowledge/subscriptions.js';
import { contains, isWriteTarget, lastName, unwrap, withWrappers, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { accessesOf, ownAccessesOf } from '../model/occurrences.js';
import { isTypeScript, type Source } from '../model/source.js';
import { UNDOING_NAME } from '../knowledge/platform.js';
import { acceptsCall, isBare, typeOf } from '../types/index.js';
import { canAssign, fitsAt, hasEffects } from './portability.js';
import {
  insertStatementsAfter,
  insertStatementsBefore,
  isIdentifierName,
  isInLintedFile,
  operandText,
  statementOf,
  valueText,
  type Edit,
} from './text.js';

type Setter = Implemented<Accessor>;

/** Takes back each subscription, before the store. */
export function releaseOld(leaks: readonly Leak[], setter: Setter): Edit | undefined {
  const { source } = setter.member.owner;
  const [first] = leaks;
  if (!first) return undefined;
  const { store, at } = first;
  const stored = store?.frame.depth === 0 ? statementOf(store.node) : undefined;
  // Under the guards of the store: a value that is not replaced must keep its listener.
  const block = stored && contains(stored.parent, at.node) ? stored.parent : setter.fn.body;
  const statement = statementIn(block, (store?.frame.depth === 0 && store.order < at.order ? store : at).node);
  if (!statement) return undefined;
  const texts = leaks.map((leak) => (leak.at.frame.depth === 0 ? releaseText(leak, setter, statement) : undefined));
  return texts.every((text) => text !== undefined) ? insertStatementsBefore(source, statement, texts) : undefined;
}

function statementIn(block: Node, node: Node): Node | undefined {
  return block.type === 'BlockStatement' ? block.body.find((each) => contains(each, node)) : undefined;
}

/** Whether an expression can be evaluated once more, above a statement. */
function canRepeat(source: Source, node: Node, statement: Node): boolean {
  return isInLintedFile(source, node) && !hasEffects(source, node) && fitsAt(source, node, statement);
}

function releaseText(leak: Leak, setter: Setter, statement: Node): string | undefined {
  const [handle] = handlesOf(leak.at, traceOf(setter));
  if (!handle) return removalText(leak, statement);
  // The class shows elsewhere how such a handle is ended.
  const { container, place, frame } = handle;
  if (container || place.path.length !== 1 || !canRepeat(frame.source, place.node, statement)) return undefined;
  const ending = ownAccessesOf(setter.member.owner, place.path[0] ?? '')
    .map((access) => withWrappers(access).parent)
    .map((parent) => (parent?.type === 'MemberExpression' ? lastName(parent) : undefined))
    .find((name) => name !== undefined && UNDOING_NAME.test(name));
  return ending && `${operandText(frame.source, place.node)}?.${ending}()`;
}

/** `this._source?.off(…)` for `source.on(…)`, if the arguments will be the same next time. */
function removalText(
  { at: { name, args, receiver, frame }, store, subscription: { target, path } }: Leak,
  statement: Node,
): string | undefined {
  const { source } = frame;
  const { code } = source;
  const isStable = args.every(
    (each) => constantOf(each) ?? (/^this\b[^(]*$|^[A-Z][\w.]*$/.test(code.getText(each.node)) && !isMadeAnew(each)),
  );
  const isDirect = receiver && target.node === unwrap(receiver.node) && path?.every(isIdentifierName);
  if (!isStable || !isDirect || store?.frame !== frame || name === 'subscribe') return undefined;
  const method = LISTENING_METHODS.get(name);
  const field = store.place.node;
  if (!method || ![field, ...args.map(({ node }) => node)].every((each) => canRepeat(source, each, statement)))
    return undefined;
  const holders = path?.length === 0 ? [receiver.node, field] : [receiver.node];
  if (!holders.every((each) => mayCall(source, each, method, args.length))) return undefined;
  const passed = args.map(({ node }) => valueText(source, node)).join(', ');
  return `${operandText(source, field)}?.${[...(path ?? []), method].join('.')}(${passed})`;
}

/** For a type that has a name but cannot be read, it takes the platform's own pair, or a call elsewhere in the file. */
function mayCall(source: Source, object: Node, method: string, count: number): boolean {
  return (
    acceptsCall(source, object, method, count) ??
    (isBare(typeOf(source, object)) || method === 'removeEventListener' || accessesOf(source, method).length > 0)
  );
}

/** Empties a field after what it held is disposed of. In TypeScript, only the field's own initialiser is sure to fit. */
export function clearField({ at, field }: Disposal, { member, fn }: Setter): Edit | undefined {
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
  const [next] = ownAccessesOf(member.owner, field.path[0] ?? '')
    .filter((access) => contains(fn, access) && access.range[0] >= statement.range[1])
    .sort((a, b) => a.range[0] - b.range[0]);
  // The setter may not be done with the object.
  if ((next && !isWriteTarget(next)) || !canAssign(source, field.node)) return undefined;
  const empty = isEmpty ? source.code.getText(initial) : 'null';
  return insertStatementsAfter(source, statement, [`${source.code.getText(field.node)} = ${empty}`]);
}
