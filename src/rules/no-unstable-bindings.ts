import { unstableBindingsIn, type UnstableBinding } from '../checks/shape/bindings.js';
import { createRule } from '../create-rule.js';
import type { Edit } from '../fixes/text.js';
import { nodeInAccessor } from '../flow/frames.js';
import { uniqueBy } from '../memo.js';
import { componentOptionsOf } from '../model/components.js';
import { lineageOf } from '../model/hierarchy.js';
import type { Owner } from '../model/members.js';
import { inFile, onReads, suggestion, through } from '../wording.js';

type MessageId = 'stream' | 'rows' | 'trackIndex';

export default createRule<MessageId>({
  name: 'no-unstable-bindings',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow getters that give a template a new value on each check', preset: 'recommended' },
    hasSuggestions: true,
    schema: [],
    messages: {
      stream:
        '`{{name}}` makes a new observable or promise {{when}}{{through}}, so the `async` pipe drops its value and subscribes again {{checks}}. Make it once, and keep it in a field.',
      rows: "`{{name}}` makes new objects {{when}}{{through}}, and the template's loop tracks them by identity, so it rebuilds their rows {{checks}}. {{advice}}",
      trackIndex: 'Track the rows by `$index`.',
    },
  },
  create:
    (context) =>
    ({ classes, source, isOpposed }) => {
      const components = [...classes.values()].map(({ instance }) => instance).filter(mayBindGetter);
      for (const binding of uniqueBy(components.flatMap(unstableBindingsIn), ({ getter }) => getter)) {
        const { getter, made, kind, template, isOnEachRead } = binding;
        const { name, owner } = getter.member;
        const isHere = owner.source === source;
        // Tracking would leave the new array, for the other rule to report.
        const mustStore = isHere && isOpposed({ kind: 'newArray', getter, isSorted: false });
        const advice = mustStore
          ? 'Store a readonly list, and rebuild it when its inputs change.'
          : 'Track them by a key, or store the list.';
        context.report({
          node: isHere ? nodeInAccessor(made) : template.property.key,
          messageId: kind === 'async' ? 'stream' : 'rows',
          data: {
            name,
            advice,
            when: onReads(isOnEachRead),
            checks: isOnEachRead ? 'on every change detection' : 'each time that it does',
            through: isHere ? through(made) : inFile(owner.source, source),
          },
          causes: [{ subject: getter }],
          suggest: suggestion('trackIndex', mustStore ? undefined : trackByIndex(binding)),
        });
      }
    },
});

/** A template is not read for a component without getters. */
function mayBindGetter(owner: Owner): boolean {
  if (!componentOptionsOf(owner)) return false;
  return lineageOf(owner).owners.some(({ members }) => [...members.values()].some(({ getter }) => getter?.fn));
}

function trackByIndex({ uses, template: { offset } }: UnstableBinding): Edit | undefined {
  const ranges = uses.flatMap(({ track }) => (track ? [track] : []));
  if (offset === undefined || ranges.length < uses.length) return undefined;
  return (fixer) => ranges.map(([from, to]) => fixer.replaceTextRange([offset + from, offset + to], '$index'));
}
