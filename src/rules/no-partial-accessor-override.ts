import { isWriteOnlyInput, lostHalfOf } from '../checks/inheritance/halves.js';
import { createRule } from '../create-rule.js';
import { addMissingHalf } from '../fixes/overrides.js';
import { inFile, suggestion } from '../wording.js';

interface Options {
  allowWriteOnlyInputs: boolean;
}

type MessageId = 'hidesGetter' | 'hidesSetter' | 'dropsSetter' | 'addHalf';

const EVIDENCE = {
  assigned: 'this file assigns it',
  ignoredByBase: 'the base class takes care to ignore an assignment',
  repeatsBase: 'the getter only repeats the inherited one',
};

export default createRule<MessageId, Options>({
  name: 'no-partial-accessor-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow overriding only one half of an inherited accessor pair',
      preset: 'correctness',
      presetOptions: { correctness: { allowWriteOnlyInputs: true }, recommended: { allowWriteOnlyInputs: false } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          allowWriteOnlyInputs: {
            type: 'boolean',
            description: 'Allow a lone setter in an Angular component or directive that never reads it.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowWriteOnlyInputs: false }],
    messages: {
      hidesGetter:
        'Overriding only the setter of `{{name}}` hides the getter of {{base}}{{file}}, so reads give `undefined`. Add a getter that returns `super.{{name}}`.',
      hidesSetter:
        'Overriding only the getter of `{{name}}` makes it read-only, but a base class{{file}} assigns it, which now throws. Add a setter.',
      dropsSetter:
        'Overriding only the getter of `{{name}}` hides the setter of {{base}}{{file}}, so assigning it throws, although {{evidence}}. Add a setter.',
      addHalf: 'Add the {{half}} through `super`.',
    },
  },
  create:
    (context, { allowWriteOnlyInputs }) =>
    ({ getters, setters, source }) => {
      for (const accessor of [...getters, ...setters]) {
        const lost = lostHalfOf(accessor);
        if (!lost || (allowWriteOnlyInputs && lost.kind === 'getter' && isWriteOnlyInput(accessor))) continue;
        const { kind, baseName, baseSource, canPassOn } = lost;
        const isPlain = kind === 'getter' || kind === 'assignedByBase';
        context.report({
          node: accessor.key,
          messageId: isPlain ? (kind === 'getter' ? 'hidesGetter' : 'hidesSetter') : 'dropsSetter',
          data: {
            name: accessor.member.name,
            base: baseName ? `\`${baseName}\`` : 'the base class',
            file: inFile(baseSource, source),
            evidence: isPlain ? '' : EVIDENCE[kind],
          },
          suggest: suggestion('addHalf', canPassOn ? addMissingHalf(accessor) : undefined, {
            half: kind === 'getter' ? 'getter' : 'setter',
          }),
        });
      }
    },
});
