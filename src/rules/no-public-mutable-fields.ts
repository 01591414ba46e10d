import { habitsOf } from '../checks/notifications/omissions.js';
import { isDataClass, isRecord } from '../checks/shape/data.js';
import { exposureOf } from '../checks/shape/exposure.js';
import { holdsFunction, isJudgedShape } from '../checks/shape/surface.js';
import { isMutableCollection, typeOfDeclaration } from '../types/index.js';

import { createRule } from '../create-rule.js';
import { encapsulate } from '../fixes/encapsulate.js';
import { addReadonly } from '../fixes/readonly-modifier.js';
import type { Proposal } from '../fixes/text.js';
import { writesOf } from '../flow/accesses.js';
import { enclosingFunction } from '../model/ast.js';
import type { Field } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { fixOrSuggestion, nameLocation, suggestion } from '../wording.js';

interface Options {
  ignoreStatic: boolean;
  ignoreDataClasses: boolean;
  ignoreRecords: boolean;
  ignoreCollections: boolean;
  checkConstructorAssignments: boolean;
}

type MessageId = 'mutable' | 'addReadonly' | 'encapsulate';

const HIDING = {
  plain: 'it private behind an accessor',
  static: 'it private behind methods',
  copied: 'it private behind an accessor and add it by name where the object is copied or serialised',
  proxied: 'an accessor over a `_private` field, since a `#private` one throws behind the proxy',
};

export default createRule<MessageId, Options>({
  name: 'no-public-mutable-fields',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow public fields that are not read-only',
      preset: 'recommended',
      presetOptions: {
        recommended: { ignoreCollections: true, ignoreRecords: true },
        strict: { checkConstructorAssignments: true, ignoreRecords: false },
      },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          ignoreStatic: { type: 'boolean', description: 'Skip static fields.' },
          ignoreDataClasses: { type: 'boolean', description: 'Skip classes without methods or accessors.' },
          ignoreRecords: {
            type: 'boolean',
            description: 'Skip classes without behaviour, and those that a constructor fills by key.',
          },
          ignoreCollections: {
            type: 'boolean',
            description: 'Skip fields that hold a mutable collection.',
          },
          checkConstructorAssignments: {
            type: 'boolean',
            description: "Also report JavaScript's undeclared `this.x = \u2026` in a constructor.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [
      {
        ignoreStatic: false,
        ignoreDataClasses: false,
        ignoreRecords: false,
        ignoreCollections: false,
        checkConstructorAssignments: false,
      },
    ],
    messages: {
      mutable: 'Any caller can overwrite `{{name}}`, and the class can neither check nor notice it. {{advice}}',
      addReadonly: 'Add `readonly`.',
      encapsulate:
        'Make it `#private`, behind a getter and a setter. `JSON.stringify` and spread will then leave it out, and it will throw behind a proxy.',
    },
  },
  create:
    (context, options) =>
    ({ fields, source, optionsOf }) => {
      const { collectionTypes = [] } = optionsOf<{ collectionTypes: string[] }>('readonly-collection-properties') ?? {};

      for (const field of fields) {
        const { owner, name } = field.member;
        if (field.kind === 'auto-accessor' || holdsFunction(field)) continue;
        // In TypeScript, an undeclared field is an inherited one.
        if (field.kind === 'assigned' && (!options.checkConstructorAssignments || isTypeScript(source))) continue;
        if ((options.ignoreStatic && owner.isStatic) || isReadonly(field) || !isJudgedShape(field)) continue;
        if (options.ignoreDataClasses && isDataClass(owner)) continue;
        if (options.ignoreRecords && isRecord(owner)) continue;
        const isCollection = isMutableCollection(typeOfDeclaration(field), collectionTypes);
        if (options.ignoreCollections && isCollection) continue;

        const proposal = addReadonly(field);
        const advice = adviceFor(field, proposal);
        const { fix, suggest } = fixOrSuggestion<MessageId>('addReadonly', proposal);
        const edit = !isCollection && suitsAccessors(field) ? encapsulate(field) : undefined;
        context.report({
          loc: nameLocation(field),
          messageId: 'mutable',
          data: { name, advice },
          fix,
          suggest: [...suggest, ...suggestion('encapsulate', edit)],
        });
      }
    },
});

function adviceFor(field: Field, proposal: Proposal | undefined): string {
  const { owner } = field.member;
  const mark = markingOf(field, proposal);
  if (isRecord(owner)) return `${mark ? `${mark}, or allow` : 'Allow'} plain data with \`ignoreRecords\`.`;
  const hiding = HIDING[owner.isStatic ? 'static' : (exposureOf(owner) ?? 'plain')];
  return `${mark ? `${mark}, or make` : 'Make'} ${hiding}.`;
}

/** The advice to make it read-only, unless it is known to change. */
function markingOf({ member }: Field, proposal: Proposal | undefined): string | undefined {
  const { source, init } = member.owner;
  if (isTypeScript(source)) return proposal && `Mark it \`readonly\`${proposal.isSafe ? '' : ' if it never changes'}`;
  const changes = writesOf(member).some((write) => !init || enclosingFunction(write) !== init);
  return changes ? undefined : 'Mark it `@readonly` if it never changes';
}

/** Whether a `#private` field keeps the object working, and would satisfy the rules on static getters and notifications. */
function suitsAccessors({ kind, member: { owner } }: Field): boolean {
  if (kind !== 'field' || owner.isStatic || isRecord(owner) || exposureOf(owner)) return false;
  return habitsOf(owner).length === 0;
}
