import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from './ast.js';
import { decoratorsOf, type Declaration } from './members.js';
import { importedName, type Source } from './source.js';

/** `@computed.struct()` goes by `computed`, `struct` and `computed.struct`. */
export function decoratorNames(source: Source, { expression }: TSESTree.Decorator): string[] {
  const callee = expression.type === 'CallExpression' ? expression.callee : expression;
  const holder = callee.type === 'MemberExpression' ? lastName(callee.object) : undefined;
  return [source.code.getText(callee), importedName(source, callee), holder].filter((name) => name !== undefined);
}

export function decoratorNamesOf({ node, member }: Declaration): string[] {
  return decoratorsOf(node).flatMap((decorator) => decoratorNames(member.owner.source, decorator));
}
