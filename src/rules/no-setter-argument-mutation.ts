import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-setter-argument-mutation',
  meta: {
    type: 'problem',
    docs: { description: "Disallow setters that change the caller's value", preset: 'recommended' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
