import { isFunction, unwrap, type Node } from '../model/ast.js';
import { decoratorsOf, type Field } from '../model/members.js';
import { isReassigned, isTypeScript, type Source } from '../model/source.js';
import { relocate } from './moves.js';
import { fitsAt, hasEffects, holds, referencesIn } from './portability.js';
import { accessText, bareRangeOf, freeName, semicolonLike, type Edit } from './text.js';

/** Keeps a field's type, and stops it from being defined. `declare` cannot go with `override`, `!` or a standard decorator. */
export function declareOnly({ node, key, member }: Field): Edit | undefined {
  const { source } = member.owner;
  if (node.type !== 'PropertyDefinition' || node.computed || node.override || !isTypeScript(source)) return undefined;
  if (decoratorsOf(node).length > 0) return undefined;
  const mark = node.definite ? source.code.getTokenAfter(key) : undefined;
  return (fixer) => [fixer.insertTextBefore(node, 'declare '), ...(mark ? [fixer.remove(mark)] : [])];
}

/** Moves a field's value to the constructor, where it goes through the setter. */
export function assignInConstructor({ node, key, value, member }: Field): Edit | undefined {
  const { source, init, class: model } = member.owner;
  const { code } = source;
  if (node.type !== 'PropertyDefinition' || node.computed || !value || !model?.node.superClass) return undefined;
  // In TypeScript the field may be all that declares the property.
  if (isTypeScript(source) || node.static || decoratorsOf(node).length > 0) return undefined;
  const later = model.node.body.body.filter(
    (each) => each.range[0] > node.range[0] && each.type !== 'MethodDefinition' && 'value' in each && !each.static,
  );
  if (!canRunAfter(source, value, later)) return undefined;
  // From the key on, so that the value keeps its parentheses and comments.
  const [start, end] = bareRangeOf(source, node);
  const statement = `this${accessText(source, key, member.name)}${code.text.slice(key.range[1], end)}`;
  if (init) {
    const call = init.body.type === 'BlockStatement' ? init.body.body.find(callsSuper) : undefined;
    return call && fitsAt(source, value, call) ? relocate(source, node, statement, 'after', call) : undefined;
  }
  const rest = freeName(source, value, 'args');
  const semicolon = semicolonLike(source, node);
  const text = `constructor(...${rest}) { super(...${rest}); ${statement}${semicolon} }`;
  return (fixer) => fixer.replaceTextRange([start, code.text[end] === ';' ? end + 1 : end], text);
}

/** Whether a value may be evaluated and assigned after the fields that now follow it. */
function canRunAfter(source: Source, value: Node, fields: readonly Node[]): boolean {
  const usesThis = (node: Node): boolean =>
    !isFunction(unwrap(node)) && holds(source, node, ({ type }) => type === 'ThisExpression' || type === 'Super', true);
  const mayVary = (node: Node): boolean =>
    hasEffects(source, node) || referencesIn(source, node).some(({ resolved }) => resolved && isReassigned(resolved));
  const values = fields.flatMap((field) => ('value' in field && (field.value as Node | null)) || []);
  if (values.some(usesThis) || (fields.length > 0 && usesThis(value))) return false;
  return !mayVary(value) || !values.some(mayVary);
}

function callsSuper(node: Node): boolean {
  return (
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'CallExpression' &&
    node.expression.callee.type === 'Super'
  );
}
