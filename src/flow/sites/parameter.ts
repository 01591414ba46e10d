// What a setter does with its value that leaves no event in a trace.
import type { TSESTree } from '@typescript-eslint/utils';
import { contains, parametersOf, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { variableOf } from '../../model/source.js';
import { usesInput } from '../dependencies.js';
import { lowered } from '../effects.js';
import { frameOf, type Frame, type Site } from '../frames.js';
import type { Guard } from '../guards.js';
import { isHook } from '../notifications/keyed-store.js';
import { framesOwnedBy } from './own-code.js';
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
  const [node] = parametersOf(frame.fn);
  if (node?.type !== 'Identifier') return undefined;
  return { node, frame, name: node.name, ...usesOfParameter(node, frame, framesOwnedBy(setter)) };
}

type Uses = Pick<SetterParameter, 'reads' | 'isAssigned' | 'escapes'>;

/** Handing a parameter to a helper of the setter's own is no use of it: what the helper does with it is. */
function usesOfParameter(parameter: TSESTree.Identifier, frame: Frame, own: readonly Frame[]): Uses {
  const { fn, source } = frame;
  const references = variableOf(source, parameter)?.references ?? [];
  const uses = references
    .filter((reference) => reference.isRead())
    .map(({ identifier: node, from }): Uses => {
      for (const helper of own) {
        const taker = parameterTaking(node, helper);
        if (taker) return usesOfParameter(taker, helper, own);
      }
      const escapes = !own.some((each) => each.fn === from.variableScope.block);
      return { reads: [{ node, frame }], isAssigned: false, escapes };
    });
  const readsArguments = !!source.code.getScope(fn.body).set.get('arguments')?.references.length;
  return {
    reads: uses.flatMap(({ reads }) => reads),
    isAssigned: references.some((reference) => reference.isWrite()) || uses.some(({ isAssigned }) => isAssigned),
    escapes: readsArguments || uses.some(({ escapes }) => escapes),
  };
}

/** An empty helper, and one that marks its parameter with an underscore, ignore it on purpose. */
function parameterTaking(argument: Node, { arguments: given, fn }: Frame): TSESTree.Identifier | undefined {
  if (typeof given === 'string' || isHook(fn)) return undefined;
  const parameter = parametersOf(fn)[given.findIndex(({ node }) => node === argument)];
  return parameter?.type === 'Identifier' && !parameter.name.startsWith('_') ? parameter : undefined;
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
