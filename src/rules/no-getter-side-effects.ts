import { adviceOn, adviceWithoutCopy, allowanceOf, orMethod } from '../checks/getters/advice.js';
import { reorders } from '../checks/getters/damage.js';
import {
  distinctEffects,
  effectsOf,
  harmOf,
  isReportedAt,
  type SideEffect,
  type Level,
} from '../checks/getters/side-effects.js';
import { isResult } from '../checks/getters/results.js';
import { createRule } from '../create-rule.js';
import { workOnCopy } from '../fixes/copies.js';
import { nodeInAccessor } from '../flow/frames.js';
import type { Write } from '../flow/writes.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { quote, quoteCall, suggestion, through } from '../wording.js';

interface Options {
  report: Level;
  allowCaches: boolean;
  effectfulCalls: string[];
}

type MessageId = 'writes' | 'reorders' | 'advances' | 'calls' | 'caches' | 'useCopy';

const CALLS = {
  notification: 'raises an event',
  event: 'raises an event',
  dirty: 'marks the object as out of date',
  platform: 'changes another object',
  timer: 'starts or stops a timer',
  listed: 'has an effect',
};

function targetOf({ container, place, operation }: Write): string {
  return operation === 'store' ? quoteCall(place) : quote(container ?? place);
}

export default createRule<MessageId, Options>({
  name: 'no-getter-side-effects',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow getters that change something which outlives the read',
      preset: 'correctness',
      presetOptions: {
        correctness: { report: 'damage' },
        recommended: { report: 'changes' },
        strict: { report: 'all' },
      },
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          report: {
            type: 'string',
            enum: ['damage', 'changes', 'all'],
            description: 'Report only damage, every change but a refresh, or every effect.',
          },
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
    defaultOptions: [{ report: 'all', allowCaches: true, effectfulCalls: [] }],
    messages: {
      writes: 'Reading `{{name}}` changes `{{target}}`{{through}}. {{advice}}',
      reorders: 'Reading `{{name}}` {{verb}}s `{{target}}` in place{{through}}, for all code that uses it. {{advice}}',
      advances:
        'Reading `{{name}}` moves the position of `{{target}}`{{through}}, so the next read starts further on. {{advice}}',
      calls: 'Reading `{{name}}` {{effect}} with `{{call}}`{{through}}. {{advice}}',
      caches:
        'Reading `{{name}}` fills a cache{{through}}, and `allowCaches` is off. Compute the value beforehand{{orMethod}}.',
      useCopy: 'Work on a copy.',
    },
  },
  create:
    (context, { report, allowCaches, effectfulCalls }) =>
    ({ getters, isOpposed }) => {
      const isListed = (name: string, global: string): boolean =>
        effectfulCalls.includes(name) || effectfulCalls.includes(global);
      const isCopyOpposed = (write: Write, getter: Implemented<Accessor>): boolean =>
        (write.operation === 'sort' && isOpposed({ kind: 'sortOnRead' })) ||
        (isResult(write, getter) && isOpposed({ kind: 'newArray', getter, isSorted: true }));

      for (const getter of getters) {
        const all = effectsOf(getter, isListed);
        const cache = allowCaches ? undefined : all.find(({ isCached }) => isCached);
        const reported = all.filter((effect) =>
          effect.isCached ? effect === cache : isReportedAt(report, effect, getter),
        );
        // Of several effects of one expression, the message names the worst.
        for (const effect of distinctEffects([...reported.filter((each) => harmOf(each, getter)), ...reported])) {
          const node = nodeInAccessor(effect.event);
          const data = { name: getter.member.name, through: through(effect.event), orMethod: orMethod(getter) };
          const write = effect.kind === 'write' ? effect.event : undefined;
          const causes = [{ subject: getter, part: node, event: effect.event, write }];
          if (effect.isCached) context.report({ node, messageId: 'caches', data });
          else if (effect.kind === 'write' && reorders(effect.event)) {
            const { event } = effect;
            const verb = event.operation === 'sort' ? 'sort' : 'reverse';
            const mayCopy = !isCopyOpposed(event, getter);
            const advice = mayCopy ? 'Work on a copy.' : adviceWithoutCopy(verb, getter);
            const suggest = mayCopy ? suggestion('useCopy', workOnCopy(event)) : [];
            context.report({
              node,
              messageId: 'reorders',
              data: { ...data, target: targetOf(event), verb, advice: advice + allowanceOf(effect, getter) },
              suggest,
              causes,
            });
          } else context.report({ node, causes, ...describe(effect, { ...data, advice: adviceOn(effect, getter) }) });
        }
      }
    },
});

function describe(effect: SideEffect, data: object): { messageId: MessageId; data: Record<string, unknown> } {
  if (effect.kind === 'write') return { messageId: 'writes', data: { ...data, target: targetOf(effect.event) } };
  if (effect.kind === 'advance')
    return { messageId: 'advances', data: { ...data, target: quote(effect.advance.target) } };
  return { messageId: 'calls', data: { ...data, effect: CALLS[effect.kind], call: quoteCall(effect.event) } };
}
