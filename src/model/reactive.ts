import { REACTIVE_DECLARATIONS, REACTIVE_DECORATORS, WRAPS_SETTERS_SINCE } from '../knowledge/reactivity.js';
import { memo } from '../memo.js';
import { installedMajorOf } from '../project/installed.js';
import { literalKey, type Node } from './ast.js';
import { isOrWasDecorated } from './compiled-decorators.js';
import { decoratorNames } from './decorators.js';
import { lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, isDecorated, type Member, type Owner } from './members.js';
import { definitionOf, type Source } from './source.js';

/** The names in a class's own `static properties`, each with its options. */
const declaredProperties = memo(({ class: model, source }: Owner): ReadonlyMap<string, Node> => {
  const result = new Map<string, Node>();
  for (const name of REACTIVE_DECLARATIONS) {
    const member = model?.statics.members.get(name);
    const body = member?.getter?.fn?.body;
    const last = body?.type === 'BlockStatement' ? body.body.at(-1) : undefined;
    const value = last?.type === 'ReturnStatement' ? last.argument : member?.field?.value;
    const table = value && definitionOf(source, value);
    for (const property of table?.type === 'ObjectExpression' ? table.properties : []) {
      if (property.type !== 'Property') continue;
      const key = literalKey(property.key, property.computed);
      if (key !== undefined) result.set(key, property.value);
    }
  }
  return result;
});

/** The names in `static properties`, inherited ones included, each with its options. */
export const reactiveProperties: (owner: Owner) => ReadonlyMap<string, Node> = memo(
  (owner) => new Map([...lineageOf(owner).owners].reverse().flatMap((each) => [...declaredProperties(each)])),
);

/** The `@property` or `@state` on a member. */
export function reactiveDecoratorOf(member: Member): Node | undefined {
  return declarationsOf(member)
    .flatMap(({ node }) => decoratorsOf(node))
    .find((each) => decoratorNames(member.owner.source, each).some((text) => REACTIVE_DECORATORS.has(text)));
}

/**
 * Lit 3 wraps the setter of the class that declares a property, and notifies for it, unless the declaration says
 * `noAccessor`. A subclass's setter replaces the wrapper. A decorator that was compiled away may be such a declaration.
 */
export function isWrappedByFramework(member: Member): boolean {
  const { source } = member.owner;
  const declaration = declaredProperties(member.owner).get(member.name) ?? reactiveDecoratorOf(member);
  const isCompiled = !declaration && !isDecorated(member) && isOrWasDecorated(member);
  const isDeclared = !!declaration && !/\bnoAccessor\s*:\s*true/.test(source.code.getText(declaration));
  return (isDeclared || isCompiled) && !usesOldLit(source);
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
