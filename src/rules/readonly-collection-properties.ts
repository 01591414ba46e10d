import { handsOutState } from '../checks/getters/results.js';
import { mustBeMutable, mustBeWritable } from '../uses/contracts.js';
import { isRecord } from '../checks/shape/data.js';
import { holdsFrozenArray } from '../types/frozen.js';
import { isJudgedShape, isKeptAsPublished, replacingSetterOf } from '../checks/shape/surface.js';
import { isMutableCollection, typeOfDeclaration } from '../types/index.js';
import { createRule } from '../create-rule.js';
import { makeTypeReadonly } from '../fixes/readonly-type.js';
import type { Declaration } from '../model/members.js';
import { isPublic, isReadonly } from '../model/visibility.js';
import { FIELD_EDITS, sentenceOnChanges, sentenceOnWrites, wordField } from '../shape-wording.js';
import { fixOrSuggestion, nameLocation } from '../wording.js';

interface Options {
  checkContents: boolean;
  collectionTypes: string[];
  ignoreRecords: boolean;
}

type MessageId =
  | 'replaceableField'
  | 'replaceableSetter'
  | 'handsOut'
  | 'mutableContents'
  | 'useReadonlyType'
  | keyof typeof FIELD_EDITS;

export default createRule<MessageId, Options>({
  name: 'readonly-collection-properties',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require collection properties to be read-only',
      preset: 'recommended',
      presetOptions: { recommended: { ignoreRecords: true }, strict: { checkContents: true, ignoreRecords: false } },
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
          ignoreRecords: {
            type: 'boolean',
            description: 'Skip classes without behaviour, and those that a constructor fills by key.',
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
    defaultOptions: [{ checkContents: false, collectionTypes: [], ignoreRecords: false }],
    messages: {
      replaceableField: '`{{name}}` is a collection that callers can replace{{evidence}}. {{advice}}{{option}}',
      replaceableSetter:
        'This setter lets callers replace the collection `{{name}}`, which cuts off everyone who holds the old one.{{evidence}} Remove the setter, refill the same collection, or use a readonly collection type.{{option}}',
      handsOut:
        "`{{name}}` hands out a mutable `{{type}}`, through which callers can change the object's state.{{evidence}} Return it as a `Readonly{{type}}`.",
      mutableContents:
        '`{{name}}` cannot be replaced, but callers can still change what is in it.{{evidence}} Give it a readonly collection type.{{option}}',
      ...FIELD_EDITS,
      useReadonlyType: 'Make the type readonly.',
    },
  },
  opposes: (design, { collectionTypes }) =>
    design.kind === 'collectionField' && isMutableCollection(typeOfDeclaration(design.field), collectionTypes),
  create:
    (context, { checkContents, collectionTypes, ignoreRecords }) =>
    ({ fields, getters, setters, signatures }) => {
      const isSkipped = ({ member }: Declaration): boolean =>
        (ignoreRecords && isRecord(member.owner)) || isKeptAsPublished(member.owner);
      const dataOf = ({ member: { name, owner } }: Declaration): Record<string, string> => ({
        name,
        option: isRecord(owner) ? ' The option `ignoreRecords` allows this in plain data.' : '',
      });

      for (const field of fields) {
        if (field.kind === 'assigned' || !isPublic(field) || (isReadonly(field) && !checkContents)) continue;
        // The type comes last, because it may lie in another file.
        if (
          !isJudgedShape(field) ||
          !isMutableCollection(typeOfDeclaration(field), collectionTypes) ||
          isSkipped(field)
        )
          continue;
        if (isReadonly(field) ? mustBeMutable(field) : mustBeWritable(field)) continue;
        const loc = nameLocation(field);
        if (!isReadonly(field)) {
          const { evidence, advice, ...edits } = wordField(field, true);
          context.report({
            loc,
            messageId: 'replaceableField',
            data: { ...dataOf(field), evidence, advice },
            ...edits,
          });
        } else {
          // A weak collection has no readonly type to change to.
          if (typeOfDeclaration(field).kind === 'weak-collection') continue;
          if (holdsFrozenArray(field)) continue;
          const proposal = makeTypeReadonly(field);
          const data = { ...dataOf(field), evidence: sentenceOnChanges(field.member, !!proposal) };
          context.report({ loc, messageId: 'mutableContents', data, ...fixOrSuggestion('useReadonlyType', proposal) });
        }
      }
      for (const setter of [...setters, ...signatures.filter(({ kind }) => kind === 'set')]) {
        if (replacingSetterOf(setter.member, collectionTypes) && !isSkipped(setter))
          context.report({
            node: setter.key,
            messageId: 'replaceableSetter',
            data: { ...dataOf(setter), evidence: sentenceOnWrites(setter.member) },
            causes: [{ subject: setter.member }],
          });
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
        if (isSkipped(getter) || mustBeMutable(getter)) continue;
        const proposal = makeTypeReadonly(getter);
        const evidence = sentenceOnChanges(getter.member, !!proposal);
        const data = { name: getter.member.name, type: kind === 'map' ? 'Map' : 'Set', evidence };
        context.report({
          node: getter.key,
          messageId: 'handsOut',
          data,
          ...fixOrSuggestion('useReadonlyType', proposal),
        });
      }
    },
});
