import { isDataClass, isRecord } from '../checks/shape/data.js';
import { isJudgedShape, isKeptAsPublished } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { holdsFunction } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { ACCESSOR_EDITS, FIELD_EDITS, wordField } from '../shape-wording.js';
import { isMutableCollection, typeOfDeclaration } from '../types/index.js';
import { nameLocation } from '../wording.js';

interface Options {
  ignoreStatic: boolean;
  ignoreDataClasses: boolean;
  ignoreRecords: boolean;
  ignoreCollections: boolean;
  checkConstructorAssignments: boolean;
}

type MessageId = 'mutable' | keyof typeof FIELD_EDITS | keyof typeof ACCESSOR_EDITS;

export default createRule<MessageId, Options>({
  name: 'no-public-mutable-fields',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow public fields that are not read-only',
      preset: 'recommended',
      presetOptions: {
        recommended: { ignoreCollections: true, ignoreRecords: true },
        strict: { checkConstructorAssignments: true, ignoreRecords: false },
      },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          ignoreStatic: { type: 'boolean', description: 'Skip static fields.' },
          ignoreDataClasses: { type: 'boolean', description: 'Skip classes without methods or accessors.' },
          ignoreRecords: {
            type: 'boolean',
            description: 'Skip classes without behaviour, and those that a constructor fills by key.',
          },
          ignoreCollections: {
            type: 'boolean',
            description: 'Skip fields that hold a mutable collection.',
          },
          checkConstructorAssignments: {
            type: 'boolean',
            description: "Also report JavaScript's undeclared `this.x = \u2026` in a constructor.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [
      {
        ignoreStatic: false,
        ignoreDataClasses: false,
        ignoreRecords: false,
        ignoreCollections: false,
        checkConstructorAssignments: false,
      },
    ],
    messages: {
      mutable: '`{{name}}` is a public mutable field{{evidence}}. {{advice}}{{option}}',
      ...FIELD_EDITS,
      ...ACCESSOR_EDITS,
    },
  },
  create:
    (context, options) =>
    ({ fields, source, isOpposed }) => {
      for (const field of fields) {
        const { owner, name } = field.member;
        if (field.kind === 'auto-accessor' || holdsFunction(field)) continue;
        // In TypeScript, an undeclared field is an inherited one.
        if (field.kind === 'assigned' && (!options.checkConstructorAssignments || isTypeScript(source))) continue;
        if ((options.ignoreStatic && owner.isStatic) || isReadonly(field) || !isJudgedShape(field)) continue;
        if (options.ignoreDataClasses && isDataClass(owner)) continue;
        if (options.ignoreRecords && isRecord(owner)) continue;
        const isCollection =
          isMutableCollection(typeOfDeclaration(field), []) || isOpposed({ kind: 'collectionField', field });
        if ((options.ignoreCollections && isCollection) || isKeptAsPublished(owner)) continue;

        const { evidence, advice, ...edits } = wordField(field, isCollection);
        const option = isRecord(owner) ? ' The option `ignoreRecords` allows this in plain data.' : '';
        context.report({
          loc: nameLocation(field),
          messageId: 'mutable',
          data: { name, evidence, advice, option },
          ...edits,
        });
      }
    },
});
