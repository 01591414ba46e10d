import { REACTIVE_DECLARATIONS, REACTIVE_DECORATORS } from '../knowledge/reactivity.js';
import { memo } from '../memo.js';
import { literalKey, type Node } from './ast.js';
import { decoratorNames } from './decorators.js';
import { lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, type Member, type Owner } from './members.js';
import { definitionOf } from './source.js';

/** The names in `static properties`, each with its options. */
export const reactiveProperties: (owner: Owner) => ReadonlyMap<string, Node> = memo((owner) => {
  const result = new Map<string, Node>();
  for (const { class: model, source } of lineageOf(owner).owners) {
    for (const name of REACTIVE_DECLARATIONS) {
      const member = model?.statics.members.get(name);
      const body = member?.getter?.fn?.body;
      const last = body?.type === 'BlockStatement' ? body.body.at(-1) : undefined;
      const value = last?.type === 'ReturnStatement' ? last.argument : member?.field?.value;
      const table = value && definitionOf(source, value);
      for (const property of table?.type === 'ObjectExpression' ? table.properties : []) {
        if (property.type !== 'Property') continue;
        const key = literalKey(property.key, property.computed);
        if (key !== undefined && !result.has(key)) result.set(key, property.value);
      }
    }
  }
  return result;
});

/** Lit wraps the setter of a declared property, and notifies for it, unless the declaration says `noAccessor`. */
export function isWrappedByFramework(member: Member): boolean {
  const { owner, name } = member;
  const decorators = declarationsOf(member).flatMap(({ node }) => decoratorsOf(node));
  const declaration =
    reactiveProperties(owner).get(name) ??
    decorators.find((each) => decoratorNames(owner.source, each).some((text) => REACTIVE_DECORATORS.has(text)));
  return declaration !== undefined && !/\bnoAccessor\s*:\s*true/.test(owner.source.code.getText(declaration));
}
