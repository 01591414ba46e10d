import { lostValueWritesIn, lostWritesIn } from '../checks/shape/lost-writes.js';
import { unseenChangesIn } from '../checks/shape/unseen-changes.js';
import { createRule } from '../create-rule.js';
import { requestUpdateAfter, writeToOriginal } from '../fixes/lost-writes.js';
import { uniqueBy } from '../memo.js';
import { enclosingFunction } from '../model/ast.js';
import { inFile, suggestion } from '../wording.js';

type MessageId = 'copy' | 'parsed' | 'inPlace' | 'useOriginal' | 'requestUpdate';

/** A test writes to a copy on purpose, to show that the original stays as it is. */
const TEST_FILE = /[._-](test|spec)\.\w+$|[\\/]__tests__[\\/]/;

export default createRule<MessageId>({
  name: 'no-lost-writes',
  readsUses: true,
  meta: {
    type: 'problem',
    docs: { description: 'Disallow writes that nothing will see', preset: 'recommended' },
    hasSuggestions: true,
    schema: [],
    messages: {
      copy: '`{{name}}`{{where}} returns a new object on each read, so this change is lost. {{advice}}',
      parsed:
        'Stimulus keeps `{{name}}` in an attribute, which this change never reaches. Assign a new value to `{{name}}`.',
      inPlace:
        'This changes `{{name}}` in place, which Lit does not notice, so the element does not render again. Assign a new value, or call `this.requestUpdate()`.',
      useOriginal: 'Change `{{field}}` instead.',
      requestUpdate: 'Call `this.requestUpdate()` afterwards.',
    },
  },
  create:
    (context) =>
    ({ source, classes }) => {
      const isTest = TEST_FILE.test(source.filename);
      for (const { name, change } of isTest ? [] : lostValueWritesIn(source))
        context.report({ node: change.node, messageId: 'parsed', data: { name } });

      const lostWrites = isTest ? [] : lostWritesIn(source);
      for (const lost of lostWrites) {
        const { name, owner, setter } = lost.getter.member;
        const mend = writeToOriginal(source, lost);
        const where = inFile(owner.source, source);
        const advice = setter
          ? `Keep the copy, change it, and assign it to \`${name}\`.`
          : 'Change the state that it is made from.';
        context.report({
          node: lost.change.node,
          messageId: 'copy',
          data: { name, where, advice },
          suggest: suggestion('useOriginal', mend?.edit, mend && { field: mend.field }),
        });
      }

      const reported = new Set(lostWrites.map(({ change }) => change.node));
      for (const { instance } of classes.values()) {
        const changes = unseenChangesIn(instance).filter(({ change }) => !reported.has(change.node));
        changes.sort((a, b) => a.change.node.range[0] - b.change.node.range[0]);
        // One update mends all the changes of a function.
        for (const { name, change } of uniqueBy(changes, (each) => enclosingFunction(each.change.node))) {
          const suggest = suggestion('requestUpdate', requestUpdateAfter(source, change));
          context.report({ node: change.node, messageId: 'inPlace', data: { name }, suggest });
        }
      }
    },
});
