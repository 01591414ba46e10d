// Slips in how an accessor is declared: a setter without its name, and an alias that was copied.
import { ownWritesOf } from '../../flow/backing.js';
import { lowered } from '../../flow/effects.js';
import { frameOf } from '../../flow/frames.js';
import { append, memo } from '../../memo.js';
import { lastName, parametersOf, stringValue, type Node } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented } from '../../model/file.js';
import { findInherited } from '../../model/hierarchy.js';
import { declarationsOf, decoratorsOf, type Member, type Owner } from '../../model/members.js';
import { ownAccessesOf } from '../../model/occurrences.js';
import type { BackingFault, Half } from '../backing/fault.js';
import { isNamedAfter } from '../backing/keepers.js';
import { bareName } from '../backing/names.js';

/** As in `get time() {…} set(time) {…}`, where the setter lacks its name. */
export function methodNamedSet({ member, node }: Half): BackingFault | undefined {
  const { owner, name } = member;
  const method = owner.members.get('set')?.method;
  if (!isImplemented(method) || member.setter) return undefined;
  const [parameter, another] = parametersOf(method.fn);
  if (!parameter || another || lastName(parameter) !== name || !follows(method.node, node)) return undefined;
  // A template may call a decorated method, and a base class or the class itself an ordinary one.
  if (isOrWasDecorated(method.member) || findInherited(owner, 'set') || ownAccessesOf(owner, 'set').length > 0)
    return undefined;
  // A store holds one value, and offers `set(value)` on purpose. Among other properties, `set` says too little.
  const properties = [...owner.members.values()].filter((each) => each.getter ?? each.setter);
  const assignsNamesake = [...lowered(owner.source, method.fn).assignedKeys].some(
    (key) => key && bareName(key) === bareName(name),
  );
  if (name === 'value' || properties.length < 2 || !assignsNamesake) return undefined;
  // So does a class without setters, whose `set` simply fills the getter's field.
  const fillsField = ownWritesOf(method).some(({ place }) => place.path.length === 1 && isNamedAfter(member, place));
  if (fillsField && !properties.some(({ setter }) => setter)) return undefined;
  return { kind: 'methodNamedSet', at: method };
}

/** Private helpers may stand between the two. */
function follows(later: Node, earlier: Node): boolean {
  const { parent } = earlier;
  const siblings: Node[] =
    parent?.type === 'ClassBody' ? parent.body : parent?.type === 'ObjectExpression' ? parent.properties : [];
  const isHelper = (node: Node): boolean =>
    node.type === 'MethodDefinition' &&
    node.kind === 'method' &&
    (node.key.type === 'PrivateIdentifier' || node.accessibility === 'private');
  return siblings.slice(siblings.indexOf(earlier) + 1).find((node) => node === later || !isHelper(node)) === later;
}

/** The strings by which templates set a member, as in `@Input('rows')`. */
function aliasesIn(declaration: Node): { node: Node; text: string }[] {
  return decoratorsOf(declaration).flatMap(({ expression }) => {
    const isInput = expression.type === 'CallExpression' && lastName(expression.callee) === 'Input';
    const node = isInput ? expression.arguments[0] : undefined;
    const text = node && stringValue(node);
    return node && text ? { node, text } : [];
  });
}

const membersByAlias = memo((owner: Owner): Map<string, Member[]> => {
  const result = new Map<string, Member[]>();
  for (const member of owner.members.values())
    for (const { text } of declarationsOf(member).flatMap(({ node }) => aliasesIn(node))) append(result, text, member);
  return result;
});

/** An input whose alias was copied from the member that it names. */
export function sharesAlias(accessor: Half): BackingFault | undefined {
  const { member, node } = accessor;
  const [alias] = aliasesIn(node);
  if (!alias) return undefined;
  const isNamed = ({ name }: Member): boolean => {
    const [a, b] = [bareName(name), bareName(alias.text)];
    return a.includes(b) || b.includes(a);
  };
  const other = isNamed(member) ? undefined : membersByAlias(member.owner).get(alias.text)?.find(isNamed);
  return (
    other && {
      kind: 'sharesAlias',
      at: { node: alias.node, frame: frameOf(accessor) },
      actual: alias.text,
      expected: other.name,
    }
  );
}
