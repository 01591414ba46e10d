// The values of a Stimulus controller, which it keeps in attributes of its element.
import { PARSED_VALUE_TYPES, STIMULUS_BASE } from '../knowledge/frameworks.js';
import { memo } from '../memo.js';
import { findProperty, lastName, unwrap, type Node } from './ast.js';
import { baseNamesOf } from './base-names.js';
import { findMember, lineageOf } from './hierarchy.js';
import type { Owner } from './members.js';
import { staticTableOf } from './tables.js';

/** Whether a property is an array or object value, which is parsed from JSON on each read. */
export function isParsedValue(owner: Owner, name: string): boolean {
  const definition = name.endsWith('Value') && !owner.isStatic ? valuesOf(owner).get(name) : undefined;
  if (!definition || !isParsed(definition)) return false;
  // TypeScript needs a declaration. Anything more takes the place of Stimulus's accessor.
  const member = findMember(owner, name);
  return !member || member.field?.kind === 'assigned' || (!!member.field && !member.field.value);
}

/** The definitions in `static values`, inherited ones included, by the name of their property. */
const valuesOf = memo((owner: Owner): ReadonlyMap<string, Node> => {
  const values = new Map<string, Node>();
  if (!baseNamesOf(owner).some(({ name, origin }) => STIMULUS_BASE.test(origin) || STIMULUS_BASE.test(name)))
    return values;
  for (const { class: model } of [...lineageOf(owner).owners].reverse()) {
    for (const [key, definition] of model ? staticTableOf(model.statics, 'values').entries : [])
      values.set(`${key.replace(/[-_]([a-z\d])/g, (_, letter: string) => letter.toUpperCase())}Value`, definition);
  }
  return values;
});

/** `Array`, `{ type: Array }`, or a default in place of the type: `[]` or `{ default: [] }`. The same for objects. */
function isParsed(definition: Node): boolean {
  const options = definition.type === 'ObjectExpression' ? definition : undefined;
  const given = options && (findProperty(options, 'type') ?? findProperty(options, 'default'));
  const node = given ? unwrap(given.value) : definition;
  return (
    node.type === 'ArrayExpression' || node.type === 'ObjectExpression' || PARSED_VALUE_TYPES.has(lastName(node) ?? '')
  );
}
