import { siteOf } from '../flow/frames.js';
import { costsOf } from '../checks/getters/costs.js';
import { effectsOf } from '../checks/getters/effects.js';
import { freshArrayOf } from '../checks/getters/results.js';
import { isJudgedShape } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { quoteCall, through } from '../wording.js';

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
      io: '`{{name}}` does I/O with `{{call}}` on each read{{through}}. Callers expect a read to be cheap: cache the result, or make `{{name}}` a method.',
      promise:
        '`{{name}}` starts a new promise with `{{call}}` on each read{{through}}. Store the promise, or make `{{name}}` a method.',
      clone:
        '`{{name}}` makes a deep copy with `{{call}}` on each read{{through}}. Return a readonly view, or make `{{name}}` a method.',
      nestedLoop:
        '`{{name}}` runs nested loops on each read{{through}}. Callers expect a read to be cheap: cache the result, or make `{{name}}` a method.',
      sort: '`{{name}}` sorts on each read{{through}}. Callers expect a read to be cheap: cache the result, or make `{{name}}` a method.',
    },
  },
  create:
    (context, { checkLoops }) =>
    ({ getters, optionsOf, source }) => {
      for (const getter of getters) {
        for (const { kind, event } of costsOf(getter, checkLoops)) {
          const site = siteOf(event);
          if (kind === 'sort' || kind === 'nestedLoop') {
            // Storing the array, or making the getter a method, answers those rules and this one.
            if (optionsOf('no-array-returning-properties') && isJudgedShape(getter) && freshArrayOf(getter)) continue;
            if (
              optionsOf('no-getter-side-effects') &&
              effectsOf(getter).some((effect) => !effect.isCached && siteOf(effect.event) === site)
            )
              continue;
          }
          const node = site.type.endsWith('Statement') ? (source.code.getFirstToken(site) ?? site) : site;
          context.report({
            node,
            messageId: kind,
            data: { name: getter.member.name, call: quoteCall(event), through: through(event) },
          });
        }
      }
    },
});
