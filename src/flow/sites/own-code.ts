// An accessor's own code includes the helpers that nothing else can call, so moving statements into one changes nothing.
import { memo } from '../../memo.js';
import { enclosingFunction, isFunction, lastName, literalKey, unwrap, withWrappers } from '../../model/ast.js';
import type { FunctionNode, Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { accessesOf } from '../../model/occurrences.js';
import { variableOf, type Source } from '../../model/source.js';
import { formOf } from '../forms.js';
import type { Frame, Site } from '../frames.js';
import { summaryOf } from '../summaries.js';
import { traceOf, type Trace } from '../trace.js';

/** A local function or a private method that is named in one call, and nowhere else. */
function hasOneCaller({ call, fn, outer, source, held }: Frame): boolean {
  if (call?.node.type !== 'CallExpression' || held || source !== call.frame.source) return false;
  const callee = unwrap(call.node.callee);
  if (isFunction(callee)) return callee === fn;
  if (callee.type === 'Identifier')
    return !!outer && variableOf(source, callee)?.references.filter((each) => each.isRead()).length === 1;
  return isNamedOnce({ fn, source }) && lastName(callee) === memberNameOf(fn);
}

function memberNameOf({ parent }: FunctionNode): string | undefined {
  return 'computed' in parent && 'key' in parent ? literalKey(parent.key, parent.computed) : undefined;
}

/** Whether a function is a private method that its file names in just one place. */
export function isNamedOnce({ fn, source }: Pick<Frame, 'fn' | 'source'>): boolean {
  const { parent } = fn;
  if (parent.type !== 'MethodDefinition' && parent.type !== 'PropertyDefinition') return false;
  const isPrivate = parent.key.type === 'PrivateIdentifier' || parent.accessibility === 'private';
  return isPrivate && accessesOf(source, memberNameOf(fn) ?? '').length === 1;
}

/** The function that a node stands in. A local function that is named in one call is a part of its caller. */
export function functionOwning(source: Source, node: Node): FunctionNode | undefined {
  const fn = enclosingFunction(node);
  const outer = fn && enclosingFunction(fn.parent);
  if (!fn || !outer) return fn;
  const name = fn.parent.type === 'VariableDeclarator' ? fn.parent.id : fn.type === 'FunctionDeclaration' && fn.id;
  const variable = name && name.type === 'Identifier' ? variableOf(source, name) : undefined;
  const [use, another] = variable?.references.flatMap((each) => (each.isRead() ? each.identifier : [])) ?? [fn];
  const callee = use && !another ? withWrappers(use) : undefined;
  const isCalled = callee?.parent?.type === 'CallExpression' && callee.parent.callee === callee;
  return isCalled && enclosingFunction(callee.parent) === outer ? functionOwning(source, callee.parent) : fn;
}

const distanceTo: (frame: Frame) => number = memo((frame: Frame) =>
  frame.call ? distanceTo(frame.call.frame) + (hasOneCaller(frame) ? 0 : 1) : 0,
);

/** How many calls of shared code lie between the accessor and something that it runs. */
export function distanceOf({ frame }: Pick<Site, 'frame'>): number {
  return distanceTo(frame);
}

export function isOwnCode(site: Pick<Site, 'frame'>): boolean {
  return distanceOf(site) === 0;
}

/** The one expression that an accessor returns, also where it returns what a helper of its own does. */
export function soleResultOf(trace: Trace, from = trace.root): Site | undefined {
  const [only, another] = trace.returns.filter(({ frame }) => frame === from);
  if (!only?.value || another) return undefined;
  const { node } = formOf(only.value);
  const helper = ownFramesOf(trace).find(({ call, fn }) => call?.node === node && !fn.async);
  return (helper && soleResultOf(trace, helper)) ?? only.value;
}

/** An accessor's frame, and those of its own helpers. Of a setter's private methods, only those that take arguments. */
export const framesOwnedBy = memo((accessor: Implemented<Accessor>): Frame[] =>
  ownFramesOf(accessor.kind === 'get' ? traceOf(accessor) : summaryOf(accessor).trace),
);

export function ownFramesOf({ frames }: Trace): Frame[] {
  return [...frames.keys()].filter((frame) => isOwnCode({ frame }));
}
