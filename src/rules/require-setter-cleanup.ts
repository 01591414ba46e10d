import { faultyDisposalsOf, type Disposal } from '../checks/setters/disposals.js';
import { leaksOf, type Leak } from '../checks/setters/leaks.js';
import { createRule } from '../create-rule.js';
import { clearField, releaseOld } from '../fixes/releases.js';
import { nodeInAccessor } from '../flow/frames.js';
import { quote, quoteCall, suggestion, through } from '../wording.js';

type MessageId = Leak['kind'] | Disposal['kind'] | 'releaseOld' | 'clearField';

export default createRule<MessageId>({
  name: 'require-setter-cleanup',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a setter that subscribes to its value to release the old one',
      preset: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      neverReleased:
        'The setter of `{{name}}` listens to its new value with `{{call}}`{{through}} but does not let go of the old one, which goes on calling back. Release the old value before replacing it.',
      releasesNew:
        'The setter of `{{name}}` calls `{{call}}` on the new value{{through}}, so the old one keeps its listener. Release the old value before replacing it.',
      releasesOtherListener:
        'The setter of `{{name}}` gives `{{call}}` a function that was never added{{through}}, so the old value keeps its listener. Keep one function in a field, and pass that to both calls.',
      disposesNew:
        'The setter of `{{name}}` calls `{{call}}` when `{{field}}` already holds the new value, so it disposes of that and not of the old one. Do this before the store.',
      keepsDisposed:
        'Setting `{{name}}` to `null` runs `{{call}}` but leaves the released object in `{{field}}`, where the getter still finds it. Clear `{{field}}` here.',
      releaseOld: 'Release the old value first.',
      clearField: 'Clear the field.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        const { name } = setter.member;
        const disposals = faultyDisposalsOf(setter);
        const leaks = leaksOf(setter);
        // All the listeners of one value are one cause, and so is disposing of the new value in place of the old.
        const [leak] = leaks;
        const causes = leaks.map(({ subscription }) => ({ subject: setter, part: subscription.call.node }));
        if (leak && !disposals.some(({ kind }) => kind === 'disposesNew')) {
          const isUnreleased = leaks.every(({ kind }) => kind === 'neverReleased');
          context.report({
            node: nodeInAccessor(leak.at),
            messageId: leak.kind,
            data: { name, call: quoteCall(leak.at), through: through(leak.at) },
            causes,
            suggest: suggestion('releaseOld', isUnreleased ? releaseOld(leaks, setter) : undefined),
          });
        }
        for (const disposal of disposals) {
          const { kind, at, field } = disposal;
          context.report({
            node: at.node,
            messageId: kind,
            data: { name, call: quoteCall(at), field: quote(field) },
            causes: kind === 'disposesNew' ? causes : [],
            suggest: suggestion('clearField', kind === 'keepsDisposed' ? clearField(disposal, setter) : undefined),
          });
        }
      }
    },
});
