// What the code around an expression does to the object that it gives.
import { MUTATING_FUNCTIONS, MUTATORS } from '../../knowledge/builtins.js';
import { isDiscarded, isWriteTarget, lastName, withWrappers, type Node } from '../../model/ast.js';
import type { TSESTree } from '@typescript-eslint/utils';
import { globalName, isReassigned, variableOf, type Source } from '../../model/source.js';

export interface Mutation {
  /** The assignment, update, `delete` or call. */
  readonly node: Node;
  /** The object that is changed. */
  readonly object: Node;
  /** How many properties lie between the expression and that object. */
  readonly depth: number;
  /** The property that is written, where it is spelt out. */
  readonly key?: string | undefined;
  /** The method that is called. It changes the object only if that is a built-in with such a method. */
  readonly method?: string;
}

const MAX_DEPTH = 8;

/** The write or the method call in `x.a = 1`, `x.a.b.push(c)` or `Object.assign(x, d)`, given `x`. */
export function mutationOf(source: Source, expression: Node): Mutation | undefined {
  let object = withWrappers(expression);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const { parent } = object;
    if (parent?.type === 'CallExpression' && parent.arguments[0] === object) {
      const changes = isDiscarded(parent) && MUTATING_FUNCTIONS.has(globalName(source, parent.callee) ?? '');
      return changes ? { node: parent, object, depth } : undefined;
    }
    if (parent?.type !== 'MemberExpression' || parent.object !== object) return undefined;
    const outer = withWrappers(parent);
    const node = outer.parent;
    if (node && isWriteTarget(parent)) return { node, object, depth, key: lastName(parent) };
    if (node?.type === 'CallExpression' && node.callee === outer) {
      const method = lastName(parent);
      return method === undefined ? undefined : { node, object, depth, method };
    }
    object = outer;
  }
  return undefined;
}

/** The uses of the local variable that `const x = expression` or the `x` of `const { x } = …` declares. */
export function usesOfAlias(source: Source, expression: Node): TSESTree.Node[] | undefined {
  const declarator = expression.type === 'Property' ? expression.parent.parent : withWrappers(expression).parent;
  if (declarator?.type !== 'VariableDeclarator' || declarator.parent.parent.type === 'ExportNamedDeclaration')
    return undefined;
  const id = expression.type === 'Property' ? expression.value : declarator.id;
  const variable = id.type === 'Identifier' ? variableOf(source, id) : undefined;
  if (!variable || isReassigned(variable)) return undefined;
  return variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
}

/** Whether the change is all that it is there for. `copy.sort()[0]` and `last = copy.pop()` are after the result. */
export function isForEffect({ node, method }: Mutation): boolean {
  if (method === undefined || isDiscarded(node)) return true;
  const how = MUTATORS.get(method);
  return how === 'append' || how === 'clear' || method === 'delete';
}
