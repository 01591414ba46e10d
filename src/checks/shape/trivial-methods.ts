// Methods that only return or store a field, and that could be accessors.
import { isAssignedInFile } from '../../flow/fields/accesses.js';
import { readersOf } from '../../flow/backing.js';
import { factsOf } from '../../flow/class-facts.js';
import { typeAt } from '../../flow/forms.js';
import { plainAccessOf, type PlainAccess } from '../../flow/fields/plain-access.js';
import { backingFieldNames } from '../../knowledge/conventions.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { descendantsOf, findMember } from '../../model/hierarchy.js';
import { documentsParameter } from '../../model/jsdoc.js';
import type { Method, Owner } from '../../model/members.js';
import { inheritedMember, isMutableCollection, isRequiredByInterface, typeOfDeclaration } from '../../types/index.js';
import { habitsOf } from '../notifications/omissions.js';
import { isAnothersField } from '../backing/backing-faults.js';
import { isJudgedShape } from './surface.js';

export interface TrivialAccessor {
  readonly kind: 'get' | 'set';
  /** The name that the property would have. */
  readonly property: string;
  readonly field: string;
}

/** Says which accessor a method could be, unless something needs it as a method or another rule would object. */
export function asTrivialAccessor(method: Implemented<Method>): TrivialAccessor | undefined {
  const { owner, name } = method.member;
  const [, prefix, rest = ''] = /^(get|set)(\p{Lu}.*)/u.exec(name) ?? [];
  const access = prefix ? plainAccessOf(method) : undefined;
  if (!access || access.kind !== prefix || !isJudgedShape(method) || mustStayMethod(method, access)) return undefined;
  const { kind, field } = access;
  // `getURL` becomes `url`, and `getHTMLText` becomes `htmlText`.
  const property = rest.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  if (property === field || isTaken(owner, property) || !suitsProperty(method, property, access)) return undefined;
  if (kind === 'get') return { kind, property, field };

  // A setter would pair up with the getter of the same name.
  const twin = findMember(owner, `get${rest}`)?.method;
  const pairsUp = !twin || (isImplemented(twin) && asTrivialAccessor(twin)?.field === field);
  return pairsUp && suitsSetter(owner, field) ? { kind, property, field } : undefined;
}

/** It may override a method of a base class that cannot be seen, or stand for overrides that take parameters. */
function mustStayMethod(method: Method, { kind }: PlainAccess): boolean {
  const { owner, name } = method.member;
  if (isRequiredByInterface(method.member) !== false || inheritedMember(owner, name) === undefined) return true;
  return (
    (kind === 'get' && documentsParameter(method)) || descendantsOf(owner).some(({ members }) => members.has(name))
  );
}

function isTaken(owner: Owner, name: string): boolean {
  if (findMember(owner, name) || typeof inheritedMember(owner, name) === 'object') return true;
  return isAssignedInFile({ owner, name }) || descendantsOf(owner).some(({ members }) => members.has(name));
}

/** The field is no collection, no other property's, and no static that changes. */
function suitsProperty(method: Method, property: string, access: PlainAccess): boolean {
  const { owner } = method.member;
  const { field } = access;
  const holder = findMember(owner, field);
  if (holder && !holder.field) return false;
  const types = [typeAt(access), typeOfDeclaration(method)];
  if (types.some((type) => type.kind === 'array' || isMutableCollection(type))) return false;
  const usual = backingFieldNames(property);
  if (!usual.includes(field) && usual.some((each) => findMember(owner, each))) return false;
  if (isAnothersField({ owner, name: property }, { root: owner, path: [field] })) return false;
  return !owner.isStatic || !isAssignedInFile(holder ?? { owner, name: field });
}

/** It would not have to notify, and no other accessor would come to depend on it. */
function suitsSetter(owner: Owner, field: string): boolean {
  if (habitsOf(owner).length > 0 || readersOf(owner, [{ root: owner, path: [field] }]).size > 0) return false;
  const facts = factsOf(owner);
  return !facts.withCallers([...facts.readersOf(field), ...facts.writersOf(field)]).some(({ kind }) => kind === 'set');
}
