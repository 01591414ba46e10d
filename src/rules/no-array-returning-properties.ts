import { nodeInAccessor } from '../flow/frames.js';
import { makesOnEachRead } from '../checks/getters/frequency.js';
import {
  answersForNewArray,
  freshArrayOf,
  makesArray,
  onlyDeclaresArray,
  returnsMutableArray,
} from '../checks/getters/results.js';
import { isBoundByTemplate } from '../model/bound-getters.js';
import { mustBeMutable } from '../uses/contracts.js';
import { isSortedCopy } from '../checks/shape/copies.js';
import { abstractBaseOf, isJudgedShape, isKeptAsPublished } from '../checks/shape/surface.js';
import { createRule } from '../create-rule.js';
import { makeTypeReadonly } from '../fixes/readonly-type.js';
import { isImplemented } from '../model/file.js';
import { isTypeScript } from '../model/source.js';
import { typeOf } from '../types/index.js';
import { sentenceOnChanges } from '../shape-wording.js';
import { fixOrSuggestion, onReads, through } from '../wording.js';

type MessageId = 'fresh' | 'mutable' | 'useReadonlyType';

export default createRule<MessageId, { allowSortedCopies: boolean }>({
  name: 'no-array-returning-properties',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow properties that return a new or a mutable array',
      preset: 'recommended',
      presetOptions: { recommended: { allowSortedCopies: true }, strict: { allowSortedCopies: false } },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          allowSortedCopies: { type: 'boolean', description: 'Allow a getter to return a sorted or reversed copy.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowSortedCopies: false }],
    messages: {
      fresh: '`{{name}}` builds a new array {{when}}{{through}}, so {{harm}}. {{advice}}',
      mutable: '`{{name}}` {{fault}}.{{evidence}} Give it a readonly type, such as {{example}}.',
      useReadonlyType: 'Make the type readonly.',
    },
  },
  opposes: (design, { allowSortedCopies }) =>
    design.kind === 'newArray' && !(design.isSorted && allowSortedCopies) && answersForNewArray(design.getter),
  create:
    (context, { allowSortedCopies }) =>
    ({ getters, signatures, source }) => {
      for (const getter of [...getters, ...signatures.filter(({ kind }) => kind === 'get')]) {
        if (!answersForNewArray(getter)) continue;
        const { member, key } = getter;
        const fresh = isImplemented(getter) ? freshArrayOf(getter) : undefined;
        if (fresh && isImplemented(getter)) {
          const isSorted = isSortedCopy(fresh);
          if ((isSorted && allowSortedCopies) || isKeptAsPublished(member.owner)) continue;
          const base = abstractBaseOf(getter)?.member.owner;
          // A typed array has no readonly type.
          const array = typeOf(source, fresh.node).kind === 'typed-array' ? 'typed array' : 'readonly array';
          const cure = isBoundByTemplate(getter)
            ? `For a template to read, store a ${array} and rebuild it when its inputs change.`
            : `Return a stored ${array}, or make \`${member.name}\` a method${base ? `, also in \`${base.name ?? 'super'}\`` : ''}.`;
          const advice = isSorted ? `${cure} \`allowSortedCopies\` allows this.` : cure;
          const isEach = makesOnEachRead(getter, (value) => makesArray(value, getter));
          const harm = isEach
            ? 'indexing it in a loop is quadratic and writes to it vanish'
            : 'two reads can give different arrays and a write to it can vanish';
          context.report({
            node: nodeInAccessor(fresh),
            messageId: 'fresh',
            data: { name: member.name, when: onReads(isEach), through: through(fresh), harm, advice },
            causes: [{ subject: getter }],
          });
        } else if (isJudgedShape(getter) && returnsMutableArray(getter) && !mustBeMutable(getter)) {
          if (isKeptAsPublished(member.owner)) continue;
          const example = isTypeScript(source) ? '`readonly T[]`' : '`@returns {ReadonlyArray<T>}`';
          const fault = onlyDeclaresArray(getter)
            ? 'is declared as a mutable array, so callers can change any array that an implementation stores'
            : "returns a mutable array, so nothing stops callers from changing it behind the object's back";
          const proposal = makeTypeReadonly(getter);
          const evidence = sentenceOnChanges(member, !!proposal);
          const edits = fixOrSuggestion('useReadonlyType', proposal);
          context.report({
            node: key,
            messageId: 'mutable',
            data: { name: member.name, fault, evidence, example },
            causes: [{ subject: member }],
            ...edits,
          });
        }
      }
    },
});
