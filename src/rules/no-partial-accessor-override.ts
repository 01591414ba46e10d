import { inheritedMember, isAssignedByBase } from '../types/index.js';
import { createRule } from '../create-rule.js';
import { addMissingHalf } from '../fixes/overrides.js';
import { suggestion } from '../wording.js';

type MessageId = 'hidesGetter' | 'hidesSetter' | 'addHalf';

export default createRule<MessageId>({
  name: 'no-partial-accessor-override',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow overriding only one half of an inherited accessor pair', preset: 'correctness' },
    hasSuggestions: true,
    schema: [],
    messages: {
      hidesGetter:
        'Overriding only the setter of `{{name}}` hides the getter of `{{base}}`, so reads give `undefined`. Add a getter that returns `super.{{name}}`.',
      hidesSetter:
        'Overriding only the getter of `{{name}}` makes it read-only, but a base class assigns it, which now throws. Add a setter.',
      addHalf: 'Add the {{half}} through `super`.',
    },
  },
  create:
    (context) =>
    ({ getters, setters }) => {
      for (const accessor of [...getters, ...setters]) {
        const { owner, name, getter, setter } = accessor.member;
        if ((getter && setter) || !owner.class?.node.superClass) continue;
        const inherited = inheritedMember(owner, name);
        // A declared field is defined on the instance, past any accessor.
        if (typeof inherited !== 'object' || inherited.isField) continue;
        // A base class that assigns its own getter-only property is broken without the override.
        const isHidden = setter
          ? inherited.hasGetter
          : (inherited.hasSetter || !inherited.hasGetter) && isAssignedByBase(owner, name);
        if (!isHidden) continue;
        const edit = setter || inherited.hasSetter ? addMissingHalf(accessor) : undefined;
        context.report({
          node: accessor.key,
          messageId: setter ? 'hidesGetter' : 'hidesSetter',
          data: { name, base: inherited.baseName },
          suggest: suggestion('addHalf', edit, { half: setter ? 'getter' : 'setter' }),
        });
      }
    },
});
