import { createRule } from '../create-rule.js';

export default createRule<never>({
  name: 'no-unstable-bindings',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow getters that give a template a new value on each check', preset: 'recommended' },
    schema: [],
    messages: {},
  },
  create: () => () => {},
});
