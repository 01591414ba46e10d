import { strayNamesIn } from '../checks/notifications/stray-names.js';
import { createRule } from '../create-rule.js';
import { rename } from '../fixes/names.js';
import { suggestion } from '../wording.js';

type MessageId = 'notification' | 'listener' | 'useName';

export default createRule<MessageId>({
  name: 'no-unknown-property-names',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow notifications and listeners that name no member', preset: 'correctness' },
    hasSuggestions: true,
    schema: [],
    messages: {
      notification: '`{{text}}` is no member of this class, so no listener hears this notification. {{advice}}',
      listener: '`{{text}}` is no member of the class that is listened to, so this test never matches. {{advice}}',
      useName: 'Use `{{intended}}`.',
    },
  },
  create:
    (context) =>
    ({ source }) => {
      for (const { name, usedBy, intended } of strayNamesIn(source)) {
        const advice = intended === undefined ? 'Correct the name, or remove it.' : `Did you mean \`${intended}\`?`;
        const suggest = intended === undefined ? [] : suggestion('useName', rename(name, intended, true), { intended });
        context.report({
          node: name.node,
          messageId: usedBy,
          data: { text: name.text, advice },
          suggest,
          causes: [{ subject: name.node }],
        });
      }
    },
});
