import { nodeInAccessor } from '../flow/frames.js';
import { ownNotificationsOf } from '../checks/notifications/announced.js';
import { isSparedOnRepeat } from '../checks/notifications/guarded.js';
import { createRule } from '../create-rule.js';
import { addEqualityGuard } from '../fixes/notifications.js';
import { suggestion, through } from '../wording.js';

type MessageId = 'unguarded' | 'addGuard';

export default createRule<MessageId>({
  name: 'notify-only-on-change',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a setter to notify only when the value changes', preset: 'strict' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unguarded:
        'The setter of `{{name}}` notifies even when the value is the same{{through}}, which wastes updates and can make two-way bindings loop. Return early when nothing changes.',
      addGuard: 'Return early when the value is the same.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        const unguarded = ownNotificationsOf(setter).find(
          (each) => !each.notifier.dropsEqual && !isSparedOnRepeat(setter, each),
        );
        if (!unguarded) continue;
        context.report({
          node: nodeInAccessor(unguarded),
          messageId: 'unguarded',
          data: { name: setter.member.name, through: through(unguarded) },
          suggest: suggestion('addGuard', addEqualityGuard(setter)),
        });
      }
    },
});
