import { backingFieldNames } from '../../knowledge/conventions.js';
import { lastName, parametersOf, unwrap, type Node } from '../../model/ast.js';
import { classNamed, isImplemented, ownerAt, type Implemented } from '../../model/file.js';
import { descendantsOf, findMember } from '../../model/hierarchy.js';
import { jsdocOf } from '../../model/jsdoc.js';
import type { Method, Owner } from '../../model/members.js';
import { memo } from '../../memo.js';
import { isAnothersField } from '../setters/backing-faults.js';
import { habitsOf } from '../notifications/omissions.js';
import { ownWritesOf, readersOf, readsOf, visibleMembers } from '../../flow/backing.js';
import { isJudgedShape } from './surface.js';
import {
  inheritedMember,
  isMutableCollection,
  isRequiredByInterface,
  typeOf,
  typeOfDeclaration,
} from '../../types/index.js';
import { writesOf } from '../../flow/accesses.js';

export interface TrivialAccessor {
  readonly kind: 'get' | 'set';
  /** The name that the property would have. */
  readonly property: string;
}

/** Says which accessor a method could be, unless something needs it as a method or another rule would object. */
export function asTrivialAccessor(method: Implemented<Method>): TrivialAccessor | undefined {
  const { member } = method;
  const { owner, name } = member;
  const [, kind, rest] = /^(get|set)(\p{Lu}.*)/u.exec(name) ?? [];
  if ((kind !== 'get' && kind !== 'set') || rest === undefined) return undefined;
  const access = fieldAccessOf(method, kind);
  const field = access && lastName(access);
  if (!access || field === undefined || !isJudgedShape(method) || isRequiredByInterface(member) !== false)
    return undefined;

  // The method may override one of a base class that cannot be seen, or stand for overrides that take parameters.
  if (
    inheritedMember(owner, name) === undefined ||
    (kind === 'get' && jsdocOf(owner.source, method.node).includes('@param'))
  )
    return undefined;

  // `getURL` becomes `url`, and `getHTMLText` becomes `htmlText`.
  const property = rest.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  if (
    isTaken(owner, property, field) ||
    descendantsOf(owner).some(({ members }) => members.has(name) || members.has(property))
  )
    return undefined;
  const holder = findMember(owner, field);
  if (holder && !holder.field) return undefined;
  const isCollection = [typeOf(owner.source, access), typeOfDeclaration(method)].some(
    (type) => type.kind === 'array' || isMutableCollection(type),
  );
  const place = { root: owner, path: [field] };
  const isCrossed =
    isAnothersField({ owner, name: property }, place) ||
    (!backingFieldNames(property).includes(field) &&
      backingFieldNames(property).some((each) => findMember(owner, each)));
  if (isCollection || isCrossed) return undefined;
  if (owner.isStatic && writesOf(holder ?? { owner, name: field }).length > 0) return undefined;
  if (kind === 'get') return { kind, property };

  // A setter would have to notify, and would pair up with any getter of the same field.
  const twin = findMember(owner, `get${rest}`)?.method;
  const twinField = isImplemented(twin) ? fieldAccessOf(twin, 'get') : undefined;
  const pairsUp =
    !twin || (isImplemented(twin) && twinField && lastName(twinField) === field && asTrivialAccessor(twin));
  if (!pairsUp || habitsOf(owner).length > 0 || readersOf(owner, [place]).size > 0) return undefined;
  // Another setter that uses the field would come to depend on the order.
  return fieldsUsedBySetters(owner).has(field) ? undefined : { kind, property };
}

const fieldsUsedBySetters = memo((owner: Owner): Set<string | undefined> => {
  const setters = visibleMembers(owner).flatMap(({ setter }) => (isImplemented(setter) ? setter : []));
  return new Set(
    setters
      .flatMap((setter) => [...readsOf(setter), ...ownWritesOf(setter).map(({ place }) => place)])
      .map(({ path }) => path[0]),
  );
});

function isTaken(owner: Owner, property: string, field: string): boolean {
  return (
    property === field ||
    findMember(owner, property) !== undefined ||
    typeof inheritedMember(owner, property) === 'object' ||
    writesOf({ owner, name: property }).length > 0
  );
}

/** The `this.x` of a body that is just `return this.x` or `this.x = value`. */
function fieldAccessOf({ fn, member, node }: Implemented<Method>, kind: 'get' | 'set'): Node | undefined {
  const parameters = parametersOf(fn);
  const [statement, another] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  if (
    fn.async ||
    fn.generator ||
    fn.typeParameters ||
    another ||
    parameters.length !== (kind === 'get' ? 0 : 1) ||
    hasOverloads(node)
  )
    return undefined;
  let access: Node | null | undefined;
  if (kind === 'get') access = statement?.type === 'ReturnStatement' ? statement.argument : undefined;
  else if (statement?.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
    const { operator, left, right } = statement.expression;
    const [parameter] = parameters;
    const storesIt =
      operator === '=' &&
      parameter?.type === 'Identifier' &&
      !parameter.optional &&
      right.type === 'Identifier' &&
      right.name === parameter.name;
    access = storesIt ? left : undefined;
  }
  const inner = access && unwrap(access);
  if (inner?.type !== 'MemberExpression') return undefined;
  const { owner } = member;
  const holder =
    inner.object.type === 'ThisExpression'
      ? ownerAt(owner.source, inner)
      : classNamed(owner.source, inner.object)?.statics;
  return holder === owner ? inner : undefined;
}

function hasOverloads(node: Node): boolean {
  const siblings: readonly Node[] = node.parent?.type === 'ClassBody' ? node.parent.body : [];
  const previous = siblings[siblings.indexOf(node) - 1];
  return previous?.type === 'MethodDefinition' && previous.value.type === 'TSEmptyBodyFunctionExpression';
}
