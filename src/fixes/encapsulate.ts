import { descendantsOf } from '../model/hierarchy.js';
import { hasModifier, type Field } from '../model/members.js';
import { combine, insertAfter, semicolonLike, type Edit } from './text.js';

/** Makes a field private, behind a getter and a setter. */
export function encapsulate(field: Field): Edit | undefined {
  const { member, node, key, annotation, value } = field;
  const { owner, name } = member;
  const { source } = owner;
  const { code } = source;
  if (node.type !== 'PropertyDefinition' || node.computed || key.type !== 'Identifier') return undefined;
  if (owner.members.has(`#${name}`) || descendantsOf(owner).some(({ members }) => members.has(name))) return undefined;

  const isOptional = hasModifier(field, 'optional');
  const written = annotation && code.getText(annotation);
  const loose =
    annotation?.type === 'TSFunctionType' || annotation?.type === 'TSConstructorType' ? `(${written})` : written;
  const type = written === undefined ? '' : `: ${isOptional ? `${loose} | undefined` : written}`;
  const modifier = node.accessibility ? 'public ' : '';
  const end = semicolonLike(source, node);
  // The constructor now assigns through the setter, which the compiler does not count as initialising.
  const definite = annotation && !value && !isOptional && !node.definite ? '!' : '';
  const start = (modifier && code.getTokenAfter(code.getFirstToken(node) ?? key, { includeComments: true })) || node;
  return combine(
    (fixer) => [fixer.removeRange([node.range[0], start.range[0]]), fixer.replaceText(key, `#${name}${definite}`)],
    insertAfter(source, node, [
      `${modifier}get ${name}()${type} { return this.#${name}${end} }`,
      `${modifier}set ${name}(value${type}) { this.#${name} = value${end} }`,
    ]),
  );
}
