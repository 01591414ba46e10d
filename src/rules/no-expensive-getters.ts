import { nodeInAccessor } from '../flow/frames.js';
import { costsOf } from '../checks/getters/costs.js';
import { happensOnEachRead } from '../checks/getters/frequency.js';
import { orMethod } from '../checks/getters/advice.js';
import { createRule } from '../create-rule.js';
import { onReads, quoteCall, through } from '../wording.js';

interface Options {
  checkLoops: boolean;
}

type MessageId = 'io' | 'promise' | 'clone' | 'nestedLoop' | 'sort';

export default createRule<MessageId, Options>({
  name: 'no-expensive-getters',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow getters that do I/O, start promises or make deep copies',
      preset: 'recommended',
      presetOptions: { strict: { checkLoops: true } },
    },
    schema: [
      {
        type: 'object',
        properties: {
          checkLoops: { type: 'boolean', description: 'Also report nested iteration and sorting.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ checkLoops: false }],
    messages: {
      io: '`{{name}}` does I/O with `{{call}}` {{when}}{{through}}. Callers expect a read to be cheap: cache the result{{orMethod}}.',
      promise: '`{{name}}` starts a new promise with `{{call}}` {{when}}{{through}}. Store the promise{{orMethod}}.',
      clone: '`{{name}}` makes a deep copy with `{{call}}` {{when}}{{through}}. Return a readonly view{{orMethod}}.',
      nestedLoop:
        '`{{name}}` runs nested loops {{when}}{{through}}. Callers expect a read to be cheap: cache the result{{orMethod}}.',
      sort: '`{{name}}` sorts {{when}}{{through}}. Callers expect a read to be cheap: cache the result{{orMethod}}.',
    },
  },
  opposes: ({ kind }, { checkLoops }) => kind === 'sortOnRead' && checkLoops,
  create:
    (context, { checkLoops }) =>
    ({ getters, source }) => {
      for (const getter of getters) {
        for (const { kind, event } of costsOf(getter, checkLoops)) {
          const site = nodeInAccessor(event);
          const node = site.type.endsWith('Statement') ? (source.code.getFirstToken(site) ?? site) : site;
          context.report({
            node,
            messageId: kind,
            causes: [{ subject: getter, part: site, event }],
            data: {
              name: getter.member.name,
              orMethod: orMethod(getter),
              when: onReads(happensOnEachRead(event, getter)),
              call: quoteCall(event),
              through: through(event),
            },
          });
        }
      }
    },
});
