import { timingFaultsOf, type TimingFault } from '../checks/notifications/timing.js';
import { createRule } from '../create-rule.js';
import { addChanged, moveAcrossWrite, passOldValue, useChanged } from '../fixes/notifications.js';
import { nodeInAccessor } from '../flow/frames.js';
import { type Implemented } from '../model/file.js';
import { type Accessor } from '../model/members.js';
import { suggestion } from '../wording.js';

type MessageId =
  | 'changedTooEarly'
  | 'changingTooLate'
  | 'missingChanged'
  | 'outsideScope'
  | 'newValueAsOld'
  | 'move'
  | 'useChanged'
  | 'addChanged'
  | 'passOld';

export default createRule<MessageId>({
  name: 'notify-order',
  meta: {
    type: 'problem',
    docs: { description: 'Require change notifications to come on the right side of the write', preset: 'correctness' },
    hasSuggestions: true,
    schema: [],
    messages: {
      changedTooEarly:
        'The setter of `{{name}}` announces the change before it stores the value, so listeners see the old one. Notify after the write.',
      changingTooLate:
        'The setter of `{{name}}` announces a coming change after it has stored the value. Announce `changing` before the write and `changed` after it.',
      missingChanged:
        'The setter of `{{name}}` announces a coming change but never that it happened, so listeners do not update. Announce `changed` after the write.',
      outsideScope:
        'The setter of `{{name}}` stores its value outside the scope that announces the change. Write while the scope is open.',
      newValueAsOld:
        'The setter of `{{name}}` passes the new value as the old one, so no change is seen and the update is dropped. Pass the value from before the write.',
      move: 'Move it to the other side of the write.',
      useChanged: 'Announce `changed` instead.',
      addChanged: 'Announce `changed` after the write.',
      passOld: 'Save the old value, and pass that.',
    },
  },
  create:
    (context) =>
    ({ setters }) => {
      for (const setter of setters) {
        for (const fault of timingFaultsOf(setter)) {
          context.report({
            node: nodeInAccessor(fault.site),
            messageId: fault.kind,
            data: { name: setter.member.name },
            causes: [{ subject: setter }],
            suggest: remedyFor(setter, fault),
          });
        }
      }
    },
});

function remedyFor(
  setter: Implemented<Accessor>,
  { kind, site, notification, write, isUnpaired }: TimingFault,
): ReturnType<typeof suggestion<MessageId>> {
  if (kind === 'newValueAsOld') return suggestion('passOld', passOldValue(setter, nodeInAccessor(site)));
  if (kind === 'missingChanged') return suggestion('addChanged', addChanged(notification, write));
  return isUnpaired
    ? suggestion('useChanged', useChanged(notification))
    : suggestion('move', moveAcrossWrite(notification, write));
}
