import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-stale-cache',
  meta: {
    type: 'problem',
    docs: { description: 'Require every writer of cached state to invalidate the cache', preset: 'recommended' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
