import { nodeInAccessor } from '../flow/frames.js';
import { couplingsOf } from '../checks/setters/coupling.js';
import { createRule } from '../create-rule.js';
import { uniqueBy } from '../memo.js';
import { through } from '../wording.js';

type MessageId = 'validates' | 'clamps' | 'drops' | 'overwrites';

export default createRule<MessageId>({
  name: 'no-order-dependent-setters',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow setters whose outcome depends on the order in which properties are set',
      preset: 'strict',
    },
    schema: [],
    messages: {
      validates:
        'The setter of `{{name}}` validates against `{{other}}`{{through}}, so the order of setting them matters. Validate when they are used, or set both in one method.',
      clamps:
        'The setter of `{{name}}` limits its value by `{{other}}`{{through}}, so the order of setting them matters. Clamp when the value is read, or set both in one method.',
      drops:
        'The setter of `{{name}}` drops its value depending on `{{other}}`{{through}}, so the order of setting them matters. Always store the value, and test `{{other}}` where it is used.',
      overwrites:
        'The setter of `{{name}}` overwrites `{{other}}`{{through}}, so the order of setting them matters. Leave `{{other}}` alone, or set both in one method.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        for (const { kind, at, other } of uniqueBy(couplingsOf(setter), ({ at }) => nodeInAccessor(at))) {
          context.report({
            node: nodeInAccessor(at),
            messageId: kind,
            data: { name: setter.member.name, other, through: through(at) },
          });
        }
      }
    },
});
