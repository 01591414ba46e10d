// Getters whose result is made anew for each read, and kept by nothing.
import type { TSESTree } from '@typescript-eslint/utils';
import { traceOf } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import type { Site } from '../../flow/frames.js';
import { memo } from '../../memo.js';
import { lastName, receiverOf, withWrappers, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { variableOf } from '../../model/source.js';
import { builtResultsOf } from '../getters/results.js';

/** The expressions whose values the getter stores somewhere. */
export const keptBy = memo((getter: Implemented<Accessor>): ReadonlySet<Node> => {
  const stored = traceOf(getter).writes.flatMap(({ value }) => (value ? valuesOf(value) : []));
  return new Set(stored.map(({ node }) => node));
});

/** The results that the getter neither finds stored nor stores. */
export const unkeptResultsOf = memo((getter: Implemented<Accessor>): Value[] => {
  const built = builtResultsOf(getter);
  return built.length > 0 && traceOf(getter).isComplete ? built.filter(({ node }) => !keptBy(getter).has(node)) : [];
});

/** The methods that are called on a new value, in a chain or through the variable that holds it. */
export function callsOn({ node, frame }: Site): TSESTree.CallExpression[] {
  const { parent } = withWrappers(node);
  const id = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? parent.id : undefined;
  const uses = (id && variableOf(frame.source, id)?.references.map(({ identifier }) => identifier)) ?? [node];
  return uses.map(withWrappers).flatMap((use) => {
    const call = use.parent?.parent;
    return call?.type === 'CallExpression' && receiverOf(call) === use ? call : [];
  });
}

/** As in `[...items].sort()`, which is the cure for sorting in place. */
export function isSortedCopy(value: Value): boolean {
  const calls: Node[] = callsOn(value);
  // As in `[...items].sort().slice(0, 3)`.
  for (let node: Node | undefined = value.node; node?.type === 'CallExpression'; node = receiverOf(node))
    calls.push(node);
  return calls.some(
    (call) =>
      call.type === 'CallExpression' && /^(sort|reverse|toSorted|toReversed)$/.test(lastName(call.callee) ?? ''),
  );
}
