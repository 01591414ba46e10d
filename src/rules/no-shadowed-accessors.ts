import { failingAssignmentsOf, fieldHiding, hiddenBy } from '../checks/inheritance/shadows.js';
import { createRule } from '../create-rule.js';
import { DOUBT_BY_PRESET, doubtSchema, type DoubtOptions } from '../doubt.js';
import { assignInConstructor, declareOnly } from '../fixes/fields.js';
import { hasInitialValue } from '../flow/fields/instance-fields.js';
import type { Declaration } from '../model/members.js';
import { doubtNote, inFile, nameLocation, suggestion } from '../wording.js';

type MessageId = 'hidesAccessor' | 'hidesReactive' | 'hiddenByField' | 'noSetter' | 'assign' | 'declare';

export default createRule<MessageId, DoubtOptions>({
  name: 'no-shadowed-accessors',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow fields and assignments that defeat an accessor',
      preset: 'correctness',
      presetOptions: DOUBT_BY_PRESET,
    },
    hasSuggestions: true,
    schema: doubtSchema('Allow a field with a value in place of a lone getter.'),
    defaultOptions: [{ allowDoubtful: false }],
    messages: {
      hidesAccessor:
        'The field `{{name}}` is defined on each instance and hides the accessor of {{other}}, which then never runs. {{advice}}{{doubt}}',
      hidesReactive:
        'The field `{{name}}` is defined on each instance and hides the reactive property, so changing it updates nothing. {{advice}}',
      hiddenByField:
        'The accessor `{{name}}` never runs, because {{other}} defines a field of that name on each instance. Make that field an accessor too.',
      noSetter:
        '`{{name}}` has a getter in {{other}} and no setter, so this assignment fails. Assign what the getter reads, or add a setter.',
      assign: 'Assign it in the constructor.',
      declare: 'Only declare it.',
    },
  },
  create:
    (context, { allowDoubtful }) =>
    ({ fields, getters, setters, classes, objectOwners, source }) => {
      const homeOf = ({ member: { owner } }: Declaration): string =>
        (owner.name ? `\`${owner.name}\`` : 'the class') + inFile(owner.source, source);

      for (const field of fields) {
        const hidden = hiddenBy(field);
        if (!hidden) continue;
        const isAssignable = hidden === 'reactive' || hidden.kind === 'set';
        const hasValue = hasInitialValue(field);
        // Such a field answers every read in the getter's place, which is often what it is there for.
        const isDoubtful = hasValue && !isAssignable;
        if (isDoubtful && allowDoubtful) continue;
        const advice = !hasValue
          ? 'Remove the field, or only `declare` it.'
          : isAssignable
            ? 'Assign the value in the constructor instead.'
            : 'Override the getter instead.';
        context.report({
          loc: nameLocation(field),
          messageId: hidden === 'reactive' ? 'hidesReactive' : 'hidesAccessor',
          data: {
            name: field.member.name,
            other: hidden === 'reactive' ? '' : homeOf(hidden),
            advice,
            doubt: doubtNote(isDoubtful),
          },
          suggest: hasValue
            ? suggestion('assign', isAssignable ? assignInConstructor(field) : undefined)
            : suggestion('declare', declareOnly(field)),
        });
      }
      for (const accessor of [...getters, ...setters.filter(({ member }) => !member.getter)]) {
        const field = fieldHiding(accessor);
        if (field)
          context.report({
            node: accessor.key,
            messageId: 'hiddenByField',
            data: { name: accessor.member.name, other: homeOf(field) },
          });
      }
      const sides = [...classes.values()].flatMap(({ instance, statics }) => [instance, statics]);
      for (const { access, getter } of [...sides, ...new Set(objectOwners.values())].flatMap(failingAssignmentsOf)) {
        context.report({
          node: access.node,
          messageId: 'noSetter',
          data: { name: getter.member.name, other: homeOf(getter) },
          causes: [{ subject: getter }],
        });
      }
    },
});
