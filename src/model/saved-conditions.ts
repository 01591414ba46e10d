// TypeScript narrows `a.b` by a condition that is kept in a constant, but only if `b` is readonly.
import { withWrappers, type Node } from './ast.js';

/** The places where the variable that an identifier declares is used. */
export type References = (declared: Node) => readonly Node[];

const MAX_ALIASES = 5;

/** Whether a read stands in a constant's value, as in `const known = this.user !== undefined`, which is tested later. */
export function isSavedAsCondition(read: Node, referencesOf: References, depth = 0): boolean {
  let node = withWrappers(read);
  while (node.parent && narrowsThrough(node.parent, node)) node = withWrappers(node.parent);
  const { parent } = node;
  if (parent?.type !== 'VariableDeclarator' || parent.parent.kind !== 'const' || parent.id.typeAnnotation) return false;
  const { id } = parent;
  const constants = id.type === 'ObjectPattern' ? id.properties.flatMap(({ value }) => value ?? []) : [id];
  const decides = (use: Node): boolean =>
    isTested(use) || (depth < MAX_ALIASES && isSavedAsCondition(use, referencesOf, depth + 1));
  return constants.some((each) => each.type === 'Identifier' && referencesOf(each).some(decides));
}

/** Whether the outcome of an expression tells the compiler something about one of its parts. */
function narrowsThrough(outer: Node, part: Node): boolean {
  switch (outer.type) {
    case 'UnaryExpression':
      return outer.operator === '!' || outer.operator === 'typeof';
    case 'BinaryExpression':
      return /^([!=]==?|in|instanceof)$/.test(outer.operator);
    case 'MemberExpression':
      return outer.object === part;
    case 'LogicalExpression':
    case 'SequenceExpression':
    case 'CallExpression':
      return true;
    default:
      return false;
  }
}

function isTested(use: Node): boolean {
  for (let node = withWrappers(use), { parent } = node; parent; node = withWrappers(parent), { parent } = node) {
    if ('test' in parent) return parent.test === node;
    if (parent.type === 'SwitchStatement' || (parent.type === 'LogicalExpression' && parent.left === node)) return true;
    // Only a call that stands alone can be an assertion.
    if (parent.type === 'CallExpression' && parent.parent.type === 'ExpressionStatement') return parent.callee !== node;
    if (parent.type === 'MemberExpression' || !narrowsThrough(parent, node)) return false;
  }
  return false;
}
