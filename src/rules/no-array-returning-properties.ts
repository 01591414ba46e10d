import { siteOf } from '../flow/frames.js';
import { freshArrayOf, restoringWritesOf, returnsMutableArray } from '../checks/getters/results.js';
import { isJudgedShape, replacingSetterOf } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { makeTypeReadonly } from '../fixes/readonly-type.js';
import { isImplemented } from '../model/file.js';
import { isTypeScript } from '../model/source.js';
import { fixOrSuggestion, through } from '../wording.js';

type MessageId = 'fresh' | 'mutable' | 'useReadonlyType';

export default createRule<MessageId>({
  name: 'no-array-returning-properties',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow properties that return a new or a mutable array', preset: 'recommended' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      fresh:
        '`{{name}}` builds a new array on each read{{through}}, so indexing it in a loop is quadratic and writes to it vanish. Return a stored array, or make `{{name}}` a method.',
      mutable:
        "`{{name}}` returns a mutable array, so nothing stops callers from changing it behind the object's back. Give it a readonly type, such as {{example}}.",
      useReadonlyType: 'Make the type readonly.',
    },
  },
  create:
    (context) =>
    ({ getters, signatures, source, optionsOf }) => {
      for (const getter of [...getters, ...signatures.filter(({ kind }) => kind === 'get')].filter(isJudgedShape)) {
        const { member, key } = getter;
        const fresh = isImplemented(getter) ? freshArrayOf(getter) : undefined;
        if (fresh && isImplemented(getter)) {
          // Storing the array on each read is a side effect, and a cache would cure both.
          if (optionsOf('no-getter-side-effects') && restoringWritesOf(getter).length > 0) continue;
          context.report({
            node: siteOf(fresh),
            messageId: 'fresh',
            data: { name: member.name, through: through(fresh) },
          });
        } else if (returnsMutableArray(getter)) {
          // One readonly type would answer this report and the one on the setter.
          if (optionsOf('readonly-collection-properties') && replacingSetterOf(member, [])) continue;
          const example = isTypeScript(source) ? '`readonly T[]`' : '`@returns {ReadonlyArray<T>}`';
          const edits = fixOrSuggestion('useReadonlyType', makeTypeReadonly(getter));
          context.report({ node: key, messageId: 'mutable', data: { name: member.name, example }, ...edits });
        }
      }
    },
});
