import type { BackingFault, Half } from '../checks/backing/fault.js';
import { methodNamedSet, sharesAlias } from '../checks/syntax/declarations.js';
import { repeatsIn } from '../checks/syntax/repeats.js';
import { unknownNamesIn } from '../checks/syntax/unknown-names.js';
import { getterFaultOf, setterFaultOf } from '../checks/backing/backing-faults.js';
import { createRule } from '../create-rule.js';
import { DOUBT_BY_PRESET, doubtSchema, type DoubtOptions } from '../doubt.js';
import { replaceMember, replaceText, respell } from '../fixes/expressions.js';
import { nodeInAccessor } from '../flow/frames.js';
import { isImplemented } from '../model/file.js';
import { textOf } from '../model/source.js';
import { doubtNote, suggestion } from '../wording.js';

type MessageId = BackingFault['kind'] | 'useExpected';

const EDITS = { member: replaceMember, string: respell, text: replaceText };

export default createRule<MessageId, DoubtOptions>({
  name: 'matching-backing-field',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a property to give back what was set, from the field that belongs to it',
      preset: 'correctness',
      presetOptions: DOUBT_BY_PRESET,
    },
    hasSuggestions: true,
    schema: doubtSchema('Allow the forms that are often meant or harmless.'),
    defaultOptions: [{ allowDoubtful: false }],
    messages: {
      readsWrongField:
        'The getter of `{{name}}` reads `{{actual}}`, which belongs to another property. Did you mean `{{expected}}`?{{doubt}}',
      writesWrongField:
        'The setter of `{{name}}` stores into `{{actual}}`, which belongs to another property. Did you mean `{{expected}}`?',
      comparesWrongField:
        'The setter of `{{name}}` compares its value with `{{actual}}`, which belongs to another property, and so skips real changes. Did you mean `{{expected}}`?',
      writesWrongKey:
        'The setter of `{{name}}` writes the key `{{actual}}`, but its getter reads `{{expected}}`. Use one key in both.',
      dropsValue:
        'The setter of `{{name}}` never stores its value, so assigning to it has no effect. Store the value in `{{expected}}`.',
      callsItself: 'The {{half}} of `{{name}}` calls itself without end. Use a backing field.',
      misnamed:
        'The setter `{{name}}` has no getter, and stores what the getter `{{actual}}` returns, which has no setter. Give both the same name.{{doubt}}',
      differentFields:
        'The {{half}} of `{{name}}` uses `{{actual}}`, but the {{other}} uses `{{expected}}`, so what is set cannot be read back. Use one field in both.',
      neverWritten:
        'The getter of `{{name}}` reads `{{expected}}`, which keeps its initial value, so what is set cannot be read back. Store the value in `{{expected}}` too.',
      copiesSibling:
        'The {{half}} of `{{name}}` has the same body as that of `{{actual}}`, so it works on `{{actual}}`. Adapt the copy to `{{name}}`.',
      ignoresValue:
        'The setter of `{{name}}` never uses its value, so assigning to it has no effect. Did you mean to pass it to `{{expected}}`?',
      getsInsteadOfSets:
        'The setter of `{{name}}` only passes its value to `{{actual}}`, so assigning to it has no effect. Did you mean `{{expected}}`?',
      methodNamedSet:
        'This declares a method called `set`, and leaves `{{name}}` without a setter. Did you mean `set {{name}}(…)`?',
      sharesAlias:
        '`{{name}}` has the alias `{{actual}}`, which belongs to `{{expected}}`, so one binding sets both. Give it its own alias.',
      misspeltField:
        'The {{half}} of `{{name}}` uses `{{actual}}`, but the rest of the code spells it `{{expected}}`, so the value is lost. Use one spelling.{{doubt}}',
      unknownKey:
        'The {{half}} of `{{name}}` reads the key `{{actual}}`, which nothing defines. Did you mean `{{expected}}`, which the constructor declares?{{doubt}}',
      wrongReceiver:
        'The {{half}} of `{{name}}` calls `{{actual}}` on `this`, which has no such method. Did you mean to call it on `{{expected}}`?{{doubt}}',
      negatesField: '`{{name}}` returns the opposite of `{{actual}}`. Remove the `!`.{{doubt}}',
      returnsLength:
        '`{{name}}` returns the result of `{{actual}}`, which is the new length and not the array. Keep the array in a variable, and return that.',
      deadFallback:
        '`{{name}}` never reaches its fallback, because `{{actual}}` starts with this value and is never emptied. Let `{{actual}}` start empty.',
      repeatsOperand:
        'The {{half}} of `{{name}}` has the same operand twice. One of them should be another value.{{doubt}}',
      copiesFirstOnly:
        'The {{half}} of `{{name}}` copies the same element in every round of the loop. Index with `{{expected}}`.',
      useExpected: 'Use `{{expected}}`.',
    },
  },
  create:
    (context, { allowDoubtful }) =>
    ({ getters, setters, source }) => {
      for (const accessor of [...getters, ...setters]) {
        for (const { kind, at, actual = '', expected = '', mend, isDoubtful = false } of faultsIn(accessor)) {
          if (isDoubtful && allowDoubtful) continue;
          const data = {
            name: accessor.member.name,
            half: `${accessor.kind}ter`,
            other: accessor.kind === 'get' ? 'setter' : 'getter',
            actual,
            expected,
            doubt: doubtNote(isDoubtful),
          };
          const text = typeof mend?.text === 'object' ? textOf(source, mend.text.node) : (mend?.text ?? '');
          const edit = mend && EDITS[mend.kind](source, mend.at.node, text);
          const suggest = suggestion('useExpected', edit, { expected: text });
          const node = 'frame' in at ? nodeInAccessor(at) : at.key;
          context.report({ node, messageId: kind, data, suggest, causes: [{ subject: accessor, part: node }] });
        }
      }
    },
});

function faultsIn(accessor: Half): BackingFault[] {
  const { getter, setter } = accessor.member;
  const isGetter = accessor.kind === 'get';
  const fault = isGetter ? getterFaultOf(accessor) : setterFaultOf(accessor);
  // A broken round trip already names the field that is misspelt.
  const isBroken = (isImplemented(getter) && getterFaultOf(getter)) || (isImplemented(setter) && setterFaultOf(setter));
  const others = [
    isBroken ? undefined : unknownNamesIn(accessor),
    isGetter ? methodNamedSet(accessor) : undefined,
    sharesAlias(accessor),
  ];
  return [fault, ...others, ...repeatsIn(accessor)].filter((each) => each !== undefined);
}
