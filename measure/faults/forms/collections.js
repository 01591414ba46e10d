// Each form lets callers replace a mutable collection of a real class, or hands them a private one.
import { insertion, isCollection, isHiddenByConvention, isOwnShape, newMember, withoutModifier } from './classes.js';

const added = (parts) => (owner) => [newMember(owner, parts)];
const inTypeScript = (form) => (owner, random) => (owner.file.isTypeScript ? form(owner, random) : []);

/** A form that adds an accessor over a real private field. */
function over(accepts, partsOf) {
  return (owner) =>
    owner.fields
      .filter((field) => !field.isPublic && accepts(field))
      .map(({ name }) => newMember(owner, partsOf(`this.${name}`)));
}

const setter = (partsOf) =>
  over(
    ({ kind, isReadonly }) => isCollection(kind) && !isReadonly,
    (field) => {
      const { body, helper } = partsOf(field);
      return { code: `set planted(value) { ${body} }`, helper: `get planted() { return ${field}; } ${helper ?? ''}` };
    },
  );
const getter = (partsOf) => over(({ kind }) => kind === 'map' || kind === 'set', partsOf);

/** A form that takes away the one modifier that protects a real collection field. */
function unprotected(modifier, accepts) {
  return (owner) =>
    owner.fields
      .filter((field) => isCollection(field.kind) && accepts(field) && isOwnShape(owner, field.name))
      .filter(({ node, name }) => !isHiddenByConvention(owner.file, node, name))
      .map(({ node }) => withoutModifier(owner, node, modifier));
}

export const collections = {
  'field: readonly dropped': unprotected('readonly', ({ node, isPublic }) => node.readonly && isPublic),
  'field: private dropped': unprotected(
    'private',
    (field) => field.node.accessibility === 'private' && !field.isReadonly,
  ),
  'field: added': added({ code: 'planted = new WeakMap();' }),
  'field: subclass': added({ code: 'planted = new Planted();', top: 'class Planted extends Set {}' }),
  accessor: inTypeScript(added({ code: 'accessor planted: string[] = [];' })),
  'parameter property': inTypeScript((owner) => {
    if (!owner.init || owner.members.filter(({ kind }) => kind === 'constructor').length > 1) return [];
    return [insertion(owner, owner.init.range[0] + 1, { code: 'public planted: Set<string>,' })];
  }),
  setter: setter((field) => ({ body: `${field} = value;` })),
  getter: getter((field) => ({ code: `get planted() { return ${field}; }` })),
  'helper: setter': setter((field) => ({ body: 'this._plant(value);', helper: `_plant(next) { ${field} = next; }` })),
  'helper: getter': getter((field) => ({
    code: 'get planted() { return this._planted(); }',
    helper: `_planted() { return ${field}; }`,
  })),
  'alias: setter': setter((field) => ({ body: `const next = value; ${field} = next;` })),
  'alias: getter': getter((field) => ({ code: `get planted() { const all = ${field}; return all; }` })),
  'alias: of the type': inTypeScript(added({ code: 'planted?: Planted;', top: 'type Planted = Map<string, number>;' })),
};
