import { getterFaultOf, setterFaultOf } from '../checks/setters/backing-faults.js';
import { createRule } from '../create-rule.js';
import { replaceMember, respell } from '../fixes/expressions.js';
import { suggestion } from '../wording.js';

type MessageId =
  | 'readsWrongField'
  | 'writesWrongField'
  | 'comparesWrongField'
  | 'writesWrongKey'
  | 'dropsValue'
  | 'callsItself'
  | 'misnamed'
  | 'useExpected';

export default createRule<MessageId>({
  name: 'matching-backing-field',
  meta: {
    type: 'problem',
    docs: { description: 'Require accessors to use the field that belongs to their property', preset: 'correctness' },
    hasSuggestions: true,
    schema: [],
    messages: {
      readsWrongField:
        'The getter of `{{name}}` reads `{{actual}}`, which belongs to another property. Did you mean `{{expected}}`?',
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
        'The setter `{{name}}` has no getter, and stores what the getter `{{actual}}` returns, which has no setter. Give both the same name.',
      useExpected: 'Use `{{expected}}`.',
    },
  },
  create:
    (context) =>
    ({ getters, setters, source }) => {
      for (const accessor of [...getters, ...setters]) {
        const fault = accessor.kind === 'get' ? getterFaultOf(accessor) : setterFaultOf(accessor);
        if (!fault) continue;
        const { kind, node, actual = '', expected } = fault;
        const { name } = accessor.member;
        const data = { name, half: `${accessor.kind}ter`, actual, expected: expected ?? '' };
        // When the setter's key is the property's name, it is the getter that is wrong.
        const canRespell = kind === 'writesWrongKey' && node.type !== 'Identifier' && actual !== name;
        const edit =
          expected === undefined ? undefined : (canRespell ? respell : replaceMember)(source, node, expected);
        context.report({ node, messageId: kind, data, suggest: suggestion('useExpected', edit, data) });
      }
    },
});
