import { branchFaultsOf } from '../checks/setters/branch-faults.js';
import { earlyRefreshesOf } from '../checks/setters/early-refresh.js';
import { falsyFallbacksOf } from '../checks/setters/falsy-fallbacks.js';
import { falsyGuardsOf } from '../checks/setters/falsy-guards.js';
import type { GuardFault } from '../checks/setters/guard-fault.js';
import { lateReadsOf } from '../checks/setters/late-reads.js';
import { createRule } from '../create-rule.js';
import { DOUBT_BY_PRESET, doubtSchema, type DoubtOptions } from '../doubt.js';
import {
  compareWithNull,
  invertComparison,
  readBeforeStore,
  saveOldValue,
  storeFirst,
  testValueToo,
  useNullish,
} from '../fixes/guards.js';
import { nodeInAccessor } from '../flow/frames.js';
import { isComparable } from '../flow/sites/invocations.js';
import { storeTraceOf } from '../flow/stores.js';
import { uniqueBy } from '../memo.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { doubtNote, quote, suggestion, through } from '../wording.js';

type Remedy = 'readFirst' | 'saveOld' | 'storeFirst' | 'compareWithNull' | 'useNullish' | 'invert' | 'testValue';
type MessageId = GuardFault['kind'] | Remedy;

export default createRule<MessageId, DoubtOptions>({
  name: 'no-faulty-setter-guards',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow tests in setters that cannot do their job',
      preset: 'correctness',
      presetOptions: DOUBT_BY_PRESET,
    },
    hasSuggestions: true,
    schema: doubtSchema('Allow the tests that are often meant or harmless.'),
    defaultOptions: [{ allowDoubtful: false }],
    messages: {
      comparesAfterStore:
        'The setter of `{{name}}` tests `{{subject}}`{{through}} after it has stored the new value there, so the outcome is always the same. Test before the store.',
      oldAfterStore:
        'The setter of `{{name}}` takes `{{subject}}` for the old value{{through}}, but has already stored the new one there. Read it before the store.',
      refreshesBeforeStore:
        'The setter of `{{name}}` runs this update before it stores into `{{subject}}`, so the update works from the old value. Store first, as other setters do.{{doubt}}',
      testsTarget:
        'The setter of `{{name}}` stores only while `{{subject}}` is truthy{{through}}, so once that is `{{falsy}}` it never changes again. Compare with `null`, or test the object that holds it.{{doubt}}',
      ignoresFalsy:
        'The setter of `{{name}}` ignores `{{falsy}}`, because it stores only if `{{subject}}` is truthy{{through}}. Compare with `null`, or spell out which values it refuses.{{doubt}}',
      replacesFalsy:
        'Setting `{{name}}` to `{{falsy}}` gives `{{subject}}` instead, because `||` takes `{{falsy}}` for no value. Use `??`.',
      blanksZero:
        'Setting `{{name}}` to the number `0` gives blank text, because `||` takes `0` for no value. Use `??`.{{doubt}}',
      invertedGuard:
        'The setter of `{{name}}` stores its value only when `{{subject}}` already equals it{{through}}, so it never changes. Invert the test.',
      elseUndoes:
        'Setting `{{name}}` to the same value twice undoes it{{through}}: the first test then fails on `{{subject}}`, and the other branch runs. Test the value in that branch too.',
      alwaysTrue:
        'In the setter of `{{name}}`, `{{subject}}` is the name of a type and so always true. Compare the result of `typeof`.',
      readFirst: 'Move this above the store.',
      saveOld: 'Save the old value before the store, and use that.',
      storeFirst: 'Move the store above the update.',
      compareWithNull: 'Compare with `null`.',
      useNullish: 'Use `??`.',
      invert: 'Invert the comparison.',
      testValue: 'Test the value in this branch too.',
    },
  },
  create:
    (context, { allowDoubtful }) =>
    ({ setters }) => {
      for (const setter of setters) {
        if (!isComparable(storeTraceOf(setter))) continue;
        const faults = [
          ...lateReadsOf(setter),
          ...branchFaultsOf(setter),
          ...falsyGuardsOf(setter),
          ...falsyFallbacksOf(setter),
          ...earlyRefreshesOf(setter),
        ].filter(({ isDoubtful }) => !(isDoubtful && allowDoubtful));
        for (const fault of uniqueBy(faults, ({ at }) => nodeInAccessor(at))) {
          const { kind, at, subject, falsy, isDoubtful = false } = fault;
          context.report({
            node: nodeInAccessor(at),
            messageId: kind,
            data: {
              name: setter.member.name,
              subject: quote(subject),
              falsy,
              through: through(at),
              doubt: doubtNote(isDoubtful),
            },
            causes: [{ subject: setter }],
            suggest: remedyFor(fault, setter),
          });
        }
      }
    },
});

function remedyFor(fault: GuardFault, setter: Implemented<Accessor>): ReturnType<typeof suggestion<Remedy>> {
  switch (fault.kind) {
    case 'comparesAfterStore':
    case 'oldAfterStore': {
      const move = readBeforeStore(fault);
      return move ? suggestion('readFirst', move) : suggestion('saveOld', saveOldValue(fault, setter));
    }
    case 'refreshesBeforeStore':
      return suggestion('storeFirst', storeFirst(fault));
    case 'testsTarget':
    case 'ignoresFalsy':
      return suggestion('compareWithNull', compareWithNull(fault.at));
    case 'replacesFalsy':
    case 'blanksZero':
      return suggestion('useNullish', useNullish(fault.at));
    case 'invertedGuard':
      return suggestion('invert', invertComparison(fault.at));
    case 'elseUndoes':
      return suggestion('testValue', testValueToo(fault));
    case 'alwaysTrue':
      return [];
  }
}
