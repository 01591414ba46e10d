import { omissionOf } from '../checks/notifications/omissions.js';
import { createRule } from '../create-rule.js';
import { addOmitted } from '../fixes/notifications.js';
import { quoteCall, suggestion } from '../wording.js';

type MessageId = 'silent' | 'skipsDependents' | 'forgetsFlag' | 'addNotification';

export default createRule<MessageId>({
  name: 'require-notify',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require every setter of a notifying class to announce what it changes', preset: 'strict' },
    hasSuggestions: true,
    schema: [],
    messages: {
      silent:
        'The setter of `{{name}}` stores its value without notifying, although other setters of the class do, so listeners miss the change. Announce `{{name}}`.',
      skipsDependents:
        'Setting `{{name}}` also changes {{dependents}}, but the setter does not say so, and listeners keep the old value. Announce {{dependents}} too.',
      forgetsFlag:
        'The setter of `{{name}}` stores its value without calling `{{call}}`, although other setters of the class do. Call it here too.',
      addNotification: 'Add the missing notification.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        const omission = omissionOf(setter);
        if (!omission) continue;
        const dependents = omission.dependents.map(({ name }) => `\`${name}\``).join(', ');
        context.report({
          node: setter.key,
          messageId: omission.kind,
          data: { name: setter.member.name, dependents, call: quoteCall(omission.model) },
          causes: [{ subject: setter }],
          suggest: suggestion('addNotification', addOmitted(setter, omission)),
        });
      }
    },
});
