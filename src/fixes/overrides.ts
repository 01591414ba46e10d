import type { Accessor } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { annotationOf } from '../types/index.js';
import { hasEffects } from './portability.js';
import { accessText, freeName, insertAfter, type Edit } from './text.js';

/** Adds the other half of an overriding accessor, which passes on to the base class. */
export function addMissingHalf(accessor: Accessor): Edit | undefined {
  const { member, node, key, kind, fn } = accessor;
  const { source } = member.owner;
  const { code } = source;
  if (node.type !== 'MethodDefinition' || !fn || hasEffects(source, key)) return undefined;
  const name = node.computed ? `[${code.getText(key)}]` : code.getText(key);
  const inherited = `super${node.computed ? name : accessText(source, key, member.name)}`;
  const modifiers = [node.accessibility, node.static && 'static', node.override && 'override']
    .filter(Boolean)
    .map((word) => `${word} `)
    .join('');
  const annotation = isTypeScript(source) ? annotationOf(accessor) : undefined;
  const type = annotation ? `: ${code.getText(annotation)}` : '';
  const model =
    fn.body.type === 'BlockStatement'
      ? fn.body.body.findLast(({ type }) => /^(Expression|Return)Statement$/.test(type))
      : undefined;
  const end = !model || code.getText(model).endsWith(';') ? ';' : '';
  const value = node.computed ? freeName(source, key, 'value') : 'value';
  const half =
    kind === 'set'
      ? `get ${name}()${type} { return ${inherited}${end} }`
      : `set ${name}(${value}${type}) { ${inherited} = ${value}${end} }`;
  return insertAfter(source, node, [modifiers + half]);
}
