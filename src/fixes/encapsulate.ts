// Edits that take a field out of its class's public surface, wholly or behind an accessor.
import { findMember } from '../model/hierarchy.js';
import { hasModifier, type Field } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { allowsPrivateNames } from '../types/class-fields.js';
import type { Uses } from '../uses/index.js';
import { isDeclaredByHeir } from '../uses/namesakes.js';
import { addTags } from './jsdoc.js';
import { allowsHiddenMember, allowsHiddenName, wouldBeUnused } from './proof/hiding.js';
import { allowsNoSetter } from './proof/read-only.js';
import { combine, insertAfter, semicolonLike, type Edit } from './text.js';

export function restrictAccess(field: Field, uses: Uses, access: 'private' | 'protected'): Edit | undefined {
  const { node, member } = field;
  const { source } = member.owner;
  // An abstract field has to be implemented.
  if (node.type.startsWith('TSAbstract') || (access === 'private' && wouldBeUnused(uses)) || !allowsHiddenName(uses))
    return undefined;
  if (!isTypeScript(source)) return addTags(field, [`@${access}`]);
  const first = source.code.getFirstToken(node) ?? node;
  const isPublic = 'accessibility' in node && node.accessibility === 'public';
  return (fixer) => (isPublic ? fixer.replaceText(first, access) : fixer.insertTextBefore(first, `${access} `));
}

/** Makes a field private, behind a getter. The class's own code goes on to the field, where it can narrow and write. */
export function hideBehindGetter(field: Field, uses: Uses): Edit | undefined {
  const hidden = hiddenNameOf(field, uses);
  if (hidden === undefined || !allowsNoSetter(uses)) return undefined;
  const own = [...uses.sites('all', ({ inside }) => inside === uses.head)];
  const renamed = own.filter(({ isCertain, use }) => isCertain && use.form === 'dot' && use.kind !== 'pass');
  const isLeft = own.some(
    (site) => site.use.kind === 'delete' || (site.use.kind !== 'read' && !renamed.includes(site)),
  );
  if (isLeft || renamed.some(({ use }) => use.kind === 'mention')) return undefined;
  const { length } = field.member.name;
  return combine(declareHidden(field, hidden, false), (fixer) =>
    renamed.map(({ use: { at } }) => fixer.replaceTextRange([at, at + length], hidden)),
  );
}

/** Makes a field private, behind a getter and a setter. */
export function encapsulate(field: Field, uses: Uses): Edit | undefined {
  const hidden = hiddenNameOf(field, uses);
  return hidden === undefined || uses.has('writes', ({ kind }) => kind === 'delete')
    ? undefined
    : declareHidden(field, hidden, true);
}

function hiddenNameOf({ member, node, key }: Field, uses: Uses): string | undefined {
  const { owner, name } = member;
  if (node.type !== 'PropertyDefinition' || node.computed || key.type !== 'Identifier') return undefined;
  const isSoft =
    !allowsPrivateNames(owner.source) ||
    [...owner.members.values()].some((each) => each.name.startsWith('_') && each.field);
  const hidden = (isSoft ? '_' : '#') + name;
  const isTaken = findMember(owner, hidden) !== undefined || (isSoft && isDeclaredByHeir(uses, hidden));
  return isTaken || !allowsHiddenMember(uses) ? undefined : hidden;
}

function declareHidden(field: Field, hidden: string, hasSetter: boolean): Edit {
  const { member, node, key, annotation, value } = field;
  const { name } = member;
  const { source } = member.owner;
  const { code } = source;
  const isOptional = hasModifier(field, 'optional');
  const written = annotation && code.getText(annotation);
  const loose =
    annotation?.type === 'TSFunctionType' || annotation?.type === 'TSConstructorType' ? `(${written})` : written;
  const type = written === undefined ? '' : `: ${isOptional ? `${loose} | undefined` : written}`;
  const modifier = 'accessibility' in node && node.accessibility ? 'public ' : '';
  const end = semicolonLike(source, node);
  // The constructor now assigns through the setter, which the compiler does not count as initialising.
  const definite =
    hasSetter && annotation && !value && !isOptional && !('definite' in node && node.definite) ? '!' : '';
  const start = (modifier && code.getTokenAfter(code.getFirstToken(node) ?? key, { includeComments: true })) || node;
  const access = hidden.startsWith('_') && isTypeScript(source) ? 'private ' : '';
  return combine(
    (fixer) => [
      fixer.replaceTextRange([node.range[0], start.range[0]], access),
      fixer.replaceText(key, hidden + definite),
    ],
    insertAfter(source, node, [
      `${modifier}get ${name}()${type} { return this.${hidden}${end} }`,
      ...(hasSetter ? [`${modifier}set ${name}(value${type}) { this.${hidden} = value${end} }`] : []),
    ]),
  );
}
