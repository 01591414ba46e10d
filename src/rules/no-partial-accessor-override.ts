import { isUnlikelyToBeMissed, lostHalfOf } from '../checks/inheritance/halves.js';
import { createRule } from '../create-rule.js';
import { DOUBT_BY_PRESET, doubtSchema, type DoubtOptions } from '../doubt.js';
import { addMissingHalf } from '../fixes/overrides.js';
import { doubtNote, inFile, suggestion } from '../wording.js';

type MessageId = 'hidesGetter' | 'hidesSetter' | 'dropsSetter' | 'addHalf';

const EVIDENCE = {
  assigned: 'this file assigns it',
  ignoredByBase: 'the base class takes care to ignore an assignment',
  repeatsBase: 'the getter only repeats the inherited one',
};

export default createRule<MessageId, DoubtOptions>({
  name: 'no-partial-accessor-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow overriding only one half of an inherited accessor pair',
      preset: 'correctness',
      presetOptions: DOUBT_BY_PRESET,
    },
    hasSuggestions: true,
    schema: doubtSchema('Allow the loss of a half that nothing is likely to miss.'),
    defaultOptions: [{ allowDoubtful: false }],
    messages: {
      hidesGetter:
        'Overriding only the setter of `{{name}}` hides the getter of {{base}}{{file}}, so reads give `undefined`. Add a getter that returns `super.{{name}}`.{{doubt}}',
      hidesSetter:
        'Overriding only the getter of `{{name}}` makes it read-only, but a base class{{file}} assigns it, which now throws. Add a setter.{{doubt}}',
      dropsSetter:
        'Overriding only the getter of `{{name}}` hides the setter of {{base}}{{file}}, so assigning it throws, although {{evidence}}. Add a setter.{{doubt}}',
      addHalf: 'Add the {{half}} through `super`.',
    },
  },
  create:
    (context, { allowDoubtful }) =>
    ({ getters, setters, source }) => {
      for (const accessor of [...getters, ...setters]) {
        const lost = lostHalfOf(accessor);
        if (!lost) continue;
        const isDoubtful = isUnlikelyToBeMissed(lost, accessor);
        if (isDoubtful && allowDoubtful) continue;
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
            doubt: doubtNote(isDoubtful),
          },
          causes: [{ subject: accessor }],
          suggest: suggestion('addHalf', canPassOn ? addMissingHalf(accessor) : undefined, {
            half: kind === 'getter' ? 'getter' : 'setter',
          }),
        });
      }
    },
});
