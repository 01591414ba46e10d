import { isCausedByBrokenCache } from '../checks/caches/broken.js';
import { orMethod } from '../checks/getters/advice.js';
import type { Damage } from '../checks/getters/damage.js';
import {
  distinctEffects,
  effectsOf,
  harmOf,
  isReportedAt,
  levelOf,
  type Effect,
  type Level,
} from '../checks/getters/effects.js';
import { isResult } from '../checks/getters/results.js';
import { isJudgedShape } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { workOnCopy } from '../fixes/copies.js';
import { siteOf } from '../flow/frames.js';
import type { Write } from '../flow/writes.js';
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

/** What goes wrong, and what to do, where more can be said than that something changes. */
const HARMS: Record<Exclude<Damage, 'reorders'>, string> = {
  drains: 'What one read removes is gone for all other code: read it without removing it',
  appends: 'It grows with every read: build the result in a new array',
  toggles: 'Every read flips it: ask with `contains()`',
  date: "A date's setters change it in place: call them on `new Date(…)`",
  regexp: 'Drop the `g` or `y` flag, or set `lastIndex` to 0 first',
  iterator: 'Keep the collection instead of its iterator',
  reactive:
    'That state is watched, so a read sets off an update, which may read it again: derive the value without storing it',
  computed: 'A computed getter runs whenever its framework decides: move the change to where its inputs change',
  dirty: 'Merely looking at the object then makes it do its work again: leave that to the code that changes it',
  overwrites: 'That destroys the value which the setter stored: return the new value without storing it',
};

const ALLOWED_BY: Record<Level, string> = {
  damage: '',
  changes: ' `report: "damage"` allows this.',
  all: ' `report: "changes"` allows this.',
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
    ({ getters, optionsOf }) => {
      const isListed = (name: string, global: string): boolean =>
        effectfulCalls.includes(name) || effectfulCalls.includes(global);
      const forbidsSorting = optionsOf<{ checkLoops: boolean }>('no-expensive-getters')?.checkLoops;
      const arrays = optionsOf<{ allowSortedCopies?: boolean }>('no-array-returning-properties');

      for (const getter of getters) {
        const all = effectsOf(getter, isListed);
        const cache = allowCaches ? undefined : all.find(({ isCached }) => isCached);
        const isReported = (effect: Effect): boolean => {
          if (effect.isCached) return effect === cache;
          if (!isReportedAt(report, effect, getter)) return false;
          return !optionsOf('no-broken-cache') || !isCausedByBrokenCache(effect.event, getter);
        };
        // Of several effects of one expression, the message names the worst.
        const reported = all.filter(isReported);
        const damaging = reported.filter((effect) => harmOf(effect, getter));
        for (const effect of distinctEffects([...damaging, ...reported])) {
          const node = siteOf(effect.event);
          const { name } = getter.member;
          const method = orMethod(getter);
          const data = { name, through: through(effect.event), orMethod: method };
          const harm = harmOf(effect, getter);
          if (effect.isCached) context.report({ node, messageId: 'caches', data });
          else if (harm === 'reorders' && effect.kind === 'write') {
            const verb = effect.event.operation === 'sort' ? 'sort' : 'reverse';
            // Another rule would report a getter that makes the copy on each read.
            const isCopyReported =
              (verb === 'sort' && forbidsSorting) ||
              (arrays && !arrays.allowSortedCopies && isJudgedShape(getter) && isResult(effect.event, getter));
            const advice = isCopyReported
              ? `Keep it in order where it is changed${method && `, or ${verb} a copy in a method`}.`
              : 'Work on a copy.';
            context.report({
              node,
              messageId: 'reorders',
              data: { ...data, target: targetOf(effect.event), verb, advice },
              suggest: isCopyReported ? [] : suggestion('useCopy', workOnCopy(effect.event)),
            });
          } else {
            const advice =
              harm && harm !== 'reorders'
                ? `${HARMS[harm]}${harm === 'drains' || harm === 'iterator' ? method : ''}.`
                : `Callers expect a read to be harmless: move this to where the state changes${method}.${ALLOWED_BY[levelOf(effect, getter)]}`;
            context.report({ node, ...describe(effect, { ...data, advice }) });
          }
        }
      }
    },
});

function describe(effect: Effect, data: object): { messageId: MessageId; data: Record<string, unknown> } {
  if (effect.kind === 'write') return { messageId: 'writes', data: { ...data, target: targetOf(effect.event) } };
  if (effect.kind === 'advance')
    return { messageId: 'advances', data: { ...data, target: quote(effect.advance.target) } };
  return { messageId: 'calls', data: { ...data, effect: CALLS[effect.kind], call: quoteCall(effect.event) } };
}
