import { REACTIVE_DECORATORS, REACTIVE_FACTORY, REACTIVE_TABLE, WRAPS_SETTERS_SINCE } from '../knowledge/reactivity.js';
import { memo } from '../memo.js';
import { installedMajorOf } from '../project/installed.js';
import { thisBinder, type Node } from './ast.js';
import { isOrWasDecorated } from './compiled-decorators.js';
import { decoratorNames } from './decorators.js';
import { lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, isDecorated, type Member, type Owner } from './members.js';
import { keyName, textOf, type Source } from './source.js';
import { staticTableOf, usesOfStatic, type Table } from './tables.js';

/** The names in a class's own `static properties`, and those that it gives to `createProperty`, each with its options. */
const declaredProperties = memo(({ class: model, source }: Owner): Table => {
  if (!model) return { entries: new Map(), isOpen: false };
  const table = staticTableOf(model.statics, REACTIVE_TABLE);
  const entries = new Map(table.entries);
  let { isOpen } = table;
  for (const { parent: call } of usesOfStatic(model.statics, REACTIVE_FACTORY)) {
    const [key, options] = call?.type === 'CallExpression' ? call.arguments : [];
    const name = key && keyName(source, key, true);
    if (key && name !== undefined) entries.set(name, options ?? key);
    // A static method, such as Lit's own `finalize`, passes on what is declared elsewhere.
    else if (key && thisBinder(key)?.type !== 'FunctionExpression') isOpen = true;
  }
  return { entries, isOpen: isOpen && !!model.node.superClass };
});

/** The names in `static properties`, inherited ones included, each with its options. */
export const reactiveProperties: (owner: Owner) => ReadonlyMap<string, Node> = memo(
  (owner) => new Map([...lineageOf(owner).owners].reverse().flatMap((each) => [...declaredProperties(each).entries])),
);

/** Whether a class or a base declares reactive properties whose names cannot be seen. */
export const hasUnseenProperties = memo((owner: Owner): boolean =>
  lineageOf(owner).owners.some((each) => declaredProperties(each).isOpen),
);

/** Whether `static properties` lists a name, or may. */
export function mayBeReactive(owner: Owner, name: string): boolean {
  return reactiveProperties(owner).has(name) || (hasUnseenProperties(owner) && !name.startsWith('#'));
}

export function isMarkedReactive(member: Member): boolean {
  return reactiveDecoratorOf(member) !== undefined;
}

/** The `@property` or `@state` on a member. */
export function reactiveDecoratorOf(member: Member): Node | undefined {
  return declarationsOf(member)
    .flatMap(({ node }) => decoratorsOf(node))
    .find((each) => decoratorNames(member.owner.source, each).some((text) => REACTIVE_DECORATORS.has(text)));
}

/**
 * Lit 3 wraps the setter of the class that declares a property, and notifies for it, unless the declaration says
 * `noAccessor`. A subclass's setter replaces the wrapper. A decorator that was compiled away may be such a declaration,
 * and so may a part of the table that cannot be read.
 */
export function isWrappedByFramework(member: Member): boolean {
  const { source } = member.owner;
  const { entries, isOpen } = declaredProperties(member.owner);
  const declaration = entries.get(member.name) ?? reactiveDecoratorOf(member);
  const isUnseen = !declaration && (isOpen || (!isDecorated(member) && isOrWasDecorated(member)));
  const isDeclared = !!declaration && !/\bnoAccessor\s*:\s*true/.test(textOf(source, declaration));
  return (isDeclared || isUnseen) && !usesOldLit(source);
}

/** Lit 2 wraps no setter. The package that the file imports decides, or else the first that is installed. */
const usesOldLit = memo(({ code, filename }: Source): boolean => {
  const specifiers = code.ast.body.flatMap((node) =>
    node.type === 'ImportDeclaration' ? `${node.source.value}/` : [],
  );
  const all = [...WRAPS_SETTERS_SINCE];
  const imported = all.filter(([name]) => specifiers.some((specifier) => specifier.startsWith(`${name}/`)));
  for (const [name, since] of imported.length > 0 ? imported : all) {
    const major = installedMajorOf(name, filename);
    if (major !== undefined) return major < since;
  }
  return false;
});
