// A check asks the engine for facts. This rule keeps syntax trees and source text out of it.

const isSyntax = (type) =>
  type.isUnion()
    ? type.types.some(isSyntax)
    : (!!type.getProperty('range') && !!type.getProperty('loc')) || !!type.getProperty('visitorKeys');

export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: { syntax: 'A check sees no node and no source text. Ask `flow` or `model` for the fact.' },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();
    const holdsSyntax = (type) =>
      isSyntax(type) || (checker.isArrayType(type) && checker.getTypeArguments(type).some(isSyntax));
    const lines = new Set();
    return {
      'MemberExpression, CallExpression, ObjectPattern > Property > .value, :function > Identifier.params'(node) {
        if (lines.has(node.loc.start.line) || !holdsSyntax(services.getTypeAtLocation(node))) return;
        lines.add(node.loc.start.line);
        context.report({ node, messageId: 'syntax' });
      },
    };
  },
};
