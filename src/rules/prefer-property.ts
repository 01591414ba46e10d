import { asTrivialAccessor } from '../checks/shape/trivial-methods.js';
import { createRule } from '../create-rule.js';

type MessageId = 'getter' | 'setter';

export default createRule<MessageId>({
  name: 'prefer-property',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a property in place of a method that only returns or stores a field',
      preset: 'strict',
    },
    schema: [],
    messages: {
      getter: '`{{name}}()` only returns a field. Make it a getter, `get {{property}}()`.',
      setter: '`{{name}}()` only stores a field. Make it a setter, `set {{property}}(value)`.',
    },
  },
  create:
    (context) =>
    ({ methods }) => {
      for (const method of methods) {
        const accessor = asTrivialAccessor(method);
        if (!accessor) continue;
        const data = { name: method.member.name, property: accessor.property };
        context.report({ node: method.key, messageId: accessor.kind === 'get' ? 'getter' : 'setter', data });
      }
    },
});
