import { argumentChangeOf, type ArgumentChange } from '../checks/setters/argument-changes.js';
import { emptyingOfValue } from '../checks/setters/self-assignment.js';
import { createRule } from '../create-rule.js';
import { copyArgument, copyBefore } from '../fixes/arguments.js';
import { nodeInAccessor } from '../flow/frames.js';
import { quoteCall, suggestion, through } from '../wording.js';

type MessageId = ArgumentChange['kind'] | 'empties' | 'useCopy';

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
      empties:
        'The setter of `{{name}}` empties the collection that its getter returns{{through}} before it reads the value, so assigning that collection back loses every element. Copy the value first.',
      useCopy: 'Work on a copy.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        const emptying = emptyingOfValue(setter);
        if (emptying) {
          context.report({
            node: nodeInAccessor(emptying),
            messageId: 'empties',
            data: { name: setter.member.name, through: through(emptying) },
            suggest: suggestion('useCopy', copyBefore(nodeInAccessor(emptying), setter)),
          });
          continue;
        }
        const change = argumentChangeOf(setter);
        if (change) {
          const { kind, event } = change;
          context.report({
            node: nodeInAccessor(event),
            messageId: kind,
            data: { name: setter.member.name, operation: quoteCall(event), through: through(event) },
            suggest: suggestion('useCopy', copyArgument(change, setter)),
          });
        }
      }
    },
});
