import { siteOf } from '../flow/frames.js';
import { distinctEffects, effectsOf } from '../checks/getters/effects.js';
import { createRule } from '../create-rule.js';
import { workOnCopy } from '../fixes/copies.js';
import { quote, quoteCall, suggestion, through } from '../wording.js';

interface Options {
  allowCaches: boolean;
  effectfulCalls: string[];
}

type MessageId = 'writes' | 'reorders' | 'calls' | 'caches' | 'useCopy';

const EFFECTS = {
  event: 'raises an event',
  platform: 'changes another object',
  timer: 'starts or stops a timer',
  listed: 'has an effect',
};

export default createRule<MessageId, Options>({
  name: 'no-getter-side-effects',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow getters that change something which outlives the read', preset: 'correctness' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          allowCaches: { type: 'boolean', description: 'Allow a getter to fill a cache.' },
          effectfulCalls: {
            type: 'array',
            items: { type: 'string' },
            uniqueItems: true,
            description: 'More method or function names whose calls are side effects.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowCaches: true, effectfulCalls: [] }],
    messages: {
      writes:
        'Reading `{{name}}` changes `{{target}}`{{through}}. Callers expect a read to be harmless: move the change out, or make `{{name}}` a method.',
      reorders:
        'Reading `{{name}}` {{verb}}s `{{target}}` in place{{through}}. Work on a copy, or make `{{name}}` a method.',
      calls:
        'Reading `{{name}}` {{effect}} with `{{call}}`{{through}}. Callers expect a read to be harmless: move the call out, or make `{{name}}` a method.',
      caches:
        'Reading `{{name}}` fills a cache{{through}}, and `allowCaches` is off. Compute the value beforehand, or make `{{name}}` a method.',
      useCopy: 'Work on a copy.',
    },
  },
  create:
    (context, { allowCaches, effectfulCalls }) =>
    ({ getters, optionsOf }) => {
      const isListed = (name: string, global: string): boolean =>
        effectfulCalls.includes(name) || effectfulCalls.includes(global);
      const forbidsSorting = optionsOf<{ checkLoops: boolean }>('no-expensive-getters')?.checkLoops;
      for (const getter of getters) {
        const all = effectsOf(getter, isListed);
        const cache = allowCaches ? undefined : all.find(({ isCached }) => isCached);
        for (const effect of distinctEffects(all.filter((each) => !each.isCached || each === cache))) {
          const node = siteOf(effect.event);
          const data = { name: getter.member.name, through: through(effect.event) };
          if (effect.isCached) context.report({ node, messageId: 'caches', data });
          else if (effect.kind !== 'write') {
            context.report({
              node,
              messageId: 'calls',
              data: { ...data, effect: EFFECTS[effect.kind], call: quoteCall(effect.event) },
            });
          } else {
            const { container, place, operation } = effect.event;
            const target = operation === 'store' ? quoteCall(place) : quote(container ?? place);
            const messageId = operation === 'sort' || operation === 'reverse' ? 'reorders' : 'writes';
            const suggest =
              operation === 'sort' && forbidsSorting ? [] : suggestion('useCopy', workOnCopy(effect.event));
            context.report({ node, messageId, data: { ...data, target, verb: operation }, suggest });
          }
        }
      }
    },
});
