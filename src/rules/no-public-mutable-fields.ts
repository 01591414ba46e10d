import { habitsOf } from '../checks/notifications/omissions.js';
import { holdsFunction, isJudgedShape } from '../checks/shape/surface.js';
import { isMutableCollection, typeOfDeclaration } from '../types/index.js';

import { createRule } from '../create-rule.js';
import { encapsulate } from '../fixes/encapsulate.js';
import { addReadonly } from '../fixes/readonly-modifier.js';
import { lineageOf } from '../model/hierarchy.js';
import { type Field, type Owner } from '../model/members.js';
import { memo } from '../memo.js';
import { isTypeScript } from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { fixOrSuggestion, nameLocation, suggestion } from '../wording.js';

interface Options {
  ignoreStatic: boolean;
  ignoreDataClasses: boolean;
  ignoreCollections: boolean;
  checkConstructorAssignments: boolean;
}

type MessageId = 'mutable' | 'addReadonly' | 'encapsulate';

const ADVICE = {
  unwritten: 'Mark it `readonly`, or make it private behind an accessor.',
  written: 'Make it private, behind an accessor.',
  javascript: 'Make it private behind an accessor, or mark it `@readonly` if it never changes.',
};

export default createRule<MessageId, Options>({
  name: 'no-public-mutable-fields',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow public fields that are not read-only',
      preset: 'recommended',
      presetOptions: { recommended: { ignoreCollections: true }, strict: { checkConstructorAssignments: true } },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          ignoreStatic: { type: 'boolean', description: 'Skip static fields.' },
          ignoreDataClasses: { type: 'boolean', description: 'Skip classes without methods or accessors.' },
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
      { ignoreStatic: false, ignoreDataClasses: false, ignoreCollections: false, checkConstructorAssignments: false },
    ],
    messages: {
      mutable: 'Any caller can overwrite `{{name}}`, and the class can neither check nor notice it. {{advice}}',
      addReadonly: 'Add `readonly`.',
      encapsulate: 'Make it private, behind a getter and a setter.',
    },
  },
  create:
    (context, options) =>
    ({ fields, source, optionsOf }) => {
      const { collectionTypes = [] } = optionsOf<{ collectionTypes: string[] }>('readonly-collection-properties') ?? {};

      for (const field of fields) {
        const { owner, name } = field.member;
        if (field.kind === 'auto-accessor' || holdsFunction(field)) continue;
        // In TypeScript, an undeclared field is an inherited one.
        if (field.kind === 'assigned' && (!options.checkConstructorAssignments || isTypeScript(source))) continue;
        if (!isJudgedShape(field) || isReadonly(field)) continue;
        if ((options.ignoreStatic && owner.isStatic) || (options.ignoreDataClasses && isDataClass(owner))) continue;
        if (options.ignoreCollections && isMutableCollection(typeOfDeclaration(field), collectionTypes)) continue;

        const proposal = addReadonly(field);
        const advice = ADVICE[isTypeScript(source) ? (proposal ? 'unwritten' : 'written') : 'javascript'];
        const { fix, suggest } = fixOrSuggestion<MessageId>('addReadonly', proposal);
        const accessors = suggestion(
          'encapsulate',
          suitsAccessors(field, collectionTypes) ? encapsulate(field) : undefined,
        );
        context.report({
          loc: nameLocation(field),
          messageId: 'mutable',
          data: { name, advice },
          fix,
          suggest: [...suggest, ...accessors],
        });
      }
    },
});

const isDataClass = memo(({ class: model }: Owner): boolean => {
  const sides = model ? [...lineageOf(model.instance).owners, model.statics] : [];
  return sides.every(({ members }) =>
    [...members.values()].every(({ field }) => field && field.kind !== 'auto-accessor' && !holdsFunction(field)),
  );
});

/** Whether plain accessors would satisfy the rules on collections, static getters and notifications. */
function suitsAccessors(field: Field, collectionTypes: readonly string[]): boolean {
  const { owner } = field.member;
  return (
    !owner.isStatic && !isMutableCollection(typeOfDeclaration(field), collectionTypes) && habitsOf(owner).length === 0
  );
}
