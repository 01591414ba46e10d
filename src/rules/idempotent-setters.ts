import { nodeInAccessor } from '../flow/frames.js';
import { repeatsOf } from '../checks/setters/repeats.js';
import { createRule } from '../create-rule.js';
import { uniqueBy } from '../memo.js';
import { quote, quoteCall, through } from '../wording.js';

type MessageId = 'accumulates' | 'toggles' | 'subscribes';

export default createRule<MessageId>({
  name: 'idempotent-setters',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require that setting the same value twice equals setting it once', preset: 'recommended' },
    schema: [],
    messages: {
      accumulates:
        'Setting `{{name}}` changes `{{target}}` further each time{{through}}, even with the same value. Return early when the value is unchanged, or make this a method.',
      toggles:
        'Setting `{{name}}` flips `{{target}}` each time{{through}}, so setting the same value twice undoes it. Derive the state from the value, or make this a method.',
      subscribes:
        'Setting `{{name}}` adds a listener with `{{target}}` each time{{through}} and never removes one. Remove the previous listener first.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        for (const { kind, event } of uniqueBy(repeatsOf(setter), ({ event }) => nodeInAccessor(event))) {
          const target = kind === 'subscribes' ? quoteCall(event) : quote(event.container ?? event.place);
          context.report({
            node: nodeInAccessor(event),
            messageId: kind,
            data: { name: setter.member.name, target, through: through(event) },
            causes: [{ subject: setter, part: event.node }],
          });
        }
      }
    },
});
