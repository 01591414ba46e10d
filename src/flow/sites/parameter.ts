// What a setter does with its value that leaves no event in a trace.
import { contains, parametersOf } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { variableOf } from '../../model/source.js';
import { usesInput } from '../dependencies.js';
import { lowered } from '../effects.js';
import { frameOf, type Site } from '../frames.js';
import type { Guard } from '../guards.js';
import { ownFramesOf } from './own-code.js';
import { summaryOf } from '../summaries.js';
import type { Trace } from '../trace.js';

export interface SetterParameter extends Site {
  readonly name: string;
  readonly reads: readonly Site[];
  readonly isAssigned: boolean;
  /** A closure that may run later reads it, or the setter reads `arguments`. */
  readonly escapes: boolean;
}

/** A setter's parameter, unless it is a pattern. */
export function setterParameterOf(setter: Implemented<Accessor>): SetterParameter | undefined {
  const frame = frameOf(setter);
  const { fn, source } = frame;
  const [node] = parametersOf(fn);
  if (node?.type !== 'Identifier') return undefined;
  const references = variableOf(source, node)?.references ?? [];
  const reads = references.filter((reference) => reference.isRead());
  const readsArguments = !!source.code.getScope(fn.body).set.get('arguments')?.references.length;
  const own = ownFramesOf(summaryOf(setter).trace);
  return {
    node,
    frame,
    name: node.name,
    reads: reads.map(({ identifier }) => ({ node: identifier, frame })),
    isAssigned: references.some((reference) => reference.isWrite()),
    escapes: readsArguments || reads.some(({ from }) => !own.some((each) => each.fn === from.variableScope.block)),
  };
}

/** Whether a guard is an arm of a `switch` on the value. Cases that share a body have no single condition. */
export function switchesOnInput({ branch: { fork }, frame }: Guard): boolean {
  return fork.type === 'SwitchStatement' && usesInput({ node: fork.discriminant, frame });
}

/** As in `let mode; if (value) mode = ON; else mode = OFF;`, or `const url = new URL(…); url.hash = value;`. */
export function inputShapesLocal({ frames }: Trace): boolean {
  return [...frames.keys()].some((frame) =>
    lowered(frame.source, frame.fn).steps.some(({ action, branch }) => {
      if (action.kind !== 'write') return false;
      const { target, value, operator } = action;
      // What goes into a local object, or is added to a local, is not followed any further.
      const isFolded = target.type !== 'Identifier' || operator !== '=';
      if (isFolded && value && usesInput({ node: value, frame })) return true;
      if (target.type !== 'Identifier') return false;
      for (let at = branch; at; at = at.parent)
        if (at.test && contains(at.fork, action.node) && usesInput({ node: at.test, frame })) return true;
      return false;
    }),
  );
}
