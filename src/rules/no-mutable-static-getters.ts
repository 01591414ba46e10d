import { nodeInAccessor } from '../flow/frames.js';
import { reassignedStateOf } from '../checks/getters/static-state.js';
import { isJudgedShape } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { quote } from '../wording.js';

type MessageId = 'mutable';

export default createRule<MessageId>({
  name: 'no-mutable-static-getters',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow static getters whose value changes', preset: 'strict' },
    schema: [],
    messages: {
      mutable:
        'The static `{{name}}` looks like a constant, but reads `{{state}}`, which is reassigned elsewhere. Make `{{name}}` a method.',
    },
  },
  create:
    (context) =>
    ({ getters }) => {
      for (const getter of getters) {
        const { name, owner } = getter.member;
        const state = owner.isStatic && isJudgedShape(getter) ? reassignedStateOf(getter) : undefined;
        if (state)
          context.report({ node: nodeInAccessor(state), messageId: 'mutable', data: { name, state: quote(state) } });
      }
    },
});
