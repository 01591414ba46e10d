import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'require-setter-cleanup',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a setter that subscribes to its value to release the old one',
      preset: 'recommended',
    },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
