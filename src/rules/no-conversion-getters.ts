import { makesOnEachRead } from '../checks/getters/frequency.js';
import { buildsValue, isBuilding } from '../checks/getters/results.js';
import { isBoundByTemplate } from '../model/bound-getters.js';
import { isJudgedShape } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { findMember } from '../model/hierarchy.js';
import { onReads } from '../wording.js';

type MessageId = 'conversion';

export default createRule<MessageId>({
  name: 'no-conversion-getters',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow getters that convert their object', preset: 'strict' },
    schema: [],
    messages: {
      conversion: '`{{name}}` is a conversion that builds a value {{when}}. {{advice}}',
    },
  },
  create:
    (context) =>
    ({ getters }) => {
      for (const getter of getters) {
        const { name, owner } = getter.member;
        const [, prefix, rest] = /^(to|as)(\p{Lu}.*)/u.exec(name) ?? [];
        if (!prefix || !isJudgedShape(getter) || !buildsValue(getter)) continue;
        // Beside `fromIndex`, `toIndex` is the end of a range.
        if (prefix === 'to' && findMember(owner, `from${rest}`) && !findMember(owner, `from${rest}`)?.method) continue;
        const advice = isBoundByTemplate(getter)
          ? 'For a template to read, store the value and rebuild it when its inputs change.'
          : 'Make it a method, like `toString()`.';
        const when = onReads(makesOnEachRead(getter, isBuilding));
        context.report({
          node: getter.key,
          messageId: 'conversion',
          data: { name, when, advice },
          causes: [{ subject: getter }],
        });
      }
    },
});
