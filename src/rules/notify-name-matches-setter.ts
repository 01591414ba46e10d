import { nodeInAccessor } from '../flow/frames.js';
import { isDoubtfulName, nameFaultsOf } from '../checks/notifications/name-faults.js';
import { createRule } from '../create-rule.js';
import { DOUBT_BY_PRESET, type DoubtOptions } from '../doubt.js';
import { correctName, correctTracking } from '../fixes/names.js';
import { uniqueBy } from '../memo.js';
import { doubtNote, fixOrSuggestion, suggestion } from '../wording.js';

interface Options extends DoubtOptions {
  exact: boolean;
}

type MessageId =
  | 'misspelt'
  | 'backingField'
  | 'storedField'
  | 'otherProperty'
  | 'unknownName'
  | 'misspeltExtra'
  | 'unknownExtra'
  | 'untracked'
  | 'trackName'
  | 'useName';

export default createRule<MessageId, Options>({
  name: 'notify-name-matches-setter',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a setter to announce its change under its own name',
      preset: 'correctness',
      presetOptions: { ...DOUBT_BY_PRESET, strict: { exact: true } },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          exact: { type: 'boolean', description: 'Also report names that look like deliberate aliases.' },
          allowDoubtful: {
            type: 'boolean',
            description: 'Allow the names that are often meant or harmless.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ exact: false, allowDoubtful: false }],
    messages: {
      misspelt:
        'The setter of `{{name}}` announces `{{text}}`, so listeners never hear of the change. Did you mean `{{intended}}`?{{doubt}}',
      backingField:
        'The setter of `{{name}}` announces its backing field `{{text}}`, which listeners do not know. Announce `{{intended}}`.{{doubt}}',
      storedField:
        'The setter of `{{name}}` stores and announces `{{text}}` in one call, so listeners of `{{name}}` miss the change. Assign the field, then announce `{{name}}` with a call that does not store.',
      otherProperty:
        'The setter of `{{name}}` announces `{{text}}` in place of its own name, so listeners of `{{name}}` miss the change. Announce `{{intended}}`.{{doubt}}',
      unknownName:
        'The setter of `{{name}}` announces `{{text}}`, which is not its name and no known member, so listeners of `{{name}}` miss the change. Announce `{{intended}}`.{{doubt}}',
      misspeltExtra:
        'The setter of `{{name}}` announces `{{text}}`, which is no member. Did you mean `{{intended}}`?{{doubt}}',
      unknownExtra:
        'The setter of `{{name}}` also announces `{{text}}`, which is no member. Correct the name, or remove the notification.{{doubt}}',
      untracked:
        'The setter of `{{name}}` announces `{{text}}`, but its getter tracks `{{intended}}`, so bindings miss the change. Use one name in both.',
      trackName: 'Track `{{text}}` in the getter.',
      useName: 'Announce `{{intended}}`.',
    },
  },
  create:
    (context, { exact, allowDoubtful }) =>
    ({ setters }) => {
      for (const setter of setters) {
        const faults = nameFaultsOf(setter).filter(
          (fault) => (exact || !fault.isAlias) && !(allowDoubtful && isDoubtfulName(fault)),
        );
        for (const fault of uniqueBy(faults, ({ name }) => nodeInAccessor(name))) {
          const node = nodeInAccessor(fault.name);
          const causes = faults
            .filter(({ name }) => nodeInAccessor(name) === node)
            .map(({ name, isAlias }) => ({ subject: name.node, isAlias }));
          const data = {
            name: setter.member.name,
            text: fault.name.text,
            intended: fault.intended ?? '',
            doubt: doubtNote(isDoubtfulName(fault)),
          };
          const retracked = correctTracking(setter, fault);
          context.report({
            node,
            messageId: fault.kind,
            data,
            causes: [{ subject: setter, part: node, isAlias: fault.isAlias }, ...causes],
            ...(retracked
              ? { suggest: suggestion<MessageId>('trackName', retracked, data) }
              : fixOrSuggestion('useName', correctName(setter, fault), data)),
          });
        }
      }
    },
});
