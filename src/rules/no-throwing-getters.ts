import { nodeInAccessor } from '../flow/frames.js';
import { throwsOf } from '../checks/getters/throws.js';
import { orMethod } from '../checks/getters/advice.js';
import { createRule } from '../create-rule.js';
import { through } from '../wording.js';

interface Options {
  allowStateGuards: boolean;
}

type MessageId = 'throws';

export default createRule<MessageId, Options>({
  name: 'no-throwing-getters',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow getters that can throw', preset: 'strict' },
    schema: [
      {
        type: 'object',
        properties: {
          allowStateGuards: {
            type: 'boolean',
            description: "Allow a throw that a test of the object's own state guards.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowStateGuards: false }],
    messages: {
      throws:
        'Reading `{{name}}` can throw{{through}}, which callers, debuggers and serialisers do not expect of a property. Return a fallback{{orMethod}}.',
    },
  },
  create:
    (context, { allowStateGuards }) =>
    ({ getters }) => {
      for (const getter of getters) {
        for (const event of throwsOf(getter, allowStateGuards)) {
          context.report({
            node: nodeInAccessor(event),
            messageId: 'throws',
            data: { name: getter.member.name, orMethod: orMethod(getter), through: through(event) },
          });
        }
      }
    },
});
