import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-faulty-setter-guards',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow tests in setters that cannot do their job', preset: 'correctness' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
