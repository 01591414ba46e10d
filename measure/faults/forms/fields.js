// Each form gives a real class a public field that is not readonly. A field has no body to hide a fault in, so the
// helper and alias forms hide its value, its writer, its type or its name.
import { isFunction } from '../syntax.js';
import { isHiddenByConvention, isOwnShape, newMember, withoutModifier } from './classes.js';

const added = (parts) => (owner) => [newMember(owner, parts)];

const declaredFields = ({ fields }) => fields.filter(({ node }) => node.key && !isFunction(node.value));

const parameterProperties = ({ init }) =>
  (init?.params ?? [])
    .filter((node) => node.type === 'TSParameterProperty' && !node.decorators.length)
    .map((node) => ({ node, name: (node.parameter.left ?? node.parameter).name }));

/** A form that takes away the one modifier that protects a real member. */
function unprotected(membersOf, modifier) {
  const isOnlyProtection = ({ accessibility = 'public', readonly }) =>
    modifier === 'readonly' ? readonly && accessibility === 'public' : !readonly && accessibility === modifier;
  return (owner) =>
    membersOf(owner)
      .filter(({ node, name }) => isOnlyProtection(node) && !isHiddenByConvention(owner.file, node, name))
      .filter(({ name }) => isOwnShape(owner, name))
      .map(({ node }) => withoutModifier(owner, node, modifier, node.accessibility === 'public' ? '' : 'public'));
}

export const fields = {
  'readonly dropped': unprotected(declaredFields, 'readonly'),
  'private dropped': unprotected(declaredFields, 'private'),
  'protected dropped': unprotected(declaredFields, 'protected'),
  'parameter: readonly dropped': unprotected(parameterProperties, 'readonly'),
  'parameter: private dropped': unprotected(parameterProperties, 'private'),
  added: added({ code: 'planted = 0;' }),
  static: added({ code: 'static planted = 0;' }),
  'quoted name': added({ code: "['planted'] = 0;" }),
  'helper: gives the value': added({ code: 'planted = plant();', top: 'function plant() { return 0; }' }),
  'helper: writes it': added({ code: 'planted;', helper: '_plant(value) { this.planted = value; }' }),
  'alias: of the name': added({ code: '[PLANTED] = 0;', top: "const PLANTED = 'planted';" }),
  'alias: of the type': (owner) =>
    owner.file.isTypeScript ? [newMember(owner, { code: 'planted?: Planted;', top: 'type Planted = number;' })] : [],
};
