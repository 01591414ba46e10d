import { brokenCachesOf, type BrokenCache } from '../checks/caches/broken.js';
import type { Flaw } from '../checks/caches/getter-memos.js';
import { forgetfulWritesOf, isSetterMethod } from '../checks/caches/forgetting.js';
import { happensOnEachRead } from '../checks/getters/frequency.js';
import { createRule } from '../create-rule.js';
import { invertTest, keepRaised, settleCache, storeResult } from '../fixes/caches.js';
import type { Edit } from '../fixes/text.js';
import { nodeInAccessor, type Site } from '../flow/frames.js';
import { append } from '../memo.js';
import type { Node } from '../model/ast.js';
import type { Cause } from '../precedence.js';
import { quote, suggestion, through } from '../wording.js';

type Mend = 'settleFlag' | 'storeKey' | 'storeResult' | 'invertTest' | 'keepRaised';
type MessageId = Flaw['kind'] | 'forgets' | Mend;

const MENDS: Partial<Record<Flaw['kind'], [Mend, (cache: BrokenCache) => Edit | undefined]>> = {
  neverSettled: ['settleFlag', settleCache],
  keyNotStored: ['storeKey', settleCache],
  notStored: ['storeResult', storeResult],
  inverted: ['invertTest', invertTest],
};

export default createRule<MessageId>({
  name: 'no-broken-cache',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow caches that cannot work', preset: 'correctness' },
    hasSuggestions: true,
    schema: [],
    messages: {
      neverSettled:
        '`{{name}}` is recomputed {{when}}{{through}}, because nothing ever resets `{{state}}`. Reset it where the value is computed.',
      inverted:
        'The test of `{{state}}` in `{{name}}` is inverted{{through}}: the value is computed only when it is there already. Turn the test round.',
      keyNotStored:
        '`{{name}}` compares `{{state}}`{{through}} but does not store it with the new value, so the cache keeps missing. Store both.',
      neverFilled:
        '`{{name}}` is recomputed {{when}}{{through}}, because nothing ever fills `{{state}}`. Store the result there.',
      wrongSlot: '`{{name}}` tests `{{state}}` but fills `{{other}}`{{through}}. Test, fill and return the same field.',
      notStored:
        'On this path `{{name}}` returns a new object without storing it in `{{state}}`{{through}}, so each read makes another. Store it first.',
      wrongSentinel:
        'An empty `{{state}}` is `{{other}}`, which the test in `{{name}}` does not take for empty{{through}}, so the cache is not filled. Test for both with `== null`.',
      sharedFlag:
        '`{{name}}` and `{{other}}` both reset `{{state}}`{{through}}, but each refreshes only its own value, so the one that is read second is stale. Refresh both, or give each a flag.',
      forgets:
        'Given an unchanged value, `{{name}}` lowers `{{state}}`{{through}}, and an earlier change that is still pending is forgotten. Only ever raise the flag here, as `||=` does.',
      settleFlag: 'Reset the flag.',
      storeKey: 'Store the key.',
      storeResult: 'Store the result.',
      invertTest: 'Turn the test round.',
      keepRaised: 'Keep the flag raised.',
    },
  },
  create:
    (context) =>
    ({ getters, setters, methods, source }) => {
      // A helper that several accessors share is one cause.
      const reported = new Set<Node>();
      const isNew = ({ node }: Site): boolean => reported.size < reported.add(node).size;

      const causesAt = new Map<Node, Cause[]>();
      for (const getter of getters)
        for (const { at, guard } of brokenCachesOf(getter))
          append(causesAt, at.node, { subject: getter, branch: guard });

      for (const getter of getters) {
        for (const cache of brokenCachesOf(getter).filter(({ at }) => isNew(at))) {
          const { kind, at, state, other, guard } = cache;
          const [messageId, mend] = (guard.frame.source === source && MENDS[kind]) || [];
          const when = happensOnEachRead({ guard: guard.parent }, getter)
            ? 'on every read'
            : 'on every read that gets here';
          const data = { name: getter.member.name, when, state: quote(state), through: through(at) };
          context.report({
            node: nodeInAccessor(at),
            messageId: kind,
            data: { ...data, other: typeof other === 'object' ? quote(other) : String(other) },
            causes: causesAt.get(at.node) ?? [],
            suggest: messageId ? suggestion(messageId, mend?.(cache)) : [],
          });
        }
      }

      const { ecmaVersion } = context.languageOptions;
      const hasLogicalAssignment = typeof ecmaVersion !== 'number' || ecmaVersion >= 2021;
      for (const setter of [...setters, ...methods.filter(isSetterMethod)]) {
        for (const write of forgetfulWritesOf(setter).filter(isNew)) {
          const edit = write.frame.source === source ? keepRaised(write, source, hasLogicalAssignment) : undefined;
          context.report({
            node: nodeInAccessor(write),
            messageId: 'forgets',
            data: { name: setter.member.name, state: quote(write.place), through: through(write) },
            suggest: suggestion('keepRaised', edit),
          });
        }
      }
    },
});
