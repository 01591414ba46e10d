import { nodeInAccessor } from '../flow/frames.js';
import { costsOf } from '../checks/getters/costs.js';
import { effectsOf, isReportedAt, type Level } from '../checks/getters/side-effects.js';
import { happensOnEachRead } from '../checks/getters/frequency.js';
import { answersForNewArray, freshArrayOf } from '../checks/getters/results.js';
import { isCausedByBrokenCache } from '../checks/caches/broken.js';
import { orMethod } from '../checks/getters/advice.js';
import { isSortedCopy } from '../checks/shape/copies.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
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
  create:
    (context, { checkLoops }) =>
    ({ getters, optionsOf, source }) => {
      const arrays = optionsOf<{ allowSortedCopies: boolean }>('no-array-returning-properties');
      const isArrayReported = (getter: Implemented<Accessor>): boolean => {
        const fresh = arrays && answersForNewArray(getter) ? freshArrayOf(getter) : undefined;
        return !!fresh && !(arrays?.allowSortedCopies && isSortedCopy(fresh));
      };
      for (const getter of getters) {
        for (const { kind, event } of costsOf(getter, checkLoops)) {
          if (optionsOf('no-broken-cache') && isCausedByBrokenCache(event, getter)) continue;
          const site = nodeInAccessor(event);
          // Storing the array, or making the getter a method, answers those rules and this one.
          const isLoop = kind === 'sort' || kind === 'nestedLoop';
          if (isLoop && isArrayReported(getter)) continue;
          const level = optionsOf<{ report: Level }>('no-getter-side-effects')?.report;
          const effects = level
            ? effectsOf(getter).filter((each) => !each.isCached && isReportedAt(level, each, getter))
            : [];
          if (effects.some((effect) => nodeInAccessor(effect.event) === site)) continue;
          const node = site.type.endsWith('Statement') ? (source.code.getFirstToken(site) ?? site) : site;
          context.report({
            node,
            messageId: kind,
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
