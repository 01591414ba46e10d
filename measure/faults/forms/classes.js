// What the forms need to know of a real class, read off its syntax. Where that leaves doubt, nothing is planted.
import { insert } from '../plant.js';
import { chainOf, enclosing, nameOf, ownName } from '../syntax.js';

const TYPE_KINDS = {
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSStringKeyword: 'string',
  TSArrayType: 'array',
};
const NAMED_KINDS = new Map(Object.entries({ Array: 'array', Map: 'map', Set: 'set' }));

export const isScalar = (kind) => ['number', 'boolean', 'string'].includes(kind);
export const isCollection = (kind) => ['array', 'map', 'set'].includes(kind);

export function kindOfType({ typeAnnotation: type }) {
  return TYPE_KINDS[type.type] ?? NAMED_KINDS.get(type.typeName?.name);
}

export function kindOfValue(node) {
  if (node?.type === 'Literal') return isScalar(typeof node.value) ? typeof node.value : undefined;
  if (node?.type === 'NewExpression') return NAMED_KINDS.get(node.callee.name);
  return { ArrayExpression: 'array', ObjectExpression: 'object' }[node?.type];
}

export function docOf(file, node) {
  const comment = file.code.getCommentsBefore(node).at(-1);
  return comment?.type === 'Block' && comment.value.startsWith('*') ? comment : undefined;
}

/** Whether the name or the JSDoc hides a member, whatever its modifiers. */
export function isHiddenByConvention(file, node, name) {
  return /^[_#]/.test(name) || /@(private|protected|internal)\b/.test(docOf(file, node)?.value ?? '');
}

export function isPublic(file, node, name = nameOf(node)) {
  return (node.accessibility ?? 'public') === 'public' && !isHiddenByConvention(file, node, name);
}

/** The `x` and `value` of each `this.x = value;` directly in a function's body. */
export function storesOf(fn) {
  return (fn?.body?.body ?? [])
    .filter(({ expression }) => expression?.operator === '=' && ownName(expression.left))
    .map((statement) => ({ statement, name: ownName(statement.expression.left), value: statement.expression.right }));
}

/** Instance fields, declared or assigned in the constructor. */
function fieldsOf(file, members, init) {
  const declared = members
    .filter((node) => node.type === 'PropertyDefinition')
    .map((node) => ({
      node,
      name: nameOf(node),
      kind: node.typeAnnotation ? kindOfType(node.typeAnnotation) : kindOfValue(node.value),
    }));
  const assigned = storesOf(init)
    .filter(({ name }) => !members.some((member) => nameOf(member) === name))
    .map(({ statement, name, value }) => ({ node: statement, name, kind: kindOfValue(value) }));
  return [...declared, ...(file.isTypeScript ? [] : assigned)].map((field) => ({
    ...field,
    isPublic: isPublic(file, field.node, field.name),
    isReadonly: field.node.readonly || /@readonly\b/.test(docOf(file, field.node)?.value ?? ''),
  }));
}

/** The classes of a file that are not ambient, internal or a framework's, with their undecorated instance members. */
export function classesOf(parsed) {
  const file = { ...parsed, isTypeScript: /\.[cm]?tsx?$/.test(parsed.file) };
  return file.classes
    .filter((node) => !node.decorators?.length && !enclosing(node, ({ declare }) => declare))
    .filter((node) => !/@internal\b/.test(docOf(file, node.parent?.declaration ? node.parent : node)?.value ?? ''))
    .filter((node) => !/\bmake(Auto)?Observable\b/.test(file.code.getText(node)))
    .map((node) => {
      const members = node.body.body.filter(
        (member) => nameOf(member) && !member.static && !member.declare && !member.decorators?.length,
      );
      const ofKind = (kind) => members.filter((member) => member.kind === kind && member.value.body);
      const init = ofKind('constructor')[0]?.value;
      const fields = fieldsOf(file, members, init);
      return { file, node, members, init, fields, getters: ofKind('get'), setters: ofKind('set') };
    });
}

/** Whether the file shows that no base class has this member. */
export function isOwnShape({ file, node }, name) {
  const chain = chainOf(file, node);
  const mentions = new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b`);
  return !chain.at(-1).superClass && !chain.slice(1).some((base) => mentions.test(file.code.getText(base)));
}

/** The edits for a helper method at the end of the class, and for a declaration at the top of the file. */
export function supportEdits({ node }, { helper, top }) {
  return [helper && insert(node.range[1] - 1, `;\n${helper}\n`), top && insert(0, `${top}\n`)].filter(Boolean);
}

/** A plant that inserts `code` at an offset, where its report is then expected. */
export function insertion(owner, offset, { code, ...support }) {
  return { at: [offset, offset], edits: [insert(offset, `\n${code}\n`), ...supportEdits(owner, support)] };
}

/** A plant that adds a member to a real class. */
export const newMember = (owner, parts) => insertion(owner, owner.node.body.range[0] + 1, parts);

/** A plant that takes a modifier away from a real member. */
export function withoutModifier({ file }, node, modifier, text = '') {
  const { range } = file.code.getFirstToken(node, ({ value }) => value === modifier);
  return { at: node.range, edits: [{ range, text }] };
}
