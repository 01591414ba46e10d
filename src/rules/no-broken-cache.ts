import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-broken-cache',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow caches that cannot work', preset: 'correctness' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
