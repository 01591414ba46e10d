import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-shadowed-accessors',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow fields and assignments that defeat an accessor', preset: 'correctness' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
