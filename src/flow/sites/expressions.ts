// What a function works out without any effect, and so without an event: its operators, and the values that it names.
import { memo } from '../../memo.js';
import { isFunction, lastName, literalKey, stringValue, unwrap, walk, type Node } from '../../model/ast.js';
import { formOf, type Form } from '../forms.js';
import type { Frame, Site } from '../frames.js';
import { lowered } from '../effects.js';

export type Operation = Form & { readonly kind: 'operation' };

export function operationAt(site: Site | undefined): Operation | undefined {
  const form = site && formOf(site);
  return form?.kind === 'operation' ? form : undefined;
}

/** The operators in a function's own code, each before those inside it. */
export const operationsOf = memo((frame: Frame): Operation[] =>
  expressionsOf(frame).flatMap(
    (node) => (('operator' in node || 'alternate' in node) && operationAt({ node, frame })) || [],
  ),
);

/** The values that a function gives a name, as a variable or as a key of an object. */
export function namedValuesOf(frame: Frame): { name: string; value: Site }[] {
  return expressionsOf(frame).flatMap((node) => {
    const [name, value] =
      node.type === 'VariableDeclarator'
        ? [lastName(node.id), node.init]
        : node.type === 'Property'
          ? [
              node.parent.type === 'ObjectPattern' ? lastName(node.value) : literalKey(node.key, node.computed),
              node.value,
            ]
          : [];
    return name && value ? { name, value: { node: value, frame } } : [];
  });
}

const LISTED = /^((Binary|Logical|Unary|Assignment|Conditional)Expression|VariableDeclarator|Property)$/;

const expressionsOf = memo(({ fn, source }: Frame): Node[] => {
  const found: Node[] = [];
  walk(fn.body, source.code.visitorKeys, (node) => {
    if (LISTED.test(node.type)) found.push(node);
    return !isFunction(node);
  });
  return found;
});

/** The `x` of `String(x)`, `${x}` and `x + ''`. */
export function stringifiedBy(site: Site): Site | undefined {
  const form = formOf(site);
  const { node } = form;
  if (form.kind === 'call') return form.name === 'String' ? form.args[0] : undefined;
  if (form.kind !== 'operation') return undefined;
  const [left, right] = form.operands;
  if (node.type === 'TemplateLiteral') return node.quasis.every(({ value }) => value.raw === '') ? left : undefined;
  if (form.operator !== '+' || !left || !right) return undefined;
  return stringValue(right.node) === '' ? left : stringValue(left.node) === '' ? right : undefined;
}

/** The text of a string, or of a template with a letter for each substitution. */
export function writtenTextOf(site: Site): string | undefined {
  const node = unwrap(site.node);
  return node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.raw).join('x') : stringValue(node);
}

/** Whether a function assigns a property of this name, on any object. */
export function assignsKey({ source, fn }: Frame, key: string): boolean {
  return lowered(source, fn).assignedKeys.has(key);
}
