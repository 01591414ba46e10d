import { nodeInAccessor } from '../flow/frames.js';
import { varyingCallsOf } from '../checks/getters/costs.js';
import { orMethod } from '../checks/getters/advice.js';
import { happensOnEachRead } from '../checks/getters/frequency.js';
import { createRule } from '../create-rule.js';
import { onReads, quoteCall, through } from '../wording.js';

interface Options {
  allowClock: boolean;
}

type MessageId = 'random' | 'clock';

export default createRule<MessageId, Options>({
  name: 'no-nondeterministic-getters',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow getters that return random values or read the clock',
      preset: 'recommended',
      presetOptions: { recommended: { allowClock: true }, strict: { allowClock: false } },
    },
    schema: [
      {
        type: 'object',
        properties: {
          allowClock: { type: 'boolean', description: 'Allow getters that read the current time.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowClock: false }],
    messages: {
      random:
        '`{{name}}` gets a new value from `{{call}}` {{when}}{{through}}, so two reads {{disagree}}. Store the value{{orMethod}}.',
      clock:
        '`{{name}}` reads the clock with `{{call}}`{{through}}, so two reads {{disagree}}. Store the time{{orMethod}}. `allowClock` allows this.',
    },
  },
  create:
    (context, { allowClock }) =>
    ({ getters }) => {
      for (const getter of getters) {
        for (const { kind, event } of varyingCallsOf(getter)) {
          if (kind === 'clock' && allowClock) continue;
          const isEach = happensOnEachRead(event, getter);
          const data = {
            when: onReads(isEach),
            disagree: isEach ? 'disagree' : 'can disagree',
            name: getter.member.name,
            orMethod: orMethod(getter),
            call: quoteCall(event),
            through: through(event),
          };
          context.report({ node: nodeInAccessor(event), messageId: kind, data, causes: [{ subject: getter, event }] });
        }
      }
    },
});
