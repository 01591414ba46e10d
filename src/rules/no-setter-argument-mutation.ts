import { argumentChangesOf, type ArgumentChange } from '../checks/setters/argument-changes.js';
import { createRule } from '../create-rule.js';
import { copyArgument } from '../fixes/arguments.js';
import { siteOf } from '../flow/frames.js';
import { quoteCall, suggestion, through } from '../wording.js';

type MessageId = ArgumentChange['kind'] | 'useCopy';

export default createRule<MessageId>({
  name: 'no-setter-argument-mutation',
  meta: {
    type: 'problem',
    docs: { description: "Disallow setters that change the caller's value", preset: 'recommended' },
    hasSuggestions: true,
    schema: [],
    messages: {
      freezes:
        "Setting `{{name}}` locks the caller's own object with `{{operation}}`{{through}}, so the caller's next change to it fails. Lock a copy.",
      reorders:
        "Setting `{{name}}` reorders the caller's own array with `{{operation}}`{{through}}, and throws if that is frozen. Reorder a copy.",
      modifies:
        "Setting `{{name}}` changes the caller's own object with `{{operation}}`{{through}}. Copy the value first.",
      overwrites:
        "Setting `{{name}}` overwrites part of the caller's own object{{through}}, in `{{operation}}`. Copy the value first.",
      useCopy: 'Work on a copy.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        for (const change of argumentChangesOf(setter)) {
          const { kind, event } = change;
          context.report({
            node: siteOf(event),
            messageId: kind,
            data: { name: setter.member.name, operation: quoteCall(event), through: through(event) },
            suggest: suggestion('useCopy', copyArgument(change, setter)),
          });
        }
      }
    },
});
