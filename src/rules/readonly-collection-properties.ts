import { handsOutState } from '../checks/getters/results.js';
import { isJudgedShape, replacingSetterOf } from '../checks/shape/surface.js';
import { isMutableCollection, typeOfDeclaration } from '../types/index.js';
import { createRule } from '../create-rule.js';
import { addReadonly } from '../fixes/readonly-modifier.js';
import { makeTypeReadonly } from '../fixes/readonly-type.js';
import { isReadonly } from '../model/visibility.js';
import { fixOrSuggestion, nameLocation } from '../wording.js';

interface Options {
  checkContents: boolean;
  collectionTypes: string[];
}

type MessageId =
  'replaceableField' | 'replaceableSetter' | 'handsOut' | 'mutableContents' | 'addReadonly' | 'useReadonlyType';

export default createRule<MessageId, Options>({
  name: 'readonly-collection-properties',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require collection properties to be read-only',
      preset: 'recommended',
      presetOptions: { strict: { checkContents: true } },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          checkContents: {
            type: 'boolean',
            description: 'Also report a `readonly` field of a mutable collection type.',
          },
          collectionTypes: {
            type: 'array',
            items: { type: 'string' },
            uniqueItems: true,
            description: 'More type names that count as mutable collections.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ checkContents: false, collectionTypes: [] }],
    messages: {
      replaceableField:
        'Callers can replace the collection `{{name}}`, which cuts off everyone who holds the old one. Make it read-only and refill it, or give it a readonly collection type.',
      replaceableSetter:
        'This setter lets callers replace the collection `{{name}}`, which cuts off everyone who holds the old one. Remove it, refill the same collection, or use a readonly collection type.',
      handsOut:
        "`{{name}}` hands out a mutable `{{type}}`, through which callers can change the object's state. Return it as a `Readonly{{type}}`.",
      mutableContents:
        '`{{name}}` cannot be replaced, but callers can still change what is in it. Give it a readonly collection type.',
      addReadonly: 'Add `readonly`.',
      useReadonlyType: 'Make the type readonly.',
    },
  },
  create:
    (context, { checkContents, collectionTypes }) =>
    ({ fields, getters, setters, signatures }) => {
      for (const field of fields) {
        if (
          field.kind === 'assigned' ||
          !isMutableCollection(typeOfDeclaration(field), collectionTypes) ||
          !isJudgedShape(field)
        )
          continue;
        const report = { loc: nameLocation(field), data: { name: field.member.name } };
        if (!isReadonly(field)) {
          context.report({
            ...report,
            messageId: 'replaceableField',
            ...fixOrSuggestion('addReadonly', addReadonly(field)),
          });
        } else if (checkContents) {
          // A weak collection has no readonly type to change to.
          if (typeOfDeclaration(field).kind === 'weak-collection') continue;
          context.report({
            ...report,
            messageId: 'mutableContents',
            ...fixOrSuggestion('useReadonlyType', makeTypeReadonly(field)),
          });
        }
      }
      for (const { member, key } of [...setters, ...signatures.filter(({ kind }) => kind === 'set')]) {
        if (replacingSetterOf(member, collectionTypes))
          context.report({ node: key, messageId: 'replaceableSetter', data: { name: member.name } });
      }
      for (const getter of getters.filter(isJudgedShape)) {
        const { kind, isMutable } = typeOfDeclaration(getter);
        if (
          (kind !== 'map' && kind !== 'set') ||
          !isMutable ||
          !handsOutState(getter) ||
          replacingSetterOf(getter.member, collectionTypes)
        )
          continue;
        const data = { name: getter.member.name, type: kind === 'map' ? 'Map' : 'Set' };
        context.report({
          node: getter.key,
          messageId: 'handsOut',
          data,
          ...fixOrSuggestion('useReadonlyType', makeTypeReadonly(getter)),
        });
      }
    },
});
