import type { Node } from '../model/ast.js';
import type { Field } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { accessText, combine, insertAfter, semicolonLike, type Edit } from './text.js';

/** Keeps a field's type, and stops it from being defined. `declare` cannot go with `override` or `!`. */
export function declareOnly({ node, key, member }: Field): Edit | undefined {
  const { source } = member.owner;
  if (node.type !== 'PropertyDefinition' || node.computed || node.override || !isTypeScript(source)) return undefined;
  const mark = node.definite ? source.code.getTokenAfter(key) : undefined;
  return (fixer) => [fixer.insertTextBefore(node, 'declare '), ...(mark ? [fixer.remove(mark)] : [])];
}

/** Moves a field's value to the constructor, where it goes through the setter. */
export function assignInConstructor({ node, key, value, member }: Field): Edit | undefined {
  const { source, init, class: model } = member.owner;
  const { code } = source;
  if (node.type !== 'PropertyDefinition' || node.computed || !value || !model?.node.superClass) return undefined;
  // In TypeScript the field may be all that declares the property.
  if (isTypeScript(source)) return undefined;
  const statement = `this${accessText(source, key, member.name)} = ${code.getText(value)}${semicolonLike(source, node)}`;
  if (!init) return (fixer) => fixer.replaceText(node, `constructor(...args) { super(...args); ${statement} }`);
  const call = init.body.type === 'BlockStatement' ? init.body.body.find(callsSuper) : undefined;
  // The constructor's parameters might capture a name in the value.
  const isCaptured = code.getTokens(value).some((token) => code.getScope(init.body).set.has(token.value));
  if (!call || isCaptured) return undefined;
  const before = code.getTokenBefore(node, { includeComments: true }) ?? node;
  return combine(
    (fixer) => fixer.removeRange([before.range[1], node.range[1]]),
    insertAfter(source, call, [statement]),
  );
}

function callsSuper(node: Node): boolean {
  return (
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'CallExpression' &&
    node.expression.callee.type === 'Super'
  );
}
