import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-lost-writes',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow writes that nothing will see', preset: 'recommended' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
